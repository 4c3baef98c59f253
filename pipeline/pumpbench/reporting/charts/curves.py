"""Head, power and efficiency on one flow axis, and the same in dimensionless form."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from pumpbench.display import Display
from pumpbench.exports.csv_files import coefficients
from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.records.curves import BANDS, Curve
from pumpbench.records.points import PARTS, Point, converted, values
from pumpbench.records.results import Analysis
from pumpbench.records.setting import Setting, nearest
from pumpbench.reporting.charts.axes import Axes
from pumpbench.reporting.charts.looks import UNTESTED, Look, look_number, looks_of, rated_look
from pumpbench.reporting.charts.pen import INK
from pumpbench.reporting.charts.sheet import Sheet
from pumpbench.reporting.charts.style import (
    BEYOND,
    PALE,
    SHADE,
    draw_curve,
    draw_guarantee,
    draw_points,
    limits,
)
from pumpbench.reporting.charts.universal import draw_efficiency_lines

_STALL = "#f9e3e1"
_OTHER = Look("#8a5a00", "", (0, (7, 2)))  # a curve beside the rated one, and worked out from it


@dataclass(frozen=True)
class _Group:
    """The points of one curve, or with no setting those of none."""

    setting: Setting | None
    look: Look
    points: list[Point]

    def rated(self, name: str) -> Array:
        return values(self.points, name if name == "efficiency" else f"rated_{name}")

    def tested(self, name: str) -> Array:
        """Slip is taken out, so that the points and their curve are for one speed."""
        return (
            converted(self.points, name, self.setting)
            if self.setting
            else values(self.points, name)
        )

    def excluded(self, name: str) -> Mask:
        return np.array([point.is_excluded_from(PARTS[name]) for point in self.points], dtype=bool)


def _groups(analysis: Analysis) -> Iterator[_Group]:
    looks = looks_of(analysis)
    for setting, look in looks.items():
        yield _Group(setting, look, analysis.test.points_at(setting))
    if rest := [
        point
        for point in analysis.test.as_member(analysis.test.rated).points
        if point.is_pumping and (point.purpose != "curve" or point.setting not in looks)
    ]:
        yield _Group(None, UNTESTED if looks else look_number(0), rest)


def _keyed_groups(on: Sheet, analysis: Analysis, has_line: bool) -> list[_Group]:
    groups = list(_groups(analysis))
    for group in groups:
        if group.setting:
            on.key_speed(group.setting, group.look, has_line)
        else:
            name = (
                "sweep" if any(each.purpose == "sweep" for each in group.points) else "not-fitted"
            )
            on.key_for(name, color=group.look.colour, marker=group.look.marker, linestyle="")
    return groups


def _quantities(analysis: Analysis) -> list[str]:
    has_power = any(point.shaft_power_w is not None for point in analysis.test.points)
    return list(BANDS) if has_power else ["head_m"]


def _stack(
    on: Sheet,
    analysis: Analysis,
    display: Display,
    curves: list[tuple[Curve, Look]],
    groups: list[_Group],
    as_rated: bool,
) -> None:

    def readings(group: _Group, name: str) -> Array:
        return group.rated(name) if as_rated else group.tested(name)

    def reach(name: str, part: str) -> tuple[float, float]:
        every = [readings(group, name) for group in groups]
        sound = [each[~group.excluded(part)] for each, group in zip(every, groups, strict=True)]
        shown = [
            *(sound if any(map(len, sound)) else every),
            *(curve.column(name) for curve, _ in curves),
        ]
        if as_rated and name == "head_m" and (acceptance := analysis.results.acceptance):
            shown.append(
                values([each for each in acceptance.checks if each.flow_m3_s == 0], "high")
            )
        return limits(*map(display.of(name), shown), room=0.03 if name == "flow_m3_s" else 0.1)

    for axes, name in zip(on.axes, _quantities(analysis), strict=False):
        axes.set(
            xlim=reach("flow_m3_s", "head_m"), ylim=reach(name, name), ylabel=display.of(name).label
        )
        for curve, look in curves:
            draw_curve(axes, curve, name, display, look)
        for group in groups:
            x, y = (
                display.flow(readings(group, "flow_m3_s")),
                display.of(name)(readings(group, name)),
            )
            draw_points(on, axes, x, y, group.excluded(name), group.look)
    on.axes[-1].xlabel = display.flow.label


def _residuals(on: Sheet, axes: Axes, rated: Curve, groups: list[_Group], colour: str) -> None:
    """The band is thinner than the curve's line, so show it and the points against the curve."""
    display, curve = on.display, rated.sound
    flow, head = curve.column("flow_m3_s"), curve.column("head_m")
    low, high = (display.head(curve.column(edge) - head) for edge in BANDS["head_m"])
    flows = [group.rated("flow_m3_s") for group in groups]
    misses = [
        display.head(group.rated("head_m") - np.interp(each, flow, head))
        + np.where(
            [
                point.regime == "run-out" or not -0.03 <= at / flow[-1] <= 1.001
                for point, at in zip(group.points, each, strict=True)
            ],
            np.nan,
            0,
        )
        for group, each in zip(groups, flows, strict=True)
    ]
    sound = [each[~group.excluded("head_m")] for group, each in zip(groups, misses, strict=True)]
    top = 1.25 * np.nanmax(np.abs(np.concatenate([high, *sound, display.head(head) * 1e-3])))
    label = f"Δ{display.head.symbol}, {display.head.unit}"
    axes.set(on.axes[0].xlim, (-top, top), display.flow.label, label)
    axes.most_y_ticks = 4
    axes.band(display.flow(flow), low, high, colour)
    axes.plot(display.flow(flow[[0, -1]]), [0, 0], color=colour, linewidth=0.8)
    for group, each, miss in zip(groups, flows, misses, strict=True):
        draw_points(on, axes, display.flow(each), miss, group.excluded("head_m"), group.look)


def _size(analysis: Analysis) -> tuple[float, tuple[float, ...]]:
    return (6.2, (1.45, 1, 1)) if len(_quantities(analysis)) > 1 else (3.6, (1,))


def characteristic_figure(analysis: Analysis, rated: Curve, display: Display) -> str:
    results, colour = analysis.results, rated_look(analysis).colour
    height, rows = _size(analysis)
    on = Sheet(display, height + 0.9, [*rows, 0.62 if len(rows) > 1 else 0.3])
    on.key(display.say("legend.curve", speed=rated.setting.speed), color=colour)
    groups, curves = (
        _keyed_groups(on, analysis, has_line=False),
        [(rated, Look(colour, "", "-"))],
    )
    acceptance = results.acceptance
    is_polynomial = bool(acceptance and acceptance.polynomials)
    if analysis.service or is_polynomial:
        other = analysis.judged if is_polynomial and analysis.judged else analysis.service or rated
        on.key_for("service" if analysis.service else "polynomial", **_OTHER.line)
        curves.append((other, _OTHER))
    _stack(on, analysis, display, curves, groups, as_rated=True)
    _residuals(on, on.axes[-1], rated, groups, colour)
    if rated.own_range_m3_s:
        on.key_for("converted", color=colour, **BEYOND)
    if rated.run_out_m3_s:
        on.key_for("run-out", color=colour, **BEYOND)
    if stall := results.stall_below_m3_s:
        on.axes[0].shade((0, display.flow(stall)), _STALL)
        on.key_for("stall", **SHADE | {"color": _STALL})
    best = results.best_efficiency
    if best and results.working_range_m3_s:
        star: dict[str, Any] = {
            "marker": "*",
            "markersize": 12,
            "color": INK,
            "markerfacecolor": "#ffd23f",
            "markeredgewidth": 0.7,
            "linestyle": "",
        }
        on.key_for("best" if best.bracketed else "best-measured", **star)
        on.key_for("working-range", **SHADE)
        for axes, name in zip(on.axes, BANDS, strict=False):
            axes.shade(display.flow(np.array(results.working_range_m3_s)), PALE)
            axes.plot(
                display.flow(best.flow_m3_s),
                display.of(name)(getattr(best, name)),
                zorder=6,
                clip_on=False,
                **star,
            )
    if results.acceptance and results.acceptance.checks:
        draw_guarantee(on, on.axes[0], results.acceptance, display)
    return on.svg()


def speeds_figure(analysis: Analysis, display: Display) -> str:
    looks = looks_of(analysis)
    on = Sheet(display, *_size(analysis))
    _stack(
        on,
        analysis,
        display,
        [(curve, looks[curve.setting]) for curve in analysis.tested],
        _keyed_groups(on, analysis, has_line=True),
        as_rated=False,
    )
    return on.svg()


def family_figure(analysis: Analysis, display: Display) -> str:
    test = analysis.test
    members = [each for each in analysis.curves if each.curve in ("rated", "member")]
    members.sort(key=lambda curve: -np.trapezoid(curve.head_m, curve.flow_m3_s))
    curves = [(curve, look_number(number)) for number, curve in enumerate(members)]

    def points_of(curve: Curve) -> list[Point]:
        own = [
            each.setting
            for each in analysis.curves
            if each.curve == "tested" and each.setting.variant == curve.setting.variant
        ]
        return test.points_at(nearest(own, curve.setting.pace))

    groups = [_Group(curve.setting, look, points_of(curve)) for curve, look in curves]
    on = Sheet(display, *((6.8, (2.4, 1)) if analysis.family_lines else _size(analysis)))
    for curve, look in curves:
        on.key(display.text(test.name_of(curve.setting)), marker=look.marker, **look.line)
    _stack(on, analysis, display, curves, groups, as_rated=True)
    if analysis.family_lines:
        size = np.array([display.flow.size, display.head.size])
        heads = [np.column_stack([each.flow_m3_s, each.head_m]) / size for each in members]
        draw_efficiency_lines(on, analysis.family_lines, heads, False)
        if analysis.field:
            flow, head = (analysis.field / size).T
            on.axes[0].fill(flow, head, PALE)
            on.key_for("field", **SHADE)
    return on.svg()


def dimensionless_figure(analysis: Analysis, display: Display) -> str:
    test = analysis.test
    looks, groups = looks_of(analysis), list(_groups(analysis))
    curves = [(coefficients(curve, test), looks[curve.setting]) for curve in analysis.tested]
    panels = [("head_m", "head_coefficient")]
    if analysis.results.best_efficiency:
        panels.append(("shaft_power_w", "power_coefficient"))

    def reach(name: str, part: str) -> tuple[float, float]:
        sound = (values(group.points, name)[~group.excluded(part)] for group in groups)
        return limits(*sound, *(curve[name] for curve, _ in curves))

    on = Sheet(display, 3.2, columns=len(panels))
    _keyed_groups(on, analysis, has_line=True)
    for axes, (part, name) in zip(on.axes, panels, strict=True):
        axes.set(
            xlim=reach("flow_coefficient", "head_m"),
            ylim=reach(name, part),
            xlabel=display.say("axis.flow_coefficient"),
            ylabel=display.say(f"axis.{name}"),
        )
        for curve, look in curves:
            axes.plot(
                curve["flow_coefficient"],
                np.array(curve[name], dtype=float),
                linewidth=1.1,
                **look.line,
            )
        for group in groups:
            draw_points(
                on,
                axes,
                values(group.points, "flow_coefficient"),
                values(group.points, name),
                group.excluded(part),
                group.look,
            )
    return on.svg()
