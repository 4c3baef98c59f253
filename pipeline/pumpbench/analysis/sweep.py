"""A speed sweep: with the valve fixed, its points trace the system and not the pump."""

import numpy as np

from pumpbench.records.base import tidy
from pumpbench.records.findings import note, warning
from pumpbench.records.phrases import phrase
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import SystemResult
from pumpbench.reduction.speeds import fit_system, off_the_system

_LEAST_STATIC_HEAD = 0.03  # of the top head: less moves no point past the laws' tolerance
_WILD_POWER = 3  # no pump's power, converted to one speed, strays threefold along a sweep


def sweep_of(test: PumpTest) -> list[Point]:
    return [point for point in test.points if point.purpose == "sweep" and point.counts_for("head")]


def analyse_sweep(test: PumpTest) -> tuple[PumpTest, SystemResult | None]:
    """The test with the sweep's slips excluded, and the system that the sweep traces."""
    sweep = sweep_of(test)
    head = values(sweep, "head_m")
    found = fit_system(values(sweep, "flow_m3_s"), head) if sweep else None
    if not found:
        return test, None
    system, misfit = found
    findings = []
    for point, miss, is_off in zip(sweep, misfit, off_the_system(misfit, head), strict=True):
        if is_off:
            test = test.excluding(point, "head")
            findings.append(warning("outlier.off-system", *point.place, departure_m=abs(miss)))
    for point in _wild_powers(sweep):
        test = test.excluding(point, "power")
        findings.append(warning("outlier.sweep-power", *point.place))
    has_static_head = abs(system.static_head_m) > _LEAST_STATIC_HEAD * np.max(head)
    findings.append(
        note(
            "speed-sweep",
            sweep[0].source,
            count=len(sweep),
            static_head_m=system.static_head_m,
            effect=phrase("speed-sweep.static" if has_static_head else "speed-sweep.friction"),
        )
    )
    return test.with_findings(findings), SystemResult(
        source="fitted",
        static_head_m=tidy(system.static_head_m),
        resistance_s2_m5=tidy(system.resistance_s2_m5),
    )


def _wild_powers(sweep: list[Point]) -> list[Point]:
    powered = [point for point in sweep if point.counts_for("power") and not point.kept]
    if len(powered) < 3:
        return []
    power = values(powered, "rated_shaft_power_w")
    return [
        point
        for point, share in zip(powered, power / np.median(power), strict=True)
        if not 1 / _WILD_POWER < share < _WILD_POWER
    ]
