"""Lines about a table that are no facts as they stand, but could change its results."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import chain

from pumpbench.reading import header_units, meanings, vocabulary
from pumpbench.reading.formats.grid import Row
from pumpbench.reading.formats.yaml_file import Entry, KeyPath
from pumpbench.reading.gas_names import gases_in
from pumpbench.reading.layout.preamble import (
    MOST_NOTE_ROWS,
    OF_THE_BENCH,
    fact_in,
    keyed_in,
    pairs_in,
    row_entries,
)
from pumpbench.reading.numbers import as_text, is_number, read_number
from pumpbench.reading.units import is_unit, split_quantity
from pumpbench.records.findings import Finding, ask, choice, flag, suggest
from pumpbench.records.readings import Table
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.facts import BORES, Facts
from pumpbench.schema.gases import AIR
from pumpbench.schema.machines import Traits

_HEIGHT_UNITS = ("m", "м", "cm", "см", "ft")
_PROSE_UNITS = "|".join(("mm", "мм", "kg/m[3³]", "кг/м[3³]", "cSt", "°[CСF]", *_HEIGHT_UNITS))
_SIZE_IN_PROSE = re.compile(rf"(\D.{{,80}}?) (\d[\d.,]*) ?({_PROSE_UNITS})\b(.{{,60}})")
_BORE_SYMBOL = re.compile(r"[dDДØø⌀][ _]?[^\W\d]{1,3}|d[ _]?[12]")  # D2 is an impeller's
_NOT_MEASURED = {"rated", "required", "set", "theoretical", "extreme", "corrected"}
_COLD = 30.0  # °C: up to it, water's density is within 0.3 % of that which is assumed


def _unknown_amounts(rows: list[Row]) -> Iterator[tuple[Row, str, str, str]]:
    """Each name that is no fact's, with its quantity and the unit of that."""
    for row in rows[-MOST_NOTE_ROWS:]:
        for name, text in pairs_in([as_text(cell).lstrip("# ") for cell in row.filled], False):
            if nominal := re.fullmatch(r"(?i)(?:DN|Ду|Ø) ?(\d+)", text):
                text = f"{nominal[1]} mm"
            elif fact_in(name, text):
                continue
            if is_number(text) and vocabulary.mentions(name, "specific_gravity"):
                text = f"{text} g/cm3"
            if is_number(text) and (split := next(header_units.splits(name), None)):
                name, text = split[0], f"{text} {split[1]}"
            if (parts := split_quantity(text)) and is_unit(parts[1]) and not split_quantity(name):
                yield row, name, text, parts[1]


def _in_prose(rows: list[Row]) -> Iterator[tuple[Row, str, str, str]]:
    """As in "Suction line 4 inch (ID 102.3 mm)". A speed there is as likely the nameplate's."""
    for row in rows[-MOST_NOTE_ROWS:]:
        is_text = all(entry.key == ("info", "liquid") for entry in row_entries(row, ""))
        for cell in map(as_text, row.filled) if is_text else ():
            if not (match := _SIZE_IN_PROSE.fullmatch(cell)):
                continue
            before, number, unit, after = match.groups()
            name = f"{before} … {after.strip()}".strip("#…(), ")
            # In metres it may be any length of pipe, unless it lies between the gauges.
            is_between = vocabulary.mentions(name, "gauges") and not vocabulary.side_named(name)
            if is_between or unit not in _HEIGHT_UNITS:
                yield row, name, f"{number} {unit}", unit


def of_the_air(rows: list[Row], source: str, machine: Traits, given: set[KeyPath]) -> list[Entry]:
    """Beside a pump the air is only the room's. To a machine that works on it, it is the fluid."""
    if not machine.is_gas:
        return []
    roles, found = ["temperature", "density"] if machine.bench == "duct" else ["temperature"], {}
    for row, name, text, unit in _unknown_amounts(rows):
        role = next((role for role in roles if header_units.unit_for(role, "", unit)), None)
        if not role or (role,) in given or not vocabulary.mentions(name, "air"):
            continue
        words = (
            meanings.qualifiers(name, role),
            meanings.other_words(name, role, "at_the_inlet"),
        )
        if not any(words) and (role not in found or vocabulary.mentions(name, "inlet")):
            found[role] = Entry((role,), text, source, row.line)
    return list(found.values())


def unknown_facts(rows: list[Row], source: str, tables: list[Table]) -> Iterator[Finding]:
    """Lines of no known name, whose unit shows them to be something that the readings lack."""
    lacking = _lacking(tables[0]) if tables else {}
    for row, name, text, unit in chain(_unknown_amounts(rows), _in_prose(rows)) if lacking else ():
        fact = _suspected_fact(name, unit, lacking, tables[0].facts.traits)
        if fact == "temperature" and not tables[0].facts.traits.is_gas and _is_cold(text, unit):
            continue
        if fact and _NOT_MEASURED.isdisjoint(meanings.qualifiers(name, lacking[fact])):
            del lacking[fact]
            facts = BORES if fact in BORES and not vocabulary.side_named(name) else (fact,)
            choices = (choice(**{own: text}) for own in facts)
            question = suggest("ask.if-so", facts_file_of(source), *choices)
            place = source, row.line
            yield flag(
                "fact-ignored.unknown", *place, asking=question, name=name, text=text, fact=fact
            )


def _is_cold(text: str, spelling: str) -> bool:
    unit = header_units.unit_for("temperature", "", spelling)
    number = read_number(text.removesuffix(spelling).strip(), "point")
    return bool(unit and number is not None and number * unit.factor + unit.offset <= _COLD)


def _lacking(table: Table) -> dict[str, str]:
    """The facts that would be assumed or missed, each with a role that has its kind of unit."""
    facts, roles = table.facts, ["density", "viscosity", "speed"]
    roles += ["temperature"] * (facts.traits.is_gas or not table.has("density"))
    roles += ["motor_efficiency"] * (table.power_role in ("motor_power", "voltage"))
    lacking = {role: role for role in roles if not table.has(role)}
    head = table.sources.get("head", ("head",))
    if head != ("head",) and not facts.is_displacing and not table.has("velocity_head"):
        for side in ("suction", "discharge"):
            if not (getattr(facts, f"{side}_diameter") or getattr(facts, f"{side}_area")):
                lacking[f"{side}_diameter"] = "gauge_height"
    if len(head) == 2 and facts.gauge_height is None and not table.has("gauge_height"):
        lacking["gauge_height"] = "gauge_height"
    return lacking


def _suspected_fact(name: str, unit: str, lacking: dict[str, str], machine: Traits) -> str | None:
    """Lengths, shares and temperatures are many, so their names must hint at the fact too."""
    mentions, side = partial(vocabulary.mentions, name), vocabulary.side_named(name)
    is_between = not side and (mentions("gauges") or mentions("inlet"))  # it names both, or neither
    is_bore = not side and bool(_BORE_SYMBOL.fullmatch(name.strip()))
    hinted = {
        "suction_diameter": is_bore or (side == "suction" and not mentions("heights")),
        "discharge_diameter": is_bore or (side == "discharge" and not mentions("heights")),
        "gauge_height": is_between or meanings.recognise(f"{name} [m]").role == "gauge_height",
        "motor_efficiency": mentions("electrical"),
        "temperature": mentions("air" if machine.is_gas else "water") and side != "discharge",
    }
    is_anothers = mentions("parts") or (mentions("air") and not machine.is_gas)
    for fact, role in lacking.items():
        if hinted.get(fact, not is_anothers) and header_units.unit_for(role, "", unit):
            return fact
    return None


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
