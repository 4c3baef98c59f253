"""A displacing machine's guarantee: its flow, efficiency and power at one pressure."""

from pumpbench.analysis.contract import checks
from pumpbench.analysis.contract.duties import Judgement, with_judgements
from pumpbench.analysis.contract.grades import unknown_grade
from pumpbench.analysis.contract.instruments import of_tables, with_uncertainty
from pumpbench.analysis.contract.mechanical import mechanical_checks, of_unread_columns
from pumpbench.records.acceptance import Check
from pumpbench.records.results import Analysis
from pumpbench.records.setting import nearest
from pumpbench.records.standards import Grade, Standards
from pumpbench.schema.facts import Guarantee
from pumpbench.wording.phrases import phrase

_AT_THE_GUARANTEE = 0.01  # of the pressure: a gauge set at the guarantee reads so near it


def with_flow_guarantee(analysis: Analysis, standards: Standards) -> Analysis:
    judgements = [_judged(analysis, duty, standards) for duty in analysis.test.facts.duties]
    return with_judgements(analysis, judgements) if judgements else analysis


def _judged(analysis: Analysis, promised: Guarantee, standards: Standards) -> Judgement:
    """With no grade named, each figure must be met as it is written."""
    grade = standards.grade(promised.grade) if promised.grade else Grade()
    if not grade:
        return unknown_grade(promised.grade or "", standards)
    wanted = [checks.between("flow", promised.flow, *(grade.flow or (0, None)))]
    wanted += checks.power_limits(promised, grade.efficiency or 0, grade.power or 0)
    found, findings = [_checked(check, analysis, promised.head) for check in wanted], []
    rated = (
        analysis.test.as_member(analysis.test.rated).points if analysis.test.rated_setting else []
    )
    points = [point for point in rated if point.counts_for("head")]
    if points := [point for point in points if point.rated_head_m is not None]:
        pace = nearest((point.setting for point in points), analysis.test.rated.pace).pace
        points = [point for point in points if point.setting.pace == pace]
        at = min(points, key=lambda point: abs((point.rated_head_m or 0) - promised.head))
        found = [with_uncertainty(check, at) for check in found]
        findings = [
            *of_tables(analysis.test, at),
            *of_unread_columns(analysis.test, promised, Grade()),
        ]
        # Its flow hardly changes, so the point nearest in pressure stands for the duty.
        there = promised.replace(flow=at.rated_flow_m3_s)
        found += mechanical_checks(analysis, points, there, Grade())
    return Judgement(checks.acceptance_of(grade, found).replace(method="at-pressure"), findings)


def _checked(check: Check, analysis: Analysis, head: float) -> Check:
    test, curve = analysis.test, analysis.rated
    obstacles = {
        "check.no-speed": checks.lacks_speed(test),
        "check.no-service": test.facts.rated_viscosity,
        "check.electrical": check.quantity != "flow" and test.power_basis == "electrical",
        "check.no-curve": not curve,
    }
    if (obstacle := checks.first_obstacle(obstacles)) or not curve:
        return check.replace(remark=obstacle)
    heads = curve.column("head_m")
    if not heads[0] * (1 - _AT_THE_GUARANTEE) <= head <= heads[-1] * (1 + _AT_THE_GUARANTEE):
        return check.replace(remark=phrase("check.other-pressure"))
    found = checks.read_off(head, heads, curve.banded(check.column))
    if found[0] >= 0:
        return checks.judged(check, *found)
    return check.replace(remark=phrase("check.no-power"))
