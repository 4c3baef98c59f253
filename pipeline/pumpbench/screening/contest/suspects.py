"""The rows that are worth a contest, since each costs a refit."""

from collections.abc import Iterator

import numpy as np

from pumpbench.curves.robust import scatter_of_misses
from pumpbench.hydraulics.constants import Indices, Mask
from pumpbench.schema.record import grouped
from pumpbench.screening.contest.forecast import CLEAR_MISS, misses, trends
from pumpbench.screening.contest.plot import Curves
from pumpbench.screening.contest.runners import Runner

_MOST_SUSPECTS = 3  # an odd row and its two neighbours, which it makes look odd too
_FORESEEN = 3.0  # the log density of a point that is foretold to within 2 %
_FEW_ENOUGH_TO_TRY_ALL = 16
_WORTH_A_REFIT = 1.8  # standard deviations
_NEAR_THE_WORST = 0.6


def suspects(curves: Curves) -> list[int]:
    """The rows that the others foretell worst, and any with a gauge off its own trend."""
    plot = curves.plot
    surprise = np.where(curves.in_use[plot.axes.main] & ~plot.is_kept, 0.0, -np.inf)
    for channel, used in curves.in_use.items():
        for row in _worth_a_refit(curves, channel, np.flatnonzero(used)):
            if curve := curves.without(channel, [row]):
                surprise[row] += max(_FORESEEN - curve.log_evidence, 0)
    ranked = np.argsort(-surprise, kind="stable")[:_MOST_SUSPECTS]
    off_a_trend = np.flatnonzero(_off_their_trends(curves) & ~plot.is_kept)[:_MOST_SUSPECTS]
    return sorted({*ranked[surprise[ranked] > 0].tolist(), *off_a_trend.tolist()})


def _worth_a_refit(curves: Curves, channel: str, rows: Indices) -> Indices:
    """A few points bend the curve to themselves, so each is tried. Of more, the farthest are."""
    if len(rows) <= _FEW_ENOUGH_TO_TRY_ALL:
        return rows
    whole = curves.whole(channel)
    curve, deviation = whole.fit.predict(whole.sample.flow, whole.sample.run)
    free = np.clip(1 - deviation**2 / whole.fit.noise_variance, 0.02, 1)  # 1 − its leverage
    miss = np.abs(whole.sample.value - curve) / free
    score = miss * np.sqrt(free / whole.fit.noise_variance)
    score[(miss < curves.least_miss(channel, rows, curve)) | curves.plot.is_kept[rows]] = 0
    ranked = np.argsort(-score, kind="stable")[:_MOST_SUSPECTS]
    return rows[ranked[score[ranked] > max(_WORTH_A_REFIT, _NEAR_THE_WORST * score.max())]]


def _off_their_trends(curves: Curves) -> Mask:
    plot = curves.plot
    is_off, used = np.zeros(len(plot.points), dtype=bool), curves.in_use[plot.axes.main]
    alike = grouped(np.flatnonzero(used), lambda row: (plot.run[row], plot.table_numbers[row]))
    for rows in map(np.array, alike.values()):
        along = plot.tested[plot.axes.along][rows]
        for role, trend in trends(plot, plot.roles(rows[0]), rows).items():
            is_off[rows] |= trend.is_off(along, plot.readings(role, rows))
    return is_off


def far_off(curves: Curves, among: Curves) -> Iterator[Runner]:
    """The rows of `among` that lie clearly off these curves, which no one of them can bend."""
    plot = curves.plot
    departures: dict[int, dict[str, float]] = {}
    for channel in curves.in_use:
        curve, rows = curves.whole(channel), np.flatnonzero(among.in_use[channel])
        value = plot.carried[channel][rows]
        miss, scale = misses(curve, plot.along[rows], value, plot.run[rows])
        score, miss = np.abs(miss / scale), miss * curve.size
        is_far = score > CLEAR_MISS * max(float(scatter_of_misses(score)), 1)
        is_far &= np.abs(miss) > curves.least_miss(channel, rows, value - miss)
        is_far &= ~plot.is_kept[rows]
        for row, departure in zip(rows[is_far], miss[is_far], strict=True):
            departures.setdefault(int(row), {})[channel] = departure / plot.factors[channel][row]
    for row, own in sorted(departures.items()):
        yield Runner("misreading", (row,), np.inf, plot.axes.spoiled_by(own), own)
