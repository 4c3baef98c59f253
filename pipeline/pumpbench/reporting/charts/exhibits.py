"""The chart of a machine's own curves and points, in the lab's language and units."""

import numpy as np

from pumpbench.display import Display
from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.records.exhibits import Exhibit, Trace
from pumpbench.records.points import Place
from pumpbench.reporting.charts.axes import ACROSS, holding
from pumpbench.reporting.charts.chart import INCH, Chart, Panel
from pumpbench.reporting.charts.looks import look_number
from pumpbench.reporting.charts.marks import add_names, add_points

_HEIGHTS = {1: 4.6, 2: 5.4}  # inches, by the number of panels
_TALLEST = 6.4


def _sound(traces: list[Trace], name: str) -> Array:
    """What the axis must hold."""
    parts = (np.array(getattr(trace, name), dtype=float)[~_excluded(trace)] for trace in traces)
    return np.concatenate([[], *parts])


def _excluded(trace: Trace) -> Mask:
    return np.array(trace.excluded or [False] * len(trace.x), dtype=bool)


def exhibit_chart(exhibit: Exhibit, names: dict[Place, str], display: Display) -> Chart:
    drawn = [trace for given in exhibit.panels for trace in given.traces if any(trace.y)]
    x = _sound(drawn, "x")
    scale = display.of(exhibit.across, x)
    across = holding(scale, x, room=0.03, steps=ACROSS, from_zero=not scale.is_ratio)
    chart = Chart(_HEIGHTS.get(len(exhibit.panels), _TALLEST) * INCH, [])
    for given in exhibit.panels:
        y = _sound(given.traces, "y")
        scale = display.of(given.quantity, y)
        up = holding(scale, y, room=0.08, from_zero=not scale.is_ratio)
        panel = Panel(across, up, 1 if chart.panels else 1.3)
        chart.panels.append(panel)
        for trace in given.traces:
            look = look_number(trace.look)
            x, y = np.array([trace.x, trace.y], dtype=float)
            if trace.band:
                panel.add_band(x, *trace.band, look)
            if trace.is_line:
                panel.add(x, y, look.line.but(layer=3))
            else:
                add_points(chart, panel, x, y, _excluded(trace), look, display)
                own = [names.get(place) if place else None for place in trace.places]
                add_names(panel, x, y, own, display)
    _add_legend(chart, drawn, display)
    return chart


def _add_legend(chart: Chart, traces: list[Trace], display: Display) -> None:
    """A key shows the line and the marker of its look, as far as the chart does."""
    kinds = {(trace.look, trace.is_line) for trace in traces}
    for trace in traces:
        look = look_number(trace.look)
        if (trace.look, not trace.is_line) not in kinds:
            look = look.line if trace.is_line else look.dots
        if trace.label:
            chart.key(display.text(trace.label), look)
