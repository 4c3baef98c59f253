"""The rotor's inertia, from a log of its speed as it coasts against a shut valve."""

import math
from typing import NamedTuple

import numpy as np

from pumpbench.analysis.features import reaches_shut_off
from pumpbench.analysis.least_squares import least_squares
from pumpbench.curves.regression import COVERAGE_FACTOR
from pumpbench.hydraulics.constants import Array, Indices
from pumpbench.hydraulics.power import power_from_torque
from pumpbench.hydraulics.quadrants import rotor_inertia
from pumpbench.records.exhibits import Exhibit, Panel, dots, line
from pumpbench.records.findings import ask, example, flag
from pumpbench.records.readings import Table
from pumpbench.records.results import Analysis, Inertia
from pumpbench.schema.record import tidy
from pumpbench.wording.phrases import phrase

_FITTED = (0.4, 0.97)  # of the running speed: lower, the seals' friction takes over from the liquid
_FEWEST_ROWS = 4
_POOR_FIT = 0.02  # of the running speed
_MOST_DRAWN = 60  # more would hide the fitted line
_PLAINLY_BEFORE = 3  # standard deviations by which a row must lie under the coast, to precede it
_TORQUE_METER = 0.01  # what a good one is true to


class _Torque(NamedTuple):
    value: float
    doubt: float  # at 95 %, as a share


class _Coast:
    """I·dω/dt = −kω² − M_f [textbook], so that 1/n = c + a·t + b·∫dt/n², which is linear."""

    def __init__(self, time: Array, speed: Array) -> None:
        self.first, self.unit = time[0], speed[0]
        slowness, time = self.unit / speed, time - self.first
        squares = slowness**2
        integral = np.append(0, np.cumsum(np.diff(time) * (squares[1:] + squares[:-1]) / 2))
        design = np.column_stack([np.ones(len(time)), time, integral])
        self.fit = least_squares(slowness, design, weights=slowness**-4)  # errors grow as 1/n²
        self.speed: Array = self.unit / self.fit.fittedvalues
        self.scatter = self.unit * float(np.sqrt(self.fit.scale))

    def earlier(self, time: Array) -> Array:
        """The speed that the rotor would have had, had it been coasting already."""
        level, *rates = self.fit.params
        slowness = level + sum(rates) * (time - self.first)
        return np.asarray(self.unit / np.maximum(slowness, 1e-9))

    def time_constant(self, start: float) -> tuple[float, float]:
        """τ = −n₀/(dn/dt) as the coast begins, and its doubt at 95 % as a share."""
        rate = self.fit.t_test([0, 1, (self.unit / start) ** 2])
        (low, high), slope = rate.conf_int()[0], float(rate.effect[0])
        return self.unit / start / slope, float((high - low) / 2 / slope)


def with_inertia(analysis: Analysis) -> Analysis:
    """I = M₀τ/ω₀, from how fast the rotor slows as it is let go [textbook]."""
    if not (logs := analysis.test.coast_downs):
        return analysis
    log, findings = logs[0], [flag("coast-down.another", other.source) for other in logs[1:]]
    time, speed = np.array([log.columns["time"].values, log.columns["speed"].values], dtype=float)
    top = float(np.median(np.sort(speed)[-3:]))
    last = int(np.flatnonzero(speed >= _FITTED[1] * top)[-1]) if top > 0 else len(speed) - 1
    is_fitted = (np.arange(len(speed)) > last) & (speed > _FITTED[0] * top)
    too_short = flag("coast-down.short", log.source, least=_FEWEST_ROWS)
    if len(np.unique(time[is_fitted])) < _FEWEST_ROWS:
        return analysis.with_findings([too_short])

    coast = _Coast(time[is_fitted], speed[is_fitted])
    running = np.flatnonzero(speed[: last + 1] >= _FITTED[1] * top)
    shortfall = coast.earlier(time[running]) - speed[running]
    steady = running[shortfall > max(_PLAINLY_BEFORE * coast.scatter, _POOR_FIT * top)]
    if not len(steady):
        steady = running[:1]
        findings.append(flag("coast-down.no-start", log.source, speed_rpm=speed[steady[0]]))
    start = float(np.median(speed[steady]))
    tau, tau_doubt = coast.time_constant(start)
    if not (tau > 0 and tau_doubt < 1):
        return analysis.with_findings([too_short])
    if (misfit := float(np.std(coast.speed - speed[is_fitted])) / start) > _POOR_FIT:
        findings.append(flag("coast-down.misfit", log.source, share=misfit))
    inertia = Inertia(inertia_kg_m2=None, interval_kg_m2=None, time_constant_s=tidy(tau))
    figures = [(phrase("coasting.time"), phrase("amount", time_s=tau))]
    time = time - time[steady[-1]]
    if known := _torque(analysis, log, steady, start):
        torque, value = known.value, tidy(rotor_inertia(tau, start, known.value))
        start_doubt = COVERAGE_FACTOR * coast.scatter / start / np.sqrt(len(steady))
        doubt = math.hypot(tau_doubt, 2 * start_doubt, known.doubt)  # I goes as 1/n₀² [GUM]
        low, high = tidy(value / (1 + doubt)), tidy(value * (1 + doubt))
        inertia = inertia.replace(inertia_kg_m2=value, interval_kg_m2=(low, high))
        found = phrase("coasting.found", value_kg_m2=value, low_kg_m2=low, high_kg_m2=high)
        figures += [
            (phrase("coasting.torque"), phrase("coasting.at", torque_n_m=torque, speed_rpm=start)),
            (phrase("coasting.inertia"), found),
        ]
    else:
        question = ask("ask.add-like", log.facts_file, example(torque="50 N*m"))
        findings.append(flag("coast-down.no-torque", log.source, asking=question))
    traces = [
        dots(0, phrase("coasting.logged"), _thinned(time), _thinned(speed)),
        line(1, phrase("coasting.fitted"), _thinned(time[is_fitted]), _thinned(coast.speed)),
    ]
    exhibit = Exhibit(
        name="coast-down",
        title=phrase("coasting.title"),
        across="time_s",
        panels=[Panel(quantity="speed_rpm", traces=traces)],
        caption=phrase("coasting.caption", share=_FITTED[0]),
        figures=figures,
    )
    analysis = analysis.with_results(inertia=inertia).with_findings(findings)
    return analysis.replace(exhibits=[*analysis.exhibits, exhibit])


def _thinned(rows: Array) -> Array:
    return rows[:: 1 + len(rows) // _MOST_DRAWN]


def _torque(analysis: Analysis, log: Table, steady: Indices, speed: float) -> _Torque | None:
    """Before the trip: as logged, as given, or from the test's own power at shut-off."""
    if column := log.columns.get("torque"):
        logged: Array = np.array(column.values, dtype=float)[steady]
        if np.any(logged > 0):
            logged = logged[logged > logged[logged > 0].max() / 2]
            error = COVERAGE_FACTOR * np.std(logged) / np.mean(logged) / np.sqrt(len(logged))
            return _Torque(float(np.mean(logged)), math.hypot(error, _TORQUE_METER))
    if given := log.facts.constants.get("torque"):
        return _Torque(given.value, _TORQUE_METER)
    rated = analysis.rated
    if not (rated and rated.setting.speed_rpm and reaches_shut_off(rated.flow_m3_s)):
        return None
    as_tested = (analysis.reference or rated.setting).replace(speed_rpm=speed)
    power = float(rated.column("shaft_power_w", as_tested)[0])
    if analysis.test.power_basis != "shaft" or not power > 0:
        return None
    band = float(rated.column("shaft_power_high_w", as_tested)[0]) / power - 1
    return _Torque(power / power_from_torque(1.0, speed), math.hypot(band, _TORQUE_METER))
