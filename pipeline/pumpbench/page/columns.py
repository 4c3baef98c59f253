"""The table as it was read, and the form that gives a column another role or unit."""

from dataclasses import dataclass
from operator import itemgetter
from typing import Any

from pumpbench.commands.yaml_editing import UNSET
from pumpbench.page.forms import Field, Form, Sent, unit_sign
from pumpbench.reading.formats.yaml_file import KeyPath, as_parsed
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.readings import ColumnUse, Table
from pumpbench.schema.roles import LABELS, ROLES
from pumpbench.wording.phrases import phrase, role_name
from pumpbench.wording.sentences import Wording

_MOST_ROWS = 200  # of a table; the workbook has them all


@dataclass(frozen=True)
class ColumnsForm(Form):
    """Its fields are each column's role and then its unit."""

    table: Table

    def changes(self, sent: Sent) -> dict[KeyPath, Any]:
        altered, roles = super().changes(sent), []
        found: dict[KeyPath, Any] = {}
        ignored = ignored_columns(self.table)
        unwanted = list(ignored)
        for index, use in enumerate(self.table.uses):
            role_field, unit_field = self.fields[2 * index : 2 * index + 2]
            if altered.keys().isdisjoint((role_field.key, unit_field.key)):
                continue
            unwanted = [header for header in unwanted if header != use.header]
            if role_field.value:
                found = {("columns", role_field.value): UNSET} | found
            if role := role_field.read(sent):
                roles.append(role)
                found |= {("columns", role): None, ("columns", role, "position"): str(use.position)}
            else:
                unwanted.append(use.header)
            if role in ROLES:
                found["columns", role, "unit"] = unit_field.read(sent)
        for role in roles:
            if roles.count(role) > 1:
                raise PumpbenchError(phrase("form.role-twice", role=role_name(role)))
        if unwanted != ignored:
            found["columns", "ignore"] = unwanted
        return found


def ignored_columns(*tables: Table) -> list[Any]:
    return [as_parsed(column) for table in tables for column in table.facts.ignored]


def column_fields(table: Table, wording: Wording) -> list[Field]:
    names = {role: wording.text(role_name(role)) for role in (*ROLES, *LABELS)}
    roles = {"": wording.say("use.unused")} | dict(sorted(names.items(), key=itemgetter(1)))
    fields = []
    for use in table.uses:
        role, unit = (None, None) if use.use == "unused" else (use.role, use.unit)
        key, label = f"column{use.position}", f"{use.position}: {use.header}"
        fields.append(Field((key,), label, role or "", options=roles))
        fields.append(Field((key, "unit"), wording.say("table.unit"), unit or ""))
    return fields


def heading_of(use: ColumnUse, wording: Wording) -> str:
    """Its role and unit, or what became of it."""
    if not use.role or use.use == "unused":
        return wording.say(f"use.{use.use}")
    words = [wording.text(role_name(use.role))]
    if use.unit:
        words.append(unit_sign(use.unit, wording))
    elif use.role in ROLES and use.role != "time" and ROLES[use.role].dimensions != ("ratio",):
        words.append("?")
    if use.use == "checked":
        words.append(wording.say("use.checked"))
    return wording.say("list", items=filter(None, words))


def rows_of(table: Table, wording: Wording) -> dict[int, list[str]]:
    """By line: the readings in the file's own units, or its first rows if it has none yet."""
    if not table.lines:
        return table.first_rows
    columns = {column.position: column for column in (*table.columns.values(), *table.typed)}

    def cell(use: ColumnUse, row: int, line: int) -> str:
        if use.position not in columns:
            return table.first_rows[line][use.position - 1] if line in table.first_rows else "…"
        value, unit = columns[use.position].values[row], columns[use.position].unit
        return "" if value is None else wording.marked(f"{unit.written(value, 7):.7g}")

    shown = enumerate(table.lines[:_MOST_ROWS])
    return {line: [cell(use, row, line) for use in table.uses] for row, line in shown}
