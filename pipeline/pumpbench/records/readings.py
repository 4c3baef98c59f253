"""What the ingest stage makes of a file."""

import re
from pathlib import PurePosixPath

from pumpbench.records.base import Record, tidy
from pumpbench.records.facts import Facts, Statement
from pumpbench.records.findings import Finding
from pumpbench.records.phrases import Reading


def file_of(source: str) -> str:
    """The file, where the source is a sheet of a workbook."""
    return re.sub(r"(?i)(\.(?:xls[xmb]?|ods))#.*", r"\1", source)


def facts_file_of(source: str) -> str:
    """The name of the facts file that stands beside it.

    >>> facts_file_of("december/k50.xlsx#2900 rpm")
    'k50.yaml'
    """
    return f"{PurePosixPath(file_of(source)).stem}.yaml"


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
        return Reading(value=tidy(value), number=self.written(value, digits), unit=self.text)


class Column(Record):
    header: str
    position: int
    unit: Unit
    values: list[float | None]


class Stretch(Record):
    """The steady part of a logger file that one reading is the mean of."""

    last_line: int
    samples: int
    fluctuation: dict[str, float]  # the standard deviation of each role


class Table(Record):
    """Readings under one header and one set of facts."""

    source: str
    header_line: int | None
    facts: Facts
    statements: list[Statement]
    sources: dict[str, tuple[str, ...]]  # the roles that give flow, head and power
    columns: dict[str, Column]
    ignored: list[str]
    decimal_mark: str
    lines: list[int]
    stretches: list[Stretch] | None = None
    vacuum_is_signed: bool = False  # its vacuum gauge reads negative below the atmosphere

    def has(self, role: str) -> bool:
        return role in self.columns or role in self.facts.constants

    def dimension(self, role: str) -> str | None:
        if role in self.columns:
            return self.columns[role].unit.dimension
        return self.facts.constants[role].dimension if self.has(role) else None

    @property
    def power_role(self) -> str | None:
        return self.sources["power"][0] if "power" in self.sources else None

    @property
    def facts_file(self) -> str:
        return facts_file_of(self.source)

    def only(self, row: int) -> "Table":
        """The table with one row left."""
        columns = {
            role: column.replace(values=[column.values[row]])
            for role, column in self.columns.items()
        }
        return self.replace(columns=columns, lines=[self.lines[row]], stretches=None)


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
    findings: list[Finding] = []

    def test_of(self, table: Table) -> str:
        return table.facts.test or self.test

    @property
    def tests(self) -> list[str]:
        return sorted({self.test_of(table) for table in self.tables}) or [self.test]
