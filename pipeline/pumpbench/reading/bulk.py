"""The rows of a long logger file, read by polars once the layout is known from its start."""

from pathlib import Path

import numpy as np
import polars as pl

from pumpbench.reading.cells import Dialect, Readings, essential_roles, table_mark
from pumpbench.reading.columns import Plan
from pumpbench.reading.layout import Block, is_numeric
from pumpbench.reading.numbers import MINUS_SIGNS
from pumpbench.reading.text import SPACES
from pumpbench.records.base import warning

_LINE_TESTED_BYTES = 1 << 16
_BLANK_LINES = 10  # more gaps than this in a column are worth a second, slower look


def read_bulk(path: Path, encoding: str, block: Block, plan: Plan, dialect: Dialect) -> Readings:
    rows = [row for row in block.rows if is_numeric(row)]
    mark = table_mark(rows, plan, dialect) or "point"
    first_line = rows[0].line
    is_plain = all(
        str(row.cell(each.heading.index)).isascii()
        for row in rows
        for each in plan.columns.values()
    )
    source = _source(path, encoding, is_plain)
    separator = dialect.separator or ","

    def scan(names: list[str], kind: type[pl.DataType], separator: str) -> pl.LazyFrame:
        return pl.scan_csv(
            source,
            has_header=False,
            separator=separator,
            skip_lines=first_line - 1,
            schema=dict.fromkeys(names, kind),
            quote_char='"' if '"' in rows[0].text else None,
            decimal_comma=mark == "comma" and separator != ",",
            encoding="utf8-lossy",
            ignore_errors=True,
            truncate_ragged_lines=True,
            glob=False,
        )

    names = [str(index) for index in range(len(rows[0].cells))]
    wanted = {role: str(each.heading.index) for role, each in plan.columns.items()}
    if separator == SPACES:
        words = pl.col("line").str.extract_all(r"[^ \t]+")
        width = len(rows[0].text.split())
        # A date and a time are one column, but two words.
        starts = np.cumsum([0, *(len(str(cell).split()) for cell in rows[0].cells)]).tolist()
        whole = pl.when(words.list.len() == width).then(words)
        cells = {
            role: whole.list.get(starts[int(name)], null_on_oob=True)
            for role, name in wanted.items()
        }
        lazy = scan(["line"], pl.String, "\x1f")
        frame = lazy.select(
            _number(cell, mark).alias(role) for role, cell in cells.items()
        ).collect()
    else:
        lazy = scan(names, pl.Float64, separator)
        frame = lazy.select(pl.col(name).alias(role) for role, name in wanted.items()).collect()
        # Padding and thousands separators defeat the quick parser: read such columns as text.
        if untidy := [role for role in wanted if frame[role].null_count() > _BLANK_LINES]:
            again = [_number(pl.col(wanted[role]), mark).alias(role) for role in untidy]
            frame = frame.with_columns(scan(names, pl.String, separator).select(again).collect())

    values = {role: frame.drop_in_place(role).to_numpy() for role in wanted}
    usable = np.logical_and.reduce([np.isfinite(values[role]) for role in essential_roles(plan)])
    lines = np.arange(first_line, first_line + len(usable))
    if usable.all():
        return Readings(lines, values, mark, [])
    findings = []
    unread = lines[: np.flatnonzero(usable).max(initial=0)]
    if len(unread := unread[~usable[: len(unread)]]):
        message = (
            f"{len(unread):,} of {len(lines):,} rows lack a flow or a pressure, and are left out."
        )
        finding = warning("unreadable-row", message, dialect.source, int(unread[0]))
        findings.append(finding.replace(lines=unread[:1000].tolist()))
    for role in values:
        values[role] = values[role][usable]
    return Readings(lines[usable], values, mark, findings)


def _source(path: Path, encoding: str, is_plain: bool) -> Path | bytes:
    """The file itself where polars can read its numbers in place, or else a UTF-8 copy."""
    with path.open("rb") as stream:
        start = stream.read(_LINE_TESTED_BYTES)
    is_wide = encoding.startswith(("utf-16", "utf-32"))
    if not is_wide and b"\n" in start and (is_plain or encoding.startswith("utf-8")):
        return path
    return path.read_text(encoding=encoding, errors="replace").encode()


def _number(cell: pl.Expr, mark: str) -> pl.Expr:
    thousands = "." if mark == "comma" else ","
    changes = dict.fromkeys(MINUS_SIGNS, "-") | dict.fromkeys("\u00a0\u202f'", "")
    changes |= {thousands: "", ",": "."} if mark == "comma" else {thousands: ""}
    trimmed = cell.str.strip_chars()
    return trimmed.str.replace_many(changes).cast(pl.Float64, strict=False)
