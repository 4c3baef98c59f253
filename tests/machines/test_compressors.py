"""Compressors on an ideal gas, against closed forms."""

import numpy as np
import pytest
from pytest import approx

from lab import message, stacked, warnings

FACTS = "machine: compressor\n"
X, R = 0.4 / 1.4, 287.05


def ratio(flow, speed, inlet=293.15):
    """The head peaks at 0.7 of the design flow, which falls faster than the speed."""
    share = speed / 30_000
    work = 65_000 * share**2 * (1 - 1.6 * (flow / share**1.3 - 0.7) ** 2)
    return (1 + X * work / (R * inlet)) ** (1 / X)


def turbo(speed=30_000):
    flow = np.linspace(0.55, 1.1, 9) * (speed / 30_000) ** 1.3
    rise = ratio(flow, speed) ** X - 1
    return {
        "speed [rpm]": speed,
        "mass flow [kg/s]": flow * 1e5 / (R * 293.15),
        "Inlet pressure [kPa abs]": 100,
        "Outlet pressure [kPa abs]": 100 * ratio(flow, speed),
        "T1 [K]": 293.15,
        "T2 [K]": 293.15 * (1 + rise / 0.8),
        "shaft power [W]": 1e5 * flow * rise / X / 0.75,
    }


def piston():
    ratio = np.linspace(2, 9, 8)
    flow = 0.95 * (1 - 0.05 * (ratio ** (1 / 1.3) - 1)) * 0.002 * 1000 / 60
    return {
        "speed [rpm]": 1000,
        "flow [m3/s]": flow,
        "discharge pressure [Pa]": 101_325 * (ratio - 1),
        "shaft power [W]": 101_325 * flow * np.log(ratio) / 0.68,
    }


def test_one_point_from_its_temperatures_and_at_another_inlet(lab):
    readings = {
        "speed [rpm]": [10_000],
        "flow [m3/s]": 1,
        "pressure ratio": 2,
        "suction temperature [K]": 293.15,
        "discharge temperature [K]": 373.15,
    }
    point = lab.read(readings, FACTS + "rated_speed: 9000 rpm\nrated_suction_temperature: 313.15 K")
    assert point["isentropic_efficiency"] == approx([0.8025], abs=6e-5)
    assert point["polytropic_efficiency"] == approx([0.8207], abs=6e-5)
    assert point["isothermal_efficiency"] == approx([0.8025 * 0.904], abs=4e-4)
    assert point["rated_pressure_ratio"] == approx([1.712], abs=6e-4)


def test_the_map_and_its_surge_line(lab):
    speeds = (22_000, 27_000, 30_000)
    results = lab.analyse(stacked(*map(turbo, speeds)), FACTS)
    assert warnings(results) == []
    for speed, surge in zip(speeds, results["surge_line"], strict=True):
        curve, peak = lab.curve(speed=speed), 0.7 * (speed / 30_000) ** 1.3
        assert curve["pressure_ratio"] == approx(ratio(curve["flow_m3_s"], speed), rel=1e-3)
        assert curve["isentropic_efficiency"] == approx(0.8, abs=1e-3)
        assert curve["efficiency"] == approx(0.75, abs=2e-3)
        assert (surge["flow_m3_s"], surge["pressure_ratio"]) == approx(
            (peak, ratio(peak, speed)), rel=0.01
        )
    lab.run(until="report")
    assert "Real gases" in lab.words()
    assert "100 kPa absolute, 20 °C" in lab.pdf_words(name="certificate.pdf")


def test_a_guaranteed_pressure_is_a_rise_from_the_rated_inlet(lab):
    rise = 90 * (ratio(0.9, 30_000, 313.15) - 1)
    inlet = "rated_suction_pressure: 90 kPa\nrated_suction_temperature: 40 degC\n"
    results = lab.analyse(
        turbo(), f"{FACTS}{inlet}guarantee: {{flow: 0.9 m3/s, pressure: {rise} kPa}}"
    )
    head = results["acceptance"]["checks"][0]
    assert head["value"] == approx(head["guaranteed"], rel=1e-3)


def test_a_cooled_piston_is_judged_by_the_isothermal_work(lab):
    results = lab.analyse(piston(), FACTS + "displacement: 2 L\ncooled: yes\nclearance_ratio: 5 %")
    curve = lab.curve()
    expected = 0.95 * (1 - 0.05 * (curve["pressure_ratio"] ** (1 / 1.3) - 1))
    assert warnings(results) == []
    assert curve["delivery_share"] == approx(expected, rel=2e-3)
    assert curve["efficiency"] == approx(0.68, abs=3e-3)
    lab.run(until="report")
    assert "Delivery coefficient" in lab.words()


def test_what_is_lacking_is_asked_for(lab):
    assert "`machine: compressor`" in message(lab.analyse(turbo()), "machine")
    assert "displacement" in message(lab.analyse(piston(), FACTS), "machine")
    cool = turbo() | {"T2 [K]": 310}
    assert "`cooled: yes`" in message(lab.analyse(cool, FACTS), "impossible-efficiency")


@pytest.mark.parametrize(
    "header", ["flow [Nm3/h]", "Volumenstrom i.N. [m3/h]", "standard flow [m3/h]"]
)
def test_a_standard_volume_is_not_taken_for_the_inlets(lab, header):
    readings = {header: [3600], "p1 [bara]": 0.9, "p2 [bara]": 1.8, "T1 [K]": 300}
    assert "standard_temperature: 0 degC" in lab.refusal(readings, FACTS)
    points = lab.read(readings, FACTS + "standard_temperature: 0 degC")
    assert points["flow_m3_s"] == approx([101.325 / 90 * 300 / 273.15])


def test_the_thermometers_are_held_against_the_power(lab):
    readings = turbo()
    readings["T2 [K]"][4] += 30
    assert warnings(lab.analyse(readings, FACTS)) == [("heat-balance", 6)]


def test_a_vacuum_pump_is_not_judged_at_an_inlet_that_nobody_chose(lab):
    readings = {
        "flow [m3/h]": [60, 80, 88, 90, 91],
        "inlet pressure [kPa abs]": [2, 10, 25, 50, 90],
    }
    results = lab.analyse(
        readings, FACTS + "displacement: 1 L\nguarantee: {flow: 80 m3/h, pressure: 99 kPa}"
    )
    assert ("inlet-varies", None) in warnings(results)
    assert results["acceptance"] is None
