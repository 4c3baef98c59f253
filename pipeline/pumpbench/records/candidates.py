"""The whole readings of a file that could mean several things, and what helps to rank them."""

from collections.abc import Iterator
from typing import Any

from pumpbench.records.sources import facts_file_of
from pumpbench.schema.facts import BLANK
from pumpbench.schema.record import Record
from pumpbench.wording.phrases import Phrase, phrase


class BestPoint(Record):
    """The row of the highest efficiency; with no power, that of the most useful work."""

    flow_m3_s: float
    head_m: float
    efficiency: float | None


class Candidate(Record):
    file: str  # of readings
    facts: str  # all of its facts file, as that would be if this is the one
    lines: str  # those of them that are new or changed
    answer: dict[str, Any]  # what it adds
    meaning: Phrase
    best_point: BestPoint
    curve: list[tuple[float, float]]  # flow and head


def answers(
    proposed_facts: str | None, candidates: list[Candidate]
) -> Iterator[tuple[Phrase, str]]:
    """Each sentence that offers them, with the lines of YAML that follow it."""
    if candidates:
        yield phrase("next.candidates", file=facts_file_of(candidates[0].file)), ""
    for number, candidate in enumerate(candidates, start=1):
        yield phrase("next.candidate", number=number, meaning=candidate.meaning), candidate.lines
    if proposed_facts:
        key = "next.facts-otherwise" if candidates else "next.facts"
        yield phrase(key, blank=BLANK), proposed_facts


class Habit(Record):
    """How a lab's files usually give one role."""

    units: dict[str, int]  # how many files have each
    size: float  # the median of their largest readings, in SI
    spread: float  # of those, as the standard deviation of their logarithms


Habits = dict[str, Habit]
Usage = dict[str, tuple[str, float]]  # one file's unit and largest reading, by role
