"""The pump against its system: the static-head construction, and the answer to a duty question."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from pumpbench.analysis.sweep import sweep_of
from pumpbench.display import Display
from pumpbench.duty.characteristic import Characteristic, characteristic_of
from pumpbench.duty.question import Question
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.hydraulics.system import System
from pumpbench.records.duty import DutyAnswer
from pumpbench.records.network import NetworkAnswer
from pumpbench.records.points import values
from pumpbench.records.results import Analysis, OperatingPoint, SystemResult
from pumpbench.reporting.charts.axes import ACROSS, holding
from pumpbench.reporting.charts.chart import ALARM, INCH, INK, Chart, Label, Panel, Style
from pumpbench.reporting.charts.looks import UNTESTED, look_number, looks_of
from pumpbench.reporting.pdf import save_chart
from pumpbench.wording.phrases import phrase

Line = tuple[str, Array, Array, Style]  # its words in the legend, its flows and its heads
_STABLE = Style(INK, width=0, marker="o", size=7, layer=6)
_UNSTABLE = _STABLE.but(marker="D", colour=ALARM, face="white")
NAIVE = _STABLE.but(marker="x", colour=ALARM, edge=1.4)
_BESIDE = [(side, up) for up in (2, -2, 4, -4) for side in (2, -2)]


def _add_duties(chart: Chart, duties: Sequence[Any], style: Style, words: str) -> None:
    chart.add(values(duties, "flow_m3_s"), values(duties, "head_m"), style, words)


def _construction(
    height: float,
    lines: Sequence[Line],
    system: System,
    points: Sequence[OperatingPoint],
    display: Display,
    reach: Sequence[Any] = (),
) -> Chart:
    """`reach` holds more points that the axes must take in."""
    moved = [
        point.naive
        for point in points
        if point.naive and abs(point.naive.flow_m3_s - point.flow_m3_s) > 1e-4 * point.flow_m3_s
    ]
    marked, say = [*points, *moved, *reach], display.say
    flows = [values(marked, "flow_m3_s"), *(flow for _, flow, _, _ in lines)]
    heads = [values(marked, "head_m"), *(head for _, _, head, _ in lines)]
    across = holding(display.flow, *flows, steps=ACROSS)
    up = holding(display.head, *heads, system.static_head_m, room=0.1)
    chart = Chart(height, [Panel(across, up)])
    for words, flow, head, look in lines:
        chart.add(flow, head, look.line, words)
    flow = np.linspace(0, across.limits[1], 60)
    chart.add(flow, system.head(flow), Style(INK, 1.8), say("legend.system"))
    level = Style(INK, 0.7, dash=(6.4, 1.6, 1, 1.6))
    chart.add(flow[[0, -1]], system.static_head_m, level, say("legend.static-head"))
    if moved and moved[0].flow_m3_s > 0:
        parabola = Conversion(flow / moved[0].flow_m3_s).head(np.array(moved[0].head_m))
        chart.add(flow, parabola, Style(ALARM, 0.8, dash=(1, 1.65)), say("legend.similar"))
    for key, own, style in (
        ("legend.operating-point", [at for at in points if at.stable is not False], _STABLE),
        ("legend.unstable", [at for at in points if at.stable is False], _UNSTABLE),
        ("legend.direct", moved, NAIVE),
    ):
        if own:
            _add_duties(chart, own, style, say(key))
    return chart


def system_chart(analysis: Analysis, result: SystemResult, display: Display) -> Chart:
    lines: list[Line] = []
    if analysis.rated:
        pump = characteristic_of(analysis.results, analysis.curves)
        looks = {setting.speed_rpm: look for setting, look in looks_of(analysis).items()}
        speeds = {pump.speed_rpm, *(point.speed_rpm for point in result.operating_points)}
        if analysis.test.facts.system and pump.speed_rpm:
            speeds.update(analysis.test.facts.system.speeds)
        untested = sorted(filter(None, speeds - looks.keys()), reverse=True)
        for speed in (*looks, *untested):
            curve = pump.scaled(speed_rpm=speed).curve
            if speed in looks:
                words = display.rpm(speed) if speed else display.say("index.pump")
            else:
                key = "legend.scaled" if len(untested) == 1 else "legend.scaled-several"
                words = display.say(key, speed_rpm=speed)
            lines.append((words, curve.flow_m3_s, curve.head_m, looks.get(speed, UNTESTED)))
    sweep = sweep_of(analysis.test)
    chart = _construction(3.5 * INCH, lines, result.curve, result.operating_points, display, sweep)
    if sweep and analysis.curves:
        _add_duties(chart, sweep, UNTESTED.dots.but(layer=7), display.say("legend.sweep"))
    return chart


def duty_chart(question: Question, found: DutyAnswer, display: Display) -> Chart:
    rated, say = question.pump, display.say
    pumps = {say("legend.as-rated", test=rated.test): rated}
    if question.changed is not rated:
        pumps[say("legend.changed")] = question.changed
    others = [*question.parallel, *question.series]
    pumps |= {pump.test: pump for pump in others if pump.test != rated.test}
    for option in found.options:
        if pump := question.pump_for(option):
            pumps[say("legend.by", method=phrase(f"by.{option.method}"))] = pump
    lines: list[Line] = [
        (words, pump.curve.flow_m3_s, pump.curve.head_m, look_number(number))
        for number, (words, pump) in enumerate(pumps.items())
    ]
    if others:
        lines.append((say("legend.together"), *question.set_curve(), look_number(len(lines))))
    chart = _construction(4.6 * INCH, lines, question.system, found.operating_points, display)
    for option, marker in zip(found.options, "s^vP", strict=False):
        words = say("legend.runs-by", method=phrase(f"by.{option.method}"))
        _add_duties(chart, option.operating_points, _STABLE.but(marker=marker, face="none"), words)
    return chart


def network_chart(
    pumps: Mapping[str, Characteristic], found: NetworkAnswer, display: Display
) -> Chart:
    curves = [pump.curve for pump in pumps.values()]
    across = holding(display.flow, *(curve.flow_m3_s for curve in curves), steps=ACROSS)
    panel = Panel(across, holding(display.head, *(curve.head_m for curve in curves), room=0.12))
    chart = Chart(4.6 * INCH, [panel])
    for number, (name, pump) in enumerate(pumps.items()):
        look, point = look_number(number), found.pumps[name]
        panel.add(pump.curve.flow_m3_s, pump.curve.head_m, look.line)
        panel.add(point.flow_m3_s, point.head_m, look.but(size=7, is_cut=False))
        there = np.array([[point.flow_m3_s, point.head_m]])
        panel.labels.append(Label(name, there, _BESIDE, look.colour))
        chart.key(f"{name}: {pump.test}", look)
    return chart


def duty_figure(question: Question, found: DutyAnswer, display: Display, path: Path) -> None:
    save_chart(duty_chart(question, found, display), path)


def network_figure(
    pumps: Mapping[str, Characteristic], found: NetworkAnswer, display: Display, path: Path
) -> None:
    save_chart(network_chart(pumps, found, display), path)
