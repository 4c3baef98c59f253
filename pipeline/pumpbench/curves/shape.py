"""Keeping a smooth curve from inventing a shape that its points do not have."""

import numpy as np

from pumpbench.hydraulics.constants import Array

_REPEATED_FLOW = 0.02  # of the range: points so close are repeats, and their order is chance


def without_humps(flow: Array, curve: Array, point_flow: Array, point_value: Array) -> Array:
    """The curve, made to fall wherever its points fall.

    It may rise between points that rise, and in the next interval, where a true peak can lie.
    Elsewhere its slopes at the points are held between 0 and 3 times the chord's [Fritsch], and a
    cubic blends the change in.
    """
    knots, levels = _settings(point_flow, point_value)
    if len(knots) < 2:
        return curve
    rises = np.diff(levels) > 0
    must_fall = ~(rises | np.append(False, rises[:-1]) | np.append(rises[1:], False))
    interval = np.clip(np.searchsorted(knots, flow, "right") - 1, 0, len(knots) - 2)
    widths = np.diff(knots)
    slopes = np.interp(knots, flow, np.gradient(curve, flow, edge_order=2))
    chords = np.minimum(np.diff(np.interp(knots, flow, curve)) / widths, 0)
    limited = slopes.copy()
    for index in np.flatnonzero(must_fall):
        limited[index : index + 2] = np.clip(limited[index : index + 2], 3 * chords[index], 0)
    change, along = limited - slopes, np.clip((flow - knots[interval]) / widths[interval], 0, 1)
    blend = change[interval] * (1 - along) - change[interval + 1] * along
    shaped = curve + widths[interval] * along * (1 - along) * blend
    edges = np.flatnonzero(np.diff(must_fall[interval], prepend=False, append=False))
    for start, end in edges.reshape(-1, 2):  # whatever rise is left is levelled
        part = shaped[start:end]
        part[:] = (np.minimum.accumulate(part) + np.maximum.accumulate(part[::-1])[::-1]) / 2
    return np.asarray(shaped)


def _settings(flow: Array, value: Array) -> tuple[Array, Array]:
    order = np.argsort(flow, kind="stable")
    cuts = np.flatnonzero(np.diff(flow[order]) > _REPEATED_FLOW * np.ptp(flow)) + 1
    groups = np.split(order, cuts)
    knots = np.array([flow[group].mean() for group in groups])
    return knots, np.array([value[group].mean() for group in groups])
