"""A workbook's sheets: which hold readings, which hold facts, and which are passed over."""

from dataclasses import replace
from functools import partial
from itertools import chain

from pumpbench.reading.columns.cells import read_arrays
from pumpbench.reading.formats.grid import Sheet, lines_of
from pumpbench.reading.ids import with_ids
from pumpbench.reading.layers import Layers
from pumpbench.reading.layout import preamble
from pumpbench.reading.layout.stray_facts import misplaced_facts, unknown_facts
from pumpbench.reading.sheet_reader import NoReadings, read_sheet, unread
from pumpbench.reading.table_reader import Origin
from pumpbench.records.findings import Finding, Refusal, ask, example, flag, suggest
from pumpbench.records.ledger import Ledger
from pumpbench.records.readings import BenchFile, Table
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.params import IngestSettings
from pumpbench.wording.phrases import quoted

_NOT_READINGS = ("no-readings", "no-header", "column-missing")


def read_workbook(
    sheets: list[Sheet],
    wanted: list[str],
    file: BenchFile,
    layers: Layers,
    settings: IngestSettings,
) -> BenchFile:
    """`wanted` are the sheets that the facts name, if they name any."""
    chosen, findings = _chosen(sheets, wanted, file.name)
    ledgers = {}
    for source, sheet in by_source(sheets, file.name).items():
        ledgers[source] = unread(source, sheet.rows, None if wanted else "sheet-skipped")

    def read_one(source: str, has_head: bool = True) -> list[Table]:
        ledgers[source] = Ledger(source)
        return _read(chosen[source], Origin(ledgers[source], settings, has_head=has_head), layers)

    def with_ledgers(**found: object) -> BenchFile:
        return file.replace(**found, ledgers=list(ledgers.values()))

    if not chosen:
        return with_ledgers(findings=[*findings, flag("no-readings.workbook", file.name)])
    read = {source: read_one(source) for source in chosen}
    of_power = _power_sheet(read)
    if of_power:
        read[of_power] = read_one(of_power, has_head=False)
        if not all(table.for_power for table in read[of_power]):  # it must not refuse the test
            read[of_power], of_power = read_one(of_power), None
    skipped = {source: cause for source in read if (cause := _why_no_readings(read[source]))}
    skipped = {} if wanted else skipped
    lack_a_column = [source for source, cause in skipped.items() if cause.rule == "column-missing"]
    if len(skipped) == len(read):
        shown = next(chain(lack_a_column, skipped))
        for source in skipped.keys() - {shown}:
            ledgers[source] = unread(source, chosen[source].rows, skipped[shown].rule)
        return with_ledgers(tables=read[shown])
    stated = {}
    for source in skipped:
        del read[source]
        ledgers[source] = unread(source, chosen[source].rows, "sheet-skipped")
        entries = preamble.bench_entries(chosen[source].rows, source)
        if len(entries) >= (2 if source in lack_a_column else 1):
            stated[source] = entries
    tables = list(chain(*read.values()))
    if len(stated) == 1 and len({table.test for table in with_ids(tables, file.test)}) == 1:
        # It can mean only this test. The file's own facts file still has the last word.
        facts_sheet, entries = stated.popitem()
        entries, remarks = preamble.checked_entries(entries)
        layers = replace(layers, own=[entries, *layers.own])
        tables = list(chain(*(read_one(source, source != of_power) for source in read)))
        findings += [flag("facts-sheet", facts_sheet), *remarks]
        findings += misplaced_facts(chosen[facts_sheet].rows, facts_sheet, tables)
        findings += unknown_facts(chosen[facts_sheet].rows, facts_sheet, tables)
        ledgers[facts_sheet] = unread(facts_sheet, chosen[facts_sheet].rows, "facts-sheet")
        ledgers[facts_sheet].enter(filter(None, (entry.line for entry in entries)), "fact")
        del skipped[facts_sheet]
    for source, cause in skipped.items():
        others = [sheet.name for sheet in sheets if sheet is not chosen[source]]
        findings.append(_skipped(source, cause, others))
        findings += misplaced_facts(chosen[source].rows, source, tables)
    return with_ledgers(tables=tables, findings=findings)


def by_source(sheets: list[Sheet], file: str) -> dict[str, Sheet]:
    return {f"{file}#{sheet.name}": sheet for sheet in sheets if sheet.rows}


def _power_sheet(read: dict[str, list[Table]]) -> str | None:
    """That of the power, where it was measured apart from the one table of the head."""
    tables = [table for own in read.values() for table in own if "flow" in table.sources]
    if sorted(sorted(table.sources) for table in tables) != [["flow", "head"], ["flow", "power"]]:
        return None
    return next(table.source for table in tables if "power" in table.sources)


def _chosen(
    sheets: list[Sheet], wanted: list[str], file: str
) -> tuple[dict[str, Sheet], list[Finding]]:
    """The sheets to be read, by their sources, and a note on each that is hidden."""
    names = {_key(name): name for name in wanted}
    for key, name in names.items():
        if not any(_key(sheet.name) == key for sheet in sheets):
            listing = [quoted(sheet.name) for sheet in sheets]
            raise Refusal(flag("sheet-missing", file, name=name, sheets=listing))
    chosen, findings = {}, []
    for source, sheet in by_source(sheets, file).items():
        if names and _key(sheet.name) not in names:
            continue
        if sheet.hidden and not names:
            question = ask("ask.read-sheet", facts_file_of(source), example(sheets=[sheet.name]))
            findings.append(flag("sheet-skipped.hidden", source, asking=question))
        else:
            chosen[source] = sheet
    return chosen, findings


def _key(name: str) -> str:
    return name.strip().casefold()


def _read(sheet: Sheet, origin: Origin, layers: Layers) -> list[Table]:
    bulk = partial(read_arrays, sheet.arrays) if sheet.arrays else None
    by_name = preamble.sheet_entries(sheet.name, origin.source)
    try:
        return read_sheet(sheet.rows, replace(origin, bulk=bulk), layers.with_stated(by_name))
    except NoReadings as refusal:
        origin.ledger.enter(lines_of(sheet.rows), "dropped", refusal.finding.rule)
        return [Table(source=origin.source, header_line=None, findings=refusal.findings)]


def _why_no_readings(tables: list[Table]) -> Finding | None:
    if any(table.lines for table in tables):
        return None
    for finding in chain(*(table.findings for table in tables)):
        if finding.severity == "error" and finding.rule in _NOT_READINGS:
            return finding
    return None


def _skipped(source: str, cause: Finding, others: list[str]) -> Finding:
    if cause.row.is_empty:
        return flag("sheet-skipped.empty", source)
    question = suggest("ask.skip-sheet", facts_file_of(source), example(sheets=others))
    questions = [*cause.questions, question]
    return flag("sheet-skipped", source, cause.line, asking=questions, cause=cause.message)
