"""Each way of answering a file's doubts, carried forward by reading the file with that answer."""

import heapq
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import count, takewhile
from typing import Any, NamedTuple

from pumpbench.records.findings import Finding, refuses
from pumpbench.records.readings import BenchFile
from pumpbench.reduction.assumptions import lacks_flow
from pumpbench.schema.facts import BLANK, listed
from pumpbench.schema.roles import ROLES

Answer = dict[str, Any]  # facts, as a facts file holds them
Reread = Callable[[Answer], BenchFile]

_MOST_READINGS = 60  # of a small file, at a few milliseconds each
_FEWEST_READINGS = 3  # enough for one choice between two ways, and its units
_CELLS = 30_000  # read in all, where that allows more than the fewest
_LARGEST_FILE = 2_000_000  # cells: a longer log keeps its single questions


@dataclass(frozen=True)
class Trial:
    """The file as it reads with one answer. A unit that is left blank is read as the usual one."""

    answer: Answer
    file: BenchFile
    detours: int  # how far down their lists its ways stood


class _Doubt(NamedTuple):
    ways: list[Answer]
    is_closed: bool  # one of them must be true


@dataclass
class Search:
    trials: list[Trial] = field(default_factory=list)
    is_exhaustive: bool = True  # every answer that the lab could give is among them


def search(file: BenchFile, later: list[Finding], reread: Reread) -> Search:
    """The likelier ways first, until the budget is spent. `later` were found after reading."""
    found, order = Search(), count()
    budget = min(max(_CELLS // max(file.cells, 1), _FEWEST_READINGS), _MOST_READINGS)
    if file.cells >= _LARGEST_FILE:
        return Search(is_exhaustive=False)
    ignored_already = file.tables[0].facts.ignored if file.tables else []
    pending: list[tuple[int, int, int, Answer, list[_Doubt]]] = [(0, 0, next(order), {}, [])]
    # Suggestions that come with a refusal still stand once that has been answered.
    later = [*later, *(own for own in file.every_finding if own.rule_row.weighed == "along")]
    reads = {repr({}): file}
    while pending and len(reads) <= budget:
        detours, _, _, answer, asked = heapq.heappop(pending)
        if repr(answer) not in reads:
            reads[repr(answer)] = reread(with_usual_units(answer))
        read = reads[repr(answer)]
        doubts = [doubt for doubt in _doubts([*read.every_finding, *later]) if doubt not in asked]
        if not doubts:
            if _is_whole(read):
                found.trials.append(Trial(answer, read, detours))
            else:
                found.is_exhaustive = False
            continue
        first, *others = doubts
        # Those with a single way, as a missing unit has, need no reading between them.
        sure = list(takewhile(_has_one_way, others)) if _has_one_way(first) else []
        for doubt in sure:
            answer = merged(answer, doubt.ways[0], ignored_already)
        for rank, way in enumerate(way for way in first.ways if not _clashes(answer, way)):
            branch = merged(answer, way, ignored_already), [*asked, first, *sure]
            heapq.heappush(pending, (detours + rank, -len(branch[1]), next(order), *branch))
        found.is_exhaustive &= all(doubt.is_closed for doubt in (first, *sure))
    found.is_exhaustive &= not pending
    return found


def _clashes(answer: Answer, way: Answer) -> bool:
    """Whether it would give a column a second role."""

    def roles(facts: Answer) -> dict[object, str]:
        columns = facts.get("columns", {}).items()
        described = {role: own for role, own in columns if isinstance(own, dict)}
        return {own.get("position") or own.get("column"): role for role, own in described.items()}

    before = roles(answer)
    return any(before.get(place, role) != role for place, role in roles(way).items())


def _has_one_way(doubt: _Doubt) -> bool:
    return len(doubt.ways) == 1


def _doubts(findings: list[Finding]) -> list[_Doubt]:
    """The machine first, since it decides what the columns mean; and suggestions last."""
    doubts, suggested = [], []
    for finding in sorted(findings, key=lambda finding: finding.severity != "error"):
        weighed = finding.rule_row.weighed
        others = [way for own in finding.doubts if own.standing == "optional" for way in own.ways]
        needed = [question for question in finding.doubts if question.standing == "needed"]
        for question in needed:  # what is only suggested beside it may be the answer instead
            has_example = any(answer.is_example for answer in question.choices)
            doubts.append(_Doubt([*question.ways, *others], weighed == "fully" and not has_example))
        if others and not needed:
            doubts.append(_Doubt(others, is_closed=False))
        if weighed == "along" and finding.severity != "note" and not finding.doubts:
            ways = [way for question in finding.questions for way in question.ways]
            suggested += [_Doubt([*ways, {}], is_closed=False)] if ways else []
    doubts.sort(key=lambda doubt: "machine" not in doubt.ways[0])
    return [*doubts, *suggested]


def _is_whole(file: BenchFile) -> bool:
    is_read = file.tables and not refuses(file.every_finding)
    return bool(is_read) and not any(map(lacks_flow, file.tables))


def merged(answer: Answer, way: Answer, ignored_already: list[Any]) -> Answer:
    """A column is described whole, and the columns to ignore add up."""
    before, more = answer.get("columns", {}), way.get("columns", {})
    columns = before | more
    if "ignore" in more:
        columns["ignore"] = [*before.get("ignore", ignored_already), *listed(more["ignore"])]
    return answer | way | ({"columns": columns} if columns else {})


def blank_units(answer: Answer) -> Iterator[str]:
    """The roles whose units it leaves open."""
    for role, described in answer.get("columns", {}).items():
        if isinstance(described, dict) and described.get("unit") == BLANK:
            yield role


def with_units(answer: Answer, units: dict[str, str]) -> Answer:
    described = {role: answer["columns"][role] | {"unit": unit} for role, unit in units.items()}
    return merged(answer, {"columns": described}, []) if units else answer


def with_usual_units(answer: Answer) -> Answer:
    return with_units(answer, {role: ROLES[role].usual_unit or "-" for role in blank_units(answer)})
