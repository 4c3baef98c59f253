"""What static head would do to any pump's duty at a lower speed, whether or not a system is known.

The pump is taken to obey the affinity laws exactly, so the whole gap is the system's doing.
"""

from dataclasses import replace

import numpy as np

from pumpbench.analysis.features import reaches_shut_off
from pumpbench.duty.characteristic import Characteristic, characteristic_of, point_at, stretch
from pumpbench.duty.in_system import main_point, naive
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.hydraulics.system import System
from pumpbench.records.results import Analysis, Duty, StaticHeadCase
from pumpbench.schema.record import tidy

STATIC_SHARES = (0.0, 0.25, 0.5, 0.75)
# Of the rated speed. The laws promise half the power at the first; at the second every pump
# still delivers, since 0.9² is more than the largest share.
_LOWER_SPEEDS = (0.8, 0.9)
_USUAL_DUTY = 0.6  # of the top flow: where the best point commonly is, if no power shows it


def with_static_head_caveat(analysis: Analysis) -> Analysis:
    if not (analysis.rated and analysis.rated.setting.speed_rpm):
        return analysis
    pump = characteristic_of(analysis.results, analysis.curves)
    duty = design_duty(analysis, pump)
    if min(duty.flow_m3_s, duty.head_m) <= 0:
        return analysis
    tries = (_cases(pump, duty, ratio) for ratio in _LOWER_SPEEDS)
    return analysis.with_results(static_head_caveat=max(tries, key=len))


def design_duty(analysis: Analysis, pump: Characteristic) -> Duty:
    """Through which the systems pass."""
    low, high = pump.flow_range_m3_s
    usual = max(_USUAL_DUTY * high, (low + high) / 2)
    return analysis.results.best_efficiency or point_at(pump, usual, stable=None)


def system_through(duty: Duty, static_share: float) -> System:
    return System.through(static_share * duty.head_m, duty.flow_m3_s, duty.head_m)


def slowing(pump: Characteristic, system: System) -> tuple[Array, Array]:
    """The speed ratios and flows of a pump that is slowed in a system with static head.

    Its point (Q, H) is similar to the duty at the ratio s where s²H = H_st + Rs²Q² [Tomsk]. The
    pump delivers nothing below the least of these, which is at shut-off unless the curve droops.
    """
    flow = pump.curve.flow_m3_s
    lift = pump.curve.head_m - system.resistance_s2_m5 * flow**2
    is_stable = (flow >= flow[lift.argmax()]) & (lift > 0)
    ratio = np.sqrt(system.static_head_m / lift[is_stable])
    return ratio, ratio * flow[is_stable]


def _cases(pump: Characteristic, duty: Duty, ratio: float) -> list[StaticHeadCase]:
    """Those of the systems in which the slower pump runs within its measured range."""
    assert pump.speed_rpm
    laws, cases = Conversion(ratio), []
    slower = replace(stretch(pump, laws), speed_rpm=tidy(ratio * pump.speed_rpm))
    for share in STATIC_SHARES:
        system = system_through(duty, share)
        if point := main_point(slower.operating_points(system)):
            lowest = _lowest_speed(pump, system)
            parts = dict(point) | {"naive": naive(duty, laws)}
            cases.append(StaticHeadCase(**parts, static_share=share, lowest_speed_rpm=lowest))
    return cases


def _lowest_speed(pump: Characteristic, system: System) -> float | None:
    """Unknown where the test stopped short of the flow that decides it."""
    if not (system.static_head_m and pump.speed_rpm):
        return 0.0
    ratio, flow = slowing(pump, system)
    has_turned = flow[0] / ratio[0] > pump.curve.flow_m3_s[:2].mean()
    is_known = has_turned or reaches_shut_off(pump.curve.flow_m3_s)
    return tidy(pump.speed_rpm * ratio[0]) if is_known else None
