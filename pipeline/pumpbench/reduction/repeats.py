"""The random part of the uncertainty, from readings that were repeated at one setting [ISO9906].

Of n ≥ 3 such readings with the standard deviation s, it is t·s/√n, with Student's t at 95 %.
"""

from collections.abc import Iterator
from itertools import groupby

import numpy as np
from numpy.polynomial import Polynomial

from pumpbench.hydraulics.constants import Array
from pumpbench.records.points import QUANTITIES, RANDOM, Point, PumpTest, converted, values

_FEWEST = 3
# As shares of the test's top flow and head.
_WIDEST = 0.08  # readings that spread more are a test's steps, or else unsteady
_SMALLEST_STEP = 0.01  # nobody sets a valve more finely
_APART = 3  # times the spread of the readings on each side, which chance seldom gives
_ALONG = 0.25  # of the variance: if the curve's slope leaves less, the valve was moved


def random_part(readings: Array) -> float:
    """
    >>> flows = np.array([77.58, 76.62, 78.91])
    >>> round(100 * random_part(flows) / float(flows.mean()), 3)
    3.676
    """
    from scipy.special import stdtrit  # slow to import

    count = len(readings)
    return float(stdtrit(count - 1, 0.975) * readings.std(ddof=1) / np.sqrt(count))


def with_random_parts(test: PumpTest) -> PumpTest:
    """Only where the instruments' part is known, since it would pass for the whole."""
    points = [
        point
        for point in test.points
        if point.budget and point.purpose == "curve" and not (point.samples or point.repeated)
    ]
    changed: list[Point] = []
    for _, run in groupby(points, lambda point: (point.table, point.setting)):
        for repeats in _sets([point for point in run if point.counts_for("head")]):
            changed += _with_scatter(repeats)
    return test.with_points(changed) if changed else test


def _sets(points: list[Point]) -> Iterator[list[Point]]:
    """Rows that follow each other, stay in one place, and stand apart from their neighbours."""
    if len(points) < _FEWEST:
        return
    setting = points[0].setting
    places = np.column_stack([converted(points, name, setting) for name in ("flow_m3_s", "head_m")])
    places /= np.maximum(np.abs(places).max(axis=0), 1e-30)
    flow, head = places.T
    curve = Polynomial(np.linalg.lstsq(np.vander(flow, 3, increasing=True), head)[0])
    pending = [(0, len(points))]
    while pending:
        start, end = pending.pop()
        if end - start < _FEWEST:
            continue
        own = places[start:end]
        if cut := _cut(own):
            pending += [(start, start + cut), (start + cut, end)]
            continue
        beside = places[[row for row in (start - 1, end) if 0 <= row < len(places)]]
        if all(_are_apart(own, other[None]) for other in beside) and not _are_steps(own, curve):
            yield points[start:end]


def _cut(places: Array) -> int | None:
    """Where these rows part, unless they may be one setting."""
    if np.ptp(places, axis=0).max() > _WIDEST:
        return int(np.abs(np.diff(places, axis=0)).max(axis=1).argmax()) + 1
    cuts = [cut for cut in range(1, len(places)) if max(cut, len(places) - cut) >= _FEWEST]
    return next((cut for cut in cuts if _are_apart(places[:cut], places[cut:])), None)


def _are_apart(one: Array, other: Array) -> bool:
    """In the flow or in the head."""
    gap = np.maximum(one.min(axis=0) - other.max(axis=0), other.min(axis=0) - one.max(axis=0))
    spread = np.maximum(np.ptp(one, axis=0), np.ptp(other, axis=0))
    times = 1 if _wavers(one) or _wavers(other) else _APART
    return bool(np.any(gap > np.maximum(times * spread, _SMALLEST_STEP)))


def _wavers(places: Array) -> bool:
    """Whether the flow goes both ways, as it does not while a valve is being stepped."""
    steps = np.diff(places[:, 0])
    return bool(np.any(steps > 0) and np.any(steps < 0))


def _are_steps(own: Array, curve: Polynomial) -> bool:
    """Whether the head follows the flow as it does along the whole curve."""
    flow, head = own.T
    followed = curve(flow)
    is_along = np.var(head - followed) < _ALONG * (np.var(head) + np.var(followed))
    return bool(np.ptp(flow) >= _SMALLEST_STEP and is_along)


def _with_scatter(repeats: list[Point]) -> Iterator[Point]:
    """Each gets the same share of its own value."""
    setting, parts = repeats[0].setting, {}
    for quantity, name in QUANTITIES.items():
        own = values(repeats, name)
        readings = own if quantity == "efficiency" else converted(repeats, name, setting)
        in_use = np.isfinite(readings) & [not point.is_excluded_from(quantity) for point in repeats]
        if in_use.sum() >= _FEWEST:
            part, mean = random_part(readings[in_use]), abs(readings[in_use].mean())
            parts[quantity] = part * (np.abs(own) / mean if mean > part else np.ones(len(own)))
    for row, point in enumerate(repeats):
        budget = dict(point.budget)
        for quantity in parts.keys() & budget.keys():
            budget[quantity] = budget[quantity] | {RANDOM: float(parts[quantity][row])}
        yield point.with_budget(budget).replace(first_of_repeats=repeats[0].line)
