"""What a reader must know about the fitted curves before trusting them."""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.model import SHORT_RUN
from pumpbench.records.curves import BANDS, Curve
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import PumpTest, values
from pumpbench.records.results import Affinity, Analysis, Results
from pumpbench.records.setting import VISCOUS, Setting
from pumpbench.schema.record import grouped
from pumpbench.wording.phrases import Phrase, phrase, sentences

_FEW_POINTS = 5  # with no more, a slip cannot be told from the curve's shape
_POOR_FIT_PERCENT = 5.0  # several times the scatter of a poor bench
_WIDE_SPEED_RANGE = 1.15  # more than any motor slips
_FAR_FROM_TESTED = 2.1  # ISO 9906 allows half speed, and the motor's slip adds a little
_IMPOSSIBLE_EFFICIENCY = 0.99  # the fit stops efficiency at 1
_NARROW_RANGE = 0.85  # the smallest flow over the largest
_NEAR_THE_TOP = 0.97  # of the highest head: within a gauge's error of it


def remarks_on(analysis: Analysis) -> Iterator[Finding]:
    test, rated = analysis.test.as_member(analysis.test.rated), analysis.rated
    if rated:
        yield from of_points(test, analysis.tested)
        yield from _of_rated_curve(test, analysis.results, rated.sound)
        yield from _of_conversion(analysis, rated)
        yield from _of_shapes(
            analysis.results.affinity, rated.sound, [each.sound for each in analysis.tested]
        )
    elif any(point.purpose == "curve" for point in test.points):
        yield flag("too-few-points", test.tables[0].source)
    elif analysis.results.system and analysis.results.system.source == "fitted":
        yield flag("speed-sweep.alone")
    yield from _of_affinity(
        analysis.results.affinity, (analysis.results.viscosity_m2_s or 0) > VISCOUS
    )


def at_speed(setting: Setting) -> Phrase | None:
    return phrase("at-speed", speed=setting.speed) if setting.pace else None


def of_points(test: PumpTest, tested: list[Curve]) -> Iterator[Finding]:
    points = [
        point
        for point in test.points
        if point.purpose == "curve" and not point.is_excluded_from("head")
    ]
    for setting, own in grouped(points, lambda each: each.setting).items():
        at, source = at_speed(setting), own[0].source
        if setting not in [curve.setting for curve in tested]:
            yield flag("too-few-points.left", source, at=at)
        elif len(own) <= _FEW_POINTS:
            yield flag(
                "few-points", source, harmless=len(own) == _FEW_POINTS, at=at, count=len(own)
            )
        speeds = values(own, "speed_rpm")
        if speeds.max() > _WIDE_SPEED_RANGE * speeds.min():
            yield flag("mixed-speeds", source, low_rpm=speeds.min(), high_rpm=speeds.max())


def _of_rated_curve(test: PumpTest, results: Results, rated: Curve) -> Iterator[Finding]:
    best, findings = results.best_efficiency, results.findings
    if not best and any(
        point.counts_for("power") for point in test.points if point.purpose == "curve"
    ):
        yield flag("no-power.too-few")
    if best and best.efficiency > _IMPOSSIBLE_EFFICIENCY:
        yield flag("poor-fit.efficiency")
    if best and not best.bracketed:
        yield flag("best-not-bracketed")
    is_narrow = rated.flow_m3_s[0] > _NARROW_RANGE * rated.flow_m3_s[-1]
    if is_narrow and rated.head_m[-1] > rated.head_low_m[0]:
        yield flag("narrow-range")
    ends_on_top = rated.head_m[-1] > _NEAR_THE_TOP * max(rated.head_m)
    if ends_on_top and rated.head_low_m[-1] > rated.head_high_m[0]:
        yield flag("rising-curve.throughout")
    elif results.unstable_ranges_m3_s:
        stretches = [
            phrase("rising-curve.stretch", low_m3_s=low * (low > 1e-4 * high), high_m3_s=high)
            for low, high in results.unstable_ranges_m3_s
        ]
        yield flag("rising-curve", stretches=stretches)
    errors = [
        each.mean_relative_error_percent
        for each in results.equations
        if each.quantity != "efficiency" and each.mean_relative_error_percent
    ]
    is_coarse = any(each.rule == "resolution" for each in findings)  # which says why already
    if errors and max(errors) > _POOR_FIT_PERCENT and not is_coarse:
        yield flag("poor-fit", scatter_percent=max(errors))


def _of_conversion(analysis: Analysis, rated: Curve) -> Iterator[Finding]:
    tested = next(curve for curve in analysis.tested if curve.setting == analysis.reference)
    speed = tested.setting.speed
    ratio = tested.setting.conversion_to(rated.setting).speed_ratio
    if not 1 / _FAR_FROM_TESTED < ratio < _FAR_FROM_TESTED:
        yield flag("far-from-rated", rated=rated.setting.speed, tested=speed)
    if own := rated.own_range_m3_s:
        if own[1] - own[0] >= SHORT_RUN * np.ptp(rated.sound.flow_m3_s):
            yield flag("extended", speed=speed, low_m3_s=own[0], high_m3_s=own[1])
        else:
            holds = analysis.results.affinity.verdict == "holds"
            yield flag("short-run", harmless=holds, speed=speed)


def _of_shapes(affinity: Affinity, rated: Curve, tested: list[Curve]) -> Iterator[Finding]:
    """The verdict weighs mean deviations, so curves that cross could pass it."""
    if not (tolerance := affinity.head_tolerance_percent):
        return
    rated = rated.within(*rated.own_range_m3_s) if rated.own_range_m3_s else rated
    # Where the curve is steep, a difference in flow within the tolerance makes a large one in head.
    slack = np.abs(np.gradient(rated.head_m, rated.flow_m3_s) * rated.flow_m3_s) * tolerance / 100
    agreeing = {each.pace for each in affinity.speeds if each.verdict != "deviates"}
    for curve in (curve for curve in tested if curve.setting.pace in agreeing):
        flow, *edges = (
            curve.column(name, rated.setting) for name in ("flow_m3_s", *BANDS["head_m"])
        )
        low, high = (np.interp(rated.flow_m3_s, flow, each, np.nan, np.nan) for each in edges)
        gaps = np.nan_to_num([low - rated.column("head_high_m"), rated.column("head_low_m") - high])
        gap = 100 * (gaps - slack).max() / np.mean(rated.head_m)
        if gap > tolerance:
            yield flag("affinity-shape", speed=curve.setting.speed, gap_percent=gap)


def _of_affinity(affinity: Affinity, is_viscous: bool) -> Iterator[Finding]:
    torque = affinity.friction_torque_n_m
    friction = phrase("friction", torque_n_m=torque) if torque else None
    if affinity.verdict == "deviates":
        limit = affinity.head_tolerance_percent or 0
        head_is_off = any(abs(each.head_deviation_percent or 0) > limit for each in affinity.speeds)
        causes = [friction, phrase("affinity.causes") if head_is_off or not friction else None]
        causes = [phrase("affinity.viscous")] if is_viscous else causes
        details = [
            phrase(
                "affinity.head" if each.power_deviation_percent is None else "affinity.both",
                speed=each.speed,
                head_percent=each.head_deviation_percent,
                power_percent=each.power_deviation_percent,
            )
            for each in affinity.speeds
            if each.verdict == "deviates"
        ]
        yield flag(
            "affinity",
            reference=affinity.reference.speed,
            details=details,
            cause=sentences(*causes),
        )
        return
    if torque:
        yield flag("friction", torque_n_m=torque)
    if affinity.verdict == "undecided":
        yield flag("affinity.undecided")
