"""Whether two sets of readings can lie on one pump's curve."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from pumpbench.curves.robust import scatter_of_misses, typical
from pumpbench.grouping.curves import variants
from pumpbench.grouping.speeds import FEWEST_FLOWS, MOST_MOTOR_SLIP, distinct_flows, speed_groups
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.readings import Table
from pumpbench.records.setting import Variant
from pumpbench.reduction.measure import measure, with_vacuum_sign
from pumpbench.schema.record import grouped

ONE_PUMP = 0.02  # of the top head: a pump on one bench repeats itself to 1 %
ACROSS_SPEEDS = 0.35  # no fault puts a pump so far from the affinity laws
_POWER_OVER_HEAD = 2  # seals and bearings run in, so power repeats half as well
_SCATTERS = 3
_LEAST_RANGE = 0.2  # of the top flow: a narrower run is a point taken again, or a cavitation series
_MOST_COMPARED = 12  # earlier runs, so that the work stays linear


@dataclass(frozen=True)
class Run:
    """Readings at one setting, with the motor's slip taken out.

    They are a head along the flow; or, for a machine that displaces, a flow along the head.
    """

    variant: Variant
    pace: float | None
    along: Array  # rising
    value: Array
    power: Array  # for each kg/m³
    displaces: bool

    def at(self, ratio: Array | float) -> "Run":
        """At so many times its speed."""
        if self.displaces:
            return replace(self, value=ratio * self.value, power=ratio * self.power)
        to = Conversion(ratio)
        along, value, power = to.flow(self.along), to.head(self.value), to.power(self.power)
        return replace(self, along=along, value=value, power=power)


def runs_of(table: Table) -> list[Run]:
    if not table.has_curves or len(table.lines) < FEWEST_FLOWS:
        return []
    measured = measure(with_vacuum_sign(table))
    by_drive = table.has("frequency") and "speed" not in table.columns
    pace = measured.frequency if by_drive else measured.speed_rpm
    has_pace = np.isfinite(pace).any()
    pace = pace if has_pace else np.ones(len(pace))
    own = variants(measured.impeller_diameter, measured.blade_angle, measured.viscosity)
    usable = np.isfinite(measured.flow + measured.head) & (pace > 0)
    displaces, power = table.facts.is_displacing, measured.power / measured.density
    along, value = (measured.head, measured.flow) if displaces else (measured.flow, measured.head)
    runs = []
    for variant, alike in grouped(range(len(own)), own.__getitem__).items():
        rows = np.array(alike)[usable[alike]]
        groups = speed_groups(pace[rows], along[rows], MOST_MOTOR_SLIP)
        if len(rows) and max(map(len, groups)) < FEWEST_FLOWS:  # a small motor slows with each step
            groups = [np.arange(len(rows))]
        for group in groups:
            chosen = rows[group][np.argsort(along[rows[group]])]
            nominal = typical(pace[chosen])
            readings = along[chosen], value[chosen], power[chosen]
            run = Run(variant, nominal if has_pace else None, *readings, displaces)
            run = run.at(nominal / pace[chosen])
            is_wide = np.ptp(run.along) > _LEAST_RANGE * run.along.max()
            if is_wide and distinct_flows(run.along) >= FEWEST_FLOWS:
                runs.append(run)
    return runs


def largest_gap(
    parts: Iterable[Sequence[Run]], across_speeds: bool, same_speed: float = MOST_MOTOR_SLIP
) -> float:
    """Between any two parts, beyond their scatter and as a share of the top value; else 0.

    Runs at different speeds count only if `across_speeds`, and only past `ACROSS_SPEEDS`.
    """
    earlier: list[Run] = []
    largest = 0.0
    for part in parts:
        for one, other in product(part, earlier):
            first, second = variants(*np.array([one.variant, other.variant], dtype=float).T)
            if first != second:
                continue
            ratio = Conversion.between(one.pace, other.pace).speed_ratio
            if abs(np.log(ratio)) < same_speed:
                largest = max(largest, _gap(one.at(ratio), other))
            elif across_speeds and (gap := _gap(one.at(ratio), other, False)) > ACROSS_SPEEDS:
                largest = max(largest, gap)
        earlier = [*earlier, *part][-_MOST_COMPARED:]
    return largest


def _gap(one: Run, other: Run, by_power: bool = True) -> float:
    if one.along[-1] < other.along[0] or other.along[-1] < one.along[0]:
        low, high = sorted((one, other), key=lambda run: run.along[0])
        rise = 1 - low.value.max() / high.value.max() if high.value.max() > 0 else 0.0
        return float(rise) if rise > ACROSS_SPEEDS else 0.0  # a curve falls
    gap = _between(one.along, one.value, other.along, other.value)
    power = _between(one.along, one.power, other.along, other.power) if by_power else 0
    return max(gap, power / _POWER_OVER_HEAD)


def _between(flow: Array, value: Array, other_flow: Array, other_value: Array) -> float:
    """Each set's points against the other's line: a misreading misleads only one way round."""
    there = np.abs(value - np.interp(flow, other_flow, other_value, np.nan, np.nan))
    back = np.abs(other_value - np.interp(other_flow, flow, value, np.nan, np.nan))
    counts = np.isfinite(there).sum(), np.isfinite(back).sum()
    if sum(counts) < FEWEST_FLOWS:
        return 0.0
    gap = np.fmin(typical(there), typical(back))
    top = np.nanmax(np.abs([*value, *other_value]))
    if min(counts) < 2 and gap < ACROSS_SPEEDS * top:
        return 0.0
    scatter = min(_scatter(flow, value), _scatter(other_flow, other_value))
    return float(gap / top) if gap > _SCATTERS * scatter and top else 0.0


def _scatter(flow: Array, value: Array) -> float:
    """About a polynomial of p terms, times √(n/(n − p)) for what that takes up [textbook]."""
    flow, value = flow[np.isfinite(value)], value[np.isfinite(value)]
    degree = min(3, distinct_flows(flow) - 2)
    if degree < 2:
        return 0.0
    residual = value - np.polynomial.Polynomial.fit(flow, value, degree)(flow)
    return float(scatter_of_misses(residual) * np.sqrt(len(flow) / (len(flow) - degree - 1)))
