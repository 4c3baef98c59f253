"""The same readings give the same points, however they are laid out and however many they are."""

import io
import tempfile
from pathlib import Path
from unittest import mock

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from nptdms import ChannelObject, TdmsWriter
from pytest import approx

from lab import Lab, columns_of, head, table, warnings, workbook
from pumpbench.reading import bench_file, limits
from pumpbench.reading.columns import bulk

FLOW = np.array([0.0, 20, 40, 60, 80])
ROWS = list(zip(FLOW, head(FLOW).round(2), strict=True))


def rows(form):
    return "".join(form.format(*row, minute=minute) + "\n" for minute, row in enumerate(ROWS))


LAYOUTS = {
    "units in the cells": "flow,head\n" + rows("{} m3/h,{} m"),
    "units in a comment": "# flow in m3/h, head in m\nflow,head\n" + rows("{},{}"),
    "units spelt out": "flow (cubic metres per hour),head (metres)\n" + rows("{},{}"),
    "one word": "FlowM3H,TotalHeadM\n" + rows("{},{}"),
    "a multiplier": "Q·10³, m³/s;H, m\n"
    + "".join(f"{flow / 3.6:.6f};{metres}\n" for flow, metres in ROWS),
    "sideways": "flow,m3/h,0,20,40,60,80\nhead,m,50,48.4,43.6,35.6,24.4\n",
    "a tag to a row": "time,tag,value,unit\n"
    + rows("09:0{minute},flow,{0},m3/h\n09:0{minute},head,{1},m"),
    "a stopwatch": "volume [L],fill time [min:s],head [m]\n"
    + "".join(f"{flow * 25},1:30,{metres}\n" for flow, metres in ROWS),
    "labview": "LabVIEW Measurement\t\nWriter_Version\t2\n***End_of_Header***\t\n"
    "\nChannels\t2\t\nSamples\t5\t5\n"
    "Y_Unit_Label\tm3/h\tm\nX0\t0\t0\n***End_of_Header***\t\nX_Value\tFlow\tHead\tComment\n"
    + rows("{minute}\t{0}\t{1}"),
    "french": ("Débit (m³/h);Hauteur manométrique totale (m)\n" + rows("{};{}")).encode("cp1252"),
    "italian": ("Portata (mc/h);Prevalenza (m)\n" + rows("{};{}")).encode("cp1252"),
    "polish": ("Wydajność [m3/h];Wysokość podnoszenia [m]\n" + rows("{};{}")).encode("cp1250"),
    "turkish": ("Debi (m3/saat);Basma yüksekliği (m)\n" + rows("{};{}")).encode("cp1254"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(lab, layout):
    points = lab.read(LAYOUTS[layout])
    assert points["flow_m3_s"] * 3600 == approx(FLOW, abs=1e-4)
    assert points["head_m"] == approx(head(FLOW))


def test_a_tdms_log(lab):
    flow = np.repeat(FLOW, 100)
    with TdmsWriter(content := io.BytesIO()) as writer:
        writer.write_segment(
            ChannelObject("bench", name, values, {"unit_string": unit, "wf_increment": 0.1})
            for name, unit, values in (("Flow", "m3/h", flow), ("Head", "m", head(flow)))
        )
    assert lab.read(content.getvalue(), name="pump.tdms")["head_m"] == approx(head(FLOW))


def test_merged_cells_hold_for_their_rows_and_error_cells_for_none(lab):
    book = openpyxl.load_workbook(
        io.BytesIO(
            workbook({"Data": {"speed [rpm]": 2900, "flow [m3/h]": FLOW, "head [m]": head(FLOW)}})
        )
    )
    book.active.merge_cells("A2:A3")
    book.active["A5"] = "#DIV/0!"
    book.save(content := io.BytesIO())
    assert lab.read(content.getvalue(), name="pump.xlsx")["speed_rpm"] == approx(
        [2900, 2900, 2900, np.nan, 2900], nan_ok=True
    )
    assert ("missing-value", 5) in warnings(lab.account(content.getvalue(), name="pump.xlsx"))


@settings(max_examples=25)
@given(
    st.sampled_from([(",", "."), (";", ","), ("\t", ","), ("\t", ".")]),
    st.booleans(),
    st.dictionaries(
        st.integers(70, 499), st.sampled_from(["quote", "error", "blank", "unit"]), max_size=3
    ),
)
def test_small_or_large_text_or_workbook(dialect, has_thousands, damage):
    (separator, mark), flow = dialect, np.repeat(FLOW, 100)
    cells = [["time [s]", "speed [rpm]", "flow [m3/h]", "head [m]", "remark"]]
    cells += [
        [row, 2900, rate + 0.25, round(head(rate), 2), "ok"]
        for row, rate in enumerate(flow.tolist())
    ]
    for row, kind in damage.items():
        place, cell = {
            "quote": (4, '"3 inch valve'),
            "error": (3, "#N/A"),
            "blank": (2, ""),
            "unit": (1, "2900 rpm"),
        }[kind]
        cells[row][place] = cell

    def written(cell):
        if cell == 2900 and has_thousands and mark == ",":
            return "2.900"
        return str(cell).replace(".", mark) if isinstance(cell, float) else str(cell)

    text = "".join(separator.join(map(written, row)) + "\n" for row in cells)
    with tempfile.TemporaryDirectory() as folder:
        lab = Lab(Path(folder))
        small, book = lab.check(text), lab.check(workbook({"log": cells}), name="book.xlsx")
        with (
            mock.patch.multiple(bench_file, _WHOLE_UP_TO_BYTES=2000, _START_BYTES=1500),
            mock.patch.object(bulk, "_PIECE_BYTES", 3000),
            mock.patch.object(limits, "SEVERAL_TABLES_BYTES", 0),  # no falling back on a small read
        ):
            large = lab.check(text)
    assert large == small
    assert book.out == small.out
    assert columns_of(small.out)["speed_rpm"] == approx([2900] * 5)
    assert columns_of(small.out)["head_m"] == approx(head(FLOW))


def test_a_noisy_log_is_judged_by_its_drift(lab):
    random, flow = np.random.default_rng(2), np.repeat(FLOW[1:], 150)
    speed = np.where(random.random(600) < 0.03, 5800, 2900)
    heads = head(flow) * (1 + 0.04 * random.standard_normal(600))
    text = table(
        {"time [s]": np.arange(600), "speed [rpm]": speed, "flow [m3/h]": flow, "head [m]": heads}
    )
    points = lab.read(text)
    assert points["head_m"] == approx(head(FLOW[1:]), rel=0.01)
    assert points["speed_rpm"] == approx([2900] * 4)
    assert warnings(lab.account(text)) == []
