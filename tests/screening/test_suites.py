import json
import shutil

import pytest

from lab import CHECKOUT, command, message, parabola, warnings


def add_rule(
    lab,
    kind="expect_column_values_to_be_between",
    meta=None,
    severity="warning",
    suite=(),
    **arguments,
):
    shutil.copytree(CHECKOUT / "expectations", lab.root / "expectations", dirs_exist_ok=True)
    rule = {
        "type": kind,
        "kwargs": arguments,
        "description": "Ask the foreman.",
        "meta": meta or {},
        "severity": severity,
    }
    lab.write(
        "expectations/lab.json", json.dumps({"name": "lab", "expectations": [rule], **dict(suite)})
    )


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


def test_a_suite_has_its_own_parameters_and_is_named_if_one_is_lacking(lab):
    limit = {"column": "head_m", "min_value": {"$PARAMETER": "least"}}
    add_rule(lab, suite={"suite_parameters": {"least": 12}}, **limit)
    assert "asks for at least 12 m" in message(lab.analyse(parabola()), "lab-rule")
    before = lab.files("processed/results")
    add_rule(lab, **limit)
    said = command("run", lab.root)
    assert (said.status, said.error.partition(":")[0]) == (1, "expectations/lab.json")
    assert lab.files("processed/results") == before


@pytest.mark.parametrize("judged", ["mean", "values"])
def test_a_rule_may_be_only_a_note(lab, judged):
    add_rule(
        lab, f"expect_column_{judged}_to_be_between", severity="info", column="head_m", max_value=30
    )
    results = lab.analyse(parabola())
    assert (results["status"], any(lab.points()["excluded"])) == ("ok", False)
    assert "Ask the foreman" in message(results, "lab-rule")


@pytest.mark.parametrize(
    ("kind", "arguments"),
    [
        ("expect_column_values_to_not_be_null", {"column": "temperature_c"}),
        ("expect_column_mean_to_be_between", {"column": "temperature_c", "max_value": 40}),
        (
            "expect_column_pair_values_a_to_be_greater_than_b",
            {"column_A": "head_m", "column_B": "npsh_m"},
        ),
    ],
)
def test_a_rule_on_what_was_never_measured_does_not_apply(lab, kind, arguments):
    add_rule(lab, kind, **arguments)
    assert warnings(lab.analyse(parabola())) == []
    assert not any(lab.points()["excluded"])


def test_a_sound_test_is_spared_the_library(lab, monkeypatch):
    monkeypatch.delattr("pumpbench.screening.suites.start")
    assert lab.analyse(parabola())["status"] == "ok"


@pytest.mark.parametrize(
    ("strict", "summary"), [(False, "2 ok, 1 with warnings"), (True, "1 ok, 2 with warnings")]
)
def test_the_quick_look_clears_only_what_the_library_would(lab, monkeypatch, strict, summary):
    for name, limit in (("inside", 9.9), ("on", 10), ("outside", 10.1)):
        lab.add(f"{name}.csv", parabola() | {"head [m]": parabola()["head [m]"] + 10 - limit})
    add_rule(lab, column="head_m", min_value=10, strict_min=strict)
    lab.run()
    quick = lab.files("processed/results")
    monkeypatch.setattr("pumpbench.screening.suites.is_clear", lambda *_: False)
    assert summary in lab.run("--force")
    assert lab.files("processed/results") == quick
