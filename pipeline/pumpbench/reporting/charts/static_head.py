"""Systems with more and more static head: where the slower pump runs, and where it stops."""

import numpy as np

from pumpbench.display import Display
from pumpbench.duty.characteristic import Characteristic, characteristic_of
from pumpbench.duty.static_head import slowing, system_through
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.results import Analysis, StaticHeadCase
from pumpbench.reporting.charts.axes import ACROSS, between, holding
from pumpbench.reporting.charts.chart import INCH, Chart, Label, Panel, Style
from pumpbench.reporting.charts.looks import UNTESTED, look_number, rated_look
from pumpbench.reporting.charts.system import NAIVE

_SLOWEST = 0.35  # of the rated speed: a little below where a quarter of static head stops a pump
_ABOVE, _BELOW = [(1, 1)], [(1, -1), (0, -2), (-1, -1), (-1, 0)]


def static_head_chart(analysis: Analysis, cases: list[StaticHeadCase], display: Display) -> Chart:
    pump = characteristic_of(analysis.results, analysis.curves)
    duty, curve, promised = cases[0].through, pump.curve, cases[0].naive
    rated, slower = pump.speed_rpm or 0.0, cases[0].speed_rpm or 0.0
    assert promised
    across = holding(display.flow, curve.flow_m3_s, steps=ACROSS // 2)
    heads = Panel(across, holding(display.head, curve.head_m, room=0.12))
    by_speed = between(display.speed, _SLOWEST * rated, 1.03 * rated, ACROSS // 2)
    flows = Panel(by_speed, holding(display.flow, duty.flow_m3_s))
    chart = Chart(2.3 * INCH, [heads, flows], columns=2)
    pumps = (rated, Style(rated_look(analysis).colour), _ABOVE), (slower, UNTESTED.line, _BELOW)
    for speed, look, shifts in pumps:
        laws = Conversion.between(rated, speed)
        line = np.column_stack([laws.flow(curve.flow_m3_s), laws.head(curve.head_m)])
        heads.add(line[:, 0], line[:, 1], look)
        heads.labels.append(Label(display.rpm(speed), line[::-5], shifts, look.colour))
    for number, case in enumerate(cases, start=1):
        system = system_through(duty, case.static_share)
        look = look_number(number).but(width=1.1, dash=(), size=4)
        flow = np.linspace(0, duty.flow_m3_s, 30)
        heads.add(flow, system.head(flow), look.line)
        heads.add(case.flow_m3_s, case.head_m, look.dots.but(layer=4))
        ratios, delivered = _by_speed(pump, case)
        flows.add(rated * ratios, delivered, look.line)
        flows.add(slower, case.flow_m3_s, look.dots.but(layer=4))
        chart.key(display.say("legend.static-share", share=case.static_share), look)
    chart.add(promised.flow_m3_s, promised.head_m, NAIVE, display.say("legend.direct"))
    flows.add(slower, promised.flow_m3_s, NAIVE)
    return chart


def _by_speed(pump: Characteristic, case: StaticHeadCase) -> tuple[Array, Array]:
    """Speed ratios and flows, from where the pump stops, if that is known, to its rated duty."""
    duty = case.through
    if not case.static_share:
        return np.array([0, 1.0]), np.array([0, duty.flow_m3_s])
    ratio, flow = slowing(pump, system_through(duty, case.static_share))
    if case.lowest_speed_rpm:
        ratio, flow = np.append(ratio[0], ratio), np.append(0, flow)
    return np.append(ratio[ratio < 1], 1), np.append(flow[ratio < 1], duty.flow_m3_s)
