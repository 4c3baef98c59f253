"""What all figures share: the axes' limits, curves and points."""

from typing import Any

import numpy as np

from pumpbench.display import Display
from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.records.acceptance import Acceptance
from pumpbench.records.curves import BANDS, Curve
from pumpbench.reporting.charts.axes import Axes
from pumpbench.reporting.charts.looks import Look
from pumpbench.reporting.charts.pen import INK
from pumpbench.reporting.charts.sheet import Sheet

PALE = "#e9edf2"
ALARM = "#b3261e"
SHADE: dict[str, Any] = {"color": PALE, "linewidth": 8}  # in a legend
BEYOND: dict[str, Any] = {"linewidth": 1.1, "linestyle": (0, (2, 1.5))}  # a curve past its own fit


def limits(*values: Any, from_zero: bool = True, room: float = 0.06) -> tuple[float, float]:
    """Axis limits that hold these values."""
    every = np.concatenate(
        [np.ravel(np.array(each, dtype=float)) for each in (*values, [0] * from_zero)]
    )
    every = every[np.isfinite(every)]
    low, high = (float(every.min()), float(every.max())) if len(every) else (0.0, 1.0)
    margin = room * (high - low) or room * abs(high) or 1.0
    return (0.0 if from_zero and low > -0.2 * margin else low - margin), high + margin


def draw_points(on: Sheet, axes: Axes, x: Array, y: Array, excluded: Mask, look: Look) -> None:
    """Set the limits first: an excluded point beyond them is a triangle at the edge."""
    known = np.isfinite(x) & np.isfinite(y)
    size = 4.5 if known.sum() < 200 else 2.0
    solid: dict[str, Any] = {"linestyle": "", "color": look.colour, "clip_on": False, "zorder": 4}
    hollow: dict[str, Any] = solid | {"markerfacecolor": "white", "markersize": 6.5, "zorder": 5}
    axes.plot(
        x[known & ~excluded], y[known & ~excluded], marker=look.marker, markersize=size, **solid
    )
    x, y = x[known & excluded], y[known & excluded]
    at_x, at_y = np.clip(x, *axes.xlim), np.clip(y, *axes.ylim)
    markers = np.select([y > at_y, y < at_y, x > at_x, x < at_x], ["^", "v", ">", "<"], look.marker)
    for marker in sorted(set(markers.tolist())):
        axes.plot(at_x[markers == marker], at_y[markers == marker], marker=marker, **hollow)
        label, symbol = ("excluded", "o") if marker == look.marker else ("off-scale", "^")
        on.key_for(
            label, linestyle="", marker=symbol, color=INK, markerfacecolor="white", markersize=6.5
        )


def draw_curve(axes: Axes, curve: Curve, name: str, display: Display, look: Look) -> None:
    flow, scale = display.flow(curve.column("flow_m3_s")), display.of(name)
    low, high = (scale(curve.column(edge)) for edge in BANDS[name])
    axes.band(flow, low, high, look.colour)
    if not (curve.run_out_m3_s or curve.own_range_m3_s):
        axes.plot(flow, scale(curve.column(name)), zorder=3, **look.line)
        return
    own = curve.sound.within(*curve.own_range_m3_s) if curve.own_range_m3_s else curve.sound
    axes.plot(flow, scale(curve.column(name)), zorder=3, color=look.colour, **BEYOND)
    axes.plot(display.flow(own.column("flow_m3_s")), scale(own.column(name)), zorder=3, **look.line)


def draw_guarantee(on: Sheet, axes: Axes, acceptance: Acceptance, display: Display) -> None:
    """Each limit on head or flow: a bar between two, or an arrowhead towards the allowed side."""
    style: dict[str, Any] = {"color": ALARM, "linewidth": 1.4, "zorder": 7, "clip_on": False}
    for check in acceptance.checks:
        edges = np.array([each for each in (check.low, check.high) if each is not None])
        if check.quantity == "flow":
            x, y, marker = edges, np.full(2, acceptance.checks[0].guaranteed), "|"
        elif check.flow_m3_s is not None:
            marker = "_" if len(edges) == 2 else "v" if check.high else "^"
            x, y = np.full(len(edges), check.flow_m3_s), edges
        else:
            continue
        if axes.holds(display.flow(x.mean()), display.head(y.mean())):
            axes.plot(display.flow(x), display.head(y), marker=marker, markersize=6, **style)
    on.key_for(
        "guarantee",
        color=ALARM,
        marker="^" if acceptance.method == "fire" else "+",
        markersize=8,
        markeredgewidth=1.4,
        linestyle="",
    )
