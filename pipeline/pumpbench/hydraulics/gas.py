"""Moist air, a fan's compressibility, and the work of compressing an ideal gas."""

from dataclasses import dataclass

import numpy as np

from pumpbench.hydraulics import water
from pumpbench.hydraulics.constants import GRAVITY, ZERO_CELSIUS, Array, Values

STANDARD_AIR = 1.2  # kg/m³: at 101 325 Pa, 20 °C and a humidity of a half
STANDARD_HUMIDITY = 0.5
MOLAR_GAS_CONSTANT = 8.314462618  # J/(mol·K)
_LIGHTER_VAPOUR = 0.378  # 1 less the molar mass of water over that of air
# K_p grows without bound towards shut-off, where the power warms no passing air. Holding z within
# this of x stops it at 1.015, which a fan reaches only at a fraction of its best efficiency.
_MOST_EXCESS_OF_Z = 0.03


@dataclass(frozen=True)
class Gas:
    """Air, unless it is told otherwise. Pressures are absolute, and temperatures in °C."""

    constant: float = 287.05  # R, in J/(kg·K)
    heat_capacity_ratio: float = 1.4

    @property
    def exponent(self) -> float:
        return 1 - 1 / self.heat_capacity_ratio

    def density(self, pressure: Array, temperature: Array, humidity: Array | float = 0.0) -> Array:
        """ρ = (p − 0.378·humidity·p_vapour)/(RT) in kg/m³ [textbook].

        >>> Gas().density(np.array([101_325.0]), np.array([20.0]), 0.5).round(3)
        array([1.199])
        """
        vapour = humidity * water.vapour_pressure(temperature) if np.any(humidity) else 0.0
        partial = pressure - _LIGHTER_VAPOUR * np.minimum(vapour, pressure)
        return np.asarray(partial / (self.constant * (temperature + ZERO_CELSIUS)))

    def compressibility(
        self, flow: Array, total_pressure: Array, power: Array, inlet: Array | float
    ) -> Array:
        """K_p = z·ln(1 + x)/(x·ln(1 + z)), with x = p_t/p₁ and z = (γ − 1)/γ·N/(Qp₁) [AMCA210].

        Without the power, it is that of a fan with no losses.
        """
        rise = total_pressure / inlet
        with np.errstate(all="ignore"):
            work = np.where(np.isnan(power), total_pressure, power / np.abs(flow))
            work = np.minimum(self.exponent * work / inlet, rise + _MOST_EXCESS_OF_Z)
            return np.nan_to_num(_log_share(rise) / _log_share(work), nan=1.0)

    def isentropic_head(self, ratio: Values, specific: Values | float) -> Values:
        """RT₁(ε^x − 1)/(xg) in m, with x = (γ − 1)/γ [textbook]. `specific` is RT₁, or p₁/ρ₁."""
        head: Values = specific * (ratio**self.exponent - 1) / (self.exponent * GRAVITY)
        return head

    def pressure_ratio(self, head: Array, specific: Array | float) -> Array:
        """ε = (1 + xgH/(RT₁))^(1/x), the inverse of `isentropic_head`."""
        return (1 + self.exponent * GRAVITY * head / specific) ** (1 / self.exponent)

    def isothermal_share(self, ratio: Array) -> Array:
        """x·ln ε/(ε^x − 1): the isothermal work over the isentropic [textbook].

        >>> Gas().isothermal_share(np.array([2.0, 10.0])).round(3)
        array([0.904, 0.707])
        """
        return _log_share(ratio**self.exponent - 1)

    def polytropic_efficiency(self, ratio: Array, isentropic: Array) -> Array:
        """x·ln ε/ln(T₂/T₁) [textbook], with the T₂ that this isentropic efficiency leads to."""
        ideal = ratio**self.exponent - 1
        with np.errstate(all="ignore"):
            return np.asarray(isentropic * _log_share(ideal) / _log_share(ideal / isentropic))

    def isentropic_efficiency(self, ratio: Array, polytropic: Array) -> Array:
        """(ε^x − 1)/(ε^(x/η_p) − 1) [textbook], the inverse of `polytropic_efficiency`.

        >>> Gas().isentropic_efficiency(np.array([3.49]), np.array([0.83])).round(3)
        array([0.798])
        """
        return np.asarray((ratio**self.exponent - 1) / (ratio ** (self.exponent / polytropic) - 1))


def relative_humidity(pressure: Array, dry_bulb: Array, wet_bulb: Array) -> Array:
    """From p_vapour = p_saturated(t_wet) − p·(t_dry − t_wet)/1500, by a psychrometer [AMCA210].

    >>> relative_humidity(np.array([101_325.0]), np.array([25.0]), np.array([18.0])).round(2)
    array([0.5])
    """
    vapour = water.vapour_pressure(wet_bulb) - pressure * (dry_bulb - wet_bulb) / 1500
    return np.asarray(np.clip(vapour / water.vapour_pressure(dry_bulb), 0, 1))


def _log_share(rise: Array) -> Array:
    with np.errstate(all="ignore"):
        return np.where(rise == 0, 1.0, np.log1p(rise) / rise)


def clearance_delivery(clearance: float, ratio: Array, exponent: float) -> Array:
    """1 − a(ε^(1/m) − 1): the share of its swept volume that a piston draws in [textbook].

    >>> clearance_delivery(0.05, np.array([8.0]), 1.5).round(3)
    array([0.85])
    """
    return 1 - clearance * (ratio ** (1 / exponent) - 1)
