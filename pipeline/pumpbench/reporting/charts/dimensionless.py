"""Head, power and efficiency without dimensions, where all speeds should fall on one curve."""

from dataclasses import replace

import numpy as np

from pumpbench.analysis.features import best_efficiency
from pumpbench.display import Display
from pumpbench.exports.csv_files import coefficients
from pumpbench.hydraulics.constants import Array
from pumpbench.records.points import values
from pumpbench.records.results import Analysis
from pumpbench.reporting.charts.axes import ACROSS, bare, between, holding
from pumpbench.reporting.charts.chart import GREY, INCH, Axis, Chart, Panel, Style
from pumpbench.reporting.charts.groups import Group, groups_of, key_groups
from pumpbench.reporting.charts.looks import SHADE, looks_of

_FLOW = "flow_coefficient"
# Each panel's quantity, and the column whose exclusion it shares.
_SHOWN = {
    "head_coefficient": "head_m", "power_coefficient": "shaft_power_w", "efficiency": "efficiency",
}  # fmt: skip


def dimensionless_chart(analysis: Analysis, display: Display) -> Chart:
    looks, groups = looks_of(analysis), groups_of(analysis, is_rated=False)
    curves = {
        own.setting: coefficients(own, analysis.test) | {"efficiency": own.efficiency}
        for own in analysis.tested
    }
    has_power = any(map(best_efficiency, analysis.tested))
    shown = _SHOWN if has_power else {"head_coefficient": "head_m"}

    def axis(name: str, column: str, steps: int) -> Axis:
        reach = [values(group.points, name)[~group.excluded(column)] for group in groups]
        scale = display.efficiency if name == column else bare(display, display.say(f"axis.{name}"))
        return holding(scale, *reach, *(curve[name] for curve in curves.values()), steps=steps)

    count = len(shown) + (len(curves) > 1)
    columns = 2 if count == 4 else count
    chart = Chart((4.1 if count == 4 else 2.6) * INCH, [], columns)
    key_groups(chart, groups, display)
    across = axis(_FLOW, "head_m", ACROSS // columns)
    for name, column in shown.items():
        is_named = columns < 3 or len(chart.panels) == 1  # three are too narrow for a name each
        panel = Panel(
            across if is_named else replace(across, label=""), axis(name, column, ACROSS // 2)
        )
        chart.panels.append(panel)
        for setting, curve in curves.items():
            panel.add(curve[_FLOW], curve[name], looks[setting].line.but(width=1.1))
        for group in groups:
            x, y = values(group.points, _FLOW), values(group.points, name)
            group.add_to(chart, panel, x, y, column, display)
    if len(curves) > 1 and analysis.rated:
        reference = coefficients(analysis.rated.sound, analysis.test)
        flow, head = np.array([reference[_FLOW], reference["head_coefficient"]], dtype=float)
        _add_departures(chart, groups, flow, head, analysis, display)
    return chart


def _add_departures(
    chart: Chart, groups: list[Group], flow: Array, head: Array, found: Analysis, display: Display
) -> None:
    """A few per cent hardly show on an axis from nought, so magnify them."""
    affinity, departures = found.results.affinity, []
    tolerance = affinity.head_tolerance_percent or 0
    reach = [np.array([1.0, tolerance])]
    for group in groups:
        x, y = values(group.points, _FLOW), values(group.points, "head_coefficient")
        miss = 100 * (y - np.interp(x, flow, head, np.nan, np.nan)) / head.mean()
        miss[[point.regime == "run-out" for point in group.points]] = np.nan
        departures.append((replace(group, names={}), x, miss))
        reach.append(miss[~group.excluded("head_m")])
    top = 1.2 * np.nanmax(np.abs(np.concatenate(reach)))
    up = between(bare(display, display.say("axis.departure")), -top, top)
    panel = Panel(chart.panels[0].x, up)
    chart.panels.append(panel)
    panel.add(panel.x.limits, 0, Style(GREY, 0.8))
    if tolerance:
        panel.add_box(panel.x.limits, (-tolerance, tolerance), SHADE)
        chart.key(display.say("legend.tolerance"), SHADE)
    for group, x, miss in departures:
        group.add_to(chart, panel, x, miss, "head_m", display)
