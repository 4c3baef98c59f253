"""Two machines, settings or liquids are never fitted as one, and a head finds its power."""

import numpy as np
import pytest

from lab import head, parabola, power, stacked, table, warnings, workbook

BAR = np.linspace(20, 200, 6)
FLOW = np.linspace(0, 100, 6)


def gear_pump(displacement=16, leakage=0.008, **columns):
    return columns | {
        "Speed (rpm)": 1500,
        "Outlet pressure (bar)": BAR,
        "Flow (L/min)": 1.5 * displacement - leakage * BAR,
    }


@pytest.mark.parametrize(
    "runs",
    [
        (gear_pump(16), gear_pump(22)),
        (gear_pump(16, Stroke=100), gear_pump(10, Stroke=60)),
        (
            gear_pump(**{"Oil temperature (degC)": 30 + BAR / 100}),
            gear_pump(leakage=0.03, **{"Oil temperature (degC)": 80 + BAR / 100}),
        ),
    ],
)
def test_displacement_pumps_settings_and_temperatures_are_parted(lab, runs):
    points = lab.read(stacked(*runs), "machine: displacement")
    assert len(set(points["test"][:6])) == 1
    assert len(set(points["test"])) == 2


def test_one_displacement_pump_taken_twice_is_one(lab):
    account = lab.account(stacked(gear_pump(), gear_pump(16.05)), "machine: displacement")
    assert (account["tests"], warnings(account)) == (["pump"], [])


def test_a_smaller_compressor_below_a_larger_is_parted(lab):
    flow = np.linspace(1.8, 1.1, 8)
    runs = [
        {"Mass flow [kg/s]": size * flow, "Pressure ratio": 1 + size**2 * (1.6 - 0.2 * flow**2)}
        for size in (1, 0.8)
    ]
    assert len(lab.account(stacked(*runs), "machine: compressor")["tests"]) == 2


def driven(hertz, size=1.0):
    ratio = hertz / 50 * size
    return {
        "RPM": 2900,
        "Hz": hertz,
        "flow [m3/h]": FLOW * ratio,
        "head [m]": head(FLOW) * ratio**2,
        "shaft power [kW]": power(FLOW) * ratio**3,
    }


def test_a_speed_that_stays_while_the_frequency_changes_is_the_nameplates(lab):
    results = lab.analyse(stacked(driven(50), driven(40), driven(30)))
    assert sorted(results["speeds_rpm"]) == pytest.approx([1740, 2320, 2900])
    assert results["affinity"]["verdict"] == "holds"


def test_two_columns_sort_the_rows_together(lab):
    runs = [
        {"Build": build, "Seal": seal} | driven(50, size)
        for build, seal, size in (("A", "x", 1), ("A", "y", 0.9), ("B", "x", 0.8), ("B", "y", 0.7))
    ]
    assert len(lab.account(stacked(*runs))["tests"]) == 4


def viscous(viscosity, share=1.0):
    return {"flow [m3/h]": FLOW, "head [m]": share * head(FLOW), "viscosity [cSt]": viscosity}


def test_near_viscosities_do_not_chain_into_one(lab):
    drift = np.linspace(0.97, 1.03, 6)
    runs = [viscous(100 * 1.18**step * drift, 1 - 0.05 * step) for step in range(3)]
    results = lab.analyse(stacked(*runs), "speed: 2900 rpm\ndensity: 870 kg/m3")
    assert results["viscosity_m2_s"] == pytest.approx(100e-6, rel=0.01)
    assert np.interp(0, lab.curve()["flow_m3_s"], lab.curve()["head_m"]) == pytest.approx(
        50, rel=0.01
    )


def test_an_oil_that_warms_along_the_curve_draws_a_warning(lab):
    flow = np.linspace(0, 100, 11)
    readings = {
        "flow [m3/h]": flow,
        "head [m]": head(flow),
        "viscosity [cSt]": 150 * 0.9 ** (flow / 10),
    }
    assert warnings(lab.account(readings, "density: 870 kg/m3")) == [("viscosity-drifts", None)]


def test_nine_diameters_in_six_liquids_are_read(lab):
    runs = [
        viscous(10 * 2**liquid, 0.9**size) | {"impeller diameter [mm]": 250 - 10 * size}
        for size in range(9)
        for liquid in range(6)
    ]
    assert len(lab.read(stacked(*runs), "density: 870 kg/m3")["head_m"]) == 9 * 6 * 6


OTHER_FLOW = np.array([10.0, 35, 55, 75, 95])
HEADS = {"flow [m3/h]": FLOW, "head [m]": head(FLOW)}
POWERS = {"flow [m3/h]": OTHER_FLOW, "shaft power [kW]": power(OTHER_FLOW)}


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("pump.csv", table(stacked(HEADS | {"shaft power [kW]": ""}, POWERS | {"head [m]": ""}))),
        ("pump.csv", f"{table(HEADS)}\n{table(POWERS)}"),
        ("pump.xlsx", workbook({"Head": HEADS, "Power": POWERS})),
    ],
    ids=["rows", "blocks", "sheets"],
)
def test_power_at_other_flows_is_interpolated_and_never_carried_beyond(lab, name, content):
    expected = [np.nan, *1000 * power(FLOW[1:-1]), np.nan]
    assert lab.read(content, name=name)["shaft_power_w"] == pytest.approx(expected, nan_ok=True)


def test_pooled_files_may_give_one_guarantee_in_two_units(lab):
    for name, flow in ("a", "54 m3/h"), ("b", "15 L/s"):
        lab.add(f"{name}.csv", parabola(), f"test: pump\nguarantee: {{flow: {flow}, head: 38 m}}")
    lab.run()
    assert lab.results()["acceptance"]["verdict"] == "accepted"


def test_each_pump_gets_only_its_own_power(lab):
    weaker = POWERS | {"shaft power [kW]": 0.8 * power(OTHER_FLOW)}
    heads = stacked({"Serial": "A"} | HEADS, {"Serial": "B"} | HEADS)
    text = f"{table(heads)}\n{table(stacked({'Serial': 'A'} | POWERS, {'Serial': 'B'} | weaker))}"
    assert lab.read(text)["shaft_power_w"][[1, 7]] == pytest.approx([5600, 0.8 * 5600])


@pytest.mark.parametrize(
    ("own", "other"), [("Serial: A", "Serial: B"), ("Density: 1 g/cm3", "Density: 0.85 g/cm3")]
)
def test_another_pumps_or_liquids_power_is_dropped_with_a_warning(lab, own, other):
    account = lab.account(f"{own}\n{table(HEADS)}\n{other}\n{table(POWERS)}")
    assert warnings(account) == [("power-apart", 12)]
    assert (account["lines"][-1]["fate"], account["lines"][-1]["rule"]) == (
        "dropped",
        "power-apart",
    )


@pytest.mark.parametrize("header", ["shaft power", "torque [N*m]", "current [A]"])
def test_a_table_of_power_that_cannot_be_worked_refuses_nothing(lab, header):
    other = {"flow [m3/h]": OTHER_FLOW, header: power(OTHER_FLOW)}
    assert len(lab.read(f"{table(HEADS)}\n{table(other)}")["head_m"]) == 6
    assert len(lab.read(workbook({"H": HEADS, "P": other}), name="book.xlsx")["head_m"]) == 6


def test_a_power_that_was_measured_apart_may_be_excluded(lab):
    wrong = POWERS | {"shaft power [kW]": power(OTHER_FLOW) * [1, 1, 2, 1, 1]}
    points = lab.read(f"{table(HEADS)}\n{table(wrong)}", "exclude: [12]")
    assert points["shaft_power_w"][1:-1] == pytest.approx(1000 * power(FLOW[1:-1]))


def test_a_drive_may_hold_a_measured_speed(lab):
    assert lab.read(driven(50) | {"Hz": 49 + FLOW / 60})["speed_rpm"] == pytest.approx(2900)


def test_named_samples_whose_motors_slow_with_the_load_are_parted(lab):
    speed = 6000 - 9 * BAR
    runs = [
        gear_pump(Sample=name)
        | {"Speed (rpm)": speed, "Flow (L/min)": size * speed / 1000 - BAR / 99}
        for name, size in (("S01", 16), ("S02", 12))
    ]
    assert lab.account(stacked(*runs), "machine: displacement")["tests"] == ["pump/S01", "pump/S02"]


def test_a_displacement_pumps_serial_number_labels_its_test_though_its_flow_is_steady(lab):
    account = lab.account(
        stacked(gear_pump(Serial="A1"), gear_pump(22, Serial="A2")), "machine: displacement"
    )
    assert (account["tests"], warnings(account)) == (["pump/A1", "pump/A2"], [])
