"""What a header means, by the words in `vocabulary.yaml`."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

from pumpbench.reading.numbers import Cell
from pumpbench.reading.units import find_unit, is_unit, load_data
from pumpbench.records.readings import Unit
from pumpbench.records.roles import ROLES

_BRACKETED = re.compile(r"\[([^\[\]]*)\]|\{([^{}]*)\}|\(((?:[^()]|\([^()]*\))*)\)|【([^】]*)】")
_BEFORE_UNIT = re.compile(r"\s+(?:in|en|em|в)\s+|[\s,;:/_]+")
_JOINED_UNIT = re.compile(r"([A-Za-z]+[a-z]{3})([A-Z][A-Za-z]+)")  # FlowGPM
_MULTIPLIER = re.compile(r"(?:[×·*⋅∙]|(?<![^\W\d])[xх])\s*10|10\s*(?:\^|[²³⁰-⁻])|\b1e[+-]?\d")
_MAYBE_ABSOLUTE = re.compile(r"(?i)[^\W\d]{4} *\(a\)")  # or the first of two gauges
_LONGEST_HEADER = 200


@dataclass(frozen=True)
class Meaning:
    role: str
    unit: Unit | None
    loose: bool = False  # a general word such as "power"
    symbol: bool = False  # a letter or two, which mean nothing without a unit


def fold(text: str) -> str:
    """Lower-case words without accents, one space apart.

    >>> fold("Pressão_deSucção")
    'pressao de succao'
    """
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text).replace("∆", "Δ")
    letters = unicodedata.normalize("NFKD", text.casefold())
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+", plain))


@cache
def _data() -> dict[str, Any]:
    return dict(load_data("vocabulary.yaml"))


def _flattened(words: list[Any]) -> list[str]:
    return [each for word in words for each in (word if isinstance(word, list) else [word])]


@cache
def _words(*path: str) -> re.Pattern[str]:
    entry: Any = _data()
    for key in path:
        entry = entry.get(key, [])
    patterns = [
        ("" if word.startswith("*") or word[0] >= "\u2e80" else r"\b")
        + re.escape(fold(word))
        + (r"\b" if word.endswith("$") else "")
        for word in _flattened(entry)
    ]
    return re.compile("|".join(patterns) or "(?!)")


def mentions(text: str, topic: str) -> bool:
    """Whether the text has a word of one of the vocabulary's lists, such as `inlet`."""
    return bool(_words(topic).search(fold(text)))


@cache
def _labels(topic: str) -> frozenset[str]:
    return frozenset(map(fold, _data()[topic]))


def is_label(cell: Cell, topic: str) -> bool:
    """Whether the cell is a word of the list `totals` or `extremes`, or that and one more."""
    words = fold(cell).split() if isinstance(cell, str) else []
    return 0 < len(words) <= 2 and words[0] in _labels(topic) and not words[-1].isdigit()


def is_missing(cell: Cell) -> bool:
    return isinstance(cell, str) and (cell.casefold() in _data()["missing"] or cell[0] == "#")


@cache
def fact_names() -> dict[str, str]:
    return {fold(name): key for key, names in _data()["facts"].items() for name in names}


@cache
def _shorthands() -> dict[str, str]:
    return {fold(name): header for header, names in _data()["shorthands"].items() for name in names}


def familiarity(text: str) -> int:
    """How many non-ASCII letters of the text are in words or units that we know."""
    folded = fold(text)
    found = {
        word
        for role in _data()["roles"]
        for kind in ("words", "loose")
        for word in _words("roles", role, kind).findall(folded)
    }
    known = [word for word in set(re.findall(r"[^\s,;()\[\]_]+", text)) if len(word) < 20]
    known = [word for word in known if not word.isascii() and is_unit(word)]
    known += [word for word in found if not word.isascii()]
    return sum(not letter.isascii() for word in known for letter in word)


def splits(header: str) -> Iterator[tuple[str, str]]:
    """Each way to read a header as a name and a known unit, the likeliest first."""
    if _MULTIPLIER.search(header) or len(header) > _LONGEST_HEADER:
        return
    header = unicodedata.normalize("NFKC", header.replace("º", "°")).strip()
    header = _shorthands().get(fold(header), header)
    brackets = list(_BRACKETED.finditer(header))
    for match in reversed(brackets):
        if is_unit(unit := match[0][1:-1]):
            yield f"{header[: match.start()]} {header[match.end() :]}", unit
    for match in _BEFORE_UNIT.finditer(header):
        inside = any(each.start() < match.start() < each.end() for each in brackets)
        name, unit = header[: match.start()], header[match.end() :]
        # In "flow, m3/xyz/h" the tail alone is not the unit.
        after_unit = match[0] == "/" and re.search(r"[\s,/_]", name) and is_unit(name.split()[-1])
        # In "Manometer M, Pa" the symbol is no prefix.
        with_symbol = re.match(r"\w, ", unit) is not None
        if not (inside or after_unit or with_symbol) and is_unit(unit):
            yield name, unit
    if (joined := _JOINED_UNIT.fullmatch(header)) and is_unit(joined[2]):
        yield joined[1], joined[2]
    if is_unit(header):
        yield "", header


def unit_for(role: str, header: str, text: str | None = None) -> Unit | None:
    """The header's unit, or the unit `text`, if it suits the role."""
    dimensions = ROLES[role].dimensions
    texts = [text] if text else [unit for _, unit in splits(header)]
    unit = next(filter(None, (find_unit(each, dimensions) for each in texts)), None)
    if unit and unit.dimension == "pressure" and "absolute_pressure" in dimensions:
        if not text and _MAYBE_ABSOLUTE.search(header):
            return None
        return unit.replace(dimension="absolute_pressure") if mentions(header, "absolute") else unit
    return unit


def unknown_unit(header: str) -> str | None:
    """What stands where the unit should."""
    if multiplier := _MULTIPLIER.search(header):
        return header[multiplier.start() :]
    match = _BRACKETED.search(header)
    return match[0][1:-1] if match else header.partition(",")[2].strip() or None


def _named_roles(name: str) -> Iterator[Meaning]:
    folded = fold(name)
    bare = re.sub(r"\b(abs|g)$", "", fold(_BRACKETED.sub("", name))) or folded
    symbol = bare.replace(" ", "")
    if (own := folded.replace(" ", "_")) in ROLES:
        yield Meaning(own, None)
        return
    for role, entry in _data()["roles"].items():
        if _words("roles", role, "sure").search(folded):
            yield Meaning(role, None)
        elif _words("roles", role, "unless").search(folded):
            continue
        elif _words("roles", role, "words").search(folded):
            yield Meaning(role, None)
        elif _words("roles", role, "loose").search(folded):
            yield Meaning(role, None, loose=True)
        elif symbol in entry.get("symbols", ()):
            yield Meaning(role, None, symbol=len(symbol) < 3 and symbol not in ("q", "η"))
        elif symbol in entry.get("loose_symbols", ()):
            yield Meaning(role, None, loose=True, symbol=True)


@lru_cache(maxsize=4096)
def recognise(header: str) -> Meaning | None:
    """The role and unit of a header. The unit is None where it is missing or unknown.

    >>> recognise("N, кВт").role, recognise("N (об/мин)").role
    ('shaft_power', 'speed')
    """
    for name, text in splits(header):
        for meaning in _named_roles(name):
            if unit := unit_for(meaning.role, header, text):
                return replace(meaning, unit=unit)
    for match in _BRACKETED.finditer(header):
        # A unit of another kind: "Flow [%]" is a setting, and no flow. A plain role name with
        # such a unit is a mistake, and has to be reported.
        name = fold(_BRACKETED.sub("", header)).replace(" ", "_")
        if is_unit(match[0][1:-1]) and name not in ROLES:
            return None
    name = _BRACKETED.sub("", header).partition(",")[0]
    if _MULTIPLIER.search(name):
        name = name[: min(match.start() for match in _MULTIPLIER.finditer(name))]
    return next(_named_roles(name[:_LONGEST_HEADER]), None)
