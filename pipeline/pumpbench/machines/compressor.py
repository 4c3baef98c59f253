"""Blowers and compressors on an ideal gas: with an impeller, or sweeping a fixed volume.

The head is the isentropic one. With an impeller it goes as the square of the speed whatever the
inlet's temperature, which is the law by which a pressure ratio converts [textbook].
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from pumpbench.analysis.conclusions import analyse
from pumpbench.analysis.contract.at_pressure import with_flow_guarantee
from pumpbench.analysis.displacing import Displacing
from pumpbench.analysis.features import rising_stretches
from pumpbench.analysis.model import band
from pumpbench.curves.regression import Regression, Sample
from pumpbench.grouping.curves import at_rated_density
from pumpbench.grouping.speeds import FEWEST_FLOWS, distinct_flows
from pumpbench.hydraulics.constants import ZERO_CELSIUS, Array
from pumpbench.hydraulics.gas import Gas, clearance_delivery
from pumpbench.machines import machine
from pumpbench.machines.panels import ODD_LOOK, against_pressure, panels, with_guarantee, with_trace
from pumpbench.records.curves import Curve
from pumpbench.records.exhibits import Exhibit, dots, line
from pumpbench.records.findings import flag
from pumpbench.records.points import Point, PumpTest, converted, values
from pumpbench.records.results import Analysis, Duty, SurgePoint
from pumpbench.records.setting import Setting, by_speed, nearest
from pumpbench.records.standards import Standards
from pumpbench.reduction.assumptions import ask_to_add
from pumpbench.reduction.gas_bench import gas_of, is_by_temperature
from pumpbench.reduction.liquid import typical_liquid
from pumpbench.schema.params import FitSettings
from pumpbench.schema.record import tidy
from pumpbench.screening.contest.plot import Plot
from pumpbench.wording.phrases import Phrase, phrase, sentences

_SAME_INLET_DENSITY = 0.01  # what rounding and humidity leave
_STEADY_INLET = 1.25  # its highest pressure over its lowest: more than a filter and a duct lose
_EFFICIENCIES = ("isothermal_efficiency", "isentropic_efficiency", "polytropic_efficiency")


def machine_for(test: PumpTest) -> machine.Machine:
    return PistonCompressor() if test.facts.is_displacing else Compressor()


class Compressor(machine.Machine):
    unjudged = machine.OF_A_LIQUID
    left_out = (*machine.OF_A_HEAD, "system")

    def with_rated_state(self, test: PumpTest) -> PumpTest:
        facts, tested = test.facts, _Inlet.tested(test)
        given, celsius = facts.rated_suction_pressure, facts.rated_suction_temperature
        if celsius is None:
            celsius = tested.temperature
        specific = tested.specific * (celsius + ZERO_CELSIUS) / (tested.temperature + ZERO_CELSIUS)
        pressure = given or specific * (facts.rated_density or 0) or tested.pressure
        density = tidy(pressure / specific)
        findings = [flag("ideal-gas")]
        if facts.rated_density and abs(facts.rated_density / density - 1) > _SAME_INLET_DENSITY:
            findings.append(flag("rated-inlet", density_kg_m3=density))
        facts = facts.replace(
            rated_suction_temperature=tidy(celsius),
            rated_suction_pressure=tidy(pressure),
            rated_density=density,
        )
        inlets = values(test.points, "suction_absolute_pa")
        if not given and inlets.max() > _STEADY_INLET * inlets.min():
            question = ask_to_add(test.tables[0], rated_suction_pressure="101.3 kPa")
            low, high = inlets.min(), inlets.max()
            findings.append(
                flag(
                    "inlet-varies", asking=question, low_pa=low, high_pa=high, pressure_pa=pressure
                )
            )
            facts = facts.replace(guarantee=None)
        return test.replace(facts=facts).with_findings(findings)

    def as_rated(self, test: PumpTest) -> PumpTest:
        inlet = _Inlet.rated(test)
        ratio = inlet.ratio(values(test.points, "rated_head_m"))
        test = machine.with_columns(test, rated_pressure_ratio=ratio)
        return machine.with_heads(at_rated_density(test), inlet.head)

    def held_together(self, points: list[Point]) -> Iterable[list[Point]]:
        """Each speed by itself. A stray one may be mistyped, so it goes with the row before."""
        curves = [point.setting for point in points if point.purpose == "curve"]
        setting, speeds = next(iter(curves), None), defaultdict(list)
        for point in points:
            setting = point.setting if point.purpose == "curve" else setting
            speeds[setting].append(point)
        return speeds.values()

    def analyse(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        """Each speed is fitted by itself, since a gas's compression changes the curve's shape."""
        speeds = by_speed(point.setting for point in test.points if point.purpose == "curve")
        own = [setting for setting in speeds if setting.variant == test.rated.variant]
        reference = nearest(own, test.rated.pace) if own else None
        others = [setting for setting in speeds if setting != reference]
        finished = partial(_finished, test, "flow_m3_s")
        rest = [
            point
            for point in test.points
            if point.purpose != "curve" or point.setting not in others
        ]
        main = analyse(test.replace(points=rest, members=[]), settings, standards, finished)
        bare = test.replace(facts=test.facts.replace(guarantee=None), members=[], findings=[])
        points, curves = list(main.test.points), list(main.tested)
        findings = []
        for speed in others:
            alone = bare.replace(points=test.points_at(speed))
            part = analyse(alone, settings, standards, finished)
            points += part.test.points
            curves += part.tested
            findings += [finding for finding in part.results.findings if finding.source]
        by_setting = {curve.setting: curve for curve in curves}
        tested = [by_setting[setting] for setting in by_speed(by_setting)]
        test = test.with_points(points).replace(findings=[])
        analysis = main.replace(test=test, tested=tested, universal=None).with_findings(findings)
        speeds_rpm = sorted({setting.speed_rpm for setting in speeds if setting.speed_rpm})
        return analysis.with_results(surge_line=list(map(_surge, tested)), speeds_rpm=speeds_rpm)

    def exhibits(self, analysis: Analysis) -> Iterator[Exhibit]:
        test, shown, across = analysis.test, partial(_shown, analysis.test), "flow_m3_s"
        names = "pressure_ratio", "shaft_power_w", "efficiency"
        main = panels(analysis, across, names, shown, is_rated=True)
        for promised in test.facts.duties:
            ratio = float(_Inlet.rated(test).ratio(np.array(promised.head)))
            main = with_guarantee(main, promised.flow, ratio)
        yield Exhibit(
            name="characteristic",
            title=phrase("title.characteristic", speed=test.rated.speed),
            across=across,
            panels=main,
            caption=sentences(phrase("gas.converted"), phrase("curves.band")),
            figures=_inlet_figures(test),
        )
        surge = analysis.results.surge_line
        figures = []
        for curve, point in zip(analysis.tested, surge, strict=True):
            key = "gas.peak" if point.is_peak else "gas.last"
            where = phrase(key, flow_m3_s=point.flow_m3_s, pressure_ratio=point.pressure_ratio)
            figures.append((curve.setting.speed, where))
        x, y = values(surge, "flow_m3_s"), values(surge, "pressure_ratio")
        chart = panels(analysis, across, ["pressure_ratio"], shown)
        chart = with_trace(chart, line(ODD_LOOK, phrase("gas.surge"), x, y))
        yield Exhibit(
            name="map",
            title=phrase("gas.map"),
            across=across,
            panels=with_trace(chart, dots(ODD_LOOK, None, x, y)),
            caption=phrase("gas.map-caption"),
            figures=figures,
        )
        yield from _efficiencies(analysis, across)


class PistonCompressor(Compressor):
    """Flow and power against the pressure ratio. Its delivery is λ = Q/Vn [textbook]."""

    def as_rated(self, test: PumpTest) -> PumpTest:
        swept = (test.facts.displacement or np.nan) * values(test.points, "speed_rpm") / 60
        with np.errstate(all="ignore"):
            delivery = values(test.points, "flow_m3_s") / swept
        test = machine.with_columns(test, delivery_share=delivery)
        return super().as_rated(_displacing(test).as_rated(test))

    def plots(self, test: PumpTest, smallest: float) -> Iterator[Plot]:
        return _displacing(test).plots(test, smallest)

    def analyse(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        displacing, volume = _displacing(test), test.facts.displacement or np.nan

        def finished(curve: Curve) -> Curve:
            delivery = curve.banded("flow_m3_s") * 60 / volume / (curve.setting.speed_rpm or np.nan)
            return _finished(test, "head_m", curve).with_bands(delivery_share=delivery)

        analysis = displacing.analysis(test).with_findings([flag("no-affinity")])
        analysis = machine.along_pressure(analysis, finished)
        return with_flow_guarantee(analysis.with_results(displacement_m3=volume), standards)

    def exhibits(self, analysis: Analysis) -> Iterator[Exhibit]:
        test, shown, across = analysis.test, partial(_shown, analysis.test), "pressure_ratio"
        yield against_pressure(analysis, across, shown, _inlet_figures(test))
        if delivery := panels(analysis, across, ["delivery_share"], shown):
            if (clearance := test.facts.clearance_ratio) is not None:
                ratio = analysis.tested[-1].column(across)
                ideal = clearance_delivery(clearance, ratio, gas_of(test.facts).heat_capacity_ratio)
                trace = line(ODD_LOOK, phrase("gas.clearance"), ratio, ideal)
                delivery = with_trace(delivery, trace)
            yield Exhibit(
                name="map",
                title=phrase("quantity.delivery_share"),
                across=across,
                panels=delivery,
                caption=phrase("gas.delivery"),
            )
        yield from _efficiencies(analysis, across)


@dataclass(frozen=True)
class _Inlet:
    gas: Gas
    pressure: float  # absolute
    temperature: float
    specific: float  # RT, or the pressure over the density

    @classmethod
    def tested(cls, test: PumpTest) -> "_Inlet":
        gas, liquid = gas_of(test.facts), typical_liquid(test.points)
        pressure = float(np.median(values(test.points, "suction_absolute_pa")))
        specific, temperature = pressure / liquid.density_kg_m3, liquid.temperature_c
        if temperature is None:
            temperature = specific / gas.constant - ZERO_CELSIUS
        return cls(gas, pressure, temperature, specific)

    @classmethod
    def rated(cls, test: PumpTest) -> "_Inlet":
        facts, density = test.facts, test.rated.liquid.density_kg_m3
        pressure, temperature = facts.rated_suction_pressure, facts.rated_suction_temperature
        assert pressure
        assert temperature is not None
        return cls(gas_of(facts), pressure, temperature, pressure / density)

    def ratio(self, head: Array) -> Array:
        with np.errstate(invalid="ignore"):
            return self.gas.pressure_ratio(head, self.specific)

    def head(self, rise: float) -> float:
        return self.gas.isentropic_head(1 + rise / self.pressure, self.specific)

    @property
    def state(self) -> Phrase:
        return phrase(
            "gas.state",
            pressure_pa=self.pressure,
            temperature_c=self.temperature,
            density_kg_m3=self.pressure / self.specific,
        )


def _displacing(test: PumpTest) -> Displacing:
    return Displacing(test.rated, inlet_pa=test.facts.rated_suction_pressure)


def _finished(test: PumpTest, along: str, curve: Curve) -> Curve:
    """A curve, whose efficiency is the isentropic one at the shaft, with its other columns."""
    inlet, is_cooled = _Inlet.rated(test), test.facts.cooled
    ratio, at_shaft = inlet.ratio(curve.banded("head_m")), curve.banded("efficiency")
    isothermal = at_shaft * inlet.gas.isothermal_share(ratio[0])
    isentropic = _inner_efficiency(test, along, curve)
    polytropic = inlet.gas.polytropic_efficiency(ratio[0], isentropic)
    return curve.with_bands(
        efficiency=isothermal if is_cooled else at_shaft,
        pressure_ratio=ratio,
        isothermal_efficiency=isothermal,
        isentropic_efficiency=isentropic,
        polytropic_efficiency=polytropic * (np.nan if is_cooled else 1),
    )


def _inner_efficiency(test: PumpTest, along: str, curve: Curve) -> Array:
    """Where thermometers stand beside a power meter, they leave out the bearings' losses."""
    has_both = [is_by_temperature(table) and table.power_role for table in test.tables]
    points = [
        point
        for point in test.points
        if has_both[point.table]
        and (point.purpose, point.setting.variant) == ("curve", curve.setting.variant)
        and not point.is_excluded_from("head")
        and point.extra["isentropic_efficiency"] is not None
    ]
    tested = nearest((point.setting for point in points), curve.setting.pace) if points else None
    points = [point for point in points if point.setting == tested]
    x = _shown(test, points, along, curve.setting)
    efficiency = values(points, "isentropic_efficiency")
    if distinct_flows(x) < FEWEST_FLOWS:
        return curve.banded("efficiency")
    sample = Sample(x, efficiency, np.zeros(len(x), np.intp), np.ones(len(x)))
    return band(*Regression(sample).fit().predict(curve.column(along), 0))


def _surge(curve: Curve) -> SurgePoint:
    """The last peak of the curve, or else its least flow [textbook]."""
    rising = rising_stretches(curve.sound)
    speed = curve.setting.speed_rpm
    flow = rising[-1][1] if rising else curve.flow_m3_s[0]
    ratio = tidy(float(np.interp(flow, curve.flow_m3_s, curve.column("pressure_ratio"))))
    return SurgePoint(speed_rpm=speed, flow_m3_s=flow, pressure_ratio=ratio, is_peak=bool(rising))


def _shown(test: PumpTest, points: list[Point], name: str, at: Setting) -> Array:
    """One column of the points, as on their curve."""
    if name == "pressure_ratio":
        return _Inlet.rated(test).ratio(_shown(test, points, "head_m", at))
    if name not in Duty.model_fields:
        return values(points, name)
    carried = _displacing(test).column if test.facts.is_displacing else converted
    return carried(points, name, at)


def _inlet_figures(test: PumpTest) -> list[tuple[Phrase, Phrase]]:
    gas = gas_of(test.facts)
    constants = phrase("gas.is", constant=round(gas.constant, 2), gamma=gas.heat_capacity_ratio)
    return [
        (phrase("gas.rated"), _Inlet.rated(test).state),
        (phrase("gas.tested"), _Inlet.tested(test).state),
        (phrase("gas.name"), constants),
        (phrase("gas.judged"), phrase("gas.cooled" if test.facts.cooled else "gas.uncooled")),
    ]


def _efficiencies(analysis: Analysis, across: str) -> Iterator[Exhibit]:
    if parts := panels(analysis, across, _EFFICIENCIES, partial(_shown, analysis.test)):
        yield machine.efficiencies("gas.", across, parts, [panel.quantity for panel in parts])
