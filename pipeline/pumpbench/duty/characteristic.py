"""A tested pump's curves as an object to evaluate, scale and intersect with a system."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic

import numpy as np

from pumpbench.analysis.features import crossings
from pumpbench.analysis.model import SHORT_RUN
from pumpbench.hydraulics.constants import Array, Values
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.hydraulics.system import System
from pumpbench.records.base import known, tidy
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.phrases import phrase
from pumpbench.records.results import CURVE_COLUMNS, Curve, OperatingPoint, Results


@dataclass(frozen=True)
class Performance(Generic[Values]):
    """The curves and their 95 % bands at some flow. NaN where power was not measured."""

    flow_m3_s: Values
    head_m: Values
    head_low_m: Values
    head_high_m: Values
    shaft_power_w: Values
    shaft_power_low_w: Values
    shaft_power_high_w: Values
    efficiency: Values
    efficiency_low: Values
    efficiency_high: Values


@dataclass(frozen=True, eq=False)
class Characteristic:
    """A pump at one speed, impeller diameter and number of stages, pumping its rated liquid.

    Get one from `pumpbench.load`. Nothing is ever read past the measured range.
    """

    test: str
    speed_rpm: float | None
    diameter_m: float | None
    stages: int
    density_kg_m3: float
    _columns: Mapping[str, Array] = field(repr=False)
    _tested: tuple[tuple[float, Mapping[str, Array]], ...] = field(repr=False, default=())

    @property
    def flow_range_m3_s(self) -> tuple[float, float]:
        flow = self._columns["flow_m3_s"]
        return float(flow[0]), float(flow[-1])

    @property
    def curve(self) -> Performance[Array]:
        """The whole measured range, ready to plot."""
        return Performance(**{name: values.copy() for name, values in self._columns.items()})

    def at(self, flow_m3_s: Values) -> Performance[Values]:
        """Head, power and efficiency with their bands, at one flow or an array of flows."""
        low, high = self.flow_range_m3_s
        flow, slack = np.asarray(flow_m3_s, dtype=float), 1e-6 * high
        if not np.all((flow >= low - slack) & (flow <= high + slack)):
            raise PumpbenchError(
                phrase("duty.outside", test=self.test, low_m3_s=low, high_m3_s=high)
            )
        found: dict[str, Any] = {
            name: np.interp(flow, self._columns["flow_m3_s"], each)
            for name, each in self._columns.items()
        }
        return Performance(
            **{name: each if flow.ndim else each.item() for name, each in found.items()}
        )

    def scaled(
        self,
        *,
        speed_rpm: float | None = None,
        diameter_m: float | None = None,
        stages: int | None = None,
        trim_exponent: float = 1.0,
    ) -> "Characteristic":
        """The pump at another speed, with its impeller trimmed, or with another number of stages.

        Another speed starts from the tested speed nearest to it. Trimming by i scales flow, head
        and power by i to the 1, 2 and 3 times `trim_exponent`.
        """
        if any(value is not None and not value > 0 for value in (speed_rpm, diameter_m, stages)):
            raise PumpbenchError(phrase("duty.not-positive"))
        pump = self
        if speed_rpm is not None:
            if not self.speed_rpm:
                raise PumpbenchError(phrase("duty.no-speed", test=self.test))
            speed, columns = min(self._tested[::-1], key=lambda each: abs(each[0] - speed_rpm))
            pump = replace(
                pump,
                speed_rpm=speed_rpm,
                _columns=_converted(columns, Conversion.between(speed, speed_rpm)),
            )
        if diameter_m is not None:
            if not self.diameter_m:
                raise PumpbenchError(phrase("duty.no-diameter", test=self.test))
            pump = stretch(
                replace(pump, diameter_m=diameter_m),
                Conversion.trimming(diameter_m / self.diameter_m, trim_exponent),
            )
        if stages is not None:
            pump = stretch(
                replace(pump, stages=stages), Conversion(head_factor=stages / self.stages)
            )
        return pump

    def operating_points(self, system: System) -> list[OperatingPoint]:
        """Every meeting with the system inside the measured range, by rising flow."""
        flow = self._columns["flow_m3_s"]
        meetings = crossings(flow, self._columns["head_m"] - system.head(flow))
        return [point_at(self, at, stable) for at, stable in meetings if at > 0]


def point_at(pump: Characteristic, flow: float, stable: bool | None) -> OperatingPoint:
    there = pump.at(flow)
    return OperatingPoint(
        speed_rpm=pump.speed_rpm,
        flow_m3_s=tidy(flow),
        head_m=tidy(there.head_m),
        shaft_power_w=known(there.shaft_power_w),
        efficiency=known(there.efficiency),
        stable=stable,
    )


def stretch(pump: Characteristic, conversion: Conversion) -> Characteristic:
    return replace(
        pump,
        _columns=_converted(pump._columns, conversion),
        _tested=tuple((speed, _converted(each, conversion)) for speed, each in pump._tested),
    )


def _converted(columns: Mapping[str, Array], conversion: Conversion) -> dict[str, Array]:
    return {name: conversion.column(name, each) for name, each in columns.items()}


def characteristic_of(results: Results, rated: Curve, tested: Sequence[Curve]) -> Characteristic:
    def columns(curve: Curve) -> dict[str, Array]:
        on_rated_liquid = curve.setting.replace(liquid=rated.setting.liquid)
        return {name: curve.column(name, on_rated_liquid) for name in CURVE_COLUMNS}

    def span(curve: Curve) -> float:
        return float(np.ptp(curve.column("flow_m3_s", rated.setting)))

    # A run of a few points is no base for other speeds, unless it shows that they differ there.
    deviating = {each.speed_rpm for each in results.affinity.speeds if each.verdict == "deviates"}
    widest = max(map(span, (rated, *tested)))
    bases = [
        curve
        for curve in tested
        if span(curve) >= SHORT_RUN * widest or curve.setting.speed_rpm in deviating
    ]
    if results.affinity.reference_speed_rpm not in [curve.setting.speed_rpm for curve in bases]:
        bases.append(rated)
    return Characteristic(
        test=results.test,
        speed_rpm=rated.setting.speed_rpm,
        diameter_m=results.impeller_diameter_m,
        stages=results.stages,
        density_kg_m3=rated.setting.liquid.density_kg_m3,
        _columns=columns(rated),
        _tested=tuple(
            (speed, columns(curve)) for curve in bases if (speed := curve.setting.speed_rpm)
        ),
    )
