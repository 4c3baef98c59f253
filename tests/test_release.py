"""Workspaces that earlier releases made and last ran, all with simulated readings.

Never make an archive again with later code: it is the record of what a lab has on its disk.
In each, `duty.json` is that release's answer to `duty k50 --flow "45 m3/h" --json`.

`release-0.1.0-workspace.tar.xz` holds a pump with a guarantee and a cavitation series, the mine
pump, and a file that is refused. Its names and verdicts are held, but its fits have changed since.

`release-0.3.0-workspace.tar.xz`, by commit 1518d9b, is held to every number:

    k50                 a pump at two speeds, with a misreading, a system and a guarantee
    gears, fan          a displacement pump that fails its guarantee; a fan in stall
    turbo, piston       the two kinds of compressor
    suction, quadrants, coast    tests of cavitation, four quadrants and a coast-down
    pair/A1, pair/A2    two tests in one file; `expectations/lab.json` catches a point of A1
    typed               a sheet typed in on the page, with one row struck out
    logger              columns named on the page, and remembered in `raw/bench.yaml`
    grades.yaml         1B allows 6 % less efficiency, and not 3 %, which alone lets k50 pass
    params.yaml         the lab's name, and a working range of 85 %

To keep it small, its PDFs, figures and all reports' pages but k50's are emptied, and its workbooks
keep only their summaries and headers. `certificates.json` has the words of each certificate.
"""

import io
import json
import re
import shutil
import tarfile

import numpy as np
import openpyxl
import pytest
from filelock import FileLock
from pytest import approx

import pumpbench
from lab import CHECKOUT, WATER, G, Lab, columns_of, command, parabola, shell, warnings
from served import serving

pytestmark = pytest.mark.xdist_group("release")
needs_git = pytest.mark.skipif(not shutil.which("git"), reason="DVC needs git")
TESTS = [
    "coast", "fan", "gears", "k50", "logger", "pair/A1", "pair/A2", "piston", "quadrants",
    "suction", "turbo", "typed",
]  # fmt: skip
PROSE = ("message", "advice", "remark", "remarks", "proposed_facts")  # which may be reworded
CORRECTED = ("inertia",)  # its interval was far too narrow, and friction biased its value
ROUNDING = 1e-5  # another processor may round a fit otherwise


def unpacked(version, folder):
    with tarfile.open(CHECKOUT / f"tests/release-{version}-workspace.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    return Lab(folder)


@pytest.fixture
def first(tmp_path):
    return unpacked("0.1.0", tmp_path / "first")


@pytest.fixture
def third(tmp_path):
    return unpacked("0.3.0", tmp_path / "third")


@pytest.fixture(scope="module")
def upgraded(tmp_path_factory):
    """The workspace of 0.3.0, after this version's first `dvc repro`."""
    return reproduced(unpacked("0.3.0", tmp_path_factory.mktemp("upgraded")))


def reproduced(lab):
    """Every test must be worked again, or the release would only be compared with itself."""
    count = len(lab.files("processed/results"))
    said = shell("git init --quiet && dvc repro", lab.root)
    stages = re.findall(r"Running stage '(\w+)'", said)
    assert stages == ["ingest", "reduce", "validate", "fit", "report"]
    assert f"{count} tests, {count} processed now" in said
    return lab


def keys(value, path=""):
    """The path of every key in a JSON value, with its type where it is not null."""
    if isinstance(value, list):
        return {key for item in value for key in keys(item, path)}
    if isinstance(value, dict):
        return {key for name, item in value.items() for key in keys(item, f"{path}/{name}")}
    return {path} if value is None else {path, f"{path}: {type(value).__name__}"}


def names_in(name, content):
    """All that a lab's script could look for in an output."""
    if name.endswith(".json"):
        return keys(json.loads(content))
    if name.endswith(".csv"):
        return set(content.decode().partition("\n")[0].split(","))
    if not name.endswith(".xlsx"):
        return set()
    book = openpyxl.load_workbook(io.BytesIO(content))
    return {(sheet.title, cell.value) for sheet in book for cell in sheet[1]} | {
        cell.value for cell in book["Summary"]["A"]
    }


def outputs(lab):
    folders = ("reports", "processed/points", "processed/curves", "processed/results")
    files = {"summary.json": (lab.root / "processed/summary.json").read_bytes()}
    for folder in folders:
        files |= lab.files(folder)
    return files


def assert_names_kept(released, now):
    for name, content in released.items():
        assert names_in(name, content) <= names_in(name, now[name]), name


def assert_values_kept(released, now, path):
    """Of two JSON values. `now` may have more keys."""
    if isinstance(released, dict):
        for name in released.keys() - {*PROSE, *CORRECTED}:
            assert_values_kept(released[name], now[name], f"{path}/{name}")
    elif isinstance(released, list):
        assert len(now) == len(released), path
        for index, item in enumerate(released):
            assert_values_kept(item, now[index], f"{path}/{index}")
    elif isinstance(released, float):
        assert now == approx(released, rel=ROUNDING), path
    else:
        assert now == released, path


def assert_columns_kept(released, now, path):
    """Of two CSV files. `now` may have more columns."""
    columns = columns_of(now.decode())
    for name, cells in columns_of(released.decode()).items():
        if isinstance(cells, np.ndarray):
            near_zero = 1e-9 * np.nan_to_num(np.abs(cells)).max()
            cells = approx(cells, rel=ROUNDING, abs=near_zero, nan_ok=True)
        assert columns[name] == cells, f"{path}: {name}"


def epanet_rows(content):
    rows = re.findall(r"(?m)^(\S+-(?:head|efficiency)) (\S+) (\S+)", content.decode())
    assert rows
    return [[curve, float(flow), float(value)] for curve, flow, value in rows]


def assert_numbers_kept(released, now):
    for name, content in released.items():
        if name.endswith(".json"):
            assert_values_kept(json.loads(content), json.loads(now[name]), name)
        elif name.endswith(".csv"):
            assert_columns_kept(content, now[name], name)
        elif name.endswith(".inp"):
            assert_values_kept(epanet_rows(content), epanet_rows(now[name]), name)


def draft_mark(words):
    """How many open questions keep a certificate a draft. None if it is not one."""
    if "DRAFT" not in words:
        return None
    return re.search(r"DRAFT: .*?\b(one|\d+)\b", words)[1]


def duties(lab):
    """The release's answer, and this version's."""
    return json.loads((lab.root / "duty.json").read_bytes()), lab.duty("k50", "--flow", "45 m3/h")


def test_duty_and_the_api_answer_at_once_from_0_1_0(first):
    released, now = duties(first)
    assert keys(released) <= keys(now)
    for name in ("flow_m3_s", "shaft_power_w"):
        found = [[option[name] for option in answer["options"]] for answer in (now, released)]
        assert found[0] == approx(found[1])
    assert pumpbench.load("mine-pump", first.root).at(50 / 3600).head_m == approx(77, rel=0.02)
    with pytest.raises(pumpbench.PumpbenchError, match="is refused"):
        pumpbench.load("refused", first.root)


def test_the_other_machines_need_nothing_added_to_0_1_0(first):
    for old in (first.root / "raw").rglob("*.*"):
        old.unlink()
    flows = {"fan": [0, 1, 2, 3, 4, 5], "displacement": [9, 8.9, 8.8, 8.7, 8.6, 8.5]}
    rises = {"fan": [90, 88, 82, 72, 58, 40], "displacement": [1, 2, 3, 4, 5, 6]}
    for machine, like, flow_unit, unit in (
        ("fan", "fan", "m3/s", "Pa"),
        ("compressor", "fan", "m3/s", "kPa"),
        ("displacement", "displacement", "L/min", "MPa"),
    ):
        readings = {f"flow [{flow_unit}]": flows[like], f"outlet pressure [{unit}]": rises[like]}
        facts = f"machine: {machine}\nspeed: 1000 rpm\ndischarge_diameter: 1 m"
        first.add(f"{machine}.csv", readings, facts)
    assert "3 ok" in first.run()
    assert first.results("displacement")["displacement_m3"] == approx(9.1e-6)


@needs_git
def test_dvc_repro_keeps_every_name_and_verdict_of_0_1_0(first):
    before, results, points = outputs(first), first.results("k50"), first.points("k50")
    after = outputs(reproduced(first))
    assert b"pumpbench 0.1.0" in before["reports/k50/report.html"]
    assert b"pumpbench 0.1.0" not in after["reports/k50/report.html"]
    assert_names_kept(before, after)
    for name in ("flow_m3_s", "head_m", "shaft_power_w", "npsh_m", "rated_head_m", "head_u95_m"):
        assert first.points("k50")[name] == approx(points[name], nan_ok=True)
    assert first.points("k50")["excluded"] == points["excluded"]
    for part in ("affinity", "acceptance"):
        assert first.results("k50")[part]["verdict"] == results[part]["verdict"]
    assert "Bench 2" in first.words("k50")


@pytest.mark.filterwarnings("error::UserWarning")  # as `load` gives for stale results
def test_duty_and_the_api_answer_at_once_from_0_3_0(third):
    stored = third.files("processed")
    assert_values_kept(*duties(third), "duty")
    assert pumpbench.load("typed", third.root).at(50 / 3600).head_m == approx(40, abs=0.05)
    assert pumpbench.load("fan", third.root).at(2).head_m == approx(800 / (1.2 * G), rel=0.01)
    with pytest.raises(pumpbench.PumpbenchError, match="displacement"):
        pumpbench.load("gears", third.root)
    assert third.files("processed") == stored


def test_the_page_opens_at_once_on_0_3_0_and_its_sheet_takes_rows(third):
    stored, sheet = third.files("processed/fit"), third.root / "raw/typed.csv"
    typed = sheet.read_text().splitlines()
    # The lock keeps the page's own first run from starting.
    with FileLock(third.root / "processed/.lock"), serving(third.root) as served:
        status, home = served.request("/")
        assert status == 200
        assert sorted(set(re.findall(r'href="/tests/([^"]+)"', home))) == TESTS
        assert served.request("/tests/k50")[0] == 200
        assert served.request("/reports/k50/report.html") == (200, third.page("k50"))
        for row in (
            {"line": 11, "cell": ["2900", "96", "13.1", "11.68"]},
            {"line": 3, "cell": ["2900", "0", "50.1", "4.00"], "correct": "yes"},
        ):
            assert served.request("/sheets/typed.csv", row)[0] == 200
    assert third.files("processed/fit") == stored
    rows = sheet.read_text().splitlines()[2:]
    assert rows == ["2900,0,50.1,4.00", *typed[3:], "2900,96,13.1,11.68"]


@needs_git
def test_dvc_repro_keeps_every_name_and_number_of_0_3_0(third, upgraded):
    released, now = outputs(third), outputs(upgraded)
    assert [test for test in TESTS if f"processed/results/{test}.json" in released] == TESTS
    assert_names_kept(released, now)
    assert_numbers_kept(released, now)
    assert_values_kept(*duties(upgraded), "duty")
    assert [name for name in released if not now[name]] == []
    inertia = upgraded.results("coast")["inertia"]["inertia_kg_m2"]
    assert inertia == approx(third.results("coast")["inertia"]["inertia_kg_m2"], rel=0.01)
    assert "Bench 3" in upgraded.words("k50")


@needs_git
def test_the_same_certificates_are_drafts_as_in_0_3_0(upgraded):
    released = json.loads((upgraded.root / "certificates.json").read_bytes())
    marks = {test: draft_mark(words) for test, words in released.items()}
    assert [test for test in marks if marks[test]] == ["fan", "k50", "pair/A1", "quadrants"]
    for test, mark in marks.items():
        assert draft_mark(upgraded.pdf_words(test, "certificate.pdf")) == mark, test


@needs_git
def test_dvc_repro_leaves_the_labs_own_files_alone(third, upgraded):
    for folder in ("raw", "expectations", "templates"):
        assert upgraded.files(folder) == third.files(folder)
    for name in ("params.yaml", "dvc.yaml"):
        assert (upgraded.root / name).read_bytes() == (third.root / name).read_bytes()


def test_what_the_lab_set_up_in_0_3_0_acts_on_new_files(third):
    released = outputs(third)
    third.add("logged.csv", {"ch1": [0, 8, 16, 24], "ch2": 3, "ch3": [70, 66, 53, 33]})
    third.add("warm.csv", parabola() | {"temperature [degC]": [35] * 10 + [41]})
    # At 50 m³/h this pump's efficiency is 68 %, which is 4.3 % short.
    guarantee = "guarantee: {flow: 50 m3/h, head: 40 m, efficiency: 71 %, grade: 1B}"
    third.add("short.csv", parabola(), guarantee)
    third.run("--force")  # so that no stage can hand on what the release had stored
    logged = third.points("logged")
    assert logged["flow_m3_s"] == approx([0, 0.008, 0.016, 0.024])
    assert logged["head_m"][0] == approx(67 * 6894.757 / (WATER * G), rel=1e-5)
    assert warnings(third.results("warm")) == [("warm-water", 12)]
    assert third.points("warm")["excluded"][10] == "all"
    assert third.results("short")["acceptance"]["verdict"] == "accepted"
    del released["summary.json"]
    assert_numbers_kept(released, outputs(third))

    (third.root / "expectations/grades.yaml").unlink()
    third.run()
    for test in ("k50", "short"):
        assert third.results(test)["acceptance"]["verdict"] == "rejected"


def test_a_later_stage_alone_leaves_the_results_of_0_3_0_as_they_are(third, monkeypatch):
    before = third.files("processed/results")
    monkeypatch.chdir(third.root)
    said = command("stage", "fit")
    assert (said.status, "validate" in said.error) == (1, True)
    assert third.files("processed/results") == before
