"""Rounds of the contest, until no row is left that some explanation fits better than scatter."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from pumpbench.curves.robust import scatter_of_misses
from pumpbench.hydraulics.constants import Indices, Mask
from pumpbench.schema.record import Exclusion, grouped
from pumpbench.screening.contest.forecast import CLEAR_MISS, misses, trends
from pumpbench.screening.contest.plot import Curves, Plot
from pumpbench.screening.contest.runners import SCATTER, Runner, of_a_row, roles_read
from pumpbench.screening.contest.stretches import of_stretches

# Shares of all the evidence.
TO_DOUBT = 0.35  # for some reading being wrong
TO_SET_ASIDE = 0.7  # for the rows that are set aside
CLEAR_WIN = 0.8  # for one explanation to be named alone
TO_DOUBT_AT_THE_BENCH = 0.3  # where reading a gauge again costs seconds
MOST_SOUGHT = 20  # in one test: more odd rows than this have one cause, which is no misreading
SUSPECTS = 3  # in a round: each costs a refit
OTHER_STARTS = 2
_SURE = 3.0  # the log density of a point that is foretold to within 2 %
_FEW_ENOUGH_TO_TRY_ALL = 16
_MANY_POINTS = 120  # no one of so many can bend the curve, so all are held against it at once
_MOST_ROUNDS_AMONG_MANY = 5
_LOG_ODDS_TO_LOOK_FURTHER = -3.0  # one that a second hides still gets odds of 1 to 20
_FAULTS = ("misreading", "another-curve")
_BREAKDOWNS = ("run-out", "relief")


@dataclass(frozen=True)
class Verdict:
    winner: Runner
    rival: Runner | None = None  # unless the win is clear
    spoils: Exclusion = "all"
    is_set_aside: bool = True


class Contest:
    def __init__(self, plot: Plot) -> None:
        self.plot = plot
        self._rounds: dict[tuple[object, ...], list[Runner]] = {}
        self._most = min(len(plot.points) // 4, MOST_SOUGHT)  # rows that may be blamed
        self._is_many = plot.in_use[plot.axes.main].sum() > _MANY_POINTS

    def verdicts(self) -> list[Verdict]:
        """Each is reached with the other odd rows out of the way, so that none hides another."""
        standing = self._search()
        for verdict in list(standing):
            others = [other for other in standing if other is not verdict]
            if any(set(other.winner.rows) & set(verdict.winner.rows) for other in others):
                continue  # a misreading within a breakdown has no curve left to be held against
            again = decide(self._runners(others), TO_DOUBT)
            standing = [*others, again] if again else others
        is_crowded = len(standing) >= self._most
        if not is_crowded and (doubt := decide(self._runners(standing), TO_DOUBT)):
            standing.append(doubt)
        if self._is_many:
            standing += self._among_many(standing)
        return standing + self._of_rows_left_out(standing)

    def doubt_about(self, row: int) -> Verdict | None:
        """Of the row that was just typed, whatever the others may have."""
        curves = self._curves([])
        if self.plot.axes.main not in curves.in_use:
            return None
        tails = [runner for runner in of_stretches(curves, set()) if row in runner.rows]
        verdict = decide([*of_a_row(curves, row), *tails], TO_DOUBT_AT_THE_BENCH)
        return verdict if verdict and verdict.winner.cause in _FAULTS else None

    def _curves(self, verdicts: Sequence[Verdict]) -> Curves:
        return Curves(self.plot, [(verdict.winner.rows, verdict.spoils) for verdict in verdicts])

    def _runners(self, verdicts: Sequence[Verdict]) -> list[Runner]:
        """All that could explain what is still odd, once these have been granted."""
        key = tuple(sorted((verdict.winner.rows, verdict.spoils) for verdict in verdicts))
        if key not in self._rounds:
            curves, runners = self._curves(verdicts), list[Runner]()
            if self.plot.axes.main in curves.in_use:
                ends = [own.winner.rows[0] for own in verdicts if own.winner.cause in _BREAKDOWNS]
                runners += of_stretches(curves, set(self.plot.run[ends].tolist()))
                for row in () if self._is_many else _suspects(curves):
                    runners += of_a_row(curves, row)
            self._rounds[key] = runners
        return self._rounds[key]

    def _search(self) -> list[Verdict]:
        """A stretch can swallow a misreading, so the search also starts with each row's best."""
        runners = self._runners([])
        starts = [runners]
        leader = _leaders([SCATTER, *runners])[0]
        if leader.cause not in ("scatter", "bend", "misreading"):
            misreadings = [runner for runner in runners if runner.misreading]
            by_row = grouped(misreadings, lambda runner: runner.rows).values()
            starts += sorted(by_row, key=_together, reverse=True)[:OTHER_STARTS]
        return max(map(self._followed, starts), key=lambda found: found[0])[1]

    def _followed(self, runners: list[Runner]) -> tuple[float, list[Verdict]]:
        """The best odds that are reached by granting the leader of each round, and its verdicts.

        Two odd rows can hide each other, so one round may lose ground.
        """
        tried: list[Verdict] = []
        log_odds, best = 0.0, (0.0, list(tried))
        while runners:
            leaders = _leaders(runners)
            log_odds += _together(leaders)
            tried.append(Verdict(leaders[0], spoils=leaders[0].spoils))
            if log_odds > best[0]:
                best = log_odds, list(tried)
            elif (
                leaders[0].cause != "misreading"
                or len(tried) > len(best[1]) + 1
                or log_odds < best[0] + _LOG_ODDS_TO_LOOK_FURTHER
            ):
                break
            runners = self._runners(tried)
            if sum(verdict.winner.cause not in _BREAKDOWNS for verdict in tried) >= self._most:
                runners = [runner for runner in runners if runner.cause in _BREAKDOWNS]
        return best

    def _among_many(self, standing: list[Verdict]) -> list[Verdict]:
        far: dict[int, Verdict] = {}
        for _ in range(_MOST_ROUNDS_AMONG_MANY):
            curves = self._curves([*standing, *far.values()])
            before, far = far, dict(_far_off(curves, self._curves(standing)))
            if far.keys() == before.keys():
                break
        curves = self._curves([*standing, *far.values()])
        for row in list(far)[:MOST_SOUGHT]:
            far[row] = decide(list(of_a_row(curves, row)), 0) or far[row]
        return list(far.values())

    def _of_rows_left_out(self, standing: list[Verdict]) -> list[Verdict]:
        """Strays, and what the suites found impossible, are in no fit, but may be explained."""
        plot, curves = self.plot, self._curves(standing)
        explained = {row for verdict in standing for row in verdict.winner.rows}
        rows = [
            row
            for row, point in enumerate(plot.points)
            if (point.excluded or plot.is_stray[row]) and not (point.kept or row in explained)
        ]
        if plot.axes.main not in curves.in_use:
            return []
        for verdict in standing:  # past the onset of a breakdown there is no curve to hold them to
            if verdict.winner.cause in _BREAKDOWNS:
                tail = list(verdict.winner.rows)
                is_within = (plot.run == plot.run[tail[0]]) & (plot.along >= plot.along[tail].min())
                is_within &= plot.along <= 1.1 * plot.along[tail].max()
                rows = [row for row in rows if not is_within[row]]
        found = (decide(list(of_a_row(curves, row)), TO_DOUBT) for row in rows[:MOST_SOUGHT])
        return [verdict for verdict in found if verdict and verdict.winner.misreading]


def _together(runners: Sequence[Runner]) -> float:
    return float(np.logaddexp.reduce([runner.log_odds for runner in runners], initial=-np.inf))


def _leaders(runners: Sequence[Runner]) -> list[Runner]:
    """The likeliest cause on the likeliest rows: a row's instruments count together, best first."""
    groups = grouped(runners, lambda runner: (runner.cause, runner.rows)).values()
    return sorted(max(groups, key=_together), key=lambda runner: -runner.log_odds)


def decide(runners: list[Runner], to_doubt: float) -> Verdict | None:
    """None where scatter explains the rows as well as anything does."""
    runners = [SCATTER, *runners]
    total = _together(runners)

    def share(some: Sequence[Runner]) -> float:
        return float(np.exp(_together(some) - total))

    faults = [runner for runner in runners if runner.cause in _FAULTS]
    if not faults or share(faults) < to_doubt:
        winner = _leaders([runner for runner in runners if runner.cause not in _FAULTS])[0]
        ends = [runner for runner in runners if runner.cause in _BREAKDOWNS]
        if winner in ends and share(ends) >= TO_SET_ASIDE * (1 - share(faults)):
            return Verdict(winner)
        return Verdict(winner, is_set_aside=False) if winner.cause == "bend" else None
    leaders = _leaders(faults)
    winner = leaders[0]
    is_sure = share(leaders) >= TO_SET_ASIDE
    if share([winner]) >= CLEAR_WIN:
        return Verdict(winner, None, winner.spoils, is_sure)
    rival = max(
        (runner for runner in runners if runner is not winner), key=lambda own: own.log_odds
    )
    spoils = "all" if rival in leaders and rival.spoils != winner.spoils else winner.spoils
    return Verdict(winner, rival, spoils, is_sure)


def _suspects(curves: Curves) -> list[int]:
    """The rows that the others foretell worst, and any with a gauge off its own trend."""
    plot = curves.plot
    surprise = np.where(curves.in_use[plot.axes.main] & ~plot.is_kept, 0.0, -np.inf)
    for channel, used in curves.in_use.items():
        for row in _worth_a_refit(curves, channel, np.flatnonzero(used)):
            if curve := curves.without(channel, [row]):
                surprise[row] += max(_SURE - curve.log_evidence, 0)
    ranked = np.argsort(-surprise, kind="stable")[:SUSPECTS]
    rows = {*ranked[surprise[ranked] > 0], *np.flatnonzero(_off_their_trends(curves))[:SUSPECTS]}
    return sorted(int(row) for row in rows if not plot.is_kept[row])


def _worth_a_refit(curves: Curves, channel: str, rows: Indices) -> Indices:
    """A few points bend the curve to themselves, so each is tried. Of more, the farthest are."""
    if len(rows) <= _FEW_ENOUGH_TO_TRY_ALL:
        return rows
    whole = curves.whole(channel)
    curve, deviation = whole.fit.predict(whole.sample.flow, whole.sample.run)
    free = np.clip(1 - deviation**2 / whole.fit.noise_variance, 0.02, 1)  # 1 − its leverage
    miss = np.abs(whole.sample.value - curve) / free
    score = miss * np.sqrt(free / whole.fit.noise_variance)
    score[miss < curves.least_miss(channel, rows, curve)] = 0
    ranked = np.argsort(-score, kind="stable")[:SUSPECTS]
    return rows[ranked[score[ranked] > max(1.8, 0.6 * score.max())]]


def _off_their_trends(curves: Curves) -> Mask:
    plot = curves.plot
    is_off, used = np.zeros(len(plot.points), dtype=bool), curves.in_use[plot.axes.main]
    alike = grouped(np.flatnonzero(used), lambda row: (plot.run[row], plot.table_numbers[row]))
    for rows in map(np.array, alike.values()):
        along = plot.tested[plot.axes.along][rows]
        for role, trend in trends(plot, roles_read(plot, rows[0]), rows).items():
            is_off[rows] |= trend.is_off(along, plot.readings(role, rows))
    return is_off


def _far_off(curves: Curves, among: Curves) -> Iterator[tuple[int, Verdict]]:
    """The rows of `among` that lie clearly off these curves."""
    plot = curves.plot
    departures: dict[int, dict[str, float]] = {}
    for channel in curves.in_use:
        curve, rows = curves.whole(channel), np.flatnonzero(among.in_use[channel])
        value = plot.carried[channel][rows]
        miss, scale = misses(curve, plot.along[rows], value, plot.run[rows])
        is_far = np.abs(miss / scale) > CLEAR_MISS * max(scatter_of_misses(miss / scale), 1)
        miss = miss * curve.size
        is_far &= (np.abs(miss) > curves.least_miss(channel, rows, value - miss)) & ~plot.is_kept[
            rows
        ]
        for row, departure in zip(rows[is_far], miss[is_far], strict=True):
            departures.setdefault(int(row), {})[channel] = departure / plot.factors[channel][row]
    for row, own in sorted(departures.items()):
        spoils = plot.axes.spoiled_by(own)
        yield row, Verdict(Runner("misreading", (row,), np.inf, spoils, own), spoils=spoils)
