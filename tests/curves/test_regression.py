import numpy as np
import pytest
from pytest import approx
from sklearn.gaussian_process import GaussianProcessRegressor
from sklearn.gaussian_process.kernels import DotProduct, Matern

from pumpbench.curves.regression import Priors, Regression, Sample

FLOW = np.linspace(0, 2, 15)
VALUE = 1 + 0.03 * np.sin(5 * FLOW) + 0.01 * np.random.default_rng(0).standard_normal(15)


def sample(flow=FLOW, value=VALUE):
    return Sample(flow, value, np.zeros(len(flow), dtype=np.intp), np.ones(len(flow)))


@pytest.mark.parametrize("length", [0.35, 0.5])
def test_one_fixed_model_is_scikit_learns_gaussian_process(length):
    noise, departure = 0.01, 3.0
    # A noise of full scale, with a perfect flow meter, is the same at every point.
    priors = Priors(
        lengths=((length, 1),), departures=(departure,), noises=(noise,), noise_mixes=((1, 0),)
    )
    flow = np.linspace(0, 2, 101)
    mean, deviation = Regression(sample(), priors=priors).fit().predict(flow, 0)

    # Our departure is the size of what no parabola can follow.
    position, matern = flow[:, None] - 1, Matern(length, nu=3.5)
    trend = np.vander(flow - 1, 3)
    rest = np.eye(len(flow)) - trend @ np.linalg.pinv(trend)
    share = np.trace(rest @ matern(position)) / len(flow)
    size = noise * np.quantile(VALUE, 0.8)
    kernel = (departure * size) ** 2 / share * matern + 100 * DotProduct(1) ** 2
    reference = GaussianProcessRegressor(kernel, alpha=size**2, optimizer=None)
    expected = reference.fit(FLOW[:, None] - 1, VALUE).predict(position, return_std=True)
    assert mean == approx(expected[0], abs=0.03 * size)
    assert deviation == approx(expected[1], rel=0.02)


def test_an_exact_parabola_comes_back():
    curve, deviation = Regression(sample(value=3 - FLOW**2 / 2)).fit().predict(np.array([0.5]), 0)
    assert (curve[0], deviation[0]) == approx((2.875, 0), abs=1e-3)
