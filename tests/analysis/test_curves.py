import numpy as np
import pytest
from numpy.polynomial.polynomial import polyval
from pytest import approx

from benchmarks.simulator import FACTS, PUMPS, as_csv, simulate
from lab import WATER, G, efficiency, head, message, parabola, power, warnings


def test_exact_data_give_the_closed_form(lab):
    results = lab.analyse(parabola([2900, 2000]), "stages: 2")
    assert warnings(results) == []
    for speed, curve in ((2900, lab.curve()), (2000, lab.curve(speed=2000))):
        flow = curve["flow_m3_s"] * 3600
        assert len(flow) >= 51
        assert (flow[0], flow[-1]) == approx((0, 100 * speed / 2900))
        assert curve["head_m"] == approx(head(flow, speed), rel=1e-4)
        assert curve["shaft_power_w"] == approx(1000 * power(flow, speed), rel=1e-4)
        assert curve["efficiency"] == approx(efficiency(flow, speed), rel=1e-4)

    flow = np.linspace(0, 100, 100_001)
    best, working = (
        flow[efficiency(flow).argmax()],
        flow[efficiency(flow) >= 0.9 * efficiency(flow).max()],
    )
    assert results["best_efficiency"]["flow_m3_s"] == approx(best / 3600, rel=1e-3)
    assert results["best_efficiency"]["bracketed"]
    assert results["working_range_m3_s"] == approx(working[[0, -1]] / 3600, rel=1e-3)
    assert results["specific_speed_ns"] == approx(
        3.65 * 2900 * (best / 3600) ** 0.5 / (head(best) / 2) ** 0.75, rel=1e-3
    )
    assert results["steepness_percent"] == approx(100 * (50 / head(best) - 1), rel=3e-3)
    assert results["unstable_ranges_m3_s"] == []


def test_a_peak_beyond_the_range_is_not_bracketed(lab):
    best = lab.analyse(parabola(top=40))["best_efficiency"]
    assert (best["bracketed"], best["flow_m3_s"]) == (False, approx(40 / 3600))


def test_a_saddle_is_followed_and_its_rise_reported(lab):
    pump = PUMPS["saddle"]
    [stretch] = lab.analyse(as_csv(simulate(pump, 5)), FACTS)["unstable_ranges_m3_s"]
    curve = lab.curve()
    true = pump.head(curve["flow_m3_s"], 2900)
    assert curve["head_m"] == approx(true, rel=0.02)
    assert stretch == approx(curve["flow_m3_s"][1:][np.diff(true) > 0][[0, -1]], abs=1e-3)
    assert curve["efficiency"] == approx(
        WATER * G * curve["flow_m3_s"] * curve["head_m"] / curve["shaft_power_w"]
    )


def test_row_order_and_size_do_not_matter(lab):
    random, readings = np.random.default_rng(0), parabola([2900, 2000])
    for name in ("head [m]", "shaft power [kW]"):
        readings[name] *= 1 + 0.01 * random.standard_normal(22)
    order = random.permutation(22)
    lab.add("pump.csv", readings)
    lab.add("shuffled.csv", {name: values[order] for name, values in readings.items()})
    for test, size in (("tiny", 1e-4), ("huge", 1e3)):
        lab.add(
            f"{test}.csv",
            readings
            | {name: readings[name] * size for name in ("flow [m3/h]", "shaft power [kW]")},
        )
    lab.run()
    for test in ("shuffled", "tiny", "huge"):
        for name in ("head_m", "head_low_m", "efficiency_high"):
            assert lab.curve(test)[name] == approx(lab.curve()[name], rel=1e-5)


def test_three_points_give_a_wide_band_and_two_a_reason(lab):
    assert warnings(lab.analyse(parabola(points=3))) == [("few-points", None)]
    curve = lab.curve()
    assert all(curve["head_high_m"] - curve["head_low_m"] > 0.5)
    lab.analyse(parabola(points=3) | {"shaft power [kW]": [3, 6, 7]})  # its bands reach past 100 %
    curve = lab.curve()
    assert all(curve["efficiency_low"] >= 0)
    assert all(curve["efficiency_high"] <= 1)
    useful = WATER * G * curve["flow_m3_s"] * curve["head_m"]
    assert all(curve["shaft_power_low_w"] > 0.999 * useful)
    assert "three different flows" in message(lab.analyse(parabola(points=2)), "too-few-points")
    assert lab.files("processed/curves") == {}


def test_repeats_narrow_the_band(lab):
    def width(repeats):
        flow = np.repeat([0.0, 25, 50, 75, 100], repeats)
        scatter = np.tile(np.linspace(-0.4, 0.4, repeats), 5)
        lab.analyse({"flow [m3/h]": flow, "head [m]": head(flow) + scatter})
        return np.mean(lab.curve()["head_high_m"] - lab.curve()["head_low_m"])

    assert width(12) < 0.6 * width(2)


@pytest.mark.parametrize("shape", PUMPS)
def test_the_equations_reproduce_their_curves(lab, shape):
    equations = lab.analyse(as_csv(simulate(PUMPS[shape], 2)), FACTS)["equations"]
    assert len(equations) == 12
    for each in equations:
        curve = lab.curve(speed=each["speed_rpm"] if each["curve"] == "tested" else None)
        departure = np.nanmax(
            np.abs(polyval(curve["flow_m3_s"], each["coefficients"]) - curve[each["quantity"]])
        )
        assert departure == approx(each["largest_departure"])
        assert departure < 0.015 * np.nanmax(curve[each["quantity"]])
        assert 0.1 < each["mean_relative_error_percent"] < 2


def test_scatter_at_one_valve_setting_is_no_curve(lab):
    flow = 60 + np.array([-0.9, -0.5, -0.1, 0, 0.2, 0.4, 0.7, 0.9])
    results = lab.analyse({"flow [m3/h]": flow, "head [m]": 35 + 0.1 * np.sin(7 * flow)})
    assert warnings(results) == [("too-few-points", None)]


@pytest.mark.parametrize(("share", "verdict"), [(1, "accepted"), (0.93, "rejected")])
def test_a_short_run_at_rated_speed_sets_the_level_and_a_full_one_the_range(lab, share, verdict):
    flow = np.array([28.0, 29, 30, 31, 32])
    short = {
        "speed [rpm]": [2900] * 5,
        "flow [m3/h]": flow,
        "head [m]": share * head(flow),
        "shaft power [kW]": power(flow),
    }
    readings = {name: np.append(values, short[name]) for name, values in parabola([1740]).items()}
    results = lab.analyse(readings, f"guarantee: {{flow: 30 m3/h, head: {head(30)} m, grade: 1B}}")
    assert results["acceptance"]["verdict"] == verdict
    assert results["acceptance"]["checks"][0]["value"] == approx(share * head(30), rel=1e-3)
    assert lab.curve()["flow_m3_s"][[0, -1]] * 3600 == approx([0, 100])
    assert "only part of the range" in message(results, "short-run")
