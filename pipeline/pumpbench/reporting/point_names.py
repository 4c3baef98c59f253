"""A point's one name, in findings, tables, figures and the certificate: its line in the file."""

from collections.abc import Iterable

from pumpbench.records.points import Place, Point, PumpTest
from pumpbench.records.results import Analysis
from pumpbench.schema.record import grouped
from pumpbench.wording.phrases import spell_lines

_MOST_WARNED = 8  # lines of one finding: with more it is about a column, not its points


def source_numbers(test: PumpTest) -> dict[str, int]:
    """Several files or sheets go by number; a single one needs none."""
    sources = dict.fromkeys(table.source for table in test.tables)
    return {source: at for at, source in enumerate(sources, start=1)} if len(sources) > 1 else {}


def in_source(numbers: dict[str, int], source: str, lines: object) -> str:
    """
    >>> in_source({}, "a.csv", 19), in_source({"a.csv": 1, "b.csv": 2}, "b.csv", "19–21")
    ('19', '2:19–21')
    """
    return f"{numbers[source]}:{lines}" if numbers else str(lines)


def names_of(test: PumpTest, points: Iterable[Point]) -> list[str]:
    """The mean of a logged stretch has all its lines."""
    numbers = source_numbers(test)
    return [
        in_source(numbers, at.source, f"{at.line}–{at.last_line}" if at.last_line else at.line)
        for at in points
    ]


def listed(test: PumpTest, points: Iterable[Point]) -> str:
    numbers = source_numbers(test)
    return "; ".join(
        in_source(numbers, source, spell_lines(point.line for point in own))
        for source, own in grouped(points, lambda point: point.source).items()
    )


def singled_out(analysis: Analysis) -> dict[Place, str]:
    """The names of the points that a reader will look for: set aside, or warned of."""
    warned = {
        (finding.source, line)
        for finding in analysis.results.findings
        if finding.severity != "note" and len(finding.lines) <= _MOST_WARNED
        for line in (finding.line, *finding.lines)
    }
    numbers = source_numbers(analysis.test)
    return {
        point.place: in_source(numbers, *point.place)
        for point in analysis.test.points
        if point.excluded or point.regime == "run-out" or point.place in warned
    }
