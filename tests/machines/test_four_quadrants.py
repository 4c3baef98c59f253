import math
from collections import Counter

import numpy as np
import pytest
from pytest import approx

from lab import columns_of, message, warnings

RATED = "kind: four-quadrant\nrated_speed: 1450 rpm\nguarantee: {flow: 100 m3/h, head: 20 m}"


def test_a_published_suter_table_comes_back(lab, samples):
    lab.add("pump.csv", (samples / "more/four-quadrant.csv").read_bytes(), RATED)
    lab.run(until="report")
    results, points = lab.results(), lab.points()
    assert warnings(results) == []
    runaway = results["runaway"]
    assert (runaway["speed_rpm"], runaway["flow_m3_s"] * 3600) == approx((-1671, -65.3), rel=1e-3)
    assert Counter(points["regime"]).keys() == {"pump", "brake", "turbine"}
    turbine = np.array(points["regime"]) == "turbine"
    water = 998.207 * 9.80665 * points["flow_m3_s"] * points["head_m"]
    assert points["efficiency"][turbine] == approx(
        points["shaft_power_w"][turbine] / water[turbine]
    )
    suter = columns_of((lab.root / "reports/pump/suter.csv").read_text())
    assert suter["x_rad"] == approx(np.linspace(0, 2 * math.pi, 89))
    assert (suter["wh"][55], suter["wb"][55]) == approx((0.5, 0.5), abs=1e-3)  # the rated point
    assert suter["wh"][44] == approx(25.76 / 20, abs=1e-3)  # shut-off


def test_a_point_that_makes_energy_is_left_out_and_gaps_are_not_filled(lab):
    readings = {
        "speed [rpm]": 1450,
        "flow [m3/h]": [0, 25, 50, 75, 100, 125, -25, -50, -75],
        "head [m]": [26, 25.6, 24.5, 22.6, 20, 16.6, 27, 30, -35],
        "torque [N*m]": [21, 27, 33, 39, 45, 51, 20, 24, -30],
    }
    results = lab.analyse(readings, RATED)
    assert sorted(warnings(results), key=str) == [("quadrants", 10), ("quadrants", None)]
    assert (results["runaway"], lab.points()["regime"][6:8]) == (None, ["brake", "brake"])


@pytest.mark.parametrize("noise", [0, 3])
def test_a_coast_down_gives_the_inertia(lab, noise):
    time = np.arange(0, 8, 0.02)
    speed = 1450 / (1 + np.maximum(time - 1, 0) / 1.518)
    speed += np.random.default_rng(1).normal(0, noise, len(time))
    log = {"time [s]": time, "speed [rpm]": speed}
    inertia = lab.analyse(log, "kind: coast-down\ntorque: 50 N*m")["inertia"]
    assert (inertia["time_constant_s"], inertia["inertia_kg_m2"]) == approx((1.518, 0.5), rel=5e-3)
    assert warnings(lab.analyse(log, "kind: coast-down")) == [("coast-down", None)]


def test_a_coast_down_that_is_logged_only_from_the_trip(lab):
    time = np.arange(0, 1.5, 0.05)
    log = {"time [s]": time, "speed [rpm]": 1450 / (1 + time / 1.518)}
    results = lab.analyse(log, "kind: coast-down\ntorque: 50 N*m")
    assert results["inertia"]["inertia_kg_m2"] == approx(50 * 1.518 / (1450 * np.pi / 30), rel=1e-4)
    assert "no steady running" in message(results, "coast-down")
