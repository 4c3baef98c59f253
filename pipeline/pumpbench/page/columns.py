"""The table as it was read, and the form that gives a column another role or unit."""

from dataclasses import dataclass
from typing import Any

from pumpbench.commands.yaml_editing import UNSET
from pumpbench.page.forms import Field, Form, Sent, unit_sign
from pumpbench.reading.formats.yaml_file import KeyPath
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
        altered, found = super().changes(sent), dict[KeyPath, Any]()
        ignored = [each.column for each in self.table.facts.columns.get("ignore", [])]
        unwanted, roles = list(ignored), []
        for use, role_field, unit_field in zip(
            self.table.uses, self.fields[::2], self.fields[1::2], strict=True
        ):
            role, unit = role_field.read(sent), unit_field.read(sent)
            if altered.keys().isdisjoint((role_field.key, unit_field.key)):
                continue
            unwanted = [each for each in unwanted if each != use.header]
            if role_field.value:
                found = {("columns", role_field.value): UNSET} | found
            if role:
                roles.append(role)
                found |= {("columns", role): None, ("columns", role, "position"): str(use.position)}
                found |= {("columns", role, "unit"): unit} if role in ROLES else {}
            else:
                unwanted.append(use.header)
        if twice := [each for each in roles if roles.count(each) > 1]:
            raise PumpbenchError(phrase("form.role-twice", role=role_name(twice[0])))
        return found | ({("columns", "ignore"): unwanted} if unwanted != ignored else {})


def column_fields(table: Table, wording: Wording) -> list[Field]:
    names = {role: wording.text(role_name(role)) for role in (*ROLES, *LABELS)}
    roles = {"": wording.say("use.unused")} | dict(sorted(names.items(), key=lambda each: each[1]))
    fields = []
    for use in table.uses:
        key, is_used = f"column{use.position}", use.use != "unused"
        label, role = f"{use.position}: {use.header}", (use.role or "") * is_used
        fields.append(Field((key,), label, role, options=roles))
        fields.append(Field((key, "unit"), wording.say("table.unit"), (use.unit or "") * is_used))
    return fields


def heading_of(use: ColumnUse, wording: Wording) -> str:
    """Its role and unit, or what became of it."""
    if not use.role or use.use == "unused":
        return wording.say(f"use.{use.use}")
    is_bare = (
        use.role not in ROLES or use.role == "time" or ROLES[use.role].dimensions == ("ratio",)
    )
    unit = unit_sign(use.unit, wording) if use.unit else "" if is_bare else "?"
    words = [role_name(use.role), unit, phrase("use.checked") if use.use == "checked" else ""]
    return wording.say("list", items=filter(None, words))


def rows_of(table: Table, wording: Wording) -> dict[int, list[str]]:
    """By line: the readings in the file's own units, or its first rows if it has none yet."""
    if not table.lines:
        return table.first_rows
    columns = {each.position: each for each in (*table.columns.values(), *table.typed)}

    def cell(use: ColumnUse, row: int, line: int) -> str:
        if use.position not in columns:
            return table.first_rows[line][use.position - 1] if line in table.first_rows else "…"
        value, unit = columns[use.position].values[row], columns[use.position].unit
        return "" if value is None else wording.marked(f"{unit.written(value, 7):.7g}")

    return {
        line: [cell(use, row, line) for use in table.uses]
        for row, line in enumerate(table.lines[:_MOST_ROWS])
    }
