"""Everything that the fit stage concludes about one test."""

from collections.abc import Iterator, Mapping

import numpy as np

from pumpbench.analysis import features
from pumpbench.analysis.acceptance import judge
from pumpbench.analysis.affinity import check_affinity
from pumpbench.analysis.cavitation import analyse_cavitation
from pumpbench.analysis.characteristic import characteristic_of
from pumpbench.analysis.equations import equations
from pumpbench.analysis.fitting import fit_pump
from pumpbench.analysis.in_system import pump_in_system
from pumpbench.analysis.model import PumpModel
from pumpbench.hydraulics.similarity import specific_speed
from pumpbench.records.base import Finding, Refusal, condense, known, note, warning
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import Affinity, Analysis, Curve, Grade, Results, refused
from pumpbench.records.settings import FitSettings

_FEW_POINTS = 5
_POOR_FIT_PERCENT = 5.0
_WIDE_SPEED_RANGE = 1.15
_FAR_FROM_TESTED = 2.0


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
    cavitation, cavitation_findings = analyse_cavitation(test)
    acceptance, acceptance_findings = judge(
        test, curves[0] if curves else None, cavitation or [], grades
    )
    findings = condense(
        [
            *test.findings,
            *_curve_findings(test, results, curves),
            *_affinity_findings(results.affinity),
            *cavitation_findings,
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


def _curve_findings(test: PumpTest, results: Results, curves: list[Curve]) -> Iterator[Finding]:
    points = [
        point for point in test.points if point.purpose == "curve" and point.counts_for("head")
    ]
    if not curves:
        if any(point.purpose == "curve" for point in test.points):
            yield warning(
                "too-few-points",
                "A curve needs sound points at three different flows at least, so none is "
                "fitted. Take more points.",
                test.tables[0].source,
            )
        return
    fitted = {curve.speed_rpm for curve in curves[1:]}
    for speed in dict.fromkeys(point.nominal_speed_rpm for point in points):
        own = [point for point in points if point.nominal_speed_rpm == speed]
        at = f" at {speed:g} rpm" if speed else ""
        if speed not in fitted:
            yield warning(
                "too-few-points",
                f"Too few sound points are left{at} for a curve. Take more.",
                own[0].source,
            )
        elif len(own) < _FEW_POINTS:
            yield warning(
                "few-points",
                f"The curve{at} rests on only {len(own)} points, so a slip in one could pass "
                "unseen. Take more.",
                own[0].source,
            )
        if speed and (tested := values(own, "speed_rpm")).max() > _WIDE_SPEED_RANGE * tested.min():
            yield warning(
                "mixed-speeds",
                f"The points run from {tested.min():g} to {tested.max():g} rpm, with too few at "
                "any one speed for a curve. They are fitted as one, which "
                "assumes the affinity laws.",
                own[0].source,
            )
    if any(point.counts_for("power") for point in points) and not results.best_efficiency:
        yield warning(
            "no-power",
            "Too few points have a sound power for power and efficiency curves. Take more.",
        )
    if results.best_efficiency and not results.best_efficiency.bracketed:
        yield note(
            "best-not-bracketed",
            "The best efficiency point is not bracketed: efficiency is highest at the end of the "
            "measured range, so the true peak may lie beyond it. "
            "Test further if the bench allows.",
        )
    if results.unstable_ranges_m3_s:
        stretches = " and ".join(
            f"from {low * 3600:.3g} to {high * 3600:.4g} m³/h"
            for low, high in ((round(low, 7), high) for low, high in results.unstable_ranges_m3_s)
        )
        yield note(
            "rising-curve",
            f"Head rises with flow {stretches} at rated speed. Running there risks surge.",
        )
    errors = [
        each.mean_relative_error_percent or 0
        for each in results.equations
        if each.quantity != "efficiency"
    ]
    if max(errors) > _POOR_FIT_PERCENT:
        yield warning(
            "poor-fit",
            f"The points scatter by {max(errors):.0f} % about a curve. "
            "Are several pumps or speeds mixed, or were the readings unsteady?",
        )
    reference = results.affinity.reference_speed_rpm
    if (
        reference
        and test.rated_speed_rpm
        and abs(np.log(test.rated_speed_rpm / reference)) > np.log(_FAR_FROM_TESTED) + 0.05
    ):
        yield warning(
            "far-from-rated",
            f"The rated speed, {test.rated_speed_rpm:g} rpm, is far from the nearest tested, "
            f"{reference:g} rpm. Check both, since the rated curve rests wholly "
            "on the affinity laws.",
        )


def _affinity_findings(affinity: Affinity) -> Iterator[Finding]:
    if affinity.verdict == "deviates":
        details = "; ".join(
            f"at {each.speed_rpm:g} rpm head by {each.head_deviation_percent or 0:+.1f} %"
            + (
                f" and power by {each.power_deviation_percent:+.1f} %"
                if each.power_deviation_percent is not None
                else ""
            )
            for each in affinity.speeds
            if each.verdict == "deviates"
        ).replace("-", "−")
        yield warning(
            "affinity",
            f"Compared with {affinity.reference_speed_rpm:g} rpm at equal Q/n, the speeds depart "
            f"from the affinity laws: {details}. Static head cannot cause this. Look for "
            "cavitation or air, friction in seals and bearings, a gauge's zero, or a wrong speed.",
        )
    elif affinity.verdict == "undecided":
        yield note(
            "affinity",
            "The data cannot tell whether the affinity laws hold within the tolerance. "
            "More points over the same range of Q/n would settle it.",
        )
