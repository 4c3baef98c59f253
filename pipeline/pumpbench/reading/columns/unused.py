"""What a table lacks, and the columns left over that could change its answer."""

from itertools import pairwise
from statistics import median

from pumpbench.reading import vocabulary
from pumpbench.reading.columns.mapping import ignoring, naming, usual_unit
from pumpbench.reading.columns.plan import Assignment, Survey, listing
from pumpbench.reading.layout.blocks import Heading
from pumpbench.records.findings import choice, example
from pumpbench.schema.facts import Facts
from pumpbench.schema.machines import MACHINES, ON_A_GAS, PUMP
from pumpbench.schema.roles import INLET_ROLES, MONITORED, SOURCES, Trait, foreign_roles, roles_with
from pumpbench.wording.phrases import Choice, phrase, role_name

_MOST_OFFERS = 4
_WARM = 35.0  # °C: water's density is 0.4 % below that at 20 °C, and its vapour pressure double


class Leftovers:
    """`present` are the roles that the table has, and `taken` the columns accounted for."""

    def __init__(
        self,
        survey: Survey,
        facts: Facts,
        sources: dict[str, tuple[str, ...]],
        present: set[str],
        taken: list[Heading],
    ) -> None:
        self.survey, self.facts, self.sources, self.present = survey, facts, sources, present
        self.foreign = foreign_roles(facts.traits)
        self.spare = [
            each
            for each in survey.block.headings
            if each not in taken and survey.is_live(each) and not vocabulary.fact_named(each.text)
        ]

    def question(self, assignments: list[Assignment]) -> None:
        if "flow" not in self.sources and not self.present & {"flow"}:
            self._lacks_flow()
        if "head" not in self.sources and not self.present & {"head", "differential_pressure"}:
            self._lacks_head()
        if "power" not in self.sources:
            self._lacks_power()
        for heading in self.spare:
            self._question_spare(heading, assignments)

    def _unknown(self, *roles: str) -> list[Heading]:
        """Spare columns of no clear name that could play one of the roles, the likeliest only."""
        unclear = [
            each
            for each in self.spare
            if not (meaning := each.meaning)
            or not meaning.unit
            or meaning.role in self.foreign
            or (self.facts.traits.is_gas and meaning.symbol)
        ]
        misspelt = [
            each
            for each in unclear
            if (meaning := each.meaning or vocabulary.misspelt(each.text)) and meaning.role in roles
        ]
        return misspelt or [
            each for each in unclear if any(vocabulary.unit_for(role, each.text) for role in roles)
        ]

    def _offer(self, role: str, likely: list[Heading]) -> Choice:
        if len(likely) == 1:
            return naming(self.survey, role, likely[0])
        has_units = all(any(vocabulary.splits(each.text)) for each in likely or self.spare)
        unit = {} if has_units else {"unit": usual_unit(role)}
        return example(columns={role: {"position": "N"} | unit})

    def _is_empty(self, need: str) -> bool:
        roles = {role for each in SOURCES[need] for role in each}
        for heading in self.survey.block.headings:
            meaning = heading.meaning
            if (
                meaning
                and meaning.unit
                and meaning.role in roles
                and not self.survey.values(heading)
            ):
                self.survey.flag("column-missing.empty", role=role_name(need), column=heading.label)
                return True
        return False

    def _lacks_flow(self) -> None:
        if not self._is_empty("flow"):
            likely = self._unknown("flow")
            question = self.survey.ask("ask.name-column", self._offer("flow", likely))
            self.survey.flag(
                "column-missing.flow", question, columns=listing(self.survey.block.headings)
            )
            self._offered(likely)

    def _lacks_head(self) -> None:
        survey, has_inlet = self.survey, bool(self.present & set(INLET_ROLES))
        has_outlet = "discharge_pressure" in self.present
        if (has_inlet and has_outlet) or self._is_empty("head"):
            return
        questions, gauges = [], self._unknown("suction_pressure", "discharge_pressure")
        if self.facts.traits is not PUMP:
            self._lacks_pressure(gauges)
            return
        machines = self._other_machines()
        inlet, outlet = self._unknown(*INLET_ROLES), self._unknown("discharge_pressure")
        if (
            not has_inlet
            and not has_outlet
            and len(gauges + self._unknown("head")) in (1, 2)
            and len(gauges) < 2
        ):
            only = gauges or self._unknown("head")
            offers = (self._offer(role, only) for role in ("head", "differential_pressure"))
            questions.append(survey.ask("ask.whole-head", *offers))
        else:
            if not has_inlet and (inlet or self.spare):
                offers = (self._offer(role, inlet) for role in INLET_ROLES)
                named = dict(zip(("signed", "vacuum", "depth"), offers, strict=True))
                questions.append(survey.ask("ask.inlet", *named.values(), **named))
            if not has_inlet and not inlet and has_outlet:
                questions.append(survey.ask("ask.no-inlet-gauge", example(suction_lift="0.5 m")))
            if not has_outlet:
                questions.append(
                    survey.ask("ask.name-column", self._offer("discharge_pressure", outlet))
                )
        # Naming the machine answers each of these as well.
        questions = [each.replace(choices=[*machines, *each.choices]) for each in questions]
        missing = ["suction_pressure"] * (not has_inlet) + ["discharge_pressure"] * (not has_outlet)
        survey.flag(
            "column-missing.head",
            *questions,
            roles=map(role_name, missing),
            columns=listing(survey.block.headings),
        )
        self._offered([*gauges, *inlet, *outlet])

    def _lacks_pressure(self, gauges: list[Heading]) -> None:
        """For a machine that one gauge is enough for."""
        roles = [roles[0] for roles in self.facts.traits.head if len(roles) == 1][:_MOST_OFFERS]
        offers = [self._offer(role, gauges) for role in roles]
        if len(gauges) > 1:
            pair = {role: {"position": "N"} for role in ("suction_pressure", "discharge_pressure")}
            offers.insert(0, example(columns=pair))
        question = self.survey.ask("ask.name-one", *offers)
        columns = listing(self.survey.block.headings)
        self.survey.flag("column-missing.pressure", question, columns=columns)
        self._offered(gauges)

    def _other_machines(self) -> list[Choice]:
        """Those whose pressures the headers name, each with its warning."""
        named, found = (
            {_role(each) for each in self.spare if not self._is_high(each)} & self.foreign,
            [],
        )
        for machine, traits in MACHINES.items():
            if not self.facts.machine and any(roles[0] in named for roles in traits.head):
                found.append(choice(machine=machine))
                question = self.survey.suggest("ask.if-so", found[-1])
                self.survey.flag(f"machine.{machine}", question, sign=phrase("sign.headers"))
        return found

    def _is_high(self, heading: Heading) -> bool:
        """Whether it holds pressures that no duct has."""
        unit = vocabulary.unit_for("total_pressure", heading.text)
        highest = min(row.highest_rise_pa for row in ON_A_GAS)
        return bool(unit and unit.factor * median(self.survey.values(heading)) > highest)

    def _lacks_power(self) -> None:
        survey = self.survey
        if self.present & {"torque", "brake_force"}:
            survey.flag("no-power.speed", survey.ask("ask.speed", example(speed="1450 rpm")))
            self._offered([each for each in self.spare if _role(each) in ("torque", "brake_force")])
        elif "current" in self.present:
            survey.flag("no-power.voltage", survey.ask("ask.add-like", example(voltage="400 V")))
        elif likely := self._unknown("torque", "shaft_power", "motor_power"):
            meaning = likely[0].meaning or vocabulary.misspelt(likely[0].text)
            is_torque = (
                meaning.role == "torque"
                if meaning
                else vocabulary.unit_for("torque", likely[0].text)
            )
            role = "torque" if is_torque else "shaft_power"
            question = survey.suggest(
                "ask.if-power",
                naming(survey, role, likely[0]),
                column=likely[0].label,
                role=role_name(role),
            )
            survey.flag("no-power.unknown", question)
            self._offered(likely[:1])
        elif (self.facts.columns or "flow" not in self.sources) and (unnamed := self._unnamed()):
            roles = (
                "torque",
                "shaft_power",
                "motor_power",
                *["speed"] * ("speed" not in self.present),
            )
            question = survey.suggest(
                "ask.if-any", *(self._offer(role, []) for role in roles), columns=listing(unnamed)
            )
            survey.flag("no-power.unknown", question)
        elif "discharge_temperature" not in self.present or self.facts.cooled:
            survey.flag("no-power")

    def _unnamed(self) -> list[Heading]:
        """Where headers are only tags, any column that varies and is no count may be a power."""
        return [
            each
            for each in self.spare
            if not each.meaning
            and not any(vocabulary.splits(each.text))
            and len({after - before for before, after in pairwise(self.survey.values(each))}) > 1
        ]

    def _offered(self, headings: list[Heading]) -> None:
        self.spare = [each for each in self.spare if each not in headings]

    def _question_spare(self, heading: Heading, assignments: list[Assignment]) -> None:
        survey, meaning = self.survey, heading.meaning
        role = meaning.role if meaning and (meaning.unit or not meaning.symbol) else None
        summed = [
            each.heading for each in assignments if each.role == role and each.use != "checked"
        ]
        if (
            role in roles_with(Trait.SUMMED)
            and summed
            and meaning
            and (not meaning.loose or _is_twin(heading, summed))
        ):
            both = choice(columns={role: [survey.locator(each) for each in (*summed, heading)]})
            self._unused("second", heading, both, role=role_name(role))
        elif vocabulary.mentions(heading.text, "tare") and vocabulary.unit_for(
            "torque", heading.text
        ):
            survey.flag(
                "unused-column.tare",
                survey.suggest("ask.if-unwanted", ignoring(heading)),
                column=heading.label,
            )
        elif role in ("torque", "brake_force") and "speed" not in self.present:
            self._unused("no-speed", heading, example(speed="1450 rpm"))
        elif role == "discharge_pressure" or role in INLET_ROLES:
            return  # a gauge that the head does not need
        elif role is None and (suspect := self._suspected_role(heading)):
            self._unused("like", heading, naming(survey, suspect, heading), role=role_name(suspect))

    def _suspected_role(self, heading: Heading) -> str | None:
        """A role that the table lacks, and that the column's name or unit suggests."""
        text = heading.text
        meaning = heading.meaning or vocabulary.misspelt(text)
        if (
            meaning
            and meaning.role not in self.present | self.foreign
            and meaning.role not in ("time", *MONITORED)
            and (meaning.unit or heading.meaning)
            and not (meaning.symbol and meaning.role not in ("speed", "torque"))
        ):
            return meaning.role
        suspects = ["torque"] * ("torque" not in self.present)
        if not (vocabulary.mentions(text, "not_the_liquid") or self.facts.traits.is_gas):
            suspects += ["density", "viscosity"]
            if unit := vocabulary.unit_for("temperature", text):
                typical = median(self.survey.values(heading)) * unit.factor + unit.offset
                suspects += ["temperature"] * (typical > _WARM and "density" not in self.present)
        if self.sources.get("head", ("head",)) != ("head",):
            if (
                not (self.facts.suction_diameter and self.facts.discharge_diameter)
                and "velocity_head" not in self.present
            ):
                suspects += ["discharge_velocity", "suction_velocity"]
            if vocabulary.mentions(text, "heights") and self.facts.gauge_height is None:
                suspects.append(
                    "velocity_head" if vocabulary.mentions(text, "velocity") else "gauge_height"
                )
        return next(
            (
                role
                for role in suspects
                if role not in self.present and vocabulary.unit_for(role, text)
            ),
            None,
        )

    def _unused(self, kind: str, heading: Heading, use: Choice, **parts: object) -> None:
        unwanted = ignoring(heading)
        question = self.survey.ask("ask.use-or-ignore", use, unwanted, use=use, unwanted=unwanted)
        self.survey.flag(f"unused-column.{kind}", question, column=heading.label, **parts)


def _role(heading: Heading) -> str | None:
    return heading.meaning.role if heading.meaning else None


def _is_twin(heading: Heading, others: list[Heading]) -> bool:
    """Whether it is named as loosely as they are, as "power 2" beside "power 1" is."""
    return all(each.meaning == heading.meaning for each in others)
