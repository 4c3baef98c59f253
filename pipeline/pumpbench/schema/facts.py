"""Facts about a test, in SI units, with speeds in rpm and temperatures in °C.

Each quantity is annotated with what it measures and its plausible range. The reader of facts
files supplies the parsers through the validation context; stored facts load as plain numbers.
"""

from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, ValidationInfo, model_validator

from pumpbench.schema.machines import MACHINES, PUMP, MachineName, Traits
from pumpbench.schema.record import Inconsistent, Record

BLANK = "FILL-IN"  # stands in our advice for a value that only the lab knows


@dataclass(frozen=True)
class Measure:
    dimensions: tuple[str, ...]
    example: str
    low: float = float("-inf")
    high: float = float("inf")
    is_head: bool = False  # it may be written as a pressure


# The options of `pumpbench duty` take these too.
DIAMETER = Measure(("length",), "100 mm", 0.001, 15)
HEAD = Measure(("length",), "30 m", 0.001, 20_000, is_head=True)
STATIC_HEAD = Measure(("length",), "30 m", -1000, 20_000, is_head=True)
HEAD_LOSS = Measure(("length",), "0.5 m", 0, 100, is_head=True)
FLOW = Measure(("volume_flow",), "60 m3/h", 1e-12, 1000)
SPEED = Measure(("speed",), "1450 rpm", 10, 500_000)
HEIGHT = Measure(("length",), "0.3 m", -100, 100)
TEMPERATURE = Measure(("temperature",), "20 degC", -200, 700)
DENSITY = Measure(("density",), "998 kg/m3", 0.01, 20_000)
LIGHTEST_LIQUID = 50.0  # kg/m³: liquid hydrogen has 71
ANGLE = Measure(("angle",), "2 deg", -90, 90)
VISCOSITY = Measure(("kinematic_viscosity", "dynamic_viscosity"), "120 cSt", 1e-8, 1000)


def measured(dimensions: str, example: str, low: float, high: float) -> BeforeValidator:
    return _parsed_as(Measure(tuple(dimensions.split()), example, low, high))


def _parsed_as(measure: Measure) -> BeforeValidator:
    def parse(value: Any, info: ValidationInfo) -> Any:
        return info.context["quantity"](value, measure).value if info.context else value

    return BeforeValidator(parse)


Diameter = Annotated[float, _parsed_as(DIAMETER)]
Height = Annotated[float, _parsed_as(HEIGHT)]
Head = Annotated[float, _parsed_as(HEAD)]
StaticHead = Annotated[float, _parsed_as(STATIC_HEAD)]
Flow = Annotated[float, _parsed_as(FLOW)]
Speed = Annotated[float, _parsed_as(SPEED)]
Power = Annotated[float, measured("power", "5.5 kW", 1e-6, 1e9)]
Density = Annotated[float, _parsed_as(DENSITY)]
Temperature = Annotated[float, _parsed_as(TEMPERATURE)]
Area = Annotated[float, measured("area", "0.16 m2", 1e-6, 200)]
Share = Annotated[float, measured("ratio", "90 %", 0.01, 1)]
Roughness = Annotated[float, measured("length", "0.05 mm", 0, 0.01)]
VapourPressure = Annotated[float, measured("pressure absolute_pressure", "2.3 kPa", 0, 2.2e7)]


class Quantity(Record):
    value: float
    dimension: str


def _with_dimension(value: Any, info: ValidationInfo) -> Any:
    return info.context["quantity"](value, VISCOSITY) if info.context else value


class Instrument(Record):
    name: str | None = None
    serial: str | None = None
    calibrated: str | None = None


class ErrorTerm(Record):
    """One part of an instrument's 95 % limit: a share of the reading, or a fixed amount."""

    amount: float
    dimension: str | None  # None: of the reading


class Pump(Record):
    model: str | None = None
    serial: str | None = None
    family: str | None = None  # of one design, whose masses follow one line


class FlowMeter(Record):
    pipe: Diameter
    throat: Diameter
    discharge_coefficient: Annotated[float, measured("ratio", "0.97", 0.1, 1.1)]

    @model_validator(mode="after")
    def _narrows(self) -> Self:
        if self.throat >= self.pipe:
            raise Inconsistent("value.wide-throat")
        return self


class ColumnChoice(Record):
    column: str | None = None
    position: Annotated[int, Field(ge=1)] | None = None
    unit: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, value: Any) -> Any:
        return {"column": value} if isinstance(value, str) else value


def listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


ColumnChoices = Annotated[list[ColumnChoice], BeforeValidator(listed), Field(min_length=1)]


class SystemFacts(Record):
    static_head: StaticHead = 0.0
    flow: Flow
    head: Head
    speeds: list[Speed] = []

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.head < self.static_head:
            raise Inconsistent("value.below-static-head")
        return self


class Guarantee(Record):
    flow: Flow
    head: Head
    efficiency: Share | None = None
    shaft_power: Power | None = None
    npsh: Head | None = None
    shutoff_head: Head | None = None
    grade: str | None = None
    polynomial: Annotated[int, Field(ge=1, le=8)] | None = None


Kind = Literal["performance", "cavitation", "four-quadrant", "coast-down"]
LineNumber = Annotated[str, Field(pattern=r"^(.+:\s*)?\d+$")]  # "14", or "sheet: 14"


class Facts(Record):
    test: str | None = None
    kind: Kind | None = None  # None: the readings tell performance from cavitation
    machine: MachineName | None = None  # None: a rotodynamic pump, unless the readings cannot be
    pump: Pump = Pump()
    info: dict[str, str] = {}
    impeller_diameter: Diameter | None = None
    stages: Annotated[int, Field(ge=1, le=1000)] | None = None
    eyes: Annotated[int, Field(ge=1, le=2)] | None = None
    mass: Annotated[float, measured("mass", "12 kg", 1e-4, 1e7)] | None = None
    application: str | None = None
    pump_type: str | None = None
    suction_diameter: Diameter | None = None
    discharge_diameter: Diameter | None = None
    suction_area: Area | None = None
    discharge_area: Area | None = None
    displacement: Annotated[float, measured("volume displacement", "16 cm3", 1e-9, 10)] | None = (
        None
    )
    clearance_ratio: Annotated[float, measured("ratio", "5 %", 0, 0.5)] | None = None
    cooled: bool | None = None
    molar_mass: Annotated[float, measured("molar_mass", "28.96 g/mol", 0.002, 0.3)] | None = None
    heat_capacity_ratio: Annotated[float, measured("ratio", "1.4", 1.02, 1.67)] | None = None
    rated_suction_pressure: (
        Annotated[float, measured("absolute_pressure pressure", "101.3 kPa", 1e3, 1e8)] | None
    ) = None
    rated_suction_temperature: Temperature | None = None
    standard_temperature: Temperature | None = None  # of a flow in standard or normal volumes
    gauge_height: Height | None = None
    suction_gauge_height: Height | None = None
    tapping_distance: Annotated[float, measured("ratio", "2", 0, 100)] | None = None
    pipe_roughness: Roughness | None = None
    rated_speed: Speed | None = None
    rated_viscosity: Annotated[Quantity, BeforeValidator(_with_dimension)] | None = None
    rated_diameter: Diameter | None = None
    rated_density: Density | None = None
    vapour_pressure: VapourPressure | None = None
    suction_losses: Annotated[float, _parsed_as(HEAD_LOSS)] | None = None
    npsh_margin: Annotated[float, _parsed_as(HEAD_LOSS)] | None = None
    phases: Literal["1", "3", "dc"] | None = None
    torque_arm: Diameter | None = None
    flow_meter: FlowMeter | None = None
    columns: dict[str, ColumnChoices] = {}  # a role's are summed; `ignore` lists the unwanted
    sheets: list[str] | None = None
    encoding: str | None = None
    decimal_mark: Literal["point", "comma"] | None = None
    exclude: list[LineNumber] = []
    keep: list[LineNumber] = []
    reasons: dict[str, str] = {}  # for the entries of `exclude` and `keep`
    accuracy: dict[str, list[ErrorTerm]] = {}
    instruments: dict[str, Instrument] = {}
    system: SystemFacts | None = None
    guarantee: Guarantee | None = None
    constants: dict[str, Quantity] = {}  # roles given as facts, such as `speed: 1450 rpm`

    @property
    def traits(self) -> Traits:
        return MACHINES[self.machine or PUMP.name]

    @property
    def is_displacing(self) -> bool:
        """Whether its pressure is set and its flow follows, as a gear's or a piston's does."""
        when = self.traits.displaces
        return when == "always" or (when == "if-swept" and bool(self.displacement))


class Statement(Record):
    """A fact as it was written, and where."""

    key: str
    text: str
    source: str
    line: int | None
