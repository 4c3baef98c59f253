"""What became of each line of a file, so that no way of reading it can lose a row unseen."""

from collections.abc import Iterable, Iterator
from typing import Literal, get_args

import numpy as np

from pumpbench.hydraulics.constants import Indices
from pumpbench.schema.record import Record

# Curves that stand side by side share their lines, and a line then has the last of its fates.
Fate = Literal["text", "dropped", "fact", "header", "averaged", "point"]
_BLANK, _OPEN, _FIRST_FATE = range(3)
_FATES: tuple[Fate, ...] = get_args(Fate)

Lines = Indices | Iterable[int]


class Span(Record):
    """Neighbouring lines of one fate."""

    source: str
    first: int
    last: int
    fate: Fate
    rule: str | None  # of the finding that tells of dropped lines


class Ledger:
    """That of one sheet. A line is opened once it is seen to hold something, and then entered."""

    def __init__(self, source: str) -> None:
        self.source = source
        self._states = np.zeros(0, np.uint8)  # by line: a log may have millions
        self._rule_numbers = np.zeros(0, np.uint8)
        self._rules: list[str | None] = [None]

    def open(self, lines: Lines) -> None:
        self._raise(lines, _OPEN, None)

    def enter(self, lines: Lines, fate: Fate, rule: str | None = None) -> None:
        self._raise(lines, _FIRST_FATE + _FATES.index(fate), rule)

    def withdraw(self, lines: list[int], rule: str) -> None:
        """Readings that a later step has had to drop."""
        self._states[lines] = _OPEN
        self.enter(lines, "dropped", rule)

    def _raise(self, lines: Lines, state: int, rule: str | None) -> None:
        numbers = _as_array(lines)
        if (lacking := numbers.max(initial=0) + 1 - len(self._states)) > 0:
            self._states = np.pad(self._states, (0, lacking))
            self._rule_numbers = np.pad(self._rule_numbers, (0, lacking))
        if rule not in self._rules:
            self._rules.append(rule)
        numbers = numbers[self._states[numbers] < state]
        self._states[numbers], self._rule_numbers[numbers] = state, self._rules.index(rule)

    def __len__(self) -> int:
        return len(self._states)

    @property
    def unentered(self) -> list[int]:
        return list(np.flatnonzero(self._states == _OPEN).tolist())

    def spans(self) -> Iterator[Span]:
        states, rules = self._states, self._rule_numbers
        starts = 1 + np.flatnonzero((states[1:] != states[:-1]) | (rules[1:] != rules[:-1]))
        for first, end in zip(starts.tolist(), [*starts[1:].tolist(), len(states)], strict=False):
            if states[first] != _BLANK:
                fate, rule = _FATES[states[first] - _FIRST_FATE], self._rules[rules[first]]
                yield Span(source=self.source, first=first, last=end - 1, fate=fate, rule=rule)


def _as_array(lines: Lines) -> Indices:
    return lines if isinstance(lines, np.ndarray) else np.fromiter(lines, np.intp)
