"""Which column plays which role. Where that is not clear, ask; never guess."""

import math
import re
from dataclasses import replace
from statistics import median

from pumpbench.reading import vocabulary
from pumpbench.reading.columns.gas import role_on_gas, thermometer_role
from pumpbench.reading.columns.mapping import Named, naming, refuse_rivals, usual_unit
from pumpbench.reading.columns.plan import Assignment, Plan, Survey, listing
from pumpbench.reading.columns.unused import Leftovers
from pumpbench.reading.layout.blocks import Heading
from pumpbench.reading.numbers import as_text
from pumpbench.reading.units import NO_UNIT, find_unit
from pumpbench.records.findings import choice, example
from pumpbench.records.readings import Unit
from pumpbench.records.sources import sheet_of
from pumpbench.schema.facts import Facts
from pumpbench.schema.machines import ON_A_GAS
from pumpbench.schema.roles import (
    CONDITIONS,
    INLET_ROLES,
    MONITORED,
    ROLES,
    SOURCES,
    SUCTION_ROLES,
    Trait,
    foreign_roles,
)
from pumpbench.wording.phrases import phrase, role_name

_SAME_WITHIN = 0.002  # of the top value: one reading in two units, each rounded to three digits
_SETTINGS = ("speed", "impeller_diameter", "blade_angle")
_MOST_WARMING = 25.0  # K: a pump warms its liquid so far only when it is shut off
_CLOCK = re.compile(r"\d:\d\d")


class ColumnPlanner:
    """It goes on past a question, so that a refusal asks them all."""

    def __init__(self, survey: Survey, facts: Facts, named: Named) -> None:
        self.survey, self.facts, self.named = survey, facts, named
        self.sources, self.foreign = (
            SOURCES | {"head": facts.traits.head},
            foreign_roles(facts.traits),
        )
        self.candidates = self._candidates()

    def plan(self) -> Plan:
        if self.facts.kind == "coast-down":
            return self._coast_down()
        times = self.candidates["time"]
        if times and self._present("volume") and not any(map(self._present, ("flow", "fill_time"))):
            self.candidates["fill_time"], times = times, []
        sources = {need: roles for need in SOURCES if (roles := self._source(need))}
        needed = [*(role for roles in sources.values() for role in roles), *_SETTINGS]
        needed += [other for role in needed for other in ROLES[role].companions]
        needed += [] if self.candidates["speed"] else ["frequency"]
        if "head" not in sources:  # ask for the unit of the one gauge that is known
            needed += [*INLET_ROLES, "discharge_pressure"]
        if all(map(self._present, ("suction_velocity", "discharge_velocity"))):
            needed = [role for role in needed if role != "velocity_head"]
        assignments = [each for role in dict.fromkeys(needed) for each in self._assign(role)]
        extras = [role for role in CONDITIONS if role not in self.foreign]
        extras += [] if set(needed) & set(INLET_ROLES) else SUCTION_ROLES
        extras += [] if any(map(self._present, SUCTION_ROLES)) else ["npsh"]
        assignments += [each for role in extras for each in self._assign_if_clear(role)]
        assignments += [found for role in MONITORED for found in self._monitored(role)]
        assignments += self._typed_results([each.heading for each in assignments])
        taken = [*self.named.headings, *times, *(each.heading for each in assignments)]
        asked = [each for role in (*needed, *extras, *MONITORED) for each in self.candidates[role]]
        present = {role for role in ROLES if self._present(role)} | self.named.unclear
        Leftovers(self.survey, self.facts, sources, present, [*taken, *asked]).question(assignments)
        return Plan(assignments, sources, times or self._clocks(taken), self.survey.findings)

    def _coast_down(self) -> Plan:
        survey, needed = self.survey, ("time", "speed")
        for role in (each for each in needed if not self.candidates[each]):
            offer = example(columns={role: {"position": "N", "unit": usual_unit(role)}})
            question = survey.ask("ask.name-column", offer)
            survey.flag("column-missing.coast-down", question, role=role_name(role))
        assignments = [each for role in (*needed, "torque") for each in self._assign(role)]
        return Plan(assignments, {"speed": needed}, [], survey.findings)

    def _candidates(self) -> dict[str, list[Heading]]:
        candidates: dict[str, list[Heading]] = {role: [] for role in ROLES}
        survey, taken = self.survey, self.named.headings
        for heading in (each for each in survey.block.headings if each not in taken):
            meaning = heading.meaning
            if self.facts.traits.is_gas and (
                role := role_on_gas(heading, survey.block.headings, self.facts.traits)
            ):
                if role in ROLES and survey.values(heading):
                    candidates[role].append(heading)
            elif meaning and meaning.role in self.foreign:
                continue
            elif not meaning or (meaning.symbol and not meaning.unit):
                # Whatever is in rpm may be the speed, and must not be passed over.
                if vocabulary.unit_for("speed", heading.text) and survey.values(heading):
                    candidates["speed"].append(heading)
                elif meaning and meaning.role in self.facts.columns:
                    candidates[meaning.role].append(heading)
            elif meaning.role in ("time", "fill_time") or survey.values(heading):
                candidates[meaning.role].append(heading)
            elif meaning.unit and any(
                meaning.role in roles for each in SOURCES.values() for roles in each
            ):
                survey.flag("column-empty", column=heading.label)
        if self.facts.traits.bench == "duct" and not candidates["suction_temperature"]:
            # A gas that is hardly compressed hardly warms, so a thermometer at the outlet will do.
            candidates["temperature"] = (
                candidates["temperature"] or candidates["discharge_temperature"]
            )
        for role, headings in candidates.items():
            if (
                Trait.MAY_BE_ANOTHERS in ROLES[role].traits
            ):  # beside "shaft power", a bare "power" is another
                headings = [each for each in headings if not _is_loose(each)] or headings
            with_unit = [each for each in headings if vocabulary.unit_for(role, each.text)]
            candidates[role] = [] if role in self.named.unclear else with_unit or headings
        return candidates | {role: each for role, each in self.named.roles.items() if role in ROLES}

    def _present(self, role: str) -> bool:
        return bool(self.candidates[role]) or role in self.facts.constants

    def _source(self, need: str) -> tuple[str, ...] | None:
        def rank(roles: tuple[str, ...]) -> tuple[int, bool, bool]:
            own = [role for role in roles if role != "speed"]
            return (
                -sum(role in self.facts.columns and bool(self.candidates[role]) for role in own),
                not any(self.candidates[role] for role in own),  # a nameplate fact is no reading
                any(role in INLET_ROLES and not self.candidates[role] for role in own),
            )

        complete = [roles for roles in self.sources[need] if all(map(self._present, roles))]
        if need == "head":  # a cavitation series holds its flow, but nothing holds its head
            complete = [roles for roles in complete if not rank(roles)[1]]
        if not complete:
            return None
        # Order in the table of sources decides, but a suction column beats a suction fact.
        best = min(complete, key=lambda roles: rank(roles)[:2])
        gauges = [
            roles for roles in complete if roles[0] in INLET_ROLES and len(roles) == len(best)
        ]
        return min(gauges, key=rank) if best in gauges else best

    def _assign(self, role: str) -> list[Assignment]:
        survey, headings = self.survey, self.candidates[role]
        if role in self.named.roles:
            return [
                Assignment(
                    role, heading, self._unit(role, heading, place), "added" if place else "read"
                )
                for place, heading in enumerate(headings)
            ]
        if role in CONDITIONS and len(headings) > 1:
            at_inlet = [each for each in headings if vocabulary.mentions(each.text, "inlet")]
            if at_inlet or role == "temperature":
                chosen = (at_inlet or headings)[0]
                key = "thermometer" if role == "temperature" else "at-inlet"
                survey.flag(key, count=len(headings), column=chosen.label)
                if role == "temperature" and not self.facts.machine:
                    self._question_warming(chosen, headings)
                headings = [chosen]
        if len(headings) > 1:
            if not self._agree(role, headings):
                refuse_rivals(survey, role, headings)
                return []
            survey.flag("same-column", columns=listing(headings), role=role_name(role))
        if not headings or not self._is_named_clearly(role, headings[0]):
            return []
        return [Assignment(role, headings[0], self._unit(role, headings[0]))]

    def _question_warming(self, inlet: Heading, thermometers: list[Heading]) -> None:
        def typical(heading: Heading) -> float:
            unit, readings = (
                vocabulary.unit_for("temperature", heading.text),
                self.survey.values(heading),
            )
            return median(readings) * unit.factor + unit.offset if unit and readings else math.nan

        outlets = (
            each for each in thermometers if thermometer_role(each) == "discharge_temperature"
        )
        if any(typical(each) - typical(inlet) > _MOST_WARMING for each in outlets):
            machine = next(row.name for row in ON_A_GAS if row.bench == "compression")
            question = self.survey.suggest("ask.if-so", choice(machine=machine))
            self.survey.flag(f"machine.{machine}", question, sign=phrase("sign.warming"))

    def _monitored(self, role: str) -> list[Assignment]:
        assignments = self._assign_if_clear(role, harmless=True)
        return [replace(one, use="monitored") if one.use == "read" else one for one in assignments]

    def _assign_if_clear(self, role: str, harmless: bool = False) -> list[Assignment]:
        """The test can go on without it, but not in silence."""
        findings, count = self.survey.findings, len(self.survey.findings)
        assignments = self._assign(role)
        if fault := next((each for each in findings[count:] if each.severity == "error"), None):
            del findings[count:]
            self.survey.flag(
                "column-ignored", *fault.questions, harmless=harmless, cause=fault.message
            )
            return []
        return assignments

    def _typed_results(self, used: list[Heading]) -> list[Assignment]:
        return [
            Assignment(meaning.role, heading, unit, "checked")
            for heading in self.survey.block.headings
            if (meaning := heading.meaning)
            and Trait.RESULT in (traits := ROLES[meaning.role].traits)
            and not (self.facts.traits.is_gas and Trait.SEVERAL_KINDS in traits)
            and heading not in (*used, *self.named.headings)
            and not (Trait.MAY_BE_ANOTHERS in traits and meaning.loose)
            and self.survey.is_live(heading)
            and (unit := meaning.unit or (NO_UNIT if meaning.role == "efficiency" else None))
        ]

    def _clocks(self, taken: list[Heading]) -> list[Heading]:
        """A logger may leave its time column without a name."""
        return [
            heading
            for heading in self.survey.block.headings
            if heading not in taken
            and (cells := self.survey.cells(heading))
            and all(_CLOCK.search(as_text(cell)) for cell in cells)
        ]

    def _is_named_clearly(self, role: str, heading: Heading) -> bool:
        survey = self.survey
        if role == "speed" and not heading.meaning:
            survey.flag("column-by-unit", column=heading.label)
        if "power" not in role or not _is_loose(heading):
            return True
        shaft, motor = (naming(survey, each, heading) for each in ("shaft_power", "motor_power"))
        is_beside_motor = any(map(self._present, ("motor_efficiency", "current")))
        if role == "motor_power":
            survey.flag(
                "power-at-motor", survey.suggest("ask.if-at-shaft", shaft), column=heading.label
            )
        elif (is_beside_motor and not self.candidates["motor_power"]) or shaft.is_example:
            question = survey.ask("ask.add", shaft, motor)
            survey.flag("column-ambiguous.power", question, column=heading.label)
            return False
        else:
            question = survey.suggest("ask.if-electrical", motor)
            survey.flag("power-at-shaft", question, column=heading.label)
        return True

    def _given_unit(self, role: str, place: int = 0) -> str | None:
        choices = self.facts.columns.get(role, [])
        return choices[place].unit if place < len(choices) else None

    def _unit(self, role: str, heading: Heading, place: int = 0) -> Unit:
        survey, given = self.survey, self._given_unit(role, place)
        is_ratio = ROLES[role].dimensions == ("ratio",)
        are_fractions = is_ratio and max(survey.values(heading), default=0) <= 1
        if unit := vocabulary.unit_for(role, heading.text, given):
            # A workbook stores a cell that shows 69 % as 0.69.
            if are_fractions and unit.factor < 1 and not given and sheet_of(survey.source):
                survey.flag("percent-cells", column=heading.label)
                return NO_UNIT
            is_gas_volume = self.facts.traits.is_gas and unit.dimension == "volume_flow"
            if is_gas_volume and not given and vocabulary.mentions(heading.text, "at_standard"):
                return unit.replace(dimension="standard_flow")
            if not given and vocabulary.has_multiplier(heading.text):
                question = survey.suggest(
                    "ask.if-wrong", naming(survey, role, heading, with_unit=True)
                )
                survey.flag("multiplier", question, column=heading.label, unit=unit.text)
            return unit
        written = given or vocabulary.unknown_unit(heading.text)
        if (are_fractions or role == "pressure_ratio") and not written:
            return NO_UNIT
        if role == "fill_time" and not written and self._clocks([]).count(heading):
            return find_unit("h:mm:ss", ("time",)) or NO_UNIT
        is_multiplied = not given and vocabulary.has_multiplier(heading.text)
        survey.flag(
            "unit-missing.multiplier"
            if is_multiplied
            else "unit-missing.unknown"
            if written
            else "unit-missing",
            survey.ask("ask.unit", naming(survey, role, heading, with_unit=True)),
            role=role_name(role),
            column=heading.label,
            unit=written,
        )
        return NO_UNIT

    def _agree(self, role: str, headings: list[Heading]) -> bool:
        units = [vocabulary.unit_for(role, each.text, self._given_unit(role)) for each in headings]
        columns = [
            [value * unit.factor + unit.offset for value in self.survey.values(heading)]
            for heading, unit in zip(headings, units, strict=True)
            if unit and units[0] and unit.dimension == units[0].dimension
        ]
        if len(columns) < len(headings) or len(set(map(len, columns))) > 1:
            return False
        tolerance = _SAME_WITHIN * max(map(abs, columns[0]), default=0)
        return all(max(row) - min(row) <= tolerance for row in zip(*columns, strict=True))


def _is_loose(heading: Heading) -> bool:
    return bool(heading.meaning and heading.meaning.loose)
