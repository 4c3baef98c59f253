import numpy as np
import pytest
from pytest import approx

from lab import WATER, G, head, message, parabola, warnings


def guarantee(npsh):
    return (
        f"test: pump\nguarantee: {{flow: 60 m3/h, head: {head(60)} m, npsh: {npsh} m, grade: 2B}}"
    )


def cavitation(npsh3_by_flow, speed=2900, stages=1):
    """Series in which one stage loses 3 % of its head at exactly the given NPSH."""
    flow = np.repeat(list(npsh3_by_flow), 14)
    npsh = np.tile(np.geomspace(9, 1.8, 14), len(npsh3_by_flow))
    loss = 0.03 * (np.repeat(list(npsh3_by_flow.values()), 14) / npsh) ** 6
    suction = npsh * WATER * G + 2339.3 - 101_325
    discharge = suction + WATER * G * head(flow, speed) * (stages - loss)
    running = loss < 0.4
    return {
        "speed [rpm]": speed,
        "flow [m3/h]": flow[running],
        "suction pressure [Pa]": suction[running],
        "discharge pressure [Pa]": discharge[running],
    }


@pytest.mark.parametrize("stages", [1, 3])
def test_npsh3_and_what_follows_from_it(lab, stages):
    facts = (
        "kind: cavitation\nrated_speed: 3500 rpm\nimpeller_diameter: 200 mm\nstages: "
        f"{stages}\nsuction_losses: 0.5 m"
    )
    results = lab.analyse(cavitation({20: 0.8, 50: 2.6, 80: 4.1}, stages=stages), facts)
    low, middle, high = results["cavitation"]
    assert [each["flow_m3_s"] * 3600 for each in (low, middle, high)] == approx([20, 50, 80])
    assert low["npsh3_m"] is None
    assert "never falls 3 %" in message(results, "npsh3-not-reached")
    assert high["npsh3_m"] == approx(4.1, rel=0.02)
    rated = 2.6 * (3500 / 2900) ** 2
    expected = {
        "npsh3_m": 2.6,
        "rated_npsh3_m": rated,
        "npsh3_coefficient": G * 2.6 / (2900 / 60 * 0.2) ** 2,
        "thoma_number": 2.6 / 40,
        "suction_specific_speed": 5.62 * 2900 * (50 / 3600) ** 0.5 / 2.6**0.75,
        "largest_suction_lift_m": (101_325 - 2339.3) / (WATER * G) - rated - 0.5,
    }
    assert {name: middle[name] for name in expected} == approx(expected, rel=0.02)


@pytest.mark.parametrize(("npsh", "verdict"), [(3.4, "accepted"), (3.0, "rejected")])
def test_a_pooled_cavitation_test_settles_npsh_and_stays_out_of_the_curve(lab, npsh, verdict):
    lab.add("suction.csv", cavitation({50: 2.6, 70: 3.8}), "test: pump\nkind: cavitation")
    results = lab.analyse(parabola(), guarantee(npsh))
    assert results["acceptance"]["verdict"] == verdict
    curve = lab.curve()
    assert curve["head_m"] == approx(head(curve["flow_m3_s"] * 3600), rel=1e-4)


@pytest.mark.parametrize(("row", "factor"), [(2, 10), (9, 10), (-1, 10), (5, 0.1)])
def test_a_slip_does_not_set_npsh3(lab, row, factor):
    readings = cavitation({60: 3.0})
    readings["discharge pressure [Pa]"][row] *= factor
    results = lab.analyse(readings, "kind: cavitation")
    assert ("outlier", lab.points()["line"][row]) in warnings(results)
    assert results["cavitation"][0]["npsh3_m"] == approx(3.0, rel=0.02)


def test_a_wide_step_across_the_knee_makes_the_verdict_marginal(lab):
    readings = {
        name: np.delete(each, [7, 8, 9]) if np.ndim(each) else each
        for name, each in cavitation({60: 3.0}).items()
    }
    lab.add("suction.csv", readings, "test: pump\nkind: cavitation")
    results = lab.analyse(parabola(), guarantee(3.2))
    assert "anywhere from 2.61 to 4.28 m" in message(results, "coarse-series")
    assert results["acceptance"]["marginal"]


def test_the_speed_nearest_to_rated_settles_the_guarantee(lab):
    lab.add("fast.csv", cavitation({60: 3.0}), "test: pump\nkind: cavitation")
    lab.add("slow.csv", cavitation({48: 1.85}, speed=2320), "test: pump\nkind: cavitation")
    acceptance = lab.analyse(parabola(), guarantee(2.95))["acceptance"]
    assert (acceptance["verdict"], acceptance["checks"][-1]["value"]) == (
        "rejected",
        approx(3.0, rel=0.01),
    )


def test_close_flows_stay_apart_although_they_scatter(lab):
    readings = cavitation({57: 2.8, 60: 3.0, 63: 3.3})
    readings["flow [m3/h]"] = readings["flow [m3/h]"] + np.sin(
        np.arange(len(readings["flow [m3/h]"]))
    )
    found = lab.analyse(readings, "kind: cavitation")["cavitation"]
    assert [each["npsh3_m"] for each in found] == approx([2.8, 3.0, 3.3], rel=0.02)


def test_a_vacuum_gauge_may_start_above_the_atmosphere(lab):
    npsh = np.array([18, 16, 14, 12, 11, 10, 9.5, 9, 8.5, 8])
    suction = npsh * WATER * G + 2339.3 - 101_325
    discharge = suction + WATER * G * 40 * (1 - 0.03 * (9 / npsh) ** 8)
    results = lab.analyse(
        {"flow [m3/h]": 50, "suction vacuum [Pa]": -suction, "discharge pressure [Pa]": discharge},
        "kind: cavitation",
    )
    assert results["cavitation"][0]["npsh3_m"] == approx(9, rel=0.02)
