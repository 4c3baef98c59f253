"""A displacement pump: flow, power and three efficiencies against the pressure."""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.contract.at_pressure import with_flow_guarantee
from pumpbench.analysis.displacing import Displacing, best_along_pressure, leakage
from pumpbench.hydraulics.constants import GRAVITY, Array
from pumpbench.machines.machine import OF_A_HEAD, Machine, at_rated_density, with_extra
from pumpbench.machines.panels import against_pressure, panels
from pumpbench.records.curves import Curve
from pumpbench.records.exhibits import Exhibit
from pumpbench.records.findings import flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import Analysis, Duty
from pumpbench.records.setting import Setting
from pumpbench.records.standards import Standards
from pumpbench.schema.params import FitSettings
from pumpbench.wording.phrases import phrase

_OTHER_SIZE = 0.05  # a maker's nominal displacement is within this of the true one
_EFFICIENCIES = ("volumetric_efficiency", "mechanical_efficiency")


def machine_for(test: PumpTest) -> Machine:
    return DisplacementPump()


class DisplacementPump(Machine):
    unjudged = ("head_m", "rated_head_m")
    left_out = OF_A_HEAD

    def as_rated(self, test: PumpTest) -> PumpTest:
        weight = GRAVITY * values([each.liquid for each in test.points], "density_kg_m3")
        test = with_extra(test, pressure_rise_pa=weight * values(test.points, "head_m"))
        test = _with_efficiencies(at_rated_density(test), test.facts.displacement)
        test = test.with_points(  # it would be that of water
            each.replace(npsh_m=None)
            for each in test.points
            if not test.tables[each.table].has("density")
        )
        return Displacing(test.rated, test.facts.displacement).as_rated(test)

    def analyse(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        given = test.facts.displacement
        test = Displacing(test.rated, given).screened(test, settings.smallest_outlier_percent / 100)
        found = leakage(test)
        derived = found.displacement_m3 if found and found.displacement_m3 > 0 else None
        volume = given or derived
        displacing = Displacing(test.rated, volume)
        analysis = displacing.analysis(_with_efficiencies(test, volume))
        findings = [flag("no-affinity")]
        if given and derived and abs(derived / given - 1) > _OTHER_SIZE:
            findings.append(flag("displacement", given_m3=given, derived_m3=derived))
        analysis = analysis.with_results(displacement_m3=volume, leakage=found).with_findings(
            findings
        )
        if analysis.rated:
            rated, *tested = (_finished(each, volume) for each in analysis.curves)
            analysis = analysis.replace(rated=rated, tested=tested)
            analysis = analysis.with_results(best_efficiency=best_along_pressure(rated))
            analysis = analysis.replace(exhibits=list(_exhibits(analysis, displacing)))
        return with_flow_guarantee(analysis, standards)


def _efficiencies(
    volume: float | None, speed_rpm: Array | float, pressure: Array, flow: Array, power: Array
) -> dict[str, Array]:
    swept = (volume or np.nan) * speed_rpm / 60
    with np.errstate(all="ignore"):
        return dict(zip(_EFFICIENCIES, (flow / swept, swept * pressure / power), strict=True))


def _with_efficiencies(test: PumpTest, volume: float | None) -> PumpTest:
    names = ("speed_rpm", "pressure_rise_pa", "flow_m3_s", "shaft_power_w")
    return with_extra(test, **_efficiencies(volume, *(values(test.points, each) for each in names)))


def _finished(curve: Curve, volume: float | None) -> Curve:
    pressure = GRAVITY * curve.setting.liquid.density_kg_m3 * curve.column("head_m")
    flow, power = curve.banded("flow_m3_s"), curve.banded("shaft_power_w")[[0, 2, 1]]
    return curve.with_columns(pressure_rise_pa=pressure).with_bands(
        **_efficiencies(volume, curve.setting.speed_rpm or np.nan, pressure, flow, power)
    )


def _exhibits(analysis: Analysis, displacing: Displacing) -> Iterator[Exhibit]:
    def shown(points: list[Point], name: str, at: Setting) -> Array:
        is_carried = name in Duty.model_fields
        return displacing.column(points, name, at) if is_carried else values(points, name)

    test, results, across = analysis.test, analysis.results, "pressure_rise_pa"
    figures = []
    if test.facts.displacement:
        figures.append(
            (phrase("displacing.given"), phrase("amount", volume_m3=test.facts.displacement))
        )
    if found := results.leakage:
        low, high = found.displacement_interval_m3
        derived = phrase(
            "displacing.derived-is", volume_m3=found.displacement_m3, low_m3=low, high_m3=high
        )
        top = float(np.nanmax(analysis.tested[-1].column(across)))
        low, high = (top * each for each in found.coefficient_interval_m3_s_pa)
        leak = phrase(
            "displacing.leakage-is",
            flow_m3_s=top * found.coefficient_m3_s_pa,
            low_m3_s=low,
            high_m3_s=high,
            pressure_pa=top,
        )
        figures += [(phrase("displacing.derived"), derived), (phrase("displacing.leakage"), leak)]
    yield against_pressure(analysis, across, shown, figures)
    if parts := panels(analysis, across, _EFFICIENCIES, shown):
        yield Exhibit(
            name="efficiencies",
            title=phrase("displacing.efficiencies"),
            across=across,
            panels=parts,
            caption=phrase("displacing.efficiencies-caption"),
            figures=[
                (phrase(f"quantity.{each}"), phrase(f"displacing.{each}")) for each in _EFFICIENCIES
            ],
        )
