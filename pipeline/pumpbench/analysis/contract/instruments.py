"""How well the guarantee point was measured, and whether that will do for the grade [ISO9906]."""

import math
from collections.abc import Iterator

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
_Parts = dict[str, float]  # of an uncertainty, by instrument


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


def instrument_checks(
    test: PumpTest, point: Point, series: CavitationSeries | None, limits: Limits
) -> list[InstrumentCheck]:
    """Of the instruments alone. What the bench does not measure is left out."""
    table, found = test.tables[point.table], _measured(test, point)
    if not table.facts.accuracy:
        return []
    if series and series.npsh3_m and series.knee is not None:
        found["npsh"] = test.points[series.knee].budget.get("npsh", {}), series.npsh3_m
    for parts, _ in found.values():
        parts.pop(RANDOM, None)
    return [_held(name, *found[name], limits[name]) for name in found if name in limits]


def overall_checks(
    test: PumpTest, point: Point, guarantee: Guarantee, limits: Limits
) -> list[InstrumentCheck]:
    """With the scatter of repeated readings, for what is guaranteed."""
    table, found = test.tables[point.table], _measured(test, point)
    if not table.facts.accuracy:
        return []
    unwanted = {"speed", *(() if guarantee.shaft_power else ("torque", "power"))}
    if guarantee.efficiency and point.efficiency:
        found["efficiency"] = point.budget.get("efficiency", {}), point.efficiency
        if table.power_role in MOTOR_INPUTS and "efficiency_by_motor" in limits:
            limits = limits | {"efficiency": limits["efficiency_by_motor"]}
    wanted = [name for name in found if name in limits and name not in unwanted]
    return [_held(name, *found[name], limits[name]) for name in wanted]


def _measured(test: PumpTest, point: Point) -> dict[str, tuple[_Parts, float]]:
    """Each quantity's parts, and its size."""
    table, budget = test.tables[point.table], point.budget
    found = {
        "flow": (dict(budget.get("flow", {})), point.flow_m3_s),
        "head": (dict(budget.get("head", {})), point.head_m),
    }
    if point.speed_rpm:
        terms = table.facts.accuracy.get("speed", [])
        error = sum(term.amount * (1 if term.dimension else point.speed_rpm) for term in terms)
        found["speed"] = {"speed": error} if terms else {}, point.speed_rpm
    if point.shaft_power_w:
        name = "torque" if table.power_role in ("torque", "brake_force") else "power"
        others = ("speed", "motor_efficiency")
        own = {role: part for role, part in budget.get("power", {}).items() if role not in others}
        found[name] = own, point.shaft_power_w
    return found


def _held(name: str, parts: _Parts, size: float, limit: float) -> InstrumentCheck:
    error = math.hypot(*parts.values())  # [GUM]
    return InstrumentCheck(
        quantity=name,
        uncertainty_percent=round(100 * error / abs(size), 3) if parts and size else None,
        limit_percent=limit,
        instrument=max(parts, key=parts.__getitem__, default=None),
    )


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
