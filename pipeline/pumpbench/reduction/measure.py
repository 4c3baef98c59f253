"""Flow, head and power from a table's readings: the one way in to working them out."""

import numpy as np

from pumpbench.hydraulics.constants import Array
from pumpbench.records.readings import Table
from pumpbench.reduction.bench import Adjustment, Bench, Measured
from pumpbench.reduction.gas_bench import CompressionBench, DuctBench
from pumpbench.reduction.liquid_bench import LiquidBench

_BENCHES: dict[str, type[Bench]] = {
    "liquid": LiquidBench,
    "duct": DuctBench,
    "compression": CompressionBench,
}


def measure(table: Table, adjust: Adjustment = lambda _, values: values) -> Measured:
    with np.errstate(all="ignore"):  # impossible readings are for the quality checks to name
        return _BENCHES[table.facts.traits.bench](table, adjust).measure()


def scaling(factors: dict[str, float]) -> Adjustment:
    return lambda name, values: values * factors.get(name, 1.0)


def shifting(role: str, change: Array | float) -> Adjustment:
    return lambda name, values: values + change if name == role else values
