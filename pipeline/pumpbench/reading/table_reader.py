"""The rows under one header and one set of facts, as tables of SI readings: one for each test."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from statistics import median
from typing import Any

import numpy as np

from pumpbench.reading import limits
from pumpbench.reading.columns import describing, steady
from pumpbench.reading.columns.cells import Cells, Dialect, read_cells
from pumpbench.reading.columns.mapping import map_columns
from pumpbench.reading.columns.plan import Plan
from pumpbench.reading.columns.planner import ColumnPlanner
from pumpbench.reading.columns.sample import TableSample
from pumpbench.reading.columns.values import Readings, settle
from pumpbench.reading.facts import (
    about,
    build_facts,
    merge,
    outside_the_guarantee,
    statement,
    too_light,
    with_one_thermometer,
)
from pumpbench.reading.formats.grid import NotOneTable, Row
from pumpbench.reading.formats.yaml_file import Entries
from pumpbench.reading.instruments import in_force, undated
from pumpbench.reading.layers import Layers
from pumpbench.reading.layout.blocks import Block, Heading
from pumpbench.reading.layout.labels import LABEL_KEYS
from pumpbench.reading.numbers import decimal_marks
from pumpbench.records.findings import Finding, Refusal, first_error, flag, refuses
from pumpbench.records.ledger import Ledger, Lines
from pumpbench.records.readings import Column, ColumnUse, Table, TypedResult
from pumpbench.records.sources import facts_file_of, file_of
from pumpbench.schema.facts import Facts
from pumpbench.schema.params import IngestSettings
from pumpbench.schema.record import grouped, series, tidy

_FEWEST_ROWS_OF_A_RAMP = 200  # fewer may well have been taken by hand, one at each setting
_ROWS_SHOWN, _LONGEST_CELL = 6, 40


@dataclass(frozen=True)
class Origin:
    ledger: Ledger
    settings: IngestSettings
    separator: str | None = None
    # Reads the whole file, where the rows are only its start. It is told the columns of labels.
    bulk: Callable[[Block, Plan, Dialect, list[int]], Cells] | None = None
    has_head: bool = True  # or else it holds the power, for another table's heads

    @property
    def source(self) -> str:
        return self.ledger.source


@dataclass(frozen=True)
class TableReader:
    origin: Origin
    block: Block

    @cached_property
    def marks(self) -> frozenset[str]:
        return frozenset(decimal_marks({cell for row in self.block.rows for cell in row.cells}))

    def read(self, rows: list[Row], layers: Layers) -> list[Table]:
        entries = layers.merged()
        try:
            facts = build_facts(about(entries, "columns", "machine"))
        except Refusal as refusal:
            return [self._unread(entries).with_findings(*refusal.findings)]
        sample = self._sample(rows)
        labels = describing.label_columns(sample, map_columns(sample, facts), facts.is_displacing)
        groups = list(describing.by_label(rows, labels, sample.source))
        if self.origin.bulk and len(groups) > 1:
            raise NotOneTable(sample.source, groups[1][1][0].line)
        return [
            self._table(own, layers.with_stated(stated), labels)
            for stated, own in groups
            if any(row.is_numeric for row in own)
        ]

    def preview(self) -> Table:
        """Its columns and first rows, with nothing read."""
        uses = self._uses(Plan([], {}, [], []), {})
        return self._unread({}).replace(uses=uses, first_rows=self._first(self.block.rows))

    def _first(self, rows: list[Row]) -> dict[int, list[str]]:
        places = range(len(self.block.headings))
        shown = islice((row for row in rows if row.is_numeric), _ROWS_SHOWN)
        return {row.line: [row.text_at(at)[:_LONGEST_CELL] for at in places] for row in shown}

    def _sample(self, rows: list[Row]) -> TableSample:
        return TableSample(self.block, rows, self.origin.source, is_whole=not self.origin.bulk)

    def _unread(self, entries: Entries) -> Table:
        source, labels = self.origin.source, {}
        for role, key in LABEL_KEYS.items():  # those that the file of readings itself gives
            if key in entries and file_of(entries[key].source) == file_of(source):
                labels[role] = entries[key].value
        return Table(source=source, header_line=self.block.line, labels=labels)

    def _table(self, rows: list[Row], layers: Layers, labels: dict[str, Heading]) -> Table:
        sample, table = self._sample(rows), self._unread(entries := layers.merged())
        try:
            if of_the_test := layers.for_test(table):
                entries = layers.merged(of_the_test)
            if details := describing.detail_columns(
                sample, entries, len(rows) < len(self.block.rows)
            ):
                entries = layers.with_stated(details).merged(of_the_test)
            sample.findings += layers.of_bench(entries, sample.source)
            sample.findings += undated(entries, sample.source, table.facts_file)
            facts = build_facts(entries := in_force(entries))
        except Refusal as refusal:  # go on with the columns, to ask about them too
            sample.findings += refusal.findings
            facts = build_facts(entries := about(entries, "columns"))
        if (renamed := with_one_thermometer(entries, facts)) != entries:
            facts = build_facts(entries := renamed)
        mapped = map_columns(sample, facts, _mapped_for_folder(entries))
        if stated := describing.fact_columns(sample, mapped.headings, entries):
            facts = build_facts(entries := merge([entries.values(), stated.values()]))
        described: dict[Heading, str | None] = dict.fromkeys(stated)
        described |= {heading: role for role, heading in labels.items()}
        mapped.ignored.extend(described)
        sample.findings += too_light(facts, entries, facts_file_of(sample.source))
        plan = ColumnPlanner(sample, facts, mapped).plan(self.origin.has_head)
        needed = set().union(*plan.sources.values()) - set(plan.columns)
        sample.findings += outside_the_guarantee(entries, needed)
        readings = self._readings(rows, plan, facts, [heading.index for heading in described])
        table = _filled(table, plan, readings)
        if liquid := _liquid_as_read(table):
            facts = build_facts(entries, liquid)
        used = [own for key, own in entries.items() if own.source and key[0] not in plan.columns]
        table = table.replace(
            facts=_with_phases(facts, plan),
            statements=list(map(statement, used)),
            uses=self._uses(plan, described),
            first_rows=self._first(rows),
        )
        if facts.duties:
            table = table.replace(unused_tops=describing.unused_tops(sample, table.uses))
        if readings.stretches or not table.lines or self.origin.bulk:
            return table
        others = sample.other_than(*mapped.ignored)
        spare = [heading for heading in others if table.uses[heading.index].use == "unused"]
        replicates = [heading for heading in spare if heading.mentions("replicate")]
        if clocks := [heading.index for heading in (*plan.times, *replicates)]:
            times = {row.line: " ".join(map(row.text_at, clocks)) for row in rows}
            table = table.replace(times=[times[line] for line in table.lines])
        if facts.is_displacing and "temperature" in plan.columns:  # which sets its leakage
            spare.append(plan.columns["temperature"].heading)
        damaged = {finding.line for finding in table.findings}  # and so no titles
        sound = [row for row in rows if row.is_numeric or row.line not in damaged]
        return table.replace(tags=describing.tags(sound, table.lines, spare))

    def _readings(self, rows: list[Row], plan: Plan, facts: Facts, constant: list[int]) -> Readings:
        origin = self.origin
        dialect = Dialect(origin.source, origin.separator, facts.decimal_mark, self.marks)
        if origin.bulk and not refuses(plan.findings):
            cells = origin.bulk(self.block, plan, dialect, constant)
        else:
            cells = read_cells(self.block, rows, plan, dialect)
        readings = self._usable(settle(cells, plan, dialect), plan, facts)
        _enter(origin.ledger, rows, cells, readings, [*plan.findings, *readings.findings])
        return readings

    def _usable(self, readings: Readings, plan: Plan, facts: Facts) -> Readings:
        origin = self.origin
        by_severity = grouped(readings.findings, lambda finding: finding.severity)
        if refuses(plan.findings) or "error" in by_severity:
            return _without_rows(readings, *by_severity.get("error", []))
        if len(readings.lines):
            return readings if facts.kind == "coast-down" else self._as_points(readings, plan)
        refusal = flag("no-readings.empty", origin.source, self.block.line)
        if "warning" in by_severity:
            cause = by_severity["warning"][0]
            refusal = flag("no-readings.unread", origin.source, cause.line, cause=cause.message)
        return _without_rows(readings, refusal)

    def _as_points(self, readings: Readings, plan: Plan) -> Readings:
        source, count = self.origin.source, len(readings.lines)
        is_log = plan.times and count >= steady.FEWEST_ROWS and not readings.for_power
        if count > limits.POINTS or is_log:
            tolerance = self.origin.settings.steady_within_percent / 100
            if averaged := steady.average_steady(readings, plan, tolerance, source):
                return averaged
            if count > limits.POINTS:
                refusal = flag("limit.points", source, rows=count, most=limits.POINTS)
                return _without_rows(readings, refusal)
            is_short = count < _FEWEST_ROWS_OF_A_RAMP
            finding = flag("no-steady-stretch", source, harmless=is_short, count=count)
            readings = replace(readings, findings=[*readings.findings, finding])
        if self.origin.bulk:  # its other columns may sort the points
            raise NotOneTable(source, self.block.line)
        return readings

    def _uses(self, plan: Plan, described: dict[Heading, str | None]) -> list[ColumnUse]:
        found: dict[Heading, tuple[str | None, str | None, Any]] = {}
        found |= dict.fromkeys(plan.times, ("time", None, "read"))
        found |= {heading: (role, None, "label") for heading, role in described.items()}
        for column in plan.assignments:
            use = "checked" if column.use == "checked" else "read"
            found[column.heading] = column.role, column.unit.text or None, use
        uses, source = [], self.origin.source
        for heading in self.block.headings:
            known = heading.meaning.unit
            unused = (heading.meaning.role, known.text) if known else (None, None)
            role, unit, use = found.get(heading, (*unused, "unused"))
            place = {"source": source, "position": heading.index + 1, "header": heading.text}
            uses.append(ColumnUse.model_validate(place | {"role": role, "unit": unit, "use": use}))
        return uses


def _enter(
    ledger: Ledger, rows: list[Row], cells: Cells, readings: Readings, findings: list[Finding]
) -> None:
    """Only what a step has vouched for. Whatever none has stays open, and is reported."""
    made_of = {row.line: row.made_of for row in rows if row.made_of}

    def in_file(lines: Lines) -> Lines:
        return [own for line in lines for own in made_of.get(line, [line])] if made_of else lines

    ledger.open(in_file(cells.lines))
    refusal = first_error(findings)  # which is then all that is said of the rows
    numeric = {row.line for row in rows if row.is_numeric}
    for line, rule in cells.left_out.items():
        if rule or (refusal and line in numeric):  # with no column known, any row looks like a note
            ledger.enter(in_file([line]), "dropped", refusal.rule if refusal else rule)
        else:
            ledger.enter(in_file([line]), "text")
    if refusal:
        ledger.enter(in_file(cells.lines), "dropped", refusal.rule)
        return
    for rule, lines in readings.dropped:
        ledger.enter(in_file(lines), "dropped", rule)
    for lines in readings.averaged:
        ledger.enter(in_file(lines), "averaged")
    if not readings.stretches:
        ledger.enter(in_file(readings.for_power), "averaged")
        ledger.enter(in_file(np.setdiff1d(readings.lines, readings.for_power).astype(int)), "point")


def _mapped_for_folder(entries: Entries) -> set[str]:
    """The roles whose columns a bench.yaml names."""
    return {
        key[1]
        for key, entry in about(entries, "columns").items()
        if entry.source.casefold().rpartition("/")[2].startswith("bench.")
    }


def _without_rows(readings: Readings, *findings: Finding) -> Readings:
    values = {key: column[:0] for key, column in readings.values.items()}
    return replace(readings, lines=readings.lines[:0], values=values, findings=list(findings))


def _liquid_as_read(table: Table) -> dict[str, float]:
    liquid = {}
    for role in table.columns.keys() & {"density", "temperature"}:
        if known := [value for value in table.columns[role].values if value is not None]:
            liquid[role] = median(known)
    return liquid


def _with_phases(facts: Facts, plan: Plan) -> Facts:
    for role in plan.columns.keys() & {"voltage", "current"}:
        if plan.columns[role].heading.mentions("direct_current") and not facts.phases:
            return facts.replace(phases="dc")
    return facts


def _filled(table: Table, plan: Plan, readings: Readings) -> Table:
    columns: dict[str, Column] = {}
    typed = []
    for column in plan.assignments:
        role, heading, unit = column.role, column.heading, column.unit
        if column.use in ("added", "phase", "rival"):
            joint = ", " if column.use == "rival" else " + "
            columns[role] = columns[role].replace(
                header=columns[role].header + joint + heading.text
            )
            continue
        values = series(readings.values[column.key] * unit.factor + unit.offset)
        place: dict[str, Any] = {"header": heading.text, "position": heading.index + 1}
        if column.use == "checked":
            typed.append(TypedResult(role=role, **place, unit=unit, values=values))
        else:
            columns[role] = Column(**place, unit=unit, values=values, kind=column.kind)

    def in_si(own: dict[str, float]) -> dict[str, float]:
        return {role: tidy(own[role] * read.unit.factor) for role, read in columns.items()}

    stretches = [
        stretch.replace(fluctuation=in_si(stretch.fluctuation), amplitude=in_si(stretch.amplitude))
        for stretch in readings.stretches
    ]
    return table.replace(
        sources=plan.sources,
        columns=columns,
        typed=typed,
        decimal_mark=readings.decimal_mark,
        lines=readings.lines.tolist(),
        for_power=readings.for_power if len(readings.lines) else [],
        stretches=stretches,
        findings=[*plan.findings, *readings.findings],
    )
