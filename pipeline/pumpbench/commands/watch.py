"""Staying at the bench: each file is processed as soon as it has been written."""

import time
from collections.abc import Iterator
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from pumpbench import console
from pumpbench.commands.arrivals import LOOK_AROUND_SECONDS, Arrivals
from pumpbench.commands.run import summary_of
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.overview import News, Overview, RunSummary
from pumpbench.reporting.paths import shortest
from pumpbench.stages.pipeline import STAGES, run_stages
from pumpbench.stages.report import Report
from pumpbench.stages.stamps import outer_stamp
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import Phrase, phrase

_MOST_TESTS_IN_FULL = 5


@dataclass(frozen=True)
class Notice:
    text: Phrase
    is_trouble: bool = False


@dataclass(frozen=True)
class Round:
    """The start or the end of one run of the stages."""

    is_over: bool
    trouble: Phrase | None = None  # that stopped it


Event = RunSummary | News | Notice | Round


def watch(workspace: Workspace) -> Iterator[Event]:
    arrivals = Arrivals(workspace.raw)
    load_libraries()
    import_module("pumpbench.reporting.bundle")
    session = _Session(workspace.root)
    yield from session.process(set())
    yield Notice(phrase("watch.started", folder=shortest(workspace.raw)))
    looked = time.monotonic()
    while True:
        written = arrivals.written()
        looks = time.monotonic() - looked > LOOK_AROUND_SECONDS
        if written or (looks and session.has_more_to_do()):
            yield from session.process(set(arrivals.pending))
        if written or looks:
            looked = time.monotonic()


def load_libraries() -> None:
    from pumpbench.reading.units import find_unit
    from pumpbench.screening import suites

    suites.start()
    find_unit("m", ("length",))
    import_module("chemicals.iapws")
    import_module("pumpbench.machines")


class _Session:
    """Gives only what is new since it last spoke."""

    def __init__(self, root: Path) -> None:
        self.workspace = Workspace(root)
        self.tests: dict[str, Overview] | None = None
        self.said: list[Phrase] = []
        self.stamps: list[str] = []
        self.is_unfinished = False

    def _stamps(self) -> list[str]:
        afresh = Workspace(self.workspace.root)
        try:
            return [outer_stamp(afresh, stage) for stage in STAGES]
        except (PumpbenchError, OSError) as error:
            return [str(error)]

    def has_more_to_do(self) -> bool:
        return self.is_unfinished or self._stamps() != self.stamps

    def process(self, being_written: set[Path]) -> Iterator[Event]:
        names = frozenset(path.relative_to(self.workspace.raw).as_posix() for path in being_written)
        was_retry, self.stamps = self.is_unfinished, self._stamps()
        yield Round(is_over=False)
        try:
            runs = run_stages(Workspace(self.workspace.root, names), list(STAGES))
            summary = summary_of(self.workspace, runs)
            self.is_unfinished = bool(summary.unwritten)
            yield Round(is_over=True)
            # A report that is only being tried again is no news.
            *_, fit, report = runs
            worked = fit.worked if was_retry and self.is_unfinished else report.worked
            yield from self._news(summary, worked)
        except (PumpbenchError, OSError) as error:
            self.is_unfinished = isinstance(error, OSError)
            yield Round(is_over=True, trouble=console.complaint(error))
            yield from self._unsaid([console.complaint(error)])

    def _unsaid(self, messages: list[Phrase]) -> list[Notice]:
        said, self.said = self.said, messages
        return [Notice(message, is_trouble=True) for message in messages if message not in said]

    def _news(self, summary: RunSummary, worked: list[str]) -> Iterator[Event]:
        before, self.tests = self.tests, {shown.test: shown for shown in summary.overviews}
        notices = self._unsaid([*summary.mentions, *summary.unwritten])
        if before is None or len(worked) > _MOST_TESTS_IN_FULL:
            yield summary
            return
        for test in sorted(before.keys() - self.tests.keys()):
            yield Notice(phrase("watch.gone", test=test))
        for test, analysis in Report(self.workspace).analyses(worked).items():
            problems = [found for found in analysis.results.findings if found.severity != "note"]
            page = self.workspace.root / "reports" / test / "report.html"
            yield News(overview=self.tests[test], findings=problems, page=page)
        yield from notices
