"""The minimum efficiency index of water pumps [EU547]."""

import math
from collections.abc import Iterator

import numpy as np

from pumpbench.hydraulics.constants import GRAVITY
from pumpbench.hydraulics.similarity import metric_specific_speed
from pumpbench.records.findings import flag
from pumpbench.records.results import Analysis, IndexPoint
from pumpbench.records.setting import is_viscous
from pumpbench.records.standards import IndexScope, IndexWater, Standards
from pumpbench.reduction.liquid import typical_liquid
from pumpbench.schema.record import tidy
from pumpbench.wording.phrases import Phrase, phrase

# Shares of the best flow, and of the efficiency that is needed at each.
_FLOWS, _SHARES = np.array([0.75, 1.0, 1.1]), np.array([0.947, 1.0, 0.985])
_SPEED_WITHIN = 0.25  # of a nominal speed: wide enough for a motor on 60 Hz
_ON_THE_EDGE = 0.005  # of a limit of the scope: a fitted best point is known no better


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
    scopes = {name.upper(): scope for name, scope in standards.index_scope.items()}
    scope = scopes.get(kind.upper(), IndexScope())
    if results.eyes > 1 or results.stages > (scope.most_stages or math.inf):
        return unable(phrase("mei.other-pump", name=kind))
    rated, best, speed = analysis.rated, results.best_efficiency, results.rated_speed_rpm
    if not (rated and best and best.bracketed and speed and results.specific_speed_ns):
        return unable(phrase("mei.no-best"))
    if results.power_basis == "electrical" or is_viscous(results.viscosity_m2_s):
        return unable(phrase("mei.not-on-water"))
    nominal = min(by_speed, key=lambda listed: abs(listed - speed))
    if abs(speed / nominal - 1) > _SPEED_WITHIN:
        return unable(phrase("mei.speed", speed_rpm=speed, known_rpm=by_speed))
    if reasons := list(_beyond(analysis, scope, standards.index_water, nominal)):
        return analysis.with_findings([flag("mei.out-of-scope", reasons=reasons)])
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
    findings = []
    if results.stages > scope.tested_stages > 1:
        findings.append(flag("mei.more-stages", stages=results.stages, least=scope.tested_stages))
    if index < standards.least_index:
        findings.append(flag("mei", least=standards.least_index))
    # Rounded down, so that a near miss does not print as a pass.
    results = results.replace(mei=math.floor(1000 * index + 1e-6) / 1000, mei_points=points)
    return analysis.replace(results=results).with_findings(findings)


def _beyond(
    analysis: Analysis, scope: IndexScope, water: IndexWater, nominal_rpm: int
) -> Iterator[Phrase]:
    """Each way in which the pump, or its test, is not one that the regulation means [EU547]."""
    results, best, rated = analysis.results, analysis.results.best_efficiency, analysis.rated
    assert best
    assert rated
    liquid = typical_liquid(analysis.test.as_member(analysis.test.rated).points)
    type_number = round(metric_specific_speed(results.specific_speed_ns or 0), 1)
    rise = max(rated.head_m) * liquid.density_kg_m3 * GRAVITY

    def in_si(limit: float | None, unit: float) -> float | None:
        return limit and limit * unit

    # By the name of each number, which gives it its unit: as found, the least and the most.
    spans = {
        "stages": (results.stages, scope.tested_stages, None),
        "type_number": (type_number, *(scope.type_number or (None, None))),
        "flow_m3_s": (
            best.flow_m3_s,
            in_si(scope.least_m3_h, 1 / 3600),
            in_si(scope.most_m3_h, 1 / 3600),
        ),
        "head_m": (best.head_m, None, scope.most_head_m.get(nominal_rpm)),
        "power_w": (best.shaft_power_w, None, in_si(scope.most_kw, 1e3)),
        "pressure_pa": (rise, None, in_si(scope.most_bar, 1e5)),
        "temperature_c": (liquid.temperature_c, None, water.most_degc),
        "viscosity_m2_s": (liquid.given_viscosity, None, in_si(water.most_cst, 1e-6)),
        "density_kg_m3": (liquid.density_kg_m3, None, water.most_kg_m3),
    }
    for name, (found, least, most) in spans.items():
        for key, limit, sign in (("at-least", least, -1), ("at-most", most, 1)):
            if found is not None and limit and sign * (found / limit - 1) > _ON_THE_EDGE:
                allowed = phrase(key, amount=phrase("amount", **{name: limit}))
                what, amount = phrase(f"scope.{name}"), phrase("amount", **{name: found})
                yield phrase("mei.beyond", what=what, amount=amount, allowed=allowed)
