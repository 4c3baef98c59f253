"""What a reader must know about the fitted curves before trusting them."""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.features import crossings
from pumpbench.analysis.fitting import runs_in_use
from pumpbench.analysis.model import RATED, SHORT_RUN, PumpModel
from pumpbench.records.curves import Curve
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import PARTS, Point, PumpTest, values
from pumpbench.records.results import Affinity, Analysis, Results
from pumpbench.records.setting import Setting, is_viscous, nearest
from pumpbench.schema.record import grouped
from pumpbench.wording.phrases import Phrase, phrase, role_name, sentences

_FEW_POINTS = 5  # with no more, a misreading cannot be told from the curve's shape
_POOR_FIT_PERCENT = 5.0  # several times the scatter of a poor bench
_WIDE_SPEED_RANGE = 1.15  # more than any motor slips
_FAR_FROM_TESTED = 2.1  # [ISO9906] allows half speed, and the motor's slip adds a little
_IMPOSSIBLE_EFFICIENCY = 0.99  # the fit stops efficiency at 1
_NARROW_RANGE = 0.85  # the smallest flow over the largest
_MOVED = 0.05  # of a flow: the tightest tolerance that [ISO9906] puts on one
_STRAY_DOUBT = 0.03  # of the curve's size: the usual tolerance of the affinity laws
_JUDGES_BEYOND = 0.25  # of its range: how far past its ends a curve can still judge a point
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
        if setting.pace and speeds.max() > _WIDE_SPEED_RANGE * speeds.min():
            yield flag("mixed-speeds", source, low_rpm=speeds.min(), high_rpm=speeds.max())


def of_strays(test: PumpTest, model: PumpModel | None) -> Iterator[Finding]:
    """Points at a speed with no curve of its own are not fitted, only held against the nearest."""
    for point in test.points:
        if model and point.purpose == "stray" and point.excluded != "all":
            misfit, speed = _misfit(model, point), point.setting.speed
            if misfit > _STRAY_DOUBT:
                yield flag("stray-speed.off", *point.place, speed=speed, share=misfit)
            else:
                yield flag("stray-speed", *point.place, speed=speed)


def _misfit(model: PumpModel, point: Point) -> float:
    """How far its head or its power lies from their curves, as a share of their size."""
    run, flow, shares = model.runs[nearest(model.runs, point.pace)], point.rated_flow_m3_s, [0.0]
    for part, channel in model.channels.items():
        span, reach = channel.span(run), _JUDGES_BEYOND * channel.width(run)
        if span and flow is not None and point.counts_for(part):
            curve = channel.fit.predict(np.array([flow]), run)[0][0]
            is_judged = span[0] - reach <= flow <= span[1] + reach
            shares.append(
                is_judged * abs(getattr(point, RATED[part]) - curve) / channel.fit.basis.size
            )
    return float(max(shares))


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
    causes = (own.rule == "resolution" or own.rule_row.doubts_curves for own in results.findings)
    if not any(causes):
        yield from _of_scatter(test, results)


def _of_scatter(test: PumpTest, results: Results) -> Iterator[Finding]:
    """Where only one of head and power scatters, its own instrument is to blame."""
    poor: dict[str, float] = {}
    for equation in results.equations:
        part, scatter = PARTS[equation.quantity], equation.mean_relative_error_percent or 0
        if part != "efficiency" and scatter > max(_POOR_FIT_PERCENT, poor.get(part, 0)):
            poor[part] = scatter
    if len(poor) > 1:
        yield flag("poor-fit.both", head_percent=poor["head"], power_percent=poor["power"])
    elif poor:
        [(part, scatter)] = poor.items()
        table = next(table for table in test.tables if part in table.sources)
        is_alone = bool(results.best_efficiency)  # the other was measured, and is smooth
        gauges = [role for role in table.sources[part] if role in table.columns and role != "speed"]
        role = role_name(gauges[0] if len(gauges) == 1 else part)
        yield flag(
            "poor-fit.one" if is_alone else "poor-fit.head", role=role, scatter_percent=scatter
        )


def of_run_out(analysis: Analysis, share: float) -> Iterator[Finding]:
    """Where the points of a breakdown are efficient enough to stretch the working range."""
    best, working = analysis.results.best_efficiency, analysis.results.working_range_m3_s
    if not (analysis.rated and analysis.reference and best and working):
        return
    points = analysis.test.points_at(analysis.reference)
    broken = [point for point in points if point.regime and point.efficiency]
    broken.sort(key=lambda point: -point.head_m)
    sound, least = analysis.rated.sound, share * best.efficiency
    flow = np.append(sound.flow_m3_s[-1], values(broken, "rated_flow_m3_s"))
    efficiency = np.append(sound.column("efficiency")[-1], values(broken, "efficiency"))
    edges = [at for at, _ in crossings(flow, efficiency - least)] if broken else []
    end = max([*edges, *flow[efficiency >= least]], default=0)
    if broken and end > (1 + _MOVED) * working[1]:
        yield flag("run-out.decides", *broken[0].place, end_m3_s=working[1], other_m3_s=end)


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
