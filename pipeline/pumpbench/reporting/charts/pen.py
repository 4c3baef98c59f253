"""Lines, markers, areas and text, put straight on one of matplotlib's renderers. All is in points.

Its `Axes`, with three artists to each tick, would take four fifths of a report's time.
"""

import warnings
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, Literal, get_args

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase, RendererBase
from matplotlib.colors import to_rgba
from matplotlib.font_manager import FontProperties
from matplotlib.markers import MarkerStyle
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, Bbox, IdentityTransform

from pumpbench.hydraulics.constants import Array

INK = "#1c2430"
FONT = "DejaVu Sans"
Anchor = Literal["left", "center", "right"]
_DASHES = {"--": (0, (3.7, 1.6)), ":": (0, (1, 1.65)), "-.": (0, (6.4, 1.6, 1, 1.6))}
_HALF_A_CAPITAL = 0.36  # of the font's size


@dataclass(frozen=True)
class Stroke:
    """Under the names that matplotlib gives a line's properties."""

    color: str = INK
    linestyle: Any = "-"  # empty for no line
    linewidth: float = 1.5
    marker: str = ""
    markersize: float = 4.5
    markerfacecolor: str | None = None
    markeredgewidth: float = 1.0


@cache
def _font(size: float) -> FontProperties:
    return FontProperties(FONT, "normal", "normal", "normal", "normal", size)


@lru_cache(maxsize=4096)
def width_of(text: str, size: float) -> float:
    with warnings.catch_warnings(action="ignore"):  # of a letter that another font will supply
        return float(text_to_path.get_text_width_height_descent(text, _font(size), False)[0])


@cache
def _marker(name: str) -> MarkerStyle:
    return MarkerStyle(name, fillstyle="full")


class Pen:
    def __init__(self, renderer: RendererBase) -> None:
        self._renderer, self._dots = renderer, float(np.asarray(renderer.points_to_pixels(1.0)))
        self._scale = Affine2D().scale(self._dots)
        # It tells an SVG's reader where text is anchored, whatever font stands in for ours.
        self._anchor = Text(transform=IdentityTransform(), rotation_mode="anchor")

    def _context(
        self, colour: str, width: float, within: Bbox | None = None
    ) -> GraphicsContextBase:
        context = self._renderer.new_gc()
        context.set_foreground(colour)
        context.set_linewidth(width)
        if within:
            context.set_clip_rectangle(within.transformed(self._scale))
        return context

    def stroke(self, points: Array, how: Stroke, within: Bbox | None = None) -> None:
        path = Path(points.round(2))
        if how.linestyle and len(points) > 1:
            context = self._context(how.color, how.linewidth, within)
            if how.linestyle != "-":
                offset, lengths = _DASHES.get(how.linestyle, how.linestyle)
                context.set_dashes(offset, [each * how.linewidth for each in lengths])
            self._renderer.draw_path(context, path, self._scale)
        if how.marker and len(points):
            marker, face = _marker(how.marker), how.markerfacecolor or how.color
            context = self._context(how.color, how.markeredgewidth, within)
            context.set_joinstyle(marker.get_joinstyle())
            size = Affine2D(marker.get_transform().get_matrix()).scale(how.markersize * self._dots)
            filling = None if face == "none" else to_rgba(face)
            self._renderer.draw_markers(
                context, marker.get_path(), size, path, self._scale, filling
            )

    def area(
        self, points: Array, colour: str, alpha: float = 1, within: Bbox | None = None
    ) -> None:
        context = self._context(colour, 0, within)
        self._renderer.draw_path(
            context, Path(points.round(2)), self._scale, to_rgba(colour, alpha)
        )

    def text(
        self,
        text: str,
        x: float,
        y: float,
        size: float,
        anchor: Anchor = "center",
        colour: str = INK,
        is_vertical: bool = False,
    ) -> None:
        """Its capitals are centred on the place, across the line of writing."""
        along = np.array([0, 1] if is_vertical else [1, 0])
        base = (np.array([x, y]) + _HALF_A_CAPITAL * size * np.array([along[1], -along[0]])).round(
            2
        )
        back = get_args(Anchor).index(anchor) / 2 * width_of(text, size)
        left, up = self._dots * (base - back * along)
        self._anchor.set_position(tuple(self._dots * base))
        self._anchor.set_horizontalalignment(anchor)
        if self._renderer.flipy():
            up = self._renderer.get_canvas_width_height()[1] - up
        self._renderer.draw_text(
            self._context(colour, 1),
            left,
            up,
            text,
            _font(size),
            90 * is_vertical,
            mtext=self._anchor,
        )
