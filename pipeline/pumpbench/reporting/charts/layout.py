"""Where a chart's panels, labels and legend stand, in points from its top left corner.

Matplotlib's `Axes`, with three artists to each tick, would take four fifths of a report's time.
"""

import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from itertools import product
from typing import Any

import numpy as np

from pumpbench.hydraulics.constants import Array
from pumpbench.reporting.charts.chart import ON_THE_SPOT, Axis, Chart, Key, Label, Panel

FONT, SMALL_FONT = "DejaVu Sans", 8
LEGEND_ROW, SAMPLE, AFTER_SAMPLE = 14.4, 21, 4
_ROW_GAP, _COLUMN_GAP, _AFTER_KEY = 9, 68, 11


@dataclass(frozen=True)
class Medium:
    width: float
    margins: tuple[float, float, float, float]  # left, top, right and bottom
    font_size: float
    grid_width: float
    overshoot: float  # what lies farther beyond the axes is brought back to there


PAPER = Medium(518.4, (55, 9, 11, 35), font_size=9, grid_width=0.5, overshoot=5000)
SCREEN = Medium(480, (55, 10, 22, 40), font_size=11, grid_width=1, overshoot=0)


@dataclass(frozen=True)
class Frame:
    """A panel in its place."""

    panel: Panel
    medium: Medium
    start: Array  # its top left corner
    end: Array
    is_lowest: bool

    def across(self, values: Any) -> Any:
        return self.start[0] + _share(self.panel.x, values) * (self.end[0] - self.start[0])

    def up(self, values: Any) -> Any:
        return self.end[1] - _share(self.panel.y, values) * (self.end[1] - self.start[1])

    def place(self, places: Array) -> Array:
        points = np.column_stack([self.across(places[:, 0]), self.up(places[:, 1])])
        return points.clip(self.start - self.medium.overshoot, self.end + self.medium.overshoot)

    def holds(self, points: Array) -> bool:
        return not ((points < self.start - 0.5) | (points > self.end + 0.5)).any()

    def labels(self) -> Iterator[tuple[Label, Array, Array]]:
        """Those that find room, each with its centre and its half size."""
        taken: list[tuple[Array, Array]] = []
        for label in self.panel.labels:
            half = np.array([width_of(label.text) / 2 + 3, 0.8 * SMALL_FONT])
            free = self._free(label, half, taken)
            if label.shifts != ON_THE_SPOT:
                free = iter(sorted(free, key=partial(self._hidden, half=half)))
            if (centre := next(free, None)) is not None:
                taken.append((centre, half))
                yield label, centre, half

    def _free(self, label: Label, half: Array, taken: list[tuple[Array, Array]]) -> Iterator[Array]:
        for point, (right, up) in product(self.place(label.places), label.shifts):
            centre = point + half * (right, -up)
            overlaps = ((abs(centre - other) <= half + reach).all() for other, reach in taken)
            if self.holds(np.array([centre - half, centre + half])) and not any(overlaps):
                yield centre

    @cached_property
    def _drawn(self) -> Array:
        lines = [mark.places for mark in self.panel.marks if not mark.style.opacity]
        return self.place(np.vstack(lines))

    def _hidden(self, centre: Array, half: Array) -> int:
        """How many places of the lines and markers a label would cover."""
        return int((abs(self._drawn - centre) < half - 1).all(axis=1).sum())


def _share(axis: Axis, values: Any) -> Any:
    low, high = axis.limits
    if axis.is_logarithmic:
        return np.log(values / low) / np.log(high / low)
    return (values - low) / (high - low)


def frames(chart: Chart, medium: Medium, legend_rows: int = 0) -> Iterator[Frame]:
    left, top, right, bottom = medium.margins
    top += LEGEND_ROW * legend_rows
    shares = np.array([panel.share for panel in chart.panels[:: chart.columns]])
    heights = shares / shares.sum() * (chart.height - top - bottom - _ROW_GAP * (len(shares) - 1))
    step = (medium.width - left - right + _COLUMN_GAP) / chart.columns
    for number, panel in enumerate(chart.panels):
        row, column = divmod(number, chart.columns)
        start = np.array([left + column * step, top + heights[:row].sum() + row * _ROW_GAP])
        end = start + np.array([step - _COLUMN_GAP, heights[row]])
        yield Frame(panel, medium, start, end, is_lowest=row == len(shares) - 1)


def legend_rows(legend: list[Key]) -> list[list[tuple[Key, float]]]:
    """Each key with its left edge, in as few centred rows as will hold them."""
    rows: list[list[tuple[Key, float]]] = [[]]
    lengths = [0.0]
    for key in legend:
        width = SAMPLE + AFTER_SAMPLE + width_of(key.words) + _AFTER_KEY
        if rows[-1] and lengths[-1] + width > PAPER.width:
            rows.append([])
            lengths.append(0.0)
        rows[-1].append((key, lengths[-1]))
        lengths[-1] += width
    return [
        [(key, left + (PAPER.width - length + _AFTER_KEY) / 2) for key, left in row]
        for row, length in zip(rows, lengths, strict=True)
    ]


@lru_cache(maxsize=4096)
def width_of(text: str) -> float:
    """In the small font."""
    from matplotlib.font_manager import FontProperties  # slow to import, and no screen needs it
    from matplotlib.textpath import text_to_path

    font = FontProperties(
        family=FONT, style="normal", weight="normal", stretch="normal", size=SMALL_FONT
    )
    with warnings.catch_warnings(action="ignore"):  # of a letter that another font will supply
        return float(text_to_path.get_text_width_height_descent(text, font, False)[0])
