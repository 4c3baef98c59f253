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
from pumpbench.reporting.charts.axes import GREY
from pumpbench.reporting.charts.looks import UNTESTED, Look, look_number, looks_of
from pumpbench.reporting.charts.pen import INK
from pumpbench.reporting.charts.sheet import Sheet
from pumpbench.reporting.charts.style import ALARM, limits
from pumpbench.wording.phrases import phrase

Line = tuple[str, Array, Array, Look]  # a label, flows, heads and how to draw them
_STABLE: dict[str, Any] = {
    "marker": "o",
    "markersize": 7,
    "color": INK,
    "linestyle": "",
    "zorder": 6,
}
_UNSTABLE = _STABLE | {"marker": "D", "color": ALARM, "markerfacecolor": "white"}
_NAIVE = _STABLE | {"marker": "x", "color": ALARM, "markeredgewidth": 1.4}
_MEASURED: dict[str, Any] = {"marker": UNTESTED.marker, "color": GREY, "linestyle": "", "zorder": 7}


def _construction(
    on: Sheet,
    lines: Sequence[Line],
    system: System,
    points: Sequence[OperatingPoint],
    display: Display,
    reach: Sequence[Any] = (),
) -> None:
    """`reach` holds more points that the axes must take in."""
    axes = on.axes[0]
    moved = [
        point.naive
        for point in points
        if point.naive and abs(point.naive.flow_m3_s - point.flow_m3_s) > 1e-4 * point.flow_m3_s
    ]
    marked = [*points, *moved, *reach]
    flows = limits(*(flow for _, flow, _, _ in lines), values(marked, "flow_m3_s"))
    heads = limits(
        *(head for _, _, head, _ in lines), values(marked, "head_m"), system.static_head_m, room=0.1
    )
    axes.set(
        xlim=display.flow(np.array(flows)),
        ylim=display.head(np.array(heads)),
        xlabel=display.flow.label,
        ylabel=display.head.label,
    )

    def draw(name: str, flow: Array, head: Array, style: dict[str, Any]) -> None:
        if len(flow):
            axes.plot(display.flow(flow), display.head(head), **style)
            on.key_for(name, **style)

    for label, flow, head, look in lines:
        axes.plot(display.flow(flow), display.head(head), **look.line)
        on.key(label, **look.line)
    flow = np.linspace(0, flows[1], 60)
    draw("system", flow, system.head(flow), {"color": INK, "linewidth": 1.8})
    draw(
        "static-head",
        flow[[0, -1]],
        np.full(2, system.static_head_m),
        {"color": INK, "linewidth": 0.7, "linestyle": "-."},
    )
    if moved and moved[0].flow_m3_s > 0:
        parabola = Conversion(flow / moved[0].flow_m3_s).head(np.array(moved[0].head_m))
        draw("similar", flow, parabola, {"color": ALARM, "linewidth": 0.8, "linestyle": ":"})
    for label, own, style in (
        ("operating-point", [point for point in points if point.stable is not False], _STABLE),
        ("unstable", [point for point in points if point.stable is False], _UNSTABLE),
        ("direct", moved, _NAIVE),
    ):
        draw(label, values(own, "flow_m3_s"), values(own, "head_m"), style)


def system_figure(analysis: Analysis, result: SystemResult, display: Display) -> str:
    lines: list[Line] = []
    if analysis.rated:
        pump = characteristic_of(analysis.results, analysis.curves)
        looks = {setting.speed_rpm: look for setting, look in looks_of(analysis).items()}
        given = analysis.test.facts.system
        speeds = {point.speed_rpm for point in result.operating_points}
        speeds |= {pump.speed_rpm, *(given.speeds if given and pump.speed_rpm else ())}
        untested = sorted(filter(None, speeds - looks.keys()), reverse=True)
        for speed in (*looks, *untested):
            curve = pump.scaled(speed_rpm=speed).curve
            if speed in looks:
                label = display.rpm(speed) if speed else display.say("index.pump")
            else:
                key = "legend.scaled" if len(untested) == 1 else "legend.scaled-several"
                label = display.say(key, speed_rpm=speed)
            lines.append((label, curve.flow_m3_s, curve.head_m, looks.get(speed, UNTESTED)))
    sweep = sweep_of(analysis.test)
    on = Sheet(display, 4.2)
    _construction(
        on,
        lines,
        result.curve,
        result.operating_points,
        display,
        sweep,
    )
    if sweep and analysis.curves:
        on.axes[0].plot(
            display.flow(values(sweep, "flow_m3_s")),
            display.head(values(sweep, "head_m")),
            **_MEASURED,
        )
        on.key_for("sweep", **_MEASURED)
    return on.svg()


def duty_figure(question: Question, found: DutyAnswer, display: Display, path: Path) -> None:
    rated, changed = question.pump, question.changed
    pumps = {display.say("legend.as-rated", test=rated.test): rated}
    if changed is not rated:
        pumps[display.say("legend.changed")] = changed
    pumps |= {
        pump.test: pump
        for pump in (*question.parallel, *question.series)
        if pump.test != rated.test
    }
    for option in found.options:
        if pump := question.pump_for(option):
            pumps[display.say("legend.by", method=phrase(f"by.{option.method}"))] = pump
    lines: list[Line] = [
        (label, pump.curve.flow_m3_s, pump.curve.head_m, look_number(number))
        for number, (label, pump) in enumerate(pumps.items())
    ]
    if question.parallel or question.series:
        lines.append(
            (display.say("legend.together"), *question.set_curve(), look_number(len(lines)))
        )
    on = Sheet(display, 4.6)
    _construction(on, lines, question.system, found.operating_points, display)
    for option, marker in zip(found.options, "s^vP", strict=False):
        style: dict[str, Any] = _STABLE | {"marker": marker, "markerfacecolor": "none"}
        own = option.operating_points
        on.axes[0].plot(
            display.flow(values(own, "flow_m3_s")), display.head(values(own, "head_m")), **style
        )
        on.key(display.say("legend.runs-by", method=phrase(f"by.{option.method}")), **style)
    on.save(path)


def network_figure(
    pumps: Mapping[str, Characteristic], found: NetworkAnswer, display: Display, path: Path
) -> None:
    curves = {name: pump.curve for name, pump in pumps.items()}
    on = Sheet(display, 4.6)
    axes = on.axes[0]
    axes.set(
        xlim=limits(*(display.flow(each.flow_m3_s) for each in curves.values())),
        ylim=limits(*(display.head(each.head_m) for each in curves.values()), room=0.12),
        xlabel=display.flow.label,
        ylabel=display.head.label,
    )
    for number, (name, curve) in enumerate(curves.items()):
        look, point = look_number(number), found.pumps[name]
        there = np.array([display.flow(point.flow_m3_s), display.head(point.head_m)])
        axes.plot(display.flow(curve.flow_m3_s), display.head(curve.head_m), **look.line)
        axes.plot(*there, color=look.colour, marker=look.marker, markersize=7, clip_on=False)
        shifts = [(side, up) for up in (2, -2, 4, -4) for side in (2, -2)]
        axes.label(name, [there], shifts, look.colour)
        on.key(f"{name}: {pumps[name].test}", marker=look.marker, **look.line)
    on.save(path)
