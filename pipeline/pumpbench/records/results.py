"""What the fit stage concludes. `Results` is `processed/results/ID.json`: add, never rename."""

import re
from collections.abc import Iterable
from typing import Literal

import numpy as np
from pydantic import ConfigDict

from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.system import System
from pumpbench.records.base import Record, Series, series
from pumpbench.records.exhibits import Exhibit
from pumpbench.records.findings import Finding, condense
from pumpbench.records.machines import MachineName
from pumpbench.records.phrases import OptionalText, Subject, Text
from pumpbench.records.points import PowerBasis, PumpTest, subject_of
from pumpbench.records.readings import SourceFile
from pumpbench.records.setting import Paced, Setting
from pumpbench.records.standards import Limits

Status = Literal["ok", "warnings", "refused"]
AffinityVerdict = Literal["holds", "deviates", "undecided", "not_tested"]
AcceptanceVerdict = Literal["accepted", "rejected", "not_evaluable"]
CurveKind = Literal["rated", "tested", "member", "service"]

BANDS = {
    "head_m": ("head_low_m", "head_high_m"),
    "shaft_power_w": ("shaft_power_low_w", "shaft_power_high_w"),
    "efficiency": ("efficiency_low", "efficiency_high"),
}
CURVE_COLUMNS = ("flow_m3_s", *(name for value, band in BANDS.items() for name in (value, *band)))


def band_of(name: str) -> tuple[str, str]:
    """
    >>> band_of("flow_m3_s"), band_of("pressure_ratio")
    (('flow_low_m3_s', 'flow_high_m3_s'), ('pressure_ratio_low', 'pressure_ratio_high'))
    """
    stem = re.sub("_(m3_s|m|pa|w)$", "", name)
    return f"{stem}_low{name.removeprefix(stem)}", f"{stem}_high{name.removeprefix(stem)}"


class Curve(Record):
    curve: CurveKind
    setting: Setting
    flow_m3_s: list[float]
    head_m: list[float]
    head_low_m: list[float]
    head_high_m: list[float]
    shaft_power_w: Series
    shaft_power_low_w: Series
    shaft_power_high_w: Series
    efficiency: Series
    efficiency_low: Series
    efficiency_high: Series
    run_out_m3_s: float | None = None  # past this flow it only joins the points of the breakdown
    own_range_m3_s: tuple[float, float] | None = None  # beyond it, other speeds are converted
    extra: dict[str, Series] = {}  # a machine's own columns

    @property
    def sound(self) -> "Curve":
        """As far as it is fitted."""
        return self.within(0, self.run_out_m3_s) if self.run_out_m3_s else self

    @property
    def columns(self) -> dict[str, Array]:
        return {name: self.column(name) for name in CURVE_COLUMNS}

    def within(self, low: float, high: float) -> "Curve":
        flow = self.column("flow_m3_s")
        ends = np.clip([low, high], flow[0], flow[-1])
        inner = flow[(flow > ends[0] * (1 + 1e-8)) & (flow < ends[1] * (1 - 1e-8))]
        kept = np.concatenate([ends[:1], inner, ends[1:]])
        names = (*CURVE_COLUMNS, *self.extra)
        return self.with_columns(
            **{name: np.interp(kept, flow, self.column(name)) for name in names}
        )

    def banded(self, name: str) -> Array:
        """Three rows: the column, and the lower and upper edge of its band."""
        return np.array([self.column(each) for each in (name, *band_of(name))])

    def with_bands(self, **columns: Array) -> "Curve":
        """Each as `banded` gives it."""
        return self.with_columns(
            **{
                each: row
                for name, rows in columns.items()
                for each, row in zip((name, *band_of(name)), rows, strict=True)
            }
        )

    def with_columns(self, **columns: Array) -> "Curve":
        """Those that no curve of a pump has become its `extra`."""
        own = {name: series(each) for name, each in columns.items()}
        shared = {name: own.pop(name) for name in CURVE_COLUMNS if name in own}
        return self.replace(**shared, extra=self.extra | own)

    def column(self, name: str, setting: Setting | None = None) -> Array:
        """With NaN where it is unknown, and converted if another setting is given."""
        values = np.array(self.extra.get(name) or getattr(self, name), dtype=float)
        return self.setting.conversion_to(setting).column(name, values) if setting else values


class EfficiencyLine(Record):
    efficiency: float
    flow_m3_s: list[float]
    head_m: list[float]


class UniversalMap(Record):
    predicted: bool  # from one tested speed
    lines: list[EfficiencyLine]


class Equation(Paced):
    curve: CurveKind
    quantity: str
    coefficients: list[float]  # of rising powers of the flow in m³/s
    flow_range_m3_s: tuple[float, float]
    largest_departure: float  # from the fitted curve, in the quantity's unit
    mean_relative_error_percent: float | None  # of the fitted curve from the points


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

    @property
    def reference(self) -> Paced:
        return Paced(speed_rpm=self.reference_speed_rpm, frequency_hz=self.reference_frequency_hz)

    @property
    def others(self) -> list[SpeedDeviation]:
        return [each for each in self.speeds if each.from_sweep or each.pace != self.reference.pace]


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
        return (
            None
            if self.uncertainty_percent is None
            else self.uncertainty_percent <= self.limit_percent
        )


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


class Results(Record):
    model_config = ConfigDict(extra="ignore")

    format: int = 1
    test: str
    machine: MachineName = "rotodynamic"
    status: Status = "ok"
    findings: list[Finding] = []
    proposed_facts: str | None = None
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
    acceptance: Acceptance | None = None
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
    def subject(self) -> Subject | None:
        return subject_of(self.machine, self.rated_density_kg_m3)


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

    @property
    def curves(self) -> list[Curve]:
        return [
            *filter(None, [self.rated]),
            *self.tested,
            *self.members,
            *filter(None, [self.service]),
        ]

    def with_results(self, **found: object) -> "Analysis":
        return self.replace(results=self.results.replace(**found))

    def with_findings(self, findings: Iterable[Finding]) -> "Analysis":
        every = condense([*self.results.findings, *findings])
        return self.replace(results=self.results.replace(findings=every, status=status_of(every)))


def status_of(findings: Iterable[Finding]) -> Status:
    severities = {finding.severity for finding in findings}
    return "refused" if "error" in severities else "warnings" if "warning" in severities else "ok"


def refused(test: PumpTest) -> Analysis:
    results = Results(
        test=test.id,
        machine=test.facts.machine or "rotodynamic",
        status="refused",
        findings=condense(test.findings),
        files=test.files,
        proposed_facts=test.proposed_facts,
    )
    return Analysis(test=test.replace(points=[], findings=[]), results=results)
