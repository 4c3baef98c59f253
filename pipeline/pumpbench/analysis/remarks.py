"""What a reader must know about the fitted curves before trusting them."""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.features import column
from pumpbench.records.base import Finding, note, warning
from pumpbench.records.points import PumpTest, values
from pumpbench.records.results import Affinity, Curve, Results

_FEW_POINTS = 5
_POOR_FIT_PERCENT = 5.0
_WIDE_SPEED_RANGE = 1.15
_FAR_FROM_TESTED = 2.1


def remarks_on(test: PumpTest, results: Results, curves: list[Curve]) -> Iterator[Finding]:
    if curves:
        yield from _of_points(test, curves)
        yield from _of_rated_curve(test, results, curves[0])
        yield from _of_conversion(results, curves)
        yield from _of_affinity(results.affinity)
        yield from _of_shapes(results.affinity, curves)
    elif any(point.purpose == "curve" for point in test.points):
        yield warning(
            "too-few-points",
            "A curve needs sound points at three different flows at least, so none is fitted. "
            "Take more points, or for a cavitation test add `kind: cavitation`.",
            test.tables[0].source,
        )


def _of_points(test: PumpTest, curves: list[Curve]) -> Iterator[Finding]:
    points = [
        point for point in test.points if point.purpose == "curve" and point.counts_for("head")
    ]
    fitted = {curve.speed_rpm for curve in curves[1:]}
    for speed in dict.fromkeys(point.nominal_speed_rpm for point in points):
        own = [point for point in points if point.nominal_speed_rpm == speed]
        at, source = f" at {speed:g} rpm" if speed else "", own[0].source
        if speed not in fitted:
            yield warning(
                "too-few-points",
                f"Too few sound points are left{at} for a curve. Take more.",
                source,
            )
        elif len(own) <= _FEW_POINTS:
            finding = warning if len(own) < _FEW_POINTS else note
            yield finding(
                "few-points",
                f"The curve{at} rests on only {len(own)} points, so a slip in one could pass "
                "unseen. Take more.",
                source,
            )
        if speed and (tested := values(own, "speed_rpm")).max() > _WIDE_SPEED_RANGE * tested.min():
            yield warning(
                "mixed-speeds",
                f"The points run from {tested.min():g} to {tested.max():g} rpm, with too few at "
                "any one speed for a curve. They are fitted as one, which "
                "assumes the affinity laws.",
                source,
            )


def _of_rated_curve(test: PumpTest, results: Results, rated: Curve) -> Iterator[Finding]:
    best = results.best_efficiency
    if not best and any(
        point.counts_for("power") for point in test.points if point.purpose == "curve"
    ):
        yield warning(
            "no-power",
            "Too few points have a sound power for power and efficiency curves. Take more.",
        )
    if best and best.efficiency > 0.99:
        yield warning(
            "poor-fit",
            "The fitted efficiency reaches 100 %, so a reading must be wrong. "
            "Check the points in the figure.",
        )
    if best and not best.bracketed:
        yield note(
            "best-not-bracketed",
            "The best efficiency point is not bracketed: efficiency is highest at the end of the "
            "measured range, so the true peak may lie beyond it. "
            "Test further if the bench allows.",
        )
    is_narrow = rated.flow_m3_s[0] > 0.85 * rated.flow_m3_s[-1]
    if is_narrow and rated.head_m[-1] > rated.head_low_m[0]:
        yield warning(
            "narrow-range",
            "The flows lie so close together that the curve's slope cannot be told from scatter. "
            "Take points at other valve settings.",
        )
    if rated.head_low_m[-1] > rated.head_high_m[0] and rated.head_m[-1] > 0.97 * max(rated.head_m):
        yield warning(
            "rising-curve",
            "The head rises with flow over the whole range, which a pump's does only near "
            "shut-off. Check the units and signs of the pressures, and the pipe bores.",
        )
    elif results.unstable_ranges_m3_s:
        stretches = " and ".join(
            f"from {round(low, 7) * 3600:.4g} to {high * 3600:.4g} m³/h"
            for low, high in results.unstable_ranges_m3_s
        )
        yield note(
            "rising-curve",
            f"Head rises with flow {stretches} at rated speed. Running there risks surge.",
        )
    errors = [
        each.mean_relative_error_percent or 0
        for each in results.equations
        if each.quantity != "efficiency"
    ]
    if max(errors) > _POOR_FIT_PERCENT:
        yield warning(
            "poor-fit",
            f"The points scatter by {max(errors):.0f} % about a curve. "
            "Are several pumps or speeds mixed, or were the readings unsteady?",
        )


def _of_conversion(results: Results, curves: list[Curve]) -> Iterator[Finding]:
    rated, reference = results.rated_speed_rpm, results.affinity.reference_speed_rpm
    if not rated or not reference:
        return
    if not 1 / _FAR_FROM_TESTED < rated / reference < _FAR_FROM_TESTED:
        yield warning(
            "far-from-rated",
            f"The rated speed, {rated:g} rpm, is far from the nearest tested, {reference:g} rpm. "
            "Check both, since the rated curve rests wholly on the affinity laws.",
        )
    tested = next(curve for curve in curves[1:] if curve.speed_rpm == reference)
    if np.ptp(curves[0].flow_m3_s) / rated > 1.01 * np.ptp(tested.flow_m3_s) / reference:
        finding = note if results.affinity.verdict == "holds" else warning
        yield finding(
            "short-run",
            f"The points at {reference:g} rpm cover only part of the range. "
            "Beyond them the rated curve takes its shape from the other speeds. "
            "To be sure of it, test the whole range at this speed.",
        )


def _of_shapes(affinity: Affinity, curves: list[Curve]) -> Iterator[Finding]:
    """The verdict weighs mean deviations, so curves that cross could pass it."""
    rated = curves[0]
    tolerance = affinity.head_tolerance_percent or 0.0
    # Where the curve is steep, a difference in flow within the tolerance makes a large one in head.
    slack = np.abs(np.gradient(rated.head_m, rated.flow_m3_s) * rated.flow_m3_s) * tolerance / 100
    agreeing = {each.speed_rpm for each in affinity.speeds if each.verdict != "deviates"}
    for curve in (curve for curve in curves[1:] if curve.speed_rpm in agreeing):
        ratio = (rated.speed_rpm or 1) / (curve.speed_rpm or 1)
        low, high = (
            np.interp(
                rated.flow_m3_s,
                column(curve, "flow_m3_s") * ratio,
                column(curve, name) * ratio**2,
                left=np.nan,
                right=np.nan,
            )
            for name in ("head_low_m", "head_high_m")
        )
        gaps = np.nan_to_num(
            [low - column(rated, "head_high_m"), column(rated, "head_low_m") - high]
        )
        gap = 100 * (gaps - slack).max() / np.mean(rated.head_m)
        if gap > tolerance:
            yield warning(
                "affinity-shape",
                f"At {curve.speed_rpm:g} rpm the head follows the affinity laws only on average: "
                f"in places it is at least {gap:.0f} % off. Look for cavitation, air, or a flow "
                "meter's zero.",
            )


def _of_affinity(affinity: Affinity) -> Iterator[Finding]:
    if affinity.verdict == "deviates":
        details = "; ".join(
            f"at {each.speed_rpm:g} rpm head by {each.head_deviation_percent or 0:+.1f} %"
            + (
                f" and power by {each.power_deviation_percent:+.1f} %"
                if each.power_deviation_percent is not None
                else ""
            )
            for each in affinity.speeds
            if each.verdict == "deviates"
        ).replace("-", "−")
        yield warning(
            "affinity",
            f"Compared with {affinity.reference_speed_rpm:g} rpm at equal Q/n, the speeds depart "
            f"from the affinity laws: {details}. Static head cannot cause this. Look for "
            "cavitation or air, friction in seals and bearings, a gauge's zero, or a wrong speed.",
        )
    elif affinity.verdict == "undecided":
        yield note(
            "affinity",
            "The data cannot tell whether the affinity laws hold within the tolerance. "
            "More points over the same range of Q/n would settle it.",
        )
