"""`pumpbench duty`: from what was typed to a question, and from its answer to the terminal."""

from dataclasses import dataclass
from pathlib import Path

from pumpbench import console
from pumpbench.analysis.duty import Question, answer
from pumpbench.hydraulics.system import System
from pumpbench.reading.units import parse_quantity
from pumpbench.records.base import PumpbenchError
from pumpbench.records.facts import DIAMETER, FLOW, HEAD, SPEED, STATIC_HEAD, Measure
from pumpbench.records.results import Results
from pumpbench.reporting.display import display_for
from pumpbench.reporting.terminal import duty_as_text
from pumpbench.stages.stored import read_characteristic, read_results, staleness
from pumpbench.stages.workspace import Workspace

_SHARE = Measure(("ratio",), "10 %", 1e-6, 0.99)
_PLOT_KINDS = (".png", ".svg", ".pdf")


@dataclass(frozen=True)
class Request:
    """The options as they were typed."""

    test: str
    static_head: str | None
    through: tuple[str, str] | None
    speed: str | None
    diameter: str | None
    stages: int | None
    trim_exponent: float
    parallel: list[str]
    series: list[str]
    flow: str | None
    excess_head: str | None


def ask(folder: Path, request: Request, plot: Path | None, as_json: bool) -> None:
    workspace = Workspace.at(folder)
    if plot and (
        plot.suffix.lower() not in _PLOT_KINDS or plot.resolve().is_relative_to(workspace.raw)
    ):
        raise PumpbenchError(
            f"--plot needs a file outside raw/ that ends in {', '.join(_PLOT_KINDS)}."
        )
    settings = workspace.settings
    results = {
        test: read_results(workspace, test)
        for test in (request.test, *request.parallel, *request.series)
    }
    pumps = {test: read_characteristic(workspace, each) for test, each in results.items()}
    question = Question(
        pump=pumps[request.test],
        system=_system(request, results[request.test]),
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
    found = found.replace(warnings=[*cautions, *found.warnings])

    curve = question.pump.curve
    display = display_for(
        settings.report.units, curve.flow_m3_s, curve.head_m, curve.shaft_power_w, found.power_basis
    )
    if plot:
        from pumpbench.reporting.figures.system import duty_figure

        plot.parent.mkdir(parents=True, exist_ok=True)
        duty_figure(question, found, display, plot)
    console.say(
        found.model_dump_json(indent=2, ensure_ascii=True)
        if as_json
        else duty_as_text(question, found, display)
    )


def _doubts(results: Results) -> list[str]:
    doubts = [
        f"The curves of {results.test} are in doubt. {each}"
        for each in results.findings
        if each.rule == "unit"
    ]
    if results.power_basis == "electrical":
        doubts.append(
            f"For {results.test}, power is electrical, and efficiency is of "
            "pump and motor together."
        )
    return doubts


def _value(option: str, text: str, measure: Measure) -> float:
    try:
        return parse_quantity(text, measure).value
    except ValueError as error:
        raise PumpbenchError(f"{option}: {error}.") from None


def _optional(option: str, text: str | None, measure: Measure) -> float | None:
    return None if text is None else _value(option, text, measure)


def _system(request: Request, results: Results) -> System:
    own = results.system
    static_head = _optional("--static-head", request.static_head, STATIC_HEAD)
    if static_head is None and own:
        static_head = own.static_head_m
    if static_head is not None and request.through:
        flow, head = (
            _value("--through", request.through[0], FLOW),
            _value("--through", request.through[1], HEAD),
        )
        if head < static_head:
            raise PumpbenchError(
                "--through takes the whole head at that flow, which cannot be "
                "below the static head."
            )
        return System.through(static_head, flow, head)
    if static_head is not None and own:
        return System(static_head, own.resistance_s2_m5)
    raise PumpbenchError(
        f"{request.test} has no `system` among its facts. Add one, or give both "
        '--static-head "30 m" and --through "61 m3/h" "71 m".'
    )
