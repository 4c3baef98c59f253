"""The five stages in order, and the few lines that end a run."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from pumpbench import console
from pumpbench.records.overview import Overview
from pumpbench.stages.fit import Fit
from pumpbench.stages.ingest import Ingest, read_mentions
from pumpbench.stages.reduce import Reduce
from pumpbench.stages.report import Report
from pumpbench.stages.runner import Runner, StageRun, holding
from pumpbench.stages.stage import Stage
from pumpbench.stages.validate import Validate
from pumpbench.stages.workspace import Workspace

STAGES: dict[str, type[Stage[Any]]] = {
    each.name: each for each in (Ingest, Reduce, Validate, Fit, Report)
}
_MOST_WARNED = 5


def run_stages(
    workspace: Workspace, names: Sequence[str], workers: int | None = None, force: bool = False
) -> list[StageRun]:
    with holding(workspace):
        afresh = replace(workspace)  # the settings may have changed while this run waited
        return [Runner(STAGES[name](afresh)).run(workers, force) for name in names]


def tell(workspace: Workspace, runs: Sequence[StageRun]) -> None:
    """What was processed, what needs attention, and which page to open."""
    last = runs[-1]
    gravest: dict[str, Overview] = {}  # before pooling, a test has one for each of its files
    for overview in sorted(last.overviews, key=lambda each: (-each.urgency, each.test)):
        gravest.setdefault(overview.test, overview)
    overviews = list(gravest.values())
    worked = {test for run in runs for test in run.worked}
    counts = Counter(each.status for each in overviews)
    if overviews:
        console.say(
            f"{len(overviews)} test{'s' * (len(overviews) != 1)}, {len(worked)} processed now: "
            f"{counts['ok']} ok, {counts['warnings']} with warnings, {counts['refused']} refused."
        )
    else:
        console.say("There are no tests yet. Drop a file of readings into raw/.")
    warned = [
        each
        for each in overviews
        if each.status != "refused" and each.urgency and each.test in worked
    ]
    for overview in [
        *(each for each in overviews if each.status == "refused"),
        *warned[:_MOST_WARNED],
    ]:
        console.say(f"  {attention(overview)}", "red" if overview.urgency > 1 else "yellow")
    if len(warned) > _MOST_WARNED:
        console.say(f"  and {len(warned) - _MOST_WARNED} more that need attention.")
    for mention in read_mentions(workspace):
        console.say(f"  {mention}")
    tell_unwritten(runs)
    if last.stage == "report" and overviews:
        page = f"{next(iter(worked))}/report.html" if len(worked) == 1 else "index.html"
        console.say(f"Open {console.shortest(workspace.root / 'reports' / page)}")


def attention(overview: Overview) -> str:
    if overview.status == "refused":
        return f"{overview.test} is refused. {overview.problem}"
    rejected = "The pump fails its guarantee. " if overview.acceptance == "rejected" else ""
    more = f" ({overview.problems - 1} more in the report.)" if overview.problems > 1 else ""
    return f"{overview.test}: {rejected}{overview.problem or ''}{more}"


def tell_unwritten(runs: Sequence[StageRun]) -> None:
    for message in (message for run in runs for message in run.unwritten):
        console.say(f"  {message}", "red")
