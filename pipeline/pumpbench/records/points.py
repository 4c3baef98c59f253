"""What the reduce stage makes of a test's readings."""

import math
from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import Literal

import numpy as np

from pumpbench.hydraulics.constants import WATER_COLUMN, Array
from pumpbench.records.candidates import Candidate
from pumpbench.records.comparison import Baseline
from pumpbench.records.findings import Finding, refuses
from pumpbench.records.readings import SourceFile, Table
from pumpbench.records.setting import OnLiquid, Setting, Variant
from pumpbench.schema.facts import Facts
from pumpbench.schema.machines import PUMP
from pumpbench.schema.record import Exclusion, Record, known, tidy
from pumpbench.wording.phrases import Phrase, Subject, phrase

# curve: on a throttle curve; sweep: the valve stayed and the speed changed;
# stray: at a speed with too few points for a curve; quadrant: not in normal pumping.
Purpose = Literal["curve", "sweep", "stray", "cavitation", "quadrant"]
Regime = Literal["", "run-out", "pump", "brake", "turbine"]
PowerBasis = Literal["shaft", "electrical"]
Place = tuple[str, int]  # a source and a line
PARTS = {"head_m": "head", "shaft_power_w": "power", "efficiency": "efficiency"}  # to exclude from
STEPS = {"flow": "flow_step_m3_s", "head": "head_step_m", "power": "power_step_w"}
QUANTITIES = {
    "flow": "flow_m3_s",
    "head": "head_m",
    "power": "shaft_power_w",
    "efficiency": "efficiency",
}
U95 = {
    "flow": "flow_u95_m3_s", "head": "head_u95_m", "power": "shaft_power_u95_w",
    "efficiency": "efficiency_u95",
}  # fmt: skip
RANDOM = "repeats"  # in a budget, beside the instruments
_row_of = attrgetter("table", "row")


class Point(OnLiquid):
    source: str
    line: int
    table: int  # with `row`, where its readings are
    row: int
    flow_m3_s: float
    head_m: float
    shaft_power_w: float | None
    efficiency: float | None
    npsh_m: float | None
    suction_absolute_pa: float | None
    barometric_pressure_pa: float
    setting: Setting  # that of its curve, from which its own speed and liquid differ a little
    purpose: Purpose = "curve"
    regime: Regime = ""
    extra: dict[str, float | None] = {}  # a machine's own columns, and monitored readings
    flow_step_m3_s: float = 0.0  # what one division of its gauges is worth
    head_step_m: float = 0.0
    power_step_w: float = 0.0
    flow_coefficient: float | None = None
    head_coefficient: float | None = None
    power_coefficient: float | None = None
    rated_flow_m3_s: float | None = None
    rated_head_m: float | None = None
    rated_shaft_power_w: float | None = None
    flow_u95_m3_s: float | None = None
    head_u95_m: float | None = None
    shaft_power_u95_w: float | None = None
    efficiency_u95: float | None = None
    budget: dict[str, dict[str, float]] = {}  # quantity, then instrument, then its 95 % share in SI
    part_budget: dict[str, dict[str, float]] = {}  # where an instrument has no limit: not claimed
    first_of_repeats: int | None = None  # the line, where one setting was read several times
    last_line: int | None = None
    samples: int | None = None
    flow_fluctuation_m3_s: float | None = None
    head_fluctuation_m: float | None = None
    swings: dict[str, float] = {}  # a logged quantity's amplitude, as a share of its mean
    excluded: Exclusion = ""
    overruled: Exclusion = ""  # what the checks would exclude, but for the lab's own order
    kept: bool = False  # the lab has overruled any exclusion
    by_lab: bool = False  # the lab has excluded it
    reason: str | None = None  # the lab's, for keeping or excluding it
    doubtful: bool = False  # flow, head and power cannot all be right; the contest finds which
    repeated: bool = False  # a copy of an earlier row

    @property
    def place(self) -> Place:
        return self.source, self.line

    @property
    def is_pumping(self) -> bool:
        """Whether it belongs on the chart of the pump's curves."""
        return self.purpose not in ("cavitation", "quadrant")

    @property
    def is_running(self) -> bool:
        return self.pace is not None and self.pace > 0

    def excluding(self, part: Exclusion) -> "Point":
        name = "overruled" if self.kept or self.by_lab else "excluded"
        before = getattr(self, name)
        return self if part in ("", before) else self.replace(**{name: "all" if before else part})

    def with_budget(
        self, budget: dict[str, dict[str, float]], unclaimed: Iterable[str] = ()
    ) -> "Point":
        """And each quantity's uncertainty, U = √Σuᵢ² [GUM]. What is unknown is left out."""
        own = {}
        for quantity, parts in budget.items():
            own[quantity] = {
                name: tidy(part) for name, part in parts.items() if math.isfinite(part)
            }
        in_part = {quantity: own.pop(quantity) for quantity in unclaimed if quantity in own}
        point = self.replace(budget=own, part_budget=self.part_budget | in_part)
        return point.replace(
            **{name: point.uncertainty(quantity) for quantity, name in U95.items()}
        )

    def uncertainty(self, quantity: str) -> float | None:
        parts = self.budget.get(quantity)
        return known(math.hypot(*parts.values())) if parts else None

    def is_excluded_from(self, part: str) -> bool:
        """`part` is head, power, or efficiency, which needs both."""
        return bool(self.excluded) and (part == "efficiency" or self.excluded in (part, "all"))

    def is_named_in(self, part: str) -> bool:
        """Whether a label belongs on that part's chart. An efficiency is only wrong by another."""
        return part != "efficiency" and (not self.excluded or self.is_excluded_from(part))

    def counts_for(self, part: str) -> bool:
        """Whether its head, or its power, is known and in the fits."""
        unknown = part == "power" and self.shaft_power_w is None
        return not (unknown or self.is_excluded_from(part) or self.regime == "run-out")


class PumpTest(Record):
    id: str
    files: list[SourceFile] = []
    facts: Facts = Facts()  # those that describe the pump and the contract
    tables: list[Table] = []
    coast_downs: list[Table] = []
    points: list[Point] = []
    rated_setting: Setting | None = None  # None until there are points
    members: list[Setting] = []  # each other diameter, angle or viscosity, at the rated speed
    power_basis: PowerBasis = "shaft"
    lacks_velocity_pressure: bool = False  # so that its head is only the static part
    baseline: Baseline | None = None  # of the test that is its `reference`
    findings: list[Finding] = []
    proposed_facts: str | None = None  # YAML that would settle its open questions
    candidates: list[Candidate] = []  # where its file could mean several things

    @property
    def refused(self) -> bool:
        return refuses(self.findings)

    @property
    def rated(self) -> Setting:
        assert self.rated_setting
        return self.rated_setting

    @property
    def subject(self) -> Subject | None:
        rated = self.rated_setting
        return subject_of(self.facts.machine, rated.liquid.density_kg_m3 if rated else None)

    @property
    def stages(self) -> int:
        return self.facts.stages or 1

    @property
    def eyes(self) -> int:
        return self.facts.eyes or 1

    @property
    def varying(self) -> list[str]:
        """The names of what tells its members apart."""
        if not self.members:
            return []
        variants = [setting.variant for setting in (self.rated, *self.members)]
        by_name = zip(Variant._fields, zip(*variants, strict=True), strict=True)
        return [name for name, amounts in by_name if len(set(amounts)) > 1]

    @property
    def extra_columns(self) -> list[str]:
        return list(dict.fromkeys(name for point in self.points for name in point.extra))

    def name_of(self, member: Setting) -> Phrase:
        own = member.variant._asdict()
        known = [name for name in self.varying if own[name] is not None]
        return phrase("list", items=[phrase("amount", **{name: own[name]}) for name in known])

    def as_member(self, member: Setting) -> "PumpTest":
        """The test as if no other diameter, angle or viscosity had been tried."""
        variant = member.variant
        points = [point for point in self.points if point.setting.variant == variant]
        places = {point.place for point in points}
        findings = [
            finding
            for finding in self.findings
            if not finding.line or (finding.source, finding.line) in places
        ]
        return self.replace(points=points, rated_setting=member, members=[], findings=findings)

    def points_at(self, setting: Setting, purpose: Purpose = "curve") -> list[Point]:
        """Those of one throttle curve, in use or not."""
        alike = (point for point in self.points if point.setting.speed_rpm == setting.speed_rpm)
        return [point for point in alike if (point.purpose, point.setting) == (purpose, setting)]

    def now(self, point: Point) -> Point:
        """The one from its row, with whatever has been marked on it since."""
        return next(other for other in self.points if _row_of(other) == _row_of(point))

    def excluding(self, point: Point, part: Exclusion) -> "PumpTest":
        return self.with_points([self.now(point).excluding(part)])

    def with_points(self, changed: Iterable[Point]) -> "PumpTest":
        """Each in the place of the one from its row."""
        rows = {_row_of(point): point for point in (*self.points, *changed)}
        return self.replace(points=list(rows.values()))

    def with_findings(self, findings: Sequence[Finding]) -> "PumpTest":
        return self.replace(findings=[*self.findings, *findings])


def subject_of(machine: str | None, density: float | None) -> Subject | None:
    if machine in (None, PUMP.name):
        return None
    return Subject(machine=str(machine), density_kg_m3=density or WATER_COLUMN)


def values(records: Sequence[Record], name: str) -> Array:
    """One field, or extra column, of many records, with NaN where it is unknown."""
    if records and hasattr(records[0], name):
        return np.array(list(map(attrgetter(name), records)), dtype=float)
    return np.array([vars(record)["extra"].get(name) for record in records], dtype=float)


def converted(points: Sequence[Point], name: str, setting: Setting) -> Array:
    """One column of the points as it would be at this setting."""
    factors = [point.conversion_to(setting).column(name, 1.0) for point in points]
    return np.asarray(values(points, name) * factors)
