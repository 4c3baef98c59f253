"""The ways to get a wanted flow, or to shed excess head, and the motor that a pump needs."""

from dataclasses import replace
from typing import Literal

import numpy as np

from pumpbench.analysis.features import crossings, reaches_shut_off
from pumpbench.duty.characteristic import Characteristic, aerated, point_at, stretch
from pumpbench.duty.in_system import main_point, remark_on, similar_ratio
from pumpbench.duty.trimming import Trimming
from pumpbench.hydraulics.constants import GRAVITY, STANDARD_ATMOSPHERE
from pumpbench.hydraulics.flow import inlet_air_ratio
from pumpbench.hydraulics.power import IEC_RATINGS, NEMA_RATINGS, motor_margin, next_motor_rating
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.hydraulics.system import System
from pumpbench.records.duty import Method, Motor, Option, Start
from pumpbench.records.results import OperatingPoint
from pumpbench.schema.record import known, tidy
from pumpbench.wording.phrases import Phrase, phrase

_JOULES_IN_A_KILOWATT_HOUR = 3.6e6
_SLACK = 1e-4  # so that asking for the flow that the pump gives already is no error
_HELD_WITHIN = 0.01  # of the wanted flow; farther off, the pump has found another operating point


class Regulation:
    """One pump in one system. What cannot be done, or needs care, collects in `warnings`."""

    def __init__(self, pump: Characteristic, system: System, trimming: Trimming) -> None:
        self.pump, self.system, self.trimming = pump, system, trimming
        rated = trimming.rated.diameter_m
        self.trimmed_to = pump.diameter_m / rated if pump.diameter_m and rated else 1.0
        self.warnings: list[Phrase] = []

    def for_flow(self, flow: float) -> list[Option]:
        head = self.system.head(flow)
        options = (
            method(flow, head) for method in (self._throttle, self._bypass, self._speed, self._trim)
        )
        held = []
        for option in filter(None, options):
            if option.flow_m3_s and abs(option.flow_m3_s / flow - 1) < _HELD_WITHIN:
                held.append(option)
            else:
                self._cannot(option.method, "unsteady")
        return held

    def _throttle(self, flow: float, head: float) -> Option | None:
        low, high = self.pump.flow_range_m3_s
        if not low <= flow <= high:
            return self._cannot("throttle", "outside")
        loss = self.pump.at(flow).head_m - head
        if loss < -_SLACK * head:
            return self._cannot("throttle", "too-weak")
        throttled = System(self.system.static_head_m, self.system.resistance_s2_m5 + loss / flow**2)
        return self._option("throttle", self.pump, throttled, flow, valve_loss_m=max(loss, 0.0))

    def _bypass(self, flow: float, head: float) -> Option | None:
        curve = self.pump.curve
        pumped = max(
            (at for at, falling in crossings(curve.flow_m3_s, curve.head_m - head) if falling),
            default=0.0,
        )
        if curve.head_m[-1] > head:
            return self._cannot("bypass", "beyond")
        if pumped < flow * (1 - _SLACK):
            return self._cannot("bypass", "only-lower")
        point = point_at(self.pump, pumped, stable=True)
        return _costed(
            Option(method="bypass", bypass_flow_m3_s=known(max(pumped - flow, 0.0))),
            [point],
            point,
            flow,
        )

    def _speed(self, flow: float, head: float) -> Option | None:
        if not self.pump.speed_rpm:
            return self._cannot("speed", "no-speed")
        if not (pump := at_speed_for(self.pump, flow, head)):
            return self._cannot("speed", "no-similar")
        now = main_point(self.pump.operating_points(self.system))
        naive_speed = self.pump.speed_rpm * flow / now.flow_m3_s if now else None
        return self._option(
            "speed", pump, self.system, flow, speed_rpm=pump.speed_rpm, naive_speed_rpm=naive_speed
        )

    def _trim(self, flow: float, head: float) -> Option | None:
        if not (share := self.trimming.share_for(self.pump, flow, head)):
            return self._cannot("trim", "no-similar")
        if share > 1 + _SLACK:
            return self._cannot("trim", "only-lower")
        return self._cut(share, flow)

    def for_excess_head(self, share: float, air_saving: float) -> list[Option]:
        pump, ratio = self.pump, Conversion.for_head(1 - share).speed_ratio
        options = [self._cut(ratio ** (1 / self.trimming.exponent), None)]
        if pump.speed_rpm:
            slower = pump.scaled(speed_rpm=pump.speed_rpm * ratio)
            options.append(
                self._option("speed", slower, self.system, None, speed_rpm=slower.speed_rpm)
            )
        options.append(self._air(share, air_saving))
        if removed := min(int(share * pump.stages + 0.02), pump.stages - 1):  # "33 %" means a third
            shorter = pump.scaled(stages=pump.stages - removed)
            option = self._option("stages", shorter, self.system, None)
            options.append(option.replace(stages=shorter.stages, stages_removed=removed))
        return options

    def _air(self, share: float, saving: float) -> Option:
        pump = aerated(self.pump, share, saving)
        option = self._option("air", pump, self.system, None, air_fraction=share)
        self.warnings.append(phrase("duty.air", head_share=share, power_share=saving * share))
        if not option.head_m or option.head_m <= 0:
            return option
        ratio = 1 + pump.density_kg_m3 * GRAVITY * option.head_m / STANDARD_ATMOSPHERE
        return option.replace(inlet_air_ratio=tidy(inlet_air_ratio(share, ratio)))

    def _cut(self, share: float, flow: float | None) -> Option:
        self.warnings += self.trimming.warnings(share * self.trimmed_to)
        pump = self.trimming.cut(self.pump, share)
        return self._option(
            "trim", pump, self.system, flow, diameter_ratio=share, diameter_m=pump.diameter_m
        )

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
            self.warnings.append(phrase("duty.with", method=phrase(f"by.{method}"), remark=remark))
        point = (
            min(points, key=lambda each: abs(each.flow_m3_s - flow), default=None)
            if flow
            else main_point(points)
        )
        option = Option(method=method).replace(
            **{name: known(value) for name, value in setting.items()}
        )
        return _costed(option, points, point, point.flow_m3_s) if point else option

    def _cannot(self, method: Method, reason: str) -> Option | None:
        self.warnings.append(
            phrase("cannot", method=phrase(f"by.{method}"), reason=phrase(f"cannot.{reason}"))
        )
        return None


def at_speed_for(pump: Characteristic, flow: float, head: float) -> Characteristic | None:
    """A first answer picks the nearest tested curve, and that curve gives the final one."""
    if not pump.speed_rpm:
        return None
    first = pump.speed_rpm * (similar_ratio(pump, flow, head) or 1.0)
    nearest = pump.scaled(speed_rpm=first)
    if not (ratio := similar_ratio(nearest, flow, head)):
        return None
    return replace(stretch(nearest, Conversion(ratio)), speed_rpm=known(first * ratio))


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
        largest_shaft_power_w=tidy(largest),
        margin=margin,
        required_power_w=tidy(largest * margin),
        rating_w=next_motor_rating(largest * margin, IEC_RATINGS),
        nema_rating_w=known(next_motor_rating(largest * margin, NEMA_RATINGS)),
    )


def starting(pump: Characteristic, system: System) -> Start:
    """The valve stands where the motor has least to do: shut if radial, open if axial."""
    curve, static_head = pump.curve, system.static_head_m
    valve: Literal["shut", "open"] | None = None
    if np.any(curve.efficiency > 0):
        power = curve.shaft_power_w[: np.nanargmax(curve.efficiency) + 1]
        power = power[np.isfinite(power)]
        valve = None if len(power) < 2 else "open" if power[0] > power[-1] else "shut"
    begins = None
    if pump.speed_rpm and reaches_shut_off(curve.flow_m3_s) and 0 < static_head < curve.head_m[0]:
        begins = pump.speed_rpm * Conversion.for_head(static_head / curve.head_m[0]).speed_ratio
    return Start(valve=valve, flow_begins_rpm=known(begins))
