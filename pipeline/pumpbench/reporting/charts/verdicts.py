"""The figures behind the verdicts: affinity, acceptance and cavitation."""

from typing import Any

import numpy as np

from pumpbench.analysis.contract.checks import origin_line_flow
from pumpbench.display import Display
from pumpbench.records.acceptance import Acceptance
from pumpbench.records.curves import Curve
from pumpbench.records.points import converted, values
from pumpbench.records.results import Analysis, CavitationSeries
from pumpbench.reporting.charts.axes import GREY
from pumpbench.reporting.charts.looks import look_number, looks_of, rated_look
from pumpbench.reporting.charts.pen import INK
from pumpbench.reporting.charts.sheet import Sheet
from pumpbench.reporting.charts.style import (
    ALARM,
    PALE,
    SHADE,
    draw_curve,
    draw_guarantee,
    draw_points,
    limits,
)
from pumpbench.schema.facts import Guarantee
from pumpbench.wording.phrases import role_name


def affinity_figure(analysis: Analysis, display: Display) -> str:
    affinity = analysis.results.affinity
    looks = {setting.pace: look for setting, look in looks_of(analysis).items()}
    others = affinity.others
    tolerances = {
        "head": affinity.head_tolerance_percent,
        "power": affinity.power_tolerance_percent,
        "efficiency": None,
    }
    names = [
        name
        for name in tolerances
        if any(getattr(each, f"{name}_interval_percent") for each in others)
    ]
    on = Sheet(display, 2.9)
    axes, reach = on.axes[0], [1.0]
    for position, name in enumerate(names):
        if tolerance := tolerances[name]:
            axes.shade((position - 0.42, position + 0.42), PALE, (-tolerance, tolerance))
            reach.append(tolerance)
        for offset, each in zip(
            np.linspace(-0.35, 0.35, len(others) + 2)[1:], others, strict=False
        ):
            look = (
                look_number(len(looks) + others.index(each))
                if each.from_sweep
                else looks[each.pace]
            )
            on.key_speed(each, look, has_line=False)
            if interval := getattr(each, f"{name}_interval_percent"):
                axes.plot(
                    [position + offset] * 2,
                    interval,
                    color=look.colour,
                    marker="_",
                    markersize=7,
                )
                axes.plot(
                    position + offset,
                    getattr(each, f"{name}_deviation_percent"),
                    color=look.colour,
                    marker=look.marker,
                    markersize=6,
                )
                reach += map(abs, interval)
    on.key_for("tolerance", **SHADE)
    axes.categories = [display.say("capital", words=role_name(name)) for name in names]
    top = 1.15 * max(reach)
    axes.set(
        xlim=(-0.5, len(names) - 0.5),
        ylim=(-top, top),
        ylabel=display.say("axis.deviation", speed=affinity.reference.speed),
    )
    axes.level(0, GREY)
    return on.svg()


def acceptance_figure(
    analysis: Analysis, rated: Curve, acceptance: Acceptance, guarantee: Guarantee, display: Display
) -> str:
    look = rated_look(analysis)
    flow, head = rated.column("flow_m3_s"), rated.column("head_m")
    meeting = origin_line_flow(rated, guarantee)
    nearest = float(np.clip(guarantee.flow, flow[0], flow[-1]))
    shown = [guarantee.flow, nearest, *filter(None, [meeting])]
    window = np.array([0.75 * min(shown), 1.25 * max(shown)])
    if acceptance.method == "fire":
        window = np.array([0, 1.05 * max(flow[-1], acceptance.checks[2].flow_m3_s or 0)])
    heads = [
        *(
            each.high or each.low or 0
            for each in acceptance.checks[:3]
            if acceptance.method == "fire"
        ),
        0.86 * guarantee.head,
        1.14 * guarantee.head,
        *head[(flow >= window[0]) & (flow <= window[1])],
    ]
    points = analysis.test.points_at(analysis.reference or rated.setting)
    x, y = values(points, "rated_flow_m3_s"), values(points, "rated_head_m")
    near = (x >= window[0]) & (x <= window[1]) & (not analysis.service)  # they are on water

    on = Sheet(display, 3.4)
    axes = on.axes[0]
    axes.set(
        xlim=display.flow(window),
        ylim=limits(display.head(np.array(heads)), from_zero=False),
        xlabel=display.flow.label,
        ylabel=display.head.label,
    )
    on.key(
        display.say(
            "legend.service"
            if analysis.service
            else "legend.polynomial"
            if acceptance.polynomials
            else "legend.curve",
            speed=rated.setting.speed,
        ),
        marker=look.marker,
        **look.line,
    )
    draw_curve(axes, rated, "head_m", display, look)
    excluded = np.array([point.is_excluded_from("head") for point in points])
    draw_points(on, axes, display.flow(x[near]), display.head(y[near]), excluded[near], look)
    draw_guarantee(on, axes, acceptance, display)
    if meeting and acceptance.method == "cross" and (guarantee.efficiency or guarantee.shaft_power):
        slope = guarantee.head / guarantee.flow
        line: dict[str, Any] = {"color": GREY, "linewidth": 0.9, "linestyle": "--"}
        mark: dict[str, Any] = {"color": INK, "marker": "x", "markersize": 7, "linestyle": ""}
        axes.plot(display.flow(window), display.head(window * slope), **line)
        axes.plot(display.flow(meeting), display.head(meeting * slope), zorder=7, **mark)
        on.key_for("origin-line", **line)
        on.key_for("read-here", **mark)
    return on.svg()


def cavitation_figure(analysis: Analysis, series: list[CavitationSeries], display: Display) -> str:
    found = sorted(
        (each for each in series if each.rated_npsh3_m), key=lambda each: each.rated_flow_m3_s
    )
    guarantee = analysis.test.facts.guarantee
    on = Sheet(display, 3.5, columns=2 if found else 1)
    drops = on.axes[0]
    lines = []
    for each in series:
        points = [analysis.test.points[index] for index in each.points]
        npsh, head = (converted(points, name, points[0].setting) for name in ("npsh_m", "head_m"))
        lines.append((display.npsh(npsh), 100 * head / each.plateau_head_m))
    lowest = max(min(share.min() for _, share in lines), 75)
    drops.set(
        xlim=limits(*(npsh for npsh, _ in lines)),
        ylim=limits([lowest, 96, 101], from_zero=False),
        xlabel=f"NPSH, {display.npsh.unit}",
        ylabel=display.say("axis.plateau"),
    )
    several_speeds = len({each.speed_rpm for each in series}) > 1
    for number, (each, (npsh, share)) in enumerate(zip(series, lines, strict=True)):
        look = look_number(number)
        drops.plot(npsh, share, marker=look.marker, markersize=3.5, linewidth=1, **look.line)
        on.key(
            display.flow.text(each.flow_m3_s)
            + (f", {display.rpm(each.speed_rpm)}" if several_speeds else ""),
            marker=look.marker,
            **look.line,
        )
        if each.npsh3_m and each.rated_npsh3_m:
            drops.plot(
                display.npsh(each.npsh3_m),
                100 * each.head_limit_m / each.plateau_head_m,
                marker="|",
                markersize=12,
                color=INK,
                zorder=5,
            )
            on.axes[1].plot(
                display.flow(each.rated_flow_m3_s),
                display.npsh(each.rated_npsh3_m),
                marker=look.marker,
                markersize=6,
                color=look.colour,
                zorder=4,
            )
    drops.level(100 * series[0].head_limit_m / series[0].plateau_head_m, ALARM)
    on.key_for("head-drop", color=ALARM, linewidth=0.8)
    if found:
        flow, npsh3 = (
            display.flow(values(found, "rated_flow_m3_s")),
            display.npsh(values(found, "rated_npsh3_m")),
        )
        on.axes[1].plot(flow, npsh3, color=GREY, linewidth=1)
        if guarantee and guarantee.npsh:
            flow, npsh3 = (
                np.append(flow, display.flow(guarantee.flow)),
                np.append(npsh3, display.npsh(guarantee.npsh)),
            )
            on.axes[1].plot(flow[-1], npsh3[-1], marker="v", color=ALARM, markersize=7)
            on.key_for("npsh-guarantee", marker="v", color=ALARM, linestyle="")
        on.axes[1].set(
            xlim=limits(flow),
            ylim=limits(npsh3, room=0.15),
            xlabel=display.flow.label,
            ylabel=display.say(
                "axis.npsh3",
                speed=display.rpm(analysis.results.rated_speed_rpm),
                unit=display.npsh.unit,
            ),
        )
    return on.svg()
