"""What is to be read from a table's columns."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from pumpbench.reading.layout.blocks import Heading
from pumpbench.records.findings import Finding
from pumpbench.records.readings import Unit


@dataclass(frozen=True)
class Assignment:
    role: str
    heading: Heading
    unit: Unit
    # added: to the role's first column. phase: averaged with it. rival: the higher counts.
    # monitored: read, but no row stands or falls by it.
    use: Literal["read", "added", "phase", "rival", "checked", "monitored"] = "read"
    kind: str | None = None

    @property
    def key(self) -> str:
        is_first = self.use in ("read", "monitored")
        return self.role if is_first else f"{self.role} {self.heading.index}"


@dataclass(frozen=True)
class Plan:
    assignments: list[Assignment]
    sources: dict[str, tuple[str, ...]]
    times: list[Heading]
    findings: list[Finding]

    @cached_property
    def columns(self) -> dict[str, Assignment]:
        return {column.role: column for column in self.assignments if column.use == "read"}

    @cached_property
    def by_key(self) -> dict[str, Assignment]:
        return {column.key: column for column in self.assignments}

    @cached_property
    def essential(self) -> list[str]:
        """The columns without which a row gives no point."""
        roles = (role for need, own in self.sources.items() if need != "power" for role in own)
        return [role for role in roles if role in self.columns]
