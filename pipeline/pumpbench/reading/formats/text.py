"""From text to rows of cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from pumpbench.reading import limits
from pumpbench.reading.formats.decoding import LINE_END
from pumpbench.reading.numbers import Cell, is_number
from pumpbench.reading.units import split_amount
from pumpbench.records.findings import Refusal, flag

SPACES = " "
SEPARATOR_NAMES = {"\t": "tab", ";": "semicolon", ",": "comma", "|": "bar", SPACES: "spaces"}
_LINES_TO_JUDGE_BY = 500
_LINES_IN_A_CELL = 5
_LONGEST_LINE = 100_000


@dataclass(frozen=True)
class Row:
    line: int
    cells: list[Cell]
    text: str = ""  # the line as written, in a text file

    @cached_property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell != ""]

    @cached_property
    def is_numeric(self) -> bool:
        """Whether it has two numbers, or is mostly numbers with their units."""
        numbers = sum(map(is_number, self.filled))
        if numbers >= 2:
            return True
        numbers += sum(bool(split_amount(cell)) for cell in self.filled)
        return numbers >= 2 and 2 * numbers > len(self.filled)

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""


def split_rows(text: str, source: str) -> tuple[list[Row], str]:
    """The rows that are not empty, and the separator."""
    lines = LINE_END.split(text)
    if declared := re.fullmatch(r'"?sep=(.)"?[,;\t ]*', lines[0], re.IGNORECASE):
        lines[0] = ""
    if max(map(len, lines)) > _LONGEST_LINE:
        raise too_wide(source)
    separator = declared[1] if declared else _separator(lines[:_LINES_TO_JUDGE_BY])
    rows = _aligned(lines) if separator == SPACES else _delimited(lines, separator)
    return [row for row in rows if row.filled], separator


def split_line(number: int, line: str, separator: str) -> Row:
    cells = _words(line) if separator == SPACES else next(_delimited([line], separator)).cells
    return Row(number, cells, line)


def too_wide(source: str) -> Refusal:
    return Refusal(flag("limit.columns", source, most=limits.COLUMNS))


def _separator(lines: list[str]) -> str:
    """The one that frees the most numbers and leaves the fewest stuck to something else."""
    scores = {}
    for separator in SEPARATOR_NAMES:
        rows = (
            [_words(line) for line in lines]
            if separator == SPACES
            else [row.cells for row in _delimited(lines, separator)]
        )
        counts = [(sum(map(_is_reading, cells)), cells) for cells in rows]
        wide = [(count, cells) for count, cells in counts if count >= 2]
        stuck = sum(
            bool(re.search(r"\d\s*[;\t|]|\d +[-−]?\d+[.,]?$|\d,[-\d.]+,", str(cell)))
            for _, cells in wide
            for cell in cells
            if not _is_reading(cell)
        )
        scores[separator] = len(wide), sum(count for count, _ in wide) - 2 * stuck
    most_rows = max(rows for rows, _ in scores.values())
    if not most_rows:
        return max("\t;,", key="".join(lines).count)
    for separator in "\t;|":  # these are never part of a number
        if scores[separator][0] > most_rows / 2:
            return separator
    return max((",", SPACES), key=lambda separator: scores[separator][1])


def _is_reading(cell: Cell) -> bool:
    return is_number(cell) or bool(split_amount(cell))


def _delimited(lines: list[str], separator: str) -> Iterator[Row]:
    index = 0
    while index < len(lines):
        if '"' not in (text := lines[index]):
            index += 1
            yield Row(index, [cell.strip() for cell in text.split(separator)], text)
            continue
        # A quoted cell may span lines, but a stray quote must not swallow the readings below.
        span = 1
        if re.search(rf'(?:^|{re.escape(separator)}) *"(?:[^"]|"")*$', lines[index]):
            following = lines[index : index + _LINES_IN_A_CELL]
            closed = (
                n
                for n in range(1, len(following) + 1)
                if "".join(following[:n]).count('"') % 2 == 0
            )
            span = next(closed, 1)
            if any(_is_numeric(line, separator) for line in following[1 : span - 1]) or all(
                _is_numeric(line, separator) for line in (following[0], following[span - 1])
            ):
                span = 1
        text = " ".join(lines[index : index + span])
        quote = None if text.count('"') % 2 else '"'
        cells = next(
            csv.reader([text], delimiter=separator, skipinitialspace=True, quotechar=quote)
        )
        yield Row(index + 1, [cell.strip() for cell in cells], text)
        index += span


def _is_numeric(line: str, separator: str) -> bool:
    return sum(map(is_number, line.split(separator))) >= 2


def _words(line: str) -> list[Cell]:
    return [word.strip('"') for word in re.findall(r'"[^"]*"|[^ \t]+', line)]


# Ways to cut a line of aligned columns: at wide gaps; at every gap, but with a bracketed unit
# or one after a comma joined to its name; after each closing bracket; at every gap.
_CHUNKS = re.compile(r"[^ \t]+(?: [^ \t]+)*")
_CUTS = (
    _CHUNKS,
    re.compile(
        r'"[^"]*"|[^ \t\[(]+(?<!,)(?: ?[\[(][^\])]*[\])])?|[^ \t]+, [^ \t]+|[\[(][^\])]*[\])]'
    ),
    re.compile(r"[^ \t\[(][^\[(]*[\[(][^\])]*[\])]"),
    re.compile(r'"[^"]*"|[^ \t]+'),
)


def _aligned(lines: list[str]) -> Iterator[Row]:
    numeric = [line for line in lines if sum(map(is_number, _words(line))) >= 2]
    # Wide gaps part the columns if they leave no two numbers together.
    glued = any(
        not is_number(chunk) and all(map(is_number, chunk.split(" ")))
        for line in numeric
        for chunk in _CHUNKS.findall(line)
    )
    wide = not glued and all(len(_CHUNKS.findall(line)) > 1 for line in numeric[-3:-1])
    pattern = _CHUNKS if wide else _CUTS[-1]
    spans = [[match.span() for match in pattern.finditer(line)] for line in numeric]
    width = Counter(map(len, spans)).most_common(1)[0][0] if spans else 0
    full = [each for each in spans if len(each) == width]
    columns = [
        (min(start for start, _ in column), max(end for _, end in column))
        for column in zip(*full, strict=True)
    ]
    for number, line in enumerate(lines, start=1):
        line = re.sub(r"^#(?= *\S)", " ", line) if len(_words(line)) >= width else line
        is_reading = sum(map(is_number, _words(line))) >= 2
        cuts = (cut.findall(line) for cut in ([pattern] if is_reading else _CUTS))
        cells = next((cells for cells in cuts if len(cells) == width), None)
        cells = (
            cells
            or _by_position(line, columns)
            or (pattern if is_reading else _CHUNKS).findall(line)
        )
        yield Row(number, [cell.strip('" ') for cell in cells], lines[number - 1])


def _by_position(line: str, columns: list[tuple[int, int]]) -> list[str] | None:
    """A line with empty cells, if each of its pieces stands under exactly one column."""
    cells = [""] * len(columns)
    for match in _CHUNKS.finditer(line):
        under = [
            index
            for index, (start, end) in enumerate(columns)
            if match.start() < end and start < match.end()
        ]
        if len(under) != 1 or cells[under[0]]:
            return None
        cells[under[0]] = match[0]
    return cells
