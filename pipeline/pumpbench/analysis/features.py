"""What an engineer reads off a curve: best point, working range, steepness, rising stretches."""

import numpy as np

from pumpbench.hydraulics.constants import Array
from pumpbench.records.curves import Curve
from pumpbench.records.results import BestEfficiency

_END = 0.03  # of the range: a peak this near its end is not bracketed
_NEAR_SHUT_OFF = 0.06  # of the top flow: there a parabola's head is within 0.2 % of shut-off's
_LEAST_RISE = 0.004  # of the highest head: a good gauge's own error


def reaches_shut_off(flow: Array | list[float]) -> bool:
    """Whether a curve with these flows was measured at shut-off, or very near it."""
    return bool(flow[0] <= _NEAR_SHUT_OFF * flow[-1])


def crossings(flow: Array, difference: Array) -> list[tuple[float, bool]]:
    """Each flow at which `difference` passes zero, and whether it is falling there."""
    tolerance = 1e-9 * np.nanmax(np.abs(difference), initial=0)
    level = np.where(np.abs(difference) <= tolerance, 0.0, difference)
    before, after = level[:-1], level[1:]
    passes = (before * after < 0) | ((before == 0) & (after != 0))
    passes[-1] |= after[-1] == 0 and before[-1] != 0
    found = []
    for index in np.flatnonzero(passes & np.isfinite(before + after)):
        step, fall = flow[index + 1] - flow[index], before[index] - after[index]
        found.append((float(flow[index] + step * before[index] / fall), bool(fall > 0)))
    return found


def peak_of(flow: Array, efficiency: Array) -> tuple[float, bool]:
    """Where dη/dQ = 0, or else the better end of the flows; and whether they bracket it."""
    top = int(efficiency.argmax())
    best = float(flow[top])
    if 0 < top < len(flow) - 1:  # the peak lies between the tabulated flows
        near = slice(top - 1, top + 2)
        slopes = np.diff(efficiency[near]) / np.diff(flow[near])
        best = float(np.interp(0, -slopes, (flow[near][1:] + flow[near][:-1]) / 2))
    margin = _END * np.ptp(flow)
    return best, bool(flow[0] + margin < best < flow[-1] - margin)


def best_efficiency(curve: Curve) -> BestEfficiency | None:
    known = np.isfinite(curve.column("efficiency"))
    flow, efficiency = curve.column("flow_m3_s")[known], curve.column("efficiency")[known]
    if len(flow) < 3 or efficiency.max() <= 0:
        return None
    best, is_bracketed = peak_of(flow, efficiency)
    return BestEfficiency(
        flow_m3_s=best,
        head_m=float(np.interp(best, flow, curve.column("head_m")[known])),
        shaft_power_w=float(np.interp(best, flow, curve.column("shaft_power_w")[known])),
        efficiency=float(efficiency.max()),
        bracketed=is_bracketed,
    )


def working_range(curve: Curve, best: BestEfficiency, share: float) -> tuple[float, float]:
    """The measured flows around the best at which η ≥ share·η_max [textbook], past any saddle."""
    flow, efficiency = curve.column("flow_m3_s"), curve.column("efficiency")
    measured = flow[np.isfinite(efficiency)]
    edges = [at for at, _ in crossings(flow, efficiency - share * best.efficiency)]
    for start, end in rising_stretches(curve):
        if flow[0] < start < end < best.flow_m3_s:
            edges.append(end)
    return (
        max((at for at in edges if at < best.flow_m3_s), default=float(measured[0])),
        min((at for at in edges if at > best.flow_m3_s), default=float(measured[-1])),
    )


def steepness(curve: Curve, best: BestEfficiency) -> float | None:
    """100·(H₀ − H_bep)/H_bep [textbook], if the test went to shut-off or very near it."""
    if not reaches_shut_off(curve.flow_m3_s) or best.head_m <= 0:
        return None
    return 100 * (curve.head_m[0] - best.head_m) / best.head_m


def rising_stretches(curve: Curve) -> list[tuple[float, float]]:
    """Where head rises with flow by more than the scatter could fake."""
    head = curve.column("head_m")
    half_band = curve.column("head_high_m") - head
    edges = np.flatnonzero(np.diff(np.concatenate([[0], np.diff(head) > 0, [0]])))
    return [
        (curve.flow_m3_s[start], curve.flow_m3_s[end])
        for start, end in edges.reshape(-1, 2)
        if head[end] - head[start] > max(_LEAST_RISE * head.max(), half_band[[start, end]].mean())
    ]
