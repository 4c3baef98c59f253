"""The ways to get a wanted flow, or to shed excess head, and the motor that a pump needs."""

import math
from dataclasses import replace

import numpy as np

from pumpbench.analysis.characteristic import Characteristic, point_at, stretch
from pumpbench.analysis.features import crossings
from pumpbench.analysis.in_system import main_point, remark_on
from pumpbench.hydraulics.power import motor_margin, next_motor_rating
from pumpbench.hydraulics.system import System
from pumpbench.records.base import known
from pumpbench.records.duty import Method, Motor, Option
from pumpbench.records.results import OperatingPoint

DEEPEST_TRIM = 0.8  # of the diameter; the trimming law is not trusted below it
_JOULES_IN_A_KILOWATT_HOUR = 3.6e6
_SLACK = 1e-4


class Regulation:
    """One pump in one system. What cannot be done, or needs care, collects in `warnings`."""

    def __init__(
        self, pump: Characteristic, system: System, trim_exponent: float, trimmed_to: float
    ) -> None:
        """`trimmed_to` is the share of the tested diameter that the pump has already."""
        self.pump, self.system = pump, system
        self.trim_exponent, self.trimmed_to = trim_exponent, trimmed_to
        self.warnings: list[str] = []

    def for_flow(self, flow: float) -> list[Option]:
        head = self.system.head(flow)
        options = (
            method(flow, head) for method in (self._throttle, self._bypass, self._speed, self._trim)
        )
        held = []
        for option in filter(None, options):
            if abs((option.flow_m3_s or 0) / flow - 1) < 0.01:
                held.append(option)
            else:
                self._cannot(f"The {option.method} setting", "the pump would not stay there")
        return held

    def _throttle(self, flow: float, head: float) -> Option | None:
        low, high = self.pump.flow_range_m3_s
        if not low <= flow <= high:
            return self._cannot("Throttling", "the flow is outside the measured range")
        loss = self.pump.at(flow).head_m - head
        if loss < -_SLACK * head:
            return self._cannot(
                "Throttling", "the pump gives less head there than the system needs"
            )
        throttled = System(self.system.static_head_m, self.system.resistance_s2_m5 + loss / flow**2)
        return self._option("throttle", self.pump, throttled, flow, valve_loss_m=max(loss, 0.0))

    def _bypass(self, flow: float, head: float) -> Option | None:
        curve = self.pump.curve
        pumped = max(
            (at for at, falling in crossings(curve.flow_m3_s, curve.head_m - head) if falling),
            default=0.0,
        )
        if curve.head_m[-1] > head:
            return self._cannot("A bypass", "the pump would run past the largest measured flow")
        if pumped < flow * (1 - _SLACK):
            return self._cannot("A bypass", "it can only lower the flow")
        point = point_at(self.pump, pumped, stable=True)
        return _costed(
            Option(method="bypass", bypass_flow_m3_s=known(max(pumped - flow, 0.0))),
            [point],
            point,
            flow,
        )

    def _speed(self, flow: float, head: float) -> Option | None:
        if not self.pump.speed_rpm:
            return self._cannot("Another speed", "the test has no speed")
        # A first answer picks the nearest tested curve, and that curve gives the final one.
        first = self.pump.speed_rpm * (_similar_ratio(self.pump, flow, head) or 1.0)
        nearest = self.pump.scaled(speed_rpm=first)
        if not (ratio := _similar_ratio(nearest, flow, head)):
            return self._cannot("Another speed", "the similar point is outside the measured range")
        pump = replace(stretch(nearest, ratio), speed_rpm=known(first * ratio))
        now = main_point(self.pump.operating_points(self.system))
        naive_speed = self.pump.speed_rpm * flow / now.flow_m3_s if now else None
        return self._option(
            "speed", pump, self.system, flow, speed_rpm=pump.speed_rpm, naive_speed_rpm=naive_speed
        )

    def _trim(self, flow: float, head: float) -> Option | None:
        if not (ratio := _similar_ratio(self.pump, flow, head)):
            return self._cannot("Trimming", "the similar point is outside the measured range")
        if ratio > 1 + _SLACK:
            return self._cannot("Trimming", "it can only lower the flow")
        return self._option(
            "trim", stretch(self.pump, ratio), self.system, flow, **self._cut(ratio)
        )

    def for_excess_head(self, share: float) -> list[Option]:
        pump, ratio = self.pump, math.sqrt(1 - share)
        options = [
            self._option("trim", stretch(pump, ratio), self.system, None, **self._cut(ratio))
        ]
        if pump.speed_rpm:
            slower = pump.scaled(speed_rpm=pump.speed_rpm * ratio)
            options.append(
                self._option("speed", slower, self.system, None, speed_rpm=slower.speed_rpm)
            )
        options.append(
            self._option(
                "air", stretch(pump, 1.0, 1 - share), self.system, None, air_fraction=share
            )
        )
        self.warnings.append(
            "Air admission is an estimate: it takes head and power to fall with the mixture's "
            "density, and nothing else to change."
        )
        if removed := min(int(share * pump.stages + 0.02), pump.stages - 1):  # "33 %" means a third
            shorter = pump.scaled(stages=pump.stages - removed)
            option = self._option("stages", shorter, self.system, None)
            options.append(option.replace(stages=shorter.stages, stages_removed=removed))
        return options

    def _cut(self, ratio: float) -> dict[str, float | None]:
        share = ratio ** (1 / self.trim_exponent)
        if (of_tested := share * self.trimmed_to) < DEEPEST_TRIM:
            self.warnings.append(
                f"A trim to {100 * of_tested:.0f} % of the tested diameter is deeper than the "
                "trimming law can be trusted for."
            )
        return {
            "diameter_ratio": share,
            "diameter_m": self.pump.diameter_m and self.pump.diameter_m * share,
        }

    def _option(
        self,
        method: Method,
        pump: Characteristic,
        system: System,
        flow: float | None,
        **setting: float | None,
    ) -> Option:
        points = pump.operating_points(system)
        if remark := remark_on(pump, system, points):
            self.warnings.append(f"With {method}. {remark}")
        point = (
            min(points, key=lambda each: abs(each.flow_m3_s - flow), default=None)
            if flow
            else main_point(points)
        )
        option = Option(method=method).replace(
            **{name: known(value) for name, value in setting.items()}
        )
        return _costed(option, points, point, point.flow_m3_s) if point else option

    def _cannot(self, method: str, reason: str) -> Option | None:
        self.warnings.append(f"{method} cannot give this flow: {reason}.")
        return None


def _similar_ratio(pump: Characteristic, flow: float, head: float) -> float | None:
    """Q₂/Q*, where the parabola through the wanted duty meets the known curve at Q*."""
    similar = main_point(pump.operating_points(System(0.0, head / flow**2)))
    return flow / similar.flow_m3_s if similar else None


def _costed(
    option: Option, points: list[OperatingPoint], point: OperatingPoint, delivered: float
) -> Option:
    power = point.shaft_power_w
    return option.replace(
        flow_m3_s=known(delivered),
        head_m=point.head_m,
        shaft_power_w=power,
        efficiency=point.efficiency,
        energy_kwh_m3=power and known(power / delivered / _JOULES_IN_A_KILOWATT_HOUR),
        operating_points=points,
    )


def size_motor(pump: Characteristic, working_share: float) -> Motor | None:
    """For the flows at which efficiency is at least `working_share` of the best."""
    fine = pump.at(np.linspace(*pump.flow_range_m3_s, 2001))
    if not np.any(fine.efficiency > 0):
        return None
    largest = float(
        fine.shaft_power_w[fine.efficiency >= working_share * np.nanmax(fine.efficiency)].max()
    )
    margin = round(motor_margin(largest), 3)
    return Motor(
        largest_shaft_power_w=known(largest) or 0.0,
        margin=margin,
        required_power_w=known(largest * margin) or 0.0,
        rating_w=next_motor_rating(largest * margin),
    )


def pump_for(option: Option, pump: Characteristic, trim_exponent: float) -> Characteristic | None:
    """The pump as an option leaves it; None where the option changes only the system."""
    if option.diameter_ratio:
        return stretch(pump, option.diameter_ratio**trim_exponent)
    if option.air_fraction:
        return stretch(pump, 1.0, 1 - option.air_fraction)
    if option.speed_rpm or option.stages:
        return pump.scaled(speed_rpm=option.speed_rpm, stages=option.stages)
    return None
