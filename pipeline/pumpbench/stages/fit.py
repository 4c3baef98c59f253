"""Each test's curves and verdicts, and the processed files that labs script against."""

import json
from collections.abc import Sequence
from typing import get_args

from pumpbench.records.findings import Finding
from pumpbench.records.overview import Overview, overview_of
from pumpbench.records.phrases import PUBLIC
from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis, Status, refused
from pumpbench.stages.stage import Outcome, Stage, StoredRecord
from pumpbench.stages.workspace import Workspace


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
        from pumpbench.exports.tables import as_csv, curves_table, points_table

        name = analysis.test.id
        public = {
            f"processed/results/{name}.json": analysis.results.model_dump_json(
                indent=2, context=PUBLIC
            ).encode()
            + b"\n"
        }
        if analysis.test.points:
            public[f"processed/points/{name}.csv"] = as_csv(points_table(analysis.test)).encode()
        if analysis.curves:
            public[f"processed/curves/{name}.csv"] = as_csv(curves_table(analysis)).encode()
        return self.outcome(name, analysis, [overview_of(analysis)], public)

    def finish(self, overviews: list[Overview]) -> dict[str, bytes]:
        counts = {
            status: sum(each.status == status for each in overviews) for status in get_args(Status)
        }
        summary = {"tests": len(overviews), **counts}
        return {"processed/summary.json": json.dumps(summary, indent=2).encode() + b"\n"}
