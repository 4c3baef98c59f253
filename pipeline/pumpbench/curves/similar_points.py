"""Curves of one family, compared along parabolas through the origin, where points are similar."""

from collections.abc import Mapping, Sequence

import numpy as np

from pumpbench.hydraulics.constants import Array

Columns = Mapping[str, Array]  # of one curve, by rising `flow_m3_s`, with `head_m` among them


def parabolas(curve: Columns, model: Columns) -> Array:
    """Each point's parabola H ∝ Q², as atan(Q/√H): 0 at shut-off, π/2 at no head [textbook]."""
    flow = curve["flow_m3_s"] / model["flow_m3_s"].max()
    head = curve["head_m"] / model["head_m"].max()
    return np.maximum.accumulate(np.arctan2(flow, np.sqrt(np.maximum(head, 0))))


def along(curve: Columns, model: Columns, angles: Array) -> dict[str, Array]:
    """The curve on each of these parabolas, NaN where it was not measured."""
    own = parabolas(curve, model)
    return {name: np.interp(angles, own, curve[name], np.nan, np.nan) for name in curve}


def aligned(curves: Sequence[Columns]) -> list[dict[str, Array]]:
    """On the parabolas that meet them all; none if there is no such parabola."""
    model = curves[0]
    ends = np.array([parabolas(curve, model)[[0, -1]] for curve in curves])
    low, high = ends[:, 0].max(), ends[:, 1].min()
    inner = parabolas(model, model)
    angles = np.unique([low, *inner[(inner > low) & (inner < high)], high])
    return [along(curve, model, angles) for curve in curves] if low < high else []


def blend(one: Columns, other: Columns, weight: float) -> dict[str, Array]:
    """a^(1−w)·b^w, which is exact under any trimming law, and keeps efficiency ρgQH/N.

    >>> blend({"head_m": np.array([10.0])}, {"head_m": np.array([40.0])}, 0.5)["head_m"].round(9)
    array([20.])
    """
    return {
        name: np.maximum(one[name], 0) ** (1 - weight) * np.maximum(other[name], 0) ** weight
        for name in one
    }
