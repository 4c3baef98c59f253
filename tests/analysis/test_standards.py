"""The standards' own test values, recomputed from secondary sources."""

import numpy as np
import pytest
from pytest import approx

from lab import WATER, G, columns_of, head, message, parabola, power, stacked, table, warnings

GPM, PSI = 3.785411784e-3 * 60, 6894.757


def checks(results, key="acceptance"):
    return {each["quantity"]: each for each in results[key]["checks"]}


def with_best_point(speed, flow, best_head, efficiencies):
    """A pump whose efficiency peaks at `flow`, and is given at 75, 100 and 110 % of it."""
    share = np.linspace(0.5, 1.25, 16)
    low, best, high = efficiencies
    bend = np.where(share < 1, (best - low) / 0.25**2, (best - high) / 0.1**2)
    return {
        "speed [rpm]": speed,
        "flow [m3/h]": flow * share,
        "head [m]": best_head * (1.2 - 0.2 * share**2),
        "efficiency [%]": best - bend * (share - 1) ** 2,
    }


def test_a_small_pumps_limits_widen(lab):
    results = lab.analyse(
        parabola(), "guarantee: {flow: 50 m3/h, head: 40 m, shaft_power: 4 kW, grade: 10kW}"
    )
    assert results["acceptance"]["grade"] == "10kW"
    assert results["acceptance"]["limits_percent"] == {
        "flow": [-10, 10],
        "head": [-8, 8],
        "power": 14.76,
        "efficiency": -13,
    }


@pytest.mark.parametrize(
    ("size", "application", "grade"),
    [
        (1, "municipal", "10kW"),
        (5, "municipal", "2B"),
        (20, "municipal", "1B"),
        (5, "irrigation", "3B"),
        (20, "Irrigation", "2B"),
    ],
)
def test_the_default_grade_goes_by_power_and_application(lab, size, application, grade):
    columns = parabola()
    columns |= {name: size * columns[name] for name in ("flow [m3/h]", "shaft power [kW]")}
    results = lab.analyse(
        columns, f"application: {application}\nguarantee: {{flow: {50 * size} m3/h, head: 40 m}}"
    )
    assert (results["acceptance"]["grade"], warnings(results)) == (grade, [])


def test_without_a_grade_the_warning_gives_the_standards_own_verdict(lab):
    results = lab.analyse(parabola(), f"guarantee: {{flow: 20 m3/h, head: {head(20) / 0.935} m}}")
    assert (results["acceptance"]["grade"], results["acceptance"]["verdict"]) == ("2B", "rejected")
    assert "5.6 kW the standard's own default would be grade 10kW: accepted" in message(
        results, "default-grade"
    )


def test_an_old_workspace_gets_the_new_grades_and_may_change_one_limit(lab):
    lab.write(
        "expectations/grades.yaml",
        "1B: {flow: [-5, 5], head: [-3, 3], power: 4, efficiency: -3}\nAPI610: {power: 2}",
    )
    results = lab.analyse(
        parabola(),
        (
            "guarantee: {flow: 50 m3/h, head: 40 m, shaft_power: 8 kW, shutoff_head: 46 m, "
            "grade: API 610}"
        ),
    )
    assert (
        checks(results)["shaft_power"]["high"],
        checks(results)["shutoff_head"]["high"],
    ) == approx((8160, 50.6))
    assert results["acceptance"]["verdict"] == "accepted"
    assert results["acceptance"]["rise_to_shutoff_percent"] == approx(25, abs=0.01)


@pytest.mark.parametrize(("degree", "found"), [(4, 1044.6), (3, 1041.3)])
def test_api_610_on_a_polynomial(lab, samples, degree, found):
    readings, facts = (
        (samples / f"raw/factory-1600kw.{kind}").read_text() for kind in ("csv", "yaml")
    )
    guarantee = (
        f"flow: 500 m3/h, head: 1060 m, shutoff_head: 1272 m, shaft_power: 1692.7 kW, "
        f"grade: API610, polynomial: {degree}"
    )
    results = lab.analyse(readings, f"{facts}guarantee: {{{guarantee}}}")
    own = checks(results)
    limits = [own[name][edge] for name in ("head", "shutoff_head") for edge in ("low", "high")]
    assert [*limits, own["shaft_power"]["high"] / 1000] == approx(
        [1028.2, 1091.8, 1208.4, 1335.6, 1760.4], abs=0.05
    )
    assert own["head"]["value"] == approx(found, rel=5e-4)
    if degree == 4:  # the only one whose power was published
        assert own["shaft_power"]["value"] == approx(1522.1e3, rel=5e-4)
    assert np.polyval(
        results["acceptance"]["polynomials"][0]["coefficients"][::-1], 500 / 3600
    ) == approx(found, rel=5e-4)


@pytest.mark.parametrize(
    ("more", "verdicts"),
    [("", ["accepted", "rejected"]), (", polynomial: 4", ["rejected", "accepted"])],
)
def test_a_point_that_decides_the_verdict_gives_both(lab, samples, more, verdicts):
    readings, facts = (
        (samples / f"raw/factory-360kw.{kind}").read_text() for kind in ("csv", "yaml")
    )
    results = lab.analyse(
        readings, facts.replace("grade: 1B", f"shaft_power: 320 kW, grade: 1B{more}")
    )
    assert [
        results["acceptance"]["verdict"],
        results["acceptance"]["other_way"]["verdict"],
    ] == verdicts
    assert warnings(results)[0] == ("two-verdicts", None)


@pytest.mark.parametrize(
    ("pressures", "verdict"),
    [
        ((139, 101, 66), "accepted"),
        ((142, 102, 70), "rejected"),
        ((120, 98, 70), "rejected"),
        ((120, 102, 63), "rejected"),
    ],
)
def test_a_fire_pump_on_three_points(lab, pressures, verdict):
    columns = {"speed [rpm]": 1770, "flow [gpm]": [0, 1000, 1500], "net pressure [psi]": pressures}
    results = lab.analyse(columns, "guarantee: {flow: 1000 gpm, head: 100 psi, grade: NFPA20}")
    assert results["acceptance"]["verdict"] == verdict
    assert checks(results)["head"]["guaranteed"] == approx(100 * PSI / (WATER * G))
    assert {rule for rule, _ in warnings(results)} <= {"marginal"}


@pytest.mark.parametrize(("last", "verdict"), [(55, "rejected"), (68, "accepted")])
def test_a_fire_pump_that_breaks_down_is_judged_by_its_readings(lab, last, verdict):
    columns = {
        "flow [gpm]": [0, 500, 1000, 1250, 1470, 1500],
        "net pressure [psi]": [120, 116, 104, 93, 80, last],
    }
    results = lab.analyse(columns, "guarantee: {flow: 1000 gpm, head: 100 psi, grade: NFPA20}")
    assert results["acceptance"]["verdict"] == verdict
    assert checks(results)["overload_head"]["value"] == approx(last * PSI / (WATER * G))


def test_a_head_written_as_a_pressure_is_of_the_liquid_as_read(lab):
    results = lab.analyse(
        parabola() | {"density [kg/m3]": 800}, "guarantee: {flow: 50 m3/h, head: 3 bar, grade: 2B}"
    )
    assert checks(results)["head"]["guaranteed"] == approx(3e5 / (800 * G))


def test_friction_to_the_tappings_and_the_reference_plane(lab):
    columns = {
        "flow [m3/h]": [100, 100],
        "suction pressure [kPa]": 0,
        "discharge pressure [kPa]": [300, 301],
    }
    bores = "suction_diameter: 80 mm\ndischarge_diameter: 80 mm\n"
    plain = lab.read(columns, bores)
    exact = lab.read(
        columns, f"{bores}tapping_distance: 2\npipe_roughness: 0.05 mm\nsuction_gauge_height: 0.3 m"
    )
    assert exact["head_m"] - plain["head_m"] == approx([2 * 0.0576] * 2, abs=2e-4)
    assert exact["npsh_m"] - plain["npsh_m"] == approx([0.3 - 0.0576] * 2, abs=1e-4)


def test_a_double_entry_impeller_has_half_the_flow_at_each_eye(lab):
    one, two = (lab.analyse(parabola(), f"eyes: {eyes}")["specific_speed_ns"] for eyes in (1, 2))
    assert two == approx(one / 2**0.5)


def test_npsh_has_its_own_range_of_speeds_a_shared_barometer_and_a_margin(lab):
    npsh = np.array([7, 5.5, 4.5, 4, 3.5, 3, 2.8]) / 2
    series = {
        "speed [rpm]": 2050,
        "flow [m3/h]": 50 * 2050 / 2900,
        "NPSH [m]": npsh,
        "head [m]": 20 * (1 - 0.03 * (1.5 / npsh) ** 8),
    }
    lab.add("series.csv", series, "test: pump\nkind: cavitation")
    results = lab.analyse(
        parabola(),
        (
            "test: pump\nbarometric_pressure: 90 kPa\nguarantee: {flow: 50 m3/h, head: 40 m, "
            "npsh: 4 m, grade: 2B}"
        ),
    )
    assert "outside 80 to 120 %" in message(results, "acceptance-speed")
    needed = 1.5 * (2900 / 2050) ** 2
    lift = (90_000 - 2339.3) / (WATER * G) - needed
    [found] = results["cavitation"]
    assert (found["largest_suction_lift_m"], found["usable_suction_lift_m"]) == approx(
        (lift, lift - 0.3 * needed), abs=0.02
    )


@pytest.mark.parametrize(("grade", "failing"), [("1B", ["flow"]), ("2B", [])])
def test_the_instruments_are_held_against_the_grade(lab, grade, failing):
    accuracy = "accuracy: {flow: 1 % of 100 m3/h, head: 0.5 %, speed: 3 rpm, shaft_power: 0.8 %}"
    results = lab.analyse(
        parabola(), f"{accuracy}\nguarantee: {{flow: 50 m3/h, head: 40 m, grade: {grade}}}"
    )
    found = results["acceptance"]["instruments"]
    assert [each["uncertainty_percent"] for each in found] == approx([2, 0.5, 0.103, 0.8], abs=1e-3)
    assert [
        each["quantity"] for each in found if each["uncertainty_percent"] > each["limit_percent"]
    ] == failing
    assert warnings(results) == [("instruments", None)] * len(failing)


def test_viscous_service(lab):
    facts = (
        "rated_viscosity: 108 cP\nrated_density: 900 kg/m3\n"
        "guarantee: {flow: 103.15 m3/h, head: 72.21 m, efficiency: 50 %, "
        "shaft_power: 36 kW, grade: 1B}"
    )
    results = lab.analyse(with_best_point(2950, 110, 77, (64, 68, 67.36)), facts)
    viscous = results["viscous"]
    assert [viscous[name] for name in ("b", "flow_factor", "efficiency_factor")] == approx(
        [5.521, 0.9378, 0.7380], rel=1e-3
    )
    assert [
        checks(results)[name]["value"] for name in ("head", "efficiency", "shaft_power")
    ] == approx([72.21, 0.5018, 36_400], rel=2e-3)
    assert "service" in columns_of((lab.root / "processed/curves/pump.csv").read_text())["curve"]


def test_no_service_curves_outside_the_methods_range(lab):
    results = lab.analyse(
        parabola(),
        (
            "rated_viscosity: 3900 cSt\nrated_density: 900 kg/m3\nguarantee: {flow: 50 m3/h, "
            "head: 40 m, grade: 2B}"
        ),
    )
    assert (results["viscous"], results["acceptance"]["verdict"]) == (None, "not_evaluable")
    assert "parameter B" in message(results, "viscous")


def test_a_viscous_test_is_judged_as_it_is_and_not_converted_in_silence(lab):
    thin, thick = parabola() | {"viscosity [cSt]": 1}, parabola() | {"viscosity [cSt]": 200}
    thick["head [m]"] = 0.8 * thick["head [m]"]
    facts = "density: 900 kg/m3\nrated_viscosity: 200 cSt\n"
    assert lab.analyse(stacked(thin, thick), facts)["viscous"] is None
    assert lab.curve()["head_m"][0] == approx(40, rel=1e-3)
    assert warnings(lab.analyse(thick, f"{facts}rated_speed: 2000 rpm")) == [
        ("viscous-speed", None)
    ]


def test_the_minimum_efficiency_index(lab):
    results = lab.analyse(with_best_point(2900, 100, 50, (73, 77, 76)), "pump_type: ESOB")
    assert results["mei"] == approx(0.62, abs=0.01)
    assert [100 * each["needed_efficiency"] for each in results["mei_points"]] == approx(
        [70.67, 74.62, 73.50], abs=0.1
    )
    assert warnings(
        lab.analyse(with_best_point(2900, 100, 50, (68, 72, 71)), "pump_type: ESOB")
    ) == [("mei", None)]


def test_an_option_that_overloads_the_motor_says_so(lab):
    flow = np.linspace(0, 100, 11)
    lab.analyse(table(parabola() | {"shaft power [kW]": power(100) * (2 - flow / 70)}))
    said = lab.duty(
        "pump", "--static-head", "5 m", "--through", "90 m3/h", "17 m", "--flow", "10 m3/h"
    )
    overloads = " ".join(warning for warning in said["warnings"] if "overload" in warning)
    assert "By throttle" in overloads
    assert "speed" in [option["method"] for option in said["options"]]
    assert "By speed" not in overloads
