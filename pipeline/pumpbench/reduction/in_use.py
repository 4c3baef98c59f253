"""Which of a bench's instruments one test has used."""

from collections.abc import Iterator

from pumpbench.records.readings import Table
from pumpbench.schema.facts import Statement
from pumpbench.schema.roles import ROLES, SUCTION_ROLES


def is_read(table: Table, instrument: str) -> bool:
    """By its own name, or through the readings that it stands for."""
    others = SUCTION_ROLES if instrument in SUCTION_ROLES else ROLES[instrument].stands_for
    return table.has(instrument) or any(table.has(role) for role in others if role != "speed")


def is_in_use(table: Table, instrument: str) -> bool:
    """A bench may have instruments that this test did not read. Of other names we cannot tell.

    One that could lie behind a worked column, as a gauge does behind a head, is taken to.
    """
    if instrument not in ROLES or is_read(table, instrument):
        return True
    return any(instrument in ROLES[role].stands_for for role in table.columns)


def statements_in_use(table: Table) -> Iterator[Statement]:
    """Without those about an instrument that it did not read."""
    for statement in table.statements:
        group, *parts = statement.key.split(".")
        if group not in ("instruments", "accuracy") or is_in_use(table, parts[0]):
            yield statement
