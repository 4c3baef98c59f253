"""The sections that a machine supplies as data."""

from pumpbench.display import Display
from pumpbench.records.results import Analysis
from pumpbench.reporting.charts.exhibits import exhibit_chart
from pumpbench.reporting.charts.svg import as_svg
from pumpbench.reporting.document import Block, Figure, Pairs, Section


def exhibits(analysis: Analysis, display: Display) -> list[Section]:
    sections = []
    for each in analysis.exhibits:
        figure = Figure(each.name, as_svg(exhibit_chart(each, display)), display.text(each.caption))
        rows = [(display.text(name), display.text(value)) for name, value in each.figures]
        blocks: list[Block] = [figure, Pairs(rows, has_formulas=True)] if rows else [figure]
        sections.append(Section(display.text(each.title), blocks))
    return sections
