"""The rows under one header and one set of facts, as tables of SI readings: one for each test."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, islice
from statistics import median
from typing import Any

from pumpbench.reading import limits, vocabulary
from pumpbench.reading.columns import steady
from pumpbench.reading.columns.cells import Cells, Dialect, read_cells
from pumpbench.reading.columns.mapping import Named, ignoring, named_columns
from pumpbench.reading.columns.plan import Assignment, Plan, Survey
from pumpbench.reading.columns.recognition import ColumnPlanner
from pumpbench.reading.columns.values import Readings, settle
from pumpbench.reading.facts import build_facts, merge, statements, too_light, with_one_thermometer
from pumpbench.reading.formats.text import Row
from pumpbench.reading.formats.yaml_file import Entry, KeyPath
from pumpbench.reading.layout import labels
from pumpbench.reading.layout.blocks import Block, Heading
from pumpbench.reading.layout.preamble import checked_entries
from pumpbench.reading.numbers import as_text, decimal_marks
from pumpbench.records.findings import Finding, Refusal, flag, refuses
from pumpbench.records.readings import Column, ColumnUse, Table, TypedResult
from pumpbench.records.sources import facts_file_of, file_of
from pumpbench.schema.facts import Facts
from pumpbench.schema.params import IngestSettings
from pumpbench.schema.record import series, tidy

_FEWEST_ROWS_OF_A_RAMP = 200  # fewer may well have been taken by hand, one at each setting
_ROWS_SHOWN, _LONGEST_CELL = 6, 40
Entries = dict[KeyPath, Entry]


class NotOneTable(Refusal):
    """A long file is not one log, laid out throughout as its start is."""


@dataclass(frozen=True)
class Origin:
    source: str
    settings: IngestSettings
    separator: str | None = None
    # Reads the whole file, where the rows are only its start. It is told the columns of labels.
    bulk: Callable[[Block, Plan, Dialect, list[int]], Cells] | None = None

    @property
    def facts_file(self) -> str:
        return facts_file_of(self.source)


@dataclass(frozen=True)
class TableReader:
    origin: Origin
    block: Block

    @cached_property
    def _marks(self) -> frozenset[str]:
        return frozenset(decimal_marks({cell for row in self.block.rows for cell in row.cells}))

    def read(self, rows: list[Row], entries: Entries) -> list[Table]:
        source = self.origin.source
        try:
            facts = build_facts({key: each for key, each in entries.items() if key[0] == "columns"})
        except Refusal as refusal:
            return [self._unread(entries).with_findings(*refusal.findings)]
        survey = self._survey(rows)
        named = named_columns(survey, facts, set())
        columns = labels.label_columns(self.block, named)
        flow = self._flow_column(named)
        columns = {
            role: heading
            for role, heading in columns.items()
            if role in named.roles or not labels.counts_rows(heading, rows, flow)
        }
        groups = list(labels.by_label(rows, columns, source))
        if self.origin.bulk and len(groups) > 1:
            raise NotOneTable(flag("limit.several-tables", source, groups[1][1][0].line))
        return [
            self._table(own, merge([entries.values(), stated]), columns)
            for stated, own in groups
            if any(row.is_numeric for row in own)
        ]

    def preview(self) -> Table:
        """Its columns and first rows, with nothing read."""
        uses = self._uses(Plan([], {}, [], []), {}, [])
        return self._unread({}).replace(uses=uses, first_rows=self._first(self.block.rows))

    def _first(self, rows: list[Row]) -> dict[int, list[str]]:
        return {
            row.line: [
                as_text(row.cell(each.index))[:_LONGEST_CELL] for each in self.block.headings
            ]
            for row in islice((row for row in rows if row.is_numeric), _ROWS_SHOWN)
        }

    def _flow_column(self, named: Named) -> Heading | None:
        roles = ("flow", "meter_pressure", "fill_time")
        mapped = (each for role in roles for each in named.roles.get(role, []))
        known = (
            each for each in self.block.headings if each.meaning and each.meaning.role in roles
        )
        return next(chain(mapped, known), None)

    def _survey(self, rows: list[Row]) -> Survey:
        origin = self.origin
        return Survey(self.block, rows, origin.source, origin.facts_file, not origin.bulk)

    def _unread(self, entries: Entries) -> Table:
        source = self.origin.source
        return Table(
            source=source,
            header_line=self.block.line,
            labels=labels.labels_in(entries, file_of(source)),
        )

    def _table(self, rows: list[Row], entries: Entries, label_columns: dict[str, Heading]) -> Table:
        survey, table = self._survey(rows), self._unread(entries)
        try:
            facts = build_facts(entries)
        except Refusal as refusal:  # go on with the columns, to ask about them too
            survey.findings += refusal.findings
            entries = {key: each for key, each in entries.items() if key[0] == "columns"}
            facts = build_facts(entries)
        if (renamed := with_one_thermometer(entries, facts)) != entries:
            facts = build_facts(entries := renamed)
        for_whole_folder = {
            key[1]
            for key, entry in entries.items()
            if key[0] == "columns"
            and entry.source.casefold().rpartition("/")[2].startswith("bench.")
        }
        named = named_columns(survey, facts, for_whole_folder)
        stated, fact_columns = self._column_facts(survey, named, entries)
        if stated:
            facts = build_facts(entries := merge([entries.values(), stated]))
        named.ignored.extend([*label_columns.values(), *fact_columns])
        survey.findings += too_light(facts, entries, survey.facts_file)
        plan = ColumnPlanner(survey, facts, named).plan()
        uses = self._uses(plan, label_columns, fact_columns)
        readings = self._readings(
            rows, plan, facts, [each.index for each in (*label_columns.values(), *fact_columns)]
        )
        table = table.replace(
            facts=_with_phases(facts, plan),
            statements=statements(
                {key: each for key, each in entries.items() if key[0] not in plan.columns}
            ),
            sources=plan.sources,
            uses=uses,
            first_rows=self._first(rows),
            findings=[*plan.findings, *readings.findings],
        )
        table = _filled(table, plan, readings)
        if liquid := _liquid_as_read(table):
            table = table.replace(facts=_with_phases(build_facts(entries, liquid), plan))
        if readings.stretches or not table.lines:
            return table
        spare = [
            each
            for each in self.block.headings
            if uses[each.index].use == "unused" and each not in named.ignored
        ]
        clocks = [
            *plan.times,
            *(each for each in spare if vocabulary.mentions(each.text, "replicate")),
        ]
        by_line = {row.line: row for row in rows}
        times = [
            " ".join(as_text(by_line[line].cell(each.index)) for each in clocks)
            for line in table.lines
            if clocks and line in by_line
        ]
        return (
            table.replace(times=times, tags=labels.tags(rows, table.lines, spare))
            if not self.origin.bulk
            else table
        )

    def _column_facts(
        self, survey: Survey, named: Named, entries: Entries
    ) -> tuple[list[Entry], list[Heading]]:
        stated, headings = [], []
        for heading, entry in labels.column_facts(
            self.block, survey.rows, named.headings, survey.source
        ):
            sound = entry and checked_entries([entry], {entry.key}, survey.facts_file)[0]
            if sound and ((entry and entry.key not in entries) or sound[0].key[0] == "info"):
                stated += sound
                headings.append(heading)
            elif not sound:
                question = survey.suggest("ask.if-unwanted", ignoring(heading))
                survey.flag("unused-column.fact", question, column=heading.label)
        return stated, headings

    def _readings(self, rows: list[Row], plan: Plan, facts: Facts, constant: list[int]) -> Readings:
        origin = self.origin
        dialect = Dialect(
            origin.source, origin.facts_file, origin.separator, facts.decimal_mark, self._marks
        )
        is_refused = refuses(plan.findings)
        if origin.bulk and not is_refused:
            cells = origin.bulk(self.block, plan, dialect, constant)
        else:
            cells = read_cells(self.block, rows, plan, dialect)
        readings = settle(cells, plan, dialect)
        if is_refused or refuses(readings.findings):
            return _without_rows(
                readings, [each for each in readings.findings if each.severity == "error"]
            )
        if not len(readings.lines):
            cause = next((each for each in readings.findings if each.severity == "warning"), None)
            refusal = (
                flag("no-readings.unread", origin.source, cause.line, cause=cause.message)
                if cause
                else flag("no-readings.empty", origin.source, self.block.line)
            )
            return _without_rows(readings, [refusal])
        return readings if facts.kind == "coast-down" else self._as_points(readings, plan)

    def _as_points(self, readings: Readings, plan: Plan) -> Readings:
        source, count = self.origin.source, len(readings.lines)
        if count > limits.POINTS or (plan.times and count >= steady.FEWEST_ROWS):
            tolerance = self.origin.settings.steady_within_percent / 100
            if averaged := steady.average_steady(readings, plan, tolerance, source):
                return averaged
            if count > limits.POINTS:
                return _without_rows(
                    readings, [flag("limit.points", source, rows=count, most=limits.POINTS)]
                )
            finding = flag(
                "no-steady-stretch", source, harmless=count < _FEWEST_ROWS_OF_A_RAMP, count=count
            )
            readings = replace(readings, findings=[*readings.findings, finding])
        if self.origin.bulk:  # its other columns may sort the points
            raise NotOneTable(flag("limit.several-tables", source, self.block.line))
        return readings

    def _uses(
        self, plan: Plan, label_columns: dict[str, Heading], fact_columns: list[Heading]
    ) -> list[ColumnUse]:
        found: dict[int, tuple[str | None, str | None, str]] = {}
        found |= {each.index: ("time", None, "read") for each in plan.times}
        found |= {each.index: (None, None, "label") for each in fact_columns}
        found |= {each.index: (role, None, "label") for role, each in label_columns.items()}
        for each in plan.assignments:
            found[each.heading.index] = (
                each.role,
                each.unit.text or None,
                "checked" if each.use == "checked" else "read",
            )
        uses = []
        for heading in self.block.headings:
            meaning = heading.meaning if heading.meaning and heading.meaning.unit else None
            unused = (
                meaning and meaning.role,
                meaning and meaning.unit and meaning.unit.text,
                "unused",
            )
            fields = dict(
                zip(("role", "unit", "use"), found.get(heading.index, unused), strict=True)
            )
            uses.append(
                ColumnUse.model_validate(
                    fields
                    | {
                        "source": self.origin.source,
                        "position": heading.index + 1,
                        "header": heading.text,
                    }
                )
            )
        return uses


def _without_rows(readings: Readings, findings: list[Finding]) -> Readings:
    values = {key: each[:0] for key, each in readings.values.items()}
    return replace(readings, lines=readings.lines[:0], values=values, findings=findings)


def _liquid_as_read(table: Table) -> dict[str, float]:
    columns = {
        role: table.columns[role].values
        for role in ("density", "temperature")
        if role in table.columns
    }
    known = {
        role: [each for each in values if each is not None] for role, values in columns.items()
    }
    return {role: median(values) for role, values in known.items() if values}


def _with_phases(facts: Facts, plan: Plan) -> Facts:
    meters = [
        plan.columns[role].heading.text for role in ("voltage", "current") if role in plan.columns
    ]
    is_direct = any(vocabulary.mentions(each, "direct_current") for each in meters)
    return facts.replace(phases="dc") if is_direct and not facts.phases else facts


def _filled(table: Table, plan: Plan, readings: Readings) -> Table:
    def fields(column: Assignment) -> dict[str, Any]:
        values = readings.values[column.key] * column.unit.factor + column.unit.offset
        return {
            "header": " + ".join(
                each.heading.text
                for each in plan.assignments
                if each is column or (each.role, each.use) == (column.key, "added")
            ),
            "position": column.heading.index + 1,
            "unit": column.unit,
            "values": series(values),
        }

    read = {column.role: column for column in plan.assignments if column.key == column.role}
    stretches = [
        stretch.replace(
            fluctuation={
                role: tidy(stretch.fluctuation[role] * each.unit.factor)
                for role, each in read.items()
            }
        )
        for stretch in readings.stretches
    ]
    return table.replace(
        columns={role: Column(**fields(each)) for role, each in read.items()},
        typed=[
            TypedResult(role=each.role, **fields(each))
            for each in plan.assignments
            if each.use == "checked"
        ],
        decimal_mark=readings.decimal_mark,
        lines=readings.lines.tolist(),
        stretches=stretches,
    )
