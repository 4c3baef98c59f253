"""A test's open questions as one form. Nothing in it is filled in beforehand."""

from dataclasses import dataclass
from typing import Any

from pumpbench.page.forms import Field, Sent, fact_label, unit_options, unit_sign, units_like
from pumpbench.reading.formats.yaml_file import KeyPath, entries_of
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

    def facts(self, sent: Sent) -> dict[KeyPath, Any]:
        lacking = [field.label for field in self.fields if not field.read(sent)]
        if lacking:
            raise PumpbenchError(phrase("form.lacking", names=lacking))
        typed: dict[KeyPath, Any] = {field.key: field.read(sent) for field in self.fields}
        if ("sheets",) in typed:
            typed[("sheets",)] = list(map(str.strip, typed[("sheets",)].split(",")))
        return self.settled | typed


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
        chosen = []
        for number, answer in enumerate(self.answers):
            is_ticked = sent.get(self.name) == str(number)
            if is_ticked or any(field.read(sent) for field in answer.fields):
                chosen.append(answer)
        only_one = PumpbenchError(phrase("form.choose-one", question=self.finding.message))
        if len(chosen) > 1 and any(answer.settled for answer in chosen):
            raise only_one
        found: dict[KeyPath, Any] = {}
        for answer in chosen:
            found |= answer.facts(sent)
        columns = [text for key, text in found.items() if key[-1] == "position"]
        if len(set(columns)) < len(columns):
            raise only_one
        return found


def questions_of(
    findings: list[Finding], tables: list[Table], file: str, wording: Wording
) -> list[Asked]:
    """`file` is where an answer goes if its finding names none. Points have their own form."""
    asked: dict[str, Asked] = {}
    first_tables = {table.source: table for table in reversed(tables)}
    for finding in findings:
        table = first_tables.get(finding.source or "")
        source = file_of(finding.source) if finding.source else file
        asked_before = len(asked)
        for question in finding.questions:
            choices = [choice for choice in question.choices if "keep" not in choice.facts]
            if not choices or repr(choices) in asked:
                continue
            name = f"question{len(asked)}"
            answers = [
                _answer(choice, f"{name}.{number}.", table, wording)
                for number, choice in enumerate(choices)
            ]
            asked[repr(choices)] = Asked(name, finding, source, answers, len(asked) > asked_before)
    return list(asked.values())


def changes_of(facts: dict[str, Any]) -> dict[KeyPath, Any]:
    return {entry.key: entry.value for entry in entries_of(facts)}


def _answer(choice: Choice, prefix: str, table: Table | None, wording: Wording) -> Answer:
    settled, fields, words = {}, [], []
    for key, value in changes_of(choice.facts).items():
        if choice.is_example and key[-1] not in choice.settled:
            fields.append(_field(key, value, prefix, table, wording))
        else:
            settled[key] = value
            words.append(_in_words(key, value, table, wording))
    return Answer("; ".join(words), settled, fields)


def _columns(table: Table | None) -> dict[str, str]:
    uses = table.uses if table else []
    return {str(use.position): f"{use.position}: {use.header}" for use in uses}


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
    hint, only = wording.say("form.like", text=text), unit if len(units) == 1 else ""
    return Field(key, fact_label(key, wording), "", hint, {}, units, only, prefix)


def _in_words(key: KeyPath, value: Any, table: Table | None, wording: Wording) -> str:
    if key == ("columns", "ignore"):
        return wording.say("form.ignore", columns=value)
    if key[0] == "columns" and key[1] in (*ROLES, *LABELS) and key[-1] != "unit":
        column = _columns(table).get(value, value) if key[-1] == "position" else value
        if isinstance(value, list):
            terms = [str(*term.values()) if len(term) == 1 else str(term) for term in value]
            column = " + ".join(terms)
        return wording.say("form.column-is", column=str(column), role=role_name(key[1]))
    word = f"word.{value}-phase" if key == ("phases",) else f"word.{value}"
    label = fact_label(key[-1:] if key[0] == "columns" else key, wording)
    return wording.say("placed", place=label, message=wording.words(word, otherwise=value))
