"""Which column plays which role. Where that is not clear, ask; never guess."""

from dataclasses import dataclass
from typing import Any

from pumpbench.reading import vocabulary
from pumpbench.reading.layout import Block, Heading, is_numeric
from pumpbench.reading.numbers import decimal_marks, is_number, read_number
from pumpbench.reading.units import NO_UNIT
from pumpbench.records.facts import ColumnChoice, Facts
from pumpbench.records.findings import (
    Finding,
    Question,
    Refusal,
    ask,
    choice,
    example,
    fault,
    note,
    warning,
)
from pumpbench.records.phrases import Choice, Phrase, phrase
from pumpbench.records.readings import Unit, file_of
from pumpbench.records.roles import ROLES, SOURCES, SUCTION_ROLES, role_name

_ROWS_TO_JUDGE_BY = 200
_SAME_WITHIN = 0.002  # of the top value: one reading in two units, each rounded to three digits
_MOST_CHOICES, _MOST_LISTED = 4, 20  # so that a logger's hundred channels do not fill the page
_COMPANIONS = {  # roles that are read where they are present
    "motor_power": ("motor_efficiency",),
    "current": ("motor_efficiency", "power_factor"),
}
_CONDITIONS = ("temperature", "density", "barometric_pressure")


@dataclass(frozen=True)
class Assignment:
    heading: Heading
    unit: Unit


@dataclass(frozen=True)
class Plan:
    columns: dict[str, Assignment]
    sources: dict[str, tuple[str, ...]]
    has_time: bool
    findings: list[Finding]


class ColumnPlanner:
    """`optional` names the mapped roles that a folder's facts give to files that may lack them."""

    def __init__(
        self, block: Block, facts: Facts, optional: set[str], source: str, facts_file: str
    ):
        self.block, self.facts, self.source, self.facts_file = block, facts, source, facts_file
        self.sample = [row for row in block.rows[:_ROWS_TO_JUDGE_BY] if is_numeric(row)]
        self.findings: list[Finding] = []
        self.mapped: dict[str, Heading] = {}
        for role, named in facts.columns.items():
            if heading := self._mapped_heading(role, named, role in optional):
                self.mapped[role] = heading
        self.candidates = self._candidates()

    def plan(self) -> Plan:
        has_time = bool(self.candidates["time"])
        if (
            has_time
            and not self._present("flow")
            and self._present("volume")
            and not self._present("fill_time")
        ):
            self.candidates["fill_time"], has_time = self.candidates["time"], False
        sources = {need: roles for need in SOURCES if (roles := self._source(need))}
        needed = [role for roles in sources.values() for role in roles] + ["speed"]
        needed += [other for role in needed for other in _COMPANIONS.get(role, ())]
        columns = {
            role: self._assign(role) for role in dict.fromkeys(needed) if self.candidates[role]
        }
        for need in ("flow", "head"):
            if need not in sources:
                raise self._absent(need)
        extras = [*_CONDITIONS, *([] if set(needed) & set(SUCTION_ROLES) else SUCTION_ROLES)]
        for role in (role for role in extras if self.candidates[role]):
            try:
                columns[role] = self._assign(role)
            except Refusal as refusal:
                cause = refusal.finding
                self._warn("column-ignored", *cause.questions, cause=cause.message)
        if "power" not in sources:
            self._explain_no_power()
        return Plan(columns, sources, has_time, self.findings)

    def _mapped_heading(self, role: str, choice: ColumnChoice, optional: bool) -> Heading | None:
        headings = self.block.headings
        if choice.position:
            found = headings[choice.position - 1 : choice.position]
        elif choice.column:
            best = max((each.closeness(choice.column) for each in headings), default=0)
            found = [each for each in headings if best and each.closeness(choice.column) == best]
            found = [each for each in found if each.text == choice.column] or found
        else:
            return None
        if len(found) > 1:
            raise self._rivals(role, found)
        if found:
            return found[0]
        cause = phrase(
            "column-missing.named",
            role=role_name(role),
            name=str(choice.column or choice.position),
            columns=self._listing(headings),
        )
        if not optional:
            raise self._refusal("column-missing.misnamed", cause=cause, file=self.facts_file)
        self._warn("column-missing.recognised", cause=cause)
        return None

    def _candidates(self) -> dict[str, list[Heading]]:
        candidates: dict[str, list[Heading]] = {role: [] for role in ROLES}
        for heading in self.block.headings:
            meaning = heading.meaning
            if heading in self.mapped.values():
                continue
            if not meaning or (meaning.symbol and not meaning.unit):
                # Whatever is in rpm may be the speed, and must not be passed over.
                if vocabulary.unit_for("speed", heading.text) and self._values(heading):
                    candidates["speed"].append(heading)
                elif meaning and meaning.role in self.facts.columns:
                    candidates[meaning.role].append(heading)
            elif meaning.role in ("time", "fill_time") or self._values(heading):
                candidates[meaning.role].append(heading)
            elif meaning.unit and meaning.role not in _CONDITIONS:
                self._warn("column-empty", column=heading.label)
        for role, headings in candidates.items():
            with_unit = [each for each in headings if vocabulary.unit_for(role, each.text)]
            candidates[role] = with_unit or headings
        return candidates | {role: [heading] for role, heading in self.mapped.items()}

    def _values(self, heading: Heading) -> list[float]:
        cells = [row.cell(heading.index) for row in self.sample]
        mark = min(decimal_marks(cells), default="point")
        return [read_number(cell, mark) or 0.0 for cell in cells if is_number(cell)]

    def _present(self, role: str) -> bool:
        return bool(self.candidates[role]) or role in self.facts.constants

    def _source(self, need: str) -> tuple[str, ...] | None:
        def rank(roles: tuple[str, ...]) -> tuple[int, bool, bool]:
            own = [role for role in roles if role != "speed"]
            return (
                -sum(role in self.facts.columns and bool(self.candidates[role]) for role in own),
                not any(self.candidates[role] for role in own),  # a nameplate fact is no reading
                any(role in SUCTION_ROLES and not self.candidates[role] for role in own),
            )

        complete = [roles for roles in SOURCES[need] if all(map(self._present, roles))]
        if need != "flow":  # only a cavitation series holds its flow, and nothing holds its head
            complete = [roles for roles in complete if need == "power" or not rank(roles)[1]]
        if not complete:
            return None
        # Order in the table of sources decides, but a suction column beats a suction fact.
        best = min(complete, key=lambda roles: rank(roles)[:2])
        gauges = [roles for roles in complete if roles[0] in SUCTION_ROLES]
        return min(gauges, key=rank) if best in gauges else best

    def _assign(self, role: str) -> Assignment:
        headings = self.candidates[role]
        if role == "temperature" and len(headings) > 1:
            chosen = min(headings, key=lambda each: not vocabulary.mentions(each.text, "inlet"))
            self._note("thermometer", count=len(headings), column=chosen.label)
            headings = [chosen]
        first, *others = (Assignment(each, self._unit(role, each)) for each in headings)
        if not all(self._agree(first, other) for other in others):
            raise self._rivals(role, headings)
        if others:
            self._note("same-column", columns=self._listing(headings), role=role_name(role))
        if role not in self.mapped:
            self._check_general_name(role, first.heading)
        return first

    def _check_general_name(self, role: str, heading: Heading) -> None:
        if role == "speed" and not heading.meaning:
            self._note("column-by-unit", column=heading.label)
        if "power" not in role or not (heading.meaning and heading.meaning.loose):
            return
        shaft, motor = (_at(each, heading) for each in ("shaft_power", "motor_power"))
        if role == "motor_power":
            self._note("power-at-motor", self._ask("ask.if-at-shaft", shaft), column=heading.label)
        elif (
            any(map(self._present, ("motor_efficiency", "current")))
            and not self.candidates["motor_power"]
        ):
            question = self._ask("ask.add", shaft, motor)
            raise self._refusal("column-ambiguous.power", question, column=heading.label)
        else:
            question = self._ask("ask.if-electrical", motor)
            self._note("power-at-shaft", question, column=heading.label)

    def _unit(self, role: str, heading: Heading) -> Unit:
        given = self.facts.columns.get(role, ColumnChoice()).unit
        is_ratio = ROLES[role].dimensions == ("ratio",)
        are_fractions = is_ratio and max(self._values(heading), default=0) <= 1
        if unit := vocabulary.unit_for(role, heading.text, given):
            # A workbook stores a cell that shows 69 % as 0.69.
            if (
                are_fractions
                and unit.factor < 1
                and not given
                and file_of(self.source) != self.source
            ):
                self._note("percent-cells", column=heading.label)
                return NO_UNIT
            return unit
        written = given or vocabulary.unknown_unit(heading.text)
        if are_fractions and not written:
            return NO_UNIT
        usual = "percent" if is_ratio else ROLES[role].example.partition(" ")[2]
        answer = example(columns={role: {"position": heading.index + 1, "unit": usual}})
        raise self._refusal(
            "unit-missing.unknown" if written else "unit-missing",
            self._ask("ask.unit", answer),
            role=role_name(role),
            column=heading.label,
            unit=written,
        )

    def _agree(self, first: Assignment, second: Assignment) -> bool:
        one, other = (
            [value * each.unit.factor + each.unit.offset for value in self._values(each.heading)]
            for each in (first, second)
        )
        if len(one) != len(other) or first.unit.dimension != second.unit.dimension:
            return False
        tolerance = _SAME_WITHIN * max(map(abs, one))
        return all(abs(a - b) <= tolerance for a, b in zip(one, other, strict=True))

    def _unused(self, roles: list[str]) -> list[Heading]:
        """Columns of no known name whose unit would suit one of the roles."""
        return [
            heading
            for heading in self.block.headings
            if not heading.meaning
            and heading not in self.mapped.values()
            and any(vocabulary.unit_for(role, heading.text) for role in roles)
        ]

    def _absent(self, need: str) -> Refusal:
        if empty := next((each for each in self.findings if each.rule == "column-empty"), None):
            return self._refusal("column-missing.empty", role=role_name(need), cause=empty.message)
        missing = ["flow"]
        if need == "head":
            missing = [] if any(map(self._present, SUCTION_ROLES)) else ["suction_pressure"]
            missing += [] if self.candidates["discharge_pressure"] else ["discharge_pressure"]
        likely = self._unused(missing)
        name = likely[0].text if len(likely) == len(missing) == 1 else "HEADER"
        questions = [self._ask("ask.name-column", example(columns=dict.fromkeys(missing, name)))]
        if missing == ["suction_pressure"]:
            questions.append(self._ask("ask.open-inlet", choice(suction_pressure="0 kPa")))
        return self._refusal(
            f"column-missing.{need}",
            *questions,
            roles=map(role_name, missing),
            columns=self._listing(self.block.headings),
        )

    def _explain_no_power(self) -> None:
        if self._present("torque") or self._present("brake_force"):
            self._warn("no-power.speed", self._ask("ask.speed", example(speed="1450 rpm")))
        elif self._present("current"):
            self._warn("no-power.voltage", self._ask("ask.add-like", example(voltage="400 V")))
        elif likely := self._unused(["torque", "shaft_power"]):
            role = "torque" if vocabulary.unit_for("torque", likely[0].text) else "shaft_power"
            question = self._ask(
                "ask.if-power", _at(role, likely[0]), column=likely[0].label, role=role_name(role)
            )
            self._warn("no-power.unknown", question)
        else:
            self._note("no-power")

    def _rivals(self, role: str, headings: list[Heading]) -> Refusal:
        return self._refusal(
            "column-ambiguous",
            self._ask("ask.which", *(_at(role, each) for each in headings[:_MOST_CHOICES])),
            count=len(headings),
            role=role_name(role),
            columns=self._listing(headings),
        )

    @staticmethod
    def _listing(headings: list[Heading]) -> list[Phrase | str]:
        labels = [each.label for each in headings if each.parts] or [phrase("column.unnamed")]
        return [*labels[:_MOST_LISTED], *["…"] * (len(labels) > _MOST_LISTED)]

    def _ask(self, key: str, *choices: Choice, **parts: Any) -> Question:
        return ask(key, self.facts_file, *choices, **parts)

    def _refusal(self, key: str, *questions: Question, **parts: Any) -> Refusal:
        return Refusal(fault(key, self.source, self.block.line, *questions, **parts))

    def _warn(self, key: str, *questions: Question, **parts: Any) -> None:
        self.findings.append(warning(key, self.source, self.block.line, *questions, **parts))

    def _note(self, key: str, *questions: Question, **parts: Any) -> None:
        self.findings.append(note(key, self.source, self.block.line, *questions, **parts))


def _at(role: str, heading: Heading) -> Choice:
    return choice(columns={role: {"position": heading.index + 1}})
