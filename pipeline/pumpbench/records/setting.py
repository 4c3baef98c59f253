"""What a curve is known by: the pump's speed, diameter and blade angle, and the liquid."""

import math
from collections.abc import Iterable
from typing import Literal

from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.base import Record

# water: by IAPWS at the test's temperature; assumed: the same at 20 °C, for want of one.
Origin = Literal["column", "fact", "water", "assumed"]


class Liquid(Record):
    density_kg_m3: float
    vapour_pressure_pa: float | None = None
    viscosity_m2_s: float | None = None
    temperature_c: float | None = None
    density_from: Origin | None = None
    vapour_pressure_from: Origin | None = None
    viscosity_from: Origin | None = None


class Setting(Record):
    speed_rpm: float | None
    liquid: Liquid
    impeller_diameter_m: float | None = None
    blade_angle_deg: float | None = None

    def conversion_to(self, other: "Setting") -> Conversion:
        """By speed and density alone: no exact law leads to another diameter, angle or oil."""
        return Conversion.between(
            self.speed_rpm, other.speed_rpm, self.liquid.density_kg_m3, other.liquid.density_kg_m3
        )


def by_speed(settings: Iterable[Setting]) -> list[Setting]:
    """Each once, the slowest first, and one without a speed before all."""
    return sorted(dict.fromkeys(settings), key=lambda each: each.speed_rpm or -math.inf)


def speed_gap(one: float | None, other: float | None) -> float:
    return abs(one - other) if one and other else math.inf


def nearest(settings: Iterable[Setting], speed_rpm: float | None) -> Setting:
    """The one nearest in speed, and of two such the faster."""
    return min(by_speed(settings)[::-1], key=lambda each: speed_gap(each.speed_rpm, speed_rpm))
