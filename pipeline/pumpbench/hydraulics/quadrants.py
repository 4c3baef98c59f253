"""A pump with any sign of speed, flow, head and torque, each positive in normal pumping."""

import math

import numpy as np

from pumpbench.hydraulics.constants import Array, Values

SUTER_ANGLES = np.linspace(0, 2 * math.pi, 89)  # as water-hammer programs take them


def suter_angle(flow: Values, speed: Values) -> Array:
    """Suter's x = π + atan2(v, α), from flow and speed over their rated values [textbook].

    >>> round(math.degrees(suter_angle(1.0, 1.0)))
    225
    """
    return np.asarray(math.pi + np.arctan2(flow, speed))


def suter_value(value: Values, flow: Values, speed: Values) -> Values:
    """Suter's h/(α² + v²) or β/(α² + v²), which stays finite at rest [textbook].

    >>> suter_value(1.0, 1.0, 1.0)
    0.5
    """
    return value / (speed**2 + flow**2)


def state_at(angle: Values, curve: Values, level: float) -> tuple[Array, Array]:
    """v = −r·sin x and α = −r·cos x, with r = √(level/curve): the inverse of the two above.

    >>> [round(float(value), 6) for value in state_at(1.25 * math.pi, 0.5, 4)]
    [2.0, 2.0]
    """
    with np.errstate(all="ignore"):
        radius = np.sqrt(np.divide(level, curve))
    return -radius * np.sin(angle), -radius * np.cos(angle)


def rotor_inertia(time_constant: float, speed_rpm: float, torque: float) -> float:
    """I = M₀τ/ω₀ in kg·m², where n = n₀/(1 + t/τ) against a shut valve [textbook].

    >>> round(rotor_inertia(1.518, 1450, 50), 3)
    0.5
    """
    return torque * time_constant / (speed_rpm * math.pi / 30)
