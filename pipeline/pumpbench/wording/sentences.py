"""From phrases to text, in one language and one system of units."""

import re
from string import Formatter
from typing import Any

import yaml

from pumpbench.schema.params import Units
from pumpbench.wording.language import Language, catalogue
from pumpbench.wording.phrases import Choice, Part, Phrase, Reading, Subject, phrase
from pumpbench.wording.quantities import ShownUnit, digits_for, kind_of, shown_unit

_JOINTS = {"": ", ", "sentences": " ", "clauses": "; "}
_AS_GIVEN = 6  # the digits of a number that has no unit: its maker has rounded it


class Wording(Language):
    """The top of `en.yaml` says what a sentence's braces may hold."""

    def __init__(
        self, language: str = "en", units: Units = "metric", subject: Subject | None = None
    ) -> None:
        super().__init__(language, subject.machine if subject else None)
        self.units, self.subject = units, subject

    def about(self, subject: Subject | None) -> "Wording":
        return Wording(self.code, self.units, subject)

    def say(self, key: str, /, **parts: Any) -> str:
        return self.text(phrase(key, **parts))

    def text(self, said: Phrase | str | None) -> str:
        """
        >>> departure = phrase("outlier.head-above", departure_m=6.096)
        >>> Wording().text(departure), Wording("en", "us").text(departure)
        ('the head is 6.1 m above the curve', 'the head is 20 ft above the curve')
        """
        if not isinstance(said, Phrase):
            return said or ""
        if said.subject and said.subject != self.subject:
            return self.about(said.subject).text(said)
        pieces = []
        template = self.template(said.key, said.parts.get("count"))
        for literal, name, form, change in Formatter().parse(template):
            name = next(iter(said.parts)) if name == "*" else name
            filled = self._filled(name, said.parts[name], form or "") if name else ""
            pieces += [literal, filled[:1].upper() + filled[1:] if change else filled]
        return "".join(pieces)

    def sign(self, unit: ShownUnit) -> str:
        return self.template(f"unit.{unit.name}")

    def _filled(self, name: str, part: Part | list[Part] | None, form: str) -> str:
        if not isinstance(part, list):
            return self._part(name, part, form)
        words = [self._part(name, item, "") for item in part]
        if form in _JOINTS:
            return _JOINTS[form].join(words)
        if len(words) < 2:
            return "".join(words)
        return self.say(f"list.{form}", first=words[:-1], last=words[-1])

    def _part(self, name: str, part: Part | None, form: str) -> str:
        if isinstance(part, Reading):
            return f"{self.running(part.number, _AS_GIVEN)} {part.unit}".strip()
        if isinstance(part, Choice):
            return f"`{yaml_line(part.facts)}`"
        if not isinstance(part, int | float):
            return self.text(part)
        if not (kind := kind_of(name)):
            is_label = name.endswith(("line", "position"))
            return str(part) if is_label else self.running(part, _AS_GIVEN)
        unit = shown_unit(kind, self.units, abs(part), self.subject)
        shown = round((part - unit.zero) / unit.size, 9)
        number = self.running(shown, digits_for(kind, shown), signed="+" in form)
        return number if "number" in form else f"{number} {self.sign(unit)}".rstrip()


def unit_names() -> list[str]:
    """Of the units that have a sign in each language."""
    return [key.removeprefix("unit.") for key in _keys_of("unit")]


def amount_pattern(wording: Wording) -> str:
    """Matches a number with its unit, which no line may part. Python and Typst both read it."""
    signs = set(map(wording.template, _keys_of("unit"))) - {""}
    ends = []
    for sign in sorted(signs, key=lambda sign: (-len(sign), sign)):
        end = re.escape(sign).replace("\\ ", " ")
        ends.append(rf"{end}\b" if sign[-1].isalpha() else end)
    return rf"[+−±]?(?:\d[\d.,]*)?\d (?:{'|'.join(ends)})"


def yaml_line(facts: dict[str, Any]) -> str:
    """
    >>> yaml_line({"columns": {"flow": {"position": 1}}})
    'columns: {flow: {position: 1}}'
    """
    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "width": 10_000}
    return str(yaml.safe_dump(facts, default_flow_style=True, **options)).strip()[1:-1]


def stock_phrases(group: str) -> dict[str, Phrase]:
    """A group's phrases under their English text, for files that hold copies of it."""
    return {str(said): said for said in map(phrase, _keys_of(group))}


def _keys_of(group: str) -> list[str]:
    return [key for key in catalogue("en") if key.startswith(f"{group}.")]
