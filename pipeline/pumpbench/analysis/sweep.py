"""A speed sweep: with the valve fixed, its points trace the system and not the pump."""

import math
from itertools import compress

import numpy as np

from pumpbench.analysis.least_squares import coefficient, least_squares
from pumpbench.grouping.speeds import delivers, fit_system, off_the_system
from pumpbench.hydraulics.constants import Array
from pumpbench.records.findings import flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import SystemResult
from pumpbench.schema.record import tidy
from pumpbench.wording.phrases import phrase

_LEAST_STATIC_HEAD = 0.03  # of the top head: less moves no point past the laws' tolerance
_SAME_HEAD, _COARSEST_METER = 0.03, 0.2  # a venturi low in its range moves in such steps
_EXPONENTS = (2.0, 1.9, 1.8)  # of the flow in a pipe's loss, from fully rough to smooth
_WILD_POWER = 3  # no pump's power, converted to one speed, strays threefold along a sweep


def sweep_of(test: PumpTest) -> list[Point]:
    return [point for point in test.points if point.purpose == "sweep" and point.counts_for("head")]


def analyse_sweep(test: PumpTest) -> tuple[PumpTest, SystemResult | None]:
    """The test with the sweep's misreadings excluded, and the system that the sweep traces."""
    sweep = sweep_of(test)
    flow, head = values(sweep, "flow_m3_s"), values(sweep, "head_m")
    if not (sweep and (found := fit_system(flow, head))):
        return test, None
    misfit = found[1]
    is_off = off_the_system(misfit, head)
    sound = list(compress(sweep, ~is_off))
    is_off &= [not _flickers(point, sound) for point in sweep]
    is_on = delivers(flow) & ~is_off
    system = _system(flow[is_on], head[is_on])
    findings = []
    for point, miss in compress(zip(sweep, misfit, strict=True), is_off):
        test = test.excluding(point, "head")
        findings.append(flag("outlier.off-system", *point.place, departure_m=abs(miss)))
    for point in _wild_powers(sweep):
        test = test.excluding(point, "power")
        findings.append(flag("outlier.sweep-power", *point.place))
    low, high = system.static_head_interval_m or (None, None)
    has_static_head = abs(system.static_head_m) > _LEAST_STATIC_HEAD * np.max(head)
    note = flag(
        "speed-sweep",
        sweep[0].source,
        count=len(sweep),
        static_head_m=system.static_head_m,
        low_m=low,
        high_m=high,
        effect=phrase("speed-sweep.static" if has_static_head else "speed-sweep.friction"),
    )
    return test.with_findings([*findings, note]), system


def _flickers(point: Point, sound: list[Point]) -> bool:
    """Whether it repeats a sound point, but for a coarse meter's last digit."""
    return any(
        other.setting == point.setting
        and math.isclose(other.head_m, point.head_m, rel_tol=_SAME_HEAD)
        and math.isclose(other.flow_m3_s, point.flow_m3_s, rel_tol=_COARSEST_METER)
        for other in sound
    )


def _system(flow: Array, head: Array) -> SystemResult:
    """Least squares of H = H_st + RQ² [textbook].

    A smooth pipe's loss grows more slowly than Q², which moves H_st. So the interval also holds
    those of the lower exponents, unless the points rule them out.
    """
    designs = [np.vander((flow / flow.max()) ** power, 2, increasing=True) for power in _EXPONENTS]
    line, *others = [least_squares(head, design) for design in designs]
    if line.params[1] <= 0:  # against static head alone, the noise decides the sign
        line, others = least_squares(head, designs[0][:, :1]), []
    best = min((line, *others), key=lambda fit: fit.ssr)
    reach = (best.conf_int()[0, 1] - best.params[0]) ** 2 / best.normalized_cov_params[0, 0]
    possible = [line, *(fit for fit in others if fit.ssr - best.ssr <= reach)]  # within t²s²
    lows, highs = zip(*(coefficient(fit, 0)[1] for fit in possible), strict=True)
    return SystemResult(
        source="fitted",
        static_head_m=tidy(line.params[0]),
        static_head_interval_m=(min(lows), max(highs)),
        resistance_s2_m5=tidy(line.params[1:].sum() / flow.max() ** 2),
    )


def _wild_powers(sweep: list[Point]) -> list[Point]:
    """Friction holds a slow point's torque up, so only what it cannot explain is wild."""
    powered = [point for point in sweep if point.counts_for("power") and not point.kept]
    if len(powered) < 3:
        return []
    power = values(powered, "rated_shaft_power_w")
    torque = values(powered, "shaft_power_w") / values(powered, "pace")
    is_low = power < np.median(power) / _WILD_POWER
    is_high = (power > _WILD_POWER * np.median(power)) & (torque > np.median(torque))
    return list(compress(powered, is_low | is_high))
