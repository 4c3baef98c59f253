"""The affinity laws, dimensionless coefficients and specific speeds.

The laws are written here and nowhere else. They follow from the similarity of the velocity
triangles, and are those by which [ISO9906] converts a test to the specified speed and density.
"""

import math
from dataclasses import dataclass
from typing import Any, Self, cast

from pumpbench.hydraulics.constants import FOOT, GRAVITY, US_GALLON, Values

YARDSTICK_RANGE = (35.0, 190.0)  # specific speeds for which `yardstick_efficiency` holds
SPEED_EXPONENTS = {"flow": 1, "head": 2, "power": 3}
_NS_OVER_NQ = 3.65  # √(1000/75): n_s is for a similar pump that gives one metric horsepower at 1 m
_QUANTITIES = {"flow": "flow", "head": "head", "npsh": "head", "shaft": "power"}


@dataclass(frozen=True)
class Conversion:
    """Between similar points: Q ∝ n, H ∝ n², N ∝ ρn³ [ISO9906]. Each ratio is new over old.

    >>> half = Conversion.between(2900, 1450, 1000, 800)
    >>> half.flow(60), half.head(40), half.power(10)
    (30.0, 10.0, 1.0)
    """

    speed_ratio: Any = 1.0  # a number, or an array with one for each point
    density_ratio: float = 1.0
    head_factor: float = 1.0  # for head and power alike, as another number of stages is

    @classmethod
    def between(
        cls,
        speed: float | None,
        new_speed: float | None,
        density: float | None = None,
        new_density: float | None = None,
    ) -> Self:
        """What is not known on both sides stays as it was tested."""
        return cls(
            new_speed / speed if speed and new_speed else 1.0,
            new_density / density if density and new_density else 1.0,
        )

    @classmethod
    def trimming(cls, diameter_ratio: float, exponent: float) -> Self:
        """Q·i^k, H·i^2k, N·i^3k for a trim by i [textbook]. It is not the law for similar sizes."""
        return cls(diameter_ratio**exponent)

    @classmethod
    def for_head(cls, head_ratio: float) -> Self:
        """n′/n = √(H′/H): the change of speed that changes the head in this ratio."""
        return cls(head_ratio ** (1 / SPEED_EXPONENTS["head"]))

    @classmethod
    def resizing(cls, size_ratio: float, speed_ratio: float) -> Self:
        """For a similar pump λ times the size: Q ∝ nλ³, H ∝ n²λ², N ∝ n³λ⁵ [textbook]."""
        return cls(speed_ratio * size_ratio**3, head_factor=size_ratio**-4)

    def factor(self, quantity: str) -> Any:
        factor = self.speed_ratio ** SPEED_EXPONENTS[quantity]
        if quantity == "power":
            factor = factor * self.density_ratio
        return factor if quantity == "flow" else factor * self.head_factor

    def flow(self, flow: Values) -> Values:
        return cast(Values, flow * self.factor("flow"))

    def head(self, head: Values) -> Values:
        return cast(Values, head * self.factor("head"))

    def power(self, power: Values) -> Values:
        return cast(Values, power * self.factor("power"))

    def column(self, name: str, values: Values) -> Values:
        """By a column's name, such as `head_low_m`. Efficiency stays as it is."""
        quantity = _QUANTITIES.get(name.partition("_")[0])
        return cast(Values, values * self.factor(quantity)) if quantity else values


def similar_pump(flow_ratio: float, head_ratio: float) -> tuple[float, float]:
    """λ = (Q/Q_m)^0.5·(H_m/H)^0.25 and n/n_m = √(H/H_m)/λ, from a model's point [textbook].

    >>> size, speed = similar_pump(200 / 50, 40 / 25.667)
    >>> round(size, 3), round(1450 * speed)
    (1.79, 1011)
    """
    size = flow_ratio**0.5 / head_ratio**0.25
    return size, head_ratio**0.5 / size


def flow_coefficient(flow: Values, speed_rpm: float | Values, diameter: float) -> Values:
    """Q̄ = Q/(nD³), with n in revolutions per second [textbook].

    >>> round(flow_coefficient(0.02, 3000.0, 0.2), 3)
    0.05
    """
    return flow / (speed_rpm / 60 * diameter**3)


def head_coefficient(head: Values, speed_rpm: float | Values, diameter: float) -> Values:
    """H̄ = gH/(n²D²), with n in revolutions per second [textbook].

    >>> round(head_coefficient(50.0, 3000.0, 0.2), 3)
    4.903
    """
    return GRAVITY * head / (speed_rpm / 60 * diameter) ** 2


def power_coefficient(
    power: Values, speed_rpm: float | Values, diameter: float, density: float | Values
) -> Values:
    """N̄ = N/(ρn³D⁵), with n in revolutions per second [textbook].

    >>> round(power_coefficient(12_000.0, 3000.0, 0.2, 1000.0), 3)
    0.3
    """
    return power / (density * (speed_rpm / 60) ** 3 * diameter**5)


def coefficients(
    flow: Values, head: Values, power: Values, speed_rpm: float, diameter: float, density: float
) -> dict[str, Values]:
    """All three, under the names of their columns. Head and power are for one stage."""
    return {
        "flow_coefficient": flow_coefficient(flow, speed_rpm, diameter),
        "head_coefficient": head_coefficient(head, speed_rpm, diameter),
        "power_coefficient": power_coefficient(power, speed_rpm, diameter, density),
    }


def fan_numbers(
    flow: Values, head: Values, power: Values, speed_rpm: float, diameter: float, density: float
) -> tuple[Values, Values, Values]:
    """φ = 4Q/(πD²u), ψ = 2p/(ρu²) and λ = 8N/(πD²ρu³), with u the tip speed [textbook].

    The head is in m of the gas. At an efficiency of 80 %, λ = φψ/0.8:

    >>> numbers = fan_numbers(2.0, 800 / 1.15 / GRAVITY, 2000, 1450, 0.5, 1.15)
    >>> [round(number, 4) for number in numbers]
    [0.2683, 0.9655, 0.3238]
    """
    return (
        4 / math.pi**2 * flow_coefficient(flow, speed_rpm, diameter),
        2 / math.pi**2 * head_coefficient(head, speed_rpm, diameter),
        8 / math.pi**4 * power_coefficient(power, speed_rpm, diameter, density),
    )


def specific_speed(speed_rpm: float, flow: float, head: float) -> float:
    """n_s = 3.65·n·√Q/H^0.75, from m³/s and m at best efficiency [textbook].

    >>> round(specific_speed(1000.0, 0.04, 16.0), 2)
    91.25
    """
    return _NS_OVER_NQ * _type_number(speed_rpm, flow, head)


def metric_specific_speed(specific_speed: float) -> float:
    """n_q = n·√Q/H^0.75 in rpm, m³/s and m, from n_s [textbook]."""
    return specific_speed / _NS_OVER_NQ


def us_specific_speed(speed_rpm: float, flow: float, head: float) -> float:
    """N_s = n·√Q/H^0.75 in rpm, gpm and ft, from m³/s and m. With NPSH3 it is N_ss [textbook].

    >>> round(us_specific_speed(1.0, 1.0, 1.0), 1)
    51.6
    """
    return _type_number(speed_rpm, flow * 60 / US_GALLON, head / FOOT)


def _type_number(speed: float, flow: float, head: float) -> float:
    return float(speed * flow**0.5 / head**0.75)


def suction_specific_speed(speed_rpm: float, flow: float, npsh3: float) -> float:
    """Rudnev's C = 5.62·n·√Q/NPSH3^0.75, from m³/s and m [textbook].

    >>> round(suction_specific_speed(1000.0, 0.04, 1.0))
    1124
    """
    return 5.62 * _type_number(speed_rpm, flow, npsh3)


def yardstick_efficiency(specific_speed: float) -> float:
    """η ≈ 0.13383 + 0.00819·n_s − 0.00002325·n_s², the best that is usual [Elizarov].

    It is a fit to some 140 pump stages, good to 15 % in `YARDSTICK_RANGE`.

    >>> round(yardstick_efficiency(100.0), 3)
    0.72
    """
    return 0.13383 + 0.00819 * specific_speed - 0.00002325 * specific_speed**2
