"""Tables that are not laid out as a header over rows, turned into such."""

from itertools import groupby

from pumpbench.reading import vocabulary
from pumpbench.reading.formats.text import Row
from pumpbench.reading.numbers import Cell, as_text, is_number
from pumpbench.reading.units import is_unit
from pumpbench.records.findings import Finding, flag

LABVIEW_MARK = "***End_of_Header***"
_HEADER_WITHIN = 50  # rows of titles above a log's header
_FEWEST_POINTS_ACROSS = 3
_SHARED_TIMES = 0.7  # distinct times for each row: with more, each tag has a clock of its own


def reshaped(rows: list[Row], source: str) -> tuple[list[Row], list[Finding]]:
    """The rows, and a note if their lines are no longer the file's own."""
    if as_text(rows[0].cells[0]).startswith("LabVIEW Measurement"):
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
        elif first == "X_Value" and header != (header := [row.cells, units]):
            kept += [row, *([Row(row.line, units)] if units else [])]
        elif not is_in_header and first != "X_Value":
            kept.append(row)
    return kept or rows


def _from_tags(rows: list[Row]) -> list[Row] | None:
    """A log with one tag to a row, as control systems write it."""

    def column(header: Row, topic: str) -> int | None:
        names = map(as_text, header.cells)
        return next(
            (at for at, each in enumerate(names) if vocabulary.is_exactly(each, topic)), None
        )

    starts = enumerate(rows[:_HEADER_WITHIN])
    top = next(
        (
            at
            for at, row in starts
            if None not in (column(row, "tag_value"), column(row, "tag_name"))
        ),
        0,
    )
    header, names = rows[top], list(map(as_text, rows[top].cells))
    value, name, unit, quality = (
        column(header, topic) for topic in ("tag_value", "tag_name", "units", "tag_quality")
    )
    if value is None or name is None:
        return None
    body = rows[top + 1 :]
    tags = [as_text(row.cell(name)) for row in body]
    if len(body) < 2 * len(set(tags)) or len(set(tags)) < 2:  # a list of facts names each once
        return None
    clock = next((at for at, each in enumerate(names) if _role(each) == "time"), None)
    times = [row.cell(clock) if clock is not None else "" for row in body]
    by_time = clock is not None and len(set(times)) <= _SHARED_TIMES * len(body)
    units = {
        tag: as_text(row.cell(unit)) if unit else "" for tag, row in zip(tags, body, strict=True)
    }
    scans: list[tuple[Row, dict[str, Cell]]] = []
    latest: dict[Cell, dict[str, Cell]] = {}  # the scan that is being filled, for each time
    for row, tag, time in zip(body, tags, times, strict=True):
        key = time if by_time else ""
        if key not in latest or tag in latest[key]:
            latest[key] = {}
            scans.append((row, latest[key]))
        is_bad = quality is not None and vocabulary.is_exactly(
            as_text(row.cell(quality)), "tag_is_bad"
        )
        latest[key][tag] = "#BAD" if is_bad else row.cell(value)
    headers: list[Cell] = [f"{tag} [{each}]" if each else tag for tag, each in units.items()]
    return [
        *rows[:top],
        Row(header.line, [*headers, *(["time"] if clock is not None else [])]),
        *(
            Row(
                row.line,
                [
                    *(scan.get(tag, "") for tag in units),
                    *([row.cell(clock)] if clock is not None else []),
                ],
            )
            for row, scan in scans
        ),
    ]


def _role(header: str) -> str | None:
    meaning = vocabulary.recognise(header)
    return meaning.role if meaning else None


def _from_sideways(rows: list[Row]) -> list[Row] | None:
    """A quantity to a row and a point to a column. Each point's line is its column's number."""
    turned: list[Row] = []
    found, offset = False, 0
    for is_across, group in groupby(rows, _runs_across):
        run = list(group)
        roles = [_role(" ".join(map(as_text, _names(row)))) for row in run] if is_across else []
        if len(set(roles) - {None}) < 2 or len({_names(row)[0] for row in run}) < len(run):
            if sum(row.is_numeric for row in run) > _FEWEST_POINTS_ACROSS and not found:
                return None
            turned += run
            continue
        found, width = True, max(len(row.cells) for row in run)
        start = min(map(_first_number, run))
        header = [_header(row.cells[:start]) for row in run]
        turned.append(Row(offset + start, list(header)))
        turned += [
            Row(offset + at + 1, [row.cell(at) for row in run]) for at in range(start, width)
        ]
        offset += width
    return [row for row in turned if row.filled] if found else None


def _first_number(row: Row) -> int:
    return next((at for at, cell in enumerate(row.cells) if is_number(cell)), len(row.cells))


def _names(row: Row) -> list[Cell]:
    return [cell for cell in row.cells[: _first_number(row)] if not vocabulary.is_missing(cell)]


def _header(cells: list[Cell]) -> str:
    words = [as_text(cell) for cell in cells if not vocabulary.is_missing(cell)]
    if len(words) > 1 and is_unit(words[-1]) and words[-1][0] not in "[(":
        words[-1] = f"[{words[-1]}]"
    return " ".join(words)


def _runs_across(row: Row) -> bool:
    if not isinstance(row.filled[0], str) or is_number(row.filled[0]) or not _names(row):
        return False
    numbers = sum(map(is_number, row.filled))
    return numbers >= _FEWEST_POINTS_ACROSS and 2 * numbers > len(row.filled) - 2
