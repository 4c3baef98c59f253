"""Do the tested speeds obey the affinity laws [textbook]? They are compared only at equal Q/n."""

from dataclasses import dataclass
from functools import cache
from itertools import compress

import numpy as np

from pumpbench.analysis.comparison import shared_flows
from pumpbench.analysis.friction_torque import friction_between_speeds, with_friction
from pumpbench.analysis.model import RATED, Channel, PumpModel, Range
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

_NOTICEABLE_POWER = 1.0  # per cent of power: less is within any torque meter's error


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
        return shared_flows(own, reference)

    def _ratio(self, run: int) -> tuple[float, Array] | None:
        """The run's mean over the reference's, and the gradient of that in the fit's weights."""
        if not (shared := self.shared(run)):
            return None
        own = self.fit.basis(_flows(shared), run).mean(axis=0)
        reference = self.fit.basis(_flows(shared), self.reference).mean(axis=0)
        if min(own @ self.fit.mean, reference @ self.fit.mean) <= 0:
            return None
        ratio = float(own @ self.fit.mean / (reference @ self.fit.mean))
        return ratio, (own - ratio * reference) / (reference @ self.fit.mean)

    def deviation(self, run: int) -> _Estimate | None:
        found = self.ratio(run)
        return found and _Estimate(100 * (found[0] - 1), 100 * self.fit.deviation(found[1]))

    def exponent(self, speeds: dict[int, float], law: int) -> _Estimate | None:
        """k in H ∝ n^k or N ∝ n^k: the least-squares slope of their logarithms."""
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
    """The mean of η ∝ QH/N over the reference's, with its error to the first order [GUM]."""
    of_head, of_power = head.shared(run), power.shared(run)
    if not (of_head and of_power):
        return None
    flow = _flows((max(of_head[0], of_power[0]), min(of_head[1], of_power[1])))
    means, by_head, by_power = [], [], []
    for number in (run, head.reference):
        head_terms, power_terms = head.fit.basis(flow, number), power.fit.basis(flow, number)
        heads, powers = head_terms @ head.fit.mean, power_terms @ power.fit.mean
        means.append(total := float(np.sum(flow * heads / powers)))
        by_head.append(flow / powers @ head_terms / total)
        by_power.append(flow * heads / powers**2 @ power_terms / total)
    ratio = means[0] / means[1]
    head_error = head.fit.deviation(by_head[0] - by_head[1])
    error = np.hypot(head_error, power.fit.deviation(by_power[0] - by_power[1]))
    return _Estimate(100 * (ratio - 1), float(100 * abs(ratio) * error))


def check_affinity(model: PumpModel, test: PumpTest, settings: FitSettings) -> Affinity:
    """Electrical power carries the motor's own losses, so it is shown but not judged."""
    tolerances = {"head": settings.head_tolerance_percent}
    if model.power and test.power_basis == "shaft":
        tolerances["power"] = settings.power_tolerance_percent
    affinity = _between_curves(model, tolerances) if len(model.runs) > 1 else Affinity()
    affinity = _with_sweep(affinity, model, sweep_of(test), tolerances).replace(
        reference_speed_rpm=model.reference.speed_rpm,
        reference_frequency_hz=model.reference.frequency_hz,
    )
    if affinity.verdict == "not_tested":
        return affinity
    intervals = filter(None, (speed.power_interval_percent for speed in affinity.speeds))
    if "power" in tolerances and any(low > _NOTICEABLE_POWER for low, _ in intervals):
        affinity = with_friction(affinity, friction_between_speeds(model, test))
    return affinity.replace(
        head_tolerance_percent=tolerances["head"], power_tolerance_percent=tolerances.get("power")
    )


def agreeing(affinity: Affinity, model: PumpModel) -> list[Setting]:
    """The tested speeds that nothing shows to depart from the reference."""
    most_head = affinity.head_tolerance_percent or np.inf
    most_power = affinity.power_tolerance_percent or np.inf
    paces = set()
    for speed in affinity.speeds:
        head, power = speed.head_deviation_percent, speed.power_deviation_percent or 0
        is_near = head is not None and abs(head) <= most_head and abs(power) <= most_power
        if is_near and not speed.from_sweep:
            paces.add(speed.pace)
    return [setting for setting in model.runs if setting.pace in paces]


def _deviation(
    at: Paced, estimates: dict[str, _Estimate | None], tolerances: dict[str, float]
) -> SpeedDeviation:
    fields: dict[str, object] = {"speed_rpm": at.speed_rpm, "frequency_hz": at.frequency_hz}
    verdicts = []
    for part, estimate in estimates.items():
        if estimate:
            fields[f"{part}_deviation_percent"] = round(estimate.value, 4) + 0.0
            fields[f"{part}_interval_percent"] = estimate.interval
            if part in tolerances:
                verdicts.append(estimate.verdict(tolerances[part]))
    fields["verdict"] = _worst(verdicts) if estimates["head"] else "undecided"
    return SpeedDeviation.model_validate(fields)


def _between_curves(model: PumpModel, tolerances: dict[str, float]) -> Affinity:
    reference, speeds = model.runs[model.reference], []
    compared = {
        part: _Comparison(channel, reference)
        for part, channel in model.channels.items()
        if channel.span(reference)
    }
    for setting, run in model.runs.items():
        estimates = {part: comparison.deviation(run) for part, comparison in compared.items()}
        if power := compared.get("power"):
            estimates["efficiency"] = _efficiency_deviation(compared["head"], power, run)
        speeds.append(_deviation(setting, estimates, tolerances))
    paces = {run: setting.pace for setting, run in model.runs.items() if setting.pace}
    exponents: dict[str, object] = {}
    for part, comparison in compared.items():
        if exponent := comparison.exponent(paces, SPEED_EXPONENTS[part]):
            exponents[f"{part}_exponent"] = round(exponent.value, 4)
            exponents[f"{part}_exponent_interval"] = exponent.interval
    verdict = _worst([speed.verdict for speed in speeds])
    return Affinity(verdict=verdict, speeds=speeds).replace(**exponents)


def _with_sweep(
    affinity: Affinity, model: PumpModel, sweep: list[Point], tolerances: dict[str, float]
) -> Affinity:
    """Each of its speeds has a point or two, so `holds` is judged on all of them together."""
    sweep = list(compress(sweep, delivers(values(sweep, "flow_m3_s")))) if sweep else []

    def compared(points: list[Point]) -> SpeedDeviation:
        estimates = {part: _off_the_curve(model, part, points) for part in model.channels}
        return _deviation(points[0].setting, estimates, tolerances).replace(from_sweep=True)

    groups = grouped(sweep, lambda point: point.setting)
    speeds = [compared(groups[setting]) for setting in by_speed(groups)]
    speeds = [speed for speed in speeds if speed.head_interval_percent]
    if not speeds:
        return affinity
    verdict = _worst([speed.verdict for speed in speeds])
    is_near = np.all(np.abs(values(speeds, "head_deviation_percent")) < tolerances["head"])
    if verdict == "undecided" and affinity.verdict != "not_tested":
        verdict = affinity.verdict
    elif verdict == "undecided" and is_near:
        verdict = compared(sweep).verdict
    verdict = _worst([verdict, affinity.verdict])
    return affinity.replace(verdict=verdict, speeds=[*affinity.speeds, *speeds])


def _off_the_curve(model: PumpModel, part: str, points: list[Point]) -> _Estimate | None:
    """The points' mean departure from the reference curve, at their own Q/n."""
    channel, run = model.channels[part], model.runs[model.reference]
    low, high = channel.span(run) or (np.inf, 0)
    points = [point for point in points if low <= (point.rated_flow_m3_s or 0) <= high]
    points = [point for point in points if point.counts_for(part)]
    if not points:
        return None
    flow, own = values(points, "rated_flow_m3_s"), channel.sample.run == run
    curve, deviation = channel.fit.predict(flow, run)
    # Converting a slow point magnifies the part of its noise that is of full scale.
    gain = np.array([point.conversion_to(model.reference).head(1.0) for point in points])
    noise = np.interp(flow, channel.sample.flow[own], channel.fit.noise_variance[own]) * gain**2
    error = np.hypot(np.sqrt(noise.sum()) / len(points), deviation.mean())
    miss = (values(points, RATED[part]) - curve).mean()
    # Near run-out a share of the head is nothing.
    size = max(curve.mean(), channel.fit.basis.size / 2)
    return _Estimate(float(100 * miss / size), float(100 * error / size))


def _worst(verdicts: list[AffinityVerdict]) -> AffinityVerdict:
    return min(verdicts, key=("deviates", "undecided", "holds", "not_tested").index)
