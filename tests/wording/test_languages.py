"""Whole reports in Russian and in US units."""

import re

import openpyxl
import pytest
from pytest import approx

from benchmarks.simulator import FACTS, PUMPS, as_csv, simulate
from lab import command, efficiency, head, parabola

SYSTEM = "--static-head", "15 m", "--through", "50 m3/h", "22.5 m"


def report(lab, settings):
    readings = simulate(PUMPS["drooping"], 4)
    readings["torque"][5] /= 10
    readings["discharge"][15] *= 1.2
    lab.write("params.yaml", f"report: {settings}")
    lab.add(
        "1.csv",
        as_csv(readings),
        FACTS
        + "guarantee: {flow: 62 m3/h, head: 45 m, efficiency: 62 %}\n"
        + "system: {static_head: 15 m, flow: 60 m3/h, head: 39 m, speeds: [1000 rpm]}",
    )
    said = lab.run(until="report")
    figures = [each.decode() for name, each in lab.files("reports").items() if name.endswith("svg")]
    return said, " ".join(re.findall(">([^<]+)</text>", " ".join(figures)))


def test_no_english_is_left_in_russian(lab):
    said, figures = report(lab, "{language: ru}")
    index = re.sub(
        r"(?s)<(style|script)>.*?</\1>|<[^>]*>",
        " ",
        lab.files("reports")["reports/index.html"].decode(),
    )
    # The sources quote the files, and the facts' own names are code.
    page = re.sub(r"<code>.*?</code>", "", lab.page("1")).partition("<h2>Источники")[0]
    page = re.sub(r"(?s)<style>.*?</style>|<[^>]*>", " ", page)
    book = openpyxl.load_workbook(lab.root / "reports/1/results.xlsx")
    sheets = " ".join(f"{sheet.title} {cell.value}" for sheet in book for cell in sheet[1])
    for text in (
        said,
        figures,
        index,
        page,
        sheets,
        command("duty", "1", "--workspace", lab.root).out,
    ):
        assert re.findall(r"[A-Za-z]{3,} [a-z]{3,}", re.sub(r"`.*?`|\S*[./]\S+", "", text)) == []
    for words in ("33 точки", "Законы пропорциональности", "не сдвинута ли запятая?", "Стр. 1 из"):
        assert words in lab.pdf_words("1")
    assert not re.search(r"\d\.\d", figures)
    assert "has the decimal point slipped?" in str(lab.results("1"))


def test_no_metric_finding_is_left_in_us_units(lab):
    said, figures = report(lab, "{units: us}")
    page = re.sub("reads .*?In feet", "", lab.words("1").partition("Sources File")[0])
    quoted = "The discharge pressure is .*?[?]"  # a reading, which keeps the unit of its file
    for text in (re.sub(quoted, "", said), figures, re.sub(quoted, "", page)):
        assert re.findall(r"\d (?:m|mm|m³/h|kW|kPa|kg/m³|°C)\b", text) == []
    points = list(openpyxl.load_workbook(lab.root / "reports/1/results.xlsx")["Points"].values)
    row = dict(zip(points[0], points[2], strict=True))
    assert row["head [ft]"] == approx(row["head [m]"] / 0.3048)


def test_us_specific_speed_and_motor(lab):
    lab.write("params.yaml", "report: {units: us}")
    flow = max((each / 100 for each in range(10_000)), key=efficiency)
    expected = 2900 * (4.402868 * flow) ** 0.5 / (head(flow) / 0.3048) ** 0.75
    assert lab.analyse(parabola())["specific_speed_us"] == approx(expected, rel=1e-3)
    assert "NEMA size is 20 hp" in command("duty", "pump", "--workspace", lab.root, *SYSTEM).out


def test_a_finding_holds_its_numbers_and_its_question(lab):
    readings = parabola()
    readings["head [m]"][5] += 6
    outlier = lab.analyse(readings)["findings"][0]
    assert outlier["values"] == approx(
        {"reading": 46, "expected": 40, "true": 40, "departure_m": 6}
        | {"beside": head(40), "beside_2": head(60)},
        rel=1e-3,
    )
    assert outlier["questions"][0]["choices"][0]["facts"] == {"keep": [7]}


@pytest.mark.parametrize(
    ("params", "words"),
    [
        ("report: {language: xx}", "It should be en or ru"),
        ("report: {language: ru, units: x}", "Допустимо"),
    ],
)
def test_a_mistake_in_the_settings_is_worded_in_the_language(lab, params, words):
    lab.write("params.yaml", params)
    assert words in command("run", lab.root).error
