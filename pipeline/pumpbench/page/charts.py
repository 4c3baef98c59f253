"""The page's charts: a test's points on their curves, and a pump in its system."""

from collections.abc import Callable, Sequence

import numpy as np

from pumpbench.display import Display
from pumpbench.duty.question import Question
from pumpbench.hydraulics.constants import Array
from pumpbench.records.duty import DutyAnswer
from pumpbench.records.points import PARTS, Point, converted
from pumpbench.records.results import Analysis
from pumpbench.records.setting import Setting
from pumpbench.reporting.sketch import LOOKS, Sketch, sketch
from pumpbench.wording.phrases import phrase

_MOST_POINTS = 600  # that can be told apart to be clicked
Legend = list[tuple[str, str, str]]  # each entry's shape, look and words


def curve_charts(
    analyses: Sequence[Analysis],
    display: Display,
    link: Callable[[Point], str],
    next_flow: float | None = None,
) -> tuple[list[Sketch], Legend]:
    points = [each for analysis in analyses for each in analysis.test.points][:_MOST_POINTS]
    curves = [each for analysis in analyses for each in analysis.curves if each.curve == "tested"]
    settings = dict.fromkeys(each.setting for each in points)
    looks = {setting: f"look{number % LOOKS}" for number, setting in enumerate(settings)}
    legend = [
        ("line", looks[each.setting], _name(analysis, each.setting, display))
        for analysis in analyses
        for each in analysis.curves
        if each.curve == "tested" and each.setting in looks
    ]
    if any(each.excluded for each in points):
        legend.append(("dot", "hollow look-ink", display.say("legend.excluded")))
    if next_flow is not None:
        legend.append(("line", "look-next", display.say("legend.next")))

    def shown(name: str) -> Array:
        """With slip taken out, as on the report."""
        return np.array([converted([each], name, each.setting)[0] for each in points])

    across, parts = "flow_m3_s", PARTS
    if any(each.test.facts.is_displacing for each in analyses):  # its pressure is what is set
        across, parts = "head_m", {"flow_m3_s": "head"} | dict(list(PARTS.items())[1:])
    charts, flow = [], shown(across)
    for name, part in parts.items():
        value = shown(name)
        if not np.isfinite(value).any():
            continue
        is_sound = np.array([not each.is_excluded_from(part) for each in points])
        flows = [*flow[[each.excluded != "all" for each in points]], next_flow or 0]
        reach = 1.04 * value[is_sound] if is_sound.any() else value
        chart = sketch(
            display.of(across), flows, display.of(name), reach, 250 if part == "head" else 165
        )
        for curve in (each for each in curves if each.setting in looks):
            own, look = curve.column(across), looks[curve.setting]
            _, low, high = curve.banded(name)
            chart.add_band(own, low, high, look)
            chart.add("line", own, curve.column(name), look)
        if next_flow is not None:
            chart.add("line", [next_flow] * 2, [-1e30, 1e30], "look-next")
        for point, x, y, sound in zip(points, flow, value, is_sound, strict=True):
            title = display.say("place.line", line=point.line)
            look = looks[point.setting] if sound else "hollow look-alarm"
            chart.add("dot", x, y, look, title, link(point))
        charts.append(chart)
    return charts, legend


def _name(analysis: Analysis, setting: Setting, display: Display) -> str:
    member = [analysis.test.name_of(setting)] if analysis.test.members else []
    speed = setting.speed if setting.pace else phrase("legend.as-tested")
    return display.say("list", items=[*member, speed])


def duty_chart(
    question: Question, found: DutyAnswer, display: Display, reach: tuple[float, float]
) -> tuple[Sketch, Legend]:
    """`reach` is the flow and head that the axes hold, so that they stand still as curves move."""
    rated, changed, say = question.pump.curve, question.changed.curve, display.say
    chart = sketch(display.flow, reach[0], display.head, [reach[1], found.static_head_m], 330)
    flow = np.linspace(0, chart.x.ticks[-1] * display.flow.size, 200)
    head = question.system.head(flow)
    is_shown = head <= chart.y.ticks[-1] * display.head.size
    chart.add("line", rated.flow_m3_s, rated.head_m)
    chart.add_band(changed.flow_m3_s, changed.head_low_m, changed.head_high_m, "look0")
    chart.add("line", changed.flow_m3_s, changed.head_m, "look0")
    chart.add("line", flow[is_shown], head[is_shown], "look-ink")
    for point in found.operating_points:
        if point.naive:
            chart.add("cross", point.naive.flow_m3_s, point.naive.head_m, "look-alarm")
        look = "hollow look-alarm" if point.stable is False else "look-ink"
        chart.add("dot", point.flow_m3_s, point.head_m, look)
    return chart, [
        ("line", "", say("legend.as-rated", test=question.pump.test)),
        ("line", "look0", say("legend.changed")),
        ("line", "look-ink", say("legend.system")),
        ("dot", "look-ink", say("legend.operating-point")),
        ("cross", "look-alarm", say("legend.direct")),
    ]
