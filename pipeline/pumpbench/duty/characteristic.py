"""A tested pump's curves as an object to evaluate, scale and intersect with a system."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic

import numpy as np

from pumpbench.analysis.features import crossings
from pumpbench.analysis.model import SHORT_RUN
from pumpbench.curves.similar_points import Columns, aligned, blend
from pumpbench.hydraulics.constants import Array, Values
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.hydraulics.system import System
from pumpbench.records.curves import BANDS, CURVE_COLUMNS, Curve
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.results import OperatingPoint, PumpShare, Results
from pumpbench.schema.record import known
from pumpbench.wording.phrases import phrase

_SAME_SETTING = 1e-7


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
class _Member:
    diameter_m: float | None
    blade_angle_deg: float | None
    columns: Columns  # at the pump's present speed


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
    _columns: Columns = field(repr=False)
    _tested: tuple[tuple[float, Columns], ...] = field(repr=False, default=())
    _family: tuple[_Member, ...] = field(repr=False, default=())
    blade_angle_deg: float | None = None
    trim_exponent: float | None = None  # as measured on its family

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
            why = phrase("duty.outside", test=self.test, low_m3_s=low, high_m3_s=high)
            raise PumpbenchError(why)
        found: dict[str, Any] = {}
        for name, column in self._columns.items():
            there = np.interp(flow, self._columns["flow_m3_s"], column)
            found[name] = there if flow.ndim else there.item()
        return Performance(**found)

    def scaled(
        self,
        *,
        speed_rpm: float | None = None,
        diameter_m: float | None = None,
        stages: int | None = None,
        trim_exponent: float | None = None,
        blade_angle_deg: float | None = None,
    ) -> "Characteristic":
        """The pump at another speed, diameter, blade angle or number of stages.

        Another speed starts from the tested speed nearest to it. A diameter or an angle lies
        between those that were tested. With no such family, or if `trim_exponent` is given,
        trimming by i scales flow, head and power by i to the 1, 2 and 3 times it (by default 1).
        """
        if any(value is not None and not value > 0 for value in (speed_rpm, diameter_m, stages)):
            raise PumpbenchError(phrase("duty.not-positive"))
        pump = self
        if speed_rpm is not None:
            if not self.speed_rpm:
                raise PumpbenchError(phrase("duty.no-speed", test=self.test))
            speed, columns = min(self._tested[::-1], key=lambda run: abs(run[0] - speed_rpm))
            pump = replace(
                stretch(pump, Conversion.between(self.speed_rpm, speed_rpm)),
                speed_rpm=speed_rpm,
                _columns=_converted(columns, Conversion.between(speed, speed_rpm)),
                _tested=self._tested,
            )
        if blade_angle_deg is not None:
            pump = _turned(pump, blade_angle_deg)
        if diameter_m is not None:
            if not self.diameter_m:
                raise PumpbenchError(phrase("duty.no-diameter", test=self.test))
            pump = trimmed(pump, diameter_m / self.diameter_m, trim_exponent)
            pump = replace(pump, diameter_m=diameter_m)
        if stages is not None:
            pump = stretch(pump, Conversion(head_factor=stages / self.stages))
            pump = replace(pump, stages=stages)
        return pump

    def operating_points(self, system: System) -> list[OperatingPoint]:
        """Every meeting with the system inside the measured range, by rising flow.

        One is stable where dH_pump/dQ < dH_system/dQ [textbook].
        """
        flow = self._columns["flow_m3_s"]
        meetings = crossings(flow, self._columns["head_m"] - system.head(flow))
        return [point_at(self, at, stable) for at, stable in meetings if at > 0]


def point_at(pump: Characteristic, flow: float, stable: bool | None) -> OperatingPoint:
    figures = _figures(replace(pump.at(flow), flow_m3_s=flow))
    return OperatingPoint(speed_rpm=pump.speed_rpm, stable=stable, **figures)


def share_of(pump: Characteristic, there: Performance[float]) -> PumpShare:
    return PumpShare(test=pump.test, **_figures(there))


def _figures(there: Performance[float]) -> dict[str, Any]:
    return {name: known(getattr(there, name)) for name in ("flow_m3_s", *BANDS)}


def stretch(pump: Characteristic, conversion: Conversion) -> Characteristic:
    return _changed(pump, lambda columns: _converted(columns, conversion))


def aerated(pump: Characteristic, share: float, saving: float) -> Characteristic:
    """With `share` of its head shed by admitted air, which saves only `saving` of that in power."""
    head, power = 1 - share, 1 - saving * share
    factors = {"flow": 1.0, "head": head, "shaft": power, "efficiency": head / power}

    def with_air(columns: Columns) -> Columns:
        return {name: column * factors[name.split("_")[0]] for name, column in columns.items()}

    return _changed(pump, with_air)


def _changed(pump: Characteristic, change: Callable[[Columns], Columns]) -> Characteristic:
    return replace(
        pump,
        _columns=change(pump._columns),
        _tested=tuple((speed, change(columns)) for speed, columns in pump._tested),
        _family=tuple(replace(member, columns=change(member.columns)) for member in pump._family),
    )


def _converted(columns: Columns, conversion: Conversion) -> dict[str, Array]:
    return {name: conversion.column(name, column) for name, column in columns.items()}


def tested_trims(pump: Characteristic) -> dict[float, Columns]:
    """By rising diameter, at the pump's blade angle; none unless there are several."""
    own = [member for member in pump._family if member.blade_angle_deg == pump.blade_angle_deg]
    trims = {member.diameter_m: member.columns for member in own if member.diameter_m}
    return dict(sorted(trims.items())) if len(trims) > 1 and pump.trim_exponent else {}


def trimmed(pump: Characteristic, share: float, exponent: float | None) -> Characteristic:
    """To this share of its diameter. Beyond its family, the law starts from the nearest trim."""
    diameter, trims = pump.diameter_m and pump.diameter_m * share, tested_trims(pump)
    if diameter and trims and exponent is None and abs(share - 1) > _SAME_SETTING:
        nearest = float(np.clip(diameter, min(trims), max(trims)))
        by_logarithm = {math.log(size): columns for size, columns in trims.items()}
        pump, share = _between(pump, by_logarithm, math.log(nearest)), diameter / nearest
    law = Conversion.trimming(share, exponent or pump.trim_exponent or 1.0)
    family = pump._family if exponent is None else ()
    return replace(stretch(pump, law), diameter_m=diameter, _family=family)


def _turned(pump: Characteristic, angle: float) -> Characteristic:
    """No law converts a blade angle, so it must lie between two that were tested."""
    angles = {}
    for member in pump._family:
        if member.diameter_m == pump.diameter_m and member.blade_angle_deg is not None:
            angles[member.blade_angle_deg] = member.columns
    if len(angles) < 2:
        raise PumpbenchError(phrase("duty.no-angles", test=pump.test))
    low, high = min(angles), max(angles)
    if not low <= angle <= high:
        raise PumpbenchError(phrase("duty.far-angle", test=pump.test, low_deg=low, high_deg=high))
    return replace(_between(pump, angles, angle), blade_angle_deg=angle)


def _between(pump: Characteristic, curves: dict[float, Columns], at: float) -> Characteristic:
    """Straight between the two nearest curves, along parabolas through the origin [textbook]."""
    low = max(setting for setting in curves if setting <= at + _SAME_SETTING)
    high = min(setting for setting in curves if setting >= at - _SAME_SETTING)
    if high <= low:
        columns = curves[low]
    elif pair := aligned([curves[low], curves[high]]):
        columns = blend(pair[0], pair[1], (at - low) / (high - low))
    else:
        raise PumpbenchError(phrase("duty.apart", test=pump.test))
    tested = ((pump.speed_rpm, columns),) if pump.speed_rpm else ()
    return replace(pump, _columns=columns, _tested=tested)


def characteristic_of(results: Results, curves: Sequence[Curve]) -> Characteristic:
    """`curves` are all of one test's, the rated one first."""
    rated, variant = curves[0], curves[0].setting.variant
    own = [curve for curve in curves if curve.setting.variant == variant]
    tested = [curve for curve in own if curve.curve == "tested"]

    def columns(curve: Curve) -> dict[str, Array]:
        on_rated_liquid = curve.setting.replace(liquid=rated.setting.liquid)
        return {name: curve.column(name, on_rated_liquid) for name in CURVE_COLUMNS}

    def span(curve: Curve) -> float:
        return float(np.ptp(curve.column("flow_m3_s", rated.setting)))

    # A run of a few points is no base for other speeds, unless it shows that they differ there.
    deviating = {run.speed_rpm for run in results.affinity.speeds if run.verdict == "deviates"}
    least = SHORT_RUN * max(map(span, (rated, *tested)))
    bases = [run for run in tested if span(run) >= least or run.setting.speed_rpm in deviating]
    if results.affinity.reference_speed_rpm not in [run.setting.speed_rpm for run in bases]:
        bases.append(rated)
    family = []
    for curve in curves:
        diameter, angle, viscosity = curve.setting.variant
        if curve.curve in ("rated", "member") and viscosity == variant.viscosity_m2_s:
            family.append(_Member(diameter or results.impeller_diameter_m, angle, columns(curve)))
    return Characteristic(
        test=results.test,
        speed_rpm=rated.setting.speed_rpm,
        diameter_m=results.impeller_diameter_m,
        stages=results.stages,
        density_kg_m3=rated.setting.liquid.density_kg_m3,
        _columns=columns(rated),
        _tested=tuple((speed, columns(run)) for run in bases if (speed := run.setting.speed_rpm)),
        _family=tuple(family),
        blade_angle_deg=variant.blade_angle_deg,
        trim_exponent=results.family.trim_exponent if results.family else None,
    )
