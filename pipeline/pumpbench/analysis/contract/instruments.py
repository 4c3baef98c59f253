"""Whether the instruments are as good as the grade asks, at the guarantee point [ISO9906]."""

import math
from collections.abc import Iterator

from pumpbench.records.acceptance import InstrumentCheck
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest
from pumpbench.schema.record import grouped
from pumpbench.wording.phrases import role_name


def instrument_checks(
    test: PumpTest, point: Point, limits: dict[str, float]
) -> list[InstrumentCheck]:
    """`point` is the one nearest to the guarantee. What the bench does not measure is left out."""
    table, power = test.tables[point.table], point.budget.get("power", {})
    if not table.facts.accuracy:
        return []
    found = {
        "flow": (point.budget.get("flow", {}), point.flow_m3_s),
        "head": (point.budget.get("head", {}), point.head_m),
    }
    if point.speed_rpm:
        terms = table.facts.accuracy.get("speed", [])
        error = sum(term.amount * (1 if term.dimension else point.speed_rpm) for term in terms)
        found["speed"] = {"speed": error} if terms else {}, point.speed_rpm
    if point.shaft_power_w:
        name = "torque" if table.power_role in ("torque", "brake_force") else "power"
        others = ("speed", "motor_efficiency")
        own = {role: part for role, part in power.items() if role not in others}
        found[name] = own, point.shaft_power_w
    checks = []
    for name, (parts, size) in found.items():
        if name in limits:
            error = math.hypot(*parts.values())  # [GUM]
            check = InstrumentCheck(
                quantity=name,
                uncertainty_percent=round(100 * error / abs(size), 3) if parts and size else None,
                limit_percent=limits[name],
                instrument=max(parts, key=parts.__getitem__, default=None),
            )
            checks.append(check)
    return checks


def instrument_findings(checks: list[InstrumentCheck], grade: str) -> Iterator[Finding]:
    by_outcome = grouped(checks, lambda check: check.passed)
    for check in by_outcome.get(False, []):
        yield flag(
            "instruments",
            grade=grade,
            role=role_name(check.quantity),
            found_percent=check.uncertainty_percent,
            limit_percent=check.limit_percent,
            instrument=role_name(check.instrument or check.quantity),
        )
    if unknown := [role_name(check.quantity) for check in by_outcome.get(None, [])]:
        yield flag("instruments.unknown", grade=grade, roles=unknown)
    elif list(by_outcome) == [True]:
        yield flag("instruments.good", grade=grade)
