"""Everything that the fit stage concludes about one test."""

from collections.abc import Mapping

from pumpbench.analysis import features
from pumpbench.analysis.acceptance import judge
from pumpbench.analysis.affinity import check_affinity
from pumpbench.analysis.cavitation import analyse_cavitation
from pumpbench.analysis.characteristic import characteristic_of
from pumpbench.analysis.equations import equations
from pumpbench.analysis.fitting import fit_pump
from pumpbench.analysis.in_system import pump_in_system
from pumpbench.analysis.model import PumpModel
from pumpbench.analysis.remarks import remarks_on
from pumpbench.hydraulics.similarity import specific_speed
from pumpbench.records.base import Refusal, condense, known
from pumpbench.records.points import Point, PumpTest
from pumpbench.records.results import Analysis, Curve, Grade, Results, refused
from pumpbench.records.settings import FitSettings


def analyse(test: PumpTest, settings: FitSettings, grades: Mapping[str, Grade]) -> Analysis:
    if not test.refused and not any(point.counts_for("head") for point in test.points):
        cause = Refusal(
            "no-points",
            "No point is left whose head can be used. See the other findings.",
            test.tables[0].source,
        )
        test = test.with_findings([cause.finding])
    if test.refused:
        return refused(test)
    test, model = fit_pump(test, settings.smallest_outlier_percent / 100)
    curves = model.curves() if model else []
    results = Results(
        test=test.id,
        rated_speed_rpm=test.rated_speed_rpm,
        speeds_rpm=_speeds(test),
        uncertainty_budget=_budget(test.points),
        rated_density_kg_m3=test.rated_density_kg_m3,
        impeller_diameter_m=test.facts.impeller_diameter,
        stages=test.stages,
        power_basis=test.power_basis,
        files=test.files,
    )
    if model:
        results = _with_curves(results, test, model, curves, settings)
    pump = characteristic_of(results, curves) if curves else None
    test, system = pump_in_system(test, pump, results.speeds_rpm)
    test, cavitation = analyse_cavitation(test)
    acceptance, acceptance_findings = judge(
        test, curves[0] if curves else None, cavitation or [], grades
    )
    findings = condense(
        [
            *test.findings,
            *remarks_on(test, results, curves),
            *acceptance_findings,
        ]
    )
    results = results.replace(
        status="warnings" if any(finding.severity == "warning" for finding in findings) else "ok",
        findings=findings,
        system=system,
        cavitation=cavitation,
        acceptance=acceptance,
    )
    return Analysis(test=test.replace(findings=[]), results=results, curves=curves)


def _speeds(test: PumpTest) -> list[float]:
    used = [point for point in test.points if point.excluded != "all"]
    performance = [point for point in used if point.purpose != "cavitation"]
    return sorted(
        {point.nominal_speed_rpm for point in performance or used if point.nominal_speed_rpm}
    )


def _with_curves(
    results: Results, test: PumpTest, model: PumpModel, curves: list[Curve], settings: FitSettings
) -> Results:
    rated = curves[0]
    fitted = [point for point in test.points if point.purpose == "curve"]
    results = results.replace(
        unstable_ranges_m3_s=features.rising_stretches(rated),
        affinity=check_affinity(model, settings, judge_power=test.power_basis == "shaft"),
        equations=[
            equation
            for curve, run in zip(curves, [model.reference, *model.runs], strict=True)
            for equation in equations(
                curve,
                [point for point in fitted if point.nominal_speed_rpm == run.speed_rpm],
                rated,
            )
        ],
    )
    if not (best := features.best_efficiency(rated)):
        return results
    speed = rated.speed_rpm and specific_speed(
        rated.speed_rpm, best.flow_m3_s, best.head_m / test.stages
    )
    return results.replace(
        best_efficiency=best,
        working_range_m3_s=features.working_range(
            rated, best, settings.working_range_percent / 100
        ),
        specific_speed_ns=known(speed),
        steepness_percent=known(features.steepness(rated, best)),
    )


def _budget(points: list[Point]) -> dict[str, dict[str, float]] | None:
    """Each instrument's share of each quantity's variance, averaged over the points in use."""
    budget: dict[str, dict[str, float]] = {}
    for point in (point for point in points if not point.excluded and point.flow_m3_s > 0):
        for quantity, parts in point.budget.items():
            if total := sum(part**2 for part in parts.values()):
                shares = budget.setdefault(quantity, {})
                for name, part in parts.items():
                    shares[name] = shares.get(name, 0.0) + part**2 / total
    return {
        quantity: {
            name: round(shares[name] / sum(shares.values()), 4)
            for name in sorted(shares, key=lambda name: -shares[name])
        }
        for quantity, shares in budget.items()
    } or None
