import json
import shutil

import pytest

from lab import CHECKOUT, command, message, parabola, warnings


def add_rule(lab, kind="expect_column_values_to_be_between", meta=None, **arguments):
    shutil.copytree(CHECKOUT / "expectations", lab.root / "expectations", dirs_exist_ok=True)
    rule = {
        "type": kind,
        "kwargs": arguments,
        "description": "Ask the foreman.",
        "meta": meta or {},
    }
    lab.write("expectations/lab.json", json.dumps({"name": "lab", "expectations": [rule]}))


def test_just_below_zero_is_ordinary_at_shut_off_and_run_out(lab):
    readings = parabola(top=113)
    readings["flow [m3/h]"][0] = -0.04
    assert readings["head [m]"][-1] < 0
    assert warnings(lab.analyse(readings)) == []
    assert not any(lab.points()["excluded"])


def test_an_impossible_row_is_a_finding_on_its_line(lab):
    readings = parabola()
    readings["shaft power [kW]"][3] *= -1
    assert warnings(lab.analyse(readings)) == [("impossible-power", 5)]
    assert lab.points()["excluded"][3] == "power"


def test_a_labs_own_rule_takes_effect_with_no_other_change(lab):
    assert lab.analyse(parabola())["status"] == "ok"
    add_rule(lab, column="head_m", min_value=12)
    lab.run()
    assert warnings(lab.results()) == [("lab-rule", 12)]
    assert (
        "The head is 10 m; expectations/lab.json asks for at least 12 m. Ask the foreman."
        in message(lab.results(), "lab-rule")
    )
    assert lab.points()["excluded"][-1] == "head"


def test_forty_rows_that_fail_one_rule_are_one_finding(lab):
    add_rule(
        lab, meta={"rule": "too-fast", "excludes": "nothing"}, column="speed_rpm", max_value=2000
    )
    results = lab.analyse(parabola(points=40))
    assert warnings(results) == [("too-fast", 2)]
    assert results["findings"][0]["lines"] == list(range(2, 42))


def test_a_rule_about_a_whole_column_judges_each_test_alone(lab):
    add_rule(lab, "expect_column_mean_to_be_between", column="speed_rpm", min_value=2000)
    lab.add("fast.csv", parabola([2900]))
    lab.add("slow.csv", parabola([1450]))
    lab.run()
    assert [lab.results(test)["status"] for test in ("fast", "slow")] == ["ok", "warnings"]


@pytest.mark.parametrize(
    "suite", ['{"expectations": [', '{"expectations": [{"type": "expect_miracles", "kwargs": {}}]}']
)
def test_a_broken_suite_stops_the_run_by_name(lab, suite):
    lab.add("pump.csv", parabola())
    lab.write("expectations/lab.json", suite)
    said = command("run", lab.root)
    assert said.status == 1
    assert said.error.startswith("expectations/lab.json")


def test_a_rule_on_an_unknown_column_is_not_passed_over(lab):
    add_rule(lab, column="heat_m", min_value=12)
    lab.add("pump.csv", parabola())
    said = command("run", lab.root)
    assert said.status == 1
    assert "heat_m" in said.error
