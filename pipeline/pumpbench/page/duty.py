"""Sliders over `pumpbench duty`: each position is one request to that command."""

import math
import shlex
from dataclasses import dataclass

import numpy as np
from flask import Blueprint, Response, request

from pumpbench.commands.duty import Request, ask_duty, display_for
from pumpbench.commands.saving import within
from pumpbench.commands.stored import read_characteristic, read_results
from pumpbench.display import Display, Scale
from pumpbench.page.bench import screen, workspace
from pumpbench.page.charts import duty_chart
from pumpbench.reporting.tables import operating_points_table

screens = Blueprint("duty", __name__)
_SPEEDS, _DIAMETERS = (0.3, 1.2), (0.7, 1.0)  # as shares of the rated ones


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
    low, high, start = (round(scale(each), scale.decimals) for each in (low, high, start))
    value = request.args.get(name, start, type=float)
    return Slider(
        name, scale, low, high, min(max(value, low), high) if math.isfinite(value) else start
    )


def _typed(value: float, scale: Scale) -> str:
    return f"{value:.10g} {scale.spelling}"


@screens.get("/duty/<path:test>")
def explore(test: str) -> Response:
    place = workspace()
    within(place.root / "processed" / "results", f"{test}.json")
    results = read_results(place, test)
    pump = read_characteristic(place, results, results.traits)
    curve, best, system = pump.curve, results.best_efficiency, results.system
    display, top = (
        Display(place.wording.about(results.subject), curve.flow_m3_s, curve.head_m),
        float(curve.head_m.max()),
    )
    # Losses are given at one flow. With no system of its own, the pump starts at its best point.
    flow = best.flow_m3_s if best else float(np.mean(pump.flow_range_m3_s))
    flow = float(f"{display.flow(flow):.3g}") * display.flow.size
    static_head = (
        system.static_head_m if system else pump.at(min(flow, curve.flow_m3_s[-1])).head_m / 2
    )
    loss = system.resistance_s2_m5 * flow**2 if system else static_head
    sliders = [
        _slider(name, scale, rated * shares[0], rated * shares[1], rated)
        for name, scale, rated, shares in (
            ("speed", display.speed, pump.speed_rpm, _SPEEDS),
            ("diameter", display.diameter, pump.diameter_m, _DIAMETERS),
        )
        if rated
    ] + [
        _slider(
            "static-head",
            display.head,
            min(static_head, 0),
            max(1.2 * top, static_head),
            static_head,
        ),
        _slider("pipe", display.head, 0, max(2 * top, loss), loss),
        _slider("valve", display.head, 0, 4 * top, 0),
    ]
    options = {each.name: _typed(each.value, each.scale) for each in sliders[:-2]}
    if "diameter" in options and sliders[-4].value == sliders[-4].high:
        del options["diameter"]  # as tested, though the slider has rounded it
    through = (
        _typed(display.flow(flow), display.flow),
        _typed(sum(each.value for each in sliders[-3:]), display.head),
    )
    question, found = ask_duty(
        place,
        Request(
            test, options["static-head"], through, options.get("speed"), options.get("diameter")
        ),
    )
    display = display_for(question, found, place.wording)
    reach = curve.flow_m3_s[-1] * _SPEEDS[1], top * _SPEEDS[1] ** 2
    chart, legend = duty_chart(question, found, display, reach)
    words = [each for name, text in options.items() for each in (f"--{name}", text)]
    return screen(
        "duty.html",
        test=test,
        sliders=sliders,
        flow=display.flow.text(flow),
        has_system=bool(system),
        found=found,
        equation=display.system(found.static_head_m, found.resistance_s2_m5),
        points=operating_points_table(found.operating_points, display)
        if found.operating_points
        else None,
        chart=chart,
        legend=legend,
        command=shlex.join(["pumpbench", "duty", test, *words, "--through", *through]).replace(
            "'", '"'
        ),
    )
