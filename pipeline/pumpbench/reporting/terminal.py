"""What `check`, `run` and `watch` print."""

from collections.abc import Iterator
from itertools import starmap

from rich.cells import cell_len

from pumpbench.display import display_of
from pumpbench.records.candidates import Candidate, answers
from pumpbench.records.findings import Finding
from pumpbench.records.overview import News, Overview, RunSummary, count_by_status
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import BenchFile, ColumnUse
from pumpbench.reporting.document import Table
from pumpbench.reporting.paths import shortest
from pumpbench.reporting.tables import headers, points_as_table, statement_rows
from pumpbench.wording.phrases import phrase, sentences
from pumpbench.wording.sentences import Wording

Line = tuple[str, str | None]  # its text and its colour
_COLOURS = {"error": "red", "warning": "yellow", "note": None}
_NAMED_SEPARATORS = ("tab", "semicolon", "comma", "bar", "spaces")  # any other is shown as it is
_MOST_WARNED = 5  # the rest are in the index


def table_as_text(table: Table) -> str:
    """Never wrapped or cut to the terminal's width, which could hide a digit."""
    names, _, units = zip(*(header.partition("\n") for header in table.header), strict=True)
    rows = [names, units, *table.rows] if any(units) else [names, *table.rows]
    widths = [max(map(cell_len, cells)) for cells in zip(*rows, strict=True)]

    def padded(position: int, cell: str) -> str:
        gap = " " * (widths[position] - cell_len(cell))
        return cell + gap if position in table.text_columns else gap + cell

    lines = ["  " + "  ".join(starmap(padded, enumerate(row))).rstrip() for row in rows]
    if table.caption:
        lines.append(f"  {table.caption}")
    return "\n".join([*lines, ""])


def how_it_is_read(file: BenchFile, wording: Wording) -> str:
    say = wording.say
    parts = [say("read.file", name=file.name)]
    if file.encoding:
        separator = file.separator
        if separator in _NAMED_SEPARATORS:
            separator = say(f"separator.{separator}")
        parts.append(say("read.text", encoding=file.encoding, separator=separator))
    shown = None
    for table in file.tables:
        line = table.header_line
        rows_key = "read.stretches" if table.stretches else "read.rows"
        read = say(
            "read.table",
            source=table.source,
            header=phrase("read.header", line=line) if line else phrase("read.no-header"),
            mark=phrase(f"decimal.{table.decimal_mark}"),
            rows=phrase(rows_key, count=len(table.lines)),
            test=table.test,
        )
        parts.append(read)
        if table.uses and table.uses != shown:
            shown = table.uses
            rows = [_use_row(column, wording) for column in table.uses]
            columns = Table(headers(wording, "column header role unit use"), rows, [1, 2, 3, 4])
            parts.append(table_as_text(columns))
        rows = statement_rows(table.statements, wording, "")
        facts = Table(headers(wording, "fact written where"), rows, [0, 1, 2])
        parts.append(table_as_text(facts) if rows else f"  {say('read.no-facts')}\n")
    return "\n".join(parts)


def _use_row(column: ColumnUse, wording: Wording) -> list[str]:
    use = wording.say(f"use.{column.use}")
    return [str(column.position), column.header, column.role or "", column.unit or "", use]


def points_as_text(test: PumpTest, wording: Wording) -> str:
    table = points_as_table(test, display_of(test, wording), with_rated=False)
    return f"{wording.say('read.points', test=test.id)}\n{table_as_text(table)}"


def finding_line(finding: Finding, wording: Wording, folder: str) -> Line:
    text = wording.say(f"console.{finding.severity}", text=finding.in_full(folder))
    return text, _COLOURS[finding.severity]


def proposal_lines(
    proposed_facts: str | None, candidates: list[Candidate], wording: Wording
) -> Iterator[Line]:
    """Not indented, so that it can be pasted as it stands."""
    for said, lines in answers(proposed_facts, candidates):
        yield f"{wording.text(said)}\n" + (f"\n{lines}" if lines else ""), None


def summary_lines(summary: RunSummary, wording: Wording) -> Iterator[Line]:
    """What was processed, what needs attention, and which page to open."""
    overviews, worked = summary.overviews, set(summary.worked)
    counts = count_by_status(overviews)
    key = "run.counts" if overviews else "run.empty"
    yield wording.say(key, count=len(overviews), worked=len(worked), **counts), None
    refused, warned = [], []
    for overview in overviews:
        if overview.status == "refused":
            refused.append(overview)
        elif overview.urgency and overview.test in worked:
            warned.append(overview)
    for overview in (*refused, *warned[:_MOST_WARNED]):
        yield f"  {_attention(overview, wording)}", "red" if overview.urgency > 1 else "yellow"
        yield from proposal_lines(overview.proposed_facts, overview.candidates, wording)
    if len(warned) > _MOST_WARNED:
        yield f"  {wording.say('run.more', count=len(warned) - _MOST_WARNED)}", None
    yield from ((f"  {wording.text(mention)}", None) for mention in summary.mentions)
    yield from unwritten_lines(summary, wording)
    if summary.page:
        yield wording.say("run.open", page=shortest(summary.page)), None


def unwritten_lines(summary: RunSummary, wording: Wording) -> Iterator[Line]:
    return ((f"  {wording.text(fault)}", "red") for fault in summary.unwritten)


def _attention(overview: Overview, wording: Wording) -> str:
    if overview.status == "refused":
        return wording.say("run.refused", test=overview.test, problem=overview.problem)
    said = sentences(
        phrase("run.rejected") if overview.acceptance == "rejected" else None,
        overview.problem,
        phrase("run.in-report", count=overview.problems - 1) if overview.problems > 1 else None,
    )
    return f"{overview.test}: {wording.text(said)}"


def news_lines(news: News, wording: Wording) -> Iterator[Line]:
    overview = news.overview
    if overview.status == "refused":
        yield _attention(overview, wording), "red"
        yield from proposal_lines(overview.proposed_facts, overview.candidates, wording)
    else:
        verdicts = [phrase(f"verdict.{overview.status}")]
        if overview.acceptance_word:
            verdict = phrase(f"verdict.{overview.acceptance_word}")
            verdicts.append(phrase("watch.guarantee", verdict=verdict))
        yield f"{overview.test}: {wording.say('list', items=verdicts)}", None
        yield from ((f"  {wording.text(found.in_full())}", "yellow") for found in news.findings)
    yield f"  {wording.say('run.open', page=shortest(news.page))}", None
