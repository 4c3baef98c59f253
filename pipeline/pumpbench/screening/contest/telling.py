"""What the contest's verdicts do to a test's points, and what is said of each."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest
from pumpbench.schema.record import grouped
from pumpbench.screening.contest.mistakes import PLAIN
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
        run_out = defaultdict(list)
        for verdict in Contest(plot).verdicts():
            test = _with_verdict(test, verdict, plot)
            if verdict.winner.cause == "run-out":
                run_out[plot.run[verdict.winner.rows[0]]].append(verdict)
        for verdicts in run_out.values():
            test = _with_run_out(test, verdicts, plot)
    return _without_impossible_powers(_with_repeats(test))


def doubt_about(point: Point, plots: Iterable[Plot]) -> Phrase | None:
    """What speaks against a row that has just been typed."""
    for plot in filter(lambda plot: point in plot.points, plots):
        if verdict := Contest(plot).doubt_about(plot.points.index(point)):
            return _finding(point, verdict, plot).message
    return None


def _lines(points: Iterable[Point]) -> str:
    return spell_lines(point.line for point in points)


def _with_verdict(test: PumpTest, verdict: Verdict, plot: Plot) -> PumpTest:
    points = [test.now(plot.points[row]) for row in verdict.winner.rows]
    match verdict.winner.cause:
        case "limit":
            limit = flag("controlled.power", *points[0].place, lines=_lines(points))
            return test.with_findings([limit])
        case "another-curve":
            return _with_fault(test, points, verdict, plot)
        case "misreading" | "relief":
            for point in points:
                test = _with_fault(test, [point], verdict, plot)
    return test


def _with_run_out(test: PumpTest, verdicts: list[Verdict], plot: Plot) -> PumpTest:
    """Of one run, in one note."""
    points = [test.now(plot.points[row]) for verdict in verdicts for row in verdict.winner.rows]
    first, lines = max(points, key=lambda point: point.head_m), _lines(points)
    note = flag("run-out", *first.place, flow_m3_s=first.flow_m3_s, count=len(points), lines=lines)
    marked = [point.replace(regime="run-out") for point in points]
    return test.with_points(marked).with_findings([_with_rival(note, verdicts[0], plot)])


def _with_fault(test: PumpTest, points: list[Point], verdict: Verdict, plot: Plot) -> PumpTest:
    if verdict.spoils == "power" and any(found.rule_row.doubts_curves for found in test.findings):
        return test  # no single power is to blame while they all may be wrong
    finding, findings = _finding(points[0], verdict, plot), list(test.findings)
    impossible = _found_impossible(plot.test, points[0]) if len(points) == 1 else None
    if not (verdict.is_set_aside or impossible):
        return test.with_findings([finding.replace(questions=[in_doubt(test, points)])])
    points = [point.excluding(verdict.spoils) for point in points]
    if impossible and impossible in findings:
        findings.remove(impossible)
        finding = impossible.replace(message=sentences(finding.message, impossible.message))
    part = points[0].excluded if len(points) == 1 else "rows"
    findings.append(finding.replace(questions=[left_out(part, test, *points)]))
    return test.with_points(points).replace(findings=findings)


def _found_impossible(screened: PumpTest, point: Point) -> Finding | None:
    """What the suites have said of it, so that it gets one finding and not two."""
    point = screened.now(point)
    for finding in screened.findings if point.excluded or point.doubtful else ():
        if finding.severity == "warning" and (finding.source, finding.line) == point.place:
            return finding
    return None


def _finding(point: Point, verdict: Verdict, plot: Plot) -> Finding:
    winner, points = verdict.winner, [plot.points[row] for row in verdict.winner.rows]
    symptoms = phrase("outlier.symptoms", symptoms=_off(winner))
    if winner.cause == "relief":
        finding = flag("relief", *point.place)
    elif winner.cause == "another-curve":
        finding = flag("outlier.another-curve", *point.place, symptoms=symptoms)
        finding = finding.replace(lines=[own.line for own in points])
    elif wrong := winner.misreading:
        is_alone = wrong.case in PLAIN and not wrong.beside
        case = f"{wrong.case}.alone" if is_alone else wrong.case
        finding = flag(case, *point.place, **_quoted(winner, plot))
        effect = phrase("outlier.effect", symptoms=symptoms) if winner.departures else None
        finding = finding.replace(message=sentences(finding.message, effect))
    else:
        cause = phrase("outlier.unexplained")
        finding = flag("outlier", *point.place, symptom=symptoms, cause=cause)
    return _with_rival(finding, verdict, plot)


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


def _with_rival(finding: Finding, verdict: Verdict, plot: Plot) -> Finding:
    """With the other explanation that is left, and the reading that would tell the two apart."""
    if not (rival := verdict.rival):
        return finding
    points = [plot.points[row] for row in rival.rows]
    lines = _lines(points)
    if points and points[0].source != finding.source:
        lines += f" ({points[0].source})"
    if rival.misreading:
        is_its_own = verdict.winner.misreading and rival.rows == verdict.winner.rows
        key = "rival.instrument" if is_its_own else "rival.row"
        or_else = phrase(key, line=lines, **_quoted(rival, plot))
    else:
        or_else = phrase(f"rival.{rival.cause}", lines=lines)
    return finding.replace(message=sentences(finding.message, or_else))


def _with_repeats(test: PumpTest) -> PumpTest:
    """A copy of a row, which took no part, shares the fate of the row."""
    if not any(point.repeated for point in test.points):
        return test
    alike = grouped(test.points, lambda point: (point.setting, point.flow_m3_s, point.head_m))
    return test.with_points(
        point.excluding("" if first.by_lab else first.excluded).replace(regime=first.regime)
        for first, *others in alike.values()
        for point in others
        if point.repeated
    )


def _without_impossible_powers(test: PumpTest) -> PumpTest:
    """An impossible efficiency is the power's doing, unless the head has been found at fault."""
    spoiled, findings = [], []
    for number, points in grouped(test.points, lambda point: point.table).items():
        # Where many rows are impossible the cause is common to all, and the rest are wrong too.
        if is_common := sum(point.doubtful for point in points) > max(2, len(points) / 3):
            findings.append(flag("impossible-efficiency.common", points[0].source))
        from_head = test.tables[number].sources.get("power") == ("efficiency",)
        for point in filter(lambda point: point.purpose != "quadrant", points):
            if is_common or (from_head if point.excluded == "head" else point.doubtful):
                spoiled.append(point.excluding("power"))
    return test.with_points(spoiled).with_findings(findings)
