"""What every record shares, and the two ways of telling a technician something."""

import math
from collections.abc import Iterable
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict

Severity = Literal["error", "warning", "note"]
Exclusion = Literal["", "head", "power", "all"]

_MOST_FINDINGS_OF_A_RULE = 5


class Record(BaseModel):
    # Each stage is its own process and uses few of the records, so build them on first use.
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    def replace(self, **changes: Any) -> Self:
        return self.model_copy(update=changes)


class Finding(Record):
    """Something that the reader of a report must know. An error refuses the test."""

    rule: str
    severity: Severity
    source: str | None = None
    line: int | None = None
    message: str
    lines: list[int] = []  # every line, where one finding stands for many

    @property
    def place(self) -> str:
        parts = [f"raw/{self.source}"] if self.source else []
        if len(self.lines) > 1:
            parts.append(f"lines {spell_lines(self.lines)}")
        elif self.line:
            parts.append(f"line {self.line}")
        return ", ".join(parts)

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


class PumpbenchError(Exception):
    """A request that cannot be met. Its message gives the cause and the cure."""


class Refusal(PumpbenchError):
    """A test that cannot be worked."""

    def __init__(
        self, rule: str, message: str, source: str | None = None, line: int | None = None
    ) -> None:
        self.finding = Finding(
            rule=rule, severity="error", source=source, line=line, message=message
        )
        super().__init__(str(self.finding))


def warning(rule: str, message: str, source: str | None = None, line: int | None = None) -> Finding:
    return Finding(rule=rule, severity="warning", source=source, line=line, message=message)


def note(rule: str, message: str, source: str | None = None, line: int | None = None) -> Finding:
    return Finding(rule=rule, severity="note", source=source, line=line, message=message)


def condense(findings: Iterable[Finding]) -> list[Finding]:
    """The gravest first, none twice, and one finding where many lines fail one rule."""
    groups: dict[tuple[object, ...], list[Finding]] = {}
    for finding in {str(finding): finding for finding in findings}.values():
        key = (finding.rule, finding.severity, finding.source, finding.line is None)
        groups.setdefault(key, []).append(finding)
    condensed = []
    for group in groups.values():
        lines = sorted({finding.line for finding in group if finding.line})
        if len(lines) > _MOST_FINDINGS_OF_A_RULE:
            first = group[0]
            message = f"{len(lines)} rows have this finding. On line {first.line}: {first.message}"
            group = [first.replace(message=message, lines=lines)]
        condensed += group
    return sorted(condensed, key=lambda item: ("error", "warning", "note").index(item.severity))


def spell_lines(lines: Iterable[int], most: int = 12) -> str:
    """Line numbers with runs shortened.

    >>> spell_lines([3, 4, 5, 9])
    '3–5, 9'
    """
    runs: list[list[int]] = []
    for line in sorted(set(lines)):
        if runs and line == runs[-1][1] + 1:
            runs[-1][1] = line
        else:
            runs.append([line, line])
    words = [str(first) if first == last else f"{first}–{last}" for first, last in runs]
    return ", ".join(words[:most]) + (", …" if len(words) > most else "")


def known(value: float | None) -> float | None:
    """A number as records hold it: None where unknown, and free of last-digit noise."""
    if value is None or not math.isfinite(value):
        return None
    return float(f"{value:.10g}") + 0.0
