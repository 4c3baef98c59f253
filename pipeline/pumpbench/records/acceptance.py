"""The verdict on a guarantee. It is a part of the results: add, never rename."""

from typing import Literal

from pumpbench.records.curves import Equation
from pumpbench.records.standards import Limits
from pumpbench.schema.record import Record
from pumpbench.wording.phrases import OptionalText

AcceptanceVerdict = Literal["accepted", "rejected", "not_evaluable"]


class Check(Record):
    """One guaranteed quantity beside its limits, in SI units."""

    quantity: Literal[
        "head", "flow", "efficiency", "shaft_power", "npsh", "shutoff_head", "overload_head"
    ]
    guaranteed: float
    flow_m3_s: float | None = None  # at which a head is read
    value: float | None = None
    low: float | None = None
    high: float | None = None
    passed: bool | None = None
    marginal: bool = False
    remark: OptionalText = None


class Verdict(Record):
    verdict: AcceptanceVerdict
    checks: list[Check]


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
    method: str = "cross"
    limits_percent: Limits | None = None
    marginal: bool = False
    other_grades_met: list[str] = []
    polynomials: list[Equation] = []  # those that were judged, if the guarantee asks for them
    # Where the points that the screening set aside decide it: the verdict the other way.
    other_way: Verdict | None = None
    preferred_region_m3_s: tuple[float, float] | None = None
    rise_to_shutoff_percent: float | None = None
    instruments: list[InstrumentCheck] = []
