"""From layers of written facts to one checked record. The nearest layer wins."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, get_args

from pydantic import BaseModel, ValidationError

from pumpbench.reading.units import parse_accuracy, parse_quantity
from pumpbench.reading.yaml_file import Entry, KeyPath, suggestion
from pumpbench.records.base import Refusal
from pumpbench.records.facts import ColumnChoice, Facts, Statement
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
            raise _refusal(entry, f"`{name}` is not a known key. {suggestion(name, known)}")


def build_facts(entries: Mapping[KeyPath, Entry]) -> Facts:
    document: dict[str, Any] = {}
    for key, entry in entries.items():
        try:
            key, value = _parsed(key, entry.value)
        except ValueError as error:
            raise _refusal(entry, f"`{'.'.join(entry.key)}`: {error}.") from None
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
            raise ValueError("write it like `accuracy: {flow: 0.5 %, speed: 1 rpm}`")
        others = ("length",) if key[1] in LENGTH_FACTS else ("ratio",)
        return key, parse_accuracy(value, ROLES[key[1]].dimensions if key[1] in ROLES else others)
    if key == ("test",) and not is_valid_id(value):
        raise ValueError(
            f"“{value}” cannot name a report's folder; use letters, digits, spaces and dashes"
        )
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
    name = ".".join(key)
    nearest = max(
        entries.values(),
        key=lambda entry: sum(map(str.__eq__, entry.key, key)) * (entry.key[0] == key[0]),
    )
    if problem["type"] == "missing":
        cause = f"`{key[0]}` also needs `{key[-1]}`"
    elif problem["type"] == "value_error":
        cause = f"`{name}`: {problem['msg'].removeprefix('Value error, ')}"
    elif problem["type"] == "string_pattern_mismatch":
        cause = f"`{name}` takes line numbers, such as [9, 14], and “{problem['input']}” is none"
    elif problem["type"] in ("model_type", "dict_type"):
        cause = f"`{name}` takes its parts in braces, as `{name}: {{key: value, key: value}}`"
    else:
        cause = f"`{name}` cannot be “{problem['input']}”. {problem['msg'].replace('Input', 'It')}"
    return _refusal(nearest, f"{cause}.")


def _refusal(entry: Entry, message: str) -> Refusal:
    return Refusal("facts", message, entry.source, entry.line)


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
