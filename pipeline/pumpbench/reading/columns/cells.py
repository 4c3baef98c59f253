"""From the rows under a header to their cells' numbers, before the decimal mark is known."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from pumpbench.hydraulics.constants import Array, Indices, Mask
from pumpbench.reading import vocabulary
from pumpbench.reading.columns.plan import Assignment, Plan
from pumpbench.reading.formats.text import SPACES, Row
from pumpbench.reading.layout.blocks import Block
from pumpbench.reading.numbers import Cell, as_text, interpretations, is_number
from pumpbench.reading.units import find_unit, split_amount
from pumpbench.records.findings import Finding, flag

_STOPWATCH = re.compile(r"(?:(\d+):)?(\d+):([0-5]\d(?:[.,]\d+)?)")
_LONG_FILL = 600  # s: nobody waits so long for a tank and then reads whole minutes


@dataclass(frozen=True)
class Dialect:
    source: str
    facts_file: str
    separator: str | None  # None in a workbook
    decimal_mark: str | None  # as the facts give it
    marks_nearby: frozenset[str] = frozenset()  # those that any cell under the header proves


@dataclass(frozen=True)
class Numbers:
    """One column in its own unit, with NaN where a cell is no number."""

    as_point: Array  # the two differ only in cells such as 2.900
    as_comma: Array
    blank: Mask
    marks: frozenset[str] = frozenset()  # the decimal marks that some cell proves

    @classmethod
    def plain(cls, values: Array, marks: frozenset[str] = frozenset()) -> "Numbers":
        return cls(values, values, np.isnan(values), marks)


@dataclass(frozen=True)
class Cells:
    lines: Indices
    columns: dict[str, Numbers]  # under each assignment's key
    rows: dict[int, Row] = field(default_factory=dict)  # by line, as far as they were split here
    findings: list[Finding] = field(default_factory=list)


def read_cells(block: Block, rows: list[Row], plan: Plan, dialect: Dialect) -> Cells:
    findings: list[Finding] = []
    rows = [row for row in rows if _is_reading(row, block, plan, dialect, findings)]
    columns = {
        each.key: _numbers([row.cell(each.heading.index) for row in rows], each)
        for each in plan.assignments
    }
    if (time := plan.columns.get("fill_time")) and _is_typed_as_hours(
        rows, time, columns[time.key]
    ):
        columns[time.key] = Numbers.plain(columns[time.key].as_point / 60)
        findings.append(flag("stopwatch", dialect.source, column=time.heading.label))
    lines = np.array([row.line for row in rows], dtype=np.intp)
    return Cells(lines, columns, {row.line: row for row in rows}, findings)


def _numbers(cells: Sequence[Cell], column: Assignment) -> Numbers:
    found = [interpretations(cell) or _with_unit(cell, column) for cell in cells]
    as_point, as_comma = (
        np.array([each.get(mark, each.get(other)) for each in found], dtype=float)
        for mark, other in (("point", "comma"), ("comma", "point"))
    )
    marks = frozenset(next(iter(each)) for each in found if len(each) == 1)
    return Numbers(as_point, as_comma, np.array([cell == "" for cell in cells], dtype=bool), marks)


def _with_unit(cell: Cell, column: Assignment) -> dict[str, float]:
    """A cell that was typed with a unit, or as a stopwatch shows it, in the column's unit."""
    own = column.unit
    if own.dimension == "time" and (watch := _STOPWATCH.fullmatch(as_text(cell))):
        seconds = 3600 * int(watch[1] or 0) + 60 * int(watch[2]) + float(watch[3].replace(",", "."))
        return interpretations(seconds / own.factor)
    amount = split_amount(cell)
    unit = amount and find_unit(amount[1], (own.dimension, "vacuum"))
    if amount and amount[1] == own.text:
        unit = own
    if not amount or not unit:
        return {}
    return {
        mark: (number * unit.factor + unit.offset - own.offset) / own.factor
        for mark, number in interpretations(amount[0]).items()
    }


def _is_typed_as_hours(rows: list[Row], column: Assignment, numbers: Numbers) -> bool:
    """A spreadsheet takes 1:30 for an hour and a half, and stores it as 01:30:00."""
    seconds = numbers.as_point[np.isfinite(numbers.as_point)] * column.unit.factor
    has_hours = any(as_text(row.cell(column.heading.index)).count(":") == 2 for row in rows)
    return has_hours and bool(
        len(seconds) > 1 and not np.any(seconds.round(3) % 60) and seconds.max() >= _LONG_FILL
    )


def _is_reading(
    row: Row, block: Block, plan: Plan, dialect: Dialect, findings: list[Finding]
) -> bool:
    used = [(row.cell(each.heading.index), each) for each in plan.columns.values()]
    first = as_text(row.filled[0])
    if not any(is_number(cell) or _with_unit(cell, each) for cell, each in used):
        # Text with digits in most columns is a damaged reading; anything else is a label or note.
        cells = [as_text(cell) for cell, _ in used]
        damaged = sum(any(map(str.isdigit, cell)) and not cell[0].isalpha() for cell in cells)
        is_repeat = any(row.cells == header.cells for header in block.header)
        jammed = len(row.filled) == 1 and first[0].isdigit() and not any(map(str.isalpha, first))
        marks = sum(cell != "" and vocabulary.is_missing(cell) for cell in cells)
        if (max(damaged, marks) < 2 and not (jammed and len(first) > 12)) or is_repeat:
            return False
    if first[0].isalpha() and vocabulary.is_label(first, "totals"):
        findings.append(flag("totals-row", dialect.source, row.line))
        return False
    if row is block.rows[0] and _numbers_the_columns(row):
        findings.append(flag("column-numbers", dialect.source, row.line))
        return False
    if first.startswith("#") and not first[1:2].isupper() and not first[1:].isdigit():
        findings.append(flag("remark", dialect.source, row.line))
        return False
    width = len(block.headings)
    surplus = any(map(is_number, row.cells[width:]))
    lacking = len(row.cells) < width and (
        dialect.separator == SPACES or any(len(row.cells) <= each.heading.index for _, each in used)
    )
    if dialect.separator and block.header and (surplus or lacking):
        key = "row-width.comma" if surplus and dialect.separator == "," else "row-width"
        findings.append(flag(key, dialect.source, row.line, count=len(row.cells), width=width))
        return False
    return True


def _numbers_the_columns(row: Row) -> bool:
    cells = list(map(as_text, row.filled))
    return len(cells) > 2 and cells == [str(each + 1) for each in range(len(cells))]
