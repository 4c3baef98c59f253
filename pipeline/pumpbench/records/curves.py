"""Fitted curves with their bands, and what is drawn or printed from them."""

import re
from typing import Literal

import numpy as np

from pumpbench.hydraulics.constants import Array
from pumpbench.records.setting import Paced, Setting
from pumpbench.schema.record import Record, Series, series

CurveKind = Literal["rated", "tested", "member", "service"]

BANDS = {
    "head_m": ("head_low_m", "head_high_m"),
    "shaft_power_w": ("shaft_power_low_w", "shaft_power_high_w"),
    "efficiency": ("efficiency_low", "efficiency_high"),
}

CURVE_COLUMNS = ("flow_m3_s", *(name for value, band in BANDS.items() for name in (value, *band)))


def band_of(name: str) -> tuple[str, str]:
    """
    >>> band_of("flow_m3_s"), band_of("pressure_ratio")
    (('flow_low_m3_s', 'flow_high_m3_s'), ('pressure_ratio_low', 'pressure_ratio_high'))
    """
    stem = re.sub("_(m3_s|m|pa|w)$", "", name)
    return f"{stem}_low{name.removeprefix(stem)}", f"{stem}_high{name.removeprefix(stem)}"


class Curve(Record):
    curve: CurveKind
    setting: Setting
    flow_m3_s: list[float]
    head_m: list[float]
    head_low_m: list[float]
    head_high_m: list[float]
    shaft_power_w: Series
    shaft_power_low_w: Series
    shaft_power_high_w: Series
    efficiency: Series
    efficiency_low: Series
    efficiency_high: Series
    run_out_m3_s: float | None = None  # past this flow it only joins the points of the breakdown
    own_range_m3_s: tuple[float, float] | None = None  # beyond it, other speeds are converted
    extra: dict[str, Series] = {}  # a machine's own columns

    @property
    def sound(self) -> "Curve":
        """As far as it is fitted."""
        return self.within(0, self.run_out_m3_s) if self.run_out_m3_s else self

    @property
    def columns(self) -> dict[str, Array]:
        return {name: self.column(name) for name in CURVE_COLUMNS}

    def within(self, low: float, high: float) -> "Curve":
        flow = self.column("flow_m3_s")
        ends = np.clip([low, high], flow[0], flow[-1])
        inner = flow[(flow > ends[0] * (1 + 1e-8)) & (flow < ends[1] * (1 - 1e-8))]
        kept = np.concatenate([ends[:1], inner, ends[1:]])
        names = (*CURVE_COLUMNS, *self.extra)
        columns = {name: np.interp(kept, flow, self.column(name)) for name in names}
        return self.with_columns(**columns)

    def banded(self, name: str) -> Array:
        """Three rows: the column, and the lower and upper edge of its band."""
        low, high = band_of(name)
        return np.array([self.column(name), self.column(low), self.column(high)])

    def with_bands(self, **columns: Array) -> "Curve":
        """Each as `banded` gives it."""
        rows: dict[str, Array] = {}
        for name, banded in columns.items():
            rows.update(zip((name, *band_of(name)), banded, strict=True))
        return self.with_columns(**rows)

    def with_columns(self, **columns: Array) -> "Curve":
        """Those that no curve of a pump has become its `extra`."""
        own = {name: series(column) for name, column in columns.items()}
        shared = {name: own.pop(name) for name in CURVE_COLUMNS if name in own}
        return self.replace(**shared, extra=self.extra | own)

    def column(self, name: str, setting: Setting | None = None) -> Array:
        """With NaN where it is unknown, and converted if another setting is given."""
        values = np.array(self.extra.get(name) or getattr(self, name), dtype=float)
        return self.setting.conversion_to(setting).column(name, values) if setting else values


class Outline(Record):
    flow_m3_s: list[float]
    head_m: list[float]


class EfficiencyLine(Outline):
    efficiency: float


class UniversalMap(Record):
    predicted: bool  # from one tested speed
    converted_paces: list[float] = []  # the untested speeds or frequencies to draw a curve for
    lines: list[EfficiencyLine]
    best_line: Outline | None = None
    least_efficiency: float | None = None  # of the working zone
    zones: list[Outline] = []


class Equation(Paced):
    curve: CurveKind
    quantity: str
    coefficients: list[float]  # of rising powers of the flow in m³/s
    flow_range_m3_s: tuple[float, float]
    largest_departure: float  # from the fitted curve, in the quantity's unit
    mean_relative_error_percent: float | None  # of the fitted curve from the points
