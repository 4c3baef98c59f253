"""A compressor with an impeller.

Its head is the isentropic one. It goes as the square of the speed whatever the inlet's
temperature, which is the law by which a pressure ratio converts.
"""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.conclusions import analyse
from pumpbench.analysis.features import rising_stretches
from pumpbench.hydraulics.constants import ZERO_CELSIUS
from pumpbench.machines.compressor.compression import (
    Finish,
    Inlet,
    as_on_its_curve,
    efficiency_exhibits,
    inlet_figures,
)
from pumpbench.machines.machine import (
    OF_A_HEAD,
    OF_A_LIQUID,
    Machine,
    at_rated_density,
    with_extra,
    with_heads,
)
from pumpbench.machines.panels import ODD_LOOK, panels, with_guarantee, with_trace
from pumpbench.records.curves import Curve
from pumpbench.records.exhibits import Exhibit, dots, line
from pumpbench.records.findings import ask, example, flag
from pumpbench.records.points import PumpTest, values
from pumpbench.records.results import Analysis, SurgePoint
from pumpbench.records.setting import by_speed, nearest
from pumpbench.records.standards import Standards
from pumpbench.schema.params import FitSettings
from pumpbench.schema.record import tidy
from pumpbench.wording.phrases import phrase, sentences

_SAME_DENSITY = 0.01  # what rounding and humidity leave
_STEADY_INLET = 1.25  # its highest pressure over its lowest: more than a filter and a duct lose


class Compressor(Machine):
    unjudged = OF_A_LIQUID
    left_out = (*OF_A_HEAD, "system")

    def with_rated_state(self, test: PumpTest) -> PumpTest:
        if test.refused:
            return test
        facts, tested = test.facts, Inlet.tested(test)
        temperature = facts.rated_suction_temperature
        temperature = tested.temperature if temperature is None else temperature
        specific = (
            tested.specific * (temperature + ZERO_CELSIUS) / (tested.temperature + ZERO_CELSIUS)
        )
        pressure = (
            facts.rated_suction_pressure or specific * (facts.rated_density or 0) or tested.pressure
        )
        findings, inlets = [flag("ideal-gas")], values(test.points, "suction_absolute_pa")
        density = tidy(pressure / specific)
        if abs((facts.rated_density or density) / density - 1) > _SAME_DENSITY:
            findings.append(flag("rated-inlet", density_kg_m3=density))
        rated = facts.replace(
            rated_suction_temperature=tidy(temperature),
            rated_suction_pressure=tidy(pressure),
            rated_density=density,
        )
        if not facts.rated_suction_pressure and inlets.max() > _STEADY_INLET * inlets.min():
            question = ask(
                "ask.add-like",
                test.tables[0].facts_file,
                example(rated_suction_pressure="101.3 kPa"),
            )
            findings.append(
                flag(
                    "inlet-varies",
                    asking=question,
                    low_pa=inlets.min(),
                    high_pa=inlets.max(),
                    pressure_pa=pressure,
                )
            )
            rated = rated.replace(guarantee=None)
        return test.replace(facts=rated).with_findings(findings)

    def as_rated(self, test: PumpTest) -> PumpTest:
        inlet = Inlet.rated(test)
        test = with_extra(
            test, rated_pressure_ratio=inlet.ratio(values(test.points, "rated_head_m"))
        )
        return with_heads(at_rated_density(test), inlet.head)

    def analyse(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        """Each speed is fitted by itself, since a gas's compression changes the curve's shape."""
        speeds = by_speed(each.setting for each in test.points if each.purpose == "curve")
        own = [each for each in speeds if each.variant == test.rated.variant]
        reference = nearest(own, test.rated.pace) if own else None
        others = [each for each in speeds if each != reference]
        bare = test.replace(facts=test.facts.replace(guarantee=None), members=[], findings=[])
        parts = [
            analyse(
                bare.replace(points=test.points_at(each)),
                settings,
                standards,
                Finish(test),
            )
            for each in others
        ]
        points = [
            each for each in test.points if each.purpose != "curve" or each.setting not in others
        ]
        main = analyse(test.replace(points=points, members=[]), settings, standards, Finish(test))
        tested = {curve.setting: curve for each in (main, *parts) for curve in each.tested}
        test = test.with_points(point for each in (main, *parts) for point in each.test.points)
        analysis = main.replace(
            test=test.replace(findings=[]),
            tested=[tested[each] for each in by_speed(tested)],
            universal=None,
        ).with_findings(found for each in parts for found in each.results.findings if found.source)
        surge = list(map(_surge_point, analysis.tested))
        analysis = analysis.with_results(
            surge_line=surge,
            speeds_rpm=sorted({each.speed_rpm for each in speeds if each.speed_rpm}),
        )
        return analysis.replace(exhibits=list(_exhibits(analysis))) if analysis.rated else analysis


def _surge_point(curve: Curve) -> SurgePoint:
    rising = rising_stretches(curve.sound)
    flow = rising[-1][1] if rising else curve.flow_m3_s[0]
    return SurgePoint(
        speed_rpm=curve.setting.speed_rpm,
        flow_m3_s=flow,
        pressure_ratio=tidy(
            float(np.interp(flow, curve.flow_m3_s, curve.column("pressure_ratio")))
        ),
        is_peak=bool(rising),
    )


def _exhibits(analysis: Analysis) -> Iterator[Exhibit]:
    test, shown, across = analysis.test, as_on_its_curve(analysis.test), "flow_m3_s"
    main = panels(analysis, across, ("pressure_ratio", "shaft_power_w", "efficiency"), shown, True)
    if promised := test.facts.guarantee:
        main = with_guarantee(
            main, promised.flow, float(Inlet.rated(test).ratio(np.array(promised.head)))
        )
    yield Exhibit(
        name="characteristic",
        title=phrase("title.characteristic", speed=test.rated.speed),
        across=across,
        panels=main,
        caption=sentences(phrase("gas.converted"), phrase("curves.band")),
        figures=inlet_figures(test),
    )
    surge = analysis.results.surge_line
    x, y = values(surge, "flow_m3_s"), values(surge, "pressure_ratio")
    chart = with_trace(
        panels(analysis, across, ["pressure_ratio"], shown),
        line(ODD_LOOK, phrase("gas.surge"), x, y),
    )
    yield Exhibit(
        name="map",
        title=phrase("gas.map"),
        across=across,
        panels=with_trace(chart, dots(ODD_LOOK, None, x, y)),
        caption=phrase("gas.map-caption"),
        figures=[
            (
                curve.setting.speed,
                phrase(
                    "gas.peak" if each.is_peak else "gas.last",
                    flow_m3_s=each.flow_m3_s,
                    pressure_ratio=each.pressure_ratio,
                ),
            )
            for curve, each in zip(analysis.tested, surge, strict=True)
        ],
    )
    yield from efficiency_exhibits(analysis, across)
