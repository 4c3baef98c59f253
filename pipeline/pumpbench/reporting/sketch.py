"""A light chart that a template draws, for where lines must be links or follow a slider at once."""

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from pumpbench.display import Scale
from pumpbench.hydraulics.constants import Array

_LEFT, _RIGHT, _TOP, _BOTTOM = 55, 458, 10, 40  # of a chart 480 wide
_MOST_STEPS = 6
LOOKS = 6  # in the style sheet


@dataclass(frozen=True)
class Axis:
    scale: Scale
    ticks: list[float]  # in the unit that is shown
    ends: tuple[float, float]  # in the chart's own units
    is_logarithmic: bool

    def place(self, shown: ArrayLike) -> Array:
        """What lies beyond the axis goes to its end."""
        bend = np.log if self.is_logarithmic else np.asarray
        limits = np.array([self.ticks[0], self.ticks[-1]])
        return np.asarray(
            np.interp(bend(np.clip(shown, *limits)), bend(limits), self.ends).round(1)
        )

    @property
    def labels(self) -> list[tuple[float, str]]:
        texts = [self.scale.wording.marked(f"{each:g}") for each in self.ticks]
        return list(zip(self.place(self.ticks).tolist(), texts, strict=True))


@dataclass(frozen=True)
class Mark:
    shape: str  # line, area, dot or cross
    look: str  # its classes in the style sheet
    points: list[tuple[float, float]]
    title: str
    link: str


@dataclass
class Sketch:
    x: Axis
    y: Axis
    height: int
    marks: list[Mark] = field(default_factory=list)

    def add(
        self,
        shape: str,
        x: ArrayLike,
        y: ArrayLike,
        look: str = "",
        title: str = "",
        link: str = "",
    ) -> None:
        """In SI. What is unknown is left out."""
        pairs = np.column_stack([np.array(each, dtype=float).ravel() for each in (x, y)])
        across, up = pairs[np.isfinite(pairs).all(axis=1)].T
        places = self.x.place(self.x.scale(across)), self.y.place(self.y.scale(up))
        if points := list(zip(*(each.tolist() for each in places), strict=True)):
            self.marks.append(Mark(shape, look, points, title, link))

    def add_band(self, x: Array, low: Array, high: Array, look: str = "") -> None:
        self.add("area", np.append(x, x[::-1]), np.append(low, high[::-1]), look)


def sketch(
    across: Scale,
    x: ArrayLike,
    up: Scale,
    y: ArrayLike,
    height: int = 290,
    is_logarithmic: bool = False,
) -> Sketch:
    """An empty chart whose axes hold these values."""

    def axis(scale: Scale, values: ArrayLike, ends: tuple[float, float]) -> Axis:
        shown = scale(np.array(values, dtype=float))
        shown = shown[np.isfinite(shown)]
        ticks = _decades(shown[shown > 0]) if is_logarithmic else _ticks(shown)
        return Axis(scale, ticks, ends, is_logarithmic)

    return Sketch(axis(across, x, (_LEFT, _RIGHT)), axis(up, y, (height - _BOTTOM, _TOP)), height)


def _ticks(values: Array) -> list[float]:
    """
    >>> _ticks(np.array([87.0]))
    [0.0, 20.0, 40.0, 60.0, 80.0, 100.0]
    """
    low, high = float(values.min(initial=0)), float(values.max(initial=0))
    low, high = low * (low < -0.03 * high), high if high > low else 1.0  # a meter's zero wanders
    unit = 10.0 ** math.floor(math.log10((high - low) / _MOST_STEPS))
    step = next(
        each * unit for each in (1, 2, 5, 10) if (high - low) / (each * unit) <= _MOST_STEPS
    )
    first, last = math.floor(round(low / step, 6)), math.ceil(round(high / step, 6))
    return [number * step for number in range(first, last + 1)]


def _decades(values: Array) -> list[float]:
    """
    >>> _decades(np.array([3.0, 42.0]))
    [2.0, 5.0, 10.0, 20.0, 50.0]
    """
    low, high = float(values.min()), float(values.max()) * 1.01
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    ticks = [
        each * 10.0**power for power in powers for each in ((1, 2, 5) if len(powers) < 6 else (1,))
    ]
    first, last = (
        max(each for each in ticks if each <= low),
        min(each for each in ticks if each >= high),
    )
    return [each for each in ticks if first <= each <= last]
