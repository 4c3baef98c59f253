"""What a technician is told: findings, the questions that they raise, and refusals.

A finding is made from a case: its rule, or its rule and a variant, as in `no-power.arm`. The case
names both a row of `schema/rules.yaml` and a sentence.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Literal, Self, get_args

from pydantic import ConfigDict, SerializationInfo, model_serializer

from pumpbench.records.sources import file_of
from pumpbench.schema.machines import PUMP
from pumpbench.schema.record import Record, grouped
from pumpbench.schema.rules import Rule, Severity, rank_of, row_of_case, row_of_rule, rule_of
from pumpbench.wording.phrases import (
    PUBLIC,
    Choice,
    Phrase,
    Subject,
    Text,
    phrase,
    sentences,
    spell_lines,
)

MOST_FINDINGS_OF_A_RULE = 5  # more would push the other findings off the first screen
_MOST_LINES = 1000  # that one finding lists: a log may have a million


def place_in(file: str | None, line: int | None, lines: Sequence[int] = ()) -> Phrase | None:
    parts: list[Phrase | str] = [file] if file else []
    if len(lines) > 1:
        parts.append(phrase("place.lines", lines=spell_lines(lines)))
    elif line:
        parts.append(phrase("place.line", line=line))
    return phrase("list", items=parts) if parts else None


def on_lines(lines: Sequence[int]) -> Phrase | None:
    return place_in(None, lines[0], lines)


class Question(Record):
    """What only the lab can settle, by adding one of the choices to a facts file."""

    advice: Text
    facts_file: str
    choices: list[Choice]
    # needed: one choice must be taken. optional: a choice is right only if the lab says so.
    # overruling: it would undo a check, and so is never proposed.
    standing: Literal["needed", "optional", "overruling"] = "needed"

    @property
    def ways(self) -> list[dict[str, Any]]:
        """The answers that can be tried, as the facts that each sets."""
        if self.standing == "overruling":
            return []
        return [facts for answer in self.choices for facts in answer.outcomes]


def ask(key: str, facts_file: str, /, *choices: Choice, **parts: Any) -> Question:
    advice = phrase(key, file=facts_file, choices=choices, **parts)
    return Question(advice=advice, facts_file=facts_file, choices=list(choices))


def suggest(key: str, facts_file: str, /, *choices: Choice, **parts: Any) -> Question:
    return ask(key, facts_file, *choices, **parts).replace(standing="optional")


def ask_for(key: str, facts_file: str, /, **facts: str) -> Question:
    """Names the facts, and shows no value that could be pasted for the bench's own."""
    return ask(key, facts_file, example(**facts), names=[f"`{name}`" for name in facts])


def is_it(machine: str, facts_file: str) -> Question:
    yes, no = choice(machine=machine), choice(machine=PUMP.name)
    return suggest("ask.if-so-or-not", facts_file, yes, no, yes=yes, no=no)


def choice(**facts: Any) -> Choice:
    return Choice(facts=facts)


def example(*settled: str, **facts: Any) -> Choice:
    return Choice(facts=facts, is_example=True, settled=list(settled))


class Finding(Record):
    """Something that the reader of a report must know. An error refuses the test."""

    model_config = ConfigDict(extra="ignore")  # `values` is written, and never read back

    rule: str
    severity: Severity
    source: str | None = None
    line: int | None = None
    message: Text
    lines: list[int] = []  # every line, where one finding stands for many
    questions: list[Question] = []
    duty: int | None = None  # where it holds for only one of several that are guaranteed
    case: str | None = None  # None unless the message is still that case's own sentence

    def replace(self, **changes: Any) -> Self:
        """In other words it may say more than its case does, and so loses that case's row."""
        return super().replace(**({"case": None} | changes if "message" in changes else changes))

    @property
    def row(self) -> Rule:
        """What the table says of its case. Without one, a warning keeps the draft mark."""
        return row_of_case(self.case) if self.case else Rule(self.severity)

    @property
    def rule_row(self) -> Rule:
        """What the table says of its rule, which is all that published results keep."""
        return row_of_rule(self.rule)

    @property
    def keeps_draft(self) -> bool:
        """Whether it waits on the lab: for an answer, or for a look at its readings."""
        return self.severity == "warning" and (self.row.draft or bool(self.questions))

    @property
    def doubts(self) -> list[Question]:
        """Its questions on which the reading of the file hangs. A lone suggestion is none."""
        doubts = []
        is_weighed = self.severity != "note" and self.rule_row.weighed != "never"
        for question in self.questions if is_weighed else ():
            is_open = question.standing == "needed" or self.severity == "error"
            is_choice = sum(not answer.is_example for answer in question.choices) > 1
            if question.ways and (is_open or is_choice):
                doubts.append(question)
        return doubts

    @property
    def for_customer(self) -> Phrase | None:
        told = self.message.replace(key=f"told.{self.case}")
        return self._of_its_duty(told) if self.row.told else None

    def _of_its_duty(self, said: Phrase) -> Phrase:
        return phrase("of-duty", duty=str(self.duty), said=said) if self.duty else said

    @property
    def advised(self) -> Phrase:
        """The message, and what to do about it."""
        advice = (question.advice for question in self.questions)
        return sentences(self._of_its_duty(self.message), *advice)

    @property
    def values(self) -> dict[str, float]:
        """The SI numbers behind the message. A name that comes again gets a number."""
        values: dict[str, float] = {}
        for name, value in self.advised.numbers():
            count = sum(name in (taken, taken.rpartition("_")[0]) for taken in values)
            values[f"{name}_{count + 1}" if name in values else name] = value
        return values

    def about(self, subject: Subject | None) -> "Finding":
        """So that it keeps its machine's words wherever it is printed."""
        if not subject:
            return self
        questions = [
            asked.replace(advice=asked.advice.replace(subject=subject)) for asked in self.questions
        ]
        message = self.message.replace(subject=subject)
        return self.replace(case=self.case, message=message, questions=questions)

    def place(self, folder: str = "raw/") -> Phrase | None:
        return place_in(self.source and folder + self.source, self.line, self.lines)

    def in_full(self, folder: str = "raw/") -> Phrase:
        place = self.place(folder)
        return phrase("placed", place=place, message=self.advised) if place else self.advised

    @model_serializer(mode="wrap")
    def _dump(self, dump: Callable[[Any], Any], info: SerializationInfo) -> Any:
        if info.context != PUBLIC:
            return dump(self)
        public = dump(self.replace(message=self.advised)) | {"values": self.values}
        del public["case"], public["duty"]
        for question in public["questions"]:
            del question["standing"]
            for answer in question["choices"]:
                del answer["ways"]
        return public


def flag(
    case: str,
    source: str | None = None,
    line: int | None = None,
    /,
    *,
    asking: Question | Sequence[Question] = (),
    harmless: bool = False,
    **parts: Any,
) -> Finding:
    """A finding as grave as its row says, unless the check knows that here it is `harmless`."""
    return Finding(
        case=case,
        rule=rule_of(case),
        severity="note" if harmless else row_of_case(case).severity,
        source=source,
        line=line,
        message=phrase(case, **parts),
        questions=[asking] if isinstance(asking, Question) else list(asking),
    )


class PumpbenchError(Exception):
    """A request that cannot be met. Its message gives the cause and the cure."""


class BadValue(ValueError):
    """A value that cannot be used, with a phrase that says why. The caller knows its place."""


class Refusal(PumpbenchError):
    """A test that cannot be worked."""

    def __init__(self, *findings: Finding) -> None:
        self.findings = list(findings)
        super().__init__(sentences(*(finding.in_full() for finding in findings)))

    @property
    def finding(self) -> Finding:
        return self.findings[0]


def refuses(findings: Iterable[Finding]) -> bool:
    return first_error(findings) is not None


def first_error(findings: Iterable[Finding]) -> Finding | None:
    return next((finding for finding in findings if finding.severity == "error"), None)


def for_many(first: Finding, lines: Sequence[int]) -> Finding:
    """One finding that stands for the same on all these lines."""
    message = phrase("many-rows", count=len(lines), line=first.line, first=first.message)
    return first.replace(message=message, lines=list(lines[:_MOST_LINES]))


def condense(findings: Iterable[Finding]) -> list[Finding]:
    """The gravest first, none twice, and one finding where many lines fail one rule."""
    condensed = []
    for group in grouped(_once(findings), _kind_of).values():
        lines = sorted({finding.line for finding in group if finding.line})
        stands_alone = any(finding.row.stands_alone for finding in group)
        if len(lines) > MOST_FINDINGS_OF_A_RULE and not stands_alone:
            group = [for_many(group[0], lines)]
        condensed += group
    return sorted(condensed, key=gravity)


def _kind_of(finding: Finding) -> tuple[object, ...]:
    return finding.rule, finding.severity, finding.source, finding.line is None


def gravity(finding: Finding) -> tuple[int, int]:
    """The least for the gravest."""
    return get_args(Severity).index(finding.severity), rank_of(finding.rule)


def _once(findings: Iterable[Finding]) -> list[Finding]:
    """A note that is the same on several sheets stands once, for their file."""
    found: dict[tuple[object, ...], Finding] = {}
    for finding in findings:
        place = finding.source
        if place and finding.severity == "note":
            place = file_of(place)
        key = place, finding.replace(source=None).model_dump_json()
        is_on_several = found.get(key, finding).source != finding.source
        found[key] = finding.replace(source=place) if is_on_several else finding
    return list(found.values())
