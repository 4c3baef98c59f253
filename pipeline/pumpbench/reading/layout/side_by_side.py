"""Curves that stand side by side, put one under another with a label over each."""

import re

from pumpbench.reading import vocabulary
from pumpbench.reading.formats.text import Row
from pumpbench.reading.numbers import Cell, as_text
from pumpbench.reading.units import find_unit

_HEADER_WITHIN = 50  # rows of titles
_AMOUNT = re.compile(r"(?:\b(?:at|d|n)\b|[@øØ⌀])? ?=? ?(\d+(?:[.,]\d+)? ?([^\s\d()\[\],]+))")
_SETTINGS = {"length": "impeller_diameter", "speed": "speed", "frequency": "frequency"}

Part = tuple[str, list[int], list[Cell]]  # a label, its columns and their headers


def stacked(rows: list[Row]) -> list[Row] | None:
    """None for an ordinary table. The parts keep the lines that they share."""
    first = next((at for at, row in enumerate(rows[:_HEADER_WITHIN]) if row.is_numeric), 0)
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
        found += [Row(rows[0].line, [label]), Row(rows[0].line, headers)]
        found += [Row(row.line, [row.cell(at) for at in columns]) for row in rows[1:]]
    return [row for row in found if row.filled]


def _is_role(cell: Cell, *roles: str) -> bool:
    meaning = vocabulary.recognise(as_text(cell))
    return bool(meaning and meaning.role in roles)


def _repeated(header: Row, above: Row) -> list[Part]:
    """The same headers again and again, each time with a flow and a head of their own."""
    start = next(
        (at for at, cell in enumerate(header.cells) if header.filled.count(cell) > 1), None
    )
    if start is None:
        return []
    starts = [at for at, cell in enumerate(header.cells) if cell == header.cells[start]]
    names = header.cells[start : starts[1]]
    names = names[: names.index("")] if "" in names else names
    is_whole = any(_is_role(each, "flow") for each in names) and any(
        _is_role(each, "head", "discharge_pressure", "differential_pressure") for each in names
    )
    if not is_whole or any(header.cells[at : at + len(names)] != names for at in starts):
        return []
    return [
        (
            as_text(above.cell(at)) or f"[{number}]",
            [*range(at, at + len(names)), *range(start)],
            [*names, *header.cells[:start]],
        )
        for number, at in enumerate(starts, start=1)
    ]


def _by_headers(header: Row) -> list[Part]:
    """A head for each diameter or speed, as in "Head 210 mm (m)", beside the columns they share."""
    own: dict[str, dict[int, Cell]] = {}
    for at, cell in enumerate(map(as_text, header.cells)):
        for match in _AMOUNT.finditer(cell):
            unit, bare = find_unit(match[2], tuple(_SETTINGS)), cell.replace(match[0], " ")
            if unit and vocabulary.recognise(bare):
                own.setdefault(f"{_SETTINGS[unit.dimension]}: {match[1]}", {})[at] = bare
    if len(own) < 2 or not all(
        any(_is_role(each, "head") for each in part.values()) for part in own.values()
    ):
        return []
    shared = {
        at: cell
        for at, cell in enumerate(header.cells)
        if not any(at in part for part in own.values())
    }
    if any(_is_role(each, "head") for each in shared.values()):
        return []
    return [
        (label, [*shared, *part], [*shared.values(), *part.values()]) for label, part in own.items()
    ]
