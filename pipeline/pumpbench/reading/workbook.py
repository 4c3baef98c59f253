"""From a workbook to the rows of each sheet."""

import datetime
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from pumpbench.reading import limits
from pumpbench.reading.numbers import Cell
from pumpbench.reading.text import Row, too_wide
from pumpbench.reading.units import is_unit
from pumpbench.records.findings import Refusal, fault

_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^>]*?r="([A-Z]+)(\d+)"[^>]*(?<!/)>')


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: list[Row]
    hidden: bool = False


def is_workbook(start: bytes) -> bool:
    """By the first bytes, since instruments often call a text file .xls."""
    return start.startswith(_SIGNATURES)


def read_sheets(path: Path, source: str) -> Iterator[Sheet]:
    try:
        _check_size(path, source)
        with path.open("rb") as stream, CalamineWorkbook.from_filelike(stream) as book:
            for entry in book.sheets_metadata:
                if entry.typ != SheetTypeEnum.WorkSheet:
                    continue
                sheet = book.get_sheet_by_name(entry.name)
                if sheet.end and sheet.end[1] >= limits.COLUMNS:
                    raise too_wide(f"{source}#{entry.name}")
                rows = [
                    Row(line, [_cell(value) for value in values])
                    for line, values in enumerate(sheet.to_python(skip_empty_area=False), start=1)
                ]
                _spread_units(rows, sheet.merged_cell_ranges or [])
                hidden = entry.visible != SheetVisibleEnum.Visible
                yield Sheet(entry.name, [row for row in rows if row.filled], hidden)
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError) as error:
        raise Refusal(fault("workbook", source, detail=str(error))) from None


def _spread_units(rows: list[Row], merged: list[tuple[tuple[int, int], tuple[int, int]]]) -> None:
    """A unit in a merged cell is that of every column under it."""
    for (top, left), (_, right) in merged:
        cell = rows[top].cell(left) if top < len(rows) else ""
        if isinstance(cell, str) and is_unit(cell) and right < limits.COLUMNS:
            rows[top].cells[left : right + 1] = [cell] * (right + 1 - left)


def _check_size(path: Path, source: str) -> None:
    if path.stat().st_size > limits.WORKBOOK_BYTES:
        raise Refusal(fault("limit.workbook", source, megabytes=limits.WORKBOOK_BYTES >> 20))
    if not zipfile.is_zipfile(path):
        return
    with zipfile.ZipFile(path) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
            megabytes = limits.WORKBOOK_UNPACKED_BYTES >> 20
            raise Refusal(fault("limit.unpacked", source, megabytes=megabytes))
        # A sheet is loaded as a full rectangle, so one far-off cell could exhaust the memory.
        for name in archive.namelist():
            if name.startswith("xl/worksheets/") and name.endswith(".xml"):
                height, letters = 0, b"A"
                for match in _FILLED_CELL.finditer(archive.read(name)):
                    height = max(height, int(match[2]))
                    letters = max(letters, match[1], key=lambda word: (len(word), word))
                width = sum((code - 64) * 26**place for place, code in enumerate(letters[::-1]))
                if width > limits.COLUMNS:
                    raise too_wide(source)
                if height * width > limits.WORKBOOK_CELLS:
                    raise Refusal(fault("limit.cells", source, most=limits.WORKBOOK_CELLS))


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    if isinstance(value, datetime.date | datetime.time):
        return value.isoformat()
    return str(value).strip()
