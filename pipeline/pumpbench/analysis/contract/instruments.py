"""How well the guarantee point was measured, and whether that will do for the grade [ISO9906]."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from pumpbench.analysis.contract.conditions import NEAR_FLOW
from pumpbench.records.acceptance import Check, InstrumentCheck
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import QUANTITIES, RANDOM, Point, PumpTest, values
from pumpbench.records.results import CavitationSeries
from pumpbench.reduction.bench import MOTOR_INPUTS
from pumpbench.reduction.corrections import uncorrected
from pumpbench.schema.facts import Guarantee
from pumpbench.schema.record import grouped, tidy
from pumpbench.wording.phrases import role_name

Limits = dict[str, float]  # in ± per cent, by quantity


def point_for(points: list[Point], flow: float, head: float) -> Point:
    """The nearest to a duty. A setting near it that was read several times comes first."""
    sets = grouped(
        points, lambda point: point.first_of_repeats and (point.table, point.first_of_repeats)
    )
    near = []
    for first, own in sets.items():
        if first and abs(values(own, "rated_flow_m3_s").mean() - flow) <= NEAR_FLOW * flow:
            near.append(own)
    # Such sets may overlap in flow, so the head tells them apart.
    points = min(
        near, key=lambda own: abs(values(own, "rated_head_m").mean() - head), default=points
    )
    return min(points, key=lambda point: abs((point.rated_flow_m3_s or 0) - flow))


def with_uncertainty(check: Check, point: Point) -> Check:
    """The same share of its value as at that point. It moves no limit."""
    quantity = check.quantity.rpartition("_")[2]
    limit = point.uncertainty(quantity) if quantity in QUANTITIES else None
    if check.value is None or limit is None or not (size := getattr(point, QUANTITIES[quantity])):
        return check
    return check.replace(uncertainty=tidy(abs(limit * check.value / size)))


@dataclass(frozen=True)
class _Measured:
    parts: dict[str, float]  # of its uncertainty, by instrument
    size: float
    is_whole: bool = True  # or else an instrument has no limit, and it is worse than it seems

    @classmethod
    def at(cls, point: Point, quantity: str, size: float) -> Self:
        parts = (point.budget | point.part_budget).get(quantity, {})
        return cls(parts, size, quantity not in point.part_budget)

    def without(self, *names: str) -> Self:
        return replace(
            self, parts={name: part for name, part in self.parts.items() if name not in names}
        )

    def held(self, name: str, limit: float) -> InstrumentCheck:
        percent = round(
            100 * math.hypot(*self.parts.values()) / abs(self.size or math.inf), 3
        )  # [GUM]
        is_known = self.parts and self.size and (self.is_whole or percent > limit)
        return InstrumentCheck(
            quantity=name,
            uncertainty_percent=percent if is_known else None,
            limit_percent=limit,
            instrument=max(self.parts, key=self.parts.__getitem__, default=None),
        )


def instrument_checks(
    test: PumpTest, point: Point, series: CavitationSeries | None, limits: Limits
) -> list[InstrumentCheck]:
    """Of the instruments alone. What the bench does not measure is left out."""
    table, found = test.tables[point.table], _measured(test, point)
    if not table.facts.accuracy:
        return []
    if series and series.npsh3_m and series.knee is not None:
        found["npsh"] = _Measured.at(test.points[series.knee], "npsh", series.npsh3_m)
    return [
        found[name].without(RANDOM).held(name, limits[name]) for name in found if name in limits
    ]


def overall_checks(
    test: PumpTest, point: Point, guarantee: Guarantee, limits: Limits
) -> list[InstrumentCheck]:
    """With the scatter of repeated readings, for what is guaranteed."""
    table, found = test.tables[point.table], _measured(test, point)
    if not table.facts.accuracy:
        return []
    unwanted = {"speed", *(() if guarantee.shaft_power else ("torque", "power"))}
    if guarantee.efficiency and point.efficiency:
        found["efficiency"] = _Measured.at(point, "efficiency", point.efficiency)
        if table.power_role in MOTOR_INPUTS and "efficiency_by_motor" in limits:
            limits = limits | {"efficiency": limits["efficiency_by_motor"]}
    return [
        found[name].held(name, limits[name])
        for name in found
        if name in limits and name not in unwanted
    ]


def _measured(test: PumpTest, point: Point) -> dict[str, _Measured]:
    table = test.tables[point.table]
    found = {
        "flow": _Measured.at(point, "flow", point.flow_m3_s),
        "head": _Measured.at(point, "head", point.head_m),
    }
    if point.speed_rpm:
        error = table.facts.limit_of("speed", point.speed_rpm)
        found["speed"] = _Measured({} if error is None else {"speed": error}, point.speed_rpm)
    if point.shaft_power_w:
        name = "torque" if table.power_role in ("torque", "brake_force") else "power"
        power = _Measured.at(point, "power", point.shaft_power_w)
        found[name] = power.without("speed", "motor_efficiency")
    return found


def instrument_findings(
    checks: list[InstrumentCheck], overall: list[InstrumentCheck], grade: str
) -> Iterator[Finding]:
    """The overall limit is spoken of only where the instruments do not explain its breach."""
    by_outcome = grouped(checks, lambda check: check.passed)
    beyond = [check for check in overall if check.passed is False]
    case = "instruments" if False in by_outcome else "instruments.overall"
    for check in by_outcome.get(False, beyond):
        yield flag(
            case,
            grade=grade,
            role=role_name(check.quantity),
            found_percent=check.uncertainty_percent,
            limit_percent=check.limit_percent,
            instrument=role_name(check.instrument or check.quantity),
        )
    if unknown := [role_name(check.quantity) for check in by_outcome.get(None, [])]:
        yield flag("instruments.unknown", grade=grade, roles=unknown)
    elif list(by_outcome) == [True] and not beyond:
        yield flag("instruments.good", grade=grade)


def of_fluctuation(near: list[Point], limits: Limits, grade: str) -> Iterator[Finding]:
    """`near` are the points that the verdict rests on. Only a logger's have an amplitude."""
    for name, limit in limits.items():
        swings = [point.swings.get(name, 0.0) for point in near]
        if 100 * max(swings) > limit:
            place, role = near[np.argmax(swings)].place, role_name(name)
            yield flag(
                "fluctuation",
                *place,
                role=role,
                share=max(swings),
                limit_percent=limit,
                grade=grade,
            )


def of_tables(test: PumpTest, point: Point) -> Iterator[Finding]:
    """A reading at the guarantee must lie within its instrument's calibration."""
    for role, rows in uncorrected(test.tables[point.table]).items():
        if rows[point.row]:
            yield flag("calibration.beyond", *point.place, role=role_name(role))
