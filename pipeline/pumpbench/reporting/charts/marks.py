"""What several figures show: measured points, a fitted curve and a guarantee."""

from collections.abc import Sequence

import numpy as np

from pumpbench.display import Display
from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.records.acceptance import Acceptance
from pumpbench.records.curves import Curve
from pumpbench.records.setting import Paced
from pumpbench.reporting.charts.chart import ALARM, CAUTION, INK, Chart, Label, Panel, Style

BEYOND = Style(width=1.1, dash=(2, 1.5), layer=3)  # a curve past its own fit
_HOLLOW = Style(INK, width=0, face="white", size=6.5, layer=5, is_cut=False)
_RING = Style(CAUTION, width=0, marker="o", size=13, face="none", edge=0.7, layer=7, is_cut=False)
_AROUND = [(0, 2), (0, -2), (1, 2), (-1, 2), (1, -2), (-1, -2), (1.3, 0.5), (-1.3, 0.5)]
_MOST_NAMES = 6  # of one curve: more would hide it


def speed_name(at: Paced, display: Display) -> str:
    return display.text(at.speed) if at.pace else display.say("legend.as-tested")


def add_points(
    chart: Chart, panel: Panel, x: Array, y: Array, excluded: Mask, look: Style, display: Display
) -> None:
    """An excluded point beyond the axes is a triangle at their edge."""
    known = np.isfinite(x) & np.isfinite(y)
    solid = look.dots.but(size=4.5 if known.sum() < 200 else 2.0, layer=4, is_cut=False)
    panel.add(x[known & ~excluded], y[known & ~excluded], solid)
    x, y = x[known & excluded], y[known & excluded]
    at_x, at_y = np.clip(x, *panel.x.limits), np.clip(y, *panel.y.limits)
    markers = np.select([y > at_y, y < at_y, x > at_x, x < at_x], ["^", "v", ">", "<"], look.marker)
    for marker in sorted(set(markers.tolist())):
        hollow = _HOLLOW.but(colour=look.colour, marker=marker)
        panel.add(at_x[markers == marker], at_y[markers == marker], hollow)
        if marker == look.marker:
            chart.key(display.say("legend.excluded"), _HOLLOW.but(marker="o"))
        else:
            chart.key(display.say("legend.off-scale"), _HOLLOW.but(marker="^"))


def add_names(
    panel: Panel, x: Array, y: Array, names: Sequence[str | None], display: Display
) -> None:
    """Beside each point that has one, be it only at the edge of the axes."""
    places = np.column_stack([np.clip(x, *panel.x.limits), np.clip(y, *panel.y.limits)])
    named = [row for row, name in enumerate(names) if name and np.isfinite(places[row]).all()]
    for row in named[:_MOST_NAMES]:
        words = display.say("place.line", line=names[row])
        panel.add(places[row, 0], places[row, 1], _RING)
        panel.labels.append(Label(words, places[[row]], _AROUND, CAUTION))


def add_curve(panel: Panel, curve: Curve, name: str, look: Style) -> None:
    flow = curve.column("flow_m3_s")
    value, low, high = curve.banded(name)
    panel.add_band(flow, low, high, look)
    if curve.run_out_m3_s or curve.own_range_m3_s:
        panel.add(flow, value, BEYOND.but(colour=look.colour))
    own = curve.sound.within(*curve.own_range_m3_s) if curve.own_range_m3_s else curve.sound
    panel.add(own.flow_m3_s, own.column(name), look.line.but(layer=3))


def add_guarantee(chart: Chart, acceptance: Acceptance, display: Display) -> None:
    """Each limit on head or flow: a bar between two, or an arrowhead towards the allowed side."""
    panel, style = chart.panels[0], Style(ALARM, 1.4, size=6, layer=7, is_cut=False)
    heads = {
        check.duty: check.guaranteed for check in acceptance.checks if check.quantity == "head"
    }
    for check in acceptance.checks:
        edges = np.array([edge for edge in (check.low, check.high) if edge is not None])
        if check.quantity == "flow":
            x, y, marker = edges, np.array(heads[check.duty]), "|"
        elif check.is_head and len(edges):
            x, y, marker = np.array(check.flow_m3_s), edges, "v" if check.high else "^"
            if len(edges) == 2:
                marker = "_"
        else:
            continue
        if panel.x.holds(x.mean()) and panel.y.holds(y.mean()):
            panel.add(x, y, style.but(marker=marker))
    marker = "^" if acceptance.is_fire else "+"
    chart.key(display.say("legend.guarantee"), style.dots.but(marker=marker, size=8, edge=1.4))
