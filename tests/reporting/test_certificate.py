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
        "has excluded point 2",
        "taken as water at 20 °C",
        "Witnessed by",
    ):
        assert expected in words
    assert not re.search(r"yaml|\.csv|`|DRAFT", words)


def test_an_open_question_makes_it_a_draft(made):
    words = made.pdf_words("misread", "certificate.pdf")
    assert "DRAFT" in words
    assert "head of point 3" in words
    assert "keep" not in words


@pytest.mark.parametrize("test", ["sound", "long"])
def test_it_never_runs_past_two_pages(made, test):
    assert len(PdfReader(made.root / "reports" / test / "certificate.pdf").pages) == 2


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
