"""The points and the curves as tables. Their column names are public: add, never rename."""

import csv
import io
from itertools import groupby
from operator import attrgetter
from typing import Any

import numpy as np

from pumpbench.hydraulics import similarity
from pumpbench.records.curves import CURVE_COLUMNS, Curve
from pumpbench.records.points import U95, PumpTest
from pumpbench.records.results import Analysis
from pumpbench.records.setting import Variant
from pumpbench.schema.record import series

Columns = dict[str, list[Any]]

_POINT_COLUMNS = (
    "source", "line", "speed_rpm", "flow_m3_s", "head_m", "shaft_power_w", "efficiency",
    "flow_coefficient", "head_coefficient", "power_coefficient", "npsh_m", "excluded",
)  # fmt: skip
_RATED = ("rated_flow_m3_s", "rated_head_m", "rated_shaft_power_w")
_LOGGER = ("last_line", "samples", "flow_fluctuation_m3_s", "head_fluctuation_m")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def points_table(test: PumpTest) -> Columns:
    points, names = test.points, list(_POINT_COLUMNS)
    if any(table.facts.accuracy for table in test.tables):
        names += U95.values()
    names += _RATED
    if any(point.samples for point in points):
        names += _LOGGER
    table = {name: list(map(attrgetter(name), points)) for name in (*names, "regime")}
    for name in test.extra_columns:
        table[name] = [point.extra.get(name) for point in points]
    if test.rated_setting and test.rated.frequency_hz:
        table["frequency_hz"] = [point.frequency_hz for point in points]
    for name in test.varying:
        table[name] = [getattr(point.setting.variant, name) for point in points]
    return _with_basis(table, test)


def readings_table(test: PumpTest) -> Columns:
    """Its own rows, in the units of its files and before any correction. A log's are its means."""
    rows = []
    for table in test.tables:
        for row, line in enumerate(table.lines):
            cells: dict[str, object] = {"source": table.source, "line": line}
            for role, column in table.columns.items():
                if (value := column.values[row]) is not None:
                    cells[f"{role} [{column.unit.text}]"] = column.unit.written(value, 9)
            rows.append(cells)
    names = dict.fromkeys(name for cells in rows for name in cells)
    return {name: [cells.get(name) for cells in rows] for name in names}


def curves_table(analysis: Analysis) -> Columns:
    test = analysis.test
    table: Columns = {}
    for curve in analysis.curves:
        setting, count = curve.setting, len(curve.flow_m3_s)
        columns = {
            "curve": [curve.curve] * count,
            "speed_rpm": [setting.speed_rpm] * count,
            **{name: getattr(curve, name) for name in CURVE_COLUMNS},
            **coefficients(curve, test),
            "density_kg_m3": [setting.liquid.density_kg_m3] * count,
            **curve.extra,
        }
        if test.rated.frequency_hz:
            columns["frequency_hz"] = [setting.frequency_hz] * count
        for name in test.varying:
            columns[name] = [getattr(setting.variant, name)] * count
        for name, column in columns.items():
            table.setdefault(name, []).extend(column)
    return _with_basis(table, test)


def coefficients(curve: Curve, test: PumpTest) -> Columns:
    """The curve in dimensionless form, empty without a speed or a diameter."""
    setting = curve.setting
    columns = similarity.coefficients(
        curve.column("flow_m3_s"),
        curve.column("head_m") / test.stages,
        curve.column("shaft_power_w") / test.stages,
        setting.speed_rpm or np.nan,
        setting.impeller_diameter_m or np.nan,
        setting.liquid.density_kg_m3,
    )
    return {name: series(column) for name, column in columns.items()}


def _with_basis(table: Columns, test: PumpTest) -> Columns:
    """A column named for the shaft must not pass off electrical power as the shaft's."""
    if test.power_basis == "electrical" and table:
        table["power_basis"] = [test.power_basis] * len(table["head_m"])
    return table


def as_csv(table: Columns) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(table)
    columns = [map(_inert, cells) if str in map(type, cells) else cells for cells in table.values()]
    writer.writerows(zip(*columns, strict=True))
    return text.getvalue()


def _inert(cell: object) -> object:
    """A spreadsheet would run a file's name that starts like a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell


def read_curves(text: str) -> list[Curve]:
    curves, names = [], ("curve", "speed_rpm", "frequency_hz", *Variant._fields)
    every_row = csv.DictReader(io.StringIO(text))
    for key, group in groupby(every_row, lambda row: [row.get(name) or None for name in names]):
        rows = list(group)
        setting: dict[str, Any] = dict(zip(names, key, strict=True))
        setting["liquid"] = {
            "density_kg_m3": rows[0]["density_kg_m3"],
            "viscosity_m2_s": setting.pop("viscosity_m2_s"),
            "viscosity_from": "column",
        }
        fields = {name: [row[name] or None for row in rows] for name in CURVE_COLUMNS}
        kind = setting.pop("curve")
        curves.append(Curve.model_validate(fields | {"curve": kind, "setting": setting}))
    return curves
