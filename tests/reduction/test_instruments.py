"""Benches, calibrations, corrections, and the uncertainty of what is guaranteed."""

import numpy as np
import pytest
from pytest import approx

from lab import WATER, G, head, message, parabola, power, stacked, warnings

BENCHES = """
benches:
  rig-1: {gauge_height: 5 m}
  rig-2:
    instruments:
      flow:
        - {serial: F1, calibrated: 2025-03-01, due: 2026-02-01, accuracy: 1 %}
        - {serial: F1, calibrated: 2026-03-01, due: 2027-03-01, accuracy: 0.5 %,
           correction: [[50 m3/h, 50.2 m3/h], [100 m3/h, 100.9 m3/h]]}
"""
DUTY = "guarantee: {flow: 80 m3/h, head: 24.4 m, efficiency: 51 %, grade: 2B}\n"


def uncertainties(results):
    return {check["quantity"]: check["uncertainty"] for check in results["acceptance"]["checks"]}


@pytest.mark.parametrize(
    ("date", "flow", "limit", "said"),
    [
        ("2025-01-10", 80, np.nan, "after the test"),
        ("2026-02-01", 80, 0.8, None),
        ("15.02.2026", 80, 0.8, "was due for calibration on 2026-02-01"),
        ("1 March 2026", 80.62, 0.4031, None),
    ],
)
def test_the_calibration_of_the_day_is_in_force(lab, date, flow, limit, said):
    lab.write("raw/bench.yaml", BENCHES)
    results = lab.analyse(parabola(), f"bench: rig-2\ninfo: {{date: {date}}}")
    points = lab.points()
    assert 3600 * points["flow_m3_s"][[2, 8]] == approx([20, flow])
    assert 3600 * points.get("flow_u95_m3_s", [np.nan] * 9)[8] == approx(limit, nan_ok=True)
    assert dict(warnings(results)).keys() == ({"calibration"} if said else set())
    assert not said or said in message(results, "calibration")


@pytest.mark.parametrize(
    ("own", "flow", "is_overdue"),
    [
        ("{certificate: C-1}", 80.62, False),
        ("{due: 03.2026}", 80.62, True),
        ("{serial: F2}", 80, False),
    ],
)
def test_a_test_adds_to_the_benchs_instrument_unless_it_names_another(lab, own, flow, is_overdue):
    lab.write("raw/bench.yaml", BENCHES)
    facts = f"bench: rig-2\ninfo: {{дата: 20 июня 2026 г.}}\ninstruments: {{flow: {own}}}"
    assert warnings(lab.analyse(parabola(), facts)) == [("calibration", None)] * is_overdue
    assert 3600 * lab.points()["flow_m3_s"][8] == approx(flow)


def test_each_test_of_an_archive_has_its_own_day(lab):
    lab.write("raw/bench.yaml", BENCHES)
    days = {"T1": "2026-01-15", "T2": "2026-06-15"}
    rows = stacked(*(parabola() | {"test": name, "date": day} for name, day in days.items()))
    lab.add("all.csv", rows, "bench: rig-2")
    lab.run()
    assert [3600 * lab.points(f"all/{name}")["flow_m3_s"][8] for name in days] == approx(
        [80, 80.62]
    )


@pytest.mark.parametrize("others", ["", "head: 0.3 %"])
def test_one_coarse_gauge_is_a_departure_whatever_is_said_of_the_rest(lab, others):
    readings = parabola() | {"suction pressure [kPa]": 0}
    readings["discharge pressure [kPa]"] = readings.pop("head [m]") * WATER * G / 1000
    results = lab.analyse(readings, DUTY + f"accuracy: {{discharge_pressure: 10 %, {others}}}")
    assert "The head is known only to ±10 %" in message(results, "instruments")


def test_an_unknown_bench_is_refused_and_a_missing_date_asked_for(lab):
    lab.write("raw/bench.yaml", BENCHES)
    assert "should be rig-1 or rig-2" in lab.refusal(parabola(), "bench: rig-3")
    assert "calibration" in lab.analyse(parabola(), "bench: rig-2")["draft"]


def test_facts_for_one_test_of_a_file(lab):
    both = stacked(parabola() | {"test": "T1"}, parabola() | {"test": "T2"})
    lab.add("all.csv", both, "stages: 2\ntests: {T2: {stages: 3}, T9: {stages: 4}}")
    lab.run()
    assert [lab.results(f"all/{name}")["stages"] for name in ("T1", "T2")] == [2, 3]
    assert "“T9”" in message(lab.results("all/T1"), "no-such-test")


def test_repeated_sets_add_their_random_part(lab):
    flow = np.array([0, 20, 40, 60, 77.58, 76.62, 78.91, 100])
    steady = np.where(abs(flow - 78) < 2, 77.7, flow)
    readings = {"speed [rpm]": 2900, "flow [m3/h]": flow, "head [m]": head(steady)}
    results = lab.analyse(readings, DUTY + "accuracy: {flow: 0.5 %, head: 0.5 %, speed: 1 rpm}")
    points = lab.points()
    shares = 100 * points["flow_u95_m3_s"][1:] / points["flow_m3_s"][1:]
    assert shares == approx([0.5, 0.5, 0.5, 3.710, 3.710, 3.710, 0.5], abs=1e-3)
    assert "±3.7 %" in message(results, "instruments")


def test_close_steps_of_the_valve_are_no_repeats(lab):
    flow = np.array([0, 20, 40, 60, 78, 82, 83.5, 81, 76])
    readings = {"speed [rpm]": 2900, "flow [m3/h]": flow, "head [m]": head(flow)}
    lab.analyse(readings, "accuracy: {flow: 0.5 %}")
    assert lab.points()["flow_u95_m3_s"] == approx(0.005 * flow / 3600)


def test_a_motors_efficiency_goes_by_its_load_and_has_a_limit(lab):
    readings = parabola()
    readings["motor power [kW]"] = readings.pop("shaft power [kW]")
    facts = DUTY + "motor_efficiency: [[2 kW, 84 %], [6 kW, 90 %], [12 kW, 91 %]]\n"
    accuracy = "accuracy: {flow: 1 %, head: 2 %, motor_power: 2 %, speed: 1 rpm"
    results = lab.analyse(readings, facts + accuracy + "}")
    assert lab.points()["shaft_power_w"][0] == approx(power(0) * 870)
    assert uncertainties(results)["efficiency"] is None
    assert results["draft"] == ["accuracy-incomplete"]
    readings["motor power [kW]"] = 10
    lab.add(
        "pump.csv",
        readings,
        DUTY + "motor_efficiency: 90 %\n" + accuracy + ", motor_efficiency: 4 %}",
    )
    lab.run()
    found = lab.results()["acceptance"]
    efficiency = found["checks"][2]
    assert efficiency["uncertainty"] / efficiency["value"] == approx(0.05, rel=0.01)
    assert [
        own["limit_percent"] for own in found["overall"] if own["quantity"] == "efficiency"
    ] == [6.4]


def test_no_uncertainty_is_claimed_from_some_of_the_instruments(lab):
    found = uncertainties(lab.analyse(parabola(), DUTY + "accuracy: {head: 1 %}"))
    assert found == {"head": approx(0.244, rel=1e-3), "flow": None, "efficiency": None}


def test_npsh3_has_its_gauges_uncertainty(lab):
    npsh = np.array([9, 7, 5, 4, 3.5, 3.3, 3.1, 2.9, 2.7])
    suction = (WATER * G * npsh + 2339 - 101_325) / 1000
    rise = WATER * G * (40 - 2.4 * np.maximum(3.5 - npsh, 0)) / 1000
    series = {"speed [rpm]": 2900, "flow [m3/h]": 50, "suction pressure [kPa]": suction}
    lab.add("series.csv", series | {"discharge pressure [kPa]": suction + rise}, "test: pump")
    lab.write("raw/bench.yaml", "accuracy: {suction_pressure: 3 kPa}")
    facts = "test: pump\nguarantee: {flow: 50 m3/h, head: 40 m, npsh: 3.05 m, grade: 1B}"
    results = lab.analyse(parabola(), facts)
    assert uncertainties(results)["npsh"] == approx(3000 / WATER / G, rel=0.01)
    assert (results["acceptance"]["verdict"], results["acceptance"]["marginal"]) == (
        "accepted",
        True,
    )
    assert results["acceptance"]["departures"] == [{"rule": "instruments", "agreed": None}]
