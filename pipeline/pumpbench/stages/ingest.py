"""Each file in `raw/`, with its facts files, to tables of SI readings."""

import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from pumpbench.records.candidates import Usage
from pumpbench.records.findings import Finding
from pumpbench.records.overview import Overview, overview_of_findings
from pumpbench.records.readings import BenchFile, SourceFile
from pumpbench.schema.params import IngestSettings
from pumpbench.stages import StageName
from pumpbench.stages.files import file_digest
from pumpbench.stages.folder import RawFile, list_folder
from pumpbench.stages.stage import Outcome, Stage, log_name
from pumpbench.stages.stamps import outer_stamp
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import Phrase

MENTIONS = "processed/ingest/mentions.json"
Digests = dict[str, str]  # of a file and then its facts files, the farthest first


def digests_of(raw: Path, file: RawFile) -> Digests:
    digests = dict.fromkeys((file.name, *file.facts_files), "")
    for name in digests:
        with suppress(OSError):  # reading it will fail too, and say why
            digests[name] = file_digest(raw / name)
    return digests


def _unread(digests: Digests) -> BenchFile:
    name = next(iter(digests))
    sources = [SourceFile(name=source, sha256=sha256) for source, sha256 in digests.items()]
    return BenchFile(name=name, test=RawFile(name, ()).test, files=sources)


def ingest(
    raw: Path, digests: Digests, settings: IngestSettings, supposing: dict[str, Any] | None = None
) -> BenchFile:
    from pumpbench.reading.bench_file import read_bench_file

    return read_bench_file(raw, _unread(digests), list(digests)[1:], settings, supposing)


def usage_of(file: BenchFile) -> Usage:
    usage = {}
    for table in file.tables[:1]:
        for role, column in table.columns.items():
            if top := column.top:
                usage[role] = column.unit.text, float(f"{top:.2g}")
    return usage


def read_mentions(workspace: Workspace) -> list[Phrase]:
    path = workspace.root / MENTIONS
    return list(map(Phrase.model_validate, json.loads(path.read_bytes()))) if path.exists() else []


class Ingest(Stage[Digests]):
    name = "ingest"
    workers_from = 150

    def jobs(self) -> dict[str, Digests]:
        listing = list_folder(self.workspace.raw)
        self.mentions = listing.mentions
        return {file.name: digests_of(self.workspace.raw, file) for file in listing.files}

    def must_wait(self, inputs: Digests) -> bool:
        return not self.workspace.being_written.isdisjoint(inputs)

    def work(self, jobs: Sequence[tuple[str, Digests]]) -> list[Outcome]:
        raw, settings = self.workspace.raw, self.settings.ingest
        return [self._stored(ingest(raw, digests, settings)) for _, digests in jobs]

    def refuse(self, name: str, inputs: Digests, cause: Finding) -> Outcome:
        from pumpbench.reading.bench_file import with_named_test

        file = with_named_test(self.workspace.raw, _unread(inputs), list(inputs)[1:])
        return self._stored(file.replace(findings=[cause.replace(source=name)]))

    def _stored(self, file: BenchFile) -> Outcome:
        """A record for each test, so that no test has to load the whole of an archive."""
        tests, outcomes = file.by_test(), list[Outcome]()
        # One answer serves the whole file, so its doubts are weighed once, on all of it.
        if (
            len(tests) > 1
            and file.is_one_family
            and any(finding.doubts for finding in file.every_finding)
        ):
            tests = {file.test: file}
        for test, own in tests.items():
            overview = overview_of_findings(test, own.every_finding)
            if not outcomes and overview.status != "refused":
                overview = overview.replace(usage=usage_of(own))
            outcomes.append(self.outcome(own, overview, file.name))
        return Outcome.together(outcomes)

    def finish(self, overviews: list[Overview]) -> dict[str, bytes]:
        files = {MENTIONS: json.dumps([mention.model_dump() for mention in self.mentions]).encode()}
        for stage in list(StageName)[1:]:
            text, log = outer_stamp(self.workspace, stage), self.workspace.root / log_name(stage)
            if log.exists():  # each failure makes a new stamp, so that DVC lets the stage try again
                text += f" {log.stat().st_mtime_ns}"
            files[f"processed/ingest/stamps/{stage}"] = text.encode()
        return files
