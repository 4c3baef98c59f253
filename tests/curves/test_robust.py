import numpy as np
from pytest import approx

from pumpbench.curves.robust import median_parabola, near_top, reading_near_top, typical


def test_the_typical_value_is_of_those_that_are_known():
    assert typical(np.array([1.0, np.nan, 3.0, 900.0])) == 3
    assert np.isnan([typical(np.array([])), typical(np.array([np.nan]))]).all()


def test_one_misreading_cannot_reach_the_top():
    assert near_top(np.array([1.0, 2, 3, 4, 5, 6, 7, 800]), 0.8) == approx(6.6)
    assert reading_near_top(np.array([1.0, 2, 300]), 0.9) == 2


def test_one_misreading_hardly_bends_the_parabola():
    x = np.linspace(-1, 1, 11)
    y = 1 - 0.3 * x**2
    y[3] *= 10
    assert median_parabola(x, y)(x) == approx(1 - 0.3 * x**2, abs=0.01)
