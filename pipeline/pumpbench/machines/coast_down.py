"""A log of a rotor coasting to rest, with no test of the pump beside it."""

from pumpbench.analysis.conclusions import bare_analysis
from pumpbench.machines.machine import Machine
from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis
from pumpbench.records.standards import Standards
from pumpbench.schema.params import FitSettings, ReduceSettings


class CoastDown(Machine):
    left_out = ("affinity", "best-point")

    def reduce(self, test: PumpTest, settings: ReduceSettings) -> PumpTest:
        return test

    def analyse(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        return bare_analysis(test)
