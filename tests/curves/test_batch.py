"""The odd one out among simulated pumps of one model."""

import numpy as np
import pytest

from pumpbench.curves.batch import compared

FLOW = np.linspace(0, 1, 26)
TYPICAL = 50 - 20 * FLOW**2


def sound(count, seed):
    """Castings differ by 1 % in level and half of that in slope."""
    random = np.random.default_rng(seed)
    return [
        TYPICAL * (1 + random.normal(0, 0.01) + random.normal(0, 0.005) * (2 * FLOW - 1))
        for _ in range(count)
    ]


def odd(heads):
    departures = compared([np.column_stack([FLOW, each]) for each in heads]).departures
    return {at: each.is_of_shape for at, each in enumerate(departures) if each.distance > 1}


@pytest.mark.parametrize("count", [5, 30])
def test_a_change_of_shape_is_found_although_the_mean_head_is_the_same(count):
    tilted = TYPICAL + 4 * (2 * FLOW - 1)
    assert odd([tilted, 0.9 * TYPICAL, *sound(count, 1)]) == {0: True, 1: False}


@pytest.mark.parametrize("count", [4, 10, 20])
def test_sound_pumps_are_seldom_called_odd(count):
    seeds = range(200 // count)
    assert sum(len(odd(sound(count, seed))) for seed in seeds) <= 2
