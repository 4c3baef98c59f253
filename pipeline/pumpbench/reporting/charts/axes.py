"""One pair of axes: their grid and labels, and what is drawn on them in the units shown."""

from collections.abc import Callable, Iterable, Sequence
from itertools import product
from typing import Any

import numpy as np
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import Bbox
from numpy.typing import ArrayLike

from pumpbench.hydraulics.constants import Array
from pumpbench.reporting.charts.pen import INK, Pen, Stroke, width_of
from pumpbench.wording.sentences import Wording

GREY = "#667080"
FONT_SIZE = 9
SMALL_FONT = 8
_GRID = Stroke("#d9dee5", linewidth=0.5)
_MOST_DECIMALS = 12


class Axes:
    def __init__(self, wording: Wording, most_x_ticks: int, has_x_labels: bool) -> None:
        self.box = Bbox.unit()  # on its sheet, in points
        self.xlim = self.ylim = (0.0, 1.0)
        self.xlabel = self.ylabel = ""
        self.most_y_ticks = 6
        self.categories: list[str] = []  # in place of the numbers 0, 1, 2 … across
        self._wording, self._most_x_ticks, self._has_x_labels = wording, most_x_ticks, has_x_labels
        self._marks: list[tuple[float, Callable[[Pen], None]]] = []
        self._labelled: list[Bbox] = []

    def set(
        self,
        xlim: Sequence[float] | Array,
        ylim: Sequence[float] | Array,
        xlabel: str = "",
        ylabel: str = "",
    ) -> None:
        self.xlim, self.ylim = (float(xlim[0]), float(xlim[1])), (float(ylim[0]), float(ylim[1]))
        self.xlabel, self.ylabel = xlabel, ylabel

    def holds(self, x: float, y: float) -> bool:
        return bool(self.box.padded(0.01).contains(*self._placed(x, y)[0]))

    def _placed(self, x: ArrayLike, y: ArrayLike) -> Array:
        points = np.column_stack([np.array(each, dtype=float).ravel() for each in (x, y)])
        low, high = np.transpose([self.xlim, self.ylim])
        return np.asarray(self.box.p0 + (points - low) / (high - low) * self.box.size)

    def _clip(self, points: Array) -> Bbox | None:
        """Only where it is needed, since each clip slows the PDF."""
        is_beyond = (points < self.box.p0 - 0.5) | (points > self.box.p1 + 0.5)
        return self.box if is_beyond.any() else None

    def plot(
        self, x: ArrayLike, y: ArrayLike, *, zorder: float = 2, clip_on: bool = True, **style: Any
    ) -> None:
        def draw(pen: Pen) -> None:
            points = self._placed(x, y)
            pen.stroke(points, Stroke(**style), self._clip(points) if clip_on else None)

        self._marks.append((zorder, draw))

    def fill(self, x: ArrayLike, y: ArrayLike, colour: str, alpha: float = 1) -> None:
        """What is opaque goes behind the grid."""

        def draw(pen: Pen) -> None:
            points = self._placed(x, y)
            if len(points := points[np.isfinite(points).all(axis=1)]):
                pen.area(points, colour, alpha, self._clip(points))

        self._marks.append((0 if alpha == 1 else 1, draw))

    def band(self, x: Array, low: Array, high: Array, colour: str) -> None:
        self.fill(np.append(x, x[::-1]), np.append(low, high[::-1]), colour, 0.2)

    def shade(self, x: Sequence[float], colour: str, y: Sequence[float] | None = None) -> None:
        """A rectangle, by default of the whole height. Set the limits first."""
        self.fill(np.repeat(x, 2), np.array(y or self.ylim)[[0, 1, 1, 0]], colour)

    def level(self, y: float, colour: str) -> None:
        self.plot(self.xlim, [y, y], color=colour, linewidth=0.8)

    def label(
        self,
        text: str,
        places: Iterable[Array],
        shifts: Sequence[tuple[int, int]] = ((0, 0),),
        colour: str = INK,
    ) -> None:
        """At the first of its places that is free, if any is. Set the limits first.

        A shift moves the label off its place by its own half width and half height.
        """
        half = np.array([width_of(text, SMALL_FONT) / 2 + 3, 0.8 * SMALL_FONT])
        for place, shift in product(places, shifts):
            centre = self._placed(*place)[0] + half * shift
            box = Bbox(np.array([centre - half, centre + half]))
            if self._clip(box.get_points()) is None and not any(map(box.overlaps, self._labelled)):
                break
        else:
            return

        def draw(pen: Pen) -> None:
            centre = self._placed(*place)[0] + half * shift
            pen.area(centre + (half - 2) * np.array([[-1, -1], [-1, 1], [1, 1], [1, -1]]), "white")
            pen.text(text, centre[0], centre[1], SMALL_FONT, colour=colour)

        self._labelled.append(box)
        self._marks.append((6, draw))

    def _ticks(self, limits: tuple[float, float], most: int) -> dict[float, str]:
        values = np.asarray(MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(*limits))
        step = values[1] - values[0]
        decimals = int(np.clip(-np.floor(np.log10(step) + 1e-6), 0, _MOST_DECIMALS))
        is_inside = (values >= limits[0] - 1e-6 * step) & (values <= limits[1] + 1e-6 * step)
        return {each: self._wording.fixed(each, decimals) for each in values[is_inside].tolist()}

    def draw(self, pen: Pen, label_gap: float) -> None:
        """`label_gap` is from the axes' left edge to their label."""
        left, bottom, right, top = self.box.extents
        across = {} if self.categories else self._ticks(self.xlim, self._most_x_ticks)
        up = self._ticks(self.ylim, self.most_y_ticks)
        x, y = self._across(across), self._placed(np.zeros(len(up)), list(up))[:, 1]
        lines = [[(each, bottom), (each, top), (np.nan, np.nan)] for each in x]
        lines += [[(left, each), (right, each), (np.nan, np.nan)] for each in y]
        frame = np.array(
            [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
        )
        marks: list[tuple[float, Callable[[Pen], None]]] = [
            (0.5, lambda pen: pen.stroke(np.reshape(lines, (-1, 2)), _GRID)),
            (2.5, lambda pen: pen.stroke(frame, Stroke(GREY, linewidth=0.6))),
            *self._marks,
        ]
        for _, mark in sorted(marks, key=lambda each: each[0]):
            mark(pen)
        names = across or dict(enumerate(self.categories))
        for place, text in (
            zip(self._across(names), names.values(), strict=True) if self._has_x_labels else ()
        ):
            pen.text(text, place, bottom - 10, FONT_SIZE)
        for place, text in zip(y, up.values(), strict=True):
            pen.text(text, left - 5, place, FONT_SIZE, "right")
        if self.xlabel:
            pen.text(self.xlabel, (left + right) / 2, bottom - 24, FONT_SIZE)
        pen.text(self.ylabel, left - label_gap, (bottom + top) / 2, FONT_SIZE, is_vertical=True)

    def _across(self, values: Iterable[float]) -> Array:
        x = list(values)
        return self._placed(x, np.zeros(len(x)))[:, 0]
