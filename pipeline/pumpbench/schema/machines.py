"""The table of machines. Each row has its module in `machines/`, and nothing else names it."""

import math
from dataclasses import dataclass, field
from typing import Annotated, Literal, NamedTuple

from pydantic import GetPydanticSchema
from pydantic_core import core_schema

Sources = list[tuple[str, ...]]


_TOTAL_GAUGES: dict[str, tuple[str, ...]] = dict.fromkeys(
    ("suction_pressure", "suction_vacuum", "discharge_pressure"), ("total",)
)


class Usual(NamedTuple):
    """Round figures for a machine of the kind, by which readings are ranked and never judged."""

    flow_m3_s: float
    rise_pa: float
    small_flow_m3_s: float  # at which it has only half the efficiency of the largest


@dataclass(frozen=True)
class Traits:
    name: str  # of the fact `machine`, of its module, and of its words under `for-NAME.`
    head: Sources  # the roles that give it, in order of precedence
    suites: tuple[str, ...]  # of those that the product ships
    usual: Usual
    # How its gauges give a head. liquid: as ISO 9906; duct: as total pressures of a gas that is
    # hardly compressed; compression: as the isentropic work.
    bench: Literal["liquid", "duct", "compression"] = "liquid"
    conditions: tuple[str, ...] = ("viscosity",)  # beside temperature, density and barometer
    # By role, the `qualifiers` that its bench can work with. Any other draws a question.
    kinds: dict[str, tuple[str, ...]] = field(default_factory=lambda: _TOTAL_GAUGES)
    # Whether its pressure is set and its flow follows. if-swept: where `displacement` is given.
    displaces: Literal["never", "always", "if-swept"] = "never"
    has_duty: bool = False  # the affinity laws give its duty in a system
    highest_rise_pa: float = math.inf  # past it, readings of a gas are another machine's
    # Past these, a unit is more likely wrong than the machine extraordinary.
    highest_efficiency: float = 0.94  # of the very largest pumps
    head_over_tip_speed: tuple[float, float] = (0.03, 1.2)  # gH/u²: half an axial's to past Euler's
    columns: tuple[str, ...] = ()  # its own in the points, which the suites may judge
    unprinted: tuple[str, ...] = ()  # more that are in the result files, but in no printed table
    # The metric and the US unit that it is shown in, where they are not a pump's.
    units: dict[str, tuple[str, str]] = field(default_factory=dict)

    @property
    def is_gas(self) -> bool:
        return self.bench != "liquid"


_GAUGES: Sources = [
    ("suction_pressure", "discharge_pressure"),
    ("suction_vacuum", "discharge_pressure"),
    ("differential_pressure",),
]
_ONE_GAUGE: Sources = [("discharge_pressure",), ("suction_pressure",), ("suction_vacuum",)]

_OF_COMPRESSION = ("isentropic", "polytropic")

_ROWS = (
    PUMP := Traits(  # what a test is of, unless it says otherwise
        "rotodynamic",
        head=[*_GAUGES, ("suction_lift", "discharge_pressure"), ("head",)],
        suites=("pump", "liquid"),
        usual=Usual(0.01, 4e5, 1.2e-3),
        has_duty=True,
    ),
    Traits(
        "vortex",
        head=PUMP.head,
        suites=PUMP.suites,
        usual=Usual(1.5e-3, 5e5, 1.2e-3),
        highest_efficiency=0.5,
        head_over_tip_speed=(0.3, 8),  # 1 to 2.5 at its best point, and twice that at shut-off
    ),
    Traits(
        "displacement",
        head=[*_GAUGES, ("discharge_pressure",), ("head",)],
        suites=("displacement", "liquid"),
        usual=Usual(7e-4, 4e6, 5e-6),
        displaces="always",
        highest_efficiency=0.98,  # piston pumps pass 95 %
        head_over_tip_speed=(0, math.inf),
        columns=("pressure_rise_pa", "volumetric_efficiency", "mechanical_efficiency"),
        units={"flow": ("L/min", "gpm"), "pressure": ("bar", "psi")},
    ),
    Traits(
        "fan",
        head=[("total_pressure",), ("static_pressure",), *_GAUGES, *_ONE_GAUGE],
        suites=("fan",),
        bench="duct",
        usual=Usual(2.0, 800, 0.15),
        conditions=("humidity", "wet_bulb", "suction_temperature", "velocity_pressure"),
        kinds=_TOTAL_GAUGES | {"efficiency": ("static", "total")},
        has_duty=True,
        highest_rise_pa=30e3,  # the usual border between a fan and a compressor
        head_over_tip_speed=(0.01, 1.7),  # from a propeller to forward-curved blades
        columns=("total_pressure_pa", "static_pressure_pa", "static_efficiency"),
        unprinted=("rated_total_pressure_pa", "rated_static_pressure_pa"),
        units={"flow": ("m3/h", "cfm"), "pressure": ("Pa", "inH2O")},
    ),
    Traits(
        "compressor",
        head=[*_GAUGES, ("pressure_ratio",), *_ONE_GAUGE, ("head",)],
        suites=("compressor",),
        bench="compression",
        usual=Usual(0.5, 2e5, 0.01),
        conditions=("humidity", "wet_bulb", "suction_temperature", "discharge_temperature"),
        kinds=_TOTAL_GAUGES
        | dict.fromkeys(("flow", "speed"), ("corrected",))
        | {"efficiency": (*_OF_COMPRESSION, "isothermal"), "head": _OF_COMPRESSION},
        displaces="if-swept",
        columns=(
            "pressure_ratio", "isothermal_efficiency", "isentropic_efficiency",
            "polytropic_efficiency", "delivery_share",
        ),
        units={"flow": ("m3/h", "cfm"), "head": ("kJ/kg", "ft")},
    ),
)  # fmt: skip
MACHINES = {row.name: row for row in _ROWS}
ON_A_GAS = [row for row in _ROWS if row.is_gas]

MachineName = Annotated[
    str, GetPydanticSchema(lambda *_: core_schema.literal_schema(list(MACHINES)))
]


def on_a_gas_at(rise_pa: float) -> Traits:
    return next((row for row in ON_A_GAS if rise_pa < row.highest_rise_pa), ON_A_GAS[-1])
