"""Readings, points, curves and findings as a workbook of real numbers with their units."""

import io
import re
from datetime import datetime
from typing import Any

import xlsxwriter

from pumpbench.exports.tables import Columns, curves_table, points_table
from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis, Results
from pumpbench.records.roles import spoken

_UNITS = {"_m3_s": "m3/s", "_kg_m3": "kg/m3", "_rpm": "rpm", "_percent": "%", "_m": "m", "_w": "W"}
_WIDEST_COLUMN = 90


def workbook(analysis: Analysis) -> bytes:
    results, test = analysis.results, analysis.test
    sheets = {
        "Summary": _summary(results),
        "Readings": _readings(test),
        "Points": _with_units(points_table(test), results),
        "Curves": _with_units(curves_table(analysis), results),
        "Findings": {
            name: [getattr(finding, name) for finding in results.findings]
            for name in ("severity", "rule", "source", "line", "message")
        },
    }
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties(
            {"created": datetime(2000, 1, 1)}
        )  # the same inputs give the same bytes
        bold = book.add_format({"bold": True, "bottom": 1})
        for name, table in sheets.items():
            if table:
                _fill(book.add_worksheet(name), table, bold)
    return content.getvalue()


def _fill(sheet: Any, table: Columns, header_format: Any) -> None:
    sheet.freeze_panes(1, 0)
    for position, (header, cells) in enumerate(table.items()):
        sheet.write_string(0, position, header, header_format)
        for row, cell in enumerate(cells, start=1):
            if isinstance(cell, str):  # never `write`, which would make formulas and links of text
                sheet.write_string(row, position, cell)
            elif cell is not None:
                sheet.write_number(row, position, cell)
        longest = max(len(cell) for cell in (header, *cells) if isinstance(cell, str))
        sheet.set_column(position, position, min(max(longest + 2, 12), _WIDEST_COLUMN))


def _header(name: str, results: Results) -> str:
    suffix = next((each for each in _UNITS if name.endswith(each)), "")
    words = spoken(name.removesuffix(suffix))
    if results.power_basis == "electrical":
        words = words.replace("shaft power", "electrical power").replace(
            "efficiency", "pump and motor efficiency"
        )
    unit = _UNITS.get(suffix) or ("-" if re.search("efficiency|coefficient", name) else "")
    return f"{words} [{unit}]" if unit else words


def _with_units(table: Columns, results: Results) -> Columns:
    return {_header(name, results): cells for name, cells in table.items()}


def _summary(results: Results) -> Columns:
    best = results.best_efficiency.model_dump() if results.best_efficiency else {}
    low, high = results.working_range_m3_s or (None, None)
    items = {
        "test": results.test,
        "status": results.status,
        "affinity": spoken(results.affinity.verdict),
        "acceptance": results.acceptance
        and f"{spoken(results.acceptance.verdict)}, grade {results.acceptance.grade}",
        "rated_speed_rpm": results.rated_speed_rpm,
        "rated_density_kg_m3": results.rated_density_kg_m3,
        **{
            f"best_point_{name}": {True: "yes", False: "no"}[value]
            if name == "bracketed"
            else value
            for name, value in best.items()
        },
        "working_range_from_m3_s": low,
        "working_range_to_m3_s": high,
        "specific_speed_ns": results.specific_speed_ns,
        "steepness_percent": results.steepness_percent,
    }
    given = {_header(name, results): value for name, value in items.items() if value is not None}
    return {"item": list(given), "value": list(given.values())}


def _readings(test: PumpTest) -> Columns:
    """In the units of the file. A logger's are the means of its steady stretches."""
    rows: list[dict[str, object]] = []
    for table in test.tables:
        for row, line in enumerate(table.lines):
            rows.append({"source": table.source, "line": line})
            for role, column in table.columns.items():
                value = column.values[row]
                rows[-1][f"{spoken(role)} [{column.unit.text or '-'}]"] = (
                    None if value is None else column.unit.written(value, 9)
                )
    headers = dict.fromkeys(header for row in rows for header in row)
    return {header: [row.get(header) for row in rows] for header in headers}
