"""Whether the bench's instruments are as good as the grade asks, at the guarantee point."""

import math
from collections.abc import Iterator

from pumpbench.records.acceptance import InstrumentCheck
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest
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
        error = sum(each.amount * (1 if each.dimension else point.speed_rpm) for each in terms)
        found["speed"] = {"speed": error} if terms else {}, point.speed_rpm
    if point.shaft_power_w:
        name = "torque" if table.power_role in ("torque", "brake_force") else "power"
        found[name] = (
            {
                role: each
                for role, each in power.items()
                if role not in ("speed", "motor_efficiency")
            },
            point.shaft_power_w,
        )
    return [
        InstrumentCheck(
            quantity=name,
            uncertainty_percent=round(100 * math.hypot(*parts.values()) / abs(size), 3)
            if parts and size
            else None,
            limit_percent=limits[name],
            instrument=max(parts, key=parts.__getitem__, default=None),
        )
        for name, (parts, size) in found.items()
        if name in limits
    ]


def instrument_findings(checks: list[InstrumentCheck], grade: str) -> Iterator[Finding]:
    for each in (each for each in checks if each.passed is False):
        yield flag(
            "instruments",
            grade=grade,
            role=role_name(each.quantity),
            found_percent=each.uncertainty_percent,
            limit_percent=each.limit_percent,
            instrument=role_name(each.instrument or each.quantity),
        )
    if unknown := [role_name(each.quantity) for each in checks if each.passed is None]:
        yield flag("instruments.unknown", grade=grade, roles=unknown)
    elif checks and all(each.passed for each in checks):
        yield flag("instruments.good", grade=grade)
