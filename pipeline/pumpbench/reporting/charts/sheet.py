"""A figure: axes in rows or side by side, under a legend, as an SVG or as a file."""

import io
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.transforms import Bbox

from pumpbench.display import Display
from pumpbench.records.setting import Paced
from pumpbench.reporting.charts.axes import SMALL_FONT, Axes
from pumpbench.reporting.charts.looks import Look
from pumpbench.reporting.charts.pen import FONT, Pen, Stroke, width_of

_POINTS = 72  # to an inch
_WIDTH, _LEFT, _RIGHT, _BOTTOM, _TOP = 518.4, 55, 11, 35, 9
_ROW_GAP, _COLUMN_GAP, _LABEL_GAP = 9, 68, 46
_LEGEND_ROW, _SAMPLE, _AFTER_SAMPLE, _AFTER_KEY = 14.4, 21, 4, 11
_SETTINGS: Any = {  # whatever the user's matplotlibrc says
    "svg.fonttype": "none",
    "svg.hashsalt": "pumpbench",
    "svg.id": None,
    "path.simplify": False,
    "savefig.bbox": None,
}


class Sheet:
    """`height` is in inches, and `rows` are the axes' shares of it."""

    def __init__(
        self, display: Display, height: float, rows: Sequence[float] = (1,), columns: int = 1
    ) -> None:
        self.display, self._height = display, round(height * _POINTS, 1)
        self._rows, self._columns = np.array(rows) / sum(rows), columns
        self.axes = [
            Axes(display, 9 // columns + 1, row == len(rows) - 1)
            for row in range(len(rows))
            for _ in range(columns)
        ]
        self._keys: dict[str, Stroke] = {}
        self._lay_out(legend_rows=1)

    def key(self, label: str, **style: Any) -> None:
        """An entry of the legend, which stands above the axes and so covers nothing."""
        style.pop("zorder", None)
        self._keys.setdefault(label, Stroke(**style))

    def key_for(self, name: str, **style: Any) -> None:
        self.key(self.display.say(f"legend.{name}"), **style)

    def key_speed(self, at: Paced, look: Look, has_line: bool = True) -> None:
        self.key(
            self.display.text(at.speed) if at.pace else self.display.say("legend.as-tested"),
            color=look.colour,
            marker=look.marker,
            linestyle=look.dash if has_line else "",
        )

    def _lay_out(self, legend_rows: int) -> None:
        top = self._height - _TOP - _LEGEND_ROW * legend_rows
        heights = self._rows * (top - _BOTTOM - _ROW_GAP * (len(self._rows) - 1))
        bottoms = top - np.cumsum(heights + _ROW_GAP) + _ROW_GAP
        step = (_WIDTH - _LEFT - _RIGHT + _COLUMN_GAP) / self._columns
        for number, axes in enumerate(self.axes):
            row, column = divmod(number, self._columns)
            axes.box = Bbox.from_bounds(
                _LEFT + column * step, bottoms[row], step - _COLUMN_GAP, heights[row]
            )

    def _legend(self) -> list[dict[str, float]]:
        """Each row's entries with their widths, in as few rows as will hold them."""
        widths = {
            label: _SAMPLE + _AFTER_SAMPLE + width_of(label, SMALL_FONT) + _AFTER_KEY
            for label in self._keys
        }
        rows: list[dict[str, float]] = [{}]
        for label, width in widths.items():
            if rows[-1] and sum(rows[-1].values()) + width > _WIDTH:
                rows.append({})
            rows[-1][label] = width
        return rows

    def draw(self, renderer: RendererBase) -> None:
        pen, legend = Pen(renderer), self._legend()
        self._lay_out(len(legend))
        pen.area(np.array([[0, 0], [1, 0], [1, 1], [0, 1]]) * [_WIDTH, self._height], "white")
        for axes in self.axes:
            axes.draw(pen, _LABEL_GAP)
        for number, row in enumerate(legend):
            x, y = (
                (_WIDTH - sum(row.values()) + _AFTER_KEY) / 2,
                self._height - _LEGEND_ROW * (number + 0.6),
            )
            for label, width in row.items():
                how = self._keys[label]
                pen.stroke(np.array([[x, y], [x + _SAMPLE, y]]), replace(how, marker=""))
                pen.stroke(np.array([[x + _SAMPLE / 2, y]]), how)
                pen.text(label, x + _SAMPLE + _AFTER_SAMPLE, y, SMALL_FONT, "left")
                x += width

    def svg(self) -> str:
        text, metadata = io.StringIO(), dict.fromkeys(("Date", "Creator", "Format", "Type"))
        with matplotlib.rc_context(_SETTINGS):
            renderer = RendererSVG(_WIDTH, self._height, text, metadata=metadata)
            self.draw(renderer)
            renderer.finalize()
        drawing = text.getvalue()[text.getvalue().index("<svg") :]
        return re.sub(r" *\n\s*", " ", drawing).replace(
            f"'{FONT}'", f"'{FONT}', Verdana, sans-serif"
        )

    def save(self, path: Path) -> None:
        """As the kind of picture that its ending names."""
        from matplotlib.figure import Figure  # slow to import

        figure = Figure(figsize=(_WIDTH / _POINTS, self._height / _POINTS))
        figure.add_artist(_Drawing(self))
        with matplotlib.rc_context(_SETTINGS):
            figure.savefig(path, dpi=160)


class _Drawing(Artist):
    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self._sheet = sheet

    def draw(self, renderer: RendererBase) -> None:
        self._sheet.draw(renderer)
