"""What is to be read from a table's columns, and what a planner needs to decide that."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from pumpbench.reading.formats.text import Row
from pumpbench.reading.layout.blocks import Block, Heading
from pumpbench.reading.numbers import Cell, decimal_marks, is_number, read_number
from pumpbench.reading.units import split_amount
from pumpbench.reading.vocabulary import is_missing
from pumpbench.records.findings import Finding, Question, ask, flag, suggest
from pumpbench.records.readings import Unit
from pumpbench.records.sources import sheet_of
from pumpbench.wording.phrases import Choice, Phrase, phrase

_ROWS_TO_JUDGE_BY = 200
_MOST_LISTED = 20  # so that a logger's hundred channels do not fill the page


@dataclass(frozen=True)
class Assignment:
    role: str
    heading: Heading
    unit: Unit
    # added: to the role's first column. monitored: read, but no row stands or falls by it.
    use: Literal["read", "added", "checked", "monitored"] = "read"

    @property
    def key(self) -> str:
        return (
            self.role if self.use in ("read", "monitored") else f"{self.role} {self.heading.index}"
        )


@dataclass(frozen=True)
class Plan:
    assignments: list[Assignment]
    sources: dict[str, tuple[str, ...]]
    times: list[Heading]
    findings: list[Finding]

    @cached_property
    def columns(self) -> dict[str, Assignment]:
        return {each.role: each for each in self.assignments if each.use == "read"}

    @cached_property
    def essential(self) -> list[str]:
        """The columns without which a row gives no point."""
        roles = (role for need, own in self.sources.items() if need != "power" for role in own)
        return [role for role in roles if role in self.columns]


@dataclass
class Survey:
    """A table's header, enough of its rows to judge its columns by, and what has been found."""

    block: Block
    rows: list[Row]
    source: str
    facts_file: str
    is_whole: bool = True  # or else the rows are only the start of a long file
    findings: list[Finding] = field(default_factory=list)

    @cached_property
    def _sample(self) -> list[Row]:
        numeric = [row for row in self.rows if row.is_numeric]
        return numeric[:: 1 + len(numeric) // _ROWS_TO_JUDGE_BY]

    def cells(self, heading: Heading) -> list[Cell]:
        return [cell for row in self._sample if not is_missing(cell := row.cell(heading.index))]

    def values(self, heading: Heading) -> list[float]:
        cells = [
            (split_amount(cell) or [cell])[0] if not is_number(cell) else cell
            for cell in self.cells(heading)
        ]
        mark = min(decimal_marks(cells), default="point")
        return [read_number(cell, mark) or 0.0 for cell in cells if is_number(cell)]

    def is_live(self, heading: Heading) -> bool:
        """A channel that is not connected reads nothing, or nought."""
        values = self.values(heading)
        return any(values) if self.is_whole else bool(values)

    def locator(self, heading: Heading) -> dict[str, Any]:
        """How a fact names the column. Its position may differ from sheet to sheet."""
        is_unique = sum(each.text == heading.text for each in self.block.headings) == 1
        if sheet_of(self.source) and heading.parts and is_unique:
            return {"column": heading.text}
        return {"position": heading.index + 1}

    def ask(self, key: str, *choices: Choice, **parts: Any) -> Question:
        return ask(key, self.facts_file, *choices, **parts)

    def suggest(self, key: str, *choices: Choice, **parts: Any) -> Question:
        return suggest(key, self.facts_file, *choices, **parts)

    def flag(self, case: str, *questions: Question, **parts: Any) -> None:
        self.findings.append(flag(case, self.source, self.block.line, asking=questions, **parts))


def listing(headings: list[Heading]) -> list[Phrase | str]:
    labels = [each.label for each in headings if each.parts] or [phrase("column.unnamed")]
    return [*labels[:_MOST_LISTED], *["…"] * (len(labels) > _MOST_LISTED)]
