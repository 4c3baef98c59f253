"""Tables of pairs among the facts: an instrument's corrections, and a motor's efficiency."""

import math
from dataclasses import replace

import numpy as np

from pumpbench.reading.units import parse_quantity
from pumpbench.records.findings import BadValue
from pumpbench.schema.lookup import Lookup
from pumpbench.schema.measures import Measure
from pumpbench.wording.phrases import phrase

_LARGEST_CORRECTION = 0.2  # of the table's top value: more is a mistake, or a list of differences


def parse_lookup(rows: object, given: Measure, found: Measure) -> Lookup:
    """Raises BadValue with the cause and the cure."""
    is_table = isinstance(rows, list) and all(
        isinstance(row, list) and len(row) == 2 for row in rows
    )
    if not (isinstance(rows, list) and is_table and len(rows) > 1):
        raise BadValue(phrase("value.pairs", first=given.example, second=found.example))
    pairs = [(parse_quantity(left, given), parse_quantity(right, found)) for left, right in rows]
    pairs.sort(key=lambda pair: pair[0].value)
    kinds = {left.dimension for left, _ in pairs}
    if given is found:
        kinds |= {right.dimension for _, right in pairs}
    if len(kinds) > 1 or len({left.value for left, _ in pairs}) < len(pairs):
        raise BadValue(phrase("value.rows"))
    return Lookup(
        dimension=kinds.pop(),
        given=[left.value for left, _ in pairs],
        found=[right.value for _, right in pairs],
    )


def parse_correction(rows: object, role: Measure) -> Lookup:
    """From what the instrument shows to what is true. It may well start at nought."""
    reading = replace(role, low=-math.inf, high=math.inf)
    table = parse_lookup(rows, reading, reading)
    change = np.abs(np.subtract(table.found, table.given)).max()
    if change > _LARGEST_CORRECTION * np.abs(table.given).max() or min(np.diff(table.found)) <= 0:
        raise BadValue(phrase("value.correction", share=_LARGEST_CORRECTION))
    return table
