"""One file from the bench, with its facts files, read into tables."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from pumpbench.reading import limits
from pumpbench.reading.decoding import decode
from pumpbench.reading.facts import build_facts, is_valid_id, merge, normalised
from pumpbench.reading.preamble import misplaced_facts, speed_in_label
from pumpbench.reading.tables import NoReadings, SeveralTables, SheetReader
from pumpbench.reading.text import SEPARATOR_NAMES, split_rows
from pumpbench.reading.workbook import is_workbook, read_sheets
from pumpbench.reading.yaml_file import Entry, read_entries
from pumpbench.records.facts import Facts
from pumpbench.records.findings import Finding, Refusal, ask, example, fault, note, warning
from pumpbench.records.phrases import quoted
from pumpbench.records.readings import BenchFile, Table, facts_file_of
from pumpbench.records.settings import IngestSettings

_WHOLE_UP_TO_BYTES = 1 << 20  # a longer text file is a logger's, and only its start is parsed here
_START_BYTES = 1 << 16


def read_bench_file(
    root: Path, file: BenchFile, facts_files: Sequence[str], settings: IngestSettings
) -> BenchFile:
    """Fill `file` with what it holds, or with the reason why it is refused.

    Names are relative to `root`, and the facts files come farthest first.
    """
    file = with_named_test(root, file, facts_files)
    try:
        layers = [read_entries(root / name, name) for name in facts_files]
        options = build_facts(
            {key: each for key, each in merge(layers).items() if key[0] in ("sheets", "encoding")}
        )
        path = root / file.name
        reader = partial(SheetReader, facts_file=facts_file_of(file.name), settings=settings)
        with path.open("rb") as stream:
            start = stream.read(_WHOLE_UP_TO_BYTES + 1)
        if not start.strip():
            raise Refusal(fault("empty", file.name))
        if (
            start.lstrip(b"\xef\xbb\xbf \r\n")
            .lower()
            .startswith((b"<html", b"<!doctype", b"<?xml", b"<table"))
        ):
            raise Refusal(fault("not-text.web-page", file.name))
        if is_workbook(start):
            return _read_workbook(path, file, layers, options, reader)
        return _read_text(path, start, file, layers, options, reader)
    except Refusal as refusal:
        return file.replace(findings=refusal.findings)


def with_named_test(root: Path, file: BenchFile, facts_files: Sequence[str]) -> BenchFile:
    """Known before all else, so that a refused file takes its pooled test with it."""
    for name in facts_files[::-1]:
        with suppress(Refusal, OSError):  # reading the file in full reports these
            for entry in read_entries(root / name, name):
                if normalised(entry).key == ("test",):
                    return (
                        file.replace(test=entry.value, pooled=True)
                        if is_valid_id(entry.value)
                        else file
                    )
    return file


def _read_text(
    path: Path,
    start: bytes,
    file: BenchFile,
    layers: list[list[Entry]],
    options: Facts,
    reader: partial[SheetReader],
) -> BenchFile:
    if path.stat().st_size > limits.TEXT_BYTES:
        raise Refusal(fault("limit.text", file.name, gigabytes=limits.TEXT_BYTES >> 30))

    def read(content: bytes, is_whole: bool) -> BenchFile:
        text, encoding = decode(content, file.name, options.encoding)
        rows, separator = split_rows(text, file.name)
        bulk = None
        if not is_whole:
            from pumpbench.reading.bulk import read_bulk  # polars is needed for nothing else here

            bulk, rows = partial(read_bulk, path, encoding), rows[:-1] or rows
        tables, findings = reader(file.name, layers=layers, separator=separator, bulk=bulk).read(
            rows
        )
        name = SEPARATOR_NAMES.get(separator, separator)
        return file.replace(encoding=encoding, separator=name, tables=tables, findings=findings)

    if len(start) <= _WHOLE_UP_TO_BYTES:
        return read(start, is_whole=True)
    try:
        return read(start[:_START_BYTES], is_whole=False)
    except SeveralTables:
        if path.stat().st_size > limits.SEVERAL_TABLES_BYTES:
            raise
        return read(path.read_bytes(), is_whole=True)


def _read_workbook(
    path: Path,
    file: BenchFile,
    layers: list[list[Entry]],
    options: Facts,
    reader: partial[SheetReader],
) -> BenchFile:
    sheets = list(read_sheets(path, file.name))
    names = {sheet.name.strip().casefold() for sheet in sheets}
    wanted = {name.strip().casefold(): name for name in options.sheets or []}
    if absent := [name for key, name in wanted.items() if key not in names]:
        listing = [quoted(sheet.name) for sheet in sheets]
        raise Refusal(fault("sheet-missing", file.name, name=absent[0], sheets=listing))

    tables: list[Table] = []
    findings: list[Finding] = []
    skipped: list[Finding] = []
    facts_file = facts_file_of(file.name)
    for sheet in sheets:
        source = f"{file.name}#{sheet.name}"
        if not sheet.rows or (wanted and sheet.name.strip().casefold() not in wanted):
            continue
        if sheet.hidden and not wanted:
            question = ask("ask.read-sheet", facts_file, example(sheets=[sheet.name]))
            findings.append(note("sheet-skipped.hidden", source, None, question))
            continue
        speed = speed_in_label(sheet.name)
        by_name = [Entry(("speed",), speed, source, None)] if speed else []
        try:
            found, remarks = reader(source, layers=[*layers, by_name]).read(sheet.rows)
        except Refusal as refusal:
            if wanted or refusal.finding.rule not in ("no-readings", "no-header", "column-missing"):
                raise
            skipped.append(refusal.finding)
            cause = refusal.finding
            if isinstance(refusal, NoReadings) and cause.rule == "no-readings":
                findings.append(note("sheet-skipped.empty", source))
            else:
                others = [each.name for each in sheets if each is not sheet]
                questions = (
                    *cause.questions,
                    ask("ask.skip-sheet", facts_file, example(sheets=others)),
                )
                findings.append(
                    warning("sheet-skipped", source, cause.line, *questions, cause=cause.message)
                )
            continue
        tables += found
        findings += remarks
    if not tables:
        empty = fault("no-readings.workbook", file.name)
        cause = min(skipped, key=lambda each: each.rule != "column-missing", default=empty)
        return file.replace(findings=[cause])
    for sheet in sheets:
        if any(each.source == (source := f"{file.name}#{sheet.name}") for each in skipped):
            findings += misplaced_facts(sheet.rows, source, tables)
    return file.replace(tables=tables, findings=findings)
