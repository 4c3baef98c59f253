"""Pumps in parallel and in series."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise, product

import numpy as np

from pumpbench.analysis.features import crossings, reaches_shut_off
from pumpbench.duty.characteristic import Characteristic
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.power import useful_power
from pumpbench.hydraulics.system import System
from pumpbench.records.results import OperatingPoint, PumpShare
from pumpbench.schema.record import known, tidy
from pumpbench.wording.phrases import Phrase, phrase

_SAME_DENSITY = 0.01  # as water's is from 0 to 45 °C
_STEPS = 400  # finer than the curves are tabulated
_MOST_COMBINATIONS = 5000  # of the pumps' branches: about a second's work


@dataclass(frozen=True)
class _Branch:
    """A stretch of one pump's curve on which head decides flow. Heads ascend."""

    head: Array
    flow: Array
    rising: bool = False


def _branches(pump: Characteristic, highest: float) -> list[_Branch]:
    curve = pump.curve
    rising = np.diff(curve.head_m) > 0
    turns = [0, *(np.flatnonzero(np.diff(rising)) + 1), len(rising)]
    branches = []
    for start, end in pairwise(turns):
        order = 1 if rising[start] else -1
        part = slice(start, end + 1)
        branches.append(
            _Branch(
                curve.head_m[part][::order], curve.flow_m3_s[part][::order], bool(rising[start])
            )
        )
    if reaches_shut_off(curve.flow_m3_s) and curve.head_m[0] < highest:
        branches.append(
            _Branch(np.array([curve.head_m[0], highest]), np.zeros(2))
        )  # check valve shut
    return sorted(branches, key=lambda branch: -branch.flow.max())


def density_warnings(pumps: Sequence[Characteristic]) -> list[Phrase]:
    densities = np.array([each.density_kg_m3 for each in pumps])
    return [phrase("set.densities")] * bool(np.ptp(densities) > _SAME_DENSITY * densities[0])


def head_of(pump: Characteristic, flow: Array) -> Array:
    curve = pump.curve
    return np.asarray(np.interp(flow, curve.flow_m3_s, curve.head_m, left=np.nan, right=np.nan))


def parallel_curve(pumps: Sequence[Characteristic]) -> tuple[Array, Array]:
    """Flow and head of pumps side by side, each at the largest flow that gives the head."""
    curves = [pump.curve for pump in pumps]
    if len(pumps) == 1:
        return curves[0].flow_m3_s, curves[0].head_m
    head = np.linspace(
        max(each.head_m.max() for each in curves), max(each.head_m[-1] for each in curves), _STEPS
    )
    envelopes = [np.maximum.accumulate(each.head_m[::-1]) for each in curves]
    flows = [
        np.interp(head, envelope, each.flow_m3_s[::-1], right=0)
        for each, envelope in zip(curves, envelopes, strict=True)
    ]
    return np.sum(flows, axis=0), head


def set_operating_points(
    parallel: Sequence[Characteristic], series: Sequence[Characteristic], system: System
) -> list[OperatingPoint]:
    """The pumps of `parallel` work side by side, and those of `series` follow them."""

    def needed(flow: Array) -> Array:
        return np.asarray(system.head(flow) - sum(head_of(pump, flow) for pump in series))

    if len(parallel) == 1:
        spans = np.array([pump.flow_range_m3_s for pump in (*parallel, *series)])
        flow = np.linspace(spans[:, 0].max(), spans[:, 1].min(), _STEPS)
        meetings = (
            crossings(flow, head_of(parallel[0], flow) - needed(flow)) if flow[0] < flow[-1] else []
        )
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
    for branches in islice(
        product(*(_branches(pump, highest) for pump in pumps)), _MOST_COMBINATIONS
    ):
        low, high = max(each.head[0] for each in branches), min(each.head[-1] for each in branches)
        if low >= high:
            continue
        head = np.linspace(low, high, _STEPS)
        total = np.sum([np.interp(head, each.head, each.flow) for each in branches], axis=0)
        running = [each for each in branches if each.flow.any()]
        for at, falling in crossings(head, head - needed(total)):
            flows = [float(np.interp(at, each.head, each.flow)) for each in branches]
            # Alone, a pump holds on a rise if the system is steeper. In company it never does.
            stable = not any(each.rising for each in running) or (len(running) == 1 and falling)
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
        shares.append(
            PumpShare(
                test=pump.test,
                flow_m3_s=tidy(flow),
                head_m=tidy(there.head_m),
                shaft_power_w=known(there.shaft_power_w),
                efficiency=known(there.efficiency * bool(flow)),
            )
        )
    head += sum(share.head_m for share in shares[len(parallel) :])
    power = float(np.sum(np.array([share.shaft_power_w for share in shares], dtype=float)))
    return OperatingPoint(
        speed_rpm=parallel[0].speed_rpm,
        flow_m3_s=tidy(total),
        head_m=tidy(head),
        shaft_power_w=known(power),
        efficiency=known(useful_power(total, head, parallel[0].density_kg_m3) / power),
        stable=stable,
        pumps=shares,
    )
