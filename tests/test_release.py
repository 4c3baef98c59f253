"""A workspace that version 0.1.0 made and last ran, in format 1, with simulated readings."""

import io
import json
import shutil
import tarfile

import openpyxl
import pytest
from pytest import approx

import pumpbench
from lab import CHECKOUT, Lab, shell


@pytest.fixture
def lab(tmp_path):
    with tarfile.open(CHECKOUT / "tests/format-1-workspace.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    return Lab(tmp_path)


def keys(value, path=""):
    """The path of every key in a JSON value, with its type where it is not null."""
    if isinstance(value, list):
        return {key for each in value for key in keys(each, path)}
    if isinstance(value, dict):
        return {key for name, each in value.items() for key in keys(each, f"{path}/{name}")}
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
    files = {name: each for folder in folders for name, each in lab.files(folder).items()}
    return files | {"summary.json": (lab.root / "processed/summary.json").read_bytes()}


def test_duty_and_the_api_answer_at_once(lab):
    released, now = (
        json.loads((lab.root / "duty.json").read_bytes()),
        lab.duty("k50", "--flow", "45 m3/h"),
    )
    assert keys(released) <= keys(now)
    for name in ("flow_m3_s", "shaft_power_w"):
        found = [[each[name] for each in answer["options"]] for answer in (now, released)]
        assert found[0] == approx(found[1])
    assert pumpbench.load("mine-pump", lab.root).at(50 / 3600).head_m == approx(77, rel=0.02)
    with pytest.raises(pumpbench.PumpbenchError, match="is refused"):
        pumpbench.load("refused", lab.root)


def test_the_other_machines_need_nothing_added(lab):
    for old in (lab.root / "raw").rglob("*.*"):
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
        lab.add(f"{machine}.csv", readings, facts)
    assert "3 ok" in lab.run()
    assert lab.results("displacement")["displacement_m3"] == approx(9.1e-6)


@pytest.mark.skipif(not shutil.which("git"), reason="DVC needs git")
def test_dvc_repro_keeps_every_released_name_and_verdict(lab):
    before, results, points = outputs(lab), lab.results("k50"), lab.points("k50")
    shell("git init --quiet && dvc repro", lab.root)
    after = outputs(lab)
    assert b"pumpbench 0.1.0" not in after["reports/k50/report.html"]
    for name, content in before.items():
        assert names_in(name, content) <= names_in(name, after[name]), name
    for name in ("flow_m3_s", "head_m", "shaft_power_w", "npsh_m", "rated_head_m", "head_u95_m"):
        assert lab.points("k50")[name] == approx(points[name], nan_ok=True)
    assert lab.points("k50")["excluded"] == points["excluded"]
    for part in ("affinity", "acceptance"):
        assert lab.results("k50")[part]["verdict"] == results[part]["verdict"]
    assert "Bench 2" in lab.words("k50")
