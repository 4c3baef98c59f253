"""The static-head caveat in numbers: where the pump runs at each speed, beside the naive answer."""

import numpy as np

from pumpbench.analysis.characteristic import Characteristic
from pumpbench.analysis.features import reaches_shut_off
from pumpbench.hydraulics.system import System
from pumpbench.records.base import Finding, known, note, warning
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import Duty, OperatingPoint, SystemResult
from pumpbench.reduction.speeds import fit_system, off_the_system


def main_point(points: list[OperatingPoint]) -> OperatingPoint | None:
    """Where a pump settles: the stable point of largest flow."""
    return max(points, key=lambda point: (point.stable is not False, point.flow_m3_s), default=None)


def naive(duty: Duty, ratio: float, head_factor: float = 1.0) -> Duty:
    """The laws applied to a duty point directly, which is right only without static head."""
    return Duty(
        flow_m3_s=known(duty.flow_m3_s * ratio) or 0.0,
        head_m=known(duty.head_m * ratio**2 * head_factor) or 0.0,
        shaft_power_w=duty.shaft_power_w and known(duty.shaft_power_w * ratio**3 * head_factor),
    )


def remark_on(pump: Characteristic, system: System, points: list[OperatingPoint]) -> str | None:
    """Why there is no operating point, or why those found do not tell the whole story."""
    curve = pump.curve
    surplus = curve.head_m - system.head(curve.flow_m3_s)
    if surplus[-1] > 1e-6 * curve.head_m.max():
        return (
            "The pump would run past the largest flow that was measured, and the "
            "curve is not extended."
        )
    if any(point.stable is False for point in points):
        return (
            "Surge warning: the system meets a rising stretch of the curve. The pump may hunt "
            "between operating points, or fail to open its check valve from rest."
        )
    if points:
        return None
    if curve.head_m.max() < system.static_head_m and (
        reaches_shut_off(curve.flow_m3_s) or curve.head_m.max() * 1.5 < system.static_head_m
    ):
        return "No delivery: the pump cannot lift the static head."
    if curve.flow_m3_s[0] <= 1e-4 * curve.flow_m3_s[-1]:
        return "No delivery: the system needs more head than the pump gives at every flow."
    return "The pump would deliver less than the smallest flow that was measured, or nothing."


def pump_in_system(
    test: PumpTest, pump: Characteristic | None, speeds: list[float]
) -> tuple[PumpTest, SystemResult | None]:
    test, fitted = _fit_sweep(test)
    given = test.facts.system
    system = System.through(given.static_head, given.flow, given.head) if given else fitted
    if not system:
        return test, None
    remarks: list[str] = []
    if pump:
        listed = [*speeds, *(given.speeds if given else []), pump.speed_rpm]
        points, remarks = _at_speeds(
            pump, system, sorted(set(filter(None, listed))) if pump.speed_rpm else []
        )
    else:
        points = _as_measured(test)
    findings = [warning("surge", text) for text in remarks if "Surge" in text]
    return test.with_findings(findings), SystemResult(
        source="given" if given else "fitted",
        static_head_m=known(system.static_head_m) or 0.0,
        resistance_s2_m5=known(system.resistance_s2_m5) or 0.0,
        operating_points=points,
        remarks=remarks,
    )


def _at_speeds(
    pump: Characteristic, system: System, speeds: list[float]
) -> tuple[list[OperatingPoint], list[str]]:
    scaled = [pump.scaled(speed_rpm=speed) for speed in speeds] or [pump]
    found = [each.operating_points(system) for each in scaled]
    # The laws start from the duty at rated speed, or failing that from the nearest there is.
    duties = [duty for points in found if (duty := main_point(points))]
    start = min(
        duties, key=lambda duty: abs((duty.speed_rpm or 0) - (pump.speed_rpm or 0)), default=None
    )
    points, remarks = [], []
    for each, own in zip(scaled, found, strict=True):
        points += [
            point.replace(
                naive=start and naive(start, (each.speed_rpm or 1) / (start.speed_rpm or 1))
            )
            for point in own
        ]
        if remark := remark_on(each, system, own):
            remarks.append(f"At {each.speed_rpm:g} rpm. {remark}" if each.speed_rpm else remark)
    return points, remarks


def _sweep(test: PumpTest) -> list[Point]:
    return [point for point in test.points if point.purpose == "sweep" and point.counts_for("head")]


def _fit_sweep(test: PumpTest) -> tuple[PumpTest, System | None]:
    sweep = _sweep(test)
    head = values(sweep, "head_m")
    found = fit_system(values(sweep, "flow_m3_s"), head) if sweep else None
    if not found:
        return test, None
    system, misfit = found
    off = {
        id(point): miss
        for point, miss, out in zip(sweep, misfit, off_the_system(misfit, head), strict=True)
        if out
    }
    findings: list[Finding] = [
        warning(
            "outlier",
            f"The head is {abs(off[id(point)]):.3g} m off the system curve through the rest of "
            "the sweep, and is left out of that fit. Was the valve moved? Check the readings.",
            point.source,
            point.line,
        )
        for point in sweep
        if id(point) in off
    ]
    wild = _wild_powers(sweep)
    findings += [
        warning(
            "outlier",
            "The power is far from the rest of the sweep, and is left out. "
            "Has a decimal point slipped?",
            point.source,
            point.line,
        )
        for point in sweep
        if id(point) in wild
    ]
    has_static_head = abs(system.static_head_m) > 0.03 * np.max(head)
    cause = (
        "With static head, a change of speed moves the pump along its curve, so these points "
        "depart from the affinity laws because of the system. That says nothing against the pump."
        if has_static_head
        else "With so little static head, the operating point follows the affinity laws."
    )
    message = (
        f"{len(sweep)} points are a speed sweep with the valve fixed, so they trace the system "
        f"and not the pump. Its static head is {system.static_head_m:.3g} m. {cause}"
    )
    points = [point.excluding("head") if id(point) in off else point for point in test.points]
    points = [
        new.excluding("power") if id(old) in wild else new
        for old, new in zip(test.points, points, strict=True)
    ]
    return test.replace(points=points).with_findings(
        [*findings, note("speed-sweep", message, sweep[0].source)]
    ), system


def _wild_powers(sweep: list[Point]) -> set[int]:
    """No pump's power, converted to one speed, strays threefold along a sweep."""
    powered = [point for point in sweep if point.counts_for("power") and not point.kept]
    power = values(powered, "rated_shaft_power_w")
    shares = power / np.median(power) if len(powered) > 2 else np.ones(len(powered))
    return {
        id(point) for point, share in zip(powered, shares, strict=True) if not 1 / 3 < share < 3
    }


def _as_measured(test: PumpTest) -> list[OperatingPoint]:
    """Without a pump curve, the sweep's own points are the operating points."""
    sweep = _sweep(test)
    points = [
        OperatingPoint(
            speed_rpm=point.speed_rpm,
            flow_m3_s=point.flow_m3_s,
            head_m=point.head_m,
            shaft_power_w=point.shaft_power_w if point.counts_for("power") else None,
            efficiency=point.efficiency if point.counts_for("power") else None,
            stable=True,  # the pump was seen to run there
        )
        for point in sorted(sweep, key=lambda point: point.speed_rpm or 0)
        if point.flow_m3_s > 0.01 * np.median(values(sweep, "flow_m3_s"))
    ]
    start = min(
        points,
        key=lambda point: abs((point.speed_rpm or 0) - (test.rated_speed_rpm or 0)),
        default=None,
    )
    return [
        point.replace(naive=naive(start, (point.speed_rpm or 1) / (start.speed_rpm or 1)))
        for point in points
        if start
    ]
