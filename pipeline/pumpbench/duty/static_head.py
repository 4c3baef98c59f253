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

_STATIC_SHARES = (0.0, 0.25, 0.5, 0.75)
_LOWER_SPEED = 0.8  # of the rated one: there the laws promise half the power
_FOR_A_FLAT_CURVE = 0.9  # which so slow could not lift the largest share
_USUAL_DUTY = 0.6  # of the top flow: where the best point commonly is


def with_static_head_caveat(analysis: Analysis) -> Analysis:
    """Through the best point; failing one with some curve below it, through a usual duty."""
    if not (analysis.rated and analysis.rated.setting.speed_rpm):
        return analysis
    pump = characteristic_of(analysis.results, analysis.curves)
    low, high = pump.flow_range_m3_s
    usual = point_at(pump, max(_USUAL_DUTY * high, (low + high) / 2), stable=None)
    for duty in (analysis.results.best_efficiency, usual):
        if duty and min(duty.flow_m3_s, duty.head_m) > 0:
            cases = _cases(pump, duty, _LOWER_SPEED)
            if len(cases) < len(_STATIC_SHARES):
                cases = max(cases, _cases(pump, duty, _FOR_A_FLAT_CURVE), key=len)
            if any(case.static_share for case in cases):
                return analysis.with_results(static_head_caveat=cases)
    return analysis


def system_through(duty: Duty, static_share: float) -> System:
    return System.through(static_share * duty.head_m, duty.flow_m3_s, duty.head_m)


def slowing(pump: Characteristic, system: System) -> tuple[Array, Array]:
    """The speed ratios and flows of a pump that is slowed in a system with static head.

    Its point (Q, H) is similar to the duty at the ratio s where s²H = H_st + Rs²Q² [Tomsk]. The
    duty jumps over a saddle, and ends at the least s: at shut-off, unless the curve droops.
    """
    flow = pump.curve.flow_m3_s
    lift = pump.curve.head_m - system.resistance_s2_m5 * flow**2
    is_passed = (lift > 0) & (lift >= np.maximum.accumulate(lift[::-1])[::-1])
    ratio = np.sqrt(system.static_head_m / lift[is_passed])
    return ratio, ratio * flow[is_passed]


def _cases(pump: Characteristic, duty: Duty, ratio: float) -> list[StaticHeadCase]:
    """Those of the systems in which the slower pump runs within its measured range."""
    assert pump.speed_rpm
    laws, cases = Conversion(ratio), []
    slower = replace(stretch(pump, laws), speed_rpm=tidy(ratio * pump.speed_rpm))
    for share in _STATIC_SHARES:
        system = system_through(duty, share)
        if point := main_point(slower.operating_points(system)):
            lowest = None  # a curve that was not followed to shut-off may yet rise there
            if reaches_shut_off(pump.curve.flow_m3_s):
                lowest = tidy(pump.speed_rpm * slowing(pump, system)[0][0])
            case = StaticHeadCase(
                **dict(point) | {"naive": naive(duty, laws)},
                static_share=share,
                through=naive(duty, Conversion()),
                lowest_speed_rpm=lowest,
            )
            cases.append(case)
    return cases
