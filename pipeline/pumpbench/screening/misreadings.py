"""The simple misreading, if there is one, that would put a stray point back on the curves."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from heapq import nsmallest

import numpy as np

from pumpbench.records.points import Point, PumpTest
from pumpbench.records.readings import Table
from pumpbench.reduction.bench import Measured
from pumpbench.reduction.measure import measure, replacing
from pumpbench.schema.record import Exclusion, known
from pumpbench.schema.roles import OF_THE_CURVE, SOURCES
from pumpbench.wording.phrases import Phrase, phrase, role_name

# The factor that would mend a reading, and the rule's name.
MENDS = {-1.0: "lost-minus"} | {10.0**power: "decimal-place" for power in (-3, -2, -1, 1, 2, 3)}
MOST_SOUGHT = 20  # in one test: more strays than this have one cause, which is no misreading
_CLOSE = 0.06  # of the curve's size: a mended point farther off than this is still an outlier
_AS_GOOD = 0.005  # likewise: two misreadings that mend it so nearly alike cannot be told apart
_LEFT_OVER = 0.4  # of the misfit: a misreading that leaves more is not what explains it


@dataclass(frozen=True)
class Misreading:
    rule: str
    explanation: Phrase
    spoils: Exclusion


def find_misreading(
    test: PumpTest, point: Point, misfit: Callable[[Point], float]
) -> Misreading | None:
    """`misfit` gives how far a point lies from the curves, as a share of their size."""
    table = test.tables[point.table]
    row = table.only(point.row)
    most = min(_LEFT_OVER * misfit(point), _CLOSE)
    candidates = []
    for misreading, mended in _candidates(test, point, table):
        after = misfit(_remeasured(point, measure(row, replacing(mended))))
        if after < most:
            candidates.append((after, misreading))
    candidates.sort(key=lambda candidate: candidate[0])
    alike = {found.spoils for after, found in candidates if after < candidates[0][0] + _AS_GOOD}
    return candidates[0][1] if len(alike) == 1 else None


def _remeasured(point: Point, row: Measured) -> Point:
    return point.replace(
        speed_rpm=known(row.speed_rpm[0]),
        flow_m3_s=row.flow[0],
        head_m=row.head[0],
        shaft_power_w=known(row.power[0]),
        liquid=point.liquid.replace(density_kg_m3=row.density[0]),
    )


def _candidates(
    test: PumpTest, point: Point, table: Table
) -> Iterator[tuple[Misreading, dict[str, float]]]:
    by_flow, in_the_file = _neighbours(test, point)
    for role, column in table.columns.items():
        value, unit = column.values[point.row], column.unit
        is_flow = role in table.sources["flow"]
        rows = by_flow if by_flow and not is_flow else in_the_file
        beside = [reading for row in rows if (reading := column.values[row]) is not None]
        if not value or not beside or role in OF_THE_CURVE:
            continue
        expected = float(np.mean(beside))
        for factor, rule in MENDS.items():
            mended = (value - unit.offset) * factor + unit.offset
            # A flow has no neighbours but by the file's order, so only the curves can vouch for it.
            if is_flow or abs(mended - expected) < 0.5 * abs(value - expected):
                name, others = role_name(role), map(unit.quote, beside)
                explanation = phrase(rule, role=name, reading=unit.quote(value), beside=others)
                yield Misreading(rule, explanation, _spoils(role)), {role: mended}
    roles = [role for role in table.sources["head"] if role in table.columns]
    if len(roles) == 2:
        swapped = {}
        for role, other in zip(roles, roles[::-1], strict=True):
            gauge = table.columns[other]
            typed = np.array(gauge.values[point.row], float) / gauge.unit.factor
            swapped[role] = float(typed * table.columns[role].unit.factor)
        yield Misreading("swapped-gauges", phrase("swapped-gauges.row"), "head"), swapped


def _neighbours(test: PumpTest, point: Point) -> tuple[list[int], list[int]]:
    """The two nearest sound rows: by flow on its curve, and in the file."""

    def is_sound(other: Point) -> bool:
        return other.table == point.table and other.row != point.row and not other.excluded

    on_its_curve = filter(is_sound, test.points_at(point.setting, point.purpose))
    by_flow = nsmallest(2, on_its_curve, key=lambda other: abs(other.flow_m3_s - point.flow_m3_s))
    rows = [other.row for other in filter(is_sound, test.points)]
    in_the_file = nsmallest(2, rows, key=lambda row: (abs(row - point.row), row))
    return sorted(other.row for other in by_flow), sorted(in_the_file)


def _spoils(role: str) -> Exclusion:
    if any(role in roles for roles in SOURCES["head"]):
        return "head"
    is_power = role != "speed" and any(role in roles for roles in SOURCES["power"])
    return "power" if is_power else "all"
