"""Named gases, and the kinds of flow, head and efficiency that a gas's bench has."""

import numpy as np
import pytest
from chemicals import MW, CAS_from_any, heat_capacity

from lab import G, table, warnings
from pumpbench.schema.gases import AIR, GASES

R = 8.314462618
MASS = np.array([0.8, 0.9, 1.0, 1.1])
RATIO = np.array([3.6, 3.5, 3.3, 3.0])
COMPRESSOR = "machine: compressor\nspeed: 42000 rpm\n"
AT_20 = "suction_temperature: 20 degC\n"
AIR_CP = 3.5 * 287.05
FAN = "machine: fan\nspeed: 1450 rpm\n"
FLOW, STATIC = np.array([1.0, 1.5, 2.0, 2.5]), np.array([300.0, 280, 240, 180])
DYNAMIC = 1.2 * (FLOW / 0.25) ** 2 / 2


@pytest.mark.parametrize("name", sorted(GASES.keys() - {AIR}))
def test_the_table_of_gases_against_polings(name):
    number = CAS_from_any(name)
    terms = heat_capacity.Cp_data_Poling.loc[number, ["a0", "a1", "a2", "a3", "a4"]]
    capacity = heat_capacity.Poling(288.15, *terms)
    assert GASES[name].molar_mass == pytest.approx(MW(number) / 1000, rel=1e-4)
    assert GASES[name].heat_capacity_ratio == pytest.approx(capacity / (capacity - R), abs=1e-3)


WARMED = {
    "Mass flow [kg/s]": MASS,
    "Pressure ratio": RATIO,
    "Inlet temperature [degC]": 20,
    "Outlet temperature [degC]": 190,
}


@pytest.mark.parametrize("line", ["Gas: methane", "Газ: метан", "Medium: Methan"])
def test_a_named_gas_has_its_own_heat_capacity(lab, line):
    points = lab.read(f"{line}\n{table(WARMED)}", COMPRESSOR)
    # Methane holds 2.21 kJ/(kg·K) at 15 °C, by the tables.
    assert points["shaft_power_w"] == pytest.approx(MASS * 2210 * 170, rel=0.01)


@pytest.mark.parametrize(
    "facts", ["gas: natural gas", "gas: 60 % methane", "gas: He/N2", "molar_mass: 16.04 g/mol"]
)
def test_a_gas_that_is_not_known_is_asked_about(lab, facts):
    assert ("which-gas", None) in warnings(lab.account(WARMED, COMPRESSOR + facts))


def test_corrected_readings_are_worked_back_to_the_inlet(lab):
    readings = {
        "Corrected mass flow [kg/s]": MASS,
        "Corrected speed [rpm]": 42000,
        "Pressure ratio": RATIO,
        "Inlet pressure [kPa abs]": 85,
        "Inlet temperature [degC]": 35,
        "Outlet temperature [degC]": 205,
    }
    points, root = lab.read(readings, "machine: compressor"), np.sqrt(308.15 / 288.15)
    assert points["speed_rpm"] == pytest.approx(42000 * root)
    actual = MASS * 85 / 101.325 / root
    assert points["shaft_power_w"] == pytest.approx(actual * AIR_CP * 170, rel=1e-3)


@pytest.mark.parametrize(
    ("header", "facts"),
    [
        ("Polytropic efficiency [%]", ""),
        ("η [%]", "columns: {efficiency: {position: 3, kind: polytropic}}"),
    ],
)
def test_a_polytropic_efficiency(lab, header, facts):
    readings = {"Mass flow [kg/s]": MASS, "Pressure ratio": RATIO, header: 80}
    points = lab.read(readings, COMPRESSOR + AT_20 + facts)
    work = AIR_CP * 293.15 * (RATIO ** (1 / 3.5 / 0.8) - 1)
    assert points["shaft_power_w"] == pytest.approx(MASS * work, rel=1e-3)
    assert points["polytropic_efficiency"] == pytest.approx(0.8)


def test_a_compressors_head_gives_its_ratio(lab):
    heads = AIR_CP * 293.15 * (RATIO ** (1 / 3.5) - 1) / G
    points = lab.read({"Mass flow [kg/s]": MASS, "head [m]": heads}, COMPRESSOR + AT_20)
    assert points["pressure_ratio"] == pytest.approx(RATIO, rel=1e-3)


def test_two_numbered_thermometers_on_a_compressor_are_offered_as_inlet_and_outlet(lab):
    readings = {"Mass flow [kg/s]": MASS, "Pressure ratio": RATIO}
    readings |= {"Temperature A [degC]": 190, "Temperature B [degC]": 20}
    facts = lab.account(readings, COMPRESSOR)["candidates"][0]["facts"]
    assert lab.read(readings, facts)["shaft_power_w"] == pytest.approx(
        MASS * AIR_CP * 170, rel=1e-3
    )


def test_a_fans_static_efficiency_goes_with_its_static_pressure(lab):
    readings = {"Flow [m3/s]": FLOW, "Static pressure [Pa]": STATIC}
    facts = FAN + "density: 1.2 kg/m3\ndischarge_area: 0.25 m2"
    points = lab.read(readings | {"Static efficiency [%]": 50}, facts)
    assert points["shaft_power_w"] == pytest.approx(2 * FLOW * STATIC, rel=2e-3)
    assert points["efficiency"] == pytest.approx(0.5 * (1 + DYNAMIC / STATIC), rel=1e-3)
    assert warnings(lab.account(readings | {"Efficiency [%]": 50}, facts)) == [("qualified", 1)]


def test_a_velocity_pressure_stands_for_the_outlets_size(lab):
    readings = {"Flow [m3/s]": FLOW, "Static pressure [Pa]": STATIC, "VP [Pa]": DYNAMIC}
    assert lab.read(readings, FAN)["total_pressure_pa"] == pytest.approx(STATIC + DYNAMIC)


def test_a_wet_bulb_gives_the_humidity(lab):
    readings = {"Flow [m3/s]": FLOW, "Total pressure [Pa]": STATIC}
    points = lab.read(readings | {"Dry bulb [degC]": 40, "Wet bulb [degC]": 40}, FAN)
    # Saturated at 40 °C, the vapour has 7.385 kPa.
    density = (101325 - 0.378 * 7385) / 287.05 / 313.15
    assert points["head_m"] == pytest.approx(STATIC / density / G, rel=1e-3)


def test_the_air_above_a_fans_table_is_its_fluid(lab):
    text = "Air density: 1.05 kg/m3\n" + table({"Flow [m3/s]": FLOW, "Total pressure [Pa]": STATIC})
    assert lab.read(text, FAN)["head_m"] == pytest.approx(STATIC / 1.05 / G)


def test_a_head_in_millimetres_of_water_asks_whether_it_is_a_fan(lab):
    readings = {"flow [m3/s]": FLOW, "head [mmH2O]": STATIC / 3, "speed [rpm]": 1400}
    assert [rule for rule, _ in warnings(lab.account(readings))] == ["machine"]


def test_a_gas_in_a_title_only_raises_the_question(lab):
    text = f"Air test of a hydrogen compressor\n{table(WARMED)}"
    assert ("which-gas", 1) in warnings(lab.account(text, COMPRESSOR))
    power = lab.read(text, COMPRESSOR)["shaft_power_w"]
    assert power == pytest.approx(MASS * AIR_CP * 170, rel=1e-3)


@pytest.mark.parametrize(
    ("line", "celsius"),
    [("Ambient air temperature", 40), ("Air tank temperature", 20), ("Max air temp", 20)],
)
def test_only_the_rooms_air_is_the_inlets(lab, line, celsius):
    text = f"{line}: 40 degC\n" + table({"Mass flow [kg/s]": MASS, "Pressure ratio": RATIO})
    work = AIR_CP * (273.15 + celsius) * (RATIO ** (1 / 3.5) - 1)
    assert lab.read(text, COMPRESSOR)["head_m"] == pytest.approx(work / G, rel=1e-3)


def test_a_normal_flow_is_not_corrected_twice(lab):
    readings = {"Normalized flow [Nm3/h]": 3600 * MASS, "Pressure ratio": RATIO}
    facts = COMPRESSOR + "suction_temperature: 60 degC\nstandard_temperature: 0 degC"
    assert lab.read(readings, facts)["flow_m3_s"] == pytest.approx(MASS * 333.15 / 273.15)


def test_a_candidate_keeps_the_kind_that_the_lab_has_given(lab):
    facts = COMPRESSOR + "columns: {flow: {position: 1, kind: corrected}}"
    candidates = lab.account({"Flow": MASS, "Pressure ratio": RATIO}, facts)["candidates"]
    assert {"kind: corrected" in own["facts"] for own in candidates} == {True}
