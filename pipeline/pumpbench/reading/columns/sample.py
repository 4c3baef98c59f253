"""What a table's columns are judged by, and how a question names one of them."""

import math
import re
from dataclasses import dataclass, field
from functools import cached_property
from statistics import median
from typing import Any

from pumpbench.reading.formats.grid import Row
from pumpbench.reading.layout.blocks import Block, Heading
from pumpbench.reading.numbers import Cell, as_text, decimal_marks, is_number, read_number
from pumpbench.reading.units import split_amount
from pumpbench.reading.vocabulary import is_missing
from pumpbench.records.findings import Finding, Question, ask, choice, example, flag, is_it, suggest
from pumpbench.records.sources import facts_file_of, sheet_of
from pumpbench.schema.facts import BLANK
from pumpbench.schema.roles import ROLES
from pumpbench.wording.phrases import Choice, Phrase, phrase, role_name

MOST_CHOICES = 4
WARM = 35.0  # °C: water's density is 0.4 % below that at 20 °C, and its vapour pressure double
_ROWS_TO_JUDGE_BY = 200
_CLOCK = re.compile(r"\d:\d\d")
_MOST_LISTED = 20  # so that a logger's hundred channels do not fill the page


@dataclass
class TableSample:
    """A table's header, enough of its rows to judge its columns by, and what has been found."""

    block: Block
    rows: list[Row]
    source: str
    is_whole: bool  # or else the rows are only the start of a long file
    findings: list[Finding] = field(default_factory=list)

    @cached_property
    def _judged(self) -> list[Row]:
        numeric = [row for row in self.rows if row.is_numeric]
        return numeric[:: 1 + len(numeric) // _ROWS_TO_JUDGE_BY]

    def other_than(self, *taken: Heading) -> list[Heading]:
        return [heading for heading in self.block.headings if heading not in taken]

    def cells(self, heading: Heading) -> list[Cell]:
        return [cell for row in self._judged if not is_missing(cell := row.cell(heading.index))]

    def values(self, heading: Heading) -> list[float]:
        numbers = []
        for cell in self.cells(heading):
            if is_number(cell):
                numbers.append(cell)
            elif (amount := split_amount(cell)) and is_number(amount[0]):
                numbers.append(amount[0])
        mark = min(decimal_marks(numbers), default="point")
        return [read_number(cell, mark) or 0.0 for cell in numbers]

    def typical(self, heading: Heading, role: str) -> float:
        """Its median in SI, or NaN if the column cannot play the role."""
        unit = heading.unit_for(role)
        if unit and (values := self.values(heading)):
            return median(values) * unit.factor + unit.offset
        return math.nan

    def is_live(self, heading: Heading) -> bool:
        """A channel that is not connected reads nothing, or nought."""
        values = self.values(heading)
        return any(values) if self.is_whole else bool(values)

    def varies(self, heading: Heading) -> bool:
        return len(set(self.values(heading))) > 1

    def holds_names(self, heading: Heading) -> bool:
        """As "Sample" does with S01 and S02."""
        cells = list(map(as_text, self.cells(heading)))
        return bool(cells) and all(cell[0].isalpha() and not _CLOCK.search(cell) for cell in cells)

    def is_clock(self, heading: Heading) -> bool:
        cells = self.cells(heading)
        return bool(cells) and all(map(_CLOCK.search, map(as_text, cells)))

    def locator(self, heading: Heading) -> dict[str, Any]:
        """How a fact names the column. Its position may differ from sheet to sheet."""
        is_unique = sum(other.text == heading.text for other in self.block.headings) == 1
        is_moved = not any(row.text for row in self.block.header)  # as curves side by side are
        if (sheet_of(self.source) or is_moved) and heading.parts and is_unique:
            return {"column": heading.text}
        return {"position": heading.index + 1}

    def naming(
        self, role: str, heading: Heading, with_unit: bool = False, kind: str | None = None
    ) -> Choice:
        """The fact that gives the column this role, and asks for a unit if its header has none."""
        locator = self.locator(heading) | ({"kind": kind} if kind else {})
        lacks_unit = role in ROLES and role != "pressure_ratio" and not heading.unit_for(role)
        if with_unit or lacks_unit:
            shown = example(*locator, columns={role: locator | {"unit": usual_unit(role)}})
            return shown.replace(ways=[{"columns": {role: locator | {"unit": BLANK}}}])
        return choice(columns={role: locator})

    def ask(self, key: str, *choices: Choice, **parts: Any) -> Question:
        return ask(key, facts_file_of(self.source), *choices, **parts)

    def suggest(self, key: str, *choices: Choice, **parts: Any) -> Question:
        return suggest(key, facts_file_of(self.source), *choices, **parts)

    def flag(self, case: str, *questions: Question, **parts: Any) -> None:
        self.findings.append(flag(case, self.source, self.block.line, asking=questions, **parts))

    def flag_rivals(self, role: str, headings: list[Heading]) -> None:
        choices = [self.naming(role, heading) for heading in headings[:MOST_CHOICES]]
        may_be_none = role in ROLES and all(heading.qualifiers(role) for heading in headings)
        if may_be_none:
            choices.append(example(columns={role: {"position": "N"}}))
        parts = {"count": len(headings), "role": role_name(role), "columns": listing(headings)}
        self.flag("column-ambiguous", self.ask("ask.which", *choices), **parts)

    def flag_machine(self, machine: str, sign: Phrase) -> None:
        self.flag(f"machine.{machine}", is_it(machine, facts_file_of(self.source)), sign=sign)


def usual_unit(role: str) -> str:
    return "percent" if ROLES[role].dimensions == ("ratio",) else ROLES[role].usual_unit


def ignoring(heading: Heading) -> Choice:
    return choice(columns={"ignore": [heading.text or {"position": heading.index + 1}]})


def listing(headings: list[Heading]) -> list[Phrase | str]:
    labels: list[Phrase | str] = [heading.label for heading in headings if heading.parts]
    if len(labels) > _MOST_LISTED:
        return [*labels[:_MOST_LISTED], "…"]
    return labels or [phrase("column.unnamed")]
