"""The universal characteristic: lines of equal efficiency across the head curves of all speeds."""

import contourpy
import numpy as np

from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.results import Curve, EfficiencyLine, UniversalMap

PREDICTED_SHARES = (0.6, 0.7, 0.8, 0.9, 1.0)  # of the only tested speed: a drive's usual range
_MOST_LEVELS = 6  # more lines would crowd their labels
_FLOW_STEPS, _SPEED_STEPS = 160, 16  # a grid whose corners do not show in print


def universal_map(tested: list[Curve]) -> UniversalMap | None:
    """`tested` holds one pump's curves, the slowest first."""
    curves = [
        curve
        for curve in tested
        if curve.setting.pace and np.isfinite(curve.column("efficiency")).any()
    ]
    if not curves:
        return None
    # At one speed the curves differ only as far as the pump departs from the laws.
    fastest = curves[-1].setting
    shares = np.array([fastest.conversion_to(curve.setting).speed_ratio for curve in curves])
    flows = [curve.column("flow_m3_s", fastest) for curve in curves]
    flow = np.linspace(min(each[0] for each in flows), max(each[-1] for each in flows), _FLOW_STEPS)
    head, efficiency = (
        np.array(
            [
                np.interp(flow, own, curve.column(name, fastest), left=np.nan, right=np.nan)
                for curve, own in zip(curves, flows, strict=True)
            ]
        )
        for name in ("head_m", "efficiency")
    )
    if predicted := len(curves) == 1:
        shares = np.array([PREDICTED_SHARES[0], 1])
        head, efficiency = np.repeat(head, 2, axis=0), np.repeat(efficiency, 2, axis=0)
    between = np.unique(np.linspace(shares[:-1], shares[1:], _SPEED_STEPS))
    surface, back = _across_speeds(shares, efficiency, between), Conversion(between[:, None])
    if not np.isfinite(surface).any():
        return None
    generator = contourpy.contour_generator(
        back.flow(flow),
        back.head(np.nan_to_num(_across_speeds(shares, head, between))),
        np.ma.masked_invalid(surface),
        line_type="Separate",
    )
    lines = [
        _line(level, np.asarray(line))
        for level in _levels(float(np.nanmax(surface)))
        for line in generator.lines(level)
        if len(line) > 4
    ]
    return UniversalMap(predicted=predicted, lines=lines)


def _line(efficiency: float, rows: Array) -> EfficiencyLine:
    flow, head = ([float(f"{value:.5g}") for value in column] for column in rows.T)
    return EfficiencyLine(efficiency=efficiency, flow_m3_s=flow, head_m=head)


def _across_speeds(speeds: Array, rows: Array, between: Array) -> Array:
    """Fritsch and Carlson's monotone cubic, and NaN unless the speeds on both sides measured."""
    from scipy.interpolate import PchipInterpolator  # slow to import

    surface = np.full((len(between), rows.shape[1]), np.nan)
    patterns, owners = np.unique(np.isfinite(rows), axis=1, return_inverse=True)
    for number, measured in enumerate(patterns.T):
        edges = np.flatnonzero(np.diff(measured, prepend=False, append=False)).reshape(-1, 2)
        for start, end in edges[np.ptp(edges, axis=1) > 1]:
            inside = (between >= speeds[start]) & (between <= speeds[end - 1])
            cubic = PchipInterpolator(speeds[start:end], rows[start:end, owners == number])
            surface[np.ix_(inside, owners == number)] = cubic(between[inside])
    return surface


def _levels(best: float) -> list[float]:
    """Whole per cents, closer together near the peak."""
    step = 10 if best > 0.45 else 5 if best > 0.2 else 2
    top = 100 * best
    levels = [level for level in range(step, 100, step) if 0.35 * top < level < 0.93 * top]
    near = [int(0.95 * top), int(0.99 * top)]
    levels = [level for level in levels if level < near[0] - step / 3] + near
    return [level / 100 for level in sorted(set(levels))[-_MOST_LEVELS:] if level > 0]
