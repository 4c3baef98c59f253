"""From a test's points to its fitted pump."""

from operator import attrgetter

import numpy as np

from pumpbench.analysis.model import RATED, Channel, PumpModel
from pumpbench.curves.regression import Regression, Sample
from pumpbench.grouping.speeds import FEWEST_FLOWS, distinct_flows, spans_a_curve
from pumpbench.records.points import STEPS, Point, PumpTest, values
from pumpbench.records.setting import Setting, by_speed
from pumpbench.schema.record import grouped


def fit_pump(test: PumpTest) -> PumpModel | None:
    """Through the points that the contest has left in use."""
    settings = by_speed(point.setting for point in test.points if point.purpose == "curve")
    numbers = {setting: number for number, setting in enumerate(settings)}
    if not (head := _channel(test, "head", numbers)):
        return None
    runs = {settings[number]: number for number in head.fit.basis.runs}
    return PumpModel(head, _channel(test, "power", numbers), runs, test.rated)


def with_all_points(test: PumpTest) -> PumpTest:
    """As if the lab had kept every point that the checks have set aside."""
    return test.with_points(
        point.replace(excluded="")
        for point in test.points
        if point.excluded and not point.by_lab and point.rated_head_m is not None
    )


def runs_in_use(test: PumpTest, part: str) -> list[list[Point]]:
    """The points of each throttle curve that count for head or for power, the slowest first."""
    in_use = [point for point in test.points if point.purpose == "curve" and point.counts_for(part)]
    runs = grouped(in_use, lambda point: point.setting)
    return [runs[setting] for setting in by_speed(runs)]


def _chosen(test: PumpTest, part: str) -> list[Point]:
    """The points that feed a fit, in an order that does not depend on the file's."""
    chosen = []
    for run in runs_in_use(test, part):
        points = [point for point in run if not point.repeated]
        if distinct_flows(values(points, "rated_flow_m3_s")) >= FEWEST_FLOWS:
            chosen += sorted(points, key=attrgetter("rated_flow_m3_s", RATED[part]))
    return chosen if spans_a_curve(values(chosen, "rated_flow_m3_s")) else []


def _channel(test: PumpTest, part: str, numbers: dict[Setting, int]) -> Channel | None:
    """Head or power by the regression [Rasmussen]."""
    if not (points := _chosen(test, part)):
        return None
    conversions = [point.conversion_to(test.rated) for point in points]
    slowing = np.array([conversion.speed_ratio for conversion in conversions])
    to_rated = [conversion.factor(part) for conversion in conversions]
    sample = Sample(
        flow=values(points, "rated_flow_m3_s"),
        value=values(points, RATED[part]),
        run=np.array([numbers[point.setting] for point in points]),
        gain=slowing / slowing.min(),
        step=float(np.median(values(points, STEPS[part]) * to_rated)),
    )
    return Channel(sample, Regression(sample).fit())
