"""The files of each test, pooled and reduced to points."""

from collections.abc import Sequence
from typing import Any

from pumpbench.records.findings import Finding
from pumpbench.records.overview import overview_of_findings
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import BenchFile
from pumpbench.records.settings import ReduceSettings
from pumpbench.stages.stage import Outcome, Stage, StoredRecord


def reduce(test_id: str, files: Sequence[BenchFile], settings: ReduceSettings) -> PumpTest:
    from pumpbench.quality.screening import screen
    from pumpbench.reduction.points import reduce_test
    from pumpbench.reduction.pooling import pool

    return screen(
        reduce_test(pool(test_id, files), settings), settings.unsteady_above_percent / 100
    )


def stored_test(stage: Stage[Any], test: PumpTest) -> Outcome:
    return stage.outcome(test.id, test, [overview_of_findings(test.id, test.findings)])


class Reduce(Stage[list[StoredRecord]]):
    name = "reduce"
    workers_from = 150

    def jobs(self) -> dict[str, list[StoredRecord]]:
        tests: dict[str, list[StoredRecord]] = {}
        for entry in self.earlier("ingest").values():
            for overview in entry.overviews:
                tests.setdefault(overview.test, []).extend(filter(None, [entry.record]))
        return tests

    def work(self, jobs: Sequence[tuple[str, list[StoredRecord]]]) -> list[Outcome]:
        return [
            stored_test(
                self,
                reduce(
                    name, [self.load(BenchFile, each) for each in records], self.settings.reduce
                ),
            )
            for name, records in jobs
        ]

    def refuse(self, name: str, inputs: list[StoredRecord], cause: Finding) -> Outcome:
        return stored_test(self, PumpTest(id=name, findings=[cause]))
