"""One verdict on all of a contract's duties, and the departures that it is subject to."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pumpbench.records.acceptance import Acceptance, AcceptanceVerdict, Departure, OtherWay, Verdict
from pumpbench.records.curves import Curve
from pumpbench.records.findings import Finding, flag
from pumpbench.records.results import Analysis


@dataclass(frozen=True)
class Judgement:
    """Of one duty."""

    acceptance: Acceptance
    findings: list[Finding]
    curve: Curve | None = None  # that it was held against


def with_judgements(analysis: Analysis, judgements: list[Judgement]) -> Analysis:
    """The pump must meet every duty. What is not of them all is the first one's."""
    duties = [_numbered(own.acceptance, number) for number, own in enumerate(judgements, 1)]
    acceptance, findings = duties[0], analysis.results.findings
    if len(duties) > 1:
        whole, other = _together(duties), _together([own.other_way or own for own in duties])
        is_lost = any(own.verdict == "rejected" and not own.marginal for own in duties)
        acceptance = acceptance.replace(
            **dict(whole),
            marginal=any(own.marginal for own in duties) and not is_lost,
            other_way=OtherWay(**dict(other)) if other.verdict != whole.verdict else None,
            other_grades_met=[],
            duties=duties,
        )
    if acceptance.is_fire:  # its standard asks for no more than three points
        findings = [finding for finding in findings if finding.rule != "few-points"]
    analysis = analysis.with_results(acceptance=acceptance, findings=findings)
    own = [*_of_duties(judgements), *_of_verdict(acceptance)]
    return analysis.replace(judged=judgements[0].curve).with_findings(own)


def _numbered(acceptance: Acceptance, duty: int) -> Acceptance:
    def numbered(verdict: Verdict) -> dict[str, object]:
        return {"checks": [check.replace(duty=duty) for check in verdict.checks]}

    other = acceptance.other_way
    return acceptance.replace(
        **numbered(acceptance), other_way=other and other.replace(**numbered(other))
    )


def _together(duties: Sequence[Verdict]) -> Verdict:
    order: list[AcceptanceVerdict] = ["rejected", "not_evaluable", "accepted"]
    verdict = min((own.verdict for own in duties), key=order.index)
    return Verdict(verdict=verdict, checks=[check for own in duties for check in own.checks])


def _of_duties(judgements: list[Judgement]) -> Iterator[Finding]:
    """Each names its duty, unless it holds for all."""
    for number, judgement in enumerate(judgements, 1):
        for finding in judgement.findings:
            is_common = all(finding in other.findings for other in judgements)
            yield finding if is_common else finding.replace(duty=number)


def _of_verdict(acceptance: Acceptance) -> Iterator[Finding]:
    reasons = []
    for check in acceptance.checks:
        if check.passed is None and check.remark not in reasons:
            reasons.append(check.remark)
    if acceptance.verdict == "not_evaluable" and reasons:
        yield flag("not-evaluable", reasons=reasons)
    if acceptance.marginal:
        yield flag("marginal")


def with_departures(analysis: Analysis) -> Analysis:
    """One that the customer has agreed to is still told, but no longer needs attention."""
    agreed, results = analysis.test.facts.agreed or {}, analysis.results
    rules = results.departures
    if not (rules or agreed):
        return analysis
    if acceptance := results.acceptance:
        departures = [Departure(rule=rule, agreed=agreed.get(rule)) for rule in rules]
        results = results.replace(acceptance=acceptance.replace(departures=departures))
    findings = [
        finding.replace(severity="note")
        if finding.row.departs and finding.rule in agreed
        else finding
        for finding in results.findings
    ]
    findings += [flag("agreed", name=rule) for rule in agreed if rule not in rules]
    return analysis.replace(results=results.replace(findings=[])).with_findings(findings)
