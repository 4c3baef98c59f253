"""`pumpbench select` and `scale`: a pump for a duty, from the archive or from a model."""

from pumpbench.commands.options import option_value, optional_value, trimming_of
from pumpbench.commands.stored import (
    NoCurve,
    cautions,
    processed_tests,
    read_characteristic,
    read_results,
)
from pumpbench.duty.scaling import Scaling
from pumpbench.duty.selection import candidate
from pumpbench.records.duty import ScaleAnswer, Selection
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.setting import VISCOUS
from pumpbench.schema.facts import FLOW, HEAD
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import phrase


def select(workspace: Workspace, flow: str, head: str) -> Selection:
    wanted, share = option_value("--flow", flow, FLOW), workspace.settings.fit.working_range_percent
    if not (tests := processed_tests(workspace)):
        raise PumpbenchError(phrase("select.no-tests"))
    found, considered = [], 0
    for results in (read_results(workspace, each) for each in tests):
        try:
            pump = read_characteristic(workspace, results)
        except NoCurve:
            continue
        considered += 1
        lift = option_value("--head", head, HEAD, pump.density_kg_m3)
        trimming = trimming_of(workspace, pump, results)
        if own := candidate(trimming, results, wanted, lift, share / 100):
            found.append(own.replace(warnings=[*cautions(workspace, results), *own.warnings]))
    found.sort(key=lambda each: -(each.efficiency or 0))
    return Selection(pumps=found, considered=considered)


def scale(workspace: Workspace, test: str, flow: str, head: str, npsh: str | None) -> ScaleAnswer:
    results = read_results(workspace, test)
    model = read_characteristic(workspace, results)
    scaling = Scaling(
        model,
        results,
        option_value("--flow", flow, FLOW),
        option_value("--head", head, HEAD, model.density_kg_m3),
        workspace.standards.scale_exponent,
    )
    every = (read_results(workspace, each) for each in processed_tests(workspace))
    family = [each for each in every if each.design_family == results.design_family]
    found = scaling.answer(optional_value("--npsh", npsh, HEAD, model.density_kg_m3), family)
    viscous = [phrase("scale.viscous")] * ((results.viscosity_m2_s or 0) > VISCOUS)
    return found.replace(warnings=[*cautions(workspace, results), *viscous, *found.warnings])
