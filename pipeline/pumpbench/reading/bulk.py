"""The rows of a long logger file, read by polars once the layout is known from its start."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import polars as pl

from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.reading.cells import Dialect, Readings, essential_roles, table_mark
from pumpbench.reading.columns import Plan
from pumpbench.reading.layout import Block, is_numeric
from pumpbench.reading.numbers import MINUS_SIGNS, Cell, decimal_marks
from pumpbench.reading.preamble import row_entries
from pumpbench.reading.tables import SeveralTables
from pumpbench.reading.text import SPACES, Row
from pumpbench.reading.vocabulary import recognise
from pumpbench.records.findings import fault, warning
from pumpbench.records.roles import ROLES

_PIECE_BYTES = 1 << 23  # a piece at a time, so that the file is never in memory whole
_LINE_TESTED_BYTES = 1 << 16


def read_bulk(path: Path, encoding: str, block: Block, plan: Plan, dialect: Dialect) -> Readings:
    rows = [row for row in block.rows if is_numeric(row)]
    indices = {role: each.heading.index for role, each in plan.columns.items()}
    cells = [row.cell(index) for row in rows for index in indices.values()]
    is_plain = all(str(cell).isascii() for cell in cells)
    parser = _Parser(
        rows[0], indices, dialect.separator or ",", table_mark(rows, plan, dialect) or "point"
    )
    # A log that starts with the pump at rest shows its decimal mark only later.
    is_mark_open = not (dialect.decimal_mark or parser.separator == "," or decimal_marks(cells))
    parts: dict[str, list[Array]] = {role: [] for role in indices}
    kept: list[Mask] = []
    unread: list[int] = []
    line = rows[0].line
    for piece in _pieces(path, encoding, is_plain, line):
        if is_mark_open and b"," in piece:
            parser = replace(parser, mark="comma")
        values = {column.name: column.to_numpy() for column in parser.parse(piece)}
        usable = np.logical_and.reduce(
            [np.isfinite(values[role]) for role in essential_roles(plan)]
        )
        if not usable.all():
            texts = piece.split(b"\n")
            for index in np.flatnonzero(~usable).tolist():
                text = texts[index].decode(
                    encoding if is_plain and "utf" not in encoding else "utf-8", "replace"
                )
                if _is_damaged(text.strip(), line + index, block, dialect):
                    unread.append(line + index)
        for role, column in values.items():
            parts[role].append(column if usable.all() else column[usable])
        kept.append(usable)
        line += len(usable)

    values = {role: np.concatenate(parts.pop(role)) for role in indices}
    lines = np.flatnonzero(np.concatenate(kept))
    lines += rows[0].line
    if not unread:
        return Readings(lines, values, parser.mark, [])
    finding = warning(
        "unreadable-row.many",
        dialect.source,
        unread[0],
        count=len(unread),
        total=len(lines) + len(unread),
    )
    return Readings(lines, values, parser.mark, [finding.replace(lines=unread[:1000])])


def _is_damaged(text: str, line: int, block: Block, dialect: Dialect) -> bool:
    """Whether a line that gives no point is a broken reading. Raises if it starts a new table."""
    if not text or any(text == row.text.strip() for row in block.header):
        return False
    if not text[0].isdigit() and not text.startswith(("-", ",", ";", "\t")):
        cells: list[Cell] = [cell.strip(' "') for cell in re.split("[,;\t|]|  +", text)]
        is_header = sum(bool(recognise(str(cell))) for cell in cells) >= 2
        if is_header or any(
            entry.key[0] in ROLES for entry in row_entries(Row(line, cells, text), dialect.source)
        ):
            raise SeveralTables(fault("limit.several-tables", dialect.source, line))
    return True


def _pieces(path: Path, encoding: str, is_plain: bool, first_line: int) -> Iterator[bytes]:
    """Whole lines in UTF-8, or as they are where their numbers would read the same."""
    with path.open("rb") as stream:
        is_narrow = not encoding.startswith(("utf-16", "utf-32"))
        has_line_feeds = b"\n" in stream.read(_LINE_TESTED_BYTES)
        if is_narrow and has_line_feeds and (is_plain or encoding.startswith("utf-8")):
            stream.seek(0)
            for _ in range(first_line - 1):
                stream.readline()
            while piece := stream.read(_PIECE_BYTES):
                yield piece + stream.readline()
            return
    with path.open(encoding=encoding, errors="replace") as text:
        for _ in range(first_line - 1):
            text.readline()
        while lines := text.read(_PIECE_BYTES):
            yield (lines + text.readline()).encode()


@dataclass(frozen=True)
class _Parser:
    model: Row  # the first reading, which the others are laid out like
    indices: dict[str, int]
    separator: str
    mark: str

    def parse(self, piece: bytes) -> pl.DataFrame:
        """One row for each line, with a column for each role."""
        # Led by a whole row, a piece keeps its blank lines and may start with a short one.
        piece = self.model.text.encode() + b"\n" + piece
        return (self._aligned(piece) if self.separator == SPACES else self._delimited(piece))[1:]

    def _scan(
        self, piece: bytes, width: int, kind: type[pl.DataType], separator: str
    ) -> pl.LazyFrame:
        return pl.scan_csv(
            piece,
            has_header=False,
            separator=separator,
            schema=dict.fromkeys(map(str, range(width)), kind),
            quote_char='"' if '"' in self.model.text else None,
            decimal_comma=self.mark == "comma" and separator != ",",
            encoding="utf8" if piece.isascii() else "utf8-lossy",
            ignore_errors=True,
            truncate_ragged_lines=True,
        )

    def _delimited(self, piece: bytes) -> pl.DataFrame:
        cells = {role: pl.col(str(index)) for role, index in self.indices.items()}
        width = len(self.model.cells)
        frame = self._scan(piece, width, pl.Float64, self.separator).select(**cells).collect()
        # Padding and thousands separators defeat the quick parser: read such columns as text.
        if untidy := {role: self._number(cells[role]) for role in cells if frame[role].has_nulls()}:
            return frame.with_columns(
                self._scan(piece, width, pl.String, self.separator).select(**untidy).collect()
            )
        return frame

    def _aligned(self, piece: bytes) -> pl.DataFrame:
        words = pl.col("0").str.extract_all(r"[^ \t]+")
        whole = pl.when(words.list.len() == len(self.model.text.split())).then(words)
        # A date and a time are one column, but two words.
        starts = np.cumsum([0, *(len(str(cell).split()) for cell in self.model.cells)]).tolist()
        cells = {
            role: self._number(whole.list.get(starts[index], null_on_oob=True))
            for role, index in self.indices.items()
        }
        return self._scan(piece, 1, pl.String, "\x1f").select(**cells).collect()

    def _number(self, cell: pl.Expr) -> pl.Expr:
        """Null where the other decimal mark stands anywhere but between thousands."""
        other = "." if self.mark == "comma" else ","
        changes = dict.fromkeys(MINUS_SIGNS, "-") | dict.fromkeys("\u00a0\u202f'", "")
        trimmed = cell.str.strip_chars().str.replace_many(changes)
        is_clear = ~trimmed.str.contains(rf"[{other}](?:\d{{0,2}}(?:\D|$)|\d{{4}})")
        plain = trimmed.str.replace_all(f"[{other} ]", "").str.replace(",", ".", literal=True)
        return pl.when(is_clear).then(plain.cast(pl.Float64, strict=False))
