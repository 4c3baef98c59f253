"""The head curves of all speeds, crossed by labelled lines of equal efficiency."""

import numpy as np

from pumpbench.analysis.universal import PREDICTED_SHARES
from pumpbench.display import Display
from pumpbench.hydraulics.constants import Array
from pumpbench.records.curves import EfficiencyLine, UniversalMap
from pumpbench.records.results import Analysis
from pumpbench.reporting.charts.axes import ACROSS, holding
from pumpbench.reporting.charts.chart import GREY, INCH, INK, Chart, Label, Panel, Style
from pumpbench.reporting.charts.looks import UNTESTED, looks_of

_PLACES_ALONG_A_LINE = (0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9)


def universal_chart(analysis: Analysis, universal: UniversalMap, display: Display) -> Chart:
    looks = looks_of(analysis)
    shown = [(curve, curve.setting, looks[curve.setting]) for curve in analysis.tested[::-1]]
    fastest, setting, _ = shown[0]
    if universal.predicted and setting.pace:
        for share in PREDICTED_SHARES[-2::-1]:
            shown.append((fastest, setting.at_pace(setting.pace * share), UNTESTED))
    lines = [
        np.column_stack([curve.column("flow_m3_s", at), curve.column("head_m", at)])
        for curve, at, _ in shown
    ]
    heads = np.vstack(lines)
    across = holding(display.flow, heads[:, 0], room=0.16, steps=ACROSS)
    panel = Panel(across, holding(display.head, heads[:, 1], room=0.1))
    chart = Chart(4.6 * INCH, [panel])
    for line, (_, at, look) in zip(lines, shown, strict=True):
        speed = display.text(at.speed)
        words = display.say("legend.predicted") if look is UNTESTED else speed
        chart.add(line[:, 0], line[:, 1], look.line.but(layer=3), words)
        panel.labels.append(Label(speed, line[::-10], [(1, -1), (-1, -1)], look.colour))
    add_efficiency_lines(chart, universal.lines, heads, universal.predicted, display)
    return chart


def add_efficiency_lines(
    chart: Chart, lines: list[EfficiencyLine], heads: Array, is_predicted: bool, display: Display
) -> None:
    """`heads` are the places on the head curves, which the labels keep clear of."""
    panel = chart.panels[0]
    key = "legend.equal-predicted" if is_predicted else "legend.equal"
    chart.key(display.say(key, whose=display.whose), Style(INK, 0.7))
    for line in lines[::-1]:
        panel.add(line.flow_m3_s, line.head_m, Style(GREY if is_predicted else INK, 0.7))
        places = _along(np.column_stack([line.flow_m3_s, line.head_m]), heads)
        panel.labels.append(Label(display.say("amount", efficiency=line.efficiency), places))


def _along(line: Array, heads: Array) -> Array:
    """Places on the line for its label, those clear of the head curves first."""
    span = np.ptp(heads, axis=0)
    length = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(line / span, axis=0), axis=1))])
    if length[-1] < 0.04:
        return line[:0]
    shares = np.concatenate([_PLACES_ALONG_A_LINE, np.linspace(0.04, 0.96, 24)])
    places = np.column_stack([np.interp(shares * length[-1], length, part) for part in line.T])
    clearance = np.linalg.norm((places[:, None] - heads) / span, axis=2).min(axis=1)
    return places[np.argsort(-np.minimum(clearance, 0.045), kind="stable")]
