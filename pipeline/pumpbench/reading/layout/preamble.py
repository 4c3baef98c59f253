"""Facts written above a table's header, or between its rows. Other lines there are titles."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace

from pumpbench.reading import header_units, meanings, vocabulary
from pumpbench.reading.facts import FACT_KEYS, build_facts, key_name, merge, normalised
from pumpbench.reading.formats.grid import Row
from pumpbench.reading.formats.yaml_file import Entries, Entry, KeyPath, parse_entries
from pumpbench.reading.layout import labels
from pumpbench.reading.numbers import Cell, as_text, is_number
from pumpbench.reading.units import find_unit, is_unit, split_quantity
from pumpbench.records.findings import Finding, Refusal, ask, choice, flag
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.facts import FACTS, Facts
from pumpbench.schema.roles import ROLES, Trait, roles_with
from pumpbench.wording.phrases import phrase

_NAMEPLATE = {name for name, row in FACTS.items() if row.nameplate} | {*roles_with(Trait.NAMEPLATE)}
OF_THE_BENCH = {name for name, row in FACTS.items() if row.of_the_bench}
OF_THE_BENCH |= {*roles_with(Trait.OF_THE_BENCH)}
_ABOVE_A_TABLE = FACT_KEYS - {name for name, row in FACTS.items() if row.only_in_yaml}
_STATED = roles_with(Trait.STATED)
MOST_NOTE_ROWS = 200
_MOST_NAME_WORDS = 2  # as in "Serial no A7"
_SAME_STATEMENT = 0.005  # two statements of one fact may differ by their rounding
_SAME_SIZE = 0.1  # a pipe's nominal size is about its bore
_KEY_VALUE = re.compile(r"([^:=：]+?)\s*[:=：]\s*(.*)", re.DOTALL)


def row_entries(row: Row, source: str) -> list[Entry]:
    """The facts that a row states, not yet checked."""
    cells = [cell.lstrip("# ") if isinstance(cell, str) else cell for cell in row.filled]
    cells = [cell for cell in cells if cell != ""]
    keyed = sum(map(_states_fact, cells))
    whole = _split(row.text.strip(' \t,;"').lstrip("# "))
    if whole and (keyed == 1 or "{" in row.text) and len(cells) > 1 and _cut_by_separator(row):
        cells = [": ".join(whole)]
    entries = []
    is_prose = bool(row.text) and not re.search(r"[\t,;|]|  ", row.text.strip())
    for name, value in pairs_in(cells, is_prose):
        if fact := fact_in(name, value):
            if fact[0] == ("test",) and name != "test":
                entries.append(Entry(labels.TEST_LABEL, value, source, row.line))
            if fact[0] != ("test",) or key_name(name) == "test":
                entries += _entries(*fact, source, row.line)
    return entries


def _cut_by_separator(row: Row) -> bool:
    """Whether the separator has cut one value, as in `gauge_height: 0,3 m` or `keep: [9, 14]`."""
    return bool(re.search(r"[:=]\s*[-−]?\d+,\d|[:=].*[\[{]|^[^\t,;]*$", row.text.strip("\t,;")))


def _split(cell: Cell) -> tuple[str, str] | None:
    match = _KEY_VALUE.fullmatch(cell) if isinstance(cell, str) else None
    return (match[1], match[2]) if match and match[2] else None


def _states_fact(cell: Cell) -> bool:
    pair = _split(cell)
    return bool(pair and fact_in(*pair))


def pairs_in(cells: list[Cell], is_prose: bool) -> Iterator[tuple[str, str]]:
    for index, cell in enumerate(cells):
        following = list(map(as_text, cells[index + 1 : index + 3]))
        if not isinstance(cell, str):
            continue
        if pair := _split(cell):
            name, following = pair[0], [pair[1], *following]
        else:
            name = cell.rstrip(":=： ")
            has_number = any(map(str.isdigit, "".join(following[:1])))
            if is_prose and index and name == cell and not has_number:  # as "Part A: pump curve"
                continue
        if len(following) > 1 and is_number(following[0]) and is_unit(following[1]):
            yield name, f"{following[0]} {following[1]}"
        elif len(following) > 1 and is_unit(following[0]) and is_number(following[1]):
            yield name, f"{following[1]} {following[0]}"
        elif following:
            yield name, following[0]
    if all(isinstance(cell, str) and not _states_fact(cell) for cell in cells):
        yield from labels.settings_in(list(map(as_text, cells)))


def stated_in(rows: list[Row], source: str) -> list[Entry]:
    keyed = keyed_in(rows, source)
    named = {entry.key for entry in keyed} & {("info", "liquid")}  # a title may name the service's
    return [*keyed, *(entry for entry in _titled(rows, source) if entry.key not in named)]


def keyed_in(rows: list[Row], source: str) -> list[Entry]:
    return [entry for row in rows for entry in row_entries(row, source)]


def _titled(rows: list[Row], source: str) -> list[Entry]:
    """A line such as "Pump B" or "Tested with diesel", with no colon to make it a fact."""
    liquids, tags = [], []
    for row in rows:
        text = ", ".join(map(as_text, row.filled))
        is_liquid = len(row.filled) <= 2 and vocabulary.mentions(text, "other_liquids")
        if is_liquid and not row_entries(row, source):
            liquids.append(Entry(("info", "liquid"), text.lstrip("# "), source, row.line))
        if len(row.filled) != 1:
            continue
        *name, tag = text.strip("#-=*[] ").replace("_", " ").split() or [""]
        is_tag = any(map(str.isdigit, tag)) or (len(tag) <= 2 and tag.isupper())
        role = labels.label_role(" ".join(name))
        if role and is_tag and len(name) <= _MOST_NAME_WORDS and not labels.speed_in_label(tag):
            tags.append(Entry(labels.LABEL_KEYS[role], tag.lstrip("#"), source, row.line))
    return [*liquids, *tags]


def sheet_entries(name: str, source: str) -> list[Entry]:
    """The setting and the pump in a sheet's name."""
    speed = labels.speed_in_label(name)
    pairs = [("speed", speed)] if speed else labels.amounts_in(name)
    settings, _ = checked_entries([Entry((role,), text, source, None) for role, text in pairs])
    titles = _titled([Row(0, [name])], source)
    return [*settings, *(replace(entry, line=None) for entry in titles if entry.key[0] == "pump")]


def bench_entries(rows: list[Row], source: str) -> list[Entry]:
    """What a sheet of facts says, less the nameplate's duty, which is no reading."""
    entries = keyed_in(rows[:MOST_NOTE_ROWS], source)
    return [entry for entry in entries if entry.key[0] not in (*_NAMEPLATE, "test", "frequency")]


def fact_in(name: str, value: str) -> tuple[KeyPath, str] | None:
    value = re.sub(r"^% ?([\d.,]+)$", r"\1 %", value)  # as Turkish writes it
    readings = [(name, value)]
    if is_number(value):
        readings[:0] = [(bare, f"{value} {unit}") for bare, unit in header_units.splits(name)]
    for bare, text in readings:
        key = vocabulary.fact_named(bare) or key_name(bare)
        if key.split(".")[0] in _ABOVE_A_TABLE and key != "time":
            return tuple(key.split(".")), text
    for bare, text in readings:
        if not (parts := split_quantity(text)):
            continue
        if find_unit(parts[1], ("length",)) and (bore := vocabulary.bore_named(bare)):
            return (bore,), text
        if find_unit(parts[1], ("area",)) and (side := vocabulary.side_named(bare)):
            return (f"{side}_area",), text
        meaning = meanings.recognise(f"{bare} [{parts[1]}]" if parts[1] else bare)
        if meaning.role in _STATED and meaning.is_clear:
            if not parts[1] and (unit := next(header_units.splits(bare), None)):  # as "Rated RPM"
                text = f"{text} {unit[1]}"
            if not vocabulary.mentions(bare, "nominal"):
                return (meaning.role,), text
            if meaning.role == "speed":
                return ("rated_speed",), text
    return None


def _entries(key: KeyPath, value: str, source: str, line: int) -> list[Entry]:
    if value.startswith(("{", "[")):
        return list(map(normalised, parse_entries(f"{key[0]}: {value}", source, line)))
    return [normalised(Entry(key, value, source, line))]


def checked_entries(
    entries: list[Entry], only_here: Collection[KeyPath] = (), marks: Collection[str] = ()
) -> tuple[list[Entry], list[Finding]]:
    """The entries that make sense. One that does not is a title, unless it was clearly meant.

    `only_here` holds the keys that no facts file or column gives, so that they must be right.
    `marks` are the decimal marks of the table below, which settle a number such as 1,126.
    """
    kept: Entries = {}
    findings = []
    for entry in entries:
        is_needed = entry.key in only_here
        if len(entry.key) > 1 or isinstance(entry.value, list):  # judged with all its parts
            kept[entry.key] = entry
            continue
        if set(marks) == {"comma"} and not _is_usable(entry):
            with_point = replace(entry, value=str(entry.value).replace(",", ".", 1))
            entry = with_point if _is_usable(with_point) else entry
        try:
            size = _size(entry)
        except Refusal as refusal:
            findings.append(_unusable(entry, refusal.finding, is_needed))
            continue
        earlier = kept.setdefault(entry.key, entry)
        if earlier is not entry and earlier.value and size is not None:
            first = _size(earlier) or 0.0
            same = _SAME_STATEMENT if entry.key[0] in ROLES else _SAME_SIZE
            if abs(size - first) > same * abs(first):
                kept[entry.key], finding = _settled(earlier, entry, is_needed)
                findings.append(finding)
    return [entry for entry in kept.values() if entry.value is not None], findings


def _size(entry: Entry) -> float | None:
    """In SI, if it is a role's or the bench's. Raises Refusal if the entry makes no sense."""
    facts, name = build_facts(merge([[entry]])), entry.key[0]
    if name in facts.constants:
        return facts.constants[name].value
    value = getattr(facts, name, None)
    return value if name in OF_THE_BENCH and isinstance(value, float) else None


def _is_usable(entry: Entry) -> bool:
    try:
        build_facts(merge([[entry]]))
    except Refusal:
        return False
    return True


def _unusable(entry: Entry, problem: Finding, is_needed: bool) -> Finding:
    name = entry.key[0]
    if not is_needed or name in _NAMEPLATE or not split_quantity(entry.value or ""):
        return flag("title", *entry.place, name=name, text=entry.value)
    if name in Facts.model_fields and name != "test":
        return problem
    file = facts_file_of(entry.source)
    return flag("fact-ignored", *entry.place, cause=problem.message, file=file)


def _settled(first: Entry, second: Entry, is_needed: bool) -> tuple[Entry, Finding]:
    """What holds where two entries differ, and what to say of it."""
    name, unset = first.key[0], replace(first, value=None)
    values = {"first": first.value, "line": first.line, "second": second.value}
    cause = phrase("two-facts.differ", name=name, **values)
    if not is_needed:
        return unset, flag("two-facts.neither", *second.place, cause=cause)
    if name == "temperature":
        return first, flag("two-facts.first", *second.place, cause=cause)
    choices = choice(**{name: first.value}), choice(**{name: second.value})
    question = ask("ask.which", facts_file_of(second.source), *choices)
    if name not in ROLES:  # one may be a flange's or a hose's
        return first, flag("two-facts.bench", *second.place, asking=question, cause=cause)
    return unset, flag("two-facts", *second.place, asking=question, cause=cause)


def overrulings(entries: list[Entry], farther: Entries) -> Iterator[Finding]:
    """A nameplate line may have been taken for a fact, so say where one beats a facts file."""
    for entry in entries:
        name, other = entry.key[0], farther.get(entry.key)
        if entry.key == ("guarantee", "flow") and (duties := farther.get(entry.key[:1])):
            yield flag("two-facts.duties", *entry.place, file=duties.source)
        if other and other.line and other.value != entry.value and name in OF_THE_BENCH:
            values = {"here": entry.value, "there": other.value}
            yield flag("two-facts.nearer", *entry.place, name=name, **values, file=other.source)
