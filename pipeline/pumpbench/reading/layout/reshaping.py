"""Tables that are not laid out as a header over rows, turned into such."""

from itertools import groupby

from pumpbench.reading import meanings, vocabulary
from pumpbench.reading.formats.grid import Row, lines_of
from pumpbench.reading.numbers import Cell, as_text, is_number
from pumpbench.reading.units import is_unit
from pumpbench.records.findings import Finding, flag

LABVIEW_MARK = "***End_of_Header***"
HEADER_WITHIN = 50  # rows of titles
_FEWEST_POINTS_ACROSS = 3
_SHARED_TIMES = 0.7  # distinct times for each row: with more, each tag has a clock of its own


def reshaped(rows: list[Row], source: str) -> tuple[list[Row], list[Finding]]:
    """The rows, and a note if their lines are no longer the file's own."""
    if rows[0].text_at(0).startswith("LabVIEW Measurement"):
        return _without_labview_headers(rows), []
    if pivoted := _from_tags(rows):
        return pivoted, [flag("reshaped.tags", source)]
    if turned := _from_sideways(rows):
        return turned, [flag("reshaped.sideways", source)]
    return rows, []


def _without_labview_headers(rows: list[Row]) -> list[Row]:
    """Each segment's header holds the units, among much that looks like numbers."""
    kept: list[Row] = []
    units: list[Cell] = []
    header: list[list[Cell]] = []
    is_in_header = True
    for row in rows:
        first = row.cells[0]
        if first in (LABVIEW_MARK, "Channels", "***Start_Special***", "***End_Special***"):
            is_in_header = first in ("Channels", "***Start_Special***")
        elif first == "Y_Unit_Label":
            units = ["s", *row.cells[1:]]
        elif first == "X_Value" and header != [row.cells, units]:
            header = [row.cells, units]
            kept += [row, Row(row.line, units)] if units else [row]
        elif not is_in_header and first != "X_Value":
            kept.append(row)
    return kept or rows


def _from_tags(rows: list[Row]) -> list[Row]:
    """A log with one tag to a row, as control systems write it."""
    for top, header in enumerate(rows[:HEADER_WITHIN]):
        name, value = _column(header, "tag_name"), _column(header, "tag_value")
        if name is not None and value is not None:
            pivoted = _pivoted(header, rows[top + 1 :], name, value)
            return [*rows[:top], *pivoted] if pivoted else []
    return []


def _column(header: Row, topic: str) -> int | None:
    names = map(as_text, header.cells)
    return next((at for at, name in enumerate(names) if vocabulary.is_exactly(name, topic)), None)


def _pivoted(header: Row, body: list[Row], name: int, value: int) -> list[Row]:
    """A column for each tag and a row for each scan, from the columns of names and of values."""
    unit, quality = _column(header, "units"), _column(header, "tag_quality")
    units = {row.text_at(name): "" if unit is None else row.text_at(unit) for row in body}
    if len(body) < 2 * len(units) or len(units) < 2:  # a list of facts names each once
        return []
    roles = [meanings.recognise(as_text(cell)).role for cell in header.cells]
    clocks = [roles.index("time")] if "time" in roles else []
    times = [tuple(map(row.cell, clocks)) for row in body]
    by_time = len(set(times)) <= _SHARED_TIMES * len(body)
    scans: list[dict[str, Row]] = []
    latest: dict[object, dict[str, Row]] = {}  # the scan that is being filled, for each time
    for row, time in zip(body, times, strict=True):
        tag, key = row.text_at(name), time if by_time else None
        if key not in latest or tag in latest[key]:
            latest[key] = {}
            scans.append(latest[key])
        latest[key][tag] = row

    def reading(row: Row) -> Cell:
        is_bad = quality is not None and vocabulary.is_exactly(row.text_at(quality), "tag_is_bad")
        return "#BAD" if is_bad else row.cell(value)

    headers: list[Cell] = [f"{tag} [{text}]" if text else tag for tag, text in units.items()]
    pivoted = [Row(header.line, [*headers, "time"] if clocks else headers)]
    for scan in scans:
        first = next(iter(scan.values()))
        cells = [reading(scan[tag]) if tag in scan else "" for tag in units]
        cells += map(first.cell, clocks)
        pivoted.append(Row(first.line, cells, made_of=tuple(lines_of(scan.values()))))
    return [row for row in pivoted if row.filled]


def _from_sideways(rows: list[Row]) -> list[Row]:
    """A quantity to a row and a point to a column. Each point's line is its column's number."""
    turned: list[Row] = []
    offset = 0  # the columns that have been turned so far
    for is_across, group in groupby(rows, _runs_across):
        run = list(group)
        if is_across and _names_quantities(run):
            start, width = min(map(_first_number, run)), max(len(row.cells) for row in run)
            headers: list[Cell] = [_header(row.cells[:start]) for row in run]
            turned.append(Row(offset + start, headers, made_of=(lines := tuple(lines_of(run)))))
            for at in range(start, width):
                turned.append(Row(offset + at + 1, [row.cell(at) for row in run], made_of=lines))
            offset += width
        elif not offset and sum(row.is_numeric for row in run) > _FEWEST_POINTS_ACROSS:
            return []
        else:
            turned += run
    return [row for row in turned if row.filled] if offset else []


def _names_quantities(rows: list[Row]) -> bool:
    """Whether each has a name of its own, and two are known."""
    names = list(map(_names, rows))
    roles = {meanings.recognise(" ".join(words)).role for words in names}
    return len(roles - {""}) >= 2 and len({words[0] for words in names}) == len(rows)


def _first_number(row: Row) -> int:
    return next((at for at, cell in enumerate(row.cells) if is_number(cell)), len(row.cells))


def _names(row: Row) -> list[str]:
    return vocabulary.texts_in(row.cells[: _first_number(row)])


def _header(cells: list[Cell]) -> str:
    words = vocabulary.texts_in(cells)
    if len(words) > 1 and is_unit(words[-1]) and words[-1][0] not in "[(":
        words[-1] = f"[{words[-1]}]"
    return " ".join(words)


def _runs_across(row: Row) -> bool:
    if not isinstance(row.filled[0], str) or is_number(row.filled[0]) or not _names(row):
        return False
    numbers = sum(map(is_number, row.filled))
    return numbers >= _FEWEST_POINTS_ACROSS and 2 * numbers > len(row.filled) - 2
