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
    return {tuple(each.header.strip() for each in table.uses) for table in tables}


def header_of(tables: list[Table]) -> list[str] | None:
    """The one that all these tables have, if there is one."""
    headers = headers_of(tables)
    return list(header) if len(headers) == 1 and any(header := headers.pop()) else None


def name_for(header: list[str] | None, layer: list[Entry]) -> str | None:
    """Under which a facts file remembers this header."""
    names = (
        each.key[1]
        for each in layer
        if _is_remembered(each) and each.key[2:] == (HEADER,) and each.value == header
    )
    return next(names, None) if header else None


def recalled(layers: list[list[Entry]], header: list[str] | None) -> list[list[Entry]]:
    """Each layer's plain facts, and then what it remembers for this header."""
    found = []
    for layer in layers:
        name = name_for(header, layer)
        found.append([each for each in layer if not _is_remembered(each)])
        found.append(
            [
                replace(each, key=each.key[2:])
                for each in layer
                if _is_remembered(each) and each.key[1] == name and each.key[2] != HEADER
            ]
        )
    return found


def _is_remembered(entry: Entry) -> bool:
    return len(entry.key) > 2 and key_name(entry.key[0]) == KEY
