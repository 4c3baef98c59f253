"""A workspace for tests, driven as a user would, and a pump whose curves are exact parabolas."""

import csv
import html
import io
import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout, suppress
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

import numpy as np
import openpyxl
from pypdf import PdfReader

from pumpbench.cli import main

CHECKOUT = Path(__file__).parents[1]
SAMPLES = CHECKOUT.parent / "shared" / "samples"
G = 9.80665
WATER = 998.207  # kg/m³ at 20 °C, by IAPWS-95
# Tests wait on conditions. This only ends one that hangs, so no busy machine should reach it.
PATIENCE_SECONDS = 300


def head(flow, speed=2900):
    """In m, from m³/h."""
    return 50 * (speed / 2900) ** 2 - 0.004 * flow**2


def power(flow, speed=2900):
    """In kW, from m³/h."""
    return 4 * (speed / 2900) ** 3 + 0.08 * flow * (speed / 2900) ** 2


def efficiency(flow, speed=2900):
    return WATER * G * flow / 3600 * head(flow, speed) / (1000 * power(flow, speed))


def table(columns, separator=","):
    """CSV text from headers and their values, or from one value for all rows."""
    rows = zip(
        *np.broadcast_arrays(*(np.array(each, dtype=object) for each in columns.values())),
        strict=True,
    )
    lines = [[cell if isinstance(cell, str) else f"{cell:.9g}" for cell in row] for row in rows]
    return "".join(separator.join(cells) + "\n" for cells in [list(columns), *lines])


def parabola(speeds=(2900,), points=11, top=100):
    """The columns of an exact test of the pump above."""
    speed = np.repeat(speeds, points).astype(float)
    flow = np.tile(np.linspace(0, top, points), len(speeds)) * speed / 2900
    return {
        "speed [rpm]": speed,
        "flow [m3/h]": flow,
        "head [m]": head(flow, speed),
        "shaft power [kW]": power(flow, speed),
    }


def workbook(sheets):
    """The bytes of a workbook, from each sheet's name and its rows or columns."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        if isinstance(rows, dict):
            rows = [
                list(rows),
                *zip(*(each.tolist() for each in np.broadcast_arrays(*rows.values())), strict=True),
            ]
        for row in rows:
            sheet.append(row)
    book.save(content := io.BytesIO())
    return content.getvalue()


def stacked(*parts):
    """The columns of several tables, one under another."""
    whole = [
        dict(
            zip(
                each,
                np.broadcast_arrays(*(np.array(values, dtype=object) for values in each.values())),
                strict=True,
            )
        )
        for each in parts
    ]
    return {name: np.concatenate([each[name] for each in whole]) for name in parts[0]}


@dataclass
class Said:
    status: int
    out: str
    error: str


def command(*arguments):
    out, error, status = io.StringIO(), io.StringIO(), 0
    with (
        mock.patch.object(sys, "argv", ["pumpbench", *map(str, arguments)]),
        redirect_stdout(out),
        redirect_stderr(error),
    ):
        try:
            main()
        except SystemExit as leaving:
            status = leaving.code or 0
    return Said(status, out.getvalue(), error.getvalue())


def shell(line, folder, **environment):
    git_user = {
        f"GIT_{role}_{part}": "lab"
        for role in ("AUTHOR", "COMMITTER")
        for part in ("NAME", "EMAIL")
    }
    done = subprocess.run(
        line,
        shell=True,
        cwd=folder,
        env=os.environ | git_user | environment,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def columns_of(text):
    """Each column of a CSV: an array with NaN for empty cells, or else a list of texts."""
    rows = list(csv.DictReader(io.StringIO(text)))
    columns = {name: [row[name] for row in rows] for name in rows[0]}
    for name in columns.keys() - {"excluded"}:
        with suppress(ValueError):
            columns[name] = np.array([float(cell or "nan") for cell in columns[name]])
    return columns


class Lab:
    def __init__(self, root):
        self.root = root
        (root / "raw").mkdir(parents=True, exist_ok=True)

    def write(self, name, content):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def add(self, name, readings, facts=None):
        path = self.write(
            f"raw/{name}", table(readings) if isinstance(readings, dict) else readings
        )
        if facts is not None:
            self.write(path.with_suffix(".yaml"), facts)
        return path

    def copy(self, folder):
        shutil.copytree(
            folder, self.root / "raw", dirs_exist_ok=True, copy_function=shutil.copyfile
        )

    def run(self, *options, until="fit"):
        said = command("run", self.root, "--until", until, "--jobs", "1", *options)
        assert said.status == 0, said
        return said.out

    def analyse(self, readings, facts=None):
        """The results of one test, called "pump"."""
        self.add("pump.csv", readings, facts)
        self.run()
        results = self.results()
        assert "unexpected-error" not in [each["rule"] for each in results["findings"]]
        return results

    def check(self, readings, facts=None, name="pump.csv"):
        return command("check", self.add(name, readings, facts), "--csv")

    def read(self, readings, facts=None, name="pump.csv"):
        """The points that `check` prints."""
        said = self.check(readings, facts, name)
        assert said.status == 0, said.error
        return columns_of(said.out)

    def account(self, readings, facts=None, name="pump.csv"):
        """What `check --json` prints."""
        return json.loads(command("check", self.add(name, readings, facts), "--json").out)

    def refusal(self, readings, facts=None, name="pump.csv"):
        said = self.check(readings, facts, name)
        assert (said.status, said.out) == (1, "")
        return said.error

    def duty(self, test, *options):
        return self.ask("duty", test, *options)

    def ask(self, *arguments):
        said = command(*arguments, "--workspace", self.root, "--json")
        assert said.status == 0, said.error
        return json.loads(said.out)

    def complaint(self, *arguments):
        said = command(*arguments, "--workspace", self.root)
        assert said.status == 1
        return said.error

    def results(self, test="pump"):
        return json.loads((self.root / f"processed/results/{test}.json").read_bytes())

    def points(self, test="pump"):
        return columns_of((self.root / f"processed/points/{test}.csv").read_text("utf-8"))

    def curve(self, test="pump", speed=None):
        """The rated curve, or the tested one nearest to a speed."""
        columns = columns_of((self.root / f"processed/curves/{test}.csv").read_text("utf-8"))
        chosen = np.array(columns.pop("curve")) == ("tested" if speed else "rated")
        if speed:
            distance = np.abs(columns["speed_rpm"] - speed)
            chosen &= distance == distance[chosen].min()
        return {name: np.array(values)[chosen] for name, values in columns.items()}

    def page(self, test="pump"):
        return (self.root / "reports" / test / "report.html").read_text("utf-8")

    def words(self, test="pump"):
        """The page's text, one space apart."""
        text = re.sub(r"(?s)<style>.*?</style>|</?(?:span|code|sub|sup)[^>]*>", "", self.page(test))
        return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", text)).split())

    def pdf_words(self, test="pump", name="report.pdf"):
        pages = PdfReader(self.root / "reports" / test / name).pages
        return " ".join(" ".join(each.extract_text() for each in pages).split())

    def files(self, folder):
        paths = sorted((self.root / folder).rglob("*"))
        return {
            path.relative_to(self.root).as_posix(): path.read_bytes()
            for path in paths
            if path.is_file()
        }


def warnings(results):
    """Each finding that is more than a note, as its rule and line."""
    return [
        (each["rule"], each["line"]) for each in results["findings"] if each["severity"] != "note"
    ]


def message(results, rule):
    return next(each["message"] for each in results["findings"] if each["rule"] == rule)
