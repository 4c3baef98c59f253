"""One fault put into a sound simulated test is found, named and left uncorrected."""

import numpy as np
import pytest
from pytest import approx

from benchmarks.simulator import FACTS, PUMPS, as_csv, simulate
from lab import message, warnings


@pytest.fixture
def readings():
    return simulate(PUMPS["falling"], seed=3)


def excluded(lab):
    points = lab.points()
    return {
        int(line): part
        for line, part in zip(points["line"], points["excluded"], strict=True)
        if part
    }


def test_a_sound_test_is_calm(lab, readings):
    assert lab.analyse(as_csv(readings), FACTS)["status"] == "ok"
    assert excluded(lab) == {}


@pytest.mark.parametrize(
    ("name", "factor", "words", "part"),
    [
        ("vacuum", -1, "minus sign", "head"),
        ("discharge", 0.1, "decimal point", "head"),
        ("discharge", 10, "decimal point", "head"),
        ("torque", 10, "decimal point", "power"),
        ("torque", 0.1, "decimal point", "power"),
        ("flow", 10, "decimal point", "all"),
        ("speed", 0.1, "decimal point", "all"),
        ("torque", 1.1, "was it misread?", "power"),
    ],
)
def test_a_misreading_costs_only_what_it_spoils(lab, readings, name, factor, words, part):
    readings[name][6] *= factor
    results = lab.analyse(as_csv(readings), FACTS)
    assert excluded(lab) == {8: part}
    assert {line for _, line in warnings(results)} == {8}
    said = " ".join(each["message"] for each in results["findings"] if each["line"] == 8)
    assert words in said
    assert "keep: [8]" in said
    assert lab.points()["flow_m3_s"][6] == approx(readings["flow"][6] / 3600, rel=1e-5)


def test_keep_and_exclude_overrule_and_are_recorded(lab, readings):
    readings["discharge"][6] *= 1.2
    results = lab.analyse(as_csv(readings), FACTS + "keep: [8]\nexclude: [20, 99]")
    assert excluded(lab) == {20: "all"}
    found = {(each["rule"], each["line"]) for each in results["findings"]}
    assert {("kept-by-lab", 8), ("excluded-by-lab", 20), ("no-such-line", None)} <= found


def test_swapped_gauges(lab, readings):
    text = as_csv(readings).replace(
        "suction vacuum [kPa],discharge pressure", "discharge pressure [kPa],suction pressure"
    )
    assert "swapped" in message(lab.analyse(text, FACTS), "swapped-gauges")
    assert lab.results()["status"] == "refused"


@pytest.mark.parametrize(
    ("name", "factor", "expected"),
    [
        ("flow", 1000 / 60, "flow (m3/h) in L/min instead"),
        ("flow", 1 / 3600, "flow (m3/h) in m3/s instead"),
        ("torque", 1000, "torque (N*m) in mN*m instead"),
        ("torque", 0.1, "torque (N*m) in daN*m instead"),
    ],
)
def test_a_wrong_unit(lab, readings, name, factor, expected):
    readings[name] *= factor
    results = lab.analyse(as_csv(readings), FACTS)
    assert expected in message(results, "unit")
    assert len(warnings(results)) <= 4  # not one for each row


def test_a_vacuum_entered_as_a_pressure(lab, readings):
    text = as_csv(readings).replace("suction vacuum", "suction pressure")
    assert "suction_vacuum: {position: 3}" in message(lab.analyse(text, FACTS), "vacuum-sign")


def test_a_stuck_gauge(lab, readings):
    readings["vacuum"][5:10] = readings["vacuum"][5]
    assert "lines 7–11" in message(lab.analyse(as_csv(readings), FACTS), "stuck-gauge")


def test_suction_below_the_vapour_pressure(lab, readings):
    readings["vacuum"][10] = 100.5
    assert ("below-vapour-pressure", 12) in warnings(lab.analyse(as_csv(readings), FACTS))


def test_a_duplicated_row(lab, readings):
    doubled = {name: np.insert(values, 5, values[4]) for name, values in readings.items()}
    assert warnings(lab.analyse(as_csv(doubled), FACTS)) == [("duplicate-row", 7)]


@pytest.mark.parametrize(
    ("name", "factor", "part"),
    [("torque", 10, "power"), ("discharge", 0.1, "head"), ("vacuum", -1, "head")],
)
def test_five_points_are_enough_to_show_a_gross_misreading(lab, name, factor, part):
    readings = simulate(PUMPS["falling"], 3, speeds=[2900], points=5)
    readings[name][2] *= factor
    lab.analyse(as_csv(readings), FACTS)
    assert excluded(lab) == {4: part}


def test_a_stuck_flow_meter(lab, readings):
    readings["flow"][6:10] = readings["flow"][6]
    assert "is the meter stuck?" in message(lab.analyse(as_csv(readings), FACTS), "stuck-gauge")


def test_an_efficiency_that_is_possible_but_unheard_of(lab, readings):
    readings["torque"] *= 0.65
    assert "passes 94 %" in message(lab.analyse(as_csv(readings), FACTS), "unit")


def test_a_negative_vacuum_that_could_be_a_flooded_inlet_is_asked_about(lab, readings):
    readings["vacuum"] = -40 + 0.1 * (-1) ** np.arange(33)
    assert ("vacuum-sign", None) in warnings(lab.analyse(as_csv(readings), FACTS))
    as_signed = lab.points()["head_m"]
    settled = lab.analyse(as_csv(readings), FACTS + "columns: {suction_vacuum: {position: 3}}")
    assert ("vacuum-sign", None) not in warnings(settled)
    assert as_signed - lab.points()["head_m"] == approx(np.full(33, 8.17), abs=0.03)
