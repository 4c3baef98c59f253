"""The explanations of one odd row: a real bend, or a wrong reading on each of its instruments."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from pumpbench.hydraulics.constants import Array
from pumpbench.reduction.measure import measure
from pumpbench.schema.record import Exclusion, grouped
from pumpbench.screening.contest.forecast import Forecast, log_student
from pumpbench.screening.contest.mistakes import (
    OF_ANY_SIZE,
    PLAIN,
    Mends,
    exchanges,
    mends,
    misreading_density,
)
from pumpbench.screening.contest.plot import Curves, Quantities

Cause = Literal["scatter", "bend", "misreading", "run-out", "relief", "limit", "another-curve"]
ODDS_OF_A_SADDLE = 0.2  # most axial pumps have one, though not at every point
# The prior odds of a bend that the other points do not show, and its size as a share of the
# curve's, were they the whole range apart. Real pumps bend most at shut-off and towards run-out.
_BENDS = {"inner": (0.02, 0.08), "end": (0.15, 0.12), "saddle": (ODDS_OF_A_SADDLE, 0.6)}
_ODDS_OF_SEVERAL = 0.0005  # a row with one mistake has a second more often than chance would
_JUDGED_BEYOND = 0.5  # of the range: farther past its ends, a curve says nothing worth printing
_LEAST_EFFECT = 0.003  # of the curve's size: a mistake that moves a point by less harms no result
_LEAST_MENDED = 0.2  # of how far the point is off: no curve is steep enough for less to do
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

    @property
    def is_a_fault(self) -> bool:
        """Of the readings, and not something that the machine did."""
        return self.cause in ("misreading", "another-curve")

    @property
    def is_a_breakdown(self) -> bool:
        return self.cause in ("run-out", "relief")

    @property
    def is_a_stretch(self) -> bool:
        return self.is_a_breakdown or len(self.rows) > 1


SCATTER = Runner("scatter")


class _Tried(NamedTuple):
    mends: Mends
    gains: Array  # the log density of the row with each, over that of the row as it is written
    moves: Quantities  # how far each moves the point

    @property
    def scores(self) -> Array:
        return self.gains + np.log(self.mends.weights)

    @property
    def total(self) -> float:
        return float(np.logaddexp.reduce(self.scores))

    @property
    def claim(self) -> float:
        """The log odds of what its sentence would say, which is the true number if it knows one."""
        return float(self.scores.max()) if self.mends.is_exact else self.total


def of_a_row(curves: Curves, row: int, is_reopened: bool = False) -> Iterator[Runner]:
    """A part of it that a verdict has taken out counts no more, unless that `is_reopened`."""
    plot, channels = curves.plot, list(curves.in_use)
    if not is_reopened:
        channels = [name for name in channels if curves.in_use[name][row] == plot.in_use[name][row]]
    forecast = Forecast(curves, row, channels)
    if plot.axes.main not in forecast.curves:
        return
    is_judged = _outside(forecast) <= _JUDGED_BEYOND and plot.factors["flow"][row] > 0
    departures = _departures(curves, forecast) if is_judged else {}
    is_off = bool(departures) or not is_judged
    if is_off or forecast.is_off_a_trend:
        for tried in _tried(forecast).values():
            runner = _misread(forecast, tried, departures)
            if runner and runner.misreading and (is_off or runner.misreading.case in PLAIN):
                yield runner
    if len(departures) > 1:
        yield Runner("misreading", (row,), _log_odds_of_several(forecast), "all", departures)
    if is_off and curves.in_use[plot.axes.main][row]:
        yield Runner("bend", (row,), _log_odds_of_a_bend(curves, forecast))


def _outside(forecast: Forecast) -> float:
    """How far the row lies past the others, as a share of their range."""
    along = forecast.plot.along[forecast.row]
    others = forecast.curves[forecast.plot.axes.main].sample.flow
    return float(max(others.min() - along, along - others.max(), 0) / np.ptp(others))


def _departures(curves: Curves, forecast: Forecast) -> dict[str, float]:
    """Those that are large enough to matter."""
    plot, rows, found = curves.plot, np.array([forecast.row]), {}
    for channel, (share, _) in forecast.as_written.items():
        miss = share * curves.size(channel)
        if abs(miss) > curves.least_miss(channel, rows, plot.carried[channel][rows] - miss)[0]:
            found[channel] = float(miss / plot.factors[channel][forecast.row])
    return found


def _log_odds_of_several(forecast: Forecast) -> float:
    """Of a row in which both curves' readings are wrong, each by any amount."""
    log_odds = np.log(_ODDS_OF_SEVERAL)
    for channel, (miss, scale) in forecast.as_written.items():
        exact = forecast.curves[channel].log_evidence
        as_written = exact if np.isfinite(exact) else log_student(miss, scale)
        log_odds += np.log(misreading_density(miss)) - as_written
    return float(log_odds)


def _log_odds_of_a_bend(curves: Curves, forecast: Forecast) -> float:
    """A curve can stray from its neighbours' line by the square of the gap that they leave."""
    plot = forecast.plot
    along, others = plot.along[forecast.row], forecast.curves[plot.axes.main].sample.flow
    if outside := _outside(forecast):
        kind, gap = "end", 2 * outside
    else:
        kind = "saddle" if _may_be_a_saddle(curves, forecast) else "inner"
        gap = (others[others >= along].min() - others[others <= along].max()) / np.ptp(others)
    odds, size = _BENDS[kind]
    log_odds, size = np.log(odds), size * gap**2
    lean = size / 2 if along > others.max() else 0  # towards run-out, head and power both sag
    for channel, curve in forecast.curves.items():
        if np.isfinite(curve.log_evidence):
            miss, scale = forecast.as_written[channel]
            bent = log_student(miss + lean, np.hypot(scale, size)) - curve.log_evidence
            log_odds += np.logaddexp(bent, 0) - np.log(2)  # either curve may have it, or both
    return float(log_odds)


def _may_be_a_saddle(curves: Curves, forecast: Forecast) -> bool:
    dips = all(miss < -scale for miss, scale in forecast.as_written.values())
    return dips and "power" in forecast.curves and curves.is_axial


def _tried(forecast: Forecast) -> dict[tuple[str, ...], list[_Tried]]:
    """The row as each mistake would have it, all worked out at once, by the readings mended."""
    plot, roles = forecast.plot, forecast.plot.roles(forecast.row)
    table, row = plot.table(forecast.row), plot.points[forecast.row].row
    candidates = list(exchanges(table, roles, row))
    is_at_an_end = len(set(forecast.others > forecast.row)) < 2
    is_the_shut_off = is_at_an_end and plot.along[forecast.row] == 0  # which nobody mistypes
    for role in roles:
        sound = plot.readings(role, forecast.others)
        if plot.is_stray[forecast.row]:  # at a lower speed, it may be anything down to nought
            sound = np.append(sound, 0)
        if not (is_the_shut_off and role in table.sources[plot.axes.along]):
            candidates += mends(table, role, row, sound)
    ends = np.cumsum([1, *(len(own.weights) for own in candidates)])  # after the row as written
    places = [slice(start, end) for start, end in pairwise(ends)]
    readings = {role: np.full(ends[-1], table.reading(role, row)) for role in roles}
    for own, place in zip(candidates, places, strict=True):
        for role, true in own.true.items():
            readings[role][place] = true
    measured = measure(table.only(*[row] * ends[-1]), readings.get)
    with np.errstate(all="ignore"):
        carried = plot.axes.carried(measured)
        density = forecast.log_density(readings, getattr(measured, plot.axes.along), carried)
        moves = {name: np.abs(carried[name] - carried[name][0]) for name in carried}
    density = np.nan_to_num(density, nan=_IMPOSSIBLE, neginf=_IMPOSSIBLE)
    tried = [
        _Tried(own, density[place] - density[0], {name: moves[name][place] for name in moves})
        for own, place in zip(candidates, places, strict=True)
        if len(own.weights)
    ]
    return grouped(tried, lambda own: tuple(own.mends.true))


def _misread(
    forecast: Forecast, tried: list[_Tried], departures: dict[str, float]
) -> Runner | None:
    """For all the mistakes that one reading may have. None if mending it would mend little."""
    log_odds = float(np.logaddexp.reduce(np.concatenate([own.scores for own in tried])))
    named, likeliest = max(tried, key=lambda own: own.claim), max(tried, key=lambda own: own.total)
    is_clear = named.claim - log_odds >= np.log(_CLEAR_KIND)
    chosen = named if is_clear else likeliest
    roles, best = tuple(chosen.mends.true), int(chosen.scores.argmax())
    sizes = forecast.sizes
    moved = [name for name in sizes if not chosen.moves[name][best] < _LEAST_EFFECT * sizes[name]]
    off = max((abs(forecast.as_written[name][0]) for name in departures), default=0)
    if all(chosen.moves[name][best] < _LEAST_MENDED * off * sizes[name] for name in moved):
        return None
    closest = max(tried, key=lambda own: own.gains.max())
    misreading = Misreading(
        case=chosen.mends.case if is_clear else OF_ANY_SIZE,
        roles=roles,
        true=chosen.mends.true[roles[0]][best],
        expected=closest.mends.true[roles[0]][closest.gains.argmax()],
        beside=forecast.beside(roles[0]),
    )
    spoils = "all" if forecast.plot.is_stray[forecast.row] else forecast.plot.axes.spoiled_by(moved)
    departures = {name: own for name, own in departures.items() if spoils in (name, "all")}
    return Runner("misreading", (forecast.row,), log_odds, spoils, departures, misreading)
