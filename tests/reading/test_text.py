"""One test saved in many ways gives the same points."""

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from pytest import approx

from lab import WATER, G, command

ROWS = [
    ["0", "10.5", "480.5", "14.5", "2920"],
    ["30.5", "15", "450", "25.5", "2900"],
    ["60", "25.25", "355", "33.4", "2880"],
    ["85", "40", "205.5", "37", "2870"],
]
PLAIN = [
    "flow [m3/h]",
    "suction vacuum [kPa]",
    "discharge pressure [kPa]",
    "torque [N*m]",
    "speed [rpm]",
]
HEADERS = {
    "plain": PLAIN,
    "underscores": ["flow_m3h", "P_vacuum_kPa", "discharge_pressure_kPa", "Torque_Nm", "SPEED_RPM"],
    "symbols": ["Q (m³/h)", "Pvac (kPa)", "Pd (kPa)", "T (N·m)", "N (rev.min-1)"],
    "slashes": ["Q / m3/h", "Vacuum / kPa", "Manometer / kPa", "M / Nm", "n / rpm"],
    "russian": [
        "Подача (м³/ч)",
        "Вакуумметр (кПа)",
        "Манометр (кПа)",
        "Момент (Н·м)",
        "Частота вращения (об/мин)",
    ],
    "german": [
        "Förderstrom [m³/h]",
        "Unterdruck [kPa]",
        "Druck Druckseite [kPa]",
        "Drehmoment [Nm]",
        "Drehzahl [1/min]",
    ],
    "spanish": [
        "Caudal (m3/h)",
        "Vacío (kPa)",
        "Presión de descarga (kPa)",
        "Par (N·m)",
        "Velocidad (rpm)",
    ],
    "portuguese": [
        "Vazão (m³/h)",
        "Vácuo (kPa)",
        "Recalque (kPa)",
        "Torque (N.m)",
        "Rotação (rpm)",
    ],
    "chinese": ["流量(m3/h)", "真空表(kPa)", "压力表(kPa)", "扭矩(N·m)", "转速(r/min)"],
}


def text(header=PLAIN, rows=ROWS, separator=",", mark=".", end="\n"):
    lines = [header, *([cell.replace(".", mark) for cell in row] for row in rows)]
    return "".join(separator.join(line) + end for line in lines)


def assert_true_points(points):
    flow, vacuum, discharge, torque, speed = np.array(ROWS, dtype=float).T
    assert points["flow_m3_s"] == approx(flow / 3600)
    assert points["head_m"] == approx(1000 * (vacuum + discharge) / (WATER * G))
    assert points["shaft_power_w"] == approx(torque * speed * np.pi / 30)


@pytest.mark.parametrize("language", HEADERS)
def test_headers_need_no_mapping(lab, language):
    assert_true_points(lab.read(text(HEADERS[language])))


@pytest.mark.parametrize(
    ("language", "encoding"),
    [
        ("russian", "utf-8-sig"),
        ("russian", "utf-16"),
        ("plain", "utf-16-be"),
        ("russian", "cp1251"),
        ("german", "cp1252"),
        ("portuguese", "cp1252"),
        ("chinese", "gbk"),
    ],
)
def test_encodings(lab, language, encoding):
    header = [name.replace("³", "3") for name in HEADERS[language]]
    assert_true_points(lab.read(text(header, separator=";").encode(encoding)))


FORMS = {
    "windows line ends": text(end="\r\n"),
    "old mac line ends": text(end="\r"),
    "decimal commas": text(separator=";", mark=","),
    "tabs padded with spaces": text(separator="  \t "),
    "excel's sep line": "sep=;\n" + text(separator=";"),
    "aligned spaces": "".join(
        "".join(f"{cell:>28}" for cell in row) + "\n" for row in [PLAIN, *ROWS]
    ),
    "thousands": text(
        rows=[[*row[:4], f"2.{row[4][1:]}".replace(".", " ")] for row in ROWS],
        separator=";",
        mark=",",
    ),
    "quoted thousands": text(rows=[[*row[:4], f'"2,{row[4][1:]}"'] for row in ROWS]),
    "titles and notes": "Acme pump works\nBench 3\n\n" + text() + "\nAll gauges were zeroed.\n",
    "a units row": text(
        ["Flow", "Vacuum", "Discharge pressure", "Torque", "Speed"],
        [["m3/h", "kPa", "kPa", "Nm", "rpm"], *ROWS],
    ),
    "three header rows": "Meter,Inlet,Outlet,Drive,Drive\n"
    + text(
        ["Flow", "Vacuum", "Pressure", "Torque", "Speed"],
        [["(m3/h)", "(kPa)", "(kPa)", "(Nm)", "(rpm)"], *ROWS],
    ),
    "a repeated header": text(rows=[*ROWS[:2], [""] * 5, PLAIN, *ROWS[2:]]),
    "a label row": text(rows=[*ROWS[:2], ["valve half open", "", "", "", ""], *ROWS[2:]]),
    "empty columns": text(["", *PLAIN, ""], [["", *row, ""] for row in ROWS]),
    "totals": text(
        ["No", *PLAIN],
        [
            *([str(number), *row] for number, row in enumerate(ROWS)),
            ["Mean", "43.9", "22.7", "372.8", "27.6", "2892"],
        ],
    ),
    "symbols before commas": text(
        ["Flow Q, m3/h", "Vacuum V, kPa", "Manometer M, kPa", "Torque M, Nm", "Speed n, rpm"],
        separator=";",
    ),
    "joined units": text(["Flow_m3h", "VacuumKPa", "DischargeKPa", "TorqueNm", "SpeedRPM"]),
    "numbered columns": text(rows=[["1", "2", "3", "4", "5"], *ROWS]),
    "nulls left by a power cut": text() + "\0" * 500,
    "typed results": text(
        [*PLAIN, "head [m]", "efficiency [%]"], [[*row, "99", "50"] for row in ROWS]
    ),
    "a negative vacuum": text(rows=[[row[0], f"−{row[1]}", *row[2:]] for row in ROWS]),
    "a trailing minus": text(rows=[[row[0], f"{row[1]}-", *row[2:]] for row in ROWS]),
}


@pytest.mark.parametrize("form", FORMS)
def test_layouts_and_dialects(lab, form):
    assert_true_points(lab.read(FORMS[form]))


@pytest.mark.parametrize("name", ["a.tsv", "a.TXT", "a.dat", "насос №1.csv"])
def test_kinds_of_file(lab, name):
    assert_true_points(lab.read(text(separator="\t"), name=name))


@pytest.mark.parametrize("mark", ["-", " -- ", "—", "NULL", "#NAME?", "", "1O.5"])
def test_a_row_that_cannot_be_read_is_named_and_the_rest_goes_on(lab, mark):
    said = lab.check(text(rows=[*ROWS, ["90", "45", mark, "38", "2860"]]))
    assert said.status == 0
    assert len(said.out.splitlines()) == 1 + len(ROWS)
    assert "Warning: raw/pump.csv, line 6: The discharge pressure" in said.error


def test_a_missing_torque_keeps_the_head(lab):
    points = lab.read(text(rows=[*ROWS, ["90", "45", "150", "-", "2860"]]))
    assert points["head_m"][-1] == approx(195_000 / (WATER * G))
    assert np.isnan(points["shaft_power_w"][-1])


def test_check_shows_how_the_file_is_read(lab):
    lab.write("raw/bench.yaml", "gauge_height: 0.3 m\n")
    content = "Насос\n" + text(
        [*HEADERS["russian"], "Примечание"], [[*row, "да"] for row in ROWS], ";"
    )
    said = command("check", lab.add("pump.csv", content.replace("³", "3").encode("cp1251")))
    words = " ".join(said.out.split())
    for expected in (
        "cp1251",
        "semicolon",
        "header on line 2",
        "Манометр (кПа) discharge_pressure кПа",
        "Примечание unused",
        "gauge_height 0.3 m bench.yaml, line 1",
    ):
        assert expected in words
    assert list(lab.files(".")) == ["raw/bench.yaml", "raw/pump.csv"]


@pytest.mark.parametrize(
    ("content", "cause", "cure"),
    [
        (
            "flow,head [m]\n1,9\n2,8\n3,6\n",
            "has no unit",
            "columns: {flow: {position: 1, unit: m3/h}}",
        ),
        (
            "flow [m3/h],Q [L/s],head [m]\n1,5,9\n2,6,8\n3,7,6\n",
            "2 columns could be the flow",
            "columns: {flow: {position: 2}}",
        ),
        (
            "flow [m3/h];head [m]\n1,100;9\n2,200;8\n3,300;6\n",
            "could be 1100 or 1.1",
            "decimal_mark: comma",
        ),
        ("flow [m3/h],P2 [kPa]\n1,90\n2,80\n3,60\n", "No column gives", "columns:"),
        ("1,9\n2,8\n3,6\n", "no header", "Add a first line"),
        ("", "empty", "save"),
        (b"\x89PNG\r\n\x1a\n" + bytes(range(256)) * 9, "not a text file", "Save"),
        (",".join(["x"] * 1500) + "\n" + ",".join(["1"] * 1500), "limit of 1000 columns", "Export"),
    ],
    ids=range(8),
)
def test_what_is_ambiguous_or_meaningless_is_refused_with_its_cure(lab, content, cause, cure):
    refusal = lab.refusal(content)
    assert "raw/pump.csv" in refusal
    assert cause in refusal
    assert cure in refusal


FLOW_UNITS = {
    "m3/h": 1 / 3600,
    "L/s": 1e-3,
    "LPS": 1e-3,
    "Ls-1": 1e-3,
    "m³/day": 1 / 86400,
    "gpm": 6.30901964e-5,
    "л/мин": 1e-3 / 60,
    "kg/h": 1 / 3600 / WATER,
}
PRESSURE_UNITS = {
    "kPa": 1e3,
    "bar": 1e5,
    "MPa": 1e6,
    "psi": 6894.757293,
    "кгс/см²": 98066.5,
    "mmHg": 133.3223874,
    "mmca": G,
    "м вод. ст.": 1000 * G,
}
TORQUE_UNITS = {"N·m": 1, "кгс·м": G, "lbf ft": 1.355817948}


@settings(max_examples=150, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    seed=st.integers(0, 2**32),
    units=st.tuples(
        *(
            st.sampled_from(list(units.items()))
            for units in (FLOW_UNITS, PRESSURE_UNITS, PRESSURE_UNITS, TORQUE_UNITS)
        )
    ),
    order=st.permutations(range(5)),
    dialect=st.sampled_from([(",", "."), (";", "."), (";", ","), ("\t", "."), ("\t", ",")]),
    style=st.sampled_from(["{} [{}]", "{} ({})", "{}/{}"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    end=st.sampled_from(["\n", "\r\n", "\r"]),
    title=st.sampled_from(["", "Bench 2\n", "Test of 12 March\n\n"]),
)
def test_random_tables_read_back(lab, seed, units, order, dialect, style, encoding, end, title):
    random = np.random.default_rng(seed)
    count = random.integers(3, 20)
    true = [
        random.uniform(low, high, count)
        for low, high in ((1e-3, 0.03), (-6e4, 6e4), (1e5, 9e5), (5, 90), (2880, 2920))
    ]
    names = ["flow", "suction pressure", "discharge pressure", "torque", "speed"]
    units = [*units, ("rpm", 1)]
    header = [style.format(names[at], units[at][0]) for at in order]
    rows = [[f"{true[at][row] / units[at][1]:.9f}" for at in order] for row in range(count)]
    points = lab.read(
        (title.replace("\n", end) + text(header, rows, *dialect, end)).encode(encoding)
    )
    assert points["flow_m3_s"] == approx(true[0], rel=1e-5)
    assert points["head_m"] == approx((true[2] - true[1]) / (WATER * G), rel=1e-5)
    assert points["shaft_power_w"] == approx(true[3] * true[4] * np.pi / 30, rel=1e-5)


FLOW_AND = "flow [L/s],{}\n10,{}\n12,{}\n14,{}\n"


@pytest.mark.parametrize(
    ("content", "facts", "name", "expected"),
    [
        (
            FLOW_AND.format("head [m],Pump power input [kW]", "30,5", "27,6", "22,7"),
            "motor_efficiency: 80 %",
            "shaft_power_w",
            5000,
        ),
        (
            FLOW_AND.format("head [m],Motor input power [kW]", "30,5", "27,6", "22,7"),
            "motor_efficiency: 80 %",
            "shaft_power_w",
            4000,
        ),
        (
            "Specific gravity: 1.2\n" + FLOW_AND.format("dp [kPa]", 300, 270, 220),
            "",
            "head_m",
            250 / G,
        ),
        (FLOW_AND.format("dp [kPa],SG", "300,1.2", "270,1.2", "220,1.2"), "", "head_m", 250 / G),
        ("flow [ML/d],head [m]\n86.4,9\n90,8\n99,6\n", "", "flow_m3_s", 1),
        (
            "Tank volume: 200 L\nNo,Fill time [min:s],head [m]\n1,1:40.0,9\n2,1:10.5,8\n"
            "3,0:55.2,6\n",
            "",
            "flow_m3_s",
            0.002,
        ),
    ],
    ids=range(6),
)
def test_names_that_are_easily_misread(lab, content, facts, name, expected):
    assert lab.read(content, facts)[name][0] == approx(expected)


@pytest.mark.parametrize(
    "header", ["Head per stage [m]", "Suction pressure (A) [bar],Discharge pressure [bar]"]
)
def test_names_that_could_mean_two_things_are_asked_about(lab, header):
    cells = ",".join(["1.5", "4.5"][: header.count(",") + 1])
    assert "`columns:" in lab.refusal(FLOW_AND.format(header, cells, cells, cells))


@pytest.mark.parametrize(
    "label", ["n = 1450 rpm", "Test at 1450 rpm", "Run 2 (1450 rpm)", "Опыт при n = 1450 об/мин"]
)
def test_a_label_gives_the_speed_of_the_rows_below(lab, label):
    content = (
        f"speed: 2900 rpm\n{FLOW_AND.format('head [m]', 30, 27, 22)}{label}\n5,7.5\n6,6.7\n7,5.5\n"
    )
    assert list(lab.read(content)["speed_rpm"]) == [2900] * 3 + [1450] * 3


def test_a_fact_below_the_table_is_not_passed_over_in_silence(lab):
    said = lab.check(text() + "\nDensity,1200 kg/m3\n")
    assert "Warning: raw/pump.csv, line 7" in said.error
    assert "add `density: 1200 kg/m3` to pump.yaml" in said.error
