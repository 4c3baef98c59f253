"""A compressor that sweeps a fixed volume: flow and power against the pressure ratio."""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.contract.at_pressure import with_flow_guarantee
from pumpbench.analysis.displacing import best_along_pressure
from pumpbench.hydraulics.gas import clearance_delivery
from pumpbench.machines.compressor.compression import (
    Finish,
    as_on_its_curve,
    displacing_of,
    efficiency_exhibits,
    inlet_figures,
)
from pumpbench.machines.compressor.turbo import Compressor
from pumpbench.machines.machine import (
    with_extra,
)
from pumpbench.machines.panels import ODD_LOOK, against_pressure, panels, with_trace
from pumpbench.records.exhibits import Exhibit, line
from pumpbench.records.findings import flag
from pumpbench.records.points import PumpTest, values
from pumpbench.records.results import Analysis
from pumpbench.records.standards import Standards
from pumpbench.reduction.gas_bench import gas_of
from pumpbench.schema.params import FitSettings
from pumpbench.wording.phrases import phrase


class PistonCompressor(Compressor):
    def as_rated(self, test: PumpTest) -> PumpTest:
        swept = (test.facts.displacement or np.nan) * values(test.points, "speed_rpm") / 60
        with np.errstate(all="ignore"):
            test = with_extra(test, delivery_share=values(test.points, "flow_m3_s") / swept)
        return super().as_rated(displacing_of(test).as_rated(test))

    def analyse(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        displacing, volume = displacing_of(test), test.facts.displacement or np.nan
        test = displacing.screened(test, settings.smallest_outlier_percent / 100)
        analysis = displacing.analysis(test).with_findings([flag("no-affinity")])
        if analysis.rated:
            rated, *tested = (
                Finish(test, "head_m")(each).with_bands(
                    delivery_share=each.banded("flow_m3_s")
                    * 60
                    / volume
                    / (each.setting.speed_rpm or np.nan)
                )
                for each in analysis.curves
            )
            analysis = analysis.replace(rated=rated, tested=tested)
            analysis = analysis.with_results(best_efficiency=best_along_pressure(rated))
            analysis = analysis.replace(exhibits=list(_exhibits(analysis)))
        return with_flow_guarantee(analysis.with_results(displacement_m3=volume), standards)


def _exhibits(analysis: Analysis) -> Iterator[Exhibit]:
    test, shown, across = analysis.test, as_on_its_curve(analysis.test), "pressure_ratio"
    yield against_pressure(analysis, across, shown, inlet_figures(test))
    delivery = panels(analysis, across, ["delivery_share"], shown)
    if delivery and test.facts.clearance_ratio is not None:
        ratio = analysis.tested[-1].column(across)
        ideal = clearance_delivery(
            test.facts.clearance_ratio, ratio, gas_of(test.facts).heat_capacity_ratio
        )
        delivery = with_trace(delivery, line(ODD_LOOK, phrase("gas.clearance"), ratio, ideal))
    if delivery:
        yield Exhibit(
            name="map",
            title=phrase("quantity.delivery_share"),
            across=across,
            panels=delivery,
            caption=phrase("gas.delivery"),
        )
    yield from efficiency_exhibits(analysis, across)
