import math

from pytest import approx
from uncertainties import ufloat

from lab import G, message

READINGS = {
    "flow [m3/h]": [30, 60, 90],
    "suction pressure [kPa]": [-15, -25, -40],
    "discharge pressure [kPa]": [450, 350, 200],
    "torque [N*m]": [25, 33, 37],
    "speed [rpm]": 2900,
}
FACTS = """
density: 998 kg/m3
suction_diameter: 80 mm
discharge_diameter: 50 mm
gauge_height: 0.3 m
accuracy:
  flow: 1.5 %
  suction_pressure: 0.5 kPa
  discharge_pressure: 0.25 % of 1 MPa
  torque: 0.2 % + 0.05 N*m
  speed: 3 rpm
  density: 1 %
"""


def test_against_an_independent_gum_library(lab):
    points = lab.read(READINGS, FACTS)
    flow, density = ufloat(90, 1.35) / 3600, ufloat(998, 9.98)
    suction, discharge = (4 * flow / (math.pi * bore**2) for bore in (0.08, 0.05))
    rise = ufloat(200_000, 2500) - ufloat(-40_000, 500)
    head = rise / (density * G) + (discharge**2 - suction**2) / (2 * G) + 0.3
    power = ufloat(37, 0.124) * ufloat(2900, 3) * math.pi / 30
    expected = {
        "flow_u95_m3_s": flow,
        "head_u95_m": head,
        "shaft_power_u95_w": power,
        "efficiency_u95": density * G * flow * head / power,
    }
    for name, value in expected.items():
        assert points[name][2] == approx(value.std_dev, rel=1e-3)


def test_the_published_example_of_adding_relative_errors(lab):
    # The example's 0.2 % and 0.1 % enter squared and to the fourth power, so as 0.4 % each.
    readings = {
        "flow [L/s]": [5, 8, 9],
        "head [m]": [30, 25, 20],
        "torque [N*m]": [15, 17, 18],
        "speed [rpm]": 2900,
    }
    points = lab.read(readings, "accuracy: {torque: 1 %, flow: 0.15 %, head: 0.4 %, speed: 0.4 %}")
    assert points["efficiency_u95"] / points["efficiency"] == approx([0.01159] * 3, rel=1e-3)


def test_the_budget_names_the_instrument_that_dominates_and_the_band_ignores_it(lab):
    budget = lab.analyse(READINGS, FACTS)["uncertainty_budget"]
    assert next(iter(budget["efficiency"])) == "flow"
    assert budget["efficiency"]["density"] < 0.05
    band = lab.curve()["head_high_m"]
    lab.analyse(READINGS, FACTS.partition("accuracy")[0])
    assert list(lab.curve()["head_high_m"]) == list(band)
    assert "head_u95_m" not in lab.points()


def test_an_instrument_without_a_limit_is_named(lab):
    assert "torque" in message(
        lab.analyse(READINGS, "accuracy: {flow: 1 %}"), "accuracy-incomplete"
    )


def test_a_limit_on_a_result_stands_for_instruments_that_lack_theirs(lab):
    points = lab.read(
        READINGS, "accuracy: {head: 1 %, suction_pressure: 0.1 kPa, shaft_power: 1 %, speed: 1 %}"
    )
    assert points["head_u95_m"] == approx(0.01 * points["head_m"])
    assert points["shaft_power_u95_w"] == approx(0.01 * points["shaft_power_w"])
