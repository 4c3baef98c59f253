"""Which role a header names, and what its other words add."""

import difflib
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import get_args

from pumpbench.reading.header_units import (
    BRACKETED,
    LONGEST_HEADER,
    before_multiplier,
    has_multiplier,
    splits,
    unit_as_written,
    unit_for,
)
from pumpbench.reading.units import (
    LATIN_LOOKALIKES,
    find_unit,
    is_unit,
)
from pumpbench.reading.vocabulary import (
    fold,
    is_exactly,
    mentions,
    pattern_of,
    qualifier_patterns,
    words_of,
)
from pumpbench.records.readings import Unit
from pumpbench.schema.facts import ColumnKind
from pumpbench.schema.roles import ROLES, THERMOMETERS

_ONE_WRONG_LETTER = 0.8  # difflib's ratio, for one wrong letter in five
_INSTRUMENT_TAG = re.compile(r"\b[A-Z]{2,3}[-_ ]?\d{2,}")  # ST-101 is no static reading
_RANKED = sorted(ROLES, key=lambda role: ROLES[role].headers.get("rank", 0))
_HEADERS = {role: ROLES[role].headers for role in _RANKED if ROLES[role].headers}
_KINDS = [kind for kind in get_args(ColumnKind) if kind != "actual"]


@dataclass(frozen=True)
class Meaning:
    """That of a header. It has no role, and is false, where the header is not known."""

    role: str = ""
    unit: Unit | None = None
    loose: bool = False  # a general word such as "power"
    symbol: bool = False  # a letter or two, which mean nothing without a unit

    def __bool__(self) -> bool:
        return bool(self.role)

    @property
    def is_clear(self) -> bool:
        return bool(self.unit if self.symbol else self.role)


@lru_cache(maxsize=4096)
def qualifiers(header: str, role: str, with_plain: bool = False) -> tuple[str, ...]:
    """What the header's words say beyond the role.

    >>> qualifiers("Static efficiency", "efficiency"), qualifiers("Total head, m", "head")
    (('static',), ())
    """
    folded, plain = fold(_INSTRUMENT_TAG.sub("", header)), ROLES[role].headers.get("plain", ())
    named = (name for name, pattern in qualifier_patterns().items() if pattern.search(folded))
    return tuple(name for name in named if with_plain or name not in plain)


def other_words(header: str, role: str, harmless: str = "harmless") -> list[str]:
    """Those of a header that are not known at all.

    >>> other_words("Jacket temp [°C]", "temperature"), other_words("Pump head, m", "head")
    (['jacket'], [])
    """
    name = fold(next(splits(header), (header, ""))[0])
    patterns = [pattern_of(role, kind) for kind in ("sure", "words", "loose")]
    patterns += qualifier_patterns().values()
    for pattern in (*patterns, pattern_of(harmless)):
        name = re.sub(rf"\S*(?:{pattern.pattern})\S*", "", name)
    symbols = ROLES[role].headers.get("symbols", ())
    return [
        word for word in name.split() if len(word) > 2 and word.isalpha() and word not in symbols
    ]


def familiarity(text: str) -> int:
    """How many non-ASCII letters of the text are in words or units that we know."""
    folded = fold(text)
    found: set[str] = set()
    for role in _HEADERS:
        found.update(
            pattern_of(role, "words").findall(folded), pattern_of(role, "loose").findall(folded)
        )
    # A Latin word is known by its bare letters, so its accents count for it.
    stems = tuple(word.split()[0] for word in found)
    words = set(re.findall(r"[^\W\d_]+", text))
    accented = [word for word in words if fold(word).isascii() and fold(word).startswith(stems)]
    tokens = set(re.findall(r"[^\s,;()\[\]_]+", text))
    units = [token for token in tokens if len(token) < 20 and not token.isascii()]
    letters = "".join([*found, *accented, *filter(is_unit, units)])
    return sum(not letter.isascii() for letter in letters)


@lru_cache(maxsize=4096)
def misspelt(header: str) -> Meaning:
    """What a header that is not known would mean with one typing mistake mended.

    >>> misspelt("Desnity [kg/m3]").role
    'density'
    """
    if mentions(header, "not_the_liquid"):
        return Meaning()
    for word in re.findall(r"[^\W\d_]{4,}", header[:LONGEST_HEADER]):
        letters = fold(word)
        alike = difflib.get_close_matches(letters, _lexicon(), 3, _ONE_WRONG_LETTER)
        for right in alike or [known for known in _lexicon() if sorted(known) == sorted(letters)]:
            if right != letters and (meaning := recognise(header.replace(word, right))):
                return meaning
    return Meaning()


@cache
def _lexicon() -> list[str]:
    entries = [*ROLES, *words_of("whole")]
    entries += [word for role in _HEADERS for word in words_of(role, "words")]
    return sorted({word for entry in entries for word in fold(entry).split() if len(word) >= 4})


def _named_roles(name: str) -> Iterator[Meaning]:
    folded = fold(name)
    bare = re.sub(r"\b(abs|g)$", "", fold(BRACKETED.sub("", name))) or folded
    symbol = bare.replace(" ", "")
    if re.search("[а-я]", symbol):  # as Hвак, which is typed in two alphabets
        symbol = symbol.translate(LATIN_LOOKALIKES)
    first, *others = bare.split() or [""]
    is_of_a_kind = len(others) == 1 and any(
        pattern_of(kind, "qualifiers").match(others[0]) for kind in _KINDS
    )
    # Which thermometer is which depends on the machine, and is for the planner to say.
    if (own := folded.replace(" ", "_")) in ROLES and own not in THERMOMETERS:
        yield Meaning(own)
        if own == "speed":  # in hertz it is a drive's
            yield Meaning("frequency", loose=True)
        return
    for role, entry in _HEADERS.items():
        if pattern_of(role, "sure").search(folded):
            yield Meaning(role)
        elif pattern_of(role, "unless").search(folded):
            continue
        elif pattern_of(role, "words").search(folded):
            yield Meaning(role)
        elif pattern_of(role, "loose").search(folded):
            yield Meaning(role, loose=True)
        elif symbol in entry.get("symbols", ()):
            yield Meaning(role, symbol=len(symbol) < 3 and symbol not in ("q", "η"))
        elif is_of_a_kind and first in entry.get("symbols", ()):  # as "η pol"
            yield Meaning(role, symbol=True)
        elif symbol in entry.get("loose_symbols", ()):
            yield Meaning(role, loose=True, symbol=True)


def may_stand_for(header: str, role: str) -> bool:
    """Without its unit a symbol has several meanings, as N has speed and power."""
    return any(meaning.role == role for meaning in _named_roles(header[:LONGEST_HEADER]))


@lru_cache(maxsize=4096)
def recognise(header: str) -> Meaning:
    """The role and unit of a header. The unit is None where it is missing or unknown.

    >>> recognise("N, кВт").role, recognise("N (об/мин)").role
    ('shaft_power', 'speed')
    """
    for name, text in splits(header):
        for meaning in _named_roles(name):
            if unit := unit_as_written(meaning.role, header, text):
                return replace(meaning, unit=unit)
            if meaning.role == "suction_pressure" and find_unit(text, ("vacuum",)):
                return Meaning("suction_vacuum", unit_as_written("suction_vacuum", header, text))
            if has_multiplier(header) and find_unit(text, ROLES[meaning.role].dimensions):
                return replace(meaning, symbol=False)
    # A unit of another kind: "Flow [%]" is a setting, and no flow. A plain role name with
    # such a unit is a mistake, and has to be reported.
    bare = BRACKETED.sub("", header)
    has_unit = any(is_unit(match[0][1:-1]) for match in BRACKETED.finditer(header))
    if has_unit and fold(bare).replace(" ", "_") not in ROLES:
        return Meaning()
    name = before_multiplier(bare.partition(",")[0])
    plain = [text for name, text in splits(header) if name and is_exactly(text, "plain_units")]
    for meaning in _named_roles(name[:LONGEST_HEADER]):
        if (
            plain
            and not unit_for(meaning.role, header)
            and fold(name).replace(" ", "_") not in ROLES
        ):
            continue
        # Without its unit, "inlet" is no velocity.
        if fold(name) == fold(meaning.role) or not _HEADERS[meaning.role].get("only_with_unit"):
            return meaning
    return Meaning()
