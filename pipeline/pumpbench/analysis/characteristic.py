"""A tested pump's curves as an object to evaluate, scale and intersect with a system."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Generic

import numpy as np

from pumpbench.analysis.features import column, crossings
from pumpbench.analysis.model import SHORT_RUN
from pumpbench.hydraulics.constants import Array, Values
from pumpbench.hydraulics.system import System
from pumpbench.records.base import PumpbenchError, known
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
                f"{self.test} was measured only from {low:.4g} to {high:.4g} m³/s."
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
            raise PumpbenchError("A speed, a diameter and a number of stages must be above zero.")
        pump = self
        if speed_rpm is not None:
            if not self.speed_rpm:
                raise PumpbenchError(
                    f"{self.test} has no speed to scale from. Add `speed` to its facts."
                )
            speed, columns = min(self._tested[::-1], key=lambda each: abs(each[0] - speed_rpm))
            pump = replace(
                pump, speed_rpm=speed_rpm, _columns=_stretched(columns, speed_rpm / speed)
            )
        if diameter_m is not None:
            if not self.diameter_m:
                raise PumpbenchError(
                    f"{self.test} has no diameter to trim from. Add "
                    "`impeller_diameter` to its facts."
                )
            pump = stretch(
                replace(pump, diameter_m=diameter_m),
                (diameter_m / self.diameter_m) ** trim_exponent,
            )
        if stages is not None:
            pump = stretch(replace(pump, stages=stages), 1.0, stages / self.stages)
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
        flow_m3_s=known(flow) or 0.0,
        head_m=known(there.head_m) or 0.0,
        shaft_power_w=known(there.shaft_power_w),
        efficiency=known(there.efficiency),
        stable=stable,
    )


def stretch(pump: Characteristic, ratio: float, head_factor: float = 1.0) -> Characteristic:
    """Flow, head and power times `ratio` to the 1, 2 and 3; head and power times `head_factor`."""
    return replace(
        pump,
        _columns=_stretched(pump._columns, ratio, head_factor),
        _tested=tuple(
            (speed, _stretched(each, ratio, head_factor)) for speed, each in pump._tested
        ),
    )


def _stretched(
    columns: Mapping[str, Array], ratio: float, head_factor: float = 1.0
) -> dict[str, Array]:
    factors = {"flow": ratio, "head": ratio**2 * head_factor, "shaft": ratio**3 * head_factor}
    return {name: each * factors.get(name.partition("_")[0], 1.0) for name, each in columns.items()}


def characteristic_of(results: Results, curves: Sequence[Curve]) -> Characteristic:
    """`curves` starts with the rated one."""
    rated = curves[0]

    def columns(curve: Curve) -> dict[str, Array]:
        heavier = rated.density_kg_m3 / curve.density_kg_m3
        return {
            name: column(curve, name) * (heavier if "power" in name else 1)
            for name in CURVE_COLUMNS
        }

    # A run of a few points is no base for other speeds, unless it shows that they differ there.
    deviating = {each.speed_rpm for each in results.affinity.speeds if each.verdict == "deviates"}
    spans = [np.ptp(curve.flow_m3_s) / (curve.speed_rpm or 1) for curve in curves]
    bases = [
        curve
        for curve, span in zip(curves[1:], spans[1:], strict=True)
        if span >= SHORT_RUN * max(spans) or curve.speed_rpm in deviating
    ]
    if results.affinity.reference_speed_rpm not in [curve.speed_rpm for curve in bases]:
        bases.append(rated)
    return Characteristic(
        test=results.test,
        speed_rpm=rated.speed_rpm,
        diameter_m=results.impeller_diameter_m,
        stages=results.stages,
        density_kg_m3=rated.density_kg_m3,
        _columns=columns(rated),
        _tested=tuple((curve.speed_rpm, columns(curve)) for curve in bases if curve.speed_rpm),
    )
