"""A test's open questions as one form. Nothing in it is filled in beforehand."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pumpbench.page.forms import Field, Sent, fact_label, unit_options, unit_sign, units_like
from pumpbench.reading.formats.yaml_file import KeyPath
from pumpbench.reading.units import split_quantity
from pumpbench.records.findings import Finding, PumpbenchError
from pumpbench.records.readings import Table
from pumpbench.records.sources import file_of
from pumpbench.schema.roles import LABELS, ROLES
from pumpbench.wording.phrases import Choice, phrase, role_name
from pumpbench.wording.sentences import Wording


@dataclass(frozen=True)
class Answer:
    """One way to answer: the facts that it sets, and those that the lab must fill in."""

    label: str
    settled: dict[KeyPath, Any]
    fields: list[Field]


@dataclass(frozen=True)
class Asked:
    name: str
    finding: Finding
    file: str  # of readings
    answers: list[Answer]
    is_further: bool  # the question before it is of the same finding

    @property
    def is_direct(self) -> bool:
        """With one way to answer, filling it in is choosing it."""
        return len(self.answers) == 1 and bool(self.answers[0].fields)

    def changes(self, sent: Sent) -> dict[KeyPath, Any]:
        """An answer counts as chosen once a field of it is filled in."""
        chosen = [
            answer
            for number, answer in enumerate(self.answers)
            if sent.get(self.name) == str(number) or any(each.read(sent) for each in answer.fields)
        ]
        if len(chosen) > 1 and any(each.settled for each in chosen):
            raise PumpbenchError(phrase("form.choose-one", question=self.finding.message))
        found: dict[KeyPath, Any] = {}
        for answer in chosen:
            typed = {each.key: each.read(sent) for each in answer.fields}
            if lacking := [each.label for each in answer.fields if not typed[each.key]]:
                raise PumpbenchError(phrase("form.lacking", names=lacking))
            lists = {key: _as_list(text) for key, text in typed.items() if key == ("sheets",)}
            found |= answer.settled | typed | lists
        columns = [text for key, text in found.items() if key[-1] == "position"]
        if len(set(columns)) < len(columns):
            raise PumpbenchError(phrase("form.choose-one", question=self.finding.message))
        return found


def _as_list(text: str) -> list[str]:
    return [each.strip() for each in text.split(",")]


def questions_of(
    findings: list[Finding], tables: list[Table], file: str, wording: Wording
) -> list[Asked]:
    """`file` is where an answer goes if its finding names none. Points have their own form."""
    asked: dict[str, Asked] = {}
    for finding, question in ((each, own) for each in findings for own in each.questions):
        choices = [each for each in question.choices if "keep" not in each.facts]
        if choices and repr(choices) not in asked:
            name = f"question{len(asked)}"
            table = next((each for each in tables if each.source == finding.source), None)
            answers = [
                _answer(each, f"{name}.{number}.", table, wording)
                for number, each in enumerate(choices)
            ]
            source = file_of(finding.source) if finding.source else file
            is_further = any(each.finding == finding for each in asked.values())
            asked[repr(choices)] = Asked(name, finding, source, answers, is_further)
    return list(asked.values())


def _leaves(facts: dict[str, Any], above: KeyPath = ()) -> Iterator[tuple[KeyPath, Any]]:
    for key, value in facts.items():
        if isinstance(value, dict):
            yield from _leaves(value, (*above, key))
        else:
            yield (*above, key), as_written(value)


def as_written(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: as_written(each) for key, each in value.items()}
    return list(map(as_written, value)) if isinstance(value, list) else value and str(value)


def _answer(choice: Choice, prefix: str, table: Table | None, wording: Wording) -> Answer:
    settled, fields, words = {}, [], []
    for key, value in _leaves(choice.facts):
        if choice.is_example and key[-1] not in choice.settled:
            fields.append(_field(key, value, prefix, table, wording))
        else:
            settled[key] = value
            words.append(_in_words(key, value, table, wording))
    return Answer("; ".join(words), settled, fields)


def _columns(table: Table | None) -> dict[str, str]:
    return (
        {str(each.position): f"{each.position}: {each.header}" for each in table.uses}
        if table
        else {}
    )


def _field(key: KeyPath, example: Any, prefix: str, table: Table | None, wording: Wording) -> Field:
    if key[0] == "columns" and key[1] in ROLES and key[-1] == "unit":
        label = wording.say("form.unit-of", role=role_name(key[1]))
        units = unit_options(ROLES[key[1]].dimensions, wording)
        return Field(key, label, options={"": ""} | units, prefix=prefix)
    if key[0] == "columns" and key[1] != "ignore":
        label = wording.say("form.column-of", role=role_name(key[1]))
        options = {"": ""} | _columns(table) if table and key[-1] == "position" else {}
        return Field(key, label, options=options, prefix=prefix)
    text = ", ".join(map(str, example)) if isinstance(example, list) else str(example)
    number, unit = split_quantity(text) or (text, "")
    units = units_like(unit, wording)
    text = f"{wording.marked(number)} {unit_sign(unit, wording)}" if units else text
    hint, only = wording.say("form.like", text=text), unit * (len(units) == 1)
    return Field(key, fact_label(key, wording), "", hint, {}, units, only, prefix)


def _in_words(key: KeyPath, value: Any, table: Table | None, wording: Wording) -> str:
    if key == ("columns", "ignore"):
        return wording.say("form.ignore", columns=value)
    if key[0] == "columns" and key[1] in (*ROLES, *LABELS) and key[-1] != "unit":
        column = _columns(table).get(value, value) if key[-1] == "position" else value
        if isinstance(value, list):
            column = " + ".join(
                str(*each.values()) if len(each) == 1 else str(each) for each in value
            )
        return wording.say("form.column-is", column=str(column), role=role_name(key[1]))
    word = f"word.{value}" + "-phase" * (key == ("phases",))
    text = wording.template(word) if wording.has(word) else value
    return wording.say(
        "placed", place=fact_label(key[-1:] if key[0] == "columns" else key, wording), message=text
    )
