"""Pumps in parallel add flows at equal head, and in series heads at equal flow [textbook]."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import islice, pairwise, product

import numpy as np

from pumpbench.analysis.features import crossings, reaches_shut_off
from pumpbench.duty.characteristic import Characteristic, share_of
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.power import useful_power
from pumpbench.hydraulics.system import System
from pumpbench.records.points import values
from pumpbench.records.results import OperatingPoint
from pumpbench.schema.record import known, tidy
from pumpbench.wording.phrases import Phrase, phrase

_ONE_LIQUID = 0.01  # as water's is from 0 to 45 °C
_STEPS = 400  # finer than the curves are tabulated
_MOST_COMBINATIONS = 5000  # of the pumps' branches: about a second's work


@dataclass(frozen=True)
class _Branch:
    """A stretch of one pump's curve on which head decides flow. Heads ascend."""

    head: Array
    flow: Array
    rising: bool = False


def _branches(pump: Characteristic, highest: float) -> list[_Branch]:
    flow, head = pump.curve.flow_m3_s, pump.curve.head_m
    rising = np.diff(head) > 0
    turns = [0, *(np.flatnonzero(np.diff(rising)) + 1), len(rising)]
    branches = []
    for start, end in pairwise(turns):
        rows = np.arange(start, end + 1)[:: 1 if rising[start] else -1]
        branches.append(_Branch(head[rows], flow[rows], bool(rising[start])))
    if reaches_shut_off(flow) and head[0] < highest:
        branches.append(_Branch(np.array([head[0], highest]), np.zeros(2)))  # check valve shut
    return sorted(branches, key=lambda branch: -branch.flow.max())


def density_warnings(pumps: Sequence[Characteristic]) -> list[Phrase]:
    densities = np.array([pump.density_kg_m3 for pump in pumps])
    return [phrase("set.densities")] if np.ptp(densities) > _ONE_LIQUID * densities[0] else []


def head_of(pump: Characteristic, flow: Array) -> Array:
    curve = pump.curve
    return np.asarray(np.interp(flow, curve.flow_m3_s, curve.head_m, left=np.nan, right=np.nan))


def parallel_curve(pumps: Sequence[Characteristic]) -> tuple[Array, Array]:
    """Flow and head of pumps side by side, each at the largest flow that gives the head."""
    curves = [pump.curve for pump in pumps]
    if len(pumps) == 1:
        return curves[0].flow_m3_s, curves[0].head_m
    highest = max(curve.head_m.max() for curve in curves)
    head = np.linspace(highest, max(curve.head_m[-1] for curve in curves), _STEPS)
    flow = np.zeros(_STEPS)
    for curve in curves:
        envelope = np.maximum.accumulate(curve.head_m[::-1])
        flow += np.interp(head, envelope, curve.flow_m3_s[::-1], right=0)
    return flow, head


def set_operating_points(
    parallel: Sequence[Characteristic], series: Sequence[Characteristic], system: System
) -> list[OperatingPoint]:
    """The pumps of `parallel` work side by side, and those of `series` follow them."""

    def needed(flow: Array) -> Array:
        return np.asarray(system.head(flow) - sum(head_of(pump, flow) for pump in series))

    if len(parallel) == 1:
        spans = np.array([pump.flow_range_m3_s for pump in (*parallel, *series)])
        flow = np.linspace(spans[:, 0].max(), spans[:, 1].min(), _STEPS)
        surplus = head_of(parallel[0], flow) - needed(flow)
        meetings = crossings(flow, surplus) if flow[0] < flow[-1] else []
        states = [([at], float(needed(np.array([at]))[0]), stable) for at, stable in meetings]
    else:
        states = _parallel_states(parallel, needed)
    points: dict[tuple[float, ...], OperatingPoint] = {}
    for flows, head, stable in states:
        if sum(flows) > 0:  # like pumps can swap their shares, which is no new state
            key = tuple(sorted(float(f"{flow:.4g}") for flow in flows))
            points.setdefault(key, _set_point(parallel, series, flows, head, stable))
    return sorted(points.values(), key=lambda point: point.flow_m3_s)


def _parallel_states(
    pumps: Sequence[Characteristic], needed: Callable[[Array], Array]
) -> list[tuple[list[float], float, bool]]:
    highest = max(float(pump.curve.head_m.max()) for pump in pumps)
    states = []
    combinations = product(*(_branches(pump, highest) for pump in pumps))
    for branches in islice(combinations, _MOST_COMBINATIONS):
        ends = np.array([branch.head[[0, -1]] for branch in branches])
        low, high = ends[:, 0].max(), ends[:, 1].min()
        if low >= high:
            continue
        head = np.linspace(low, high, _STEPS)
        total = np.sum([np.interp(head, branch.head, branch.flow) for branch in branches], axis=0)
        running = [branch for branch in branches if branch.flow.any()]
        for at, falling in crossings(head, head - needed(total)):
            flows = [float(np.interp(at, branch.head, branch.flow)) for branch in branches]
            # Alone, a pump holds on a rise if the system is steeper. In company it never does.
            stable = not any(branch.rising for branch in running) or (len(running) == 1 and falling)
            states.append((flows, at, stable))
    return states


def _set_point(
    parallel: Sequence[Characteristic],
    series: Sequence[Characteristic],
    flows: list[float],
    head: float,
    stable: bool,
) -> OperatingPoint:
    total = sum(flows)
    shares = []
    for pump, flow in (*zip(parallel, flows, strict=True), *((pump, total) for pump in series)):
        there = pump.at(float(np.clip(flow, *pump.flow_range_m3_s)))  # a shut-out pump still churns
        efficiency = there.efficiency * bool(flow)
        shares.append(share_of(pump, replace(there, flow_m3_s=flow, efficiency=efficiency)))
    head += sum(share.head_m for share in shares[len(parallel) :])
    power = float(values(shares, "shaft_power_w").sum())
    return OperatingPoint(
        speed_rpm=parallel[0].speed_rpm,
        flow_m3_s=tidy(total),
        head_m=tidy(head),
        shaft_power_w=known(power),
        efficiency=known(useful_power(total, head, parallel[0].density_kg_m3) / power),
        stable=stable,
        pumps=shares,
    )
