"""The verdict that the lab's own `keep` and `exclude` have turned, if they have."""

from collections.abc import Callable, Iterator

from pumpbench.records.acceptance import OtherWay, Verdict
from pumpbench.records.findings import flag, on_lines
from pumpbench.records.points import Point, PumpTest
from pumpbench.records.results import Analysis
from pumpbench.wording.phrases import phrase


def with_verdict_unordered(
    analysis: Analysis, test: PumpTest, analysed: Callable[[PumpTest], Analysis]
) -> Analysis:
    """`test` is as it was before it was `analysed`. The checks then decide those points too."""
    acceptance = analysis.results.acceptance
    ordered = [point for point in test.points if point.by_lab or point.kept]
    if not (acceptance and ordered) or acceptance.other_way:
        return analysis
    unordered = analysed(test.with_points(map(_unordered, ordered)))
    for other in _verdicts(unordered):
        if other.verdict != acceptance.verdict:
            other_way = OtherWay(verdict=other.verdict, checks=other.checks, by_lab=True)
            finding = flag(
                "two-verdicts.by-lab",
                ordered[0].source,
                lines=on_lines([point.line for point in ordered]),
                verdict=phrase(f"verdict.{other.verdict}"),
            )
            analysis = analysis.with_results(acceptance=acceptance.replace(other_way=other_way))
            return analysis.with_findings([finding])
    return analysis


def _unordered(point: Point) -> Point:
    excluded = "all" if point.rated_head_m is None else point.overruled
    return point.replace(by_lab=False, kept=False, excluded=excluded)


def _verdicts(analysis: Analysis) -> Iterator[Verdict]:
    """An order also turns the verdict where it settles which of two is given."""
    if acceptance := analysis.results.acceptance:
        yield from filter(None, (acceptance, acceptance.other_way))
