"""Numbers as people write them: decimal commas, thousands separators, the Unicode minus."""

import math
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

Cell = str | float

MINUS_SIGNS = "−–—‐‑‒"
_MINUS = str.maketrans(dict.fromkeys(MINUS_SIGNS, "-"))
_SPACED_THOUSANDS = re.compile(r"[+-]?\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d*)?")
# As ledgers write them. A whole number in brackets is left alone: headers number columns so.
_OTHER_NEGATIVES = re.compile(r"^(?:\((\d+[.,][\d.,]+)\)|(\d[\d.,]*)-)$")
_PLAIN = re.compile(r"-?[0-9]{1,15}(?:([.,])([0-9]+))?")
_SCRIPT_DIGITS = re.compile("[²³¹⁰-₉]")


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{thousands}]\d{{3}})+)"
    return re.compile(rf"[+-]?(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][+-]?\d+)?")


_PATTERNS = {"point": (_pattern(".", ","), ","), "comma": (_pattern(",", "."), ".")}


@lru_cache(maxsize=2**14)
def interpretations(cell: Cell) -> dict[str, float]:
    """The cell's value under each decimal mark that can read it.

    >>> interpretations("1,234")
    {'point': 1234.0, 'comma': 1.234}
    >>> interpretations("−1 234,5")
    {'comma': -1234.5}
    """
    if not isinstance(cell, str):
        return dict.fromkeys(_PATTERNS, cell) if math.isfinite(cell) else {}
    if (plain := _PLAIN.fullmatch(cell)) and len(plain[2] or "") != 3:  # most cells, quickly
        marks = {".": ["point"], ",": ["comma"], None: _PATTERNS}[plain[1]]
        return dict.fromkeys(marks, float(cell.replace(",", ".")))
    if _SCRIPT_DIGITS.search(cell):  # normalising would turn 10³ into 103
        return {}
    text = re.sub(r"^([+-]) ", r"\1", unicodedata.normalize("NFKC", cell).translate(_MINUS).strip())
    text = _OTHER_NEGATIVES.sub(r"-\1\2", text)
    if _SPACED_THOUSANDS.fullmatch(text):
        text = re.sub("[ '’]", "", text)
    found = {
        mark: float(text.replace(thousands, "").replace(",", "."))
        for mark, (pattern, thousands) in _PATTERNS.items()
        if pattern.fullmatch(text)
    }
    return {mark: value for mark, value in found.items() if math.isfinite(value)}


def is_number(cell: Cell) -> bool:
    return bool((isinstance(cell, str) and _PLAIN.fullmatch(cell)) or interpretations(cell))


def is_ambiguous(cell: Cell) -> bool:
    return len(set(interpretations(cell).values())) > 1


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The marks that some cell proves to be in use."""
    return {next(iter(found)) for cell in cells if len(found := interpretations(cell)) == 1}


def read_number(cell: Cell, mark: str | None) -> float | None:
    """The value, taking `mark` as the decimal mark only where the cell could mean either."""
    found = interpretations(cell)
    if is_ambiguous(cell):
        return found[mark] if mark else None
    return next(iter(found.values()), None)


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.12g}"
