"""The explanations of one odd row: a real bend, or a wrong reading on each of its instruments."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from pumpbench.curves.robust import correlation
from pumpbench.hydraulics.constants import Array
from pumpbench.reduction.measure import CLEAR_TREND, measure
from pumpbench.schema.record import Exclusion, grouped
from pumpbench.schema.roles import MONITORED, OF_THE_CURVE
from pumpbench.screening.contest.forecast import Forecast, log_student
from pumpbench.screening.contest.mistakes import OF_ANY_SIZE, Mends, exchanges, mends
from pumpbench.screening.contest.plot import Curves, Plot, Quantities

Cause = Literal["scatter", "bend", "misreading", "run-out", "relief", "limit", "another-curve"]
# The prior odds of a bend that the other points do not show, and its size as a share of the
# curve's, were they the whole range apart. Real pumps bend most at shut-off and towards run-out.
BENDS = {"inner": (0.02, 0.08), "end": (0.15, 0.12), "saddle": (0.2, 0.6)}
_JUDGED_BEYOND = 0.5  # of the range: farther past its ends, a curve says nothing worth printing
_LEAST_EFFECT = 0.003  # of the curve's size: a mistake that moves a point by less harms no result
_PLAIN_MISTAKES = ("lost-minus", "decimal-place")  # which are worth telling however little they do
_CLEAR_KIND = 0.6  # of the evidence against a reading, for one mistake to be named
_IMPOSSIBLE = -1e3  # the log density of a row that cannot even be worked out


class Misreading(NamedTuple):
    case: str  # of its finding
    roles: tuple[str, ...]  # one, unless two numbers have changed places
    true: float  # of the first, in SI: as that mistake would have it
    expected: float  # and as the other rows alone would
    beside: list[float]  # the sound readings of the nearest rows


@dataclass(frozen=True)
class Runner:
    cause: Cause
    rows: tuple[int, ...] = ()
    log_odds: float = 0.0  # against nothing being wrong
    spoils: Exclusion = "all"
    departures: dict[str, float] = field(default_factory=dict)  # from each curve, as tested
    misreading: Misreading | None = None


SCATTER = Runner("scatter")


def roles_read(plot: Plot, row: int) -> list[str]:
    columns = plot.table(row).columns
    roles = [role for role in columns if role not in OF_THE_CURVE or role == "frequency"]
    read = [role for role in roles if columns[role].values[plot.points[row].row] is not None]
    return [role for role in read if role not in MONITORED]


def of_a_row(curves: Curves, row: int) -> Iterator[Runner]:
    plot, roles = curves.plot, roles_read(curves.plot, row)
    forecast = Forecast(curves, row, roles)
    if plot.axes.main not in forecast.curves:
        return
    written = {name: column[[row]] for name, column in plot.carried.items()}
    departures, is_off = _departures(curves, forecast, written)
    if not (is_off or forecast.is_off_a_trend):
        return
    versions = _Versions(forecast, roles)
    for candidates in grouped(versions.mends, lambda own: tuple(own.true)).values():
        runner = versions.runner(candidates, departures)
        if runner and runner.misreading and (is_off or runner.misreading.case in _PLAIN_MISTAKES):
            yield runner
    if is_off and curves.in_use[plot.axes.main][row]:
        yield Runner("bend", (row,), _log_odds_of_a_bend(forecast, written))


def _outside(forecast: Forecast) -> float:
    """How far the row lies past the others, as a share of their range."""
    along = forecast.plot.along[forecast.row]
    others = forecast.curves[forecast.plot.axes.main].sample.flow
    return float(max(others.min() - along, along - others.max(), 0) / np.ptp(others))


def _departures(
    curves: Curves, forecast: Forecast, written: Quantities
) -> tuple[dict[str, float], bool]:
    """Those that are large enough to matter, and whether the row is off the curves at all."""
    if not _outside(forecast) <= _JUDGED_BEYOND or curves.plot.factors["flow"][forecast.row] <= 0:
        return {}, True
    found = {}
    for channel, curve in forecast.curves.items():
        miss = forecast.misses(channel, written)[0] * curve.size
        if np.abs(miss) > curves.least_miss(
            channel, np.array([forecast.row]), written[channel] - miss
        ):
            found[channel] = float(miss[0] / curves.plot.factors[channel][forecast.row])
    return found, bool(found)


def _log_odds_of_a_bend(forecast: Forecast, written: Quantities) -> float:
    """A curve can stray from its neighbours' line by the square of the gap that they leave."""
    plot = forecast.plot
    along, others = plot.along[forecast.row], forecast.curves[plot.axes.main].sample.flow
    if outside := _outside(forecast):
        kind, gap = "end", 2 * outside
    else:
        kind = "saddle" if _may_be_a_saddle(forecast, written) else "inner"
        gap = (others[others >= along].min() - others[others <= along].max()) / np.ptp(others)
    odds, size = BENDS[kind]
    log_odds, size = np.log(odds), size * gap**2
    lean = size / 2 if along > others.max() else 0  # towards run-out, head and power both sag
    for channel, curve in forecast.curves.items():
        if np.isfinite(curve.log_evidence):
            miss, scale = forecast.misses(channel, written)
            bent = log_student(miss + lean, np.hypot(scale, size))[0] - curve.log_evidence
            log_odds += np.logaddexp(bent, 0) - np.log(2)  # either curve may have it, or both
    return float(log_odds)


def _may_be_a_saddle(forecast: Forecast, written: Quantities) -> bool:
    """An axial pump, whose power falls with the flow, may dip in head and power together."""
    power = forecast.curves.get("power")
    if not power or correlation(power.sample.flow, power.sample.value) > -CLEAR_TREND:
        return False
    found = [forecast.misses(channel, written) for channel in forecast.curves]
    return all(miss[0] < -scale[0] for miss, scale in found)


class _Versions:
    """A row as it is written, and as each mistake would have it, all worked out at once."""

    def __init__(self, forecast: Forecast, roles: list[str]) -> None:
        self.forecast, plot = forecast, forecast.plot
        table, row = plot.table(forecast.row), plot.points[forecast.row].row
        self.mends = list(exchanges(table, roles, row))
        is_shut = plot.along[forecast.row] == 0 and plot.along[forecast.others].all()
        for role in roles:
            if not (is_shut and role in table.sources[plot.axes.along]):
                others = forecast.others
                sound = plot.readings(role, others) if len(others) else np.empty(0)
                self.mends += mends(table, role, row, sound)
        ends = np.cumsum([1, *(len(own.weights) for own in self.mends)])
        self.places = {id(own): np.arange(*ends[at : at + 2]) for at, own in enumerate(self.mends)}
        self.readings = {role: np.full(ends[-1], table.reading(role, row)) for role in roles}
        for own in self.mends:
            for role, true in own.true.items():
                self.readings[role][self.places[id(own)]] = true
        measured = measure(table.only(*[row] * ends[-1]), self.readings.get)
        self.carried = plot.axes.carried(measured)
        with np.errstate(all="ignore"):
            tested = getattr(measured, plot.axes.along)
            density = forecast.log_density(self.readings, tested, self.carried)
        density = np.nan_to_num(density, nan=_IMPOSSIBLE, neginf=_IMPOSSIBLE)
        self.gain = density - density[0]

    def runner(self, candidates: list[Mends], departures: dict[str, float]) -> Runner | None:
        """For all the mistakes that one reading may have. None if mending it would move nothing."""
        roles = tuple(candidates[0].true)
        places = np.concatenate([self.places[id(own)] for own in candidates])
        cases = np.concatenate([[own.case] * len(own.weights) for own in candidates])
        scores = self.gain[places] + np.log(np.concatenate([own.weights for own in candidates]))
        log_odds = float(np.logaddexp.reduce(scores))
        shares = np.exp(scores - log_odds)
        true = self.readings[roles[0]][places]
        best = int(np.argmax(np.where(cases == OF_ANY_SIZE, 0, shares)))
        is_unsized = (cases == cases[best]) & (cases == "outlier.copied")
        if max(shares[best], shares[is_unsized].sum()) < _CLEAR_KIND:
            case, best = OF_ANY_SIZE, int(shares.argmax())
        else:
            case = str(cases[best])
        if not (moved := self._moved(int(places[best]))):
            return None
        expected = true[self.gain[places].argmax()]
        misreading = Misreading(case, roles, true[best], expected, self.forecast.beside(roles[0]))
        spoils = self.forecast.plot.axes.spoiled_by(moved)
        return Runner("misreading", (self.forecast.row,), log_odds, spoils, departures, misreading)

    def _moved(self, version: int) -> list[str]:
        main = self.forecast.curves[self.forecast.plot.axes.main].fit.basis
        sizes = {name: curve.size for name, curve in self.forecast.curves.items()}
        sizes[self.forecast.plot.axes.along] = 2 * main.half_range
        changes: dict[str, Array] = {name: self.carried[name][[0, version]] for name in sizes}
        return [name for name in sizes if not np.ptp(changes[name]) < _LEAST_EFFECT * sizes[name]]
