"""Run-out: past some flow the head breaks down, as the pump cavitates or its inlet chokes.

The flow then hardly grows, and may even recede, while the valve is opened further. No smooth curve
can follow that, so it is kept out of the fit. All sizes here are shares of the top flow and head.
"""

import numpy as np
from numpy.polynomial import Polynomial

from pumpbench.curves.robust import reading_near_top
from pumpbench.hydraulics.constants import Array, Indices, Mask

_FEWEST_BEFORE = 3  # flows, for a trend
_STEEP = 2.0  # the slope at which a parabola reaches zero head
_STEEP_AFTER_FEW = 3.0  # three points show no scatter, so it must be plainer
_STEEPER = 1.7  # times the fall that the trend before it leads to
_LEAST_SHORTFALL = 0.04  # past a gauge's error and the trend's own
_BEYOND_NOISE = 5  # more than noise makes among some thousand tests
_LARGE_FLOW = 0.7  # no pump breaks down at less, and then goes on to its top flow
_TREND_FROM = 0.6  # of the last sound flow: a parabola holds over no more than that
_RECEDES = 0.04  # how far the flow may fall back as the pump chokes
_LONGEST_SHORT_TAIL = 4  # points, however few come before; a longer one is at most half of all
_MOST_TAILS = 40  # that are tried, so that the work stays linear in a long table
_ENOUGH_TO_SPARE_ONE = 6  # points
_ONE_MISREADING = 4  # times less that the others scatter without it


def find_run_out(flow: Array, head: Array) -> Mask:
    """The longest tail of lowest heads that falls steeply and leaves the trend of the rest."""
    found = np.zeros(len(flow), dtype=bool)
    top = reading_near_top(head, 0.9) if len(flow) > _FEWEST_BEFORE else 0
    if top <= 0 or flow.max() <= 0:
        return found
    flow, head = flow / flow.max(), head / top
    # A low head that the pump recovers from is a misreading, and must not hide the tail.
    by_flow = np.argsort(flow)
    highest_after = np.append(np.maximum.accumulate(head[by_flow][::-1])[::-1], -np.inf)
    recovers = head < highest_after[np.searchsorted(flow[by_flow], flow + _RECEDES)]
    order = np.lexsort((head, recovers | (flow < _LARGE_FLOW)))
    longest = min(len(flow) - _FEWEST_BEFORE, max(len(flow) // 2, _LONGEST_SHORT_TAIL))
    counts = np.arange(1, longest + 1)
    if longest > _MOST_TAILS:
        counts = np.unique(np.geomspace(1, longest, _MOST_TAILS).round().astype(int))
    for count in counts[::-1]:
        if _breaks_down(flow, head, order[:count], order[count:]):
            found[order[:count]] = True
            break
    return found


def _breaks_down(flow: Array, head: Array, tail: Indices, rest: Indices) -> bool:
    last, first = rest[flow[rest].argmax()], tail[-1]
    if flow[last] < _LARGE_FLOW or flow[tail].min() < flow[last] - _RECEDES:
        return False
    flows = len(np.unique(flow[rest].round(2)))
    steep = _STEEP if flows > _FEWEST_BEFORE else _STEEP_AFTER_FEW
    advance = max(flow[first] - flow[last], 0)
    if flows < _FEWEST_BEFORE or head[last] - head[first] <= steep * advance:
        return False
    trend, scatter = _trend(flow[rest], head[rest])
    expected, fall = trend(flow[last]) - trend(flow[tail]), head[last] - head[tail]
    shortfall = fall - expected
    # One reading that is too high would make all that follow it look like a fall.
    earlier = rest[rest != last]
    below_earlier = _trend(flow[earlier], head[earlier])[0](flow[tail]) - head[tail]
    return bool(
        below_earlier.max() > _LEAST_SHORTFALL
        and np.all(fall > _STEEPER * expected)
        and shortfall.min() > max(_LEAST_SHORTFALL / 4, 2 * scatter)
        and shortfall.max() > max(_LEAST_SHORTFALL, _BEYOND_NOISE * scatter)
    )


def _trend(flow: Array, head: Array) -> tuple[Polynomial, float]:
    """A parabola through the last points, less any one misreading, and the scatter about it."""
    steps = np.unique(flow.round(2))

    def last(count: int) -> Indices:
        return np.flatnonzero(flow.round(2) >= min(steps[-count:][0], _TREND_FROM * flow.max()))

    def through(rows: Indices) -> tuple[Polynomial, float]:
        parabola = Polynomial.fit(flow[rows], head[rows], min(2, len(steps) - 1))
        misfit = np.linalg.norm(head[rows] - parabola(flow[rows]))
        return parabola, float(misfit / np.sqrt(max(len(rows) - 3, 1)))

    near, wider = through(last(3)), last(_ENOUGH_TO_SPARE_ONE)
    if len(steps) < _ENOUGH_TO_SPARE_ONE:
        return near
    worst = np.argsort(-np.abs(head[wider] - through(wider)[0](flow[wider])))[:3]
    spared = min((through(np.delete(wider, row)) for row in worst), key=lambda trend: trend[1])
    return spared if _ONE_MISREADING * spared[1] < near[1] else near
