"""The sections that a machine supplies as data."""

from pumpbench.display import Display
from pumpbench.records.exhibits import Exhibit
from pumpbench.records.results import Analysis
from pumpbench.reporting.charts.exhibits import exhibit_chart
from pumpbench.reporting.charts.svg import as_svg
from pumpbench.reporting.document import Block, Figure, Pairs, Section
from pumpbench.reporting.point_names import singled_out


def exhibits(analysis: Analysis, display: Display) -> list[Section]:
    sections = []
    for exhibit in analysis.exhibits:
        svg = as_svg(exhibit_chart(exhibit, singled_out(analysis), display))
        blocks: list[Block] = [Figure(exhibit.name, svg, display.text(exhibit.caption))]
        if exhibit.figures:
            blocks.append(Pairs(key_figures(exhibit, display), has_formulas=True))
        sections.append(Section(display.text(exhibit.title), blocks))
    return sections


def key_figures(exhibit: Exhibit, display: Display) -> list[tuple[str, str]]:
    return [(display.text(name), display.text(value)) for name, value in exhibit.figures]
