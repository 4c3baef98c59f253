"""A displacement pump: flow, power and three efficiencies against the pressure."""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.contract.at_pressure import with_flow_guarantee
from pumpbench.analysis.displacing import Displacing, leakage
from pumpbench.grouping.curves import at_rated_density
from pumpbench.hydraulics.constants import GRAVITY, Array
from pumpbench.machines.machine import (
    OF_A_HEAD,
    Machine,
    along_pressure,
    efficiencies,
    specific_weight,
    with_columns,
)
from pumpbench.machines.panels import against_pressure, panels
from pumpbench.records.curves import Curve
from pumpbench.records.exhibits import Exhibit
from pumpbench.records.findings import flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import Analysis, Duty
from pumpbench.records.setting import Setting
from pumpbench.records.standards import Standards
from pumpbench.schema.params import FitSettings
from pumpbench.screening.contest.plot import Plot
from pumpbench.wording.phrases import Phrase, phrase

_OTHER_SIZE = 0.05  # a maker's nominal displacement is within this of the true one
_ACROSS = "pressure_rise_pa"
_EFFICIENCIES = ("volumetric_efficiency", "mechanical_efficiency")


def machine_for(test: PumpTest) -> Machine:
    return DisplacementPump()


class DisplacementPump(Machine):
    unjudged = ("head_m", "rated_head_m")
    left_out = OF_A_HEAD

    def as_rated(self, test: PumpTest) -> PumpTest:
        weight = specific_weight(test.points)
        test = with_columns(test, pressure_rise_pa=weight * values(test.points, "head_m"))
        test = _with_efficiencies(at_rated_density(test), test.facts.displacement)
        test = test.with_points(  # it would be that of water
            point.replace(npsh_m=None)
            for point in test.points
            if not test.tables[point.table].has("density")
        )
        return Displacing(test.rated, test.facts.displacement).as_rated(test)

    def plots(self, test: PumpTest, smallest: float) -> Iterator[Plot]:
        return Displacing(test.rated).plots(test, smallest)

    def analyse(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        given = test.facts.displacement
        found = leakage(test)
        derived = found.displacement_m3 if found and found.displacement_m3 > 0 else None
        volume = given or derived
        analysis = Displacing(test.rated, volume).analysis(_with_efficiencies(test, volume))
        findings = [flag("no-affinity")]
        if found and found.straight_to_pa:
            findings.append(flag("leakage-bends", pressure_pa=found.straight_to_pa))
        if given and derived and abs(derived / given - 1) > _OTHER_SIZE:
            findings.append(flag("displacement", given_m3=given, derived_m3=derived))
        analysis = analysis.with_results(displacement_m3=volume, leakage=found)
        analysis = along_pressure(analysis, lambda curve: _finished(curve, volume))
        return with_flow_guarantee(analysis.with_findings(findings), standards)

    def exhibits(self, analysis: Analysis) -> Iterator[Exhibit]:
        displacing = Displacing(analysis.test.rated, analysis.results.displacement_m3)

        def shown(points: list[Point], name: str, at: Setting) -> Array:
            is_carried = name in Duty.model_fields
            return displacing.column(points, name, at) if is_carried else values(points, name)

        yield against_pressure(analysis, _ACROSS, shown, list(_figures(analysis)))
        if parts := panels(analysis, _ACROSS, _EFFICIENCIES, shown):
            yield efficiencies("displacing.", _ACROSS, parts, _EFFICIENCIES)


def _efficiencies(
    volume: float | None, speed_rpm: Array | float, pressure: Array, flow: Array, power: Array
) -> dict[str, Array]:
    """η_v = Q/Vn and η_m = Vn·Δp/N [textbook]."""
    swept = (volume or np.nan) * speed_rpm / 60
    with np.errstate(all="ignore"):
        return dict(zip(_EFFICIENCIES, (flow / swept, swept * pressure / power), strict=True))


def _with_efficiencies(test: PumpTest, volume: float | None) -> PumpTest:
    names = ("speed_rpm", "pressure_rise_pa", "flow_m3_s", "shaft_power_w")
    columns = [values(test.points, name) for name in names]
    return with_columns(test, **_efficiencies(volume, *columns))


def _finished(curve: Curve, volume: float | None) -> Curve:
    pressure = GRAVITY * curve.setting.liquid.density_kg_m3 * curve.column("head_m")
    flow, power = curve.banded("flow_m3_s"), curve.banded("shaft_power_w")[[0, 2, 1]]
    bands = _efficiencies(volume, curve.setting.speed_rpm or np.nan, pressure, flow, power)
    return curve.with_columns(pressure_rise_pa=pressure).with_bands(**bands)


def _figures(analysis: Analysis) -> Iterator[tuple[Phrase, Phrase]]:
    if given := analysis.test.facts.displacement:
        yield phrase("displacing.given"), phrase("amount", volume_m3=given)
    if found := analysis.results.leakage:
        volume, (low, high) = found.displacement_m3, found.displacement_interval_m3
        derived = phrase("displacing.derived-is", volume_m3=volume, low_m3=low, high_m3=high)
        yield phrase("displacing.derived"), derived
        top = found.straight_to_pa or float(np.nanmax(analysis.tested[-1].column(_ACROSS)))
        low, high = found.coefficient_interval_m3_s_pa
        leak = phrase(
            "displacing.leakage-is",
            flow_m3_s=top * found.coefficient_m3_s_pa,
            low_m3_s=top * low,
            high_m3_s=top * high,
            pressure_pa=top,
        )
        yield phrase("displacing.leakage"), leak
