"""The unit in which each kind of quantity is shown, in each system."""

import math
from typing import NamedTuple

from pumpbench.hydraulics.constants import FOOT, GRAVITY, HORSEPOWER, POUND, US_GALLON, WATER_COLUMN
from pumpbench.hydraulics.head import pressure_head
from pumpbench.schema.machines import MACHINES
from pumpbench.schema.params import Units
from pumpbench.schema.roles import MONITORED
from pumpbench.wording.phrases import Subject

_POUND_FORCE = POUND * GRAVITY
_INCH = FOOT / 12


class ShownUnit(NamedTuple):
    name: str  # each language has its sign under `unit.NAME`
    size: float  # in SI
    zero: float = 0.0


_SIZES = {  # in SI; one that is not here is 1
    "m3/h": 1 / 3600, "L/h": 1e-3 / 3600, "L/min": 1e-3 / 60, "gpm": US_GALLON / 60,
    "cfm": FOOT**3 / 60, "mm": 1e-3, "in": _INCH, "ft": FOOT, "kJ/kg": 1e3 / GRAVITY,
    "L": 1e-3, "cm3": 1e-6, "in3": _INCH**3, "kW": 1e3, "hp": HORSEPOWER, "kPa": 1e3, "bar": 1e5,
    "psi": _POUND_FORCE / _INCH**2, "inH2O": WATER_COLUMN * GRAVITY * _INCH,
    "lb/ft3": POUND / FOOT**3, "degF": 5 / 9, "ft/s": FOOT, "kWh/kgal": 1 / (1000 * US_GALLON),
    "lbf*ft": _POUND_FORCE * FOOT, "cSt": 1e-6, "lb": POUND, "lb*ft2": POUND * FOOT**2,
    "percent": 0.01,
}  # fmt: skip
_ZEROS = {"degF": -160 / 9}
# The metric units, the largest first, and then the US one.
_KINDS: dict[str, tuple[str, ...]] = {
    "flow": ("m3/h", "L/h", "gpm"),
    "head": ("m", "ft"),
    "npsh": ("m", "ft"),
    "volume": ("L", "cm3", "in3"),
    "diameter": ("mm", "in"),
    "power": ("kW", "W", "hp"),
    "pressure": ("kPa", "psi"),
    "density": ("kg/m3", "lb/ft3"),
    "temperature": ("degC", "degF"),
    "velocity": ("m/s", "ft/s"),
    "energy": ("kWh/m3", "kWh/kgal"),
    "torque": ("N*m", "lbf*ft"),
    "mass": ("kg", "lb"),
    "inertia": ("kg*m2", "lb*ft2"),
    "speed": ("rpm", "rpm"),
    "frequency": ("Hz", "Hz"),
    "angle": ("deg", "deg"),
    "viscosity": ("cSt", "cSt"),
    "time": ("s", "s"),
    "ratio": ("ratio", "ratio"),
    "number": ("none", "none"),
    "share": ("percent", "percent"),
}
_ENDINGS = {  # of a number's name; the first that fits counts
    **{output.column: role for role, output in MONITORED.items()},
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
    return bool(subject and "pressure" in MACHINES[subject.machine].units)


def shown_unit(
    kind: str, units: Units, top: float = math.inf, subject: Subject | None = None
) -> ShownUnit:
    """The first that makes the largest value, `top`, at least 1; or else the smallest."""
    if subject and kind == "head" and shows_head_as_pressure(subject):
        unit = shown_unit("pressure", units, subject=subject)
        return unit._replace(size=pressure_head(unit.size, subject.density_kg_m3))
    if kind == "percent":  # the number is in per cent already
        return ShownUnit("percent", 1)
    if kind in MONITORED:
        sizes = MONITORED[kind].shown
        *metric, us = sizes
    else:
        sizes, own = _SIZES, MACHINES[subject.machine].units if subject else {}
        *metric, us = own.get(kind) or _KINDS[kind]
    for name in [us] if units == "us" else metric:
        if top >= sizes.get(name, 1) or not top:
            break
    return ShownUnit(name, sizes.get(name, 1), _ZEROS.get(name, 0.0))


def coherent_unit(dimension: str, units: Units) -> ShownUnit:
    name, us = _COHERENT[dimension]
    return us if units == "us" else ShownUnit(name, 1)


def digits_for(kind: str, shown: float) -> int:
    """How many a sentence gives: about as many as a good bench can tell apart."""
    if kind in ("share", "percent"):
        return 2 if abs(shown) < 10 else 3
    return 3 if abs(shown) < 10 or kind == "speed" else 4
