"""Dimensionless coefficients and specific speeds. Head and power are per stage."""

from pumpbench.hydraulics.constants import GRAVITY, Values

YARDSTICK_RANGE = (35.0, 190.0)  # specific speeds for which `yardstick_efficiency` holds


def flow_coefficient(flow: Values, speed_rpm: float | Values, diameter: float) -> Values:
    """Q̄ = Q/(nD³), with n in revolutions per second.

    >>> round(flow_coefficient(0.02, 3000.0, 0.2), 3)
    0.05
    """
    return flow / (speed_rpm / 60 * diameter**3)


def head_coefficient(head: Values, speed_rpm: float | Values, diameter: float) -> Values:
    """H̄ = gH/(n²D²), with n in revolutions per second.

    >>> round(head_coefficient(50.0, 3000.0, 0.2), 3)
    4.903
    """
    return GRAVITY * head / (speed_rpm / 60 * diameter) ** 2


def power_coefficient(
    power: Values, speed_rpm: float | Values, diameter: float, density: float | Values
) -> Values:
    """N̄ = N/(ρn³D⁵), with n in revolutions per second.

    >>> round(power_coefficient(12_000.0, 3000.0, 0.2, 1000.0), 3)
    0.3
    """
    return power / (density * (speed_rpm / 60) ** 3 * diameter**5)


def specific_speed(speed_rpm: float, flow: float, head: float) -> float:
    """n_s = 3.65·n·√Q/H^0.75, from m³/s and m at best efficiency.

    >>> round(specific_speed(1000.0, 0.04, 16.0), 2)
    91.25
    """
    return float(3.65 * speed_rpm * flow**0.5 / head**0.75)


def suction_specific_speed(speed_rpm: float, flow: float, npsh3: float) -> float:
    """C = 5.62·n·√Q/NPSH3^0.75, from m³/s and m.

    >>> round(suction_specific_speed(1000.0, 0.04, 1.0))
    1124
    """
    return float(5.62 * speed_rpm * flow**0.5 / npsh3**0.75)


def yardstick_efficiency(specific_speed: float) -> float:
    """The best efficiency usual at a specific speed n_s, good to 15 % in `YARDSTICK_RANGE`.

    >>> round(yardstick_efficiency(100.0), 3)
    0.72
    """
    return 0.13383 + 0.00819 * specific_speed - 0.00002325 * specific_speed**2
