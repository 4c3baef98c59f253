"""The unit in which each kind of quantity is shown, in each system."""

import math
from typing import NamedTuple

from pumpbench.hydraulics.constants import FOOT, GRAVITY, HORSEPOWER, POUND, US_GALLON, WATER_COLUMN
from pumpbench.hydraulics.head import pressure_head
from pumpbench.schema.params import Units
from pumpbench.wording.phrases import Subject

_POUND_FORCE = POUND * GRAVITY
_INCH = FOOT / 12


class ShownUnit(NamedTuple):
    name: str  # each language has its sign under `unit.NAME`
    size: float  # in SI
    zero: float = 0.0


# The metric units, the largest first, and the US one.
_Kinds = dict[str, tuple[list[ShownUnit], ShownUnit | None]]
_KINDS: _Kinds = {
    "flow": (
        [ShownUnit("m3/h", 1 / 3600), ShownUnit("L/h", 1e-3 / 3600)],
        ShownUnit("gpm", US_GALLON / 60),
    ),
    "head": ([ShownUnit("m", 1)], ShownUnit("ft", FOOT)),
    "npsh": ([ShownUnit("m", 1)], ShownUnit("ft", FOOT)),
    "volume": ([ShownUnit("L", 1e-3), ShownUnit("cm3", 1e-6)], ShownUnit("in3", _INCH**3)),
    "ratio": ([ShownUnit("ratio", 1)], None),
    "diameter": ([ShownUnit("mm", 1e-3)], ShownUnit("in", _INCH)),
    "power": ([ShownUnit("kW", 1e3), ShownUnit("W", 1)], ShownUnit("hp", HORSEPOWER)),
    "pressure": ([ShownUnit("kPa", 1e3)], ShownUnit("psi", _POUND_FORCE / _INCH**2)),
    "density": ([ShownUnit("kg/m3", 1)], ShownUnit("lb/ft3", POUND / FOOT**3)),
    "temperature": ([ShownUnit("degC", 1)], ShownUnit("degF", 5 / 9, -160 / 9)),
    "velocity": ([ShownUnit("m/s", 1)], ShownUnit("ft/s", FOOT)),
    "energy": ([ShownUnit("kWh/m3", 1)], ShownUnit("kWh/kgal", 1 / (1000 * US_GALLON))),
    "speed": ([ShownUnit("rpm", 1)], None),
    "torque": ([ShownUnit("N*m", 1)], ShownUnit("lbf*ft", _POUND_FORCE * FOOT)),
    "frequency": ([ShownUnit("Hz", 1)], None),
    "angle": ([ShownUnit("deg", 1)], None),
    "viscosity": ([ShownUnit("cSt", 1e-6)], None),
    "mass": ([ShownUnit("kg", 1)], ShownUnit("lb", POUND)),
    "time": ([ShownUnit("s", 1)], None),
    "inertia": ([ShownUnit("kg*m2", 1)], ShownUnit("lb*ft2", POUND * FOOT**2)),
    "number": ([ShownUnit("none", 1)], None),
    "share": ([ShownUnit("percent", 0.01)], None),
    "percent": ([ShownUnit("percent", 1)], None),
}
_CFM, _PSI = ShownUnit("cfm", FOOT**3 / 60), _KINDS["pressure"][1]
_OF_MACHINES: dict[str, _Kinds] = {  # where they differ from a rotodynamic pump's
    "displacement": {
        "flow": ([ShownUnit("L/min", 1e-3 / 60)], _KINDS["flow"][1]),
        "pressure": ([ShownUnit("bar", 1e5)], _PSI),
    },
    "fan": {
        "flow": ([ShownUnit("m3/h", 1 / 3600)], _CFM),
        "pressure": ([ShownUnit("Pa", 1)], ShownUnit("inH2O", WATER_COLUMN * GRAVITY * _INCH)),
    },
    "compressor": {
        "flow": ([ShownUnit("m3/h", 1 / 3600)], _CFM),
        "head": ([ShownUnit("kJ/kg", 1e3 / GRAVITY)], ShownUnit("ft", FOOT)),
    },
}
_ENDINGS = {  # of a number's name; the first that fits counts
    "n_m": "torque",
    "diameter_m": "diameter", "kg_m3": "density", "kwh_m3": "energy", "m3_s": "flow",
    "m_s": "velocity", "m": "head", "w": "power", "pa": "pressure", "c": "temperature",
    "rpm": "speed", "percent": "percent", "share": "share", "efficiency": "share",
    "hz": "frequency", "deg": "angle", "m2_s": "viscosity", "kg": "mass", "time_s": "time",
    "kg_m2": "inertia", "m3": "volume", "pressure_ratio": "ratio",
}  # fmt: skip

# Units in which the formulas need no factors: SI, and the foot, slug and second.
_COHERENT = {
    "length": ("m", ShownUnit("ft", FOOT)),
    "area": ("m2", ShownUnit("ft2", FOOT**2)),
    "volume": ("m3", ShownUnit("ft3", FOOT**3)),
    "volume_flow": ("m3/s", ShownUnit("ft3/s", FOOT**3)),
    "velocity": ("m/s", ShownUnit("ft/s", FOOT)),
    "acceleration": ("m/s2", ShownUnit("ft/s2", FOOT)),
    "mass": ("kg", ShownUnit("slug", _POUND_FORCE / FOOT)),
    "mass_flow": ("kg/s", ShownUnit("slug/s", _POUND_FORCE / FOOT)),
    "density": ("kg/m3", ShownUnit("slug/ft3", _POUND_FORCE / FOOT**4)),
    "force": ("N", ShownUnit("lbf", _POUND_FORCE)),
    "pressure": ("Pa", ShownUnit("lbf/ft2", _POUND_FORCE / FOOT**2)),
    "torque": ("N*m", ShownUnit("lbf*ft", _POUND_FORCE * FOOT)),
    "power": ("W", ShownUnit("ft*lbf/s", _POUND_FORCE * FOOT)),
}


def kind_of(name: str) -> str | None:
    """
    >>> kind_of("lowest_flow_m3_s"), kind_of("impeller_diameter_m"), kind_of("count")
    ('flow', 'diameter', None)
    """
    return next((kind for end, kind in _ENDINGS.items() if f"_{name}".endswith(f"_{end}")), None)


def shows_head_as_pressure(subject: Subject | None) -> bool:
    return bool(subject and "pressure" in _OF_MACHINES[subject.machine])


def shown_unit(
    kind: str, units: Units, top: float = math.inf, subject: Subject | None = None
) -> ShownUnit:
    """The first that makes the largest value, `top`, at least 1."""
    if subject and kind == "head" and shows_head_as_pressure(subject):
        unit = shown_unit("pressure", units, subject=subject)
        return unit._replace(size=pressure_head(unit.size, subject.density_kg_m3))
    metric, us = (_KINDS | (_OF_MACHINES[subject.machine] if subject else {}))[kind]
    if us and units == "us":
        return us
    return next((each for each in metric if top >= each.size or not top), metric[-1])


def coherent_unit(dimension: str, units: Units) -> ShownUnit:
    name, us = _COHERENT[dimension]
    return us if units == "us" else ShownUnit(name, 1)


def digits_for(kind: str, shown: float) -> int:
    """How many a sentence gives: about as many as a good bench can tell apart."""
    if kind in ("share", "percent"):
        return 2 if abs(shown) < 10 else 3
    return 3 if abs(shown) < 10 or kind == "speed" else 4
