"""From the rows under a header to their cells' numbers, before the decimal mark is known."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from pumpbench.hydraulics.constants import Array, Indices, Mask
from pumpbench.reading import vocabulary
from pumpbench.reading.columns.plan import Assignment, Plan
from pumpbench.reading.formats.grid import Row
from pumpbench.reading.formats.tdms import FIRST_LINE
from pumpbench.reading.formats.text import SPACES
from pumpbench.reading.layout.blocks import Block
from pumpbench.reading.numbers import Cell, as_text, interpretations, is_number
from pumpbench.reading.units import find_unit, split_amount
from pumpbench.records.findings import Finding, flag

_STOPWATCH = re.compile(r"(?:(\d+):)?(\d+):([0-5]\d(?:[.,]\d+)?)")
_ONE_RUN = re.compile(r"\d[\W\d]{12,}")  # longer than any number, or a date


@dataclass(frozen=True)
class Dialect:
    source: str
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
    def plain(cls, values: Array) -> "Numbers":
        return cls(values, values, np.isnan(values))

    def under(self, mark: str | None) -> Array:
        """With no mark, a cell that could mean either is no number."""
        if mark:
            return self.as_point if mark == "point" else self.as_comma
        return np.where(self.as_point == self.as_comma, self.as_point, np.nan)


@dataclass(frozen=True)
class Cells:
    lines: Indices
    columns: dict[str, Numbers]  # under each assignment's key
    rows: dict[int, Row] = field(default_factory=dict)  # by line, as far as they were split here
    findings: list[Finding] = field(default_factory=list)
    left_out: dict[int, str | None] = field(default_factory=dict)  # each line's rule; None if text


def read_cells(block: Block, rows: list[Row], plan: Plan, dialect: Dialect) -> Cells:
    kept, findings = [], []
    left_out: dict[int, str | None] = {}
    for row in rows:
        if _is_note(row, block, plan):
            left_out[row.line] = None
        elif finding := _why_left_out(row, block, plan, dialect):
            findings.append(finding)
            left_out[row.line] = finding.rule
        else:
            kept.append(row)
    columns = {column.key: _numbers(kept, column) for column in plan.assignments}
    lines = np.array([row.line for row in kept], dtype=np.intp)
    return Cells(lines, columns, {row.line: row for row in kept}, findings, left_out)


def read_arrays(arrays: Sequence[Array], _block: Block, plan: Plan, *_: object) -> Cells:
    """The cells of a binary log, which are numbers already."""
    columns = {key: Numbers.plain(arrays[own.heading.index]) for key, own in plan.by_key.items()}
    return Cells(FIRST_LINE + np.arange(len(arrays[0])), columns)


def _numbers(rows: list[Row], column: Assignment) -> Numbers:
    cells = [row.cell(column.heading.index) for row in rows]
    found = [interpretations(cell) or _with_unit(cell, column) for cell in cells]
    as_point = np.array([value.get("point", value.get("comma")) for value in found], dtype=float)
    as_comma = np.array([value.get("comma", value.get("point")) for value in found], dtype=float)
    marks = frozenset(next(iter(value)) for value in found if len(value) == 1)
    return Numbers(as_point, as_comma, np.array([cell == "" for cell in cells], dtype=bool), marks)


def _with_unit(cell: Cell, column: Assignment) -> dict[str, float]:
    """A cell that was typed with a unit, or as a stopwatch shows it, in the column's unit."""
    own = column.unit
    if own.dimension == "time" and (watch := _STOPWATCH.fullmatch(as_text(cell))):
        seconds = 3600 * int(watch[1] or 0) + 60 * int(watch[2]) + float(watch[3].replace(",", "."))
        return interpretations(seconds if ":" in own.text else seconds / own.factor)
    if not (amount := split_amount(cell)):
        return {}
    unit = own if amount[1] == own.text else find_unit(amount[1], (own.dimension, "vacuum"))
    if not unit:
        return {}
    return {
        mark: (number * unit.factor + unit.offset - own.offset) / own.factor
        for mark, number in interpretations(amount[0]).items()
    }


def _is_note(row: Row, block: Block, plan: Plan) -> bool:
    """Text with digits in most columns is a damaged reading; anything else is a label or note."""
    cells = []
    for column in plan.columns.values():
        cell = row.cell(column.heading.index)
        if is_number(cell) or _with_unit(cell, column):
            return False
        cells.append(as_text(cell))
    damaged = sum(any(map(str.isdigit, cell)) and not cell[0].isalpha() for cell in cells)
    marks = sum(map(vocabulary.is_missing, filter(None, cells)))
    is_repeat = any(row.cells == header.cells for header in block.header)
    return is_repeat or (max(damaged, marks) < 2 and not _is_jammed(row))


def _is_jammed(row: Row) -> bool:
    """Whether one cell holds the numbers of several, under another separator or none."""
    texts = [cell for cell in row.filled if isinstance(cell, str) and not is_number(cell)]
    for text in texts:
        words = re.findall(r"[^\s,;|]+", text)
        numbers = sum(map(is_number, words))
        is_prose = text[0].isalpha() and len(words) == len(text.split(" ")) < 4  # "Seals 6205 6206"
        if numbers >= 2 and 2 * numbers > len(words) and not is_prose:
            return True
    return len(row.filled) == len(texts) == 1 and bool(_ONE_RUN.fullmatch(texts[0]))


def _why_left_out(row: Row, block: Block, plan: Plan, dialect: Dialect) -> Finding | None:
    first, count, width = as_text(row.filled[0]), len(row.cells), len(block.headings)
    if first[0].isalpha() and vocabulary.is_label(first, "totals"):
        return flag("totals-row", dialect.source, row.line)
    if row is block.rows[0] and _numbers_the_columns(row):
        return flag("column-numbers", dialect.source, row.line)
    if first.startswith("#") and not first[1:2].isupper() and not first[1:].isdigit():
        return flag("remark", dialect.source, row.line)
    if count == width or not dialect.separator or not block.header:
        return None
    if count > width:
        case = "row-width.comma" if dialect.separator == "," else "row-width"
        is_amiss = any(map(is_number, row.cells[width:]))
    else:
        cut_off = [column for column in plan.columns.values() if column.heading.index >= count]
        case, is_amiss = "row-width", dialect.separator == SPACES or bool(cut_off)
    return flag(case, dialect.source, row.line, count=count, width=width) if is_amiss else None


def _numbers_the_columns(row: Row) -> bool:
    cells = list(map(as_text, row.filled))
    return len(cells) > 2 and cells == list(map(str, range(1, len(cells) + 1)))
