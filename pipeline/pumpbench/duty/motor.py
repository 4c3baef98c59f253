"""The motor that a pump needs, and how the pump is started."""

from typing import Literal

import numpy as np

from pumpbench.analysis.features import reaches_shut_off
from pumpbench.duty.characteristic import Characteristic
from pumpbench.hydraulics.power import IEC_RATINGS, NEMA_RATINGS, motor_margin, next_motor_rating
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.duty import Motor, Option, Start
from pumpbench.records.points import values
from pumpbench.records.results import OperatingPoint
from pumpbench.schema.record import known, tidy
from pumpbench.wording.phrases import Phrase, phrase


def size_motor(pump: Characteristic, working_share: float) -> Motor | None:
    """The largest N at which η ≥ working_share·η_max, times a margin [textbook]."""
    fine = pump.at(np.linspace(*pump.flow_range_m3_s, 2001))
    if not np.any(fine.efficiency > 0):
        return None
    is_working = fine.efficiency >= working_share * np.nanmax(fine.efficiency)
    largest = float(fine.shaft_power_w[is_working].max())
    margin = round(motor_margin(largest), 3)
    return Motor(
        largest_shaft_power_w=tidy(largest),
        margin=margin,
        required_power_w=tidy(largest * margin),
        rating_w=next_motor_rating(largest * margin, IEC_RATINGS),
        nema_rating_w=known(next_motor_rating(largest * margin, NEMA_RATINGS)),
    )


def overloads(motor: Motor, points: list[OperatingPoint], options: list[Option]) -> list[Phrase]:
    """Of a set's point, only the first pump's share is on this motor."""
    own, warnings = [point.pumps[0] if point.pumps else point for point in points], []
    if np.any(values(own, "shaft_power_w") > motor.required_power_w):
        warnings.append(phrase("duty.overload"))
    size = min(filter(None, (motor.rating_w, motor.nema_rating_w)), default=motor.required_power_w)
    for option in options:
        if (option.shaft_power_w or 0) > size:
            method = phrase(f"by.{option.method}")
            warnings.append(phrase("duty.overload-by", method=method, power_w=option.shaft_power_w))
    return warnings


def starting(pump: Characteristic, static_head: float) -> Start:
    """The valve stands where N is least, and flow begins at n·√(H_st/H₀) [textbook]."""
    curve = pump.curve
    valve: Literal["shut", "open"] | None = None
    if np.any(curve.efficiency > 0):
        power = curve.shaft_power_w[: np.nanargmax(curve.efficiency) + 1]
        power = power[np.isfinite(power)]
        if len(power) > 1:
            valve = "open" if power[0] > power[-1] else "shut"  # as an axial pump, or a radial one
    begins = None
    if pump.speed_rpm and reaches_shut_off(curve.flow_m3_s) and 0 < static_head < curve.head_m[0]:
        begins = pump.speed_rpm * Conversion.for_head(static_head / curve.head_m[0]).speed_ratio
    return Start(valve=valve, flow_begins_rpm=known(begins))
