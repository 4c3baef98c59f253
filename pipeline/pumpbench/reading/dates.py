"""A date as a lab writes it."""

import re
from calendar import monthrange
from contextlib import suppress
from datetime import date, datetime
from functools import cache, lru_cache

from pumpbench.wording.language import languages

_ISO = re.compile(r"\s*(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?!\d)")
_COMPACT = re.compile(r"(20\d\d)([01]\d)([0-3]\d)")
_DOTTED = re.compile(r"\s*\d\d?\.\d\d?\.\d{2,4}")  # which nobody writes with the month first
_IN_WORDS = re.compile(r"\W*(\d\d?)\W+([^\W\d]+)\W+(\d{4})")
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
# What a text lacks is filled from these, and so comes out in two ways.
_FILLINGS = (datetime(2000, 1, 1), datetime(2004, 3, 3))


@lru_cache(maxsize=256)
def days_in(text: str | None) -> tuple[date, ...]:
    """Each day that the text could mean. None, unless it names a day, a month and a year.

    >>> [str(day) for text in ("20.12.2026 г.", "3/4/2026", "May 2026") for day in days_in(text)]
    ['2026-12-20', '2026-03-04', '2026-04-03']
    >>> str(*days_in("«20» декабря 2026 г."))
    '2026-12-20'
    """
    if not text:
        return ()
    days: set[date] = set()
    with suppress(ValueError, OverflowError):
        if parts := _ISO.match(text) or _COMPACT.fullmatch(text):
            return (date(*map(int, parts.groups())),)
        if (parts := _IN_WORDS.match(text)) and (month := _months().get(parts[2].casefold())):
            return (date(int(parts[3]), month, int(parts[1])),)
        from dateutil.parser import parse

        dotted = _DOTTED.match(text)
        for day_first in [True] if dotted else [True, False]:
            written = dotted[0] if dotted else text
            one, other = (
                parse(written, default=filling, dayfirst=day_first, ignoretz=True).date()
                for filling in _FILLINGS
            )
            year = _YEAR.search(text)  # "1-2 June 2026" comes out in 2001
            days |= {one} & {other} if not year or int(year[0]) == one.year else set()
    return tuple(sorted(days))


def bounds_of(text: str | None) -> tuple[date, ...]:
    """Those days; or, for a month or a year, its first and its last.

    >>> [str(day) for text in ("2009-02", "spring 2009") for day in bounds_of(text)]
    ['2009-02-01', '2009-02-28', '2009-01-01', '2009-12-31']
    """
    if (days := days_in(text)) or not (text and (found := _YEAR.search(text))):
        return days
    year, rest = (
        int(found[0]),
        re.sub(r"\bг(ода?)?\b|\W", "", text.replace(found[0], "")).casefold(),
    )
    month = (
        int(rest) if rest.isascii() and rest.isdigit() and len(rest) < 3 else _months().get(rest)
    )
    first, last = (month, month) if month and month <= 12 else (1, 12)
    return date(year, first, 1), date(year, last, monthrange(year, last)[1])


@cache
def _months() -> dict[str, int]:
    """By every name that they have in our languages."""
    from babel import Locale

    return {
        name.casefold().rstrip("."): number
        for code in languages()
        for context in ("format", "stand-alone")
        for width in ("wide", "abbreviated")
        for number, name in Locale.parse(code).months[context][width].items()
    }
