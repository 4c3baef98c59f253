"""Facts written above a table's header, or between its rows. Other lines there are titles."""

import re
from collections.abc import Iterator
from dataclasses import replace

from pumpbench.reading import vocabulary
from pumpbench.reading.facts import FACT_KEYS, build_facts, key_name, merge, normalised
from pumpbench.reading.formats.text import Row
from pumpbench.reading.formats.yaml_file import Entry, KeyPath, parse_entries
from pumpbench.reading.numbers import Cell, as_text, is_number
from pumpbench.reading.units import find_unit, is_unit, split_quantity
from pumpbench.records.findings import (
    Finding,
    Refusal,
    ask,
    choice,
    flag,
    suggest,
)
from pumpbench.records.readings import Table
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.facts import FACTS, Facts
from pumpbench.schema.roles import Trait, roles_with
from pumpbench.wording.phrases import phrase

TEST_LABEL = ("info", "test label")  # "Test No: 2" labels its rows; `test: k50` gives them an id
_NAMEPLATE = {name for name, row in FACTS.items() if row.nameplate} | {*roles_with(Trait.NAMEPLATE)}
_OF_THE_BENCH = {name for name, row in FACTS.items() if row.of_the_bench}
_OF_THE_BENCH |= {*roles_with(Trait.OF_THE_BENCH)}
_IN_A_LABEL, _STATED = roles_with(Trait.IN_A_LABEL), roles_with(Trait.STATED)
_MOST_NOTE_ROWS = 200
_MOST_PIECES = 3  # of a label
_MOST_WORDS_IN_A_LABEL = 4  # a longer line is a title, and may name the motor's 50 Hz
_QUANTITY_IN_LABEL = re.compile(
    r"(?<![\d.,/])(?<!\d[–-])(?:\d(?= \d{3}\D) )?(?:(?<!\S)[-+−])?\d+(?:[.,]\d+)?"
    r" ?((?:1/)?[^\s\d(),;]+)"
)
_KEY_VALUE = re.compile(r"([^:=：]+?)\s*[:=：]\s*(.*)", re.DOTALL)


def row_entries(row: Row, source: str) -> list[Entry]:
    """The facts that a row states, not yet checked."""
    cells = [cell.lstrip("# ") if isinstance(cell, str) else cell for cell in row.filled]
    cells = [cell for cell in cells if cell != ""]
    keyed = [cell for cell in cells if (match := _split(cell)) and _fact(match[0], match[1])]
    whole = _split(row.text.strip(' \t,;"').lstrip("# "))
    if whole and (len(keyed) == 1 or "{" in row.text) and len(cells) > 1 and _cut_by_separator(row):
        cells = [": ".join(whole)]
    entries = []
    for name, value in _pairs(cells):
        if fact := _fact(name, value):
            if fact[0] == ("test",) and name != "test":
                entries.append(Entry(TEST_LABEL, value, source, row.line))
            if fact[0] != ("test",) or key_name(name) == "test":
                entries += _entries(*fact, source, row.line)
    return entries


def _cut_by_separator(row: Row) -> bool:
    """Whether the separator has cut one value, as in `gauge_height: 0,3 m` or `keep: [9, 14]`."""
    return bool(re.search(r"[:=]\s*[-−]?\d+,\d|[:=].*[\[{]|^[^\t,;]*$", row.text.strip("\t,;")))


def _split(cell: Cell) -> tuple[str, str] | None:
    match = _KEY_VALUE.fullmatch(cell) if isinstance(cell, str) else None
    return (match[1], match[2]) if match and match[2] else None


def _pairs(cells: list[Cell]) -> Iterator[tuple[str, str]]:
    for index, cell in enumerate(cells):
        following = [as_text(each) for each in cells[index + 1 : index + 3]]
        if not isinstance(cell, str):
            continue
        if pair := _split(cell):
            name, following = pair[0], [pair[1], *following]
        else:
            name = cell.rstrip(":=： ")
        if len(following) > 1 and is_number(following[0]) and is_unit(following[1]):
            yield name, f"{following[0]} {following[1]}"
        elif len(following) > 1 and is_unit(following[0]) and is_number(following[1]):
            yield name, f"{following[1]} {following[0]}"
        elif following:
            yield name, following[0]
    if all(
        isinstance(cell, str) and not ((pair := _split(cell)) and _fact(*pair)) for cell in cells
    ):
        yield from _settings_in(list(map(as_text, cells)))


def _settings_in(cells: list[str]) -> list[tuple[str, str]]:
    """In a label such as "n = 1450 rpm", or "Impeller 210 mm, 2950 rpm"."""
    if len(cells) == 1 and (speed := speed_in_label(cells[0])):
        return [("speed", speed)]
    pieces = [piece for cell in cells for piece in re.split("[,;] ", cell)]
    if len(pieces) > _MOST_PIECES or any(
        len(each.split()) > _MOST_WORDS_IN_A_LABEL for each in pieces
    ):
        return []
    amounts = [each for piece in pieces for each in _amounts_in(piece)]
    roles = [role for role, _ in amounts]
    if len(pieces) == 1:
        return [each for each in amounts if each[0] in _IN_A_LABEL]
    # A speed or a frequency among other words may be the nameplate's.
    is_setting = len(set(roles)) == len(roles) and set(roles) - {"speed", "frequency"}
    return amounts if is_setting else []


def _amounts_in(label: str) -> list[tuple[str, str]]:
    """The settings in a label such as "Run2_1100rpm" or "Impeller 194 mm", each given once."""
    if any(vocabulary.mentions(label, each) for each in ("nominal", "motor")):
        return []
    found: list[tuple[str, str]] = []
    for match in _QUANTITY_IN_LABEL.finditer(label := label.replace("_", " ")):
        meaning = vocabulary.recognise(f"{label[: match.start()].strip(' =:')} [{match[1]}]")
        roles = [
            role
            for role in ("speed", "frequency", "viscosity")
            if vocabulary.unit_for(role, "", match[1])
        ]
        if re.fullmatch(r"(?i)\s*(?:d2?|[øØ⌀])\s*=?\s*", label[: match.start()]) and find_unit(
            match[1], ("length",)
        ):
            roles.append("impeller_diameter")
        elif meaning and meaning.unit and meaning.role in _IN_A_LABEL:
            roles.append(meaning.role)
        found += [(role, match[0]) for role in roles[:1]]
    return found if len(dict(found)) == len(found) else []


def sheet_entries(name: str, source: str) -> list[Entry]:
    """The speed, frequency, diameter or viscosity in a sheet's name."""
    speed = speed_in_label(name)
    pairs = [("speed", speed)] if speed else _amounts_in(name)
    entries = [Entry((role,), text, source, None) for role, text in pairs]
    return checked_entries(entries, {entry.key for entry in entries}, "")[0]


def bench_entries(rows: list[Row], source: str) -> list[Entry]:
    """What a sheet of facts says, less the nameplate's duty, which is no reading."""
    entries = [entry for row in rows[:_MOST_NOTE_ROWS] for entry in row_entries(row, source)]
    return [entry for entry in entries if entry.key[0] not in (*_NAMEPLATE, "test", "frequency")]


def speed_in_label(label: str) -> str | None:
    """The speed in a label that is little else, such as a sheet called "n 1450 rpm"."""
    if vocabulary.mentions(label, "runs") and not any(
        vocabulary.mentions(label, each) for each in ("nominal", "motor")
    ):
        speeds = [
            each for each in _QUANTITY_IN_LABEL.finditer(label) if find_unit(each[1], ("speed",))
        ]
        if len(speeds) == 1:
            return speeds[0][0]
    match = re.fullmatch(r"[-=\s]*(\D*?)[\s=_]*(\d[\d\s.,]*[^\d\s].*?)[-=\s]*", label)
    parts = split_quantity(match[2]) if match else None
    if not match or not parts or not find_unit(parts[1], ("speed",)):
        return None
    meaning = vocabulary.recognise(f"{match[1] or 'speed'} [{parts[1]}]")
    is_speed = meaning and meaning.role == "speed" and not vocabulary.mentions(match[1], "nominal")
    return match[2] if is_speed else None


def _fact(name: str, value: str) -> tuple[KeyPath, str] | None:
    readings = [(name, value)]
    if is_number(value):
        readings[:0] = [(bare, f"{value} {unit}") for bare, unit in vocabulary.splits(name)]
    for bare, text in readings:
        key = vocabulary.fact_named(bare) or key_name(bare)
        if key.split(".")[0] in FACT_KEYS and key != "time":
            return tuple(key.split(".")), text
    for bare, text in readings:
        parts = split_quantity(text)
        meaning = parts and vocabulary.recognise(f"{bare} [{parts[1]}]" if parts[1] else bare)
        if parts and find_unit(parts[1], ("length",)) and (bore := vocabulary.bore_named(bare)):
            return (bore,), text
        if meaning and meaning.role in _STATED and (meaning.unit or not meaning.symbol):
            if not vocabulary.mentions(bare, "nominal"):
                return (meaning.role,), text
            if meaning.role == "speed":
                return ("rated_speed",), text
    return None


def _entries(key: KeyPath, value: str, source: str, line: int) -> list[Entry]:
    if value.startswith(("{", "[")):
        return [normalised(entry) for entry in parse_entries(f"{key[0]}: {value}", source, line)]
    return [normalised(Entry(key, value, source, line))]


def checked_entries(
    entries: list[Entry], elsewhere: set[KeyPath], facts_file: str
) -> tuple[list[Entry], list[Finding]]:
    """The entries that make sense. One that does not is a title, unless it was clearly meant.

    `elsewhere` holds the keys that a facts file or a column also gives.
    """
    kept: dict[KeyPath, Entry] = {}
    findings = []
    for entry in entries:
        name = entry.key[0]
        if len(entry.key) > 1 or isinstance(entry.value, list):  # judged with all its parts
            kept[entry.key] = entry
            continue
        try:
            facts = build_facts(merge([[entry]]))
        except Refusal as refusal:
            problem = refusal.finding
            is_numeric = split_quantity(entry.value or "") is not None
            if is_numeric and entry.key not in elsewhere and name not in _NAMEPLATE:
                findings.append(
                    problem
                    if name in Facts.model_fields and name != "test"
                    else flag("fact-ignored", *entry.place, cause=problem.message, file=facts_file)
                )
            else:
                findings.append(flag("title", *entry.place, name=name, text=entry.value))
            continue
        earlier = kept.setdefault(entry.key, entry)
        if earlier is not entry and name in facts.constants:
            first = build_facts(merge([[earlier]])).constants[name].value
            if abs(facts.constants[name].value - first) > 0.005 * abs(first):
                kept[entry.key] = _settled(
                    earlier, entry, entry.key in elsewhere, facts_file, findings
                )
    return [entry for entry in kept.values() if entry.value is not None], findings


def overrulings(entries: list[Entry], farther: dict[KeyPath, Entry]) -> Iterator[Finding]:
    """A nameplate line may have been taken for a fact, so say where one beats a facts file."""
    for entry in entries:
        other = farther.get(entry.key)
        if other and other.line and other.value != entry.value and entry.key[0] in _OF_THE_BENCH:
            yield flag(
                "two-facts.nearer",
                *entry.place,
                name=entry.key[0],
                here=entry.value,
                there=other.value,
                file=other.source,
            )


def misplaced_facts(rows: list[Row], source: str, tables: list[Table]) -> Iterator[Finding]:
    """Facts that would change the results, but stand below the table or on another sheet."""
    given = {
        name
        for table in tables
        for name in (*table.columns, *(each.key for each in table.statements))
    }
    for entry in (entry for row in rows[:_MOST_NOTE_ROWS] for entry in row_entries(row, source)):
        name = entry.key[0]
        if name in _OF_THE_BENCH and name not in given and split_quantity(as_text(entry.value)):
            given.add(name)
            question = suggest("ask.if-right", facts_file_of(source), choice(**{name: entry.value}))
            yield flag("fact-ignored.misplaced", source, entry.line, asking=question)


def _settled(
    first: Entry, second: Entry, given_elsewhere: bool, facts_file: str, findings: list[Finding]
) -> Entry:
    name = first.key[0]
    cause = phrase(
        "two-facts.differ", name=name, first=first.value, line=first.line, second=second.value
    )
    if name == "temperature" and not given_elsewhere:
        findings.append(flag("two-facts.first", *second.place, cause=cause))
        return first
    if not given_elsewhere:
        choices = (choice(**{name: each.value}) for each in (first, second))
        question = ask("ask.which", facts_file, *choices)
        findings.append(flag("two-facts", *second.place, asking=question, cause=cause))
    else:
        findings.append(flag("two-facts.neither", *second.place, cause=cause))
    return replace(first, value=None)
