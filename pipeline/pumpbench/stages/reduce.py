"""The files of each test, pooled and reduced to points."""

from collections.abc import Sequence
from typing import Any

from pumpbench.records.findings import Finding
from pumpbench.records.overview import overview_of_findings
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import BenchFile
from pumpbench.records.settings import ReduceSettings
from pumpbench.records.sources import facts_file_of
from pumpbench.stages.ingest import record_name
from pumpbench.stages.stage import Outcome, Stage, StoredRecord, record_path


def reduce(test_id: str, files: Sequence[BenchFile], settings: ReduceSettings) -> PumpTest:
    from pumpbench.machines import machine_of
    from pumpbench.machines.likeness import with_machine
    from pumpbench.reading.proposal import proposed_facts
    from pumpbench.reduction.pooling import pool

    test = with_machine(pool(test_id, files))
    test = machine_of(test).reduce(test, settings)
    written = {facts_file_of(file.name): file.written for file in files}
    return test.replace(proposed_facts=proposed_facts(test.findings, written))


def stored_test(stage: Stage[Any], test: PumpTest) -> Outcome:
    return stage.outcome(test.id, test, [overview_of_findings(test.id, test.findings)])


class Reduce(Stage[list[StoredRecord]]):
    name = "reduce"
    workers_from = 150

    def jobs(self) -> dict[str, list[StoredRecord]]:
        tests: dict[str, list[StoredRecord]] = {}
        for file, entry in self.earlier("ingest").items():
            for overview in entry.overviews:
                path = record_path("ingest", record_name(file, overview.test))
                tests.setdefault(overview.test, []).append((path, entry.files[path][1]))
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
