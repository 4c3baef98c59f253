"""Staying at the bench: each file is processed as soon as it has been written."""

import os
import time
from collections.abc import Iterator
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
from pumpbench.stages.pipeline import STAGES, attention, run_stages, tell, tell_unwritten
from pumpbench.stages.stored import read_results
from pumpbench.stages.workspace import Workspace

_QUIET_MILLISECONDS = 250  # without a change, before a file counts as written
_LONGEST_WAIT_SECONDS = 10.0  # for a program that has stopped writing but keeps the file open
_RETRY_SECONDS = 5.0  # for an output that another program holds
_MOST_TESTS_IN_FULL = 5


def watch(workspace: Workspace) -> None:
    changes = _changes(workspace)
    next(changes)  # start listening first, so that nothing that lands meanwhile is missed
    _load_libraries()
    session = _Session(workspace)
    session.process(is_first=True)
    console.say(f"Watching {console.shortest(workspace.raw)}. Press Ctrl+C to stop.")
    pending: set[Path] = set()
    changed = time.monotonic()
    for paths in changes:
        if paths:
            pending |= paths
            changed = time.monotonic()
            continue
        waited = time.monotonic() - changed
        if pending:
            is_due = waited > _LONGEST_WAIT_SECONDS or not _open_for_writing(pending)
        else:
            is_due = bool(session.unwritten) and waited > _RETRY_SECONDS
        if is_due:
            session.process()
            pending, changed = set(), time.monotonic()


def _changes(workspace: Workspace) -> Iterator[set[Path]]:
    """The inputs that have changed, or an empty set after each quiet spell."""

    def is_input(_: watchfiles.Change, path: str) -> bool:
        parts = Path(path).relative_to(workspace.root).parts
        return parts[:1] in (("raw",), ("expectations",), ("params.yaml",)) and not any(
            map(is_ignored, parts)
        )

    for batch in watchfiles.watch(
        workspace.root,
        watch_filter=is_input,
        step=_QUIET_MILLISECONDS // 5,
        debounce=1000,
        rust_timeout=_QUIET_MILLISECONDS,
        yield_on_timeout=True,
        ignore_permission_denied=True,
    ):
        yield {Path(path) for _, path in batch}


def _open_for_writing(paths: set[Path]) -> bool:
    names = set(map(os.fspath, paths))
    if os.name == "nt":  # there, a program that is writing a file keeps others from opening it
        return any(map(_is_held, paths))
    for process in psutil.process_iter():
        with suppress(psutil.Error):
            if any(
                each.path in names and getattr(each, "mode", "r") != "r"
                for each in process.open_files()
            ):
                return True
    return False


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

    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.tests: set[str] = set()
        self.mentions: list[str] = []
        self.unwritten: list[str] = []

    def process(self, is_first: bool = False) -> None:
        try:
            runs = run_stages(self.workspace, list(STAGES))
        except (PumpbenchError, OSError) as error:
            console.complain(error)
            return
        overviews = {each.test: each for each in runs[-1].overviews}
        unwritten = [message for run in runs for message in run.unwritten]
        mentions = read_mentions(self.workspace)
        if is_first or len(runs[-1].worked) > _MOST_TESTS_IN_FULL:
            tell(self.workspace, runs)
        elif not unwritten or unwritten != self.unwritten:
            for test in sorted(self.tests - overviews.keys()):
                console.say(f"{test} is gone from raw/, and its report is removed.")
            for test in runs[-1].worked:
                self._tell_findings(overviews[test])
            for mention in (each for each in mentions if each not in self.mentions):
                console.say(mention)
            tell_unwritten(runs)
        self.tests, self.mentions, self.unwritten = set(overviews), mentions, unwritten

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
