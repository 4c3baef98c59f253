"""Whether one reading follows another."""

import numpy as np

from pumpbench.hydraulics.constants import Array


def correlation(first: Array, second: Array) -> float:
    """Spearman's, of ranks, so that one slip cannot decide it; 0 where either does not vary."""
    known = np.isfinite(first) & np.isfinite(second)
    if known.sum() < 3 or not (np.ptp(first[known]) and np.ptp(second[known])):
        return 0.0
    return float(np.corrcoef(_ranks(first[known]), _ranks(second[known]))[0, 1])


def _ranks(values: Array) -> Array:
    """With ties shared. Importing scipy's would take longer than the whole stage."""
    order = np.sort(values)
    return (np.searchsorted(order, values) + np.searchsorted(order, values, "right")) / 2
