"""Statistics that a few wild readings cannot move. [textbook], unless another key is given.

Importing scipy's would take longer than the stages that need them.
"""

import numpy as np
from numpy.polynomial import Polynomial, legendre

from pumpbench.hydraulics.constants import Array

_MEDIAN_MISS = 0.67449  # of normal noise, in standard deviations; so is either quartile


def _median(values: Array) -> Array:
    median = np.nanmedian if np.isnan(values).any() else np.median  # which is much quicker
    return np.asarray(median(values, axis=0))


def typical(values: Array) -> float:
    """The median of those that are known, or NaN if none is. On a few, sorting is quickest."""
    known = np.sort(values[~np.isnan(values)])
    return (
        float(known[(len(known) - 1) // 2] + known[len(known) // 2]) / 2 if len(known) else np.nan
    )


def near_top(values: Array, share: float) -> float:
    """The quantile at `share`: close to the largest, but out of reach of one misreading."""
    return np.float64(np.quantile(values, share))


def reading_near_top(values: Array, share: float) -> float:
    """As `near_top`, but one of the values, so that the largest has no part in it however few."""
    return np.float64(np.quantile(values, share, method="lower"))


def scatter_of_misses(misses: Array) -> Array:
    """σ = median|e|/0.674, down each column, of misses that are centred on nought already.

    >>> float(scatter_of_misses(np.array([-0.67449, 0.2, 900.0])))
    1.0
    """
    return np.asarray(_median(np.abs(misses)) / _MEDIAN_MISS)


def scatter(values: Array) -> Array:
    """The median absolute deviation, as a standard deviation."""
    return scatter_of_misses(values - _median(values))


def typical_step(signal: Array) -> Array:
    """How far a reading moves from one row to the next, down each column."""
    return _median(np.abs(np.diff(signal, axis=0)))


def scatter_of_steps(signal: Array, lag: int) -> Array:
    """From differences across `lag` rows, which hold the noise twice and seldom span a change."""
    return np.asarray(scatter_of_misses(signal[lag:] - signal[:-lag]) / np.sqrt(2))


def middle_and_scatter(samples: Array) -> tuple[float, float]:
    """The median, and σ = IQR/1.349 from the quartiles."""
    low, middle, high = np.quantile(samples, [0.25, 0.5, 0.75])
    return float(middle), float(high - low) / (2 * _MEDIAN_MISS)


def median_line(x: Array, y: Array) -> Polynomial:
    """Its slope is the median of (yᵢ − yⱼ)/(xᵢ − xⱼ) over all pairs [TheilSen]."""
    run, rise = np.subtract.outer(x, x), np.subtract.outer(y, y)
    slope = np.median(rise[run > 0] / run[run > 0])
    return Polynomial([np.median(y - slope * x), slope])


def median_parabola(x: Array, y: Array) -> legendre.Legendre:
    """Least Σ|e|, by reweighted least squares. `x` spans −1…1, and `y` is of about size 1."""
    design = legendre.legvander(x, 2)
    weights = 1 / np.sqrt(np.maximum(np.abs(y - np.median(y)), 0.5))
    for _ in range(15):
        coefficients = np.linalg.lstsq(design * weights[:, None], y * weights)[0]
        before = weights
        weights = 1 / np.sqrt(np.maximum(np.abs(y - design @ coefficients), 0.02))
        if np.array_equal(before, weights):
            break
    return legendre.Legendre(coefficients)


def correlation(first: Array, second: Array) -> float:
    """Spearman's, of ranks, which one misreading cannot decide; 0 where either does not vary."""
    known = np.isfinite(first) & np.isfinite(second)
    if known.sum() < 3 or not (np.ptp(first[known]) and np.ptp(second[known])):
        return 0.0
    return float(np.corrcoef(_ranks(first[known]), _ranks(second[known]))[0, 1])


def _ranks(values: Array) -> Array:
    """With ties shared."""
    order = np.sort(values)
    return (np.searchsorted(order, values) + np.searchsorted(order, values, "right")) / 2
