"""One file from the bench, with its facts files, read into tables."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path, PurePosixPath
from typing import Any

from pumpbench.reading import limits
from pumpbench.reading.facts import about, build_facts, cut_texts, normalised
from pumpbench.reading.formats import tdms
from pumpbench.reading.formats.decoding import decode
from pumpbench.reading.formats.grid import NotOneTable
from pumpbench.reading.formats.text import SEPARATOR_NAMES, filled_lines, split_rows
from pumpbench.reading.formats.workbook import is_workbook, read_sheets
from pumpbench.reading.formats.yaml_file import as_document, entries_of, read_entries
from pumpbench.reading.ids import is_valid_id, with_ids
from pumpbench.reading.layers import Layers, unknown_tests
from pumpbench.reading.remembered import header_of, name_for, recalled
from pumpbench.reading.sheet_choice import by_source, read_workbook
from pumpbench.reading.sheet_reader import NoReadings, read_sheet, unread
from pumpbench.reading.table_reader import Origin
from pumpbench.records.findings import Refusal, first_error, flag
from pumpbench.records.ledger import Ledger
from pumpbench.records.readings import BenchFile
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.params import IngestSettings

_WHOLE_UP_TO_BYTES = 1 << 20  # a longer text file is a logger's, and only its start is parsed here
_START_BYTES = 1 << 16
_WEB_PAGES = (b"<html", b"<!doctype", b"<?xml", b"<table")


def read_bench_file(
    root: Path,
    file: BenchFile,
    facts_files: Sequence[str],
    settings: IngestSettings,
    supposing: Mapping[str, Any] | None = None,
) -> BenchFile:
    """Fill `file` with what it holds, or with the reason why it is refused.

    Names are relative to `root`, and the facts files come farthest first. `supposing` are facts
    that are tried as if its own facts file had them.
    """
    file = with_named_test(root, file, facts_files)
    supposed = list(entries_of(supposing or {}))
    try:
        layers = [read_entries(root / name, name) for name in facts_files]
        has_own = layers and PurePosixPath(facts_files[-1]).name == facts_file_of(file.name)
        file = file.replace(written=as_document(layers[-1]) if has_own else {})

        def read(header: list[str] | None) -> BenchFile:
            folders = recalled(layers[: len(layers) - bool(has_own)], header)
            own = recalled(layers[-1:], header) if has_own else []
            stated = Layers.of(file.name, folders, [*own, supposed])
            return _read(root / file.name, file, stated, settings)

        found = read(None)
        header = header_of(found.tables)
        for name, layer in zip(facts_files[::-1], layers[::-1], strict=True):
            if name_for(header, layer):
                found = read(header)
                said = flag("remembered", file.name, file=name)
                found = found.replace(findings=[*found.findings, said])
                break
        findings = [*found.findings, *cut_texts(layers)]
        findings += unknown_tests(layers[-1] if has_own else [], found.tables)
        file = found.replace(tables=with_ids(found.tables, file.test), findings=findings)
    except Refusal as refusal:
        preview = refusal.preview if isinstance(refusal, NoReadings) else None
        tables = [preview.replace(test=file.test)] if preview else []
        ledgers = _of_refused(root / file.name, file.name, refusal.finding.rule)
        file = file.replace(findings=refusal.findings, tables=tables, ledgers=ledgers)
    width = max((len(table.uses) for table in file.tables), default=1)
    return file.replace(cells=width * sum(map(len, file.ledgers)))


def _of_refused(path: Path, name: str, rule: str) -> list[Ledger]:
    """As far as its lines can be told. One that is past a limit is not opened again."""
    with suppress(Refusal, OSError):
        if rule == "limit" or path.stat().st_size > _WHOLE_UP_TO_BYTES:
            return []
        if is_workbook(content := path.read_bytes()):
            sheets = by_source(list(read_sheets(path, name)), name)
            return [unread(source, sheet.rows, rule) for source, sheet in sheets.items()]
        text = decode(content, name)[0]
        ledger = unread(name, split_rows(text, name)[0], rule)
        ledger.enter(filled_lines(text), "text")
        return [ledger]
    return []


def _count_lines(path: Path) -> int:
    with path.open("rb") as stream:
        return sum(1 for _ in stream)


def _read(path: Path, file: BenchFile, layers: Layers, settings: IngestSettings) -> BenchFile:
    options = build_facts(about(layers.merged(), "sheets", "encoding"))
    with path.open("rb") as stream:
        start = stream.read(_WHOLE_UP_TO_BYTES + 1)
    if not start.strip():
        raise Refusal(flag("empty", file.name))
    if start.lstrip(b"\xef\xbb\xbf \r\n")[:20].lower().startswith(_WEB_PAGES):
        raise Refusal(flag("not-text.web-page", file.name))
    if is_workbook(start) or start.startswith(tdms.SIGNATURE):
        read = read_sheets if is_workbook(start) else tdms.read_groups
        sheets = list(read(path, file.name))
        return read_workbook(sheets, options.sheets or [], file, layers, settings)
    if path.stat().st_size > limits.TEXT_BYTES:
        raise Refusal(flag("limit.text", file.name, gigabytes=limits.TEXT_BYTES >> 30))

    def read_text(content: bytes, is_whole: bool) -> BenchFile:
        text, encoding = decode(content, file.name, options.encoding)
        rows, separator = split_rows(text, file.name)
        bulk = None
        if not is_whole:  # polars is needed for nothing else here
            from pumpbench.reading.columns.bulk import read_bulk

            bulk, rows = partial(read_bulk, path, encoding), rows[:-1] or rows
        ledger = Ledger(file.name)
        tables = read_sheet(rows, Origin(ledger, settings, separator, bulk), layers)
        if is_whole:
            ledger.enter(filled_lines(text), "text")  # those of separators alone
        elif refusal := first_error(finding for table in tables for finding in table.findings):
            ledger.enter(range(rows[-1].line, _count_lines(path) + 1), "dropped", refusal.rule)
        name = SEPARATOR_NAMES.get(separator, separator)
        return file.replace(encoding=encoding, separator=name, tables=tables, ledgers=[ledger])

    if len(start) <= _WHOLE_UP_TO_BYTES:
        return read_text(start, is_whole=True)
    try:
        return read_text(start[:_START_BYTES], is_whole=False)
    except NotOneTable:
        if path.stat().st_size > limits.SEVERAL_TABLES_BYTES:
            raise
        return read_text(path.read_bytes(), is_whole=True)


def with_named_test(root: Path, file: BenchFile, facts_files: Sequence[str]) -> BenchFile:
    """Known before all else, so that a refused file takes its pooled test with it."""
    for name in facts_files[::-1]:
        with suppress(Refusal, OSError):  # reading the file in full reports these
            for entry in read_entries(root / name, name):
                if normalised(entry).key == ("test",):
                    is_valid = is_valid_id(entry.value)
                    return file.replace(test=entry.value, pooled=True) if is_valid else file
    return file
