import pytest
from pytest import approx

from lab import CHECKOUT, WATER, G

READINGS = (
    "flow [m3/h],suction pressure [kPa],discharge pressure [kPa]\n0,0,300\n10,0,280\n20,0,220\n"
)
BARE_HEAD = 300_000 / (WATER * G)


def added_height(points):
    return points["head_m"][0] - BARE_HEAD


def test_the_nearest_layer_wins(lab):
    def height(above="", own=""):
        return added_height(lab.read(above + READINGS, own, "a/b/pump.csv"))

    lab.write("raw/bench.yaml", "gauge_height: 1 m")
    assert height() == approx(1, abs=1e-4)
    lab.write("raw/a/bench.yaml", "gauge_height: 2 m")
    assert height() == approx(2, abs=1e-4)
    assert height(own="gauge_height: 3 m") == approx(3, abs=1e-4)
    for line in ("gauge_height: 4 m", "# gauge_height: 4 m", "Gauge height [mm],4000"):
        assert height(f"{line}\n", "gauge_height: 3 m") == approx(4, abs=1e-4)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_facts_file_from_notepad(lab, encoding):
    lab.write(
        "raw/PUMP.yaml.txt", "Gauge_Height:0,3 м\r\ninfo: {operator: Иванов}\r\n".encode(encoding)
    )
    assert added_height(lab.read(READINGS)) == approx(0.3, abs=1e-4)


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        (
            "stages: 1\ngauge_hieght: 1 m",
            "line 2: `gauge_hieght` is not a known key. Did you mean `gauge_height`?",
        ),
        ("gauge_height: 0.3", "has no unit"),
        ("gauge_height: 3 kPa", "not a unit for it"),
        ("impeller_diameter: 200 m", "cannot be right"),
        ("guarantee: {flow: 5 m3/h}", "also needs `head`"),
        ("pump: {model: K50", "not valid YAML"),
        ("stages: 1\nstages: 2", "given twice"),
        ("test: ../outside", "cannot name a report's folder"),
        ("info: " + "{a: " * 40 + "1" + "}" * 40, "limit"),
        ("info: &loop {again: *loop}", "limit"),
        ("# padding\n" * 40_000, "limit"),
    ],
    ids=range(11),
)
def test_a_bad_fact_is_refused_with_its_place(lab, facts, expected):
    refusal = lab.refusal(READINGS, facts)
    assert "raw/pump.yaml" in refusal
    assert expected in refusal


def test_columns_overrides_recognition(lab):
    readings = "FT01,flow [m3/h],x,head [m]\n0,9,30,1\n1,9,28,1\n2,9,22,1\n"
    points = lab.read(
        readings, "columns:\n  flow: {column: FT01, unit: L/s}\n  head: {position: 3, unit: ft}"
    )
    assert points["flow_m3_s"] == approx([0, 0.001, 0.002])
    assert points["head_m"] == approx([9.144, 8.5344, 6.7056])


def test_every_line_of_the_template_is_a_valid_fact(lab):
    lines = (
        (CHECKOUT / "templates" / "bench.yaml").read_text().split("# --- The bench")[1].splitlines()
    )
    facts = "\n".join(line[2:] for line in lines if "---" not in line and "sheets" not in line)
    points = lab.read(READINGS.replace("flow [m3/h]", "FT01"), facts)
    assert added_height(points) == approx(0.3, abs=1e-3)
