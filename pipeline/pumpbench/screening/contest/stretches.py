"""The explanations of several odd rows together: an end that falls away, or another curve."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import legfit

from pumpbench.curves.robust import median_line
from pumpbench.grouping.speeds import FEWEST_FLOWS, distinct_flows
from pumpbench.hydraulics.constants import Array, Indices, Mask
from pumpbench.screening.contest.forecast import MOST_PAIRED, log_student, misses
from pumpbench.screening.contest.plot import Curves
from pumpbench.screening.contest.runners import ODDS_OF_A_SADDLE, Runner


class _Breakdown(NamedTuple):
    odds: float  # before the points are seen, where the steps between them stay as usual
    least_slope: float  # in sizes of the curve, over its whole range
    sag: float  # of the shortfall: how far the power falls with it, give or take two thirds
    bow: float  # the scale of a sound curve's own curvature, in sizes


_BREAKDOWNS = {
    "run-out": _Breakdown(0.003, 2.0, 0.22, np.inf),  # it is steeper than a parabola at no head
    "relief": _Breakdown(0.1, 0.0, 0.0, 0.01),  # the pump still displaces what the valve lets by
}
# Sizes are shares of the curve's, and are those of the factory tests that have a breakdown.
_SHORTFALL, _SHORTFALL_SCALE = 0.15, 0.12
_LEAST_SHORTFALL = 0.04  # past a gauge's error and the trend's own
_STEEPER = 1.5  # times the line before it
_CHOKED = 0.2  # of the usual step: as it shrinks below this, the odds rise to even
_ODDS_OUT_OF_TURN = 0.05  # that the valve was closed again on the way down
_LEANS = 0.1  # a choked flow may even recede, so the order along the curve goes by the head too
_LONGEST_SHORT_TAIL = 4  # points, however few come before; a longer one is at most half of all
_MOST_TAILS = 8  # that are tried, so that the work stays linear in a long table
_HELD, _LIMIT_RANGE = 0.005, 0.15  # how closely a drive holds its limit, and where that may lie
_ODDS_OF_A_LIMIT = 0.01
_ODDS_OF_ANOTHER_CURVE = 0.002  # as of any one kind of mistake
_ALIKE = 0.5  # by so much, at most, may the shares differ by which its rows are off
_OTHER_CURVE = 0.15  # the scale of how far it lies, as a share of this one


class _Part(NamedTuple):
    """One channel over the rows of a stretch that have it, against the curve of the others."""

    is_used: Mask
    value: Array
    miss: Array
    scale: Array
    log_evidence: float


def of_stretches(curves: Curves, broken: set[int]) -> Iterator[Runner]:
    """`broken` are the runs whose ends have already been found to fall away."""
    plot, reached = curves.plot, -np.inf
    for run in np.unique(plot.run)[::-1]:
        rows = np.flatnonzero(curves.in_use[plot.axes.main] & (plot.run == run))
        if len(rows) <= FEWEST_FLOWS:
            continue
        for rest, tail in _tails(curves, rows):
            # A pump cavitates sooner the faster it runs, so not at a Q/n that a faster has passed.
            if plot.along[tail].max() > reached:
                yield from _falling_away(curves, rest, tail)
        reached = -np.inf if run in broken else max(reached, plot.along[rows].max())
        for stretch in _set_apart(curves, rows):
            yield from _another_curve(curves, stretch)


def _tails(curves: Curves, rows: Indices) -> Iterator[tuple[Indices, Indices]]:
    """The rows in order along the curve, cut wherever the last ones keep falling below its line."""
    plot = curves.plot
    along = plot.along[rows] / np.ptp(plot.along[rows])
    value = plot.carried[plot.axes.main][rows] / curves.size(plot.axes.main)
    order = np.argsort(along - _LEANS * value, kind="stable")
    along, value, rows = along[order], value[order], rows[order]
    longest = min(len(rows) - FEWEST_FLOWS, max(len(rows) // 2, _LONGEST_SHORT_TAIL))
    counts = np.arange(1, longest + 1)
    if longest > _MOST_TAILS:
        counts = np.unique(np.geomspace(1, longest, _MOST_TAILS).round().astype(int))
    for first in len(rows) - counts:
        near = np.arange(min(2 * first // 3, first - FEWEST_FLOWS), first)
        near = near[:: -1 - len(near) // MOST_PAIRED]
        if plot.is_kept[rows[first:]].any() or not np.ptp(along[near]):
            continue
        line = median_line(along[near], value[near])
        shortfall = line(along[first:]) - value[first:]
        fall = line(along[first - 1]) - line(along[-1])
        is_steep = shortfall[-1] > max(_LEAST_SHORTFALL, (_STEEPER - 1) * fall)
        recovers = np.diff(value[first - 1 :]).max() > _LEAST_SHORTFALL
        if is_steep and shortfall.min() > 0 and not recovers:
            yield rows[:first], rows[first:]


def _parts(curves: Curves, rows: Indices) -> dict[str, _Part]:
    plot, parts = curves.plot, {}
    for channel, used in curves.in_use.items():
        own = rows[used[rows]]
        if len(own) and (curve := curves.without(channel, own.tolist())):
            value = plot.carried[channel][own]
            miss, scale = misses(curve, plot.along[own], value, plot.run[own])
            parts[channel] = _Part(used[rows], value / curve.size, miss, scale, curve.log_evidence)
    return parts


def _falling_away(curves: Curves, rest: Indices, tail: Indices) -> Iterator[Runner]:
    """A breakdown; or a drive that holds the power, and so lets the head fall."""
    plot, rows = curves.plot, tuple(sorted(tail.tolist()))
    is_breakdown = _is_a_breakdown(curves, rest, tail)
    parts = _parts(curves, tail) if is_breakdown or _holds_its_power(curves, tail) else {}
    main, power = parts.get(plot.axes.main), parts.get("power")
    if not main or main.miss.max() > 0 or main.miss.min() > -_LEAST_SHORTFALL:
        return
    falls = log_student(main.miss + _SHORTFALL, np.hypot(main.scale, _SHORTFALL_SCALE)).sum()
    falls -= main.log_evidence
    if is_breakdown:
        log_odds = np.log(_odds_of_a_breakdown(curves, rest, tail)) + falls
        if power and (share := _BREAKDOWNS[plot.axes.breakdown].sag):
            sag = share * main.miss[power.is_used]
            log_odds += log_student(power.miss - sag, np.hypot(power.scale, 2 / 3 * sag)).sum()
            log_odds -= power.log_evidence
        yield Runner(plot.axes.breakdown, rows, float(log_odds))
    elif power and power.miss.min() < -_LEAST_SHORTFALL:
        level = log_student(np.diff(power.value), _HELD).sum() - np.log(_LIMIT_RANGE)
        log_odds = np.log(_ODDS_OF_A_LIMIT) + falls + level - power.log_evidence
        yield Runner("limit", rows, float(log_odds))


def _is_a_breakdown(curves: Curves, rest: Indices, tail: Indices) -> bool:
    """Whether it is steep enough for one, from the last sound point to its first and its last."""
    plot, main = curves.plot, curves.plot.axes.main
    ends, top = tail[[0, -1]], plot.along[tail].max()
    fall = (plot.carried[main][rest[-1]] - plot.carried[main][ends]) / curves.size(main)
    advance = (plot.along[ends] - plot.along[rest[-1]]) / top
    return bool(np.all(fall > _BREAKDOWNS[plot.axes.breakdown].least_slope * advance))


def _holds_its_power(curves: Curves, tail: Indices) -> bool:
    if "power" not in curves.in_use or len(tail) < FEWEST_FLOWS:
        return False
    return bool(np.ptp(curves.plot.tested["power"][tail]) < 4 * _HELD * curves.size("power"))


def _odds_of_a_breakdown(curves: Curves, rest: Indices, tail: Indices) -> float:
    """From what the regression does not weigh: the steps, their order, and the curve's bow."""
    plot, kind = curves.plot, _BREAKDOWNS[curves.plot.axes.breakdown]
    along, value = plot.along, plot.carried[plot.axes.main] / curves.size(plot.axes.main)
    # The valve is opened by its usual step, but a choked flow hardly grows.
    usual = np.ptp(along[rest]) / max(distinct_flows(along[rest]) - 1, 1)
    step = max(along[tail].max() - along[rest].max(), 0) / len(tail) / usual
    odds = kind.odds + np.exp(-step / _CHOKED)
    changes = np.diff(value[np.sort([rest[-1], *tail])])
    if min(changes.max(), -changes.min()) > _LEAST_SHORTFALL:
        odds *= _ODDS_OUT_OF_TURN
    whole, basis = np.append(rest, tail), curves.whole(plot.axes.main).model.basis
    bows = [legfit(basis.scaled(along[rows]), value[rows], 2)[2] for rows in (whole, rest)]
    with_tail, without = 1 + (np.array(bows) / kind.bow) ** 2  # by Cauchy's density
    return float(odds * with_tail / without)


def _set_apart(curves: Curves, rows: Indices) -> Iterator[Indices]:
    """The rows on the shorter side of the file's largest jump, and those up to its second."""
    plot, main = curves.plot, curves.plot.axes.main
    basis = curves.whole(main).model.basis
    outline = basis.outline(basis.scaled(plot.along[rows])) * basis.size  # which no jump bends
    jumps = np.abs(np.diff(plot.carried[main][rows] - outline))
    jumps /= curves.least_miss(main, rows, outline)[1:]
    cuts = [int(at) + 1 for at in np.argsort(-jumps)[:2] if jumps[at] > 1]
    stretches = [min(np.split(rows, cuts[:1])[::-1], key=len)] if cuts else []
    stretches += [rows[min(cuts) : max(cuts)]] if len(cuts) > 1 else []
    for stretch in stretches:
        if 2 <= len(stretch) <= len(rows) / 2 and not plot.is_kept[stretch].any():
            yield stretch


def _another_curve(curves: Curves, stretch: Indices) -> Iterator[Runner]:
    """As if all its rows were off by one factor, which a saddle's rows nearly are too."""
    plot, main = curves.plot, curves.plot.axes.main
    log_odds, departures = np.log(_ODDS_OF_ANOTHER_CURVE), {}
    shifts, width = np.linspace(-4 * _OTHER_CURVE, 4 * _OTHER_CURVE, 401, retstep=True)
    parts = _parts(curves, stretch)
    for channel, part in parts.items():
        own, level, size = stretch[part.is_used], part.value - part.miss, curves.size(channel)
        fits = log_student(part.miss - np.outer(shifts, level), part.scale).sum(axis=1)
        gain = np.logaddexp.reduce(fits + log_student(shifts, _OTHER_CURVE)) + np.log(width)
        gain -= part.log_evidence
        log_odds += gain if channel == main else np.logaddexp(gain, 0) - np.log(2)
        shares = part.miss / level
        is_off = np.all(np.abs(part.miss) * size > curves.least_miss(channel, own, level * size))
        if is_off and np.ptp(shares) < _ALIKE * np.abs(shares).max():
            departures[channel] = float(np.mean(part.miss * size / plot.factors[channel][own]))
    if main not in departures:
        return
    rows, along = tuple(stretch.tolist()), plot.along[curves.in_use[main]]
    yield Runner("another-curve", rows, float(log_odds), "all", departures)
    is_inner = along.min() < plot.along[stretch].min() and plot.along[stretch].max() < along.max()
    sides = np.unique(np.sign(np.concatenate([part.miss for part in parts.values()])))
    if is_inner and curves.is_axial and len(sides) == 1:  # the dip, or the hump after it
        log_odds += np.log(ODDS_OF_A_SADDLE / _ODDS_OF_ANOTHER_CURVE)
        yield Runner("bend", rows, float(log_odds))
