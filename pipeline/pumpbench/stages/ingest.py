"""Each file in `raw/`, with its facts files, to tables of SI readings."""

import json
from collections.abc import Sequence
from pathlib import Path

from pumpbench.records.findings import Finding
from pumpbench.records.overview import Overview, overview_of_findings
from pumpbench.records.readings import BenchFile, SourceFile
from pumpbench.schema.params import IngestSettings
from pumpbench.stages import StageName
from pumpbench.stages.files import file_digest
from pumpbench.stages.folder import RawFile, list_folder
from pumpbench.stages.stage import Outcome, Stage, log_name, record_path, stored
from pumpbench.stages.stamps import stamp
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import Phrase

MENTIONS = "processed/ingest/mentions.json"
Digests = dict[str, str]  # of a file and then its facts files, the farthest first


def digests_of(raw: Path, file: RawFile) -> Digests:
    def or_unreadable(name: str) -> str:
        try:
            return file_digest(raw / name)
        except OSError:
            return ""  # reading it will fail too, and say why

    return {name: or_unreadable(name) for name in (file.name, *file.facts_files)}


def _unread(digests: Digests) -> BenchFile:
    name = next(iter(digests))
    sources = [SourceFile(name=each, sha256=sha256) for each, sha256 in digests.items()]
    return BenchFile(name=name, test=RawFile(name, ()).test, files=sources)


def ingest(raw: Path, digests: Digests, settings: IngestSettings) -> BenchFile:
    from pumpbench.grouping.parting import sorted_out
    from pumpbench.reading.bench_file import read_bench_file

    return sorted_out(read_bench_file(raw, _unread(digests), list(digests)[1:], settings))


def record_name(file: str, test: str) -> str:
    return f"{file}\n{test}"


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
        return [
            self._stored(ingest(self.workspace.raw, each, self.settings.ingest)) for _, each in jobs
        ]

    def refuse(self, name: str, inputs: Digests, cause: Finding) -> Outcome:
        from pumpbench.reading.bench_file import with_named_test

        file = with_named_test(self.workspace.raw, _unread(inputs), list(inputs)[1:])
        return self._stored(file.replace(findings=[cause.replace(source=name)]))

    def _stored(self, file: BenchFile) -> Outcome:
        """A record for each test, so that no test has to load the whole of an archive."""
        tests = file.by_test()
        return Outcome(
            {
                record_path(self.name, record_name(file.name, test)): stored(own)
                for test, own in tests.items()
            },
            [overview_of_findings(test, own.every_finding) for test, own in tests.items()],
        )

    def finish(self, overviews: list[Overview]) -> dict[str, bytes]:
        stamps = {stage: stamp(self.workspace, stage) for stage in list(StageName)[1:]}
        for stage in stamps:
            # DVC sees the log's absence as a changed output, and lets that stage try again.
            (self.workspace.root / log_name(stage)).unlink(missing_ok=True)
        return {MENTIONS: json.dumps([each.model_dump() for each in self.mentions]).encode()} | {
            f"processed/ingest/stamps/{stage}": text.encode() for stage, text in stamps.items()
        }
