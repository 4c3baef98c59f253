import numpy as np
import pytest
from pytest import approx

from benchmarks.simulator import FACTS, PUMPS, as_csv, simulate
from lab import head, message, parabola, power, warnings

STATIC_HEAD, RESISTANCE = 15.0, 0.003  # in m and m³/h


def flow_in_system(speed):
    return np.sqrt((50 * (speed / 2900) ** 2 - STATIC_HEAD) / (0.004 + RESISTANCE))


def sweep():
    speed = np.array([1800.0, 2000, 2200, 2400, 2600])
    flow = flow_in_system(speed)
    return {
        "speed [rpm]": speed,
        "flow [m3/h]": flow,
        "head [m]": head(flow, speed),
        "shaft power [kW]": power(flow, speed),
    }


def losing(share):
    readings = parabola([2900, 1450])
    readings["head [m]"][11:] *= 1 - share
    return readings


@pytest.mark.parametrize(("loss", "verdict"), [(0, "holds"), (0.02, "holds"), (0.05, "deviates")])
def test_the_deviation_is_weighed_against_the_tolerance(lab, loss, verdict):
    affinity = lab.analyse(losing(loss))["affinity"]
    slow = affinity["speeds"][0]
    assert (affinity["verdict"], affinity["reference_speed_rpm"], slow["speed_rpm"]) == (
        verdict,
        2900,
        1450,
    )
    deviations = [slow[f"{name}_deviation_percent"] for name in ("head", "power", "efficiency")]
    assert deviations == approx([-100 * loss, 0, -100 * loss], abs=0.05)
    assert (affinity["head_exponent"], affinity["power_exponent"]) == approx(
        (2 - np.log2(1 - loss), 3), abs=0.002
    )
    curve = lab.curve(speed=1450)
    assert curve["head_m"] == approx((1 - loss) * head(curve["flow_m3_s"] * 3600, 1450), rel=2e-3)


def test_the_tolerance_is_a_setting(lab):
    lab.write("params.yaml", "fit: {head_tolerance_percent: 6}")
    assert lab.analyse(losing(0.05))["affinity"]["verdict"] == "holds"


def test_noisy_data_are_undecided_and_one_speed_is_not_tested(lab):
    noisy = simulate(PUMPS["falling"], 1, points=6, noise=8)
    assert lab.analyse(as_csv(noisy), FACTS)["affinity"]["verdict"] == "undecided"
    assert lab.analyse(parabola())["affinity"]["verdict"] == "not_tested"


def test_operating_points_stand_beside_the_laws_applied_directly(lab):
    system = lab.analyse(
        parabola([2900, 2000]),
        "system: {static_head: 15 m, flow: 50 m3/h, head: 22.5 m, speeds: [2400 rpm, 1500 rpm]}",
    )["system"]
    points = system["operating_points"]
    assert [point["speed_rpm"] for point in points] == [2000, 2400, 2900]
    for point in points:
        assert point["flow_m3_s"] * 3600 == approx(flow_in_system(point["speed_rpm"]), rel=1e-3)
        assert point["naive"]["flow_m3_s"] * 3600 == approx(
            flow_in_system(2900) * point["speed_rpm"] / 2900, rel=1e-3
        )
    assert system["remarks"] == ["At 1500 rpm. No delivery: the pump cannot lift the static head."]


@pytest.mark.parametrize("with_curve", [False, True])
def test_a_sweep_gives_the_system_and_is_not_held_against_the_pump(lab, with_curve):
    readings = {
        name: np.append(parabola()[name] if with_curve else [], values)
        for name, values in sweep().items()
    }
    results = lab.analyse(readings)
    system = results["system"]
    assert system["source"] == "fitted"
    assert (system["static_head_m"], system["resistance_s2_m5"]) == approx(
        (STATIC_HEAD, RESISTANCE * 3600**2)
    )
    assert (results["affinity"]["verdict"], warnings(results)) == (
        "holds" if with_curve else "not_tested",
        [],
    )
    assert "because of the system" in message(results, "speed-sweep")
    assert bool(results["best_efficiency"]) == with_curve


def test_curves_that_cross_are_pointed_out_although_their_means_agree(lab):
    readings = parabola([2900, 1450])
    readings["head [m]"][11:] += np.linspace(1, -1, 11)
    results = lab.analyse(readings)
    assert (results["affinity"]["verdict"], warnings(results)) == (
        "holds",
        [("affinity-shape", None)],
    )


def test_a_sweep_against_static_head_alone_with_one_slip(lab):
    speed = np.array([2300.0, 2400, 2500, 2600, 2700, 2800])
    flow = np.sqrt((50 * (speed / 2900) ** 2 - 30) / 0.004)
    watts = power(flow, speed) * [1, 1, 10, 1, 1, 1]
    results = lab.analyse(
        {
            "speed [rpm]": speed,
            "flow [m3/h]": flow,
            "head [m]": 30 + 0.05 * (-1) ** np.arange(6),
            "shaft power [kW]": watts,
        }
    )
    assert results["system"]["static_head_m"] == approx(30, abs=0.05)
    assert warnings(results) == [("outlier", 4)]
