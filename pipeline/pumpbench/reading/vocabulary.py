"""What a header means, by the words in `vocabulary.yaml` and `schema/roles.yaml`."""

import difflib
import math
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, lru_cache, partial
from typing import get_args

from pumpbench.reading.numbers import Cell, as_text
from pumpbench.reading.units import (
    LATIN_LOOKALIKES,
    find_multiple,
    find_unit,
    is_unit,
    parse_quantity,
)
from pumpbench.records.readings import Unit
from pumpbench.schema.facts import ColumnKind
from pumpbench.schema.record import shipped_table
from pumpbench.schema.roles import ROLES, THERMOMETERS

_BRACKETED = re.compile(r"\[([^\[\]]*)\]|\{([^{}]*)\}|\(((?:[^()]|\([^()]*\))*)\)|【([^】]*)】")
_BEFORE_UNIT = re.compile(r"\s+(?:in|en|em|в)\s+|[\s,;:/_]+")
_LONGEST_JOINED_UNIT = 6  # as in FlowLmin or DischargemmHg
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–", "0123456789-+--")
_MULTIPLIER = re.compile(
    r"(?:[×·*⋅∙]|(?<![^\W\d])[xх])\s*10(?:\^?\(?([-−–]\d)\)?|\^\(?(\+?\d)\)?|([⁻⁺]?[⁰¹²³⁴-⁹])|(0+))?(?!\d)"
    r"|(?<!\d)10\s*(?:\^\(?([-−–+]?\d)\)?|([⁻⁺]?[⁰¹²³⁴-⁹]))|\b1e([+-]?\d)\b"
    r"|(?<=[\[(])(0[.,]0*1)(?= ?[^\d\s\])])"
)
_ABSURD_DECADES = 4.5  # from a usual pump's reading: the smallest and largest pumps are within it
_UNMARKED_LETTERS = str.maketrans("łıđøœ", "lidoe")  # which Unicode does not take apart
_ONE_WRONG_LETTER = 0.8  # difflib's ratio, for one wrong letter in five
_MAYBE_ABSOLUTE = re.compile(r"(?i)[^\W\d]{4} *\(a\)")  # or the first of two gauges
_INSTRUMENT_TAG = re.compile(r"\b[A-Z]{2,3}[-_ ]?\d{2,}")  # ST-101 is no static reading
_LONGEST_HEADER = 200
_RANKED = sorted(ROLES, key=lambda role: ROLES[role].headers.get("rank", 0))
_HEADERS = {role: ROLES[role].headers for role in _RANKED if ROLES[role].headers}
_KINDS = [kind for kind in get_args(ColumnKind) if kind != "actual"]
_data = partial(shipped_table, "reading/vocabulary.yaml")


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
def fold(text: str) -> str:
    """Lower-case words without accents, one space apart.

    >>> fold("Pressão_deSucção")
    'pressao de succao'
    """
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text).replace("∆", "Δ")
    letters = unicodedata.normalize("NFKD", text.casefold().translate(_UNMARKED_LETTERS))
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W_]+", plain))


def _listed(name: str, kind: str | None = None) -> Iterator[str]:
    """One of the vocabulary's lists, or one kind of a role's words."""
    if kind == "qualifiers":
        words = _data()[kind][name]
    else:
        words = _HEADERS[name].get(kind, ()) if kind else _data()[name]
    for word in words:
        yield from _listed(word[1:]) if word.startswith("@") else [word]


@cache
def _words(name: str, kind: str | None = None) -> re.Pattern[str]:
    patterns = [
        ("" if word.startswith("*") or word[0] >= "\u2e80" else r"\b")
        + re.escape(fold(word)).replace(r"\ ", " ?")  # a header may be one word
        + (r"\b" if word.endswith("$") else "")
        for word in _listed(name, kind)
    ]
    return re.compile("|".join(patterns) or "(?!)")


def mentions(text: str, topic: str) -> bool:
    """Whether the text has a word of one of the vocabulary's lists, such as `inlet`."""
    return bool(_words(topic).search(fold(text)))


@lru_cache(maxsize=4096)
def qualifiers(header: str, role: str, with_plain: bool = False) -> tuple[str, ...]:
    """What the header's words say beyond the role.

    >>> qualifiers("Static efficiency", "efficiency"), qualifiers("Total head, m", "head")
    (('static',), ())
    """
    folded, plain = fold(_INSTRUMENT_TAG.sub("", header)), ROLES[role].headers.get("plain", ())
    named = (name for name in _data()["qualifiers"] if _words(name, "qualifiers").search(folded))
    return tuple(name for name in named if with_plain or name not in plain)


def other_words(header: str, role: str, harmless: str = "harmless") -> list[str]:
    """Those of a header that are not known at all.

    >>> other_words("Jacket temp [°C]", "temperature"), other_words("Pump head, m", "head")
    (['jacket'], [])
    """
    name = fold(next(splits(header), (header, ""))[0])
    patterns = [_words(role, kind) for kind in ("sure", "words", "loose")]
    patterns += [_words(kind, "qualifiers") for kind in _data()["qualifiers"]]
    for pattern in (*patterns, _words(harmless)):
        name = re.sub(rf"\S*(?:{pattern.pattern})\S*", "", name)
    symbols = ROLES[role].headers.get("symbols", ())
    return [
        word for word in name.split() if len(word) > 2 and word.isalpha() and word not in symbols
    ]


@cache
def _labels(topic: str) -> frozenset[str]:
    return frozenset(map(fold, _data()[topic]))


def is_exactly(text: str, topic: str) -> bool:
    return fold(text) in _labels(topic) or fold(text).replace(" ", "") in _labels(topic)


def is_water(name: str) -> bool:
    """
    >>> is_water("Clean cold water"), is_water("water/glycol"), is_water("ISO VG 32")
    (True, False, False)
    """
    return is_missing(name) or (mentions(name, "water") and not mentions(name, "admixtures"))


def is_label(cell: Cell, topic: str) -> bool:
    """Whether the cell is a word of the list `totals` or `extremes`, or that and one more."""
    words = fold(cell).split() if isinstance(cell, str) else []
    return 0 < len(words) <= 2 and words[0] in _labels(topic) and not words[-1].isdigit()


def is_missing(cell: Cell) -> bool:
    return isinstance(cell, str) and (cell.casefold() in _data()["missing"] or cell[0] == "#")


def texts_in(cells: Iterable[Cell]) -> list[str]:
    return [as_text(cell) for cell in cells if not is_missing(cell)]


@cache
def _fact_names() -> dict[str, str]:
    names = {name: key for key, names in _data()["facts"].items() for name in (key, *names)}
    return {fold(name).replace(" ", ""): key for name, key in names.items()}


def bore_named(name: str) -> str | None:
    """
    >>> bore_named("Suction pipe ID"), bore_named("Suction pressure")
    ('suction_diameter', None)
    """
    side = side_named(name)
    is_impellers = _words("impeller_diameter", "words").search(fold(name))
    is_bore = mentions(name, "bore") or re.search("[Øø⌀]", name)
    return f"{side}_diameter" if side and is_bore and not is_impellers else None


def side_named(name: str) -> str | None:
    is_inlet = mentions(name, "inlet")
    if is_inlet == mentions(name, "outlet"):
        return None
    return "suction" if is_inlet else "discharge"


def fact_named(name: str) -> str | None:
    """
    >>> fact_named("Pump No."), fact_named("Заводской номер")
    ('pump.serial', 'pump.serial')
    """
    words = fold(name.replace("#", " no").replace("№", " no "))
    return _fact_names().get(words.replace(" ", ""))


@cache
def _shorthands() -> dict[str, str]:
    return {fold(name): header for header, names in _data()["shorthands"].items() for name in names}


def familiarity(text: str) -> int:
    """How many non-ASCII letters of the text are in words or units that we know."""
    folded = fold(text)
    found: set[str] = set()
    for role in _HEADERS:
        found.update(_words(role, "words").findall(folded), _words(role, "loose").findall(folded))
    # A Latin word is known by its bare letters, so its accents count for it.
    stems = tuple(word.split()[0] for word in found)
    words = set(re.findall(r"[^\W\d_]+", text))
    accented = [word for word in words if fold(word).isascii() and fold(word).startswith(stems)]
    tokens = set(re.findall(r"[^\s,;()\[\]_]+", text))
    units = [token for token in tokens if len(token) < 20 and not token.isascii()]
    letters = "".join([*found, *accented, *filter(is_unit, units)])
    return sum(not letter.isascii() for letter in letters)


def splits(header: str) -> Iterator[tuple[str, str]]:
    """Each way to read a header as a name and a known unit, the likeliest first."""
    yield from usual_splits(header)
    # A unit that is plainly one may stand anywhere: "kW input", "Flow GPM (ultrasonic)".
    for word in re.finditer(r"[^\s_,;()\[\]]+", header[:_LONGEST_HEADER]):
        is_inside = word.end() < len(header.rstrip(")] ")) and not has_multiplier(header)
        if is_inside and is_exactly(word[0], "plain_units") and is_unit(word[0]):
            yield f"{header[: word.start()]} {header[word.end() :]}", word[0]


def usual_splits(header: str) -> Iterator[tuple[str, str]]:
    """Those with the unit in brackets or at the end."""
    if len(header) > _LONGEST_HEADER:
        return
    if _MULTIPLIER.search(header):
        header = re.sub(r"[\[(]\s*[\])]", "", _MULTIPLIER.sub(" ", header))
    header = unicodedata.normalize("NFKC", header.replace("º", "°")).strip()
    header = _shorthands().get(fold(header), header)
    brackets = list(_BRACKETED.finditer(header))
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
    return next(filter(None, (_in_header(role, header, text) for _, text in splits(header))), None)


def _in_header(role: str, header: str, text: str) -> Unit | None:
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


def unknown_unit(header: str) -> str | None:
    """What stands where the unit should."""
    if multiplier := _MULTIPLIER.search(header):
        return multiplier[0].strip()
    match = _BRACKETED.search(header)
    return match[0][1:-1] if match else header.partition(",")[2].strip() or None


@lru_cache(maxsize=4096)
def misspelt(header: str) -> Meaning:
    """What a header that is not known would mean with one typing mistake mended.

    >>> misspelt("Desnity [kg/m3]").role
    'density'
    """
    if mentions(header, "not_the_liquid"):
        return Meaning()
    for word in re.findall(r"[^\W\d_]{4,}", header[:_LONGEST_HEADER]):
        letters = fold(word)
        alike = difflib.get_close_matches(letters, _lexicon(), 3, _ONE_WRONG_LETTER)
        for right in alike or [known for known in _lexicon() if sorted(known) == sorted(letters)]:
            if right != letters and (meaning := recognise(header.replace(word, right))):
                return meaning
    return Meaning()


@cache
def _lexicon() -> list[str]:
    entries = [*ROLES, *_data()["whole"]]
    entries += [word for role in _HEADERS for word in _listed(role, "words")]
    return sorted({word for entry in entries for word in fold(entry).split() if len(word) >= 4})


def _named_roles(name: str) -> Iterator[Meaning]:
    folded = fold(name)
    bare = re.sub(r"\b(abs|g)$", "", fold(_BRACKETED.sub("", name))) or folded
    symbol = bare.replace(" ", "")
    if re.search("[а-я]", symbol):  # as Hвак, which is typed in two alphabets
        symbol = symbol.translate(LATIN_LOOKALIKES)
    first, *others = bare.split() or [""]
    is_of_a_kind = len(others) == 1 and any(
        _words(kind, "qualifiers").match(others[0]) for kind in _KINDS
    )
    # Which thermometer is which depends on the machine, and is for the planner to say.
    if (own := folded.replace(" ", "_")) in ROLES and own not in THERMOMETERS:
        yield Meaning(own)
        if own == "speed":  # in hertz it is a drive's
            yield Meaning("frequency", loose=True)
        return
    for role, entry in _HEADERS.items():
        if _words(role, "sure").search(folded):
            yield Meaning(role)
        elif _words(role, "unless").search(folded):
            continue
        elif _words(role, "words").search(folded):
            yield Meaning(role)
        elif _words(role, "loose").search(folded):
            yield Meaning(role, loose=True)
        elif symbol in entry.get("symbols", ()):
            yield Meaning(role, symbol=len(symbol) < 3 and symbol not in ("q", "η"))
        elif is_of_a_kind and first in entry.get("symbols", ()):  # as "η pol"
            yield Meaning(role, symbol=True)
        elif symbol in entry.get("loose_symbols", ()):
            yield Meaning(role, loose=True, symbol=True)


def may_stand_for(header: str, role: str) -> bool:
    """Without its unit a symbol has several meanings, as N has speed and power."""
    return any(meaning.role == role for meaning in _named_roles(header[:_LONGEST_HEADER]))


@lru_cache(maxsize=4096)
def recognise(header: str) -> Meaning:
    """The role and unit of a header. The unit is None where it is missing or unknown.

    >>> recognise("N, кВт").role, recognise("N (об/мин)").role
    ('shaft_power', 'speed')
    """
    for name, text in splits(header):
        for meaning in _named_roles(name):
            if unit := _in_header(meaning.role, header, text):
                return replace(meaning, unit=unit)
            if meaning.role == "suction_pressure" and find_unit(text, ("vacuum",)):
                return Meaning("suction_vacuum", _in_header("suction_vacuum", header, text))
            if has_multiplier(header) and find_unit(text, ROLES[meaning.role].dimensions):
                return replace(meaning, symbol=False)
    # A unit of another kind: "Flow [%]" is a setting, and no flow. A plain role name with
    # such a unit is a mistake, and has to be reported.
    bare = _BRACKETED.sub("", header)
    has_unit = any(is_unit(match[0][1:-1]) for match in _BRACKETED.finditer(header))
    if has_unit and fold(bare).replace(" ", "_") not in ROLES:
        return Meaning()
    name = _MULTIPLIER.split(bare.partition(",")[0])[0]
    plain = [text for name, text in splits(header) if name and is_exactly(text, "plain_units")]
    for meaning in _named_roles(name[:_LONGEST_HEADER]):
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
