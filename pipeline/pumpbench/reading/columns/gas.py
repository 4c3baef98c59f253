"""Headers that mean something else on the bench of a machine that works on a gas."""

import re

from pumpbench.reading import header_units, vocabulary
from pumpbench.reading.layout.blocks import Heading
from pumpbench.schema.machines import Traits

UNCLEAR = "unclear"
_BY_SYMBOL = {"p1": "suction_pressure", "p2": "discharge_pressure"}
_WITHOUT_UNIT = _BY_SYMBOL | {
    "pr": "pressure_ratio", "t1": "suction_temperature", "t2": "discharge_temperature"
}  # fmt: skip
_IN_A_DUCT = ("ps", "pd", "pv")  # static, dynamic, velocity or total


def role_on_gas(heading: Heading, headings: list[Heading], machine: Traits) -> str | None:
    """None where the header means what it does on a pump's bench."""
    symbol = _symbol(heading)
    if heading.meaning.role in ("wet_bulb", "velocity_pressure"):
        return None
    if heading.unit_for("suction_pressure"):
        if ("static_pressure",) in machine.head and symbol in _IN_A_DUCT:
            if symbol == "pv" and "psv" in map(_symbol, headings):  # as GOST has them
                return "total_pressure"
            is_static = symbol == "ps" and "pd" not in map(_symbol, headings)
            return "static_pressure" if is_static else UNCLEAR
        return _BY_SYMBOL.get(symbol)
    if not heading.has_unit and symbol in _WITHOUT_UNIT and machine.bench == "compression":
        return _WITHOUT_UNIT[symbol]
    is_density = heading.unit_for("density")
    is_thermometer = heading.meaning.role == "temperature" and heading.meaning.is_clear
    if not (is_density or is_thermometer or heading.unit_for("temperature")):
        return None
    if heading.mentions("not_the_gas"):
        return UNCLEAR
    return "density" if is_density else thermometer_role(heading)


def thermometer_role(heading: Heading) -> str:
    if heading.mentions("outlet") or _symbol(heading) == "t2":
        return "discharge_temperature"
    is_inlet = heading.mentions("inlet") or _symbol(heading) == "t1"
    return "suction_temperature" if is_inlet else "temperature"


def _symbol(heading: Heading) -> str:
    name, _ = next(header_units.splits(heading.text), (heading.text, ""))
    symbol = vocabulary.fold(name).replace(" ", "").removesuffix("abs")
    return re.sub(r"^([pt])(?:[t0o]([12])|([12])(?:t|tot|c))$", r"\1\2\3", symbol)  # p01 and p1t
