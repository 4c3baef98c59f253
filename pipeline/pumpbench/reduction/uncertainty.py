"""Each instrument's 95 % limit, carried through the reduction.

One input at a time is moved by its limit, up and down, and half the change in each result is its
contribution: uᵢ = |f(x + Uᵢ) − f(x − Uᵢ)|/2, and U = √Σuᵢ² ([GUM] 5.1.4). An input that enters
twice is moved once, so it is counted once.
"""

from collections.abc import Iterator

import numpy as np

from pumpbench.hydraulics.constants import GRAVITY, Array
from pumpbench.records.findings import Finding, flag
from pumpbench.records.readings import Table
from pumpbench.records.sources import file_of
from pumpbench.reduction.bench import Measured
from pumpbench.reduction.measure import measure
from pumpbench.schema.facts import ErrorTerm
from pumpbench.schema.roles import ROLES, SUCTION_ROLES
from pumpbench.wording.phrases import role_name

QUANTITIES = ("flow", "head", "power", "efficiency")

# A limit on a result stands in for the instruments behind it unless each of those has its own.
_STANDS_FOR = {name: role.stands_for for name, role in ROLES.items() if role.stands_for}


def contributions(table: Table, measured: Measured) -> dict[str, dict[str, Array]]:
    """For each quantity, what each instrument adds to its 95 % uncertainty at each row."""
    budget: dict[str, dict[str, Array]] = {quantity: {} for quantity in QUANTITIES}
    for name, terms in _limits(table).items():
        up = _moved(table, name, terms, 1, measured.density)
        down = _moved(table, name, terms, -1, measured.density)
        for quantity in QUANTITIES:
            with np.errstate(all="ignore"):
                change = np.abs(getattr(up, quantity) - getattr(down, quantity)) / 2
            if np.any(change > 1e-9 * np.abs(getattr(measured, quantity))):
                budget[quantity][name] = change
    return budget


def _moved(table: Table, name: str, terms: list[ErrorTerm], sign: int, density: Array) -> Measured:
    per_unit = {"mass_flow": 1 / density, "mass": 1 / density, "length": density * GRAVITY}
    if name == "brake_force":
        per_unit["mass"] = np.full(len(density), GRAVITY)

    own = table.dimension(name) or {"flow": "volume_flow", "head": "length"}.get(name)

    def adjust(role: str, values: Array) -> Array:
        if role != name:
            return values
        limit = np.zeros(len(values))
        for term in terms:
            if term.dimension is None:
                limit += term.amount * np.abs(values)
            else:
                in_common = term.amount * per_unit.get(term.dimension, 1)
                limit += in_common / per_unit.get(own or term.dimension, 1)
        return np.asarray(values + sign * limit)

    return measure(table, adjust)


def _limits(table: Table) -> dict[str, list[ErrorTerm]]:
    limits = dict(table.facts.accuracy)
    for written, other in (SUCTION_ROLES, SUCTION_ROLES[::-1]):  # one gauge under two names
        if written in limits and not table.has(written) and table.has(other):
            limits.setdefault(other, limits.pop(written))
    in_use = {role for roles in table.sources.values() for role in roles}
    if "meter_pressure" in in_use:
        in_use.add("discharge_coefficient")
    for result, instruments in _STANDS_FOR.items():
        behind = in_use.intersection(instruments)
        if result in limits and behind and result not in in_use:
            unused = [result] if behind & table.columns.keys() <= limits.keys() else behind
            limits = {name: terms for name, terms in limits.items() if name not in unused}
    return limits


def gaps(table: Table) -> Iterator[Finding]:
    """Say which instruments the uncertainty leaves out."""
    if not table.facts.accuracy:
        return
    limits = _limits(table)
    covered = {*limits, *(role for name in limits for role in _STANDS_FOR.get(name, ()))}
    used = dict.fromkeys(role for roles in table.sources.values() for role in roles)
    if lacking := [role for role in used if role in table.columns and role not in covered]:
        yield flag(
            "accuracy-incomplete",
            file_of(table.source),
            harmless=len(lacking) < len(used),
            roles=map(role_name, lacking),
            file=table.facts_file,
        )
