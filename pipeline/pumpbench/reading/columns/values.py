"""From a table's cells to its readings, whichever way they came."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from pumpbench.hydraulics.constants import Array, Indices, Mask
from pumpbench.reading import limits, vocabulary
from pumpbench.reading.columns.cells import Cells, Dialect
from pumpbench.reading.columns.plan import Plan
from pumpbench.reading.formats.grid import Row
from pumpbench.reading.layout.blocks import FEWEST_POINTS
from pumpbench.records.findings import MOST_FINDINGS_OF_A_RULE, Finding, ask, choice, flag, for_many
from pumpbench.records.readings import Stretch
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.roles import CONDITIONS, OF_THE_CURVE, ROLES, SOURCES, Trait, roles_with
from pumpbench.wording.phrases import phrase, role_name, spell_lines

_LONGEST_QUOTE = 40  # characters: enough to find the cell by
_TOTALS_WITHIN = 4  # rows of the end: a sum, a mean, a least and a greatest
_WRITTEN_ONCE = roles_with(Trait.CONDITION, Trait.SETTING, Trait.STEADY)


@dataclass(frozen=True)
class Readings:
    """Each column's values in its own unit, with NaN where there is none."""

    lines: Indices
    values: dict[str, Array]  # under each assignment's key
    decimal_mark: str
    findings: list[Finding]
    dropped: list[tuple[str, Indices]]  # the lines of the cells that give none, under each rule
    for_power: list[int]  # the lines that give a flow and a power, and no head
    stretches: list[Stretch] = field(default_factory=list)
    averaged: list[Indices] = field(default_factory=list)  # the lines of each stretch


def settle(cells: Cells, plan: Plan, dialect: Dialect) -> Readings:
    findings = list(cells.findings)
    mark = _table_mark(cells, plan, dialect, findings)
    values = {}
    for key, numbers in cells.columns.items():
        is_its_own = len(numbers.marks) == 1 and not dialect.decimal_mark
        values[key] = numbers.under(min(numbers.marks) if is_its_own else mark)
        if key in _WRITTEN_ONCE and _is_written_once(key, numbers.blank):
            above = np.maximum.accumulate(np.where(numbers.blank, 0, np.arange(len(cells.lines))))
            values[key] = values[key][above]
            findings.append(flag("filled-down", dialect.source, role=role_name(key)))
    for column in plan.assignments:
        if column.use in ("added", "phase"):
            scale = column.unit.factor / plan.by_key[column.role].unit.factor
            values[column.role] = values[column.role] + scale * values.pop(column.key)
        elif column.use == "rival":
            first, own = plan.by_key[column.role].unit, column.unit
            as_first = (
                values.pop(column.key) * own.factor + own.offset - first.offset
            ) / first.factor
            values[column.role] = np.fmax(values[column.role], as_first)
    for role in {column.role for column in plan.assignments if column.use == "phase"}:
        values[role] = values[role] / 3
    if "fill_time" in values and "volume" in values:  # nobody times an empty tank
        values["fill_time"][(values["volume"] == 0) & np.isnan(values["fill_time"])] = 0

    is_reading = np.ones(len(cells.lines), dtype=bool)
    for index in range(len(cells.lines))[-_TOTALS_WITHIN:]:
        if _sums_up(cells, values, index, plan.essential):
            findings.append(flag("totals-row", dialect.source, int(cells.lines[index])))
            is_reading[index] = False
    needed = [*plan.essential, *(role for role in OF_THE_CURVE if role in values)]
    usable = is_reading & ~_lacking(values, needed, len(is_reading))
    for_head, for_power = _measured_apart(cells, values, plan)
    is_whole = is_reading & (for_head & usable | for_power)
    usable |= is_whole
    findings += _unreadable(cells, values, plan, is_reading & ~is_whole, usable, dialect.source)
    if not usable.all():
        values = {key: column[usable] for key, column in values.items()}
    unusable = {"totals-row": ~is_reading, "unreadable-row": is_reading & ~usable}
    dropped = [(rule, cells.lines[rows]) for rule, rows in unusable.items()]
    of_power = cells.lines[usable & for_power].tolist()
    return Readings(cells.lines[usable], values, mark or "both", findings, dropped, of_power)


def _table_mark(cells: Cells, plan: Plan, dialect: Dialect, findings: list[Finding]) -> str | None:
    """The decimal mark of the table, or None if its columns disagree."""
    if dialect.decimal_mark:
        return dialect.decimal_mark
    used = [cells.columns[role] for role in plan.columns]
    if marks := frozenset().union(*(numbers.marks for numbers in used)) or dialect.marks_nearby:
        return min(marks) if len(marks) == 1 else None
    for numbers in used:
        point, comma = np.abs(numbers.as_point), np.abs(numbers.as_comma)
        # Where semicolons part the columns, 2.900 is as likely to be thousands as 2,900 is not.
        unclear = np.flatnonzero((point > comma) | ((point < comma) & (dialect.separator == ";")))
        if len(unclear):
            at = unclear[0]
            line, both = int(cells.lines[at]), (numbers.as_point[at], numbers.as_comma[at])
            findings.append(_ask_for_mark(dialect.source, line, *map(float, both)))
            break
    return "point"


def _ask_for_mark(source: str, line: int, point: float, comma: float) -> Finding:
    """About a cell that has these two values, by the mark that it is read with."""
    cell = f"{point:.3f}" if abs(point) < abs(comma) else f"{comma:.3f}".replace(".", ",")
    choices = choice(decimal_mark="point"), choice(decimal_mark="comma")
    question = ask("ask.add", facts_file_of(source), *choices)
    return flag("decimal-mark", source, line, asking=question, cell=cell, point=point, comma=comma)


def _is_written_once(role: str, blank: Mask) -> bool:
    """A reading is so only if it is blank as often as not: a few blanks are gaps."""
    is_setting = Trait.SETTING in ROLES[role].traits or 2 * blank.sum() >= len(blank)
    return bool(is_setting and blank.any() and not blank[0])


def _lacking(values: dict[str, Array], roles: list[str], count: int) -> Mask:
    lacking = np.zeros(count, dtype=bool)
    for role in roles:
        lacking |= np.isnan(values[role])
    return lacking


def _measured_apart(cells: Cells, values: dict[str, Array], plan: Plan) -> tuple[Mask, Mask]:
    """The rows of the head alone and of the power alone, where each has its own flows."""
    count = len(cells.lines)
    none = np.zeros(count, dtype=bool)
    flow, head, power = (
        [role for role in plan.sources.get(need, ()) if role in plan.columns and role != "speed"]
        for need in SOURCES
    )
    if not power or count > limits.POINTS:
        return none, none

    def only(given: list[str], left: list[str]) -> Mask:
        rows = ~_lacking(values, [*flow, *given], count)
        for role in left:
            rows &= np.isnan(values[role])
        return rows

    for_head, for_power = only(head, power) if head else none, only(power, head)
    if head and min(for_head.sum(), for_power.sum()) < FEWEST_POINTS:
        return none, none  # they are only gaps in the readings
    return for_head, for_power


def _sums_up(cells: Cells, values: dict[str, Array], index: int, roles: list[str]) -> bool:
    """Whether the row holds the sums of the rows above, or is labelled as their extremes and is."""
    row = cells.rows.get(int(cells.lines[index]))
    statistics = [np.nansum]
    if row and vocabulary.is_label(row.filled[0], "extremes"):
        statistics += [np.nanmin, np.nanmax]  # type: ignore[list-item]
    columns = [values[role] for role in roles if np.isfinite(values[role][index])]
    columns = [column for column in columns if np.isfinite(column[:index]).any()]
    if index < 3 or len(columns) < 2:
        return False
    for statistic in statistics:
        if all(math.isclose(statistic(own[:index]), own[index], rel_tol=1e-3) for own in columns):
            return True
    return False


def _unreadable(
    cells: Cells, values: dict[str, Array], plan: Plan, is_reading: Mask, usable: Mask, source: str
) -> Iterator[Finding]:
    read = [own for own in plan.assignments if own.role in plan.columns and own.use != "checked"]

    def finding(case: str, index: int) -> Finding:
        causes, line = [], int(cells.lines[index])
        row = cells.rows.get(line, Row(line, []))
        for column in read:
            if np.isnan(values[column.role][index]):
                cell = row.text_at(column.heading.index)
                shown = cell if len(cell) <= _LONGEST_QUOTE else f"{cell[:_LONGEST_QUOTE]}…"
                key = "cell.unclear" if cell else "cell.empty"
                causes.append(phrase(key, role=role_name(column.role), cell=shown))
        return flag(case, source, line, causes=causes)

    for role, column in plan.by_key.items():
        if column.use == "monitored":  # it is often read at only some points, so blanks are no gaps
            is_unclear = np.isnan(values[role]) & ~cells.columns[role].blank
            if lines := cells.lines[usable & is_unclear].tolist():
                cause = phrase("cell.no-number", role=role_name(role), lines=spell_lines(lines))
                yield flag("missing-value", source, harmless=True, causes=[cause])
    count = len(usable)
    gaps = _lacking(values, [role for role in plan.columns if role not in CONDITIONS], count)
    kept = is_reading & usable
    for case, mask in {
        "unreadable-row": is_reading & ~usable,
        "missing-value": kept & gaps,
        "missing-condition": kept & ~gaps & _lacking(values, list(plan.columns), count),
    }.items():
        indices = np.flatnonzero(mask)
        if len(indices) > MOST_FINDINGS_OF_A_RULE:
            yield for_many(finding(case, int(indices[0])), cells.lines[indices].tolist())
        else:
            yield from (finding(case, index) for index in indices.tolist())
