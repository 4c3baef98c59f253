"""Readings, points, curves and findings as a workbook of real numbers with their units.

The SI columns stand in every workbook, since labs script against them. US ones are added.
"""

import io
import re
from dataclasses import dataclass
from datetime import datetime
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
_WIDEST_COLUMN = 90


def workbook(analysis: Analysis, wording: Wording) -> bytes:
    results, test = analysis.results, analysis.test
    headers = _Headers(wording, results.power_basis)
    sheets = {
        "summary": _summary(results, headers),
        "readings": _readings(test, wording),
        "points": headers.over(points_table(test)),
        "curves": headers.over(curves_table(analysis)),
        "findings": _findings(results.findings, wording),
        "equations": _equations(results, wording),
    }
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties(
            {"created": datetime(2000, 1, 1)}
        )  # the same inputs give the same bytes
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


@dataclass(frozen=True)
class _Headers:
    wording: Wording
    basis: PowerBasis

    def over(self, table: Columns) -> Columns:
        """The table under headers in words, with its cells that are words put in the language."""
        si, us = {}, {}
        for name, cells in table.items():
            kind, words = kind_of(name), self._words(name)
            if name in ("excluded", "curve", "power_basis", "regime"):
                cells = [cell and self.wording.say(f"value-of.{cell}") for cell in cells]
            if kind in _SI_UNITS:
                si[f"{words} [{self.wording.say(f'sheet-unit.{_SI_UNITS[kind]}')}]"] = cells
            else:
                si[
                    f"{words} [-]" if re.search("efficiency|coefficient|ratio$", name) else words
                ] = cells
            if kind and (unit := shown_unit(kind, self.wording.units)) != shown_unit(
                kind, "metric"
            ):
                us[f"{words} [{self.wording.sign(unit)}]"] = [
                    cell and cell / unit.size for cell in cells
                ]
        return si | us

    def _words(self, name: str) -> str:
        stem, edge = re.sub("_(low|high|u95)", "", name), re.search("_(low|high|u95)", name)
        of_power = stem.removeprefix("rated_").removeprefix("best_point_") in _OF_THE_POWER
        is_electrical = of_power and self.basis == "electrical"
        words = self.wording.say(f"points.electrical.{stem}" if is_electrical else f"points.{stem}")
        return self.wording.say(f"edge.{edge[1]}", words=words) if edge else words


def _summary(results: Results, headers: _Headers) -> Columns:
    say, acceptance = headers.wording.say, results.acceptance
    best = (
        results.best_efficiency.model_dump(exclude={"flow_interval_m3_s"})
        if results.best_efficiency
        else {}
    )
    if best:
        best["bracketed"] = say("yes" if best["bracketed"] else "no")
    low, high = results.working_range_m3_s or (None, None)
    items = {
        "test": results.test,
        "status": say(f"verdict.{results.status}"),
        "affinity": say(f"verdict.{results.affinity.verdict}"),
        "acceptance": acceptance
        and say(
            "sheet.grade", verdict=say(f"verdict.{acceptance.verdict}"), grade=acceptance.grade
        ),
        "rated_speed_rpm": results.rated_speed_rpm,
        "rated_density_kg_m3": results.rated_density_kg_m3,
        **{f"best_point_{name}": value for name, value in best.items()},
        "working_range_from_m3_s": low,
        "working_range_to_m3_s": high,
        "specific_speed_ns": results.specific_speed_ns,
        "steepness_percent": results.steepness_percent,
        "specific_speed_us": results.specific_speed_us if headers.wording.units == "us" else None,
    }
    given = headers.over({name: [value] for name, value in items.items() if value is not None})
    return {
        say("sheet.item"): list(given),
        say("sheet.value"): [value for [value] in given.values()],
    }


def _equations(results: Results, wording: Wording) -> Columns:
    rows = [
        {
            wording.say("points.curve"): wording.say(f"value-of.{each.curve}"),
            wording.say("points.speed_rpm"): wording.text(each.speed),
            wording.say("table.quantity"): each.quantity,
            **{
                wording.say("sheet.term", power=power): term
                for power, term in enumerate(each.coefficients)
            },
        }
        for each in results.equations
    ]
    return {header: [row.get(header) for row in rows] for header in max(rows, key=len, default={})}


def _findings(findings: list[Finding], wording: Wording) -> Columns:
    columns: Columns = {
        "severity": [wording.say(f"severity.{each.severity}") for each in findings],
        **{name: [getattr(each, name) for each in findings] for name in ("rule", "source", "line")},
        "message": [wording.text(each.advised) for each in findings],
    }
    return {wording.say(f"points.{name}"): cells for name, cells in columns.items()}


def _readings(test: PumpTest, wording: Wording) -> Columns:
    """In the units of the file. A logger's are the means of its steady stretches."""
    rows: list[dict[str, object]] = []
    for table in test.tables:
        for row, line in enumerate(table.lines):
            rows.append(
                {wording.say("points.source"): table.source, wording.say("points.line"): line}
            )
            for role, column in table.columns.items():
                value = column.values[row]
                rows[-1][f"{wording.text(role_name(role))} [{column.unit.text or '-'}]"] = (
                    None if value is None else column.unit.written(value, 9)
                )
    headers = dict.fromkeys(header for row in rows for header in row)
    return {header: [row.get(header) for row in rows] for header in headers}
