"""Each test's curves and verdicts, and the processed files that labs script against."""

import json
from collections.abc import Sequence
from dataclasses import replace

from pumpbench.records.findings import Finding
from pumpbench.records.overview import Overview, count_by_status, overview_of
from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis, refused
from pumpbench.stages.stage import Outcome, Stage, StoredRecord
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import PUBLIC


def concluded(workspace: Workspace, test: PumpTest) -> Analysis:
    from pumpbench.machines import machine_of

    return machine_of(test).conclude(test, workspace.settings.fit, workspace.standards)


class Fit(Stage[StoredRecord]):
    name = "fit"
    public_folders = ("processed/points", "processed/curves", "processed/results")
    batch_size = 4
    workers_from = 24

    def jobs(self) -> dict[str, StoredRecord]:
        return self.handed_on("validate")

    def work(self, jobs: Sequence[tuple[str, StoredRecord]]) -> list[Outcome]:
        from threadpoolctl import threadpool_limits

        tests = [self.load(PumpTest, record) for _, record in jobs]
        # Threads would only slow matrices this small, and vary the last digit.
        with threadpool_limits(1):
            return [self._stored(concluded(self.workspace, test)) for test in tests]

    def refuse(self, name: str, inputs: StoredRecord, cause: Finding) -> Outcome:
        return self._stored(refused(PumpTest(id=name, findings=[cause])))

    def _stored(self, analysis: Analysis) -> Outcome:
        from pumpbench.exports.csv_files import as_csv, curves_table, points_table

        name = analysis.test.id
        results = analysis.results.model_dump_json(indent=2, context=PUBLIC)
        public = {f"processed/results/{name}.json": f"{results}\n".encode()}
        if analysis.test.points:
            public[f"processed/points/{name}.csv"] = as_csv(points_table(analysis.test)).encode()
        if analysis.curves:
            public[f"processed/curves/{name}.csv"] = as_csv(curves_table(analysis)).encode()
        outcome = self.outcome(analysis, overview_of(analysis))
        return replace(outcome, files=outcome.files | public)

    def finish(self, overviews: list[Overview]) -> dict[str, bytes]:
        text = json.dumps({"tests": len(overviews), **count_by_status(overviews)}, indent=2)
        return {"processed/summary.json": f"{text}\n".encode()}
