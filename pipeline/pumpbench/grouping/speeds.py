"""Which points were taken at one speed, although the motor slips, and which make a sweep."""

import numpy as np

from pumpbench.curves.robust import correlation, near_top, typical
from pumpbench.hydraulics.constants import Array, Indices, Mask
from pumpbench.hydraulics.system import System
from pumpbench.records.points import Purpose

FEWEST_FLOWS = 3  # for a curve, which is a parabola at least
_SAME_VALVE_SETTING = 0.01  # of the top flow: as near as a valve can be set again
_NARROWEST_CURVE = 0.05  # of its top flow: a narrower spread is scatter at one valve setting
_NO_DELIVERY = 0.01  # of the typical flow
MOST_MOTOR_SLIP = 0.065  # speeds that differ by less are one set speed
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
    step = _SAME_VALVE_SETTING * near_top(np.abs(flow), 0.8)
    count, last = 0, -np.inf
    for value in np.sort(flow):
        if value > last + step:
            count, last = count + 1, value
    return count


def spans_a_curve(flow: Array) -> bool:
    is_wide = len(flow) and np.ptp(flow) >= _NARROWEST_CURVE * np.abs(flow).max()
    return bool(is_wide) and distinct_flows(flow) >= FEWEST_FLOWS


def speed_groups(speed: Array, flow: Array, drift: float) -> list[Indices]:
    """Those of each set speed, the slowest first."""
    order = np.argsort(speed, kind="stable")
    near = np.split(order, np.flatnonzero(np.diff(np.log(speed[order])) > drift / 2) + 1)
    groups = _by_gaps(speed, flow, drift)
    for rows in near:
        if lines := _by_slip(speed[rows], flow[rows], drift):
            rest = [np.setdiff1d(group, rows) for group in groups]
            groups = [*filter(len, rest), *(rows[line] for line in lines)]
    return sorted(groups, key=lambda group: typical(speed[group]))


def _by_slip(speed: Array, flow: Array, drift: float) -> list[Indices]:
    """Set speeds whose slip overlaps lie on parallel lines against the flow, if there are any."""
    if len(speed) < 2 * _FEWEST_ON_A_LINE:
        return []
    opening, logs = flow / speed, np.log(speed)
    span = np.ptp(opening)
    if not span or np.ptp(logs) < LEAST_SPEED_STEP:
        return []
    levels = logs + np.outer(np.linspace(-drift, drift, _SLIPS_TRIED), opening / span)
    cuts = np.diff(np.sort(levels)) > LEAST_SPEED_STEP / 2
    may_part = cuts.any(axis=1) & (cuts.sum(axis=1) < len(speed) // _FEWEST_ON_A_LINE)
    best, narrowest = [], np.inf
    for level, is_cut in zip(levels[may_part], cuts[may_part], strict=True):
        lines = np.split(np.argsort(level, kind="stable"), np.flatnonzero(is_cut) + 1)
        if min(map(len, lines)) < _FEWEST_ON_A_LINE:
            continue
        if all(np.ptp(opening[line]) > span / 2 for line in lines):
            width = max(np.ptp(level[line]) for line in lines)
            step = np.diff([typical(level[line]) for line in lines]).min()
            if width < min(narrowest, step / 2) and step > LEAST_SPEED_STEP:
                best, narrowest = lines, width
    return best


def _by_gaps(speed: Array, flow: Array, drift: float) -> list[Indices]:
    """Cut at the widest gap between speeds, until each group is no wider than a motor's slip."""
    groups = []
    pending = [np.argsort(speed, kind="stable")] if len(speed) else []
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


def nominal_speeds(speed: Array, groups: list[Indices]) -> Array:
    """For each point, the median speed of its group."""
    nominal = np.empty(len(speed))
    for group in groups:
        middle = typical(speed[group])
        nominal[group] = round(middle, 0 if middle > 100 else 2)
    return nominal


def classify(speed: Array, flow: Array, head: Array, drift: float) -> list[tuple[Purpose, float]]:
    """For each point, what it belongs to and the nominal speed of that."""
    groups = speed_groups(speed, flow, drift)
    nominal = nominal_speeds(speed, groups)
    top = near_top(flow / speed, 0.8)

    def off_the_curves(top: float) -> Mask:
        others = np.zeros(len(speed), dtype=bool)
        for group in groups:
            others[group] = not _is_throttled(speed[group], flow[group], head[group], top)
        return others

    others = off_the_curves(top)
    is_sweep = _is_sweep(speed[others], flow[others], head[others])
    if others.all() and not is_sweep:
        # Nothing better: take all as one curve, through the affinity laws.
        largest = max(groups[::-1], key=len)
        return [("curve", float(nominal[largest[0]]))] * len(speed)
    if not is_sweep:  # beside a full curve, a few points around one duty are a curve too
        others = off_the_curves(top / 3)
    beside = speed_groups(speed[others], flow[others], _SWEEP_DRIFT if is_sweep else drift)
    nominal[others] = nominal_speeds(speed[others], beside)
    purposes = np.where(others, "sweep" if is_sweep else "stray", "curve")
    return list(zip(purposes.tolist(), nominal.tolist(), strict=True))


def is_controlled(speed: Array, flow: Array, drift: float) -> bool:
    """Whether the speed only falls as the valve is opened, but for one that may be mistyped."""
    if distinct_flows(flow) <= FEWEST_FLOWS:
        return False
    logs = np.log(speed[np.lexsort((-speed, flow))])
    steps = np.diff(logs)
    odd = {int(at) + side for at in (steps.argmax(), steps.argmin()) for side in (0, 1)}
    return any(_only_falls(own, drift) for own in (logs, *(np.delete(logs, at) for at in odd)))


def _only_falls(logs: Array, drift: float) -> bool:
    """In many steps, and by more than any motor slips."""
    falls, whole = -np.diff(logs), np.ptp(logs)
    is_gradual = falls.max() < whole / 2 and np.sum(falls > LEAST_SPEED_STEP) >= FEWEST_FLOWS
    return bool(is_gradual and whole > 2 * np.log1p(drift) and falls.min() > -LEAST_SPEED_STEP)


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
    return np.asarray(flow > _NO_DELIVERY * typical(np.abs(flow)))


def fit_system(flow: Array, head: Array) -> tuple[System, Array] | None:
    """H = H₀ + kQ² through a sweep [textbook] and each point's distance from it, if there is one.

    A pump too slow to lift the static head delivers nothing, and that point is not on the system.
    """
    inside = delivers(flow)
    delivering = inside.copy()
    fewest = _LEAST_ON_THE_SYSTEM * delivering.sum()
    while distinct_flows(flow[inside]) >= FEWEST_FLOWS and inside.sum() >= fewest:
        scale = flow[inside].max()
        rise, static = np.polyfit((flow[inside] / scale) ** 2, head[inside], 1)
        system = System(float(static), float(rise / scale**2))
        misfit = np.where(delivering, head - system.head(flow), 0.0)
        worst = int(np.argmax(np.abs(misfit) * inside))
        if abs(misfit[worst]) <= _SWEEP_MISFIT * head[inside].max():
            if rise > 0:
                return system, misfit
            # Against static head alone, the noise decides the sign of the rise.
            level = System(float(head[inside].mean()), 0.0)
            return (level, misfit) if -rise < _FLAT * static else None
        if inside.sum() <= FEWEST_FLOWS + 1:
            break
        inside[_worst_point(flow, head, inside)] = False
    return None


def _worst_point(flow: Array, head: Array, inside: Mask) -> int:
    """The point without which the rest lie best on a system: the largest e²/(1 − h) [textbook]."""
    indices = np.flatnonzero(inside)
    design = np.column_stack([np.ones(len(indices)), (flow[indices] / flow[indices].max()) ** 2])
    basis = np.linalg.qr(design)[0]
    residual = head[indices] - basis @ (basis.T @ head[indices])
    return int(indices[np.argmax(residual**2 / np.maximum(1 - (basis**2).sum(axis=1), 1e-12))])


def off_the_system(misfit: Array, head: Array) -> Mask:
    return np.abs(misfit) > _SWEEP_MISFIT * near_top(head, 0.9)
