"""The one place that knows what is stale, what runs in parallel, and how files are replaced.

A stage's ledger lists the jobs that are done. A job leaves the ledger before it is worked, and
comes back only when all its files are whole, so a run may be killed at any moment.
"""

import os
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from pumpbench import console
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.overview import Overview
from pumpbench.stages import files, issued
from pumpbench.stages.stage import Entry, Ledger, Outcome, Stage, ledger_name, log_name, read_ledger
from pumpbench.stages.stamps import stamp
from pumpbench.stages.workers import attempts
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import Phrase, phrase

_CHECKPOINT_SECONDS = 5.0


@dataclass(frozen=True)
class StageRun:
    stage: str
    overviews: list[Overview]  # of every test
    worked: list[str]  # the tests that were worked this time
    unwritten: list[Phrase]  # a message for each output that could not be replaced


@contextmanager
def holding(workspace: Workspace, to_error: bool = False) -> Iterator[Workspace]:
    """One run at a time. The system frees the lock when its process dies.

    A command that may print JSON says `to_error` that it is waiting.
    """
    from filelock import FileLock, Timeout

    if issued.is_a_record(workspace.root):
        raise PumpbenchError(phrase("run.issued", folder=str(workspace.root)))
    (workspace.root / "processed").mkdir(exist_ok=True)
    lock = FileLock(workspace.root / "processed" / ".lock")
    try:
        lock.acquire(timeout=0)
    except Timeout:
        console.say(phrase("run.waiting"), to_error=to_error)
        lock.acquire()
    try:
        yield replace(workspace)  # its settings may have changed while this one waited
    finally:
        lock.release()


def finished(stage: Stage[Any], jobs: Mapping[str, object]) -> list[Entry] | None:
    """The jobs' entries, unless one has still to be worked with these inputs."""
    ledger = read_ledger(stage.workspace, stage.name) or {}
    shared = stamp(stage.workspace, stage.name)
    for name, inputs in jobs.items():
        if name not in ledger or ledger[name].key not in (_key(shared, name, inputs), None):
            return None
    return [ledger[name] for name in jobs]


def _key(shared: str, name: str, inputs: object) -> str:
    return files.digest([shared, name, inputs])


class Runner:
    def __init__(self, stage: Stage[Any]) -> None:
        self.stage, self.root = stage, stage.workspace.root
        self.entries = read_ledger(stage.workspace, stage.name) or {}
        self.unwritten: dict[str, Phrase] = {}
        self.tracebacks: dict[str, str] = {}

    def run(self, workers: int | None = None, force: bool = False) -> StageRun:
        stage, jobs = self.stage, self.stage.jobs()
        shared = stamp(stage.workspace, stage.name)
        keys = {name: _key(shared, name, inputs) for name, inputs in jobs.items()}
        present = self._present()
        kept, stale = {}, []
        for name, inputs in jobs.items():
            entry, waits = self.entries.get(name), stage.must_wait(inputs)
            is_current = entry is not None and entry.key == keys[name] and not force
            if entry and (is_current or waits) and self._is_whole(entry, present):
                kept[name] = entry
            elif not waits:
                stale.append((name, inputs))
        self.entries = kept
        if stale:
            self._work(stale, keys, workers)

        overviews = self._overviews(sorted(self.entries))
        together = stage.finish(overviews)
        for name, content in together.items():
            self._write(name, content)
        self._sweep(present.keys() - together.keys())
        self._save()
        if log := [*map(str, self.unwritten.values()), *self.tracebacks.values()]:
            files.write_whole(
                self.root / log_name(stage.name), "\n".join(log).encode(errors="replace")
            )
        worked = {overview.test for overview in self._overviews([name for name, _ in stale])}
        return StageRun(stage.name, overviews, sorted(worked), list(self.unwritten.values()))

    def _overviews(self, jobs: list[str]) -> list[Overview]:
        return [overview for name in jobs for overview in self.entries[name].overviews]

    @property
    def _folders(self) -> tuple[str, ...]:
        return f"processed/{self.stage.name}", *self.stage.public_folders

    def _present(self) -> dict[str, os.stat_result]:
        for folder in self._folders:  # DVC wants each to exist, even with no tests
            (self.root / folder).mkdir(parents=True, exist_ok=True)
        return dict(file for folder in self._folders for file in files.walk(self.root, folder))

    def _is_whole(self, entry: Entry, present: dict[str, os.stat_result]) -> bool:
        """Only a file that is newer than the ledger can have been edited, and need be read."""
        recorded = present[ledger_name(self.stage.name)].st_mtime_ns
        return all(
            name in present
            and present[name].st_size == size
            and (
                present[name].st_mtime_ns < recorded
                or files.digest((self.root / name).read_bytes()) == digest
            )
            for name, (size, digest) in entry.files.items()
        )

    def _work(
        self, stale: list[tuple[str, Any]], keys: dict[str, str], workers: int | None
    ) -> None:
        self._save()
        saved = time.monotonic()
        for name, outcome in console.progress(
            attempts(self.stage, stale, workers), len(stale), phrase(f"stage.{self.stage.name}")
        ):
            self._keep(name, outcome, keys[name])
            if time.monotonic() - saved > _CHECKPOINT_SECONDS:
                self._save()
                saved = time.monotonic()

    def _keep(self, job: str, outcome: Outcome, key: str) -> None:
        written = [self._write(name, content) for name, content in outcome.files.items()]
        if outcome.traceback:
            self.tracebacks[job] = f"{job}\n{outcome.traceback}"
        self.entries[job] = Entry(
            key=key if all(written) and not outcome.traceback else None,
            files={
                name: (len(content), files.digest(content))
                for name, content in outcome.files.items()
            },
            records=outcome.records,
            overviews=outcome.overviews,
        )

    def _sweep(self, found: set[str]) -> None:
        """Remove what a removed, renamed or refused test, or a killed run, has left behind."""
        claimed = {name for entry in self.entries.values() for name in entry.files}
        claimed.add(ledger_name(self.stage.name))
        # Where letter case does not tell files apart, the old name may now be the new file.
        by_fold = {name.casefold(): name for name in claimed}
        for name in sorted(found - claimed, reverse=True):
            twin = self.root / by_fold.get(name.casefold(), "")
            if twin.is_file() and (self.root / name).exists() and twin.samefile(self.root / name):
                continue
            if name.endswith(f"/{files.PARTIAL}") or self.stage.owns(name):
                folder = next(own for own in self._folders if name.startswith(f"{own}/"))
                self._try(name, "file.not-removed", partial(files.remove, self.root, folder, name))

    def _write(self, name: str, content: bytes) -> bool:
        return self._try(
            name, "file.not-written", partial(files.write_whole, self.root / name, content)
        )

    def _try(self, name: str, key: str, action: Callable[[], None]) -> bool:
        try:
            action()
        except OSError as error:
            if error.errno in console.DISK_FULL or name.startswith(f"processed/{self.stage.name}/"):
                raise  # later stages cannot do without these
            self.unwritten[name] = phrase(key, name=name, detail=error.strerror or str(error))
            return False
        return True

    def _save(self) -> None:
        ledger = Ledger(entries=dict(sorted(self.entries.items())))
        content = ledger.model_dump_json(exclude_defaults=True).encode()
        files.write_whole(self.root / ledger_name(self.stage.name), content)
