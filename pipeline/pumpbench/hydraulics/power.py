"""Shaft power, useful power and the size of a motor."""

import math

import numpy as np

from pumpbench.hydraulics.constants import GRAVITY, HORSEPOWER, Values

# The usual ratings of motors, in W: IEC 60072's series of kilowatts, and NEMA MG 1's horsepowers.
IEC_RATINGS = tuple(1000.0 * size for size in (
    0.06, 0.09, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5,
    22, 30, 37, 45, 55, 75, 90, 110, 132, 160, 200, 250, 315, 355, 400, 450, 500, 560, 630, 710,
    800, 900, 1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500, 2800, 3150,
))  # fmt: skip
NEMA_RATINGS = tuple(HORSEPOWER * size for size in (
    1 / 4, 1 / 3, 1 / 2, 3 / 4, 1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125,
    150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1250, 1500, 1750, 2000, 2250,
    2500, 3000, 3500, 4000,
))  # fmt: skip
# What induction motors of 2 to 12 poles usually run at under load, by the mains' frequency.
MOTOR_SPEEDS = {50: (2900, 1450, 960, 725, 580, 485), 60: (3500, 1750, 1160, 875, 700, 580)}


def power_from_torque(torque: Values, speed_rpm: Values) -> Values:
    """N = Mω in W, from torque in N·m [textbook].

    >>> round(power_from_torque(1.165, 3030.0), 2)
    369.66
    """
    return torque * speed_rpm * math.pi / 30


def electrical_power(voltage: Values, current: Values, power_factor: Values, phases: int) -> Values:
    """√3·U·I·cos φ for three phases, U·I·cos φ for one, in W, from line values [textbook].

    >>> round(electrical_power(460.0, 33.9, 0.875, 3))
    23633
    """
    return math.sqrt(phases) * voltage * current * power_factor


def useful_power(flow: Values, head: Values, density: float | Values) -> Values:
    """ρgQH in W, from m³/s, m and kg/m³ [ISO9906].

    >>> round(useful_power(0.01, 20.0, 1000.0), 2)
    1961.33
    """
    return density * GRAVITY * flow * head


def motor_margin(shaft_power: float) -> float:
    """1.4 up to 1 kW and 1.1 from 100 kW, falling with the logarithm of the power in W [textbook].

    A small motor meets larger relative swings in its load.

    >>> round(motor_margin(10_000.0), 2)
    1.25
    """
    return float(np.interp(math.log10(shaft_power), [3, 5], [1.4, 1.1]))


def next_motor_rating(power: float, ratings: tuple[float, ...]) -> float | None:
    """The smallest usual motor that gives `power`, both in W; None beyond the series.

    >>> next_motor_rating(26_000.0, IEC_RATINGS)
    30000.0
    """
    return next((rating for rating in ratings if rating >= power), None)
