"""From a model to a pump of another size: its scale effect, its mass, and two cascades."""

from typing import NamedTuple

from pumpbench.hydraulics.constants import GRAVITY

CASCADES_PAY_BELOW = 0.015  # NPSH over head


def stepped_up(efficiency: float, size_ratio: float, exponent: float) -> float:
    """Moody's scale effect, 1 − η = (1 − η_m)·λ^−exponent [textbook].

    >>> round(stepped_up(0.60, 1.790, 0.2), 3)
    0.644
    """
    return float(1 - (1 - efficiency) * size_ratio**-exponent)


def mass_scale(speed_rpm: float, diameter: float, density: float) -> float:
    """ρn²D⁴/g in kg, with n in revolutions per second. A stage's mass over it is K₁ [Elizarov].

    >>> round(12 / mass_scale(3000, 0.2, 1000), 5)
    0.02942
    """
    return density * (speed_rpm / 60) ** 2 * diameter**4 / GRAVITY


def duty_mass_criterion(mass: float, flow: float, head: float, density: float) -> float:
    """K₂ = mg/(ρQ√(gH)), for one stage [Elizarov].

    >>> round(duty_mass_criterion(12, 0.02, 50, 1000), 4)
    0.2657
    """
    return float(mass * GRAVITY / (density * flow * (GRAVITY * head) ** 0.5))


class Split(NamedTuple):
    mass_ratio: float  # over a single stage's
    speed_ratio: float  # the slow cascade's over the fast one's
    first_head_share: float


def cascade_split(thoma_number: float) -> Split:
    """445·σ^1.475, 2.98·σ^0.454 and 0.121·σ^0.39, of which the last is good to 30 % [Elizarov].

    They are for a slow inducer and a fast stage at their least mass.

    >>> [[round(ratio, 3) for ratio in cascade_split(sigma)] for sigma in (0.005, 0.015)]
    [[0.18, 0.269, 0.015], [0.908, 0.443, 0.024]]
    """
    return Split(445 * thoma_number**1.475, 2.98 * thoma_number**0.454, 0.121 * thoma_number**0.39)
