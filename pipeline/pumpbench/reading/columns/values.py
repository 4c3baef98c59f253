"""From a table's cells to its readings, whichever way they came."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from pumpbench.hydraulics.constants import Array, Indices, Mask
from pumpbench.reading import vocabulary
from pumpbench.reading.columns.cells import Cells, Dialect, Numbers
from pumpbench.reading.columns.plan import Plan
from pumpbench.reading.numbers import as_text
from pumpbench.records.findings import (
    MOST_FINDINGS_OF_A_RULE,
    Finding,
    ask,
    choice,
    flag,
    for_many,
)
from pumpbench.records.readings import Stretch
from pumpbench.schema.roles import CONDITIONS, OF_THE_CURVE, ROLES, Trait, roles_with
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
    stretches: list[Stretch] = field(default_factory=list)


def settle(cells: Cells, plan: Plan, dialect: Dialect) -> Readings:
    findings = list(cells.findings)
    mark = _table_mark(cells, plan, dialect, findings)
    values = {}
    for key, numbers in cells.columns.items():
        is_its_own = len(numbers.marks) == 1 and not dialect.decimal_mark
        values[key] = _under(min(numbers.marks) if is_its_own else mark, numbers)
        if key in _WRITTEN_ONCE and _is_written_once(key, numbers.blank):
            above = np.maximum.accumulate(np.where(numbers.blank, 0, np.arange(len(cells.lines))))
            values[key] = values[key][above]
            findings.append(flag("filled-down", dialect.source, role=role_name(key)))
    for each in (each for each in plan.assignments if each.use == "added"):
        first = next(column for column in plan.assignments if column.key == each.role)
        scale = each.unit.factor / first.unit.factor
        values[each.role] = values[each.role] + scale * values.pop(each.key)
    if "fill_time" in values and "volume" in values:  # nobody times an empty tank
        values["fill_time"][(values["volume"] == 0) & np.isnan(values["fill_time"])] = 0

    is_reading = np.ones(len(cells.lines), dtype=bool)
    for index in range(len(cells.lines))[-_TOTALS_WITHIN:]:
        if _sums_up(cells, values, index, plan.essential):
            findings.append(flag("totals-row", dialect.source, int(cells.lines[index])))
            is_reading[index] = False
    needed = [*plan.essential, *(role for role in OF_THE_CURVE if role in values)]
    usable = is_reading & ~_lacking(values, needed, len(is_reading))
    findings += _unreadable(cells, values, plan, is_reading, usable, dialect.source)
    if not usable.all():
        values = {key: each[usable] for key, each in values.items()}
    return Readings(cells.lines[usable], values, mark or "both", findings)


def _table_mark(cells: Cells, plan: Plan, dialect: Dialect, findings: list[Finding]) -> str | None:
    """The decimal mark of the table, or None if its columns disagree."""
    if dialect.decimal_mark:
        return dialect.decimal_mark
    used = [cells.columns[role] for role in plan.columns]
    if marks := frozenset().union(*(each.marks for each in used)) or dialect.marks_nearby:
        return min(marks) if len(marks) == 1 else None
    for numbers in used:
        point, comma = np.abs(numbers.as_point), np.abs(numbers.as_comma)
        # Where semicolons part the columns, 2.900 is as likely to be thousands as 2,900 is not.
        unclear = np.flatnonzero((point > comma) | ((point < comma) & (dialect.separator == ";")))
        if len(unclear):
            both = {
                mark: float(getattr(numbers, f"as_{mark}")[unclear[0]])
                for mark in ("point", "comma")
            }
            cell = f"{min(both.values(), key=abs):.3f}".replace(
                ".", "." if point[unclear[0]] < comma[unclear[0]] else ","
            )
            question = ask(
                "ask.add", dialect.facts_file, *(choice(decimal_mark=mark) for mark in both)
            )
            line = int(cells.lines[unclear[0]])
            findings.append(
                flag(
                    "decimal-mark",
                    dialect.source,
                    line,
                    asking=question,
                    cell=cell,
                    point=both["point"],
                    comma=both["comma"],
                )
            )
            break
    return "point"


def _under(mark: str | None, numbers: Numbers) -> Array:
    if mark:
        return numbers.as_point if mark == "point" else numbers.as_comma
    return np.where(numbers.as_point == numbers.as_comma, numbers.as_point, np.nan)


def _is_written_once(role: str, blank: Mask) -> bool:
    """A reading is so only if it is blank as often as not: a few blanks are gaps."""
    return bool(
        blank.any()
        and not blank[0]
        and (Trait.SETTING in ROLES[role].traits or 2 * blank.sum() >= len(blank))
    )


def _lacking(values: dict[str, Array], roles: list[str], count: int) -> Mask:
    lacking = np.zeros(count, dtype=bool)
    for role in roles:
        lacking |= np.isnan(values[role])
    return lacking


def _sums_up(cells: Cells, values: dict[str, Array], index: int, roles: list[str]) -> bool:
    """Whether the row holds the sums of the rows above, or is labelled as their extremes and is."""
    row = cells.rows.get(int(cells.lines[index]))
    statistics = [np.nansum]
    if row and vocabulary.is_label(row.filled[0], "extremes"):
        statistics += [np.nanmin, np.nanmax]  # type: ignore[list-item]
    columns = [values[role] for role in roles if np.isfinite(values[role][index])]
    if (
        index < 3
        or len(columns := [each for each in columns if np.isfinite(each[:index]).any()]) < 2
    ):
        return False
    return any(
        all(math.isclose(statistic(each[:index]), each[index], rel_tol=1e-3) for each in columns)
        for statistic in statistics
    )


def _unreadable(
    cells: Cells, values: dict[str, Array], plan: Plan, is_reading: Mask, usable: Mask, source: str
) -> Iterator[Finding]:
    def finding(key: str, index: int) -> Finding:
        causes, line = [], int(cells.lines[index])
        for each in plan.assignments:
            if (
                each.role in plan.columns
                and each.use != "checked"
                and np.isnan(values[each.role][index])
            ):
                cell = (
                    as_text(cells.rows[line].cell(each.heading.index)) if line in cells.rows else ""
                )
                shown = cell if len(cell) <= _LONGEST_QUOTE else f"{cell[:_LONGEST_QUOTE]}…"
                name = role_name(each.role)
                causes.append(
                    phrase(f"cell.{'unclear' if cell else 'empty'}", role=name, cell=shown)
                )
        return flag(key, source, line, causes=causes)

    for column in plan.assignments:
        if column.use == "monitored":  # it is often read at only some points, so blanks are no gaps
            is_unclear = np.isnan(values[column.key]) & ~cells.columns[column.key].blank
            if lines := cells.lines[usable & is_unclear].tolist():
                cause = phrase(
                    "cell.no-number", role=role_name(column.role), lines=spell_lines(lines)
                )
                yield flag("missing-value", source, harmless=True, causes=[cause])
    count = len(usable)
    gaps = _lacking(values, [role for role in plan.columns if role not in CONDITIONS], count)
    for key, mask in {
        "unreadable-row": is_reading & ~usable,
        "missing-value": usable & gaps,
        "missing-condition": usable & ~gaps & _lacking(values, list(plan.columns), count),
    }.items():
        indices = np.flatnonzero(mask)
        if len(indices) > MOST_FINDINGS_OF_A_RULE:
            yield for_many(finding(key, int(indices[0])), cells.lines[indices].tolist())
        else:
            yield from (finding(key, index) for index in indices.tolist())
