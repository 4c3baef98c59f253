"""A displacing machine's guarantee: its flow, efficiency and power at one pressure."""

from pumpbench.analysis.contract import checks
from pumpbench.analysis.contract.verdict import of_verdict, with_acceptance
from pumpbench.records.acceptance import Check
from pumpbench.records.results import Analysis
from pumpbench.records.standards import Grade, Standards
from pumpbench.wording.phrases import phrase

_AT_THE_GUARANTEE = 0.01  # of the pressure: a gauge set at the guarantee reads so near it


def with_flow_guarantee(analysis: Analysis, standards: Standards) -> Analysis:
    """With no grade named, each figure must be met as it is written."""
    test, curve = analysis.test, analysis.rated
    if not (promised := test.facts.guarantee):
        return analysis
    grade = standards.grade(promised.grade) if promised.grade else Grade()
    if not grade:
        return with_acceptance(analysis, standards)  # which says that it is not known
    wanted = [checks.between("flow", promised.flow, *(grade.flow or (0, None)))]
    wanted += checks.power_limits(promised, grade.efficiency or 0, grade.power or 0)

    def checked(check: Check) -> Check:
        obstacles = {
            "check.no-speed": checks.lacks_speed(test),
            "check.no-service": test.facts.rated_viscosity,
            "check.electrical": check.quantity != "flow" and test.power_basis == "electrical",
            "check.no-curve": not curve,
        }
        if (obstacle := checks.first_obstacle(obstacles)) or not curve:
            return check.replace(remark=obstacle)
        heads = curve.column("head_m")
        if (
            not heads[0] * (1 - _AT_THE_GUARANTEE)
            <= promised.head
            <= heads[-1] * (1 + _AT_THE_GUARANTEE)
        ):
            return check.replace(remark=phrase("check.other-pressure"))
        found = checks.read_off(promised.head, heads, curve.banded(checks.COLUMNS[check.quantity]))
        if found[0] >= 0:
            return checks.judged(check, *found)
        return check.replace(remark=phrase("check.no-power"))

    acceptance = checks.acceptance_of(grade, list(map(checked, wanted)))
    analysis = analysis.with_results(acceptance=acceptance.replace(method="at-pressure"))
    return analysis.with_findings(of_verdict(acceptance))
