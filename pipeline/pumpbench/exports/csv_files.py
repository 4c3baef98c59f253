"""The points and the curves as tables. Their column names are public: add, never rename."""

import csv
import io
from itertools import groupby
from typing import Any

import numpy as np

from pumpbench.hydraulics import similarity
from pumpbench.records.curves import CURVE_COLUMNS, Curve
from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis
from pumpbench.records.setting import Variant
from pumpbench.schema.record import series

Columns = dict[str, list[Any]]

_POINT_COLUMNS = (
    "source", "line", "speed_rpm", "flow_m3_s", "head_m", "shaft_power_w", "efficiency",
    "flow_coefficient", "head_coefficient", "power_coefficient", "npsh_m", "excluded",
)  # fmt: skip
_UNCERTAINTY = ("flow_u95_m3_s", "head_u95_m", "shaft_power_u95_w", "efficiency_u95")
_RATED = ("rated_flow_m3_s", "rated_head_m", "rated_shaft_power_w")
_LOGGER = ("last_line", "samples", "flow_fluctuation_m3_s", "head_fluctuation_m")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def points_table(test: PumpTest) -> Columns:
    names = [
        *_POINT_COLUMNS,
        *(_UNCERTAINTY if any(table.facts.accuracy for table in test.tables) else ()),
        *_RATED,
        *(_LOGGER if any(point.samples for point in test.points) else ()),
    ]
    table = {name: [getattr(point, name) for point in test.points] for name in names}
    table["regime"] = [point.regime for point in test.points]
    for name in test.extra_columns:
        table[name] = [point.extra.get(name) for point in test.points]
    if test.rated_setting and test.rated.frequency_hz:
        table["frequency_hz"] = [point.frequency_hz for point in test.points]
    for name in test.varying:
        table[name] = [getattr(point.setting.variant, name) for point in test.points]
    return _with_basis(table, test)


def curves_table(analysis: Analysis) -> Columns:
    table: Columns = {}
    for curve in analysis.curves:
        count = len(curve.flow_m3_s)
        columns = {
            "curve": [curve.curve] * count,
            "speed_rpm": [curve.setting.speed_rpm] * count,
            **{name: getattr(curve, name) for name in CURVE_COLUMNS},
            **coefficients(curve, analysis.test),
            "density_kg_m3": [curve.setting.liquid.density_kg_m3] * count,
        }
        columns |= curve.extra
        if analysis.test.rated.frequency_hz:
            columns["frequency_hz"] = [curve.setting.frequency_hz] * count
        for name in analysis.test.varying:
            columns[name] = [getattr(curve.setting.variant, name)] * count
        for name, column in columns.items():
            table.setdefault(name, []).extend(column)
    return _with_basis(table, analysis.test)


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
    columns = (map(_inert, each) if str in map(type, each) else each for each in table.values())
    writer.writerows(zip(*columns, strict=True))
    return text.getvalue()


def _inert(cell: object) -> object:
    """A spreadsheet would run a file's name that starts like a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell


def read_curves(text: str) -> list[Curve]:
    curves = []
    names = ("curve", "speed_rpm", "frequency_hz", *Variant._fields)
    for (kind, speed, frequency, diameter, angle, viscosity), group in groupby(
        csv.DictReader(io.StringIO(text)), lambda row: [row.get(name) or None for name in names]
    ):
        rows = list(group)
        fields = {name: [row[name] or None for row in rows] for name in CURVE_COLUMNS}
        setting = {
            "speed_rpm": speed,
            "frequency_hz": frequency,
            "impeller_diameter_m": diameter,
            "blade_angle_deg": angle,
            "liquid": {
                "density_kg_m3": rows[0]["density_kg_m3"],
                "viscosity_m2_s": viscosity,
                "viscosity_from": "column",
            },
        }
        curves.append(Curve.model_validate(fields | {"curve": kind, "setting": setting}))
    return curves
