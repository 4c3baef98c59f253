"""Head, power and efficiency on one flow axis."""

from dataclasses import replace

import numpy as np

from pumpbench.display import Display
from pumpbench.hydraulics.constants import Array
from pumpbench.records.curves import BANDS, Curve
from pumpbench.records.results import Analysis, BestEfficiency
from pumpbench.records.setting import nearest
from pumpbench.reporting.charts.axes import ACROSS, between, holding
from pumpbench.reporting.charts.chart import CAUTION, INCH, Chart, Panel, Style
from pumpbench.reporting.charts.groups import Group, groups_of, key_groups
from pumpbench.reporting.charts.looks import SHADE, look_number, looks_of, rated_look
from pumpbench.reporting.charts.marks import BEYOND, add_curve, add_guarantee, add_points
from pumpbench.reporting.charts.universal import add_efficiency_lines
from pumpbench.reporting.point_names import singled_out

_STALL = SHADE.but(colour="#f9e3e1")
_OTHER = Style(CAUTION, dash=(7, 2))  # a curve beside the rated one, and worked out from it
BEST = Style(width=0, marker="*", size=12, face="#ffd23f", edge=0.7, layer=6, is_cut=False)


def _sizes(analysis: Analysis) -> tuple[float, dict[str, float]]:
    """The chart's height, and each quantity's share of it."""
    if any(point.shaft_power_w is not None for point in analysis.test.points):
        return 5.7 * INCH, {"head_m": 1.45, "shaft_power_w": 1, "efficiency": 1}
    return 3.0 * INCH, {"head_m": 1}


def _add_stack(
    chart: Chart,
    shares: dict[str, float],
    curves: list[tuple[Curve, Style]],
    groups: list[Group],
    display: Display,
    shut_off_limits: list[float | None],
) -> None:
    """Add a panel for each quantity."""

    def reach(name: str, part: str) -> list[Array]:
        every = [group.column(name) for group in groups]
        sound = [own[~group.excluded(part)] for own, group in zip(every, groups, strict=True)]
        shown = sound if any(map(len, sound)) else every
        return shown + [curve.column(name) for curve, _ in curves]

    across = holding(display.flow, *reach("flow_m3_s", "head_m"), room=0.03, steps=ACROSS)
    for name, share in shares.items():
        more = shut_off_limits if name == "head_m" else []
        panel = Panel(across, holding(display.of(name), *reach(name, name), more, room=0.1), share)
        chart.panels.append(panel)
        for curve, look in curves:
            add_curve(panel, curve, name, look)
        for group in groups:
            x, y = group.column("flow_m3_s"), group.column(name)
            group.add_to(chart, panel, x, y, name, display)


def _shut_off_limits(analysis: Analysis) -> list[float | None]:
    acceptance = analysis.results.acceptance
    return [check.high for check in acceptance.checks if check.flow_m3_s == 0] if acceptance else []


def _add_residuals(
    chart: Chart, curve: Curve, groups: list[Group], look: Style, display: Display
) -> None:
    """The band is thinner than the curve's line, so show it and the points against the curve."""
    flow = curve.column("flow_m3_s")
    head, low, high = curve.banded("head_m")
    misses, reach = [], [high - head, head * 1e-3]
    for group in groups:
        at = group.column("flow_m3_s")
        miss = group.column("head_m") - np.interp(at, flow, head)
        miss[[point.regime == "run-out" for point in group.points]] = np.nan
        miss[(at < -0.03 * flow[-1]) | (at > 1.001 * flow[-1])] = np.nan
        misses.append((group, at, miss))
        reach.append(miss[~group.excluded("head_m")])
    top = 1.25 * np.nanmax(np.abs(np.concatenate(reach)))
    up = between(replace(display.head, name="", symbol=f"Δ{display.head.symbol}"), -top, top, 4)
    panel = Panel(chart.panels[0].x, up, 0.62 if len(chart.panels) > 1 else 0.3)
    chart.panels.append(panel)
    panel.add_band(flow, low - head, high - head, look)
    panel.add(flow[[0, -1]], 0, look.but(width=0.8))
    for group, at, miss in misses:
        add_points(chart, panel, at, miss, group.excluded("head_m"), group.look, display)


def _add_best_point(
    chart: Chart, best: BestEfficiency, working_range: tuple[float, float], display: Display
) -> None:
    chart.key(display.say("legend.best" if best.bracketed else "legend.best-measured"), BEST)
    chart.key(display.say("legend.working-range"), SHADE)
    for panel, name in zip(chart.panels, BANDS, strict=False):
        panel.add_box(working_range, panel.y.limits, SHADE)
        panel.add(best.flow_m3_s, getattr(best, name), BEST)


def characteristic_chart(
    analysis: Analysis, rated: Curve, display: Display, has_residuals: bool = True
) -> Chart:
    results = analysis.results
    say = display.say
    look = Style(rated_look(analysis).colour)
    height, shares = _sizes(analysis)
    groups = groups_of(analysis, is_rated=True)
    chart, curves = Chart(height + 0.7 * INCH, []), [(rated, look)]
    chart.key(say("legend.curve", speed=rated.setting.speed), look)
    key_groups(chart, groups, display)
    other = analysis.service
    if results.acceptance and results.acceptance.polynomials:
        other = analysis.judged or analysis.service or rated
    if other:
        chart.key(say("legend.service" if analysis.service else "legend.polynomial"), _OTHER)
        curves.append((other, _OTHER))
    _add_stack(chart, shares, curves, groups, display, _shut_off_limits(analysis))
    if has_residuals:
        _add_residuals(chart, rated.sound, groups, look, display)
    if rated.own_range_m3_s:
        chart.key(say("legend.converted"), BEYOND.but(colour=look.colour))
    if rated.run_out_m3_s:
        chart.key(say("legend.run-out"), BEYOND.but(colour=look.colour))
    if stall := results.stall_below_m3_s:
        chart.panels[0].add_box((0, stall), chart.panels[0].y.limits, _STALL)
        chart.key(say("legend.stall"), _STALL)
    if results.best_efficiency and results.working_range_m3_s:
        _add_best_point(chart, results.best_efficiency, results.working_range_m3_s, display)
    if results.acceptance and results.acceptance.checks:
        add_guarantee(chart, results.acceptance, display)
    return chart


def speeds_chart(analysis: Analysis, display: Display) -> Chart:
    height, shares = _sizes(analysis)
    if analysis.universal and len(shares) > 1:  # which has shown the heads at full size
        height, shares = 4.7 * INCH, dict.fromkeys(shares, 1.0)
    looks = looks_of(analysis)
    chart, groups = Chart(height, []), groups_of(analysis, is_rated=False)
    key_groups(chart, groups, display)
    curves = [(curve, looks[curve.setting]) for curve in analysis.tested]
    _add_stack(chart, shares, curves, groups, display, [])
    return chart


def family_chart(analysis: Analysis, display: Display) -> Chart:
    test = analysis.test
    height, shares = _sizes(analysis)
    if analysis.family_lines:
        height, shares = 6.8 * INCH, {"head_m": 2.4, "shaft_power_w": 1}
    members = [curve for curve in analysis.curves if curve.curve in ("rated", "member")]
    members.sort(key=lambda curve: -np.trapezoid(curve.head_m, curve.flow_m3_s))
    tested = [curve.setting for curve in analysis.curves if curve.curve == "tested"]
    chart, curves, groups, names = Chart(height, []), [], [], singled_out(analysis)
    for number, curve in enumerate(members):
        look, setting = look_number(number), curve.setting
        own = nearest([at for at in tested if at.variant == setting.variant], setting.pace)
        curves.append((curve, look))
        groups.append(Group(setting, look, test.points_at(own), is_rated=True, names=names))
        chart.key(display.text(test.name_of(setting)), look)
    _add_stack(chart, shares, curves, groups, display, _shut_off_limits(analysis))
    if analysis.family_lines:
        heads = np.vstack([np.column_stack([curve.flow_m3_s, curve.head_m]) for curve in members])
        add_efficiency_lines(chart, analysis.family_lines, heads, False, display)
        if analysis.field:
            flow, head = np.transpose(analysis.field)
            chart.add(flow, head, SHADE, display.say("legend.field"))
    return chart
