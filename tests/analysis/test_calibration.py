"""A small seeded part of the study in benchmarks/, held to its targets.

One shape has too few trials here to measure a share closely, so the targets for shares are held
over all four shapes together. Each trial has noise of its own.
"""

import pytest

from benchmarks import calibration
from benchmarks.calibration import Case
from benchmarks.simulator import PUMPS

pytestmark = pytest.mark.xdist_group("calibration")
QUANTITIES = ("head", "power", "efficiency")


def trials_of(cases, count):
    found = calibration.run_trials(cases, count, workers=1)
    return [trial for trials in found.values() for trial in trials]


@pytest.fixture(scope="module")
def sound():
    return trials_of([Case(shape, speeds=speeds) for shape in PUMPS for speeds in (3, 1)], 15)


def test_bands_hold_the_truth(sound):
    # A trial's coverage scatters by about 0.1, so the mean of 120 has a standard error of 0.01.
    for quantity in QUANTITIES:
        assert 0.92 <= calibration.coverage(sound, quantity) <= 0.99


@pytest.mark.parametrize("shape", PUMPS)
def test_bands_and_errors_of_one_shape(sound, shape):
    three = [trial for trial in sound if trial.case == Case(shape)]
    one = [trial for trial in sound if trial.case == Case(shape, speeds=1)]
    for quantity in QUANTITIES:  # three standard errors of 30 trials below 95 %
        assert calibration.coverage(three + one, quantity) >= 0.89
    assert calibration.error_against_cubic(three) <= (1 / 3 if shape == "saddle" else 0.9)
    assert calibration.error_against_cubic(one) <= (1 / 3 if shape == "saddle" else 1.25)
    assert calibration.sound_points_excluded(three + one) <= 0.005


def test_the_laws_hold_for_a_sound_pump(sound):
    three = [trial for trial in sound if trial.case.speeds == 3]
    assert calibration.verdicts(three, "holds") >= 0.95


def test_slips_are_found():
    # Two of the 48 may be missed, so a shape or a kind of slip that is never found fails.
    cases = [Case(shape, slip=slip) for shape in PUMPS for slip in list(calibration.SLIPS)[:3]]
    assert calibration.slips_found(trials_of(cases, 4)) >= 0.95


def test_lost_head_deviates():
    losing = trials_of([Case(shape, head_loss=0.05) for shape in PUMPS], 4)
    assert calibration.verdicts(losing, "deviates") == 1
