"""What the contest's verdicts do to a test's points, and what is said of each."""

from collections.abc import Iterable
from typing import Any

from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest
from pumpbench.schema.record import grouped
from pumpbench.screening.contest.plot import Plot
from pumpbench.screening.contest.runners import Runner
from pumpbench.screening.contest.search import Contest
from pumpbench.screening.contest.verdicts import Verdict
from pumpbench.screening.overruling import in_doubt, left_out
from pumpbench.wording.phrases import Phrase, phrase, role_name, sentences, spell_lines

_DEPARTURES = {"flow": "departure_m3_s", "head": "departure_m", "power": "departure_w"}
_EXPECTED_DIGITS = 3


def contested(test: PumpTest, plots: Iterable[Plot]) -> PumpTest:
    """With its odd points marked and explained."""
    for plot in plots:
        run_out: set[int] = set()
        for verdict in Contest(plot).verdicts():
            points = [plot.points[row] for row in verdict.winner.rows]
            if verdict.winner.cause == "run-out":
                run_out.update(verdict.winner.rows)
            elif verdict.winner.cause == "limit":
                limit = flag("controlled.power", *points[0].place, lines=_lines(points))
                test = test.with_findings([limit])
            elif verdict.winner.cause != "bend":
                for point in points:
                    test = _with_verdict(test, test.now(point), verdict, plot)
        test = _with_run_out(test, [test.now(plot.points[row]) for row in sorted(run_out)])
    return _without_impossible_powers(test)


def doubt_about(point: Point, plots: Iterable[Plot]) -> Phrase | None:
    """What speaks against a row that has just been typed."""
    for plot in filter(lambda plot: point in plot.points, plots):
        if verdict := Contest(plot).doubt_about(plot.points.index(point)):
            return _finding(point, verdict, plot).message
    return None


def _lines(points: Iterable[Point]) -> str:
    return spell_lines(point.line for point in points)


def _with_run_out(test: PumpTest, points: list[Point]) -> PumpTest:
    if not points:
        return test
    first, lines = max(points, key=lambda point: point.head_m), _lines(points)
    note = flag("run-out", *first.place, flow_m3_s=first.flow_m3_s, count=len(points), lines=lines)
    marked = [point.replace(regime="run-out") for point in points]
    return test.with_points(marked).with_findings([note])


def _with_verdict(test: PumpTest, point: Point, verdict: Verdict, plot: Plot) -> PumpTest:
    if verdict.spoils == "power" and any(found.rule_row.doubts_curves for found in test.findings):
        return test  # no single power is to blame while they all may be wrong
    finding, findings = _finding(point, verdict, plot), list(test.findings)
    impossible = _found_impossible(test, point)
    if not (verdict.is_set_aside or impossible):
        return test.with_findings([finding.replace(questions=[in_doubt(test, point)])])
    point = point.excluding(verdict.spoils)
    if impossible:
        findings.remove(impossible)
        finding = impossible.replace(message=sentences(finding.message, impossible.message))
    findings.append(finding.replace(questions=[left_out(point.excluded, test, point)]))
    return test.with_points([point]).replace(findings=findings)


def _found_impossible(test: PumpTest, point: Point) -> Finding | None:
    """What the suites have said of it, so that it gets one finding and not two."""
    for finding in test.findings if point.excluded or point.doubtful else ():
        if finding.severity == "warning" and (finding.source, finding.line) == point.place:
            return finding
    return None


def _finding(point: Point, verdict: Verdict, plot: Plot) -> Finding:
    winner, rival = verdict.winner, verdict.rival
    symptoms = phrase("outlier.symptoms", symptoms=_off(winner))
    if winner.cause == "relief":
        return flag("relief", *point.place)
    if winner.cause == "another-curve":
        lines = _lines(plot.points[row] for row in winner.rows)
        finding = flag("outlier.another-curve", *point.place, lines=lines, symptoms=symptoms)
    elif winner.misreading:
        finding = flag(winner.misreading.case, *point.place, **_quoted(winner, plot))
        effect = phrase("outlier.effect", symptoms=symptoms) if winner.departures else None
        finding = finding.replace(message=sentences(finding.message, effect))
    else:
        cause = phrase("outlier.unexplained")
        finding = flag("outlier", *point.place, symptom=symptoms, cause=cause)
    or_else = _or_else(rival, point, plot) if rival else None
    return finding.replace(message=sentences(finding.message, or_else))


def _quoted(runner: Runner, plot: Plot) -> dict[str, Any]:
    """The numbers of a misreading, as its file has them."""
    assert runner.misreading
    wrong, point = runner.misreading, plot.points[runner.rows[0]]
    table = plot.test.tables[point.table]
    column = table.columns[wrong.roles[0]]
    return {
        "role": role_name(wrong.roles[0]),
        "other": role_name(wrong.roles[-1]),
        "reading": column.unit.quote(column.values[point.row] or 0.0),
        "expected": column.unit.quote(wrong.expected, _EXPECTED_DIGITS),
        "true": column.unit.quote(wrong.true),
        "beside": map(column.unit.quote, wrong.beside),
    }


def _off(runner: Runner) -> list[Phrase]:
    """That its flow, head or power lies so far above the curve, or below."""
    symptoms = []
    for part, departure in runner.departures.items():
        side = "above" if departure > 0 else "below"
        symptoms.append(phrase(f"outlier.{part}-{side}", **{_DEPARTURES[part]: abs(departure)}))
    return symptoms


def _or_else(rival: Runner, point: Point, plot: Plot) -> Phrase:
    """The other explanation that is left, and the reading that would tell the two apart."""
    lines = [plot.points[row].line for row in rival.rows]
    if not rival.misreading:
        return phrase(f"rival.{rival.cause}", lines=spell_lines(lines))
    key = "rival.instrument" if lines == [point.line] else "rival.row"
    return phrase(key, line=lines[0], **_quoted(rival, plot))


def _without_impossible_powers(test: PumpTest) -> PumpTest:
    """An impossible efficiency is the power's doing, unless the head has been found at fault."""
    spoiled = []
    for number, points in grouped(test.points, lambda point: point.table).items():
        # Where many rows are impossible the cause is common to all, and the rest are wrong too.
        is_common = sum(point.doubtful for point in points) > max(2, len(points) / 3)
        from_head = test.tables[number].sources.get("power") == ("efficiency",)
        for point in filter(lambda point: point.purpose != "quadrant", points):
            if is_common or (from_head if point.excluded == "head" else point.doubtful):
                spoiled.append(point.excluding("power"))
    return test.with_points(spoiled)
