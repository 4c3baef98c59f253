"""One file from the bench, with its facts files, read into tables."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path, PurePosixPath

from pumpbench.reading import limits
from pumpbench.reading.columns.readings import NotOneTable, Origin
from pumpbench.reading.facts import build_facts, is_valid_id, merge, normalised
from pumpbench.reading.formats import tdms
from pumpbench.reading.formats.decoding import decode
from pumpbench.reading.formats.text import SEPARATOR_NAMES, split_rows
from pumpbench.reading.formats.workbook import is_workbook, read_sheets
from pumpbench.reading.formats.yaml_file import Entry, as_document, read_entries
from pumpbench.reading.layout.labels import with_ids
from pumpbench.reading.layout.tables import NoReadings, SheetReader
from pumpbench.reading.remembered import header_of, name_for, recalled
from pumpbench.reading.sheets import read_workbook
from pumpbench.records.findings import Refusal, flag
from pumpbench.records.readings import BenchFile
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.facts import Facts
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
                return found.replace(findings=[*found.findings, said])
        return found
    except Refusal as refusal:
        preview = refusal.preview if isinstance(refusal, NoReadings) else None
        tables = [preview.replace(test=file.test)] if preview else []
        return file.replace(findings=refusal.findings, tables=tables)


def _read(
    path: Path, file: BenchFile, layers: list[list[Entry]], settings: IngestSettings
) -> BenchFile:
    options = build_facts(
        {key: each for key, each in merge(layers).items() if key[0] in ("sheets", "encoding")}
    )
    with path.open("rb") as stream:
        start = stream.read(_WHOLE_UP_TO_BYTES + 1)
    if not start.strip():
        raise Refusal(flag("empty", file.name))
    if start.lstrip(b"\xef\xbb\xbf \r\n")[:20].lower().startswith(_WEB_PAGES):
        raise Refusal(flag("not-text.web-page", file.name))
    if is_workbook(start) or start.startswith(tdms.SIGNATURE):
        sheets = read_sheets if is_workbook(start) else tdms.read_groups
        file = read_workbook(list(sheets(path, file.name)), file, layers, options, settings)
    else:
        file = _read_text(path, start, file, layers, options, settings)
    return file.replace(tables=with_ids(file.tables, file.test))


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
    settings: IngestSettings,
) -> BenchFile:
    if path.stat().st_size > limits.TEXT_BYTES:
        raise Refusal(flag("limit.text", file.name, gigabytes=limits.TEXT_BYTES >> 30))

    def read(content: bytes, is_whole: bool) -> BenchFile:
        text, encoding = decode(content, file.name, options.encoding)
        rows, separator = split_rows(text, file.name)
        bulk = None
        if not is_whole:
            from pumpbench.reading.columns.bulk import (
                read_bulk,  # polars is needed for nothing else here
            )

            bulk, rows = partial(read_bulk, path, encoding), rows[:-1] or rows
        tables = SheetReader(Origin(file.name, settings, separator, bulk), layers).read(rows)
        name = SEPARATOR_NAMES.get(separator, separator)
        return file.replace(encoding=encoding, separator=name, tables=tables)

    if len(start) <= _WHOLE_UP_TO_BYTES:
        return read(start, is_whole=True)
    try:
        return read(start[:_START_BYTES], is_whole=False)
    except NotOneTable:
        if path.stat().st_size > limits.SEVERAL_TABLES_BYTES:
            raise
        return read(path.read_bytes(), is_whole=True)
