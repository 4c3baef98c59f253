"""What a column can hold, and which columns together give flow, head and power."""

from pumpbench.records.facts import ANGLE, DIAMETER, HEIGHT, SPEED, VISCOSITY, Measure
from pumpbench.records.phrases import Phrase, phrase

_GAUGE = ("pressure", "absolute_pressure", "length")
_VELOCITY = Measure(("velocity",), "2 m/s", 0, 100)

# The bounds apply where a role is given as a fact. Columns are judged by the quality suites.
ROLES: dict[str, Measure] = {
    "flow": Measure(("volume_flow", "mass_flow"), "60 m3/h"),
    "meter_pressure": Measure(("pressure", "length"), "5 kPa"),
    "volume": Measure(("volume", "mass"), "50 L", 1e-9),
    "fill_time": Measure(("time",), "60 s", 1e-3),
    "suction_pressure": Measure(_GAUGE, "0 kPa"),
    "suction_vacuum": Measure((*_GAUGE, "vacuum"), "20 kPa"),
    "discharge_pressure": Measure(_GAUGE, "300 kPa"),
    "differential_pressure": Measure(("pressure", "length"), "300 kPa"),
    "head": Measure(("length", "pressure"), "30 m"),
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
    "temperature": Measure(("temperature",), "20 degC", -200, 400),
    "density": Measure(("density",), "998 kg/m3", 50, 20_000),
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
    "head": [
        ("suction_pressure", "discharge_pressure"),
        ("suction_vacuum", "discharge_pressure"),
        ("differential_pressure",),
        ("suction_lift", "discharge_pressure"),
        ("head",),
    ],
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
CONDITIONS = ("temperature", "density", "barometric_pressure", "viscosity")  # they hardly change
OF_THE_CURVE = ("impeller_diameter", "blade_angle", "frequency")  # they say which curve a row is on


def role_name(role: str) -> Phrase:
    return phrase(f"role.{role}")
