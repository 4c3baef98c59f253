"""Flow, head and power from a table's readings: the one way in to working them out."""

from collections.abc import Container

import numpy as np

from pumpbench.curves.robust import correlation, typical
from pumpbench.hydraulics.constants import GRAVITY, Array
from pumpbench.records.readings import Table, TypedResult
from pumpbench.reduction.bench import Adjustment, Bench, Measured
from pumpbench.reduction.gas_bench import CompressionBench, DuctBench
from pumpbench.reduction.liquid_bench import LiquidBench

CLEAR_TREND = 0.5  # a rank correlation that two misreadings among ten points cannot make or hide
_BENCHES: dict[str, type[Bench]] = {
    "liquid": LiquidBench,
    "duct": DuctBench,
    "compression": CompressionBench,
}


def measure(table: Table, adjust: Adjustment = lambda _, values: values) -> Measured:
    with np.errstate(all="ignore"):  # impossible readings are for screening to name
        return _BENCHES[table.facts.traits.bench](table, adjust).measure()


def as_typed(measured: Measured, column: TypedResult) -> Array:
    """Our own figures for a result that the lab has typed, as a pressure or a mass if it is one."""
    dimension, weight = column.unit.dimension, measured.density * GRAVITY
    if column.role == "differential_pressure":
        rise = measured.discharge_pressure - measured.suction_pressure
        return rise / weight if dimension == "length" else rise
    ours: Array = getattr(measured, column.role.removeprefix("shaft_"))
    return ours * {"mass_flow": measured.density, "pressure": weight}.get(dimension, 1.0)


def carriers(table: Table) -> dict[str, str]:
    """For each of flow, head and power, the column that it chiefly follows."""

    def swing(role: str) -> float:
        readings = np.array(table.columns[role].values, dtype=float)
        middle = typical(readings)
        return typical(np.abs(readings - middle)) / (abs(middle) or 1.0)

    found = {}
    for quantity, roles in table.sources.items():
        if read := [role for role in roles if role in table.columns and role != "speed"]:
            found[quantity] = read[-1] if quantity == "head" else max(read, key=swing)
    return found


def scaling(roles: Container[str], factor: float) -> Adjustment:
    return lambda name, values: values * factor if name in roles else values


def shifting(role: str, change: Array | float) -> Adjustment:
    return lambda name, values: values + change if name == role else values


def with_vacuum_sign(table: Table) -> Table:
    """Labs write vacuum with either sign, and an inlet may also be above the atmosphere."""
    if "suction_vacuum" not in table.columns:
        return table
    vacuum = np.array(table.columns["suction_vacuum"].values, dtype=float)
    if np.sum(vacuum < 0) <= np.sum(vacuum > 0):
        return table
    if table.facts.traits.is_gas:  # a throttle at the inlet turns the evidence round
        return table.replace(vacuum_is_signed=True)
    most = -CLEAR_TREND if "suction_vacuum" in table.facts.columns else CLEAR_TREND
    return table.replace(vacuum_is_signed=runs_like_a_vacuum(table) < most)


def runs_like_a_vacuum(table: Table) -> float:
    """From 1, where the column grows as the suction falls, to −1, where it does the opposite."""
    vacuum = np.array(table.columns["suction_vacuum"].values, dtype=float)
    measured = measure(table)
    if not table.is_cavitation:
        return correlation(measured.flow, vacuum)
    # At one flow, lowering the suction lowers the discharge pressure, and in the end the head.
    has_gauge = np.isfinite(measured.discharge_pressure).any()
    follower = measured.discharge_pressure if has_gauge else measured.head
    agreement = np.nan_to_num(np.sign(np.diff(vacuum) * np.diff(follower)))
    return -float(agreement.mean()) if len(agreement) else 0.0
