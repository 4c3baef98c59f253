"""The fitted pump: head and power at rated speed and density, as each tested speed shows them."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pumpbench.curves.regression import COVERAGE_FACTOR, Fit, Sample
from pumpbench.curves.shape import without_humps
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.power import useful_power
from pumpbench.records.curves import CURVE_COLUMNS, Curve
from pumpbench.records.points import Point, values
from pumpbench.records.setting import Setting, nearest
from pumpbench.schema.record import series, tidy

FLOWS_IN_A_CURVE = 101  # straight lines between so many are within 0.01 % of the curve
_POINTS_FOR_HALF_TRUST = 10  # a correlation from so few is itself unsure by a third
_BREAKDOWN_DOUBT = 0.25  # of the fall: on so steep a slope, an error in flow is a large one in head
_WORTH_TELLING = 0.03  # of its range: runs to the same valve setting end so near each other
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

    def reach(self, runs: Iterable[int]) -> Range | None:
        spans = list(filter(None, map(self.span, runs)))
        return (min(low for low, _ in spans), max(high for _, high in spans)) if spans else None

    def logarithmic_slope(self, flow: Array, run: int) -> tuple[Array, Array]:
        """d ln(value)/d(flow), and its standard deviation."""
        step = 1e-4 * self.fit.basis.half_range
        terms = (self.fit.basis(flow + step, run) - self.fit.basis(flow - step, run)) / (2 * step)
        value = self.fit.predict(flow, run)[0]
        variance = np.maximum(np.sum(terms @ self.fit.covariance * terms, axis=1), 0)
        return terms @ self.fit.mean / value, np.sqrt(variance) / np.abs(value)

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

    def rated_curve(self, points: list[Point], agreeing: Iterable[Setting] = ()) -> Curve:
        """That of the reference speed, over the range of all the speeds that agree with it."""
        run = self.runs[self.reference]
        others = list(self.runs) if self.is_reference_short else agreeing
        curve = self._curve(
            self.rated, points, self.reference, {run, *map(self.runs.__getitem__, others)}
        )
        own = self.head.span(run)
        is_extended = np.ptp(curve.sound.flow_m3_s) > (1 + _WORTH_TELLING) * self.head.width(run)
        return curve.replace(curve="rated", own_range_m3_s=own if is_extended else None)

    def tested_curves(self, points: list[Point]) -> list[Curve]:
        return [self._curve(setting, points, setting, {run}) for setting, run in self.runs.items()]

    def best_flow_interval(self, flow: Array, best: float) -> Range:
        """Around the best flow, those at which the efficiency could be level (Fieller's method)."""
        assert self.power
        run, flow = self.runs[self.reference], np.linspace(max(flow[0], best / 50), flow[-1], 400)
        (head, head_error), (power, power_error) = (
            each.logarithmic_slope(flow, run) for each in (self.head, self.power)
        )
        could_be = np.abs(1 / flow + head - power) <= COVERAGE_FACTOR * np.hypot(
            head_error, power_error
        )
        sloping = flow[~could_be]
        return tidy(max(sloping[sloping < best], default=flow[0])), tidy(
            min(sloping[sloping > best], default=flow[-1])
        )

    def _head(self, flow: Array, run: int, runs: set[int]) -> tuple[Array, Array]:
        head, error = self.head.fit.predict(flow, run)
        sample, own = self.head.sample, self.head.span(run) or (0.0, 0.0)
        is_beyond = (sample.flow < own[0]) | (sample.flow > own[1])
        sample = sample[(sample.run == run) | (is_beyond & np.isin(sample.run, list(runs)))]
        head = without_humps(flow, head, sample.flow, sample.value)
        return np.maximum(head, min(sample.value.min(), 0)), error

    def _curve(
        self, setting: Setting, points: list[Point], tested: Setting, runs: set[int]
    ) -> Curve:
        run, density = self.runs[tested], self.rated.liquid.density_kg_m3
        span, own = self.head.reach(runs), self.head.span(run)
        assert span
        assert own
        tail = _tail([each for each in points if each.regime and each.setting == tested], own[1])
        onset = own[1] if any(each.regime and each.setting == tested for each in points) else None
        power_span = self.power.reach(runs) if self.power and self.power.span(run) else None
        fitted = np.linspace(span[0], onset or span[1], FLOWS_IN_A_CURVE - len(tail))
        for end in power_span or ():
            closest = np.abs(fitted - end).argmin()
            if 0 < closest < len(fitted) - 1:
                fitted[closest] = end  # so that the power curve reaches its last point
        flow = np.append(fitted, values(tail, "rated_flow_m3_s"))
        head, head_error = _joined(*self._head(fitted, run, runs), tail, "rated_head_m")
        power, power_error = _joined(
            *(
                self.power.predict(fitted, run, power_span)
                if self.power
                else (fitted * np.nan,) * 2
            ),
            tail,
            "rated_shaft_power_w",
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
            *conversion.head(band(head, head_error)),
            *conversion.power(np.maximum(band(power, power_error), floor)),
            *np.clip(band(efficiency, efficiency_error), 0, 1),
        ]
        return Curve.model_validate(
            {
                "curve": "tested",
                "setting": setting,
                "run_out_m3_s": onset and tidy(conversion.flow(onset)),
            }
            | {name: series(column) for name, column in zip(CURVE_COLUMNS, columns, strict=True)}
        )


def _tail(points: list[Point], onset: float) -> list[Point]:
    """The points of a breakdown, as long as the flow still grows."""
    tail = []
    for point in sorted(points, key=lambda each: -each.head_m):
        if point.rated_flow_m3_s and point.rated_flow_m3_s > onset * (1 + 1e-6):
            tail.append(point)
            onset = point.rated_flow_m3_s
    return tail[: FLOWS_IN_A_CURVE // 2]


def _joined(value: Array, error: Array, tail: list[Point], name: str) -> tuple[Array, Array]:
    """A fitted curve, carried on through the points of a breakdown."""
    more = values(tail, name)
    doubt = np.hypot(error[-1], _BREAKDOWN_DOUBT * (more - value[-1]))
    return np.append(value, more), np.append(error, doubt)


def band(value: Array, deviation: Array) -> Array:
    return np.array(
        [value, value - COVERAGE_FACTOR * deviation, value + COVERAGE_FACTOR * deviation]
    )
