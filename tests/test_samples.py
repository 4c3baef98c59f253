"""Other labs' files, against their authors' own answers."""

import numpy as np
import pytest
from pytest import approx
from python_calamine import CalamineWorkbook

from lab import G, columns_of, warnings


@pytest.fixture(scope="module")
def lab(shared_lab, samples):
    shared_lab.copy(samples / "raw")
    shared_lab.run()
    return shared_lab


def as_authors(values, half_digit):
    """They take g = 9.81, and round."""
    return approx(values, rel=5e-4, abs=half_digit + 5e-4 * np.abs(values).max())


@pytest.mark.parametrize("test", ["factory-360kw", "factory-1600kw"])
@pytest.mark.parametrize(("state", "prefix"), [("tested", ""), ("rated", "rated_")])
def test_the_factory_tests(lab, samples, test, state, prefix):
    expected, points = (
        columns_of((samples / "expected" / f"{test}-{state}.csv").read_text()),
        lab.points(test),
    )
    assert points[f"{prefix}flow_m3_s"] * 3600 == approx(expected["flow [m3/h]"], abs=0.006)
    assert points[f"{prefix}head_m"] == approx(expected["head [m]"], rel=5e-4)
    assert points[f"{prefix}shaft_power_w"] / 1000 == approx(
        expected["shaft power [kW]"], abs=0.006
    )
    assert points["efficiency"] * 100 == approx(expected["efficiency [%]"], abs=0.006)


def test_the_360_kw_pump_droops_and_has_one_power_off_the_trend(lab):
    assert lab.results("factory-360kw")["unstable_ranges_m3_s"]
    assert lab.points("factory-360kw")["excluded"] == ["", "", "", "power", "", "", ""]


def test_two_speeds(lab, samples):
    expected, points = (
        columns_of((samples / "expected/two-speeds.csv").read_text("utf-8")),
        lab.points("two-speeds"),
    )
    assert points["head_m"] == as_authors(expected["Hm (m)"], 0.005)
    assert points["shaft_power_w"] == approx(expected["Pm (W)"], abs=0.006)
    assert points["efficiency"] == approx(expected["η"], abs=6e-4)
    results = lab.results("two-speeds")
    assert (len(results["speeds_rpm"]), results["best_efficiency"]["bracketed"]) == (2, False)


def test_two_speeds_needs_a_mapping_only_for_its_speed(lab, samples, tmp_path):
    other, readings = type(lab)(tmp_path), (samples / "raw/two-speeds.csv").read_bytes()
    assert "2 columns could be the speed" in other.refusal(readings)
    points = other.read(readings, "density: 1000 kg/m3\ncolumns: {speed: N(rpm)}")
    assert points["efficiency"] == approx(lab.points("two-speeds")["efficiency"])


def test_four_speeds(lab):
    results = lab.results("four-speeds")
    assert (results["speeds_rpm"], results["affinity"]["verdict"]) == (
        [1800, 2400, 3000, 3500],
        "holds",
    )
    assert {rule for rule, _ in warnings(results)} <= {"outlier"}
    assert results["best_efficiency"]["efficiency"] == approx(0.64, abs=0.01)
    assert results["best_efficiency"]["flow_m3_s"] * 3600 == approx(31, abs=1.5)


def test_the_instrument_export(lab, samples):
    sheet = CalamineWorkbook.from_path(samples / "raw/instrument-export.xlsx").get_sheet_by_name(
        "Data"
    )
    flow, rise, power = np.array(
        [[row[8], row[9], row[10]] for row in sheet.to_python()[4:]], dtype=float
    ).T
    points = lab.points("instrument-export")
    assert points["flow_m3_s"] * 1000 == approx(flow, abs=0.005)
    assert points["head_m"] * G == approx(rise)
    assert points["shaft_power_w"] == approx(power, abs=3)
    assert lab.results("instrument-export")["affinity"]["verdict"] == "deviates"


def test_the_lost_minus(lab, samples):
    expected, points = (
        columns_of((samples / "raw/lost-minus.csv").read_text("utf-8")),
        lab.points("lost-minus"),
    )
    assert points["head_m"] == approx(expected["H / m"], rel=1e-3)
    assert points["shaft_power_w"] == approx(expected["N / kW"])
    assert ("lost-minus", 10) in warnings(lab.results("lost-minus"))
    assert points["excluded"][8] == "head"


def test_power_from_the_motors_current(lab):
    points = lab.points("motor-current")
    row = np.abs(points["flow_m3_s"] - 0.06309).argmin()
    assert points["head_m"][row] / 0.3048 == approx(89.5, abs=0.1)
    assert points["efficiency"][row] == approx(0.79, abs=0.005)
