"""One question about a tested pump in a system, answered from the measured curves."""

from dataclasses import dataclass

import numpy as np

from pumpbench.duty.characteristic import Characteristic
from pumpbench.duty.in_system import main_point, naive, remark_on, surges
from pumpbench.duty.pump_sets import head_of, parallel_curve, set_operating_points
from pumpbench.duty.regulation import DEEPEST_TRIM, Regulation, size_motor
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.hydraulics.system import System
from pumpbench.records.duty import DutyAnswer
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.phrases import Phrase, phrase
from pumpbench.records.points import values
from pumpbench.records.results import OperatingPoint, Results
from pumpbench.records.setting import VISCOUS

_TRUSTED_SPEEDS = (0.5, 1.2)  # of the slowest and the fastest tested, as ISO 9906 allows
_SAME_DENSITY = 0.01  # as water's is from 0 to 45 °C


@dataclass(frozen=True)
class Question:
    pump: Characteristic  # as rated
    system: System
    speed_rpm: float | None = None
    diameter_m: float | None = None
    stages: int | None = None
    trim_exponent: float = 1.0
    parallel: tuple[Characteristic, ...] = ()
    series: tuple[Characteristic, ...] = ()
    flow_m3_s: float | None = None
    excess_head: float | None = None

    @property
    def changed(self) -> Characteristic:
        return self.pump.scaled(
            speed_rpm=self.speed_rpm,
            diameter_m=self.diameter_m,
            stages=self.stages,
            trim_exponent=self.trim_exponent,
        )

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
    regulation = Regulation(
        pump,
        system,
        question.trim_exponent,
        question.diameter_ratio,
    )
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
        options += regulation.for_flow(question.flow_m3_s) if question.flow_m3_s else []
        options += regulation.for_excess_head(question.excess_head) if question.excess_head else []
    motor = size_motor(pump, working_share) if results.power_basis == "shaft" else None
    own = [point.pumps[0] if point.pumps else point for point in points]
    if motor and np.any(values(own, "shaft_power_w") > motor.required_power_w):
        warnings.append(phrase("duty.overload"))
    if motor:
        size = min(
            filter(None, (motor.rating_w, motor.nema_rating_w)), default=motor.required_power_w
        )
        warnings += [
            phrase(
                "duty.overload-by", method=phrase(f"by.{each.method}"), power_w=each.shaft_power_w
            )
            for each in options
            if (each.shaft_power_w or 0) > size
        ]
    speeds = [question.speed_rpm, *(option.speed_rpm for option in options)]
    return DutyAnswer(
        operating_points=points,
        options=options,
        motor=motor,
        static_head_m=system.static_head_m,
        resistance_s2_m5=system.resistance_s2_m5,
        power_basis=results.power_basis,
        warnings=[
            *warnings,
            *regulation.warnings,
            *_scaling_warnings(question, results, list(filter(None, speeds))),
        ],
    )


def _with_naive(question: Question, points: list[OperatingPoint]) -> list[OperatingPoint]:
    rated, changed = question.pump, question.changed
    start = main_point(rated.operating_points(question.system))
    by_speed = Conversion.between(rated.speed_rpm, changed.speed_rpm)
    by_trim = Conversion.trimming(question.diameter_ratio, question.trim_exponent)
    conversion = Conversion(
        by_speed.speed_ratio * by_trim.speed_ratio, head_factor=changed.stages / rated.stages
    )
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
    densities = np.array([each.density_kg_m3 for each in (*question.parallel, *question.series)])
    if np.any(np.abs(densities / question.pump.density_kg_m3 - 1) > _SAME_DENSITY):
        warnings.append(phrase("set.densities"))
    return warnings


def _scaling_warnings(question: Question, results: Results, speeds: list[float]) -> list[Phrase]:
    warnings = []
    for speed in speeds:
        low, high = min(results.speeds_rpm), max(results.speeds_rpm)
        if not _TRUSTED_SPEEDS[0] * low <= speed <= _TRUSTED_SPEEDS[1] * high:
            warnings.append(phrase("duty.far-speed", speed_rpm=speed))
    if speeds and (results.viscosity_m2_s or 0) > VISCOUS:
        warnings.append(phrase("duty.viscous"))
    if speeds and results.affinity.verdict == "deviates":
        warnings.append(phrase("duty.deviates"))
    if not DEEPEST_TRIM <= question.diameter_ratio <= 1 + 1e-9:
        warnings.append(phrase("duty.deep-trim", share=question.diameter_ratio))
    return warnings
