"""Each instrument's 95 % limit, carried through the reduction.

One input at a time is moved by its limit, up and down, and half the change in each result is its
contribution: uᵢ = |f(x + Uᵢ) − f(x − Uᵢ)|/2, and U = √Σuᵢ² ([GUM] 5.1.4). An input that enters
twice is moved once, so it is counted once.
"""

from collections.abc import Iterator

import numpy as np

from pumpbench.hydraulics.constants import GRAVITY, Array
from pumpbench.records.findings import Finding, ask, example, flag
from pumpbench.records.readings import Table
from pumpbench.records.sources import file_of
from pumpbench.reduction.bench import MOTOR_INPUTS, Measured
from pumpbench.reduction.measure import measure
from pumpbench.schema.facts import ErrorTerm
from pumpbench.schema.roles import ROLES, SUCTION_ROLES
from pumpbench.wording.phrases import role_name

# A limit on a result stands in for the instruments behind it unless each of those has its own.
_STANDS_FOR = {name: role.stands_for for name, role in ROLES.items() if role.stands_for}


def contributions(table: Table, measured: Measured) -> dict[str, dict[str, Array]]:
    """For each quantity, what each instrument adds to its 95 % uncertainty at each row."""
    limits, own = _limits(table), _limits(table, own_first=True)
    budget = _effects(table, measured, limits)
    # A limit on a result cannot stand for instruments that are known to be worse.
    for quantity, parts in _effects(table, measured, own).items() if own != limits else ():
        budget[quantity] = max(budget[quantity], parts, key=_variance)
    return budget


def _variance(parts: dict[str, Array]) -> float:
    return float(sum(np.nansum(part**2) for part in parts.values()))


def _effects(
    table: Table, measured: Measured, limits: dict[str, list[ErrorTerm]]
) -> dict[str, dict[str, Array]]:
    budget: dict[str, dict[str, Array]] = {quantity: {} for quantity in _behind(table)}
    for name, terms in limits.items():
        up = _moved(table, name, terms, 1, measured.density)
        down = _moved(table, name, terms, -1, measured.density)
        for quantity in budget:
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


def _limits(table: Table, own_first: bool = False) -> dict[str, list[ErrorTerm]]:
    """`own_first` prefers the instruments' own limits, even where only some have one."""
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
            read = behind & table.columns.keys()
            is_spare = read <= limits.keys() or (own_first and read & limits.keys() - {"speed"})
            unused = [result] if is_spare else behind
            limits = {name: terms for name, terms in limits.items() if name not in unused}
    return limits


def _behind(table: Table) -> dict[str, list[str]]:
    """What was read for each quantity. A motor's efficiency counts even if it was only stated."""
    read = {
        quantity: [role for role in roles if role in table.columns]
        for quantity, roles in table.sources.items()
    }
    if table.power_role in MOTOR_INPUTS and table.has("motor_efficiency"):
        read["power"].append("motor_efficiency")
    if "power" in read:
        is_given = table.power_role == "efficiency"
        every = [role for roles in read.values() for role in roles]
        read |= {"efficiency": read["power"], "power": every} if is_given else {"efficiency": every}
    if table.is_cavitation:
        gauges = [role for role in ("npsh", *SUCTION_ROLES) if role in table.columns]
        read["npsh"] = gauges[:1]
    return read


def _lacking(table: Table) -> dict[str, list[str]]:
    limits = _limits(table)
    covered = {*limits, *(role for name in limits for role in _STANDS_FOR.get(name, ()))}
    if "shaft_power" in limits:
        covered.add("motor_efficiency")
    lacking = {}
    for quantity, roles in _behind(table).items():
        # A limit on the head says nothing of the suction gauge alone.
        known = limits if quantity == "npsh" else covered
        lacking[quantity] = [role for role in roles if role not in known]
    return lacking


def unclaimed(table: Table) -> list[str]:
    """The quantities that have an instrument with no limit behind them."""
    return [quantity for quantity, roles in _lacking(table).items() if roles]


def gaps(table: Table) -> Iterator[Finding]:
    """Say which instruments have no limit, and what that leaves unclaimed."""
    lacking = _lacking(table) if table.facts.accuracy else {}
    roles = dict.fromkeys(role for own in lacking.values() for role in own)
    if "motor_efficiency" in roles:
        del roles["motor_efficiency"]
        answer = example(accuracy={"motor_efficiency": "1 %"})
        is_judged = any(duty.efficiency or duty.shaft_power for duty in table.facts.duties)
        question = ask("ask.add-like", table.facts_file, answer)
        source = file_of(table.source)
        yield flag("accuracy-incomplete.motor", source, asking=question, harmless=not is_judged)
    if roles:
        yield flag(
            "accuracy-incomplete.unclaimed",
            file_of(table.source),
            roles=map(role_name, roles),
            quantities=map(role_name, unclaimed(table)),
            file=table.facts_file,
        )
