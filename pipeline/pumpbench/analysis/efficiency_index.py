"""The minimum efficiency index of water pumps [EU547]."""

import math

import numpy as np

from pumpbench.hydraulics.similarity import metric_specific_speed
from pumpbench.records.findings import flag
from pumpbench.records.results import Analysis, IndexPoint
from pumpbench.records.setting import is_viscous
from pumpbench.records.standards import Standards
from pumpbench.schema.record import tidy
from pumpbench.wording.phrases import Phrase, phrase

# Shares of the best flow, and of the efficiency that is needed at each.
_FLOWS, _SHARES = np.array([0.75, 1.0, 1.1]), np.array([0.947, 1.0, 0.985])
_SPEED_WITHIN = 0.25  # of a nominal speed: wide enough for a motor on 60 Hz
# What the regulation covers of end-suction pumps: n·√Q/H^0.75, the least m³/s and the most W.
_TYPE_NUMBERS, _LEAST_FLOW, _MOST_POWER = (6, 80), 6 / 3600, 150e3


def attainable(type_number: float, flow: float) -> float:
    """η_min + C = 88.59x + 13.46y − 11.48x² − 0.85y² − 0.38xy, in per cent [EU547].

    It takes n·√Q/H^0.75 in rpm, m³/s and m a stage, and the flow in m³/s.

    >>> round(attainable(2900 * (100 / 3600) ** 0.5 / 50**0.75, 100 / 3600) - 130.27, 2)
    74.62
    """
    x, y = math.log(type_number), math.log(3600 * flow)
    return 88.59 * x + 13.46 * y - 11.48 * x**2 - 0.85 * y**2 - 0.38 * x * y


def with_efficiency_index(analysis: Analysis, standards: Standards) -> Analysis:
    kind, results = analysis.test.facts.pump_type, analysis.results
    if not kind:
        return analysis

    def unable(reason: Phrase) -> Analysis:
        return analysis.with_findings([flag("mei.unable", reason=reason)])

    by_type = {name.upper(): rows for name, rows in standards.index_constants.items()}
    if not (by_speed := by_type.get(kind.upper())):
        return unable(phrase("mei.unknown-type", name=kind, known=standards.index_constants))
    is_end_suction = kind.upper().startswith("ES")
    if results.eyes > 1 or (is_end_suction and results.stages > 1):
        return unable(phrase("mei.other-pump", name=kind))
    rated, best, speed = analysis.rated, results.best_efficiency, results.rated_speed_rpm
    if not (rated and best and best.bracketed and speed and results.specific_speed_ns):
        return unable(phrase("mei.no-best"))
    if results.power_basis == "electrical" or is_viscous(results.viscosity_m2_s):
        return unable(phrase("mei.not-on-water"))
    nominal = min(by_speed, key=lambda listed: abs(listed - speed))
    if abs(speed / nominal - 1) > _SPEED_WITHIN:
        return unable(phrase("mei.speed", speed_rpm=speed, known_rpm=by_speed))
    flow = best.flow_m3_s * _FLOWS
    measured = np.interp(flow, rated.flow_m3_s, rated.column("efficiency"), np.nan, np.nan)
    if np.isnan(measured).any():
        return unable(phrase("mei.range", low_m3_s=flow[0], high_m3_s=flow[-1]))

    type_number, constants = metric_specific_speed(results.specific_speed_ns), by_speed[nominal]
    ceiling = attainable(type_number, best.flow_m3_s)
    constant = float(np.max(ceiling - 100 * measured / _SHARES))
    index = float(np.interp(-constant, np.negative(constants), standards.indices, left=0))
    legal = np.interp(standards.least_index, standards.indices, constants)
    needed = _SHARES * (ceiling - legal) / 100
    points = [
        IndexPoint(flow_m3_s=tidy(at), efficiency=tidy(found), needed_efficiency=tidy(least))
        for at, found, least in zip(flow, measured, needed, strict=True)
    ]
    is_covered = not is_end_suction or (
        _TYPE_NUMBERS[0] <= type_number <= _TYPE_NUMBERS[1]
        and best.flow_m3_s >= _LEAST_FLOW
        and (best.shaft_power_w or 0) <= _MOST_POWER
    )
    findings = [] if is_covered else [flag("mei.not-covered")]
    if is_covered and index < standards.least_index:
        findings.append(flag("mei", least=standards.least_index))
    # Rounded down, so that a near miss does not print as a pass.
    results = results.replace(mei=math.floor(1000 * index + 1e-6) / 1000, mei_points=points)
    return analysis.replace(results=results).with_findings(findings)
