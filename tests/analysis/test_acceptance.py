import numpy as np
import pytest
from pytest import approx

from lab import efficiency, head, message, parabola, power, warnings

# Flow, head, power and efficiency in per cent, typed from the table and not from grades.yaml.
GRADES = {
    "1U": ((0, 10), (0, 6), 10, 0),
    "1E": ((-5, 5), (-3, 3), 4, 0),
    "1B": ((-5, 5), (-3, 3), 4, -3),
    "2B": ((-8, 8), (-5, 5), 8, -5),
    "2U": ((0, 16), (0, 10), 16, -5),
    "3B": ((-9, 9), (-7, 7), 9, -7),
}


def guarantee(flow, guaranteed_head, grade="2B", more=""):
    return (
        f"guarantee: {{flow: {flow:.6f} m3/h, head: {guaranteed_head:.6f} m, grade: {grade}{more}}}"
    )


def cases(grade, beyond):
    """Guarantees that put the pump `beyond` per cent outside each of the grade's limits in turn."""
    flows, heads, most_power, least_efficiency = GRADES[grade]
    for side, sign in enumerate((-1, 1)):
        # Only the vertical bar can reach a flat curve, and only the other a steep one.
        yield guarantee(25, head(25) / (1 + (heads[side] + sign * beyond) / 100), grade)
        yield guarantee(82 / (1 + (flows[side] + sign * beyond) / 100), head(82), grade)
    on_curve = 59.9, head(60) * 59.9 / 60, grade
    yield guarantee(
        *on_curve, f", shaft_power: {power(60) / (1 + (most_power + beyond) / 100):.6f} kW"
    )
    yield guarantee(
        *on_curve,
        f", efficiency: {100 * efficiency(60) / (1 + (least_efficiency - beyond) / 100):.6f} %",
    )


@pytest.mark.parametrize("grade", GRADES)
def test_each_limit_just_inside_and_just_outside(lab, grade):
    expected = {}
    for beyond, verdict in ((-0.1, "accepted"), (0.1, "rejected")):
        for number, facts in enumerate(cases(grade, beyond)):
            lab.add(f"{verdict}{number}.csv", parabola(), facts)
            expected[f"{verdict}{number}"] = verdict
    lab.run()
    assert {test: lab.results(test)["acceptance"]["verdict"] for test in expected} == expected


def test_efficiency_is_read_on_the_line_through_the_origin(lab):
    acceptance = lab.analyse(parabola(), guarantee(80, 27, "3B", ", efficiency: 50 %"))[
        "acceptance"
    ]
    meeting = max(np.roots([0.004, 27 / 80, -50]))
    assert acceptance["checks"][2]["value"] == approx(efficiency(meeting), rel=1e-3)
    assert acceptance["checks"][2]["low"] == approx(0.465)
    assert acceptance["other_grades_met"] == ["2B"]  # the flow is 5.2 % short


def test_what_was_not_measured_is_never_a_pass(lab):
    head_only = {name: values for name, values in parabola().items() if "power" not in name}
    for readings, facts in (
        (parabola(top=58), guarantee(60, head(60))),
        (head_only, guarantee(60, head(60), more=", efficiency: 50 %")),
        (parabola(), guarantee(60, head(60), more=", npsh: 5 m")),
        (parabola(), guarantee(60, head(60), "9Z")),
    ):
        assert lab.analyse(readings, facts)["acceptance"]["verdict"] == "not_evaluable"


def test_a_reason_that_several_checks_share_is_given_once(lab):
    results = lab.analyse(parabola(top=58), guarantee(70, head(70), more=", npsh: 5 m"))
    said = message(results, "not-evaluable")
    assert (said.count("outside the measured range"), said.count("no cavitation test")) == (1, 1)


def test_a_band_that_straddles_a_limit_is_marginal_but_widens_nothing(lab):
    readings = parabola()
    readings["head [m]"] += 0.4 * (-1) ** np.arange(11)
    acceptance = lab.analyse(readings, guarantee(25, head(25) / 0.947))["acceptance"]
    assert (acceptance["verdict"], acceptance["marginal"]) == ("rejected", True)
    assert not lab.analyse(readings, guarantee(25, head(25) / 0.9))["acceptance"]["marginal"]


def test_a_contract_may_have_its_own_limits(lab):
    lab.write(
        "expectations/grades.yaml",
        "ORDER-7: {flow: [-1, 1], head: [-20, 20], power: 5, efficiency: 0}",
    )
    assert (
        lab.analyse(parabola(), guarantee(25, 55, "order-7"))["acceptance"]["verdict"] == "accepted"
    )


def test_a_thin_test_is_warned_of(lab):
    results = lab.analyse(parabola([1200], points=4), guarantee(50, 40) + "\nrated_speed: 2900 rpm")
    said = " ".join(
        each["message"] for each in results["findings"] if each["severity"] == "warning"
    )
    for words in ("at least five points", "within 5 % below or above", "outside 50 to 120 %"):
        assert words in said


def test_an_exclusion_at_the_guarantee_is_pointed_out(lab):
    readings = parabola()
    readings["head [m]"][6] *= 0.8
    assert ("acceptance-excluded", 8) in warnings(lab.analyse(readings, guarantee(60, head(60))))
