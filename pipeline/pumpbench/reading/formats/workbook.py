"""From a workbook to the rows of each sheet."""

import datetime
import re
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from pumpbench.reading import limits
from pumpbench.reading.formats.error_cells import column_number, error_cells
from pumpbench.reading.formats.grid import Row, Sheet, too_wide
from pumpbench.reading.numbers import Cell
from pumpbench.reading.units import is_unit
from pumpbench.records.findings import Refusal, flag

_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?r="([A-Z]+)(\d+)"[^>]*(?<!/)>')


def is_workbook(start: bytes) -> bool:
    """By the first bytes, since instruments often call a text file .xls."""
    return start.startswith(_SIGNATURES)


def read_sheets(path: Path, source: str) -> Iterator[Sheet]:
    try:
        _check_size(path, source)
        with path.open("rb") as stream, CalamineWorkbook.from_filelike(stream) as book:
            errors = error_cells(path)
            for entry in book.sheets_metadata:
                if entry.typ != SheetTypeEnum.WorkSheet:
                    continue
                sheet = book.get_sheet_by_name(entry.name)
                if sheet.end and sheet.end[1] >= limits.COLUMNS:
                    raise too_wide(f"{source}#{entry.name}")
                cells = [list(map(_cell, row)) for row in sheet.to_python(skip_empty_area=False)]
                for (row, column), text in errors.get(entry.name, {}).items():
                    _put(cells, row, column, text)
                _spread(cells, sheet.merged_cell_ranges or [])
                rows = [Row(line, own) for line, own in enumerate(cells, start=1)]
                hidden = entry.visible != SheetVisibleEnum.Visible
                yield Sheet(entry.name, [row for row in rows if row.filled], hidden)
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError) as error:
        raise Refusal(flag("workbook", source, detail=str(error))) from None


def _put(cells: list[list[Cell]], row: int, column: int, cell: Cell) -> None:
    cells += [[] for _ in range(row + 1 - len(cells))]
    cells[row] += [""] * (column + 1 - len(cells[row]))
    cells[row][column] = cell


def _spread(cells: list[list[Cell]], merged: list[tuple[tuple[int, int], tuple[int, int]]]) -> None:
    """A merged cell holds for every reading beside it, and a merged unit for every column."""
    for (top, left), (bottom, right) in merged:
        cell = Row(0, cells[top]).cell(left) if top < len(cells) else ""
        if isinstance(cell, str) and is_unit(cell) and right < limits.COLUMNS:
            cells[top][left : right + 1] = [cell] * (right + 1 - left)
        for row in range(top + 1, min(bottom + 1, len(cells))):
            if cell != "" and any(isinstance(beside, float) for beside in cells[row]):
                _put(cells, row, left, cell)


def _check_size(path: Path, source: str) -> None:
    if path.stat().st_size > limits.WORKBOOK_BYTES:
        raise Refusal(flag("limit.workbook", source, megabytes=limits.WORKBOOK_BYTES >> 20))
    if not zipfile.is_zipfile(path):
        return
    with zipfile.ZipFile(path) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            megabytes = limits.WORKBOOK_UNPACKED_BYTES >> 20
            raise Refusal(flag("limit.unpacked", source, megabytes=megabytes))
        # A sheet is loaded as a full rectangle, so one far-off cell could exhaust the memory.
        for name in archive.namelist():
            if name.startswith("xl/worksheets/") and name.endswith(".xml"):
                height, letters = 0, b"A"
                for match in _FILLED_CELL.finditer(archive.read(name)):
                    height = max(height, int(match[2]))
                    letters = max(letters, match[1], key=lambda word: (len(word), word))
                width = column_number(letters.decode())
                if width > limits.COLUMNS:
                    raise too_wide(source)
                if height * width > limits.WORKBOOK_CELLS:
                    raise Refusal(flag("limit.cells", source, most=limits.WORKBOOK_CELLS))


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    if isinstance(value, datetime.date | datetime.time):
        return value.isoformat()
    return str(value).strip()
