"""A header's extra word, such as static or corrected: it changes the column or is asked about."""

from dataclasses import dataclass

from pumpbench.reading.columns.mapping import MappedColumns
from pumpbench.reading.columns.plan import Assignment
from pumpbench.reading.columns.sample import WARM, TableSample, ignoring
from pumpbench.reading.layout.blocks import Heading
from pumpbench.records.findings import choice
from pumpbench.schema.facts import Facts
from pumpbench.schema.machines import ON_A_GAS
from pumpbench.schema.roles import ROLES, Trait
from pumpbench.wording.phrases import Choice, Phrase, phrase, role_name


@dataclass(frozen=True)
class Kinds:
    sample: TableSample
    facts: Facts

    def _known(self, role: str) -> tuple[str, ...]:
        return self.facts.traits.kinds.get(role, ())

    def _unknown(self, role: str, heading: Heading) -> list[str]:
        words = heading.qualifiers(role)
        return [word for word in words if word not in self._known(role)]

    def is_share(self, role: str, heading: Heading) -> bool:
        return "share" in self._unknown(role, heading) and not heading.unit_for(role)

    def plainest(self, role: str, rivals: list[Heading]) -> list[Heading]:
        """A reading as it stands comes before one that is rated, corrected or the like."""

        def rank(heading: Heading) -> tuple[bool, bool]:
            return bool(self._unknown(role, heading)), bool(heading.qualifiers(role))

        if len(rivals) < 2:
            return rivals
        best = min(map(rank, rivals))
        plainest = [heading for heading in rivals if rank(heading) == best]
        for heading in rivals:
            if heading not in plainest and len(plainest) == 1:
                names = {"column": heading.label, "used": plainest[0].label}
                self.sample.flag("qualified.beside", role=role_name(role), **names)
        return plainest

    def of(self, role: str, heading: Heading) -> str | None:
        given = next(iter(self.facts.columns.get(role, [])), None)
        if given and given.kind:
            if given.kind not in (*self._known(role), "actual"):
                self.sample.flag("qualified.not-known", role=role_name(role), kind=given.kind)
            return given.kind
        words = heading.qualifiers(role, with_plain=True)
        return next((word for word in words if word in self._known(role)), None)

    def question(
        self, used: list[Assignment], sources: dict[str, tuple[str, ...]], mapped: MappedColumns
    ) -> None:
        """About the columns that make the curves. The lab has vouched for those that it names."""
        sample, essential = self.sample, {"speed"}.union(*sources.values())
        for column in used:
            role, heading = column.role, column.heading
            word = self._doubtful_word(role, heading, role in essential)
            if word and role not in mapped.roles:
                use, unwanted = sample.naming(role, heading), ignoring(heading)
                question = sample.ask("ask.as-measured", use, unwanted, use=use, unwanted=unwanted)
                sample.flag(
                    "qualified", question, column=heading.label, role=role_name(role), word=word
                )
            if column.use == "read" and not self.facts.machine:
                self._question_machine(role, heading)
            is_bare = role == "efficiency" and column.use == "read" and not column.kind
            if is_bare and sources.get("head") == ("static_pressure",):
                choices = [self._as_kind(column, kind) for kind in self._known(role)]
                sample.flag(
                    "qualified.lacking", sample.ask("ask.which", *choices), column=heading.label
                )

    def _question_machine(self, role: str, heading: Heading) -> None:
        """Only a compressor has a polytropic efficiency, and only a fan a static one."""
        for machine in ON_A_GAS if role == "efficiency" else ():
            if set(self._unknown(role, heading)) & set(machine.kinds[role]):
                self.sample.flag_machine(machine.name, phrase("sign.efficiency"))

    def _doubtful_word(self, role: str, heading: Heading, is_essential: bool) -> Phrase | None:
        if is_essential and (words := self._unknown(role, heading)):
            return phrase(f"qualifier.{words[0]}")
        # Any word may make another thing of these, as "jacket" does of a temperature.
        matters = is_essential and Trait.SEVERAL_KINDS in ROLES[role].traits
        is_of_water = not (self.facts.traits.is_gas or "density" in self.facts.constants)
        if role == "temperature" and is_of_water:
            matters = self.sample.typical(heading, role) > WARM
        if matters and (others := heading.other_words(role)):
            return phrase("qualifier.other", name=" ".join(others))
        return None

    def _as_kind(self, column: Assignment, kind: str) -> Choice:
        unit = (
            {"unit": column.unit.text} if column.unit.text and not column.heading.has_unit else {}
        )
        described = self.sample.locator(column.heading) | unit | {"kind": kind}
        return choice(columns={column.role: described})
