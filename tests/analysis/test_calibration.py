"""A small seeded part of the study in benchmarks/, held to its targets."""

import numpy as np
import pytest

from benchmarks import calibration, intervals
from benchmarks.calibration import Case
from benchmarks.simulator import PUMPS


@pytest.mark.parametrize("shape", PUMPS)
def test_bands_and_errors(shape):
    three, one = calibration.run_trials(
        [Case(shape), Case(shape, speeds=1)], 40, workers=1
    ).values()
    for quantity in ("head", "power", "efficiency"):
        assert 0.92 <= calibration.coverage(three + one, quantity) <= 0.99
    assert calibration.error_against_cubic(three) <= (1 / 3 if shape == "saddle" else 0.9)
    assert calibration.error_against_cubic(one) <= (1 / 3 if shape == "saddle" else 1.25)
    assert calibration.sound_points_excluded(three + one) <= 0.005
    assert calibration.verdicts(three, "holds") >= 0.95


@pytest.mark.parametrize("shape", PUMPS)
def test_slips_and_lost_head(shape):
    slips = [Case(shape, slip=slip) for slip in list(calibration.SLIPS)[:3]]
    *slipped, losing = calibration.run_trials(
        [*slips, Case(shape, head_loss=0.05)], 10, workers=1
    ).values()
    assert calibration.slips_found([trial for trials in slipped for trial in trials]) >= 0.95
    assert calibration.verdicts(losing, "deviates") >= 0.95


@pytest.mark.parametrize(
    "name",
    [
        "inertia, with a tenth of the torque friction, and 10 rows a second",
        "displacement, where the leakage bends",
        "static head, smooth pipes",
        "friction torque, along a sweep",
    ],
)
def test_an_interval_holds_the_truth_and_is_of_some_use(name):
    shares = intervals.intervals(intervals.STUDIES[name], 20, workers=1)
    assert len(shares) == 20
    assert intervals.coverage(shares) >= 0.85
    assert np.median(np.diff(shares)) < 0.25
