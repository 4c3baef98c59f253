"""Facts and settings as forms, and a filled form as changes to a file."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from pumpbench.commands.saving import LabFile
from pumpbench.reading.facts import merge
from pumpbench.reading.formats.yaml_file import KeyPath
from pumpbench.reading.numbers import is_number
from pumpbench.reading.remembered import recalled
from pumpbench.reading.units import find_unit, offered_units, split_amount, split_quantity
from pumpbench.records.findings import PumpbenchError
from pumpbench.schema.facts import FACTS
from pumpbench.schema.machines import MACHINES
from pumpbench.wording.language import languages
from pumpbench.wording.phrases import phrase
from pumpbench.wording.sentences import Wording

Sent = Mapping[str, str]
Options = dict[str, str]  # each value, and its label


@dataclass(frozen=True)
class Field:
    key: KeyPath
    label: str
    value: str = ""
    hint: str = ""
    options: Options = field(default_factory=dict)  # for a value that is chosen, not typed
    units: Options = field(default_factory=dict)
    unit: str = ""
    prefix: str = ""  # tells it from a field for the same fact in another answer

    @property
    def name(self) -> str:
        return self.prefix + ".".join(self.key)

    def read(self, sent: Sent) -> str:
        """A unit that is typed beside the number wins over the one in the list."""
        text, unit = " ".join(sent.get(self.name, "").split()), sent.get(f"{self.name}:unit", "")
        if not (self.units and is_number(text)):
            return text
        if not unit:
            raise PumpbenchError(phrase("form.no-unit", name=self.label))
        return f"{text} {unit}"


@dataclass(frozen=True)
class Form:
    name: str
    file: LabFile
    fields: list[Field]

    def changes(self, sent: Sent) -> dict[KeyPath, Any]:
        """Only what the user has altered."""
        found = {}
        for asked in self.fields:
            was = asked.read({asked.name: asked.value, f"{asked.name}:unit": asked.unit or "?"})
            if asked.name in sent and asked.read(sent) != was:
                found[asked.key] = asked.read(sent) or None
        return found


def unit_options(dimensions: tuple[str, ...], wording: Wording) -> Options:
    """Those that the reader of files takes for such a quantity."""
    return {
        unit: unit_sign(unit, wording)
        for dimension in dimensions
        for unit in offered_units().get(dimension, ())
        if dimension == dimensions[0] or dimension != "length" or unit in ("m", "ft")
    }


def unit_sign(unit: str, wording: Wording) -> str:
    return wording.words(f"unit.{unit}", otherwise=unit)


def units_like(unit: str, wording: Wording) -> Options:
    for dimension in offered_units():
        if unit and find_unit(unit, (dimension,)):
            return unit_options((dimension,), wording)
    return {}


def usual_unit(metric: str, wording: Wording) -> str:
    if wording.units != "us":
        return metric
    return "in" if metric == "mm" else [metric, *units_like(metric, wording)][-1]


def fact_label(key: KeyPath, wording: Wording) -> str:
    name, plain = ".".join(key), " ".join(key).replace("_", " ")
    keys = f"fact.{name}", name if key[0] == "info" else f"role.{name}"
    return wording.say("capital", words=wording.words(*keys, otherwise=plain))


def _asked_on(form: str) -> Iterator[tuple[KeyPath, str]]:
    """The facts of one form, each with its usual unit."""
    for name, row in FACTS.items():
        if row.form != form:
            continue
        key, amount = tuple(name.split(".")), split_amount(row.example)
        for part in row.form_keys:
            yield (*key, part), ""
        if not row.form_keys:
            yield key, amount[1] if amount else ""


def facts_form(name: str, file: LabFile, wording: Wording, grades: Options | None = None) -> Form:
    own, farther = file.own_facts, merge(recalled(file.farther, None))
    machines = {machine: wording.say(f"word.{machine}") for machine in MACHINES}
    chosen_from = {("machine",): {"": ""} | machines, ("guarantee", "grade"): grades or {}}
    fields = []
    for key, metric in _asked_on(name):
        units, options = units_like(metric, wording), chosen_from.get(key, {})
        value, unit = str(own[key].value) if key in own else "", usual_unit(metric, wording)
        parts = split_quantity(value)
        if parts and parts[1] in units:
            value, unit = parts
        elif is_number(value):  # it was written without a unit, and none may be guessed for it
            unit = ""
        if key[-1].endswith("head") and key[0] == "guarantee":  # a fan's is a pressure
            units |= unit_options(("pressure",), wording)
        if options and value not in options:
            options = options | {value: value}
        hint = f"{farther[key].value} ({farther[key].source})" if key in farther else ""
        fields.append(Field(key, fact_label(key, wording), value, hint, options, units, unit))
    return Form(name, file, fields)


def settings_form(file: LabFile, wording: Wording) -> Form:
    written, say = {entry.key: entry.value for entry in file.entries}, wording.say
    names = {code: Wording(code).say("form.this-language") for code in languages()}
    systems = {"metric": say("form.metric"), "us": say("form.us")}
    lab_name = ("report", "lab_name")
    fields = [
        Field(lab_name, say("form.lab-name"), written.get(lab_name) or ""),
        Field(("report", "language"), say("form.language"), wording.code, options=names),
        Field(("report", "units"), say("form.units"), wording.units, options=systems),
    ]
    return Form("lab", file, fields)
