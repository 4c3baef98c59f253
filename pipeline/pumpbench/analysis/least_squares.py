"""Least squares, with 95 % intervals from Student's t [textbook]."""

from typing import Any

from pumpbench.hydraulics.constants import Array
from pumpbench.schema.record import tidy


def least_squares(value: Array, design: Array, **options: Any) -> Any:
    """statsmodels' results. `design` has a column for each term, and `weights` is an option."""
    from statsmodels.regression.linear_model import WLS  # slow to import

    return WLS(value, design, **options).fit()


def coefficient(fit: Any, term: int, scale: float = 1.0) -> tuple[float, tuple[float, float]]:
    """One term's, with its interval. `scale` is what its column was divided by."""
    low, high = fit.conf_int()[term] / scale
    return tidy(fit.params[term] / scale), (tidy(low), tidy(high))
