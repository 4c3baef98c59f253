import numpy as np
import pytest
from pytest import approx

from lab import WATER, G, efficiency, head, message, parabola, power, warnings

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
        # Where the curve is flat only the vertical bar can reach it, and where steep only the other.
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


def test_a_band_that_straddles_a_limit_is_marginal_but_widens_nothing(lab):
    readings = parabola()
    readings["head [m]"] += 0.4 * (-1) ** np.arange(11)
    acceptance = lab.analyse(readings, guarantee(25, head(25) / 0.947))["acceptance"]
    assert (acceptance["verdict"], acceptance["marginal"]) == ("rejected", True)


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
    facts = f"kind: cavitation\nrated_speed: 3500 rpm\nimpeller_diameter: 200 mm\nstages: {stages}\nsuction_losses: 0.5 m"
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
    results = lab.analyse(
        parabola(), "test: pump\n" + guarantee(60, head(60), more=f", npsh: {npsh} m")
    )
    assert results["acceptance"]["verdict"] == verdict
    curve = lab.curve()
    assert curve["head_m"] == approx(head(curve["flow_m3_s"] * 3600), rel=1e-4)
