"""`pumpbench duty`: from what was typed to a question, and its answer."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from pumpbench.commands.stored import read_characteristic, read_results, staleness
from pumpbench.duty.question import Question, answer
from pumpbench.hydraulics.system import System
from pumpbench.quality.causes import DOUBTS_ALL_POWER
from pumpbench.reading.units import parse_quantity
from pumpbench.records.duty import DutyAnswer
from pumpbench.records.facts import DIAMETER, FLOW, HEAD, SPEED, STATIC_HEAD, Measure
from pumpbench.records.findings import BadValue, PumpbenchError
from pumpbench.records.phrases import Phrase, phrase
from pumpbench.records.results import Results
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.display import Display
from pumpbench.wording.sentences import Wording

_SHARE = Measure(("ratio",), "10 %", 1e-6, 0.99)
_PLOT_KINDS = (".png", ".svg", ".pdf")


@dataclass(frozen=True)
class Request:
    """The options as they were typed."""

    test: str
    static_head: str | None = None
    through: tuple[str, str] | None = None
    speed: str | None = None
    diameter: str | None = None
    stages: int | None = None
    trim_exponent: float = 1.0
    parallel: Sequence[str] = ()
    series: Sequence[str] = ()
    flow: str | None = None
    excess_head: str | None = None


def ask_duty(workspace: Workspace, request: Request) -> tuple[Question, DutyAnswer]:
    settings = workspace.settings
    results = {
        test: read_results(workspace, test)
        for test in (request.test, *request.parallel, *request.series)
    }
    pumps = {test: read_characteristic(workspace, each) for test, each in results.items()}
    question = Question(
        pump=pumps[request.test],
        system=_system(request, results[request.test], pumps[request.test].density_kg_m3),
        speed_rpm=_optional("--speed", request.speed, SPEED),
        diameter_m=_optional("--diameter", request.diameter, DIAMETER),
        stages=request.stages,
        trim_exponent=request.trim_exponent,
        parallel=tuple(pumps[test] for test in request.parallel),
        series=tuple(pumps[test] for test in request.series),
        flow_m3_s=_optional("--flow", request.flow, FLOW),
        excess_head=_optional("--excess-head", request.excess_head, _SHARE),
    )
    found = answer(question, results[request.test], settings.fit.working_range_percent / 100)
    cautions = [
        text for each in results.values() for text in (*staleness(workspace, each), *_doubts(each))
    ]
    return question, found.replace(warnings=[*cautions, *found.warnings])


def display_for(question: Question, found: DutyAnswer, wording: Wording) -> Display:
    curve = question.pump.curve
    return Display(wording, curve.flow_m3_s, curve.head_m, curve.shaft_power_w, found.power_basis)


def plot_duty(workspace: Workspace, question: Question, found: DutyAnswer, path: Path) -> None:
    from pumpbench.reporting.figures.system import duty_figure

    if path.suffix.lower() not in _PLOT_KINDS or path.resolve().is_relative_to(workspace.raw):
        raise PumpbenchError(phrase("duty.plot", kinds=_PLOT_KINDS))
    path.parent.mkdir(parents=True, exist_ok=True)
    duty_figure(question, found, display_for(question, found, workspace.wording), path)


def _doubts(results: Results) -> Iterator[Phrase]:
    if any(each.rule in DOUBTS_ALL_POWER for each in results.findings):
        yield phrase("duty.doubtful", test=results.test)
    if results.viscous:
        yield phrase("duty.on-water", test=results.test)
    if results.power_basis == "electrical":
        yield phrase("duty.electrical", test=results.test)


def _value(option: str, text: str, measure: Measure, density: float | None = None) -> float:
    try:
        return parse_quantity(text, measure, density=(lambda: density) if density else None).value
    except BadValue as error:
        raise PumpbenchError(phrase("duty.option", option=option, cause=error.args[0])) from None


def _optional(option: str, text: str | None, measure: Measure) -> float | None:
    return None if text is None else _value(option, text, measure)


def _system(request: Request, results: Results, density: float) -> System:
    own = results.system
    typed = request.static_head
    static_head = None if typed is None else _value("--static-head", typed, STATIC_HEAD, density)
    if static_head is None and own:
        static_head = own.static_head_m
    if static_head is not None and request.through:
        flow, head = (
            _value("--through", request.through[0], FLOW),
            _value("--through", request.through[1], HEAD, density),
        )
        if head < static_head:
            raise PumpbenchError(phrase("duty.through"))
        return System.through(static_head, flow, head)
    if static_head is not None and own:
        return System(static_head, own.resistance_s2_m5)
    raise PumpbenchError(phrase("duty.no-system", test=request.test))
