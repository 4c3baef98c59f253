"""The fitted pump: head and power at rated speed and density, as each tested speed shows them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pumpbench.curves.regression import COVERAGE_FACTOR, Fit, Sample
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.power import useful_power
from pumpbench.records.base import known
from pumpbench.records.results import CURVE_COLUMNS, Curve
from pumpbench.records.setting import Setting, nearest

_FLOWS_IN_A_CURVE = 101  # straight lines between so many are within 0.01 % of the curve
_POINTS_FOR_HALF_TRUST = 10  # a correlation from so few is itself unsure by a third
SHORT_RUN = 0.5  # of the flows that all speeds span: less cannot show the curve's shape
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

    def width(self, run: int | None) -> float:
        return span[1] - span[0] if (span := self.span(run)) else 0.0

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
class PumpModel:
    head: Channel
    power: Channel | None
    runs: dict[Setting, int]  # each tested setting, and its number in the fits
    rated: Setting

    @property
    def reference(self) -> Setting:
        """The tested speed nearest to rated."""
        return nearest(self.runs, self.rated.pace)

    @property
    def is_reference_short(self) -> bool:
        """Whether the rated curve must take its range from the other speeds as well."""
        own, whole = (self.head.width(run) for run in (self.runs[self.reference], None))
        return own < SHORT_RUN * whole

    @cached_property
    def correlation(self) -> float:
        """Between the errors of head and power, which share the flow meter and the tachometer."""
        head, power = self.head.residuals(), self.power.residuals() if self.power else {}
        pairs = np.array([(head[key], power[key]) for key in head if key in power]).reshape(-1, 2).T
        spread = np.prod(np.linalg.norm(pairs, axis=1))
        trust = pairs.shape[1] / (pairs.shape[1] + _POINTS_FOR_HALF_TRUST)
        return float(trust * pairs[0] @ pairs[1] / spread) if spread > 1e-6 else 0.0

    def rated_curve(self) -> Curve:
        run = self.runs[self.reference]
        curve = self._curve(self.rated, run, None if self.is_reference_short else run)
        return curve.replace(curve="rated")

    def tested_curves(self) -> list[Curve]:
        return [self._curve(setting, run, run) for setting, run in self.runs.items()]

    def _curve(self, setting: Setting, run: int, range_of: int | None) -> Curve:
        head_span, density = self.head.span(range_of), self.rated.liquid.density_kg_m3
        assert head_span
        power_span = self.power.span(range_of) if self.power and self.power.span(run) else None
        flow = np.linspace(*head_span, _FLOWS_IN_A_CURVE)
        for end in power_span or ():
            closest = np.abs(flow - end).argmin()
            if 0 < closest < len(flow) - 1:
                flow[closest] = end  # so that the power curve reaches its last point
        head, head_error = self.head.predict(flow, run, head_span)
        power, power_error = (
            self.power.predict(flow, run, power_span)
            if self.power
            else (flow * np.nan, flow * np.nan)
        )
        # Efficiency follows from the other two, so the three always agree.
        useful = useful_power(flow, head, density)
        floor = np.maximum(useful, 1e-3 * self.power.fit.basis.size if self.power else 0)
        power = np.maximum(power, floor)
        efficiency = useful / power
        by_head, by_power = (
            useful_power(flow, head_error, density),
            efficiency * power_error,
        )
        efficiency_error = (
            np.sqrt(by_head**2 + by_power**2 - 2 * self.correlation * by_head * by_power) / power
        )

        conversion = self.rated.conversion_to(setting)
        columns = [
            conversion.flow(flow),
            *conversion.head(_band(head, head_error)),
            *conversion.power(np.maximum(_band(power, power_error), floor)),
            *np.clip(_band(efficiency, efficiency_error), 0, 1),
        ]
        return Curve.model_validate(
            {"curve": "tested", "setting": setting}
            | {
                name: list(map(known, column.tolist()))
                for name, column in zip(CURVE_COLUMNS, columns, strict=True)
            }
        )


def _band(value: Array, deviation: Array) -> Array:
    return np.array(
        [value, value - COVERAGE_FACTOR * deviation, value + COVERAGE_FACTOR * deviation]
    )
