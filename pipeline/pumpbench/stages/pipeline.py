"""The five stages in order."""

from collections.abc import Iterable, Sequence
from typing import Any

from pumpbench.stages.fit import Fit
from pumpbench.stages.ingest import Ingest
from pumpbench.stages.reduce import Reduce
from pumpbench.stages.report import Report
from pumpbench.stages.runner import Runner, StageRun, holding
from pumpbench.stages.stage import Stage
from pumpbench.stages.validate import Validate
from pumpbench.stages.workspace import Workspace

STAGES: dict[str, type[Stage[Any]]] = {
    stage.name: stage for stage in (Ingest, Reduce, Validate, Fit, Report)
}
UP_TO_RESULTS = list(STAGES)[:-1]


def run_stages(
    workspace: Workspace, names: Sequence[str], workers: int | None = None, force: bool = False
) -> list[StageRun]:
    with holding(workspace) as held:
        return run_held(held, names, workers, force)


def run_held(
    workspace: Workspace, names: Iterable[str], workers: int | None = None, force: bool = False
) -> list[StageRun]:
    """For a caller that is `holding` the workspace already."""
    return [Runner(STAGES[name](workspace)).run(workers, force) for name in names]
