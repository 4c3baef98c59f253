"""Where a workbook shows #N/A and its like. Calamine reads such cells as blanks."""

import io
import re
import zipfile
from contextlib import suppress
from pathlib import Path
from xml.etree import ElementTree

from pumpbench.reading import limits

Errors = dict[tuple[int, int], str]  # by row and column, from 0

_EXCEL_ERROR = re.compile(r'<(?:\w+:)?c( [^>]*?t="e"[^>]*)(?<!/)>(.*?)</(?:\w+:)?c>', re.DOTALL)
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_UNNAMED = "#ERROR"


def column_number(letters: str) -> int:
    """
    >>> column_number("AB")
    28
    """
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(letters[::-1]))


def error_cells(path: Path) -> dict[str, Errors]:
    """For each sheet, by its name."""
    if not zipfile.is_zipfile(path):
        return _of_xls(path)
    with zipfile.ZipFile(path) as archive, suppress(KeyError, ElementTree.ParseError):
        return _of_ods(archive) if "content.xml" in archive.namelist() else _of_xlsx(archive)
    return {}


def _of_xlsx(archive: zipfile.ZipFile) -> dict[str, Errors]:
    book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    found: dict[str, Errors] = {}
    for sheet in book.iterfind(".//{*}sheet"):
        target = next(targets[link] for name, link in sheet.items() if name.endswith("}id"))
        content = archive.read(target[1:] if target.startswith("/") else f"xl/{target}")
        errors = found.setdefault(sheet.get("name", ""), {})
        text = content.decode(errors="replace") if b't="e"' in content else ""
        for attributes, inside in _EXCEL_ERROR.findall(text):
            if place := re.search(r' r="([A-Z]+)(\d+)"', attributes):
                shown = re.search(r">(#[^<]*)</(?:\w+:)?v>", inside)
                row, column = int(place[2]) - 1, column_number(place[1]) - 1
                errors[row, column] = shown[1] if shown else _UNNAMED
    return found


def _of_ods(archive: zipfile.ZipFile) -> dict[str, Errors]:
    content = archive.read("content.xml")
    found: dict[str, Errors] = {}
    if b'value-type="error"' not in content:
        return found
    for sheet in ElementTree.fromstring(content).iter(f"{_TABLE}table"):
        errors, row = found.setdefault(sheet.get(f"{_TABLE}name", ""), {}), 0
        for cells in sheet.iter(f"{_TABLE}table-row"):
            column = 0
            for cell in cells:
                width = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
                if "error" in cell.attrib.values():
                    for at in range(column, min(column + width, limits.COLUMNS)):
                        errors[row, at] = "".join(cell.itertext()).strip() or _UNNAMED
                column += width
            row += int(cells.get(f"{_TABLE}number-rows-repeated", 1))
    return found


def _of_xls(path: Path) -> dict[str, Errors]:
    import xlrd

    try:
        book = xlrd.open_workbook(file_contents=path.read_bytes(), logfile=io.StringIO())
    except (xlrd.XLRDError, xlrd.compdoc.CompDocError):  # calamine has opened it, and is laxer
        return {}
    return {
        sheet.name: {
            (row, column): xlrd.error_text_from_code.get(sheet.cell_value(row, column), _UNNAMED)
            for row in range(sheet.nrows)
            for column, kind in enumerate(sheet.row_types(row))
            if kind == xlrd.XL_CELL_ERROR
        }
        for sheet in book.sheets()
    }
