"""This checkout's times as shares of the first release's, with the two running at once.

    python -m benchmarks.release [reports watch repro fit]

In turn, the host's load would swamp the difference. Each gets one worker, so neither gains a
core when the other finishes. It needs the repository's history.
"""

import io
import os
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from benchmarks.simulator import FACTS, PUMPS, as_csv, simulate

_RELEASE = "ab374ed"
_CHECKOUT = Path(__file__).parents[1]


@dataclass
class Side:
    """One version, with a workspace of its own."""

    source: Path
    root: Path

    @property
    def environment(self) -> dict[str, str]:
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        return os.environ | {"PYTHONPATH": str(self.source / "pipeline"), "PATH": path}

    def timed(self, *command: str) -> float:
        start = time.perf_counter()
        subprocess.run(
            command, cwd=self.root, env=self.environment, check=True, capture_output=True
        )
        return time.perf_counter() - start

    def drop(self, seed: int) -> None:
        (self.root / "raw" / f"{seed}.csv").write_text(as_csv(simulate(PUMPS["falling"], seed)))


def together(sides: list[Side], job: Callable[[Side], float]) -> list[float]:
    with ThreadPoolExecutor(len(sides)) as pool:
        return list(pool.map(job, sides))


def medians(rounds: list[list[float]]) -> list[float]:
    return [median(each) for each in zip(*rounds, strict=True)]


def archive(sides: list[Side], tests: int, *options: str) -> list[float]:
    for side in sides:
        for seed in range(tests):
            side.drop(seed)
    return together(sides, lambda side: side.timed("pumpbench", "run", "--jobs", "1", *options))


def repro(sides: list[Side]) -> list[float]:
    def one_more(seed: int) -> list[float]:
        for side in sides:
            side.drop(seed)
        return together(sides, lambda side: side.timed("dvc", "repro"))

    return medians([one_more(seed) for seed in range(4)][1:])


def watch(sides: list[Side]) -> list[float]:
    def delay(side: Side, seed: int) -> float:
        side.drop(seed)
        start = time.perf_counter()
        while not (side.root / "reports" / str(seed) / "report.html").exists():
            time.sleep(0.01)
        seconds = time.perf_counter() - start
        time.sleep(1)
        return seconds

    with ExitStack() as stack:
        for side in sides:
            process = subprocess.Popen(
                ["pumpbench", "watch"],
                cwd=side.root,
                env=side.environment,
                stdout=subprocess.PIPE,
                text=True,
            )
            stack.enter_context(process)
            stack.callback(process.terminate)
            next(line for line in process.stdout if line.startswith("Watching"))
        return medians(
            [together(sides, lambda side, seed=seed: delay(side, seed)) for seed in range(7)]
        )


_JOBS = {
    "reports": ("100 tests with every report", lambda sides: archive(sides, 100)),
    "watch": ("`watch`, from the drop to the report", watch),
    "repro": ("`dvc repro` after one new file", repro),
    "fit": ("200 tests `--until fit`", lambda sides: archive(sides, 200, "--until", "fit")),
}


def main(names: list[str]) -> None:
    packed = subprocess.run(
        ["git", "archive", _RELEASE], cwd=_CHECKOUT, check=True, capture_output=True
    )
    print("| job | release | now | share |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as parent:
        with tarfile.open(fileobj=io.BytesIO(packed.stdout)) as archived:
            archived.extractall(release := Path(parent, "release"), filter="data")
        for label, job in (_JOBS[name] for name in names or _JOBS):
            sides = [
                Side(each, Path(tempfile.mkdtemp(dir=parent))) for each in (release, _CHECKOUT)
            ]
            for side in sides:
                side.timed(sys.executable, "-m", "compileall", str(side.source / "pipeline"))
                side.timed("pumpbench", "init", ".")
                (side.root / "raw/bench.yaml").write_text(FACTS + "pump: {model: Simulated}\n")
            then, now = job(sides)
            print(f"| {label} | {then:.1f} s | {now:.1f} s | {now / then:.2f} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
