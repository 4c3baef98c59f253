"""Headers that mean something else on the bench of a machine that works on a gas."""

from pumpbench.reading import vocabulary
from pumpbench.reading.layout.blocks import Heading
from pumpbench.schema.machines import Traits

UNCLEAR = "unclear"
_BY_SYMBOL = {"p1": "suction_pressure", "p2": "discharge_pressure"}


def role_on_gas(heading: Heading, headings: list[Heading], machine: Traits) -> str | None:
    """None where the header means what it does on a pump's bench."""
    text = heading.text
    if vocabulary.unit_for("suction_pressure", text):
        has_static = ("static_pressure",) in machine.head
        if has_static and _symbol(heading) in (
            "ps",
            "pd",
            "pv",
        ):  # static, dynamic, velocity or total
            is_static = _symbol(heading) == "ps" and "pd" not in map(_symbol, headings)
            return "static_pressure" if is_static else UNCLEAR
        return _BY_SYMBOL.get(_symbol(heading))
    is_density = vocabulary.unit_for("density", text)
    if not (is_density or vocabulary.unit_for("temperature", text)):
        return None
    if vocabulary.mentions(text, "not_the_gas"):
        return UNCLEAR
    return "density" if is_density else thermometer_role(heading)


def thermometer_role(heading: Heading) -> str:
    if vocabulary.mentions(heading.text, "outlet") or _symbol(heading) == "t2":
        return "discharge_temperature"
    is_inlet = vocabulary.mentions(heading.text, "inlet") or _symbol(heading) == "t1"
    return "suction_temperature" if is_inlet else "temperature"


def _symbol(heading: Heading) -> str:
    name, _ = next(vocabulary.splits(heading.text), (heading.text, ""))
    return vocabulary.fold(name).replace(" ", "").removesuffix("abs")
