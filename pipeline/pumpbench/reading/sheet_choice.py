"""A workbook's sheets: which hold readings, which hold facts, and which are passed over."""

from functools import partial
from itertools import chain

from pumpbench.reading.columns.cells import read_arrays
from pumpbench.reading.formats.grid import Sheet
from pumpbench.reading.formats.yaml_file import Entry
from pumpbench.reading.ids import with_ids
from pumpbench.reading.layout import preamble
from pumpbench.reading.sheet_reader import NoReadings, read_sheet
from pumpbench.reading.table_reader import Origin
from pumpbench.records.findings import Finding, Refusal, ask, example, flag, suggest
from pumpbench.records.readings import BenchFile, Table
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.params import IngestSettings
from pumpbench.wording.phrases import quoted

_NOT_READINGS = ("no-readings", "no-header", "column-missing")


def read_workbook(
    sheets: list[Sheet],
    wanted: list[str],
    file: BenchFile,
    layers: list[list[Entry]],
    settings: IngestSettings,
) -> BenchFile:
    """`wanted` are the sheets that the facts name, if they name any."""
    chosen, findings = _chosen(sheets, wanted, file.name)
    if not chosen:
        return file.replace(findings=[flag("no-readings.workbook", file.name)])
    read: dict[str, list[Table]] = {}
    skipped: dict[str, Finding] = {}
    for source, sheet in chosen.items():
        read[source] = _read(sheet, source, layers, settings)
        if not wanted and (cause := _why_no_readings(read[source])):
            skipped[source] = cause
    lack_a_column = [source for source, cause in skipped.items() if cause.rule == "column-missing"]
    if len(skipped) == len(read):
        return file.replace(tables=read[next(chain(lack_a_column, skipped))])
    stated = {}
    for source in skipped:
        del read[source]
        entries = preamble.bench_entries(chosen[source].rows, source)
        if len(entries) >= (2 if source in lack_a_column else 1):
            stated[source] = entries
    tables = list(chain(*read.values()))
    if len(stated) == 1 and len({table.test for table in with_ids(tables, file.test)}) == 1:
        # It can mean only this test. The file's own facts file still has the last word.
        facts_sheet, entries = stated.popitem()
        entries, remarks = preamble.checked_entries(entries)
        place = len(layers) - bool(file.written)
        layers = [*layers[:place], entries, *layers[place:]]
        tables = list(chain(*(_read(chosen[source], source, layers, settings) for source in read)))
        findings += [flag("facts-sheet", facts_sheet), *remarks]
        findings += preamble.misplaced_facts(chosen[facts_sheet].rows, facts_sheet, tables)
        del skipped[facts_sheet]
    for source, cause in skipped.items():
        others = [sheet.name for sheet in sheets if sheet is not chosen[source]]
        findings.append(_skipped(source, cause, others))
        findings += preamble.misplaced_facts(chosen[source].rows, source, tables)
    return file.replace(tables=tables, findings=findings)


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
    for sheet in sheets:
        source = f"{file}#{sheet.name}"
        if not sheet.rows or (names and _key(sheet.name) not in names):
            continue
        if sheet.hidden and not names:
            question = ask("ask.read-sheet", facts_file_of(source), example(sheets=[sheet.name]))
            findings.append(flag("sheet-skipped.hidden", source, asking=question))
        else:
            chosen[source] = sheet
    return chosen, findings


def _key(name: str) -> str:
    return name.strip().casefold()


def _read(
    sheet: Sheet, source: str, layers: list[list[Entry]], settings: IngestSettings
) -> list[Table]:
    bulk = partial(read_arrays, sheet.arrays) if sheet.arrays else None
    by_name = preamble.sheet_entries(sheet.name, source)
    try:
        return read_sheet(sheet.rows, Origin(source, settings, bulk=bulk), [*layers, by_name])
    except NoReadings as refusal:
        return [Table(source=source, header_line=None, findings=refusal.findings)]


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
