"""What all compressors share: the inlet's state, the columns of a curve, and their exhibits."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from pumpbench.analysis.displacing import Displacing
from pumpbench.analysis.model import band
from pumpbench.curves.regression import Regression, Sample
from pumpbench.grouping.speeds import FEWEST_FLOWS, distinct_flows
from pumpbench.hydraulics.constants import ZERO_CELSIUS, Array
from pumpbench.hydraulics.gas import Gas
from pumpbench.machines.panels import Shown, panels
from pumpbench.records.curves import Curve
from pumpbench.records.exhibits import Exhibit
from pumpbench.records.points import Point, PumpTest, converted, values
from pumpbench.records.results import Analysis, Duty
from pumpbench.records.setting import Setting, nearest
from pumpbench.reduction.gas_bench import gas_of, is_by_temperature
from pumpbench.reduction.liquid import typical_liquid
from pumpbench.wording.phrases import Phrase, phrase

_EFFICIENCIES = ("isothermal_efficiency", "isentropic_efficiency", "polytropic_efficiency")


@dataclass(frozen=True)
class Inlet:
    gas: Gas
    pressure: float  # absolute
    temperature: float
    specific: float  # RT, or the pressure over the density

    @classmethod
    def tested(cls, test: PumpTest) -> "Inlet":
        gas, liquid = gas_of(test.facts), typical_liquid(test.points)
        pressure = float(np.median(values(test.points, "suction_absolute_pa")))
        specific = pressure / liquid.density_kg_m3
        temperature = liquid.temperature_c
        return cls(
            gas,
            pressure,
            specific / gas.constant - ZERO_CELSIUS if temperature is None else temperature,
            specific,
        )

    @classmethod
    def rated(cls, test: PumpTest) -> "Inlet":
        pressure, temperature = (
            test.facts.rated_suction_pressure,
            test.facts.rated_suction_temperature,
        )
        assert pressure
        assert temperature is not None
        return cls(
            gas_of(test.facts), pressure, temperature, pressure / test.rated.liquid.density_kg_m3
        )

    def ratio(self, head: Array) -> Array:
        with np.errstate(invalid="ignore"):
            return self.gas.pressure_ratio(head, self.specific)

    def head(self, rise: float) -> float:
        return self.gas.isentropic_head(1 + rise / self.pressure, self.specific)


def displacing_of(test: PumpTest) -> Displacing:
    return Displacing(test.rated, inlet_pa=test.facts.rated_suction_pressure)


@dataclass(frozen=True)
class Finish:
    """Gives a curve, whose efficiency is the isentropic one at the shaft, its other columns."""

    test: PumpTest
    along: str = "flow_m3_s"

    def __call__(self, curve: Curve) -> Curve:
        inlet, is_cooled = Inlet.rated(self.test), self.test.facts.cooled
        ratio, at_shaft = inlet.ratio(curve.banded("head_m")), curve.banded("efficiency")
        isothermal, isentropic = at_shaft * inlet.gas.isothermal_share(ratio[0]), self._inner(curve)
        polytropic = inlet.gas.polytropic_efficiency(ratio[0], isentropic)
        return curve.with_bands(
            efficiency=isothermal if is_cooled else at_shaft,
            pressure_ratio=ratio,
            isothermal_efficiency=isothermal,
            isentropic_efficiency=isentropic,
            polytropic_efficiency=polytropic * (np.nan if is_cooled else 1),
        )

    def _inner(self, curve: Curve) -> Array:
        """Where thermometers stand beside a power meter, they leave out the bearings' losses."""
        test = self.test
        points = [
            each
            for each in test.points
            if each.purpose == "curve"
            and each.setting.variant == curve.setting.variant
            and not each.is_excluded_from("head")
            and is_by_temperature(table := test.tables[each.table])
            and table.power_role
            and each.extra["isentropic_efficiency"] is not None
        ]
        tested = nearest((each.setting for each in points), curve.setting.pace) if points else None
        points = [each for each in points if each.setting == tested]
        x = as_on_its_curve(test)(points, self.along, curve.setting)
        if distinct_flows(x) < FEWEST_FLOWS:
            return curve.banded("efficiency")
        sample = Sample(
            x, values(points, "isentropic_efficiency"), np.zeros(len(x), np.intp), np.ones(len(x))
        )
        return band(*Regression(sample).fit().predict(curve.column(self.along), 0))


def as_on_its_curve(test: PumpTest) -> Shown:
    def shown(points: list[Point], name: str, at: Setting) -> Array:
        if name == "pressure_ratio":
            return Inlet.rated(test).ratio(shown(points, "head_m", at))
        if test.facts.is_displacing and name in Duty.model_fields:
            return displacing_of(test).column(points, name, at)
        return converted(points, name, at) if name in Duty.model_fields else values(points, name)

    return shown


def inlet_figures(test: PumpTest) -> list[tuple[Phrase, Phrase]]:
    def state(inlet: Inlet) -> Phrase:
        return phrase(
            "gas.state",
            pressure_pa=inlet.pressure,
            temperature_c=inlet.temperature,
            density_kg_m3=inlet.pressure / inlet.specific,
        )

    gas = gas_of(test.facts)
    return [
        (phrase("gas.rated"), state(Inlet.rated(test))),
        (phrase("gas.tested"), state(Inlet.tested(test))),
        (
            phrase("gas.name"),
            phrase("gas.is", constant=round(gas.constant, 2), gamma=gas.heat_capacity_ratio),
        ),
        (phrase("gas.judged"), phrase("gas.cooled" if test.facts.cooled else "gas.uncooled")),
    ]


def efficiency_exhibits(analysis: Analysis, across: str) -> Iterator[Exhibit]:
    if shown := panels(analysis, across, _EFFICIENCIES, as_on_its_curve(analysis.test)):
        yield Exhibit(
            name="efficiencies",
            title=phrase("gas.efficiencies"),
            across=across,
            panels=shown,
            caption=phrase("gas.efficiencies-caption"),
            figures=[
                (phrase(f"quantity.{each.quantity}"), phrase(f"gas.{each.quantity}"))
                for each in shown
            ],
        )
