"""From layers of written facts to one checked record. The nearest layer wins."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any

import numpy as np
from pydantic import ValidationError
from pydantic_core import ErrorDetails

from pumpbench.hydraulics import water
from pumpbench.hydraulics.constants import WATER_COLUMN
from pumpbench.reading import vocabulary
from pumpbench.reading.formats.yaml_file import Entries, Entry, KeyPath, as_document
from pumpbench.reading.gas_names import gas_named
from pumpbench.reading.ids import is_valid_id
from pumpbench.reading.instruments import DATE, in_force
from pumpbench.reading.joining import joined
from pumpbench.reading.lookups import parse_correction, parse_lookup
from pumpbench.reading.units import parse_accuracy, parse_quantity
from pumpbench.reading.yaml_errors import invalid_value, key_of, unknown_key
from pumpbench.records.findings import BadValue, Finding, Refusal, choice, flag, suggest
from pumpbench.schema.facts import (
    BLANK,
    FACTS,
    LIGHTEST_LIQUID,
    MEASURED_LENGTHS,
    WITH_ACCURACY,
    ColumnChoice,
    Facts,
    Guarantee,
    Instrument,
    Quantity,
    Statement,
    group_of,
)
from pumpbench.schema.machines import ON_A_GAS
from pumpbench.schema.roles import LABELS, MONITORED, ROLES
from pumpbench.schema.rules import RULES, rule_of
from pumpbench.wording.phrases import Phrase, phrase

_CONSTANTS = ROLES.keys() - Facts.model_fields.keys() - MONITORED.keys()
FACT_KEYS = (Facts.model_fields.keys() - {"constants", "motor_curve"}) | _CONSTANTS
BENCHES, TESTS = "benches", "tests"  # they hold facts under names, of which `layers` chooses
_TEXTS = ("test", "pump", "info", "reasons", "instruments", "agreed")
_DEPARTURES = {rule_of(case) for case, row in RULES.items() if row.departs}
_NOT_AGREED = re.compile(
    r"(?i)^\W*(|no|none|false|off|0|n/?a|tb[cd]|pending|refused|нет|отказ)\W*$"
    r"|not (yet )?agreed|awaiting|не согласова"
)


def key_name(text: str) -> str:
    return re.sub(r"[\s-]+", "_", text.strip().casefold())


def is_scoped(entry: Entry) -> bool:
    """Whether it holds only for one of `benches`, or for one of `tests`."""
    return len(entry.key) > 2 and key_name(entry.key[0]) in (BENCHES, TESTS)


def normalised(entry: Entry) -> Entry:
    """The entry with its keys in their own spelling, and the usual shorthands written out."""
    first = key_name(entry.key[0]) if entry.key else ""
    rest = entry.key[1:] if first in ("info", "reasons") else tuple(map(key_name, entry.key[1:]))
    key, value = (first, *rest), entry.value
    if first == "agreed":  # by the names of rules
        key = (first, *(name.replace("_", "-") for name in rest))
    if entry.mappings and first != "columns":
        value = [_normalised_item(entry, key, item) for item in value]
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
        value = _as_written(value)
    return replace(entry, key=key, value=value)


def _normalised_item(entry: Entry, key: KeyPath, item: Any) -> Any:
    if not isinstance(item, dict):
        return item
    parts = (normalised(replace(entry, key=(*key, name), value=item[name])) for name in item)
    return {part.key[-1]: part.value for part in parts if part.value not in ("", "~", "null")}


def merge(layers: Iterable[Iterable[Entry]]) -> Entries:
    """The entries that hold, from layers that come farthest first. An empty value unsets one."""
    merged: Entries = {}
    for layer in layers:
        entries = [normalised(entry) for entry in layer if entry.key and not is_scoped(entry)]
        entries = joined(merged, _with_date(entries)) if merged else _with_date(entries)
        # A column is described whole: half of one mapping must not join half of another.
        replaced = {entry.key[:2] if entry.key[0] == "columns" else entry.key for entry in entries}
        for key in list(merged):
            if any(key[: len(new)] == new or new[: len(key)] == key for new in replaced):
                del merged[key]
        merged |= {entry.key: entry for entry in entries}
    if unknown := [fault for entry in merged.values() for fault in _unknown_keys(entry)]:
        raise Refusal(*unknown)
    return {key: entry for key, entry in merged.items() if entry.value is not None}


def _with_date(entries: list[Entry]) -> list[Entry]:
    """The test's date under its own key, if it has only another, such as `Дата`."""
    details = [entry for entry in entries if entry.key[0] == "info" and entry.key[1:]]
    dates = [entry for entry in details if vocabulary.fact_named(entry.key[1]) == "info.date"]
    if len(dates) != 1:
        return entries
    return [replace(own, key=DATE) if own is dates[0] else own for own in entries]


def about(entries: Entries, *names: str) -> Entries:
    """Those of these facts."""
    return {key: entry for key, entry in entries.items() if key[0] in names}


def _unknown_keys(entry: Entry) -> Iterator[Finding]:
    key = entry.key
    if key[0] in (BENCHES, TESTS):
        if entry.value is not None:
            yield _fault(entry, phrase("value.scoped", name=key[0]))
        return
    for item in entry.mappings if key[0] != "columns" else ():
        for name in item:
            yield from _unknown_keys(replace(entry, key=(*key, name), value=None))
    levels: list[Iterable[str]] = [[*FACT_KEYS, BENCHES, TESTS]]
    if key[0] == "columns":
        levels += [[*ROLES, *LABELS, "ignore"], ColumnChoice.model_fields]
    elif key[0] == "instruments":
        levels += [key[1:2], [*Instrument.model_fields, "accuracy"]]
    elif key[0] == "agreed":
        # Another rule draws only a note, and is not worth suggesting.
        levels.append({*_DEPARTURES, *RULES.keys() & set(key[1:2])})
    elif key[0] == "accuracy":
        levels.append(WITH_ACCURACY)
    elif key[0] in Facts.model_fields and (group := group_of(Facts, key[0])):
        levels.append(group.model_fields)
    if key[0] not in FACT_KEYS and key[0] in Guarantee.model_fields:
        yield _fault(entry, phrase("outside-guarantee", name=key[0]))
        return
    for name, known in zip(key, levels, strict=False):
        if name not in known:
            yield _fault(entry, unknown_key(name, known))
            return


def _density(entries: Entries, read: Mapping[str, float]) -> float:
    """The rated liquid's, for a head that is written as a pressure.

    A gas's is not known yet, so such a head is held as a column of water until it is.
    """
    facts = build_facts(about(entries, "rated_density", "density", "temperature", "machine"))
    if facts.traits.is_gas:
        return WATER_COLUMN
    given = {name: constant.value for name, constant in facts.constants.items()} | dict(read)
    temperature = np.array([given.get("temperature", water.ROOM_TEMPERATURE)])
    return facts.rated_density or given.get("density") or float(water.density(temperature)[0])


def build_facts(entries: Entries, read: Mapping[str, float] | None = None) -> Facts:
    """Raises a refusal that names every value that cannot be used.

    `read` holds the liquid's density or temperature, where a column gives it.
    """
    parse = partial(parse_quantity, density=partial(_density, entries, read or {}))
    parsed, faults, entries = [], [], in_force(entries)
    for entry in entries.values():
        try:
            for key, value in _parsed(entry.key, entry.value).items():
                parsed.append(replace(entry, key=key, value=value))
        except BadValue as error:
            cause = phrase("value.of-key", name=".".join(entry.key), cause=error.args[0])
            faults.append(_fault(entry, cause))
    try:
        facts = Facts.model_validate(as_document(parsed), context={"quantity": parse})
    except ValidationError as error:
        problems = error.errors()
        if faults:  # a value that cannot be parsed is not missing as well
            problems = [problem for problem in problems if problem["type"] != "missing"]
        faults += [_explained(problem, entries) for problem in problems]
    if faults:
        raise Refusal(*faults)
    return _with_gas(facts)


def _with_gas(facts: Facts) -> Facts:
    """A known gas under its own name. On a gas's bench, a line's fluid is one, but not its oil."""
    text = facts.gas
    for name in vocabulary.fluids_named(facts.info):
        is_oil = vocabulary.mentions(name, "other_liquids") or vocabulary.mentions(name, "parts")
        if facts.traits.is_gas and not text and not is_oil:
            text = name
    if not text or vocabulary.is_missing(text):
        return facts.replace(gas=None)
    return facts.replace(gas=gas_named(text) or text)


def with_one_thermometer(entries: Entries, facts: Facts) -> Entries:
    """A liquid's temperature is that at the inlet, under either name."""
    if facts.traits.is_gas or any("temperature" in key[:2] for key in entries):
        return entries
    renamed = {}
    for entry in entries.values():
        key = tuple("temperature" if part == "suction_temperature" else part for part in entry.key)
        renamed[key] = replace(entry, key=key)
    return renamed


def too_light(facts: Facts, entries: Entries, file: str) -> Iterator[Finding]:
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


def cut_texts(layers: Iterable[Iterable[Entry]]) -> Iterator[Finding]:
    """Names and numbers that YAML has cut at a #. A comment behind a quantity is only that."""
    for entry in chain(*layers):
        if entry.cut_off and normalised(entry).key[0] in _TEXTS:
            name, text = ".".join(entry.key), entry.value or ""
            yield flag("comment", *entry.place, name=name, text=text, rest=entry.cut_off)


def outside_the_guarantee(entries: Entries, needed: Iterable[str]) -> Iterator[Finding]:
    """A promised figure that has lost its indent. `needed` are the facts that give a reading."""
    files = {entry.source for key, entry in entries.items() if key[0] == "guarantee"}
    for name in sorted(Guarantee.model_fields.keys() & _CONSTANTS):
        entry, is_promised = entries.get((name,)), ("guarantee", name) in entries
        if (
            entry
            and entry.source in files
            and not is_promised
            and name not in ("flow", "head", *needed)
        ):
            yield flag("outside-guarantee", *entry.place, name=name)


def _parsed(key: KeyPath, value: Any) -> dict[KeyPath, Any]:
    """Under the keys that the record has."""
    if BLANK in str(value):
        raise BadValue(phrase("value.blank", blank=BLANK))
    if key == ("motor_efficiency",) and isinstance(value, list):
        curve = parse_lookup(value, ROLES["motor_power"], ROLES[key[0]])
        best = Quantity(value=max(curve.found), dimension="ratio")  # for what needs one figure
        return {("motor_curve",): curve, ("constants", key[0]): best}
    if key[0] in _CONSTANTS:
        return {("constants", key[0]): parse_quantity(value, ROLES[key[0]])}
    if key[0] == "accuracy":
        if len(key) != 2:
            raise BadValue(phrase("value.accuracy"))
        if key[1] not in WITH_ACCURACY:
            raise BadValue(phrase("value.no-role", name=key[1]))
        others = ("length",) if key[1] in MEASURED_LENGTHS else ("ratio",)
        value = parse_accuracy(value, ROLES[key[1]].dimensions if key[1] in ROLES else others)
    if key[0] == "instruments" and key[2:] == ("correction",):
        if key[1] not in ROLES:
            raise BadValue(phrase("value.no-role", name=key[1]))
        value = parse_correction(value, ROLES[key[1]])
    if key[0] == "agreed" and _NOT_AGREED.search(str(value)):
        raise BadValue(phrase("value.not-agreed"))
    if key in (("test",), ("reference",)) and not is_valid_id(value):
        raise BadValue(phrase("value.id", text=str(value)))
    return {key: value}


def _explained(problem: ErrorDetails, entries: Entries) -> Finding:
    key = key_of(problem)
    nearest = max(entries.values(), key=lambda entry: _shared_parts(entry.key, key))
    if problem["type"] == "missing":
        return _fault(nearest, phrase("value.also-needs", name=key[0], part=key[-1]))
    return _fault(nearest, invalid_value(".".join(key), problem))


def _shared_parts(first: KeyPath, second: KeyPath) -> int:
    return sum(map(str.__eq__, first, second)) if first[0] == second[0] else 0


def _fault(entry: Entry, cause: Phrase) -> Finding:
    return flag("facts", *entry.place, cause=cause)


def _as_written(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{name}: {_as_written(part)}" for name, part in value.items()) + "}"
    if not isinstance(value, list):
        return str(value)
    return ", ".join(
        f"[{_as_written(item)}]" if isinstance(item, list) else _as_written(item) for item in value
    )


def statement(entry: Entry) -> Statement:
    key, text = ".".join(entry.key), _as_written(entry.value)
    return Statement(key=key, text=text, source=entry.source, line=entry.line)
