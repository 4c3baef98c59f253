"""A test laid out on sheets, perhaps damaged, and saved as text or as a workbook."""

import csv
import io
import re
import unicodedata
from dataclasses import dataclass, field
from datetime import datetime
from random import Random
from typing import Any

import xlsxwriter

from benchmarks.labs.headers import Column, Lab
from benchmarks.labs.runs import Test, take_test

Place = tuple[str, int]  # a source, and a line of it
_STYLES = ["{} [{}]", "{} [{}]", "{} ({})", "{} ({})", "{}, {}", "{} / {}", "{}_{}", "row of units"]
_SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|", "spaces": "  "}


@dataclass
class Line:
    cells: list[Any]
    reading: dict[str, Any] | None = None
    damage: str | None = None


@dataclass
class LabFile:
    name: str
    test: Test
    columns: list[Column]
    description: str
    content: bytes = b""
    lines: dict[Place, Line] = field(default_factory=dict)  # those that hold anything
    known: dict[str, str] = field(default_factory=dict)  # how the text was saved, as facts


def generate(seed: int) -> LabFile:
    random = Random(seed)
    test, lab = take_test(random), Lab(random)
    columns, style = lab.columns(test), random.choice(_STYLES)
    form = random.choices([*_SEPARATORS, "workbook"], [5, 4, 2, 1, 1, 3])[0]
    if test.told_by == "sheets":
        form = "workbook"
    if form == "spaces" and style == "row of units":  # an empty cell would not show
        style = _STYLES[0]
    sheets = _lay_out(lab, test, columns, style)
    if random.random() < 0.15:
        _damage(random, test, random.choice(list(sheets.values())), form)
    if "head" in test.quantities and random.random() < 0.15:
        _add_pipe_losses(lab, test, sheets, style, form)

    name = f"lab-{seed}." + {"workbook": "xlsx", "comma": "csv", "semicolon": "csv"}.get(
        form, "txt"
    )
    runs = f"runs by {test.varied} ({test.told_by})" if test.varied else "one run"
    words = [test.bench.machine, runs, lab.language, form, style.format("name", "unit")]
    file = LabFile(name, test, columns, "; ".join(words))
    if form == "workbook":
        file.content = _as_workbook(sheets)
    else:
        file.content = _as_text(lab, file, *sheets.values(), form=form)
    for sheet, lines in sheets.items():
        source = f"{name}#{sheet}" if form == "workbook" else name
        file.lines |= {(source, number): line for number, line in enumerate(lines, 1) if line.cells}
    file.description += "".join(f"; {doubt}" for doubt in test.doubts)
    return file


def _header(columns: list[Column], style: str) -> list[Line]:
    if style == "row of units":
        names, units = [one.name for one in columns], [one.written_unit for one in columns]
        return [Line(names), Line(units)] if any(units) else [Line(names)]
    cells = [
        style.format(column.name, column.written_unit) if column.written_unit else column.name
        for column in columns
    ]
    return [Line([cell.replace(" ", "_") for cell in cells] if style == "{}_{}" else cells)]


def _statement(lab: Lab, quantity: str, value: float | str) -> tuple[str, str]:
    """A fact in the lab's own words, such as `Drehzahl` and `1450 1/min`."""
    column = lab.column(quantity, [value])
    cell = lab.text(str(value)) if quantity == "gas" else column.cell(value)
    return column.name, cell if isinstance(cell, str) else f"{cell:g} {column.written_unit}"


def _lay_out(lab: Lab, test: Test, columns: list[Column], style: str) -> dict[str, list[Line]]:
    random = lab.random
    top = [Line([lab.text("title")])] if random.random() < 0.4 else []
    form = random.choice(["{}: {}", "# {}: {}", "two cells"])
    for quantity, value in test.bench.stated.items():
        words = _statement(lab, quantity, value)
        top.append(Line(list(words) if form == "two cells" else [form.format(*words)]))
    if top and random.random() < 0.5:
        top.append(Line([]))

    sheets: dict[str, list[Line]] = {}
    repeats_header = test.told_by == "labels" and random.random() < 0.5
    for index, run in enumerate(test.runs):
        if index == 0 or test.told_by == "sheets":
            lines = sheets[f"Run {index + 1}"] = list(top)
        label = []
        if test.varied and test.told_by in ("labels", "sheets"):
            label = [Line([": ".join(_statement(lab, test.varied, run[0][test.varied]))])]
        if repeats_header or test.told_by == "sheets":
            lines += label + _header(columns, style)
        else:
            lines += (_header(columns, style) if index == 0 else []) + label
        lines += [Line([one.cell(row[one.quantity]) for one in columns], row) for row in run]
        if repeats_header:
            lines.append(Line([]))
    return sheets


def _damage(random: Random, test: Test, lines: list[Line], form: str) -> None:
    line = random.choice([line for line in lines if line.reading])
    needed = sorted(test.quantities.index(name) for name in test.bench.measured[:2])
    line.damage = random.choice(
        ["cut row", "text in a cell", *["separator"] * (form != "workbook")]
    )
    if line.damage == "cut row":
        del line.cells[needed[1] :]
    elif line.damage == "text in a cell":
        line.cells[random.choice(needed)] = random.choice(["OVER", "err", "#VALUE!", "???", "1O.5"])
    test.doubts.append(f"damage: {line.damage}")


def _add_pipe_losses(
    lab: Lab, test: Test, sheets: dict[str, list[Line]], style: str, form: str
) -> None:
    """Another exercise's table, whose columns look much like a pump's."""
    flows = sorted(row["flow"] for row in test.runs[0])[1:]
    losses = [0.03 * test.runs[0][0]["head"] * (flow / flows[-1]) ** 2 for flow in flows]
    flow, loss = lab.column("flow", flows), lab.column("head", losses)
    loss.name = lab.text("pipe_loss")
    table = [Line([loss.name]), *_header([flow, loss], style)]
    table += [Line([flow.cell(x), loss.cell(y)]) for x, y in zip(flows, losses, strict=True)]
    if form == "workbook":
        sheets["Pipe"] = table
    else:
        sheets["Run 1"] += [Line([]), *table]
    test.doubts.append("another table")


def _as_workbook(sheets: dict[str, list[Line]]) -> bytes:
    with xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2026, 1, 1)})  # the same seed, the same bytes
        for name, lines in sheets.items():
            sheet = book.add_worksheet(name)
            for number, line in enumerate(lines):
                sheet.write_row(number, 0, line.cells)
    return content.getvalue()


def _as_text(lab: Lab, file: LabFile, lines: list[Line], form: str) -> bytes:
    random, separator = lab.random, _SEPARATORS[form]
    has_comma = form != "comma" and lab.language not in ("English", "Chinese", "symbols")
    rows = []
    for line in lines:
        cells = [cell if isinstance(cell, str) else f"{cell:.10g}" for cell in line.cells]
        rows.append([re.sub(r"(?<=\d)\.(?=\d)", ",", one) if has_comma else one for one in cells])
    width = max(len(cell) for cells in rows if len(cells) > 1 for cell in cells)
    text, ending = io.StringIO(), random.choice(["\n", "\r\n"])
    is_padded = form in ("comma", "semicolon") and random.random() < 0.3  # as Excel saves it
    for line, cells in zip(lines, rows, strict=True):
        if line.damage == "separator":
            text.write(("\t" if separator == ";" else ";").join(cells) + ending)
        elif form == "spaces":
            text.write(separator.join(cell.ljust(width) for cell in cells).rstrip() + ending)
        else:
            padding = [""] * (len(file.columns) - len(cells)) * is_padded
            csv.writer(text, delimiter=separator, lineterminator=ending).writerow(cells + padding)

    encoding = random.choice(["utf-8", "utf-8", "utf-8-sig", "utf-16", lab.code_page])
    try:  # where a code page has no ³, the lab types a 3
        content = _typed(text.getvalue(), encoding).encode(encoding)
    except UnicodeEncodeError:
        content = text.getvalue().encode(encoding := "utf-8")
    file.known |= {"encoding": encoding, "decimal_mark": "comma" if has_comma else "point"}
    file.description += f"; {encoding}"
    return content


def _typed(text: str, encoding: str) -> str:
    return "".join(
        letter if letter.encode(encoding, "ignore") else unicodedata.normalize("NFKC", letter)
        for letter in text
    )
