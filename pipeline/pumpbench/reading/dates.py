"""A date as a lab writes it."""

import re
from contextlib import suppress
from datetime import date, datetime
from functools import lru_cache

_ISO = re.compile(r"\s*(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)")
_DOTTED = re.compile(r"\s*\d\d?\.\d\d?\.\d{2,4}")  # which nobody writes with the month first
# What a text lacks is filled from these, and so comes out in two ways.
_FILLINGS = (datetime(2000, 1, 1), datetime(2004, 3, 3))


@lru_cache(maxsize=256)
def days_in(text: str | None) -> tuple[date, ...]:
    """Each day that the text could mean. None, unless it names a day, a month and a year.

    >>> [str(day) for text in ("20.12.2026 г.", "3/4/2026", "May 2026") for day in days_in(text)]
    ['2026-12-20', '2026-03-04', '2026-04-03']
    """
    if not text:
        return ()
    days: set[date] = set()
    with suppress(ValueError, OverflowError):
        if parts := _ISO.match(text):
            return (date(*map(int, parts.groups())),)
        from dateutil.parser import parse

        dotted = _DOTTED.match(text)
        for day_first in [True] if dotted else [True, False]:
            written = dotted[0] if dotted else text
            one, other = (
                parse(written, default=filling, dayfirst=day_first, ignoretz=True).date()
                for filling in _FILLINGS
            )
            days |= {one} & {other}
    return tuple(sorted(days))
