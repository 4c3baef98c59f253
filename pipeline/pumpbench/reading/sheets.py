"""A workbook's sheets: which hold readings, which hold facts, and which are passed over."""

from collections.abc import Sequence
from dataclasses import replace

from pumpbench.reading.columns.readings import Origin
from pumpbench.reading.formats.tdms import Channels
from pumpbench.reading.formats.text import Row
from pumpbench.reading.formats.workbook import Sheet
from pumpbench.reading.formats.yaml_file import Entry
from pumpbench.reading.layout.labels import titled, with_ids
from pumpbench.reading.layout.preamble import (
    bench_entries,
    checked_entries,
    misplaced_facts,
    sheet_entries,
)
from pumpbench.reading.layout.tables import NoReadings, SheetReader
from pumpbench.records.findings import (
    Finding,
    Refusal,
    ask,
    example,
    flag,
    suggest,
)
from pumpbench.records.readings import BenchFile, Table
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.facts import Facts
from pumpbench.schema.params import IngestSettings
from pumpbench.wording.phrases import quoted

_NOT_READINGS = ("no-readings", "no-header", "column-missing")


def read_workbook(
    sheets: Sequence[Sheet],
    file: BenchFile,
    layers: list[list[Entry]],
    options: Facts,
    settings: IngestSettings,
) -> BenchFile:
    wanted = {_key(name): name for name in options.sheets or []}
    if absent := [
        name for key, name in wanted.items() if key not in {_key(each.name) for each in sheets}
    ]:
        listing = [quoted(sheet.name) for sheet in sheets]
        raise Refusal(flag("sheet-missing", file.name, name=absent[0], sheets=listing))
    findings: list[Finding] = []
    chosen = {}
    for sheet in (
        each for each in sheets if each.rows and (not wanted or _key(each.name) in wanted)
    ):
        source = f"{file.name}#{sheet.name}"
        if sheet.hidden and not wanted:
            question = ask("ask.read-sheet", facts_file_of(source), example(sheets=[sheet.name]))
            findings.append(flag("sheet-skipped.hidden", source, asking=question))
        else:
            chosen[source] = sheet

    read = {source: _read(sheet, source, layers, settings) for source, sheet in chosen.items()}
    skipped = {
        source: cause
        for source, own in read.items()
        if not wanted and (cause := _why_no_readings(own))
    }
    if len(skipped) == len(read):
        if not read:
            return file.replace(findings=[flag("no-readings.workbook", file.name)])
        likeliest = min(read, key=lambda source: skipped[source].rule != "column-missing")
        return file.replace(tables=read[likeliest])
    stated = {source: bench_entries(chosen[source].rows, source) for source in skipped}
    stated = {
        source: own
        for source, own in stated.items()
        if (own and skipped[source].rule != "column-missing") or len(own) > 1
    }
    tables = [table for source, own in read.items() if source not in skipped for table in own]
    if len(stated) == 1 and len({each.test for each in with_ids(tables, file.test)}) == 1:
        # It can mean only this test. The file's own facts file still has the last word.
        [(facts_sheet, entries)] = stated.items()
        entries, remarks = checked_entries(entries, {each.key for each in entries}, "")
        place = len(layers) - bool(file.written)
        layers = [*layers[:place], entries, *layers[place:]]
        tables = [
            table
            for source, sheet in chosen.items()
            if source not in skipped
            for table in _read(sheet, source, layers, settings)
        ]
        findings += [flag("facts-sheet", facts_sheet), *remarks]
        findings += misplaced_facts(chosen[facts_sheet].rows, facts_sheet, tables)
        del skipped[facts_sheet]
    for source, cause in skipped.items():
        if cause.row.is_empty:
            findings.append(flag("sheet-skipped.empty", source))
        else:
            others = [each.name for each in sheets if each is not chosen[source]]
            question = suggest("ask.skip-sheet", facts_file_of(source), example(sheets=others))
            findings.append(
                flag(
                    "sheet-skipped",
                    source,
                    cause.line,
                    asking=[*cause.questions, question],
                    cause=cause.message,
                )
            )
        findings += misplaced_facts(chosen[source].rows, source, tables)
    return file.replace(tables=tables, findings=findings)


def _key(name: str) -> str:
    return name.strip().casefold()


def _read(
    sheet: Sheet, source: str, layers: list[list[Entry]], settings: IngestSettings
) -> list[Table]:
    bulk = sheet.cells if isinstance(sheet, Channels) and sheet.arrays else None
    is_pump = [each for each in titled([Row(0, [sheet.name])], source) if each.key[0] == "pump"]
    by_name = [*sheet_entries(sheet.name, source), *is_pump]
    by_name = [replace(each, line=None) for each in by_name]
    try:
        return SheetReader(Origin(source, settings, bulk=bulk), [*layers, by_name]).read(sheet.rows)
    except NoReadings as refusal:
        return [Table(source=source, header_line=None, findings=refusal.findings)]


def _why_no_readings(tables: list[Table]) -> Finding | None:
    faults = [each for table in tables for each in table.findings if each.severity == "error"]
    is_unread = not any(table.lines for table in tables)
    return next((each for each in faults if is_unread and each.rule in _NOT_READINGS), None)
