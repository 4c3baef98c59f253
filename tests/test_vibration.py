"""A role that is only a row and its words: it is read and shown, and decides nothing."""

import io

import numpy as np
import openpyxl
import pytest
from pytest import approx

from lab import command, head, message, parabola, table, warnings
from pumpbench.commands.watch import Round
from pumpbench.page.app import make_app
from pumpbench.page.bench import Bench

SHAKING = [4.5, 4.1, 3.6, 3.2, 2.9, 2.6, 2.4, 2.3, 2.5, 3.0, 3.8]  # mm/s


@pytest.mark.parametrize(
    ("header", "metres"),
    [
        ("vibration [mm/s]", 0.001),
        ("Виброскорость, мм/с", 0.001),
        ("Schwinggeschwindigkeit (mm/s RMS)", 0.001),
        ("Motor vib (ips)", 0.0254),
        ("Vibration, in/s", 0.0254),
    ],
)
def test_check_reads_it(lab, header, metres):
    readings = table(parabola() | {header: SHAKING}, ";")
    assert lab.read(readings)["vibration_m_s"] == approx(np.array(SHAKING) * metres)
    column = lab.account(readings)["columns"][-1]
    assert (column["role"], column["use"]) == ("vibration", "read")


def test_it_is_in_the_points_the_report_the_workbook_and_the_page(lab):
    path = lab.add("pump.csv", parabola() | {"vibration [mm/s]": SHAKING})
    lab.run(until="report")
    assert lab.points()["vibration_m_s"] == approx(np.array(SHAKING) / 1000)
    assert "4.50" in command("check", path).out
    assert "mm/s" in lab.words()
    book = openpyxl.load_workbook(io.BytesIO((lab.root / "reports/pump/results.xlsx").read_bytes()))
    columns = {column[0].value: column[1].value for column in book["Points"].columns}
    assert columns["vibration [m/s]"] == approx(0.0045)
    client = make_app(Bench(lab.root, latest=Round(is_over=True)), 80).test_client()
    page = client.get("/tests/pump").text
    assert "vibration, mm/s" in page
    assert "4.50" in page


def test_it_is_shown_in_the_labs_units(lab):
    lab.write("params.yaml", "report: {units: us}")
    said = command("check", lab.add("pump.csv", parabola() | {"vibration [mm/s]": 2.54})).out
    assert "in/s" in said
    assert "0.1000" in said


def test_rows_without_it_stay_points_and_draw_no_warning(lab):
    lines = table(parabola() | {"vibration [mm/s]": SHAKING}).splitlines()
    for row, cell in ((2, ","), (3, ""), (4, ",loose")):
        lines[row] = lines[row].rpartition(",")[0] + cell
    results = lab.analyse("\n".join(lines))
    assert warnings(results) == []
    assert "line" in message(results, "missing-value")
    assert np.flatnonzero(np.isnan(lab.points()["vibration_m_s"])).tolist() == [1, 2, 3]


def test_of_two_bearings_neither_is_chosen_until_the_lab_names_one(lab):
    readings = parabola() | {"Vibration DE [mm/s]": SHAKING, "Vibration NDE [mm/s]": 1.5}
    results = lab.analyse(readings)
    assert warnings(results) == []
    assert "2 columns could be the vibration" in message(results, "column-ignored")
    assert "vibration_m_s" not in lab.points()
    lab.analyse(readings, "columns: {vibration: Vibration NDE}")
    assert lab.points()["vibration_m_s"] == approx([0.0015] * 11)


def test_a_logger_gives_the_mean_of_each_stretch(lab):
    flow = np.repeat([0, 25, 50, 75, 100], 40)
    shaking = 2 + flow / 100 + np.tile([-0.2, 0.2], 100)
    log = {"Zeit (in s)": np.arange(200), "flow [m3/h]": flow, "head [m]": head(flow)}
    found = lab.read(log | {"vibration [mm/s]": shaking})["vibration_m_s"]
    assert found == approx([0.002, 0.00225, 0.0025, 0.00275, 0.003], rel=0.005)
