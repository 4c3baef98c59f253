"""`pumpbench select` and `scale`: a pump for a duty, from the archive or from a model."""

from pumpbench.commands import stored
from pumpbench.commands.options import option_value, optional_value, trimming_of
from pumpbench.duty.scaling import Scaling
from pumpbench.duty.selection import candidate
from pumpbench.records.duty import ScaleAnswer, Selection
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.setting import VISCOUS
from pumpbench.schema.facts import FLOW, HEAD
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import phrase


def select(workspace: Workspace, flow: str, head: str) -> Selection:
    wanted = option_value("--flow", flow, FLOW)
    working_range = workspace.settings.fit.working_share
    tests, found, considered = stored.processed_tests(workspace), [], 0
    if not tests:
        raise PumpbenchError(phrase("select.no-tests"))
    for test in tests:
        results = stored.read_results(workspace, test)
        try:
            pump = stored.read_characteristic(workspace, results)
        except stored.NoCurve:
            continue
        considered += 1
        lift = option_value("--head", head, HEAD, pump.density_kg_m3)
        trimming = trimming_of(workspace, pump, results)
        if own := candidate(trimming, results, wanted, lift, working_range):
            warnings = [*stored.cautions(workspace, results), *own.warnings]
            found.append(own.replace(warnings=warnings))
    found.sort(key=lambda pump: -(pump.efficiency or 0))
    return Selection(pumps=found, considered=considered)


def scale(workspace: Workspace, test: str, flow: str, head: str, npsh: str | None) -> ScaleAnswer:
    results = stored.read_results(workspace, test)
    model = stored.read_characteristic(workspace, results)
    wanted = option_value("--flow", flow, FLOW)
    lift = option_value("--head", head, HEAD, model.density_kg_m3)
    scaling = Scaling(model, results, wanted, lift, workspace.standards.scale_exponent)
    every = (stored.read_results(workspace, other) for other in stored.processed_tests(workspace))
    family = [other for other in every if other.design_family == results.design_family]
    found = scaling.answer(optional_value("--npsh", npsh, HEAD, model.density_kg_m3), family)
    warnings = stored.cautions(workspace, results)
    if (results.viscosity_m2_s or 0) > VISCOUS:
        warnings.append(phrase("scale.viscous"))
    return found.replace(warnings=[*warnings, *found.warnings])
