"""Several columns for one role: a motor's phases, one reading twice, or else a question."""

from dataclasses import dataclass

from pumpbench.reading.columns.plan import Assignment
from pumpbench.reading.columns.sample import TableSample, listing
from pumpbench.reading.columns.thermometers import thermometer_among
from pumpbench.reading.columns.units import given_unit
from pumpbench.reading.layout.blocks import Heading
from pumpbench.schema.facts import Facts
from pumpbench.schema.roles import CONDITIONS
from pumpbench.wording.phrases import role_name

_SAME_READING = 0.002  # of the top value: one reading in two units, each rounded to three digits
_BALANCED = 0.8  # the least phase over the greatest: a sound motor's differ by a few per cent


@dataclass(frozen=True)
class Rivals:
    sample: TableSample
    facts: Facts

    def phases(self, role: str, rivals: list[Heading]) -> list[Assignment]:
        """Three currents or voltages that are nearly equal are a motor's, and are averaged."""
        if role not in ("current", "voltage") or len(rivals) != 3:
            return []
        units = {heading.unit_for(role) for heading in rivals}
        columns = list(map(self.sample.values, rivals))
        is_qualified = any(heading.qualifiers(role) for heading in rivals)
        if len(units) > 1 or len(set(map(len, columns))) > 1 or is_qualified:
            return []
        is_balanced = all(min(row) >= _BALANCED * max(row) for row in zip(*columns, strict=True))
        if not (is_balanced and (unit := units.pop())):
            return []
        self.sample.flag("same-column.phases", columns=listing(rivals), role=role_name(role))
        others = [Assignment(role, own, unit, "phase") for own in rivals[1:]]
        return [Assignment(role, rivals[0], unit), *others]

    def chosen(self, role: str, rivals: list[Heading], has_density: bool) -> Heading | None:
        if len(rivals) == 1:
            return rivals[0]
        if role == "temperature":
            return thermometer_among(rivals, self.sample, self.facts, has_density)
        at_inlet = [heading for heading in rivals if heading.mentions("inlet")]
        if role in CONDITIONS and at_inlet:
            self.sample.flag("at-inlet", count=len(rivals), column=at_inlet[0].label)
            return at_inlet[0]
        if self._agree(role, rivals):
            self.sample.flag("same-column", columns=listing(rivals), role=role_name(role))
            return rivals[0]
        self.sample.flag_rivals(role, rivals)
        return None

    def _agree(self, role: str, rivals: list[Heading]) -> bool:
        columns, shapes, given = [], set(), given_unit(self.facts, role)
        for heading in rivals:
            unit, values = heading.unit_for(role, given), self.sample.values(heading)
            if not unit:
                return False
            columns.append([value * unit.factor + unit.offset for value in values])
            shapes.add((unit.dimension, len(values)))
        tolerance = _SAME_READING * max(map(abs, columns[0]), default=0)
        rows = zip(*columns, strict=True)
        return len(shapes) == 1 and all(max(row) - min(row) <= tolerance for row in rows)
