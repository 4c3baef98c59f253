"""The universal characteristic [textbook]: lines of equal efficiency across the speeds' curves."""

import math
from bisect import bisect_left

import contourpy
import numpy as np
from numpy.polynomial.legendre import legvander

from pumpbench.analysis.features import best_efficiency, peak_of
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.curves import Curve, EfficiencyLine, Outline, UniversalMap

_PREDICTED_SHARES = (0.6, 0.7, 0.8, 0.9, 1.0)  # of the rated speed: a drive's usual range
_SAME_SPEED = 0.04  # a curve this near to a tested one would only blur it
_MOST_LEVELS = 6  # more lines would crowd their labels
_LEVEL_STEPS, _STEP_GROWS_ABOVE = (1, 2, 5), (0.1, 0.28)  # in per cent, by the best efficiency
_LOWEST_LEVEL = 0.55  # of the best efficiency: nobody runs a pump below that
_SHAPE_DEGREE = 8  # enough for a saddle
_BY_SPEED_TERMS = (4, 2)  # of the shape, that change with the speed and with its square
_FLOW_STEPS, _SPEED_STEPS = 160, 48  # a grid whose corners do not show in print


def universal_map(tested: list[Curve], rated: Curve, working_share: float) -> UniversalMap | None:
    """`tested` holds one pump's curves, the slowest first."""
    curves = [curve for curve in tested if curve.setting.pace and best_efficiency(curve)]
    if not curves:
        return None
    # At one speed the curves differ only as far as the pump departs from the laws.
    fastest, predicted = curves[-1].setting, len(curves) == 1
    top, rated_pace = fastest.pace or 0.0, rated.setting.pace or 0.0
    shares = np.array([curve.setting.pace for curve in curves], dtype=float) / top
    paces = rated_pace * np.array(_PREDICTED_SHARES if predicted else [1.0])
    gaps = paces[:, None] / np.array([curve.setting.pace for curve in tested], dtype=float) - 1
    best = best_efficiency(rated) or best_efficiency(curves[-1])
    assert best
    least = working_share * best.efficiency

    def measured(name: str) -> list[Array]:
        return [
            curve.column(name, fastest)[np.isfinite(curve.column("efficiency"))] for curve in curves
        ]

    flows, covered = measured("flow_m3_s"), np.append(paces / top, 1) if predicted else shares
    between = np.linspace(covered.min(), covered.max(), _SPEED_STEPS)
    low = np.interp(between, shares, [flow[0] for flow in flows])
    high = np.interp(between, shares, [flow[-1] for flow in flows])
    similar, back = np.linspace(low, high, _FLOW_STEPS).T, Conversion(between[:, None])
    flow = back.flow(similar)
    head = back.head(_smoothed(shares, flows, measured("head_m"), between, similar))
    surface = _smoothed(shares, flows, measured("efficiency"), between, similar)
    surface = _with_measured_peaks(surface, between, shares, curves)
    return UniversalMap(
        predicted=predicted,
        converted_paces=paces[np.abs(gaps).min(axis=1) > _SAME_SPEED].tolist(),
        lines=efficiency_lines(flow, head, surface),
        best_line=_best_line(flow, head, surface),
        least_efficiency=least,
        zones=_zones(flow, head, surface, least),
    )


def efficiency_lines(flow: Array, head: Array, efficiency: Array) -> list[EfficiencyLine]:
    """From three grids, each with a row for each curve."""
    generator = contourpy.contour_generator(flow, head, efficiency, line_type="Separate")
    return [
        EfficiencyLine(efficiency=level, **dict(_outline(line)))
        for level in _levels(float(np.nanmax(efficiency)))
        for line in map(np.asarray, generator.lines(level))
        if len(line) > 4
    ]


def _zones(flow: Array, head: Array, efficiency: Array, least: float) -> list[Outline]:
    generator = contourpy.contour_generator(flow, head, efficiency, fill_type="OuterOffset")
    outlines, offsets = generator.filled(least, np.inf)[:2]
    return [
        _outline(np.asarray(places)[: np.asarray(ends)[1]])
        for places, ends in zip(outlines, offsets, strict=True)
    ]


def _best_line(flow: Array, head: Array, efficiency: Array) -> Outline | None:
    """Through each speed's peak, where that lies inside the measured flows."""
    places = []
    for flows, heads, row in zip(flow, head, efficiency, strict=True):
        best, is_bracketed = peak_of(flows, row)
        if is_bracketed:
            places.append((best, np.interp(best, flows, heads)))
    return _outline(np.array(places)) if len(places) > 1 else None


def _outline(places: Array) -> Outline:
    flows, heads = [[float(f"{value:.5g}") for value in column] for column in places.T]
    return Outline(flow_m3_s=flows, head_m=heads)


def _smoothed(
    shares: Array, flows: list[Array], values: list[Array], between: Array, grid: Array
) -> Array:
    """One least-squares surface through the curves of all speeds, at each row of the grid.

    Near their peak, lines of equal efficiency magnify every ripple. So all speeds share the
    curve's detail, and only its level, slope and bend may change from one to the next.
    """
    top = max(flow[-1] for flow in flows)

    def terms(flow: Array, share: Array) -> Array:
        shape = legvander(2 * flow / top - 1, _SHAPE_DEGREE)
        by_speed = [
            shape[..., : _BY_SPEED_TERMS[power - 1]] * (share[..., None] - 1) ** power
            for power in range(1, min(len(shares) - 1, len(_BY_SPEED_TERMS)) + 1)
        ]
        return np.concatenate([shape, *by_speed], axis=-1)

    design = terms(np.concatenate(flows), np.repeat(shares, list(map(len, flows))))
    weights = np.linalg.lstsq(design, np.concatenate(values))[0]
    return np.asarray(terms(grid, between[:, None]) @ weights)


def _with_measured_peaks(
    surface: Array, between: Array, shares: Array, curves: list[Curve]
) -> Array:
    """A line closes where the peaks fall below its level, so only the readings may make them fall.

    Peaks that their bands cannot tell from the highest share one height, and none between two
    speeds is higher than both.
    """
    found = []
    for share, curve in zip(shares, curves, strict=True):
        if (best := best_efficiency(curve)) and best.bracketed:
            high = np.interp(best.flow_m3_s, curve.flow_m3_s, curve.column("efficiency_high"))
            found.append((share, best.efficiency, high - best.efficiency))
    if len(found) < 2:
        return surface
    at, peaks, doubts = np.transpose(found)
    is_level = peaks.max() - peaks <= np.hypot(doubts, doubts[peaks.argmax()])
    peaks[is_level] = peaks[is_level].mean()
    steps = np.arange(surface.shape[1], dtype=float)
    has_peak = np.array([peak_of(steps, row)[1] for row in surface])  # unlike a short run's rows
    has_peak &= (at[0] <= between) & (between <= at[-1])
    if not has_peak.any():
        return surface
    factors = np.interp(between[has_peak], at, peaks) / surface[has_peak].max(axis=1)
    return np.asarray(surface * np.interp(between, between[has_peak], factors)[:, None])


def _levels(best: float) -> list[float]:
    """Round ones, evenly spaced up to the peak.

    >>> _levels(0.63), _levels(0.21)
    ([0.35, 0.4, 0.45, 0.5, 0.55, 0.6], [0.12, 0.14, 0.16, 0.18, 0.2])
    """
    step = _LEVEL_STEPS[bisect_left(_STEP_GROWS_ABOVE, best)]
    levels = range(step, math.ceil(100 * best), step)
    return [level / 100 for level in levels if level > 100 * _LOWEST_LEVEL * best][-_MOST_LEVELS:]
