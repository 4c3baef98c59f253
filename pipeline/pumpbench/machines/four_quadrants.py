"""A pump tested with every sign of speed and flow: as a pump, as a brake and as a turbine."""

from pumpbench.analysis.conclusions import bare_analysis
from pumpbench.analysis.suter import with_complete_characteristic
from pumpbench.hydraulics.power import power_from_torque, useful_power
from pumpbench.machines.machine import Machine
from pumpbench.records.findings import Finding, ask, example, flag
from pumpbench.records.points import Point, PumpTest, Regime
from pumpbench.records.results import Analysis
from pumpbench.records.standards import Standards
from pumpbench.reduction.liquid import typical_liquid
from pumpbench.reduction.measure import measure
from pumpbench.reduction.overruling import left_out
from pumpbench.reduction.points import as_rated, with_points
from pumpbench.schema.params import FitSettings, ReduceSettings
from pumpbench.schema.record import known

_SLOWEST = 0.4  # of the rated speed: a slower point is too rough to convert to the pump's curve
_NOISE = 0.01  # of the largest power: near an axis, either sign may be the instruments'


class FourQuadrants(Machine):
    unjudged = (
        "speed_rpm", "flow_m3_s", "flow_percent", "head_m", "head_percent", "shaft_power_w",
        "efficiency",
    )  # fmt: skip
    left_out = ("affinity", "universal")

    def reduce(self, test: PumpTest, settings: ReduceSettings) -> PumpTest:
        if (test := with_points(test)).refused:
            return test
        if not (top := max(abs(each.speed_rpm or 0) for each in test.points)):
            question = ask("ask.speed", test.tables[0].facts_file, example(speed="1450 rpm"))
            return test.with_findings([flag("quadrants.no-speed", asking=question)])
        forward = [
            each.speed_rpm or 0 for each in test.points if min(each.flow_m3_s, each.head_m) >= 0
        ]
        top = fastest if (fastest := max(forward, default=0)) > 0 else top  # not a runaway's
        if not test.facts.rated_speed:
            test = test.with_findings([flag("default-rated-speed", speed_rpm=top)])
        liquid = typical_liquid(test.points)
        tested = test.points[0].setting.replace(
            speed_rpm=test.facts.rated_speed or top, liquid=liquid
        )
        rated = tested.replace(
            liquid=liquid.replace(density_kg_m3=test.facts.rated_density or liquid.density_kg_m3)
        )
        torques = [measure(table).torque for table in test.tables]
        noise = _NOISE * max(abs(each.shaft_power_w or 0) for each in test.points)
        points, findings = [], list[Finding]()
        for point in test.points:
            torque = known(torques[point.table][point.row])
            point = _signed(point.replace(setting=tested), torque, noise)
            if point.speed_rpm is None:
                point = point.replace(excluded="all")
                findings.append(flag("missing-speed", *point.place))
            elif point.doubtful and not (point.kept or point.by_lab):
                point = point.excluding("all")
                findings.append(
                    flag("quadrants.impossible", *point.place, asking=left_out("all", test, point))
                )
            is_forward = (point.speed_rpm or 0) > _SLOWEST * (rated.speed_rpm or 0)
            if (
                is_forward
                and min(point.flow_m3_s, point.head_m) >= 0
                and point.regime in ("pump", "")
            ):
                points.append(as_rated(point.replace(doubtful=False), rated, test.stages))
            else:
                points.append(point.replace(purpose="quadrant"))
        return test.replace(points=points, rated_setting=rated).with_findings(findings)

    def analyse(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        regimes = {(each.table, each.row): each.regime for each in test.points}
        pumping = test.replace(
            points=[each.replace(regime="") for each in test.points if each.is_pumping],
            facts=test.facts.replace(guarantee=None),
        )
        is_fitted = any(each.counts_for("head") for each in pumping.points)
        analysis = (
            super().analyse(pumping, settings, standards) if is_fitted else bare_analysis(test)
        )
        fitted = (
            each.replace(regime=regimes[each.table, each.row]) for each in analysis.test.points
        )
        findings = [each for each in analysis.results.findings if each.rule != "mixed-speeds"]
        findings += [flag("quadrants.not-judged")] * bool(test.facts.guarantee)
        analysis = analysis.replace(test=test.with_points(fitted).replace(findings=[]))
        return with_complete_characteristic(
            analysis.with_results(findings=[]).with_findings(findings)
        )


def _signed(point: Point, torque: float | None, noise: float) -> Point:
    """With its regime, and the efficiency that suits it. One that makes energy is `doubtful`."""
    shaft = point.shaft_power_w
    if torque is None and shaft is not None and point.speed_rpm:
        torque = known(shaft / power_from_torque(1.0, point.speed_rpm))
    point = point.replace(extra={"torque_n_m": torque} | point.extra, efficiency=None)
    if shaft is None:
        return point
    useful = useful_power(point.flow_m3_s, point.head_m, point.liquid.density_kg_m3)
    regime: Regime = "brake"
    if shaft > 0 and useful >= 0:
        regime, point = "pump", point.replace(efficiency=known(useful / shaft))
    elif shaft < 0 and useful < 0:
        regime, point = "turbine", point.replace(efficiency=known(shaft / useful))
    if useful > shaft + noise:
        return point.replace(doubtful=True)
    return point.replace(regime=regime, efficiency=point.efficiency and min(point.efficiency, 1))
