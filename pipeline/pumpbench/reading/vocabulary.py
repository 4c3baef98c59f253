"""The words of `vocabulary.yaml` and `schema/roles.yaml`, and whether a text has them."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache, partial

from pumpbench.reading.numbers import Cell, as_text
from pumpbench.schema.record import shipped_table
from pumpbench.schema.roles import ROLES

_UNMARKED_LETTERS = str.maketrans("łıđøœ", "lidoe")  # which Unicode does not take apart
_data = partial(shipped_table, "reading/vocabulary.yaml")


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


def words_of(name: str, kind: str | None = None) -> Iterator[str]:
    """One of the vocabulary's lists, or one kind of a role's words."""
    if kind == "qualifiers":
        words = _data()[kind][name]
    else:
        words = ROLES[name].headers.get(kind, ()) if kind else _data()[name]
    for word in words:
        yield from words_of(word[1:]) if word.startswith("@") else [word]


@cache
def pattern_of(name: str, kind: str | None = None) -> re.Pattern[str]:
    patterns = [
        ("" if word.startswith("*") or word[0] >= "\u2e80" else r"\b")
        + re.escape(fold(word)).replace(r"\ ", " ?")  # a header may be one word
        + (r"\b" if word.endswith("$") else "")
        for word in words_of(name, kind)
    ]
    return re.compile("|".join(patterns) or "(?!)")


def qualifier_patterns() -> dict[str, re.Pattern[str]]:
    return {name: pattern_of(name, "qualifiers") for name in _data()["qualifiers"]}


def mentions(text: str, topic: str) -> bool:
    """Whether the text has a word of one of the vocabulary's lists, such as `inlet`."""
    return bool(pattern_of(topic).search(fold(text)))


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
    is_impellers = pattern_of("impeller_diameter", "words").search(fold(name))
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


def fluids_named(info: Mapping[str, str]) -> list[str]:
    return [name for key, name in info.items() if fact_named(key) == "info.liquid"]


@cache
def _shorthands() -> dict[str, str]:
    return {fold(name): header for header, names in _data()["shorthands"].items() for name in names}


def spelt_out(header: str) -> str:
    """A shorthand such as `Amps`, with its name and unit."""
    return _shorthands().get(fold(header), header)
