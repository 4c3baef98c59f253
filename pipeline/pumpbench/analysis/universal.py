"""The universal characteristic: lines of equal efficiency across the head curves of all speeds."""

from dataclasses import dataclass

import contourpy
import numpy as np

from pumpbench.analysis.features import column
from pumpbench.hydraulics.constants import Array
from pumpbench.records.results import Curve

PREDICTED_SHARES = (0.6, 0.7, 0.8, 0.9, 1.0)  # of the tested speed, where there is only one
_MOST_LEVELS = 6


@dataclass(frozen=True)
class UniversalMap:
    predicted: bool
    lines: dict[float, list[Array]]  # for each efficiency, its lines as rows of flow and head


def universal_map(tested: list[Curve]) -> UniversalMap | None:
    curves = [
        curve
        for curve in tested
        if curve.speed_rpm and np.isfinite(column(curve, "efficiency")).any()
    ]
    if not curves:
        return None
    predicted = len(curves) == 1
    speeds = np.array([curve.speed_rpm for curve in curves], dtype=float)
    # Flow over speed and head over its square are what similarity keeps constant.
    openings = [
        column(curve, "flow_m3_s") / speed for curve, speed in zip(curves, speeds, strict=True)
    ]
    opening = np.linspace(
        min(each[0] for each in openings), max(each[-1] for each in openings), 160
    )
    head, efficiency = (
        np.array(
            [
                np.interp(
                    opening, own, column(curve, name) / speed**power, left=np.nan, right=np.nan
                )
                for curve, own, speed in zip(curves, openings, speeds, strict=True)
            ]
        )
        for name, power in (("head_m", 2), ("efficiency", 0))
    )
    if predicted:
        speeds = speeds * [PREDICTED_SHARES[0], 1]
        head, efficiency = np.repeat(head, 2, axis=0), np.repeat(efficiency, 2, axis=0)
    between = np.unique(np.linspace(speeds[:-1], speeds[1:], 16))[:, None]
    surface = _across_speeds(speeds, efficiency, between[:, 0])
    if not np.isfinite(surface).any():
        return None
    generator = contourpy.contour_generator(
        opening * between,
        np.nan_to_num(_across_speeds(speeds, head, between[:, 0])) * between**2,
        np.ma.masked_invalid(surface),
        line_type="Separate",
    )
    lines = {
        level: [np.asarray(line) for line in generator.lines(level) if len(line) > 4]
        for level in _levels(float(np.nanmax(surface)))
    }
    return UniversalMap(predicted, {level: found for level, found in lines.items() if found})


def _across_speeds(speeds: Array, rows: Array, between: Array) -> Array:
    """A smooth cubic between tested speeds that never overshoots, and NaN unless both measured."""
    secants = np.diff(rows, axis=0) / np.diff(speeds)[:, None]
    before, after = np.vstack([secants[:1], secants]), np.vstack([secants, secants[-1:]])
    before, after = (
        np.where(np.isnan(before), after, before),
        np.where(np.isnan(after), before, after),
    )
    agree = before * after > 0
    slopes = np.where(agree, 2 * before * after / np.where(agree, before + after, 1), 0)
    lower = np.clip(np.searchsorted(speeds, between) - 1, 0, len(speeds) - 2)
    width = np.diff(speeds)[lower, None]
    share = (between - speeds[lower])[:, None] / width
    bend = (1 - share) * (slopes[lower] - secants[lower]) - share * (
        slopes[lower + 1] - secants[lower]
    )
    return np.asarray(rows[lower] + width * share * (secants[lower] + (1 - share) * bend))


def _levels(best: float) -> list[float]:
    """Whole per cents, closer together near the peak."""
    step = 10 if best > 0.45 else 5 if best > 0.2 else 2
    top = 100 * best
    levels = [level for level in range(step, 100, step) if 0.35 * top < level < 0.93 * top]
    near = [int(0.95 * top), int(0.99 * top)]
    levels = [level for level in levels if level < near[0] - step / 3] + near
    return [level / 100 for level in sorted(set(levels))[-_MOST_LEVELS:] if level > 0]
