"""The unit of a column that has its role: the facts', the header's, or else a question."""

from dataclasses import dataclass

from pumpbench.reading import header_units
from pumpbench.reading.columns.sample import TableSample
from pumpbench.reading.columns.stopwatch import stopwatch_unit
from pumpbench.reading.layout.blocks import Heading
from pumpbench.reading.units import NO_UNIT, find_unit
from pumpbench.records.findings import choice
from pumpbench.records.readings import Unit
from pumpbench.records.sources import sheet_of
from pumpbench.schema.facts import Facts
from pumpbench.schema.roles import ROLES
from pumpbench.wording.phrases import role_name

_MOST_HERTZ = 130  # of a drive for an ordinary motor


@dataclass(frozen=True)
class ColumnUnits:
    sample: TableSample
    facts: Facts

    def of(self, role: str, heading: Heading, place: int) -> Unit:
        sample, given = self.sample, given_unit(self.facts, role, place)
        unit = heading.unit_for(role, given)
        if not unit:
            return self._missing(role, heading, given)
        if given:
            return stopwatch_unit(sample, heading, unit) if role == "fill_time" else unit
        # A workbook stores a cell that shows 69 % as 0.69.
        if unit.factor < 1 and sheet_of(sample.source) and self._holds_fractions(role, heading):
            sample.flag("percent-cells", column=heading.label)
            return NO_UNIT
        is_gas_volume = self.facts.traits.is_gas and unit.dimension == "volume_flow"
        if is_gas_volume and heading.mentions("at_standard"):
            return unit.replace(dimension="standard_flow")
        if role == "fill_time":
            unit = stopwatch_unit(sample, heading, unit)
        if header_units.has_multiplier(heading.text):
            question = sample.suggest("ask.if-wrong", sample.naming(role, heading, with_unit=True))
            sample.flag("multiplier", question, column=heading.label, unit=unit.text)
        return unit

    def _missing(self, role: str, heading: Heading, given: str | None) -> Unit:
        """That which the cells leave no doubt of, or else a question."""
        if written := given or header_units.unknown_unit(heading.text):
            is_multiplied = not given and header_units.has_multiplier(heading.text)
            case = "unit-missing.multiplier" if is_multiplied else "unit-missing.unknown"
        elif role == "pressure_ratio" or self._holds_fractions(role, heading):
            return NO_UNIT
        elif role == "fill_time" and self.sample.is_clock(heading):
            return stopwatch_unit(self.sample, heading, find_unit("s", ("time",)) or NO_UNIT)
        else:
            case = "unit-missing"
        kind = next((own.kind for own in self.facts.columns.get(role, [])), None)
        answer = self.sample.naming(role, heading, with_unit=True, kind=kind)
        if case == "unit-missing.multiplier":  # no plain unit is the answer
            answer = answer.replace(ways=[])
        question = self.sample.ask("ask.unit", answer)
        if role == "speed" and max(self.sample.values(heading), default=0) < _MOST_HERTZ:
            in_hertz = choice(columns={"frequency": self.sample.locator(heading) | {"unit": "Hz"}})
            question = self.sample.ask(
                "ask.unit-or-hertz", answer, in_hertz, unit=answer, hertz=in_hertz
            )
        self.sample.flag(case, question, role=role_name(role), column=heading.label, unit=written)
        return NO_UNIT

    def _holds_fractions(self, role: str, heading: Heading) -> bool:
        return is_ratio(role) and max(self.sample.values(heading), default=0) <= 1


def is_ratio(role: str) -> bool:
    return ROLES[role].dimensions == ("ratio",)


def given_unit(facts: Facts, role: str, place: int = 0) -> str | None:
    choices = facts.columns.get(role, [])
    return choices[place].unit if place < len(choices) else None
