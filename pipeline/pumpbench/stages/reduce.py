"""The readings of each file, parted and pooled into tests, and reduced to points."""

import traceback
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate

from pumpbench.records.findings import Finding, flag
from pumpbench.records.overview import overview_of_findings
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import BenchFile
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.params import ReduceSettings
from pumpbench.schema.record import grouped
from pumpbench.stages.stage import Outcome, Stage, StoredRecord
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


def parted(file: BenchFile) -> BenchFile:
    from pumpbench.grouping.parting import sorted_out

    return sorted_out(file)


# Tests whose ids could come to clash: `k50` and `K50`, or `k50/2` and a `k50` that gets parted.
# Nearly always it is one test. By file and then by test, as ingest has stored them.
Relatives = dict[str, dict[str, StoredRecord]]


def _folded(test: str) -> str:
    """As Windows or macOS would see the name of its outputs."""
    return unicodedata.normalize("NFC", test).casefold()


class Reduce(Stage[Relatives]):
    name = "reduce"
    workers_from = 150

    def jobs(self) -> dict[str, Relatives]:
        entries = self.earlier("ingest")
        known = {_folded(test) for entry in entries.values() for test in entry.records}
        jobs: dict[str, Relatives] = {}
        for file, entry in entries.items():
            for test, record in entry.records.items():
                lineage = accumulate(_folded(test).split("/"), "{}/{}".format)
                eldest = next(name for name in lineage if name in known)
                jobs.setdefault(eldest, {}).setdefault(file, {})[test] = record
        return jobs

    def work(self, jobs: Sequence[tuple[str, Relatives]]) -> list[Outcome]:
        return [self._reduced(relatives) for _, relatives in jobs]

    def _reduced(self, relatives: Relatives) -> Outcome:
        """An unexpected error costs only its own file or test, and not their relatives."""
        files_of: dict[str, list[BenchFile]] = {}
        tracebacks = []
        for source, records in relatives.items():
            try:
                tests = parted(self._loaded(records)).by_test()
            except Exception as error:
                tests = _unread(source, records, self.cause_of(error))
                tracebacks.append(traceback.format_exc())
            for name, file in tests.items():
                files_of.setdefault(name, []).append(file)
        outcomes, alike = [], grouped(sorted(files_of), _folded)
        for name, files in files_of.items():
            try:
                test = reduce(name, files, self.settings.reduce)
            except Exception as error:
                test = PumpTest(id=name, findings=[self.cause_of(error)])
                tracebacks.append(traceback.format_exc())
            if twins := [quoted(other) for other in alike[_folded(name)] if other != name]:
                clash = flag("same-id.case", files[0].name, test=name, others=twins)
                test = test.with_findings([clash])
            outcomes.append(self._stored(test, [file.name for file in files]))
        return replace(Outcome.together(outcomes), traceback="".join(tracebacks))

    def _loaded(self, records: dict[str, StoredRecord]) -> BenchFile:
        parts = [self.load(BenchFile, record) for record in records.values()]
        return parts[0].replace(tables=[table for part in parts for table in part.tables])

    def refuse(self, name: str, inputs: Relatives, cause: Finding) -> Outcome:
        tests = dict.fromkeys(test for records in inputs.values() for test in records)
        refused = [PumpTest(id=test, findings=[cause]) for test in tests]
        return Outcome.together([self._stored(test, list(inputs)) for test in refused])

    def _stored(self, test: PumpTest, files: list[str]) -> Outcome:
        return self.outcome(test, overview_of_findings(test.id, test.findings).replace(files=files))


def _unread(source: str, tests: Iterable[str], cause: Finding) -> dict[str, BenchFile]:
    return {test: BenchFile(name=source, test=test, findings=[cause]) for test in tests}
