"""Head and net positive suction head from gauge readings, by Bernoulli's equation."""

import math

from pumpbench.hydraulics.constants import GRAVITY, Values

USUAL_ROUGHNESS = 5e-5  # m: of drawn or new steel pipe


def pipe_velocity(flow: Values, diameter: Values) -> Values:
    """Mean velocity w = 4Q/(πd²) in m/s, from flow in m³/s and bore in m [textbook].

    >>> round(pipe_velocity(0.01, 0.1), 4)
    1.2732
    """
    return 4 * flow / (math.pi * diameter**2)


def velocity_head(velocity: Values) -> Values:
    """w²/(2g) in m, from velocity in m/s [textbook]."""
    return velocity**2 / (2 * GRAVITY)


def pressure_head(pressure: Values, density: Values) -> Values:
    """p/(ρg) in m, from pressure in Pa and density in kg/m³ [textbook]."""
    return pressure / (density * GRAVITY)


def friction_head(
    velocity: float, bore: float, bores: float, roughness: float, viscosity: float
) -> float:
    """λ(L/d)·w²/(2g) in m for a pipe `bores` diameters long, with λ by [Colebrook]. All is in SI.

    >>> round(friction_head(pipe_velocity(100 / 3600, 0.08), 0.08, 2, 5e-5, 1.004e-6), 4)
    0.0576
    """
    from fluids.friction import friction_factor  # slow to import

    reynolds = abs(velocity) * bore / viscosity
    if not 0 < reynolds < math.inf:
        return 0.0
    return float(friction_factor(reynolds, roughness / bore)) * bores * velocity_head(velocity)


def total_head(
    pressure_rise: Values, density: Values, kinetic: Values, gauge_height: Values
) -> Values:
    """Equation 1.3: H = (p_d − p_s)/(ρg) + (w_d² − w_s²)/(2g) + z, in m [ISO9906].

    >>> round(total_head(196_133.0, 1000.0, velocity_head(2.0) - velocity_head(1.0), 0.3), 3)
    20.453
    """
    return pressure_head(pressure_rise, density) + kinetic + gauge_height


def net_positive_suction_head(
    absolute_pressure: Values, vapour_pressure: Values, density: Values, velocity: Values
) -> Values:
    """NPSH = (p_s + p_baro − p_vapour)/(ρg) + w_s²/(2g) in m, at the gauge's height [ISO9906].

    >>> round(net_positive_suction_head(101_325.0, 2339.3, 998.207, 0.0), 3)
    10.112
    """
    return pressure_head(absolute_pressure - vapour_pressure, density) + velocity_head(velocity)
