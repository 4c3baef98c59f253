"""The published mine pump, and closed forms on exact parabolas."""

import math
import re

import numpy as np
import pytest
from pytest import approx

import pumpbench
from lab import CHECKOUT, WATER, G, command, efficiency, head, parabola, power

SYSTEM = "--static-head", "15 m", "--through", "50 m3/h", "22.5 m"  # H = 15 + 0.003·Q²


def close(value):
    return approx(value, rel=3e-3)


def published(value):
    """The paper reads its answers off a chart."""
    return approx(value, rel=0.025)


def flows(answer):
    return [point["flow_m3_s"] * 3600 for point in answer["operating_points"]]


def options(answer):
    return {option["method"]: option for option in answer["options"]}


@pytest.fixture(scope="module")
def lab(shared_lab):
    flow = np.linspace(0, 100, 11)
    shared_lab.copy(CHECKOUT / "raw")
    shared_lab.add("pump.csv", parabola(top=110), "impeller_diameter: 200 mm\nstages: 4")
    shared_lab.add("weak.csv", parabola([2320], top=110))
    shared_lab.add(
        "droop.csv", {"flow [m3/h]": flow, "head [m]": 40 + 0.4 * flow - 0.006 * flow**2}
    )
    shared_lab.add("axial.csv", parabola() | {"shaft power [kW]": 14 - 0.05 * flow})
    shared_lab.add("refused.csv", "no readings")
    shared_lab.run()
    return shared_lab


def test_the_mine_pump_at_960_rpm(lab):
    slow, rated = lab.results("mine-pump")["system"]["operating_points"]
    [asked] = lab.duty("mine-pump", "--speed", "960 rpm")["operating_points"]

    def duty(point):
        return point["flow_m3_s"] * 3600, point["head_m"], point["shaft_power_w"] / 1000

    assert duty(rated) == published((61, 71, 20.7))
    assert (*duty(slow), slow["efficiency"]) == published((25, 37, 4.4, 0.57))
    assert duty(asked) + duty(asked["naive"]) == approx(duty(slow) + duty(slow["naive"]))
    assert duty(slow["naive"]) == published((40, 31, 6))
    assert np.isnan(lab.points("mine-pump")["shaft_power_w"][0])
    assert not any(lab.points("mine-pump")["excluded"])


def test_the_mine_pumps_speed_for_61_and_its_stages(lab):
    speed = options(lab.duty("mine-pump", "--speed", "960 rpm", "--flow", "61 m3/h"))["speed"]
    assert (speed["speed_rpm"], speed["naive_speed_rpm"]) == published((1450, 2340))
    assert flows(lab.duty("mine-pump", "--stages", "2")) == published([46])
    one = lab.duty("mine-pump", "--stages", "1")
    assert (flows(one), one["warnings"]) == (
        [],
        ["No delivery: the pump cannot lift the static head."],
    )


@pytest.mark.parametrize(
    ("change", "shut_off_head", "fall"),
    [
        ([], 50, 0.004),
        (["--speed", "2320 rpm"], 32, 0.004),
        (["--diameter", "180 mm"], 40.5, 0.004),
        (["--diameter", "180 mm", "--trim-exponent", "1.5"], 50 * 0.9**3, 0.004),
        (["--stages", "3"], 37.5, 0.003),
        (["--parallel", "pump"], 50, 0.001),
        (["--series", "pump"], 100, 0.008),
        (["--series", "weak"], 82, 0.008),
    ],
)
def test_the_changed_pump_or_set(lab, change, shut_off_head, fall):
    assert flows(lab.duty("pump", *SYSTEM, *change)) == close(
        [math.sqrt((shut_off_head - 15) / (fall + 0.003))]
    )


def test_unlike_pumps_in_parallel_share_at_equal_head(lab):
    total = math.sqrt(22 / 0.004) + math.sqrt(4 / 0.004)
    [point] = lab.duty(
        "pump", "--parallel", "weak", "--static-head", "10 m", "--through", f"{total} m3/h", "28 m"
    )["operating_points"]
    strong, weak = (share["flow_m3_s"] * 3600 for share in point["pumps"])
    assert (strong, weak) == close((math.sqrt(22 / 0.004), math.sqrt(4 / 0.004)))
    assert point["shaft_power_w"] == close(1000 * (power(strong) + power(weak, 2320)))

    answer = lab.duty(
        "pump", "--parallel", "weak", "--static-head", "35 m", "--through", "50 m3/h", "40 m"
    )
    assert [share["flow_m3_s"] * 3600 for share in answer["operating_points"][0]["pumps"]] == close(
        [50, 0]
    )
    assert "check valve" in answer["warnings"][0]


def test_a_droop_meets_a_system_twice(lab):
    answer = lab.duty("droop", "--static-head", "43 m", "--through", "100 m3/h", "45 m")
    assert flows(answer) == close(sorted(np.roots([0.0062, -0.4, 3])))
    assert [point["stable"] for point in answer["operating_points"]] == [False, True]
    assert "Surge" in answer["warnings"][0]


def test_the_curve_is_never_extended(lab):
    answer = lab.duty("droop", "--static-head", "0 m", "--through", "100 m3/h", "5 m")
    assert flows(answer) == []
    assert "past the largest flow" in answer["warnings"][0]


def test_the_ways_to_a_wanted_flow(lab):
    found = options(lab.duty("pump", *SYSTEM, "--flow", "50 m3/h"))
    ratio, pumped = math.sqrt(32.5 / 50), math.sqrt(27.5 / 0.004)
    assert found["throttle"]["valve_loss_m"] == close(17.5)
    assert found["bypass"]["bypass_flow_m3_s"] * 3600 == close(pumped - 50)
    assert found["speed"]["speed_rpm"] == close(2900 * ratio)
    assert found["speed"]["naive_speed_rpm"] == close(2900 * 50 / math.sqrt(5000))
    assert found["trim"]["diameter_m"] == close(0.2 * ratio)
    slower = power(50, 2900 * ratio)
    for method, kilowatts in {
        "throttle": power(50),
        "bypass": power(pumped),
        "speed": slower,
        "trim": slower,
    }.items():
        assert (found[method]["shaft_power_w"], found[method]["energy_kwh_m3"]) == close(
            (1000 * kilowatts, kilowatts / 50)
        )
    assert list(options(lab.duty("pump", *SYSTEM, "--flow", "80 m3/h"))) == ["speed"]


def test_the_ways_to_shed_head(lab):
    found = options(lab.duty("pump", *SYSTEM, "--excess-head", "30 %"))
    assert (found["trim"]["diameter_m"], found["speed"]["speed_rpm"]) == close(
        (0.2 * 0.7**0.5, 2900 * 0.7**0.5)
    )
    assert (found["air"]["air_fraction"], found["stages"]["stages"]) == (0.3, 3)
    expected = {"trim": 20 / 0.007, "speed": 20 / 0.007, "air": 20 / 0.0058, "stages": 22.5 / 0.006}
    assert {method: (each["flow_m3_s"] * 3600) ** 2 for method, each in found.items()} == close(
        expected
    )
    assert "stages" not in options(lab.duty("pump", *SYSTEM, "--excess-head", "10 %"))


def test_admitted_air_saves_little_and_shrinks_along_the_pump(lab):
    air = options(lab.duty("pump", *SYSTEM, "--excess-head", "10 %"))["air"]
    assert 0.02 <= 1 - air["shaft_power_w"] / 1000 / power(air["flow_m3_s"] * 3600) <= 0.03
    ratio = 1 + WATER * G * air["head_m"] / 101_325
    assert air["inlet_air_ratio"] == close((ratio - 1) / math.log(ratio) / 9)


def test_a_radial_pump_starts_shut_and_an_axial_one_open(lab):
    start = lab.duty("pump", *SYSTEM)["start"]
    assert (start["valve"], start["flow_begins_rpm"]) == ("shut", close(2900 * math.sqrt(15 / 50)))
    assert lab.duty("axial", *SYSTEM)["start"]["valve"] == "open"


def test_the_motor_covers_the_working_range(lab):
    flow = np.linspace(0, 110, 10_001)
    motor = lab.duty("pump", *SYSTEM)["motor"]
    assert motor["largest_shaft_power_w"] == close(
        1000 * power(flow[efficiency(flow) >= 0.9 * efficiency(flow).max()][-1])
    )
    # From 1.4 at 1 kW to 1.1 at 100 kW, in equal steps for each decade.
    decades = math.log10(motor["largest_shaft_power_w"] / 1000)
    assert motor["margin"] == approx(1.4 - 0.15 * decades, abs=5e-4)
    assert motor["rating_w"] == 15_000


def test_the_table_and_the_plot(lab, tmp_path):
    said = command(
        "duty",
        "pump",
        "--workspace",
        lab.root,
        *SYSTEM,
        "--flow",
        "50 m3/h",
        "--plot",
        tmp_path / "duty.svg",
    )
    assert re.search(r"throttle +50.0 +40.0 +8.00 ", said.out)
    assert "Runs here by bypass" in (tmp_path / "duty.svg").read_text("utf-8")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["mine-pmup"], "Did you mean “mine-pump”?"),
        (["refused"], "is refused"),
        (["pump"], "has no `system`"),
        (["mine-pump", "--speed", "960"], "--speed: “960” has no unit"),
        (["mine-pump", "--diameter", "100 mm"], "impeller_diameter"),
        (["mine-pump", "--through", "50 m3/h", "20 m"], "below the static head"),
    ],
)
def test_a_question_that_cannot_be_answered(lab, arguments, words):
    assert words in lab.complaint("duty", *arguments)


def test_the_python_api(lab):
    pump = pumpbench.load("pump", lab.root)
    there = pump.scaled(speed_rpm=2000).at(np.array([20, 40]) / 3600)
    assert there.head_m == close(head(np.array([20, 40]), 2000))
    assert all((there.head_low_m < there.head_m) & (there.head_m < there.head_high_m))
    [point] = pump.operating_points(pumpbench.System.through(15, 50 / 3600, 22.5))
    assert (point.flow_m3_s * 3600, point.stable) == (close(math.sqrt(5000)), True)
    with pytest.raises(pumpbench.PumpbenchError, match="measured only"):
        pump.at(120 / 3600)
    for name in pumpbench.__all__:  # a dataclass without a docstring is given its signature as one
        assert getattr(pumpbench, name).__doc__.partition("(")[0] not in ("", name)


def test_the_manuals_example(lab, monkeypatch, capsys):
    monkeypatch.chdir(lab.root)
    exec(
        re.search(
            r"```python\n(.*?)```", (CHECKOUT / "docs/duty.md").read_text("utf-8"), re.DOTALL
        )[1]
    )
    assert capsys.readouterr().out.endswith("25 m3/h True\n")


def test_results_that_are_out_of_date_say_so(lab, tmp_path):
    other = type(lab)(tmp_path)
    other.analyse(parabola())
    other.write("raw/pump.yaml", "rated_speed: 1450 rpm")
    assert "raw/pump.yaml has changed" in other.duty("pump", *SYSTEM)["warnings"][0]
    other.add("pump.csv", parabola(top=90))
    with pytest.warns(UserWarning, match="raw/pump.csv has changed"):
        pumpbench.load("pump", other.root)
