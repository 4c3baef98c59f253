"""Readings, points, curves and findings as a workbook of real numbers with their units.

The SI columns stand in every workbook, since labs script against them. US ones are added.
"""

import io
import re
from collections.abc import Iterator
from datetime import datetime
from itertools import chain
from operator import attrgetter
from typing import Any

import xlsxwriter

from pumpbench.exports.csv_files import Columns, curves_table, points_table
from pumpbench.records.findings import Finding
from pumpbench.records.points import PowerBasis, PumpTest
from pumpbench.records.results import Analysis, Results
from pumpbench.schema.roles import MONITORED
from pumpbench.wording.phrases import role_name
from pumpbench.wording.quantities import kind_of, shown_unit
from pumpbench.wording.sentences import Wording

_Row = dict[str, object]  # by header
_SI_UNITS = {
    "flow": "m3/s",
    "density": "kg/m3",
    "speed": "rpm",
    "percent": "percent",
    "head": "m",
    "power": "W",
    "diameter": "m",
    "viscosity": "m2/s",
    "angle": "deg",
    "frequency": "Hz",
    "torque": "N*m",
    "pressure": "Pa",
    **{role: output.si for role, output in MONITORED.items()},
}
_OF_THE_POWER = ("shaft_power_w", "efficiency")
_IN_WORDS = ("excluded", "curve", "power_basis", "regime")
_WIDEST_COLUMN = 90
_CREATED = datetime(2000, 1, 1)  # so that the same inputs give the same bytes


def workbook(analysis: Analysis, wording: Wording) -> bytes:
    results, test = analysis.results, analysis.test
    sheets = {
        "summary": _summary(results, wording),
        "readings": _by_column(list(_readings(test, wording))),
        "points": _worded(points_table(test), wording, results.power_basis),
        "curves": _worded(curves_table(analysis), wording, results.power_basis),
        "findings": _findings(results.findings, wording),
        "equations": _by_column(list(_equations(results, wording))),
    }
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"created": _CREATED})
        bold = book.add_format({"bold": True, "bottom": 1})
        for name, table in sheets.items():
            if table:
                _fill(book.add_worksheet(wording.say(f"sheet.{name}")), table, bold)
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


def _worded(table: Columns, wording: Wording, basis: PowerBasis) -> Columns:
    """The table under headers in words, with its cells that are words put in the language."""
    si, us = {}, {}
    for name, cells in table.items():
        kind, words = kind_of(name), _header(name, wording, basis)
        if name in _IN_WORDS:
            cells = [cell and wording.say(f"value-of.{cell}") for cell in cells]
        if kind in _SI_UNITS:
            si[f"{words} [{wording.say(f'sheet-unit.{_SI_UNITS[kind]}')}]"] = cells
        elif re.search("efficiency|coefficient|ratio$", name):
            si[f"{words} [-]"] = cells
        else:
            si[words] = cells
        if kind and shown_unit(kind, wording.units) != shown_unit(kind, "metric"):
            unit = shown_unit(kind, wording.units)
            us[f"{words} [{wording.sign(unit)}]"] = [
                None if cell is None else (cell - unit.zero) / unit.size for cell in cells
            ]
    return si | us


def _header(name: str, wording: Wording, basis: PowerBasis) -> str:
    stem, edge = re.sub("_(low|high|u95)", "", name), re.search("_(low|high|u95)", name)
    of_power = stem.removeprefix("rated_").removeprefix("best_point_") in _OF_THE_POWER
    is_electrical = of_power and basis == "electrical"
    words = wording.say(f"points.electrical.{stem}" if is_electrical else f"points.{stem}")
    return wording.say(f"edge.{edge[1]}", words=words) if edge else words


def _summary(results: Results, wording: Wording) -> Columns:
    say = wording.say
    items: dict[str, object] = {
        "test": results.test,
        "status": say(f"verdict.{results.status}"),
        "affinity": say(f"verdict.{results.affinity.verdict}"),
    }
    if acceptance := results.acceptance:
        verdict = say(f"verdict.{acceptance.word}")
        items["acceptance"] = say("sheet.grade", verdict=verdict, grade=acceptance.grade)
    items["rated_speed_rpm"] = results.rated_speed_rpm
    items["rated_density_kg_m3"] = results.rated_density_kg_m3
    if best := results.best_efficiency:
        for name in ("flow_m3_s", "head_m", "shaft_power_w", "efficiency"):
            items[f"best_point_{name}"] = getattr(best, name)
        items["best_point_bracketed"] = say("yes" if best.bracketed else "no")
    if span := results.working_range_m3_s:
        items["working_range_from_m3_s"], items["working_range_to_m3_s"] = span
    items["specific_speed_ns"] = results.specific_speed_ns
    items["steepness_percent"] = results.steepness_percent
    if wording.units == "us":
        items["specific_speed_us"] = results.specific_speed_us
    known: Columns = {name: [value] for name, value in items.items() if value is not None}
    given = _worded(known, wording, results.power_basis)
    values = [value for [value] in given.values()]
    return {say("sheet.item"): list(given), say("sheet.value"): values}


def _equations(results: Results, wording: Wording) -> Iterator[_Row]:
    for equation in results.equations:
        row: _Row = {
            wording.say("points.curve"): wording.say(f"value-of.{equation.curve}"),
            wording.say("points.speed_rpm"): wording.text(equation.speed),
            wording.say("table.quantity"): equation.quantity,
        }
        for power, term in enumerate(equation.coefficients):
            row[wording.say("sheet.term", power=power)] = term
        yield row


def _findings(findings: list[Finding], wording: Wording) -> Columns:
    columns: Columns = {
        "severity": [wording.say(f"severity.{finding.severity}") for finding in findings],
        **{name: list(map(attrgetter(name), findings)) for name in ("rule", "source", "line")},
        "message": [wording.text(finding.advised) for finding in findings],
    }
    return {wording.say(f"points.{name}"): cells for name, cells in columns.items()}


def _readings(test: PumpTest, wording: Wording) -> Iterator[_Row]:
    """In the units of the file. A logger's are the means of its steady stretches."""
    for table in test.tables:
        for index, line in enumerate(table.lines):
            row: _Row = {wording.say("points.source"): table.source}
            row[wording.say("points.line")] = line
            for role, column in table.columns.items():
                header = f"{wording.text(role_name(role))} [{column.unit.text or '-'}]"
                value = column.values[index]
                row[header] = None if value is None else column.unit.written(value, 9)
            yield row


def _by_column(rows: list[_Row]) -> Columns:
    """With an empty cell wherever a row lacks a column that another has."""
    return {header: [row.get(header) for row in rows] for header in dict.fromkeys(chain(*rows))}
