"""What a curve is known by: the pump's speed, diameter and blade angle, and the liquid."""

import math
from collections.abc import Iterable
from typing import Literal, NamedTuple, Self

from pumpbench.hydraulics.similarity import Conversion
from pumpbench.schema.record import Record
from pumpbench.wording.phrases import Phrase, phrase

# water: by IAPWS at the test's temperature; assumed: the same at 20 °C, for want of one.
# gas: as an ideal one, from the inlet's pressure and temperature.
Origin = Literal["column", "fact", "water", "assumed", "gas"]
VISCOUS = 10e-6  # m²/s: above it a pump's curves plainly differ from those on water


def is_viscous(viscosity: float | None) -> bool:
    return (viscosity or 0) > VISCOUS


class Liquid(Record):
    density_kg_m3: float
    vapour_pressure_pa: float | None = None
    viscosity_m2_s: float | None = None
    temperature_c: float | None = None
    density_from: Origin | None = None
    vapour_pressure_from: Origin | None = None
    viscosity_from: Origin | None = None

    @property
    def given_viscosity(self) -> float | None:
        """None for plain water, whose viscosity changes no curve."""
        return self.viscosity_m2_s if self.viscosity_from in ("column", "fact") else None


class Paced(Record):
    """Something at a speed; or, where that is not known, at a drive's frequency."""

    speed_rpm: float | None
    frequency_hz: float | None = None

    @property
    def pace(self) -> float | None:
        """Whichever is known. Only its ratio to another of the same test means anything."""
        return self.frequency_hz if self.speed_rpm is None else self.speed_rpm

    @property
    def speed(self) -> Phrase:
        """The pace, to be said."""
        if self.speed_rpm:
            return phrase("amount", speed_rpm=self.speed_rpm)
        if self.frequency_hz:
            return phrase("amount", frequency_hz=self.frequency_hz)
        return phrase("speed.as-tested")

    def at_pace(self, pace: float | None) -> Self:
        return self.replace(**{"frequency_hz" if self.frequency_hz else "speed_rpm": pace})


class Variant(NamedTuple):
    """What no exact law converts: each variant of a test is fitted by itself."""

    impeller_diameter_m: float | None = None
    blade_angle_deg: float | None = None
    viscosity_m2_s: float | None = None


class OnLiquid(Paced):
    """A point, or the setting of a curve."""

    liquid: Liquid

    def conversion_to(self, other: "Setting") -> Conversion:
        """By its own speed and density alone."""
        densities = self.liquid.density_kg_m3, other.liquid.density_kg_m3
        return Conversion.between(self.pace, other.pace, *densities)


class Setting(OnLiquid):
    impeller_diameter_m: float | None = None
    blade_angle_deg: float | None = None

    @property
    def variant(self) -> Variant:
        return Variant(self.impeller_diameter_m, self.blade_angle_deg, self.liquid.given_viscosity)


def by_speed(settings: Iterable[Setting]) -> list[Setting]:
    """Each once, the slowest first, and one without a speed before all."""
    return sorted(dict.fromkeys(settings), key=lambda setting: setting.pace or -math.inf)


def speed_gap(one: float | None, other: float | None) -> float:
    return abs(one - other) if one and other else math.inf


def nearest(settings: Iterable[Setting], pace: float | None) -> Setting:
    """The one nearest in speed, and of two such the faster."""
    return min(by_speed(settings)[::-1], key=lambda setting: speed_gap(setting.pace, pace))
