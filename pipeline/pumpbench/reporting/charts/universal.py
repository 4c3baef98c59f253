"""The head curves of all speeds, crossed by labelled lines of equal efficiency."""

import numpy as np

from pumpbench.display import Display
from pumpbench.hydraulics.constants import Array
from pumpbench.records.curves import EfficiencyLine, UniversalMap
from pumpbench.records.points import converted
from pumpbench.records.results import Analysis
from pumpbench.reporting.charts.axes import ACROSS, holding
from pumpbench.reporting.charts.chart import GREY, INCH, INK, Chart, Label, Panel, Style
from pumpbench.reporting.charts.looks import UNTESTED, looks_of

_PLACES_ALONG_A_LINE = (0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9)
_ZONE = Style("#fdf0c2", width=0, opacity=1, layer=0)
_BEST_LINE = Style("#b07d00", 1.6, dash=(6, 1.5, 1.2, 1.5), layer=2.2)
_BESIDE_ITS_END = [(1, -1), (1, 0), (1, 1), (0, -1), (-1, -1)]


def universal_chart(analysis: Analysis, universal: UniversalMap, display: Display) -> Chart:
    """What was measured is solid and has its points; what was converted is grey and dashed."""
    looks = {setting: look.but(dash=()) for setting, look in looks_of(analysis).items()}
    shown = [(curve, curve.setting, looks[curve.setting]) for curve in analysis.tested[::-1]]
    assert analysis.rated
    rated = analysis.rated.sound
    for pace in universal.converted_paces[::-1]:
        shown.append((rated, rated.setting.at_pace(pace), UNTESTED))
    lines = [
        np.column_stack([curve.column("flow_m3_s", at), curve.column("head_m", at)])
        for curve, at, _ in shown
    ]
    heads, say = np.vstack(lines), display.say
    across = holding(display.flow, heads[:, 0], room=0.16, steps=ACROSS)
    panel = Panel(across, holding(display.head, heads[:, 1], room=0.08))
    chart = Chart((3.9 if universal.predicted else 4.5) * INCH, [panel])
    for line, (_, at, look) in zip(lines, shown, strict=True):
        panel.add(line[:, 0], line[:, 1], look.line.but(layer=3))
        speed = display.fixed(at.pace, 0) if look is UNTESTED else display.text(at.speed)
        panel.labels.append(Label(speed, line[::-10][:3], _BESIDE_ITS_END, look.colour))
        if look is UNTESTED:
            chart.key(say("legend.predicted"), look.line)
        else:
            sound = [own for own in analysis.test.points_at(at) if not own.is_excluded_from("head")]
            x, y = (converted(sound, name, at) for name in ("flow_m3_s", "head_m"))
            panel.add(x, y, look.dots.but(size=3.5 if len(sound) < 100 else 2, layer=4))
            chart.key(say("legend.measured"), look)
    add_efficiency_lines(chart, universal.lines, heads, universal.predicted, display)
    if best := universal.best_line:
        chart.add(best.flow_m3_s, best.head_m, _BEST_LINE, say("legend.best-line"))
    for zone in universal.zones:
        words = say("legend.zone", least=display.efficiency.text(universal.least_efficiency))
        chart.add(zone.flow_m3_s, zone.head_m, _ZONE, words)
    return chart


def add_efficiency_lines(
    chart: Chart, lines: list[EfficiencyLine], heads: Array, is_predicted: bool, display: Display
) -> None:
    """`heads` are the places on the head curves, which the labels keep clear of."""
    key = "legend.equal-predicted" if is_predicted else "legend.equal"
    style, words = Style(GREY if is_predicted else INK, 0.7), display.say(key, whose=display.whose)
    for line in lines[::-1]:
        chart.add(line.flow_m3_s, line.head_m, style, words)
        places = _along(np.column_stack([line.flow_m3_s, line.head_m]), heads)
        label = Label(display.say("amount", efficiency=line.efficiency), places)
        chart.panels[0].labels.append(label)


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
