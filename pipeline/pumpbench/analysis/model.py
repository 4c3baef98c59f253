"""The fitted pump: head and power at rated speed and density, as each tested speed shows them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pumpbench.analysis.regression import COVERAGE_FACTOR, Fit, Sample
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.power import useful_power
from pumpbench.records.base import known
from pumpbench.records.results import CURVE_COLUMNS, Curve

_FLOWS_IN_A_CURVE = 101
_POINTS_FOR_HALF_TRUST = 10
SHORT_RUN = 0.5  # of the flows that all speeds span together
Range = tuple[float, float]


@dataclass(frozen=True)
class Channel:
    """Head or power: the points in use, the fit through them, and the flows that each run spans."""

    sample: Sample
    fit: Fit

    def span(self, run: int | None) -> Range | None:
        """Of one run, or of all together."""
        flow = self.sample.flow if run is None else self.sample.flow[self.sample.run == run]
        return (max(float(flow.min()), 0.0), float(flow.max())) if len(flow) else None

    def residuals(self) -> dict[tuple[float, int], float]:
        """Each point's, in standard deviations, under its flow and run."""
        sample = self.sample
        residual = (sample.value - self.fit.predict(sample.flow, sample.run)[0]) / np.sqrt(
            self.fit.noise_variance
        )
        return dict(zip(zip(sample.flow, sample.run, strict=True), residual, strict=True))

    def predict(self, flow: Array, run: int, span: Range | None) -> tuple[Array, Array]:
        """The curve and its standard deviation, NaN outside the span."""
        low, high = span or (np.inf, -np.inf)
        inside = (flow >= low * (1 - 1e-9)) & (flow <= high * (1 + 1e-9))
        value, deviation = self.fit.predict(flow, run)
        return np.where(inside, value, np.nan), np.where(inside, deviation, np.nan)


@dataclass(frozen=True)
class Run:
    """One tested speed."""

    index: int
    speed_rpm: float | None
    density: float


@dataclass(frozen=True)
class PumpModel:
    head: Channel
    power: Channel | None
    runs: list[Run]
    rated_speed_rpm: float | None
    rated_density: float

    @property
    def reference(self) -> Run:
        """The tested speed nearest to rated."""
        return min(
            self.runs[::-1], key=lambda run: abs((run.speed_rpm or 0) - (self.rated_speed_rpm or 0))
        )

    @property
    def is_reference_short(self) -> bool:
        """Whether the rated curve must take its range from the other speeds as well."""
        own, whole = (np.ptp(self.head.span(run) or 0) for run in (self.reference.index, None))
        return bool(own < SHORT_RUN * whole)

    @cached_property
    def correlation(self) -> float:
        """Between the errors of head and power, which share the flow meter and the tachometer."""
        head, power = self.head.residuals(), self.power.residuals() if self.power else {}
        pairs = np.array([(head[key], power[key]) for key in head if key in power]).reshape(-1, 2).T
        spread = np.prod(np.linalg.norm(pairs, axis=1))
        trust = pairs.shape[1] / (pairs.shape[1] + _POINTS_FOR_HALF_TRUST)
        return float(trust * pairs[0] @ pairs[1] / spread) if spread > 1e-6 else 0.0

    def curves(self) -> list[Curve]:
        rated = Run(self.reference.index, self.rated_speed_rpm, self.rated_density)
        first = self._curve(rated, None if self.is_reference_short else rated.index)
        return [first.replace(curve="rated"), *(self._curve(run, run.index) for run in self.runs)]

    def _curve(self, run: Run, range_of: int | None) -> Curve:
        head_span = self.head.span(range_of) or (0.0, 0.0)
        power_span = (
            self.power.span(range_of) if self.power and self.power.span(run.index) else None
        )
        flow = np.linspace(*head_span, _FLOWS_IN_A_CURVE)
        for end in power_span or ():
            nearest = np.abs(flow - end).argmin()
            if 0 < nearest < len(flow) - 1:
                flow[nearest] = end  # so that the power curve reaches its last point
        head, head_error = self.head.predict(flow, run.index, head_span)
        power, power_error = (
            self.power.predict(flow, run.index, power_span)
            if self.power
            else (flow * np.nan, flow * np.nan)
        )
        # Efficiency follows from the other two, so the three always agree.
        useful = useful_power(flow, head, self.rated_density)
        floor = np.maximum(useful, 1e-3 * self.power.fit.basis.size if self.power else 0)
        power = np.maximum(power, floor)
        efficiency = useful / power
        by_head, by_power = (
            useful_power(flow, head_error, self.rated_density),
            efficiency * power_error,
        )
        efficiency_error = (
            np.sqrt(by_head**2 + by_power**2 - 2 * self.correlation * by_head * by_power) / power
        )

        ratio = (
            run.speed_rpm / self.rated_speed_rpm if run.speed_rpm and self.rated_speed_rpm else 1.0
        )
        heads = _band(head, head_error) * ratio**2
        powers = (
            np.maximum(_band(power, power_error), floor)
            * ratio**3
            * run.density
            / self.rated_density
        )
        efficiencies = np.clip(_band(efficiency, efficiency_error), 0, 1)
        columns = [flow * ratio, *heads, *powers, *efficiencies]
        return Curve.model_validate(
            {"curve": "tested", "speed_rpm": run.speed_rpm, "density_kg_m3": run.density}
            | {
                name: list(map(known, column.tolist()))
                for name, column in zip(CURVE_COLUMNS, columns, strict=True)
            }
        )


def _band(value: Array, deviation: Array) -> Array:
    return np.array(
        [value, value - COVERAGE_FACTOR * deviation, value + COVERAGE_FACTOR * deviation]
    )
