"""From a test's points to its fitted pump, without the points that would bend its curves."""

from itertools import compress
from operator import attrgetter

import numpy as np

from pumpbench.analysis import exclusions
from pumpbench.analysis.model import RATED, Channel, PumpModel
from pumpbench.analysis.viscous_service import is_viscous
from pumpbench.curves.outliers import beyond_the_rest, find_outliers
from pumpbench.curves.regression import Regression, Sample
from pumpbench.grouping.speeds import FEWEST_FLOWS, distinct_flows
from pumpbench.hydraulics.constants import Mask
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.setting import Setting, by_speed
from pumpbench.schema.record import Exclusion, grouped

_STEPS = {"head": "head_step_m", "power": "power_step_w"}
_CHURNING = 0.1  # of the top flow
_NARROWEST_CURVE = 0.05  # of its top flow: a narrower spread is scatter at one valve setting


def fit_pump(screened: PumpTest, smallest_outlier: float) -> tuple[PumpTest, PumpModel | None]:
    """The test with its outliers excluded and reported, and the model if there can be one."""
    test, model = _fit(exclusions.with_run_out(_without_far_flows(screened)), smallest_outlier)
    if model:
        fitted = exclusions.judge_strays(exclusions.without_false_run_out(test, model), model)
        test = exclusions.explained(fitted, screened, model)
        if test.points != fitted.points:  # a misreading has spoiled more of a point than was seen
            test, model = _fit(test, np.inf)
    return exclusions.report_run_out(test), model


def fit_with_all(test: PumpTest) -> tuple[PumpTest, PumpModel | None]:
    """As if the lab had kept every point that the checks have set aside."""
    restored = [
        point.replace(excluded="", kept=True, doubtful=False)
        for point in test.points
        if point.excluded and not point.by_lab and point.rated_head_m is not None
    ]
    return _fit(test.with_points(restored), np.inf)


def _without_far_flows(test: PumpTest) -> PumpTest:
    points = _chosen(test, "head")
    is_far = beyond_the_rest(values(points, "rated_flow_m3_s"), values(points, "rated_head_m"))
    return exclusions.without(test, compress(points, is_far), "all")


def _chosen(test: PumpTest, part: Exclusion) -> list[Point]:
    """The points that feed a fit, in an order that does not depend on the file's."""
    runs, chosen = exclusions.runs_in_use(test, part), []
    for run in runs:
        points = [point for point in run if not point.repeated]
        if distinct_flows(values(points, "rated_flow_m3_s")) >= FEWEST_FLOWS:
            chosen += sorted(points, key=attrgetter("rated_flow_m3_s", RATED[part]))
    flow = values(chosen, "rated_flow_m3_s")
    return [] if chosen and np.ptp(flow) < _NARROWEST_CURVE * np.abs(flow).max() else chosen


def _fit(test: PumpTest, smallest_outlier: float) -> tuple[PumpTest, PumpModel | None]:
    settings = by_speed(point.setting for point in test.points if point.purpose == "curve")
    numbers = {setting: number for number, setting in enumerate(settings)}
    test, head = _channel(test, "head", numbers, smallest_outlier)
    test = _settle_doubts(test)
    if not head:
        return test, None
    test, power = _channel(test, "power", numbers, smallest_outlier)
    runs = {settings[number]: number for number in head.fit.basis.runs}
    return test, PumpModel(head, power, runs, test.rated)


def _channel(
    test: PumpTest, part: Exclusion, numbers: dict[Setting, int], smallest_outlier: float
) -> tuple[PumpTest, Channel | None]:
    """Head or power by the regression [Rasmussen], less its outliers [BoxTiao]."""
    if not (points := _chosen(test, part)):
        return test, None
    speed = np.nan_to_num(values(points, "pace"), nan=1.0)
    to_rated = [point.conversion_to(test.rated).factor(part) for point in points]
    sample = Sample(
        flow=values(points, "rated_flow_m3_s"),
        value=values(points, RATED[part]),
        run=np.array([numbers[point.setting] for point in points]),
        gain=speed.max() / speed,
        step=float(np.median(values(points, _STEPS[part]) * to_rated)),
    )
    protected = np.array([point.kept for point in points]) | (smallest_outlier == np.inf)
    judged, outliers = ~_is_churning(sample, part, test.rated), np.zeros(len(points), dtype=bool)
    outliers[judged], fit = find_outliers(sample[judged], protected[judged], smallest_outlier)
    if not judged.all():
        fit = Regression(sample[~outliers]).fit()
    test = exclusions.without(test, compress(points, outliers), part)
    return test, Channel(sample[~outliers], fit)


def _is_churning(sample: Sample, part: Exclusion, rated: Setting) -> Mask:
    """With little flow to cool it, an oil warms in the pump and thins, and the power drops."""
    is_low: Mask = sample.flow < _CHURNING * sample.flow.max()
    has_rest = distinct_flows(sample.flow[~is_low]) >= FEWEST_FLOWS
    return is_low & (part == "power" and is_viscous(rated.liquid.given_viscosity) and has_rest)


def _settle_doubts(test: PumpTest) -> PumpTest:
    """An impossible efficiency is the power's doing, unless the head has been found at fault."""
    spoiled = []
    for number, points in grouped(test.points, lambda point: point.table).items():
        # Where many rows are impossible the cause is common to all, and the rest are wrong too.
        is_common = sum(point.doubtful for point in points) > max(2, len(points) / 3)
        from_head = test.tables[number].sources.get("power") == ("efficiency",)
        for point in points:
            if is_common or (from_head if point.excluded == "head" else point.doubtful):
                spoiled.append(point)
    return exclusions.without(test, spoiled, "power")
