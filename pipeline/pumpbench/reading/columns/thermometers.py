"""Which of several thermometers is the fluid's."""

from pumpbench.reading.columns.gas import thermometer_role
from pumpbench.reading.columns.sample import MOST_CHOICES, TableSample
from pumpbench.reading.layout.blocks import Heading
from pumpbench.records.findings import choice
from pumpbench.schema.facts import Facts
from pumpbench.schema.machines import ON_A_GAS
from pumpbench.wording.phrases import phrase

_MOST_WARMING = 25.0  # K: a pump warms its liquid so far only when it is shut off
_SAME_TEMPERATURE = 3.0  # K: it moves a gas's density by 1 %, and a liquid's by far less
_THROUGH = ("suction_temperature", "discharge_temperature")


def thermometer_among(
    rivals: list[Heading], sample: TableSample, facts: Facts, has_density: bool
) -> Heading:
    """The first at the inlet, or else the first of all; with a question if the choice matters."""
    alike = [heading for heading in rivals if heading.mentions("inlet")] or rivals
    chosen, readings = alike[0], [sample.typical(heading, "temperature") for heading in alike]
    low, high = min(readings), max(readings)
    if (facts.traits.is_gas or not has_density) and high - low > _SAME_TEMPERATURE:
        choices = [sample.naming("temperature", heading) for heading in alike[:MOST_CHOICES]]
        if facts.traits.bench == "compression" and len(alike) == 2:  # which warms the gas
            pair = map(sample.locator, alike if readings[0] == low else alike[::-1])
            choices.insert(0, choice(columns=dict(zip(_THROUGH, pair, strict=True))))
        question = sample.ask("ask.which", *choices)
        sample.flag("thermometer.differ", question, column=chosen.label, low_c=low, high_c=high)
    else:
        sample.flag("thermometer", count=len(rivals), column=chosen.label)
    outlets = [own for own in rivals if thermometer_role(own) == "discharge_temperature"]
    warmings = (sample.typical(heading, "temperature") - readings[0] for heading in outlets)
    if not facts.machine and any(warming > _MOST_WARMING for warming in warmings):
        machine = next(row.name for row in ON_A_GAS if row.bench == "compression")
        sample.flag_machine(machine, phrase("sign.warming"))
    return chosen
