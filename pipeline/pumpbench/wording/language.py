"""One language: its sentences, its plurals and its way with numbers. Each is a YAML file here."""

import math
import re
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import yaml

if TYPE_CHECKING:
    import babel

_FOLDER = Path(__file__).parent
_GROUPED_FROM = 10_000  # four digits read well enough as they are, as in 2900 rpm
_MOST_DECIMALS = 12
Catalogue = dict[str, str | dict[str, str]]
Plain = TypeVar("Plain")


def languages() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.yaml"))


@cache
def catalogue(code: str) -> Catalogue:
    """Each key's sentence, or its sentence for each of the language's plural forms."""
    text = (_FOLDER / f"{code}.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


@cache
def _sentences(code: str, machine: str | None) -> Catalogue:
    """With a machine's own sentences in place of the pump's, and its terms in the rest."""
    usual, start = catalogue(code), f"for-{machine}."
    own = {key.removeprefix(start): usual[key] for key in usual if key.startswith(start)}
    pairs = [pair for key in own if key.startswith("term.") for pair in str(own[key]).split(", ")]
    terms = dict(pair.split(" = ") for pair in pairs)
    terms |= {old.capitalize(): new.capitalize() for old, new in terms.items()}
    if not terms:
        return usual | own
    # What stands in braces or backticks is a name, and stays.
    any_term = "|".join(sorted(terms, key=len, reverse=True))
    word = re.compile(rf"`[^`]*`|{{[^}}]*}}|\b({any_term})(?=(?:{usual['term-endings']})?\b)")

    def reworded(entry: Any) -> Any:
        if isinstance(entry, dict):
            return {form: reworded(text) for form, text in entry.items()}
        return word.sub(lambda found: terms.get(found[1], found[0]), entry)

    return {**reworded(usual), **own}


class Language:
    """Plural rules and the marks in numbers are the Unicode CLDR's, through Babel."""

    def __init__(self, code: str, machine: str | None = None) -> None:
        self.code, self._machine = code, machine

    @property
    def decimal_mark(self) -> str:
        return str(_locale(self.code).number_symbols["latn"]["decimal"])

    def _has(self, key: str) -> bool:
        return key in catalogue(self.code)

    def words(self, *keys: str, otherwise: Plain) -> str | Plain:
        """Under the first of these keys that has any; a lab's own names have none.

        >>> Language("en").words("unit.m3/h", otherwise="?"), Language("en").words(otherwise="?")
        ('m³/h', '?')
        """
        for key in keys:
            if self._has(key):
                return self.template(key)
        return otherwise

    def template(self, key: str, count: object = None) -> str:
        entry = _sentences(self.code if self._has(key) else "en", self._machine)[key]
        if isinstance(entry, str):
            return entry
        assert isinstance(count, int), key
        return entry.get(_locale(self.code).plural_form(count), entry["other"])

    def marked(self, number: str) -> str:
        """A number as Python prints it, with a true minus and the language's own marks."""
        group = _locale(self.code).number_symbols["latn"]["group"]
        number = number.translate({ord("."): self.decimal_mark, ord(","): group})
        return f"−{number[1:]}" if number.startswith("-") else number

    def fixed(self, value: float | None, decimals: int, signed: bool = False) -> str:
        """Empty where the value is unknown.

        >>> Language("en").fixed(-0.004, 2), Language("ru").fixed(-1.26, 1)
        ('0.00', '−1,3')
        """
        if value is None or not math.isfinite(value):
            return ""
        rounded = round(value, decimals) + 0.0
        return self.marked(f"{rounded:{'+' if signed and rounded else ''}.{decimals}f}")

    def significant(self, value: float | None, digits: int = 4) -> str:
        """
        >>> Language("en").significant(12345.6), Language("en").significant(0.0123456)
        ('12346', '0.01235')
        """
        return self.fixed(value, _decimals(value, digits))

    def running(self, value: float, digits: int, signed: bool = False) -> str:
        """For running text: thousands grouped, and no zeros after the last decimal.

        >>> Language("en").running(58118.0, 4), Language("ru").running(6.10, 3)
        ('58,118', '6,1')
        """
        sign = "+" if signed and value else ""
        grouping = "," if abs(value) >= _GROUPED_FROM else ""
        text = f"{value + 0.0:{sign}{grouping}.{_decimals(value, digits)}f}"
        return self.marked(text.rstrip("0").rstrip(".") if "." in text else text)


@cache
def _locale(code: str) -> "babel.Locale":
    from babel import Locale

    return Locale.parse(code)


def _decimals(value: float | None, digits: int) -> int:
    if not value or not math.isfinite(value):
        return 0
    return min(max(digits - 1 - math.floor(math.log10(abs(value))), 0), _MOST_DECIMALS)
