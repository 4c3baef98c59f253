import base64
import hashlib
import io
import re
from importlib.metadata import version

import numpy as np
import openpyxl
import pytest
from matplotlib.image import imsave
from pytest import approx

from benchmarks.simulator import FACTS, PUMPS, as_csv, simulate
from lab import CHECKOUT, command, head, parabola
from pumpbench.reporting.document import DOWNLOADS, REPORT_FILES

HOSTILE = "=1+1 <b>x</b> $\\frac$ #panic() *y* Насос"


def titles(lab, test):
    return re.findall("<h2>(.*?)</h2>", lab.page(test))


@pytest.fixture(scope="module")
def lab(shared_lab):
    shared_lab.copy(CHECKOUT / "raw")
    facts = FACTS + (
        "guarantee: {flow: 62 m3/h, head: 45 m, efficiency: 62 %, grade: 1B}\nsystem: "
        "{static_head: 15 m, flow: 60 m3/h, head: 39 m}"
    )
    shared_lab.add("full.csv", as_csv(simulate(PUMPS["falling"], 4)), facts + "\ntest: full")
    shared_lab.add(
        "suction.csv",
        {
            "speed [rpm]": 2900,
            "flow [m3/h]": 60,
            "suction vacuum [kPa]": [20, 40, 60, 70, 75, 80],
            "differential pressure [kPa]": [390, 390, 390, 386, 375, 340],
        },
        "test: full\nkind: cavitation",
    )
    shared_lab.add("head-only.csv", "flow [L/s],head [m]\n0,32\n2,31.6\n4,30.2\n6,27.5\n8,23.9\n")
    shared_lab.add("two-points.csv", parabola(points=2))
    shared_lab.add("refused.csv", "flow,head\n1,9\n2,8\n3,6\n")
    shared_lab.add(
        "=<i>&#.csv", parabola(), f"pump: {{model: '{HOSTILE}'}}\ninfo: {{customer: '{HOSTILE}'}}"
    )
    shared_lab.add(
        "electric.csv",
        {name.replace("shaft", "motor"): values for name, values in parabola().items()},
    )
    assert "unexpected" not in shared_lab.run(until="report")
    return shared_lab


def test_the_first_screen_gives_the_verdicts_and_the_next_step(lab):
    text = lab.words("simulated-three-speeds")
    first_screen = text[: text.index("Characteristic at 2900 rpm")]
    for expected in (
        "Simulated pump",
        "1 warning",
        "Affinity laws Holds",
        "Best efficiency 63.0 %",
        "line 19",
        "has the decimal point slipped?",
    ):
        assert expected in first_screen
    assert "Nothing needs mending" in lab.words("mine-pump")
    assert "Acceptance Rejected" in lab.words("full")


def test_a_section_stands_only_where_its_facts_are_given(lab):
    optional = {
        "Acceptance",
        "Affinity laws",
        "The pump in its system",
        "Cavitation",
        "Dimensionless characteristic",
        "Universal characteristic",
    }
    assert optional <= set(titles(lab, "full"))
    assert "Characteristic" in " ".join(titles(lab, "head-only"))
    assert not optional & set(titles(lab, "head-only"))
    assert "Universal characteristic (a prediction)" in titles(lab, "mine-pump")
    assert "Points as measured" in titles(lab, "two-points")


def test_a_refused_file_has_its_own_page_and_no_numbers(lab):
    assert "line 1: The flow, “flow” (column 1), has no unit" in lab.words("refused")
    assert [name.rpartition("/")[2] for name in lab.files("reports/refused")] == [
        ".test",
        "report.html",
        "report.pdf",
    ]


def test_each_file_of_a_report_is_declared(lab):
    written = {path.name for path in lab.root.glob("reports/*/*")} - {".test"}
    assert {*DOWNLOADS, "curves.inp", "cavitation.svg"} <= written <= set(REPORT_FILES)


def test_the_page_needs_nothing_else(lab):
    sources = re.findall(r'src="([^"]*)"', lab.page("full"))
    assert len(sources) == 9
    assert all(source.startswith("data:image/svg+xml") for source in sources)
    assert not re.search(r"https?://|<script", lab.page("full"))


def test_every_number_can_be_traced(lab):
    text = lab.words("mine-pump")
    assert hashlib.sha256((lab.root / "raw/mine-pump.csv").read_bytes()).hexdigest() in text
    for expected in (
        "speed 1450 rpm raw/mine-pump.yaml, line 3",
        "water at 20 °C",
        "998.207 × g × 0.0138889 × 77/0.6 = 17448.1 W",
        version("pumpbench"),
        "40.3 (+60 %)",
    ):
        assert expected in text


def test_the_pdf_says_the_same_with_page_numbers_and_signatures(lab):
    text = lab.pdf_words("full")
    for expected in (*titles(lab, "full"), "Page 1 of", "Tested by", "Rejected"):
        assert expected in text


def test_the_printed_polynomial_reproduces_the_curve(lab):
    printed = re.search(r"H \[m\] = (.*?) 0.0 to", lab.words("mine-pump"))[1]
    terms = re.findall(r"(?:^|([+−]) )([\d.]+(?:e-\d+)?)", printed)
    coefficients = [float(number) * (-1 if sign == "−" else 1) for sign, number in terms]
    curve = lab.curve("mine-pump")
    assert np.polyval(coefficients[::-1], curve["flow_m3_s"] * 3600) == approx(
        curve["head_m"], abs=0.45
    )


def test_an_excluded_point_does_not_stretch_an_axis(lab):
    figure = (lab.root / "reports/simulated-three-speeds/characteristic.svg").read_text("utf-8")
    assert "Excluded, off scale" in figure
    assert (
        max(map(float, re.findall(r">([\d.]+)</text>", figure))) <= 100
    )  # its efficiency is 592 %


def test_electrical_power_is_never_passed_off_as_the_shafts(lab):
    assert "Best efficiency, pump and motor together" in lab.words("electric")
    figure = (lab.root / "reports/electric/characteristic.svg").read_text("utf-8")
    assert "Electrical power" in figure
    assert "Shaft power" not in lab.words("electric") + figure
    assert set(lab.points("electric")["power_basis"]) == {"electrical"}


def test_users_text_stays_text(lab):
    test = "=<i>&#"
    assert HOSTILE in lab.words(test)
    assert HOSTILE in lab.pdf_words(test)
    index = (lab.root / "reports/index.html").read_text("utf-8")
    assert "<b>x" not in lab.page(test) + index
    assert 'href="./%3D%3Ci%3E%26%23/report.html"' in index
    assert set(lab.points(test)["source"]) == {f"'{test}.csv"}
    book = openpyxl.load_workbook(lab.root / "reports" / test / "results.xlsx")
    assert (book["Points"]["A2"].value, book["Points"]["A2"].data_type) == (f"{test}.csv", "s")


def test_the_workbook_holds_real_numbers_with_units(lab):
    book = openpyxl.load_workbook(lab.root / "reports/mine-pump/results.xlsx")
    assert book.sheetnames == ["Summary", "Readings", "Points", "Curves", "Findings", "Equations"]
    readings, points = (
        dict(zip(*list(book[name].values)[0:3:2], strict=True)) for name in ("Readings", "Points")
    )
    assert readings == {
        "source": "mine-pump.csv",
        "line": 4,
        "flow [m3/h]": 10,
        "head [m]": 87,
        "efficiency [%]": 23,
    }
    assert (points["flow [m3/s]"], points["head [m]"], points["efficiency [-]"]) == approx(
        (10 / 3600, 87, 0.23)
    )


def test_us_units_and_the_labs_name_and_logo(lab, tmp_path):
    other = type(lab)(tmp_path)
    imsave(logo := io.BytesIO(), np.eye(8), format="png")
    other.write("logo.png", logo.getvalue())
    other.write("params.yaml", "report: {units: us, lab_name: Acme & Sons, logo: logo.png}")
    readings = parabola()
    readings["head [m]"][5] += 6.096
    other.add("pump.csv", readings)
    other.run(until="report")
    for text in (other.words("pump"), other.pdf_words("pump")):
        for expected in (
            "Acme & Sons",
            "0 to 440 gpm",
            f"{head(0) / 0.3048:.1f}",
            "20 ft above the curve",
            "water at 68 °F",
        ):
            assert expected in text
    assert base64.b64encode(logo.getvalue()).decode() in other.page("pump")

    other.write("logo.png", logo.getvalue()[:40])
    assert "the logo cannot be drawn" in command("run", other.root).error
