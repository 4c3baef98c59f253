"""The step in which an instrument was read, from its readings alone."""

import numpy as np

from pumpbench.hydraulics.constants import Array

_DIVISIONS = (5.0, 2.5, 2.0, 1.0)  # of a scale, in each decade
_FINEST = 1e-5  # of the largest reading: a finer step is a computer's, and adds no noise
_BY_CHANCE = 0.01  # that readings in finer steps would all fall on this one


def resolution(readings: Array) -> float:
    """The coarsest division that all the readings fall on, and too many to do so by chance.

    >>> resolution(np.array([3.75, 3.5, 3.25, 2.5, 1.75])), resolution(np.array([37.6, 35.1, 30.0]))
    (0.25, 0.1)
    """
    distinct = np.unique(np.abs(readings[np.isfinite(readings) & (readings != 0)]))
    if not len(distinct):
        return 0.0

    def divides(step: float) -> bool:
        return bool(np.all(np.abs(distinct / step - np.round(distinct / step)) < 1e-4))

    highest, lowest = np.floor(np.log10(distinct[-1])), np.log10(_FINEST * distinct[-1])
    digit = next(filter(divides, 10.0 ** np.arange(highest, lowest, -1)), None)
    if digit is None:
        return 0.0
    for step in np.outer([10 * digit, digit], _DIVISIONS).flat:
        if divides(step) and (digit / step) ** len(distinct) < _BY_CHANCE:
            return float(f"{step:.3g}")
    return float(f"{digit:.3g}")
