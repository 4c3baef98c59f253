"""Flow from a venturi or an orifice."""

import math

import numpy as np

from pumpbench.hydraulics.constants import Array


def meter_flow(
    pressure_drop: Array, density: Array, pipe: float, throat: float, discharge_coefficient: float
) -> Array:
    """Q = C·A_throat·√(2Δp/(ρ(1 − β⁴))) in m³/s, from Pa, kg/m³ and bores in m [ISO5167].

    It holds for a liquid. A negative drop gives a negative flow, so that the checks see it.

    >>> meter_flow(np.array([5000.0]), np.array([1000.0]), 0.0272, 0.0185, 0.97).round(5)
    array([0.00093])
    """
    area = np.pi * throat**2 / 4
    velocity = np.sqrt(2 * np.abs(pressure_drop) / (density * (1 - (throat / pipe) ** 4)))
    return np.asarray(np.sign(pressure_drop) * discharge_coefficient * area * velocity)


def inlet_air_ratio(mean_share: float, pressure_ratio: float) -> float:
    """e/(1 − e)·(ε − 1)/ln ε volumes of inlet air to one of water, as air shrinks [textbook].

    >>> round(inlet_air_ratio(0.1, 8), 3)
    0.374
    """
    return mean_share / (1 - mean_share) * (pressure_ratio - 1) / math.log(pressure_ratio)
