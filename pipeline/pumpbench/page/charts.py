"""The page's charts: a test's points on their curves, and a pump in its system."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from pumpbench.display import Display
from pumpbench.duty.question import Question
from pumpbench.hydraulics.constants import Array
from pumpbench.records.candidates import Candidate
from pumpbench.records.duty import DutyAnswer
from pumpbench.records.points import PARTS, Point, converted
from pumpbench.records.results import Analysis
from pumpbench.records.setting import Setting
from pumpbench.reporting.charts.axes import rounded
from pumpbench.reporting.charts.chart import ALARM, INK, Chart, Key, Panel, Style
from pumpbench.reporting.charts.curves import BEST
from pumpbench.reporting.charts.looks import FAINT, screen_look
from pumpbench.wording.phrases import phrase
from pumpbench.wording.sentences import Wording

_MOST_POINTS = 600  # that can be told apart to be clicked
_NEXT = Style("#1b6e3c", width=2, dash=(1.5, 1.5))
_DOT = Style(INK, width=0, marker="o", size=7.2, edge=1.5, layer=4)
_HOLLOW = _DOT.but(colour=ALARM, face="white")
_CROSS = _DOT.but(colour=ALARM, marker="x", size=10, edge=2)
# A displacing machine's pressure is what is set, and its flow what is found.
_DISPLACING_PARTS = {"flow_m3_s": "head"} | dict(list(PARTS.items())[1:])


def curve_charts(
    analyses: Sequence[Analysis],
    display: Display,
    link: Callable[[Point], str],
    next_flow: float | None = None,
) -> tuple[list[Chart], list[Key]]:
    points = [point for analysis in analyses for point in analysis.test.points][:_MOST_POINTS]
    looks: dict[Setting, Style] = {}
    for point in points:
        looks.setdefault(point.setting, screen_look(len(looks)))
    curves, legend = [], []
    for analysis in analyses:
        for curve in analysis.curves:
            if curve.curve == "tested" and curve.setting in looks:
                curves.append(curve)
                legend.append(Key(_name(analysis, curve.setting, display), looks[curve.setting]))
    if any(point.excluded for point in points):
        legend.append(Key(display.say("legend.excluded"), _HOLLOW.but(colour=INK)))
    if next_flow is not None:
        legend.append(Key(display.say("legend.next"), _NEXT))

    across, parts = "flow_m3_s", PARTS
    if any(analysis.test.facts.is_displacing for analysis in analyses):
        across, parts = "head_m", _DISPLACING_PARTS
    charts, xs = [], _shown(points, across)
    x_axis = rounded(display.of(across), xs[[at.excluded != "all" for at in points]], next_flow)
    for name, part in parts.items():
        ys = _shown(points, name)
        if not np.isfinite(ys).any():
            continue
        is_sound = np.array([not point.is_excluded_from(part) for point in points])
        scale, height = display.of(name), 250
        if part != "head":  # lower, and with no room for the quantity's name
            scale, height = replace(scale, name=""), 165
        panel = Panel(x_axis, rounded(scale, 1.04 * ys[is_sound] if is_sound.any() else ys))
        for curve in curves:
            value, low, high = curve.banded(name)
            panel.add_band(curve.column(across), low, high, looks[curve.setting])
            panel.add(curve.column(across), value, looks[curve.setting])
        panel.add(next_flow, panel.y.limits, _NEXT)
        for point, x, y, sound in zip(points, xs, ys, is_sound, strict=True):
            style = _DOT.but(colour=looks[point.setting].colour) if sound else _HOLLOW
            panel.add(x, y, style, display.say("place.line", line=point.line), link(point))
        charts.append(Chart(height, [panel]))
    return charts, legend


def _shown(points: list[Point], name: str) -> Array:
    """With the motor's slip taken out, as on the report."""
    return np.array([converted([point], name, point.setting)[0] for point in points])


def _name(analysis: Analysis, setting: Setting, display: Display) -> str:
    member = [analysis.test.name_of(setting)] if analysis.test.members else []
    speed = setting.speed if setting.pace else phrase("legend.as-tested")
    return display.say("list", items=[*member, speed])


def candidate_chart(candidate: Candidate, wording: Wording) -> Chart:
    flow, head = np.array(candidate.curve).T
    display = Display(wording.about(candidate.meaning.subject), flow, head)
    panel = Panel(rounded(display.flow, flow), rounded(replace(display.head, name=""), 1.04 * head))
    panel.add(flow, head, _DOT.but(colour=screen_look(0).colour, size=9))
    best = candidate.best_point
    panel.add(best.flow_m3_s, best.head_m, BEST)
    return Chart(230, [panel])


def duty_chart(
    question: Question, found: DutyAnswer, display: Display, reach: tuple[float, float]
) -> tuple[Chart, list[Key]]:
    """`reach` is the flow and head that the axes hold, so that they stand still as curves move."""
    rated, changed, say = question.pump.curve, question.changed.curve, display.say
    across = rounded(display.flow, reach[0])
    up = rounded(display.head, reach[1], found.static_head_m)
    panel = Panel(across, up)
    chart = Chart(330, [panel])
    chart.add(rated.flow_m3_s, rated.head_m, FAINT, say("legend.as-rated", test=question.pump.test))
    panel.add_band(changed.flow_m3_s, changed.head_low_m, changed.head_high_m, screen_look(0))
    chart.add(changed.flow_m3_s, changed.head_m, screen_look(0), say("legend.changed"))
    flow = np.linspace(0, across.limits[1], 200)
    flow = flow[question.system.head(flow) <= up.limits[1]]
    chart.add(flow, question.system.head(flow), Style(INK, 2), say("legend.system"))
    for point in found.operating_points:
        if point.naive:
            panel.add(point.naive.flow_m3_s, point.naive.head_m, _CROSS)
        panel.add(point.flow_m3_s, point.head_m, _HOLLOW if point.stable is False else _DOT)
    chart.key(say("legend.operating-point"), _DOT)
    chart.key(say("legend.direct"), _CROSS)
    return chart, chart.legend
