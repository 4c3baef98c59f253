"""From the rows of one sheet to tables of SI readings with their facts."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from pumpbench.reading import limits, steady
from pumpbench.reading.cells import Dialect, Readings, read_cells
from pumpbench.reading.columns import ColumnPlanner, Plan
from pumpbench.reading.facts import build_facts, merge, statements
from pumpbench.reading.layout import Block, find_blocks, is_numeric
from pumpbench.reading.preamble import checked_entries, misplaced_facts, overrulings, row_entries
from pumpbench.reading.text import Row, too_wide
from pumpbench.reading.yaml_file import Entry, KeyPath
from pumpbench.records.base import known
from pumpbench.records.findings import Finding, Refusal, ask, example, fault, note, warning
from pumpbench.records.readings import Column, Table
from pumpbench.records.roles import ROLES
from pumpbench.records.settings import IngestSettings

_FEWEST_ROWS_OF_A_RAMP = 200  # fewer may well have been taken by hand, one at each setting
BulkReader = Callable[[Block, Plan, Dialect], Readings]


class NoReadings(Refusal):
    """The sheet holds nothing that looks like a pump's readings."""


class SeveralTables(Refusal):
    """A long file is not all laid out as its start is."""


@dataclass(frozen=True)
class SheetReader:
    source: str
    facts_file: str  # where messages ask for a fact to be added
    layers: list[list[Entry]]  # the farthest first
    settings: IngestSettings
    separator: str | None = None
    bulk: BulkReader | None = None  # reads the whole file, where `rows` are only its start

    def read(self, rows: list[Row]) -> tuple[list[Table], list[Finding]]:
        if any(len(row.cells) > limits.COLUMNS for row in rows):
            raise too_wide(self.source)
        mapping = build_facts(
            {key: entry for key, entry in merge(self.layers).items() if key[0] == "columns"}
        ).columns
        blocks = find_blocks(rows, mapping)
        main = self._main(blocks, [each.column for each in mapping.values()])
        tables: list[Table] = []
        findings: list[Finding] = []
        above: list[Row] = []
        layers = list(self.layers)
        for block in blocks:
            above += block.preamble
            if (
                block.roles != main.roles
                or not block.size
                or bool(block.header) != bool(main.header)
            ):
                above += [] if tables else [*block.header, *block.rows]
                findings += self._passed_over(block)
                continue
            for labels, part in self._parts(block, above):
                layers.append(self._stated(labels, block, findings))
                table = self._table(block, part, merge(layers), findings)
                tables += [table] if table.lines else []
            above = []
            if self.bulk:
                break
        if not tables:
            cause = next((each for each in findings if each.severity == "warning"), None)
            if not cause:
                raise Refusal(fault("no-readings.empty", self.source, main.line))
            raise Refusal(fault("no-readings.unread", self.source, cause.line, cause=cause.message))
        below = [row for row in rows if row.line > max(tables[-1].lines) and not is_numeric(row)]
        return tables, [*findings, *misplaced_facts(below, self.source, tables)]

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

        main = max(blocks, key=merit)
        if not main.size and clues(main) >= 2:
            raise NoReadings(fault("no-readings.empty", self.source, main.line))
        if not main.size:
            raise NoReadings(fault("no-readings", self.source))
        if not main.header and clues(main) < 2:
            answer = example(columns={"flow": {"position": 1, "unit": "m3/h"}})
            question = ask("ask.header", self.facts_file, answer)
            raise NoReadings(fault("no-header", self.source, main.rows[0].line, question))
        return main

    def _passed_over(self, block: Block) -> list[Finding]:
        if block.size < 2 and len(block.roles) < 2:
            return []
        finding = warning if block.size > 2 and len(block.roles) >= 2 else note
        line = block.line or block.rows[0].line
        return [finding("other-table", self.source, line, count=block.size)]

    def _parts(self, block: Block, above: list[Row]) -> Iterator[tuple[list[Row], list[Row]]]:
        """The rows, cut where a label such as "n = 1450 rpm" changes a fact, with those labels."""
        labels = list(above)
        part: list[Row] = []
        last = max(row.line for row in block.rows if is_numeric(row))
        for row in block.rows:
            is_label = (
                row.line < last
                and not is_numeric(row)
                and any(entry.key[0] in ROLES for entry in row_entries(row, self.source))
            )
            if is_label and any(map(is_numeric, part)):
                yield labels, part
                labels, part = [], []
            (labels if is_label else part).append(row)
        yield labels, part

    def _stated(self, rows: list[Row], block: Block, findings: list[Finding]) -> list[Entry]:
        entries = [entry for row in rows for entry in row_entries(row, self.source)]
        elsewhere = set(merge(self.layers)) | {(role,) for role in block.roles}
        entries, problems = checked_entries(entries, elsewhere, self.facts_file)
        findings += [*problems, *overrulings(entries, merge(self.layers))]
        return entries

    def _table(
        self, block: Block, rows: list[Row], entries: dict[KeyPath, Entry], findings: list[Finding]
    ) -> Table:
        facts = build_facts(entries)
        for_whole_folder = {
            key[1]
            for key, entry in entries.items()
            if key[0] == "columns"
            and entry.source.casefold().rpartition("/")[2].startswith("bench.")
        }
        plan = ColumnPlanner(block, facts, for_whole_folder, self.source, self.facts_file).plan()
        dialect = Dialect(self.source, self.facts_file, self.separator, facts.decimal_mark)
        readings = (
            self.bulk(block, plan, dialect) if self.bulk else read_cells(block, rows, plan, dialect)
        )
        readings = self._as_points(readings, plan)
        findings += [*plan.findings, *readings.findings]

        used = {each.heading.index for each in plan.columns.values()}
        columns = {
            role: Column(
                header=each.heading.text,
                position=each.heading.index + 1,
                unit=each.unit,
                values=list(
                    map(known, readings.values[role] * each.unit.factor + each.unit.offset)
                ),
            )
            for role, each in plan.columns.items()
        }
        stretches = readings.stretches and [
            stretch.replace(
                fluctuation={
                    role: known(deviation * columns[role].unit.factor)
                    for role, deviation in stretch.fluctuation.items()
                }
            )
            for stretch in readings.stretches
        ]
        return Table(
            source=self.source,
            header_line=block.line,
            facts=facts,
            statements=statements(
                {key: each for key, each in entries.items() if key[0] not in columns}
            ),
            sources=plan.sources,
            columns=columns,
            ignored=[each.text for each in block.headings if each.parts and each.index not in used],
            decimal_mark=readings.decimal_mark,
            lines=readings.lines.tolist(),
            stretches=stretches,
        )

    def _as_points(self, readings: Readings, plan: Plan) -> Readings:
        count = len(readings.lines)
        if count > limits.POINTS or (plan.has_time and count >= steady.FEWEST_ROWS):
            tolerance = self.settings.steady_within_percent / 100
            if averaged := steady.average_steady(readings, plan, tolerance, self.source):
                return averaged
            if count > limits.POINTS:
                raise Refusal(fault("limit.points", self.source, rows=count, most=limits.POINTS))
            finding = (note if count < _FEWEST_ROWS_OF_A_RAMP else warning)(
                "no-steady-stretch", self.source, count=count
            )
            return replace(readings, findings=[*readings.findings, finding])
        return readings
