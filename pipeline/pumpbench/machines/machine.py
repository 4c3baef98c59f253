"""A rotodynamic pump on a liquid. Each other machine overrides what differs for it."""

from typing import ClassVar

from pumpbench.analysis.conclusions import analyse
from pumpbench.analysis.inertia import with_inertia
from pumpbench.duty.in_system import with_system
from pumpbench.quality.screening import screen
from pumpbench.records.findings import fault
from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis, refused
from pumpbench.records.settings import FitSettings, ReduceSettings
from pumpbench.records.standards import Standards
from pumpbench.reduction.points import on_curves, with_points


class Machine:
    unjudged: ClassVar[tuple[str, ...]] = ()  # columns whose rules in the suites do not apply
    left_out: ClassVar[tuple[str, ...]] = ()  # of a pump's report; its own come as exhibits

    def reduce(self, test: PumpTest, settings: ReduceSettings) -> PumpTest:
        return screen(on_curves(with_points(test), settings), settings.unsteady_above_percent / 100)

    def conclude(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        if (
            test.points
            and not test.refused
            and not any(each.counts_for("head") for each in test.points)
        ):
            test = test.with_findings([fault("no-points", test.tables[0].source)])
        if test.refused:
            return refused(test)
        return with_inertia(self.analyse(test, settings, standards))

    def analyse(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        return with_system(analyse(test, settings, standards))
