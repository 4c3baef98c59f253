"""The columns that the fact `columns` names."""

from collections.abc import Collection
from dataclasses import dataclass
from itertools import chain

from pumpbench.reading.columns.sample import TableSample, listing
from pumpbench.reading.layout.blocks import Heading
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.facts import ColumnChoice, Facts
from pumpbench.wording.phrases import phrase, role_name


@dataclass(frozen=True)
class MappedColumns:
    roles: dict[str, list[Heading]]
    ignored: list[Heading]
    unclear: set[str]  # the roles whose names fit no column, or several

    @property
    def headings(self) -> list[Heading]:
        return list(chain(self.ignored, *self.roles.values()))


def map_columns(sample: TableSample, facts: Facts, optional: Collection[str] = ()) -> MappedColumns:
    """`optional` are the roles that a folder's facts give to files that may lack them."""
    mapped, headings = MappedColumns({}, [], set()), sample.block.headings
    for role, choices in facts.columns.items():
        for named in choices:
            found = _fitting(headings, named)
            if role == "ignore":
                mapped.ignored.extend(found)
            elif len(found) == 1:
                mapped.roles.setdefault(role, []).extend(found)
            elif found:
                mapped.unclear.add(role)
                sample.flag_rivals(role, found)
            elif name := named.column or named.position:
                parts = {"role": role_name(role), "name": str(name), "columns": listing(headings)}
                cause = phrase("column-missing.named", **parts)
                if role in optional:
                    sample.flag("column-missing.recognised", cause=cause)
                else:
                    mapped.unclear.add(role)
                    file = facts_file_of(sample.source)
                    sample.flag("column-missing.misnamed", cause=cause, file=file)
    return mapped


def _fitting(headings: list[Heading], named: ColumnChoice) -> list[Heading]:
    if named.position:
        return headings[named.position - 1 : named.position]
    if not (name := named.column):
        return []
    best = max([1, *(heading.closeness(name) for heading in headings)])
    found = [heading for heading in headings if heading.closeness(name) == best]
    return [heading for heading in found if heading.text == name] or found
