"""The ways in which a reading is written down wrongly, and what it could have been in each.

A mistake's weight is its prior odds, times the chance that it turns the true number into the one
written. Times the density of the true row, that gives the density of the written row.
"""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from pumpbench.curves.resolution import resolution
from pumpbench.hydraulics.constants import Array, Values
from pumpbench.records.readings import Column, Table
from pumpbench.schema.roles import CONDITIONS

# The prior odds that any one reading has each, by the case of its finding. Together they come to
# about one mistake in every second test.
_ODDS = {
    "lost-minus": 0.002,
    "decimal-place": 0.002,
    "outlier.swapped-digits": 0.002,
    "outlier.mistyped-digit": 0.002,
    "outlier.copied": 0.002,
    "outlier.exchanged": 0.0003,
    "swapped-gauges.row": 0.002,
    "outlier.misread": 0.004,
}
OF_ANY_SIZE = "outlier.misread"
_UNSIZED = (OF_ANY_SIZE, "outlier.copied")  # which leave no trace of the true number
PLAIN = ("lost-minus", "decimal-place")  # worth telling, however little they move the point
_PLACES = {1: 0.4, 2: 0.05, 3: 0.05}  # by which a decimal point moves, either way
_MISREADING_SIZE = 0.12  # the scale of its Cauchy distribution, as a share of the column's top
_TRIED = 240  # true values across the column's range: about as fine as a bench's scatter
_PAST_THE_OTHERS = 0.7  # of their range, or of a tenth of their size
_COMMON_REPEAT = 0.002  # of the column's top: gauges are no finer, whatever digits are written


class Mends(NamedTuple):
    """The readings that one kind of mistake could have come from."""

    case: str
    true: dict[str, Array]  # in SI, by role
    weights: Array
    is_exact: bool = True  # each is a number that was meant, and not one of a continuous range


def misreading_density(share: Values) -> Values:
    """Cauchy's, of a reading that is off by this share of its column's top [BoxTiao]."""
    return 1 / (np.pi * _MISREADING_SIZE * (1 + (share / _MISREADING_SIZE) ** 2))


def mends(table: Table, role: str, row: int, others: Array) -> Iterator[Mends]:
    """`others` are the sound readings of the same gauge."""
    column = table.columns[role]
    unit, written = column.unit, _written(column, row)

    def of(case: str, numbers: Array, chances: Array | float) -> Mends:
        weights = np.broadcast_to(_ODDS[case] * chances, numbers.shape)
        return Mends(
            case, {role: numbers * unit.factor + unit.offset}, weights, case not in _UNSIZED
        )

    if written:
        yield of("lost-minus", np.array([-written]), 1.0)
        factors = np.array([10.0 ** (sign * places) for places in _PLACES for sign in (1, -1)])
        # The same digits stand for so much wider a range of true values.
        yield of("decimal-place", written * factors, np.repeat(list(_PLACES.values()), 2) * factors)
    others = (others[np.isfinite(others)] - unit.offset) / unit.factor
    if role in CONDITIONS or not len(others) or not (top := np.abs(others).max()):
        return
    step = resolution(np.append(others, written))
    if written and step:
        digits = _Digits(written, step)
        swapped, struck = digits.swapped(), digits.struck()
        swapped = swapped[~np.isclose(10 * swapped, written)]  # 400 for 040 is a decimal point
        yield of("outlier.swapped-digits", swapped, 1 / max(len(swapped), 1))
        yield of("outlier.mistyped-digit", struck, 1 / len(struck))
    reach = _PAST_THE_OTHERS * max(np.ptp(others), top / 10)
    true, width = np.linspace(others.min() - reach, others.max() + reach, _TRIED, retstep=True)
    yield of(OF_ANY_SIZE, true, width / top * misreading_density((written - true) / top))
    if written in _cells_beside(table, column, row) and np.sum(others == written) < 2:
        yield of("outlier.copied", true, width / max(step, _COMMON_REPEAT * top) / 2)


def exchanges(table: Table, roles: list[str], row: int) -> Iterator[Mends]:
    """Two numbers in each other's cells: most often those of the head's two gauges."""
    for one, other in combinations(roles, 2):
        first, second = table.columns[one], table.columns[other]
        are_gauges = {one, other} == set(table.sources["head"])
        if are_gauges or not {one, other} & set(CONDITIONS):
            true = {
                role: np.array([_written(source, row) * own.unit.factor + own.unit.offset])
                for role, own, source in ((one, first, second), (other, second, first))
            }
            case = "swapped-gauges.row" if are_gauges else "outlier.exchanged"
            yield Mends(case, true, np.array([_ODDS[case]]))


def _written(column: Column, row: int) -> float:
    value = column.values[row]
    return np.nan if value is None else column.unit.written(value, 9)


def _cells_beside(table: Table, column: Column, row: int) -> list[float]:
    rows = [beside for beside in (row - 1, row + 1) if 0 <= beside < len(table.lines)]
    columns = [own for own in table.columns.values() if abs(own.position - column.position) == 1]
    return [_written(column, beside) for beside in rows] + [_written(own, row) for own in columns]


class _Digits:
    """A number as it was typed, to its column's last place.

    >>> _Digits(342, 1).swapped().tolist(), len(_Digits(-2.6, 0.1).struck())
    ([3042.0, 432.0, 324.0], 18)
    """

    def __init__(self, number: float, step: float) -> None:
        places = len(f"{step:.9f}".rstrip("0").partition(".")[2])
        self.text = f"{abs(number):.{places}f}".replace(".", "")
        self.last_place = float(np.sign(number)) * 10.0**-places

    def swapped(self) -> Array:
        text = f"0{self.text}"  # 105 with two digits swapped is written as 15
        return self._numbers(
            [text[:at] + text[at + 1] + text[at] + text[at + 2 :] for at in range(len(text) - 1)]
        )

    def struck(self) -> Array:
        text = self.text
        return self._numbers(
            [
                f"{text[:at]}{digit}{text[at + 1 :]}"
                for at in range(len(text))
                for digit in range(10)
            ]
        )

    def _numbers(self, texts: list[str]) -> Array:
        return np.array([self.last_place * int(own) for own in texts if int(own) != int(self.text)])
