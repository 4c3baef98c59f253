"""A smooth curve with an honest band through points from several speeds.

The points arrive converted to one speed. The model is a quadratic trend, plus a Gaussian-process
departure that all speeds share, plus a smaller departure for each speed, plus noise that is
partly of reading and partly of full scale. How rough the curve is, how far the speeds differ and
how the noise is made up are not picked but averaged over, each combination by its evidence.

The departures are written as a fixed set of sines [Solin], so the cost hardly grows with the number
of points. The evidence is ln p = −½yᵀK⁻¹y − ½ln|2πK| ([Rasmussen], sections 2.7 and 5.4).
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np
from numpy.polynomial import legendre

from pumpbench.curves.robust import median_parabola, near_top
from pumpbench.hydraulics.constants import Array, Indices, Mask

COVERAGE_FACTOR = 2.0  # 95 % of a Student's t lies within 1.96 to 2.0 standard deviations

_TREND_TERMS = 3  # Euler's line less the hydraulic losses is a parabola
_HALF_WIDTH = 1.5  # of the sines, which must vanish well outside the flows, scaled to −1…1
_FREQUENCIES = np.pi * np.arange(1, 23) / (2 * _HALF_WIDTH)  # down to a seventh of the range
_SMOOTHNESS = 3.5  # Matérn's ν: smooth, yet able to turn more sharply than a Gaussian kernel
_SPEED_TERMS = np.array([1.0, 0.3, 0.3, 0.2, 0.1, 0.05])  # speeds differ in level, then in shape
_MOST_SPEED_TERMS = 60  # for all speeds together, since the work goes as their cube
_UNCONSTRAINED = 1e9  # a prior variance
_NOTHING = 1e-12  # of the best model's evidence: all that have less add up to no weight
_ENOUGH_WEIGHT = 0.99  # the models past this share of the evidence do not move the band


@dataclass(frozen=True)
class LogNormal:
    median: float
    spread: float  # of the logarithm

    def __call__(self, value: Array) -> Array:
        return np.asarray(np.exp(-((np.log(value / self.median) / self.spread) ** 2) / 2))


@dataclass(frozen=True)
class Priors:
    """The grid of models, and what is believed of each before the points are seen.

    The noise is a share of the curve's size, and the departures are multiples of the noise.
    """

    # In half ranges of flow, with their weights: a saddle is the shortest, and the rarest.
    lengths: tuple[tuple[float, float], ...] = ((0.25, 0.15), (0.5, 0.25), (1.0, 0.3), (2.0, 0.3))
    departures: tuple[float, ...] = tuple(np.geomspace(0.15, 1000, 10))
    speed_departures: tuple[float, ...] = (1e-3, 1, 3, 10, 30, 150)  # the first is none
    noises: tuple[float, ...] = tuple(np.geomspace(1e-4, 0.5, 110))
    # Good and coarse gauges, then a poor flow meter: see `_variances`.
    noise_mixes: tuple[tuple[float, float], ...] = (
        (0.03, 0.7), (0.3, 0.7), (0.9, 0.7), (0.03, 2.2), (0.5, 2.2),
    )  # fmt: skip
    noise: LogNormal = LogNormal(0.003, 0.9)  # from a laboratory's 0.05 % to a field test's 2 %
    departure: LogNormal = LogNormal(0.015, 1.1)  # from nearly a parabola to a saddle 15 % deep
    speed_departure: LogNormal = LogNormal(0.015, 1.2)  # half the usual tolerance of the laws
    speeds_agree: float = 0.6  # most pumps obey the laws to within their scatter


_USUAL = Priors()


@dataclass(frozen=True)
class Sample:
    """Points converted to one speed."""

    flow: Array
    value: Array
    run: Indices  # which tested speed each is from
    gain: Array  # the highest speed over its own: conversion magnifies a fixed error by this
    step: float = 0.0  # in which the values were read

    def __getitem__(self, chosen: Mask | Indices) -> "Sample":
        return Sample(
            self.flow[chosen], self.value[chosen], self.run[chosen], self.gain[chosen], self.step
        )


class Basis:
    """The functions that a curve is a weighted sum of, in units of the curve's size."""

    def __init__(self, sample: Sample) -> None:
        self.runs = sorted(set(sample.run.tolist()))
        self.speed_terms = int(np.clip(_MOST_SPEED_TERMS // len(self.runs), 1, len(_SPEED_TERMS)))
        self.middle = (sample.flow.max() + sample.flow.min()) / 2
        self.half_range = np.ptp(sample.flow) / 2
        self.size = float(near_top(np.abs(sample.value), 0.8)) or 1.0
        self.outline = median_parabola(self.scaled(sample.flow), sample.value / self.size)

    def scaled(self, flow: Array) -> Array:
        return np.asarray((flow - self.middle) / self.half_range)

    def __call__(self, flow: Array, run: Indices | int) -> Array:
        position = self.scaled(flow)
        polynomials = legendre.legvander(position, len(_SPEED_TERMS) - 2)
        trend = polynomials[:, :_TREND_TERMS]
        terms = [trend, _sines(position)]
        if len(self.runs) > 1:
            level = np.dot(trend, self.outline.coef)
            own = np.column_stack([level, polynomials])[:, : self.speed_terms]
            is_its = np.reshape(run, (-1, 1, 1)) == np.reshape(self.runs, (-1, 1))
            terms.append((own[:, None] * is_its).reshape(len(own), -1))
        return np.hstack(terms)


@dataclass(frozen=True)
class Fit:
    """The mean and covariance of the basis weights, averaged over the grid."""

    basis: Basis
    mean: Array
    covariance: Array
    noise_variance: Array  # of each point that was fitted

    def predict(self, flow: Array, run: Indices | int) -> tuple[Array, Array]:
        """The curve and its standard deviation."""
        terms = self.basis(flow, run)
        variance = np.sum(terms @ self.covariance * terms, axis=1)
        return terms @ self.mean, np.sqrt(np.maximum(variance, 0))

    def deviation(self, gradient: Array) -> float:
        """The standard deviation of something with this gradient in the weights."""
        return float(np.sqrt(np.maximum(gradient @ self.covariance @ gradient, 0)))


class Regression:
    """The grid of models weighed against a sample.

    With `free_levels`, nothing pulls the level of one speed's curve towards another's. That is
    the footing on which speeds can be compared without assuming the answer.
    """

    def __init__(
        self,
        sample: Sample,
        basis: Basis | None = None,
        free_levels: bool = False,
        priors: Priors = _USUAL,
    ):
        self.basis = basis = basis or Basis(sample)
        self._variances = _variances(sample, basis, priors)
        self._priors, log_prior = _grid(len(basis.runs), basis.speed_terms, free_levels, priors)
        noises, families = np.array(priors.noises), len(priors.lengths) * len(priors.departures)
        outline = basis.outline(basis.scaled(sample.flow))
        # With the values as a last column, one Cholesky factor gives determinant and misfit both.
        rest = sample.value / basis.size - outline
        design = np.column_stack([basis(sample.flow, sample.run), rest])
        self._grams = np.array([design.T / variance @ design for variance in self._variances])
        ridge = np.column_stack([1 / self._priors, np.full(len(self._priors), 1e-12)])
        diagonals = np.array([_cholesky_diagonals(gram, ridge, families) for gram in self._grams])

        count = len(sample.flow)
        freedom = count - np.count_nonzero(self._priors[0] == _UNCONSTRAINED)
        log_volume = (
            np.log(diagonals[..., :-1]).sum(axis=-1)
            + np.log(self._priors).sum(axis=1) / 2
            + np.log(2 * np.pi * self._variances).sum(axis=1)[:, None] / 2
        )
        log_joint = diagonals[..., -1:] ** 2 * (-0.5 / noises**2)  # by mix, prior and noise level
        log_joint += log_prior - freedom * np.log(noises)
        log_joint -= log_volume[..., None]
        # Rounding to a step is noise by itself, of step/√12 ([GUM] F.2.2.1).
        log_joint[..., noises < min(sample.step / basis.size / 12**0.5, noises[-1])] = -np.inf
        log_joint -= (peak := log_joint.max())
        joint = np.full(log_joint.shape, _NOTHING)
        np.exp(log_joint, out=joint, where=log_joint > np.log(_NOTHING))
        evidence = joint.sum(axis=-1)
        self.log_evidence = float(peak + np.log(evidence.sum()))
        self._weights = evidence / evidence.sum()
        self._noise_variances = joint @ noises**2 / evidence

    def fit(self) -> Fit:
        order = np.argsort(-self._weights, axis=None, kind="stable")
        enough = np.searchsorted(np.cumsum(self._weights.ravel()[order]), _ENOUGH_WEIGHT) + 1
        mix, prior = np.unravel_index(order[:enough], self._weights.shape)
        weights = self._weights[mix, prior] / self._weights[mix, prior].sum()
        noise = weights * self._noise_variances[mix, prior]

        inverses = np.linalg.inv(_with_ridges(self._grams[mix, :-1, :-1], 1 / self._priors[prior]))
        means = np.einsum("hij,hj->hi", inverses, self._grams[mix, :-1, -1])
        mean = weights @ means
        between = (means - mean).T * weights @ (means - mean)
        covariance = np.einsum("h,hij->ij", noise, inverses) + between
        mean[:_TREND_TERMS] += self.basis.outline.coef
        size = self.basis.size
        noise_variance = noise @ self._variances[mix] * size**2
        return Fit(self.basis, mean * size, covariance * size**2, noise_variance)


def _cholesky_diagonals(gram: Array, ridges: Array, family_count: int) -> Array:
    """Of the Gram matrix with each row of `ridges` added to its diagonal.

    Models that differ only in how far the speeds part have the same leading block, so that is
    factored once for them all.
    """
    shared = _TREND_TERMS + len(_FREQUENCIES)
    families = ridges.reshape(family_count, -1, len(gram))
    least = families.min(axis=1)
    factors = _cholesky(gram, least + 1e-13 * gram.diagonal())
    leading = np.diagonal(factors, axis1=1, axis2=2)[:, None, :shared]
    trailing = factors[:, shared:, shared:]
    rests = _cholesky((trailing @ trailing.mT)[:, None], (families - least[:, None])[..., shared:])
    diagonals = np.repeat(leading, families.shape[1], axis=1), np.diagonal(rests, axis1=2, axis2=3)
    return np.concatenate(diagonals, axis=2).reshape(ridges.shape)


def _cholesky(matrix: Array, ridges: Array) -> Array:
    return np.asarray(np.linalg.cholesky(_with_ridges(matrix, ridges)), dtype=float)


def _with_ridges(matrix: Array, ridges: Array) -> Array:
    size = ridges.shape[-1]
    matrices = np.broadcast_to(matrix, (*ridges.shape, size)).copy()
    np.einsum("...ii->...i", matrices)[...] += ridges
    return matrices


def _variances(sample: Sample, basis: Basis, priors: Priors) -> Array:
    """Each point's noise variance, up to a factor, for each of the noise mixes.

    A mix gives the share of the variance that is of full scale, and how the flow meter's error
    compares with the value's own. An error in flow counts by the slope of the curve.
    """
    position = basis.scaled(sample.flow)
    value = np.maximum(np.abs(basis.outline(position)), 0.1)
    slope = basis.outline.deriv()(position) / basis.half_range
    top_flow = abs(basis.middle) + basis.half_range
    variances = np.empty((len(priors.noise_mixes), len(position)))
    for row, (fixed, meter) in enumerate(priors.noise_mixes):
        of_reading = value**2 + (meter * slope * sample.flow) ** 2
        of_full_scale = sample.gain**4 + (meter * slope * top_flow * sample.gain) ** 2
        variances[row] = (1 - fixed) * of_reading + fixed * of_full_scale
    return np.asarray(variances / np.median(variances, axis=1, keepdims=True))


def _sines(position: Array) -> Array:
    return np.asarray(np.sin(np.outer(position + _HALF_WIDTH, _FREQUENCIES)))


@cache
def _spectrum(length: float) -> Array:
    """Matérn's (2ν/ℓ² + ω²)^−(ν+½) [Rasmussen]. What no parabola can follow gets variance 1."""
    spectrum = (2 * _SMOOTHNESS / length**2 + _FREQUENCIES**2) ** -(_SMOOTHNESS + 0.5)
    position = np.linspace(-1, 1, 101)
    trend, sines = legendre.legvander(position, _TREND_TERMS - 1), _sines(position)
    remainder = sines - trend @ np.linalg.lstsq(trend, sines)[0]
    return np.asarray(spectrum / np.mean(remainder**2 @ spectrum))


@cache
def _grid(runs: int, terms: int, free_levels: bool, priors: Priors) -> tuple[Array, Array]:
    """Prior variances of the basis weights for each model, and its log prior by noise level."""
    noises = np.array(priors.noises)
    none, *some = priors.speed_departures

    def share(multiple: float, multiples: Sequence[float], prior: LogNormal) -> Array:
        return np.asarray(prior(multiple * noises) / prior(np.outer(multiples, noises)).sum(axis=0))

    variances, log_priors = [], []
    for (length, weight), departure, apart in product(
        priors.lengths, priors.departures, priors.speed_departures if runs > 1 else [none]
    ):
        own = np.tile((apart * _SPEED_TERMS[:terms]) ** 2, runs if runs > 1 else 0)
        if free_levels:
            own[terms::terms] = _UNCONSTRAINED
        trend = np.full(_TREND_TERMS, _UNCONSTRAINED)
        variances.append(np.concatenate([trend, departure**2 * _spectrum(length), own]))
        prior = weight * priors.noise(noises)
        prior *= share(departure, priors.departures, priors.departure)
        if apart == none:
            prior *= priors.speeds_agree
        else:
            prior *= (1 - priors.speeds_agree) * share(apart, some, priors.speed_departure)
        log_priors.append(np.log(prior))
    return np.array(variances), np.array(log_priors)
