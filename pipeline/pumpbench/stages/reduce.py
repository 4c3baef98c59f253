"""The readings of each file, parted and pooled into tests, and reduced to points."""

import traceback
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import accumulate
from pathlib import Path
from typing import Any, NamedTuple

from pumpbench.records.candidates import Habit, Habits
from pumpbench.records.findings import Finding, flag
from pumpbench.records.overview import overview_of_findings
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import BenchFile
from pumpbench.records.sources import facts_file_of, file_of
from pumpbench.schema.params import IngestSettings, ReduceSettings
from pumpbench.schema.record import grouped
from pumpbench.stages.folder import RawFile
from pumpbench.stages.ingest import digests_of, ingest
from pumpbench.stages.stage import Entry, Outcome, Stage, StoredRecord
from pumpbench.wording.phrases import quoted


def reduce(test_id: str, files: Sequence[BenchFile], settings: ReduceSettings) -> PumpTest:
    from pumpbench.grouping.pooling import pool
    from pumpbench.machines import machine_of
    from pumpbench.machines.identification import with_machine

    test = with_machine(pool(test_id, files))
    return _with_proposal(machine_of(test).reduce(test, settings), files)


def _with_proposal(test: PumpTest, files: Sequence[BenchFile]) -> PumpTest:
    from pumpbench.reading.proposal import proposed_facts

    written = {facts_file_of(file.name): file.written for file in files}
    return test.replace(proposed_facts=proposed_facts(test.findings, written))


def parted(file: BenchFile) -> BenchFile:
    from pumpbench.grouping.parting import sorted_out

    return sorted_out(file)


def settled(
    files: list[BenchFile],
    work: Callable[[list[BenchFile]], list[PumpTest]],
    raw: Path,
    settings: IngestSettings,
    habits: Habits,
) -> tuple[list[BenchFile], list[PumpTest]]:
    """The files as they are worked in the end, and their tests, with their doubts weighed."""
    tests, verdicts = work(files), {}
    for file in files:
        own = [test for test in tests if file.files[0] in test.files]
        findings = _findings_of(file, own)
        if file.is_one_family and any(finding.doubts for finding in findings):
            from pumpbench.weighing.verdict import weigh

            tables = (table for test in own for table in test.tables)
            worked = [table for table in tables if file_of(table.source) == file.name]
            digests = {source.name: source.sha256 for source in file.files}
            reread = partial(ingest, raw, digests, settings)
            verdicts[file.name] = weigh(file, worked, findings, reread, habits)
            if digests_of(raw, RawFile(file.name, tuple(digests)[1:])) != digests:
                raise RuntimeError(f"{file.name} or its facts have changed since they were read")
    if others := {name: verdict.other for name, verdict in verdicts.items() if verdict.other}:
        again = work(instead := [others.get(file.name, file) for file in files])
        # A doubt must not refuse what could be read.
        if sum(test.refused for test in again) <= sum(test.refused for test in tests):
            files, tests = instead, again
    for number, test in enumerate(tests):
        for source in test.files:
            if source.name in verdicts:
                tests[number] = _with_proposal(verdicts[source.name].upon(tests[number]), files)
    return files, tests


def _findings_of(file: BenchFile, tests: list[PumpTest]) -> list[Finding]:
    """What is found of one test among many has no answer that would hold for their file."""
    if len({table.test for table in file.tables}) > 1:
        return file.every_finding
    findings = (finding for test in tests for finding in test.findings)
    return [found for found in findings if file_of(found.source or file.name) == file.name]


# Tests whose ids could come to clash: `k50` and `K50`, or `k50/2` and a `k50` that gets parted.
# Nearly always it is one test. By file and then by test, as ingest has stored them.
Relatives = dict[str, dict[str, StoredRecord]]


def _folded(test: str) -> str:
    """As Windows or macOS would see the name of its outputs."""
    return unicodedata.normalize("NFC", test).casefold()


class Job(NamedTuple):
    relatives: Relatives
    habits: dict[str, Any]  # the lab's, but only where a file has an open question


def lab_habits(entries: Mapping[str, Entry], but: str = "") -> Habits:
    """From ingest's ledger, less one file."""
    from pumpbench.weighing.habits import habits_of

    others = (entry for file, entry in entries.items() if file != but)
    return habits_of(overview.usage for entry in others for overview in entry.overviews)


class Reduce(Stage[Job]):
    name = "reduce"
    workers_from = 150

    def jobs(self) -> dict[str, Job]:
        entries = self.earlier("ingest")
        known = {_folded(test) for entry in entries.values() for test in entry.records}
        habits = cache(
            lambda: {role: own.model_dump() for role, own in lab_habits(entries).items()}
        )
        jobs: dict[str, Job] = {}
        for file, entry in entries.items():
            for overview in entry.overviews:
                test = overview.test
                lineage = accumulate(_folded(test).split("/"), "{}/{}".format)
                job = jobs.setdefault(next(name for name in lineage if name in known), Job({}, {}))
                job.relatives.setdefault(file, {})[test] = entry.records[test]
                if overview.status == "refused":  # as it is for want of a unit
                    job.habits.update(habits())
        return jobs

    def work(self, jobs: Sequence[tuple[str, Job]]) -> list[Outcome]:
        return [self._reduced(job) for _, job in jobs]

    def _reduced(self, job: Job) -> Outcome:
        tracebacks: list[str] = []
        files = [self._loaded(records) for records in job.relatives.values()]
        habits = {role: Habit.model_validate(own) for role, own in job.habits.items()}
        work = partial(self._tests, tracebacks=tracebacks)
        try:
            _, tests = settled(files, work, self.workspace.raw, self.settings.ingest, habits)
        except Exception:  # the doubts then keep their single questions until the next run
            tests = work(files)
            tracebacks.append(traceback.format_exc())
        outcomes = []
        for test in tests:
            names = [source.name for source in test.files if source.name in job.relatives]
            outcomes.append(self._stored(test, names))
        return replace(Outcome.together(outcomes), traceback="".join(tracebacks))

    def _tests(self, files: list[BenchFile], tracebacks: list[str]) -> list[PumpTest]:
        """An unexpected error costs only its own file or test, and not their relatives."""
        files_of: dict[str, list[BenchFile]] = {}
        for file in files:
            try:
                parts = parted(file).by_test()
            except Exception as error:
                unread = file.replace(tables=[], findings=[self.cause_of(error)])
                parts = dict.fromkeys(file.by_test(), unread)
                tracebacks.append(traceback.format_exc())
            for name, part in parts.items():
                files_of.setdefault(name, []).append(part)
        tests, alike = [], grouped(sorted(files_of), _folded)
        for name, own in files_of.items():
            try:
                test = reduce(name, own, self.settings.reduce)
            except Exception as error:
                sources = [source for file in own for source in file.files]
                test = PumpTest(id=name, files=sources, findings=[self.cause_of(error)])
                tracebacks.append(traceback.format_exc())
            if twins := [quoted(other) for other in alike[_folded(name)] if other != name]:
                clash = flag("same-id.case", own[0].name, test=name, others=twins)
                test = test.with_findings([clash])
            tests.append(test)
        return tests

    def _loaded(self, records: dict[str, StoredRecord]) -> BenchFile:
        parts = [self.load(BenchFile, record) for record in records.values()]
        return parts[0].replace(tables=[table for part in parts for table in part.tables])

    def refuse(self, name: str, inputs: Job, cause: Finding) -> Outcome:
        tests = dict.fromkeys(test for records in inputs.relatives.values() for test in records)
        refused = [PumpTest(id=test, findings=[cause]) for test in tests]
        return Outcome.together([self._stored(test, list(inputs.relatives)) for test in refused])

    def _stored(self, test: PumpTest, files: list[str]) -> Outcome:
        return self.outcome(test, overview_of_findings(test.id, test.findings).replace(files=files))
