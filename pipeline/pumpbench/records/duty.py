"""What `pumpbench duty` answers. `DutyAnswer` is its JSON: add, never rename."""

from typing import Literal

from pumpbench.records.base import Record
from pumpbench.records.phrases import Text
from pumpbench.records.points import PowerBasis
from pumpbench.records.results import OperatingPoint

Method = Literal["throttle", "bypass", "speed", "trim", "stages", "air"]


class Option(Record):
    """One way to change the duty: its setting, and where the pump then runs."""

    method: Method
    flow_m3_s: float | None = None  # delivered to the system
    head_m: float | None = None  # of the pump
    shaft_power_w: float | None = None
    efficiency: float | None = None
    energy_kwh_m3: float | None = None
    valve_loss_m: float | None = None
    bypass_flow_m3_s: float | None = None
    speed_rpm: float | None = None
    naive_speed_rpm: float | None = None
    diameter_m: float | None = None
    diameter_ratio: float | None = None
    stages: int | None = None
    stages_removed: int | None = None
    air_fraction: float | None = None
    operating_points: list[OperatingPoint] = []


class Motor(Record):
    largest_shaft_power_w: float  # over the working range
    margin: float
    required_power_w: float
    rating_w: float | None  # the next IEC size
    nema_rating_w: float | None


class DutyAnswer(Record):
    operating_points: list[OperatingPoint]
    options: list[Option] = []
    motor: Motor | None = None
    static_head_m: float
    resistance_s2_m5: float
    power_basis: PowerBasis = "shaft"
    warnings: list[Text] = []
