"""Nothing lost, nothing stale."""

import errno
import json
import os
import shutil
import subprocess
import time
from pathlib import Path

import psutil
import pytest
import yaml

from lab import CHECKOUT, Lab, command, parabola, stacked, warnings
from pumpbench.machines import machine
from pumpbench.stages import reduce, runner, stamps
from pumpbench.stages.pipeline import STAGES, run_stages
from pumpbench.stages.workspace import Workspace

HEAD_ONLY = "flow [L/s],head [m]\n0,32\n2,31.6\n4,30.2\n6,27.5\n8,23.9\n"


def worked(lab):
    return {
        run.stage: run.worked
        for run in run_stages(Workspace(lab.root), list(STAGES), 1)
        if run.worked
    }


def outputs(lab):
    return lab.files("processed") | lab.files("reports")


def clean_run(lab, tmp_path, until="report"):
    clean = Lab(tmp_path / "somewhere" / "else")
    clean.copy(lab.root / "raw")
    clean.run(until=until)
    return outputs(clean)


@pytest.fixture
def two(lab):
    lab.add("a.csv", HEAD_ONLY)
    lab.add("sub/b.csv", HEAD_ONLY)
    return lab


def test_only_what_changed_is_worked_again(two, monkeypatch):
    raw = two.files("raw")
    assert worked(two) == {stage: ["a", "sub/b"] for stage in STAGES}
    assert two.files("raw") == raw
    os.utime(two.root / "raw/a.csv")
    assert worked(two) == {}
    two.add("a.csv", HEAD_ONLY.replace("32", "33"))
    assert worked(two) == {stage: ["a"] for stage in STAGES}
    two.write("raw/sub/bench.yaml", "stages: 2")
    assert worked(two) == {stage: ["sub/b"] for stage in STAGES}
    two.write("params.yaml", "report: {lab_name: Acme}")
    assert worked(two) == {"report": ["a", "sub/b"]}
    code = stamps.code_stamp
    monkeypatch.setattr(stamps, "code_stamp", lambda stage: code(stage) + "new" * (stage == "fit"))
    assert worked(two) == {"fit": ["a", "sub/b"]}
    assert "2 processed now" in two.run("--force")


def test_a_refused_test_fails_only_a_strict_run(two):
    two.add("a.csv", "nothing")
    assert "a is refused. raw/a.csv: No table" in two.run()
    assert json.loads((two.root / "processed/summary.json").read_bytes()) == {
        "tests": 2,
        "ok": 1,
        "warnings": 0,
        "refused": 1,
    }
    assert command("run", two.root, "--until", "fit", "--strict").status == 1


def test_a_removed_renamed_or_refused_test_leaves_nothing_behind(two, tmp_path):
    two.add("c.csv", HEAD_ONLY)
    two.run(until="report")
    shutil.copytree(two.root / "reports/c", two.root / "reports/signed/c")
    kept = two.files("reports/signed") | {"reports/c/scan.pdf": b"ours"}
    two.write("reports/c/scan.pdf", "ours")
    (two.root / "raw/sub/b.csv").rename(two.root / "raw/renamed.csv")
    (two.root / "raw/c.csv").unlink()
    two.add("a.csv", "nothing")
    two.run(until="report")
    assert not (two.root / "reports/sub").exists()
    assert outputs(two) == clean_run(two, tmp_path) | kept


def test_deleted_and_damaged_outputs_come_back(two):
    two.run(until="report")
    before = outputs(two)
    two.write(
        "processed/points/sub/b.csv", before["processed/points/sub/b.csv"].replace(b"32", b"99")
    )
    two.run()
    assert outputs(two) == before
    for name in (
        "reports/a/report.pdf",
        "reports/index.html",
        "processed/summary.json",
        "processed/points/a.csv",
    ):
        (two.root / name).unlink()
    shutil.rmtree(two.root / "processed/reduce")
    two.write("processed/curves/sub/b.csv", "curve,")
    two.write("processed/validate/ledger.json", "{")
    two.run(until="report")
    assert outputs(two) == before


def test_an_unexpected_error_costs_one_test_and_is_tried_again(two, monkeypatch, tmp_path):
    analyse = machine.analyse
    with monkeypatch.context() as patch:
        patch.setattr(
            machine,
            "analyse",
            lambda test, *rest: 1 / 0 if test.id == "a" else analyse(test, *rest),
        )
        assert "a is refused. The fit stage met an unexpected error (ZeroDivisionError)" in two.run(
            until="report"
        )
    assert [two.results(test)["status"] for test in ("a", "sub/b")] == ["refused", "ok"]
    assert "Traceback" in (two.root / "processed/fit/errors.log").read_text()
    two.run(until="report")
    two.run(until="ingest")  # whose stamps told of the failure
    assert outputs(two) == clean_run(two, tmp_path)


def test_a_failed_report_is_told_and_leaves_the_fits_outputs_alone(two, monkeypatch):
    two.run()
    fitted = two.files("processed/results"), (two.root / "processed/summary.json").read_bytes()
    monkeypatch.setattr("pumpbench.reporting.bundle.report_files", lambda *_: 1 / 0)
    said = command("run", two.root, "--strict", "--jobs", "1")
    assert said.status == 1
    assert "a is refused. The report stage" in said.out
    assert "The report stage" in two.words("a")
    assert "The report stage" in (two.root / "reports/index.html").read_text("utf-8")
    assert two.files("processed/results") == fitted[0]
    assert (two.root / "processed/summary.json").read_bytes() == fitted[1]
    monkeypatch.setattr("pumpbench.reporting.bundle.report_files", lambda *_: {})
    assert "2 ok" in two.run(until="report")


def test_each_stage_writes_only_the_outputs_that_dvc_gives_it(two, monkeypatch):
    def everything():
        return two.files("processed") | two.files("reports")

    stages = yaml.safe_load((CHECKOUT / "dvc.yaml").read_bytes())["stages"]
    monkeypatch.setattr("pumpbench.reporting.bundle.report_files", lambda *_: 1 / 0)
    for top_head in ("32", "33"):  # the second run meets the first one's log of errors
        two.add("a.csv", HEAD_ONLY.replace("32", top_head))
        for name, stage in stages.items():
            before = everything()
            run_stages(Workspace(two.root), [name], 1)
            touched = {file for file, _ in before.items() ^ everything().items()}
            own = [path for out in stage["outs"] + stage.get("metrics", []) for path in out]
            assert touched or (name, top_head) == ("report", "33")  # which fails as it did
            assert not {file for file in touched if not file.startswith((*own, "processed/.lock"))}


def test_an_error_in_reduce_spares_the_tests_that_are_worked_with_it(lab, monkeypatch):
    one, other = parabola(), parabola()
    other["head [m]"] *= 0.8
    lab.add("k50.csv", stacked(one, other))
    for name in ("a", "b", "c"):
        lab.add(f"k50/{name}.csv", parabola())
    whole, parted = reduce.reduce, reduce.parted
    monkeypatch.setattr(
        reduce,
        "reduce",
        lambda name, *rest: 1 / 0 if name in ("k50/1", "k50/a") else whole(name, *rest),
    )
    monkeypatch.setattr(
        reduce, "parted", lambda file: 1 / 0 if file.test == "k50/b" else parted(file)
    )
    lab.run()
    statuses = [lab.results(f"k50/{name}")["status"] for name in "12abc"]
    assert statuses == ["refused", "warnings", "refused", "refused", "ok"]
    assert (lab.root / "processed/reduce/errors.log").read_text().count("Traceback") == 3


def test_a_record_that_cannot_be_loaded_costs_only_its_test(two):
    two.add("a.csv", HEAD_ONLY, "accuracy: {head: 1 % of 1e308 MPa}")  # stored as no number
    two.run()
    assert [two.results(test)["status"] for test in ("a", "sub/b")] == ["refused", "ok"]


def test_a_parted_files_test_cannot_take_another_files_id(lab):
    one, other = parabola(), parabola()
    other["head [m]"] *= 0.8
    lab.add("k50.csv", stacked(one, other))
    assert "2 tests, 2 processed now" in lab.run()
    assert [lab.results(f"k50/{part}")["status"] for part in "12"] == ["warnings"] * 2
    lab.add("k50/2.csv", parabola())
    lab.run()
    assert lab.results("k50/1")["status"] == "warnings"
    assert ("same-id", None) in warnings(lab.results("k50/2"))


def test_an_output_held_open_gives_a_message_and_is_written_next_time(two, monkeypatch, tmp_path):
    two.run(until="report")
    two.add("a.csv", HEAD_ONLY.replace("32", "33"))
    replace = Path.replace

    def as_on_windows(source, target):
        if target.name == "report.pdf":
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(source, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", as_on_windows)
        assert "reports/a/report.pdf could not be written" in two.run(until="report")
    assert "33.0" in (two.root / "reports/a/report.html").read_text("utf-8")
    two.run(until="report")
    two.run(until="ingest")  # whose stamps told of the failure
    assert outputs(two) == clean_run(two, tmp_path)


def test_a_removed_tests_report_that_is_held_open_goes_next_time(two, monkeypatch):
    two.run(until="report")
    (two.root / "raw/a.csv").unlink()
    unlink = Path.unlink

    def as_on_windows(path, missing_ok=False):
        if path.name == "report.pdf":
            raise PermissionError(errno.EACCES, "Access is denied")
        unlink(path, missing_ok)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "unlink", as_on_windows)
        assert "reports/a/report.pdf could not be removed" in two.run(until="report")
    two.run(until="report")
    assert not (two.root / "reports/a").exists()


def test_a_disk_that_fills_at_any_write(two, monkeypatch, tmp_path):
    """The readings then change back, so that a half-done run could pass for a whole one."""
    expected = clean_run(two, tmp_path, "fit")
    two.run()
    for room in range(100):
        two.add("a.csv", HEAD_ONLY.replace("32", "33"))
        writes = iter(range(room))

        def until_full(file, writes=writes):
            if next(writes, None) is None:
                os.ftruncate(file, os.fstat(file).st_size // 2)
                raise OSError(errno.ENOSPC, "No space left on device")

        with monkeypatch.context() as patch:
            patch.setattr(os, "fsync", until_full)
            said = command("run", two.root, "--until", "fit")
        if said.status == 0:
            break
        assert "The disk is full" in said.error
        assert two.results("a")["status"] == "ok"
        two.add("a.csv", HEAD_ONLY)
        two.run()
        assert outputs(two) == expected
    assert 10 < room < 99


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def test_a_killed_run_with_workers_ends_where_a_clean_one_would(lab, tmp_path):
    for number in range(6):
        lab.add(f"{number}.csv", parabola(top=90 + number))
    lab.run()
    with subprocess.Popen(["pumpbench", "run", lab.root, "--jobs", "2"]) as process:
        wait_for(lambda: list(lab.root.glob("reports/*/*.pdf")))
        workers = psutil.Process(process.pid).children()
        process.kill()
    assert workers
    wait_for(
        lambda: (
            not any(each.is_running() and each.status() != psutil.STATUS_ZOMBIE for each in workers)
        )
    )
    lab.write("reports/5/.partial", "half a file")
    subprocess.run(["pumpbench", "run", lab.root, "--jobs", "2"], check=True)
    assert outputs(lab) == clean_run(lab, tmp_path)


def test_processed_files_do_not_depend_on_order_workers_or_path(lab, tmp_path):
    lab.copy(CHECKOUT / "raw")
    lab.run()
    for number in range(25, 0, -1):
        lab.add(f"{number}.csv", parabola(top=80 + number))
    subprocess.run(["pumpbench", "run", lab.root, "--until", "fit", "--jobs", "2"], check=True)
    assert outputs(lab) == clean_run(lab, tmp_path, "fit")


def test_a_second_run_waits_for_the_first(two):
    with runner.holding(Workspace(two.root)):
        second = subprocess.Popen(
            ["pumpbench", "run", two.root, "--until", "reduce"], stdout=subprocess.PIPE, text=True
        )
        assert "Waiting" in second.stdout.readline()
        assert two.files("processed/ingest") == {}
    assert "2 tests, 2 processed now" in second.communicate()[0]


@pytest.mark.parametrize(
    ("params", "expected"),
    [
        (
            "fit:\n  head_tolerance_percnt: 4",
            "params.yaml, line 2: `head_tolerance_percnt` is not a known key. "
            "Did you mean `head_tolerance_percent`?",
        ),
        ("report: {units: imperial}", "params.yaml, line 1: `report.units` cannot be “imperial”"),
        ("report: {logo: lost.png}", "params.yaml: the logo, lost.png,"),
        ("fit: [", "params.yaml, line 1: This is not valid YAML"),
    ],
)
def test_a_mistake_in_the_settings_is_explained(lab, params, expected):
    lab.write("params.yaml", params)
    said = command("run", lab.root)
    assert said.status == 1
    assert said.error.startswith(expected)
