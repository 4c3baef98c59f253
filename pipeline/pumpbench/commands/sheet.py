"""A test that is typed in row by row. It is an ordinary CSV in `raw/` from its first row on."""

import getpass
import io
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Self

from pumpbench.commands.check import check
from pumpbench.commands.saving import WRITING, facts_file, free_name, take_in, within
from pumpbench.commands.stored import processed_tests, read_baseline, read_results
from pumpbench.machines import machine_of
from pumpbench.reading.facts import about, build_facts
from pumpbench.reading.numbers import as_text, interpretations, is_ambiguous
from pumpbench.records.findings import Finding, PumpbenchError
from pumpbench.records.points import Point, PumpTest
from pumpbench.records.results import Analysis
from pumpbench.schema.facts import Correction
from pumpbench.stages.files import digest, write_whole
from pumpbench.stages.fit import concluded, reference_among
from pumpbench.stages.validate import validated
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import Phrase, phrase

FIRST_LINE = 3  # below the seal and the header
_SEAL = "# Typed in on the bench page of pumpbench ({})"
_HEADER = re.compile(r"([a-z ]+) \[([^\],]+)\]")


@dataclass(frozen=True)
class Sheet:
    """Its first line seals its name and its rows, so a file saved by another is not ours."""

    name: str
    columns: dict[str, str]  # each role's unit
    rows: tuple[tuple[str, ...], ...] = ()

    @property
    def content(self) -> bytes:
        header = [f"{role.replace('_', ' ')} [{unit}]" for role, unit in self.columns.items()]
        lines = [",".join(cells) for cells in (header, *self.rows)]
        return "\n".join([_SEAL.format(digest([self.name, lines])), *lines, ""]).encode()

    def with_row(self, line: int, cells: tuple[str, ...]) -> Self:
        row = line - FIRST_LINE
        return replace(self, rows=(*self.rows[:row], cells, *self.rows[row + 1 :]))


def start_sheet(workspace: Workspace, name: str, columns: dict[str, str]) -> str:
    with WRITING:
        sheet = Sheet(free_name(workspace, f"{name.strip().removesuffix('.csv')}.csv"), columns)
        return take_in(workspace, sheet.name, io.BytesIO(sheet.content), len(sheet.content))


def open_sheet(workspace: Workspace, name: str) -> Sheet | None:
    """None unless the page made this file, and nothing else has changed it since."""
    path = within(workspace.raw, name)
    if not path.is_file():
        return None
    with path.open("rb") as stream:
        seal = stream.read(20)
        if not seal or not _SEAL.encode().startswith(seal):
            return None
        lines = (seal + stream.read()).splitlines()
    header, *rows = [line.decode(errors="replace") for line in lines[1:]] or [""]
    columns = {role.replace(" ", "_"): unit for role, unit in _HEADER.findall(header)}
    sheet = Sheet(name, columns, tuple(tuple(row.split(",")) for row in rows))
    return sheet if sheet.content.splitlines() == lines else None


def enter_row(
    workspace: Workspace, name: str, line: int, typed: list[str], is_correction: bool, by: str = ""
) -> int:
    """Return the line that holds it. A row that is sent again, after a lost reply, is kept once."""
    cells = tuple(_number(text.strip(), workspace.wording.decimal_mark) for text in typed)
    with WRITING:
        sheet = open_sheet(workspace, name)
        if not sheet or len(cells) != len(sheet.columns):
            raise PumpbenchError(phrase("sheet.not-ours", name=name))
        before = dict(enumerate(sheet.rows, FIRST_LINE)).get(line)
        if before is None or not (is_correction or before == cells):
            line, before = FIRST_LINE + len(sheet.rows), None
        # A whole row stays when struck out, so that the report records it and it can come back.
        is_struck = before is not None and all(before) and not any(cells)
        if not is_struck:
            if before and any(old not in ("", new) for old, new in zip(before, cells, strict=True)):
                _keep_old_row(workspace, name, line, before, cells, by)
            write_whole(workspace.raw / name, sheet.with_row(line, cells).content)
        if is_correction:
            _mark(workspace, name, str(line), is_struck)
    return line


def _keep_old_row(
    workspace: Workspace, name: str, line: int, was: Sequence[str], now: Sequence[str], by: str
) -> None:
    """Before the row is changed, so that no crash can lose it ([ISO17025] 7.5.2)."""
    file = facts_file(workspace, name)
    facts = build_facts(about(file.facts, "info", "corrections"))
    correction = Correction(
        line=line,
        was=", ".join(was),
        now=", ".join(now),
        at=datetime.now().astimezone().isoformat(" ", "seconds"),
        by=" ".join(by.split()) or facts.info.get("operator") or getpass.getuser(),
    )
    written = [
        {part: str(value) for part, value in own} for own in (*facts.corrections, correction)
    ]
    file.save({("corrections",): written}, file.version)


def _mark(workspace: Workspace, name: str, line: str, is_struck: bool) -> None:
    file = facts_file(workspace, name)
    before = build_facts(about(file.own_facts, "exclude")).exclude
    if is_struck != (line in before):
        after = [*before, line] if is_struck else [other for other in before if other != line]
        reason = workspace.wording.say("sheet.struck") if is_struck else None
        file.save({("exclude",): after, ("reasons", line): reason}, file.version)


def _number(text: str, decimal_mark: str) -> str:
    if not text:
        return ""
    numbers = interpretations(text)
    if not numbers or (is_ambiguous(text) and "," in text and decimal_mark != ","):
        raise PumpbenchError(phrase("sheet.no-number", text=text))
    is_plain = re.fullmatch(r"-?[0-9]+([.,][0-9]+)?", text)  # its last zeros are a reading too
    if is_plain or is_ambiguous(text):
        return text.replace(",", ".")
    return as_text(next(iter(numbers.values())))


def analyse_sheet(workspace: Workspace, name: str) -> list[Analysis]:
    """Through the stages' own code, but with nothing written and no wait for another run."""
    tests = validated(workspace, check(workspace.raw / name).tests)
    return [concluded(workspace, _with_baseline(workspace, test)) for test in tests]


def _with_baseline(workspace: Workspace, test: PumpTest) -> PumpTest:
    named = test.facts.reference
    if named and (reference := reference_among(processed_tests(workspace), test.id, named)):
        with suppress(PumpbenchError):  # the finding on its reference says so
            return test.replace(
                baseline=read_baseline(workspace, read_results(workspace, reference))
            )
    return test


def doubt_about(workspace: Workspace, test: PumpTest, point: Point) -> Phrase | None:
    """What speaks against the row just typed, on less evidence than a finding needs."""
    return machine_of(test).doubt_about(test, point, workspace.settings.fit)


def is_flagged(finding: Finding) -> bool:
    """A test that is not over always lacks points, and the advice says where."""
    return finding.severity != "note" and not finding.rule_row.is_unfinished
