"""The table of facts, in SI units, with speeds in rpm and temperatures in °C.

A fact's row is its field: its type says what it measures, and `fact` says the rest. The reader of
facts files supplies the parsers through the validation context; stored facts load as plain numbers.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import BeforeValidator, Field, ValidationInfo, model_validator

from pumpbench.schema.lookup import Lookup
from pumpbench.schema.machines import MACHINES, PUMP, MachineName, Traits
from pumpbench.schema.measures import Measure
from pumpbench.schema.record import Inconsistent, Record
from pumpbench.schema.roles import ROLES, SOURCES, Trait, roles_with

BLANK = "FILL-IN"  # stands in our advice for a value that only the lab knows


LIGHTEST_LIQUID = 50.0  # kg/m³: liquid hydrogen has 71

# The options of `pumpbench duty` take these too.
HEAD = Measure(("length",), "30 m", 0.001, 20_000, is_head=True)
STATIC_HEAD = Measure(("length",), "30 m", -1000, 20_000, is_head=True)
FLOW = Measure(("volume_flow",), "60 m3/h", 1e-12, 1000)
DIAMETER, SPEED, ANGLE = ROLES["impeller_diameter"], ROLES["speed"], ROLES["blade_angle"]


@dataclass(frozen=True)
class Fact:
    example: str  # as it is written, for the manual and for its usual unit
    without: str = ""  # what holds where it is not given, for the manual
    form: Literal["pump", "bench", "guarantee"] | None = None  # the page's that asks for it
    form_keys: tuple[str, ...] = ()  # those that the form asks for, where it may have any
    whole_test: bool = False  # every file of one test must agree on it
    is_word: bool = False  # its letter case does not matter
    is_list: bool = False  # it may be written without its brackets
    in_a_column: bool = False  # an archive keeps it so, since it changes from test to test
    has_accuracy: bool = False  # `accuracy` may give a limit for it
    nameplate: bool = False  # as a role's trait of that name
    of_the_bench: bool = False  # likewise
    only_in_yaml: bool = False  # above a table, a line of its name means something else


def fact(example: str, without: str = "", /, default: Any = None, **more: Any) -> Any:
    field = Field(default=default)
    field.metadata.append(Fact(example, without, **more))
    return field


def measured(dimensions: str, example: str, low: float, high: float) -> BeforeValidator:
    return _parsed_as(Measure(tuple(dimensions.split()), example, low, high))


def _parsed_as(measure: Measure) -> BeforeValidator:
    def parse(value: Any, info: ValidationInfo) -> Any:
        return info.context["quantity"](value, measure).value if info.context else value

    return BeforeValidator(parse)


Diameter = Annotated[float, _parsed_as(DIAMETER)]
Height = Annotated[float, _parsed_as(ROLES["gauge_height"])]
Head = Annotated[float, _parsed_as(HEAD)]
StaticHead = Annotated[float, _parsed_as(STATIC_HEAD)]
Flow = Annotated[float, _parsed_as(FLOW)]
Speed = Annotated[float, _parsed_as(SPEED)]
Power = Annotated[float, measured("power", "5.5 kW", 1e-6, 1e9)]
Density = Annotated[float, _parsed_as(ROLES["density"])]
Temperature = Annotated[float, _parsed_as(ROLES["temperature"])]
Area = Annotated[float, measured("area", "0.16 m2", 1e-6, 200)]
Share = Annotated[float, measured("ratio", "90 %", 0.01, 1)]
Roughness = Annotated[float, measured("length", "0.05 mm", 0, 0.01)]
VapourPressure = Annotated[float, measured("pressure absolute_pressure", "2.3 kPa", 0, 2.2e7)]
HeadLoss = Annotated[float, _parsed_as(Measure(("length",), "0.5 m", 0, 100, is_head=True))]
Mass = Annotated[float, measured("mass", "12 kg", 1e-4, 1e7)]
SweptVolume = Annotated[float, measured("volume displacement", "16 cm3", 1e-9, 10)]
Clearance = Annotated[float, measured("ratio", "5 %", 0, 0.5)]
MolarMass = Annotated[float, measured("molar_mass", "28.96 g/mol", 0.002, 0.3)]
HeatCapacityRatio = Annotated[float, measured("ratio", "1.4", 1.02, 1.67)]
InletPressure = Annotated[float, measured("absolute_pressure pressure", "101.3 kPa", 1e3, 1e8)]
Vibration = Annotated[float, measured("vibration", "3 mm/s", 1e-5, 0.1)]
Bores = Annotated[float, measured("ratio", "2", 0, 100)]


class Quantity(Record):
    value: float
    dimension: str


def _with_dimension(value: Any, info: ValidationInfo) -> Any:
    return info.context["quantity"](value, ROLES["viscosity"]) if info.context else value


class Instrument(Record):
    """As it was calibrated on the day of the test. Its accuracy is among the facts' own."""

    name: str | None = None
    serial: str | None = None
    calibrated: str | None = None
    due: str | None = None
    certificate: str | None = None
    correction: Lookup | None = None  # from what it shows to what is true


class Correction(Record):
    """A row that was typed on the bench page, and then changed there."""

    line: int
    was: str
    now: str = ""
    at: str
    by: str


class ErrorTerm(Record):
    """One part of an instrument's 95 % limit: a share of the reading, or a fixed amount."""

    amount: float
    dimension: str | None  # None: of the reading


class Pump(Record):
    model: str | None = fact("K50", "not overlaid with its like in the index", form="pump")
    serial: str | None = fact('"0417"', form="pump")
    family: str | None = fact("K", "no design family for the estimate of mass")


class FlowMeter(Record):
    pipe: Diameter
    throat: Diameter
    discharge_coefficient: Annotated[float, measured("ratio", "0.97", 0.1, 1.1)]

    @model_validator(mode="after")
    def _narrows(self) -> Self:
        if self.throat >= self.pipe:
            raise Inconsistent("value.wide-throat")
        return self


BORES = ("suction_diameter", "discharge_diameter")
ColumnKind = Literal[
    "static", "total", "isentropic", "polytropic", "isothermal", "corrected", "actual"
]  # fmt: skip


class ColumnChoice(Record):
    column: str | None = None
    position: Annotated[int, Field(ge=1)] | None = None
    unit: str | None = None
    kind: ColumnKind | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, value: Any) -> Any:
        return {"column": value} if isinstance(value, str) else value


def listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


ColumnChoices = Annotated[list[ColumnChoice], BeforeValidator(listed), Field(min_length=1)]


class SystemFacts(Record):
    static_head: StaticHead = fact("30 m", "0", default=0.0)
    flow: Flow = fact("61 m3/h", default=...)
    head: Head = fact("71 m", default=...)
    speeds: list[Speed] = fact("[960 rpm]", "the tested and rated speeds", default=[], is_list=True)

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.head < self.static_head:
            raise Inconsistent("value.below-static-head")
        return self


class Guarantee(Record):
    flow: Flow = fact("80 m3/h", default=..., form="guarantee")
    head: Head = fact("37 m", default=..., form="guarantee")
    efficiency: Share | None = fact("70 %", "not judged", form="guarantee")
    shaft_power: Power | None = fact("11 kW", "not judged", form="guarantee")
    npsh: Head | None = fact("4 m", "not judged", form="guarantee")
    shutoff_head: Head | None = fact("50 m", "not judged", form="guarantee")
    vibration: Vibration | None = fact("3 mm/s", "the grade's limit, if it has one")
    bearing_temperature: Temperature | None = fact("82 degC", "the grade's limit, if it has one")
    grade: str | None = fact("1B", "the default grade, with a warning", form="guarantee")
    polynomial: Annotated[int, Field(ge=1, le=8)] | None = fact("3", "our own fit is judged")


Duties = Annotated[list[Guarantee], BeforeValidator(listed), Field(min_length=1)]
Kind = Literal["performance", "cavitation", "four-quadrant", "coast-down"]
LineNumber = Annotated[str, Field(pattern=r"^(.+:\s*)?\d+$")]  # "14", or "sheet: 14"


Viscosity = Annotated[Quantity, BeforeValidator(_with_dimension)]
_A_BORE: dict[str, Any] = {
    "form": "bench",
    "in_a_column": True,
    "has_accuracy": True,
    "of_the_bench": True,
}


class Facts(Record):
    test: str | None = fact(
        "k50-acceptance", "the file's name; files that name one test are pooled"
    )
    kind: Kind | None = fact("cavitation", "the readings decide", is_word=True)
    machine: MachineName | None = fact(
        "fan", "a rotodynamic pump", form="pump", whole_test=True, is_word=True, nameplate=True
    )
    pump: Pump = Pump()

    # The machine
    impeller_diameter: Diameter | None = fact("200 mm", "no dimensionless curves", form="pump")
    stages: Annotated[int, Field(ge=1, le=1000)] | None = fact(
        "3", "1", form="pump", whole_test=True, in_a_column=True, of_the_bench=True
    )
    eyes: Annotated[int, Field(ge=1, le=2)] | None = fact("2", "1", whole_test=True)
    rated_speed: Speed | None = fact(
        "2900 rpm", "the highest tested", form="pump", whole_test=True, in_a_column=True
    )
    mass: Mass | None = fact(
        "12 kg", "no mass criteria", form="pump", whole_test=True, nameplate=True
    )
    info: dict[str, str] = fact(
        "{operator: …, date: …}",
        "",
        default={},
        form="pump",
        form_keys=("operator", "customer", "date"),
    )
    displacement: SweptVolume | None = fact("16 cm3", "derived", whole_test=True, nameplate=True)
    clearance_ratio: Clearance | None = fact("5 %", "not drawn", whole_test=True)
    cooled: bool | None = fact("yes", "not cooled", whole_test=True, nameplate=True)

    # The contract, and the state that the curves are converted to
    guarantee: Duties | None = fact("", whole_test=True)
    agreed: dict[str, str] | None = fact(
        "{acceptance-speed: letter of 2026-12-01}",
        "a departure from the standard bars the issue",
        whole_test=True,
        only_in_yaml=True,
    )
    reference: str | None = fact(
        "k50-new", "compared with no other test", whole_test=True, only_in_yaml=True
    )
    application: str | None = fact(
        "municipal", "no default grade by use", whole_test=True, is_word=True
    )
    pump_type: str | None = fact("ESOB", "no minimum efficiency index", whole_test=True)
    system: SystemFacts | None = fact("", whole_test=True)
    rated_diameter: Diameter | None = fact("200 mm", "the largest tested", whole_test=True)
    rated_density: Density | None = fact("972 kg/m3", "the test liquid's", whole_test=True)
    rated_viscosity: Viscosity | None = fact("120 cSt", "no service curves", whole_test=True)
    rated_suction_pressure: InletPressure | None = fact("101.3 kPa", "as tested", whole_test=True)
    rated_suction_temperature: Temperature | None = fact("20 degC", "as tested", whole_test=True)
    suction_losses: HeadLoss | None = fact("0.5 m", "none, in the suction lift", whole_test=True)
    npsh_margin: HeadLoss | None = fact("0.5 m", "the usual rule", whole_test=True)

    # The bench, and what runs through it
    bench: str | None = fact("", "none of `benches`")
    suction_diameter: Diameter | None = fact("100 mm", "no velocity head", **_A_BORE)
    discharge_diameter: Diameter | None = fact("80 mm", "no velocity head", **_A_BORE)
    suction_area: Area | None = fact("0.16 m2", "from the diameter")
    discharge_area: Area | None = fact("0.16 m2", "from the diameter")
    gauge_height: Height | None = fact("0.3 m", "0", form="bench", has_accuracy=True)
    suction_gauge_height: Height | None = fact("0.3 m", "0")
    tapping_distance: Bores | None = fact("2", "no friction between flange and tapping")
    pipe_roughness: Roughness | None = fact("0.05 mm", "0.05 mm")
    torque_arm: Diameter | None = fact(
        "0.4 m", "no power from a brake", in_a_column=True, has_accuracy=True
    )
    flow_meter: FlowMeter | None = fact(
        "{pipe: 27.2 mm, throat: 18.5 mm, discharge_coefficient: 0.97}"
    )
    vapour_pressure: VapourPressure | None = fact("2.3 kPa", "water's")
    gas: str | None = fact("methane", "air", whole_test=True)
    molar_mass: MolarMass | None = fact("28.96 g/mol", "air's", whole_test=True)
    heat_capacity_ratio: HeatCapacityRatio | None = fact("1.4", "air's", whole_test=True)
    standard_temperature: Temperature | None = fact("0 degC", "asked for, if a flow needs it")
    constants: dict[str, Quantity] = {}  # roles given as facts, such as `speed: 1450 rpm`
    motor_curve: Lookup | None = None  # a `motor_efficiency` that is given by electrical input
    phases: Literal["1", "3", "dc"] | None = fact(
        "3", "3, with a warning", form="bench", is_word=True
    )
    accuracy: dict[str, list[ErrorTerm]] = fact("{flow: 0.5 %}", "no uncertainty", default={})
    instruments: dict[str, Instrument] = fact("{flow: Magnetic meter}", default={})

    # The file
    columns: dict[str, ColumnChoices] = fact("{speed: N}", "the headers decide", default={})
    sheets: list[str] | None = fact("[1800 rpm]", "every sheet that holds readings")
    header_line: Annotated[int, Field(ge=1)] | None = fact("2", "the table most like a test's")
    encoding: str | None = fact("cp1250", "detected")
    decimal_mark: Literal["point", "comma"] | None = fact("comma", "detected", is_word=True)
    exclude: list[LineNumber] = fact("[14]", "the checks decide", default=[], is_list=True)
    keep: list[LineNumber] = fact('["1800 rpm: 14"]', "the checks decide", default=[], is_list=True)
    reasons: dict[str, str] = fact("{14: air in the line}", default={})
    corrections: list[Correction] = fact(
        "", "the bench page writes it", default=[], only_in_yaml=True
    )

    def limit_of(self, role: str, reading: float) -> float | None:
        """By its `accuracy`, for a role that has one kind of unit."""
        terms = self.accuracy.get(role, [])
        parts = [term.amount * (1 if term.dimension else abs(reading)) for term in terms]
        return sum(parts) if parts else None

    @property
    def duties(self) -> list[Guarantee]:
        """Those that are guaranteed. The first is the main one."""
        return self.guarantee or []

    @property
    def traits(self) -> Traits:
        return MACHINES[self.machine or PUMP.name]

    @property
    def ignored(self) -> list[Any]:
        """As they would be written."""
        named = self.columns.get("ignore", [])
        return [column.column or {"position": column.position} for column in named]

    @property
    def is_displacing(self) -> bool:
        """Whether its pressure is set and its flow follows, as a gear's or a piston's does."""
        when = self.traits.displaces
        return when == "always" or (when == "if-swept" and bool(self.displacement))


def group_of(record: type[Record], name: str) -> type[Record] | None:
    """The record that a fact's braces hold, if it has parts of fixed names."""
    kinds: list[Any] = [record.model_fields[name].annotation]
    for kind in kinds:
        kinds += get_args(kind)
    groups: list[type[Record]] = [Pump, Guarantee, SystemFacts, FlowMeter, Correction]
    return next((group for group in groups if group in kinds), None)


def _rows(record: type[Record], above: str = "") -> Iterator[tuple[str, Fact]]:
    for name, field in record.model_fields.items():
        yield from ((above + name, row) for row in field.metadata if isinstance(row, Fact))
        if group := group_of(record, name):
            yield from _rows(group, f"{name}.")
        if name == "constants":
            for role in roles_with(Trait.ON_THE_FORM):
                yield role, Fact(ROLES[role].example, form="bench")


FACTS = dict(_rows(Facts))  # under their dotted names, in the order of the forms
MEASURED_LENGTHS = [name for name, row in FACTS.items() if row.has_accuracy]
WITH_ACCURACY = (*ROLES, *MEASURED_LENGTHS, "discharge_coefficient")
MEASURED = {*WITH_ACCURACY, *SOURCES}  # what an instrument may be named by


class Statement(Record):
    """A fact as it was written, and where."""

    key: str
    text: str
    source: str
    line: int | None
