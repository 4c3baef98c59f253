"""The points that stay out of the fits, and what is said of them: run-out, strays and outliers."""

from collections.abc import Iterable
from functools import partial
from itertools import compress

import numpy as np

from pumpbench.analysis.model import PumpModel
from pumpbench.curves.run_out import find_run_out
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.setting import by_speed, nearest
from pumpbench.schema.record import Exclusion, grouped
from pumpbench.screening.misreadings import MOST_SOUGHT, Misreading, find_misreading
from pumpbench.screening.overruling import left_out
from pumpbench.wording.phrases import Phrase, phrase, sentences, spell_lines

_DEPARTURES = {"flow": "departure_m3_s", "head": "departure_m", "power": "departure_w"}
_MISREADING_RULES = ("lost-minus", "decimal-place")
_BEFORE_THE_END = 0.95  # of a faster run's top Q/n
_STRAY_MISFIT = 0.08  # of the curve's size: farther than any pump departs from the affinity laws
_STRAY_DOUBT = 0.03  # their usual tolerance
_JUDGES_BEYOND = 0.25  # of its range: how far past its ends a curve can still judge a point


def without(test: PumpTest, points: Iterable[Point], part: Exclusion) -> PumpTest:
    return test.with_points(point.excluding(part) for point in points)


def runs_in_use(test: PumpTest, part: str) -> list[list[Point]]:
    """The points of each throttle curve that count for head or for power, the slowest first."""
    in_use = [point for point in test.points if point.purpose == "curve" and point.counts_for(part)]
    runs = grouped(in_use, lambda point: point.setting)
    return [runs[setting] for setting in by_speed(runs)]


def with_run_out(test: PumpTest) -> PumpTest:
    """With the points marked at which the head has broken down, so that they bend no curve."""
    broken: list[Point] = []
    reached = 0.0
    for run in reversed(runs_in_use(test, "head")):
        flow, head = values(run, "rated_flow_m3_s"), values(run, "rated_head_m")
        # A pump cavitates sooner the faster it runs, so not at a Q/n that a faster run has passed.
        found = find_run_out(flow, head) & (flow > _BEFORE_THE_END * reached)
        broken += compress(run, found)
        reached = 0.0 if found.any() else max(reached, *flow)
    marked = [point.replace(regime="" if point.kept else "run-out") for point in broken]
    return test.with_points(marked)


def without_false_run_out(test: PumpTest, model: PumpModel) -> PumpTest:
    """A last head with its decimal point misplaced looks like a breakdown too."""
    broken = [point for point in test.points if point.regime]
    misread = []
    for point in broken if len(broken) <= MOST_SOUGHT else []:
        if misreading := find_misreading(test, point, partial(_misfit, model)):
            misread.append(point.replace(regime="", excluded=misreading.spoils))
    return test.with_points(misread)


def report_run_out(test: PumpTest) -> PumpTest:
    if not (broken := [point for point in test.points if point.regime == "run-out"]):
        return test
    first = max(broken, key=lambda point: point.head_m)
    lines = spell_lines(point.line for point in broken)
    note = flag("run-out", *first.place, flow_m3_s=first.flow_m3_s, count=len(broken), lines=lines)
    return test.with_findings([note])


def judge_strays(test: PumpTest, model: PumpModel) -> PumpTest:
    """Points at a speed with no curve of its own are not fitted, only held against the nearest."""
    far, findings = [], []
    for point in test.points:
        if point.purpose != "stray" or point.excluded == "all":
            continue
        shares = [abs(share) for _, share in _departures(model, point).values()]
        misfit, speed = max(shares, default=0), point.setting.speed
        if max(shares, default=np.inf) > _STRAY_MISFIT and not point.kept:
            far.append(point)
        elif misfit > _STRAY_DOUBT:
            findings.append(flag("stray-speed.off", *point.place, speed=speed, share=misfit))
        else:
            findings.append(flag("stray-speed", *point.place, speed=speed))
    return without(test, far, "all").with_findings(findings)


def explained(test: PumpTest, screened: PumpTest, model: PumpModel) -> PumpTest:
    """Report each outlier, and add the likely misreading to what was said of an excluded point."""
    findings, judged = list(test.findings), list[Point]()
    warnings = [finding for finding in reversed(findings) if finding.severity == "warning"]
    reported = {(warning.source, warning.line): warning for warning in warnings}
    is_unit_wrong = any(finding.rule_row.doubts_curves for finding in findings)
    for point, before in zip(test.points, screened.points, strict=True):
        if not point.excluded or point.by_lab or point.purpose in ("cavitation", "sweep"):
            continue
        earlier = reported.get(point.place) if before.excluded or before.doubtful else None
        if point.excluded == before.excluded and (not earlier or earlier.rule in _MISREADING_RULES):
            continue  # a rule has said why
        if is_unit_wrong and point.excluded == "power" and (earlier or not model.power):
            continue
        is_sought = len(judged) < MOST_SOUGHT
        misreading = find_misreading(test, point, partial(_misfit, model)) if is_sought else None
        if misreading:
            point = point.excluding(misreading.spoils)
        judged.append(point)
        if earlier:
            findings[findings.index(earlier)] = earlier.replace(
                message=sentences(earlier.message, misreading.explanation if misreading else None),
                questions=[left_out(point.excluded, test, point)],
            )
        else:
            symptom = _symptom(point, model)
            findings.append(outlier(test, point, point.excluded, symptom, misreading))
    return test.with_points(judged).replace(findings=findings)


def outlier(
    test: PumpTest,
    point: Point,
    part: Exclusion,
    symptom: Phrase,
    misreading: Misreading | None,
    otherwise: str = "outlier.unexplained",
) -> Finding:
    """Under the rule of the misreading that explains it, if one does."""
    found = partial(flag, "outlier", *point.place, asking=left_out(part, test, point))
    if misreading:
        return found(symptom=symptom, cause=misreading.explanation).replace(rule=misreading.rule)
    return found(symptom=symptom, cause=phrase(otherwise))


def off_the_curve(part: str, departure: float) -> Phrase:
    """That a point's flow, head or power lies so far above its curve, or below."""
    side = "above" if departure > 0 else "below"
    return phrase(f"outlier.{part}-{side}", **{_DEPARTURES[part]: abs(departure)})


def _symptom(point: Point, model: PumpModel) -> Phrase:
    symptoms = [
        off_the_curve(part, departure)
        for part, (departure, _) in _departures(model, point).items()
        if point.is_excluded_from(part)
    ] or [phrase("outlier.far-flow")]
    if point.purpose == "stray":
        symptoms.insert(0, phrase("outlier.speed", speed=point.speed))
    return phrase("outlier.symptoms", symptoms=symptoms)


def _misfit(model: PumpModel, point: Point) -> float:
    found = _departures(model, point)
    return max(abs(share) for _, share in found.values()) if "head" in found else np.inf


def _departures(model: PumpModel, point: Point) -> dict[str, tuple[float, float]]:
    """How far head and power lie above their curves: as tested, and as a share of their size."""
    if (model.rated.pace and not point.is_running) or point.liquid.density_kg_m3 <= 0:
        return {}
    conversion, run = point.conversion_to(model.rated), model.runs[nearest(model.runs, point.pace)]
    flow, found = conversion.flow(point.flow_m3_s), {}
    measured = {"head": point.head_m, "power": point.shaft_power_w}
    for part, channel in model.channels.items():
        span, value = channel.span(run), measured[part]
        if not span or value is None:
            continue
        reach, factor = _JUDGES_BEYOND * (span[1] - span[0]), conversion.factor(part)
        if span[0] - reach <= flow <= span[1] + reach:
            departure = value * factor - float(channel.fit.predict(np.array([flow]), run)[0][0])
            found[part] = departure / factor, departure / channel.fit.basis.size
    return found
