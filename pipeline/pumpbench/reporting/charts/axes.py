"""An axis for some values in SI: its limits, and ticks at round numbers of the unit shown."""

import math
from typing import Any

import numpy as np

from pumpbench.display import Display, Scale
from pumpbench.hydraulics.constants import Array
from pumpbench.reporting.charts.chart import Axis

ACROSS, UP = 10, 6  # the most steps between ticks, on the whole width of a figure and up a panel
_MOST_DECIMALS = 12


def bare(display: Display, label: str) -> Scale:
    """For numbers that are shown as they are."""
    return Scale(display, label, symbol="", unit="", spelling="", size=1, decimals=0)


def holding(
    scale: Scale, *values: Any, room: float = 0.06, steps: int = UP, from_zero: bool = True
) -> Axis:
    """With `room` beyond the values, as a share of their range."""
    shown = _shown(scale, *values, [0] if from_zero else [])
    low, high = (shown.min(), shown.max()) if len(shown) else (0.0, 1.0)
    margin = room * (high - low) or room * abs(high) or 1.0
    start = 0.0 if from_zero and low > -0.2 * margin else low - margin
    return between(scale, start * scale.size, (high + margin) * scale.size, steps)


def between(scale: Scale, low: float, high: float, steps: int = UP) -> Axis:
    step = _step(scale(high - low), steps)
    first = math.ceil(scale(low) / step - 1e-6)
    last = math.floor(scale(high) / step + 1e-6)
    if first == last and steps < ACROSS:  # one tick gives no scale
        return between(scale, low, high, 2 * steps)
    decimals = min(max(-math.floor(math.log10(step) + 1e-6), 0), _MOST_DECIMALS)
    shown = [number * step for number in range(first, last + 1)]
    ticks = {tick * scale.size: scale.wording.fixed(tick, decimals) for tick in shown}
    return Axis(scale.label, (low, high), ticks)


def rounded(scale: Scale, *values: Any) -> Axis:
    """From tick to tick, so that it stands still while the values change a little."""
    shown = _shown(scale, *values, 0)
    low, high = shown.min(), shown.max() if shown.any() else 1.0
    if low >= -0.03 * high:  # a meter's zero wanders
        low = 0.0
    step = _step(high - low, UP)
    first, last = math.floor(round(low / step, 6)), math.ceil(round(high / step, 6))
    return _through(scale, [number * step for number in range(first, last + 1)], False)


def logarithmic(scale: Scale, values: Array) -> Axis:
    shown = _shown(scale, values[values > 0])
    low, high = shown.min(), shown.max() * 1.01
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    ticks = np.outer(10.0 ** np.array(powers), (1, 2, 5) if len(powers) < 6 else 1).ravel()
    first, last = ticks[ticks <= low].max(), ticks[ticks >= high].min()
    return _through(scale, ticks[(ticks >= first) & (ticks <= last)].tolist(), True)


def _through(scale: Scale, shown: list[float], is_logarithmic: bool) -> Axis:
    ticks = {tick * scale.size: scale.wording.marked(f"{tick:g}") for tick in shown}
    return Axis(scale.label, (min(ticks), max(ticks)), ticks, is_logarithmic)


def _shown(scale: Scale, *values: Any) -> Array:
    every = np.concatenate([np.array(part, dtype=float).ravel() for part in values])
    return np.asarray(scale(every[np.isfinite(every)]))


def _step(span: float, most: int) -> float:
    """
    >>> _step(87, 6), _step(60, 6), _step(0.31, 10)
    (20.0, 10.0, 0.05)
    """
    unit = 10.0 ** math.floor(math.log10(span / most))
    return next(digit * unit for digit in (1, 2, 5, 10) if span / (digit * unit) <= most)
