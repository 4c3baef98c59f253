"""Where a header has its unit, and what that unit is with any multiplier."""

import math
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from pumpbench.reading.units import (
    find_multiple,
    find_unit,
    is_unit,
    parse_quantity,
)
from pumpbench.reading.vocabulary import is_exactly, mentions, spelt_out
from pumpbench.records.readings import Unit
from pumpbench.schema.roles import ROLES

BRACKETED = re.compile(r"\[([^\[\]]*)\]|\{([^{}]*)\}|\(((?:[^()]|\([^()]*\))*)\)|【([^】]*)】")
_BEFORE_UNIT = re.compile(r"\s+(?:in|en|em|в)\s+|[\s,;:/_]+")
_LONGEST_JOINED_UNIT = 6  # as in FlowLmin or DischargemmHg
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–", "0123456789-+--")
_MULTIPLIER = re.compile(
    r"(?:[×·*⋅∙]|(?<![^\W\d])[xх])\s*10(?:\^?\(?([-−–]\d)\)?|\^\(?(\+?\d)\)?|([⁻⁺]?[⁰¹²³⁴-⁹])|(0+))?(?!\d)"
    r"|(?<!\d)10\s*(?:\^\(?([-−–+]?\d)\)?|([⁻⁺]?[⁰¹²³⁴-⁹]))|\b1e([+-]?\d)\b"
    r"|(?<=[\[(])(0[.,]0*1)(?= ?[^\d\s\])])"
)
_ABSURD_DECADES = 4.5  # from a usual pump's reading: the smallest and largest pumps are within it
_MAYBE_ABSOLUTE = re.compile(r"(?i)[^\W\d]{4} *\(a\)")  # or the first of two gauges
LONGEST_HEADER = 200


def splits(header: str) -> Iterator[tuple[str, str]]:
    """Each way to read a header as a name and a known unit, the likeliest first."""
    yield from usual_splits(header)
    # A unit that is plainly one may stand anywhere: "kW input", "Flow GPM (ultrasonic)".
    for word in re.finditer(r"[^\s_,;()\[\]]+", header[:LONGEST_HEADER]):
        is_inside = word.end() < len(header.rstrip(")] ")) and not has_multiplier(header)
        if is_inside and is_exactly(word[0], "plain_units") and is_unit(word[0]):
            yield f"{header[: word.start()]} {header[word.end() :]}", word[0]


def usual_splits(header: str) -> Iterator[tuple[str, str]]:
    """Those with the unit in brackets or at the end."""
    if len(header) > LONGEST_HEADER:
        return
    if _MULTIPLIER.search(header):
        header = re.sub(r"[\[(]\s*[\])]", "", _MULTIPLIER.sub(" ", header))
    header = unicodedata.normalize("NFKC", header.replace("º", "°")).strip()
    header = spelt_out(header)
    brackets = list(BRACKETED.finditer(header))
    for match in reversed(brackets):
        if is_unit(unit := match[0][1:-1]):
            yield f"{header[: match.start()]} {header[match.end() :]}", unit
    for match in _BEFORE_UNIT.finditer(header):
        inside = any(pair.start() < match.start() < pair.end() for pair in brackets)
        name, unit = header[: match.start()], header[match.end() :]
        # In "flow, m3/xyz/h" the tail alone is not the unit, but in "head H/m" it is.
        after_unit = (
            match[0] == "/"
            and re.search(r"[\s,/_]", name)
            and is_unit(last := name.split()[-1])
            and last != "H"
        )
        # In "Manometer M, Pa" the symbol is no prefix.
        with_symbol = re.match(r"\w, ", unit) is not None
        if not (inside or after_unit or with_symbol) and is_unit(unit):
            yield name, unit
    if header.isalnum() and header.isascii():  # FlowGPM, flowlpm, HeadM
        for cut in range(max(len(header) - _LONGEST_JOINED_UNIT, 4), len(header)):
            name, unit = header[:cut], header[cut:]
            is_marked = name[-1].islower() and unit[0].isupper()
            follows_word = len(unit) > 1 and mentions(name, "whole")
            if (is_marked or follows_word) and is_unit(unit):
                yield name, unit
    if is_unit(header):
        yield "", header


@lru_cache(maxsize=4096)
def unit_for(role: str, header: str, given: str | None = None) -> Unit | None:
    """The header's unit, or the one that the facts give, if it suits the role."""
    if given:
        return _with_its_zero(role, header, find_multiple(given, ROLES[role].dimensions))
    return next(
        filter(None, (unit_as_written(role, header, text) for _, text in splits(header))), None
    )


def unit_as_written(role: str, header: str, text: str) -> Unit | None:
    dimensions = ROLES[role].dimensions
    unit = find_unit(text, dimensions)
    if unit and (multiplier := _MULTIPLIER.search(header)):
        exponent = _exponent(role, unit, multiplier)
        unit = find_unit(f"10^{exponent} {text.strip('([{ }])')}", dimensions) if exponent else None
    if unit and unit.dimension == "pressure" and _MAYBE_ABSOLUTE.search(header):
        return None if "absolute_pressure" in dimensions else unit
    return _with_its_zero(role, header, unit)


def _with_its_zero(role: str, header: str, unit: Unit | None) -> Unit | None:
    may_be_absolute = "absolute_pressure" in ROLES[role].dimensions
    if unit and unit.dimension == "pressure" and may_be_absolute and mentions(header, "absolute"):
        return unit.replace(dimension="absolute_pressure")
    return unit


def _exponent(role: str, unit: Unit, multiplier: re.Match[str]) -> int | None:
    """The power of ten that the unit is multiplied by, unless the header could mean two.

    By the rule of ISO 80000-1, `Q·10³, m³/s` holds thousandths and `Q, 10³ m³/h` thousands. Many
    write the first and mean the second, which shows where the rule would give an absurd size.
    """
    digits = next(filter(None, multiplier.groups()), "1").translate(_RAISED)
    if digits[:2] in ("0.", "0,"):  # as in [0.01 bar]
        return 2 - len(digits)
    written = len(digits) + 1 if not digits.strip("0") else int(digits)
    before, after = multiplier.string[: multiplier.start()], multiplier.string[multiplier.end() :]
    if re.search(r"[\[(,/]", before) and not re.match(r"\s*[\])]\s*[\[(,]", after):
        closed = before.rstrip() + re.sub(r"[^\])]", "", after)
        is_behind_unit = any(name for name, _ in splits(closed))
        if not is_behind_unit:
            return written
    usual = parse_quantity(ROLES[role].example, ROLES[role]).value or 1e4
    decades = math.log10(10 * unit.factor / usual)
    by_rule, otherwise = abs(decades - written), abs(decades + written)
    if by_rule > _ABSURD_DECADES > otherwise or (role == "speed" and by_rule > otherwise):
        return written
    return -written if by_rule + 2 < otherwise else None


def has_multiplier(header: str) -> bool:
    return bool(_MULTIPLIER.search(header))


def before_multiplier(header: str) -> str:
    return _MULTIPLIER.split(header)[0]


def unknown_unit(header: str) -> str | None:
    """What stands where the unit should."""
    if multiplier := _MULTIPLIER.search(header):
        return multiplier[0].strip()
    match = BRACKETED.search(header)
    return match[0][1:-1] if match else header.partition(",")[2].strip() or None
