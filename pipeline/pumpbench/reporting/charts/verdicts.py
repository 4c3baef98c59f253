"""The charts behind the verdicts: affinity, acceptance and cavitation."""

from dataclasses import replace

import numpy as np

from pumpbench.analysis.contract.checks import origin_line_flow
from pumpbench.display import Display
from pumpbench.records.acceptance import Acceptance
from pumpbench.records.curves import Curve
from pumpbench.records.points import converted
from pumpbench.records.results import Analysis, CavitationSeries
from pumpbench.reporting.charts.axes import ACROSS, bare, between, holding
from pumpbench.reporting.charts.chart import ALARM, GREY, INCH, INK, Axis, Chart, Panel, Style
from pumpbench.reporting.charts.groups import Group
from pumpbench.reporting.charts.looks import SHADE, look_number, looks_of, rated_look
from pumpbench.reporting.charts.marks import add_curve, add_guarantee, speed_name
from pumpbench.reporting.point_names import singled_out
from pumpbench.schema.facts import Guarantee
from pumpbench.wording.phrases import role_name


def affinity_chart(analysis: Analysis, display: Display) -> Chart:
    affinity, say = analysis.results.affinity, display.say
    looks = {setting.pace: look for setting, look in looks_of(analysis).items()}
    tolerances = {
        "head": affinity.head_tolerance_percent,
        "power": affinity.power_tolerance_percent,
    }
    names, reach = [], [1.0]
    for name in ("head", "power", "efficiency"):
        intervals = [getattr(other, f"{name}_interval_percent") for other in affinity.others]
        if any(intervals):
            names.append(name)
            reach += [tolerances.get(name) or 0, np.abs(list(filter(None, intervals))).max()]
    ticks = {float(at): say("capital", words=role_name(name)) for at, name in enumerate(names)}
    scale = bare(display, say("axis.deviation", speed=affinity.reference.speed))
    up = between(scale, -1.15 * max(reach), 1.15 * max(reach))
    panel = Panel(Axis("", (-0.5, len(names) - 0.5), ticks, has_grid=False), up)
    chart = Chart(2.1 * INCH, [panel])
    offsets = np.linspace(-0.35, 0.35, len(affinity.others) + 2)[1:]
    for position, name in enumerate(names):
        if tolerance := tolerances.get(name):
            panel.add_box((position - 0.42, position + 0.42), (-tolerance, tolerance), SHADE)
        for number, other in enumerate(affinity.others):
            look = look_number(len(looks) + number) if other.from_sweep else looks[other.pace]
            chart.key(speed_name(other, display), look.dots)
            if interval := getattr(other, f"{name}_interval_percent"):
                x = position + offsets[number]
                panel.add(x, interval, Style(look.colour, marker="_", size=7))
                panel.add(x, getattr(other, f"{name}_deviation_percent"), look.but(size=6))
    chart.key(say("legend.tolerance"), SHADE)
    panel.add(panel.x.limits, 0, Style(GREY, 0.8))
    return chart


def acceptance_chart(
    analysis: Analysis, rated: Curve, acceptance: Acceptance, guarantee: Guarantee, display: Display
) -> Chart:
    look, say = rated_look(analysis), display.say
    flow, head = rated.column("flow_m3_s"), rated.column("head_m")
    meeting = origin_line_flow(rated, guarantee)
    shown = [guarantee.flow, np.clip(guarantee.flow, flow[0], flow[-1]), *filter(None, [meeting])]
    low, high = 0.75 * min(shown), 1.25 * max(shown)
    heads = [0.86 * guarantee.head, 1.14 * guarantee.head]
    if acceptance.is_fire:
        low, high = 0, 1.05 * max(flow[-1], acceptance.checks[2].flow_m3_s or 0)
        heads += [check.high or check.low or guarantee.head for check in acceptance.checks[:3]]
    up = holding(display.head, heads, head[(flow >= low) & (flow <= high)], from_zero=False)
    panel = Panel(between(display.flow, low, high, ACROSS), up)
    chart = Chart(2.8 * INCH, [panel])

    key = "legend.polynomial" if acceptance.polynomials else "legend.curve"
    chart.key(say("legend.service" if analysis.service else key, speed=rated.setting.speed), look)
    add_curve(panel, rated, "head_m", look)
    if not analysis.service:  # the points are on water
        points = analysis.test.points_at(analysis.reference or rated.setting)
        near = [point for point in points if low <= (point.rated_flow_m3_s or 0) <= high]
        group = Group(rated.setting, look, near, is_rated=True, names=singled_out(analysis))
        x, y = group.column("flow_m3_s"), group.column("head_m")
        group.add_to(chart, panel, x, y, "head_m", display)
    add_guarantee(chart, acceptance, display)
    if meeting and acceptance.method == "cross" and (guarantee.efficiency or guarantee.shaft_power):
        slope, ends = guarantee.head / guarantee.flow, np.array([low, high])
        chart.add(ends, ends * slope, Style(GREY, 0.9, dash=(3.7, 1.6)), say("legend.origin-line"))
        cross = Style(INK, width=0, marker="x", size=7, layer=7)
        chart.add(meeting, meeting * slope, cross, say("legend.read-here"))
    return chart


def cavitation_chart(analysis: Analysis, series: list[CavitationSeries], display: Display) -> Chart:
    """The head of each series as it falls, and beside that the NPSH3 of those that got so far."""
    npshs, shares = [], []
    for one in series:
        points = [analysis.test.points[index] for index in one.points]
        npshs.append(converted(points, "npsh_m", points[0].setting))
        shares.append(100 * converted(points, "head_m", points[0].setting) / one.plateau_head_m)
    columns = 2 if any(one.rated_npsh3_m for one in series) else 1
    lowest = max(np.concatenate(shares).min(), 75)
    across = holding(replace(display.npsh, name="NPSH", symbol=""), *npshs, steps=ACROSS // columns)
    up = holding(bare(display, display.say("axis.plateau")), lowest, 96, 101, from_zero=False)
    drops = Panel(across, up)
    chart = Chart(3.5 * INCH, [drops], columns)
    has_several_speeds = len({one.speed_rpm for one in series}) > 1
    for number, one in enumerate(series):
        look, words = look_number(number), display.flow.text(one.flow_m3_s)
        drops.add(npshs[number], shares[number], look.but(size=3.5, width=1))
        chart.key(f"{words}, {display.rpm(one.speed_rpm)}" if has_several_speeds else words, look)
        if one.npsh3_m and one.rated_npsh3_m:
            limit = 100 * one.head_limit_m / one.plateau_head_m
            drops.add(one.npsh3_m, limit, Style(marker="|", size=12, layer=5))
    limit = 100 * series[0].head_limit_m / series[0].plateau_head_m
    chart.add(across.limits, limit, Style(ALARM, 0.8), display.say("legend.head-drop"))
    if columns == 2:
        _add_npsh3(chart, analysis, series, display)
    return chart


def _add_npsh3(
    chart: Chart, analysis: Analysis, series: list[CavitationSeries], display: Display
) -> None:
    found = sorted((one.rated_flow_m3_s, one.rated_npsh3_m) for one in series if one.rated_npsh3_m)
    speed = display.rpm(analysis.results.rated_speed_rpm)
    promised = [(duty.flow, duty.npsh) for duty in analysis.test.facts.duties if duty.npsh]
    flow, npsh3 = np.transpose(found + promised)
    label = display.say("axis.npsh3", speed=speed, unit=display.npsh.unit)
    up = replace(holding(display.npsh, npsh3, room=0.15), label=label)
    panel = Panel(holding(display.flow, flow, steps=ACROSS // 2), up)
    chart.panels.append(panel)
    panel.add(flow[: len(found)], npsh3[: len(found)], Style(GREY, 1))
    for number, one in enumerate(series):
        panel.add(one.rated_flow_m3_s, one.rated_npsh3_m, look_number(number).but(size=6, layer=4))
    if promised:
        style = Style(ALARM, width=0, marker="v")
        panel.add(flow[len(found) :], npsh3[len(found) :], style.but(size=7))
        chart.key(display.say("legend.npsh-guarantee"), style)
