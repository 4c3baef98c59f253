"""The likeliest units for the columns that have none. No unit is ever assumed on their strength."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

from pumpbench.reading.header_units import unit_for
from pumpbench.reading.units import find_unit
from pumpbench.records.candidates import Habit, Habits
from pumpbench.records.readings import Column, Table, Unit
from pumpbench.reduction.measure import measure, with_vacuum_sign
from pumpbench.schema.record import shipped_table
from pumpbench.schema.roles import ROLES, SOURCES
from pumpbench.weighing.physics import departure, oddness

_data = partial(shipped_table, "weighing/units.yaml")
_MIXED = 1.2  # the cost of each unit that is of the other system than most
_UNLIKE_GAUGES = 0.8  # and of two gauges in two units
_NARROWEST_HABIT = 0.7  # the spread of a lab's sizes: its next pump may be twice the last


@dataclass(frozen=True)
class Guess:
    tables: tuple[Table, ...]  # in the units chosen so far, and NaN in the other blank columns
    units: dict[str, str]
    rarity: float  # of those units
    cost: float  # with the physics


def guesses(tables: list[Table], blank: list[str], habits: Habits, width: int) -> list[Guess]:
    """A beam search: one column at a time, with the `width` likeliest carried on."""
    blank = [role for role in blank if all(role in table.columns for table in tables)]
    blank.sort(key=lambda role: any(role in roles for roles in SOURCES["flow"]))
    emptied = tuple(_emptied(table, blank) for table in tables)
    beam = [_weighed(Guess(emptied, {}, 0, 0))]
    for role in blank:
        grown = []
        for unit, rarity in _tried(role, tables[0], habits.get(role)):
            columns = [_in_unit(table.columns[role], unit) for table in tables]
            rarity += _unusual_size(columns[0], habits.get(role))
            for guess in beam:
                filled = tuple(
                    table.replace(columns=table.columns | {role: column})
                    for table, column in zip(guess.tables, columns, strict=True)
                )
                units = guess.units | {role: unit.text}
                grown.append(_weighed(Guess(filled, units, guess.rarity + rarity, 0)))
        beam = sorted(grown, key=lambda guess: guess.cost)[:width]
    return beam


def _weighed(guess: Guess) -> Guess:
    signed = map(with_vacuum_sign, guess.tables)
    physics = sum(oddness(table, measure(table)) for table in signed) / len(guess.tables)
    return replace(guess, cost=physics + guess.rarity + _mixing(guess.tables[0]))


def in_other_units(table: Table, roles: Sequence[str]) -> Iterator[tuple[Unit, Table]]:
    """The table as it would be, were these columns in each unit that labs use for the last."""
    for unit, _ in _tried(roles[-1], table, None):
        columns = {role: _in_unit(table.columns[role], unit) for role in roles}
        yield unit, table.replace(columns=table.columns | columns)


def _emptied(table: Table, roles: list[str]) -> Table:
    nothing = [None] * len(table.lines)
    columns = {role: table.columns[role].replace(values=nothing) for role in roles}
    return table.replace(columns=table.columns | columns)


def _in_unit(column: Column, unit: Unit) -> Column:
    was, values = column.unit, []
    for value in column.values:
        written = None if value is None else (value - was.offset) / was.factor
        values.append(None if written is None else written * unit.factor + unit.offset)
    return column.replace(unit=unit, values=values)


def _tried(role: str, table: Table, habit: Habit | None) -> list[tuple[Unit, float]]:
    """Each unit with its rarity. Every file of the lab's counts as much as our own judgement."""
    listed = _data().get(role) or _data().get(
        ROLES[role].dimensions[0], {0: [ROLES[role].usual_unit]}
    )
    shares = {text: math.exp(-rarity) for rarity, texts in listed.items() for text in texts}
    if is_gas := table.facts.traits.is_gas:
        shares |= {text: 1.0 for text in _data()["on_a_gas"] if text in shares}
    found: dict[tuple[str, float], tuple[Unit, float]] = {}
    for text, share in (*shares.items(), *(habit.units.items() if habit else ())):
        unit = unit_for(role, table.columns[role].header, text)
        if unit and not (is_gas and unit.dimension == "length" != ROLES[role].dimensions[0]):
            first, before = found.get((unit.dimension, unit.factor), (unit, 0.0))
            found[unit.dimension, unit.factor] = first, before + share
    commonest = max((share for _, share in found.values()), default=1.0)
    return [(unit, math.log(commonest / share)) for unit, share in found.values()]


def _unusual_size(column: Column, habit: Habit | None) -> float:
    if not habit or not habit.size or column.unit.dimension == "temperature":
        return 0.0
    cost = departure(column.top, habit.size, max(habit.spread, _NARROWEST_HABIT))
    return 0.0 if math.isnan(cost) else cost / 2  # the usual sizes have had their say already


def _mixing(table: Table) -> float:
    known = {role: column.unit for role, column in table.columns.items() if column.top}
    sided = [unit for unit in known.values() if unit.dimension in _customary()]
    customary = sum(unit.factor in _customary()[unit.dimension] for unit in sided)
    roles = (*table.sources["head"], "velocity_pressure")
    gauges = {known[role].factor for role in roles if role in known}
    return _MIXED * min(customary, len(sided) - customary) + _UNLIKE_GAUGES * (len(gauges) > 1)


@cache
def _customary() -> dict[str, set[float]]:
    """The size of each such unit, by its dimension."""
    sizes: dict[str, set[float]] = {}
    for role in ROLES.values():
        for text in _data()["customary"]:
            if unit := find_unit(text, role.dimensions):
                sizes.setdefault(unit.dimension, set()).add(unit.factor)
    return sizes
