"""Do the tested speeds obey the affinity laws? They are compared only at equal Q/n."""

from dataclasses import dataclass
from functools import cache
from itertools import compress

import numpy as np

from pumpbench.analysis.friction import friction_between_speeds
from pumpbench.analysis.model import Channel, PumpModel, Range
from pumpbench.analysis.sweep import sweep_of
from pumpbench.curves.regression import COVERAGE_FACTOR, Fit, Regression
from pumpbench.grouping.speeds import delivers
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import SPEED_EXPONENTS
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import Affinity, AffinityVerdict, SpeedDeviation
from pumpbench.records.setting import Paced, Setting, by_speed
from pumpbench.schema.params import FitSettings
from pumpbench.schema.record import grouped

_NOTICEABLE = 1.0  # per cent of power: less is within any torque meter's error
_LEAST_SHARED = 0.15  # of the reference's range: a shorter overlap holds a point or two at most


@dataclass(frozen=True)
class _Estimate:
    value: float
    error: float

    @property
    def interval(self) -> tuple[float, float]:
        reach = COVERAGE_FACTOR * self.error
        return round(self.value - reach, 4), round(self.value + reach, 4)

    def verdict(self, tolerance: float) -> AffinityVerdict:
        low, high = self.interval
        if low > tolerance or high < -tolerance:
            return "deviates"
        return "holds" if -tolerance <= low and high <= tolerance else "undecided"


class _Comparison:
    """One channel refitted so that no speed's level leans on another's."""

    def __init__(self, channel: Channel, reference: int) -> None:
        self.channel, self.reference = channel, reference
        self.fit: Fit = Regression(channel.sample, channel.fit.basis, free_levels=True).fit()
        self.ratio = cache(self._ratio)

    def shared(self, run: int) -> Range | None:
        own, reference = self.channel.span(run), self.channel.span(self.reference)
        if not own or not reference:
            return None
        low, high = max(own[0], reference[0]), min(own[1], reference[1])
        return (low, high) if high - low > _LEAST_SHARED * (reference[1] - reference[0]) else None

    def _ratio(self, run: int) -> tuple[float, Array] | None:
        """The run's mean over the reference's, and the gradient of that in the fit's weights."""
        if not (shared := self.shared(run)):
            return None
        own, reference = (
            self.fit.basis(_flows(shared), each).mean(axis=0) for each in (run, self.reference)
        )
        if min(own @ self.fit.mean, reference @ self.fit.mean) <= 0:
            return None
        ratio = float(own @ self.fit.mean / (reference @ self.fit.mean))
        return ratio, (own - ratio * reference) / (reference @ self.fit.mean)

    def deviation(self, run: int) -> _Estimate | None:
        found = self.ratio(run)
        return found and _Estimate(100 * (found[0] - 1), 100 * self.fit.deviation(found[1]))

    def exponent(self, speeds: dict[int, float], law: int) -> _Estimate | None:
        """The slope of the log of the level against the log of the speed."""
        found = {run: ratio for run in speeds if (ratio := self.ratio(run))}
        if len(found) < 2:
            return None
        centred = np.log([speeds[run] for run in found])
        centred -= centred.mean()
        weights = centred / (centred @ centred)
        slope = weights @ np.log([ratio for ratio, _ in found.values()])
        gradient = weights @ np.array([gradient / ratio for ratio, gradient in found.values()])
        return _Estimate(law + float(slope), self.fit.deviation(gradient))


def _flows(span: Range) -> Array:
    edges = np.linspace(*span, 51)
    return np.asarray((edges[1:] + edges[:-1]) / 2)


def _efficiency_deviation(head: _Comparison, power: _Comparison, run: int) -> _Estimate | None:
    spans = head.shared(run), power.shared(run)
    if not spans[0] or not spans[1]:
        return None
    flow = _flows((max(spans[0][0], spans[1][0]), min(spans[0][1], spans[1][1])))
    means, by_head, by_power = [], [], []
    for each in (run, head.reference):
        head_terms, power_terms = head.fit.basis(flow, each), power.fit.basis(flow, each)
        heads, powers = head_terms @ head.fit.mean, power_terms @ power.fit.mean
        means.append(total := float(np.sum(flow * heads / powers)))
        by_head.append(flow / powers @ head_terms / total)
        by_power.append(flow * heads / powers**2 @ power_terms / total)
    ratio = means[0] / means[1]
    error = np.hypot(
        head.fit.deviation(by_head[0] - by_head[1]), power.fit.deviation(by_power[0] - by_power[1])
    )
    return _Estimate(100 * (ratio - 1), float(100 * abs(ratio) * error))


def check_affinity(model: PumpModel, test: PumpTest, settings: FitSettings) -> Affinity:
    """Electrical power carries the motor's own losses, so it is shown but not judged."""
    judges_power = bool(model.power) and test.power_basis == "shaft"
    affinity = Affinity(
        reference_speed_rpm=model.reference.speed_rpm,
        reference_frequency_hz=model.reference.frequency_hz,
    )
    tolerances = {"head": settings.head_tolerance_percent}
    tolerances |= {"power": settings.power_tolerance_percent} if judges_power else {}
    affinity = _between_curves(affinity, model, tolerances) if len(model.runs) > 1 else affinity
    affinity = _with_sweep(affinity, model, sweep_of(test), tolerances)
    if affinity.verdict == "not_tested":
        return affinity
    departs = any(
        each.power_interval_percent and each.power_interval_percent[0] > _NOTICEABLE
        for each in affinity.speeds
    )
    return affinity.replace(
        head_tolerance_percent=tolerances["head"],
        power_tolerance_percent=tolerances.get("power"),
        friction_torque_n_m=friction_between_speeds(model, test)
        if departs and judges_power
        else None,
    )


def agreeing(affinity: Affinity, model: PumpModel) -> list[Setting]:
    """The tested speeds that nothing shows to depart from the reference."""

    def agrees(speed: SpeedDeviation) -> bool:
        pairs = (
            (speed.head_deviation_percent, affinity.head_tolerance_percent),
            (speed.power_deviation_percent, affinity.power_tolerance_percent),
        )
        return pairs[0][0] is not None and all(
            abs(found) <= limit for found, limit in pairs if found and limit
        )

    paces = {each.pace for each in affinity.speeds if agrees(each) and not each.from_sweep}
    return [setting for setting in model.runs if setting.pace in paces]


def _deviation(
    at: Paced, estimates: dict[str, _Estimate | None], tolerances: dict[str, float]
) -> SpeedDeviation:
    verdicts = [
        each.verdict(limit) for name, limit in tolerances.items() if (each := estimates.get(name))
    ]
    fields: dict[str, object] = {"verdict": _worst(verdicts) if estimates["head"] else "undecided"}
    for name, estimate in estimates.items():
        if estimate:
            fields[f"{name}_deviation_percent"] = round(estimate.value, 4) + 0.0
            fields[f"{name}_interval_percent"] = estimate.interval
    return SpeedDeviation.model_validate(
        fields | {"speed_rpm": at.speed_rpm, "frequency_hz": at.frequency_hz}
    )


def _between_curves(affinity: Affinity, model: PumpModel, tolerances: dict[str, float]) -> Affinity:
    reference = model.runs[model.reference]
    head = _Comparison(model.head, reference)
    power = (
        _Comparison(model.power, reference) if model.power and model.power.span(reference) else None
    )
    deviations = [
        _deviation(
            setting,
            {
                "head": head.deviation(run),
                "power": power.deviation(run) if power else None,
                "efficiency": _efficiency_deviation(head, power, run) if power else None,
            },
            tolerances,
        )
        for setting, run in model.runs.items()
    ]
    speeds = {run: setting.pace for setting, run in model.runs.items() if setting.pace}
    head_exponent = head.exponent(speeds, SPEED_EXPONENTS["head"])
    power_exponent = power.exponent(speeds, SPEED_EXPONENTS["power"]) if power else None
    return affinity.replace(
        verdict=_worst([each.verdict for each in deviations]),
        speeds=deviations,
        head_exponent=head_exponent and round(head_exponent.value, 4),
        head_exponent_interval=head_exponent and head_exponent.interval,
        power_exponent=power_exponent and round(power_exponent.value, 4),
        power_exponent_interval=power_exponent and power_exponent.interval,
    )


def _with_sweep(
    affinity: Affinity, model: PumpModel, sweep: list[Point], tolerances: dict[str, float]
) -> Affinity:
    """Each of its speeds has a point or two, so `holds` is judged on all of them together."""
    sweep = list(compress(sweep, delivers(values(sweep, "flow_m3_s")))) if sweep else []

    def compared(points: list[Point]) -> SpeedDeviation:
        channels = {"head": model.head, "power": model.power}
        estimates = {
            name: _off_the_curve(model, each, name, points) if each else None
            for name, each in channels.items()
        }
        return _deviation(points[0].setting, estimates, tolerances).replace(from_sweep=True)

    speeds = grouped(sweep, lambda each: each.setting)
    found = [compared(speeds[each]) for each in by_speed(speeds)]
    found = [each for each in found if each.head_interval_percent]
    if not found:
        return affinity
    verdict = _worst([each.verdict for each in found])
    if verdict == "undecided" and affinity.verdict != "not_tested":
        verdict = affinity.verdict
    elif verdict == "undecided" and all(
        abs(each.head_deviation_percent or 0) < tolerances["head"] for each in found
    ):
        verdict = compared(sweep).verdict
    return affinity.replace(
        verdict=_worst([verdict, affinity.verdict]), speeds=[*affinity.speeds, *found]
    )


def _off_the_curve(
    model: PumpModel, channel: Channel, part: str, points: list[Point]
) -> _Estimate | None:
    """The points' mean departure from the reference curve, at their own Q/n."""
    run = model.runs[model.reference]
    low, high = channel.span(run) or (np.inf, 0)
    points = [
        each
        for each in points
        if each.counts_for(part) and low <= (each.rated_flow_m3_s or 0) <= high
    ]
    if not points:
        return None
    flow, own = values(points, "rated_flow_m3_s"), channel.sample.run == run
    curve, deviation = channel.fit.predict(flow, run)
    # Converting a slow point magnifies the part of its noise that is of full scale.
    gain = np.array([each.conversion_to(model.reference).head(1.0) for each in points])
    noise = np.interp(flow, channel.sample.flow[own], channel.fit.noise_variance[own]) * gain**2
    error = np.hypot(np.sqrt(noise.sum()) / len(points), deviation.mean())
    found = values(points, "rated_head_m" if part == "head" else "rated_shaft_power_w")
    size = max(
        curve.mean(), channel.fit.basis.size / 2
    )  # near run-out a share of the head is nothing
    return _Estimate(float(100 * (found - curve).mean() / size), float(100 * error / size))


def _worst(verdicts: list[AffinityVerdict]) -> AffinityVerdict:
    return min(verdicts, key=("deviates", "undecided", "holds", "not_tested").index)
