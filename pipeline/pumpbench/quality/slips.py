"""The simple slip, if there is one, that would put a stray point back on the curves."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from pumpbench.records.base import Exclusion
from pumpbench.records.points import Point, PumpTest
from pumpbench.records.readings import Table, file_of
from pumpbench.records.roles import SOURCES, spoken
from pumpbench.reduction.measure import Adjustment, Measured, measure

# The factor that would mend a reading, the rule's name, and the question to ask.
SLIPS = [(-1.0, "lost-minus", "is a minus sign missing, or one too many?")] + [
    (10.0**power, "decimal-place", "has the decimal point slipped?")
    for power in (-3, -2, -1, 1, 2, 3)
]
_CLOSE = 0.1  # of the curve's size


@dataclass(frozen=True)
class Slip:
    rule: str
    explanation: str
    spoils: Exclusion


def left_out(part: str, point: Point, table: Table) -> str:
    fits = "the fits" if part == "all" else f"the {part} fit"
    sheet = point.source.rpartition("#")[2] if point.source != file_of(point.source) else None
    line = f'"{sheet}: {point.line}"' if sheet else point.line
    return (
        f"The point is left out of {fits}. Correct it, or add `keep: "
        f"[{line}]` to {table.facts_file}."
    )


def find_slip(test: PumpTest, point: Point, misfit: Callable[[Measured], float]) -> Slip | None:
    """`misfit` gives how far one measured row lies from the curves, as a share of their size."""
    table = test.tables[point.table]
    row = table.only(point.row)
    before = misfit(measure(row))
    candidates = []
    for slip, changes in _candidates(test, point, table):
        after = misfit(measure(row, _replacing(changes)))
        if after < min(0.4 * before, _CLOSE):
            candidates.append((after, slip))
    return min(candidates, key=lambda each: each[0])[1] if candidates else None


def _replacing(changes: dict[str, float]) -> Adjustment:
    return lambda name, values: np.full_like(values, changes[name]) if name in changes else values


def _candidates(
    test: PumpTest, point: Point, table: Table
) -> Iterator[tuple[Slip, dict[str, float]]]:
    readings = {role: column.values[point.row] for role, column in table.columns.items()}
    for role, value in readings.items():
        beside = _neighbours(test, point, role)
        if not value or not beside:
            continue
        unit = table.columns[role].unit
        for factor, rule, question in SLIPS:
            mended = (value - unit.offset) * factor + unit.offset
            # A flow has no neighbours but by the file's order, so only the curves can vouch for it.
            expected = float(np.mean(beside))
            if role in table.sources["flow"] or abs(mended - expected) < 0.5 * abs(
                value - expected
            ):
                around = " and ".join(unit.spell(each) for each in beside)
                text = f"The {spoken(role)} is {unit.spell(value)} beside {around}: {question}"
                yield Slip(rule, text, _spoils(role)), {role: mended}
    gauges = [table.columns[role] for role in table.sources["head"] if role in table.columns]
    if len(gauges) == 2:
        typed = [(each.values[point.row] or 0.0) / each.unit.factor for each in gauges]
        swapped = {
            role: number * column.unit.factor
            for role, column, number in zip(table.sources["head"], gauges, typed[::-1], strict=True)
        }
        text = (
            "The two pressures would fit the other way round: are the gauges swapped in this row?"
        )
        yield Slip("swapped-gauges", text, "head"), swapped


def _neighbours(test: PumpTest, point: Point, role: str) -> list[float]:
    """The readings of the nearest sound rows: by flow at the same speed, or else in the file."""
    table = test.tables[point.table]
    sound = [
        each
        for each in test.points
        if each.table == point.table and not each.excluded and each.row != point.row
    ]
    alike = [each for each in sound if each.nominal_speed_rpm == point.nominal_speed_rpm]
    if alike and role not in table.sources["flow"]:
        nearest = sorted(alike, key=lambda each: abs(each.flow_m3_s - point.flow_m3_s))
    else:
        nearest = sorted(sound, key=lambda each: abs(each.row - point.row))
    found = (
        table.columns[role].values[each.row]
        for each in sorted(nearest[:2], key=lambda each: each.row)
    )
    return [value for value in found if value is not None]


def _spoils(role: str) -> Exclusion:
    if any(role in roles for roles in SOURCES["head"]):
        return "head"
    is_power = role != "speed" and any(role in roles for roles in SOURCES["power"])
    return "power" if is_power else "all"
