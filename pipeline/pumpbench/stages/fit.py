"""Each test's curves and verdicts, and the processed files that labs script against."""

import json
from collections.abc import Sequence

from pumpbench.records.findings import Finding
from pumpbench.records.overview import Overview, count_by_status, overview_of
from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis, Results, refused
from pumpbench.stages.stage import Outcome, Stage, StoredRecord
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import PUBLIC


def concluded(workspace: Workspace, test: PumpTest) -> Analysis:
    from pumpbench.machines import machine_of

    return machine_of(test).conclude(test, workspace.settings.fit, workspace.standards)


def results_file(results: Results) -> dict[str, bytes]:
    text = results.model_dump_json(indent=2, context=PUBLIC)
    return {f"processed/results/{results.test}.json": f"{text}\n".encode()}


def summary_file(overviews: list[Overview]) -> dict[str, bytes]:
    text = json.dumps({"tests": len(overviews), **count_by_status(overviews)}, indent=2)
    return {"processed/summary.json": f"{text}\n".encode()}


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
        public = results_file(analysis.results)
        if analysis.test.points:
            public[f"processed/points/{name}.csv"] = as_csv(points_table(analysis.test)).encode()
        if analysis.curves:
            public[f"processed/curves/{name}.csv"] = as_csv(curves_table(analysis)).encode()
        return self.outcome(name, analysis, [overview_of(analysis)], public)

    def finish(self, overviews: list[Overview]) -> dict[str, bytes]:
        return summary_file(overviews)
