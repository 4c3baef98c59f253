"""From the rows under a header to numbers. A row that cannot be read is a finding."""

import re
from dataclasses import dataclass

import numpy as np

from pumpbench.hydraulics.constants import Array, Indices
from pumpbench.reading import vocabulary
from pumpbench.reading.columns import Assignment, Plan
from pumpbench.reading.layout import Block
from pumpbench.reading.numbers import (
    Cell,
    as_text,
    decimal_marks,
    is_ambiguous,
    is_number,
    read_number,
)
from pumpbench.reading.text import SPACES, Row
from pumpbench.reading.units import find_unit, split_quantity
from pumpbench.records.findings import Finding, Refusal, ask, choice, fault, note, warning
from pumpbench.records.phrases import phrase
from pumpbench.records.readings import Stretch
from pumpbench.records.roles import role_name

_STOPWATCH = re.compile(r"(\d+):([0-5]\d(?:[.,]\d+)?)")
_LONGEST_QUOTE = 40  # characters: enough to find the cell by
_WRITTEN_ONCE = ("speed", "temperature", "density", "barometric_pressure", "volume", "voltage")


@dataclass(frozen=True)
class Readings:
    """Each role's values in the unit of its column, with NaN where there is none."""

    lines: Indices
    values: dict[str, Array]
    decimal_mark: str
    findings: list[Finding]
    stretches: list[Stretch] | None = None


@dataclass(frozen=True)
class Dialect:
    source: str
    facts_file: str
    separator: str | None  # None in a workbook
    decimal_mark: str | None  # as the facts give it


def essential_roles(plan: Plan) -> list[str]:
    return [role for role in plan.sources["flow"] + plan.sources["head"] if role in plan.columns]


def table_mark(rows: list[Row], plan: Plan, dialect: Dialect) -> str | None:
    """The decimal mark of the table, or None if its columns disagree."""
    if dialect.decimal_mark:
        return dialect.decimal_mark
    used = [(row, row.cell(each.heading.index)) for row in rows for each in plan.columns.values()]
    marks = decimal_marks(cell for _, cell in used) or decimal_marks(
        cell for row in rows for cell in row.cells
    )
    if marks:
        return marks.pop() if len(marks) == 1 else None
    for row, cell in used:
        # Where semicolons part the columns, 2.900 is as likely to be thousands as 2,900 is not.
        if is_ambiguous(cell) and ("," in as_text(cell) or dialect.separator == ";"):
            question = ask(
                "ask.add",
                dialect.facts_file,
                choice(decimal_mark="point"),
                choice(decimal_mark="comma"),
            )
            numbers = {mark: read_number(cell, mark) for mark in ("point", "comma")}
            raise Refusal(
                fault("decimal-mark", dialect.source, row.line, question, cell=cell, **numbers)
            )
    return "point"


def read_cells(block: Block, rows: list[Row], plan: Plan, dialect: Dialect) -> Readings:
    findings: list[Finding] = []
    rows = [row for row in rows if _is_reading(row, block, plan, dialect, findings)]
    mark = table_mark(rows, plan, dialect)
    values = {}
    for role, column in plan.columns.items():
        cells = [_without_unit(row.cell(column.heading.index), column) for row in rows]
        own = set() if dialect.decimal_mark else decimal_marks(cells)
        own_mark = own.pop() if len(own) == 1 else mark
        values[role] = np.array([read_number(cell, own_mark) for cell in cells], dtype=float)
        if role in _WRITTEN_ONCE and _fill_down(values[role], cells):
            findings.append(note("filled-down", dialect.source, role=role_name(role)))
    if "fill_time" in values and "volume" in values:  # nobody times an empty tank
        values["fill_time"][(values["volume"] == 0) & np.isnan(values["fill_time"])] = 0

    usable = np.ones(len(rows), dtype=bool)
    essential = essential_roles(plan)
    for index, row in enumerate(rows):
        unread = [role for role in plan.columns if np.isnan(values[role][index])]
        if index >= len(rows) - 4 and _sums_up(row, values, index, essential):
            findings.append(note("totals-row", dialect.source, row.line))
            usable[index] = False
        elif unread:
            usable[index] = not set(unread) & set(essential)
            findings.append(_unreadable(row, unread, bool(usable[index]), plan, dialect))
    lines = np.array([row.line for row in rows], dtype=np.intp)[usable]
    return Readings(
        lines, {role: each[usable] for role, each in values.items()}, mark or "both", findings
    )


def _is_reading(
    row: Row, block: Block, plan: Plan, dialect: Dialect, findings: list[Finding]
) -> bool:
    cells = [_without_unit(row.cell(each.heading.index), each) for each in plan.columns.values()]
    numbers = sum(map(is_number, cells))
    first = as_text(row.filled[0])
    if not numbers:
        # Text with digits in most columns is a damaged reading; anything else is a label or note.
        damaged = sum(
            any(map(str.isdigit, as_text(cell))) and not as_text(cell)[0].isalpha()
            for cell in cells
        )
        is_repeat = any(row.cells == header.cells for header in block.header)
        jammed = len(row.filled) == 1 and first[0].isdigit() and not any(map(str.isalpha, first))
        marks = sum(cell != "" and vocabulary.is_missing(cell) for cell in cells)
        if (max(damaged, marks) < 2 and not (jammed and len(first) > 12)) or is_repeat:
            return False
    if vocabulary.is_label(first, "totals"):
        findings.append(note("totals-row", dialect.source, row.line))
        return False
    numbering = [as_text(cell) for cell in row.filled]
    if (
        row is block.rows[0]
        and len(numbering) > 2
        and numbering == [str(each + 1) for each in range(len(numbering))]
    ):
        findings.append(note("column-numbers", dialect.source, row.line))
        return False
    if first.startswith("#") and not first[1:2].isupper() and not first[1:].isdigit():
        findings.append(note("remark", dialect.source, row.line))
        return False
    width = len(block.headings)
    surplus = any(map(is_number, row.cells[width:]))
    last_used = max(each.heading.index for each in plan.columns.values())
    lacking = len(row.cells) < width and (
        dialect.separator == SPACES or len(row.cells) <= last_used
    )
    if dialect.separator and block.header and (surplus or lacking):
        key = "row-width.comma" if surplus and dialect.separator == "," else "row-width"
        findings.append(warning(key, dialect.source, row.line, count=len(row.cells), width=width))
        return False
    return True


def _without_unit(cell: Cell, column: Assignment) -> Cell:
    """The number alone, where it was typed with the column's unit or as a stopwatch shows it."""
    is_in_seconds = (column.unit.dimension, column.unit.factor) == ("time", 1)
    if is_in_seconds and (watch := _STOPWATCH.fullmatch(as_text(cell))):
        return 60 * int(watch[1]) + float(watch[2].replace(",", "."))
    parts = split_quantity(cell) if isinstance(cell, str) and not is_number(cell) else None
    unit = parts and find_unit(parts[1], (column.unit.dimension,))
    return parts[0] if parts and unit and unit.factor == column.unit.factor else cell


def _fill_down(values: Array, cells: list[Cell]) -> bool:
    """Fill a column of merged cells, which is blank more often than not."""
    blank = [index for index, cell in enumerate(cells) if cell == ""]
    if not cells or cells[0] == "" or 2 * len(blank) <= len(cells):
        return False
    for index in blank:
        values[index] = values[index - 1]
    return True


def _sums_up(row: Row, values: dict[str, Array], index: int, roles: list[str]) -> bool:
    """Whether the row holds the sums of the rows above, or is labelled as their extremes and is."""
    statistics = [np.nansum]
    if vocabulary.is_label(row.filled[0], "extremes"):
        statistics += [np.nanmin, np.nanmax]  # type: ignore[list-item]
    columns = [values[role] for role in roles if np.isfinite(values[role][:index]).any()]
    columns = [column for column in columns if np.isfinite(column[index])]
    return (
        index >= 3
        and len(columns) >= 2
        and any(
            all(
                np.isclose(statistic(column[:index]), column[index], rtol=1e-3)
                for column in columns
            )
            for statistic in statistics
        )
    )


def _unreadable(row: Row, roles: list[str], usable: bool, plan: Plan, dialect: Dialect) -> Finding:
    causes = []
    for role in roles:
        cell = as_text(row.cell(plan.columns[role].heading.index))
        shown = cell if len(cell) <= _LONGEST_QUOTE else f"{cell[:_LONGEST_QUOTE]}…"
        causes.append(
            phrase(f"cell.{'unclear' if cell else 'empty'}", role=role_name(role), cell=shown)
        )
    if usable and set(roles) <= {"temperature", "density", "barometric_pressure"}:
        return note("missing-condition", dialect.source, row.line, causes=causes)
    key = "missing-value" if usable else "unreadable-row"
    return warning(key, dialect.source, row.line, causes=causes)
