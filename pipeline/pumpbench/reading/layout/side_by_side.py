"""Curves that stand side by side, put one under another with a label over each."""

import re
from collections.abc import Iterable
from dataclasses import replace

from pumpbench.reading import header_units, meanings
from pumpbench.reading.formats.grid import Row
from pumpbench.reading.layout.reshaping import HEADER_WITHIN
from pumpbench.reading.numbers import Cell, as_text
from pumpbench.reading.units import find_unit, is_unit
from pumpbench.schema.roles import Trait, roles_with

_HEADS = ("head", *roles_with(Trait.HEAD_GAUGE))
_AMOUNT = re.compile(r"(?:\b(?:at|d|n)\b|[@øØ⌀])? ?=? ?(\d+(?:[.,]\d+)? ?([^\s\d()\[\],]+))")
_SETTINGS = {"length": "impeller_diameter", "speed": "speed", "frequency": "frequency"}

Part = tuple[str, list[int], list[Cell]]  # a label, its columns and their headers


def stacked(rows: list[Row]) -> list[Row] | None:
    """None for an ordinary table. The parts keep the lines that they share."""
    first = next((at for at, row in enumerate(rows[:HEADER_WITHIN]) if row.is_numeric), 0)
    for top in range(first)[::-1]:
        above = rows[top - 1] if top else Row(0, [])
        if parts := _repeated(rows[top], above):
            has_labels = all(above.cell(columns[0]) != "" for _, columns, _ in parts)
            return [*rows[: top - has_labels], *_one_under_another(parts, rows[top:])]
        if parts := _by_headers(rows[top]):
            return [*rows[:top], *_one_under_another(parts, rows[top:])]
    return None


def _one_under_another(parts: list[Part], rows: list[Row]) -> list[Row]:
    found = []
    for label, columns, headers in parts:
        found += [
            replace(rows[0], cells=[label], text=""),
            replace(rows[0], cells=headers, text=""),
        ]
        found += [replace(row, cells=list(map(row.cell, columns)), text="") for row in rows[1:]]
    return [row for row in found if row.filled]


def _roles(headers: Iterable[Cell]) -> set[str]:
    texts = list(map(as_text, headers))
    by_unit = {"flow" for text in texts if is_unit(text) and header_units.unit_for("flow", text)}
    return by_unit | {meanings.recognise(text).role for text in texts}


def _repeated(header: Row, above: Row) -> list[Part]:
    """The same headers again and again, each time with a flow and a head of their own."""
    cells = header.cells
    start = next((at for at, cell in enumerate(cells) if header.filled.count(cell) > 1), None)
    if start is None:
        return []
    starts = [at for at, cell in enumerate(cells) if cell == cells[start]]
    names = cells[start : starts[1]]
    names = names[: names.index("")] if "" in names else names
    if "flow" not in _roles(names) or _roles(names).isdisjoint(_HEADS):
        return []
    parts = []
    for number, at in enumerate(starts, start=1):
        if cells[at : at + len(names)] != names:
            return []
        columns = [*range(at, at + len(names)), *range(start)]
        parts.append((above.text_at(at) or f"[{number}]", columns, [*names, *cells[:start]]))
    return parts


def _by_headers(header: Row) -> list[Part]:
    """A head for each diameter or speed, as in "Head 210 mm (m)", beside the columns they share."""
    own: dict[str, dict[int, Cell]] = {}
    for at, cell in enumerate(map(as_text, header.cells)):
        for match in _AMOUNT.finditer(cell):
            unit, bare = find_unit(match[2], tuple(_SETTINGS)), cell.replace(match[0], " ")
            if unit and meanings.recognise(bare):
                own.setdefault(f"{_SETTINGS[unit.dimension]}: {match[1]}", {})[at] = bare
    if len(own) < 2 or any("head" not in _roles(part.values()) for part in own.values()):
        return []
    taken = set[int]().union(*own.values())
    shared = {at: cell for at, cell in enumerate(header.cells) if at not in taken}
    if "head" in _roles(shared.values()):
        return []
    return [
        (label, [*shared, *part], [*shared.values(), *part.values()]) for label, part in own.items()
    ]
