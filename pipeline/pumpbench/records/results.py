"""What the fit stage concludes. `Results` is `processed/results/ID.json`: add, never rename."""

from collections.abc import Iterable
from typing import Literal

from pydantic import ConfigDict

from pumpbench.hydraulics.system import System
from pumpbench.records.acceptance import Acceptance
from pumpbench.records.comparison import Difference
from pumpbench.records.curves import Curve, EfficiencyLine, Equation, UniversalMap
from pumpbench.records.exhibits import Exhibit
from pumpbench.records.findings import Finding, condense
from pumpbench.records.points import PowerBasis, PumpTest, subject_of
from pumpbench.records.readings import SourceFile
from pumpbench.records.setting import Paced, Setting
from pumpbench.schema.machines import MACHINES, PUMP, MachineName, Traits
from pumpbench.schema.params import ReportSettings
from pumpbench.schema.record import Record, Series, grouped
from pumpbench.wording.phrases import Subject, Text

Status = Literal["ok", "warnings", "refused"]
AffinityVerdict = Literal["holds", "deviates", "undecided", "not_tested"]


class Duty(Record):
    flow_m3_s: float
    head_m: float
    shaft_power_w: float | None = None


class BestEfficiency(Duty):
    efficiency: float
    bracketed: bool
    flow_interval_m3_s: tuple[float, float] | None = None


class PumpShare(Duty):
    test: str
    efficiency: float | None = None


class OperatingPoint(Duty):
    """Where a pump, or a set of pumps, meets a system."""

    speed_rpm: float | None
    efficiency: float | None = None
    stable: bool | None
    naive: Duty | None = None  # the laws applied directly to the duty at rated speed
    pumps: list[PumpShare] = []


class StaticHeadCase(OperatingPoint):
    """At a lower speed, in a system that is made up to show what static head does."""

    through: Duty  # at the rated speed
    static_share: float  # of the head there
    lowest_speed_rpm: float | None  # below which it delivers nothing


class SystemResult(Record):
    source: Literal["given", "fitted"]
    static_head_m: float
    static_head_interval_m: tuple[float, float] | None = None
    resistance_s2_m5: float
    operating_points: list[OperatingPoint] = []
    remarks: list[Text] = []

    @property
    def curve(self) -> System:
        return System(self.static_head_m, self.resistance_s2_m5)


class SpeedDeviation(Paced):
    from_sweep: bool = False
    verdict: AffinityVerdict
    head_deviation_percent: float | None = None
    head_interval_percent: tuple[float, float] | None = None
    power_deviation_percent: float | None = None
    power_interval_percent: tuple[float, float] | None = None
    efficiency_deviation_percent: float | None = None
    efficiency_interval_percent: tuple[float, float] | None = None


class Affinity(Record):
    verdict: AffinityVerdict = "not_tested"
    reference_speed_rpm: float | None = None
    reference_frequency_hz: float | None = None
    speeds: list[SpeedDeviation] = []
    head_tolerance_percent: float | None = None
    power_tolerance_percent: float | None = None
    head_exponent: float | None = None
    head_exponent_interval: tuple[float, float] | None = None
    power_exponent: float | None = None
    power_exponent_interval: tuple[float, float] | None = None
    friction_torque_n_m: float | None = None
    friction_torque_interval_n_m: tuple[float, float] | None = None

    @property
    def reference(self) -> Paced:
        return Paced(speed_rpm=self.reference_speed_rpm, frequency_hz=self.reference_frequency_hz)

    @property
    def others(self) -> list[SpeedDeviation]:
        reference = self.reference.pace
        return [speed for speed in self.speeds if speed.from_sweep or speed.pace != reference]


class Viscous(Record):
    """The correction of ANSI/HI 9.6.7, from water to the service liquid."""

    viscosity_m2_s: float
    b: float
    flow_factor: float
    efficiency_factor: float
    best_efficiency: BestEfficiency | None = None


class IndexPoint(Record):
    flow_m3_s: float
    efficiency: float
    needed_efficiency: float  # for the index that the law asks for


class CavitationSeries(Record):
    flow_m3_s: float
    speed_rpm: float | None
    npsh3_m: float | None
    npsh3_u95_m: float | None = None
    npsh3_between_m: tuple[float, float] | None = None  # only where the points place it no better
    plateau_head_m: float
    head_limit_m: float
    lowest_npsh_m: float
    rated_flow_m3_s: float
    rated_npsh3_m: float | None = None
    flow_coefficient: float | None = None
    npsh3_coefficient: float | None = None
    thoma_number: float | None = None
    suction_specific_speed: float | None = None
    suction_specific_speed_us: float | None = None
    largest_suction_lift_m: float | None = None
    usable_suction_lift_m: float | None = None  # with a margin
    points: list[int] = []  # rows of the points file, from 0, by falling NPSH
    knee: int | None = None  # that one of them which is nearest to NPSH3


class Member(Record):
    impeller_diameter_m: float | None
    blade_angle_deg: float | None
    viscosity_m2_s: float | None
    best_efficiency: BestEfficiency | None
    working_range_m3_s: tuple[float, float] | None


class Family(Record):
    trim_exponent: float | None
    trim_exponent_interval: tuple[float, float] | None
    members: list[Member]  # the rated one too


class MassCriteria(Record):
    """For one stage, at the best point."""

    mass_kg: float  # of the whole pump
    k1: float | None
    k2: float
    power_coefficient: float | None


class Runaway(Record):
    speed_rpm: float
    flow_m3_s: float
    head_m: float


class Turbine(Record):
    """Its best measured point, converted to the reference head."""

    speed_rpm: float
    flow_m3_s: float
    head_m: float
    efficiency: float


class SuterReference(Duty):
    speed_rpm: float
    torque_n_m: float


class Inertia(Record):
    inertia_kg_m2: float | None  # None for want of the torque
    interval_kg_m2: tuple[float, float] | None
    time_constant_s: float


class SurgePoint(Record):
    speed_rpm: float | None
    flow_m3_s: float
    pressure_ratio: float
    is_peak: bool  # or else it is only the last point that was measured


class Leakage(Record):
    """Of Q = V·n − c·Δp, with 95 % intervals."""

    displacement_m3: float
    displacement_interval_m3: tuple[float, float]
    coefficient_m3_s_pa: float
    coefficient_interval_m3_s_pa: tuple[float, float]
    straight_to_pa: float | None = None  # where it bends, the highest pressure that was used


class Issued(Record):
    """The test's latest certificate."""

    number: str
    current: bool  # whether it still says what these results do


class Results(Record):
    model_config = ConfigDict(extra="ignore")

    format: int = 1
    test: str
    machine: MachineName = PUMP.name
    status: Status = "ok"
    findings: list[Finding] = []
    proposed_facts: str | None = None
    draft: list[str] = []  # the rules that keep its certificate one
    issued: Issued | None = None
    rated_speed_rpm: float | None = None
    speeds_rpm: list[float] = []
    best_efficiency: BestEfficiency | None = None
    working_range_m3_s: tuple[float, float] | None = None
    unstable_ranges_m3_s: list[tuple[float, float]] = []
    run_out_from_m3_s: float | None = None
    specific_speed_ns: float | None = None
    specific_speed_us: float | None = None
    steepness_percent: float | None = None
    affinity: Affinity = Affinity()
    system: SystemResult | None = None
    static_head_caveat: list[StaticHeadCase] = []
    acceptance: Acceptance | None = None
    reference: Difference | None = None
    cavitation: list[CavitationSeries] | None = None
    family: Family | None = None
    mass_criteria: MassCriteria | None = None
    design_family: str | None = None
    suter_reference: SuterReference | None = None
    runaway: Runaway | None = None
    turbine: Turbine | None = None
    inertia: Inertia | None = None
    displacement_m3: float | None = None  # as given, or else as derived
    leakage: Leakage | None = None
    stall_below_m3_s: float | None = None
    surge_line: list[SurgePoint] = []
    viscous: Viscous | None = None
    mei: float | None = None
    mei_points: list[IndexPoint] = []
    equations: list[Equation] = []
    uncertainty_budget: dict[str, dict[str, float]] | None = None
    rated_density_kg_m3: float | None = None
    impeller_diameter_m: float | None = None
    viscosity_m2_s: float | None = None  # of the rated curve's liquid, where it was given
    stages: int = 1
    eyes: int = 1
    power_basis: PowerBasis = "shaft"
    files: list[SourceFile] = []

    @property
    def traits(self) -> Traits:
        return MACHINES[self.machine]

    @property
    def subject(self) -> Subject | None:
        return subject_of(self.machine, self.rated_density_kg_m3)

    @property
    def departures(self) -> dict[str, list[Finding]]:
        """From the standard, by their rules."""
        return grouped((own for own in self.findings if own.row.departs), lambda own: own.rule)


class Analysis(Record):
    """All that a report is made from."""

    test: PumpTest
    results: Results
    rated: Curve | None = None
    tested: list[Curve] = []
    reference: Setting | None = None  # of the tested curve that the rated one is converted from
    universal: UniversalMap | None = None
    service: Curve | None = None  # the rated curve on the liquid of `rated_viscosity`
    judged: Curve | None = None  # the one that the guarantee was held against
    members: list[Curve] = []  # of the other variants: each at rated speed, then as tested
    exhibits: list[Exhibit] = []
    tables: dict[str, dict[str, Series]] = {}  # by the name of a CSV file among the reports
    family_lines: list[EfficiencyLine] = []
    field: list[tuple[float, float]] = []  # flow and head round the duties that trimming covers
    report: ReportSettings = ReportSettings()  # the lab's, once a document is being made of it

    @property
    def curves(self) -> list[Curve]:
        return list(filter(None, [self.rated, *self.tested, *self.members, self.service]))

    @property
    def unagreed(self) -> list[str]:
        """The rules of its departures that nobody has agreed to."""
        return [
            rule for rule in self.results.departures if rule not in (self.test.facts.agreed or {})
        ]

    @property
    def has_certificate(self) -> bool:
        return bool(self.rated or self.results.cavitation)

    def with_results(self, **found: object) -> "Analysis":
        return self.replace(results=self.results.replace(**found))

    def with_findings(self, findings: Iterable[Finding]) -> "Analysis":
        every = condense([*self.results.findings, *findings])
        draft = list(dict.fromkeys(finding.rule for finding in every if finding.keeps_draft))
        return self.with_results(findings=every, status=status_of(every), draft=draft)


def status_of(findings: Iterable[Finding]) -> Status:
    severities = {finding.severity for finding in findings}
    if "error" in severities:
        return "refused"
    return "warnings" if "warning" in severities else "ok"


def refused(test: PumpTest) -> Analysis:
    results = Results(
        test=test.id,
        machine=test.facts.traits.name,
        status="refused",
        findings=condense(test.findings),
        draft=list(dict.fromkeys(own.rule for own in test.findings if own.severity == "error")),
        files=test.files,
        proposed_facts=test.proposed_facts,
    )
    return Analysis(test=test.replace(points=[], findings=[]), results=results)
