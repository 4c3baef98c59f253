"""One machine's points as bare numbers, carried to one speed, and the curves through them."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal

import numpy as np

from pumpbench.curves.regression import (
    Basis,
    Fit,
    LogNormal,
    Priors,
    Regression,
    Sample,
)
from pumpbench.curves.robust import correlation, near_top
from pumpbench.grouping.speeds import FEWEST_FLOWS, distinct_flows, spans_a_curve
from pumpbench.hydraulics.constants import Array, Indices, Mask
from pumpbench.hydraulics.similarity import SPEED_EXPONENTS, Conversion
from pumpbench.records.points import STEPS, Point, PumpTest, values
from pumpbench.records.readings import Table
from pumpbench.records.setting import Setting, by_speed, is_viscous
from pumpbench.reduction.bench import Measured
from pumpbench.reduction.measure import CLEAR_TREND, measure
from pumpbench.schema.record import Exclusion
from pumpbench.schema.roles import MONITORED, OF_THE_CURVE

Quantities = dict[str, Array]  # flow, head and power
# Narrower than the fit's own priors, since a real bend is a runner by itself here, and coarser,
# since each suspect costs a refit. The departures from a parabola are those of real machines.
_COARSE = Priors(
    departures=tuple(np.geomspace(0.7, 150, 6)),
    speed_departures=(1e-3, 2, 10, 50),
    noises=tuple(np.geomspace(5e-4, 0.5, 60)),
    noise_mixes=((0.2, 0.7), (0.5, 2.2)),
    noise=LogNormal(0.003, 0.6),
)
_PRIORS = {
    channel: replace(_COARSE, departure=LogNormal(departure, 0.5))
    for channel, departure in {"head": 0.01, "power": 0.007, "flow": 0.003}.items()
}
_NO_GAUGES = {*OF_THE_CURVE, *MONITORED} - {"frequency"}
_GAUGE_STEPS = 1.6  # of a gauge: one division out is a reading, not a misreading
_ENOUGH_OTHERS = 11  # to show a bench's scatter: with fewer, a point must be farther off
_CHURNING = 0.1  # of the top flow
# Of the curve's size: twice the usual tolerance of the laws, and what a warm oil's power loses.
_OTHER_SPEED, _WARMED = 0.06, 0.2
_FAR_BEYOND = 2  # times the next largest: such a reading must not set the scale for the others


@dataclass(frozen=True)
class Axes:
    """How a kind of machine is plotted. Power follows what is set, as `main` does."""

    along: str  # what the technician sets
    main: str
    breakdown: Literal["run-out", "relief"]  # what makes `main` fall away at the end
    factors: Callable[[Measured], Quantities]  # that carry each row to the one speed

    def carried(self, measured: Measured) -> Quantities:
        factors = self.factors(measured)
        return {name: getattr(measured, name) * factors[name] for name in factors}

    def spoiled_by(self, moved: Iterable[str]) -> Exclusion:
        """The part of a point that is lost with these quantities."""
        names = set(moved)
        if names == {"power"}:
            return "power"
        return "head" if names == {self.main} == {"head"} else "all"


def speed_ratios(measured: Measured, setting: Setting) -> Array:
    pace = measured.speed_rpm if setting.speed_rpm else measured.frequency
    return setting.pace / pace if setting.pace else np.ones(len(pace))


def throttled(rated: Setting) -> Axes:
    """Head against flow, by the affinity laws."""

    def factors(measured: Measured) -> Quantities:
        density_ratio: Any = rated.liquid.density_kg_m3 / measured.density
        conversion = Conversion(speed_ratios(measured, rated), density_ratio)
        return {name: conversion.factor(name) for name in SPEED_EXPONENTS}

    return Axes("flow", "head", "run-out", factors)


class Plot:
    """The points that can be held against each other, in the order of their files."""

    def __init__(self, test: PumpTest, points: Sequence[Point], axes: Axes, smallest: float):
        self.test, self.axes, self.smallest = test, axes, smallest
        self.points = points = sorted(points, key=lambda point: (point.table, point.row))
        self.table_numbers = values(points, "table").astype(np.intp)
        self.table_rows = values(points, "row").astype(np.intp)
        self.tested, self.factors = self._measured()
        with np.errstate(all="ignore"):
            self.carried = {name: self.tested[name] * self.factors[name] for name in self.factors}
        self.along = self.carried[axes.along]
        self.is_kept = np.array([point.kept for point in points])
        self.is_stray = np.array([point.purpose == "stray" for point in points])
        self.run = self._runs()
        self.slack = self._slack()
        self.along_step = self._steps(axes.along) * (axes.along == "flow")  # a pressure is set
        self.in_use = {channel: self._in_use(channel) for channel in (axes.main, "power")}
        self.samples = {channel: self._sample(channel) for channel in self.in_use}

    def table(self, row: int) -> Table:
        return self.test.tables[self.points[row].table]

    def roles(self, row: int) -> list[str]:
        """Those read in a row, but for what only sorts it into a curve, or is only monitored."""
        table, own = self.table(row), self.points[row].row
        return [
            role
            for role in table.columns
            if role not in _NO_GAUGES and table.reading(role, own) is not None
        ]

    def readings(self, role: str, rows: Indices) -> Array:
        return np.array(
            [self.table(row).reading(role, self.points[row].row) for row in rows], dtype=float
        )

    def _measured(self) -> tuple[Quantities, Quantities]:
        tested = {name: np.empty(len(self.points)) for name in SPEED_EXPONENTS}
        factors = {name: np.empty(len(self.points)) for name in SPEED_EXPONENTS}
        for number in np.unique(self.table_numbers):
            measured, own = measure(self.test.tables[number]), self.table_numbers == number
            with np.errstate(all="ignore"):
                for name, factor in self.axes.factors(measured).items():
                    tested[name][own] = getattr(measured, name)[self.table_rows[own]]
                    factors[name][own] = factor[self.table_rows[own]]
        return tested, factors

    def _runs(self) -> Indices:
        """The slowest first. A stray speed may be mistyped, so it goes with the rows around it."""
        placed = np.flatnonzero(
            ~self.is_stray & np.isfinite(self.along) & (self.factors["flow"] > 0)
        )
        if not len(placed):
            return np.zeros(len(self.points), dtype=np.intp)
        settings = [self.points[row].setting for row in placed]
        numbers = {setting: number for number, setting in enumerate(by_speed(settings))}
        nearest = np.interp(np.arange(len(self.points)), placed, np.arange(len(placed))).round()
        return np.array([numbers[settings[int(index)]] for index in nearest])

    def _slack(self) -> Quantities:
        """How far a row may truly lie from each curve, where it is not of that curve's making."""
        main = power = _OTHER_SPEED * self.is_stray
        if self.axes.along == "flow" and is_viscous(self.points[0].setting.liquid.given_viscosity):
            # With little flow to cool it, an oil warms in the pump and thins, and the power drops.
            is_churning = self.along < _CHURNING * near_top(np.nan_to_num(self.along), 0.9)
            power = np.where(is_churning, _WARMED, power)
        return {self.axes.main: main, "power": power}

    def _in_use(self, channel: str) -> Mask:
        part = "power" if channel == "power" else "head"
        used = np.array([point.counts_for(part) and not point.repeated for point in self.points])
        used &= (self.slack[channel] == 0) & np.isfinite(self.along + self.carried[channel])
        for run in np.unique(self.run):
            if distinct_flows(self.along[used & (self.run == run)]) < FEWEST_FLOWS:
                used[self.run == run] = False
        return used

    def _steps(self, quantity: str) -> Array:
        with np.errstate(invalid="ignore"):
            return np.asarray(values(self.points, STEPS[quantity]) * self.factors[quantity])

    def _sample(self, channel: str) -> Sample:
        used, slowing = self.in_use[channel], self.factors["flow"]
        if not used.any():
            return Sample(self.along, self.carried[channel], self.run, slowing)
        step = float(np.median(self._steps(channel)[used]))
        gain = np.abs(np.nan_to_num(slowing, posinf=1.0)) / slowing[used].min()
        return Sample(self.along, self.carried[channel], self.run, gain, step)


@dataclass(frozen=True)
class Without:
    """One channel's curve through the other points."""

    model: Regression
    sample: Sample
    log_evidence: float  # for the rows left out, as they are written, given the others

    @cached_property
    def fit(self) -> Fit:
        return self.model.fit()

    @property
    def size(self) -> float:
        return self.model.basis.size


class Curves:
    """Those of a plot, through the points that no explanation has yet taken out."""

    def __init__(self, plot: Plot, taken_out: Iterable[tuple[Sequence[int], Exclusion]] = ()):
        self.plot = plot
        in_use = {channel: used.copy() for channel, used in plot.in_use.items()}
        for rows, part in taken_out:
            for channel, used in in_use.items():
                if part in (channel, "all"):
                    used[list(rows)] = False
        self.in_use = {
            name: used for name, used in in_use.items() if spans_a_curve(plot.along[used])
        }
        self.exist = plot.axes.main in self.in_use
        self._whole: dict[str, Without] = {}
        self._without: dict[tuple[str, tuple[int, ...]], Without | None] = {}

    def whole(self, channel: str) -> Without:
        if channel not in self._whole:
            sample = self.plot.samples[channel][self.in_use[channel]]
            model = Regression(sample, _basis(sample), priors=_PRIORS[channel])
            self._whole[channel] = Without(model, sample, np.nan)
        return self._whole[channel]

    def without(self, channel: str, rows: Sequence[int]) -> Without | None:
        """None where the others make no curve. Rows that were never in it have no evidence."""
        if (key := (channel, tuple(rows))) not in self._without:
            self._without[key] = self._refitted(channel, list(rows))
        return self._without[key]

    def _refitted(self, channel: str, rows: list[int]) -> Without | None:
        whole, rest = self.whole(channel), self.in_use[channel].copy()
        if not rest[rows].any():
            return whole
        rest[rows] = False
        if not spans_a_curve(self.plot.along[rest]):
            return None
        sample = self.plot.samples[channel][rest]
        model = Regression(sample, whole.model.basis, priors=_PRIORS[channel])
        return Without(model, sample, whole.model.log_evidence - model.log_evidence)

    @cached_property
    def is_axial(self) -> bool:
        """Such a pump's power falls with the flow, and may dip with its head in a saddle."""
        if "power" not in self.in_use:
            return False
        power = self.whole("power").sample
        return correlation(power.flow, power.value) <= -CLEAR_TREND

    def size(self, channel: str) -> float:
        return self.whole(channel).size

    def least_miss(self, channel: str, rows: Indices, curve: Array) -> Array:
        """A point that is off by less is left alone, however exact the others are."""
        plot, basis = self.plot, self.whole(channel).model.basis
        share = plot.smallest * max(_ENOUGH_OTHERS / (self.in_use[channel].sum() - 1), 1)
        slope = basis.outline.deriv()(basis.scaled(plot.along[rows])) / basis.half_range
        rounding = np.abs(slope) * basis.size * plot.along_step[rows]
        rounding += _GAUGE_STEPS * plot.samples[channel].step
        slack = plot.slack[channel][rows] * basis.size
        return np.maximum(share * np.maximum(np.abs(curve), basis.size / 2), rounding + slack)


def _basis(sample: Sample) -> Basis:
    is_near = np.ones(len(sample.flow), dtype=bool)
    for sizes in (np.abs(sample.flow), np.abs(sample.value)):
        is_near &= sizes <= _FAR_BEYOND * np.sort(sizes)[-2]
    keeps_runs = set(sample.run[is_near].tolist()) == set(sample.run.tolist())
    return Basis(sample[is_near] if keeps_runs and spans_a_curve(sample.flow[is_near]) else sample)
