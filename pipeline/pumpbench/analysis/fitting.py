"""From a test's points to its fitted pump, setting aside and explaining the points that stray."""

from functools import partial

import numpy as np

from pumpbench.analysis.breakdown import run_out_findings, with_run_out
from pumpbench.analysis.model import Channel, PumpModel
from pumpbench.curves.outliers import beyond_the_rest, find_outliers
from pumpbench.curves.regression import Regression, Sample
from pumpbench.grouping.speeds import FEWEST_FLOWS, distinct_flows
from pumpbench.hydraulics.constants import Indices, Mask
from pumpbench.records.findings import flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.setting import VISCOUS, Setting, by_speed, nearest
from pumpbench.reduction.overruling import left_out
from pumpbench.schema.record import Exclusion
from pumpbench.screening.misreadings import MOST_SOUGHT, find_slip
from pumpbench.wording.phrases import Phrase, phrase, sentences

_FIELDS = {"head": "rated_head_m", "power": "rated_shaft_power_w"}
_STEPS = {"head": "head_step_m", "power": "power_step_w"}
_CHURNING = 0.1  # of the top flow
_STRAY_MISFIT = 0.08  # of the curve's size: farther than any pump departs from the affinity laws
_STRAY_DOUBT = 0.03  # their usual tolerance
_NARROWEST_CURVE = 0.05  # of its top flow: a narrower spread is scatter at one valve setting
_REACH = 0.25  # of its range: how far past its ends a curve can still judge a point


def fit_pump(test: PumpTest, smallest_outlier: float) -> tuple[PumpTest, PumpModel | None]:
    """The test with its outliers excluded and reported, and the model if there can be one."""
    screened = test
    test, model = _fit(with_run_out(_without_far_flows(test)), smallest_outlier)
    if model:
        test = _judge_strays(_without_false_run_out(test, model), model)
        explained = _explained(test, screened, model)
        # A slip may have spoiled more of a point than was seen.
        is_settled = explained.points == test.points
        test, model = (explained, model) if is_settled else _fit(explained, np.inf)
    return test.with_findings(list(run_out_findings(test.points))), model


def fit_with_all(test: PumpTest) -> tuple[PumpTest, PumpModel | None]:
    """As if the lab had kept every point that the checks have set aside."""
    points = [
        point.replace(excluded="", kept=True, doubtful=False)
        if point.excluded and not point.by_lab and point.rated_head_m is not None
        else point
        for point in test.points
    ]
    return _fit(test.replace(points=points), np.inf)


def _without_false_run_out(test: PumpTest, model: PumpModel) -> PumpTest:
    """A last head with its decimal point slipped looks like a breakdown too."""
    is_short = sum(bool(point.regime) for point in test.points) <= MOST_SOUGHT
    return test.replace(
        points=[
            point.replace(regime="", excluded=slip.spoils)
            if point.regime
            and is_short
            and (slip := find_slip(test, point, partial(_misfit, model)))
            else point
            for point in test.points
        ]
    )


def _misfit(model: PumpModel, point: Point) -> float:
    found = _departures(model, point)
    return max(abs(share) for _, share in found.values()) if "head" in found else np.inf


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
    runs: dict[Setting, list[int]] = {}
    for index, point in enumerate(points):
        if point.purpose == "curve" and point.counts_for(part) and not point.repeated:
            runs.setdefault(point.setting, []).append(index)
    enough = [
        index
        for setting in by_speed(runs)
        if distinct_flows(values([points[each] for each in runs[setting]], "rated_flow_m3_s"))
        >= FEWEST_FLOWS
        for index in sorted(
            runs[setting],
            key=lambda each: (points[each].rated_flow_m3_s, getattr(points[each], _FIELDS[part])),
        )
    ]
    flow = values([points[index] for index in enough], "rated_flow_m3_s")
    if enough and np.ptp(flow) < _NARROWEST_CURVE * np.abs(flow).max():
        enough = []
    return np.array(enough, dtype=np.intp)


def _fit(test: PumpTest, smallest_outlier: float) -> tuple[PumpTest, PumpModel | None]:
    points = list(test.points)
    settings = by_speed(point.setting for point in points if point.purpose == "curve")
    numbers = {setting: number for number, setting in enumerate(settings)}

    def channel(part: Exclusion) -> Channel | None:
        chosen = _chosen(points, part)
        if not len(chosen):
            return None
        own = [points[index] for index in chosen]
        speed = np.nan_to_num(values(own, "pace"), nan=1.0)
        sample = Sample(
            flow=values(own, "rated_flow_m3_s"),
            value=values(own, _FIELDS[part]),
            run=np.array([numbers[point.setting] for point in own]),
            gain=speed.max() / speed,
            step=float(
                np.median(
                    [
                        point.conversion_to(test.rated).factor(part) * getattr(point, _STEPS[part])
                        for point in own
                    ]
                )
            ),
        )
        protected = np.array([point.kept or smallest_outlier == np.inf for point in own])
        judged, outliers = ~_is_churning(sample, part, test.rated), np.zeros(len(own), dtype=bool)
        outliers[judged], fit = find_outliers(sample[judged], protected[judged], smallest_outlier)
        fit = fit if judged.all() else Regression(sample[~outliers]).fit()
        for index in chosen[outliers]:
            points[index] = points[index].excluding(part)
        return Channel(sample[~outliers], fit)

    head = channel("head")
    _settle_doubts(test, points)
    power = channel("power") if head else None
    test = test.replace(points=points)
    if not head:
        return test, None
    runs = {settings[number]: number for number in head.fit.basis.runs}
    return test, PumpModel(head, power, runs, test.rated)


def _is_churning(sample: Sample, part: Exclusion, rated: Setting) -> Mask:
    """With little flow to cool it, an oil warms in the pump and thins, and the power drops."""
    is_low: Mask = sample.flow < _CHURNING * sample.flow.max()
    is_oil = (rated.liquid.given_viscosity or 0) > VISCOUS
    has_rest = distinct_flows(sample.flow[~is_low]) >= FEWEST_FLOWS
    return is_low if part == "power" and is_oil and has_rest else np.zeros(len(is_low), dtype=bool)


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


def _departures(model: PumpModel, point: Point) -> dict[str, tuple[float, float]]:
    """How far head and power lie above their curves: as tested, and as a share of their size."""
    if (model.rated.pace and not point.is_running) or point.liquid.density_kg_m3 <= 0:
        return {}
    conversion, run = (
        point.conversion_to(model.rated),
        model.runs[nearest(model.runs, point.pace)],
    )
    flow, found = conversion.flow(point.flow_m3_s), {}
    for part, channel, value in (
        ("head", model.head, point.head_m),
        ("power", model.power, point.shaft_power_w),
    ):
        if not channel or not (span := channel.span(run)) or value is None:
            continue
        reach, factor = _REACH * channel.width(run), conversion.factor(part)
        if span[0] - reach <= flow <= span[1] + reach:
            departure = value * factor - float(channel.fit.predict(np.array([flow]), run)[0][0])
            found[part] = departure / factor, departure / channel.fit.basis.size
    return found


def _judge_strays(test: PumpTest, model: PumpModel) -> PumpTest:
    """Points at a speed with no curve of its own are not fitted, only held against the nearest."""
    points, findings = list(test.points), []
    for index, point in enumerate(points):
        if point.purpose != "stray" or point.excluded == "all":
            continue
        shares = [abs(share) for _, share in _departures(model, point).values()]
        if max(shares, default=np.inf) > _STRAY_MISFIT:
            points[index] = point.excluding("all")
        if points[index].excluded != "all":
            misfit, speed = max(shares, default=0), point.setting.speed
            findings.append(
                flag("stray-speed.off", *point.place, speed=speed, share=misfit)
                if misfit > _STRAY_DOUBT
                else flag("stray-speed", *point.place, speed=speed)
            )
    return test.replace(points=points).with_findings(findings)


def _explained(test: PumpTest, screened: PumpTest, model: PumpModel) -> PumpTest:
    """Report each outlier, and add the likely slip to what has been said of an excluded point."""

    points, findings = list(test.points), list(test.findings)
    reported = {
        (each.source, each.line): each for each in findings[::-1] if each.severity == "warning"
    }
    sought = 0
    is_unit_wrong = any(finding.rule_row.doubts_curves for finding in findings)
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
        if before.excluded == point.excluded and not earlier:  # a rule's note has said why
            continue
        if is_unit_wrong and point.excluded == "power" and (earlier or not model.power):
            continue
        sought += 1
        slip = find_slip(test, point, partial(_misfit, model)) if sought <= MOST_SOUGHT else None
        if slip:
            points[index] = point = point.excluding(slip.spoils)
        questions = [left_out(point.excluded, test, point)]
        if earlier:
            message = sentences(earlier.message, slip.explanation if slip else None)
            findings[findings.index(earlier)] = earlier.replace(
                case="outlier", message=message, questions=questions
            )
        else:
            cause = slip.explanation if slip else phrase("outlier.unexplained")
            found = flag(
                "outlier",
                *point.place,
                asking=questions,
                symptom=_symptom(point, model),
                cause=cause,
            )
            findings.append(found.replace(rule=slip.rule) if slip else found)
    return test.replace(points=points, findings=findings)


def _symptom(point: Point, model: PumpModel) -> Phrase:
    symptoms = [
        phrase(
            f"outlier.{part}-{'above' if departure > 0 else 'below'}",
            **{"departure_m" if part == "head" else "departure_w": abs(departure)},
        )
        for part, (departure, _) in _departures(model, point).items()
        if point.is_excluded_from(part)
    ] or [phrase("outlier.far-flow")]
    if point.purpose == "stray":
        symptoms.insert(0, phrase("outlier.speed", speed=point.speed))
    return phrase("outlier.symptoms", symptoms=symptoms)
