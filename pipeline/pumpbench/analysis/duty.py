"""One question about a tested pump in a system, answered from the measured curves."""

from dataclasses import dataclass

import numpy as np

from pumpbench.analysis.characteristic import Characteristic
from pumpbench.analysis.in_system import main_point, naive, remark_on
from pumpbench.analysis.pump_sets import head_of, parallel_curve, set_operating_points
from pumpbench.analysis.regulation import DEEPEST_TRIM, Regulation, size_motor
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.system import System
from pumpbench.records.base import PumpbenchError
from pumpbench.records.duty import DutyAnswer
from pumpbench.records.results import OperatingPoint, Results

_TRUSTED_SPEEDS = (0.5, 1.2)  # of the slowest and the fastest tested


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
        (pump.diameter_m or 1) / (question.pump.diameter_m or 1),
    )
    if question.flow_m3_s and question.excess_head:
        raise PumpbenchError("--flow and --excess-head are two questions. Ask one at a time.")
    options = []
    if question.parallel or question.series:
        if question.flow_m3_s or question.excess_head:
            raise PumpbenchError(
                "--flow and --excess-head are for one pump. Leave out --parallel and --series."
            )
        points = set_operating_points([pump, *question.parallel], question.series, system)
        warnings = _set_warnings(question, points)
    else:
        points = _with_naive(question, pump.operating_points(system))
        warnings = list(filter(None, [remark_on(pump, system, points)]))
        options += regulation.for_flow(question.flow_m3_s) if question.flow_m3_s else []
        options += regulation.for_excess_head(question.excess_head) if question.excess_head else []
    motor = size_motor(pump, working_share) if results.power_basis == "shaft" else None
    own = [point.pumps[0] if point.pumps else point for point in points]
    if motor and any((each.shaft_power_w or 0) > motor.required_power_w for each in own):
        warnings.append(
            "The pump runs outside its working range, and takes more than the "
            "motor size allows for."
        )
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
    ratio = (changed.speed_rpm or 1) / (rated.speed_rpm or 1)
    ratio *= ((changed.diameter_m or 1) / (rated.diameter_m or 1)) ** question.trim_exponent
    return [
        point.replace(naive=start and naive(start, ratio, changed.stages / rated.stages))
        for point in points
    ]


def _set_warnings(question: Question, points: list[OperatingPoint]) -> list[str]:
    warnings = []
    if not points:
        _, head = question.set_curve()
        too_weak = np.isfinite(head).any() and np.nanmax(head) < question.system.static_head_m
        warnings.append(
            "No delivery: the pumps cannot lift the static head."
            if too_weak
            else (
                "The pumps meet the system nowhere inside their measured ranges, and the curves "
                "are not extended."
            )
        )
    if len(points) > 1 or any(not point.stable for point in points):
        warnings.append(
            "Surge warning: the pumps can run in more than one state, or on a rising stretch, "
            "and flow may swing between them."
        )
    for test in dict.fromkeys(
        share.test for point in points for share in point.pumps if not share.flow_m3_s
    ):
        warnings.append(
            f"{test} can be shut out by its check valve. It then churns, heats up "
            "and delivers nothing."
        )
    others = (*question.parallel, *question.series)
    if any(abs(each.density_kg_m3 / question.pump.density_kg_m3 - 1) > 0.01 for each in others):
        warnings.append(
            "The pumps are rated for liquids of different density, and each power is for its own."
        )
    return warnings


def _scaling_warnings(question: Question, results: Results, speeds: list[float]) -> list[str]:
    warnings = []
    for speed in speeds:
        low, high = min(results.speeds_rpm), max(results.speeds_rpm)
        if not _TRUSTED_SPEEDS[0] * low <= speed <= _TRUSTED_SPEEDS[1] * high:
            warnings.append(
                f"{speed:.0f} rpm is far from any tested speed, so the answer rests wholly on the "
                "affinity laws."
            )
    if speeds and results.affinity.verdict == "deviates":
        warnings.append(
            "This pump departs from the affinity laws, so answers between its tested "
            "speeds are less sure."
        )
    if question.diameter_m and question.pump.diameter_m:
        share = question.diameter_m / question.pump.diameter_m
        if not DEEPEST_TRIM <= share <= 1 + 1e-9:
            warnings.append(
                f"The trimming law is not to be trusted for {100 * share:.0f} % of "
                "the tested diameter."
            )
    return warnings
