"""How unlike a real machine's some readings are. This ranks readings, and judges no pump.

Each sign costs −ln of its likelihood, about a round figure [textbook]. An ordinary one costs a
little less than nothing, so that a reading which explains more columns comes first.
"""

import math
from collections.abc import Iterator

import numpy as np

from pumpbench.curves.robust import correlation, typical
from pumpbench.hydraulics.constants import GRAVITY, Array
from pumpbench.hydraulics.similarity import metric_specific_speed, specific_speed
from pumpbench.records.readings import Table
from pumpbench.reduction.bench import Measured, is_electrical
from pumpbench.reduction.measure import as_typed

IMPOSSIBLE = 30.0  # more than all the other signs of any real test cost together
_TAILS = 6  # Student's degrees of freedom: odd machines are commoner than a normal law allows
_LARGEST_EFFICIENCY = 0.92
_FAR_ABOVE = 1.3  # times: a curve of efficiency is flat at its top
_MOTOR = 0.85  # its usual efficiency
_CLIMBS, _LEAST_CLIMB = 0.9, 1.5  # a rank correlation, and the highest head over the lowest
_LIQUID_RANGE = (-40.0, 250.0)  # °C


def oddness(table: Table, measured: Measured) -> float:
    """A reading that is still NaN, for want of its unit, costs nothing."""
    with np.errstate(all="ignore"):
        costs = [*_of_conditions(table, measured), *_of_shape(table, measured)]
        costs += _of_best_point(table, measured, best_row(measured))
        costs += _of_typed_results(table, measured)
    return sum(cost for cost in costs if not math.isnan(cost))


def best_row(measured: Measured) -> int:
    """That of the highest efficiency, unless a misreading has put it far above the next."""
    flow, head = np.nan_to_num([measured.flow, measured.head], nan=1.0)
    efficiency = np.nan_to_num(measured.efficiency, posinf=0)
    merit = efficiency if efficiency.any() else flow * head
    ranked = np.argsort(merit)[::-1]
    is_misread = len(merit) > 3 and merit[ranked[0]] > _FAR_ABOVE * merit[ranked[1]] > 0
    return int(ranked[int(is_misread)])


def departure(value: float, usual: float, below: float, above: float | None = None) -> float:
    """The cost of a value whose logarithm spreads so far on each side of the usual one's."""
    if not value > 0:
        return math.nan
    gap = math.log(value / usual)
    deviations = gap / (above if above and gap > 0 else below)
    return (_TAILS + 1) / 2 * math.log1p(deviations**2 / _TAILS) - 1


def _of_best_point(table: Table, measured: Measured, row: int) -> Iterator[float]:
    facts, usual = table.facts, table.facts.traits.usual
    flow, head, speed = measured.flow[row], measured.head[row], measured.speed_rpm[row]
    yield departure(flow, usual.flow_m3_s, 2.2)
    yield departure(GRAVITY * measured.density[row] * head, usual.rise_pa, 1.3)
    yield departure(speed, 2000, 0.8)
    yield departure(np.fmax(measured.suction_velocity, measured.discharge_velocity)[row], 3, 0.7)
    if (efficiency := measured.efficiency[row]) > 1:
        yield IMPOSSIBLE
    elif flow > 0:  # the smaller the machine, the more it loses
        for_size = _LARGEST_EFFICIENCY / (1 + (usual.small_flow_m3_s / flow) ** 0.42)
        yield departure(efficiency, for_size * (_MOTOR if is_electrical(table) else 1), 0.27, 0.17)
    for duty in facts.duties[:1]:
        yield departure(flow, duty.flow, 0.4)
        if not facts.traits.is_gas:
            yield departure(head, duty.head, 0.3)
    if facts.is_displacing or not (flow > 0 and head > 0 and speed > 0):
        return
    # Unless the stages are given, the head may be that of a dozen.
    stage, is_known = head / (facts.stages or 1), facts.stages is not None
    number = metric_specific_speed(specific_speed(speed, flow, stage))
    yield departure(number, 30, 0.7 if is_known else 1.7, 0.9)
    tip_speed = np.pi * measured.impeller_diameter[row] * speed / 60
    yield departure(GRAVITY * stage / tip_speed**2, 0.48, 0.45, 0.25 if is_known else 0.9)


def _of_shape(table: Table, measured: Measured) -> Iterator[float]:
    if np.mean(measured.head <= 0) > 0.5 or np.mean(measured.flow < 0) > 0.5:
        yield IMPOSSIBLE
    speed = np.nan_to_num(np.fmax(measured.speed_rpm, measured.frequency), nan=1.0)
    flow, head = measured.flow / speed, measured.head / speed**2
    if not table.has_curves or not np.isfinite(flow + head).any():
        return
    trend = correlation(flow, head)
    climbs = trend > _CLIMBS and np.nanmax(head) > _LEAST_CLIMB * np.nanmin(head)
    yield IMPOSSIBLE if climbs else 1 + trend
    # What is set is taken over most of its range, and what follows changes less.
    taken, follows = (head, flow) if table.facts.is_displacing else (flow, head)
    yield 3 * (_least_share(taken) - _least_share(follows))


def _least_share(readings: Array) -> float:
    return float(np.clip(np.nanmin(readings) / np.nanmax(readings), 0, 1))


def _of_conditions(table: Table, measured: Measured) -> Iterator[float]:
    if typical(measured.suction_pressure + measured.barometric_pressure) < 0:
        yield IMPOSSIBLE
    yield departure(typical(measured.barometric_pressure), 1e5, 0.08)
    temperature = typical(measured.temperature)
    if not _LIQUID_RANGE[0] < temperature < _LIQUID_RANGE[1] and not table.facts.traits.is_gas:
        yield IMPOSSIBLE
    yield departure(temperature + 60, 85, 0.15, 0.5)  # few benches freeze, and some run hot
    if not table.facts.traits.is_gas:
        yield departure(typical(measured.density), 1000, 0.2)
        yield departure(typical(np.abs(measured.suction_pressure)), 25e3, 1.2)


def _of_typed_results(table: Table, measured: Measured) -> Iterator[float]:
    """The lab's own results confirm a reading strongly, but may well be wrong themselves."""
    for column in table.typed:
        theirs = np.array(column.values, dtype=float)
        if column.role == "efficiency" and typical(theirs) > 1:  # per cent, with no sign
            theirs = theirs / 100
        ratio = typical(np.abs(theirs / as_typed(measured, column)))
        yield min(departure(ratio, 1, 0.04), 5) - 3
