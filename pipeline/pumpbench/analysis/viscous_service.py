"""The curves on the liquid of `rated_viscosity` [HI967], and what a viscous test hides."""

from collections.abc import Iterator

from pumpbench.analysis.features import best_efficiency
from pumpbench.analysis.model import curve_of
from pumpbench.grouping.curves import is_same_viscosity, service_viscosity
from pumpbench.hydraulics import viscous
from pumpbench.hydraulics.similarity import metric_specific_speed
from pumpbench.hydraulics.viscous import Correction
from pumpbench.records.curves import Curve
from pumpbench.records.findings import Finding, ask, example, flag
from pumpbench.records.results import Analysis, BestEfficiency, Viscous
from pumpbench.records.setting import is_viscous
from pumpbench.schema.record import tidy
from pumpbench.wording.phrases import Phrase, phrase

_SAME_SPEED = 0.05  # a motor's slip changes the Reynolds number too little to matter


def wanted_viscosity(analysis: Analysis) -> float | None:
    """That of the service, unless the test was run on it."""
    liquid = analysis.test.rated.liquid
    wanted, tested = service_viscosity(analysis.test.facts, liquid), liquid.given_viscosity
    return None if wanted and tested and is_same_viscosity(wanted, tested) else wanted


def with_service(analysis: Analysis) -> Analysis:
    analysis = analysis.with_findings(_of_viscous_test(analysis))
    viscosity, rated = wanted_viscosity(analysis), analysis.rated
    if not viscosity or not rated:
        return analysis
    best, speed = analysis.results.best_efficiency, rated.setting.speed_rpm
    if not (best and speed) or is_viscous(rated.setting.liquid.given_viscosity):
        reason = phrase("viscous.not-water" if best and speed else "viscous.no-best")
        return analysis.with_findings([flag("viscous", reason=reason, viscosity_m2_s=viscosity)])
    correction = Correction.at(best.flow_m3_s, best.head_m / analysis.test.stages, speed, viscosity)
    if obstacle := _obstacle(analysis, correction, viscosity):
        return analysis.with_findings([flag("viscous", reason=obstacle, viscosity_m2_s=viscosity)])
    factors = {name: tidy(factor) for name, factor in vars(correction).items()}
    result = Viscous(viscosity_m2_s=tidy(viscosity), **factors)
    service = in_service(rated.sound, result, best)
    result = result.replace(best_efficiency=best_efficiency(service))
    analysis = analysis.with_results(viscous=result).replace(service=service)
    return analysis.with_findings(_doubts(analysis, best))


def in_service(water: Curve, result: Viscous, best: BestEfficiency) -> Curve:
    """Q·C_Q, H·C_H and η·C_η, and so N·C_Q·C_H/C_η [HI967]."""
    correction = Correction(result.b, result.flow_factor, result.efficiency_factor)
    flow = water.column("flow_m3_s")
    head = correction.head_factor(flow / best.flow_m3_s)
    bands = (
        water.banded("head_m") * head,
        water.banded("shaft_power_w") * (head * result.flow_factor / result.efficiency_factor),
        water.banded("efficiency") * result.efficiency_factor,
    )
    oil = water.setting.liquid.replace(viscosity_m2_s=result.viscosity_m2_s, viscosity_from="fact")
    return curve_of("service", water.setting.replace(liquid=oil), flow * result.flow_factor, *bands)


def _obstacle(analysis: Analysis, correction: Correction, viscosity: float) -> Phrase | None:
    type_number = metric_specific_speed(analysis.results.specific_speed_ns or 0)
    if viscosity > viscous.THICKEST:
        return phrase("viscous.too-thick", most_m2_s=viscous.THICKEST)
    if correction.b >= viscous.LARGEST_B:
        return phrase("viscous.large-b", b=round(correction.b, 1), most=viscous.LARGEST_B)
    if correction.b > 1 and type_number > viscous.FASTEST_TYPE:
        return phrase("viscous.not-radial", nq=round(type_number), most=viscous.FASTEST_TYPE)
    return None


def _doubts(analysis: Analysis, best: BestEfficiency) -> Iterator[Finding]:
    test = analysis.test
    if not test.facts.rated_density:
        answer = example(rated_density="900 kg/m3")
        yield flag("viscous.density", asking=ask("ask.add-like", test.tables[0].facts_file, answer))
    if not best.bracketed or test.power_basis == "electrical":
        yield flag("viscous.unsure-best")
    spans = (viscous.FLOWS, best.flow_m3_s), (viscous.HEADS, best.head_m / test.stages)
    if not all(low <= value <= high for (low, high), value in spans):
        yield flag("viscous.beyond-data")


def _of_viscous_test(analysis: Analysis) -> Iterator[Finding]:
    rated, reference = analysis.test.rated, analysis.reference
    viscosity = rated.liquid.given_viscosity
    if not (reference and is_viscous(viscosity)):
        return
    if abs(reference.conversion_to(rated).speed_ratio - 1) > _SAME_SPEED:
        tested = reference.speed
        yield flag("viscous-speed", viscosity_m2_s=viscosity, tested=tested, rated=rated.speed)
    else:
        yield flag("viscous-speed.others", viscosity_m2_s=viscosity)
