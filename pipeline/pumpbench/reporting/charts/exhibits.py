"""A machine's own chart: panels of lines, bands and points over one axis."""

from typing import Any

import numpy as np

from pumpbench.display import Display
from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.records.exhibits import Exhibit, Trace
from pumpbench.reporting.charts.looks import look_number
from pumpbench.reporting.charts.sheet import Sheet
from pumpbench.reporting.charts.style import draw_points, limits
from pumpbench.schema.record import Series

_HEIGHTS = (4.6, 5.4, 6.4)  # inches, by the number of panels


def _sound(traces: list[Trace], name: str) -> Array:
    """What the axis must hold."""
    parts = (np.array(getattr(each, name), dtype=float)[~_excluded(each)] for each in traces)
    return np.concatenate([[], *parts])


def _excluded(trace: Trace) -> Mask:
    return np.array(trace.excluded or [False] * len(trace.x), dtype=bool)


def exhibit_figure(exhibit: Exhibit, display: Display) -> str:
    panels = exhibit.panels
    every = [trace for panel in panels for trace in panel.traces if any(trace.y)]
    across = display.of(exhibit.across, _sound(every, "x"))
    height = _HEIGHTS[min(len(panels), len(_HEIGHTS)) - 1]
    on = Sheet(display, height, [1.3] + [1] * (len(panels) - 1))
    for axes, panel in zip(on.axes, panels, strict=True):
        up = display.of(panel.quantity, shown := _sound(panel.traces, "y"))
        axes.set(
            xlim=limits(across(_sound(every, "x")), from_zero=not across.is_ratio, room=0.03),
            ylim=limits(up(shown), from_zero=not up.is_ratio, room=0.08),
            ylabel=up.label,
        )
        for trace in panel.traces:
            look, x, y = look_number(trace.look), across(_array(trace.x)), up(_array(trace.y))
            if trace.band:
                low, high = (up(_array(each)) for each in trace.band)
                axes.band(x, low, high, look.colour)
            if trace.is_line:
                axes.plot(x, y, zorder=3, **look.line)
            else:
                draw_points(on, axes, x, y, _excluded(trace), look)
    for trace in (each for each in every if each.label):
        look = look_number(trace.look)
        kinds = {each.is_line for each in every if each.look == trace.look}
        style: dict[str, Any] = {"marker": look.marker} if False in kinds else {}
        on.key(
            display.text(trace.label),
            **look.line | style | ({} if True in kinds else {"linestyle": ""}),
        )
    on.axes[-1].xlabel = across.label
    return on.svg()


def _array(values: Series) -> Array:
    return np.array(values, dtype=float)
