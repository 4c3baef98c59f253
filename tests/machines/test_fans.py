"""Fans: a published conversion, closed forms, and what a fan must not be told."""

import numpy as np
import pytest
from pytest import approx

from lab import columns_of, message, stacked, warnings

CFM, INCH_OF_WATER, HORSEPOWER = 0.3048**3 / 60, 249.0889, 745.7
FACTS = "machine: fan\ndensity: 1.2 kg/m3\ndischarge_area: 0.16 m2\n"


def fan(speed=1450, column="Total pressure (Pa)"):
    """Its pressure peaks at 0.8 m³/s. It is so small that the air is hardly compressed."""
    flow, share = np.linspace(0, 3, 13), speed / 1450
    return {
        "Fan speed (rpm)": speed,
        "Air flow (m3/s)": flow * share,
        column: (900 + 200 * flow - 125 * flow**2) * share**2,
        "shaft power [W]": (900 + 900 * flow - 130 * flow**2) * share**3,
    }


def test_the_hot_fan_gives_its_authors_conversion(lab, samples):
    lab.add(
        "pump.csv",
        (samples / "more/hot-fan.csv").read_bytes(),
        (samples / "more/hot-fan.yaml").read_bytes(),
    )
    lab.run()
    theirs = columns_of((samples / "expected/hot-fan-rated.csv").read_text())
    flow, pressure, power, efficiency = theirs.values()
    points, curve = lab.points(), lab.curve()
    assert warnings(lab.results()) == []
    assert points["rated_flow_m3_s"] == approx(flow * CFM, rel=2e-4)
    assert points["rated_static_pressure_pa"] == approx(pressure * INCH_OF_WATER, rel=2e-4)
    assert points["rated_shaft_power_w"] == approx(power * HORSEPOWER, rel=2e-4)
    # They work with 6362 cfm·inH₂O to the horsepower, where the conventional inch gives 6343.
    assert points["static_efficiency"] == approx(efficiency * 6362 / 6343.3, rel=1e-3)
    fitted = np.interp(flow * CFM, curve["flow_m3_s"], curve["static_pressure_pa"]) / INCH_OF_WATER
    assert fitted == approx(pressure, abs=0.003 * pressure.max())


def test_one_point_by_hand(lab):
    readings = {"flow [m3/s]": [2], "total pressure [Pa]": 800, "shaft power [W]": 2200}
    point = lab.read(readings, "machine: fan\ndensity: 1.15 kg/m3\ndischarge_area: 0.16 m2\n")
    x, z = 800 / 101_325, 0.4 / 1.4 * 2200 / (2 * 101_325)
    factor = z * np.log(1 + x) / (x * np.log(1 + z))
    assert point["static_pressure_pa"] == approx([710.2], abs=0.06)
    assert point["efficiency"] == approx([0.7273 * factor], abs=1e-4)
    assert point["static_efficiency"] == approx([0.6456 * factor], abs=1e-4)


def test_the_air_is_weighed_from_barometer_thermometer_and_hygrometer(lab):
    air = {"Barometer (hPa)": 950, "Air temperature (°C)": 30, "RH (%)": 80, "Wet bulb (°C)": 27}
    points = lab.read(fan() | air, "machine: fan\ndischarge_area: 0.16 m2")
    density = (95_000 - 0.378 * 0.8 * 4247) / (287.05 * 303.15)
    assert points["rated_total_pressure_pa"][0] == approx(900 * 1.2 / density, rel=2e-4)


@pytest.mark.parametrize(
    ("gauges", "static"),
    [
        ({"fan static pressure [Pa]": 500}, 500),
        ({"outlet pressure [Pa]": 500}, 500),
        ({"inlet pressure [Pa]": -500}, 500 - 0.6 * (2 / 0.25) ** 2),
        ({"inlet pressure [Pa]": -200, "outlet pressure [Pa]": 300}, 500 - 0.6 * (2 / 0.25) ** 2),
        ({"Ps [Pa]": 500, "Pv [Pa]": 94}, 500),
        ({"outlet total pressure [Pa]": 593.75}, 500),
        ({"inlet total pressure [Pa]": -500}, 500),
        ({"total pressure [Pa]": 600, "static pressure [Pa]": 506.25}, 506.25),
    ],
)
def test_each_way_to_gauge_a_fan(lab, gauges, static):
    point = lab.read({"flow [m3/s]": [2]} | gauges, FACTS + "suction_area: 0.25 m2")
    assert point["static_pressure_pa"] == approx([static])
    assert point["total_pressure_pa"] == approx([static + 0.6 * (2 / 0.16) ** 2])


def test_stall_affinity_guarantee_and_duct(lab):
    facts = (
        "impeller_diameter: 500 mm\n"
        "system: {flow: 2 m3/s, pressure: 800 Pa, static_head: -5 mmH2O}\n"
        "guarantee: {flow: 2 m3/s, head: 81.58 mmH2O, grade: 1B}"
    )
    results = lab.analyse(stacked(fan(), fan(1100)), FACTS + facts)
    assert (results["machine"], warnings(results)) == ("fan", [])
    assert results["affinity"]["verdict"] == "holds"
    assert results["stall_below_m3_s"] == approx(0.8, abs=0.04)
    assert results["acceptance"]["verdict"] == "accepted"
    assert results["system"]["operating_points"][-1]["flow_m3_s"] == approx(2, rel=2e-3)
    duty = lab.duty("pump", "--static-head", "0 Pa", "--through", "2.4 m3/s", "67.3 mmH2O")
    assert duty["operating_points"][0]["flow_m3_s"] == approx(2.4, rel=2e-3)
    assert "is a fan" in lab.complaint("scale", "pump", "--flow", "1 m3/s", "--head", "5 m")
    lab.write("params.yaml", "report: {units: us}")
    lab.run(until="report")
    words = lab.words()
    for of_a_fan in ("Fan test report", "inH₂O", "cfm", "Stall region", "ψ"):
        assert of_a_fan in words
    for of_a_pump in ("Head", "NPSH", "cavitation", "gpm"):
        assert of_a_pump not in words
    assert "Fan test certificate" in lab.pdf_words(name="certificate.pdf")
    assert not (lab.root / "reports/pump/curves.inp").exists()


def test_a_misreading_is_told_in_pascals(lab):
    readings = fan()
    readings["Total pressure (Pa)"][6] += 120
    results = lab.analyse(readings, FACTS)
    assert warnings(results) == [("outlier", 8)]
    assert " Pa above the curve" in message(results, "outlier")


def test_without_its_outlet_no_total_pressure_is_made_up(lab):
    guarantee = "guarantee: {flow: 2 m3/s, pressure: 900 Pa, grade: 2B}"
    results = lab.analyse(fan(column="Static pressure (Pa)"), f"machine: fan\n{guarantee}")
    assert ("no-outlet", None) in warnings(results)
    assert results["acceptance"]["verdict"] == "not_evaluable"
    assert np.isnan(lab.curve()["total_pressure_pa"]).sum() == 101  # every flow of the curve


@pytest.mark.parametrize(
    ("column", "facts"),
    [("dP (Pa)", None), ("Static pressure (Pa)", None), ("dP (Pa)", "density: 1.2 kg/m3")],
)
def test_a_fan_is_not_worked_as_a_pump_in_silence(lab, column, facts):
    findings = lab.account(fan(column=column), facts)["findings"]
    said = [finding["message"] for finding in findings if finding["severity"] != "note"]
    assert "`machine: fan`" in " ".join(said)


def test_a_duty_in_the_stall_region_is_warned_of(lab):
    results = lab.analyse(fan(), FACTS + "system: {flow: 0.5 m3/s, pressure: 969 Pa}")
    assert warnings(results) == [("stall", None)]


def test_a_hot_fans_only_thermometer_may_be_at_its_outlet(lab):
    points = lab.read(fan() | {"Outlet temperature [C]": 150}, "machine: fan\ndischarge_area: 1 m2")
    assert points["head_m"][0] == approx(900 * 287.05 * 423.15 / 101_325 / 9.80665)
