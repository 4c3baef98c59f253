"""Liquid water, by the formulations of IAPWS."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from pumpbench.hydraulics.constants import STANDARD_ATMOSPHERE, ZERO_CELSIUS, Array

_LIQUID_RANGE = (0.01, 350.0)  # °C; the quality checks report readings outside it
ROOM_TEMPERATURE = 20.0  # °C: the one that catalogues are drawn for, and our default


def density(temperature: Array) -> Array:
    """Density in kg/m³ at °C, at one atmosphere or, above boiling, at saturation [IAPWS95].

    >>> density(np.array([20.0, 80.0])).round(3)
    array([998.207, 971.79 ])
    """
    return _for_each(_density, temperature)


def vapour_pressure(temperature: Array) -> Array:
    """Vapour pressure in Pa at °C [IAPWS95].

    >>> vapour_pressure(np.array([20.0, 80.0])).round()
    array([ 2339., 47414.])
    """
    return _for_each(_vapour_pressure, temperature)


def viscosity(temperature: Array) -> Array:
    """Kinematic viscosity in m²/s at °C [IAPWS08].

    >>> (1e6 * viscosity(np.array([20.0]))).round(3)
    array([1.003])
    """
    return _for_each(_viscosity, temperature)


def _for_each(function: Callable[[float], float], temperature: Array) -> Array:
    kelvins = np.clip(temperature, *_LIQUID_RANGE) + ZERO_CELSIUS
    return np.array([function(float(kelvin)) for kelvin in kelvins])


@lru_cache(maxsize=4096)
def _density(kelvin: float) -> float:
    from chemicals.iapws import iapws95_rho  # slow to import, and not every stage needs it

    return float(iapws95_rho(kelvin, max(STANDARD_ATMOSPHERE, 1.001 * _vapour_pressure(kelvin))))


@lru_cache(maxsize=4096)
def _vapour_pressure(kelvin: float) -> float:
    from chemicals.iapws import iapws95_Psat

    return float(iapws95_Psat(kelvin))


@lru_cache(maxsize=4096)
def _viscosity(kelvin: float) -> float:
    from chemicals.viscosity import mu_IAPWS

    return float(mu_IAPWS(kelvin, _density(kelvin)) / _density(kelvin))
