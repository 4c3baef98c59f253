"""Each explanation of an odd point wins where it is the truth, and only there."""

import re

import numpy as np
import pytest
from pytest import approx

from benchmarks import calibration, factory, mistakes
from lab import command, head, message, parabola, power, stacked, warnings
from pumpbench.commands import sheet
from pumpbench.stages.workspace import Workspace

FLOW = np.array([0, 9.1, 19.6, 30.3, 40.7, 49.4, 60.2, 70.8, 79.5])
SCATTER = 1 + 0.002 * np.random.default_rng(5).standard_normal((2, len(FLOW)))


def typed(flow=FLOW):
    """With the digits and the scatter of a real sheet."""
    scatter = np.resize(SCATTER, (2, len(flow)))
    return {
        "speed [rpm]": np.full(len(flow), 2900.0),
        "flow [m3/h]": np.array(flow, dtype=float),
        "head [m]": (head(flow) * scatter[0]).round(1),
        "shaft power [kW]": (power(flow) * scatter[1]).round(2),
    }


def excluded(lab):
    return {row + 2: part for row, part in enumerate(lab.points()["excluded"]) if part}


@pytest.mark.parametrize(
    ("column", "row", "written", "words", "part"),
    [
        (
            "head [m]",
            4,
            34.4,
            "The head is 34.4 m .* is it 43.4 m, with two digits",
            "head",
        ),
        (
            "flow [m3/h]",
            5,
            94.4,
            "The flow is 94.4 m3/h .* is it 49.4 m3/h, with two",
            "all",
        ),
        ("flow [m3/h]", 3, 19.6, "The flow is 19.6 m3/h .* was it copied", "all"),
        ("flow [m3/h]", 6, 6.02, "The flow is 6.02 m3/h beside 49.4 m3/h and 70.8 m3/h", "all"),
        ("shaft power [kW]", 2, 8.57, "The shaft power is 8.57 kW .* about 5.5", "power"),
        ("speed [rpm]", 4, 2090, "The speed is 2090 rpm .* is it 2900 rpm", "all"),
    ],
)
def test_the_wrong_reading_is_named_first_with_its_mistake(lab, column, row, written, words, part):
    readings = typed()
    readings[column][row] = written
    [finding] = [own for own in lab.analyse(readings)["findings"] if own["severity"] != "note"]
    assert (finding["line"], excluded(lab)) == (row + 2, {row + 2: part})
    assert re.match(words, finding["message"])


def test_check_says_what_the_report_will(lab):
    readings = typed()
    readings["head [m]"][4] = 34.4
    said = message(lab.account(readings), "outlier")
    assert "two digits swapped" in said
    assert said == message(lab.analyse(readings), "outlier")


def test_check_says_when_it_leaves_an_archive_to_the_run(lab, monkeypatch):
    monkeypatch.setattr("pumpbench.commands.check._MOST_CONTESTED", 1)
    path = lab.add("two.csv", stacked(typed() | {"test": "A"}, typed() | {"test": "B"}))
    assert "too many for `check`" in command("check", path).out


def test_with_no_power_to_tell_flow_from_head_both_are_named(lab):
    flow = np.array([50, 0, 80, 30, 63, 10, 70, 40, 20.0])  # and with no order to go by
    readings = {"flow [m3/h]": flow + 4.7 * (flow == 63), "head [m]": head(flow)}
    said = message(lab.analyse(readings), "outlier")
    for words in ("flow is 67.7 m3/h", "head is 34.124 m", "Or else", "tells the two apart"):
        assert words in said
    assert excluded(lab) == {6: "all"}


def test_a_point_is_doubted_on_less_evidence_than_it_is_set_aside_on(lab):
    outcomes = []
    for share in np.arange(1.02, 1.3, 0.02):
        readings = typed()
        readings["head [m]"][0] = round(50 * share + 0.03, 2)
        outcomes.append((bool(warnings(lab.analyse(readings))), bool(excluded(lab))))
    assert list(dict.fromkeys(outcomes)) == [(False, False), (True, False), (True, True)]


@pytest.mark.parametrize("rows", [[8, 9, 10, 11], [5, 6, 7]])
def test_rows_from_another_curve_are_named_together(lab, rows):
    readings = typed(np.linspace(0, 80, 12))
    readings["head [m]"][rows] *= 1.15
    results = lab.analyse(readings)
    [finding] = [own for own in results["findings"] if own["severity"] != "note"]
    assert "another curve" in finding["message"]
    assert finding["lines"] == list(excluded(lab)) == [row + 2 for row in rows]


def test_of_two_halves_that_disagree_neither_is_set_aside(lab):
    readings = typed(np.linspace(0, 80, 12))
    readings["head [m]"][:6] *= 0.7
    assert "Correct them or the others" in message(lab.analyse(readings), "outlier")
    assert excluded(lab) == {}


def test_a_flow_far_past_a_hundred_others_does_not_stretch_the_curve(lab):
    readings = typed(np.linspace(0, 80, 130))
    readings["flow [m3/h]"][50] *= 10
    del readings["shaft power [kW]"]
    assert warnings(lab.analyse(readings)) == [("decimal-place", 52)]
    assert lab.curve()["flow_m3_s"][-1] * 3600 == approx(80)


def test_a_viscous_liquids_power_may_drop_at_shut_off_but_nothing_may_be_mistyped_there(lab):
    readings, oil = typed(), "viscosity: 200 cSt\ndensity: 900 kg/m3"
    readings["shaft power [kW]"][0] *= 0.8
    assert warnings(lab.analyse(readings, oil)) == []
    for name, factor in (("head [m]", 10), ("shaft power [kW]", 10), ("shaft power [kW]", 0.1)):
        mistyped = readings | {name: readings[name] * np.where(FLOW, 1, factor)}
        assert warnings(lab.analyse(mistyped, oil)) == [("decimal-place", 2)]
    for name, factor in (("head [m]", 1.25), ("shaft power [kW]", 2.9)):
        misread = readings | {name: readings[name] * np.where(FLOW, 1, factor)}
        assert warnings(lab.analyse(misread, oil)) == [("outlier", 2)]


def test_two_mistakes_in_a_row_are_not_blamed_on_its_sound_flow(lab):
    readings = typed()
    readings["head [m]"][5] += 9
    readings["shaft power [kW]"][5] += 3
    said = message(lab.analyse(readings), "outlier")
    assert "m above the curve and the power is 3 kW above" in said
    assert excluded(lab) == {7: "all"}


def test_a_saddle_of_two_points_is_no_other_curve():
    case = calibration.Case("saddle", speeds=1, coarse=True)
    assert calibration.sound_points_excluded(calibration.run_trials([case], 30, 1)[case]) == 0


def test_a_copy_of_a_row_shares_its_fate(lab):
    tail = {"flow [m3/h]": [81.5, 82, 82], "head [m]": [16, 9, 9], "shaft power [kW]": 9.8}
    results = lab.analyse(stacked(typed(), tail | {"speed [rpm]": 2900}))
    assert list(lab.points()["regime"][-3:]) == ["run-out"] * 3
    assert warnings(results) == [("duplicate-row", 13)]


def test_two_close_flows_make_no_breakdown_of_a_smooth_curve(lab):
    flow = np.array([10, 30, 55, 55.6, 64, 75])
    readings = {"flow [m3/h]": flow, "head [m]": head(flow) * [1, 1, 1.025, 0.975, 1, 1]}
    results = lab.analyse(readings)
    assert (warnings(results), results["run_out_from_m3_s"]) == ([], None)


def test_a_slow_runs_last_head_is_blamed_where_a_faster_run_has_not_broken_down(lab):
    readings = parabola((900, 2000, 2900), points=6, top=90)
    readings["head [m]"][5] = 0.11
    results = lab.analyse(readings)
    assert excluded(lab) == {7: "head"}
    assert results["findings"][0]["message"].startswith("The head is 0.11 m")


def test_a_misreading_within_a_breakdown_hides_neither(lab):
    tail = {"flow [m3/h]": [81.5, 82], "head [m]": [16, 9], "shaft power [kW]": [60.1, 9.7]}
    results = lab.analyse(stacked(typed(), tail | {"speed [rpm]": 2900}))
    assert (excluded(lab), list(lab.points()["regime"][-2:])) == ({11: "power"}, ["run-out"] * 2)
    assert [line for _, line in warnings(results)] == [11]


def test_a_breakdown_that_cuts_the_working_range_short_is_a_warning(lab):
    tail = {"flow [m3/h]": [45, 45.2], "head [m]": [35.5, 25], "shaft power [kW]": [7, 6.6]}
    results = lab.analyse(stacked(typed(np.linspace(0, 42, 8)), tail | {"speed [rpm]": 2900}))
    assert warnings(results) == [("run-out", 10)]
    assert results["working_range_m3_s"][1] * 3600 == approx(42)


def test_the_curve_keeps_its_line_almost_up_to_the_choke(lab):
    tail = {"flow [m3/h]": [88, 88.2], "head [m]": [6, 2], "shaft power [kW]": [10, 9.7]}
    lab.analyse(stacked(typed(), tail | {"speed [rpm]": 2900}))
    curve = lab.curve()
    assert np.interp(83.5, curve["flow_m3_s"] * 3600, curve["head_m"]) == approx(
        head(83.5), rel=0.02
    )


def test_a_verdict_that_a_breakdown_turns_is_given_both_ways(lab):
    tail = {"flow [m3/h]": [84, 84.2], "head [m]": [12, 6], "shaft power [kW]": [10.3, 10]}
    readings = stacked(typed(), tail | {"speed [rpm]": 2900})
    results = lab.analyse(readings, "guarantee: {flow: 79 m3/h, head: 22.5 m, grade: 2B}")
    assert results["acceptance"]["other_way"]["verdict"] == "accepted"
    assert "two-verdicts" in dict(warnings(results))


def controlled():
    """Held to 7 kW, by slowing down."""
    flow = np.linspace(0, 80, 12)
    speeds = np.linspace(2000, 2900, 9001)
    speed = np.array([speeds[power(own, speeds) <= 7].max() for own in flow])
    return {
        "flow [m3/h]": flow,
        "head [m]": head(flow, speed),
        "shaft power [kW]": power(flow, speed),
    }, speed


def test_a_controlled_pump_has_one_curve_at_the_speeds_measured(lab):
    readings, speed = controlled()
    results = lab.analyse(readings | {"speed [rpm]": speed})
    assert (warnings(results), excluded(lab)) == ([], {})
    assert "controlled pump" in message(results, "controlled")
    assert lab.curve()["head_m"][-1] == approx(readings["head [m]"][-1], abs=0.3)
    mistyped = lab.analyse(readings | {"speed [rpm]": speed * np.where(speed == speed[8], 0.7, 1)})
    assert "controlled pump" in message(mistyped, "controlled")
    converted = lab.analyse(readings | {"speed [rpm]": speed}, "rated_speed: 2900 rpm")
    assert warnings(converted) == [("mixed-speeds", None)]
    assert lab.points()["rated_head_m"] == approx(head(lab.points()["rated_flow_m3_s"] * 3600))


def test_a_drive_at_its_limit_is_no_breakdown_even_with_no_speed_read(lab):
    results = lab.analyse(controlled()[0])
    assert (warnings(results), excluded(lab), results["run_out_from_m3_s"]) == ([], {}, None)


def test_among_thousands_of_points_every_misreading_is_found_at_once(lab):
    random, readings = np.random.default_rng(0), parabola((2900, 2400, 1900), points=700, top=90)
    readings["head [m]"] *= 1 + 0.005 * random.standard_normal(2100)
    misread = random.random(2100) < 0.05
    readings["head [m]"][misread] *= random.choice([0.1, 0.7, 1.25], misread.sum())
    lab.analyse(readings)
    assert list(excluded(lab)) == list(np.flatnonzero(misread) + 2)
    assert lab.curve()["head_m"][0] == approx(50, rel=2e-3)


@pytest.mark.parametrize(
    ("last", "words"), [((60.2, 3.55), "decimal point"), ((60.2, 35.5), None), ((51, 30), None)]
)
def test_the_row_being_typed_is_doubted_for_a_mistake_and_not_for_a_breakdown(lab, last, words):
    readings = typed(FLOW[[0, 2, 3, 5, 6]])
    readings["flow [m3/h]"][-1], readings["head [m]"][-1] = last
    readings["shaft power [kW]"][-1] = power(last[0]) * (0.95 if last[1] == 30 else 1)
    lab.add("typed.csv", readings)
    workspace = Workspace(lab.root)
    [analysis] = sheet.analyse_sheet(workspace, "typed.csv")
    flags = [found.message for found in analysis.results.findings if sheet.is_flagged(found)]
    doubt = (
        flags[0] if flags else sheet.doubt_about(workspace, analysis.test, analysis.test.points[-1])
    )
    assert words in str(doubt) if words else doubt is None


def test_mistakes_in_real_tests_are_found_and_named(samples):
    archive = factory.load(samples / "more/factory-archive.csv")
    made = mistakes.mistakes(dict(list(archive.items())[::8]))
    table = mistakes.outcomes([own for own in made if own.place == "inner"], workers=1)
    assert table["found"].mean() >= 0.95
    assert table["named"].mean() >= 0.85
