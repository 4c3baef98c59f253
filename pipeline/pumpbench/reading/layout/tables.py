"""From the rows of one sheet to its tables: where each starts, and the facts that hold for it."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from pumpbench.reading import limits
from pumpbench.reading.columns.readings import NotOneTable, Origin, TableReader
from pumpbench.reading.facts import build_facts, merge
from pumpbench.reading.formats.text import Row, too_wide
from pumpbench.reading.formats.yaml_file import Entry, KeyPath
from pumpbench.reading.layout.blocks import Block, find_blocks, holds_numbers
from pumpbench.reading.layout.labels import LABEL_KEYS, titled
from pumpbench.reading.layout.preamble import (
    checked_entries,
    misplaced_facts,
    overrulings,
    row_entries,
)
from pumpbench.reading.layout.reshaping import reshaped
from pumpbench.reading.layout.side_by_side import stacked
from pumpbench.records.findings import Finding, Refusal, ask, example, flag
from pumpbench.records.readings import Table
from pumpbench.schema.roles import ROLES

_CUTTING = {*LABEL_KEYS.values(), ("test",), ("stages",), ("info", "liquid")}


class NoReadings(Refusal):
    """The sheet holds nothing that looks like a pump's readings."""

    def __init__(self, finding: Finding, preview: Table | None = None) -> None:
        super().__init__(finding)
        self.preview = preview  # of numbers that only lack a header


@dataclass(frozen=True)
class SheetReader:
    origin: Origin
    layers: list[list[Entry]]  # the farthest first

    def read(self, rows: list[Row]) -> list[Table]:
        source = self.origin.source
        if any(len(row.cells) > limits.COLUMNS for row in rows):
            raise too_wide(source)
        rows, common = reshaped(rows, source) if rows else (rows, [])
        if common and self.origin.bulk:
            raise NotOneTable(flag("limit.several-tables", source, rows[0].line))
        farther = merge(self.layers)
        named = build_facts({key: each for key, each in farther.items() if key[0] == "columns"})
        mapped = [
            each.column for role, own in named.columns.items() for each in own if role != "ignore"
        ]
        # Columns that the lab has named are where it says, and it has chosen among them.
        if not mapped and not self.origin.bulk and (parts := stacked(rows)):
            rows, common = parts, [*common, flag("reshaped.abreast", source)]
        blocks = find_blocks(rows, list(filter(None, mapped)))
        main = self._main(blocks, mapped)
        tables: list[Table] = []
        above: list[Row] = []
        stated = farther
        for block in blocks:
            above += block.preamble
            if not self._holds_readings(block, main, above):
                above += [] if tables else [*block.header, *block.rows]
                common += self._passed_over(block)
                continue
            reader = TableReader(self.origin, block)
            for labels, part in self._parts(block, above):
                entries = [each for row in labels for each in row_entries(row, source)]
                elsewhere = set(farther) | {(role,) for role in block.roles}
                entries, findings = checked_entries(
                    [*entries, *titled(labels, source)], elsewhere, self.origin.facts_file
                )
                findings += overrulings(entries, farther)
                stated = merge([stated.values(), entries])
                if self.origin.bulk and tables:
                    raise NotOneTable(flag("limit.several-tables", source, part[0].line))
                tables += [each.with_findings(*findings) for each in reader.read(part, stated)]
            above = []
        last = max((each for table in tables for each in table.lines), default=0)
        below = takewhile(lambda row: row.line > last, reversed(rows))
        common += misplaced_facts(
            [row for row in below if not row.is_numeric][::-1], source, tables
        )
        return [table.with_findings(*common) for table in tables]

    def _main(self, blocks: list[Block], mapped: list[str | None]) -> Block:
        """The table of readings, as against a nameplate above it or results below it."""

        def clues(block: Block) -> int:
            named = sum(
                name is None or any(each.closeness(name) for each in block.headings)
                for name in mapped
            )
            return len(block.roles) + named

        def merit(block: Block) -> tuple[bool, bool, bool, int, int]:
            has_gauges = bool(block.roles & {"discharge_pressure", "differential_pressure"})
            return clues(block) >= 2, block.size >= 3, has_gauges, clues(block), block.size

        source, main = self.origin.source, max(blocks, key=merit)
        if not main.size and clues(main) >= 2:
            raise NoReadings(flag("no-readings.empty", source, main.line))
        if not main.size:
            raise NoReadings(flag("no-readings", source))
        if not main.header and clues(main) < 2:
            answer = example(
                columns={
                    role: {"position": place, "unit": unit}
                    for place, role, unit in ((1, "flow", "m3/h"), (2, "head", "m"))
                }
            )
            question = ask("ask.header", self.origin.facts_file, answer)
            preview = TableReader(self.origin, main).preview()
            raise NoReadings(flag("no-header", source, main.rows[0].line, asking=question), preview)
        return main

    def _holds_readings(self, block: Block, main: Block, above: list[Row]) -> bool:
        """It is laid out as the main table is, or else is labelled as another pump's."""
        if not block.size or bool(block.header) != bool(main.header):
            return False
        if block.roles == main.roles:
            return True
        own, mains = (self._labels(rows) for rows in (above, main.preamble))
        return (
            block.size >= 3
            and len(block.roles) >= 2
            and any(own.get(key, text) != text for key, text in mains.items())
        )

    def _labels(self, rows: list[Row]) -> dict[KeyPath, str]:
        entries = [*(each for row in rows for each in row_entries(row, "")), *titled(rows, "")]
        return {each.key: each.value for each in entries if each.key in LABEL_KEYS.values()}

    def _passed_over(self, block: Block) -> list[Finding]:
        if block.size < 2 and len(block.roles) < 2:
            return []
        is_slight = block.size <= 2 or len(block.roles) < 2
        line = block.line or block.rows[0].line
        return [flag("other-table", self.origin.source, line, harmless=is_slight, count=block.size)]

    def _parts(self, block: Block, above: list[Row]) -> Iterator[tuple[list[Row], list[Row]]]:
        """The rows, cut where a label such as "n = 1450 rpm" changes a fact, with those labels."""
        labels, has_readings = list(above), False
        part: list[Row] = []
        last = max(at for at, row in enumerate(block.rows) if row.is_numeric)
        for at, row in enumerate(block.rows):
            is_label = (
                at < last
                and not holds_numbers(row)
                and any(
                    entry.key[0] in ROLES or entry.key in _CUTTING
                    for entry in (*row_entries(row, ""), *titled([row], ""))
                )
            )
            if is_label and has_readings:
                yield labels, part
                labels, part, has_readings = [], [], False
            (labels if is_label else part).append(row)
            has_readings |= row.is_numeric and not is_label
        yield labels, part
