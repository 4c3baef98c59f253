"""Advice while a test is still running: is the last reading sound, and where to take the next."""

from dataclasses import dataclass

import numpy as np

from pumpbench.analysis.contract.conditions import NEAR_FLOW
from pumpbench.analysis.features import best_efficiency, reaches_shut_off
from pumpbench.curves.regression import Basis, Regression, Sample
from pumpbench.grouping.speeds import FEWEST_FLOWS, distinct_flows
from pumpbench.hydraulics.constants import Array
from pumpbench.records.curves import Curve
from pumpbench.records.points import Point, PumpTest, converted, values
from pumpbench.records.results import Analysis
from pumpbench.wording.phrases import Phrase, phrase

_SURPRISING = 2  # standard deviations of the forecast, which is itself cautious past the last point
_LEAST_SURPRISE = 0.04  # of the curve's size: real pumps have kinks nearly so large
_FEWEST, _PLENTY = 7, 15  # with fewer a slip can hide; past plenty, a band hardly narrows
_WIDEST_GAP = 0.2  # of the range of flows: a saddle could lie unseen in a wider one
_NARROW_BAND = 0.015  # of the top head: half the tightest tolerance of ISO 9906


@dataclass(frozen=True)
class Advice:
    text: Phrase
    flow_m3_s: float | None = None  # at the speed of the last point
    is_enough: bool = False


def doubt_about(test: PumpTest, point: Point) -> Phrase | None:
    """Whether the other points would have foretold this one.

    It asks for less evidence than an exclusion does, since reading a gauge again costs seconds.
    """
    for part, name, unit in (("head", "head_m", "m"), ("power", "shaft_power_w", "w")):
        points = [
            each
            for each in test.points
            if each.setting.variant == point.setting.variant
            and each.purpose != "cavitation"
            and each.place != point.place
            and each.counts_for(part)
        ]
        if (
            getattr(point, name) is None
            or distinct_flows(values(points, "rated_flow_m3_s")) < FEWEST_FLOWS
        ):
            continue
        flow, value = (
            converted([*points, point], each, point.setting) for each in ("flow_m3_s", name)
        )
        sample = Sample(flow, value, np.zeros(len(flow), dtype=np.intp), np.ones(len(flow)))
        others = sample[np.arange(len(points))]
        fit = Regression(others, Basis(sample)).fit()
        [expected], [deviation] = fit.predict(flow[-1:], 0)
        scatter = np.sqrt(deviation**2 + np.median(fit.noise_variance))
        miss = value[-1] - expected
        if abs(miss) > max(_SURPRISING * scatter, _LEAST_SURPRISE * np.abs(others.value).max()):
            key = f"outlier.{part}-{'above' if miss > 0 else 'below'}"
            return phrase("advice.doubt", symptom=phrase(key, **{f"departure_{unit}": abs(miss)}))
    return None


def next_point(analysis: Analysis, last: Point) -> Advice:
    """On the curve of the last point: first what the standard asks, then what the band lacks."""
    test = analysis.test
    points = [each for each in test.points_at(last.setting) if not each.excluded]
    curve = next(
        (
            each
            for each in analysis.curves
            if (each.curve, each.setting) == ("tested", last.setting)
        ),
        None,
    )
    if not curve or len(points) < FEWEST_FLOWS:
        return Advice(phrase("advice.start"))
    flow = np.sort(converted(points, "flow_m3_s", last.setting))
    wanted = _for_guarantee(analysis, last, flow)
    within = [each for each in wanted if flow[0] < each[0] < flow[-1]]
    best = best_efficiency(curve.sound)
    is_short = best and not best.bracketed and best.flow_m3_s > flow.mean()
    if not within and is_short and not curve.run_out_m3_s and len(flow) < _PLENTY:
        step = float(np.median(np.diff(flow)))
        ahead = [each for each in wanted if flow[-1] <= each[0] < flow[-1] + 1.5 * step]
        wanted = ahead or [(float(flow[-1] + step), "advice.farther")]
    if not wanted and not reaches_shut_off(flow) and len(flow) < _PLENTY:
        wanted = [(0.0, "advice.shut-off")]
    at, key = next(iter(within or wanted), None) or _for_band(curve.sound, flow)
    if key == "advice.enough":
        return Advice(phrase(key, count=len(flow)), is_enough=True)
    return Advice(phrase(key, flow_m3_s=at, share=NEAR_FLOW), at)


def _for_guarantee(analysis: Analysis, last: Point, flow: Array) -> list[tuple[float, str]]:
    guarantee = analysis.test.facts.guarantee
    if not guarantee or last.setting != analysis.reference:
        return []
    target = analysis.test.rated.conversion_to(last.setting).flow(guarantee.flow)
    offsets = (flow / target - 1).round(7)
    return [
        (target * (1 + sign * NEAR_FLOW / 2), "advice.guarantee")
        for sign in (-1, 1)
        if not np.any((sign * offsets >= 0) & (sign * offsets <= NEAR_FLOW))
    ]


def _for_band(curve: Curve, flow: Array) -> tuple[float, str]:
    """The middle of the gap that holds the most of the band."""
    middles, gaps = (flow[1:] + flow[:-1]) / 2, np.diff(flow) / np.ptp(flow)
    half_band = (curve.column("head_high_m") - curve.column("head_m")) / max(curve.head_m)
    band = np.interp(middles, curve.flow_m3_s, half_band)
    is_known = gaps.max() <= _WIDEST_GAP and (band.max() <= _NARROW_BAND or len(flow) >= _PLENTY)
    key = "advice.enough" if is_known and len(flow) >= _FEWEST else "advice.band"
    return float(middles[np.argmax(band * gaps)]), key
