"""The few things about a test that the console and the index show."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import get_args

from pumpbench.records.acceptance import AcceptanceVerdict
from pumpbench.records.candidates import Candidate, Usage
from pumpbench.records.findings import Finding, condense
from pumpbench.records.issue import Identity
from pumpbench.records.points import PowerBasis
from pumpbench.records.results import AffinityVerdict, Analysis, BestEfficiency, Status, status_of
from pumpbench.schema.facts import Pump
from pumpbench.schema.record import Record
from pumpbench.wording.phrases import Phrase, Subject, sentences

_MOST_CAUSES = 8  # of a refusal; the report has them all
_OUTLINE_STEP = 4  # every fourth flow of a curve is enough for a small chart


class Overview(Record):
    test: str
    status: Status
    files: list[str] = []  # of readings; only the reduce stage gives them
    problem: Phrase | None = None  # the gravest finding that is more than a note
    cause: Phrase | None = None  # the same without its place and its advice
    problems: int = 0
    proposed_facts: str | None = None  # for a test that is refused
    candidates: list[Candidate] = []  # likewise
    usage: Usage = {}  # only the ingest stage gives it
    pump: Pump = Pump()
    subject: Subject | None = None
    rated_speed_rpm: float | None = None
    best_efficiency: BestEfficiency | None = None
    power_basis: PowerBasis = "shaft"
    affinity: AffinityVerdict = "not_tested"
    acceptance: AcceptanceVerdict | None = None
    acceptance_word: str | None = None  # which also tells of departures
    reference: str | None = None  # as its facts name it; only the validate stage gives it
    identity: Identity = Identity()  # likewise
    outline: list[tuple[float, float]] = []  # flow and head along the rated curve
    field: list[tuple[float, float]] = []
    impeller_diameter_m: float | None = None
    stages: int = 1

    @property
    def urgency(self) -> int:
        """0 for a test that needs no attention, up to 3 for a refused one."""
        if self.status == "refused":
            return 3
        return 2 if self.acceptance == "rejected" else int(self.status == "warnings")


class RunSummary(Record):
    """How a run left the workspace."""

    overviews: list[Overview]  # one for each test, the most urgent first
    worked: list[str]  # the tests that were worked this time
    mentions: list[Phrase]  # what in raw/ is not read
    unwritten: list[Phrase]  # the outputs that could not be replaced
    page: Path | None  # the one to open


class News(Record):
    """One test that `watch` has just worked."""

    overview: Overview
    findings: list[Finding]
    page: Path


def count_by_status(overviews: Sequence[Overview]) -> dict[str, int]:
    counts = Counter(overview.status for overview in overviews)
    return {status: counts[status] for status in get_args(Status)}


def overview_of_findings(test: str, findings: Sequence[Finding]) -> Overview:
    problems = [finding for finding in condense(findings) if finding.severity != "note"]
    shown = [finding for finding in problems if finding.severity == "error"] or problems[:1]
    said = [finding.in_full() for finding in shown[:_MOST_CAUSES]]
    return Overview(
        test=test,
        status=status_of(problems),
        problem=sentences(*said) if said else None,
        cause=shown[0].message if shown else None,
        problems=len(problems),
    )


def overview_of(analysis: Analysis) -> Overview:
    results, rated = analysis.results, analysis.rated
    outline = list(zip(rated.flow_m3_s, rated.head_m, strict=True)) if rated else []
    return overview_of_findings(results.test, results.findings).replace(
        pump=analysis.test.facts.pump,
        subject=results.subject,
        proposed_facts=results.proposed_facts if results.status == "refused" else None,
        candidates=analysis.test.candidates if results.status == "refused" else [],
        rated_speed_rpm=results.rated_speed_rpm,
        best_efficiency=results.best_efficiency,
        power_basis=results.power_basis,
        affinity=results.affinity.verdict,
        acceptance=results.acceptance and results.acceptance.verdict,
        acceptance_word=results.acceptance and results.acceptance.word,
        outline=outline[::_OUTLINE_STEP],
        field=analysis.field,
        impeller_diameter_m=results.impeller_diameter_m,
        stages=results.stages,
    )
