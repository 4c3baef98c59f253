"""The few things about a test that the console and the index show."""

from collections.abc import Sequence

from pumpbench.records.base import Finding, Record, condense
from pumpbench.records.facts import Pump
from pumpbench.records.points import PowerBasis
from pumpbench.records.results import (
    AcceptanceVerdict,
    AffinityVerdict,
    Analysis,
    BestEfficiency,
    Status,
)

_OUTLINE_STEP = 4  # every fourth flow of a curve is enough for a small chart


class Overview(Record):
    test: str
    status: Status
    problem: str | None = None  # the gravest finding that is more than a note
    problems: int = 0
    pump: Pump = Pump()
    rated_speed_rpm: float | None = None
    best_efficiency: BestEfficiency | None = None
    power_basis: PowerBasis = "shaft"
    affinity: AffinityVerdict = "not_tested"
    acceptance: AcceptanceVerdict | None = None
    outline: list[tuple[float, float]] = []  # flow and head along the rated curve

    @property
    def urgency(self) -> int:
        """0 for a test that needs no attention, up to 3 for a refused one."""
        if self.status == "refused":
            return 3
        return 2 if self.acceptance == "rejected" else int(self.status == "warnings")


def overview_of_findings(test: str, findings: Sequence[Finding]) -> Overview:
    problems = [finding for finding in condense(findings) if finding.severity != "note"]
    if not problems:
        return Overview(test=test, status="ok")
    status: Status = "refused" if problems[0].severity == "error" else "warnings"
    return Overview(test=test, status=status, problem=str(problems[0]), problems=len(problems))


def overview_of(analysis: Analysis) -> Overview:
    results = analysis.results
    outline = [
        pair
        for rated in analysis.curves[:1]
        for pair in zip(rated.flow_m3_s, rated.head_m, strict=True)
    ]
    return overview_of_findings(results.test, results.findings).replace(
        pump=analysis.test.facts.pump,
        rated_speed_rpm=results.rated_speed_rpm,
        best_efficiency=results.best_efficiency,
        power_basis=results.power_basis,
        affinity=results.affinity.verdict,
        acceptance=results.acceptance and results.acceptance.verdict,
        outline=outline[::_OUTLINE_STEP],
    )
