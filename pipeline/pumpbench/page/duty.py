"""Sliders over `pumpbench duty`: each position is one request to that command."""

import math
import shlex
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from flask import Blueprint, Response, request

from pumpbench.commands.duty import Request, ask_duty, display_for
from pumpbench.commands.saving import within
from pumpbench.commands.stored import read_characteristic, read_results
from pumpbench.display import Display, Scale
from pumpbench.duty.characteristic import Characteristic
from pumpbench.page.bench import screen, workspace
from pumpbench.page.charts import duty_chart
from pumpbench.records.results import SystemResult
from pumpbench.reporting.tables import operating_points_table

screens = Blueprint("duty", __name__)
_SLOWEST, _FASTEST, _SMALLEST = 0.3, 1.2, 0.7  # as shares of the rated speed and diameter


@dataclass(frozen=True)
class Slider:
    """In the unit that is shown."""

    name: str
    scale: Scale
    low: float
    high: float
    value: float

    @property
    def step(self) -> float:
        return 10.0**-self.scale.decimals


def _slider(name: str, scale: Scale, low: float, high: float, start: float) -> Slider:
    def shown(value: float) -> float:
        return round(value / scale.size, scale.decimals)

    asked = request.args.get(name, shown(start), type=float)
    value = min(max(asked, shown(low)), shown(high)) if math.isfinite(asked) else shown(start)
    return Slider(name, scale, shown(low), shown(high), value)


def _typed(value: float, scale: Scale) -> str:
    return f"{value:.10g} {scale.spelling}"


def _pump_sliders(pump: Characteristic, display: Display) -> Iterator[Slider]:
    if speed := pump.speed_rpm:
        yield _slider("speed", display.speed, speed * _SLOWEST, speed * _FASTEST, speed)
    if diameter := pump.diameter_m:
        yield _slider("diameter", display.diameter, diameter * _SMALLEST, diameter, diameter)


def _system_sliders(
    pump: Characteristic, system: SystemResult | None, flow: float, head: Scale
) -> list[Slider]:
    """The losses are those at `flow`. With no system of its own, the pump starts at that flow."""
    if system:
        static_head, loss = system.static_head_m, system.resistance_s2_m5 * flow**2
    else:
        static_head = loss = pump.at(min(flow, pump.curve.flow_m3_s[-1])).head_m / 2
    top = float(pump.curve.head_m.max())
    return [
        _slider("static-head", head, min(static_head, 0), max(1.2 * top, static_head), static_head),
        _slider("pipe", head, 0, max(2 * top, loss), loss),
        _slider("valve", head, 0, 4 * top, 0),
    ]


@screens.get("/duty/<path:test>")
def explore(test: str) -> Response:
    place = workspace()
    within(place.root / "processed" / "results", f"{test}.json")
    results = read_results(place, test)
    pump = read_characteristic(place, results, results.traits)
    curve, best = pump.curve, results.best_efficiency
    display = Display(place.wording.about(results.subject), curve.flow_m3_s, curve.head_m)
    flow = best.flow_m3_s if best else float(np.mean(pump.flow_range_m3_s))
    flow = float(f"{display.flow(flow):.3g}") * display.flow.size
    of_pump = list(_pump_sliders(pump, display))
    static, pipe, valve = _system_sliders(pump, results.system, flow, display.head)
    options = {}
    for slider in (*of_pump, static):
        # The full diameter is as tested, though the slider has rounded it.
        if (slider.name, slider.value) != ("diameter", slider.high):
            options[slider.name] = _typed(slider.value, slider.scale)
    head = sum((static.value, pipe.value, valve.value))
    through = _typed(display.flow(flow), display.flow), _typed(head, display.head)
    speed, diameter = options.get("speed"), options.get("diameter")
    question, found = ask_duty(place, Request(test, options[static.name], through, speed, diameter))
    display = display_for(question, found, place.wording)
    reach = curve.flow_m3_s[-1] * _FASTEST, float(curve.head_m.max()) * _FASTEST**2
    chart, legend = duty_chart(question, found, display, reach)
    command = ["pumpbench", "duty", test]
    for name, text in options.items():
        command += [f"--{name}", text]
    points = found.operating_points
    return screen(
        "duty.html",
        test=test,
        sliders=[*of_pump, static, pipe, valve],
        flow=display.flow.text(flow),
        has_system=bool(results.system),
        found=found,
        equation=display.system(found.static_head_m, found.resistance_s2_m5),
        points=operating_points_table(points, display) if points else None,
        chart=chart,
        legend=legend,
        command=shlex.join([*command, "--through", *through]).replace("'", '"'),
    )
