"""Staying at the bench: each file is processed as soon as it has been written."""

import os
import time
from contextlib import suppress
from importlib import import_module
from pathlib import Path

import psutil
import watchfiles

from pumpbench import console
from pumpbench.records.base import PumpbenchError
from pumpbench.records.overview import Overview
from pumpbench.records.roles import spoken
from pumpbench.stages.folder import is_ignored
from pumpbench.stages.ingest import read_mentions
from pumpbench.stages.pipeline import STAGES, attention, run_stages, tell
from pumpbench.stages.runner import StageRun
from pumpbench.stages.stamps import stamp
from pumpbench.stages.stored import read_results
from pumpbench.stages.workspace import Workspace

_TICK_MILLISECONDS = 50
_QUIET_SECONDS = 0.25  # without a change, before a file counts as written
_LONGEST_WAIT_SECONDS = 10.0  # for a program that has stopped writing but keeps the file open
_LOOK_AROUND_SECONDS = 2.0  # for changed settings, and for what could not be done last time
_MOST_TESTS_IN_FULL = 5


def watch(workspace: Workspace) -> None:
    ticks = watchfiles.watch(
        workspace.raw,
        watch_filter=lambda _, path: (
            not any(map(is_ignored, Path(path).relative_to(workspace.raw).parts))
        ),
        step=_TICK_MILLISECONDS // 2,
        debounce=4 * _TICK_MILLISECONDS,
        rust_timeout=_TICK_MILLISECONDS,
        yield_on_timeout=True,
        ignore_permission_denied=True,
    )
    next(ticks)  # start listening first, so that nothing that lands meanwhile is missed
    _load_libraries()
    session = _Session(workspace.root)
    session.process(set())
    console.say(f"Watching {console.shortest(workspace.raw)}. Press Ctrl+C to stop.")
    changed: dict[Path, float] = {}  # when, for each file not yet taken up
    looked = time.monotonic()
    for changes in ticks:
        now = time.monotonic()
        changed |= {Path(path): now for _, path in changes}
        quiet = {path for path, when in changed.items() if now - when > _QUIET_SECONDS}
        written = quiet - _open_for_writing(
            {path for path in quiet if now - changed[path] < _LONGEST_WAIT_SECONDS}
        )
        changed = {path: when for path, when in changed.items() if path not in written}
        looks = now - looked > _LOOK_AROUND_SECONDS
        if written or (looks and session.has_more_to_do()):
            session.process(set(changed))
        if written or looks:
            looked = time.monotonic()


def _open_for_writing(paths: set[Path]) -> set[Path]:
    if os.name == "nt":  # there the system tells only of a writer that keeps readers out
        return set(filter(_is_held, paths))
    found = set()
    for process in psutil.process_iter() if paths else ():
        with suppress(psutil.Error):
            found |= {
                Path(each.path)
                for each in process.open_files()
                if getattr(each, "mode", "r") != "r"
            }
    return found & paths


def _is_held(path: Path) -> bool:
    try:
        path.open("rb").close()
    except OSError as error:
        return isinstance(error, PermissionError) and path.is_file()
    return False


def _load_libraries() -> None:
    from pumpbench.quality import suites
    from pumpbench.reading.units import find_unit

    suites.start()
    find_unit("m", ("length",))
    for module in (
        "chemicals.iapws",
        "pumpbench.analysis.conclusions",
        "pumpbench.reporting.bundle",
    ):
        import_module(module)


class _Session:
    """Says only what is new since it last spoke."""

    def __init__(self, root: Path) -> None:
        self.workspace = Workspace(root)
        self.tests: dict[str, Overview] | None = None
        self.said: set[str] = set()
        self.stamps: list[str] = []
        self.is_unfinished = False

    def _stamps(self) -> list[str]:
        afresh = Workspace(self.workspace.root)
        try:
            return [stamp(afresh, stage) for stage in STAGES]
        except (PumpbenchError, OSError) as error:
            return [str(error)]

    def has_more_to_do(self) -> bool:
        return self.is_unfinished or self._stamps() != self.stamps

    def process(self, being_written: set[Path]) -> None:
        names = frozenset(path.relative_to(self.workspace.raw).as_posix() for path in being_written)
        was_retry, self.stamps = self.is_unfinished, self._stamps()
        try:
            runs = run_stages(Workspace(self.workspace.root, names), list(STAGES))
            unwritten = [message for run in runs for message in run.unwritten]
            self.is_unfinished = bool(unwritten)
            self._tell(runs, [*read_mentions(self.workspace), *unwritten], was_retry)
        except (PumpbenchError, OSError) as error:
            self.is_unfinished = isinstance(error, OSError)
            self._say_new([console.complaint(error)])

    def _say_new(self, messages: list[str]) -> None:
        for message in (each for each in messages if each not in self.said):
            console.say(message, "yellow")
        self.said = set(messages)

    def _tell(self, runs: list[StageRun], messages: list[str], was_retry: bool) -> None:
        before, self.tests = self.tests, {each.test: each for each in runs[-1].overviews}
        # A report that is only being tried again is no news.
        news = runs[-2].worked if was_retry and self.is_unfinished else runs[-1].worked
        if before is None or len(news) > _MOST_TESTS_IN_FULL:
            tell(self.workspace, runs)
            self.said = set(messages)
            return
        for test in sorted(before.keys() - self.tests.keys()):
            console.say(f"{test} is gone from raw/, and its report is removed.")
        for test in news:
            self._tell_findings(self.tests[test])
        self._say_new(messages)

    def _tell_findings(self, overview: Overview) -> None:
        if overview.status == "refused":
            console.say(attention(overview), "red")
        else:
            guarantee = f", guarantee {spoken(overview.acceptance)}" if overview.acceptance else ""
            console.say(f"{overview.test}: {overview.status}{guarantee}")
            for finding in read_results(self.workspace, overview.test).findings:
                if finding.severity != "note":
                    console.say(f"  {finding}", "yellow")
        page = self.workspace.root / "reports" / overview.test / "report.html"
        console.say(f"  Open {console.shortest(page)}")
