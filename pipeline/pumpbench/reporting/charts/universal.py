"""The head curves of all speeds, crossed by labelled lines of equal efficiency."""

import numpy as np

from pumpbench.analysis.universal import PREDICTED_SHARES
from pumpbench.display import Display
from pumpbench.hydraulics.constants import Array
from pumpbench.records.curves import EfficiencyLine, UniversalMap
from pumpbench.records.results import Analysis
from pumpbench.reporting.charts.axes import GREY
from pumpbench.reporting.charts.looks import UNTESTED, looks_of
from pumpbench.reporting.charts.pen import INK
from pumpbench.reporting.charts.sheet import Sheet
from pumpbench.reporting.charts.style import limits

_PLACES_ALONG_A_LINE = (0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9)


def universal_figure(analysis: Analysis, chart: UniversalMap, display: Display) -> str:
    looks = looks_of(analysis)
    shown = [(curve, curve.setting, looks[curve.setting]) for curve in analysis.tested[::-1]]
    fastest, setting, _ = shown[0]
    if chart.predicted and setting.pace:
        shown += [
            (fastest, setting.at_pace(setting.pace * share), UNTESTED)
            for share in PREDICTED_SHARES[-2::-1]
        ]
    curves = [
        (
            display.text(at.speed),
            np.column_stack([curve.column("flow_m3_s", at), curve.column("head_m", at)]),
            look,
        )
        for curve, at, look in shown
    ]
    size = np.array([display.flow.size, display.head.size])

    on = Sheet(display, 4.6)
    axes = on.axes[0]
    every = np.vstack([line for _, line, _ in curves]) / size
    axes.set(
        xlim=limits(every[:, 0], room=0.16),
        ylim=limits(every[:, 1], room=0.1),
        xlabel=display.flow.label,
        ylabel=display.head.label,
    )
    for speed, line, look in curves:
        axes.plot(*(line / size).T, zorder=3, **look.line)
        axes.label(speed, list(line[::-10] / size), [(1, -1), (-1, -1)], look.colour)
        on.key(
            display.say("legend.predicted") if look is UNTESTED else speed,
            **look.line,
        )
    heads = [head / size for _, head, _ in curves]
    draw_efficiency_lines(on, chart.lines, heads, chart.predicted)
    return on.svg()


def draw_efficiency_lines(
    on: Sheet, lines: list[EfficiencyLine], heads: list[Array], is_predicted: bool
) -> None:
    """`heads` are the curves that the labels keep clear of, as they are drawn."""
    display, key = on.display, "legend.equal-predicted" if is_predicted else "legend.equal"
    on.key(display.say(key, whose=display.whose), color=INK, linewidth=0.7)
    for each in lines[::-1]:
        line = np.column_stack([each.flow_m3_s, each.head_m]) / [
            display.flow.size,
            display.head.size,
        ]
        on.axes[0].plot(*line.T, color=GREY if is_predicted else INK, linewidth=0.7)
        on.axes[0].label(display.say("amount", efficiency=each.efficiency), _along(line, heads))


def _along(line: Array, curves: list[Array]) -> list[Array]:
    """Places on the line for its label, those clear of the head curves first."""
    span = np.ptp(np.vstack(curves), axis=0)
    length = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(line / span, axis=0), axis=1))])
    if length[-1] < 0.04:
        return []
    shares = np.concatenate([_PLACES_ALONG_A_LINE, np.linspace(0.04, 0.96, 24)])
    places = np.column_stack([np.interp(shares * length[-1], length, each) for each in line.T])
    clearance = np.linalg.norm((places[:, None] - np.vstack(curves)) / span, axis=2).min(axis=1)
    return list(places[np.argsort(-np.minimum(clearance, 0.045), kind="stable")])
