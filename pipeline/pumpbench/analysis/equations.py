"""Polynomials to take away, and how well they and the fitted curves do."""

from collections.abc import Iterator

import numpy as np
from numpy.polynomial import polynomial

from pumpbench.hydraulics.constants import Array
from pumpbench.records.curves import Curve, Equation
from pumpbench.records.points import Point, converted
from pumpbench.schema.record import tidy

DIGITS = 7  # the terms of a high degree nearly cancel, so each needs this many
_LOWEST, _HIGHEST = 2, 8  # degrees
_PARTS = {"head_m": ["head"], "shaft_power_w": ["power"], "efficiency": ["head", "power"]}
_CLOSE_ENOUGH = 0.005  # of the curve's largest value: about the width of its band
_NEAR_ZERO = 0.1  # likewise: a relative error means nothing below it
_AT_THE_END = 0.02  # of the range: a point farther past it has lost its head, and has no curve


def printable_polynomial(flow: Array, value: Array) -> tuple[list[float], float]:
    """The lowest-degree polynomial that follows the curve, and its largest departure as rounded."""
    best: tuple[list[float], float] = [], np.inf
    powers = polynomial.polyvander(flow / flow.max(), _HIGHEST)
    for degree in range(_LOWEST, min(_HIGHEST + 1, len(flow))):
        terms = np.linalg.lstsq(powers[:, : degree + 1], value, 1e-10)[0]
        terms[np.abs(terms) < 1e-9 * np.abs(value).max()] = 0  # or rounding noise would print
        exact = terms / flow.max() ** np.arange(degree + 1)
        rounded = [float(f"{term:.{DIGITS}g}") for term in exact]
        departure = float(np.abs(polynomial.polyval(flow, rounded) - value).max())
        if departure < best[1]:
            best = rounded, departure
        if departure <= _CLOSE_ENOUGH * np.abs(value).max():
            break
    return best


def equations(curve: Curve, points: list[Point]) -> Iterator[Equation]:
    """With mean(|y − ŷ|/y) over `points`, which are those that the curve was fitted to."""
    for quantity, parts in _PARTS.items():
        inside = np.isfinite(curve.column(quantity))
        flow, value = curve.column("flow_m3_s")[inside], curve.column(quantity)[inside]
        if len(flow) < 3:
            continue
        used = [point for point in points if all(map(point.counts_for, parts))]
        measured = converted(used, quantity, curve.setting)
        at, reach = converted(used, "flow_m3_s", curve.setting), _AT_THE_END * np.ptp(flow)
        fitted = np.interp(at, flow, value)
        clear = measured > _NEAR_ZERO * np.abs(value).max()
        clear &= (flow[0] - reach <= at) & (at <= flow[-1] + reach)
        errors = np.abs(measured - fitted)[clear] / measured[clear]
        coefficients, departure = printable_polynomial(flow, value)
        yield Equation(
            curve=curve.curve,
            speed_rpm=curve.setting.speed_rpm,
            frequency_hz=curve.setting.frequency_hz,
            quantity=quantity,
            coefficients=coefficients,
            flow_range_m3_s=(flow[0], flow[-1]),
            largest_departure=tidy(departure),
            mean_relative_error_percent=round(100 * errors.mean(), 4) if len(errors) else None,
        )
