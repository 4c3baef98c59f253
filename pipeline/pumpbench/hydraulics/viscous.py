"""From a pump's curves on water to those on a viscous liquid, by [HI967]."""

import math
from dataclasses import dataclass
from typing import Self

from pumpbench.hydraulics.constants import Values

# Where the method holds: radial pumps on Newtonian liquids.
LARGEST_B, THICKEST, FASTEST_TYPE = 40.0, 4000e-6, 60.0  # -, m²/s, and n·√Q/H^0.75
# What its data span: m³/s, and m a stage.
FLOWS, HEADS = (3 / 3600, 260 / 3600), (6.0, 130.0)


@dataclass(frozen=True)
class Correction:
    """C_Q = 2.71^(−0.165·(log₁₀B)^3.15) and C_η = B^(−0.0547·B^0.69), from B = 1 up [HI967].

    >>> oil = Correction.at(110 / 3600, 77, 2950, 120e-6)
    >>> round(oil.b, 3), round(oil.flow_factor, 4), round(oil.efficiency_factor, 4)
    (5.521, 0.9378, 0.738)
    """

    b: float
    flow_factor: float
    efficiency_factor: float

    @classmethod
    def at(cls, flow: float, head: float, speed_rpm: float, viscosity: float) -> Self:
        """B = 16.5·ν^0.5·H^0.0625/(Q^0.375·n^0.25), in cSt and m³/h [HI967].

        It takes the best point on water, in m³/s and m a stage, and the viscosity in m²/s.
        """
        centistokes, hourly = 1e6 * viscosity, 3600 * flow
        b = 16.5 * centistokes**0.5 * head**0.0625 / (hourly**0.375 * speed_rpm**0.25)
        if b <= 1:
            return cls(b, 1.0, 1.0)
        return cls(b, 2.71 ** (-0.165 * math.log10(b) ** 3.15), b ** (-0.0547 * b**0.69))

    def head_factor(self, share_of_best_flow: Values) -> Values:
        """C_H = 1 − (1 − C_Q)(Q/Q_best)^0.75, in flows on water [HI967]."""
        factor: Values = 1 - (1 - self.flow_factor) * share_of_best_flow**0.75
        return factor
