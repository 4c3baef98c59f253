"""`pumpbench check`: one file read, reduced and looked at for odd points, with nothing written."""

from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path
from typing import Any

from pumpbench.exports.csv_files import as_csv, points_table
from pumpbench.reading.proposal import proposed_facts
from pumpbench.records.candidates import Candidate
from pumpbench.records.findings import Finding, PumpbenchError, condense, flag, refuses
from pumpbench.records.ledger import Ledger, Span
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import BenchFile, ColumnUse
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.params import Settings
from pumpbench.schema.record import Record
from pumpbench.stages.folder import one_file
from pumpbench.stages.ingest import digests_of, ingest
from pumpbench.stages.reduce import lab_habits, parted, reduce, settled
from pumpbench.stages.stage import read_ledger
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import PUBLIC, phrase

_MOST_CONTESTED = 250  # tests: each takes some hundredths of a second
_DROPPED_LATE = ("unreadable-row.absurd", "power-apart.unused")
_NOT_MEASURED = ("source", "line", "last_line", "excluded", "regime", "power_basis")


class _Said(Record):
    """What `check --json` prints: add, never rename."""

    tests: list[str]
    columns: list[ColumnUse]
    findings: list[Finding]
    proposed_facts: str | None
    lines: list[Span]
    candidates: list[dict[str, Any]]


@dataclass(frozen=True)
class Checked:
    file: BenchFile
    tests: list[PumpTest]

    @property
    def is_refused(self) -> bool:
        return any(test.refused for test in self.tests)

    @property
    def findings(self) -> list[Finding]:
        return condense(found.about(test.subject) for test in self.tests for found in test.findings)

    @property
    def proposed_facts(self) -> str | None:
        return proposed_facts(self.findings, {facts_file_of(self.file.name): self.file.written})

    @property
    def candidates(self) -> list[Candidate]:
        return self.tests[0].candidates

    @property
    def lines(self) -> list[Span]:
        return [span for ledger in self.file.ledgers for span in ledger.spans()]

    def as_json(self) -> str:
        uses = dict.fromkeys(use for table in self.file.tables for use in table.uses)
        said = _Said(
            tests=[test.id for test in self.tests],
            columns=list(uses),
            findings=self.findings,
            proposed_facts=self.proposed_facts,
            lines=self.lines,
            candidates=[
                {"facts": own.facts, "best_point": own.best_point, "meaning": str(own.meaning)}
                for own in self.candidates
            ],
        )
        return said.model_dump_json(indent=2, ensure_ascii=True, context=PUBLIC)


def workspace_of(path: Path) -> Workspace | None:
    raw = _raw_folder(path.parent.resolve() / path.name)
    return Workspace(raw.parent) if raw.name == "raw" else None


def check(path: Path) -> Checked:
    if not path.is_file():
        raise PumpbenchError(phrase("read.not-a-file", path=str(path)))
    path = path.parent.resolve() / path.name
    raw, workspace = _raw_folder(path), workspace_of(path)
    settings = _settings_of(workspace)

    def work(files: list[BenchFile]) -> list[PumpTest]:
        tests = parted(files[0]).by_test()
        return [reduce(name, [own], settings.reduce) for name, own in tests.items()]

    try:
        file = ingest(raw, digests_of(raw, one_file(raw, path)), settings.ingest)
        is_refused = refuses(file.every_finding)
        others = read_ledger(workspace, "ingest") if workspace and is_refused else None
        habits = lab_habits(others, but=file.name) if others else {}
        [file], tests = settled([file], work, raw, settings.ingest, habits)
        _withdraw_unused(file.ledgers, tests)
        return Checked(file.replace(tables=[own for test in tests for own in test.tables]), tests)
    except OSError:
        raise
    except Exception as error:  # a run would refuse the file too
        raise PumpbenchError(phrase("read.unexpected", name=path.name, kind=repr(error))) from error


def with_odd_points(checked: Checked, path: Path) -> Checked:
    """With what the contest finds in each test, unless that would take minutes."""
    from threadpoolctl import threadpool_limits

    from pumpbench.machines import machine_of

    if len(checked.tests) > _MOST_CONTESTED:
        note = flag("not-contested", checked.file.name, count=len(checked.tests))
        return replace(checked, tests=[checked.tests[0].with_findings([note]), *checked.tests[1:]])
    settings = _settings_of(workspace_of(path)).fit
    with threadpool_limits(1):
        tests = [
            machine_of(test).contested(test, settings) if test.points and not test.refused else test
            for test in checked.tests
        ]
    return replace(checked, tests=tests)


def _settings_of(workspace: Workspace | None) -> Settings:
    return workspace.settings if workspace else Settings()


def _withdraw_unused(ledgers: list[Ledger], tests: list[PumpTest]) -> None:
    """The lines that only their results show to be of no use."""
    late = [found for test in tests for found in test.findings if found.case in _DROPPED_LATE]
    for ledger, found in product(ledgers, late):
        if found.source == ledger.source and found.line:
            ledger.withdraw(found.lines or [found.line], found.rule)


def numbers_of(tests: list[PumpTest]) -> str:
    """The points' numeric columns, as one CSV. Several tests have their ids in a last column."""
    tables = [
        points_table(test) | ({"test": [test.id] * len(test.points)} if len(tests) > 1 else {})
        for test in tests
    ]
    names = dict.fromkeys(name for table in tables for name in table if name not in _NOT_MEASURED)
    joined = {
        name: [cell for table in tables for cell in table.get(name, [None] * len(table["line"]))]
        for name in names
    }
    return as_csv(joined).rstrip("\n")


def _raw_folder(path: Path) -> Path:
    """The `raw/` that the file is in, a workspace's before any other; or else its own folder."""
    named = [folder for folder in path.parents if folder.name == "raw"]
    return max(
        named, key=lambda folder: (folder.parent / "params.yaml").exists(), default=path.parent
    )
