"""From layers of written facts to one checked record. The nearest layer wins."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import count
from typing import Any

import numpy as np
from pydantic import ValidationError
from pydantic_core import ErrorDetails

from pumpbench.hydraulics import water
from pumpbench.hydraulics.constants import WATER_COLUMN
from pumpbench.reading.formats.yaml_file import Entry, KeyPath, as_document
from pumpbench.reading.units import parse_accuracy, parse_quantity
from pumpbench.reading.yaml_errors import objection, unknown_key
from pumpbench.records.findings import BadValue, Finding, Refusal, choice, flag, suggest
from pumpbench.schema.facts import (
    BLANK,
    FACTS,
    LIGHTEST_LIQUID,
    ColumnChoice,
    Facts,
    Instrument,
    Statement,
    group_of,
)
from pumpbench.schema.machines import ON_A_GAS
from pumpbench.schema.roles import LABELS, MONITORED, ROLES
from pumpbench.wording.phrases import Phrase, phrase

_CONSTANTS = ROLES.keys() - Facts.model_fields.keys() - MONITORED.keys()
FACT_KEYS = (Facts.model_fields.keys() - {"constants"}) | _CONSTANTS
_MEASURED_LENGTHS = [name for name, row in FACTS.items() if row.has_accuracy]
_ILLEGAL_IN_ID = re.compile(r'[<>:"\\|?*\x00-\x1f]|(?:^|/)(?:[./ ]|$)|[. ](?:/|$)')
_DEVICE = re.compile(r"(?i)(?:^|/)(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:[./]|$)")
_LONGEST_ID, _LONGEST_LABEL = 150, 50  # Windows allows 260 characters in a whole path


def key_name(text: str) -> str:
    return re.sub(r"[\s-]+", "_", text.strip().casefold())


def normalised(entry: Entry) -> Entry:
    """The entry with its keys in their own spelling, and the usual shorthands written out."""
    first = key_name(entry.key[0]) if entry.key else ""
    rest = entry.key[1:] if first in ("info", "reasons") else tuple(map(key_name, entry.key[1:]))
    key, value = (first, *rest), entry.value
    if first in ("guarantee", "system") and rest in (("pressure",), ("total_pressure",)):
        key = (first, "head")
    if isinstance(value, str):
        row = FACTS.get(".".join(key))
        if row and row.is_list:
            value = [item.strip() for item in value.split(",")]
        elif row and row.is_word:
            value = {",": "comma", ".": "point"}.get(value, value.casefold())
        elif key == ("pump",):
            key = ("pump", "model")
        elif first == "instruments" and len(key) == 2:
            key = (*key, "name")
        elif key in (("sheets",), ("columns", "ignore")):  # a name may hold a comma
            value = [value]
        elif first == "columns" and len(key) == 2:
            key = (*key, "column")
    if first == "info" and value is not None:
        key = (first, " ".join(rest) or "note")
        value = ", ".join(value) if isinstance(value, list) else value
    return replace(entry, key=key, value=value)


def merge(layers: Iterable[Iterable[Entry]]) -> dict[KeyPath, Entry]:
    """The entries that hold, from layers that come farthest first. An empty value unsets one."""
    merged: dict[KeyPath, Entry] = {}
    for layer in layers:
        entries = [normalised(entry) for entry in layer if entry.key]
        # A column is described whole: half of one mapping must not join half of another.
        replaced = {entry.key[:2] if entry.key[0] == "columns" else entry.key for entry in entries}
        merged = {
            key: entry
            for key, entry in merged.items()
            if not any(key[: len(new)] == new or new[: len(key)] == key for new in replaced)
        }
        merged |= {entry.key: entry for entry in entries}
    if unknown := [each for entry in merged.values() for each in _unknown_keys(entry)]:
        raise Refusal(*unknown)
    return {key: entry for key, entry in merged.items() if entry.value is not None}


def _unknown_keys(entry: Entry) -> Iterator[Finding]:
    key = entry.key
    levels: list[Iterable[str]] = [FACT_KEYS]
    if key[0] == "columns":
        levels += [[*ROLES, *LABELS, "ignore"], ColumnChoice.model_fields]
    elif key[0] == "instruments":
        levels += [key[1:2], Instrument.model_fields]
    elif key[0] == "accuracy":
        levels.append([*ROLES, *_MEASURED_LENGTHS, "discharge_coefficient"])
    elif key[0] in Facts.model_fields and (group := group_of(Facts, key[0])):
        levels.append(group.model_fields)
    for name, known in zip(key, levels, strict=False):
        if name not in known:
            yield _fault(entry, unknown_key(name, known))
            return


def _density(entries: Mapping[KeyPath, Entry], read: Mapping[str, float]) -> float:
    """The rated liquid's, for a head that is written as a pressure.

    A gas's is not known yet, so such a head is held as a column of water until it is.
    """
    names = ("rated_density", "density", "temperature", "machine")
    facts = build_facts({key: each for key, each in entries.items() if key[0] in names})
    if facts.traits.is_gas:
        return WATER_COLUMN
    given = {name: each.value for name, each in facts.constants.items()} | dict(read)
    temperature = np.array([given.get("temperature", water.ROOM_TEMPERATURE)])
    return facts.rated_density or given.get("density") or float(water.density(temperature)[0])


def build_facts(entries: Mapping[KeyPath, Entry], read: Mapping[str, float] | None = None) -> Facts:
    """Raises a refusal that names every value that cannot be used.

    `read` holds the liquid's density or temperature, where a column gives it.
    """
    parse = partial(parse_quantity, density=partial(_density, entries, read or {}))
    parsed, faults = [], []
    for entry in entries.values():
        try:
            key, value = _parsed(entry.key, entry.value)
            parsed.append(replace(entry, key=key, value=value))
        except BadValue as error:
            cause = phrase("value.of-key", name=".".join(entry.key), cause=error.args[0])
            faults.append(_fault(entry, cause))
    try:
        facts = Facts.model_validate(as_document(parsed), context={"quantity": parse})
    except ValidationError as error:
        problems = [each for each in error.errors() if not faults or each["type"] != "missing"]
        faults += [_explained(problem, entries) for problem in problems]
    if faults:
        raise Refusal(*faults)
    return facts


def with_one_thermometer(entries: dict[KeyPath, Entry], facts: Facts) -> dict[KeyPath, Entry]:
    """A liquid's temperature is that at the inlet, under either name."""
    if facts.traits.is_gas or any("temperature" in key[:2] for key in entries):
        return entries
    keys = (
        tuple("temperature" if part == "suction_temperature" else part for part in key)
        for key in entries
    )
    return {key: replace(each, key=key) for key, each in zip(keys, entries.values(), strict=True)}


def too_light(facts: Facts, entries: Mapping[KeyPath, Entry], file: str) -> Iterator[Finding]:
    """Densities that no liquid has."""
    given = facts.constants.get("density")
    densities = {"density": given and given.value, "rated_density": facts.rated_density}
    for name, density in densities.items():
        if density and density < LIGHTEST_LIQUID and not facts.traits.is_gas:
            entry = entries[(name,)]
            cause = phrase("value.implausible", text=entry.value, example=ROLES["density"].example)
            question = suggest("ask.if-gas", file, *(choice(machine=row.name) for row in ON_A_GAS))
            found = _fault(entry, phrase("value.of-key", name=name, cause=cause))
            yield found.replace(questions=[question])


def _parsed(key: KeyPath, value: Any) -> tuple[KeyPath, Any]:
    if BLANK in str(value):
        raise BadValue(phrase("value.blank", blank=BLANK))
    if key[0] in _CONSTANTS:
        return ("constants", key[0]), parse_quantity(value, ROLES[key[0]])
    if key[0] == "accuracy":
        if len(key) != 2:
            raise BadValue(phrase("value.accuracy"))
        others = ("length",) if key[1] in _MEASURED_LENGTHS else ("ratio",)
        return key, parse_accuracy(value, ROLES[key[1]].dimensions if key[1] in ROLES else others)
    if key == ("test",) and not is_valid_id(value):
        raise BadValue(phrase("value.id", text=str(value)))
    return key, value


def is_device(name: str) -> bool:
    """Whether Windows keeps a part of this path for a device, so that no file can have it."""
    return bool(_DEVICE.search(name))


def is_valid_id(name: object) -> bool:
    return (
        isinstance(name, str)
        and len(name.encode()) <= _LONGEST_ID
        and name.casefold() != "index.html"
        and not (_ILLEGAL_IN_ID.search(name) or is_device(name))
    )


def part_id(test: str, label: str, taken: set[str]) -> str:
    """The id of one test of several in a file. It can name a folder, and is added to `taken`."""
    name = re.sub(r'[<>:"\\/|?*\x00-\x1f]+', "-", label)[:_LONGEST_LABEL].strip(". ") or "-"
    name = f"_{name}" if is_device(name) else name
    names = (f"{test}/{name}" + f" ({number})" * (number > 1) for number in count(1))
    found = next(each for each in names if each.casefold() not in taken)
    taken.add(found.casefold())
    return found


def _explained(problem: ErrorDetails, entries: Mapping[KeyPath, Entry]) -> Finding:
    key = tuple(part for part in problem["loc"] if isinstance(part, str))
    nearest = max(
        entries.values(),
        key=lambda entry: sum(map(str.__eq__, entry.key, key)) * (entry.key[0] == key[0]),
    )
    if problem["type"] == "missing":
        return _fault(nearest, phrase("value.also-needs", name=key[0], part=key[-1]))
    return _fault(nearest, objection(".".join(key), problem))


def _fault(entry: Entry, cause: Phrase) -> Finding:
    return flag("facts", entry.source, entry.line, cause=cause)


def _as_written(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{name}: {each}" for name, each in value.items()) + "}"
    return ", ".join(map(_as_written, value)) if isinstance(value, list) else str(value)


def statements(entries: Mapping[KeyPath, Entry]) -> list[Statement]:
    return [
        Statement(
            key=".".join(key),
            text=_as_written(entry.value),
            source=entry.source,
            line=entry.line,
        )
        for key, entry in entries.items()
    ]
