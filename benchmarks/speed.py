"""How long the product's jobs take, against the time T of importing the usual libraries.

    python -m benchmarks.speed [watch repro archive logger tables scaling]

Every figure is the wall time of real commands on simulated three-speed tests of 33 points.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from statistics import median

import numpy as np
import polars as pl
import psutil

from benchmarks.simulator import FACTS, HEADERS, PUMPS, as_csv, simulate

_YARDSTICK = (
    "import great_expectations, statsmodels.api, sklearn.linear_model, matplotlib.pyplot, polars"
)
_LOGGER_ROWS = 5_000_000
_seeds = iter(range(10**9))


def timed(*command: str, folder: Path | None = None) -> float:
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return time.perf_counter() - start


def peak_memory(*command: str, folder: Path) -> tuple[float, float]:
    """Seconds, and the most megabytes that the command and its workers held at once."""
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(
        command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    while process.poll() is None:
        with suppress(psutil.Error):
            family = [process, *process.children(recursive=True)]
            peak = max(peak, sum(each.memory_info().rss for each in family))
        time.sleep(0.02)
    assert process.returncode == 0, command
    return time.perf_counter() - start, peak / 1e6


def workspace(parent: Path, tests: int = 0) -> Path:
    root = Path(tempfile.mkdtemp(dir=parent))
    timed("pumpbench", "init", str(root))
    (root / "raw" / "bench.yaml").write_text(FACTS + "pump: {model: Simulated}\n")
    for _ in range(tests):
        drop(root)
    return root


def drop(root: Path) -> str:
    seed = next(_seeds)
    (root / "raw" / f"{seed}.csv").write_text(as_csv(simulate(PUMPS["falling"], seed)))
    return str(seed)


def one_more(root: Path) -> float:
    def once() -> float:
        drop(root)
        return timed("dvc", "repro", folder=root)

    timed("dvc", "repro", folder=root)
    return median(once() for _ in range(3))


def watch(parent: Path, yardstick: float) -> Iterator[str]:
    root, delays = workspace(parent), []
    with subprocess.Popen(
        ["pumpbench", "watch"], cwd=root, stdout=subprocess.PIPE, text=True
    ) as process:
        next(line for line in process.stdout if line.startswith("Watching"))
        for _ in range(5):
            page, start = root / "reports" / drop(root) / "report.html", time.perf_counter()
            while not page.exists():
                time.sleep(0.01)
            delays.append(time.perf_counter() - start)
            time.sleep(1)
        process.terminate()
    yield (
        f"`watch`, from the drop to `report.html` | {median(delays):.1f} s, "
        f"{median(delays) / yardstick:.2f} T"
    )
    yield f"the same for its first file | {delays[0]:.1f} s, {delays[0] / yardstick:.2f} T"


def repro(parent: Path, yardstick: float) -> Iterator[str]:
    seconds = one_more(workspace(parent))
    yield f"`dvc repro` after one new file | {seconds:.1f} s, {seconds / yardstick:.2f} T"


def archive(parent: Path, yardstick: float) -> Iterator[str]:
    root = workspace(parent, 200)
    for label, options in (
        ("`--until fit`", ["--until", "fit"]),
        ("with every report", ["--force"]),
    ):
        seconds = timed("pumpbench", "run", *options, folder=root)
        yield f"200 tests {label} | {seconds:.0f} s, {seconds / yardstick:.1f} T"
    for count in (200, 1000):
        while len(list((root / "raw").glob("*.csv"))) < count:
            drop(root)
        seconds, alone = one_more(root), one_more(workspace(parent))
        yield (
            f"`dvc repro` after one new file among {count:,} | {seconds:.1f} s, "
            f"{seconds / alone:.2f} times that alone"
        )


def logger(parent: Path, _: float) -> Iterator[str]:
    def write(root: Path, rows: int) -> Path:
        random, plateaus = np.random.default_rng(0), simulate(PUMPS["falling"], 0, (2900,), noise=0)
        place = np.arange(rows) * 11 / rows
        travel = np.minimum(place.astype(int) + np.clip(10 * (place % 1) - 9, 0, 1), 10)
        columns = {"time [s]": np.arange(rows) / 1000} | {
            HEADERS[name]: np.interp(travel, range(11), each)
            + 0.003 * each.max() * random.standard_normal(rows)
            for name, each in plateaus.items()
        }
        pl.DataFrame(columns).write_csv(root / "raw" / "log.csv", float_precision=3)
        return root / "raw" / "log.csv"

    small, large = workspace(parent), workspace(parent)
    write(small, 30_000)
    path, readings = write(large, _LOGGER_ROWS), []
    for _ in range(3):
        start = time.perf_counter()
        pl.read_csv(path)
        readings.append(time.perf_counter() - start)
    command = "pumpbench", "run", "--until", "reduce", "--force"
    seconds = median(
        timed(*command, folder=large) - timed(*command, folder=small) for _ in range(5)
    )
    memory, size = peak_memory(*command, folder=large)[1], path.stat().st_size / 1e6
    yield (
        f"a logger file of 5 million rows, beyond start-up | {seconds:.1f} s, "
        f"{seconds / median(readings):.1f} times polars reading it"
    )
    yield (
        f"its peak memory, start-up included | {memory:.0f} MB, {memory / size:.1f} times the file"
    )


def tables(parent: Path, _: float) -> Iterator[str]:
    def checked(text: str) -> float:
        (path := parent / "table.csv").write_text(text)
        return timed("pumpbench", "check", "--csv", str(path))

    long = as_csv(simulate(PUMPS["falling"], 0, (2900,), 19_000))
    yield f"`check` of a plain table of 19,000 rows | {checked(long):.1f} s"
    random, root = np.random.default_rng(0), workspace(parent)
    share, sizes = (
        np.tile(np.linspace(0, 1, 7), 2000),
        np.repeat(random.lognormal(3.5, 1, (2, 2000)), 7, axis=1),
    )
    unrelated = {
        "speed [rpm]": np.repeat(random.uniform(500, 3600, 2000), 7),
        "flow [m3/h]": share * sizes[0],
        "head [m]": (1 - share**2 / 2) * sizes[1],
    }
    pl.DataFrame(unrelated).sample(fraction=1, shuffle=True, seed=0).write_csv(root / "raw/all.csv")
    timed("pumpbench", "run", "--until", "validate", folder=root)
    seconds = timed("pumpbench", "stage", "fit", folder=root)
    yield f"the fit stage for 14,000 shuffled points of unrelated pumps | {seconds:.1f} s"
    header, *rows = as_csv(simulate(PUMPS["falling"], 0, (2900,), 7)).splitlines()
    seconds = [
        checked(
            "\n".join(
                [f"test,{header}", *(f"T{test},{row}" for test in range(count) for row in rows)]
            )
        )
        for count in (500, 2000)
    ]
    yield f"`check` of one file of 500 tests, and of 2,000 | {seconds[0]:.1f} s, {seconds[1]:.1f} s"


def scaling(parent: Path, _: float) -> Iterator[str]:
    for count in (200, 2000):
        seconds, memory = peak_memory("pumpbench", "run", folder=(root := workspace(parent, count)))
        shutil.rmtree(root)
        yield (
            f"{count:,} tests with every report, memory sampled | {seconds / count:.2f} s a test, "
            f"{memory:.0f} MB in all processes"
        )
    root = workspace(parent)
    (root / "raw" / "long.csv").write_text(as_csv(simulate(PUMPS["falling"], 0, points=1000)))
    timed("pumpbench", "run", "--until", "validate", folder=root)
    yield (
        "the fit stage for one test of 3,000 points | "
        f"{timed('pumpbench', 'stage', 'fit', folder=root):.1f} s"
    )


def main(names: list[str]) -> None:
    os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    yardstick = median(timed(sys.executable, "-c", _YARDSTICK) for _ in range(3))
    print(f"| job | measured |\n|---|---|\n| T | {yardstick:.1f} s |")
    with tempfile.TemporaryDirectory() as parent:
        for job in (watch, repro, archive, logger, tables, scaling):
            for row in job(Path(parent), yardstick) if job.__name__ in names or not names else ():
                print(f"| {row} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
