"""Lines about a table that are no facts as they stand, but could change its results."""

from collections.abc import Iterator
from functools import partial

from pumpbench.reading import vocabulary
from pumpbench.reading.formats.grid import Row
from pumpbench.reading.formats.yaml_file import Entry, KeyPath
from pumpbench.reading.gas_names import gases_in
from pumpbench.reading.layout.preamble import (
    MOST_NOTE_ROWS,
    OF_THE_BENCH,
    fact_in,
    keyed_in,
    pairs_in,
)
from pumpbench.reading.numbers import as_text, is_number
from pumpbench.reading.units import is_unit, split_quantity
from pumpbench.records.findings import Finding, ask, choice, flag, suggest
from pumpbench.records.readings import Table
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.facts import Facts
from pumpbench.schema.gases import AIR
from pumpbench.schema.machines import Traits
from pumpbench.wording.phrases import role_name

_TOLD_BY_UNIT = ("density", "viscosity", "speed", "gauge_height")


def _unknown_amounts(rows: list[Row]) -> Iterator[tuple[Row, str, str, str]]:
    """Each name that is no fact's, with its quantity and the unit of that."""
    for row in rows[-MOST_NOTE_ROWS:]:
        for name, text in pairs_in([as_text(cell).lstrip("# ") for cell in row.filled], False):
            if fact_in(name, text):
                continue
            if is_number(text) and (split := next(vocabulary.splits(name), None)):
                name, text = split[0], f"{text} {split[1]}"
            if (parts := split_quantity(text)) and is_unit(parts[1]) and not split_quantity(name):
                yield row, name, text, parts[1]


def of_the_air(rows: list[Row], source: str, machine: Traits, given: set[KeyPath]) -> list[Entry]:
    """Beside a pump the air is only the room's. To a machine that works on it, it is the fluid."""
    if not machine.is_gas:
        return []
    roles, found = ["temperature", "density"] if machine.bench == "duct" else ["temperature"], {}
    for row, name, text, unit in _unknown_amounts(rows):
        role = next((role for role in roles if vocabulary.unit_for(role, "", unit)), None)
        if not role or (role,) in given or not vocabulary.mentions(name, "air"):
            continue
        words = (
            vocabulary.qualifiers(name, role),
            vocabulary.other_words(name, role, "at_the_inlet"),
        )
        if not any(words) and (role not in found or vocabulary.mentions(name, "inlet")):
            found[role] = Entry((role,), text, source, row.line)
    return list(found.values())


def unknown_facts(rows: list[Row], source: str, tables: list[Table]) -> Iterator[Finding]:
    """Lines of no known name, whose unit shows them to be something that the readings lack."""
    lacking = [role for role in _TOLD_BY_UNIT if not any(table.has(role) for table in tables)]
    are_gauged = any(len(table.sources.get("head", ())) == 2 for table in tables)
    if not are_gauged or any(table.facts.gauge_height is not None for table in tables):
        lacking = [role for role in lacking if role != "gauge_height"]
    for row, name, text, unit in _unknown_amounts(rows) if lacking else ():
        role = next((role for role in lacking if vocabulary.unit_for(role, "", unit)), None)
        if role == "gauge_height" and not vocabulary.mentions(name, "gauges"):
            continue
        if role and not (
            vocabulary.qualifiers(name, role) or vocabulary.mentions(name, "not_the_liquid")
        ):
            lacking.remove(role)
            question = suggest("ask.if-so", facts_file_of(source), choice(**{role: text}))
            said = partial(flag, "fact-ignored.unknown", source, row.line, asking=question)
            yield said(name=name, text=text, role=role_name(role))


def gas_in_titles(rows: list[Row], source: str, tables: list[Table]) -> Iterator[Finding]:
    """A hydrogen compressor may be tested on air, so a title only raises the question."""
    facts = tables[0].facts if tables else Facts()
    if not facts.traits.is_gas or facts.gas or facts.molar_mass:
        return
    for row in rows[-MOST_NOTE_ROWS:]:
        named = gases_in(" ".join(map(as_text, row.filled)))
        if others := [gas for gas in named if gas != AIR]:
            choices = (choice(gas=gas) for gas in (*others, AIR))
            question = ask("ask.which", facts_file_of(source), *choices)
            yield flag("which-gas.titled", source, row.line, asking=question, name=others[0])
            return


def misplaced_facts(rows: list[Row], source: str, tables: list[Table]) -> Iterator[Finding]:
    """Facts that would change the results, but stand below the table or on another sheet."""
    given: set[str] = set()
    for table in tables:
        given.update(table.columns, (statement.key for statement in table.statements))
    for entry in keyed_in(rows[:MOST_NOTE_ROWS], source):
        name = entry.key[0]
        if name in OF_THE_BENCH - given and split_quantity(as_text(entry.value)):
            given.add(name)
            question = suggest("ask.if-right", facts_file_of(source), choice(**{name: entry.value}))
            yield flag("fact-ignored.misplaced", source, entry.line, asking=question)
