"""One fault put into a sound simulated test is found, named and left uncorrected."""

import numpy as np
import pytest
from pytest import approx

from benchmarks.simulator import FACTS, PUMPS, as_csv, simulate
from lab import head, message, parabola, warnings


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


def test_a_gauge_that_is_stuck_and_once_blank(lab, readings):
    lines = as_csv(readings | {"torque": np.full(33, 40.0)}).splitlines()
    lines[11] = lines[11].removesuffix("40")
    assert "The torque stays at 40" in message(lab.analyse("\n".join(lines), FACTS), "stuck-gauge")


@pytest.mark.parametrize("is_time_set", [True, False])
def test_a_time_or_a_volume_that_was_set_is_no_stuck_meter(lab, is_time_set):
    flow = np.linspace(10, 90, 7)
    time, volume = (60, flow / 0.06) if is_time_set else (1800 / flow, 500)
    readings = {"volume [L]": volume, "fill time [s]": time, "head [m]": head(flow)}
    assert warnings(lab.analyse(readings)) == []


def test_a_poor_fit_names_the_reading_that_scatters(lab):
    readings = simulate(PUMPS["falling"], 3, speeds=[2900], points=14)
    readings["torque"] *= 1 + 0.09 * (-1) ** np.arange(14)
    results = lab.analyse(as_csv(readings), FACTS)
    assert warnings(results) == [("poor-fit", None)]
    assert message(results, "poor-fit").startswith("The torque scatters")


def test_no_unit_is_blamed_where_none_that_labs_use_would_mend_it(lab, readings):
    readings["torque"] *= 37
    assert warnings(lab.analyse(as_csv(readings), FACTS)) == [("implausible", None)]


@pytest.mark.parametrize(
    ("bores", "rule"), [(("25 mm", "20 mm"), "implausible"), (("6 mm", "80 mm"), "no-head")]
)
def test_the_bores_of_another_bench_are_not_blamed_on_a_unit(lab, readings, bores, rule):
    facts = FACTS.replace("100 mm", bores[0]).replace(": 80 mm", f": {bores[1]}")
    results = lab.analyse(as_csv(readings), facts)
    assert "those of another bench" in message(results, rule)
    assert "unit" not in dict(warnings(results))


def test_a_vortex_pump_draws_a_question_whose_answer_settles_it(lab):
    flow = np.linspace(0, 10, 8)
    readings = {
        "flow [m3/h]": flow,
        "head [m]": 60 - 5 * flow,
        "shaft power [kW]": 2.8 - 0.18 * flow,
    }
    facts = "speed: 1450 rpm\nimpeller_diameter: 140 mm\n"
    results = lab.analyse(readings, facts)
    assert warnings(results) == [("machine", None)]
    assert "`machine: vortex`" in message(results, "machine")
    assert warnings(lab.analyse(readings, facts + "machine: vortex")) == []
    lab.run(until="report")
    assert "Best efficiency" in lab.words()


def test_one_flow_typed_too_small_starts_no_second_curve(lab):
    readings = parabola()
    readings["flow [m3/h]"][7] /= 10
    assert warnings(lab.analyse(readings)) == [("decimal-place", 9)]
