"""The cells of a long logger file, once the layout is known from its start.

polars reads the lines that are laid out like the first and hold plain numbers. Every other line
goes the way of a short file's, so that a file's length cannot change what it says.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from pathlib import Path

import numpy as np
import polars as pl

from pumpbench.hydraulics.constants import Array, Indices, Mask
from pumpbench.reading.columns.cells import Cells, Dialect, Numbers, read_cells
from pumpbench.reading.columns.plan import Plan
from pumpbench.reading.formats.grid import NotOneTable, Row
from pumpbench.reading.formats.text import SPACES, split_line
from pumpbench.reading.layout.blocks import Block
from pumpbench.reading.layout.preamble import row_entries
from pumpbench.reading.layout.reshaping import LABVIEW_MARK
from pumpbench.reading.meanings import recognise
from pumpbench.reading.numbers import MINUS_SIGNS

_PIECE_BYTES = 1 << 23  # a piece at a time, so that the file is never in memory whole
_LINE_TESTED_BYTES = 1 << 16
_PLAIN = r"^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?$"
_THOUSANDS = r"^[+-]?[1-9]\d{0,2}[.,]\d{3}$"  # or else three decimals


def read_bulk(
    path: Path, encoding: str, block: Block, plan: Plan, dialect: Dialect, constant: list[int]
) -> Cells:
    """`constant` are the columns of labels, which must not change."""
    model = next(row for row in block.rows if row.is_numeric)
    indices = {column.key: column.heading.index for column in plan.assignments}
    parser = _Parser(model, indices, constant, dialect)
    parts, line = [], model.line
    for piece, own_encoding in _pieces(path, encoding, line):
        columns, is_regular = parser.parse(piece)
        lines = np.arange(line, line + len(is_regular))
        line += len(is_regular)
        parts.append(_only(Cells(lines, columns), is_regular))
        if not is_regular.all():
            texts, rows = piece.split(b"\n"), []
            for at in np.flatnonzero(~is_regular):
                text = texts[at].decode(own_encoding, "replace").strip("\r\0\x1a")
                rows.append(split_line(int(lines[at]), text, parser.separator))
            rows = [parser.realigned(row) for row in rows if row.filled]
            for row in rows:
                if _starts_another(row, block, parser):
                    raise NotOneTable(dialect.source, row.line)
            parts.append(read_cells(block, rows, plan, dialect))
    return _joined(parts)


def _starts_another(row: Row, block: Block, parser: "_Parser") -> bool:
    if row.is_numeric and not str(row.filled[0])[0].isalpha():
        return any(row.cell(at) not in ("", parser.model.cell(at)) for at in parser.constant)
    if any(row.filled == header.filled for header in block.header):
        return False
    is_header = sum(bool(recognise(str(cell))) for cell in row.filled) >= 2
    return is_header or LABVIEW_MARK in row.cells or bool(row_entries(row, ""))


def _only(cells: Cells, rows: Mask | Indices) -> Cells:
    if rows.dtype == bool and rows.all():
        return cells
    columns = {}
    for key, numbers in cells.columns.items():
        as_point = numbers.as_point[rows]
        as_comma = as_point if numbers.as_comma is numbers.as_point else numbers.as_comma[rows]
        columns[key] = Numbers(as_point, as_comma, numbers.blank[rows], numbers.marks)
    return replace(cells, lines=cells.lines[rows], columns=columns)


def _joined(parts: list[Cells]) -> Cells:
    joined = Cells(np.concatenate([part.lines for part in parts]), {})
    for key in list(parts[0].columns):
        own = [part.columns.pop(key) for part in parts]
        as_point = as_comma = np.concatenate([numbers.as_point for numbers in own])
        if any(numbers.as_comma is not numbers.as_point for numbers in own):
            as_comma = np.concatenate([numbers.as_comma for numbers in own])
        blank = np.concatenate([numbers.blank for numbers in own])
        marks = frozenset().union(*(numbers.marks for numbers in own))
        joined.columns[key] = Numbers(as_point, as_comma, blank, marks)
    for part in parts:
        joined.rows.update(part.rows)
        joined.findings.extend(part.findings)
        joined.left_out.update(part.left_out)
    return _only(joined, np.argsort(joined.lines, kind="stable")) if joined.rows else joined


def _pieces(path: Path, encoding: str, first_line: int) -> Iterator[tuple[bytes, str]]:
    """Whole lines with their encoding: as they are, unless their digits or ends are unusual."""
    with path.open("rb") as stream:
        is_narrow = not encoding.startswith(("utf-16", "utf-32"))
        if is_narrow and b"\n" in stream.read(_LINE_TESTED_BYTES):
            stream.seek(0)
            for _ in range(first_line - 1):
                stream.readline()
            while piece := stream.read(_PIECE_BYTES):
                yield (piece + stream.readline()).removesuffix(b"\n") + b"\n", encoding
            return
    with path.open(encoding=encoding, errors="replace") as text:
        for _ in range(first_line - 1):
            text.readline()
        while lines := text.read(_PIECE_BYTES):
            yield (lines + text.readline()).removesuffix("\n").encode() + b"\n", "utf-8"


@dataclass(frozen=True)
class _Parser:
    model: Row  # the first reading, which the others are laid out like
    indices: dict[str, int]
    constant: list[int]
    dialect: Dialect

    @property
    def separator(self) -> str:
        return self.dialect.separator or ","

    @property
    def _starts(self) -> list[int]:
        """The first word of each aligned column: a date and a time are two, in one column."""
        return list(accumulate((len(str(cell).split()) for cell in self.model.cells), initial=0))

    def realigned(self, row: Row) -> Row:
        if self.separator != SPACES or len(row.cells) != self._starts[-1]:
            return row
        words, spans = list(map(str, row.cells)), pairwise(self._starts)
        return Row(row.line, [" ".join(words[slice(*span)]) for span in spans], row.text)

    def parse(self, piece: bytes) -> tuple[dict[str, Numbers], Mask]:
        """Each column with a value for every line, and which lines were regular."""
        if self.separator == SPACES:
            words = pl.col("0").str.extract_all(r"[^ \t\r]+")
            starts = enumerate(self._starts[:-1])
            cells = {str(at): words.list.get(start, null_on_oob=True) for at, start in starts}
            regular = (words.list.len() == self._starts[-1]).fill_null(False)
            scan = self._scan(piece, 1, pl.String, "\x1f").select(**cells, regular=regular)
            frame = scan.collect()[1:]
            return self._from_text(frame, frame["regular"].to_numpy())
        piece, is_regular = self._evened(piece)
        if (quick := self._from_numbers(piece)) is not None:
            return quick, is_regular
        wanted = map(str, {*self.indices.values(), *self.constant})
        scan = self._scan(piece, len(self.model.cells), pl.String, self.separator).select(wanted)
        return self._from_text(scan.collect()[1:], is_regular)

    def _evened(self, piece: bytes) -> tuple[bytes, Mask]:
        """The piece, with the model for each line that has a stray quote or another width."""
        data = np.frombuffer(piece, np.uint8)
        ends = np.flatnonzero(data == ord("\n"))
        separators = np.flatnonzero(data == ord(self.separator))
        is_regular = np.ones(len(ends), dtype=bool)
        if b'"' in piece:
            quotes = np.flatnonzero(data == ord('"'))
            before = np.searchsorted(quotes, ends)
            is_regular = np.diff(before, prepend=0) % 2 == 0
            above = np.concatenate([[0], before])[np.searchsorted(ends, separators)]
            separators = separators[(np.searchsorted(quotes, separators) - above) % 2 == 0]
        widths = np.diff(np.searchsorted(separators, ends), prepend=0) + 1
        is_regular &= widths == len(self.model.cells)
        if not is_regular.all():
            lines = piece.split(b"\n")
            for at in np.flatnonzero(~is_regular):
                lines[at] = self.model.text.encode()
            piece = b"\n".join(lines)
        return piece, is_regular

    def _scan(
        self, piece: bytes, width: int, kind: type[pl.DataType], separator: str
    ) -> pl.LazyFrame:
        # Led by a whole row, a piece keeps its blank lines.
        return pl.scan_csv(
            self.model.text.encode() + b"\n" + piece,
            has_header=False,
            separator=separator,
            schema=dict.fromkeys(map(str, range(width)), kind),
            quote_char='"' if width > 1 else None,
            decimal_comma=kind is pl.Float64 and self.dialect.marks_nearby == {"comma"},
            encoding="utf8" if piece.isascii() else "utf8-lossy",
            ignore_errors=True,
            truncate_ragged_lines=True,
        )

    def _from_numbers(self, piece: bytes) -> dict[str, Numbers] | None:
        """The quick way, where every cell is a number and none can hold the other decimal mark."""
        others = {"point": b'"' if self.separator == "," else b",", "comma": b"."}
        marks = self.dialect.marks_nearby
        if len(marks) != 1 or self.constant or self.dialect.decimal_mark not in (None, *marks):
            return None
        if others[min(marks)] in piece or (marks == {"comma"} and self.separator == ","):
            return None
        scan = self._scan(piece, len(self.model.cells), pl.Float64, self.separator)
        frame = scan.select(**{key: pl.col(str(at)) for key, at in self.indices.items()}).collect()
        columns = {column.name: column[1:].to_numpy() for column in frame}
        if not all(np.isfinite(values.sum()) for values in columns.values()):
            return None
        return {key: Numbers.plain(values) for key, values in columns.items()}

    def _from_text(self, frame: pl.DataFrame, is_regular: Mask) -> tuple[dict[str, Numbers], Mask]:
        columns, is_all_blank = {}, np.ones(len(frame), dtype=bool)
        for key, at in self.indices.items():
            cell = frame[str(at)].str.strip_chars()
            cell = cell.str.replace_many(dict.fromkeys(MINUS_SIGNS, "-")).fill_null("")
            with_point = cell.str.replace(",", ".", literal=True)
            value: Array = with_point.cast(pl.Float64, strict=False).to_numpy()
            blank, is_unclear = (cell == "").to_numpy(), cell.str.contains(_THOUSANDS).to_numpy()
            is_plain = cell.str.contains(_PLAIN).to_numpy() & np.isfinite(value)
            has = {
                mark: cell.str.contains(sign, literal=True).to_numpy() & is_plain & is_regular
                for mark, sign in (("point", "."), ("comma", ","))
            }
            marks = frozenset(mark for mark in has if np.any(has[mark] & ~is_unclear))
            as_point = as_comma = value
            if is_unclear.any():
                as_point = np.where(is_unclear & has["comma"], (1000 * value).round(), value)
                as_comma = np.where(is_unclear & has["point"], (1000 * value).round(), value)
            columns[key] = Numbers(as_point, as_comma, blank, marks)
            is_regular, is_all_blank = is_regular & (is_plain | blank), is_all_blank & blank
        for at in self.constant:
            label = frame[str(at)].str.strip_chars().fill_null("")
            is_regular = is_regular & label.is_in(["", str(self.model.cell(at))]).to_numpy()
        return columns, is_regular & ~is_all_blank
