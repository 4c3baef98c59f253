"""`pumpbench run`: the stages, and how they left the workspace."""

from collections.abc import Sequence

from pumpbench.records.overview import Overview, RunSummary
from pumpbench.stages.ingest import read_mentions
from pumpbench.stages.pipeline import run_stages
from pumpbench.stages.runner import StageRun
from pumpbench.stages.workspace import Workspace


def run(
    workspace: Workspace, stages: Sequence[str], workers: int | None = None, force: bool = False
) -> RunSummary:
    return summary_of(workspace, run_stages(workspace, stages, workers, force))


def summary_of(workspace: Workspace, runs: Sequence[StageRun]) -> RunSummary:
    last = runs[-1]
    gravest: dict[str, Overview] = {}  # before pooling, a test has one for each of its files
    for overview in sorted(last.overviews, key=lambda shown: (-shown.urgency, shown.test)):
        gravest.setdefault(overview.test, overview)
    # Ingest knows a file that is parted later by an id that no test has.
    worked = sorted({test for stage in runs for test in stage.worked} & gravest.keys())
    page = f"{worked[0]}/report.html" if len(worked) == 1 else "index.html"
    return RunSummary(
        overviews=list(gravest.values()),
        worked=worked,
        mentions=read_mentions(workspace),
        unwritten=[message for stage in runs for message in stage.unwritten],
        page=workspace.root / "reports" / page if last.stage == "report" and gravest else None,
    )
