"""`pumpbench duty`: from what was typed to a question, and its answer."""

from collections.abc import Sequence
from dataclasses import dataclass

from pumpbench.commands.options import option_value, optional_value, trimming_of
from pumpbench.commands.stored import cautions, read_characteristic, read_results
from pumpbench.display import Display
from pumpbench.duty.question import Question, answer
from pumpbench.hydraulics.constants import WATER_COLUMN
from pumpbench.hydraulics.system import System
from pumpbench.records.duty import DutyAnswer
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.results import Results
from pumpbench.schema.facts import ANGLE, DIAMETER, FLOW, HEAD, SPEED, STATIC_HEAD
from pumpbench.schema.measures import Measure
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import phrase
from pumpbench.wording.sentences import Wording

_SHARE = Measure(("ratio",), "10 %", 1e-6, 0.99)


@dataclass(frozen=True)
class Request:
    """The options as they were typed, under their names on the command line."""

    test: str
    static_head: str | None = None
    through: tuple[str, str] | None = None
    speed: str | None = None
    diameter: str | None = None
    stages: int | None = None
    trim_exponent: float | None = None
    parallel: Sequence[str] = ()
    series: Sequence[str] = ()
    flow: str | None = None
    excess_head: str | None = None
    blade_angle: str | None = None


def ask_duty(workspace: Workspace, request: Request) -> tuple[Question, DutyAnswer]:
    working_range = workspace.settings.fit.working_share
    tests = (request.test, *request.parallel, *request.series)
    every = {test: read_results(workspace, test) for test in tests}
    results = every[request.test]
    pumps = {test: read_characteristic(workspace, every[test], results.traits) for test in every}
    pump = pumps[request.test]
    question = Question(
        trimming=trimming_of(workspace, pump, results, request.trim_exponent),
        subject=results.subject,
        air_saving=workspace.standards.air_saving / 100,
        system=_system(request, results, pump.density_kg_m3),
        speed_rpm=optional_value("--speed", request.speed, SPEED),
        diameter_m=optional_value("--diameter", request.diameter, DIAMETER),
        stages=request.stages,
        blade_angle_deg=optional_value("--blade-angle", request.blade_angle, ANGLE),
        parallel=tuple(pumps[test] for test in request.parallel),
        series=tuple(pumps[test] for test in request.series),
        flow_m3_s=optional_value("--flow", request.flow, FLOW),
        excess_head=optional_value("--excess-head", request.excess_head, _SHARE),
    )
    found = answer(question, results, working_range)
    warnings = [said for own in every.values() for said in cautions(workspace, own)]
    warnings = [said.replace(subject=results.subject) for said in (*warnings, *found.warnings)]
    return question, found.replace(warnings=warnings)


def display_for(question: Question, found: DutyAnswer, wording: Wording) -> Display:
    curve, about = question.pump.curve, wording.about(question.subject)
    return Display(about, curve.flow_m3_s, curve.head_m, curve.shaft_power_w, found.power_basis)


def _system(request: Request, results: Results, density: float) -> System:
    def head_of(option: str, text: str, measure: Measure) -> float:
        """A gas's pressure may be given as a column of water, but never as one of the gas."""
        read_as = WATER_COLUMN if results.traits.is_gas else density
        return option_value(option, text, measure, read_as) * read_as / density

    own = results.system
    static_head = own.static_head_m if own else None
    if request.static_head is not None:
        static_head = head_of("--static-head", request.static_head, STATIC_HEAD)
    if static_head is not None and request.through:
        flow = option_value("--through", request.through[0], FLOW)
        head = head_of("--through", request.through[1], HEAD)
        if head < static_head:
            raise PumpbenchError(phrase("duty.through"))
        return System.through(static_head, flow, head)
    if static_head is not None and own:
        return System(static_head, own.resistance_s2_m5)
    raise PumpbenchError(phrase("duty.no-system", test=request.test))
