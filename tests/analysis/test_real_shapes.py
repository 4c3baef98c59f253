"""Run-out, flat starts and coarse gauges are a pump's and a bench's ways, and no slips."""

import numpy as np
import pytest
from pytest import approx

from benchmarks import factory
from lab import WATER, G, head, message, parabola, power, stacked, warnings

FLOW = np.linspace(0, 70, 8)
GUARANTEE = f"guarantee: {{flow: 60 m3/h, head: {head(60)} m, shaft_power: 8.8 kW, grade: 1B}}"


def readings(flow, heads, powers=None, speed=2900):
    columns = {"speed [rpm]": speed, "flow [m3/h]": np.array(flow), "head [m]": np.array(heads)}
    return columns if powers is None else columns | {"shaft power [kW]": np.array(powers)}


@pytest.mark.parametrize("tail", [[(73, 17)], [(72, 24), (72.4, 16), (71.9, 8)]])
def test_run_out_is_named_once_and_bends_nothing(lab, tail):
    sound = readings(FLOW, head(FLOW), power(FLOW))
    without = lab.analyse(sound, GUARANTEE)
    results = lab.analyse(stacked(sound, readings(*zip(*tail, strict=True), 9.2)), GUARANTEE)
    assert [each["severity"] for each in results["findings"] if each["rule"] == "run-out"] == [
        "note"
    ]
    assert warnings(results) == warnings(without)
    assert list(lab.points()["regime"]) == [""] * 8 + ["run-out"] * len(tail)
    assert set(lab.points()["excluded"]) == {""}
    assert [each["value"] for each in results["acceptance"]["checks"]] == approx(
        [head(60), 60 / 3600, 8800], rel=1e-3
    )
    assert lab.curve()["flow_m3_s"][-1] * 3600 == approx(max(tail)[0])


def test_run_out_after_three_sound_points(lab):
    results = lab.analyse(
        readings([0, 35, 70, 72, 72.5], [*head(np.array([0, 35, 70])), 20, 9]), GUARANTEE
    )
    assert results["acceptance"]["checks"][0]["value"] == approx(head(60), rel=1e-3)


@pytest.mark.parametrize("row", [8, 9])
def test_a_slip_just_before_run_out_hides_neither(lab, row):
    flow = np.linspace(0, 70, 11)
    heads = head(flow) - 10 * (np.arange(11) == row)
    results = lab.analyse(readings([*flow, 72, 72.5], [*heads, 21, 12]))
    assert (warnings(results), list(lab.points()["regime"][-3:])) == (
        [("outlier", row + 2)],
        ["", "run-out", "run-out"],
    )


def test_a_verdict_that_rests_on_run_out_says_so(lab):
    results = lab.analyse(
        readings([*FLOW, 73], [*head(FLOW), 17]),
        "guarantee: {flow: 72 m3/h, head: 29 m, grade: API610}",
    )
    assert results["acceptance"]["verdict"] == "rejected"
    assert ("acceptance-run-out", 10) in warnings(results)


def test_a_last_flow_that_is_typed_too_large_is_left_out(lab):
    assert warnings(lab.analyse(readings([*FLOW[:-1], 107], head(FLOW)))) == [("outlier", 9)]


def test_a_slipped_last_head_is_no_run_out(lab):
    results = lab.analyse(readings(FLOW, [*head(FLOW[:-1]), head(70) / 10], power(FLOW)))
    assert warnings(results) == [("decimal-place", 9)]
    assert results["run_out_from_m3_s"] is None


@pytest.mark.parametrize("row", [5, 8, 9])
def test_a_head_that_is_too_high_makes_no_run_out_of_the_rest(lab, row):
    columns = parabola()
    columns["head [m]"][row] += 6
    results = lab.analyse(columns)
    assert (warnings(results), results["run_out_from_m3_s"]) == ([("outlier", row + 2)], None)


def test_no_hump_between_falling_readings_and_no_head_below_zero(lab):
    results = lab.analyse(readings([0, 6, 12, 17, 21, 23], [80, 79.8, 61, 33, 0.6, 0.1]))
    assert results["unstable_ranges_m3_s"] == []
    heads = lab.curve()["head_m"]
    assert np.diff(heads).max() <= 0
    assert heads.min() >= 0
    lab.analyse(readings([0, 10, 20, 30, 40, 50], [50, 49, 41, 33, 15, 0.05]))  # the fit ends lower
    assert lab.curve()["head_m"].min() >= 0


def test_a_real_droop_is_still_found(lab):
    flow = np.linspace(0, 60, 7)
    [(low, high)] = lab.analyse(readings(flow, 50 - 0.008 * (flow - 20) ** 2))[
        "unstable_ranges_m3_s"
    ]
    assert (low, high * 3600) == approx((0, 20), abs=1)


def test_one_division_of_a_coarse_gauge_is_no_slip(lab):
    assert warnings(lab.analyse(readings(np.arange(9), [32, 28, 26, 24, 22, 20, 18, 16, 14]))) == []


def test_a_power_of_one_digit_draws_one_warning(lab):
    flow = np.linspace(0, 100, 14)
    results = lab.analyse(readings(flow / 30, head(flow), (power(flow) / 30).round(1)))
    assert warnings(results) == [("resolution", None)]
    assert set(lab.points()["excluded"]) == {""}


def test_the_facts_are_doubted_before_the_units(lab):
    columns = parabola()
    columns["motor power [kW]"] = columns.pop("shaft power [kW]")
    results = lab.analyse(columns, "motor_efficiency: 45 %")
    assert "unit" not in dict(warnings(results))
    best = (
        WATER
        * G
        * columns["flow [m3/h]"]
        / 3600
        * columns["head [m]"]
        / columns["motor power [kW]"]
    ).max() / 10
    assert f"give {best:.0f} %" in message(results, "motor-efficiency")

    columns["shaft power [kW]"] = 8 * columns.pop("motor power [kW]")
    assert "unit" in dict(warnings(lab.analyse(columns, "")))
    assert warnings(lab.analyse(columns, "viscosity: 900 cSt\ndensity: 998 kg/m3")) == []


@pytest.mark.parametrize(("loss", "verdict"), [(0, "holds"), (0.1, "deviates")])
def test_a_sweep_is_held_against_the_curve(lab, loss, verdict):
    speed = np.array([2600, 2350, 2100, 1900])
    share = 1 - loss * (2900 - speed) / 1000
    flow = np.sqrt((share * head(0, speed) - 15) / (0.004 * share + 0.003))
    sweep = readings(flow, 15 + 0.003 * flow**2, speed=speed)
    results = lab.analyse(stacked(readings(FLOW, head(FLOW)), sweep))
    assert results["affinity"]["verdict"] == verdict
    assert results["affinity"]["speeds"][0]["head_deviation_percent"] == approx(
        -100 * loss, abs=0.1
    )
    assert results["system"]["static_head_interval_m"] == approx([15, 15], abs=1e-3)


@pytest.mark.parametrize("is_friction", [True, False])
def test_a_constant_friction_torque_is_named(lab, is_friction):
    columns = parabola((2900, 1450))
    speed = columns["speed [rpm]"]
    extra = (
        1.5 * speed * np.pi / 30e3
        if is_friction
        else 0.2 * columns["shaft power [kW]"] * (speed < 2000)
    )
    columns["shaft power [kW]"] += extra
    results = lab.analyse(columns)
    assert results["affinity"]["friction_torque_n_m"] == (
        approx(1.5, rel=0.02) if is_friction else None
    )
    assert ("friction torque of about 1.5 N·m" in message(results, "affinity")) == is_friction


@pytest.mark.parametrize(("speed", "verdict"), [(1750, "accepted"), (1300, "not_evaluable")])
def test_a_slower_run_extends_the_curve_but_is_judged_only_if_allowed(lab, speed, verdict):
    columns = stacked(parabola(top=52), parabola((speed,), top=90))
    results = lab.analyse(columns, f"guarantee: {{flow: 70 m3/h, head: {head(70)} m, grade: 2B}}")
    assert lab.curve()["flow_m3_s"][-1] * 3600 == approx(90)
    assert results["best_efficiency"]["bracketed"]
    assert results["acceptance"]["verdict"] == verdict


def test_the_best_flows_interval_holds_the_truth(lab):
    random, columns = np.random.default_rng(3), parabola(points=15)
    columns["shaft power [kW]"] *= 1 + 0.01 * random.standard_normal(15)
    flow = np.linspace(1, 100, 2000)
    true = flow[np.argmax(flow * head(flow) / power(flow))] / 3600
    low, high = lab.analyse(columns)["best_efficiency"]["flow_interval_m3_s"]
    assert 0.85 * true < low < true < high < 1.15 * true


def test_set_speeds_are_told_apart_although_their_slip_overlaps(lab):
    share = np.tile(np.linspace(0, 1, 9), 3)
    speed = np.repeat([2950, 2870, 2790], 9) * (1 - 0.045 * share)
    flow = 90 * share * speed / 2900
    results = lab.analyse(readings(flow, head(flow, speed), speed=speed))
    assert results["speeds_rpm"] == approx(np.array([2790, 2870, 2950]) * 0.9775, abs=1)


def test_the_factory_archive_meets_its_targets(samples):
    archive = factory.load(samples / "more/factory-archive.csv")
    shares = factory.whole_tests(archive, workers=1)
    assert len(archive) == 200
    assert (shares["blamed"] <= 0.015, shares["missed"] <= 0.01, shares["false rise"]) == (
        True,
        True,
        0,
    )
    errors = factory.hidden_points(dict(list(archive.items())[::8]), workers=1)
    assert errors["ours"] <= errors["monotone"]
