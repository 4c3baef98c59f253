"""The static-head caveat in numbers: where the pump runs at each speed, beside the naive answer."""

import numpy as np

from pumpbench.analysis.features import reaches_shut_off
from pumpbench.analysis.sweep import sweep_of
from pumpbench.duty.characteristic import Characteristic, characteristic_of
from pumpbench.grouping.speeds import delivers
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.hydraulics.system import System
from pumpbench.records.findings import flag
from pumpbench.records.points import PumpTest, values
from pumpbench.records.results import Analysis, Duty, OperatingPoint, SystemResult
from pumpbench.records.setting import Setting, speed_gap
from pumpbench.schema.record import tidy
from pumpbench.wording.phrases import Phrase, phrase, sentences

HIGHEST_SHUT_OFF = 1.5  # over the highest head measured, in a test that stops short of shut-off


def main_point(points: list[OperatingPoint]) -> OperatingPoint | None:
    """Where a pump settles: the stable point of largest flow."""
    return max(points, key=lambda point: (point.stable is not False, point.flow_m3_s), default=None)


def similar_ratio(pump: Characteristic, flow: float, head: float) -> float | None:
    """n₂/n₁ = Q₂/Q*, where the parabola H = H₂(Q/Q₂)² meets the known curve at Q* [Tomsk]."""
    similar = main_point(pump.operating_points(System(0.0, head / flow**2)))
    return flow / similar.flow_m3_s if similar else None


def naive(duty: Duty, conversion: Conversion) -> Duty:
    """The laws applied to a duty directly, which is right only without static head [Tomsk]."""
    return Duty(
        flow_m3_s=tidy(conversion.flow(duty.flow_m3_s)),
        head_m=tidy(conversion.head(duty.head_m)),
        shaft_power_w=duty.shaft_power_w and tidy(conversion.power(duty.shaft_power_w)),
    )


def surges(points: list[OperatingPoint]) -> bool:
    return any(point.stable is False for point in points)


def remark_on(pump: Characteristic, system: System, points: list[OperatingPoint]) -> Phrase | None:
    """Why there is no operating point, or why those found do not tell the whole story."""
    curve = pump.curve
    surplus, highest = curve.head_m - system.head(curve.flow_m3_s), curve.head_m.max()
    if surplus[-1] > 1e-6 * highest:
        return phrase("meeting.beyond")
    if points:
        return phrase("meeting.surge") if surges(points) else None
    shut_off = highest if reaches_shut_off(curve.flow_m3_s) else highest * HIGHEST_SHUT_OFF
    if shut_off < system.static_head_m:
        return phrase("meeting.static-head")
    if curve.flow_m3_s[0] <= 1e-4 * curve.flow_m3_s[-1]:
        return phrase("meeting.nowhere")
    return phrase("meeting.below")


def with_system(analysis: Analysis) -> Analysis:
    """With the operating points in the system that is given, or else in the one of its sweep."""
    test, results, result = analysis.test, analysis.results, analysis.results.system
    if given := test.facts.system:
        system = System.through(given.static_head, given.flow, given.head)
        result = SystemResult(
            source="given",
            static_head_m=tidy(system.static_head_m),
            resistance_s2_m5=tidy(system.resistance_s2_m5),
        )
    if not result:
        return analysis
    if not analysis.rated:
        return analysis.with_results(system=result.replace(operating_points=_as_measured(test)))
    pumps = [characteristic_of(results, analysis.curves)]
    if rated_speed := pumps[0].speed_rpm:
        speeds = {*results.speeds_rpm, *(given.speeds if given else []), rated_speed}
        pumps = [pumps[0].scaled(speed_rpm=speed) for speed in sorted(filter(None, speeds))]
    return _at_speeds(analysis, result, pumps)


def _at_speeds(analysis: Analysis, result: SystemResult, pumps: list[Characteristic]) -> Analysis:
    duties: list[OperatingPoint] = []
    points, remarks, findings = [], [], []
    for pump in pumps:
        own = pump.operating_points(result.curve)
        points += own
        duties += filter(None, [main_point(own)])
        if remark := remark_on(pump, result.curve, own):
            at = phrase("meeting.at", speed_rpm=pump.speed_rpm) if pump.speed_rpm else None
            remarks.append(sentences(at, remark))
            if surges(own):
                findings.append(flag("surge", remark=sentences(at, phrase("meeting.surge"))))
    points = _beside_the_laws(points, duties, analysis.test.rated)
    result = result.replace(operating_points=points, remarks=remarks)
    return analysis.with_results(system=result).with_findings(findings)


def _beside_the_laws(
    points: list[OperatingPoint], duties: list[OperatingPoint], rated: Setting
) -> list[OperatingPoint]:
    """The laws start from the duty at rated speed, or failing that from the nearest there is."""
    if not duties:
        return points
    start = min(duties, key=lambda duty: speed_gap(duty.speed_rpm, rated.speed_rpm))
    return [
        point.replace(naive=naive(start, Conversion.between(start.speed_rpm, point.speed_rpm)))
        for point in points
    ]


def _as_measured(test: PumpTest) -> list[OperatingPoint]:
    """Without a pump curve, the sweep's own points are the operating points."""
    if not (sweep := sweep_of(test)):
        return []
    running = np.flatnonzero(delivers(values(sweep, "flow_m3_s")))
    order = running[np.argsort(values(sweep, "pace")[running], kind="stable")]
    points = [
        OperatingPoint(
            speed_rpm=point.speed_rpm,
            flow_m3_s=point.flow_m3_s,
            head_m=point.head_m,
            shaft_power_w=point.shaft_power_w if point.counts_for("power") else None,
            efficiency=point.efficiency if point.counts_for("power") else None,
            stable=True,  # the pump was seen to run there
        )
        for point in (sweep[index] for index in order)
    ]
    return _beside_the_laws(points, points, test.rated)
