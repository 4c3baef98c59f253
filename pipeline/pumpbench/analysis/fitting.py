"""From a test's points to its fitted pump, setting aside and explaining the points that stray."""

import numpy as np

from pumpbench.analysis.model import Channel, PumpModel, Run
from pumpbench.analysis.outliers import beyond_the_rest, find_outliers
from pumpbench.analysis.regression import Sample
from pumpbench.hydraulics.constants import Indices
from pumpbench.quality.slips import find_slip, left_out
from pumpbench.records.base import Exclusion, Finding, note, warning
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.reduction.measure import Measured
from pumpbench.reduction.speeds import FEWEST_FLOWS, distinct_flows

_FIELDS = {"head": "rated_head_m", "power": "rated_shaft_power_w"}
_STRAY_MISFIT = 0.08  # of the curve's size
_STRAY_DOUBT = 0.03
_NARROWEST_CURVE = 0.05  # of its top flow


def fit_pump(test: PumpTest, smallest_outlier: float) -> tuple[PumpTest, PumpModel | None]:
    """The test with its outliers excluded and reported, and the model if there can be one."""
    screened = test
    test, model = _fit(_without_far_flows(test), smallest_outlier)
    if model:
        test = _judge_strays(test, model)
        explained = _explained(test, screened, model)
        if [each.excluded for each in explained.points] != [each.excluded for each in test.points]:
            return _fit(explained, np.inf)  # a slip has spoiled more of a point than was seen
        test = explained
    return test, model


def _without_far_flows(test: PumpTest) -> PumpTest:
    points = list(test.points)
    chosen = _chosen(points, "head")
    on_curves = [points[index] for index in chosen]
    for index in chosen[
        beyond_the_rest(values(on_curves, "rated_flow_m3_s"), values(on_curves, "rated_head_m"))
    ]:
        points[index] = points[index].excluding("all")
    return test.replace(points=points)


def _chosen(points: list[Point], part: Exclusion) -> Indices:
    """The points that feed a fit, in an order that does not depend on the file's."""
    runs: dict[float | None, list[int]] = {}
    for index, point in enumerate(points):
        if point.purpose == "curve" and point.counts_for(part) and not point.repeated:
            runs.setdefault(point.nominal_speed_rpm, []).append(index)
    enough = [
        index
        for run in runs.values()
        if distinct_flows(values([points[each] for each in run], "rated_flow_m3_s")) >= FEWEST_FLOWS
        for index in run
    ]
    flow = values([points[index] for index in enough], "rated_flow_m3_s")
    if enough and np.ptp(flow) < _NARROWEST_CURVE * np.abs(flow).max():
        enough = []  # scatter at one valve setting
    fields = ("nominal_speed_rpm", "rated_flow_m3_s", _FIELDS[part])
    enough.sort(key=lambda index: [getattr(points[index], name) or 0 for name in fields])
    return np.array(enough, dtype=np.intp)


def _fit(test: PumpTest, smallest_outlier: float) -> tuple[PumpTest, PumpModel | None]:
    points = list(test.points)
    speeds = sorted(
        {point.nominal_speed_rpm or 0.0 for point in points if point.purpose == "curve"}
    )

    def channel(part: Exclusion) -> Channel | None:
        chosen = _chosen(points, part)
        if not len(chosen):
            return None
        own = [points[index] for index in chosen]
        speed = np.nan_to_num(values(own, "speed_rpm"), nan=1.0)
        sample = Sample(
            flow=values(own, "rated_flow_m3_s"),
            value=values(own, _FIELDS[part]),
            run=np.searchsorted(speeds, np.nan_to_num(values(own, "nominal_speed_rpm"))),
            gain=speed.max() / speed,
        )
        protected = np.array([point.kept or smallest_outlier == np.inf for point in own])
        outliers, fit = find_outliers(sample, protected, smallest_outlier)
        for index in chosen[outliers]:
            points[index] = points[index].excluding(part)
        return Channel(sample[~outliers], fit)

    head = channel("head")
    _settle_doubts(test, points)
    power = channel("power") if head else None
    test = test.replace(points=points)
    if not head or not test.rated_density_kg_m3:
        return test, None
    runs = []
    for index in head.fit.basis.runs:
        own = [
            point
            for point in points
            if point.purpose == "curve" and (point.nominal_speed_rpm or 0.0) == speeds[index]
        ]
        runs.append(
            Run(index, speeds[index] or None, float(np.median(values(own, "density_kg_m3"))))
        )
    return test, PumpModel(head, power, runs, test.rated_speed_rpm, test.rated_density_kg_m3)


def _settle_doubts(test: PumpTest, points: list[Point]) -> None:
    """An impossible efficiency is the power's doing, unless the head has been found at fault."""
    for number, table in enumerate(test.tables):
        own = [index for index, point in enumerate(points) if point.table == number]
        doubts = sum(points[index].doubtful for index in own)
        # Where many rows are impossible the cause is common to all, and the rest are wrong too.
        is_common = doubts > max(2, len(own) / 3)
        from_head = table.sources.get("power") == ("efficiency",)
        for index in own:
            point = points[index]
            if is_common or (from_head if point.excluded == "head" else point.doubtful):
                points[index] = point.excluding("power")


def _nearest_run(model: PumpModel, speed: float | None) -> int:
    return min(model.runs, key=lambda run: abs((run.speed_rpm or 0) - (speed or 0))).index


def _departures(
    model: PumpModel,
    speed: float | None,
    flow: float,
    head: float,
    power: float | None,
    density: float,
) -> dict[str, tuple[float, float]]:
    """How far head and power lie above their curves: as tested, and as a share of their size."""
    ratio = speed / model.rated_speed_rpm if speed and model.rated_speed_rpm else 1.0
    run, found = _nearest_run(model, speed), {}
    for part, channel, value, scale in (
        ("head", model.head, head, ratio**2),
        ("power", model.power, power, ratio**3 * density / model.rated_density),
    ):
        span = channel and channel.span(run)
        if (
            not channel
            or not span
            or value is None
            or not np.isfinite(value)
            or ratio <= 0
            or scale <= 0
        ):
            continue
        reach = 0.25 * (span[1] - span[0])
        if span[0] - reach <= flow / ratio <= span[1] + reach:
            departure = value - scale * float(
                channel.fit.predict(np.array([flow / ratio]), run)[0][0]
            )
            found[part] = departure, departure / scale / channel.fit.basis.size
    return found


def _of_point(model: PumpModel, point: Point) -> dict[str, tuple[float, float]]:
    return _departures(
        model,
        point.speed_rpm,
        point.flow_m3_s,
        point.head_m,
        point.shaft_power_w,
        point.density_kg_m3,
    )


def _judge_strays(test: PumpTest, model: PumpModel) -> PumpTest:
    """Points at a speed with no curve of its own are not fitted, only held against the nearest."""
    points, findings = list(test.points), []
    for index, point in enumerate(points):
        if point.purpose != "stray" or point.excluded == "all":
            continue
        shares = [abs(share) for _, share in _of_point(model, point).values()]
        if max(shares, default=np.inf) > _STRAY_MISFIT:
            points[index] = point.excluding("all")
        if points[index].excluded != "all":
            message = (
                f"There are too few points at {point.nominal_speed_rpm:g} rpm for a curve. "
                "This one is shown, but not fitted."
            )
            if (misfit := max(shares, default=0)) > _STRAY_DOUBT:
                message += (
                    f" It lies {100 * misfit:.0f} % off the nearest speed's curve. "
                    "Take more at this speed."
                )
            finding = warning if misfit > _STRAY_DOUBT else note
            findings.append(finding("stray-speed", message, point.source, point.line))
    return test.replace(points=points).with_findings(findings)


def _explained(test: PumpTest, screened: PumpTest, model: PumpModel) -> PumpTest:
    """Report each outlier, and add the likely slip to what has been said of an excluded point."""

    def misfit(row: Measured) -> float:
        speed = float(row.speed_rpm[0]) if model.rated_speed_rpm else None
        found = _departures(model, speed, row.flow[0], row.head[0], row.power[0], row.density[0])
        return max(abs(share) for _, share in found.values()) if "head" in found else np.inf

    points, findings = list(test.points), list(test.findings)
    reported = {
        (each.source, each.line): each for each in findings[::-1] if each.severity == "warning"
    }
    is_unit_wrong = any(finding.rule == "unit" for finding in findings)
    for index, (point, before) in enumerate(zip(test.points, screened.points, strict=True)):
        if not point.excluded or point.by_lab or point.purpose in ("cavitation", "sweep"):
            continue
        earlier = (
            reported.get((point.source, point.line)) if before.excluded or before.doubtful else None
        )
        if (
            earlier
            and earlier.rule in ("lost-minus", "decimal-place")
            and point.excluded == before.excluded
        ):
            continue
        if is_unit_wrong and point.excluded == "power" and (earlier or not model.power):
            continue
        slip = find_slip(test, point, misfit)
        if slip:
            points[index] = point = point.excluding(slip.spoils)
        outcome = left_out(point.excluded, point, test.tables[point.table])
        if earlier:
            said = earlier.message.partition(" The point is left out")[0]
            parts = said, slip.explanation if slip else "", outcome
            findings[findings.index(earlier)] = earlier.replace(
                message=" ".join(filter(None, parts))
            )
        else:
            findings.append(
                _outlier(
                    point,
                    model,
                    slip.rule if slip else "outlier",
                    slip.explanation if slip else "",
                    outcome,
                )
            )
    return test.replace(points=points, findings=findings)


def _amount(value: float, unit: str) -> str:
    if unit == "W" and value >= 1000:
        return _amount(value / 1000, "kW")
    return f"{float(f'{value:.3g}'):g} {unit}"


def _outlier(point: Point, model: PumpModel, rule: str, cause: str, outcome: str) -> Finding:
    symptoms = [
        f"the {part} is {_amount(abs(departure), unit)} "
        f"{'above' if departure > 0 else 'below'} the curve"
        for part, unit in (("head", "m"), ("power", "W"))
        if point.is_excluded_from(part)
        and (departure := _of_point(model, point).get(part, (0, 0))[0])
    ]
    symptom = " and ".join(symptoms) or "the flow is far beyond the others for this speed"
    if point.purpose == "stray":
        symptom = (
            f"the speed of {point.speed_rpm:g} rpm stands apart from the others, and {symptom}"
        )
    parts = f"{symptom[0].upper()}{symptom[1:]}.", cause or "No simple slip explains it.", outcome
    return warning(rule, " ".join(parts), point.source, point.line)
