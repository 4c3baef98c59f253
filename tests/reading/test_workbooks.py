import io
import zipfile

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text
from pytest import approx

from lab import head, warnings
from pumpbench.reading import limits


def sheet_at(speed):
    flows = [share * speed / 2900 for share in (0, 20, 40, 60, 80)]
    return [
        ["Rotational speed [rpm]", speed],
        [],
        ["Flow", "Head"],
        ["[m3/h]", "[m]"],
        *([flow, head(flow, speed)] for flow in flows),
    ]


SHEETS = {"Cover": [["Acme pump works"]], "Fast": sheet_at(2900), "Slow": sheet_at(1450)}


def xlsx(sheets, stream):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(stream)


def xls(sheets, stream):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for line, row in enumerate(rows):
            for position, cell in enumerate(row):
                sheet.write(line, position, cell)
    book.save(stream)


def ods(sheets, stream):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        book.spreadsheet.addElement(sheet := table.Table(name=name))
        for row in rows:
            sheet.addElement(line := table.TableRow())
            for value in row or [""]:
                kind = (
                    {"valuetype": "string"}
                    if isinstance(value, str)
                    else {"valuetype": "float", "value": value}
                )
                line.addElement(cell := table.TableCell(**kind))
                cell.addElement(text.P(text=str(value)))
    book.write(stream)


def saved(writer, sheets=SHEETS):
    writer(sheets, stream := io.BytesIO())
    return stream.getvalue()


@pytest.mark.parametrize("writer", [xlsx, xls, ods])
def test_a_sheet_for_each_speed(lab, writer):
    name = f"pump.{writer.__name__}"
    lab.add(name, saved(writer))
    lab.run()
    points = lab.points()
    assert points["source"] == [f"{name}#Fast"] * 5 + [f"{name}#Slow"] * 5
    assert list(points["line"]) == [5, 6, 7, 8, 9] * 2
    assert list(points["speed_rpm"]) == [2900] * 5 + [1450] * 5
    assert points["head_m"] == approx(head(points["flow_m3_s"] * 3600, points["speed_rpm"]))
    assert warnings(lab.results()) == []


def test_sheets_chooses_and_exclude_can_name_a_sheet(lab):
    assert set(lab.read(saved(xlsx), "sheets: [slow]", "pump.xlsx")["speed_rpm"]) == {1450}
    assert "“Fast”" in lab.refusal(saved(xlsx), "sheets: [Medium]", "pump.xlsx")
    lab.add("pump.xlsx", saved(xlsx), 'exclude: ["Slow: 6"]')
    lab.run()
    assert lab.points()["excluded"] == [""] * 6 + ["all"] + [""] * 3


def test_a_damaged_workbook_is_refused(lab):
    said = lab.account(saved(xlsx)[:900], name="pump.xlsx")
    assert [finding["rule"] for finding in said["findings"]] == ["workbook"]
    assert "raw/pump.xlsx" in lab.refusal(saved(xlsx)[:900], name="pump.xlsx")


def test_a_workbook_that_unpacks_past_the_limit_is_refused(lab, monkeypatch):
    monkeypatch.setattr(limits, "WORKBOOK_UNPACKED_BYTES", 1 << 20)
    with zipfile.ZipFile(stream := io.BytesIO(saved(xlsx)), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(1 << 21))
    assert "limit" in lab.refusal(stream.getvalue(), name="pump.xlsx")


@pytest.mark.parametrize(
    ("header", "merged"),
    [
        (
            [
                ["Flow", "Inlet pressure", "Outlet pressure", "Efficiency"],
                ["L/s", "kPa", None, "%"],
            ],
            "B2:C2",
        ),
        (
            [["Flow, L/s", "Pressure, kPa", None, "Efficiency, %"], [None, "inlet", "outlet"]],
            "B1:C1",
        ),
    ],
)
def test_merged_headers_and_cells_formatted_as_per_cent(lab, header, merged):
    book = openpyxl.Workbook()
    for row in (*header, [10, -20, 280, 0.6], [12, -22, 250, 0.65], [14, -25, 200, 0.62]):
        book.active.append(row)
    book.active.merge_cells(merged)
    book.save(stream := io.BytesIO())
    assert lab.read(stream.getvalue(), name="pump.xlsx")["shaft_power_w"][0] == approx(5000)
