"""A rotodynamic pump on a liquid. Each other machine overrides what differs for it."""

from collections.abc import Callable
from typing import Any, ClassVar, Literal

from pumpbench.analysis.conclusions import analyse
from pumpbench.analysis.inertia import with_inertia
from pumpbench.duty.in_system import with_system
from pumpbench.grouping.curves import on_curves
from pumpbench.hydraulics.constants import GRAVITY, WATER_COLUMN, Array
from pumpbench.records.findings import flag
from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis, refused
from pumpbench.records.standards import Standards
from pumpbench.reduction.points import with_points
from pumpbench.schema.facts import Facts
from pumpbench.schema.params import FitSettings, ReduceSettings
from pumpbench.schema.record import known, tidy
from pumpbench.screening.checks import screen

# A lab's limits on these columns are meant for a liquid.
OF_A_LIQUID = (
    "head_m", "rated_head_m", "npsh_m", "suction_above_vapour_pa", "density_kg_m3", "temperature_c",
)  # fmt: skip
# The parts of a pump's report that another machine may do without.
Part = Literal[
    "characteristic", "as-tested", "family", "dimensionless", "universal", "equations",
    "worked-example", "affinity", "system", "best-point",
]  # fmt: skip
# Those that draw or work out a head against a flow.
OF_A_HEAD: tuple[Part, ...] = (
    "characteristic", "as-tested", "family", "dimensionless", "universal", "equations",
    "worked-example", "affinity",
)  # fmt: skip


class Machine:
    unjudged: ClassVar[tuple[str, ...]] = ()  # columns whose rules in the suites do not apply
    left_out: ClassVar[tuple[Part, ...]] = ()  # of a pump's report; its own come as exhibits

    def reduce(self, test: PumpTest, settings: ReduceSettings) -> PumpTest:
        test = on_curves(self.with_rated_state(with_points(test)), settings)
        test = test if test.refused else self.as_rated(test)
        return screen(test, settings.unsteady_above_percent / 100)

    def with_rated_state(self, test: PumpTest) -> PumpTest:
        """With the rated density among its facts, where the machine has its own rule for that."""
        return test

    def as_rated(self, test: PumpTest) -> PumpTest:
        """With whatever its points need beyond the affinity laws."""
        return test

    def conclude(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        if (
            test.points
            and not test.refused
            and not any(each.counts_for("head") for each in test.points)
        ):
            test = test.with_findings([flag("no-points", test.tables[0].source)])
        analysis = (
            refused(test) if test.refused else with_inertia(self.analyse(test, settings, standards))
        )
        return analysis.with_results(
            findings=[each.about(test.subject) for each in analysis.results.findings]
        )

    def analyse(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        return with_system(analyse(test, settings, standards))


def at_rated_density(test: PumpTest) -> PumpTest:
    """Every curve of the test, so that one pressure has one head on them all."""
    density = test.rated.liquid.density_kg_m3
    return test.with_points(
        each.replace(
            setting=each.setting.replace(liquid=each.setting.liquid.replace(density_kg_m3=density))
        )
        for each in test.points
    )


def with_heads(test: PumpTest, head_of: Callable[[float], float]) -> PumpTest:
    """The pressures among a gas's facts were read as columns of water. `head_of` takes pascals."""

    def mended(facts: Facts, name: str) -> Any:
        group = getattr(facts, name)
        return group and group.replace(
            **{
                part: tidy(head_of(head * WATER_COLUMN * GRAVITY))
                for part, head in group
                if part.endswith("head") and head
            }
        )

    groups = {name: mended(test.facts, name) for name in ("guarantee", "system")}
    return test.replace(facts=test.facts.replace(**groups))


def with_extra(test: PumpTest, **columns: Array) -> PumpTest:
    return test.with_points(
        point.replace(
            extra=point.extra | {name: known(each[row]) for name, each in columns.items()}
        )
        for row, point in enumerate(test.points)
    )
