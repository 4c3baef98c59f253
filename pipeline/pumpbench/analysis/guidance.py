"""Advice while a test is still running: where to take the next point."""

from dataclasses import dataclass

import numpy as np

from pumpbench.analysis.contract.conditions import NEAR_FLOW, empty_sides
from pumpbench.analysis.features import best_efficiency, reaches_shut_off
from pumpbench.grouping.speeds import FEWEST_FLOWS
from pumpbench.hydraulics.constants import Array
from pumpbench.records.curves import Curve
from pumpbench.records.points import Point, converted
from pumpbench.records.results import Analysis
from pumpbench.wording.phrases import Phrase, phrase

_FEWEST, _PLENTY = 7, 15  # with fewer a misreading can hide; past plenty, a band hardly narrows
_WIDEST_GAP = 0.2  # of the range of flows: a saddle could lie unseen in a wider one
_NARROW_BAND = 0.015  # of the top head: half the tightest tolerance of ISO 9906


@dataclass(frozen=True)
class Advice:
    text: Phrase
    flow_m3_s: float | None = None  # at the speed of the last point
    is_enough: bool = False


def next_point(analysis: Analysis, last: Point) -> Advice:
    """On the curve of the last point: first what the standard asks, then what the band lacks."""
    points = [point for point in analysis.test.points_at(last.setting) if not point.excluded]
    tested = [curve for curve in analysis.curves if curve.curve == "tested"]
    curve = next((curve for curve in tested if curve.setting == last.setting), None)
    if not curve or len(points) < FEWEST_FLOWS:
        return Advice(phrase("advice.start"))
    flow = np.sort(converted(points, "flow_m3_s", last.setting))
    wanted = _for_guarantee(analysis, last, flow)
    if within := [at for at in wanted if flow[0] < at < flow[-1]]:
        return _take_at(within[0], "advice.guarantee")
    best = best_efficiency(curve.sound)
    is_short = best and not best.bracketed and best.flow_m3_s > flow.mean()
    if is_short and not curve.run_out_m3_s and len(flow) < _PLENTY:
        step = float(np.median(np.diff(flow)))
        wanted = [at for at in wanted if flow[-1] <= at < flow[-1] + 1.5 * step]
        if not wanted:
            return _take_at(float(flow[-1] + step), "advice.farther")
    if wanted:
        return _take_at(wanted[0], "advice.guarantee")
    if not reaches_shut_off(flow) and len(flow) < _PLENTY:
        return _take_at(0.0, "advice.shut-off")
    return _for_band(curve.sound, flow)


def _take_at(flow: float, key: str) -> Advice:
    return Advice(phrase(key, flow_m3_s=flow, share=NEAR_FLOW), flow)


def _for_guarantee(analysis: Analysis, last: Point, flow: Array) -> list[float]:
    wanted = []
    for duty in analysis.test.facts.duties if last.setting == analysis.reference else ():
        target = analysis.test.rated.conversion_to(last.setting).flow(duty.flow)
        sides = empty_sides(flow, target).values()
        wanted += [target * (1 + sign * NEAR_FLOW / 2) for sign in sides]
    return wanted


def _for_band(curve: Curve, flow: Array) -> Advice:
    """The middle of the gap that holds the most of the band, unless the curve is known."""
    middles, gaps = (flow[1:] + flow[:-1]) / 2, np.diff(flow) / np.ptp(flow)
    half_band = (curve.column("head_high_m") - curve.column("head_m")) / max(curve.head_m)
    band = np.interp(middles, curve.flow_m3_s, half_band)
    is_known = gaps.max() <= _WIDEST_GAP and (band.max() <= _NARROW_BAND or len(flow) >= _PLENTY)
    if is_known and len(flow) >= _FEWEST:
        return Advice(phrase("advice.enough", count=len(flow)), is_enough=True)
    return _take_at(float(middles[np.argmax(band * gaps)]), "advice.band")
