"""Which column plays which role. Where that is not clear, ask; never guess."""

from dataclasses import replace
from itertools import chain

from pumpbench.reading import header_units
from pumpbench.reading.columns.gas import UNCLEAR, role_on_gas
from pumpbench.reading.columns.kinds import Kinds
from pumpbench.reading.columns.mapping import MappedColumns
from pumpbench.reading.columns.plan import Assignment, Plan
from pumpbench.reading.columns.rivals import Rivals
from pumpbench.reading.columns.sample import TableSample, usual_unit
from pumpbench.reading.columns.units import ColumnUnits, is_ratio
from pumpbench.reading.columns.unused import UnusedColumns
from pumpbench.reading.layout.blocks import Heading
from pumpbench.reading.units import NO_UNIT, is_unit
from pumpbench.records.findings import example
from pumpbench.schema.facts import Facts
from pumpbench.schema.record import grouped
from pumpbench.schema.roles import (
    CONDITIONS,
    INLET_ROLES,
    MONITORED,
    OF_THE_CURVE,
    POWERS,
    ROLES,
    SOURCES,
    SUCTION_ROLES,
    Trait,
    foreign_roles,
)
from pumpbench.wording.phrases import role_name

_SETTINGS = ["speed", *(role for role in OF_THE_CURVE if role != "frequency")]
_IN_A_SOURCE = set(chain.from_iterable(chain(*SOURCES.values())))
_BY_UNIT = {"flow": ("flow",), "head": ("head",), "power": POWERS}


class ColumnPlanner:
    """It goes on past a question, so that a refusal asks them all."""

    def __init__(self, sample: TableSample, facts: Facts, mapped: MappedColumns) -> None:
        self.sample, self.facts, self.mapped = sample, facts, mapped
        self.foreign = foreign_roles(facts.traits)
        self.kinds = Kinds(sample, facts)
        self.rivals = Rivals(sample, facts)
        self.units = ColumnUnits(sample, facts)
        self.candidates = self._candidates()
        self.present = {*filter(self.candidates.get, ROLES), *facts.constants}
        self._take_by_unit()

    def plan(self, has_head: bool) -> Plan:
        if self.facts.kind == "coast-down":
            return self._coast_down()
        times, present = self.candidates["time"], self.present
        if times and "volume" in present and present.isdisjoint(("flow", "fill_time")):
            self.candidates["fill_time"], times = times, []
            present.add("fill_time")
        sources = {need: roles for need in SOURCES if (roles := self._source(need))}
        if not has_head:
            sources["head"] = ("head",)
        needed = self._needed(sources)
        extras = [role for role in CONDITIONS if role not in self.foreign]
        if "velocity_pressure" not in self.foreign and self._needs_velocity_pressure():
            extras.append("velocity_pressure")
        if "frequency" not in needed and self._may_be_nameplates():
            extras.append("frequency")
        if set(needed).isdisjoint(INLET_ROLES):
            extras += SUCTION_ROLES
        if present.isdisjoint(SUCTION_ROLES):
            extras.append("npsh")
        assignments, asked = [], []
        for role in (*needed, *extras, *MONITORED):
            assignments += self._assign(role) if role in needed else self._assign_if_clear(role)
            asked += self.candidates[role]
        self.kinds.question(assignments, sources, self.mapped)
        assignments += self._typed_results([column.heading for column in assignments])
        taken = [*self.mapped.headings, *times, *(column.heading for column in assignments)]
        others = self.sample.other_than(*taken, *asked)
        unread = {"velocity_pressure"} - set(extras)
        given = (present - self.foreign - unread) | self.mapped.unclear
        UnusedColumns(self.sample, self.facts, sources, given, others).question(assignments)
        # A logger may leave its time column without a name.
        times = times or list(filter(self.sample.is_clock, self.sample.other_than(*taken)))
        return Plan(assignments, sources, times, self.sample.findings)

    def _coast_down(self) -> Plan:
        sample, needed = self.sample, ("time", "speed")
        for role in needed:
            if not self.candidates[role]:
                offer = example(columns={role: {"position": "N", "unit": usual_unit(role)}})
                question = sample.ask("ask.name-column", offer)
                sample.flag("column-missing.coast-down", question, role=role_name(role))
        assignments = [column for role in (*needed, "torque") for column in self._assign(role)]
        return Plan(assignments, {"speed": needed}, [], sample.findings)

    def _candidates(self) -> dict[str, list[Heading]]:
        found = grouped(self.sample.other_than(*self.mapped.headings), self._role_of)
        if self.facts.traits.bench == "duct" and "suction_temperature" not in found:
            # A gas that is hardly compressed hardly warms, so a thermometer at the outlet will do.
            found.setdefault("temperature", found.get("discharge_temperature", []))
        candidates = {}
        for role, row in ROLES.items():
            headings = [] if role in self.mapped.unclear else found.get(role, [])
            if Trait.MAY_BE_ANOTHERS in row.traits:  # as a bare "power" is, beside "shaft power"
                headings = [rival for rival in headings if not rival.meaning.loose] or headings
            with_unit = [rival for rival in headings if rival.unit_for(role)]
            usual = [rival for rival in with_unit if any(header_units.usual_splits(rival.text))]
            candidates[role] = self.mapped.roles.get(
                role, self.kinds.plainest(role, usual or with_unit or headings)
            )
        return candidates

    def _take_by_unit(self) -> None:
        """A header that is only a unit gives what no other column does, if just one such does."""
        spare = self.sample.other_than(*self.mapped.headings, *chain(*self.candidates.values()))
        bare = [heading for heading in spare if is_unit(heading.text.strip("[]()"))]
        is_electrical = "current" in self.present or any(own.unit_for("current") for own in bare)
        for need, roles in _BY_UNIT.items():
            given = set(chain(*SOURCES[need])) - {"speed", "voltage", "current"}
            named = [(role, own) for role in given for own in self.candidates[role]]
            are_shares = all(self.kinds.is_share(role, own) for role, own in named)
            stated = {*self.facts.constants, *self.mapped.roles, *self.mapped.unclear}
            if not (are_shares and given.isdisjoint(stated)):
                continue
            for role in roles:
                if role in self.foreign or (role == "shaft_power" and is_electrical):
                    continue
                varying = (own for own in bare if self.sample.varies(own))
                fitting = [own for own in varying if _is_plain_unit(own, role)]
                if len(fitting) == 1:
                    self.candidates[role] = fitting
                    self.present.add(role)
                    break

    def _needs_velocity_pressure(self) -> bool:
        """Beside the outlet's size, it may be that of a traverse in some other duct."""
        is_sized = self.facts.discharge_area or self.facts.discharge_diameter
        return "velocity_pressure" in self.mapped.roles or not is_sized

    def _may_be_nameplates(self) -> bool:
        """Whether the speed never changes, and there is a frequency that could show it should."""
        speeds = [set(self.sample.values(heading)) for heading in self.candidates["speed"]]
        return list(map(len, speeds)) == [1] and len(self.candidates["frequency"]) == 1

    def _role_of(self, heading: Heading) -> str | None:
        """That for which the column is a candidate."""
        sample, meaning, machine = self.sample, heading.meaning, self.facts.traits
        if machine.is_gas and (role := role_on_gas(heading, sample.block.headings, machine)):
            return role if role != UNCLEAR and sample.values(heading) else None
        if meaning.role in self.foreign or (meaning.role == "time" and sample.holds_names(heading)):
            return None
        if not meaning.is_clear:
            # Whatever is in rpm may be the speed, and must not be passed over.
            if heading.unit_for("speed") and sample.values(heading):
                return "speed"
            return meaning.role if meaning.role in self.facts.columns else None
        if ROLES[meaning.role].dimensions == ("time",) or sample.values(heading):
            return meaning.role
        if meaning.unit and meaning.role in _IN_A_SOURCE:
            sample.flag("column-empty", column=heading.label)
        return None

    def _source(self, need: str) -> tuple[str, ...] | None:
        def rank(roles: tuple[str, ...]) -> tuple[int, bool, bool]:
            columns = set(filter(self.candidates.get, roles)) - {"speed"}
            return (
                # Beside a ratio, an inlet's gauge is named for the density, and is not the head.
                0 if set(roles) < set(INLET_ROLES) else -len(columns & self.facts.columns.keys()),
                not columns,  # a nameplate fact is no reading
                not columns.issuperset(set(roles) & set(INLET_ROLES)),
            )

        ways = self.facts.traits.head if need == "head" else SOURCES[need]
        complete = list(filter(self.present.issuperset, ways))
        if need == "head":  # a cavitation series holds its flow, but nothing holds its head
            complete = [roles for roles in complete if any(map(self.candidates.get, roles))]
        if not complete:
            return None
        # Order in the table of sources decides, but a suction column beats a suction fact.
        best = min(complete, key=lambda roles: rank(roles)[:2])
        gauges = [way for way in complete if way[0] in INLET_ROLES and len(way) == len(best)]
        return min(gauges, key=rank) if best in gauges else best

    def _needed(self, sources: dict[str, tuple[str, ...]]) -> list[str]:
        """The roles that refuse the test if their columns are not clear."""
        needed = list(chain(*sources.values(), _SETTINGS))
        needed += [other for role in needed for other in ROLES[role].companions]
        if not self.candidates["speed"]:
            needed.append("frequency")
        if "head" not in sources:  # ask for the unit of the one gauge that is known
            needed += [*INLET_ROLES, "discharge_pressure"]
        if self.present >= {"suction_velocity", "discharge_velocity"}:
            needed = [role for role in needed if role != "velocity_head"]
        return list(dict.fromkeys(needed))

    def _assign(self, role: str) -> list[Assignment]:
        headings = self.candidates[role]
        if role not in self.mapped.roles and (phases := self.rivals.phases(role, headings)):
            return phases
        if role not in self.mapped.roles:
            chosen = (
                self.rivals.chosen(role, headings, "density" in self.present) if headings else None
            )
            headings = [chosen] if chosen and self._is_named_clearly(role, chosen) else []
        assignments = []
        for at, heading in enumerate(headings):
            unit, kind = self.units.of(role, heading, at), self.kinds.of(role, heading)
            kind = None if unit.dimension == "standard_flow" else kind  # which says the same
            assignments.append(Assignment(role, heading, unit, "added" if at else "read", kind))
        return assignments

    def _assign_if_clear(self, role: str) -> list[Assignment]:
        """The test can go on without it, but not in silence."""
        findings, count = self.sample.findings, len(self.sample.findings)
        assignments, is_monitored = self._assign(role), role in MONITORED
        for fault in findings[count:]:
            if fault.severity == "error":
                del findings[count:]
                questions, cause = fault.questions, fault.message
                self.sample.flag("column-ignored", *questions, harmless=is_monitored, cause=cause)
                return []
        if assignments and is_monitored:
            rivals = [replace(other, use="rival") for other in assignments[1:]]
            assignments = [replace(assignments[0], use="monitored"), *rivals]
        return assignments

    def _typed_results(self, used: list[Heading]) -> list[Assignment]:
        typed = []
        for heading in self.sample.other_than(*used, *self.mapped.headings):
            meaning = heading.meaning
            traits = ROLES[meaning.role].traits if meaning else frozenset()
            is_of_any_kind = Trait.SEVERAL_KINDS in traits and self.facts.traits.is_gas
            is_anothers = Trait.MAY_BE_ANOTHERS in traits and meaning.loose
            if Trait.RESULT not in traits or is_of_any_kind or is_anothers:
                continue
            is_vague = meaning.loose and heading.other_words(meaning.role)
            if is_vague or heading.qualifiers(meaning.role):
                continue
            if (meaning.unit or is_ratio(meaning.role)) and self.sample.is_live(heading):
                typed.append(Assignment(meaning.role, heading, meaning.unit or NO_UNIT, "checked"))
        return typed

    def _is_named_clearly(self, role: str, heading: Heading) -> bool:
        sample = self.sample
        is_by_unit = not heading.meaning.is_clear and role in ("speed", *chain(*_BY_UNIT.values()))
        if ROLES[role].dimensions != ("power",) or not (heading.meaning.loose or is_by_unit):
            if is_by_unit and role not in self.facts.columns:
                sample.flag("column-by-unit", column=heading.label, role=role_name(role))
            return True
        shaft, motor = sample.naming("shaft_power", heading), sample.naming("motor_power", heading)
        is_beside_motor = self.present & {"motor_efficiency", "current"}
        may_be_motors = is_beside_motor and not self.candidates["motor_power"]
        if role == "motor_power":
            case, question = "power-at-motor", sample.suggest("ask.if-at-shaft", shaft)
        elif (may_be_motors and not is_by_unit) or shaft.is_example:
            question = sample.ask("ask.add", shaft, motor)
            sample.flag("column-ambiguous.power", question, column=heading.label)
            return False
        else:
            case, question = "power-at-shaft", sample.suggest("ask.if-electrical", motor)
        sample.flag(case, question, column=heading.label)
        return True


def _is_plain_unit(heading: Heading, role: str) -> bool:
    """Metres and feet are a head's, while millimetres and pressures may be much else."""
    unit = heading.unit_for(role)
    return bool(unit and (role != "head" or (unit.dimension == "length" and unit.factor > 0.1)))
