"""Which points were taken at one speed, although the motor slips, and which make a sweep."""

import numpy as np

from pumpbench.curves.robust import correlation
from pumpbench.hydraulics.constants import Array, Indices, Mask
from pumpbench.hydraulics.system import System
from pumpbench.records.points import Purpose

FEWEST_FLOWS = 3  # for a curve, which is a parabola at least
_SAME_FLOW = 0.01  # of the top flow: as near as a valve can be set again
_FLAT = 0.04  # of the head: within a bench's scatter and a motor's slip, it does not change
_SWEEP_MISFIT = 0.05  # of the largest head: a pipe's friction is only nearly a parabola
LEAST_SPEED_STEP = 0.012  # between two set speeds; a tachometer alone scatters by a tenth of it
_FEWEST_ON_A_LINE = 4  # fewer could line up by chance
_SLIPS_TRIED = 53  # a quarter of a per cent apart
_SWEEP_DRIFT = 0.01  # at a fixed valve the load is steady, so the motor hardly slips
_LEAST_SWEEP = 0.025  # the range of speeds below which slip alone could explain them
_FOLLOWS = 0.7  # a rank correlation at which one reading plainly drives the other
_LEAST_THROTTLING = 0.1  # of the top Q/n: more than a fixed valve's flow wanders
_LEAST_ON_THE_SYSTEM = 0.75  # of a sweep's points; with fewer, the valve was not fixed


def distinct_flows(flow: Array) -> int:
    """How many valve settings there are. Repeats count as one."""
    if not len(flow):
        return 0
    step, count, last = _SAME_FLOW * np.quantile(np.abs(flow), 0.8), 0, -np.inf
    for value in np.sort(flow):
        if value > last + step:
            count, last = count + 1, value
    return count


def speed_groups(speed: Array, flow: Array, drift: float) -> list[Indices]:
    """Those of each set speed, the slowest first."""
    order = np.argsort(speed, kind="stable")
    near = np.split(order, np.flatnonzero(np.diff(np.log(speed[order])) > drift / 2) + 1)
    groups = _by_gaps(speed, flow, drift)
    for rows in near:
        if parts := [rows[each] for each in _by_slip(speed[rows], flow[rows], drift)]:
            groups = [*filter(len, (np.setdiff1d(each, rows) for each in groups)), *parts]
    return sorted(groups, key=lambda group: float(np.median(speed[group])))


def _by_slip(speed: Array, flow: Array, drift: float) -> list[Indices]:
    """Set speeds whose slip overlaps lie on parallel lines against the flow, if there are any."""
    opening, best, narrowest = flow / speed, [], np.inf
    if (
        len(speed) < 2 * _FEWEST_ON_A_LINE
        or np.ptp(np.log(speed)) < LEAST_SPEED_STEP
        or not np.ptp(opening)
    ):
        return []
    levels = np.log(speed) + np.outer(
        np.linspace(-drift, drift, _SLIPS_TRIED), opening / np.ptp(opening)
    )
    cuts = np.diff(np.sort(levels)) > LEAST_SPEED_STEP / 2
    may_part = cuts.any(axis=1) & (cuts.sum(axis=1) < len(speed) // _FEWEST_ON_A_LINE)
    for level, is_cut in zip(levels[may_part], cuts[may_part], strict=True):
        lines = np.split(np.argsort(level, kind="stable"), np.flatnonzero(is_cut) + 1)
        if all(
            len(each) >= _FEWEST_ON_A_LINE and np.ptp(opening[each]) > np.ptp(opening) / 2
            for each in lines
        ):
            width = max(np.ptp(level[each]) for each in lines)
            steps = np.diff([np.median(level[each]) for each in lines])
            if width < min(narrowest, steps.min() / 2) and steps.min() > LEAST_SPEED_STEP:
                best, narrowest = lines, width
    return best


def _by_gaps(speed: Array, flow: Array, drift: float) -> list[Indices]:
    """Cut at the widest gap between speeds, until each group is no wider than a motor's slip."""
    groups, pending = [], [np.argsort(speed, kind="stable")] if len(speed) else []
    while pending:
        group = pending.pop()
        logs = np.log(speed[group])
        cut = int(np.diff(logs).argmax()) + 1 if len(group) > 1 else 0
        if cut and (np.ptp(logs) > np.log1p(drift) or _two_curves(logs, flow[group], cut)):
            pending += [group[cut:], group[:cut]]
        else:
            groups.append(group)
    return groups


def _two_curves(logs: Array, flow: Array, cut: int) -> bool:
    """Close speeds are still two if each spans the same flows: slip ties speed to flow."""
    low, high = flow[:cut], flow[cut:]
    if min(len(low), len(high)) < FEWEST_FLOWS or logs[cut] - logs[cut - 1] < LEAST_SPEED_STEP:
        return False
    shared = min(low.max(), high.max()) - max(low.min(), high.min())
    return bool(shared > 0.5 * np.ptp(flow))


def nominal_speed(speed: Array) -> float:
    middle = float(np.median(speed))
    return float(round(middle, 0 if middle > 100 else 2))


def classify(speed: Array, flow: Array, head: Array, drift: float) -> list[tuple[Purpose, float]]:
    """For each point, what it belongs to and the nominal speed of that."""
    groups = speed_groups(speed, flow, drift)
    top = np.quantile(flow / speed, 0.8)
    curves = [
        group for group in groups if _is_throttled(speed[group], flow[group], head[group], top)
    ]
    others = np.setdiff1d(np.arange(len(speed)), np.concatenate([[], *curves]))
    is_sweep = _is_sweep(speed[others], flow[others], head[others])
    if not curves and not is_sweep:
        # Nothing better: take all as one curve, through the affinity laws.
        nominal = nominal_speed(speed[max(groups[::-1], key=len)])
        return [("curve", nominal)] * len(speed)
    if not is_sweep:  # beside a full curve, a few points around one duty are a curve too
        narrow = [
            group
            for group in groups
            if _is_throttled(speed[group], flow[group], head[group], top / 3)
        ]
        curves, others = narrow, np.setdiff1d(others, np.concatenate(narrow))
    labels: dict[int, tuple[Purpose, float]] = {}
    for group in speed_groups(speed[others], flow[others], _SWEEP_DRIFT if is_sweep else drift):
        label: tuple[Purpose, float] = (
            "sweep" if is_sweep else "stray",
            nominal_speed(speed[others[group]]),
        )
        labels |= dict.fromkeys(others[group].tolist(), label)
    for group in curves:
        labels |= dict.fromkeys(group.tolist(), ("curve", nominal_speed(speed[group])))
    return [labels[index] for index in range(len(speed))]


def _is_throttled(speed: Array, flow: Array, head: Array, top: float) -> bool:
    is_flat = np.ptp(head) < _FLAT * np.abs(head).max() and np.ptp(np.log(speed)) > 0.02
    by_speed = correlation(speed, flow) > _FOLLOWS and (correlation(head, flow) > 0.5 or is_flat)
    opening = flow / speed
    is_wide = bool(np.ptp(opening) > _LEAST_THROTTLING * top)
    return distinct_flows(opening) >= FEWEST_FLOWS and is_wide and not by_speed


def _is_sweep(speed: Array, flow: Array, head: Array) -> bool:
    if distinct_flows(speed) < FEWEST_FLOWS or np.ptp(np.log(speed)) < _LEAST_SWEEP:
        return False
    return correlation(speed, flow) > _FOLLOWS and fit_system(flow, head) is not None


def delivers(flow: Array) -> Mask:
    return np.asarray(flow > _SAME_FLOW * np.median(np.abs(flow)))


def fit_system(flow: Array, head: Array) -> tuple[System, Array] | None:
    """The system through a sweep and each point's distance from it, if there is such a system.

    A pump too slow to lift the static head delivers nothing, and that point is not on the system.
    """
    inside = delivers(flow)
    delivering = inside.copy()
    while (
        distinct_flows(flow[inside]) >= FEWEST_FLOWS
        and inside.sum() >= _LEAST_ON_THE_SYSTEM * delivering.sum()
    ):
        scale = flow[inside].max()
        rise, static = np.polyfit((flow[inside] / scale) ** 2, head[inside], 1)
        system = System(float(static), float(rise / scale**2))
        misfit = np.where(delivering, head - system.head(flow), 0.0)
        worst = int(np.argmax(np.abs(misfit) * inside))
        if abs(misfit[worst]) <= _SWEEP_MISFIT * head[inside].max():
            if rise > 0:
                return system, misfit
            # Against static head alone, the noise decides the sign of the rise.
            return (
                (System(float(head[inside].mean()), 0.0), misfit)
                if -rise < _FLAT * static
                else None
            )
        if inside.sum() <= FEWEST_FLOWS + 1:
            break
        inside[_worst_point(flow, head, inside)] = False
    return None


def _worst_point(flow: Array, head: Array, inside: Mask) -> int:
    """The point without which the rest lie best on a system curve."""
    indices = np.flatnonzero(inside)
    design = np.column_stack([np.ones(len(indices)), (flow[indices] / flow[indices].max()) ** 2])
    basis = np.linalg.qr(design)[0]
    residual = head[indices] - basis @ (basis.T @ head[indices])
    return int(indices[np.argmax(residual**2 / np.maximum(1 - (basis**2).sum(axis=1), 1e-12))])


def off_the_system(misfit: Array, head: Array) -> Mask:
    return np.abs(misfit) > _SWEEP_MISFIT * np.quantile(head, 0.9)
