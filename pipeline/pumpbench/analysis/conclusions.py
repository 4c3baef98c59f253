"""Everything that one test shows about its pump."""

import math
from collections.abc import Callable

from pumpbench.analysis import features
from pumpbench.analysis.affinity import agreeing, check_affinity
from pumpbench.analysis.cavitation import analyse_cavitation
from pumpbench.analysis.contract.verdict import with_acceptance
from pumpbench.analysis.efficiency_index import with_efficiency_index
from pumpbench.analysis.equations import equations
from pumpbench.analysis.family import fit_family, with_family
from pumpbench.analysis.friction_torque import friction_along_sweep, with_friction
from pumpbench.analysis.model import PumpModel
from pumpbench.analysis.remarks import of_run_out, remarks_on
from pumpbench.analysis.sweep import analyse_sweep
from pumpbench.analysis.universal import universal_map
from pumpbench.analysis.viscous_service import with_service
from pumpbench.hydraulics.similarity import power_coefficient, specific_speed, us_specific_speed
from pumpbench.hydraulics.sizing import duty_mass_criterion, mass_scale
from pumpbench.records.curves import Curve
from pumpbench.records.points import U95, Point, PumpTest
from pumpbench.records.results import Affinity, Analysis, BestEfficiency, MassCriteria, Results
from pumpbench.records.standards import Standards
from pumpbench.schema.params import FitSettings
from pumpbench.schema.record import known, tidy


def analyse(
    test: PumpTest,
    settings: FitSettings,
    standards: Standards,
    finished: Callable[[Curve], Curve] = lambda curve: curve,
) -> Analysis:
    """`finished` adds to each curve what its machine needs, before anything is read off it."""
    test, model, members = fit_family(test)
    test, system = analyse_sweep(test)
    test, cavitation = analyse_cavitation(test)
    analysis = bare_analysis(test).with_results(system=system, cavitation=cavitation)
    analysis = analysis.replace(members=list(map(finished, members)))
    if model:
        analysis = _with_curves(analysis, model, settings, finished)
        analysis = analysis.with_findings(of_run_out(analysis, settings.working_share))
        analysis = with_family(analysis, settings.working_share, standards)
    elif system:
        friction = with_friction(Affinity(), friction_along_sweep(test, system))
        analysis = analysis.with_results(affinity=friction)
    analysis = with_service(analysis.with_findings(remarks_on(analysis)))
    return with_acceptance(with_efficiency_index(analysis, standards), standards)


def bare_analysis(test: PumpTest) -> Analysis:
    """What can be said with no curve fitted."""
    results = Results(
        test=test.id,
        machine=test.facts.traits.name,
        uncertainty_budget=_budget(test.points),
        stages=test.stages,
        eyes=test.eyes,
        power_basis=test.power_basis,
        design_family=test.facts.pump.family,
        files=test.files,
        proposed_facts=test.proposed_facts,
    )
    if rated := test.rated_setting:
        results = results.replace(
            rated_speed_rpm=rated.speed_rpm,
            speeds_rpm=_speeds(test),
            rated_density_kg_m3=rated.liquid.density_kg_m3,
            impeller_diameter_m=rated.impeller_diameter_m,
            viscosity_m2_s=rated.liquid.given_viscosity,
        )
    return Analysis(test=test.replace(findings=[]), results=results).with_findings(test.findings)


def _speeds(test: PumpTest) -> list[float]:
    used = [point for point in test.as_member(test.rated).points if point.excluded != "all"]
    performance = [point for point in used if point.purpose != "cavitation"]
    return sorted({speed for point in performance or used if (speed := point.setting.speed_rpm)})


def _with_curves(
    analysis: Analysis, model: PumpModel, settings: FitSettings, finished: Callable[[Curve], Curve]
) -> Analysis:
    test = analysis.test.as_member(analysis.test.rated)
    affinity = check_affinity(model, test, settings)
    whole = finished(model.rated_curve(test.points, agreeing(affinity, model)))
    tested = list(map(finished, model.tested_curves(test.points)))
    rated = whole.sound
    polynomials = list(equations(rated, test.points_at(model.reference)))
    for curve in tested:
        polynomials += equations(curve.sound, test.points_at(curve.setting))
    results = analysis.results.replace(
        unstable_ranges_m3_s=features.rising_stretches(rated),
        affinity=affinity,
        run_out_from_m3_s=whole.run_out_m3_s,
        equations=polynomials,
    )
    if best := features.best_efficiency(rated):
        interval = model.best_flow_interval(rated.column("flow_m3_s"), best.flow_m3_s)
        results = results.replace(
            best_efficiency=best.replace(flow_interval_m3_s=interval if best.bracketed else None),
            working_range_m3_s=features.working_range(rated, best, settings.working_share),
            steepness_percent=known(features.steepness(rated, best)),
            mass_criteria=_mass_criteria(test, best),
        )
        if (speed := rated.setting.speed_rpm) and not test.subject:
            at_best = speed, best.flow_m3_s / test.eyes, best.head_m / test.stages
            results = results.replace(
                specific_speed_ns=known(specific_speed(*at_best)),
                specific_speed_us=known(us_specific_speed(*at_best)),
            )
    universal = universal_map([curve.sound for curve in tested], rated, settings.working_share)
    return analysis.replace(
        results=results, rated=whole, tested=tested, reference=model.reference, universal=universal
    )


def _mass_criteria(test: PumpTest, best: BestEfficiency) -> MassCriteria | None:
    """K₁ = mg/(ρn²D⁴) and K₂ = mg/(ρQ√(gH)), for one stage at the best point [Elizarov]."""
    if not test.facts.mass or best.head_m <= 0 or not best.shaft_power_w:
        return None
    rated, mass = test.rated, test.facts.mass / test.stages
    speed, diameter = rated.speed_rpm or math.nan, rated.impeller_diameter_m or math.nan
    density, power = rated.liquid.density_kg_m3, best.shaft_power_w / test.stages
    return MassCriteria(
        mass_kg=test.facts.mass,
        k1=known(mass / mass_scale(speed, diameter, density)),
        k2=tidy(duty_mass_criterion(mass, best.flow_m3_s, best.head_m / test.stages, density)),
        power_coefficient=known(power_coefficient(power, speed, diameter, density)),
    )


def _budget(points: list[Point]) -> dict[str, dict[str, float]] | None:
    """Each instrument's share of each quantity's variance [GUM], over the points in use."""
    budget: dict[str, dict[str, float]] = {}
    for point in points:
        if point.excluded or not point.flow_m3_s > 0:
            continue
        for quantity, parts in point.budget.items():
            if quantity in U95 and (variance := sum(part**2 for part in parts.values())):
                shares = budget.setdefault(quantity, {})
                for name, part in parts.items():
                    shares[name] = shares.get(name, 0.0) + part**2 / variance
    for quantity, shares in budget.items():
        total, names = sum(shares.values()), sorted(shares, key=shares.__getitem__, reverse=True)
        budget[quantity] = {name: round(shares[name] / total, 4) for name in names}
    return budget or None
