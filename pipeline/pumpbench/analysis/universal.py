"""The universal characteristic [textbook]: lines of equal efficiency across the speeds' curves."""

from bisect import bisect_left

import contourpy
import numpy as np
from numpy.polynomial.legendre import legvander

from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.curves import Curve, EfficiencyLine, UniversalMap

PREDICTED_SHARES = (0.6, 0.7, 0.8, 0.9, 1.0)  # of the only tested speed: a drive's usual range
_MOST_LEVELS = 6  # more lines would crowd their labels
_LEVEL_STEPS, _STEP_GROWS_ABOVE = (2, 5, 10), (0.2, 0.45)  # in per cent, by the best efficiency
_SHAPE_DEGREE = 8  # enough for a saddle
_BY_SPEED_TERMS = (4, 2)  # of the shape, that change with the speed and with its square
_FLOW_STEPS, _SPEED_STEPS = 160, 48  # a grid whose corners do not show in print


def universal_map(tested: list[Curve]) -> UniversalMap | None:
    """`tested` holds one pump's curves, the slowest first."""
    paced = [curve for curve in tested if curve.setting.pace]
    curves = [curve for curve in paced if np.isfinite(curve.column("efficiency")).any()]
    if not curves:
        return None
    # At one speed the curves differ only as far as the pump departs from the laws.
    fastest = curves[-1].setting
    shares = np.array([fastest.conversion_to(curve.setting).speed_ratio for curve in curves])

    def measured(name: str) -> list[Array]:
        return [
            curve.column(name, fastest)[np.isfinite(curve.column("efficiency"))] for curve in curves
        ]

    flows, predicted = measured("flow_m3_s"), len(curves) == 1
    between = np.linspace(PREDICTED_SHARES[0] if predicted else shares[0], 1, _SPEED_STEPS)
    low = np.interp(between, shares, [flow[0] for flow in flows])
    high = np.interp(between, shares, [flow[-1] for flow in flows])
    flow, back = np.linspace(low, high, _FLOW_STEPS).T, Conversion(between[:, None])
    head = _smoothed(shares, flows, measured("head_m"), between, flow)
    surface = _smoothed(shares, flows, measured("efficiency"), between, flow)
    lines = efficiency_lines(back.flow(flow), back.head(head), surface)
    return UniversalMap(predicted=predicted, lines=lines)


def efficiency_lines(flow: Array, head: Array, efficiency: Array) -> list[EfficiencyLine]:
    """From three grids, each with a row for each curve."""
    generator = contourpy.contour_generator(flow, head, efficiency, line_type="Separate")
    lines = []
    for level in _levels(float(np.nanmax(efficiency))):
        for line in map(np.asarray, generator.lines(level)):
            flows, heads = [[float(f"{value:.5g}") for value in column] for column in line.T]
            if len(line) > 4:
                lines.append(EfficiencyLine(efficiency=level, flow_m3_s=flows, head_m=heads))
    return lines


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


def _levels(best: float) -> list[float]:
    """Whole per cents, closer together near the peak."""
    step = _LEVEL_STEPS[bisect_left(_STEP_GROWS_ABOVE, best)]
    top = 100 * best
    levels = [level for level in range(step, 100, step) if 0.35 * top < level < 0.93 * top]
    near = [int(0.95 * top), int(0.99 * top)]
    levels = [level for level in levels if level < near[0] - step / 3] + near
    return [level / 100 for level in sorted(set(levels))[-_MOST_LEVELS:] if level > 0]
