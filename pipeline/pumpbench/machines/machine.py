"""A rotodynamic pump on a liquid. Each other machine overrides what differs for it."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import ClassVar, Literal

from pumpbench.analysis.calibrations import of_calibrations
from pumpbench.analysis.comparison import with_reference
from pumpbench.analysis.conclusions import analyse
from pumpbench.analysis.contract.duties import with_departures
from pumpbench.analysis.contract.overruled import with_verdict_unordered
from pumpbench.analysis.displacing import best_along_pressure
from pumpbench.analysis.inertia import with_inertia
from pumpbench.duty.in_system import with_system
from pumpbench.duty.static_head import with_static_head_caveat
from pumpbench.grouping.curves import on_curves
from pumpbench.hydraulics.constants import GRAVITY, WATER_COLUMN, Array
from pumpbench.records.curves import Curve
from pumpbench.records.exhibits import Exhibit, Panel
from pumpbench.records.findings import flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import Analysis, refused
from pumpbench.records.standards import Standards
from pumpbench.reduction.points import with_points
from pumpbench.reduction.repeats import with_random_parts
from pumpbench.schema.params import FitSettings, ReduceSettings
from pumpbench.schema.record import Record, grouped, known, tidy
from pumpbench.screening.checks import screen
from pumpbench.screening.contest.plot import Plot, throttled
from pumpbench.screening.contest.telling import contested, doubt_about
from pumpbench.screening.overruling import overruled
from pumpbench.wording.phrases import Phrase, phrase

# A lab's limits on these columns are meant for a liquid.
OF_A_LIQUID = (
    "head_m", "rated_head_m", "npsh_m", "suction_above_vapour_pa", "density_kg_m3", "temperature_c",
)  # fmt: skip
# The parts of a pump's report that another machine may do without.
Part = Literal[
    "characteristic", "as-tested", "family", "dimensionless", "universal", "equations",
    "worked-example", "affinity", "system", "static-head", "best-point",
]  # fmt: skip
# Those that draw or work out a head against a flow.
OF_A_HEAD: tuple[Part, ...] = (
    "characteristic", "as-tested", "family", "dimensionless", "universal", "equations",
    "worked-example", "affinity",
)  # fmt: skip
Step = Callable[[PumpTest], PumpTest]


class Machine:
    unjudged: ClassVar[tuple[str, ...]] = ()  # columns whose rules in the suites do not apply
    left_out: ClassVar[tuple[Part, ...]] = ()  # of a pump's report; its own come as exhibits

    def reduce(self, test: PumpTest, settings: ReduceSettings) -> PumpTest:
        test = overruled(with_points(test))
        for step in self.steps(settings):
            if not test.refused:
                test = step(test)
        return test

    def steps(self, settings: ReduceSettings) -> list[Step]:
        """What is done with its points, in order."""
        grouping = partial(on_curves, settings=settings)
        return [self.with_rated_state, grouping, self.as_rated, partial(screen, settings=settings)]

    def with_rated_state(self, test: PumpTest) -> PumpTest:
        """With the rated density among its facts, where the machine has its own rule for that."""
        return test

    def as_rated(self, test: PumpTest) -> PumpTest:
        """With whatever its points need beyond the affinity laws."""
        return test

    def conclude(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        def analysed(test: PumpTest) -> Analysis:
            return self.analyse(self.contested(test, settings), settings, standards)

        has_heads = any(point.counts_for("head") for point in test.points)
        if test.points and not (has_heads or test.refused):
            test = test.with_findings([flag("no-points", test.tables[0].source)])
        if test.refused:
            analysis = refused(test)
        else:
            analysis = with_verdict_unordered(analysed(test), test, analysed)
            own = self.exhibits(analysis) if analysis.rated else ()
            analysis = with_inertia(analysis.replace(exhibits=[*analysis.exhibits, *own]))
            overdue = of_calibrations(test, standards.calibration_months)
            analysis = with_departures(with_reference(analysis).with_findings(overdue))
        findings = [finding.about(test.subject) for finding in analysis.results.findings]
        return analysis.with_results(findings=findings)

    def contested(self, test: PumpTest, settings: FitSettings) -> PumpTest:
        """With its odd points set aside, and the scatter of the others among its uncertainties."""
        return with_random_parts(contested(test, self.plots(test, settings.smallest_outlier)))

    def doubt_about(self, test: PumpTest, point: Point, settings: FitSettings) -> Phrase | None:
        return doubt_about(point, self.plots(test, settings.smallest_outlier))

    def plots(self, test: PumpTest, smallest: float) -> Iterable[Plot]:
        """The sets of points that can be held against each other."""
        points = [point for point in test.points if point.purpose in ("curve", "stray")]
        for alike in self.held_together([point for point in points if not point.by_lab]):
            yield Plot(test, alike, throttled(test.rated), smallest)

    def held_together(self, points: list[Point]) -> Iterable[list[Point]]:
        return grouped(points, lambda point: point.setting.variant).values()

    def analyse(self, test: PumpTest, settings: FitSettings, standards: Standards) -> Analysis:
        return with_static_head_caveat(with_system(analyse(test, settings, standards)))

    def exhibits(self, analysis: Analysis) -> Iterable[Exhibit]:
        """Its own sections of the report, where there is a rated curve."""
        return ()


def along_pressure(analysis: Analysis, finished: Callable[[Curve], Curve]) -> Analysis:
    """A displacing machine's curves with its own columns, and the best point on them."""
    if not analysis.rated:
        return analysis
    rated, tested = finished(analysis.rated), list(map(finished, analysis.tested))
    analysis = analysis.with_results(best_efficiency=best_along_pressure(rated))
    return analysis.replace(rated=rated, tested=tested)


def efficiencies(words: str, across: str, panels: list[Panel], defined: Iterable[str]) -> Exhibit:
    """`words` begins the keys of its sentences."""
    return Exhibit(
        name="efficiencies",
        title=phrase(f"{words}efficiencies"),
        across=across,
        panels=panels,
        caption=phrase(f"{words}efficiencies-caption"),
        figures=[(phrase(f"quantity.{name}"), phrase(f"{words}{name}")) for name in defined],
    )


def with_heads(test: PumpTest, head_of: Callable[[float], float]) -> PumpTest:
    """The pressures among a gas's facts were read as columns of water. `head_of` takes pascals."""

    def as_heads(group: Record) -> Record:
        heads = {}
        for part, water in group:
            if part.endswith("head") and water:
                heads[part] = tidy(head_of(water * WATER_COLUMN * GRAVITY))
        return group.replace(**heads)

    duties, system = list(map(as_heads, test.facts.duties)), test.facts.system
    facts = test.facts.replace(guarantee=duties or None, system=system and as_heads(system))
    return test.replace(facts=facts)


def with_columns(test: PumpTest, **columns: Array) -> PumpTest:
    """Those that no point of a pump has become its `extra`."""
    fields = columns.keys() & Point.model_fields
    points = []
    for row, point in enumerate(test.points):
        extra = {name: known(column[row]) for name, column in columns.items()}
        shared = {name: extra.pop(name) for name in fields}
        points.append(point.replace(**shared, extra=point.extra | extra))
    return test.replace(points=points)


def specific_weight(points: list[Point]) -> Array:
    """ρg, by which a head is a pressure."""
    return GRAVITY * values([point.liquid for point in points], "density_kg_m3")
