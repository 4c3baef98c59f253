"""Every column is read, checked or questioned, and a clean file stays calm."""

import numpy as np
import pytest
from pytest import approx

from lab import WATER, G, efficiency, head, message, parabola, power, table, warnings, workbook

FLOW = np.linspace(0, 100, 11)
PASCALS = WATER * G * head(FLOW)
GAUGES = {
    "speed [rpm]": 2900,
    "flow [m3/h]": FLOW,
    "suction pressure [Pa]": 0,
    "discharge pressure [Pa]": PASCALS,
}
TORQUE = 1000 * power(FLOW) / (2900 * np.pi / 30)


def test_each_column_has_its_use(lab):
    columns = {
        "Serial no": "A7",
        **parabola(),
        "efficiency [%]": 100 * efficiency(FLOW),
        "remark": "fine",
    }
    said = lab.account(columns)
    assert [(use["position"], use["role"], use["unit"], use["use"]) for use in said["columns"]] == [
        (1, "serial", None, "label"),
        (2, "speed", "rpm", "read"),
        (3, "flow", "m3/h", "read"),
        (4, "head", "m", "read"),
        (5, "shaft_power", "kW", "read"),
        (6, "efficiency", "%", "checked"),
        (7, None, None, "unused"),
    ]
    assert (said["tests"], warnings(said), said["proposed_facts"]) == (["pump"], [], None)


def test_harmless_columns_draw_no_warning(lab):
    extras = {
        "No.": np.arange(1, 12),
        "Test": np.arange(1, 12),
        "bearing temperature [degC]": np.linspace(55, 58, 11).round(),
        "Température palier (°C)": 61,
        "Temp. rodamiento (°C)": 62,
        "Raumtemperatur [°C]": 38,
        "Ensayo Nº": np.arange(1, 12),
        "vibration [mm/s]": 2.1,
        "valve [%]": FLOW,
        "remark": ["shut"] + ["steady"] * 5 + ["noisy"] * 5,
    }
    said = lab.account(parabola() | extras)
    assert (said["tests"], warnings(said)) == (["pump"], [])


@pytest.mark.parametrize(
    ("columns", "more"),
    [
        ({"inlet velocity [m/s]": 1.0, "outlet velocity [ft/s]": 10.0}, (3.048**2 - 1) / (2 * G)),
        ({"velocity head [m]": 0.4}, 0.4),
        ({"elevation head [m]": 0.25}, 0.25),
    ],
)
def test_columns_that_add_to_the_head(lab, columns, more):
    assert lab.read(GAUGES | columns)["head_m"] == approx(head(FLOW) + more)


def test_a_well_adds_its_depth_and_the_velocity_at_the_gauge(lab):
    well = {"flow [m3/h]": FLOW, "discharge pressure [Pa]": PASCALS, "suction lift [ft]": 100}
    velocity = FLOW / 3600 / (np.pi * 0.05**2)
    points = lab.read(well, "discharge_diameter: 100 mm")
    assert points["head_m"] == approx(head(FLOW) + 30.48 + velocity**2 / (2 * G))
    assert np.isnan(points["npsh_m"]).all()


@pytest.mark.parametrize(("headers", "facts"), [("DC ", None), ("", "phases: dc")])
def test_a_direct_current_motor_has_no_power_factor(lab, headers, facts):
    columns = {
        "flow [m3/h]": FLOW,
        "head [m]": head(FLOW),
        f"{headers}voltage [V]": 600,
        "current [A]": 20 + FLOW / 10,
    }
    assert lab.read(columns, facts)["shaft_power_w"] == approx(600 * (20 + FLOW / 10))


@pytest.mark.parametrize(
    ("columns", "named"),
    [
        ({"desnity [kg/m3]": 1180}, "density"),
        ({"T7 [degC]": 85}, "temperature"),
        ({"no-load torque [Nm]": 0.9}, "subtract"),
        ({"pipe velocity [m/s]": FLOW / 20}, "{discharge_velocity:"),
        ({"tapping height [m]": 0.8}, "{gauge_height:"),
        ({"Drehmomnet [Nm]": 1.1 * TORQUE}, "torque"),
    ],
)
def test_a_column_that_could_change_the_answer_is_questioned(lab, columns, named):
    said = lab.account(GAUGES | {"shaft power [kW]": power(FLOW)} | columns)
    assert warnings(said) == [("unused-column", 1)]
    assert named in message(said, "unused-column")
    quiet = lab.account(GAUGES | columns, f"columns: {{ignore: ['{next(iter(columns))}']}}")
    assert warnings(quiet) == []


def test_a_second_torque_is_questioned_and_can_be_summed(lab):
    columns = {"torque 1 [Nm]": 0.9 * TORQUE, "torque 2 [kNm]": 0.1e-3 * TORQUE, **GAUGES}
    assert warnings(lab.account(columns, "columns: {torque: {position: 1}}")) == [
        ("unused-column", 1)
    ]
    summed = lab.read(columns, "columns: {torque: [{position: 1}, {position: 2}]}")
    assert summed["shaft_power_w"] == approx(1000 * power(FLOW))


@pytest.mark.parametrize(
    ("line", "warned"),
    [
        ("Liquid: diesel", True),
        ("Fluid: water/glycol", True),
        ("Bench test with diesel fuel, SG 0.84", True),
        ("viscosity: 46 cSt", True),
        ("Liquid: clean water", False),
        ("Liquid: diesel\ndensity: 840 kg/m3", False),
    ],
)
def test_another_liquid_needs_its_density(lab, line, warned):
    assert warnings(lab.account(f"{line}\n{table(GAUGES)}")) == [("liquid", None)] * warned


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"efficiency [%]": 100 * efficiency(FLOW) / 0.3048}, "feet for metres"),
        ({"efficiency [%]": 100 * efficiency(FLOW) * 0.7457}, "horsepower for kilowatts"),
        ({"total head [m]": head(FLOW) + 2.5}, "2.5 m throughout"),
        ({"total head [m]": head(FLOW) + 4e-4 * FLOW**2}, "velocity head"),
        ({"total head [m]": head(FLOW) / 3}, "stages"),
        ({"total head [m]": head(FLOW) + 9 * (FLOW == 40)}, "typing mistake"),
    ],
)
def test_typed_results_that_disagree_name_their_cause(lab, typed, cause):
    said = lab.account(GAUGES | {"torque [Nm]": TORQUE} | typed)
    assert [rule for rule, _ in warnings(said)] == ["results-disagree"]
    assert cause in message(said, "results-disagree")


def test_typed_results_may_be_rounded_and_use_round_constants(lab):
    typed = {
        "total head [m]": (PASCALS / 1e4).round(),
        "efficiency [%]": (100 * efficiency(FLOW)).round(),
    }
    assert warnings(lab.account(GAUGES | {"torque [Nm]": TORQUE} | typed)) == []


def test_a_sheet_of_facts_and_a_speed_in_a_sheets_name(lab):
    readings = {
        "flow [m3/h]": FLOW,
        "suction pressure [Pa]": 0,
        "discharge pressure [Pa]": PASCALS,
        "torque [Nm]": TORQUE,
    }
    book = workbook(
        {
            "Setup": [
                ["Gauge height", 0.5, "m"],
                ["Suction pipe ID", 100, "mm"],
                ["Discharge pipe ID", 80, "mm"],
            ],
            "run3_2900rpm": readings,
        }
    )
    points = lab.read(book, name="pump.xlsx")
    inlet, outlet = FLOW / 3600 / (np.pi * 0.05**2), FLOW / 3600 / (np.pi * 0.04**2)
    assert points["head_m"] == approx(head(FLOW) + 0.5 + (outlet**2 - inlet**2) / (2 * G))
    assert points["shaft_power_w"] == approx(1000 * power(FLOW))


def test_repeats_with_their_own_times_are_no_duplicates(lab):
    flow = np.repeat(FLOW, 2)
    columns = {
        "time": [f"10:{minute:02}:00" for minute in range(22)],
        "flow [m3/h]": flow,
        "head [m]": head(flow),
    }
    assert warnings(lab.account(columns)) == []
    del columns["time"]
    assert {rule for rule, _ in warnings(lab.account(columns))} == {"duplicate-row"}


@pytest.mark.parametrize("header", ["Airflow [L/min]", "CFM", "humidity [%]"])
def test_the_airs_columns_leave_a_pump_alone(lab, header):
    assert warnings(lab.analyse(parabola() | {header: np.linspace(3, 9, 11)})) == []


@pytest.mark.parametrize(
    ("column", "facts"),
    [({"suction temperature [degC]": 80}, None), ({}, "suction_temperature: 80 degC")],
)
def test_a_liquids_temperature_may_be_named_for_the_inlet(lab, column, facts):
    results = lab.analyse(parabola() | column, facts)
    assert results["rated_density_kg_m3"] == pytest.approx(971.79, abs=0.01)
