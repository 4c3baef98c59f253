"""Each test's curves and verdicts, and the processed files that labs script against."""

import json
from collections.abc import Container, Sequence
from dataclasses import replace
from pathlib import PurePosixPath
from typing import NamedTuple

from pumpbench.records.comparison import Baseline
from pumpbench.records.findings import Finding
from pumpbench.records.issue import Identity
from pumpbench.records.overview import Overview, count_by_status, overview_of
from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis, refused
from pumpbench.stages.issued import Latest, certified_of, latest_issues
from pumpbench.stages.stage import Outcome, Stage, StoredRecord
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import PUBLIC


class Job(NamedTuple):
    record: StoredRecord
    reference: StoredRecord | None  # of the test that it is compared with
    issue: Latest | None


def concluded(workspace: Workspace, test: PumpTest) -> Analysis:
    from pumpbench.machines import machine_of

    return machine_of(test).conclude(test, workspace.settings.fit, workspace.standards)


def public_files(analysis: Analysis) -> dict[PurePosixPath, bytes]:
    """Each is named for its folder in `processed/`."""
    from pumpbench.exports.csv_files import as_csv, curves_table, points_table

    texts = {"results.json": analysis.results.model_dump_json(indent=2, context=PUBLIC) + "\n"}
    if analysis.test.points:
        texts["points.csv"] = as_csv(points_table(analysis.test))
    if analysis.curves:
        texts["curves.csv"] = as_csv(curves_table(analysis))
    return {PurePosixPath(name): text.encode() for name, text in texts.items()}


def reference_among(tests: Container[str], test: str, named: str | None) -> str | None:
    """A test may name its reference by the whole id, or from its own folder."""
    near = [folder / named for folder in PurePosixPath(test).parents] if named else []
    return next((str(path) for path in near if str(path) in tests and str(path) != test), None)


class Fit(Stage[Job]):
    name = "fit"
    public_folders = ("processed/points", "processed/curves", "processed/results")
    batch_size = 4
    workers_from = 24

    def jobs(self) -> dict[str, Job]:
        entries, jobs = self.earlier("validate"), {}
        identities = {test: entry.overviews[0].identity.parts for test, entry in entries.items()}
        issues = latest_issues(self.workspace.root, identities)
        records = {test: entry.records[test] for test, entry in entries.items()}
        for test, entry in entries.items():
            reference = reference_among(records, test, entry.overviews[0].reference)
            jobs[test] = Job(records[test], records.get(reference or ""), issues.get(test))
        return jobs

    def work(self, jobs: Sequence[tuple[str, Job]]) -> list[Outcome]:
        from threadpoolctl import threadpool_limits

        # Threads would only slow matrices this small, and vary the last digit.
        with threadpool_limits(1):
            return [self._stored(self._analysis(job)) for _, job in jobs]

    def _analysis(self, job: Job) -> Analysis:
        from pumpbench.analysis.amendments import with_issue

        test = self.load(PumpTest, job.record)
        if job.reference:
            test = test.replace(baseline=self._baseline(job.reference))
        analysis = concluded(self.workspace, test)
        if not job.issue:
            return analysis
        issued = certified_of(self.workspace.root, job.issue.number)
        return with_issue(analysis, job.issue.number, issued)

    def _baseline(self, record: StoredRecord) -> Baseline | None:
        from pumpbench.analysis.comparison import baseline_of

        other = concluded(self.workspace, self.load(PumpTest, record))
        if not other.rated:
            return None
        return baseline_of(other.results, other.rated).replace(
            identity=Identity.of(other.test.facts)
        )

    def refuse(self, name: str, inputs: Job, cause: Finding) -> Outcome:
        return self._stored(refused(PumpTest(id=name, findings=[cause])))

    def _stored(self, analysis: Analysis) -> Outcome:
        name = analysis.test.id
        public = {
            f"processed/{file.stem}/{name}{file.suffix}": content
            for file, content in public_files(analysis).items()
        }
        outcome = self.outcome(analysis, overview_of(analysis))
        return replace(outcome, files=outcome.files | public)

    def finish(self, overviews: list[Overview]) -> dict[str, bytes]:
        text = json.dumps({"tests": len(overviews), **count_by_status(overviews)}, indent=2)
        return {"processed/summary.json": f"{text}\n".encode()}
