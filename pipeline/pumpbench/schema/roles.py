"""What a column can hold, and which columns together give flow, head and power."""

from pumpbench.schema.facts import (
    ANGLE,
    DENSITY,
    DIAMETER,
    HEIGHT,
    SPEED,
    TEMPERATURE,
    VISCOSITY,
    Measure,
)
from pumpbench.schema.machines import MACHINES, Sources, Traits

_GAUGE = ("pressure", "absolute_pressure", "length")
_VELOCITY = Measure(("velocity",), "2 m/s", 0, 100)

# The bounds apply where a role is given as a fact. Columns are judged by the quality suites.
ROLES: dict[str, Measure] = {
    "flow": Measure(("volume_flow", "mass_flow", "standard_flow"), "60 m3/h"),
    "meter_pressure": Measure(("pressure", "length"), "5 kPa"),
    "volume": Measure(("volume", "mass"), "50 L", 1e-9),
    "fill_time": Measure(("time",), "60 s", 1e-3),
    "suction_pressure": Measure(_GAUGE, "0 kPa"),
    "suction_vacuum": Measure((*_GAUGE, "vacuum"), "20 kPa"),
    "discharge_pressure": Measure(_GAUGE, "300 kPa"),
    "differential_pressure": Measure(("pressure", "length"), "300 kPa"),
    "head": Measure(("length", "pressure"), "30 m"),
    "total_pressure": Measure(("pressure",), "800 Pa"),
    "static_pressure": Measure(("pressure",), "700 Pa"),
    "pressure_ratio": Measure(("ratio",), "2"),
    "suction_lift": Measure(("length",), "3 m", -1000, 5000),
    "suction_velocity": _VELOCITY,
    "discharge_velocity": _VELOCITY,
    "velocity_head": Measure(("length",), "0.2 m", -100, 100),
    "gauge_height": HEIGHT,
    "npsh": Measure(("length",), "5 m"),
    "torque": Measure(("torque",), "20 N*m", 0),
    "brake_force": Measure(("force", "mass"), "50 N", 0),
    "shaft_power": Measure(("power",), "5 kW", 0),
    "motor_power": Measure(("power",), "5 kW", 0),
    "voltage": Measure(("voltage",), "400 V", 1, 50_000),
    "current": Measure(("current",), "10 A", 0),
    "efficiency": Measure(("ratio",), "70 %", 0, 1),
    "speed": SPEED,
    "frequency": Measure(("frequency",), "50 Hz", 0.1, 10_000),
    "impeller_diameter": DIAMETER,
    "blade_angle": ANGLE,
    "viscosity": VISCOSITY,
    "temperature": TEMPERATURE,
    "suction_temperature": TEMPERATURE,
    "discharge_temperature": TEMPERATURE,
    "humidity": Measure(("ratio",), "50 %", 0, 1),
    "density": DENSITY,
    "time": Measure(("time",), "0 s"),
    "barometric_pressure": Measure(("pressure", "absolute_pressure"), "101.3 kPa", 4e4, 1.3e5),
    "motor_efficiency": Measure(("ratio",), "90 %", 0.01, 1),
    "power_factor": Measure(("ratio",), "0.87", 0.01, 1),
}

# What a row belongs to, and the fact that each such column states.
LABELS = {"test": "test", "serial": "pump.serial", "model": "pump.model"}

# In order of precedence: raw readings come before results that someone typed beside them.
SOURCES: dict[str, list[tuple[str, ...]]] = {
    "flow": [("flow",), ("meter_pressure",), ("volume", "fill_time")],
    "head": list(dict.fromkeys(roles for each in MACHINES.values() for roles in each.head)),
    "power": [
        ("torque", "speed"),
        ("brake_force", "speed"),
        ("shaft_power",),
        ("motor_power",),
        ("voltage", "current"),
        ("efficiency",),
    ],
}

SUCTION_ROLES = ("suction_pressure", "suction_vacuum")
INLET_ROLES = (*SUCTION_ROLES, "suction_lift")
THERMOMETERS = ("temperature", "suction_temperature", "discharge_temperature")
CONDITIONS = (*THERMOMETERS, "density", "barometric_pressure", "viscosity", "humidity")
OF_THE_CURVE = ("impeller_diameter", "blade_angle", "frequency")  # they say which curve a row is on


def sources_for(traits: Traits) -> dict[str, Sources]:
    return SOURCES | {"head": traits.head}


def foreign_roles(traits: Traits) -> set[str]:
    """Those that only other machines read."""
    own = {*traits.conditions, *(role for roles in traits.head for role in roles)}
    others = {role for roles in SOURCES["head"] for role in roles}
    return others.union(*(each.conditions for each in MACHINES.values())) - own
