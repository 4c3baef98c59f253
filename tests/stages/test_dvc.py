"""The real DVC, in workspaces made by `pumpbench init`."""

import compileall
import os
import re
import shutil
import sys
import tomllib
import zipfile
from importlib.metadata import version

import pytest

from lab import CHECKOUT, Lab, command, shell


def stages_run(folder, **environment):
    return re.findall(r"Running stage '(\w+)'", shell("dvc repro", folder, **environment))


def manual(page, heading):
    """The lines of the first block of code under a heading."""
    text = (CHECKOUT / page).read_text("utf-8").partition(heading)[2]
    return re.search(r"```\w*\n(.*?)```", text, re.DOTALL)[1].splitlines()


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    """The wheel, unpacked and compiled as pip would, so that no stage compiles it again."""
    folder = tmp_path_factory.mktemp("wheel")
    shell(f'"{sys.executable}" -m hatchling build -t wheel -d "{folder}"', CHECKOUT)
    zipfile.ZipFile(next(folder.glob("*.whl"))).extractall(site := folder / "site")
    compileall.compile_dir(site, quiet=1)
    return site


def test_init_overwrites_nothing(lab):
    lab.write("params.yaml", "fit: {head_tolerance_percent: 4}")
    assert "Kept as they were: params.yaml" in command("init", lab.root).out
    assert lab.files("raw") == {}
    assert (lab.root / "params.yaml").read_text() == "fit: {head_tolerance_percent: 4}"
    assert "analytics = false" in (lab.root / ".dvc/config").read_text()


def test_from_a_wheel_through_an_upgrade(lab, wheel, tmp_path):
    site = shutil.copytree(wheel, tmp_path / "site")
    installed = {"PYTHONPATH": str(site)}
    shell("pumpbench init .", lab.root, **installed)
    for name in ("dvc.yaml", "params.yaml", "expectations/pump.json", "templates/bench.yaml"):
        assert (lab.root / name).read_bytes() == (CHECKOUT / name).read_bytes()
    assert "no tests yet" in shell("dvc repro", lab.root, **installed)

    lab.add("my-pump.csv", "\n".join(manual("README.md", "Without the page")))
    assert stages_run(lab.root, **installed) == ["ingest", "reduce", "validate", "fit", "report"]
    results = lab.results("my-pump")
    assert (results["status"], results["best_efficiency"]["bracketed"]) == ("ok", True)
    assert stages_run(lab.root, **installed) == ["ingest"]

    template = site / "pumpbench/reporting/templates/report.html"
    template.write_text(template.read_text("utf-8").replace("<main>", "<main>Every test"), "utf-8")
    assert stages_run(lab.root, **installed) == ["ingest", "report"]
    assert "Every test" in (lab.root / "reports/my-pump/report.html").read_text("utf-8")

    (pdf := lab.root / "reports/my-pump/report.pdf").unlink()
    lab.write("reports/my-pump/report.pdf/in the way", "")
    assert "report.pdf could not be written" in shell("dvc repro", lab.root, **installed)
    (pdf / "in the way").unlink()
    pdf.rmdir()
    assert stages_run(lab.root, **installed) == ["ingest", "report"]
    assert pdf.is_file()


@pytest.mark.skipif(os.name == "nt", reason="the manual's commands are run in a POSIX shell")
def test_the_manuals_way_to_reproduce_an_old_report(lab, wheel, tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(wheel))
    command("init", lab.root)
    lab.copy(CHECKOUT / "raw")
    for heading in ("## Once", "## When a report is signed"):
        shell(" && ".join(manual("docs/archive.md", heading)), lab.root)
    assert f"pumpbench=={version('pumpbench')}" in (lab.root / "versions.txt").read_text()
    assert "processed/curves/mine-pump.csv" in shell("dvc plots show --json", lab.root)
    signed = lab.files("reports") | lab.files("processed/results")
    assert signed["reports/mine-pump/report.pdf"].startswith(b"%PDF")
    assert "raw/mine-pump.csv" not in shell("git ls-files", lab.root)
    lab.add("mine-pump.csv", "overwritten since")
    assert '"refused"' in shell("pumpbench run --until fit && dvc metrics diff --json", lab.root)
    shell("dvc add raw && git commit -am later && dvc push", lab.root)

    shell(
        " && ".join(manual("docs/archive.md", "## To reproduce it")).replace("WORKSPACE", "lab"),
        tmp_path,
    )
    old = Lab(tmp_path / "old-report")
    assert old.files("reports") | old.files("processed/results") == signed


def test_no_version_floor_is_below_what_has_been_run():
    def series(text):
        return [int(part) for part in text.split(".")[:2]]

    pins = dict(
        re.findall(
            r"(?m)^(\S+)==(\S+)",
            (CHECKOUT / "constraints.txt").read_text().lower().replace("_", "-"),
        )
    )
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text())["project"]
    for requirement in (*project["dependencies"], *project["optional-dependencies"]["tdms"]):
        name, floor = re.match(r"(.+?)>=([\d.]+)", requirement.lower()).groups()
        assert series(floor) == series(pins[name]), name


def test_a_run_leaves_the_checkout_as_it_is_committed(lab):
    lab.copy(CHECKOUT / "raw")
    lab.run()
    name = "processed/summary.json"
    assert (lab.root / name).read_text() == (CHECKOUT / name).read_text()
