"""A test's measured points, curve by curve, as its charts show them."""

from dataclasses import dataclass

import numpy as np

from pumpbench.display import Display
from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.records.points import PARTS, Place, Point, converted, values
from pumpbench.records.results import Analysis
from pumpbench.records.setting import Setting
from pumpbench.reporting.charts.chart import Chart, Panel, Style
from pumpbench.reporting.charts.looks import UNTESTED, look_number, looks_of
from pumpbench.reporting.charts.marks import add_names, add_points, speed_name
from pumpbench.reporting.point_names import singled_out


@dataclass(frozen=True)
class Group:
    """The points of one curve, or with no setting those of none."""

    setting: Setting | None
    look: Style
    points: list[Point]
    is_rated: bool
    names: dict[Place, str]  # of the points to label

    def column(self, name: str) -> Array:
        if self.is_rated:
            return values(self.points, name if name == "efficiency" else f"rated_{name}")
        if self.setting:  # slip is taken out, so that the points and their curve are for one speed
            return converted(self.points, name, self.setting)
        return values(self.points, name)

    def excluded(self, name: str) -> Mask:
        return np.array([point.is_excluded_from(PARTS[name]) for point in self.points], dtype=bool)

    def add_to(
        self, chart: Chart, panel: Panel, x: Array, y: Array, name: str, display: Display
    ) -> None:
        add_points(chart, panel, x, y, self.excluded(name), self.look, display)
        names = [
            self.names.get(point.place) if point.is_named_in(PARTS[name]) else None
            for point in self.points
        ]
        add_names(panel, x, y, names, display)


def groups_of(analysis: Analysis, is_rated: bool) -> list[Group]:
    test, looks, names = analysis.test, looks_of(analysis), singled_out(analysis)
    groups = [Group(at, look, test.points_at(at), is_rated, names) for at, look in looks.items()]
    rest = [
        point
        for point in test.as_member(test.rated).points
        if point.is_pumping and (point.purpose != "curve" or point.setting not in looks)
    ]
    if rest:
        groups.append(Group(None, UNTESTED if looks else look_number(0), rest, is_rated, names))
    return groups


def key_groups(chart: Chart, groups: list[Group], display: Display) -> None:
    for group in groups:
        if group.setting:
            style = group.look.dots if group.is_rated else group.look
            chart.key(speed_name(group.setting, display), style)
        elif any(point.purpose == "sweep" for point in group.points):
            chart.key(display.say("legend.sweep"), group.look.dots)
        else:
            chart.key(display.say("legend.not-fitted"), group.look.dots)
