"""Do the tested speeds obey the affinity laws? They are compared only at equal Q/n."""

from dataclasses import dataclass

import numpy as np

from pumpbench.analysis.model import Channel, PumpModel, Range
from pumpbench.curves.regression import COVERAGE_FACTOR, Fit, Regression
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import SPEED_EXPONENTS
from pumpbench.records.results import Affinity, AffinityVerdict, SpeedDeviation
from pumpbench.records.settings import FitSettings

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

    def shared(self, run: int) -> Range | None:
        own, reference = self.channel.span(run), self.channel.span(self.reference)
        if not own or not reference:
            return None
        low, high = max(own[0], reference[0]), min(own[1], reference[1])
        return (low, high) if high - low > _LEAST_SHARED * (reference[1] - reference[0]) else None

    def ratio(self, run: int) -> tuple[float, Array] | None:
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


def check_affinity(model: PumpModel, settings: FitSettings, judge_power: bool) -> Affinity:
    """`judge_power` is false for electrical power, which carries the motor's own losses."""
    speeds = {run: setting.pace for setting, run in model.runs.items() if setting.pace}
    untested = Affinity(
        reference_speed_rpm=model.reference.speed_rpm,
        reference_frequency_hz=model.reference.frequency_hz,
    )
    if len(speeds) < 2:
        return untested
    reference = model.runs[model.reference]
    head = _Comparison(model.head, reference)
    power = (
        _Comparison(model.power, reference) if model.power and model.power.span(reference) else None
    )

    deviations = []
    for setting, run in model.runs.items():
        estimates = {
            "head": head.deviation(run),
            "power": power.deviation(run) if power else None,
            "efficiency": _efficiency_deviation(head, power, run) if power else None,
        }
        verdicts = [
            estimates["head"].verdict(settings.head_tolerance_percent)
            if estimates["head"]
            else "undecided"
        ]
        if estimates["power"] and judge_power:
            verdicts.append(estimates["power"].verdict(settings.power_tolerance_percent))
        fields: dict[str, object] = {
            "speed_rpm": setting.speed_rpm,
            "frequency_hz": setting.frequency_hz,
            "verdict": _worst(verdicts),
        }
        for name, estimate in estimates.items():
            if estimate:
                fields[f"{name}_deviation_percent"] = round(estimate.value, 4) + 0.0
                fields[f"{name}_interval_percent"] = estimate.interval
        deviations.append(SpeedDeviation.model_validate(fields))

    head_exponent, power_exponent = (
        head.exponent(speeds, SPEED_EXPONENTS["head"]),
        power.exponent(speeds, SPEED_EXPONENTS["power"]) if power else None,
    )
    return untested.replace(
        verdict=_worst([each.verdict for each in deviations]),
        speeds=deviations,
        head_tolerance_percent=settings.head_tolerance_percent,
        power_tolerance_percent=settings.power_tolerance_percent if power and judge_power else None,
        head_exponent=head_exponent and round(head_exponent.value, 4),
        head_exponent_interval=head_exponent and head_exponent.interval,
        power_exponent=power_exponent and round(power_exponent.value, 4),
        power_exponent_interval=power_exponent and power_exponent.interval,
    )


def _worst(verdicts: list[AffinityVerdict]) -> AffinityVerdict:
    return min(verdicts, key=("deviates", "undecided", "holds").index)
