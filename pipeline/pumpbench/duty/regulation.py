"""The ways to get a wanted flow, or to shed excess head."""

from dataclasses import dataclass, field, replace

from pumpbench.analysis.features import crossings
from pumpbench.duty.characteristic import Characteristic, aerated, point_at, stretch
from pumpbench.duty.in_system import main_point, remark_on, similar_ratio
from pumpbench.duty.trimming import Trimming
from pumpbench.hydraulics.constants import GRAVITY, STANDARD_ATMOSPHERE
from pumpbench.hydraulics.flow import inlet_air_ratio
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.hydraulics.system import System
from pumpbench.records.duty import Option
from pumpbench.records.results import OperatingPoint
from pumpbench.schema.record import known, tidy
from pumpbench.wording.phrases import Phrase, phrase

_JOULES_IN_A_KILOWATT_HOUR = 3.6e6
_SLACK = 1e-4  # so that asking for the flow that the pump gives already is no error
_HELD_WITHIN = 0.01  # of the wanted flow; farther off, the pump has found another operating point


@dataclass
class Regulation:
    """One pump in one system. What cannot be done, or needs care, collects in `warnings`."""

    pump: Characteristic
    system: System
    trimming: Trimming
    trimmed_to: float  # of the rated diameter
    warnings: list[Phrase] = field(default_factory=list)

    def for_flow(self, flow: float) -> list[Option]:
        """Each way gives its option, or the reason why there is none."""
        ways = {
            "throttle": self._throttle,
            "bypass": self._bypass,
            "speed": self._speed,
            "trim": self._trim,
        }
        options = []
        for method, way in ways.items():
            found = way(flow, self.system.head(flow))
            if isinstance(found, Option) and abs((found.flow_m3_s or 0) / flow - 1) < _HELD_WITHIN:
                options.append(found)
            else:
                reason = found if isinstance(found, Phrase) else phrase("cannot.unsteady")
                self.warnings.append(phrase("cannot", method=phrase(f"by.{method}"), reason=reason))
        return options

    def _throttle(self, flow: float, head: float) -> Option | Phrase:
        """The valve takes H_pump − H_system at the wanted flow [textbook]."""
        low, high = self.pump.flow_range_m3_s
        if not low <= flow <= high:
            return phrase("cannot.outside")
        loss = self.pump.at(flow).head_m - head
        if loss < -_SLACK * head:
            return phrase("cannot.too-weak")
        throttled = System(self.system.static_head_m, self.system.resistance_s2_m5 + loss / flow**2)
        option = Option(method="throttle", valve_loss_m=known(max(loss, 0.0)))
        return self._running(option, self.pump, throttled, flow)

    def _bypass(self, flow: float, head: float) -> Option | Phrase:
        """The pump gives the system's head, and its surplus flow goes back [textbook]."""
        curve = self.pump.curve
        meetings = crossings(curve.flow_m3_s, curve.head_m - head)
        pumped = max((at for at, falling in meetings if falling), default=0.0)
        if curve.head_m[-1] > head:
            return phrase("cannot.beyond")
        if pumped < flow * (1 - _SLACK):
            return phrase("cannot.only-lower")
        point = point_at(self.pump, pumped, stable=True)
        option = Option(method="bypass", bypass_flow_m3_s=known(max(pumped - flow, 0.0)))
        return _costed(option, [point], point, flow)

    def _speed(self, flow: float, head: float) -> Option | Phrase:
        if not self.pump.speed_rpm:
            return phrase("cannot.no-speed")
        if not (pump := at_speed_for(self.pump, flow, head)):
            return phrase("cannot.no-similar")
        now = main_point(self.pump.operating_points(self.system))
        naive = known(self.pump.speed_rpm * flow / now.flow_m3_s) if now else None
        option = Option(method="speed", speed_rpm=pump.speed_rpm, naive_speed_rpm=naive)
        return self._running(option, pump, self.system, flow)

    def _trim(self, flow: float, head: float) -> Option | Phrase:
        if not (share := self.trimming.share_for(self.pump, flow, head)):
            return phrase("cannot.no-similar")
        return phrase("cannot.only-lower") if share > 1 + _SLACK else self._cut(share, flow)

    def for_excess_head(self, share: float, air_saving: float) -> list[Option]:
        """To shed a share e: n′ = n·√(1 − e), a trim as deep, air, or fewer stages [textbook]."""
        pump, ratio = self.pump, Conversion.for_head(1 - share).speed_ratio
        options = [self._cut(ratio ** (1 / self.trimming.exponent))]
        if pump.speed_rpm:
            slower = pump.scaled(speed_rpm=pump.speed_rpm * ratio)
            option = Option(method="speed", speed_rpm=known(slower.speed_rpm))
            options.append(self._running(option, slower, self.system))
        options.append(self._air(share, air_saving))
        if removed := min(int(share * pump.stages + 0.02), pump.stages - 1):  # "33 %" means a third
            option = Option(method="stages", stages=pump.stages - removed, stages_removed=removed)
            options.append(self._running(option, pump.scaled(stages=option.stages), self.system))
        return options

    def _air(self, share: float, saving: float) -> Option:
        pump = aerated(self.pump, share, saving)
        option = self._running(Option(method="air", air_fraction=known(share)), pump, self.system)
        self.warnings.append(phrase("duty.air", head_share=share, power_share=saving * share))
        if not option.head_m or option.head_m <= 0:
            return option
        ratio = 1 + pump.density_kg_m3 * GRAVITY * option.head_m / STANDARD_ATMOSPHERE
        return option.replace(inlet_air_ratio=tidy(inlet_air_ratio(share, ratio)))

    def _cut(self, share: float, flow: float | None = None) -> Option:
        self.warnings += self.trimming.warnings(share * self.trimmed_to)
        pump = self.trimming.cut(self.pump, share)
        diameter = known(pump.diameter_m)
        option = Option(method="trim", diameter_ratio=known(share), diameter_m=diameter)
        return self._running(option, pump, self.system, flow)

    def _running(
        self, option: Option, pump: Characteristic, system: System, flow: float | None = None
    ) -> Option:
        """With where the pump then runs: nearest to the wanted flow, or else where it settles."""
        points = pump.operating_points(system)
        if remark := remark_on(pump, system, points):
            method = phrase(f"by.{option.method}")
            self.warnings.append(phrase("duty.with", method=method, remark=remark))
        point = main_point(points)
        if flow:
            point = min(points, key=lambda point: abs(point.flow_m3_s - flow), default=None)
        return _costed(option, points, point, point.flow_m3_s) if point else option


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
    """Its energy is N/Q, by the flow that reaches the system."""
    power = point.shaft_power_w
    return option.replace(
        flow_m3_s=known(delivered),
        head_m=point.head_m,
        shaft_power_w=power,
        efficiency=point.efficiency,
        energy_kwh_m3=power and known(power / delivered / _JOULES_IN_A_KILOWATT_HOUR),
        operating_points=points,
    )
