"""Departures, several duties, vibration, and one test against another."""

import json

import numpy as np
import pytest
from pytest import approx

from lab import command, head, message, parabola, power, warnings

DUTY = "guarantee: {flow: 50 m3/h, head: 40 m, grade: 1B}\n"
FINE = "accuracy: {flow: 0.5 %, head: 0.5 %, shaft_power: 0.5 %, speed: 1 rpm}\n"


def at(*flows, speed=2900):
    flow = np.array(flows, dtype=float)
    return {
        "speed [rpm]": speed,
        "flow [m3/h]": flow,
        "head [m]": head(flow, speed),
        "shaft power [kW]": power(flow, speed),
    }


def checks(results, name):
    return [check for check in results["acceptance"]["checks"] if check["quantity"] == name]


def logged(swing):
    """Two minutes at each valve setting, with a power that swings by this share."""
    columns = at(*np.repeat([0, 25, 50, 75, 100], 120))
    seconds = np.arange(600)
    columns["shaft power [kW]"] *= 1 + swing * np.sin(1.7 * seconds)
    return {"time [s]": seconds, **columns}


@pytest.mark.parametrize(
    ("rule", "readings", "facts"),
    [
        ("acceptance-points", at(30, 50, 70), ""),
        ("acceptance-speed", parabola([1000]), "rated_speed: 2900 rpm\n"),
        ("acceptance-points", at(*np.repeat([0, 49, 51], 3) + np.tile([0, 0.02, 0.04], 3)), ""),
        ("instruments", parabola(), FINE.replace("flow: 0.5", "flow: 5")),
        ("fluctuation", logged(0.025), ""),
        (
            "calibration",
            parabola(),
            "info: {date: 2026-12-20}\ninstruments: {flow: {due: 2026-12-19}}\n",
        ),
    ],
)
def test_a_departure_stands_until_it_is_agreed(lab, rule, readings, facts):
    found = lab.analyse(readings, DUTY + facts)["acceptance"]
    assert found["departures"] == [{"rule": rule, "agreed": None}]
    assert found["verdict"] == ("not_evaluable" if rule == "acceptance-speed" else "accepted")
    results = lab.analyse(readings, f"{DUTY}{facts}agreed: {{{rule}: by letter}}")
    assert results["acceptance"]["departures"] == [{"rule": rule, "agreed": "by letter"}]
    assert results["acceptance"]["verdict"] == "accepted"
    assert rule not in dict(warnings(results))


def test_the_certificate_gives_no_plain_verdict_until_then(lab):
    lab.add("open.csv", at(30, 50, 70), DUTY)
    lab.add("agreed.csv", at(30, 50, 70), DUTY + "agreed: {acceptance-points: by letter}")
    lab.write("params.yaml", "report: {limits_checked_by: the quality manager}")
    lab.run(until="report")
    unsettled, agreed = (lab.pdf_words(test, "certificate.pdf") for test in ("open", "agreed"))
    assert "Accepted" not in unsettled
    assert "asks for five. Not agreed." in unsettled
    for words in ("Accepted", "Not issued", "Agreed: “by letter”", "the quality manager"):
        assert words in agreed
    assert "not taken from the standard" not in agreed


def test_a_sound_log_departs_from_nothing(lab):
    assert lab.analyse(logged(0.015), DUTY + FINE)["acceptance"]["departures"] == []


def test_the_labs_own_exclusion_shows_the_other_verdict(lab):
    readings = at(0, 20, 35, 50, 65, 80)
    readings["shaft power [kW]"][3] *= 1.025
    facts = (
        "guarantee: {flow: 50 m3/h, head: 40 m, shaft_power: 7.72 kW, grade: 1B, polynomial: 2}\n"
    )
    assert lab.analyse(readings, facts)["acceptance"]["verdict"] == "rejected"
    found = lab.analyse(readings, facts + "exclude: [5]")["acceptance"]
    assert (found["verdict"], found["other_way"]["verdict"]) == ("accepted", "rejected")


def test_every_duty_must_be_met(lab):
    facts = (
        "guarantee: [{flow: 50 m3/h, head: 40 m, grade: 1B},"
        " {flow: 20 m3/h, head: 53 m, grade: 3B}]"
    )
    results = lab.analyse(parabola(), facts)
    heads = [
        (own["duty"], own["value"], own["low"], own["passed"]) for own in checks(results, "head")
    ]
    assert heads == [
        (1, approx(40, 1e-3), approx(38.8), True),
        (2, approx(48.4, 1e-3), approx(49.29), False),
    ]
    assert results["acceptance"]["verdict"] == "rejected"


@pytest.mark.parametrize(("flow", "verdict"), [(50, "rejected"), (20, "accepted"), (0, "accepted")])
def test_api_610_allows_more_vibration_outside_the_preferred_region(lab, flow, verdict):
    readings = parabola()
    readings["vibration [mm/s]"] = np.where(readings["flow [m3/h]"] == flow, 3.5 if flow else 9, 2)
    results = lab.analyse(readings, DUTY.replace("1B", "API610"))
    assert results["acceptance"]["verdict"] == verdict


def test_no_column_of_vibration_is_passed_over(lab):
    readings = parabola() | {"vibration [mm/s]": 2, "NDE horiz [mm/s]": np.linspace(4, 5, 11)}
    facts = DUTY.replace("1B", "API610")
    results = lab.analyse(readings, facts)
    assert (results["acceptance"]["verdict"], results["draft"]) == (
        "not_evaluable",
        ["unjudged-column"],
    )
    use, ignore = results["findings"][1]["questions"][0]["choices"]
    for answer, verdict in ((use, "rejected"), (ignore, "accepted")):
        more = json.dumps(answer["facts"]["columns"])
        assert lab.analyse(readings, f"{facts}columns: {more}")["acceptance"]["verdict"] == verdict


def test_a_folders_guarantee_holds_for_each_duty_and_a_lost_indent_is_seen(lab):
    lab.write("raw/bench.yaml", "guarantee: {grade: 1B, efficiency: 90 %}")
    results = lab.analyse(parabola(), "guarantee: [{flow: 50 m3/h, head: 40 m}]\nshaft_power: 5 kW")
    assert (results["acceptance"]["grade"], results["acceptance"]["verdict"]) == ("1B", "rejected")
    assert results["draft"] == ["outside-guarantee"]


@pytest.mark.parametrize(
    ("folder", "own", "wanted"),
    [
        (
            "{flow: 50 m3/h, head: 40 m, efficiency: 60 %, grade: 1B}",
            "[{flow: 50 m3/h}, {flow: 20 m3/h, head: 48 m}]",
            [(40, "1B", True), (48, "1B", False)],
        ),
        (
            "[{flow: 50 m3/h, head: 40 m}, {flow: 20 m3/h, head: 48 m}]",
            "{head: 41 m, grade: 3B}",
            [(41, "3B", False), (48, "3B", False)],
        ),
    ],
)
def test_a_figure_stays_with_its_own_duty(lab, folder, own, wanted):
    lab.write("raw/bench.yaml", f"guarantee: {folder}")
    duties = lab.analyse(parabola(), f"guarantee: {own}")["acceptance"]["duties"]
    found = [
        (duty["checks"][0]["guaranteed"], duty["grade"], len(duty["checks"]) > 2) for duty in duties
    ]
    assert found == wanted


def test_a_displacement_pump_is_judged_at_its_rated_speed(lab):
    pressure, speed = np.tile([2, 4, 6, 8, 10], 2), np.repeat([1000, 1500], 5)
    readings = {
        "speed [rpm]": speed,
        "differential pressure [bar]": pressure,
        "flow [L/min]": 0.024 * speed - 0.2 * pressure,
        "vibration [mm/s]": np.where(speed > 1000, 9, 1),
    }
    facts = "machine: displacement\nguarantee: {flow: 33 L/min, head: 10 bar, vibration: 3 mm/s}"
    [check] = checks(lab.analyse(readings, facts), "vibration")
    assert (check["value"], check["passed"]) == (approx(0.009), False)


def test_a_bearing_is_judged_at_its_hottest_and_is_not_the_liquid(lab):
    readings = parabola() | {"bearing temperature [degF]": np.linspace(150, 212, 11)}
    results = lab.analyse(readings, DUTY.replace("1B", "API610"))
    [check] = checks(results, "bearing_temperature")
    assert (check["value"], check["high"], check["passed"]) == (approx(100), 93, False)
    assert results["rated_density_kg_m3"] == approx(998.207)


def test_a_fire_pump_in_service_fails_at_overload(lab):
    flows = {"speed [rpm]": 1770, "flow [gpm]": [0, 1000, 1500]}
    lab.add("site/new.csv", flows | {"differential pressure [psi]": [120, 100, 70]})
    facts = "reference: new\nguarantee: {flow: 1000 gpm, head: 100 psi, grade: NFPA25}"
    lab.add("site/now.csv", flows | {"differential pressure [psi]": [116, 96, 66]}, facts)
    lab.run()
    found = lab.results("site/now")["acceptance"]
    shares = {own["quantity"]: 100 * own["value"] / own["guaranteed"] for own in found["checks"]}
    assert shares == approx({"shutoff_head": 96.7, "head": 96.0, "overload_head": 94.3}, abs=0.15)
    assert [own["quantity"] for own in found["checks"] if not own["passed"]] == ["overload_head"]
    lab.add("site/new.csv", flows | {"differential pressure [psi]": [120, 100, 69]})
    lab.run()
    assert lab.results("site/now")["acceptance"]["verdict"] == "accepted"


def test_a_worn_pump_is_compared_at_equal_speed(lab):
    worn = parabola([2400])
    worn["head [m]"] *= 0.96
    lab.add("new.csv", parabola())
    lab.add("worn.csv", worn, "reference: new")
    lab.add("lost.csv", worn, "reference: nowhere")
    lab.run()
    [compared] = lab.ask("compare", "new", "worn")["tests"]
    for found in (compared, lab.results("worn")["reference"]):
        percents = [found[f"{name}_percent"] for name in ("head", "power", "efficiency")]
        assert percents == approx([-4, 0, -4], abs=0.05)
        low, high = found["head_interval_percent"]
        assert -4.5 < low < -4 < high < -3.5
    assert "“nowhere”" in message(lab.results("lost"), "reference")
    assert "Lower" in command("compare", "new", "worn", "--workspace", lab.root).out


@pytest.mark.parametrize("fact", ["stages: 2", "stages: 3\ntemperature: 70 degC"])
def test_no_efficiency_index_outside_the_regulation(lab, fact):
    results = lab.analyse(parabola(), f"pump_type: MS-V\n{fact}")
    assert results["mei"] is None
    assert "outside the scope" in message(results, "mei")
