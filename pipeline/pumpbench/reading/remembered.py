"""Answers that a folder's facts remember for files with one particular header.

remembered:
  logger:
    header: [flow, inlet, outlet]
    columns: {flow: {position: 1, unit: L/s}}

A plain `columns` there would give its positions and units to files of any other shape too.
"""

from dataclasses import replace

from pumpbench.reading.facts import key_name
from pumpbench.reading.formats.yaml_file import Entry
from pumpbench.records.readings import Table

KEY, HEADER = "remembered", "header"


def headers_of(tables: list[Table]) -> set[tuple[str, ...]]:
    return {tuple(use.header.strip() for use in table.uses) for table in tables}


def header_of(tables: list[Table]) -> list[str] | None:
    """The one that all these tables have, if there is one."""
    headers = headers_of(tables)
    header = list(headers.pop()) if len(headers) == 1 else []
    return header if any(header) else None


def name_for(header: list[str] | None, layer: list[Entry]) -> str | None:
    """Under which a facts file remembers this header."""
    for entry in filter(_is_remembered, layer):
        if header and entry.key[2:] == (HEADER,) and entry.value == header:
            return entry.key[1]
    return None


def recalled(layers: list[list[Entry]], header: list[str] | None) -> list[list[Entry]]:
    """Each layer's plain facts, and then what it remembers for this header."""
    found = []
    for layer in layers:
        name, answers = name_for(header, layer), []
        for entry in filter(_is_remembered, layer):
            if entry.key[1] == name and entry.key[2] != HEADER:
                answers.append(replace(entry, key=entry.key[2:]))
        found += [[entry for entry in layer if not _is_remembered(entry)], answers]
    return found


def _is_remembered(entry: Entry) -> bool:
    return len(entry.key) > 2 and key_name(entry.key[0]) == KEY
