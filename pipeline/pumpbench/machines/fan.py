"""A fan: a pump whose head is of air, with a small correction for the air's compression."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from pumpbench.analysis.conclusions import analyse
from pumpbench.curves.robust import typical
from pumpbench.duty.in_system import with_system
from pumpbench.grouping.curves import at_rated_density
from pumpbench.hydraulics.constants import GRAVITY, STANDARD_ATMOSPHERE, Array
from pumpbench.hydraulics.gas import STANDARD_AIR
from pumpbench.hydraulics.similarity import Conversion, fan_numbers
from pumpbench.machines.machine import (
    OF_A_LIQUID,
    Machine,
    specific_weight,
    with_columns,
    with_heads,
)
from pumpbench.machines.panels import panels
from pumpbench.records.curves import Curve
from pumpbench.records.exhibits import Exhibit
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest, converted, values
from pumpbench.records.results import Analysis, Duty
from pumpbench.records.setting import Setting
from pumpbench.records.standards import Standards
from pumpbench.reduction.gas_bench import gas_of, has_duct_size, reads_total
from pumpbench.schema.params import FitSettings
from pumpbench.schema.record import known
from pumpbench.wording.phrases import phrase

_PRESSURES = ("total_pressure_pa", "static_pressure_pa")
_NUMBERS = ("flow_number", "pressure_number", "power_number")
_ROUNDS = 4  # of iterating K_p: each gains two digits


def machine_for(test: PumpTest) -> Machine:
    return Fan()


class Fan(Machine):
    unjudged = OF_A_LIQUID
    left_out = ("dimensionless", "worked-example")

    def with_rated_state(self, test: PumpTest) -> PumpTest:
        if test.facts.rated_density:
            return test
        standard = flag("standard-air", density_kg_m3=STANDARD_AIR)
        inlet = test.facts.rated_suction_pressure or STANDARD_ATMOSPHERE
        facts = test.facts.replace(rated_density=STANDARD_AIR, rated_suction_pressure=inlet)
        return test.replace(facts=facts).with_findings([standard])

    def as_rated(self, test: PumpTest) -> PumpTest:
        has_total = [
            reads_total(table) or has_duct_size(table, "discharge") for table in test.tables
        ]
        test = test.replace(lacks_velocity_pressure=not all(has_total))
        air, points = _Air(test), test.points
        flow, power = values(points, "flow_m3_s"), values(points, "shaft_power_w")
        pressure = specific_weight(points) * values(points, "head_m")
        inlet = values(points, "suction_absolute_pa")
        tested = air.gas.compressibility(flow, pressure, power, inlet)
        by_laws = {f"rated_{name}": values(points, f"rated_{name}") for name in Duty.model_fields}
        factor = air.correction(tested, *by_laws.values())
        conversions = [point.conversion_to(test.rated) for point in points]
        rise = factor * [conversion.head(conversion.density_ratio) for conversion in conversions]
        columns = {name: factor * column for name, column in by_laws.items()}
        columns |= {f"rated_{name}": rise * values(points, name) for name in _PRESSURES}
        test = at_rated_density(with_columns(test, **columns))
        return with_heads(test, lambda pressure: pressure / air.weight)

    def analyse(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        analysis = with_system(analyse(test, settings, standards, _Air(test).finished))
        rising = analysis.results.unstable_ranges_m3_s
        analysis = analysis.with_results(stall_below_m3_s=known(rising[-1][1]) if rising else None)
        return analysis.with_findings(_duties_in_stall(analysis))

    def exhibits(self, analysis: Analysis) -> Iterator[Exhibit]:
        assert analysis.rated
        yield from _static(analysis, analysis.rated)
        setting = analysis.rated.setting
        if setting.impeller_diameter_m and setting.speed_rpm and _Air(analysis.test).has_total:
            yield _dimensionless(analysis)


def _duties_in_stall(analysis: Analysis) -> Iterator[Finding]:
    """A stalled fan is rough and loud even where its curve and the duct's cross stably."""
    results, stall = analysis.results, analysis.results.stall_below_m3_s
    for duty in results.system.operating_points if results.system and stall else ():
        edge = Conversion.between(results.rated_speed_rpm, duty.speed_rpm).flow(stall or 0.0)
        if duty.flow_m3_s < edge:
            yield flag("stall", flow_m3_s=duty.flow_m3_s, edge_m3_s=edge)


class _Air:
    """The fan's pressures at the rated density."""

    def __init__(self, test: PumpTest) -> None:
        self.test, self.gas = test, gas_of(test.facts)
        points = test.points
        self.weight = GRAVITY * test.rated.liquid.density_kg_m3
        inlets = values(points, "suction_absolute_pa")
        self.inlet = test.facts.rated_suction_pressure or float(np.median(inlets))
        total, static = values(points, "total_pressure_pa"), values(points, "static_pressure_pa")
        self.has_total = bool(np.isfinite(total).any())
        # The outlet's velocity head over Q², whether the facts or a second gauge gave it.
        by_flow = specific_weight(points) * values(points, "flow_m3_s") ** 2
        is_clear = np.isfinite(total - static) & (by_flow > np.median(by_flow) / 2)
        self.outlet = typical((total - static)[is_clear] / by_flow[is_clear])

    def compressibility(self, flow: Array, head: Array, power: Array) -> Array:
        return self.gas.compressibility(flow, self.weight * head, power, self.inlet)

    def correction(self, tested: Array, flow: Array, head: Array, power: Array) -> Array:
        """K_p/K_p′, by which all three go beyond the affinity laws [AMCA210]."""
        factor = np.ones(len(flow))
        for _ in range(_ROUNDS):
            factor = tested / self.compressibility(factor * flow, factor * head, factor * power)
        return factor

    def finished(self, curve: Curve) -> Curve:
        at_rated = [curve.column(name, self.test.rated) for name in Duty.model_fields]
        rated = self.compressibility(*at_rated)
        factor = self.correction(rated, *map(curve.column, Duty.model_fields))
        flow, head = factor * curve.column("flow_m3_s"), factor * curve.banded("head_m")
        power = factor * curve.banded("shaft_power_w")
        static = self.weight * (head - (self.outlet * flow**2 if self.has_total else 0))
        useful = self.compressibility(flow, head[0], power[0]) * static[0] * flow
        return curve.with_bands(
            head_m=head,
            shaft_power_w=power,
            efficiency=np.minimum(rated * curve.banded("efficiency"), 1),
            total_pressure_pa=self.weight * head * (1 if self.has_total else np.nan),
            static_pressure_pa=static,
        ).with_columns(flow_m3_s=flow, static_efficiency=useful / power[0])


def _static(analysis: Analysis, rated: Curve) -> Iterator[Exhibit]:
    def at_rated(points: list[Point], name: str, _: Setting) -> Array:
        return values(points, name if name == "static_efficiency" else f"rated_{name}")

    names = "static_pressure_pa", "static_efficiency"
    if not (shown := panels(analysis, "flow_m3_s", names, at_rated, is_rated=True)):
        return
    pressure, efficiency = map(rated.column, names)
    figures = []
    if np.isfinite(efficiency).any():
        top = int(np.nanargmax(efficiency))
        best = phrase(
            "fan.best-is",
            efficiency=efficiency[top],
            flow_m3_s=rated.flow_m3_s[top],
            pressure_pa=pressure[top],
        )
        figures.append((phrase("fan.best"), best))
    for name in ("total", "static", "efficiency"):
        figures.append((phrase(f"fan.{name}"), phrase(f"fan.{name}-is")))
    yield Exhibit(
        name="static",
        title=phrase("fan.title", speed=rated.setting.speed),
        across="flow_m3_s",
        panels=shown,
        caption=phrase("curves.band"),
        figures=figures,
    )


def _dimensionless(analysis: Analysis) -> Exhibit:
    def numbers(column: Callable[[str], Any], at: Setting) -> dict[str, Array]:
        flow, head, power = map(column, Duty.model_fields)
        speed, diameter = at.speed_rpm or np.nan, at.impeller_diameter_m or np.nan
        stages, density = analysis.test.stages, at.liquid.density_kg_m3
        found = fan_numbers(flow, head / stages, power / stages, speed, diameter, density)
        return dict(zip(_NUMBERS, found, strict=True))

    def shown(points: list[Point], name: str, at: Setting) -> Array:
        if name == "efficiency":
            return values(points, name)
        return numbers(lambda own: converted(points, own, at), at)[name]

    tested = [own.with_columns(**numbers(own.column, own.setting)) for own in analysis.tested]
    figures = []
    if best := analysis.results.best_efficiency:
        at_best = numbers(partial(getattr, best), analysis.test.rated)
        rounded = {name: float(f"{number:.3g}") for name, number in at_best.items()}
        both = phrase("fan.numbers", **rounded), phrase("fan.power-number", **rounded)
        figures.append((phrase("legend.best"), phrase("numbers", numbers=both)))
    across, *names = *_NUMBERS, "efficiency"
    return Exhibit(
        name="dimensionless",
        title=phrase("title.dimensionless"),
        across=across,
        panels=panels(analysis.replace(tested=tested), across, names, shown),
        caption=phrase("fan.dimensionless"),
        figures=figures,
    )
