"""What reading and screening must know of each kind of machine. `machines/` has the rest."""

import math
from dataclasses import dataclass
from typing import Literal

HIGHEST_FAN = 30e3  # Pa: the usual border between a fan and a compressor
MachineName = Literal["rotodynamic", "displacement", "fan", "compressor"]
Sources = list[tuple[str, ...]]

_GAUGES: Sources = [
    ("suction_pressure", "discharge_pressure"),
    ("suction_vacuum", "discharge_pressure"),
    ("differential_pressure",),
]
_ONE_GAUGE: Sources = [("discharge_pressure",), ("suction_pressure",), ("suction_vacuum",)]
_OF_A_GAS = ("humidity", "suction_temperature")


@dataclass(frozen=True)
class Traits:
    head: Sources  # the roles that give it, in order of precedence
    conditions: tuple[str, ...] = ("viscosity",)  # beside temperature, density and barometer
    is_gas: bool = False
    # Past these, a unit is more likely wrong than the machine extraordinary.
    highest_efficiency: float = 0.94  # of the very largest pumps
    head_over_tip_speed: tuple[float, float] = (0.03, 1.2)  # gH/u²: half an axial's to past Euler's


TRAITS: dict[str, Traits] = {
    "rotodynamic": Traits([*_GAUGES, ("suction_lift", "discharge_pressure"), ("head",)]),
    "displacement": Traits(
        [*_GAUGES, ("discharge_pressure",), ("head",)],
        highest_efficiency=0.98,  # piston pumps pass 95 %
        head_over_tip_speed=(0, math.inf),
    ),
    "fan": Traits(
        [("total_pressure",), ("static_pressure",), *_GAUGES, *_ONE_GAUGE],
        _OF_A_GAS,
        is_gas=True,
        head_over_tip_speed=(0.01, 1.7),  # from a propeller to forward-curved blades
    ),
    "compressor": Traits(
        [*_GAUGES, ("pressure_ratio",), *_ONE_GAUGE],
        (*_OF_A_GAS, "discharge_temperature"),
        is_gas=True,
    ),
}
