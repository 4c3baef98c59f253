"""What a reader must know about the fitted curves before trusting them."""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.exclusions import runs_in_use
from pumpbench.analysis.model import SHORT_RUN
from pumpbench.analysis.viscous_service import is_viscous
from pumpbench.records.curves import Curve
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import PumpTest, values
from pumpbench.records.results import Affinity, Analysis, Results
from pumpbench.records.setting import Setting
from pumpbench.schema.record import grouped
from pumpbench.wording.phrases import Phrase, phrase, sentences

_FEW_POINTS = 5  # with no more, a misreading cannot be told from the curve's shape
_POOR_FIT_PERCENT = 5.0  # several times the scatter of a poor bench
_WIDE_SPEED_RANGE = 1.15  # more than any motor slips
_FAR_FROM_TESTED = 2.1  # [ISO9906] allows half speed, and the motor's slip adds a little
_IMPOSSIBLE_EFFICIENCY = 0.99  # the fit stops efficiency at 1
_NARROW_RANGE = 0.85  # the smallest flow over the largest
_NEAR_THE_TOP = 0.97  # of the highest head: within a gauge's error of it


def remarks_on(analysis: Analysis) -> Iterator[Finding]:
    test, results = analysis.test.as_member(analysis.test.rated), analysis.results
    if rated := analysis.rated:
        yield from of_points(test, analysis.tested)
        yield from _of_rated_curve(test, results, rated.sound)
        yield from _of_conversion(analysis, rated)
        yield from _of_shapes(results.affinity, rated.sound, analysis.tested)
    elif any(point.purpose == "curve" for point in test.points):
        yield flag("too-few-points", test.tables[0].source)
    elif results.system and results.system.source == "fitted":
        yield flag("speed-sweep.alone")
    if results.affinity.verdict == "deviates":
        yield _deviates(results.affinity, is_viscous(results.viscosity_m2_s))
    elif torque := results.affinity.friction_torque_n_m:
        yield flag("friction", torque_n_m=torque)
    if results.affinity.verdict == "undecided":
        yield flag("affinity.undecided")


def at_speed(setting: Setting) -> Phrase | None:
    return phrase("at-speed", speed=setting.speed) if setting.pace else None


def of_points(test: PumpTest, tested: list[Curve]) -> Iterator[Finding]:
    on_curves = [point for point in test.points if point.purpose == "curve"]
    points = [point for point in on_curves if not point.is_excluded_from("head")]
    for setting, own in grouped(points, lambda point: point.setting).items():
        at, source, count = at_speed(setting), own[0].source, len(own)
        if setting not in [curve.setting for curve in tested]:
            yield flag("too-few-points.left", source, at=at)
        elif count <= _FEW_POINTS:
            yield flag("few-points", source, harmless=count == _FEW_POINTS, at=at, count=count)
        speeds = values(own, "speed_rpm")
        if speeds.max() > _WIDE_SPEED_RANGE * speeds.min():
            yield flag("mixed-speeds", source, low_rpm=speeds.min(), high_rpm=speeds.max())


def _of_rated_curve(test: PumpTest, results: Results, rated: Curve) -> Iterator[Finding]:
    best = results.best_efficiency
    if not best and runs_in_use(test, "power"):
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
    fitted = [equation for equation in results.equations if equation.quantity != "efficiency"]
    scatter = max((equation.mean_relative_error_percent or 0 for equation in fitted), default=0)
    is_coarse = any(finding.rule == "resolution" for finding in results.findings)  # which says why
    if scatter > _POOR_FIT_PERCENT and not is_coarse:
        yield flag("poor-fit", scatter_percent=scatter)


def _of_conversion(analysis: Analysis, rated: Curve) -> Iterator[Finding]:
    assert analysis.reference
    speed = analysis.reference.speed
    ratio = analysis.reference.conversion_to(rated.setting).speed_ratio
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
    agreeing = {speed.pace for speed in affinity.speeds if speed.verdict != "deviates"}
    for curve in (curve.sound for curve in tested if curve.setting.pace in agreeing):
        conversion = curve.setting.conversion_to(rated.setting)
        flow = conversion.flow(curve.column("flow_m3_s"))
        _, low, high = conversion.head(curve.banded("head_m"))
        low = np.interp(rated.flow_m3_s, flow, low, np.nan, np.nan)
        high = np.interp(rated.flow_m3_s, flow, high, np.nan, np.nan)
        gaps = np.nan_to_num([low - rated.column("head_high_m"), rated.column("head_low_m") - high])
        gap = 100 * (gaps - slack).max() / np.mean(rated.head_m)
        if gap > tolerance:
            yield flag("affinity-shape", speed=curve.setting.speed, gap_percent=gap)


def _deviates(affinity: Affinity, on_oil: bool) -> Finding:
    details, causes = [], []
    for speed in affinity.speeds:
        if speed.verdict == "deviates":
            head, power = speed.head_deviation_percent, speed.power_deviation_percent
            key = "affinity.head" if power is None else "affinity.both"
            details.append(phrase(key, speed=speed.speed, head_percent=head, power_percent=power))
    if torque := affinity.friction_torque_n_m:
        causes.append(phrase("friction", torque_n_m=torque))
    heads = np.abs(values(affinity.speeds, "head_deviation_percent"))
    if not torque or np.any(heads > (affinity.head_tolerance_percent or 0)):
        causes.append(phrase("affinity.causes"))
    cause = sentences(phrase("affinity.viscous")) if on_oil else sentences(*causes)
    return flag("affinity", reference=affinity.reference.speed, details=details, cause=cause)
