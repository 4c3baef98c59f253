"""Polynomials to take away, and how well they and the fitted curves do."""

from collections.abc import Iterator

import numpy as np
from numpy.polynomial import polynomial

from pumpbench.analysis.features import column
from pumpbench.hydraulics.constants import Array
from pumpbench.records.base import known
from pumpbench.records.points import Point, values
from pumpbench.records.results import Curve, Equation

DIGITS = 7
_DEGREES = range(2, 9)
_CLOSE_ENOUGH = 0.005  # of the curve's largest value
_NEAR_ZERO = 0.1  # likewise: a relative error means nothing below it


def printable_polynomial(flow: Array, value: Array) -> tuple[list[float], float]:
    """The lowest-degree polynomial that follows the curve, and its largest departure as rounded."""
    best: tuple[list[float], float] = [], np.inf
    for degree in (degree for degree in _DEGREES if degree < len(flow)):
        terms = np.linalg.lstsq(polynomial.polyvander(flow / flow.max(), degree), value, 1e-10)[0]
        terms[np.abs(terms) < 1e-9 * np.abs(value).max()] = 0  # or rounding noise would print
        exact = terms / flow.max() ** np.arange(degree + 1)
        rounded = [float(f"{each:.{DIGITS}g}") for each in exact]
        departure = float(np.abs(polynomial.polyval(flow, rounded) - value).max())
        best = min(best, (rounded, departure), key=lambda each: each[1])
        if departure <= _CLOSE_ENOUGH * np.abs(value).max():
            break
    return best


def equations(curve: Curve, points: list[Point], rated: Curve) -> Iterator[Equation]:
    """`points` are those that the curve was fitted to."""
    ratio = curve.speed_rpm / rated.speed_rpm if curve.speed_rpm and rated.speed_rpm else 1.0
    heavier = curve.density_kg_m3 / rated.density_kg_m3
    for quantity, field, scale, parts in (
        ("head_m", "rated_head_m", ratio**2, ("head",)),
        ("shaft_power_w", "rated_shaft_power_w", ratio**3 * heavier, ("power",)),
        ("efficiency", "efficiency", 1.0, ("head", "power")),
    ):
        inside = np.isfinite(column(curve, quantity))
        flow, value = column(curve, "flow_m3_s")[inside], column(curve, quantity)[inside]
        if len(flow) < 3:
            continue
        used = [point for point in points if all(map(point.counts_for, parts))]
        measured = values(used, field) * scale
        fitted = np.interp(values(used, "rated_flow_m3_s") * ratio, flow, value)
        clear = measured > _NEAR_ZERO * np.abs(value).max()
        errors = np.abs(measured - fitted)[clear] / measured[clear]
        coefficients, departure = printable_polynomial(flow, value)
        yield Equation(
            curve=curve.curve,
            speed_rpm=curve.speed_rpm,
            quantity=quantity,
            coefficients=coefficients,
            flow_range_m3_s=(flow[0], flow[-1]),
            largest_departure=known(departure) or 0.0,
            mean_relative_error_percent=round(100 * errors.mean(), 4) if len(errors) else None,
        )
