"""A header's extra word changes its column or draws a question, and so does a line of facts."""

import numpy as np
import pytest
import yaml

from lab import WATER, G, efficiency, head, message, parabola, power, table, warnings, workbook

FLOW = np.linspace(0, 100, 6)
PUMP = {"flow [m3/h]": FLOW, "head [m]": head(FLOW)}
GAUGED = {
    "flow [m3/h]": FLOW,
    "suction pressure [kPa]": 0 * FLOW - 10,
    "discharge pressure [kPa]": WATER * G * head(FLOW) / 1000 - 10,
}


def rules(account):
    return [rule for rule, _ in warnings(account)]


@pytest.mark.parametrize(
    "header", ["Corrected flow [m3/h]", "Bypass flow [m3/h]", "Flow set point [m3/h]"]
)
def test_a_qualified_column_is_questioned_alone_and_gives_way_to_a_plain_one(lab, header):
    assert rules(lab.account({header: FLOW, "head [m]": head(FLOW)})) == ["qualified"]
    both = {header: 1.2 * FLOW} | PUMP
    assert rules(lab.account(both)) == []
    assert lab.read(both)["flow_m3_s"] == pytest.approx(FLOW / 3600)


def test_a_share_of_the_flow_is_not_the_flow(lab):
    readings = {"% of full flow": FLOW, "GPM": 3 * FLOW, "head [m]": head(FLOW)}
    assert lab.read(readings)["flow_m3_s"] == pytest.approx(3 * FLOW * 3.785411784e-3 / 60)


def test_headers_that_are_only_units_are_enough(lab):
    points = lab.read({"m3/h": FLOW, "m": head(FLOW), "kW": power(FLOW), "rpm": 2900})
    assert points["head_m"] == pytest.approx(head(FLOW))
    assert points["shaft_power_w"] == pytest.approx(1000 * power(FLOW))


def test_the_static_part_of_a_head_gets_its_velocity_part(lab):
    parts = {"Static head rise (m)": head(FLOW) - FLOW / 100, "Velocity head (m)": FLOW / 100}
    assert lab.read({"flow [m3/h]": FLOW} | parts)["head_m"] == pytest.approx(head(FLOW))


@pytest.mark.parametrize(
    ("header", "expected"),
    [("Jacket temp [degC]", ["qualified"]), ("Sump water temp [degC]", [])],
)
def test_a_warm_thermometer_with_an_unknown_word_is_questioned(lab, header, expected):
    assert rules(lab.account(GAUGED | {header: 70})) == expected


def test_an_efficiency_with_an_unknown_word_gives_no_power_unasked(lab):
    assert rules(lab.account(PUMP | {"Stage eff [%]": FLOW * 0.6})) == ["qualified"]


def test_results_under_a_heading_that_says_converted_are_not_held_against_ours(lab):
    text = ",Measured,,Converted to rated speed,\n" + table(
        {"No": np.arange(6), "flow [m3/h]": FLOW, "differential pressure [m]": head(FLOW)}
        | {"flow [L/s]": FLOW / 3, "head [m]": 1.44 * head(FLOW)}
    )
    assert rules(lab.account(text)) == []
    assert lab.read(text)["flow_m3_s"] == pytest.approx(FLOW / 3600)


@pytest.mark.parametrize(
    "spare",
    [
        "Filter upstream [bar]",
        "Q_cool [L/min]",
        "P2 [kW]",
        "Flow gpm (ultrasonic)",
        "Motor kW rating",
    ],
)
def test_a_spare_column_displaces_nothing(lab, spare):
    points = lab.read(PUMP | {"motor power [kW]": power(FLOW), spare: 2 + FLOW / 50})
    assert points["efficiency"] == pytest.approx(efficiency(FLOW), rel=1e-4)


def test_an_inlet_is_not_taken_as_open_while_a_gauge_stands_unused(lab):
    readings = {"Outlet pressure [bar]": 10 + FLOW, "flow [L/min]": 24 - FLOW / 100}
    account = lab.account(readings | {"PT-1 [bar]": 3}, "machine: displacement")
    assert "suction_pressure" in message(account, "unused-column")


def test_a_torque_arm_with_no_force_points_to_the_column_in_kilograms(lab):
    account = lab.account(
        PUMP | {"Scale [kg]": 3 + FLOW / 20}, "speed: 2900 rpm\ntorque_arm: 0.3 m"
    )
    assert "brake_force" in message(account, "unused-column")


def test_three_phase_currents_are_averaged(lab):
    amperes = 10 + FLOW / 10
    phases = {f"Current L{n} [A]": amperes + off for n, off in enumerate((0.5, -0.2, -0.3), 1)}
    points = lab.read(PUMP | phases, "voltage: 400 V\npower_factor: 0.8\nphases: 3")
    assert points["shaft_power_w"] == pytest.approx(np.sqrt(3) * 400 * 0.8 * amperes)


@pytest.mark.parametrize(
    ("header", "column", "values", "factor"),
    [
        ("flow [ml/day]", "flow_m3_s", FLOW, 1e-6 / 86400),
        ("flow [ML/day]", "flow_m3_s", FLOW, 1e3 / 86400),
        ("flow [0.1 L/s]", "flow_m3_s", FLOW, 1e-4),
        ("flow [bpm]", "flow_m3_s", FLOW, 0.158987295 / 60),
    ],
)
def test_units_that_a_letter_or_a_factor_changes(lab, header, column, values, factor):
    points = lab.read({header: values, "head [m]": head(FLOW)})
    assert points[column] == pytest.approx(values * factor)


def test_a_speed_in_hertz_is_a_drives_frequency(lab):
    assert lab.read(PUMP | {"speed [Hz]": 45})["frequency_hz"][0] == 45


@pytest.mark.parametrize(
    ("line", "role"),
    [
        ("Toerental,1450 1/min", "speed"),
        ("Between the manometers:,0.4 m", "gauge_height"),
        ("Saugleitung innen:,80 mm", "suction_diameter"),
        ("Messstelle druckseitig:,DN 80", "discharge_diameter"),
        ("d_s = 32 mm", "suction_diameter"),
        ("t wody = 80 °C", "temperature"),
        ("Suction line 4 inch sch40 (ID 102.3 mm)", "suction_diameter"),
        ("Discharge gauge is 0.8 m above suction gauge", "gauge_height"),
        ('Liquid,"Water, 80 °C"', "temperature"),
        ("Slurry SG,1.35,,Cw,41%", "density"),
        ("Disch tx above suct tx,400 mm", "gauge_height"),
    ],
)
def test_an_unknown_line_is_questioned_by_its_unit(lab, line, role):
    assert f"`{role}: " in message(lab.account(f"{line}\n{table(GAUGED)}"), "fact-ignored")


def test_two_bores_for_one_pipe_are_not_chosen_between(lab):
    text = f"Outlet bore: 80 mm\nDischarge pipe ID: 65 mm\n{table(GAUGED)}"
    assert "two-facts" in rules(lab.account(text))


def test_a_facts_unit_may_be_its_name(lab):
    results = lab.analyse(f"Rated RPM,2950\n{table(parabola())}")
    assert results["rated_speed_rpm"] == 2950


def test_a_fact_of_two_words_is_whole_in_a_file_of_aligned_columns(lab):
    rows = [f"{flow:<14g}{head(flow):<11g}{power(flow):<19g}2900" for flow in FLOW]
    top = ["Masse volumique  870 kg/m3", "flow [m3/h]   head [m]   shaft power [kW]   speed [rpm]"]
    points = lab.read("\n".join([*top, *rows]))
    assert points["efficiency"] == pytest.approx(efficiency(FLOW) * 870 / WATER, rel=1e-4)


def test_a_stated_npsh_is_judged_and_said_to_be_stated(lab):
    readings = parabola() | {"NPSHr [m]": 1 + np.linspace(0, 100, 11) * 0.03}
    facts = f"guarantee: {{flow: 60 m3/h, head: {head(60)} m, npsh: 3 m, grade: 2B}}"
    results = lab.analyse(readings, facts)
    check = next(own for own in results["acceptance"]["checks"] if own["quantity"] == "npsh")
    assert (check["value"], check["passed"]) == (pytest.approx(2.8), True)
    lab.run(until="report")
    assert "stated value" in lab.pdf_words(name="certificate.pdf")


@pytest.mark.parametrize(
    "headers",
    [
        ("Flow m3/h (ultrasonic)", "head [m]", "kW shaft", "speed [rpm]"),
        ("m3/h flow", "Head H/m", "shaft power [kW]", "Shaft RPM"),
    ],
)
def test_a_plain_unit_counts_wherever_it_stands_and_outranks_a_word(lab, headers):
    points = lab.read(dict(zip(headers, (FLOW, head(FLOW), power(FLOW), 2900), strict=True)))
    assert points["efficiency"] == pytest.approx(efficiency(FLOW), rel=1e-4)
    assert points["speed_rpm"][0] == 2900


AMPERES = power(FLOW) * 1000 / 400


@pytest.mark.parametrize(
    "columns",
    [
        {"U_KL30 [V]": 400, "I_KL30 [A]": AMPERES},
        {"Volts": 410, "Amps": 1.1 * AMPERES, "Watts": 1000 * power(FLOW)},
        {"M_shaft_Nm": power(FLOW) * 1000 / (2900 * np.pi / 30)},
    ],
)
def test_a_power_under_a_private_name_is_not_lost(lab, columns):
    facts = "speed: 2900 rpm\nphases: dc\n"
    findings = lab.account(PUMP | columns, facts)["findings"]
    offers = [found["questions"][0] for found in findings if found["rule"] == "no-power"]
    facts += "".join(yaml.safe_dump(offer["choices"][0]["facts"]) for offer in offers)
    points = lab.read(PUMP | columns, facts)
    assert points["shaft_power_w"] == pytest.approx(1000 * power(FLOW))


def test_a_current_with_no_power_factor_is_not_worked_as_direct(lab):
    points = lab.read(PUMP | {"voltage [V]": 400, "current [A]": 1.2 * AMPERES})
    assert np.isnan(points["shaft_power_w"]).all()


@pytest.mark.parametrize(
    "columns",
    [
        {f"Voltage L{phase}-N [V]": 230 + phase / 2 for phase in (1, 2, 3)}
        | {"current [A]": AMPERES},
        {
            "voltage [V]": 400,
            "I1 [A]": AMPERES,
            "I2 [A]": AMPERES + 1,
            "I3 [A]": AMPERES * (FLOW != 40),
        },
    ],
)
def test_phases_to_neutral_or_out_of_balance_are_not_averaged(lab, columns):
    assert "column-ambiguous" in rules(lab.account(PUMP | columns, "power_factor: 0.8"))


def test_a_column_of_lengths_beside_the_gauges_is_questioned(lab):
    assert "gauge_height" in message(
        lab.account(GAUGED | {"Gauge corr. [m]": 0.5}), "unused-column"
    )


def test_the_test_liquid_outranks_that_of_a_title(lab):
    assert rules(lab.account(f"Test liquid: water\nFor naphtha of SG 0.72\n{table(GAUGED)}")) == []


def test_an_unknown_line_on_the_sheet_of_facts_is_questioned_too(lab):
    setup = [["Suction ID", "200 mm"], ["Discharge ID", "150 mm"], ["Slurry SG", 1.38]]
    account = lab.account(workbook({"Setup": setup, "Readings": GAUGED}), name="pump.xlsx")
    assert "`density: 1.38 g/cm3`" in message(account, "fact-ignored")


def test_cold_water_and_an_instruments_tag_draw_no_question(lab):
    text = 'Liquid,"Water, 18 °C"\n' + table(GAUGED | {"ST-101 Speed (rpm)": 2900})
    assert rules(lab.account(text)) == []
