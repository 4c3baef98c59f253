"""One question about a tested pump in a system, answered from the measured curves."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pumpbench.duty.characteristic import Characteristic, aerated
from pumpbench.duty.in_system import main_point, naive, remark_on, surges
from pumpbench.duty.motor import overloads, size_motor, starting
from pumpbench.duty.pump_sets import density_warnings, head_of, parallel_curve, set_operating_points
from pumpbench.duty.regulation import Regulation
from pumpbench.duty.trimming import Trimming
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.hydraulics.system import System
from pumpbench.records.duty import DutyAnswer, Option
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.results import OperatingPoint, Results
from pumpbench.records.setting import is_viscous
from pumpbench.wording.phrases import Phrase, Subject, phrase

_TRUSTED_SPEEDS = (0.5, 1.2)  # of the slowest and the fastest tested, as [ISO9906] allows


@dataclass(frozen=True)
class Question:
    trimming: Trimming  # which holds the pump as rated
    air_saving: float
    system: System
    subject: Subject | None = None
    speed_rpm: float | None = None
    diameter_m: float | None = None
    stages: int | None = None
    blade_angle_deg: float | None = None
    parallel: tuple[Characteristic, ...] = ()
    series: tuple[Characteristic, ...] = ()
    flow_m3_s: float | None = None
    excess_head: float | None = None

    @property
    def pump(self) -> Characteristic:
        return self.trimming.rated

    @cached_property
    def changed(self) -> Characteristic:
        return self.pump.scaled(
            speed_rpm=self.speed_rpm,
            diameter_m=self.diameter_m,
            stages=self.stages,
            trim_exponent=self.trimming.given_exponent,
            blade_angle_deg=self.blade_angle_deg,
        )

    def pump_for(self, option: Option) -> Characteristic | None:
        """The pump as an option leaves it; None where the option changes only the system."""
        if option.diameter_ratio:
            return self.trimming.cut(self.changed, option.diameter_ratio)
        if option.air_fraction:
            return aerated(self.changed, option.air_fraction, self.air_saving)
        if option.speed_rpm or option.stages:
            return self.changed.scaled(speed_rpm=option.speed_rpm, stages=option.stages)
        return None

    @property
    def diameter_ratio(self) -> float:
        rated = self.pump.diameter_m
        return self.diameter_m / rated if self.diameter_m and rated else 1.0

    def set_curve(self) -> tuple[Array, Array]:
        """Flow and head of all the pumps together, NaN where one of them was not measured."""
        flow, head = parallel_curve([self.changed, *self.parallel])
        return flow, head + sum(head_of(pump, flow) for pump in self.series)


def answer(question: Question, results: Results, working_share: float) -> DutyAnswer:
    pump, system = question.changed, question.system
    regulation = Regulation(pump, system, question.trimming, question.diameter_ratio)
    if question.flow_m3_s and question.excess_head:
        raise PumpbenchError(phrase("duty.two-questions"))
    options = []
    if question.parallel or question.series:
        if question.flow_m3_s or question.excess_head:
            raise PumpbenchError(phrase("duty.one-pump"))
        points = set_operating_points([pump, *question.parallel], question.series, system)
        warnings = _set_warnings(question, points)
    else:
        points = _with_naive(question, pump.operating_points(system))
        warnings = list(filter(None, [remark_on(pump, system, points)]))
        if question.flow_m3_s:
            options = regulation.for_flow(question.flow_m3_s)
        elif question.excess_head:
            options = regulation.for_excess_head(question.excess_head, question.air_saving)
    motor = size_motor(pump, working_share) if results.power_basis == "shaft" else None
    if motor:
        warnings += overloads(motor, points, options)
    speeds = [question.speed_rpm, *(option.speed_rpm for option in options)]
    warnings += regulation.warnings + speed_warnings(results, list(filter(None, speeds)))
    return DutyAnswer(
        operating_points=points,
        options=options,
        motor=motor,
        start=starting(pump, system.static_head_m),
        static_head_m=system.static_head_m,
        resistance_s2_m5=system.resistance_s2_m5,
        power_basis=results.power_basis,
        warnings=warnings + question.trimming.warnings(question.diameter_ratio),
    )


def _with_naive(question: Question, points: list[OperatingPoint]) -> list[OperatingPoint]:
    rated, changed = question.pump, question.changed
    if changed.blade_angle_deg != rated.blade_angle_deg:  # no law to apply
        return points
    start = main_point(rated.operating_points(question.system))
    by_speed = Conversion.between(rated.speed_rpm, changed.speed_rpm)
    by_trim = Conversion.trimming(question.diameter_ratio, question.trimming.exponent)
    ratio = by_speed.speed_ratio * by_trim.speed_ratio
    conversion = Conversion(ratio, head_factor=changed.stages / rated.stages)
    return [point.replace(naive=start and naive(start, conversion)) for point in points]


def _set_warnings(question: Question, points: list[OperatingPoint]) -> list[Phrase]:
    warnings = []
    if not points:
        _, head = question.set_curve()
        too_weak = np.isfinite(head).any() and np.nanmax(head) < question.system.static_head_m
        warnings.append(phrase("set.static-head" if too_weak else "set.nowhere"))
    if len(points) > 1 or surges(points):
        warnings.append(phrase("set.surge"))
    shut = [share.test for point in points for share in point.pumps if not share.flow_m3_s]
    warnings += [phrase("set.shut-out", test=test) for test in dict.fromkeys(shut)]
    return warnings + density_warnings([question.pump, *question.parallel, *question.series])


def is_trusted(speed: float, results: Results) -> bool:
    low, high = min(results.speeds_rpm), max(results.speeds_rpm)
    return _TRUSTED_SPEEDS[0] * low <= speed <= _TRUSTED_SPEEDS[1] * high


def speed_warnings(results: Results, speeds: list[float]) -> list[Phrase]:
    far = (speed for speed in speeds if not is_trusted(speed, results))
    warnings = [phrase("duty.far-speed", speed_rpm=speed) for speed in far]
    if speeds and is_viscous(results.viscosity_m2_s):
        warnings.append(phrase("duty.viscous"))
    if speeds and results.affinity.verdict == "deviates":
        warnings.append(phrase("duty.deviates"))
    return warnings
