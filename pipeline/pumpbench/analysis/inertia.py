"""The rotor's inertia, from a log of its speed as it coasts against a shut valve."""

import numpy as np

from pumpbench.analysis.features import reaches_shut_off
from pumpbench.analysis.least_squares import least_squares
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


def with_inertia(analysis: Analysis) -> Analysis:
    """I = M₀τ/ω₀, with τ from the fit of n = n₀/(1 + t/τ) [textbook]."""
    if not (logs := analysis.test.coast_downs):
        return analysis
    log, findings = logs[0], [flag("coast-down.another", other.source) for other in logs[1:]]
    time, speed = np.array([log.columns["time"].values, log.columns["speed"].values], dtype=float)
    top = float(np.median(np.sort(speed)[-3:]))
    trip = int(np.flatnonzero(speed >= _FITTED[1] * top)[-1]) if top > 0 else len(speed) - 1
    running = np.flatnonzero(speed[: trip + 1] >= _FITTED[1] * top)
    is_fitted = (np.arange(len(speed)) >= trip) & (speed > _FITTED[0] * top)
    if is_fitted.sum() < _FEWEST_ROWS or not np.ptp(time[is_fitted]):
        return analysis.with_findings([flag("coast-down.short", log.source, least=_FEWEST_ROWS)])

    # With the torque going as n², 1/n is a line in time. Its errors grow as 1/n².
    start, time = float(np.median(speed[running])), time - time[trip]
    ratio = start / speed[is_fitted]
    fit = least_squares(ratio, np.vander(time[is_fitted], 2), weights=ratio**-4)
    slope, (least, most), curve = fit.params[0], fit.conf_int()[0], start / fit.fittedvalues
    if least <= 0:
        return analysis.with_findings([flag("coast-down.short", log.source, least=_FEWEST_ROWS)])
    if (misfit := float(np.std(curve - speed[is_fitted])) / start) > _POOR_FIT:
        findings.append(flag("coast-down.misfit", log.source, share=misfit))
    inertia = Inertia(inertia_kg_m2=None, interval_kg_m2=None, time_constant_s=tidy(1 / slope))
    figures = [(phrase("coasting.time"), phrase("amount", time_s=1 / slope))]
    if torque := _torque(analysis, log, running, start):
        taus = 1 / slope, 1 / most, 1 / least
        value, low, high = [tidy(rotor_inertia(tau, start, torque)) for tau in taus]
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
        line(1, phrase("coasting.fitted"), _thinned(time[is_fitted]), _thinned(curve)),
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


def _torque(analysis: Analysis, log: Table, running: Indices, speed: float) -> float | None:
    """Before the trip: as logged, as given, or from the test's own power at shut-off."""
    if column := log.columns.get("torque"):
        logged: Array = np.array(column.values, dtype=float)[running]
        if np.any(logged > 0):
            return float(np.median(logged[logged > logged[logged > 0].max() / 2]))
    if given := log.facts.constants.get("torque"):
        return given.value
    rated = analysis.rated
    if not (rated and rated.setting.speed_rpm and reaches_shut_off(rated.flow_m3_s)):
        return None
    as_tested = (analysis.reference or rated.setting).replace(speed_rpm=speed)
    power = float(rated.column("shaft_power_w", as_tested)[0])
    is_shaft = analysis.test.power_basis == "shaft"
    return power / power_from_torque(1.0, speed) if is_shaft and power > 0 else None
