"""Rounds of the contest, until no row is left that some explanation fits better than scatter."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from pumpbench.curves.robust import near_top
from pumpbench.schema.record import grouped
from pumpbench.screening.contest.plot import Curves, Plot
from pumpbench.screening.contest.runners import SCATTER, Runner, of_a_row
from pumpbench.screening.contest.stretches import of_stretches
from pumpbench.screening.contest.suspects import far_off, suspects
from pumpbench.screening.contest.verdicts import (
    TO_DOUBT_AT_THE_BENCH,
    Verdict,
    decide,
    leaders,
    together,
)

_MOST_EXPLAINED = 20  # in one plot: more odd rows than this have one cause, which is no misreading
_ROWS_FOR_EACH_BLAMED = 4
_MANY_POINTS = 120  # amid so many no one can bend the curve, so all are held against it at once
_MOST_ROUNDS_AMONG_MANY = 5
_LONG_STRETCH = 0.35  # of its run
_LONE_FLOW = 1.3  # times that of nine points in ten
_OTHER_STARTS = 2  # the rows to either side of a jump
_LOG_ODDS_TO_LOOK_FURTHER = -3.0  # one that a second hides still gets odds of 1 to 20
_PAST_THE_BREAKDOWN = 1.1  # times its last flow: no sound one is larger


class Contest:
    def __init__(self, plot: Plot) -> None:
        self.plot = plot
        self._rounds: dict[tuple[object, ...], list[Runner]] = {}
        self._is_many = plot.in_use[plot.axes.main].sum() > _MANY_POINTS

    def verdicts(self) -> list[Verdict]:
        """Each is reached with the other odd rows out of the way, so that none hides another."""
        standing = self._search()
        for verdict in list(standing):
            others = [other for other in standing if other is not verdict]
            # A misreading within a breakdown has no curve left to be held against.
            if _rows(others).isdisjoint(verdict.winner.rows):
                again = decide(self._runners(others))
                standing = [*others, again] if again else others
        if not self._is_crowded(standing) and (doubt := decide(self._runners(standing))):
            standing.append(doubt)
        if self._is_many:
            standing += self._among_many(standing)
        return [*map(self._with_both_sides, standing), *self._of_rows_left_out(standing)]

    def _with_both_sides(self, verdict: Verdict) -> Verdict:
        """Of two curves that are nearly as long, nothing tells which is the pump's."""
        rows = verdict.winner.rows
        is_long = len(rows) > _LONG_STRETCH * np.sum(self.plot.run == self.plot.run[rows[0]])
        is_even = is_long and verdict.winner.cause == "another-curve"
        return replace(verdict, is_set_aside=False) if is_even else verdict

    def doubt_about(self, row: int) -> Verdict | None:
        """Of the row that was just typed, whatever may be said of the others."""
        curves = self._curves([])
        if not curves.exist or self.plot.points[row].regime:  # a breakdown has won already
            return None
        stretches = [runner for runner in of_stretches(curves, set()) if row in runner.rows]
        verdict = decide([*of_a_row(curves, row), *stretches], TO_DOUBT_AT_THE_BENCH)
        return verdict if verdict and verdict.winner.is_a_fault else None

    def _curves(self, granted: Sequence[Verdict]) -> Curves:
        return Curves(self.plot, [(verdict.winner.rows, verdict.spoils) for verdict in granted])

    def _runners(self, granted: Sequence[Verdict]) -> list[Runner]:
        """All that could explain what is still odd."""
        key = tuple(sorted((verdict.winner.rows, verdict.spoils) for verdict in granted))
        if key not in self._rounds:
            curves = self._curves(granted)
            runners = self._rounds[key] = []
            if curves.exist:
                broken = _rows([verdict for verdict in granted if verdict.winner.is_a_breakdown])
                runners += of_stretches(curves, {int(self.plot.run[row]) for row in broken})
                for row in () if self._is_many else suspects(curves):
                    runners += of_a_row(curves, row)
        return self._rounds[key]

    def _is_crowded(self, granted: Sequence[Verdict]) -> bool:
        blamed = sum(not verdict.winner.is_a_breakdown for verdict in granted)
        return blamed >= min(len(self.plot.points) // _ROWS_FOR_EACH_BLAMED, _MOST_EXPLAINED)

    def _search(self) -> list[Verdict]:
        """A stretch can swallow a misreading, so where one leads, the search starts afresh too."""
        runners = self._runners([])
        starts = [runners]
        if leaders([SCATTER, *runners])[0].is_a_stretch:
            misreadings = [runner for runner in runners if runner.misreading]
            by_row = grouped(misreadings, lambda runner: runner.rows).values()
            starts += sorted(by_row, key=together, reverse=True)[:_OTHER_STARTS]
        return max(map(self._followed, starts), key=lambda found: found[0])[1]

    def _followed(self, runners: list[Runner]) -> tuple[float, list[Verdict]]:
        """The best odds that are reached by granting the leader of each round, and its verdicts."""
        granted: list[Verdict] = []
        log_odds, best_odds, best_count = 0.0, 0.0, 0
        while runners:
            leading = leaders(runners)
            log_odds += together(leading)
            granted.append(Verdict(leading[0]))
            # Two misreadings can hide each other, so the first may lose a little ground.
            may_be_hidden = leading[0].misreading and len(granted) == best_count + 1
            if log_odds > best_odds:
                best_odds, best_count = log_odds, len(granted)
            elif not (may_be_hidden and log_odds > best_odds + _LOG_ODDS_TO_LOOK_FURTHER):
                break
            runners = self._runners(granted)
            if self._is_crowded(granted):
                runners = [runner for runner in runners if runner.is_a_breakdown]
        return best_odds, granted[:best_count]

    def _among_many(self, granted: list[Verdict]) -> list[Verdict]:
        lone = list(self._lone_flows(granted))
        curves = among = self._curves(granted := [*granted, *lone])
        far: list[Verdict] = []
        for _ in range(_MOST_ROUNDS_AMONG_MANY):
            found = list(map(Verdict, far_off(curves, among)))
            if _rows(found) == _rows(far):
                break
            far, curves = found, self._curves([*granted, *found])
        for number, verdict in enumerate(far[:_MOST_EXPLAINED] if curves.exist else []):
            runners = list(of_a_row(curves, verdict.winner.rows[0], is_reopened=True))
            if named := decide([own for own in runners if own.is_a_fault], to_doubt=0):
                far[number] = named.settled
        return lone + far

    def _lone_flows(self, granted: list[Verdict]) -> Iterator[Verdict]:
        """Far past all the others, even one of many would stretch the curve to itself."""
        along, used = self.plot.along, self._curves(granted).in_use[self.plot.axes.main]
        rows = np.flatnonzero(used & (np.abs(along) > _LONE_FLOW * near_top(along[used], 0.9)))
        curves = self._curves([*granted, Verdict(Runner("misreading", tuple(rows.tolist())))])
        for row in rows[~self.plot.is_kept[rows] & curves.exist][:_MOST_EXPLAINED]:
            if verdict := decide(list(of_a_row(curves, int(row), is_reopened=True))):
                yield verdict

    def _of_rows_left_out(self, granted: list[Verdict]) -> Iterator[Verdict]:
        """Those with slack, and what the suites found impossible, can bend no curve here."""
        plot, curves = self.plot, self._curves(granted)
        is_open = np.array([bool(point.excluded) for point in plot.points])
        is_open |= plot.slack["power"] > 0
        is_open[list(_rows(granted))] = False
        is_open &= np.isfinite(plot.along) & [point.pace != 0 for point in plot.points]  # at rest
        for verdict in granted:  # within a breakdown there is no curve to hold them against
            if verdict.winner.is_a_breakdown:
                tail = list(verdict.winner.rows)
                low, high = plot.along[tail].min(), _PAST_THE_BREAKDOWN * plot.along[tail].max()
                is_open &= ~(
                    (plot.run == plot.run[tail[0]]) & (low <= plot.along) & (plot.along <= high)
                )
        for row in np.flatnonzero(is_open & ~plot.is_kept & curves.exist)[:_MOST_EXPLAINED]:
            if found := decide(list(of_a_row(curves, int(row)))):
                yield found.settled


def _rows(verdicts: Sequence[Verdict]) -> set[int]:
    return {row for verdict in verdicts for row in verdict.winner.rows}
