"""The five stages in order."""

from collections.abc import Sequence
from dataclasses import replace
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


def run_stages(
    workspace: Workspace, names: Sequence[str], workers: int | None = None, force: bool = False
) -> list[StageRun]:
    with holding(workspace):
        afresh = replace(workspace)  # the settings may have changed while this run waited
        return [Runner(STAGES[name](afresh)).run(workers, force) for name in names]
