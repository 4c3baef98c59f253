"""What the ingest stage makes of a file."""

from bisect import bisect_right
from collections.abc import Sequence
from typing import Any, Literal, Self

from pydantic import Field, InstanceOf

from pumpbench.records.findings import Finding
from pumpbench.records.ledger import Ledger
from pumpbench.records.sources import facts_file_of, names_a_line
from pumpbench.schema.facts import Facts, Statement
from pumpbench.schema.record import Key, Record, grouped, tidy
from pumpbench.wording.phrases import Reading


class Unit(Record):
    """A unit as it was written, and the way from it to SI."""

    text: str
    dimension: str
    factor: float
    offset: float = 0.0

    def written(self, value: float, digits: int) -> float:
        """An SI value as the technician wrote it."""
        return float(f"{round((value - self.offset) / self.factor, 12):.{digits}g}") + 0.0

    def quote(self, value: float, digits: int = 6) -> Reading:
        return Reading(
            value=tidy(value), number=self.written(value, digits), unit=self.text.replace("*", "·")
        )


class Column(Record):
    header: str
    position: int
    unit: Unit
    values: list[float | None]
    kind: str | None = None  # one of its machine's `kinds`, such as a static efficiency

    @property
    def top(self) -> float:
        return max((abs(value) for value in self.values if value), default=0.0)

    def only(self, rows: Sequence[int]) -> Self:
        return self.replace(values=[self.values[row] for row in rows])


class TypedResult(Column):
    """A result that the lab has worked out beside its readings."""

    role: str


class ColumnUse(Record):
    """What became of one column."""

    source: str
    position: int
    header: str
    role: str | None
    unit: str | None
    use: Literal["read", "checked", "label", "unused"]


class Tag(Record):
    """A column of no known role, or the titles between the rows: it may sort them into curves."""

    header: str = ""
    position: int | None = None
    values: list[str]


class Stretch(Record):
    """The steady part of a logger file that one reading is the mean of."""

    last_line: int
    samples: int
    fluctuation: dict[str, float]  # the standard deviation of each role
    amplitude: dict[str, float] = {}  # about the mean, within which nearly all its samples lie


class Table(Record):
    """Readings under one header and one set of facts. A refused table has findings, but no rows."""

    source: str
    header_line: int | None
    test: str = ""
    labels: dict[str, str] = {}  # by role, where the file itself says what the rows belong to
    facts: Facts = Facts()
    statements: list[Statement] = []
    sources: dict[str, tuple[str, ...]] = {}  # the roles that give flow, head and power
    columns: dict[str, Column] = {}
    typed: list[TypedResult] = []
    uses: list[ColumnUse] = []
    unused_tops: dict[int, float] = {}  # by position, as written: one may break a guarantee
    first_rows: dict[int, list[str]] = {}  # as written, by line, to answer questions by
    tags: list[Tag] = []
    decimal_mark: str = "point"
    lines: list[int] = []
    for_power: list[int] = []  # those of its lines that give a flow and a power, and no head
    times: list[str] = []  # each row's time or replicate, which tells a repeat from a copy
    stretches: list[Stretch] = []
    for_others: list[str] = []  # the entries of `exclude` and `keep` that name another test's rows
    vacuum_is_signed: bool = False  # its vacuum gauge reads negative below the atmosphere
    top_frequency_hz: float | None = None  # at which its one speed holds, where a drive varies it
    findings: list[Finding] = []

    @property
    def is_cavitation(self) -> bool:
        return self.facts.kind == "cavitation"

    @property
    def has_curves(self) -> bool:
        return self.facts.kind in (None, "performance")

    @property
    def is_throttled(self) -> bool:
        """Whether its rows may be curves whose flow is set by a valve."""
        return self.has_curves and not self.facts.is_displacing

    def has(self, role: str) -> bool:
        return role in self.columns or role in self.facts.constants

    def reading(self, role: str, row: int) -> float | None:
        """From its column, or else as the facts give it."""
        if role in self.columns:
            return self.columns[role].values[row]
        return self.facts.constants[role].value if self.has(role) else None

    def dimension(self, role: str) -> str | None:
        if role in self.columns:
            return self.columns[role].unit.dimension
        return self.facts.constants[role].dimension if self.has(role) else None

    def kind(self, role: str) -> str | None:
        return self.columns[role].kind if role in self.columns else None

    @property
    def power_role(self) -> str | None:
        return self.sources["power"][0] if "power" in self.sources else None

    @property
    def facts_file(self) -> str:
        return facts_file_of(self.source)

    @property
    def orders(self) -> list[str]:
        return [*self.facts.exclude, *self.facts.keep]

    def holds(self, entry: str) -> bool:
        """Whether an entry of `exclude` or `keep` names one of its lines."""
        if not self.stretches:
            return names_a_line(entry, self.source, self.lines)
        return names_a_line(
            entry, self.source, range(self.lines[0], self.stretches[-1].last_line + 1)
        )

    def only(self, *rows: int) -> Self:
        """The table with these rows left."""

        def chosen(values: list[Any]) -> list[Any]:
            return [values[row] for row in rows] if values else []

        return self.replace(
            columns={role: column.only(rows) for role, column in self.columns.items()},
            typed=[column.only(rows) for column in self.typed],
            tags=[tag.replace(values=chosen(tag.values)) for tag in self.tags],
            lines=chosen(self.lines),
            times=chosen(self.times),
            stretches=chosen(self.stretches),
        )

    def divided(self, keys: Sequence[Key]) -> dict[Key, Self]:
        """A table for each of the rows' keys. A finding on a line goes with the row above it."""
        rows = grouped(range(len(keys)), keys.__getitem__)
        findings: dict[Key, list[Finding]] = {key: [] for key in rows}
        for finding in self.findings:
            row = bisect_right(self.lines, finding.line or 0) - 1
            for key in rows if row < 0 or finding.lines else [keys[row]]:
                findings[key].append(finding)
        return {key: self.only(*rows[key]).replace(findings=findings[key]) for key in rows}

    def with_findings(self, *findings: Finding) -> Self:
        return self.replace(findings=[*self.findings, *findings])


class SourceFile(Record):
    name: str
    sha256: str


class BenchFile(Record):
    name: str
    test: str  # where the file goes if no table says otherwise, or if it is refused
    pooled: bool = False  # whether a `test` fact chose that id
    files: list[SourceFile] = []  # itself and its facts files
    encoding: str | None = None
    separator: str | None = None
    tables: list[Table] = []
    findings: list[Finding] = []  # those that concern every test in it
    written: dict[str, Any] = {}  # what its own facts file holds, which advice must merge with
    is_part: bool = False  # it holds only one of the file's tests
    cells: int = 0  # about so many were read, which is what reading it again would cost
    ledgers: list[InstanceOf[Ledger]] = Field(default=[], exclude=True)  # no later stage needs them

    def by_test(self) -> dict[str, Self]:
        """The file as each of its tests sees it."""
        tests = grouped(self.tables, lambda table: table.test) or {self.test: []}
        # They share the file's `exclude` and `keep`, so each must know which entries are another's.
        orders = {entry for table in self.tables for entry in table.orders}
        owners = {
            entry: {table.test for table in self.tables if table.holds(entry)} for entry in orders
        }
        for test, tables in tests.items():
            if foreign := {entry for entry in orders if owners[entry] - {test}}:
                tables[:] = [
                    table.replace(for_others=sorted(foreign.union(table.for_others)))
                    for table in tables
                ]
        is_part = len(tests) > 1
        return {test: self.replace(tables=own, is_part=is_part) for test, own in tests.items()}

    @property
    def is_one_family(self) -> bool:
        """Whether it is the whole file, and one job reduces all its tests."""
        tests = {table.test for table in self.tables}
        are_together = len(tests) < 2 or all(test.startswith(f"{self.test}/") for test in tests)
        return are_together and not self.is_part

    @property
    def every_finding(self) -> list[Finding]:
        return [*self.findings, *(found for table in self.tables for found in table.findings)]
