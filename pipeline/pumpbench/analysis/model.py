"""The fitted pump: head and power at rated speed and density, as each tested speed shows them."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pumpbench.curves.regression import COVERAGE_FACTOR, Fit, Sample
from pumpbench.curves.shape import without_humps
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.power import useful_power
from pumpbench.records.curves import CURVE_COLUMNS, Curve, CurveKind
from pumpbench.records.points import Point, values
from pumpbench.records.setting import Setting, nearest
from pumpbench.schema.record import series, tidy

FLOWS_IN_A_CURVE = 101  # straight lines between so many are within 0.01 % of the curve
_POINTS_FOR_HALF_TRUST = 10  # a correlation from so few is itself unsure by a third
_BREAKDOWN_DOUBT = 0.25  # of the fall: on so steep a slope, an error in flow is a large one in head
_KNEE = 0.009  # of the top flow: over so little, the fall of real pumps grows e times
_FLOWS_IN_A_KNEE = 10
_WORTH_TELLING = 0.03  # of its range: runs to the same valve setting end so near each other
SHORT_RUN = 0.5  # of the flows that all speeds span: less cannot show the curve's shape
RATED = {"head": "rated_head_m", "power": "rated_shaft_power_w"}  # a point's field for each
Range = tuple[float, float]


@dataclass(frozen=True)
class Channel:
    """Head or power: the points in use, the fit through them, and the flows that each run spans."""

    sample: Sample
    fit: Fit

    def span(self, *runs: int) -> Range | None:
        flow = self.sample.flow[(self.sample.run[:, None] == runs).any(axis=1)]
        return (max(float(flow.min()), 0.0), float(flow.max())) if len(flow) else None

    def width(self, *runs: int) -> float:
        return span[1] - span[0] if (span := self.span(*runs)) else 0.0

    def residuals(self) -> dict[tuple[float, int], float]:
        """Each point's, in standard deviations, under its flow and run."""
        flow, run = self.sample.flow, self.sample.run
        miss = self.sample.value - self.fit.predict(flow, run)[0]
        places = zip(flow, run, strict=True)
        return dict(zip(places, miss / np.sqrt(self.fit.noise_variance), strict=True))

    def logarithmic_slope(self, flow: Array, run: int) -> tuple[Array, Array]:
        """d ln(value)/d(flow), and its standard deviation."""
        step = 1e-4 * self.fit.basis.half_range
        terms = (self.fit.basis(flow + step, run) - self.fit.basis(flow - step, run)) / (2 * step)
        value = self.fit.predict(flow, run)[0]
        variance = np.maximum(np.sum(terms @ self.fit.covariance * terms, axis=1), 0)
        return terms @ self.fit.mean / value, np.sqrt(variance) / np.abs(value)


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
    def channels(self) -> dict[str, Channel]:
        return {"head": self.head, "power": self.power} if self.power else {"head": self.head}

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
        if self.head.width(run) < SHORT_RUN * self.head.width(*self.runs.values()):
            agreeing = self.runs  # it is too short to do without any of them
        runs = {run, *map(self.runs.__getitem__, agreeing)}
        curve = self._curve(self.rated, points, self.reference, runs)
        own = self.head.span(run)
        is_extended = np.ptp(curve.sound.flow_m3_s) > (1 + _WORTH_TELLING) * self.head.width(run)
        return curve.replace(curve="rated", own_range_m3_s=own if is_extended else None)

    def tested_curves(self, points: list[Point]) -> list[Curve]:
        return [self._curve(setting, points, setting, {run}) for setting, run in self.runs.items()]

    def best_flow_interval(self, flow: Array, best: float) -> Range:
        """Around the best flow, those at which the efficiency could be level.

        That is where d ln η/dQ = 1/Q + d ln H/dQ − d ln N/dQ is 0: Fieller's method [textbook].
        """
        assert self.power
        run, flow = self.runs[self.reference], np.linspace(max(flow[0], best / 50), flow[-1], 400)
        head, head_error = self.head.logarithmic_slope(flow, run)
        power, power_error = self.power.logarithmic_slope(flow, run)
        doubt = COVERAGE_FACTOR * np.hypot(head_error, power_error)
        sloping = flow[~(np.abs(1 / flow + head - power) <= doubt)]
        low = max(sloping[sloping < best], default=flow[0])
        return tidy(low), tidy(min(sloping[sloping > best], default=flow[-1]))

    def _head(self, flow: Array, run: int, runs: set[int]) -> Array:
        """The curve, made to fall where its points do [Fritsch], and its standard deviation."""
        head, error = self.head.fit.predict(flow, run)
        sample, own = self.head.sample, self.head.span(run) or (0.0, 0.0)
        is_beyond = (sample.flow < own[0]) | (sample.flow > own[1])
        sample = sample[(sample.run == run) | (is_beyond & np.isin(sample.run, list(runs)))]
        head = without_humps(flow, head, sample.flow, sample.value)
        return np.array([np.maximum(head, min(sample.value.min(), 0)), error])

    def _power(self, flow: Array, run: int, span: Range | None) -> Array:
        """The curve and its standard deviation, NaN outside the span."""
        if not (self.power and span):
            return np.full((2, len(flow)), np.nan)
        inside = (flow >= span[0] * (1 - 1e-9)) & (flow <= span[1] * (1 + 1e-9))
        return np.where(inside, self.power.fit.predict(flow, run), np.nan)

    def _curve(
        self, setting: Setting, points: list[Point], tested: Setting, runs: set[int]
    ) -> Curve:
        run, density = self.runs[tested], self.rated.liquid.density_kg_m3
        span, own = self.head.span(*runs), self.head.span(run)
        assert span
        assert own
        run_out = [point for point in points if point.regime and point.setting == tested]
        tail, onset = _tail(run_out, own[1]), own[1] if run_out else None
        power_span = self.power.span(*runs) if self.power and self.power.span(run) else None
        beyond = _past_the_onset(own[1], tail)
        fitted = np.linspace(span[0], onset or span[1], FLOWS_IN_A_CURVE - len(beyond))
        for end in power_span or ():
            closest = np.abs(fitted - end).argmin()
            if 0 < closest < len(fitted) - 1:
                fitted[closest] = end  # so that the power curve reaches its last point
        flow = np.append(fitted, beyond)
        head, head_error = _joined(flow, self._head(fitted, run, runs), tail, "head")
        power, power_error = _joined(flow, self._power(fitted, run, power_span), tail, "power")

        # η = ρgQH/N, so the three always agree. The errors of H and N are correlated [GUM].
        useful = useful_power(flow, head, density)
        floor = np.maximum(useful, 1e-3 * self.power.fit.basis.size if self.power else 0)
        power = np.maximum(power, floor)
        efficiency = useful / power
        by_head, by_power = useful_power(flow, head_error, density), efficiency * power_error
        variance = by_head**2 + by_power**2 - 2 * self.correlation * by_head * by_power

        conversion = self.rated.conversion_to(setting)
        bands = (
            conversion.head(band(head, head_error)),
            conversion.power(np.maximum(band(power, power_error), floor)),
            np.clip(band(efficiency, np.sqrt(variance) / power), 0, 1),
        )
        curve = curve_of("tested", setting, conversion.flow(flow), *bands)
        return curve.replace(run_out_m3_s=onset and tidy(conversion.flow(onset)))


def _tail(points: list[Point], onset: float) -> list[Point]:
    """The points of a breakdown, as long as the flow still grows."""
    tail = []
    for point in sorted(points, key=lambda point: -point.head_m):
        if point.rated_flow_m3_s and point.rated_flow_m3_s > onset * (1 + 1e-6):
            tail.append(point)
            onset = point.rated_flow_m3_s
    return tail[: FLOWS_IN_A_CURVE // 2]


def _past_the_onset(onset: float, tail: list[Point]) -> Array:
    """The flows of a breakdown's points, and ever closer ones on the way to the first."""
    flow = values(tail, "rated_flow_m3_s")
    left = np.linspace(1, 0, _FLOWS_IN_A_KNEE)[1:-1] ** 2
    return np.append(flow[0] - (flow[0] - onset) * left, flow) if tail else flow


def _joined(flow: Array, fitted: Array, tail: list[Point], part: str) -> tuple[Array, Array]:
    """A curve and its standard deviation, carried on through the points of a breakdown.

    A pump keeps to its line almost up to the flow at which it chokes, and then leaves it at once.
    """
    value, error = fitted
    if not tail:
        return value, error
    last, broken = len(value) - 1, values(tail, RATED[part])
    advance = flow[last + 1 : len(flow) - len(tail) + 1] - flow[last]  # up to the first of them
    fall, share = value[last] - broken[0], advance / advance[-1]
    slope = (value[last] - value[last - 1]) / (flow[last] - flow[last - 1])
    line = value[last] + np.maximum(slope * advance, -fall * share)
    growth = np.expm1(advance / (_KNEE * flow[-1]))
    knee = line - (line[-1] - broken[0]) * growth / growth[-1]
    falls = np.append(fall * np.sqrt(share), value[last] - broken[1:])
    doubt = np.hypot(error[last], _BREAKDOWN_DOUBT * falls)
    return np.concatenate([value, knee, broken[1:]]), np.append(error, doubt)


def band(value: Array, deviation: Array) -> Array:
    """Three rows: the value, and the lower and upper edge of its 95 % band."""
    reach = COVERAGE_FACTOR * deviation
    return np.array([value, value - reach, value + reach])


def efficiency_band(useful: Array, output: Array, power: Array) -> Array:
    """η = ρgQH/N. The relative bands of the fitted Q or H, and of N, add in squares [GUM]."""
    with np.errstate(all="ignore"):
        doubt = np.hypot(output[2] / output[0] - 1, power[2] / power[0] - 1)
        return np.asarray(useful / power[0] * (1 + np.outer([0, -1, 1], doubt)))


def curve_of(kind: CurveKind, setting: Setting, flow: Array, *bands: Array) -> Curve:
    """From the bands of head, power and efficiency."""
    columns = dict(zip(CURVE_COLUMNS, map(series, np.vstack([flow, *bands])), strict=True))
    return Curve.model_validate({"curve": kind, "setting": setting, **columns})
