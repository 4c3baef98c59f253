"""Gears, screws, vanes and pistons: the pressure is set, and flow and power follow from it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from pumpbench.analysis.conclusions import bare_analysis
from pumpbench.analysis.least_squares import coefficient, least_squares
from pumpbench.analysis.model import FLOWS_IN_A_CURVE, band, curve_of, efficiency_band
from pumpbench.analysis.remarks import of_points
from pumpbench.curves.regression import Regression, Sample
from pumpbench.grouping.speeds import FEWEST_FLOWS, distinct_flows
from pumpbench.hydraulics.constants import Array, Values
from pumpbench.hydraulics.power import useful_power
from pumpbench.records.curves import BANDS, Curve
from pumpbench.records.findings import flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import Analysis, BestEfficiency, Leakage
from pumpbench.records.setting import Setting, by_speed, nearest
from pumpbench.reduction.bench import Measured
from pumpbench.schema.record import known, tidy
from pumpbench.screening.contest.plot import Axes, Plot, Quantities, speed_ratios

_STRAIGHT = 0.01  # of the flow: so small a term in Δp² moves the displacement by a sixth of it
_FEWEST_ON_A_LINE = 4  # pressures: with fewer, no bend can be seen
_STEP_DOWN = 0.95  # of the top pressure, so that one setting goes at a time
_OF_FULL_SCALE = 1 / 3  # a usual meter's fixed error, beside that of its top reading
_FAR = 2  # times the tested speed, or that much less: friction and filling then differ
_NO_COEFFICIENTS = dict.fromkeys(("flow_coefficient", "head_coefficient", "power_coefficient"))
_COLUMNS = {"flow": "flow_m3_s", "power": "shaft_power_w"}


@dataclass(frozen=True)
class Displacing:
    """How a point is carried to another speed, and to the rated inlet."""

    rated: Setting
    displacement: float | None = None  # without it, the flow goes as the speed
    inlet_pa: float | None = None  # a gas's: at one pressure ratio, the power goes as this

    def at(self, point: Point, setting: Setting) -> dict[str, float]:
        """Q′ = Q + V(n′ − n) and N ∝ n: at one pressure, leakage and torque stay [textbook]."""
        ratio = point.conversion_to(setting).speed_ratio
        inlet = self._inlet_ratio(point.suction_absolute_pa or np.nan)
        swept = (self.displacement or 0) * (point.speed_rpm or 0) / 60 or point.flow_m3_s
        power = np.nan if point.shaft_power_w is None else point.shaft_power_w
        return {
            "flow_m3_s": point.flow_m3_s + swept * (ratio - 1),
            "head_m": point.head_m * inlet / point.conversion_to(self.rated).density_ratio,
            "shaft_power_w": power * ratio * inlet,
        }

    def column(self, points: Sequence[Point], name: str, setting: Setting) -> Array:
        return np.array([self.at(point, setting)[name] for point in points])

    def as_rated(self, test: PumpTest) -> PumpTest:
        points = []
        for point in test.points:
            if point.rated_head_m is not None:
                carried = self.at(point, self.rated)
                fields = {f"rated_{name}": known(value) for name, value in carried.items()}
                points.append(point.replace(**fields, **_NO_COEFFICIENTS))
        return test.with_points(points)

    def _sample(self, points: list[Point], part: str, setting: Setting) -> Sample | None:
        """The regression knows only numbers, so the head can stand where a pump's flow does."""
        head, count = self.column(points, "head_m", setting), len(points)
        if distinct_flows(head) < FEWEST_FLOWS:
            return None
        step = np.median(values(points, "power_step_w")) if part == "power" else 0
        value = self.column(points, _COLUMNS[part], setting)
        return Sample(head, value, np.zeros(count, dtype=np.intp), np.ones(count), float(step))

    def plots(self, test: PumpTest, smallest: float) -> Iterator[Plot]:
        """One for each speed, since leakage does not go with it."""
        for setting in _settings(test):
            points = [point for point in test.points_at(setting) if not point.by_lab]
            axes = Axes("head", "flow", "relief", partial(self._factors, setting))
            yield Plot(test, points, axes, smallest)

    def _factors(self, setting: Setting, measured: Measured) -> Quantities:
        """As `at`, for the little that a motor slips by."""
        ratio = speed_ratios(measured, setting)
        inlet = self._inlet_ratio(measured.suction_pressure + measured.barometric_pressure)
        density = self.rated.liquid.density_kg_m3 / measured.density
        return {"flow": ratio, "head": inlet / density, "power": ratio * inlet}

    def _inlet_ratio(self, inlet_pa: Values) -> Values | float:
        return self.inlet_pa / inlet_pa if self.inlet_pa else 1.0

    def curve(self, test: PumpTest, tested: Setting, setting: Setting) -> Curve | None:
        """That of one tested speed, carried to `setting`. It runs by rising pressure."""
        if not (flows := self._sample(_in_use(test, tested, "flow"), "flow", setting)):
            return None
        powers = self._sample(_in_use(test, tested, "power"), "power", setting)
        head = np.linspace(flows.flow.min(), flows.flow.max(), FLOWS_IN_A_CURVE)
        flow, power = _fitted(flows, head), _fitted(powers, head)
        useful = useful_power(flow[0], head, self.rated.liquid.density_kg_m3)
        efficiency = np.clip(efficiency_band(useful, flow, power), 0, 1)
        curve = curve_of("tested", setting, flow[0], np.tile(head, (3, 1)), power, efficiency)
        return curve.with_bands(flow_m3_s=flow)

    def analysis(self, test: PumpTest) -> Analysis:
        """The curves of each speed, and the rated one from the nearest."""
        curves = [self.curve(test, setting, setting) for setting in _settings(test)]
        test, tested = self.as_rated(test), list(filter(None, curves))
        own = [curve.setting for curve in tested if curve.setting.variant == self.rated.variant]
        few = of_points(test, tested) if tested else [flag("too-few-points.pressures")]
        analysis = bare_analysis(test).with_findings(few)
        reference = nearest(own, self.rated.pace) if own else None
        if not (reference and (rated := self.curve(test, reference, self.rated))):
            return analysis
        if reference.pace != self.rated.pace:
            ratio = reference.conversion_to(self.rated).speed_ratio
            is_far = not 1 / _FAR < ratio < _FAR or not rated.flow_m3_s[-1]
            case = "carried.far" if is_far else "carried"
            carried = flag(case, tested=reference.speed, rated=self.rated.speed)
            analysis = analysis.with_findings([carried])
        rated = rated.replace(curve="rated")
        return analysis.replace(rated=rated, tested=tested, reference=reference)


def best_along_pressure(curve: Curve) -> BestEfficiency | None:
    efficiency = curve.column("efficiency")
    if not np.isfinite(efficiency).any():
        return None
    top = int(np.nanargmax(efficiency))
    return BestEfficiency.model_validate(
        {name: getattr(curve, name)[top] for name in ("flow_m3_s", *BANDS)}
        | {"bracketed": bool(np.isfinite(efficiency[top + 1 :]).any() and top)}
    )


def _settings(test: PumpTest) -> list[Setting]:
    return by_speed(point.setting for point in test.points if point.counts_for("head"))


def _in_use(test: PumpTest, setting: Setting, part: str) -> list[Point]:
    points = [point for point in test.points_at(setting) if _counts(point)]
    if part == "power":
        points = [point for point in points if point.counts_for("power")]
    return sorted(points, key=lambda point: point.head_m)


def _counts(point: Point) -> bool:
    return point.counts_for("head") and not point.repeated


def _fitted(sample: Sample | None, head: Array) -> Array:
    if not sample:
        return np.full((3, len(head)), np.nan)
    is_inside = (head >= sample.flow.min()) & (head <= sample.flow.max())
    fitted = band(*Regression(sample).fit().predict(head, 0))
    return np.where(is_inside, np.maximum(fitted, 0), np.nan)


def leakage(test: PumpTest) -> Leakage | None:
    """The displacement V and the leakage c, by least squares of Q = V·n − c·Δp [textbook].

    Where the leakage grows faster than that, only the pressures below its bend are used.
    """
    own = test.as_member(test.rated).points
    points = [point for point in own if _counts(point) and point.speed_rpm]
    speed, pressure = values(points, "speed_rpm"), values(points, "pressure_rise_pa")
    if distinct_flows(pressure / speed) < FEWEST_FLOWS:
        return None
    flow, design = values(points, "flow_m3_s"), np.column_stack([speed / 60, -pressure])
    used = np.ones(len(flow), dtype=bool)
    while distinct_flows(pressure[used]) > _FEWEST_ON_A_LINE and _bends(design[used], flow[used]):
        used &= pressure < _STEP_DOWN * pressure[used].max()
    size = np.abs(design).max(axis=0)
    # A flow meter's error is partly of the reading, so a slow run's flows are the closer.
    nominal = values([point.setting for point in points], "speed_rpm")
    weights = (nominal[used] / nominal.max() + _OF_FULL_SCALE) ** -2
    line = least_squares(flow[used], design[used] / size, weights=weights)
    volume, volume_interval = coefficient(line, 0, size[0])
    leak, leak_interval = coefficient(line, 1, size[1])
    return Leakage(
        displacement_m3=volume,
        displacement_interval_m3=volume_interval,
        coefficient_m3_s_pa=leak,
        coefficient_interval_m3_s_pa=leak_interval,
        straight_to_pa=None if used.all() else tidy(pressure[used].max()),
    )


def _bends(design: Array, flow: Array) -> bool:
    """Whether a term in Δp² is both beyond the scatter and large enough to move V."""
    design = design / np.abs(design).max(axis=0)
    bowed = least_squares(flow, np.column_stack([design, design[:, 1] ** 2]))
    return bool(bowed.conf_int()[2, 1] < 0 and bowed.params[2] < -_STRAIGHT * flow.max())
