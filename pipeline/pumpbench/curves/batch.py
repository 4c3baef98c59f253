"""Many curves of one model: the typical one, its spread, and those that are unlike the rest."""

import warnings
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from numpy.polynomial.legendre import legvander

from pumpbench.curves.robust import scatter
from pumpbench.hydraulics.constants import Array

_FLOWS = 25
_FEWEST = 3  # of two, either may be the odd one
_FEWEST_FOR_COVARIANCE = 15  # five for each of level, slope and bend
_LEAST_COVER = 0.7  # of the usual range of flows: less cannot show a slope and a bend
_ODD = 16.3  # χ² that three normal scores pass once in a thousand
_SMALL_BATCH = 25  # a robust spread comes out too small by about this over the count
# The least spread that is believed, as shares of the head. Alone they make a level odd at 3 %, the
# tightest tolerance of ISO 9906. A large batch can show that it holds half of that.
_FLOORS = np.array([0.0074, 0.004, 0.004])


@dataclass(frozen=True)
class Departure:
    level: float  # its mean share of the typical head
    shape: float  # the root mean square of the rest
    distance: float  # above 1 it is odd
    is_of_shape: bool


@dataclass(frozen=True)
class Batch:
    flow: Array
    typical: Array
    spread: Array  # two robust standard deviations
    departures: list[Departure | None]  # None for a curve that is too short to compare


def compared(curves: list[Array]) -> Batch | None:
    """Each curve has a row of flow and head for each point."""
    first, last = np.median([curve[[0, -1], 0] for curve in curves], axis=0)
    flow = np.linspace(first, last, _FLOWS)
    heads = np.empty((len(curves), _FLOWS))
    for row, curve in enumerate(curves):
        heads[row] = np.interp(flow, curve[:, 0], curve[:, 1], np.nan, np.nan)
    is_long = np.isfinite(heads).mean(axis=1) >= _LEAST_COVER
    is_met = np.isfinite(heads[is_long]).any(axis=0)
    if is_long.sum() < _FEWEST:
        return None
    flow, heads = flow[is_met], heads[is_long][:, is_met]
    typical = np.nanmedian(heads, axis=0)
    # Legendre's polynomials, scaled so that each weight is a root mean square.
    terms = legvander(np.linspace(-1, 1, len(flow)), 2) * np.sqrt([1, 3, 5])
    shares = (heads - typical) / (np.abs(typical).mean() or 1)
    rows = zip(shares, np.isfinite(shares), strict=True)
    scores = np.array([np.linalg.lstsq(terms[met], share[met])[0] for share, met in rows])
    departures: list[Departure | None] = [None] * len(curves)
    offsets = np.abs(scores - np.median(scores, axis=0)) / np.hypot(scatter(scores), _FLOORS)
    distances = _distances(scores)
    for row, index in enumerate(np.flatnonzero(is_long)):
        level, shape = scores[row, 0], np.hypot(*scores[row, 1:])
        is_of_shape = np.hypot(*offsets[row, 1:]) > offsets[row, 0]
        departures[index] = Departure(level, shape, distances[row], is_of_shape)
    return Batch(flow, typical, 2 * scatter(heads), departures)


def _distances(scores: Array) -> Array:
    """Mahalanobis's dᵀC⁻¹d over its limit, with C of the least determinant [Rousseeuw]."""
    is_large = len(scores) >= _FEWEST_FOR_COVARIANCE
    floors, offsets = _FLOORS / (1 + is_large), scores - np.median(scores, axis=0)
    covariance = np.diag(scatter(scores) ** 2)
    could_be_odd = np.sum((offsets / floors) ** 2, axis=1).max() > _ODD
    if is_large and could_be_odd:
        from sklearn.covariance import MinCovDet  # slow to import

        # It warns of, or refuses, a batch in which most curves are the same.
        with warnings.catch_warnings(action="ignore"), suppress(ValueError):
            robust = MinCovDet(support_fraction=0.8, random_state=0).fit(scores / floors)
            covariance = robust.covariance_ * np.outer(floors, floors)
    covariance = covariance * (1 + _SMALL_BATCH / len(scores)) + np.diag(floors**2)
    return np.asarray(np.sum(offsets @ np.linalg.inv(covariance) * offsets, axis=1) / _ODD)
