"""From the rows of one sheet to its tables: where each starts, and the facts that hold for it."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations, takewhile

from pumpbench.reading import limits
from pumpbench.reading.facts import about, build_facts
from pumpbench.reading.formats.grid import NotOneTable, Row, lines_of, too_wide
from pumpbench.reading.formats.yaml_file import KeyPath
from pumpbench.reading.layers import Layers
from pumpbench.reading.layout.blocks import Block, find_blocks, holds_numbers, power_block
from pumpbench.reading.layout.labels import LABEL_KEYS
from pumpbench.reading.layout.preamble import checked_entries, overrulings, stated_in
from pumpbench.reading.layout.reshaping import HEADER_WITHIN, reshaped
from pumpbench.reading.layout.side_by_side import stacked
from pumpbench.reading.layout.stray_facts import (
    gas_in_titles,
    misplaced_facts,
    of_the_air,
    unknown_facts,
)
from pumpbench.reading.numbers import as_text
from pumpbench.reading.table_reader import Origin, TableReader
from pumpbench.records.findings import Finding, Refusal, ask, choice, example, flag
from pumpbench.records.ledger import Ledger
from pumpbench.records.readings import Table
from pumpbench.records.sources import facts_file_of, sheet_of
from pumpbench.schema.facts import BLANK
from pumpbench.schema.roles import ROLES, Trait, roles_with
from pumpbench.wording.phrases import spell_lines

_CUTTING = {*LABEL_KEYS.values(), ("test",), ("stages",), ("info", "liquid")}
_MOST_UNNAMED = 4  # columns among which a flow and a head are sought, with no header to go by
_HEAD_GAUGES = roles_with(Trait.HEAD_GAUGE)


class NoReadings(Refusal):
    """The sheet holds nothing that looks like a pump's readings."""

    def __init__(self, finding: Finding, preview: Table | None = None) -> None:
        super().__init__(finding)
        self.preview = preview  # of numbers that only lack a header


def read_sheet(rows: list[Row], origin: Origin, layers: Layers) -> list[Table]:
    """Each of its lines is entered in the ledger."""
    if any(len(row.cells) > limits.COLUMNS for row in rows):
        raise too_wide(origin.source)
    origin.ledger.open(lines_of(rows))
    tables = _tables(rows, origin, layers)
    lost = _close(origin.ledger, rows)
    return [table.with_findings(*lost) for table in tables]


def unread(source: str, rows: list[Row], rule: str | None) -> Ledger:
    """The ledger of a sheet that gives no points. Without a rule, the lab has left it out."""
    ledger = Ledger(source)
    ledger.enter(lines_of(rows), "text")
    if rule:
        ledger.enter(lines_of(filter(holds_numbers, rows)), "dropped", rule)
    return ledger


def _close(ledger: Ledger, rows: list[Row]) -> list[Finding]:
    """A line that no step has entered is text, unless it may be a reading that was lost."""
    if not (unentered := ledger.unentered):
        return []
    texts = set(lines_of(row for row in rows if not _starts_with_numbers(row)))
    ledger.enter(texts.intersection(unentered), "text")
    if not (lost := ledger.unentered):
        return []
    ledger.enter(lost, "dropped", "lost-line")
    return [flag("lost-line", ledger.source, lost[0], lines=spell_lines(lost))]


def _starts_with_numbers(row: Row) -> bool:
    return row.is_numeric and not as_text(row.filled[0]).lstrip("#* ")[:1].isalpha()


def _tables(rows: list[Row], origin: Origin, layers: Layers) -> list[Table]:
    source, ledger, farther = origin.source, origin.ledger, layers.merged()
    rows, common = reshaped(rows, source) if rows else (rows, [])
    if common and origin.bulk:
        raise NotOneTable(source, rows[0].line)
    facts = build_facts(about(farther, "columns", "header_line", "machine"))
    columns = facts.columns
    mapped = [named.column for role in columns.keys() - {"ignore"} for named in columns[role]]
    # Columns that the lab has named are where it says, and it has chosen among them.
    is_chosen = not all(_is_repeated(name, rows) for name in mapped)
    if not is_chosen and not origin.bulk and (parts := stacked(rows)):
        rows, common = parts, [*common, flag("reshaped.abreast", source)]
    blocks = find_blocks(rows, list(filter(None, mapped)))
    named = [block for block in blocks if block.line and block.line == facts.header_line]
    if facts.header_line and not named and not sheet_of(source):
        common.append(flag("no-such-line.header", source, line=facts.header_line))
    main = _main(named or blocks, mapped, origin)
    for_power = _if_readable(power_block(blocks, main), main, origin, layers)
    tables: list[Table] = []
    above: list[Row] = []
    for block in blocks:
        above += block.preamble
        ledger.enter(lines_of(block.preamble), "text")
        if block is not for_power and not _holds_readings(block, main, above):
            above += [] if tables else [*block.header, *block.rows]
            common += _passed_over(block, ledger, [] if named else [main, *blocks])
            continue
        ledger.enter(lines_of(block.header), "header")
        reader = TableReader(
            replace(origin, has_head=False) if block is for_power else origin, block
        )
        marks = reader.marks if facts.traits.is_gas else ()  # whose density may well be 1,126
        for labels, part in _parts(block, above):
            entries = stated_in(labels, source)
            given = {*farther, *(own.key for own in entries)}
            if any(heading.unit_for("temperature") for heading in block.headings):
                given.add(("density",))  # which is then worked out for each row
            entries += of_the_air(labels, source, facts.traits, given)
            elsewhere = {*farther, *((role,) for role in block.roles)}
            only_here = {own.key for own in entries} - elsewhere
            entries, findings = checked_entries(entries, only_here, marks)
            findings += overrulings(entries, farther)
            ledger.enter(filter(None, (entry.line for entry in entries)), "fact")
            layers = layers.with_stated(entries)
            if origin.bulk and tables:
                raise NotOneTable(source, part[0].line)
            tables += [table.with_findings(*findings) for table in reader.read(part, layers)]
        above = []
    common += unknown_facts(main.preamble, source, tables)
    common += gas_in_titles(main.preamble, source, tables)
    last = max((line for table in tables for line in table.lines), default=0)
    below = takewhile(lambda row: row.line > last, reversed(rows))
    common += misplaced_facts([row for row in below if not row.is_numeric][::-1], source, tables)
    return [table.with_findings(*common) for table in tables]


def _is_repeated(name: str | None, rows: list[Row]) -> bool:
    return name is not None and any(row.cells.count(name) > 1 for row in rows[:HEADER_WITHIN])


def _if_readable(block: Block | None, main: Block, origin: Origin, layers: Layers) -> Block | None:
    """A table of power that would refuse the test is only another table."""
    if not block or origin.bulk:
        return None
    entries, _ = checked_entries(stated_in([*main.preamble, *block.preamble], origin.source))
    reader = TableReader(replace(origin, ledger=Ledger(origin.source), has_head=False), block)
    tables = reader.read(block.rows, layers.with_stated(entries))
    return (
        block if all(own.for_power and own.power_role != "efficiency" for own in tables) else None
    )


def _main(blocks: list[Block], mapped: list[str | None], origin: Origin) -> Block:
    """The table of readings, as against a nameplate above it or results below it."""

    def clues(block: Block) -> int:
        return len(block.roles) + sum(name is None or block.has_header(name) for name in mapped)

    def merit(block: Block) -> tuple[bool, bool, bool, int, int]:
        has_gauges = not block.roles.isdisjoint(_HEAD_GAUGES)
        return clues(block) >= 2, block.size >= 3, has_gauges, clues(block), block.size

    source, main = origin.source, max(blocks, key=merit)
    if not main.size and clues(main) >= 2:
        raise NoReadings(flag("no-readings.empty", source, main.line))
    if not main.size:
        raise NoReadings(flag("no-readings", source))
    if not main.header and clues(main) < 2:
        columns = {"flow": {"position": 1, "unit": "m3/h"}, "head": {"position": 2, "unit": "m"}}
        places = range(1, min(len(main.headings), _MOST_UNNAMED) + 1)
        ways = []
        for pair in permutations(places, 2):
            named = zip(columns, pair, strict=True)
            ways.append({"columns": {role: {"position": at, "unit": BLANK} for role, at in named}})
        question = ask(
            "ask.header", facts_file_of(source), example(columns=columns).replace(ways=ways)
        )
        preview = TableReader(origin, main).preview()
        raise NoReadings(flag("no-header", source, main.rows[0].line, asking=question), preview)
    return main


def _holds_readings(block: Block, main: Block, above: list[Row]) -> bool:
    """It is laid out as the main table is, or else is labelled as another pump's."""
    if not block.size or bool(block.header) != bool(main.header):
        return False
    if block.roles == main.roles:
        return True
    own, mains = _labels(above), _labels(main.preamble)
    is_another = any(own[key] != mains[key] for key in own.keys() & mains.keys())
    return is_another and block.size >= 3 and len(block.roles) >= 2


def _labels(rows: list[Row]) -> dict[KeyPath, str]:
    entries = stated_in(rows, "")
    return {entry.key: entry.value for entry in entries if entry.key in LABEL_KEYS.values()}


def _passed_over(block: Block, ledger: Ledger, rivals: list[Block]) -> list[Finding]:
    """`rivals` may be read in its place, the main one first. There are none once the lab says."""
    ledger.enter(lines_of([*block.header, *block.rows]), "text")
    if block.size < 2 and len(block.roles) < 2:
        return []
    ledger.enter(lines_of(filter(holds_numbers, block.rows)), "dropped", "other-table")
    is_slight = block.size <= 2 or len(block.roles) < 2 or not rivals
    questions = []
    if not is_slight and block.is_a_curve:
        whole = [rival for rival in rivals if rival is rivals[0] or rival.is_a_curve]
        headers = dict.fromkeys(filter(None, (rival.line for rival in whole)))
        choices = [choice(header_line=line) for line in headers]
        questions.append(ask("ask.table", facts_file_of(ledger.source), *choices))
    place = ledger.source, block.line or block.rows[0].line
    return [flag("other-table", *place, asking=questions, harmless=is_slight, count=block.size)]


def _parts(block: Block, above: list[Row]) -> Iterator[tuple[list[Row], list[Row]]]:
    """The rows, cut where a label such as "n = 1450 rpm" changes a fact, with those labels."""
    labels, has_readings = list(above), False
    part: list[Row] = []
    last = max(at for at, row in enumerate(block.rows) if row.is_numeric)
    for at, row in enumerate(block.rows):
        if at >= last or holds_numbers(row) or not _changes_a_fact(row):
            part.append(row)
            has_readings |= row.is_numeric
            continue
        if has_readings:
            yield labels, part
            labels, part, has_readings = [], [], False
        labels.append(row)
    yield labels, part


def _changes_a_fact(row: Row) -> bool:
    return any(entry.key[0] in ROLES or entry.key in _CUTTING for entry in stated_in([row], ""))
