"""Trims, blade angles, selection and scaling, on exact parabolas and on a real catalogue."""

import math

import numpy as np
import pytest
from pytest import approx

import pumpbench
from lab import WATER, G, command, efficiency, head, parabola, power, stacked

SYSTEM = "--static-head", "15 m", "--through", "50 m3/h", "22.5 m"  # H = 15 + 0.003·Q²


def trimmed(millimetres, exponent=1.2):
    factor, full = (millimetres / 200) ** exponent, parabola()
    return full | {
        "impeller diameter [mm]": millimetres,
        "flow [m3/h]": full["flow [m3/h]"] * factor,
        "head [m]": full["head [m]"] * factor**2,
        "shaft power [kW]": full["shaft power [kW]"] * factor**3,
    }


def model(size=1.0):
    """Its best point is 50 m³/h and 25.667 m at 1450 rpm, where the efficiency is 0.60."""
    share = np.linspace(0, 1.5, 13)
    flow, lift = 50 * share * size**3, 25.667 * (4 - share**2) / 3 * size**2
    best_power = WATER * G * 50 / 3600 * 25.667 / 0.6 * size**5
    return {
        "speed [rpm]": 1450,
        "flow [m3/h]": flow,
        "head [m]": lift,
        "shaft power [W]": best_power * (2 + share) / 3,
    }


@pytest.fixture(scope="module")
def lab(shared_lab):
    shared_lab.add("family.csv", stacked(*map(trimmed, (200, 180, 160))))
    shared_lab.add("single.csv", parabola(), "impeller_diameter: 200 mm")
    angles = [
        parabola() | {"blade angle [deg]": angle, "head [m]": parabola()["head [m]"] + angle}
        for angle in (-4, 0, 4)
    ]
    shared_lab.add("blades.csv", stacked(*angles))
    for name, size, scatter in (("model", 1, 1), ("larger", 1.2, 1.02), ("largest", 1.5, 0.98)):
        facts = f"impeller_diameter: {280 * size} mm\nmass: {12 * size**4 * scatter} kg"
        shared_lab.add(f"{name}.csv", model(size), f"{facts}\npump: {{family: K}}")
    shared_lab.run()
    return shared_lab


def test_the_trim_exponent_is_measured_and_used(lab):
    family = lab.results("family")["family"]
    low, high = family["trim_exponent_interval"]
    assert low < 1.2 < high < low + 0.02
    assert [each["impeller_diameter_m"] for each in family["members"]] == [0.16, 0.18, 0.2]
    answer = lab.duty("family", *SYSTEM, "--diameter", "170 mm")
    flow = math.sqrt((50 * 0.85**2.4 - 15) / 0.007)
    assert answer["operating_points"][0]["flow_m3_s"] * 3600 == approx(flow, rel=3e-3)
    assert answer["warnings"] == []
    options = lab.duty("family", *SYSTEM, "--flow", f"{flow} m3/h")["options"]
    assert options[-1]["diameter_m"] == approx(0.17, rel=2e-3)


def test_without_a_family_the_exponent_is_said_to_be_assumed(lab):
    [mild] = lab.duty("single", *SYSTEM, "--diameter", "190 mm")["warnings"]
    assert "assumed to be 1" in mild
    assert "deepest usual cut" in lab.duty("single", *SYSTEM, "--diameter", "155 mm")["warnings"][0]


def test_a_blade_angle_lies_between_those_tested_and_never_beyond(lab):
    [point] = lab.duty("blades", *SYSTEM, "--blade-angle", "2 deg")["operating_points"]
    assert point["flow_m3_s"] * 3600 == approx(math.sqrt(37 / 0.007), rel=3e-3)
    assert "no law" in lab.complaint("duty", "blades", *SYSTEM, "--blade-angle", "6 deg")
    assert "one blade angle" in lab.complaint("duty", "single", *SYSTEM, "--blade-angle", "2 deg")


@pytest.mark.parametrize("hidden", [249, 233, 215])
def test_a_real_trim_is_found_from_its_neighbours(lab, samples, tmp_path, hidden):
    other, text = type(lab)(tmp_path), (samples / "more/five-trims.csv").read_text()
    rows = text.splitlines(keepends=True)
    results = other.analyse("".join(each for each in rows if not each.startswith(str(hidden))))
    assert 1.25 <= results["family"]["trim_exponent"] <= 1.31
    _, _, flow, lift, _ = np.loadtxt(
        [each for each in rows if each.startswith(str(hidden))], delimiter=","
    )[1:-1].T
    found = pumpbench.load("pump", other.root).scaled(diameter_m=hidden / 1000).at(flow / 3600)
    assert found.head_m == approx(lift, abs=0.01 * lift.max())


def test_selection_gives_each_pump_its_trim_or_speed(lab):
    found = lab.ask("select", "--flow", "50 m3/h", "--head", "30 m")["pumps"]
    pumps, ratio = {each["test"]: each for each in found}, math.sqrt(40 / 50)
    assert pumps["single"]["diameter_m"] == approx(0.2 * ratio, rel=2e-3)
    assert pumps["family"]["diameter_m"] == approx(0.2 * ratio ** (1 / 1.2), rel=2e-3)
    assert pumps["single"]["efficiency"] == approx(efficiency(50, 2900 * ratio), rel=3e-3)
    assert pumps["single"]["shaft_power_w"] == approx(1000 * power(50, 2900 * ratio), rel=3e-3)
    assert head(50, pumps["blades"]["speed_rpm"] * pumps["blades"]["diameter_ratio"]) == approx(
        30, rel=3e-3
    )
    efficiencies = [each["efficiency"] for each in found]
    assert efficiencies == sorted(efficiencies, reverse=True)
    assert lab.ask("select", "--flow", "5000 m3/h", "--head", "3 m")["pumps"] == []


def test_from_the_model_to_full_size(lab):
    duty = "scale", "model", "--flow", "200 m3/h", "--head", "40 m"
    found = lab.ask(*duty, "--npsh", "0.2 m")
    assert [found[each] for each in ("size_ratio", "speed_rpm", "efficiency")] == approx(
        [1.790, 1011, 0.644], rel=2e-3
    )
    assert (found["motor_speed_rpm"], found["at_motor_speed"]["speed_rpm"]) == (960, 960)
    assert found["mass_criteria"]["k1"] == approx(12 * G / (WATER * (1450 / 60) ** 2 * 0.28**4))
    mass = 12 * 1.79**4 * (1011 / 1450) ** 2
    assert found["mass"]["mass_kg"] == approx(mass, rel=0.01)
    assert (found["cascades"]["pay"], found["cascades"]["mass_ratio"]) == (True, approx(0.18, 0.01))
    assert "keep one" in command(*duty, "--npsh", "4 m", "--workspace", lab.root).out
    assert lab.ask("scale", "single", *duty[2:])["mass"] is None
