"""Who wins among the runners, and how clearly. Each threshold is a share of all the evidence."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from operator import attrgetter

import numpy as np

from pumpbench.schema.record import Exclusion, grouped
from pumpbench.screening.contest.runners import SCATTER, Runner

TO_DOUBT = 0.35  # about one sound factory test in a hundred gets so far
TO_DOUBT_AT_THE_BENCH = 0.15  # where reading a gauge again costs seconds
_TO_SET_ASIDE = 0.7  # twice as much, since it changes the results
_CLEAR_WIN = 0.8  # four to one, for an explanation to be named alone
_odds = attrgetter("log_odds")


@dataclass(frozen=True)
class Verdict:
    winner: Runner
    rival: Runner | None = None  # unless the win is clear
    is_set_aside: bool = True

    @property
    def spoils(self) -> Exclusion:
        """What both would, if either of two instruments may be wrong."""
        winner, rival = self.winner, self.rival
        is_shared = rival and rival.misreading and rival.rows == winner.rows
        return "all" if rival and is_shared and rival.spoils != winner.spoils else winner.spoils

    @property
    def settled(self) -> "Verdict":
        """For a row that is set aside whoever wins, so that only its cause is open."""
        return Verdict(self.winner, self.rival if self.rival and self.rival.is_a_fault else None)


def together(runners: Sequence[Runner]) -> float:
    """The log odds that one of them is right."""
    return float(np.logaddexp.reduce(list(map(_odds, runners)), initial=-np.inf))


def leaders(runners: Sequence[Runner]) -> list[Runner]:
    """The likeliest cause on the likeliest rows. A row's instruments count together, best first."""
    groups = grouped(runners, lambda runner: (runner.cause, runner.rows)).values()
    return sorted(max(groups, key=together), key=_odds, reverse=True)


def decide(runners: Sequence[Runner], to_doubt: float = TO_DOUBT) -> Verdict | None:
    """None where scatter explains the rows as well as anything does."""
    runners = [SCATTER, *runners]
    faults = [runner for runner in runners if runner.is_a_fault]
    if not faults or _share(faults, runners) < to_doubt:
        verdict = _of_the_machine([runner for runner in runners if not runner.is_a_fault])
        if verdict and _share(faults, runners) > 1 - _CLEAR_WIN:
            return replace(verdict, rival=leaders(faults)[0])
        return verdict
    leading = leaders(faults)
    winner, is_sure = leading[0], _share(leading, runners) >= _TO_SET_ASIDE
    if _share([winner], runners) >= _CLEAR_WIN:
        return Verdict(winner)
    rival = max((runner for runner in runners if runner is not winner), key=_odds)
    return Verdict(winner, rival, is_sure)


def _of_the_machine(runners: list[Runner]) -> Verdict | None:
    """Where the readings are believed."""
    winner = max(runners, key=_odds)
    if not winner.is_a_breakdown:
        return None if winner is SCATTER else Verdict(winner, is_set_aside=False)
    breakdowns = [runner for runner in runners if runner.is_a_breakdown]
    return Verdict(winner) if _share(breakdowns, runners) >= _TO_SET_ASIDE else None


def _share(some: Sequence[Runner], among: Sequence[Runner]) -> float:
    return float(np.exp(together(some) - together(among)))
