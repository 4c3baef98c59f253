"""An instrument's table of corrections, which is applied before all else [ISO9906]."""

from collections.abc import Iterator

import numpy as np

from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.records.findings import Finding, flag, on_lines
from pumpbench.records.readings import Table
from pumpbench.reduction.in_use import is_read
from pumpbench.schema.lookup import Lookup
from pumpbench.wording.phrases import role_name


def correction_of(table: Table, role: str) -> Lookup | None:
    """One that suits what was read."""
    instrument = table.facts.instruments.get(role)
    lookup = instrument.correction if instrument else None
    return lookup if lookup and lookup.dimension == table.dimension(role) else None


def indicated(table: Table, role: str) -> Array:
    """In each row, from its column or else as the facts give it. NaN where neither does."""
    if role in table.columns:
        return np.array(table.columns[role].values, dtype=float)
    return np.full(len(table.lines), table.reading(role, 0), dtype=float)


def corrected(table: Table, role: str) -> Array:
    """A reading beyond the table stays as it was indicated."""
    values = indicated(table, role)
    if lookup := correction_of(table, role):
        return np.where(lookup.covers(values), lookup.at(values), values)
    return values


def uncorrected(table: Table) -> dict[str, Mask]:
    """For each table of corrections, the rows beyond it. A shut valve's nought needs none."""
    beyond = {}
    for role in table.facts.instruments:
        if lookup := correction_of(table, role):
            values = np.nan_to_num(indicated(table, role))
            beyond[role] = ~lookup.covers(values) & (values != 0)
    return beyond


def of_corrections(table: Table) -> Iterator[Finding]:
    beyond = uncorrected(table)
    for role, instrument in table.facts.instruments.items():
        if role not in beyond:
            if instrument.correction and is_read(table, role):
                yield flag("correction.unsuited", table.source, role=role_name(role))
            continue
        yield flag("correction", role=role_name(role))
        if lines := np.array(table.lines)[beyond[role]].tolist():
            yield flag(
                "correction.beyond", table.source, role=role_name(role), lines=on_lines(lines)
            )
