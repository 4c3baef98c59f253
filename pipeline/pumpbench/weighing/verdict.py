"""What becomes of a file's doubts: a note if the answer cannot matter, and else one question."""

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from pumpbench.grouping.parting import sorted_out
from pumpbench.records.candidates import Candidate, Habits
from pumpbench.records.findings import Finding, choice, refuses
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import BenchFile, Table
from pumpbench.reduction.assumptions import assumptions
from pumpbench.reduction.bench import Measured, is_electrical
from pumpbench.reduction.measure import measure, with_vacuum_sign
from pumpbench.weighing.offering import offered
from pumpbench.weighing.physics import IMPOSSIBLE
from pumpbench.weighing.search import Answer, Reread, Trial, blank_units, search, with_units
from pumpbench.weighing.units import guesses
from pumpbench.wording.phrases import Phrase, phrase, sentences

MOST_CANDIDATES = 5
SAME_ANSWER = 0.01  # of each result's largest value
_DETOUR = 0.4  # the cost of each step down a question's choices, which the reader has ordered
_AS_READ = 3.0  # the headers speak for it, so the physics must be plainly against it
_MOST_TABLES, _MOST_ROWS = 3, 60  # that are ranked, so that an archive costs no more than a test
_BEAM = 16  # for the likeliest trial, and ever narrower for the next
_MOST_GUESSED = 20  # trials whose units are searched, which takes far longer than reading them
_RESULTS = (
    "flow", "head", "power", "efficiency", "speed_rpm", "impeller_diameter", "blade_angle",
    "viscosity",
)  # fmt: skip


@dataclass(frozen=True)
class Verdict:
    other: BenchFile | None = None  # the reading to be worked in place of the first, if any
    candidates: list[Candidate] = field(default_factory=list)
    harmless: list[Finding] = field(default_factory=list)  # doubts whose answer cannot matter
    why: Phrase | None = None

    def upon(self, test: PumpTest) -> PumpTest:
        findings = []
        for finding in test.findings:
            if finding in self.harmless:
                message = sentences(finding.message, self.why)
                finding = finding.replace(severity="note", message=message)
            findings.append(finding)
        return test.replace(findings=findings, candidates=test.candidates or self.candidates)


@dataclass(frozen=True)
class _Worked:
    tables: list[Table]  # all of them; but only a sample where units are guessed

    @cached_property
    def results(self) -> list[Measured]:
        return [measure(with_vacuum_sign(table)) for table in self.tables]


@dataclass(frozen=True)
class _Reading(_Worked):
    answer: Answer
    cost: float
    trial: Trial

    @property
    def is_possible(self) -> bool:
        return self.cost < IMPOSSIBLE / 2

    @property
    def guesses_units(self) -> bool:
        return any(blank_units(self.trial.answer))


def weigh(
    file: BenchFile, worked: list[Table], findings: list[Finding], reread: Reread, habits: Habits
) -> Verdict:
    """`worked` and `findings` are what has come of the file as it was first read."""
    doubts = [finding for finding in findings if finding.doubts]
    later = [finding for finding in doubts if finding not in file.every_finding]
    found = search(file, later, reread)
    readings = []
    for rank, trial in enumerate(found.trials, start=1):
        if rank <= _MOST_GUESSED or not any(blank_units(trial.answer)):
            readings += _readings(trial, habits, math.ceil(_BEAM / rank**1.5))
    if not readings:
        return Verdict()
    is_refused = refuses(findings)
    first = _Worked(_in_order(worked))
    as_read = [] if is_refused else [own for own in readings if _agree(own, first)]

    def cost(reading: _Reading) -> float:
        return reading.cost - _AS_READ * any(reading is own for own in as_read)

    readings.sort(key=cost)
    best, possible = readings[0], [reading for reading in readings if reading.is_possible]
    # Physics may end a doubt, but no refusal: an impossible reading may be another fault's doing.
    distinct = _distinct(readings if is_refused else possible or readings)
    is_settled = found.is_exhaustive and len(distinct) == 1 and best.is_possible
    is_settled = is_settled and not any(_lacks_more(own, findings) for own in possible)
    is_as_read = any(best is own for own in as_read)
    if is_settled and (is_as_read or is_refused):
        why = phrase("weighed.agree" if len(possible) > 1 else "weighed.only")
        return (
            Verdict(_taken(best, doubts, why)) if is_refused else Verdict(harmless=doubts, why=why)
        )
    # As it was read, it may be impossible only through a misreading, and is then still the truth.
    shown = [own for own in distinct if own.is_possible]
    if shown and as_read and not any(_agree(own, as_read[0]) for own in shown):
        shown[MOST_CANDIDATES - 1 :] = as_read[:1]
    candidates = [offered(file, own.answer, own.tables[0], own.results[0]) for own in shown]
    # Where no way is the file as it stands, the truth may be none of them either.
    # Nor does another table, which may be a catalogue's, ever take the place of the measured one.
    may_replace = as_read and best.is_possible and "header_line" not in best.answer
    if is_as_read or best.guesses_units or not may_replace:
        return Verdict(candidates=candidates)
    return Verdict(_taken(best, doubts, None), candidates=candidates)


def _in_order(tables: list[Table]) -> list[Table]:
    return sorted(tables, key=lambda table: (table.source, table.lines[:1]))


def _sample(tables: list[Table]) -> list[Table]:
    return [
        table.only(*range(0, len(table.lines), 1 + len(table.lines) // _MOST_ROWS))
        for table in tables[:_MOST_TABLES]
    ]


def _readings(trial: Trial, habits: Habits, width: int) -> list[_Reading]:
    if any(table.facts.kind == "coast-down" for table in trial.file.tables):
        return []
    tables, blank = _in_order(sorted_out(trial.file).tables), list(blank_units(trial.answer))
    readings = []
    for guess in guesses(_sample(tables), blank, habits, width):
        answer, cost = with_units(trial.answer, guess.units), guess.cost + _DETOUR * trial.detours
        if not any(blank_units(answer)):
            readings.append(_Reading(list(guess.tables) if blank else tables, answer, cost, trial))
    return readings


def _lacks_more(reading: _Reading, findings: list[Finding]) -> bool:
    """It may agree only because it waits on a fact, as one velocity does on the other."""
    raised = {finding.case for finding in findings if finding.severity != "note"}
    lacking = (found for table in reading.tables for found in assumptions(table))
    return any(found.severity != "note" and found.case not in raised for found in lacking)


def _distinct(readings: list[_Reading]) -> list[_Reading]:
    """The first few that agree with none before them."""
    kept: list[_Reading] = []
    for reading in readings:
        if len(kept) < MOST_CANDIDATES and not any(_agree(own, reading) for own in kept):
            kept.append(reading)
    return kept


def _agree(first: _Worked, second: _Worked) -> bool:
    def outline(table: Table) -> tuple[object, ...]:
        return table.lines, table.facts.traits, is_electrical(table)

    if list(map(outline, first.tables)) != list(map(outline, second.tables)):
        return False
    for table, own, other in zip(first.tables, first.results, second.results, strict=True):
        names = (*_RESULTS, "npsh") if table.is_cavitation else _RESULTS
        pairs = [(getattr(own, name), getattr(other, name)) for name in names]
        pairs += [(own.extra[name], other.extra[name]) for name in own.extra.keys() & other.extra]
        for one, another in pairs:
            reach = SAME_ANSWER * np.abs(one[np.isfinite(one)]).max(initial=0)
            if not np.allclose(one, another, rtol=0, atol=reach, equal_nan=True):
                return False
    return True


def _taken(reading: _Reading, doubts: list[Finding], why: Phrase | None) -> BenchFile:
    """With a note that says why; or else with a warning that still asks."""
    doubts = [doubt for doubt in doubts if _is_answered(doubt, reading.answer)] or doubts
    file, first = reading.trial.file, doubts[0]
    taken = phrase("weighed.taken", taken=choice(**reading.answer))
    said = first.replace(
        severity="note" if why else "warning",
        source=first.source or file.name,
        line=None,
        message=sentences(taken, why or phrase("weighed.likeliest")),
        questions=[question for doubt in doubts for question in doubt.doubts],
    )
    return file.replace(findings=[*file.findings, said])


def _is_answered(doubt: Finding, answer: Answer) -> bool:
    def keys(facts: Answer) -> set[str]:
        return {*facts, *facts.get("columns", {})}

    return any(keys(way) <= keys(answer) for question in doubt.doubts for way in question.ways)
