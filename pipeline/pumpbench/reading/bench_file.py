"""One file from the bench, with its facts files, read into tables."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path, PurePosixPath

from pumpbench.reading import limits
from pumpbench.reading.facts import about, build_facts, merge, normalised
from pumpbench.reading.formats import tdms
from pumpbench.reading.formats.decoding import decode
from pumpbench.reading.formats.grid import NotOneTable
from pumpbench.reading.formats.text import SEPARATOR_NAMES, split_rows
from pumpbench.reading.formats.workbook import is_workbook, read_sheets
from pumpbench.reading.formats.yaml_file import Entry, as_document, read_entries
from pumpbench.reading.ids import is_valid_id, with_ids
from pumpbench.reading.remembered import header_of, name_for, recalled
from pumpbench.reading.sheet_choice import read_workbook
from pumpbench.reading.sheet_reader import NoReadings, read_sheet
from pumpbench.reading.table_reader import Origin
from pumpbench.records.findings import Refusal, flag
from pumpbench.records.readings import BenchFile
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.params import IngestSettings

_WHOLE_UP_TO_BYTES = 1 << 20  # a longer text file is a logger's, and only its start is parsed here
_START_BYTES = 1 << 16
_WEB_PAGES = (b"<html", b"<!doctype", b"<?xml", b"<table")


def read_bench_file(
    root: Path, file: BenchFile, facts_files: Sequence[str], settings: IngestSettings
) -> BenchFile:
    """Fill `file` with what it holds, or with the reason why it is refused.

    Names are relative to `root`, and the facts files come farthest first.
    """
    file = with_named_test(root, file, facts_files)
    try:
        layers = [read_entries(root / name, name) for name in facts_files]
        if layers and PurePosixPath(facts_files[-1]).name == facts_file_of(file.name):
            file = file.replace(written=as_document(layers[-1]))
        found = _read(root / file.name, file, recalled(layers, None), settings)
        header = header_of(found.tables)
        for name, layer in zip(facts_files[::-1], layers[::-1], strict=True):
            if name_for(header, layer):
                found = _read(root / file.name, file, recalled(layers, header), settings)
                said = flag("remembered", file.name, file=name)
                found = found.replace(findings=[*found.findings, said])
                break
        return found.replace(tables=with_ids(found.tables, file.test))
    except Refusal as refusal:
        preview = refusal.preview if isinstance(refusal, NoReadings) else None
        tables = [preview.replace(test=file.test)] if preview else []
        return file.replace(findings=refusal.findings, tables=tables)


def _read(
    path: Path, file: BenchFile, layers: list[list[Entry]], settings: IngestSettings
) -> BenchFile:
    options = build_facts(about(merge(layers), "sheets", "encoding"))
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
        tables = read_sheet(rows, Origin(file.name, settings, separator, bulk), layers)
        name = SEPARATOR_NAMES.get(separator, separator)
        return file.replace(encoding=encoding, separator=name, tables=tables)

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
