"""From text to rows of cells."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import takewhile

from pumpbench.reading.formats.decoding import LINE_END
from pumpbench.reading.formats.grid import Row, too_wide
from pumpbench.reading.numbers import Cell, is_number
from pumpbench.reading.units import split_amount

SPACES = " "
SEPARATOR_NAMES = {"\t": "tab", ";": "semicolon", ",": "comma", "|": "bar", SPACES: "spaces"}
_LINES_TO_JUDGE_BY = 500
_LINES_IN_A_CELL = 5
_LONGEST_LINE = 100_000
_OTHER_COMMENT = re.compile(r"^(?:%+|//+|!+)")
_STUCK_NUMBER = re.compile(r"\d\s*[;\t|]|\d +[-−]?\d+[.,]?$|\d,[-\d.]+,")


def split_rows(text: str, source: str) -> tuple[list[Row], str]:
    """The rows that are not empty, and the separator."""
    lines = LINE_END.split(text)
    if declared := re.fullmatch(r'"?sep=(.)"?[,;\t ]*', lines[0], re.IGNORECASE):
        lines[0] = ""
    if max(map(len, lines)) > _LONGEST_LINE:
        raise too_wide(source)
    _unify_comments(lines)
    separator = declared[1] if declared else _separator(lines[:_LINES_TO_JUDGE_BY])
    split = _aligned(lines) if separator == SPACES else _delimited(lines, separator)
    rows = [row for row in split if row.filled]
    _split_comments(rows)
    return rows, separator


def _unify_comments(lines: list[str]) -> None:
    """MATLAB's % and others' // or !, where they start the file and no column's unit, as #."""
    marked = list(takewhile(_OTHER_COMMENT.match, lines))
    if len(marked) > 1 and len({line[0] for line in marked}) == 1:
        lines[: len(marked)] = [_OTHER_COMMENT.sub("#", line) for line in marked]


def _split_comments(rows: list[Row]) -> None:
    """A program may name its columns in comments, by spaces, and then part its numbers by tabs."""
    first = next((at for at, row in enumerate(rows) if row.text[:1] != "#"), 0)
    if not rows or not all(map(is_number, rows[first].cells)):
        return
    for at in reversed(range(first)):
        words = _words(rows[at].text.lstrip("# "))
        if len(rows[at].cells) > 1 or len(words) != len(rows[first].cells):
            return
        rows[at] = replace(rows[at], cells=words)


def filled_lines(text: str) -> list[int]:
    return [number for number, line in enumerate(LINE_END.split(text), start=1) if line.strip()]


def split_line(number: int, line: str, separator: str) -> Row:
    cells = _words(line) if separator == SPACES else next(_delimited([line], separator)).cells
    return Row(number, cells, line)


def _separator(lines: list[str]) -> str:
    """The one that frees the most numbers and leaves the fewest stuck to something else."""
    numeric_rows, merits = dict.fromkeys(SEPARATOR_NAMES, 0), dict.fromkeys(SEPARATOR_NAMES, 0)
    for separator in SEPARATOR_NAMES:
        delimited = (row.cells for row in _delimited(lines, separator))
        for cells in map(_words, lines) if separator == SPACES else delimited:
            others = [str(cell) for cell in cells if not (is_number(cell) or split_amount(cell))]
            numbers = len(cells) - len(others)
            if numbers >= 2:
                stuck = list(filter(_STUCK_NUMBER.search, others))
                numeric_rows[separator] += 1
                merits[separator] += numbers - 2 * len(stuck)
    most_rows = max(numeric_rows.values())
    if not most_rows:
        return max("\t;,", key="".join(lines).count)
    for separator in "\t;|":  # these are never part of a number
        if numeric_rows[separator] > most_rows / 2:
            return separator
    return SPACES if merits[SPACES] > merits[","] else ","


def _delimited(lines: list[str], separator: str) -> Iterator[Row]:
    index = 0
    while index < len(lines):
        text, span = lines[index], 1
        if '"' in text:
            span = _lines_in_row(lines[index : index + _LINES_IN_A_CELL], separator)
            text = " ".join(lines[index : index + span])
            quote = None if text.count('"') % 2 else '"'
            reader = csv.reader([text], delimiter=separator, skipinitialspace=True, quotechar=quote)
            cells = next(reader)
        else:
            cells = text.split(separator)
        made_of = tuple(range(index + 1, index + span + 1)) if span > 1 else ()
        yield Row(index + 1, [cell.strip() for cell in cells], text, made_of)
        index += span


def _lines_in_row(lines: list[str], separator: str) -> int:
    """A quoted cell may span lines, but a stray quote must not swallow the readings below."""
    if not re.search(rf'(?:^|{re.escape(separator)}) *"(?:[^"]|"")*$', lines[0]):
        return 1
    for span in range(1, len(lines) + 1):
        if "".join(lines[:span]).count('"') % 2 == 0:
            numeric = [_has_two_numbers(line.split(separator)) for line in lines[:span]]
            return 1 if any(numeric[1:-1]) or (numeric[0] and numeric[-1]) else span
    return 1


def _has_two_numbers(cells: Iterable[Cell]) -> bool:
    return sum(map(is_number, cells)) >= 2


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
    numeric = [line for line in lines if _has_two_numbers(_words(line))]
    # Wide gaps part the columns if they leave no two numbers together.
    chunks = [chunk for line in numeric for chunk in _CHUNKS.findall(line) if not is_number(chunk)]
    glued = any(all(map(is_number, chunk.split(" "))) for chunk in chunks)
    wide = not glued and all(len(_CHUNKS.findall(line)) > 1 for line in numeric[-3:-1])
    pattern = _CHUNKS if wide else _CUTS[-1]
    spans = [[match.span() for match in pattern.finditer(line)] for line in numeric]
    width = Counter(map(len, spans)).most_common(1)[0][0] if spans else 0
    columns = []
    for column in zip(*(own for own in spans if len(own) == width), strict=True):
        starts, ends = zip(*column, strict=True)
        columns.append((min(starts), max(ends)))
    for number, line in enumerate(lines, start=1):
        line = re.sub(r"^#(?= *\S)", " ", line) if len(_words(line)) >= width else line
        cuts = [pattern] if _has_two_numbers(_words(line)) else _CUTS
        ways = [cut.findall(line) for cut in cuts]
        last = ways[0][-1].rpartition(": ")[2] if 0 < len(ways[0]) <= 2 else ""
        if split_amount(last):  # a fact, whose words are no columns
            del ways[1:]
        fitting = next((cells for cells in ways if len(cells) == width), None)
        cells = fitting or _by_position(line, columns) or ways[0]
        yield Row(number, [cell.strip('" ') for cell in cells], lines[number - 1])


def _by_position(line: str, columns: list[tuple[int, int]]) -> list[str] | None:
    """A line with empty cells, if each of its pieces stands under exactly one column."""
    cells = [""] * len(columns)
    for match in _CHUNKS.finditer(line):
        left, right = match.span()
        under = [at for at, (start, end) in enumerate(columns) if left < end and start < right]
        if len(under) != 1 or cells[under[0]]:
            return None
        cells[under[0]] = match[0]
    return cells
