"""Run-out: past some flow the head breaks down, as the pump cavitates or its inlet chokes.

The flow then hardly grows, and may even recede, while the valve is opened further (Gülich,
"Centrifugal Pumps", section 6.2). No smooth curve can follow that, so it is kept out of the fit.
"""

import numpy as np
from numpy.polynomial import Polynomial

from pumpbench.hydraulics.constants import Array, Indices, Mask

_FEWEST_BEFORE = 4  # points: three for a trend, and one to show that it is one
_STEEP = 2.0  # top heads for each top flow: the slope at which a parabola reaches zero head
_STEEPER = 1.7  # times the fall that the trend before it leads to
_LEAST_SHORTFALL = 0.04  # of the top head: past a gauge's error and the trend's own
_SCATTERS = 5
_LARGE_FLOW = 0.7  # of the top flow: a low head at less is a slip, and must not hide the tail
_TREND_FROM = 0.6  # of the last sound flow: a parabola holds over no more than that
_RECEDES = 0.04  # of the top flow: how far the flow may fall back as the pump chokes


def find_run_out(flow: Array, head: Array) -> Mask:
    """The longest tail of lowest heads that falls steeply and leaves the trend of the rest."""
    found = np.zeros(len(flow), dtype=bool)
    if len(flow) > _FEWEST_BEFORE and flow.max() > 0 and head.max() > 0:
        flow, head = flow / flow.max(), head / np.quantile(head, 0.9, method="lower").clip(1e-9)
        order = np.lexsort((head, flow < _LARGE_FLOW))
        for count in range(min(len(flow) - _FEWEST_BEFORE, len(flow) // 2), 0, -1):
            if _breaks_down(flow, head, order[:count], order[count:]):
                found[order[:count]] = True
                break
    return found


def _breaks_down(flow: Array, head: Array, tail: Indices, rest: Indices) -> bool:
    last, first = rest[flow[rest].argmax()], tail[-1]
    is_at_the_end = flow[last] > _LARGE_FLOW and flow[tail].min() > flow[last] - _RECEDES
    is_steep = head[last] - head[first] > _STEEP * max(flow[first] - flow[last], 0)
    if not (is_at_the_end and is_steep) or len(np.unique(flow[rest].round(2))) < _FEWEST_BEFORE:
        return False
    trend, scatter = _trend(flow[rest], head[rest])
    expected, fall = trend(flow[last]) - trend(flow[tail]), head[last] - head[tail]
    shortfall = fall - expected
    # One reading that is too high would make all that follow it look like a fall.
    earlier = rest[rest != last]
    is_no_slip = (
        np.max(_trend(flow[earlier], head[earlier])[0](flow[tail]) - head[tail]) > _LEAST_SHORTFALL
    )
    return bool(
        is_no_slip
        and np.all(fall > _STEEPER * expected)
        and shortfall.min() > max(_LEAST_SHORTFALL / 4, 2 * scatter)
        and shortfall.max() > max(_LEAST_SHORTFALL, _SCATTERS * scatter)
    )


def _trend(flow: Array, head: Array) -> tuple[Polynomial, float]:
    """A parabola through the last three flows at least, and the scatter about it."""
    near = flow.round(2) >= min(np.unique(flow.round(2))[-3], _TREND_FROM * flow.max())
    trend = Polynomial.fit(flow[near], head[near], 2)
    return trend, float(
        np.linalg.norm(head[near] - trend(flow[near])) / np.sqrt(max(near.sum() - 3, 1))
    )
