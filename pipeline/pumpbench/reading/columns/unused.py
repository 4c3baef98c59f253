"""What a table lacks, and the columns left over that could change its answer."""

from collections.abc import Iterator
from itertools import chain

from pumpbench.reading.columns.plan import Assignment
from pumpbench.reading.columns.sample import MOST_CHOICES, WARM, TableSample, ignoring, listing
from pumpbench.reading.columns.spare import GAUGES, Spare, likely_meaning
from pumpbench.reading.layout.blocks import Heading
from pumpbench.records.findings import Question, choice, example, refuses
from pumpbench.schema.facts import Facts
from pumpbench.schema.machines import MACHINES, ON_A_GAS, PUMP
from pumpbench.schema.roles import (
    INLET_ROLES,
    MONITORED,
    OF_THE_CURVE,
    POWERS,
    SOURCES,
    Trait,
    foreign_roles,
    roles_with,
)
from pumpbench.wording.phrases import Choice, phrase, role_name

_HIGHEST_IN_A_DUCT = min(row.highest_rise_pa for row in ON_A_GAS)
_OPEN_INLET = {"suction_pressure": "0 kPa"}
_ONE_COLUMN = ("head", "differential_pressure", "discharge_pressure")
_NEED_A_SPEED = {roles[0] for roles in SOURCES["power"] if "speed" in roles}
_BESIDE_THE_HEAD = ("speed", "impeller_diameter", "blade_angle", "velocity_pressure")
_SUMMED = roles_with(Trait.SUMMED)


class UnusedColumns:
    """`present` are the roles that the table has, and `others` the columns not accounted for."""

    def __init__(
        self,
        sample: TableSample,
        facts: Facts,
        sources: dict[str, tuple[str, ...]],
        present: set[str],
        others: list[Heading],
    ) -> None:
        self.sample, self.facts, self.sources, self.present = sample, facts, sources, present
        self.foreign = foreign_roles(facts.traits)
        self.spare = Spare(sample, facts.traits, others)

    def question(self, assignments: list[Assignment]) -> None:
        unknown = [heading for heading in self.spare.headings if not heading.meaning.is_clear]
        if "flow" not in self.sources and "flow" not in self.present:
            self._lacks_flow()
        if "head" not in self.sources and not self.present & {"head", "differential_pressure"}:
            self._lacks_head()
        if "power" not in self.sources:
            self._lacks_power()
        used = [column for column in assignments if column.use != "checked"]
        for heading in self.spare.headings:
            self._question_spare(heading, used)
        if refuses(self.sample.findings):
            self._question_unknown(unknown)

    def _flag_missing(self, case: str, *questions: Question, **parts: object) -> None:
        self.sample.flag(case, *questions, **parts, columns=listing(self.sample.block.headings))

    def _is_empty(self, need: str) -> bool:
        roles = set(chain(*SOURCES[need]))
        for heading in self.sample.block.headings:
            meaning = heading.meaning
            if meaning.unit and meaning.role in roles and not self.sample.values(heading):
                self.sample.flag("column-missing.empty", role=role_name(need), column=heading.label)
                return True
        return False

    def _lacks_flow(self) -> None:
        if not self._is_empty("flow"):
            likely = self.spare.likely("flow")
            offers = [self.spare.offer("flow", likely)]
            if "volume" in self.present and (times := self.spare.likely("fill_time")):
                offers.insert(0, self.spare.offer("fill_time", times))
            question = self.sample.ask("ask.name-one" if offers[1:] else "ask.name-column", *offers)
            self._flag_missing("column-missing.flow", question)
            self.spare.withdraw(likely)

    def _lacks_head(self) -> None:
        missing = []
        if self.present.isdisjoint(INLET_ROLES):
            missing.append("suction_pressure")
        if "discharge_pressure" not in self.present:
            missing.append("discharge_pressure")
        if not missing or self._is_empty("head"):
            return
        if self.facts.traits is not PUMP:
            self._lacks_pressure()
            return
        machines = self._other_machines()  # naming one answers each of the questions as well
        questions = [
            question.replace(choices=[*machines, *question.choices])
            for question in self._questions_of_head(missing)
        ]
        self._flag_missing("column-missing.head", *questions, roles=map(role_name, missing))
        inlet, outlet = self.spare.likely(*INLET_ROLES), self.spare.likely("discharge_pressure")
        self.spare.withdraw([*self.spare.likely(*GAUGES), *inlet, *outlet])

    def _questions_of_head(self, missing: list[str]) -> list[Question]:
        sample, gauges, heads = self.sample, self.spare.likely(*GAUGES), self.spare.likely("head")
        likely = [own for own in heads if own.meaning] or gauges or heads
        is_alone = len(self.spare.able("discharge_pressure", likely)) < 2
        if len(missing) == 2 and is_alone and len(gauges + heads) in (1, 2):
            return [sample.ask("ask.whole-head", *self._one_column(likely))]
        questions, inlet = [], self.spare.likely(*INLET_ROLES)
        if "suction_pressure" in missing and self.spare.headings:
            offers = [self.spare.offer(role, inlet) for role in INLET_ROLES]
            named = dict(zip(("signed", "vacuum", "depth"), offers, strict=True))
            questions.append(sample.ask("ask.inlet", *offers, **named))
        if "discharge_pressure" in missing:
            offer = self.spare.offer("discharge_pressure", self.spare.likely("discharge_pressure"))
            questions.append(sample.ask("ask.name-column", offer))
        elif not inlet:
            questions.append(sample.ask("ask.no-inlet-gauge", example(suction_lift="0.5 m")))
        if len(missing) == 2 and not any(map(likely_meaning, gauges)):  # there may be no gauges
            questions.append(sample.suggest("ask.whole-head", *self._one_column(heads)))
        if missing == ["suction_pressure"]:
            displacing = [row.name for row in MACHINES.values() if row.displaces == "always"]
            machines = [choice(machine=name) for name in displacing if not self.facts.machine]
            questions.append(sample.suggest("ask.if-open", choice(**_OPEN_INLET), *machines))
        return questions

    def _one_column(self, likely: list[Heading]) -> list[Choice]:
        head, rise, outlet = (self.spare.offer(role, likely) for role in _ONE_COLUMN)
        outlet = outlet.replace(
            facts=outlet.facts | _OPEN_INLET,
            settled=[*outlet.settled, *_OPEN_INLET] if outlet.is_example else [],
            ways=[way | _OPEN_INLET for way in outlet.ways],
        )
        is_a_part = "velocity_head" in self.present  # which is added to a rise, and to no head
        return [rise, head, outlet] if is_a_part else [head, rise, outlet]

    def _lacks_pressure(self) -> None:
        """For a machine that one gauge is enough for."""
        roles = [roles[0] for roles in self.facts.traits.head if len(roles) == 1][:MOST_CHOICES]
        gauges = self.spare.likely(*GAUGES, *roles)
        offers = [self.spare.offer(role, gauges) for role in roles]
        both = self.spare.offer_gauges(gauges)
        if both.ways and self.present.isdisjoint(INLET_ROLES):
            offers.insert(0, both)
        self._flag_missing("column-missing.pressure", self.sample.ask("ask.name-one", *offers))
        self.spare.withdraw(gauges)

    def _other_machines(self) -> list[Choice]:
        """Those whose pressures the headers name, each with its warning."""
        named, found = set(), []
        for heading in self.spare.headings:
            is_high = self.sample.typical(heading, "total_pressure") > _HIGHEST_IN_A_DUCT
            if (role := likely_meaning(heading).role) in self.foreign and not is_high:
                named.add(role)
        for machine, traits in MACHINES.items():
            if not self.facts.machine and any(roles[0] in named for roles in traits.head):
                found.append(choice(machine=machine))
                self.sample.flag_machine(machine, phrase("sign.headers"))
        return found

    def _lacks_power(self) -> None:
        sample = self.sample
        currents, voltages = self.spare.likely("current"), self.spare.likely("voltage")[:1]
        if self.present & _NEED_A_SPEED:
            sample.flag("no-power.speed", sample.ask("ask.speed", example(speed="1450 rpm")))
            torques = [own for own in self.spare.headings if own.meaning.role in _NEED_A_SPEED]
            self.spare.withdraw(torques)
        elif "current" in self.present and not self.spare.likely(*POWERS):
            sample.flag("no-power.voltage", sample.ask("ask.add-like", example(voltage="400 V")))
        elif likely := self.spare.likely(*POWERS):
            sample.flag("no-power.unknown", *chain(*map(self._if_power, likely[:MOST_CHOICES])))
            self.spare.withdraw(likely[:MOST_CHOICES])
        elif currents and (voltages or "voltage" in self.present):
            roles = zip(("current", "voltage"), [currents[0], *voltages], strict=False)
            named = choice(columns={role: sample.locator(heading) for role, heading in roles})
            question = sample.suggest("ask.if-any", named, columns=listing([*currents, *voltages]))
            sample.flag("no-power.unknown", question)
        elif shares := [own for own in self.spare.varying if own.text.strip("[]()") == "%"]:
            offer = self.spare.offer("efficiency", shares)
            sample.flag(
                "no-power.unknown", sample.suggest("ask.if-any", offer, columns=listing(shares))
            )
        elif (self.facts.columns or refuses(sample.findings)) and (unnamed := self._unnamed()):
            offers = [self.spare.offer(role, []) for role in POWERS]
            labels = (
                listing(unnamed)
                if unnamed[0].parts
                else [own.label for own in unnamed[:MOST_CHOICES]]
            )
            question = sample.suggest("ask.if-any", *offers, columns=labels)
            sample.flag("no-power.unknown", question)
        elif "discharge_temperature" not in self.present or self.facts.cooled:
            sample.flag("no-power")

    def _if_power(self, heading: Heading) -> Iterator[Question]:
        meaning = likely_meaning(heading)
        is_torque = meaning.role == "torque" if meaning else heading.unit_for("torque")
        role = "torque" if is_torque else "shaft_power"
        use, name = self.sample.naming(role, heading), role_name(role)
        yield self.sample.suggest("ask.if-power", use, column=heading.label, role=name)
        if not is_torque:
            yield self.sample.suggest(
                "ask.if-electrical", self.sample.naming("motor_power", heading)
            )

    def _unnamed(self) -> list[Heading]:
        """Where headers are only tags, any column that varies may be a power."""
        return [own for own in self.spare.varying if not (own.meaning or own.has_unit)]

    def _question_unknown(self, unknown: list[Heading]) -> None:
        """A refusal asks about all that the table lacks, so that one round of answers is enough."""
        sample, roles = self.sample, [*_BESIDE_THE_HEAD]
        roles += ["suction_pressure"] if self.facts.traits.bench == "compression" else []
        for role in roles:
            able = [heading for heading in unknown if heading.unit_for(role)]
            if role in OF_THE_CURVE:  # which holds for several rows
                able = [
                    own
                    for own in able
                    if 2 * len(set(sample.values(own))) < len(sample.values(own))
                ]
            if role == "speed":
                able = [heading for heading in self.spare.speeds if not heading.meaning]
            if able and role not in (*self.present, *self.foreign):
                offers = [sample.naming(role, heading) for heading in able[:MOST_CHOICES]]
                question = sample.suggest("ask.if-so", *offers)
                sample.flag("unknown-column", question, role=role_name(role), columns=listing(able))

    def _question_spare(self, heading: Heading, used: list[Assignment]) -> None:
        sample, meaning = self.sample, heading.meaning
        role = meaning.role if meaning.is_clear else ""
        others = [column.heading for column in used if column.role == role]
        # If it is named loosely, they must be too, as "power 1" is beside "power 2".
        is_alike = not meaning.loose or all(other.meaning == meaning for other in others)
        if role in _SUMMED and others and is_alike:
            both = choice(columns={role: list(map(sample.locator, [*others, heading]))})
            self._flag_unused("unused-column.second", heading, both, role=role_name(role))
        elif heading.mentions("tare") and heading.unit_for("torque"):
            question = sample.suggest("ask.if-unwanted", ignoring(heading))
            sample.flag("unused-column.tare", question, column=heading.label)
        elif role in _NEED_A_SPEED and "speed" not in self.present:
            self._flag_unused("unused-column.no-speed", heading, example(speed="1450 rpm"))
        elif role == "velocity_pressure" and role not in self.foreign:
            use = sample.naming(role, heading)
            self._flag_unused("unused-column.like", heading, use, role=role_name(role))
        elif not role and (suspect := self._suspected_role(heading)):
            use = sample.naming(suspect, heading)
            self._flag_unused("unused-column.like", heading, use, role=role_name(suspect))

    def _suspected_role(self, heading: Heading) -> str | None:
        """A role that the table lacks, and that the column's name or unit suggests."""
        facts, meaning = self.facts, likely_meaning(heading)
        if heading in self.spare.speeds and heading.meaning:
            return None if "speed" in self.present else "speed"
        if heading.mentions("specific_gravity") and not heading.qualifiers("density"):
            return None if "density" in self.present else "density"
        if meaning.role == "efficiency" and "power" in self.sources:  # it would only displace that
            return None
        is_lacking = meaning.role not in (*self.present, *self.foreign, "time", *MONITORED)
        is_telling = not meaning.symbol or meaning.role in ("speed", "torque")
        if is_lacking and is_telling and (meaning.unit or heading.meaning):
            return meaning.role
        suspects = ["torque", *self._open_sides()]
        if facts.torque_arm and "power" not in self.sources:
            suspects.append("brake_force")
        if not (heading.mentions("not_the_liquid") or facts.traits.is_gas):
            suspects += ["density", "viscosity"]
            is_warm = self.sample.typical(heading, "temperature") > WARM
            if is_warm and "density" not in self.present:
                suspects.append("temperature")
        if self.sources.get("head", ("head",)) != ("head",):
            has_bores = facts.suction_diameter and facts.discharge_diameter
            if not has_bores and "velocity_head" not in self.present:
                suspects += ["discharge_velocity", "suction_velocity"]
            if any(map(heading.mentions, ("heights", "gauges"))) and facts.gauge_height is None:
                suspects.append("velocity_head" if heading.mentions("velocity") else "gauge_height")
        lacking = [role for role in suspects if role not in self.present]
        units = {role: unit for role in lacking if (unit := heading.unit_for(role))}
        return next(
            (role for role in units if not (role in GAUGES and units[role].dimension == "length")),
            None,
        )

    def _open_sides(self) -> list[str]:
        """The gauges that are missed, since their sides would be taken to be at the atmosphere."""
        head = self.sources.get("head", ())
        if len(head) == 1 and head[0] in INLET_ROLES:
            return ["discharge_pressure"]
        is_needed = head == ("discharge_pressure",) or (
            head and self.facts.traits.bench == "compression"
        )
        return ["suction_pressure"] if is_needed and self.present.isdisjoint(INLET_ROLES) else []

    def _flag_unused(self, case: str, heading: Heading, use: Choice, **parts: object) -> None:
        unwanted = ignoring(heading)
        question = self.sample.ask("ask.use-or-ignore", use, unwanted, use=use, unwanted=unwanted)
        self.sample.flag(case, question, column=heading.label, **parts)
