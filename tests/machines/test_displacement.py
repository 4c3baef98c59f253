"""Displacement pumps: a textbook's point, and a gear pump whose leakage and friction are known."""

import numpy as np
import pytest
from pytest import approx

from lab import SAMPLES, message, parabola, stacked, warnings

FACTS = "machine: displacement\n"


def gears(speed=1500):
    """20 cm³ a revolution, 0.01 L/min of leakage for each bar, and 2 N·m of friction."""
    pressure = np.array([10.0, 40, 80, 120, 160, 200])
    return {
        "speed [rpm]": speed,
        "flow [L/min]": 0.02 * speed - 0.01 * pressure,
        "inlet pressure [bar]": 0,
        "outlet pressure [bar]": pressure,
        "torque [N*m]": 2 + 20e-6 * 1e5 * pressure / (2 * np.pi),
    }


def test_the_textbook_point(lab):
    readings = {
        "speed [rpm]": [1000],
        "flow [L/s]": 1.5,
        "outlet pressure [bar]": 70,
        "torque [N*m]": 120,
    }
    point = lab.read(readings, FACTS + "displacement: 100 cc/rev")
    found = [
        point[name][0] for name in ("volumetric_efficiency", "mechanical_efficiency", "efficiency")
    ]
    assert found == approx([0.9, 0.9284, 0.8356], abs=6e-5)


def test_displacement_leakage_and_another_speed(lab):
    results = lab.analyse(stacked(gears(), gears(1000)), FACTS + "rated_speed: 1800 rpm")
    assert (warnings(results), results["affinity"]["verdict"]) == ([], "not_tested")
    assert results["displacement_m3"] == approx(20e-6)
    assert results["leakage"]["coefficient_m3_s_pa"] == approx(0.01 / 60_000 / 1e5)
    curve = lab.curve()
    assert curve["flow_m3_s"] == approx((36 - 1e-7 * curve["pressure_rise_pa"]) / 60_000, rel=1e-4)
    assert curve["mechanical_efficiency"][-1] == approx(1 / (1 + 2 * 2 * np.pi / 400), rel=1e-4)
    lab.run(until="report")
    assert "The affinity laws are not applied" in lab.words()
    assert "Displacement, derived 20 cm³" in lab.pdf_words(name="certificate.pdf")


def test_a_gear_pump_without_facts_is_named_and_not_blamed(lab, samples):
    results = lab.analyse((SAMPLES.parent / "cases/raw/gear-pump.csv").read_bytes())
    assert warnings(results) == [("machine", None)]
    assert "`machine: displacement`" in message(results, "machine")
    assert results["displacement_m3"] == approx(16e-6, rel=0.01)
    assert lab.points()["volumetric_efficiency"][[5, 11]] == approx([0.92, 0.88], abs=0.005)


def test_the_steep_end_of_a_centrifugal_pump_is_not_taken_for_one(lab):
    flow = np.linspace(90, 108, 6)
    steep = {
        "flow [m3/h]": flow,
        "head [m]": 250 - 0.02 * flow**2,
        "shaft power [kW]": 20 + flow / 50,
    }
    assert (
        lab.analyse(parabola(points=1) | steep | {"speed [rpm]": 2900})["machine"] == "rotodynamic"
    )


@pytest.mark.parametrize(
    ("guarantee", "verdict"),
    [
        ("flow: 28.4 L/min, pressure: 150 bar", "accepted"),
        ("flow: 28.6 L/min, pressure: 150 bar", "rejected"),
        ("flow: 28.6 L/min, pressure: 150 bar, grade: 1B", "accepted"),
        ("flow: 28.4 L/min, head: 150 bar, efficiency: 93 %", "rejected"),
        ("flow: 20 L/min, pressure: 250 bar", "not_evaluable"),
    ],
)
def test_a_guarantee_of_flow_at_a_pressure(lab, guarantee, verdict):
    results = lab.analyse(gears(), FACTS + f"density: 870 kg/m3\nguarantee: {{{guarantee}}}")
    assert results["acceptance"]["verdict"] == verdict


def test_misreadings_are_named_and_do_not_move_the_displacement(lab):
    readings = stacked(gears(), gears(1000))
    readings["flow [L/min]"][3] /= 10
    readings["torque [N*m]"][8] *= 10
    results = lab.analyse(readings, FACTS)
    assert sorted(warnings(results)) == [("decimal-place", 5), ("decimal-place", 10)]
    assert results["displacement_m3"] == approx(20e-6)


def test_a_wrong_displacement_is_questioned(lab):
    assert warnings(lab.analyse(gears(), FACTS + "displacement: 25 cm3")) == [
        ("displacement", None)
    ]


@pytest.mark.parametrize("losses", [(3, 9), (1.5, 6, 14)])
def test_an_open_relief_valve_does_not_move_the_displacement(lab, losses):
    readings = gears()
    readings["flow [L/min]"][-len(losses) :] -= losses
    results = lab.analyse(readings, FACTS)
    assert {(rule, line) for rule, line in warnings(results) if line} == {
        ("relief", 7 - back) for back in range(len(losses))
    }
    assert results["displacement_m3"] == approx(20e-6)


def test_pressures_that_were_set_are_no_coarse_gauge(lab):
    readings = stacked(gears(), gears(1000))
    readings["outlet pressure [bar]"] = pressure = np.tile([20.0, 40, 60, 80, 100, 120], 2)
    readings["flow [L/min]"] = 0.02 * readings["speed [rpm]"] - 0.01 * pressure
    del readings["torque [N*m]"]
    assert warnings(lab.analyse(readings, FACTS)) == []


def test_a_leakage_that_bends_smoothly_costs_no_point_and_does_not_move_the_displacement(lab):
    pressure = np.linspace(10, 200, 12)
    flow = (30 - 0.01 * pressure - 11 * (pressure / 200) ** 4).round(1)
    readings = {"speed [rpm]": 1500, "flow [L/min]": flow, "outlet pressure [bar]": pressure}
    results = lab.analyse(readings, FACTS)
    assert (warnings(results), set(lab.points()["excluded"])) == ([], {""})
    assert results["displacement_m3"] == approx(20e-6, rel=0.01)
    assert "falls ever faster" in message(results, "leakage-bends")
