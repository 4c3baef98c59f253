"""The files of each test, pooled and reduced to points."""

import unicodedata
from collections.abc import Sequence
from typing import Any, NamedTuple

from pumpbench.records.findings import Finding, flag
from pumpbench.records.overview import overview_of_findings
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import BenchFile
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.params import ReduceSettings
from pumpbench.stages.ingest import record_name
from pumpbench.stages.stage import Outcome, Stage, StoredRecord, record_path
from pumpbench.wording.phrases import quoted


def reduce(test_id: str, files: Sequence[BenchFile], settings: ReduceSettings) -> PumpTest:
    from pumpbench.grouping.pooling import pool
    from pumpbench.machines import machine_of
    from pumpbench.machines.identification import with_machine
    from pumpbench.reading.proposal import proposed_facts

    test = with_machine(pool(test_id, files))
    test = machine_of(test).reduce(test, settings)
    written = {facts_file_of(file.name): file.written for file in files}
    return test.replace(proposed_facts=proposed_facts(test.findings, written))


def stored_test(stage: Stage[Any], test: PumpTest) -> Outcome:
    return stage.outcome(test.id, test, [overview_of_findings(test.id, test.findings)])


class Parts(NamedTuple):
    records: list[StoredRecord]  # one for each of the test's files
    twins: list[str]  # the other tests whose outputs Windows or macOS could not tell from its own


def _folded(test: str) -> str:
    return unicodedata.normalize("NFC", test).casefold()


class Reduce(Stage[Parts]):
    name = "reduce"
    workers_from = 150

    def jobs(self) -> dict[str, Parts]:
        tests: dict[str, list[StoredRecord]] = {}
        for file, entry in self.earlier("ingest").items():
            for overview in entry.overviews:
                path = record_path("ingest", record_name(file, overview.test))
                tests.setdefault(overview.test, []).append((path, entry.files[path][1]))
        alike: dict[str, set[str]] = {}
        for name in tests:
            alike.setdefault(_folded(name), set()).add(name)
        return {
            name: Parts(own, sorted(alike[_folded(name)] - {name})) for name, own in tests.items()
        }

    def work(self, jobs: Sequence[tuple[str, Parts]]) -> list[Outcome]:
        return [stored_test(self, self._reduced(*job)) for job in jobs]

    def _reduced(self, name: str, parts: Parts) -> PumpTest:
        files = [self.load(BenchFile, each) for each in parts.records]
        test = reduce(name, files, self.settings.reduce)
        twins = flag("same-id.case", files[0].name, test=name, others=map(quoted, parts.twins))
        return test.with_findings([twins] * bool(parts.twins))

    def refuse(self, name: str, inputs: Parts, cause: Finding) -> Outcome:
        return stored_test(self, PumpTest(id=name, findings=[cause]))
