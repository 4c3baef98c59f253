"""Where the true units rank, when real factory tests are saved in other units and with none named.

    python -m benchmarks.ranking [ARCHIVE.csv]

The archive is that of `benchmarks.factory`. Each test is checked alone, with no other to go by.
"""

import math
import sys
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path
from random import Random

import polars as pl

from benchmarks.factory import ARCHIVE
from pumpbench.commands.check import check

Units = tuple[str, str, str]
_SIZES = {  # in the archive's m³/h, m and kW
    "m3/h": 1, "L/s": 3.6, "L/min": 0.06, "m3/s": 3600, "gpm": 0.22712471,
    "m": 1, "ft": 0.3048, "kW": 1, "W": 0.001, "hp": 0.74569987,
}  # fmt: skip
_FLOWS = ["m3/h", "L/s", "L/min", "m3/s", "gpm"]


def as_they_are(_: Random) -> Units:
    return "m3/h", "m", "kW"


def of_one_system(random: Random) -> Units:
    flow = random.choice(_FLOWS)
    return (flow, "ft", "hp") if flow == "gpm" else (flow, "m", random.choice(["kW", "W"]))


def of_any_system(random: Random) -> Units:
    return random.choice(_FLOWS), random.choice(["m", "ft"]), random.choice(["kW", "W", "hp"])


def rank(test: pl.DataFrame, units: Units, folder: Path) -> float:
    """Counted from 1, and infinite if the truth is not offered."""
    rows = test.drop("test").rows()
    sizes = [1, *(_SIZES[unit] for unit in units)]
    lines = [
        ",".join(f"{x / size:.5g}" for x, size in zip(row, sizes, strict=True)) for row in rows
    ]
    (path := folder / "pump.csv").write_text("\n".join(["Speed,Flow,Head,Shaft power", *lines]))
    for place, candidate in enumerate(check(path).candidates, start=1):
        if [own["unit"] for own in candidate.answer["columns"].values()] == ["rpm", *units]:
            return place
    return math.inf


def ranks(tests: Iterable[pl.DataFrame], choose: Callable[[Random], Units]) -> list[float]:
    random = Random(1)
    with tempfile.TemporaryDirectory() as folder:
        return [rank(test, choose(random), Path(folder)) for test in tests]


def main() -> None:
    tests = pl.read_csv(sys.argv[1] if sys.argv[1:] else ARCHIVE).partition_by("test")
    print("| units | first | among three | among five |\n|---|---|---|---|")
    for choose in (as_they_are, of_one_system, of_any_system):
        found = ranks(tests, choose)
        shares = (sum(place <= most for place in found) / len(found) for most in (1, 3, 5))
        print("|", choose.__name__.replace("_", " "), *(f"| {share:.1%}" for share in shares), "|")


if __name__ == "__main__":
    main()
