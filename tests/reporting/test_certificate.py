import re

import numpy as np
import pytest
from pypdf import PdfReader

from lab import head, parabola, stacked, workbook

FACTS = """\
pump: {model: K50, serial: "0417"}
info: {customer: "Acme #1 *Water*", order: PO-77}
instruments: {flow: {name: Coriolis meter, serial: F118, calibrated: 2026-03-01}}
guarantee: {flow: 50 m3/h, head: 40 m, grade: 1B}
"""


@pytest.fixture(scope="module")
def made(shared_lab):
    misread, long = parabola(), parabola((2900, 2400), points=150)
    misread["head [m]"][2] /= 10
    shared_lab.add("sound.csv", parabola(), f"{FACTS}exclude: [3]")
    shared_lab.add("misread.csv", misread, FACTS)
    notes = "".join(f"  note {number}: {'many words ' * 40}\n" for number in range(30))
    shared_lab.add("long.csv", long, f"info:\n{notes}exclude: {list(range(3, 300, 4))}")
    flow = np.linspace(0, 100, 6)
    sheets = {
        f"{speed} rpm": [
            ["stages", 1],
            ["flow [m3/h]", "head [m]"],
            *zip(flow * speed / 2900, head(flow * speed / 2900, speed), strict=True),
        ]
        for speed in (2900, 2400, 1900)
    }
    shared_lab.add("sheets.xlsx", workbook(sheets))
    shared_lab.run(until="report")
    return shared_lab


def test_it_says_what_a_customer_needs_and_gives_no_advice(made):
    words = made.pdf_words("sound", "certificate.pdf")
    for expected in (
        "Acme #1 *Water*",
        "PO-77",
        "0417",
        "ISO 9906, grade 1B",
        "Accepted",
        "Coriolis meter",
        "2026-03-01",
        "38.80 to 41.20 m",
        "has excluded line 3",
        "taken as water at 20 °C",
        "Witnessed by",
    ):
        assert expected in words
    assert not re.search(r"yaml|\.csv|`|DRAFT", words)


def test_an_open_question_makes_it_a_draft(made):
    words = made.pdf_words("misread", "certificate.pdf")
    assert "DRAFT" in words
    assert "head on line 4" in words
    assert "keep" not in words


@pytest.mark.parametrize("test", ["sound", "long"])
def test_it_never_runs_past_two_pages(made, test):
    assert len(PdfReader(made.root / "reports" / test / "certificate.pdf").pages) == 2


def test_several_speeds_bring_the_universal_characteristic(made):
    assert "universal characteristic" in made.pdf_words("long", "certificate.pdf")
    assert "universal characteristic" not in made.pdf_words("sound", "certificate.pdf")


def test_a_point_has_one_name_in_the_finding_the_table_the_figure_and_the_certificate(lab):
    sheets = {f"{speed} rpm": parabola([speed]) for speed in (2900, 2400)}
    sheets["2400 rpm"]["head [m]"][4] /= 10
    lab.add("pump.xlsx", workbook(sheets))
    lab.run(until="report")
    words, certificate = lab.words(), lab.pdf_words(name="certificate.pdf")
    assert "raw/pump.xlsx#2400 rpm, line 6 (2:6):" in words
    assert "Source 2 is pump.xlsx#2400 rpm" in words
    for document in (words, certificate):
        assert re.search(r"2:6 2400 33\.1 [^:]* head excluded", document)
    assert ">line 2:6<" in (lab.root / "reports/pump/characteristic.svg").read_text("utf-8")
    assert "The head on line 2:6 does not fit" in certificate


def test_the_uncertainty_is_given_at_the_best_point_and_at_its_worst(lab):
    lab.add("pump.csv", parabola(), "accuracy: {flow: 1 %, head: 0.25 % of 60 m}")
    lab.write("params.yaml", "report: {language: ru}")
    lab.run(until="report")
    assert "В строке 7 Наибольшая" in lab.words()
    assert "Подача ±0,50 м³/ч ±1,00 м³/ч подача 100 %" in lab.words()
    assert "напор ±0,25 % от 60 м" in lab.pdf_words(name="certificate.pdf")


def test_the_report_says_once_what_every_sheet_says(made):
    words = made.words("sheets")
    assert (words.count("No column gives torque"), words.count("stages 1 raw/sheets.xlsx")) == (
        1,
        1,
    )


@pytest.mark.parametrize("test", ["sound", "misread", "long", "sheets"])
def test_the_reports_signatures_share_their_page(made, test):
    last = PdfReader(made.root / "reports" / test / "report.pdf").pages[-1].extract_text()
    assert last.index("Signatures for") > 20


def test_too_few_points_on_another_impeller_keep_it_a_draft(lab):
    trimmed = parabola(points=4) | {"impeller diameter [mm]": 180}
    trimmed["head [m]"] *= 0.8
    lab.add("pump.csv", stacked(parabola() | {"impeller diameter [mm]": 200}, trimmed))
    lab.run(until="report")
    words = lab.pdf_words(name="certificate.pdf")
    assert "draft" in words.casefold()
    assert "rests on only" not in words
