"""What `duty`, `select` and `scale` answer. These are their JSON: add, never rename."""

from typing import Literal

from pumpbench.records.points import PowerBasis
from pumpbench.records.results import MassCriteria, OperatingPoint, PumpShare
from pumpbench.schema.record import Record
from pumpbench.wording.phrases import Text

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
    air_fraction: float | None = None  # the mean along the pump
    inlet_air_ratio: float | None = None  # volumes of free air to one of the liquid
    operating_points: list[OperatingPoint] = []


class Motor(Record):
    largest_shaft_power_w: float  # over the working range
    margin: float
    required_power_w: float
    rating_w: float | None  # the next IEC size
    nema_rating_w: float | None


class Start(Record):
    valve: Literal["shut", "open"] | None  # None where power was not measured
    flow_begins_rpm: float | None  # against the static head


class DutyAnswer(Record):
    operating_points: list[OperatingPoint]
    options: list[Option] = []
    motor: Motor | None = None
    start: Start | None = None
    static_head_m: float
    resistance_s2_m5: float
    power_basis: PowerBasis = "shaft"
    warnings: list[Text] = []


class Candidate(Record):
    test: str
    method: Literal["as-tested", "trim", "speed"]
    diameter_m: float | None
    diameter_ratio: float
    speed_rpm: float | None
    efficiency: float | None
    shaft_power_w: float | None
    power_basis: PowerBasis
    warnings: list[Text]


class Selection(Record):
    pumps: list[Candidate]  # the most efficient first
    considered: int


class Sized(Record):
    """A similar pump whose curve passes through the wanted duty."""

    size_ratio: float
    diameter_m: float | None
    speed_rpm: float
    efficiency: float  # with the scale effect
    model_efficiency: float
    shaft_power_w: float
    npsh3_m: float | None


class Cascades(Record):
    thoma_number: float
    pay: bool
    mass_ratio: float | None = None
    speed_ratio: float | None = None
    first_head_share: float | None = None


class Mass(Record):
    mass_kg: float
    interval_kg: tuple[float, float]
    tests: list[str]


class ScaleAnswer(Sized):
    """At the best point, before rounding to a motor's speed."""

    motor_speed_rpm: float
    mains_hz: int
    at_motor_speed: Sized | None
    curve: list[PumpShare]
    mass_criteria: MassCriteria | None
    mass: Mass | None
    cascades: Cascades | None
    warnings: list[Text]
