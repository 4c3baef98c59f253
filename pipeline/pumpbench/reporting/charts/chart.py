"""The one description of a chart, for the report, the certificate, the index and the page.

Places are in SI, sizes are in points, and every string is plain text.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from pumpbench.hydraulics.constants import Array

INK, GREY, PALE, CAUTION, ALARM = "#1c2430", "#667080", "#e9edf2", "#8a5a00", "#b3261e"
INCH = 72
ON_THE_SPOT = ((0, 0),)


@dataclass(frozen=True)
class Style:
    """A line through some places, the area that it encloses, and a marker at each place."""

    colour: str = INK
    width: float = 1.5  # of the line, and 0 for none
    dash: tuple[float, ...] = ()  # in widths of the line
    opacity: float = 0  # of the area
    marker: str = ""
    size: float = 4.5  # of the marker
    face: str = ""  # the marker's own colour inside
    edge: float = 1  # the width of the marker's outline
    layer: float = 2  # the higher covers the lower. The grid is at 0.5, and the frame at 2.5.
    is_cut: bool = True  # where it leaves the axes

    def but(self, **changes: Any) -> "Style":
        return replace(self, **changes)

    @property
    def line(self) -> "Style":
        return self.but(marker="")

    @property
    def dots(self) -> "Style":
        return self.but(width=0)

    @property
    def band(self) -> "Style":
        return Style(self.colour, width=0, opacity=0.2, layer=1)


@dataclass(frozen=True)
class Axis:
    label: str
    limits: tuple[float, float]
    ticks: dict[float, str]
    is_logarithmic: bool = False
    has_grid: bool = True

    def holds(self, value: float) -> bool:
        return self.limits[0] <= value <= self.limits[1]


@dataclass(frozen=True)
class Mark:
    places: Array  # a row for each, with NaN where a line is broken
    style: Style
    title: str = ""
    link: str = ""


@dataclass(frozen=True)
class Label:
    """At the first of its places that is free; or beside one, where it hides the least."""

    text: str
    places: Array
    shifts: Sequence[tuple[float, float]] = ON_THE_SPOT  # in its own half width and half height
    colour: str = INK


@dataclass(frozen=True)
class Key:
    """An entry of a legend."""

    words: str
    style: Style
    link: str = ""
    remark: str = ""


@dataclass(frozen=True)
class Panel:
    x: Axis
    y: Axis
    share: float = 1  # of the chart's height
    marks: list[Mark] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def add(self, x: Any, y: Any, style: Style, title: str = "", link: str = "") -> None:
        """One number for `x` or `y` holds for all the places."""
        places = np.column_stack(np.broadcast_arrays(x, y)).astype(float)
        places[~np.isfinite(places).all(axis=1)] = np.nan
        if not np.isnan(places).all():
            self.marks.append(Mark(places, style, title, link))

    def add_band(self, x: Array, low: Any, high: Any, look: Style) -> None:
        self.add(np.append(x, x[::-1]), np.append(low, np.flip(high)), look.band)

    def add_box(self, x: Sequence[float], y: Sequence[float], style: Style) -> None:
        self.add(np.repeat(x, 2), [y[0], y[1], y[1], y[0]], style)


@dataclass(frozen=True)
class Chart:
    height: float
    panels: list[Panel]  # row by row. Only the last row has its x axes labelled.
    columns: int = 1
    legend: list[Key] = field(default_factory=list)

    def key(self, words: str, style: Style) -> None:
        """The first style that is given for these words holds."""
        if all(key.words != words for key in self.legend):
            self.legend.append(Key(words, style))

    def add(self, x: Any, y: Any, style: Style, words: str) -> None:
        """To the first panel, and to the legend."""
        self.panels[0].add(x, y, style)
        self.key(words, style)
