"""`pumpbench compare`: tests held against the first of them."""

from pumpbench.analysis.comparison import difference
from pumpbench.commands.stored import cautions, read_baseline, read_results
from pumpbench.records.comparison import Comparison
from pumpbench.records.findings import PumpbenchError
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import phrase


def compare(workspace: Workspace, tests: list[str]) -> Comparison:
    if len(tests) < 2:
        raise PumpbenchError(phrase("compare.alone"))
    every = [read_results(workspace, test) for test in tests]
    reference, *others = (read_baseline(workspace, results) for results in every)
    remarks = [remark for results in every for remark in cautions(workspace, results)]
    remarks += [phrase("reference.draft", test=reference.test)] if reference.is_draft else []
    return Comparison(
        reference=reference.test,
        tests=[difference(reference, other) for other in others],
        remarks=remarks,
    )
