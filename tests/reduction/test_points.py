"""Each source of flow, head and power, against the formula worked by hand."""

import math

import numpy as np
import pytest
from pytest import approx

from lab import WATER, G, head, message, parabola, warnings

FLOW = {"flow [m3/h]": [36, 54, 72]}
HEAD = {"head [m]": [30, 27, 22]}


def test_head_by_equation_1_3(lab):
    readings = FLOW | {
        "suction vacuum [kPa]": [20, 25, 32],
        "discharge pressure [kPa]": [300, 260, 200],
    }
    facts = (
        "suction_diameter: 100 mm\ndischarge_diameter: 50 mm\ngauge_height: 0.3 m\ntemperature: "
        "80 degC\nbarometric_pressure: 100 kPa"
    )
    points = lab.read(readings, facts)
    suction, discharge = 0.04 / (math.pi * 0.01), 0.04 / (math.pi * 0.0025)
    assert points["head_m"][0] == approx(
        320_000 / (971.790 * G) + (discharge**2 - suction**2) / (2 * G) + 0.3
    )
    assert points["npsh_m"][0] == approx(
        (80_000 - 47_414) / (971.790 * G) + suction**2 / (2 * G), rel=1e-4
    )


@pytest.mark.parametrize(
    ("columns", "facts", "expected"),
    [
        ({"flow [kg/h]": [3600, 5000, 7000]}, "density: 800 kg/m3", 1 / 800),
        ({"volume [L]": 50, "fill time [s]": [25, 20, 10]}, "", 0.002),
        ({"volume [L]": 50, "fill time [s]": [0, 20, 10]}, "", 0),
        (
            {"meter pressure [kPa]": [5, 8, 12]},
            "flow_meter: {pipe: 40 mm, throat: 20 mm, discharge_coefficient: 0.97}",
            0.97 * math.pi * 1e-4 * math.sqrt(10_000 / (WATER * 15 / 16)),
        ),
    ],
)
def test_sources_of_flow(lab, columns, facts, expected):
    assert lab.read(columns | HEAD, facts)["flow_m3_s"][0] == approx(expected)


@pytest.mark.parametrize(
    "columns",
    [
        {"suction pressure [kPa]": [-20, -25, -30], "discharge pressure [bar]": [2.8, 2.5, 2]},
        {"suction pressure [kPa abs]": [81.325, 76, 71], "discharge pressure [bar]": [2.8, 2.5, 2]},
        {"suction pressure [kPa]": [-20, -25, -30], "discharge pressure [bara]": [3.81325, 3.5, 3]},
        {"differential pressure [MPa]": [0.3, 0.27, 0.22]},
    ],
)
def test_sources_of_head(lab, columns):
    assert lab.read(FLOW | columns)["head_m"][0] == approx(300_000 / (WATER * G))


@pytest.mark.parametrize(
    ("columns", "facts", "expected"),
    [
        (
            {"brake force [N]": [100, 110, 120]},
            "torque_arm: 0.4 m\nspeed: 1500 rpm",
            2000 * math.pi,
        ),
        ({"shaft power [hp]": [10, 11, 12]}, "", 7456.9987),
        ({"motor power [kW]": [10, 11, 12]}, "motor_efficiency: 90 %", 9000),
        (
            {"voltage [V]": 400, "current [A]": [10, 11, 12]},
            "motor_efficiency: 90 %\npower_factor: 0.8\nphases: 3",
            math.sqrt(3) * 2880,
        ),
        (
            {"current [A]": [30, 33, 36]},
            "voltage: 230 V\nmotor_efficiency: 80 %\npower_factor: 0.9\nphases: 1",
            4968,
        ),
        ({"efficiency [%]": [50, 60, 55]}, "", WATER * G * 0.01 * 30 / 0.5),
    ],
)
def test_sources_of_power(lab, columns, facts, expected):
    points = lab.read(FLOW | HEAD | columns, facts)
    assert points["shaft_power_w"][0] == approx(expected)
    assert points["efficiency"][0] == approx(WATER * G * 0.01 * 30 / expected)


def test_coefficients_are_per_stage_and_rated_values_use_each_points_own_speed(lab):
    readings = FLOW | HEAD | {"shaft power [kW]": [6, 7, 8], "speed [rpm]": [1500, 1480, 1460]}
    facts = (
        "impeller_diameter: 200 mm\nstages: 3\ndensity: 1000 kg/m3\nrated_speed: "
        "3000 rpm\nrated_density: 800 kg/m3"
    )
    points = {name: each[0] for name, each in lab.read(readings, facts).items()}
    assert points["flow_coefficient"] == approx(0.01 / (25 * 0.008))
    assert points["head_coefficient"] == approx(G * 10 / 25)
    assert points["power_coefficient"] == approx(2000 / (1000 * 25**3 * 0.2**5))
    assert [points[f"rated_{name}"] for name in ("flow_m3_s", "head_m", "shaft_power_w")] == approx(
        [0.02, 120, 38_400]
    )


def test_speeds_are_grouped_although_the_motor_slips(lab):
    share = np.tile(np.linspace(0, 1, 8), 3)
    speed = np.repeat([2950, 2600, 1480], 8) * (1 - 0.05 * share)
    flow = 100 * share * speed / 2900
    results = lab.analyse(
        {"speed [rpm]": speed, "flow [m3/h]": flow, "head [m]": head(flow, speed)}
    )
    assert results["speeds_rpm"] == approx([1443, 2535, 2876], abs=1)
    assert results["affinity"]["verdict"] == "holds"


def test_the_least_data_still_give_a_curve_and_say_what_was_left_out(lab):
    flow = np.linspace(0, 100, 6)
    results = lab.analyse(
        {"flow [m3/h]": flow, "differential pressure [Pa]": head(flow) * WATER * G}
    )
    assert (results["status"], results["rated_speed_rpm"], results["best_efficiency"]) == (
        "ok",
        None,
        None,
    )
    assert {each["rule"] for each in results["findings"]} == {
        "no-power",
        "no-speed",
        "no-pipe-bores",
        "default-density",
    }
    curve = lab.curve()
    assert curve["head_m"] == approx(head(curve["flow_m3_s"] * 3600), rel=1e-4)


def test_files_that_name_one_test_are_pooled(lab):
    lab.write("raw/k50/bench.yaml", "test: k50-acceptance")
    lab.add("k50/fast.csv", parabola([2900]))
    lab.add("k50/slow.csv", parabola([1450]))
    lab.run()
    assert lab.results("k50-acceptance")["speeds_rpm"] == [1450, 2900]
    assert set(lab.points("k50-acceptance")["source"]) == {"k50/fast.csv", "k50/slow.csv"}

    lab.write("raw/k50/fast.yaml", "stages: 2")
    lab.write("raw/k50/slow.yaml", "stages: 3")
    lab.run()
    assert "`stages` differs" in message(lab.results("k50-acceptance"), "facts-disagree")

    lab.write("raw/k50/slow.yaml", "")
    lab.add("k50/slow.csv", "nothing here")
    lab.run()
    assert warnings(lab.results("k50-acceptance")) == [("no-readings", None)]
