"""What the other rows lead one to expect of a row, as the density of any readings it might hold.

Every instrument has its say: head and power by their curves, the flow by its place in the file,
and each other gauge by its own trend. So a wrong flow is known by all the rest agreeing.
"""

import math
from collections.abc import Iterable
from functools import cached_property

import numpy as np

from pumpbench.curves import robust
from pumpbench.curves.resolution import resolution
from pumpbench.hydraulics.constants import Array, Indices, Mask
from pumpbench.reduction.measure import carriers
from pumpbench.screening.contest.plot import Curves, Plot, Quantities, Without

CLEAR_MISS = 5  # standard deviations, which 20,000 sound points do not reach
_FREEDOM = 4  # of Student's t: real misses have far longer tails than a normal's
_FINEST = 0.003  # of the curve's size: no real pump is foretold more closely
_OUT_OF_TURN = 0.05  # of points are taken out of the file's order, or with a gauge truly moved
_IN_ORDER = 0.85  # of a file's steps go one way, if it was taken in order
_LAST_STEP = 1.5  # times the usual step: as far as an end point commonly lies from the next
_NEVER = 10  # taken from a log density
_FEWEST_FOR_A_TREND = 3
MOST_PAIRED = 60  # rows for Theil–Sen, whose cost grows with their square


def log_student(miss: Array | float, scale: Array | float) -> Array:
    """The log density of Student's t with four degrees of freedom [textbook]."""
    spread = np.log1p(np.square(miss / scale) / _FREEDOM)
    return np.asarray(np.log(3 / 8 / scale) - (_FREEDOM + 1) / 2 * spread)


def misses(curve: Without, along: Array, value: Array, run: Indices | int) -> tuple[Array, Array]:
    """How far each value lies above the curve, and the standard deviation of that.

    Both are shares of the curve's size, as the regression's evidence is.
    """
    expected, deviation = curve.fit.predict(along, run)
    noise = np.empty(len(along))
    for own in np.unique(run):
        is_alike = curve.sample.run == own
        order = np.argsort(curve.sample.flow[is_alike])
        known = curve.sample.flow[is_alike][order], curve.fit.noise_variance[is_alike][order]
        at = np.broadcast_to(run == own, along.shape)
        noise[at] = np.interp(along[at], *known) if len(order) else curve.fit.noise_variance.max()
    size = curve.size
    return (value - expected) / size, np.hypot(np.sqrt(deviation**2 + noise) / size, _FINEST)


class Trend:
    """A gauge that follows what is set: as suction does, with p₀ − kQ² [TheilSen]."""

    def __init__(self, along: Array, readings: Array, factor: float) -> None:
        every = 1 + len(along) // MOST_PAIRED
        self.line = robust.median_line(along[::every] ** 2, readings[::every])
        self.size = float(np.abs(readings).max()) or factor
        scatter = robust.scatter_of_misses(readings - self.line(along**2))
        rounding = factor * resolution(readings / factor) / 2 if np.ptp(readings) else 0
        swing = np.ptp(self.line(along**2)) / len(along) / 3  # few rows hardly show its shape
        self.scale = math.hypot(float(scatter), rounding, swing, _FINEST * self.size)

    def is_off(self, along: Array, reading: Array) -> Mask:
        return np.abs(reading - self.line(along**2)) > CLEAR_MISS * self.scale

    def log_density(self, along: Array, reading: Array) -> Array:
        miss = reading - self.line(along**2)
        moved = np.log(_OUT_OF_TURN) + log_student(miss, self.size / 2 + self.scale)
        return np.asarray(np.logaddexp(log_student(miss, self.scale), moved))


def trends(plot: Plot, roles: list[str], rows: Indices) -> dict[str, Trend]:
    """Of the gauges that carry no curve of their own, among these rows of one table."""
    table, along, found = plot.table(rows[0]), plot.tested[plot.axes.along][rows], {}
    for role in sorted(set(roles) - set(carriers(table).values())):
        readings = plot.readings(role, rows)
        is_read = np.isfinite(readings)
        if len(np.unique(along[is_read] ** 2)) >= _FEWEST_FOR_A_TREND:
            found[role] = Trend(along[is_read], readings[is_read], table.columns[role].unit.factor)
    return found


def log_turn(along: Array, before: Array, after: Array) -> Array:
    """The density of a setting, from those before and after it in the file."""
    others = np.concatenate([before, after])
    steps = np.diff(others)
    usual = np.ptp(others) / max(len(np.unique(others)) - 1, 1)
    lowest = min(others.min(), 0)
    anywhere = _log_between(along, lowest, others.max() + _LAST_STEP * usual, usual)
    is_backward = along < lowest - usual / 5  # nobody sets a flow below nought
    anywhere[is_backward] -= _NEVER
    direction = np.sign(np.median(steps))
    if not direction or np.mean(direction * steps > -usual / 5) < _IN_ORDER:
        return anywhere
    reach = direction * _LAST_STEP * usual
    start = before[-1] if len(before) else after[0] - reach
    end = after[0] if len(after) else before[-1] + reach
    low, high = sorted([max(start, lowest), max(end, lowest)])
    in_turn = _log_between(along, low, high, usual / (5 if len(before) and len(after) else 2))
    in_turn[is_backward] -= _NEVER
    return np.asarray(np.logaddexp(in_turn, np.log(_OUT_OF_TURN) + anywhere))


def _log_between(value: Array, low: float, high: float, shoulder: float) -> Array:
    """Even between the two, and falling off as Student's t outside."""
    outside = np.maximum(np.maximum(low - value, value - high), 0)
    peak = log_student(0.0, shoulder)
    return np.asarray(log_student(outside, shoulder) - peak - np.log(high - low + np.exp(-peak)))


class Forecast:
    """Of one row."""

    def __init__(self, curves: Curves, row: int, channels: Iterable[str]) -> None:
        self.plot = plot = curves.plot
        self.row, self.run = row, int(plot.run[row])
        self.curves = {
            channel: curve
            for channel in channels
            if np.isfinite(plot.tested[channel][row]) and (curve := curves.without(channel, [row]))
        }
        is_alike = (plot.run == self.run) & (plot.table_numbers == plot.table_numbers[row])
        is_alike[row] = False
        self.others = np.flatnonzero(is_alike & curves.in_use[plot.axes.main])
        self.has_others = len(np.unique(plot.along[self.others])) >= _FEWEST_FOR_A_TREND
        self.trends = trends(plot, plot.roles(row), self.others) if self.has_others else {}

    @cached_property
    def as_written(self) -> dict[str, tuple[float, float]]:
        """The row's miss in each channel, and its standard deviation."""
        written = {name: column[[self.row]] for name, column in self.plot.carried.items()}
        found = {channel: self.misses(channel, written) for channel in self.curves}
        return {channel: (miss[0], scale[0]) for channel, (miss, scale) in found.items()}

    @property
    def sizes(self) -> dict[str, float]:
        """Of each curve, and of the range that was set."""
        sizes = {name: curve.size for name, curve in self.curves.items()}
        sizes[self.plot.axes.along] = 2 * self.curves[self.plot.axes.main].model.basis.half_range
        return sizes

    @property
    def is_off_a_trend(self) -> bool:
        rows = np.array([self.row])
        along = self.plot.tested[self.plot.axes.along][rows]
        trends = self.trends.items()
        return any(own.is_off(along, self.plot.readings(role, rows))[0] for role, own in trends)

    def beside(self, role: str) -> list[float]:
        """The gauge's readings in the two nearest sound rows, if they are at this row's speed."""
        if self.plot.is_stray[self.row] and role not in ("speed", "frequency"):
            return []
        rows = self.others[np.argsort(np.abs(self.others - self.row), kind="stable")[:2]]
        readings = self.plot.readings(role, np.sort(rows))
        return [float(reading) for reading in readings if np.isfinite(reading)]

    def misses(self, channel: str, carried: Quantities) -> tuple[Array, Array]:
        along = carried[self.plot.axes.along]
        return misses(self.curves[channel], along, carried[channel], self.run)

    def log_density(self, readings: dict[str, Array], tested: Array, carried: Quantities) -> Array:
        """Of many versions of the row, the first of which is as it was written.

        `tested` is what was set, before it was carried to the one speed.
        """
        along = carried[self.plot.axes.along]
        density = np.zeros(len(along))
        for channel, curve in self.curves.items():
            miss, scale = self.misses(channel, carried)
            own = log_student(
                np.maximum(np.abs(miss) - self.plot.slack[channel][self.row], 0), scale
            )
            if np.isfinite(curve.log_evidence):  # which is exact, and counts the curve's own give
                is_as_written = (along == along[0]) & (carried[channel] == carried[channel][0])
                own[is_as_written] = curve.log_evidence
            density += own
        for role, trend in self.trends.items():
            if np.isfinite(readings[role][0]):
                density += trend.log_density(tested, readings[role])
        if self.has_others:
            settings, is_before = self.plot.along[self.others], self.others < self.row
            density += log_turn(along, settings[is_before], settings[~is_before])
        return density
