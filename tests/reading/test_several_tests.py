"""One file may hold many tests or curves, and they are never blended."""

import numpy as np
import pytest
from pytest import approx

from lab import WATER, G, columns_of, head, parabola, stacked, table, warnings, workbook

FLOW = np.linspace(0, 100, 11)


def pump(share=1.0, speed=2900, **more):
    columns = parabola((speed,))
    return more | columns | {"head [m]": share * columns["head [m]"]}


@pytest.mark.parametrize("header", ["test", "Serial No.", "Model", "Заводской номер"])
def test_a_label_column_splits_even_equal_curves(lab, header):
    said = lab.account(stacked(pump(**{header: "A/1"}), pump(**{header: "B"})))
    assert (said["tests"], warnings(said)) == (["pump/A-1", "pump/B"], [])


@pytest.mark.parametrize("label", ["Serial no: {}", "Pump {}", "# model = {}"])
@pytest.mark.parametrize("repeats_header", [True, False])
def test_labels_between_the_rows(lab, label, repeats_header):
    header, _, second = table(pump(0.9)).partition("\n")
    first = [label.format("K1"), table(pump()), label.format("K2")]
    points = lab.read("\n".join([*first, *[header] * repeats_header, second]))
    assert points["test"] == ["pump/K1"] * 11 + ["pump/K2"] * 11
    assert points["head_m"] == approx([*head(FLOW), *(0.9 * head(FLOW))])


@pytest.mark.parametrize(
    ("header", "row", "column"),
    [
        ("Pump A,,,Pump B,\nQ [m3/h],H [m],,Q [m3/h],H [m]", "{0},{1},,{0},{2}", "test"),
        (
            "Impeller 210 mm,,Impeller 195 mm,\nQ [m3/h],H [m],Q [m3/h],H [m]",
            "{0},{1},{0},{2}",
            "impeller_diameter_m",
        ),
        ("Flow (m3/h),Head 210 mm (m),Head 195 mm (m)", "{0},{1},{2}", "impeller_diameter_m"),
        ("Flow (m3/h),Head at 50 Hz (m),Head at 47 Hz (m)", "{0},{1},{2}", "frequency_hz"),
    ],
)
def test_curves_side_by_side(lab, header, row, column):
    rows = [row.format(flow, head(flow), 0.9 * head(flow)) for flow in FLOW]
    points = lab.read("\n".join([header, *rows]))
    assert points["head_m"] == approx([*head(FLOW), *(0.9 * head(FLOW))])
    expected = {
        "test": ["pump/A", "pump/B"],
        "impeller_diameter_m": [0.21, 0.195],
        "frequency_hz": [50, 47],
    }
    assert list(points[column]) == list(np.repeat(expected[column], len(FLOW)))


def test_a_label_may_give_a_diameter_and_a_speed(lab):
    curve = table({"flow [m3/h]": FLOW, "head [m]": head(FLOW)})
    points = lab.read(f"Impeller 210 mm, 2950 rpm\n{curve}\nImpeller 200 mm, 2960 rpm\n{curve}")
    assert points["speed_rpm"][[0, -1]] == approx([2950, 2960])
    assert points["impeller_diameter_m"][[0, -1]] == approx([0.21, 0.2])


def test_a_refused_test_leaves_its_neighbours_alone(lab):
    mistyped = pump(test="C")
    mistyped["head [m]"][4] /= 10
    lab.add("archive.csv", stacked(pump(test="A"), pump(-1, test="B"), mistyped))
    lab.run()
    assert [warnings(lab.results(f"archive/{name}")) for name in "ABC"] == [
        [],
        [("no-head", 1)],
        [("decimal-place", 28)],
    ]


def test_an_unknown_column_is_not_fitted_through(lab):
    said = lab.account(stacked(pump(casing="old"), pump(0.95, casing="new")))
    assert (said["tests"], warnings(said)) == (["pump/old", "pump/new"], [("mixed-curves", 1)])
    assert "# columns: {test: {position: 1}}" in said["proposed_facts"]


def test_two_passes_that_differ_are_two_tests(lab):
    said = lab.account(stacked(pump(), pump(0.9)))
    assert (said["tests"], warnings(said)) == (["pump/1", "pump/2"], [("mixed-curves", None)])


def test_passes_at_two_close_speeds_are_for_the_affinity_check(lab):
    assert lab.analyse(stacked(pump(), pump(0.93, 2820)))["affinity"]["verdict"] == "deviates"


def test_replicates_are_one_curve(lab):
    random = np.random.default_rng(0)
    passes = (pump(1 + 0.01 * random.standard_normal(11), replicate=number) for number in (1, 2, 3))
    said = lab.account(stacked(*passes))
    assert (said["tests"], warnings(said)) == (["pump"], [])


@pytest.mark.parametrize(
    ("second", "tests"),
    [
        (pump(0.93), ["pump/one", "pump/two"]),
        (pump(0.3, 1450), ["pump/one", "pump/two"]),
        (pump(0.93, 1450), ["pump"]),  # for the affinity check to judge
        (pump(1.005), ["pump"]),
        (pump(0.1) | {"flow [m3/h]": FLOW / 15}, ["pump/one", "pump/two"]),
    ],
)
def test_sheets_are_one_test_only_if_they_can_be_one_pump(lab, second, tests):
    assert lab.account(workbook({"one": pump(), "two": second}), name="pump.xlsx")["tests"] == tests


@pytest.mark.parametrize(("share", "status"), [(0.995, "ok"), (0.94, "warnings"), (0.7, "refused")])
def test_pooled_files_must_be_one_pump(lab, share, status):
    lab.add("monday.csv", pump(), "test: k50")
    lab.add("friday.csv", pump(share), "test: k50")
    lab.run()
    results = lab.results("k50")
    assert results["status"] == status
    assert (("mixed-curves", None) in warnings(results)) == (status != "ok")


@pytest.mark.parametrize(
    ("header", "written", "name", "values"),
    [
        ("impeller diameter [mm]", (200, 190), "impeller_diameter_m", (0.2, 0.19)),
        ("blade angle [deg]", (0, -4), "blade_angle_deg", (0, -4)),
        ("viscosity [cP]", (9, 90), "viscosity_m2_s", (1e-5, 1e-4)),
    ],
)
def test_each_member_of_a_family_has_its_curve(lab, header, written, name, values):
    columns = stacked(pump(0.9, **{header: written[1]}), pump(**{header: written[0]}))
    results = lab.analyse(
        columns, f"density: 900 kg/m3\nguarantee: {{flow: 50 m3/h, head: {head(50)} m, grade: 1B}}"
    )
    assert (results["acceptance"]["verdict"], warnings(results)) == ("accepted", [])
    curves = columns_of((lab.root / "processed/curves/pump.csv").read_text())
    for kind, value, share in (("rated", values[0], 1), ("member", values[1], 0.9)):
        own = np.array(curves["curve"]) == kind
        assert curves[name][own] == approx(value)
        assert curves["head_m"][own] == approx(
            share * head(3600 * curves["flow_m3_s"][own]), rel=1e-3
        )
    [point] = lab.duty(
        "pump", "--static-head", "0 m", "--through", "50 m3/h", "40 m", "--speed", "2900 rpm"
    )["operating_points"]
    assert point["flow_m3_s"] * 3600 == approx(50, rel=1e-3)


@pytest.mark.parametrize("fact", ["rated_diameter", "impeller_diameter"])
def test_the_rated_diameter_can_be_chosen(lab, fact):
    columns = stacked(pump(**{"trim [mm]": 200}), pump(0.9, **{"trim [mm]": 190}))
    assert lab.analyse(columns, f"{fact}: 190 mm")["impeller_diameter_m"] == 0.19
    assert lab.curve()["head_m"][0] == approx(45, rel=1e-3)


def test_a_drives_frequency_stands_for_the_speed(lab):
    columns = parabola((2900, 2320))
    columns["VFD [Hz]"] = columns.pop("speed [rpm]") / 58
    lab.add("pump.csv", columns)
    lab.run(until="report")
    results = lab.results()
    assert (results["status"], results["affinity"]["verdict"], results["rated_speed_rpm"]) == (
        "ok",
        "holds",
        None,
    )
    assert "Characteristic at 50 Hz" in lab.words()


def test_a_cavitation_series_is_known_beside_a_curve(lab):
    npsh = np.array([9, 7, 5.5, 4.5, 4, 3.5, 3, 2.8])
    heads = head(60) * (1 - 0.03 * (3 / npsh) ** 8)

    def gauges(flow, npsh, heads):
        suction = npsh * WATER * G + 2339.3 - 101_325
        return {
            "speed [rpm]": 2900,
            "flow [m3/h]": flow,
            "suction [Pa]": suction,
            "discharge [Pa]": suction + WATER * G * heads,
        }

    results = lab.analyse(
        stacked(gauges(FLOW, 9 - 1e-4 * FLOW**2, head(FLOW)), gauges(60, npsh, heads))
    )
    assert warnings(results) == []
    assert [series["npsh3_m"] for series in results["cavitation"]] == approx([3], abs=0.01)
    assert lab.curve()["head_m"][60] == approx(head(60), rel=1e-3)


def test_the_largest_lift_is_for_the_barometer_column(lab):
    npsh = np.array([7, 5.5, 4.5, 4, 3.5, 3, 2.8])
    columns = {
        "flow [m3/h]": 60,
        "NPSHa [m]": npsh,
        "head [m]": 40 * (1 - 0.03 * (3 / npsh) ** 8),
        "barometer [kPa]": 85,
    }
    [series] = lab.analyse(columns)["cavitation"]
    assert series["largest_suction_lift_m"] == approx((85_000 - 2339.3) / (WATER * G) - 3, abs=0.02)


def test_one_flow_typed_ten_times_too_large_starts_no_second_pump(lab):
    readings = parabola([2900, 2400, 1900])
    readings["flow [m3/h]"][13] *= 10
    assert lab.account(readings)["tests"] == ["pump"]
