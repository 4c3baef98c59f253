"""The rated curves on the liquid of `rated_viscosity`, and what a viscous test cannot show."""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.features import best_efficiency
from pumpbench.grouping.curves import is_same_viscosity, service_viscosity
from pumpbench.hydraulics import viscous
from pumpbench.hydraulics.similarity import metric_specific_speed
from pumpbench.hydraulics.viscous import Correction
from pumpbench.records.curves import BANDS, Curve
from pumpbench.records.findings import Finding, ask, example, flag
from pumpbench.records.results import Analysis, BestEfficiency, Viscous
from pumpbench.records.setting import VISCOUS
from pumpbench.schema.record import series, tidy
from pumpbench.wording.phrases import Phrase, phrase

_SAME_SPEED = 0.05  # a motor's slip changes the Reynolds number too little to matter


def wanted_viscosity(analysis: Analysis) -> float | None:
    """That of the service, unless the test was run on it."""
    test = analysis.test
    wanted, tested = (
        service_viscosity(test.facts, test.rated.liquid),
        test.rated.liquid.given_viscosity,
    )
    return None if wanted and tested and is_same_viscosity(wanted, tested) else wanted


def with_service(analysis: Analysis) -> Analysis:
    analysis = analysis.with_findings(_of_viscous_test(analysis))
    viscosity, rated, best = (
        wanted_viscosity(analysis),
        analysis.rated,
        analysis.results.best_efficiency,
    )
    if not viscosity or not rated:
        return analysis
    speed, stages = rated.setting.speed_rpm, analysis.test.stages
    if not (best and speed) or (rated.setting.liquid.given_viscosity or 0) > VISCOUS:
        reason = phrase("viscous.not-water" if best and speed else "viscous.no-best")
        return analysis.with_findings([flag("viscous", reason=reason, viscosity_m2_s=viscosity)])
    correction = Correction.at(best.flow_m3_s, best.head_m / stages, speed, viscosity)
    if obstacle := _obstacle(analysis, correction, viscosity):
        return analysis.with_findings([flag("viscous", reason=obstacle, viscosity_m2_s=viscosity)])
    result = Viscous(
        viscosity_m2_s=tidy(viscosity),
        **{name: tidy(each) for name, each in vars(correction).items()},
    )
    service = in_service(rated.sound, result, best)
    results = analysis.results.replace(
        viscous=result.replace(best_efficiency=best_efficiency(service))
    )
    return analysis.replace(results=results, service=service).with_findings(_doubts(analysis, best))


def in_service(water: Curve, result: Viscous, best: BestEfficiency) -> Curve:
    correction = Correction(result.b, result.flow_factor, result.efficiency_factor)
    head = correction.head_factor(water.column("flow_m3_s") / best.flow_m3_s)
    factors = {
        "head_m": head,
        "shaft_power_w": head * result.flow_factor / result.efficiency_factor,
        "efficiency": np.full(len(head), result.efficiency_factor),
    }
    columns = {"flow_m3_s": water.column("flow_m3_s") * result.flow_factor}
    columns |= {
        name: water.column(name) * factor
        for value, factor in factors.items()
        for name in (value, *BANDS[value])
    }
    liquid = water.setting.liquid.replace(
        viscosity_m2_s=result.viscosity_m2_s, viscosity_from="fact"
    )
    return Curve.model_validate(
        {"curve": "service", "setting": water.setting.replace(liquid=liquid)}
        | {name: series(each) for name, each in columns.items()}
    )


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
        question = ask(
            "ask.add-like", test.tables[0].facts_file, example(rated_density="900 kg/m3")
        )
        yield flag("viscous.density", asking=question)
    if not best.bracketed or test.power_basis == "electrical":
        yield flag("viscous.unsure-best")
    spans = (viscous.FLOWS, best.flow_m3_s), (viscous.HEADS, best.head_m / test.stages)
    if not all(low <= value <= high for (low, high), value in spans):
        yield flag("viscous.beyond-data")


def _of_viscous_test(analysis: Analysis) -> Iterator[Finding]:
    rated, reference = analysis.test.rated, analysis.reference
    if reference and (viscosity := rated.liquid.given_viscosity or 0) > VISCOUS:
        if abs(reference.conversion_to(rated).speed_ratio - 1) > _SAME_SPEED:
            yield flag(
                "viscous-speed", viscosity_m2_s=viscosity, tested=reference.speed, rated=rated.speed
            )
        else:
            yield flag("viscous-speed.others", viscosity_m2_s=viscosity)
