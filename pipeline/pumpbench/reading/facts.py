"""From layers of written facts to one checked record. The nearest layer wins."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, get_args

from pydantic import BaseModel, ValidationError

from pumpbench.reading.objections import objection, unknown_key
from pumpbench.reading.units import parse_accuracy, parse_quantity
from pumpbench.reading.yaml_file import Entry, KeyPath
from pumpbench.records.facts import ColumnChoice, Facts, Statement
from pumpbench.records.findings import BadValue, Refusal, fault
from pumpbench.records.phrases import Phrase, phrase
from pumpbench.records.roles import ROLES

FACT_KEYS = (Facts.model_fields.keys() - {"constants"}) | ROLES.keys()
LENGTH_FACTS = ("suction_diameter", "discharge_diameter", "gauge_height", "torque_arm")
_LISTS = (("sheets",), ("exclude",), ("keep",), ("system", "speeds"))
_WORDS = (("kind",), ("decimal_mark",))
_ILLEGAL_IN_ID = re.compile(r'[<>:"\\|?*\x00-\x1f]|(?:^|/)(?:[./ ]|$)|[. ](?:/|$)')
_LONGEST_ID = 150


def key_name(text: str) -> str:
    return re.sub(r"[\s-]+", "_", text.strip().casefold())


def normalised(entry: Entry) -> Entry:
    """The entry with its keys in their own spelling, and the usual shorthands written out."""
    first = key_name(entry.key[0]) if entry.key else ""
    rest = entry.key[1:] if first == "info" else tuple(map(key_name, entry.key[1:]))
    key, value = (first, *rest), entry.value
    if isinstance(value, str):
        if key in _LISTS:
            value = [value] if key == ("sheets",) else [item.strip() for item in value.split(",")]
        elif key in _WORDS:
            value = {",": "comma", ".": "point"}.get(value, value.casefold())
        elif key == ("pump",):
            key = ("pump", "model")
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
    for key, entry in merged.items():
        _check_key(key, entry)
    return {key: entry for key, entry in merged.items() if entry.value is not None}


def _check_key(key: KeyPath, entry: Entry) -> None:
    levels: list[Iterable[str]] = [FACT_KEYS]
    if key[0] == "columns":
        levels += [ROLES, ColumnChoice.model_fields]
    elif key[0] == "accuracy":
        levels.append([*ROLES, *LENGTH_FACTS, "discharge_coefficient"])
    elif field := Facts.model_fields.get(key[0]):
        for kind in (field.annotation, *get_args(field.annotation)):
            if isinstance(kind, type) and issubclass(kind, BaseModel):
                levels.append(kind.model_fields)
    for name, known in zip(key, levels, strict=False):
        if name not in known:
            raise _refusal(entry, unknown_key(name, known))


def build_facts(entries: Mapping[KeyPath, Entry]) -> Facts:
    document: dict[str, Any] = {}
    for key, entry in entries.items():
        try:
            key, value = _parsed(key, entry.value)
        except BadValue as error:
            cause = phrase("value.of-key", name=".".join(entry.key), cause=error.args[0])
            raise _refusal(entry, cause) from None
        branch = document
        for name in key[:-1]:
            branch = branch.setdefault(name, {})
        branch[key[-1]] = value
    try:
        return Facts.model_validate(document, context={"quantity": parse_quantity})
    except ValidationError as error:
        raise _explained(error, entries) from None


def _parsed(key: KeyPath, value: Any) -> tuple[KeyPath, Any]:
    if key[0] in ROLES:
        return ("constants", key[0]), parse_quantity(value, ROLES[key[0]])
    if key[0] == "accuracy":
        if len(key) != 2:
            raise BadValue(phrase("value.accuracy"))
        others = ("length",) if key[1] in LENGTH_FACTS else ("ratio",)
        return key, parse_accuracy(value, ROLES[key[1]].dimensions if key[1] in ROLES else others)
    if key == ("test",) and not is_valid_id(value):
        raise BadValue(phrase("value.id", text=str(value)))
    return key, value


def is_valid_id(name: object) -> bool:
    return (
        isinstance(name, str)
        and len(name.encode()) <= _LONGEST_ID
        and name.casefold() != "index.html"
        and not _ILLEGAL_IN_ID.search(name)
    )


def _explained(error: ValidationError, entries: Mapping[KeyPath, Entry]) -> Refusal:
    problem = error.errors()[0]
    key = tuple(part for part in problem["loc"] if isinstance(part, str))
    nearest = max(
        entries.values(),
        key=lambda entry: sum(map(str.__eq__, entry.key, key)) * (entry.key[0] == key[0]),
    )
    if problem["type"] == "missing":
        return _refusal(nearest, phrase("value.also-needs", name=key[0], part=key[-1]))
    return _refusal(nearest, objection(".".join(key), problem))


def _refusal(entry: Entry, cause: Phrase) -> Refusal:
    return Refusal(fault("facts", entry.source, entry.line, cause=cause))


def statements(entries: Mapping[KeyPath, Entry]) -> list[Statement]:
    return [
        Statement(
            key=".".join(key),
            text=", ".join(entry.value) if isinstance(entry.value, list) else entry.value,
            source=entry.source,
            line=entry.line,
        )
        for key, entry in entries.items()
    ]
