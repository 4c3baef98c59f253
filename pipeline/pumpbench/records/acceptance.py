"""The verdict on a guarantee. It is a part of the results: add, never rename."""

from typing import Literal

from pumpbench.records.curves import Equation
from pumpbench.records.standards import FIRE_METHODS, Limits
from pumpbench.schema.record import Record
from pumpbench.schema.roles import MONITORED
from pumpbench.wording.phrases import OptionalText

AcceptanceVerdict = Literal["accepted", "rejected", "not_evaluable"]
_COLUMNS = {
    "flow": "flow_m3_s",
    "efficiency": "efficiency",
    "shaft_power": "shaft_power_w",
    "npsh": "npsh_m",
}


class Check(Record):
    """One guaranteed quantity beside its limits, in SI units."""

    quantity: Literal[
        "head", "flow", "efficiency", "shaft_power", "npsh", "shutoff_head", "overload_head",
        "vibration", "bearing_temperature",
    ]  # fmt: skip
    duty: int = 1
    guaranteed: float
    flow_m3_s: float | None = None  # at which a head is read, or the vibration is worst
    value: float | None = None
    uncertainty: float | None = None  # its 95 % limit, in the value's unit
    low: float | None = None
    high: float | None = None
    passed: bool | None = None
    marginal: bool = False
    remark: OptionalText = None

    @property
    def is_head(self) -> bool:
        return self.quantity.endswith("head")

    @property
    def column(self) -> str:
        """Its name among the points and curves, which tells its unit."""
        if self.quantity in MONITORED:
            return MONITORED[self.quantity].column
        return "head_m" if self.is_head else _COLUMNS[self.quantity]


class Verdict(Record):
    verdict: AcceptanceVerdict
    checks: list[Check]


class OtherWay(Verdict):
    """Where the points that were set aside, or kept, decide it: the verdict the other way."""

    by_lab: bool = False  # it is the lab's own `keep` or `exclude` that decides


class Departure(Record):
    """The test breaks a condition of its standard. The findings of this rule say how."""

    rule: str
    agreed: str | None  # the lab's words for how the customer has agreed to it


class InstrumentCheck(Record):
    quantity: str
    uncertainty_percent: float | None
    limit_percent: float
    instrument: str | None = None  # the role that adds most to it

    @property
    def passed(self) -> bool | None:
        if self.uncertainty_percent is None:
            return None
        return self.uncertainty_percent <= self.limit_percent


class Acceptance(Verdict):
    grade: str
    standard: str | None = None
    edition: str | None = None
    method: str = "cross"
    limits_percent: Limits | None = None
    marginal: bool = False
    other_grades_met: list[str] = []
    polynomials: list[Equation] = []  # those that were judged, if the guarantee asks for them
    other_way: OtherWay | None = None
    preferred_region_m3_s: tuple[float, float] | None = None
    rise_to_shutoff_percent: float | None = None
    instruments: list[InstrumentCheck] = []
    overall: list[InstrumentCheck] = []  # with the scatter of repeated readings
    departures: list[Departure] = []
    duties: "list[Acceptance]" = []  # each by itself, where there are several

    @property
    def by_duty(self) -> "list[Acceptance]":
        return self.duties or [self]

    @property
    def is_fire(self) -> bool:
        return self.method in FIRE_METHODS

    @property
    def needs_reference(self) -> bool:
        """Whether another test's curve sets its limits."""
        return any(duty.method == "fire-in-service" for duty in self.by_duty)

    @property
    def is_unsettled(self) -> bool:
        """Whether a departure that nobody has agreed to stands in the way of a plain verdict."""
        return self.verdict != "not_evaluable" and not all(own.agreed for own in self.departures)

    @property
    def word(self) -> str:
        """The verdict as a reader is given it."""
        return f"unsettled-{self.verdict}" if self.is_unsettled else self.verdict
