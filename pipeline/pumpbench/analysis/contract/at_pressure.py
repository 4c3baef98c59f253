"""A displacing machine's guarantee: its flow, efficiency and power at one pressure."""

import numpy as np

from pumpbench.analysis.contract.checks import between, is_marginal, judged, verdict_of
from pumpbench.analysis.contract.verdict import of_verdict, with_acceptance
from pumpbench.records.acceptance import Acceptance, Check
from pumpbench.records.results import Analysis
from pumpbench.records.standards import Grade, Standards
from pumpbench.wording.phrases import phrase

_REACH = 0.01  # of the pressure: a gauge set at the guarantee reads so near it


def with_flow_guarantee(analysis: Analysis, standards: Standards) -> Analysis:
    """With no grade named, each figure must be met as it is written."""
    test, curve = analysis.test, analysis.rated
    if not (promised := test.facts.guarantee):
        return analysis
    grade = standards.grade(promised.grade) if promised.grade else Grade()
    if not grade:
        return with_acceptance(analysis, standards)  # which says that it is not known
    flow_limits: tuple[float, float | None] = grade.flow or (0, None)
    wanted = {"flow_m3_s": between("flow", promised.flow, None, *flow_limits)}
    if promised.efficiency:
        wanted["efficiency"] = between(
            "efficiency", promised.efficiency, None, grade.efficiency or 0, None
        )
    if promised.shaft_power:
        wanted["shaft_power_w"] = between(
            "shaft_power", promised.shaft_power, None, None, grade.power or 0
        )

    def checked(name: str, check: Check) -> Check:
        obstacles = {
            "check.no-speed": test.facts.rated_speed and not test.rated.speed_rpm,
            "check.no-service": test.facts.rated_viscosity,
            "check.electrical": name != "flow_m3_s" and test.power_basis == "electrical",
        }
        obstacle = next((key for key, holds in obstacles.items() if holds), None)
        if obstacle or not curve:
            return check.replace(remark=phrase(obstacle or "check.no-curve"))
        heads = curve.column("head_m")
        if not heads[0] * (1 - _REACH) <= promised.head <= heads[-1] * (1 + _REACH):
            return check.replace(remark=phrase("check.other-pressure"))
        found = [float(np.interp(promised.head, heads, each)) for each in curve.banded(name)]
        return (
            judged(check, *found)
            if found[0] >= 0
            else check.replace(remark=phrase("check.no-power"))
        )

    checks = [checked(*each) for each in wanted.items()]
    acceptance = Acceptance(
        verdict=verdict_of(checks),
        checks=checks,
        grade=grade.name,
        standard=grade.standard,
        method="at-pressure",
        marginal=is_marginal(checks),
    )
    return analysis.with_results(acceptance=acceptance).with_findings(of_verdict(acceptance))
