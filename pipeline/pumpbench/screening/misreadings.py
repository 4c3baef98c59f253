"""The simple slip, if there is one, that would put a stray point back on the curves."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from heapq import nsmallest

import numpy as np

from pumpbench.records.points import Point, PumpTest
from pumpbench.records.readings import Table
from pumpbench.reduction.bench import Adjustment, Measured
from pumpbench.reduction.measure import measure
from pumpbench.schema.record import Exclusion, known
from pumpbench.schema.roles import OF_THE_CURVE, SOURCES
from pumpbench.wording.phrases import Phrase, phrase, role_name

# The factor that would mend a reading, and the rule's name.
SLIPS = [(-1.0, "lost-minus")] + [(10.0**power, "decimal-place") for power in (-3, -2, -1, 1, 2, 3)]
MOST_SOUGHT = 20  # in one test: more strays than this have one cause, which is no slip of the pen
_CLOSE = 0.06  # of the curve's size: a mended point farther off than this is still an outlier
_AS_GOOD = 0.005  # likewise: two slips that mend it so nearly alike cannot be told apart
_LEFT_OVER = 0.4  # of the misfit: a slip that leaves more is not what explains it


@dataclass(frozen=True)
class Slip:
    rule: str
    explanation: Phrase
    spoils: Exclusion


def find_slip(test: PumpTest, point: Point, misfit: Callable[[Point], float]) -> Slip | None:
    """`misfit` gives how far a point lies from the curves, as a share of their size."""
    table = test.tables[point.table]
    row = table.only(point.row)
    before = misfit(point)
    candidates = []
    for slip, changes in _candidates(test, point, table):
        after = misfit(_remeasured(point, measure(row, _replacing(changes))))
        if after < min(_LEFT_OVER * before, _CLOSE):
            candidates.append((after, slip))
    candidates.sort(key=lambda each: each[0])
    alike = {slip.spoils for after, slip in candidates if after < candidates[0][0] + _AS_GOOD}
    return candidates[0][1] if len(alike) == 1 else None


def _remeasured(point: Point, row: Measured) -> Point:
    return point.replace(
        speed_rpm=known(row.speed_rpm[0]),
        flow_m3_s=row.flow[0],
        head_m=row.head[0],
        shaft_power_w=known(row.power[0]),
        liquid=point.liquid.replace(density_kg_m3=row.density[0]),
    )


def _replacing(changes: dict[str, float]) -> Adjustment:
    return lambda name, values: np.full_like(values, changes[name]) if name in changes else values


def _candidates(
    test: PumpTest, point: Point, table: Table
) -> Iterator[tuple[Slip, dict[str, float]]]:
    readings = {role: column.values[point.row] for role, column in table.columns.items()}
    by_flow, in_the_file = _neighbours(test, point)
    for role, value in readings.items():
        rows = in_the_file if role in table.sources["flow"] else by_flow or in_the_file
        beside = [each for row in rows if (each := table.reading(role, row)) is not None]
        if not value or not beside or role in OF_THE_CURVE:
            continue
        unit = table.columns[role].unit
        for factor, rule in SLIPS:
            mended = (value - unit.offset) * factor + unit.offset
            # A flow has no neighbours but by the file's order, so only the curves can vouch for it.
            expected = float(np.mean(beside))
            if role in table.sources["flow"] or abs(mended - expected) < 0.5 * abs(
                value - expected
            ):
                explanation = phrase(
                    rule,
                    role=role_name(role),
                    reading=unit.quote(value),
                    beside=map(unit.quote, beside),
                )
                yield Slip(rule, explanation, _spoils(role)), {role: mended}
    gauges = [table.columns[role] for role in table.sources["head"] if role in table.columns]
    if len(gauges) == 2:
        typed = [np.array(each.values[point.row], float) / each.unit.factor for each in gauges]
        swapped = {
            role: number * column.unit.factor
            for role, column, number in zip(table.sources["head"], gauges, typed[::-1], strict=True)
        }
        yield Slip("swapped-gauges", phrase("swapped-gauges.row"), "head"), swapped


def _neighbours(test: PumpTest, point: Point) -> tuple[list[int], list[int]]:
    """The two nearest sound rows: by flow on its curve, and in the file."""
    sound = [
        each
        for each in test.points_at(point.setting, point.purpose)
        if each.table == point.table and not each.excluded and each.row != point.row
    ]
    by_flow = nsmallest(2, sound, key=lambda each: abs(each.flow_m3_s - point.flow_m3_s))
    rows = (each.row for each in test.points if each.table == point.table and not each.excluded)
    in_the_file = nsmallest(2, set(rows) - {point.row}, key=lambda row: (abs(row - point.row), row))
    return sorted(each.row for each in by_flow), sorted(in_the_file)


def _spoils(role: str) -> Exclusion:
    if any(role in roles for roles in SOURCES["head"]):
        return "head"
    is_power = role != "speed" and any(role in roles for roles in SOURCES["power"])
    return "power" if is_power else "all"
