"""How often a mistake in typing is found in real factory tests, and the right reading named.

    python -m benchmarks.mistakes [tuning|unseen]

Each test gets one mistake of each kind in its first point, an inner one and its last, one at a
time. Then the sound tests are typed in row by row.
"""

import re
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl
from numpy.random import Generator
from scipy.interpolate import PchipInterpolator

from benchmarks import factory
from pumpbench.commands import sheet
from pumpbench.stages.workspace import Workspace

QUANTITIES = ("speed", "flow", "head", "power")  # the archive's columns, after the test's name
LARGE = 0.1  # of the point's head or power
_DRAWS = 20  # for a large mistake, which not every kind can make of every reading


class Mistake(NamedTuple):
    test: str
    kind: str
    place: str  # first, inner or last
    row: int
    quantity: str
    rows: pl.DataFrame


def _digits(number: float, random: Generator, change: Callable[[list[str], int], None]) -> float:
    text = f"{number:g}"
    digits = list(text.replace(".", ""))
    change(digits, int(random.integers(len(digits))))
    whole = len(text.partition(".")[0])
    return float(f"{''.join(digits[:whole])}.{''.join(digits[whole:])}")


def mistyped(kind: str, column: np.ndarray, row: int, random: Generator) -> float:
    def swap(digits: list[str], at: int) -> None:
        digits[at : at + 2] = digits[at : at + 2][::-1]

    def strike(digits: list[str], at: int) -> None:
        digits[at] = str(random.integers(10))

    match kind:
        case "sign":
            return -column[row]
        case "decimal point":
            return round(column[row] * random.choice([10, 0.1]), 6)
        case "swapped digits":
            return _digits(column[row], random, swap)
        case "mistyped digit":
            return _digits(column[row], random, strike)
    return column[random.choice([at for at in (row - 1, row + 1) if 0 <= at < len(column)])]


KINDS = ("sign", "decimal point", "swapped digits", "mistyped digit", "neighbour's cell")


def off_the_curve(true: np.ndarray, typed: np.ndarray) -> float:
    """The larger share by which a row's head or power leaves the line through the true rows."""
    if typed[0] <= 0:
        return np.inf
    exponents = np.arange(1, 4)
    curve = true[:, 1:] * (typed[0] / true[:, :1]) ** exponents
    curve = curve[np.unique(curve[:, 0], return_index=True)[1]]
    within = np.clip(typed[1], curve[0, 0], curve[-1, 0])
    expected = PchipInterpolator(curve[:, 0], curve[:, 1:])(within)
    beyond = abs(typed[1] - within) / curve[-1, 0]
    return max(beyond, *np.abs(typed[2:] - expected) / np.maximum(expected, 1e-9))


def mistakes(tests: dict[str, pl.DataFrame], seed: int = 0) -> Iterator[Mistake]:
    """Only those that move their point by a tenth or more."""
    random = np.random.default_rng(seed)
    for name, rows in tests.items():
        true = rows[:, 1:].to_numpy().astype(float)
        count = len(true)
        for kind in KINDS:
            places = {"first": [0], "inner": range(1, count - 1), "last": [count - 1]}
            for place, choices in places.items():
                for _ in range(_DRAWS):
                    row, column = int(random.choice(choices)), int(random.integers(4))
                    typed = true.copy()
                    typed[row, column] = mistyped(kind, true[:, column], row, random)
                    is_changed = typed[row, column] != true[row, column]
                    if is_changed and off_the_curve(true, typed[row]) >= LARGE:
                        changed = rows.with_columns(pl.DataFrame(typed, rows.columns[1:]))
                        yield Mistake(name, kind, place, row, QUANTITIES[column], changed)
                        break


def leading_quantity(message: str) -> str | None:
    named = re.search("|".join((*QUANTITIES, "efficiency")), message.lower())
    return named and named[0]


def outcomes(made: list[Mistake], workers: int | None = None) -> pl.DataFrame:
    """Whether a warning stands at each mistake's line, and what the first one leads with."""
    worked = factory.worked({f"m{at}": mistake.rows for at, mistake in enumerate(made)}, workers)
    rows, first_line = [], 2
    for mistake, (results, _, _) in zip(made, worked.values(), strict=True):
        line, first_line = first_line + mistake.row, first_line + len(mistake.rows)
        warnings = [found for found in results["findings"] if found["severity"] != "note"]
        own = [found["message"] for found in warnings if line in (found["line"], *found["lines"])]
        named = leading_quantity(own[0]) == mistake.quantity if own else None
        rows.append((mistake.place, mistake.kind, mistake.quantity, bool(own), named))
    return pl.DataFrame(rows, ["place", "kind", "quantity", "found", "named"], orient="row")


def doubted_while_typing(tests: dict[str, pl.DataFrame]) -> dict[str, float]:
    """The shares of sound rows, from the fourth on, that the bench page would have read again."""
    doubted: dict[str, list[bool]] = {"inner": [], "last": []}
    with tempfile.TemporaryDirectory() as folder:
        workspace = Workspace(Path(folder))
        workspace.raw.mkdir()
        for rows in tests.values():
            for count in range(4, len(rows) + 1):
                rows[:count, 1:].write_csv(workspace.raw / "typed.csv")
                analysis = sheet.analyse_sheet(workspace, "typed.csv")[-1]
                point = max(analysis.test.points, key=lambda point: point.line)
                lines = [
                    found.line for found in analysis.results.findings if sheet.is_flagged(found)
                ]
                is_doubted = point.line in lines or sheet.doubt_about(
                    workspace, analysis.test, point
                )
                doubted["last" if count == len(rows) else "inner"].append(bool(is_doubted))
    return {place: float(np.mean(own)) for place, own in doubted.items()}


if __name__ == "__main__":
    half = factory.halves(factory.load())[sys.argv[1] if sys.argv[1:] else "unseen"]
    table = outcomes(list(mistakes(half)))
    shares = pl.len(), (pl.col("found", "named").mean() * 100).round(1)
    print(table.group_by("place", maintain_order=True).agg(*shares))
    for name in ("kind", "quantity"):
        print(table.filter(place="inner").group_by(name).agg(*shares).sort(name))
    for place, share in doubted_while_typing(half).items():
        print(f"sound {place} rows doubted while typing: {100 * share:.1f} %")
