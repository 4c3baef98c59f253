"""A pump tested with every sign of speed and flow: as a pump, as a brake and as a turbine."""

from pumpbench.analysis.conclusions import bare_analysis
from pumpbench.analysis.suter import with_complete_characteristic
from pumpbench.grouping.quadrants import at_one_setting, with_purposes
from pumpbench.hydraulics.power import power_from_torque, useful_power
from pumpbench.machines.machine import Machine, Step
from pumpbench.records.findings import flag
from pumpbench.records.points import Point, PumpTest, Regime
from pumpbench.records.results import Analysis
from pumpbench.records.standards import Standards
from pumpbench.reduction.measure import measure
from pumpbench.schema.params import FitSettings, ReduceSettings
from pumpbench.schema.record import known
from pumpbench.screening.overruling import left_out

_NOISE = 0.01  # of the largest power: near an axis, either sign may be the instruments'


class FourQuadrants(Machine):
    unjudged = (
        "speed_rpm", "flow_m3_s", "flow_percent", "head_m", "head_percent", "shaft_power_w",
        "efficiency",
    )  # fmt: skip
    left_out = ("affinity", "universal", "static-head")

    def steps(self, settings: ReduceSettings) -> list[Step]:
        return [at_one_setting, _with_regimes, with_purposes]

    def analyse(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        regimes = {(point.table, point.row): point.regime for point in test.points}
        points = [point.replace(regime="") for point in test.points if point.is_pumping]
        if any(point.counts_for("head") for point in points):
            pumping = test.replace(points=points, facts=test.facts.replace(guarantee=None))
            analysis = super().analyse(pumping, settings, standards)
        else:
            analysis = bare_analysis(test)
        test = test.with_points(
            point.replace(regime=regimes[point.table, point.row]) for point in analysis.test.points
        )
        findings = [found for found in analysis.results.findings if found.rule != "mixed-speeds"]
        if test.facts.guarantee:
            findings.append(flag("quadrants.not-judged"))
        analysis = analysis.replace(test=test.replace(findings=[])).with_results(findings=[])
        return with_complete_characteristic(analysis.with_findings(findings))


def _with_regimes(test: PumpTest) -> PumpTest:
    torques = [measure(table).torque for table in test.tables]
    noise = _NOISE * max(abs(point.shaft_power_w or 0) for point in test.points)
    points, findings = [], []
    for point in test.points:
        point = _signed(point, known(torques[point.table][point.row]), noise)
        if point.speed_rpm is None:
            point = point.replace(excluded="all")
            findings.append(flag("missing-speed", *point.place))
        elif point.doubtful and not (point.kept or point.by_lab):
            point = point.excluding("all")
            question = left_out("all", test, point)
            findings.append(flag("quadrants.impossible", *point.place, asking=question))
        points.append(point)
    return test.replace(points=points).with_findings(findings)


def _signed(point: Point, torque: float | None, noise: float) -> Point:
    """η = ρgQH/N as a pump, N/ρgQH as a turbine [textbook]. To make energy is `doubtful`."""
    shaft = point.shaft_power_w
    if torque is None and shaft is not None and point.speed_rpm:
        torque = known(shaft / power_from_torque(1.0, point.speed_rpm))
    point = point.replace(extra={"torque_n_m": torque} | point.extra, efficiency=None)
    if shaft is None:
        return point
    useful = useful_power(point.flow_m3_s, point.head_m, point.liquid.density_kg_m3)
    regime: Regime = "brake"
    efficiency = None
    if shaft > 0 and useful >= 0:
        regime, efficiency = "pump", known(useful / shaft)
    elif shaft < 0 and useful < 0:
        regime, efficiency = "turbine", known(shaft / useful)
    if useful > shaft + noise:
        return point.replace(doubtful=True, efficiency=efficiency)
    return point.replace(regime=regime, efficiency=min(efficiency, 1) if efficiency else efficiency)
