"""How often the bands, exclusions and verdicts are right, on simulated pumps with known curves.

    python -m benchmarks.calibration [TRIALS]

Every trial is a CSV of gauge readings that goes through the real stages, with no `accuracy` given.
It is judged from the public outputs alone.
"""

import json
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import polars as pl
from statsmodels.regression.linear_model import OLS

from benchmarks.simulator import FACTS, PUMPS, RATED_SPEED, SPEEDS, as_csv, simulate
from pumpbench.stages.pipeline import run_stages
from pumpbench.stages.workspace import Workspace

# Each slip: the readings that it may strike, and the factors that it may multiply one by.
SLIPS = {
    "decimal place": (("discharge", "torque", "flow", "vacuum", "speed"), (10, 0.1)),
    "lost minus sign": (("vacuum",), (-1,)),
    "pressure or torque 10 % off": (("discharge", "torque"), (1.1, 0.9)),
    "flow 10 % off": (("flow",), (1.1, 0.9)),
}
_BANDS = {
    "head": ("head_low_m", "head_high_m"),
    "power": ("shaft_power_low_w", "shaft_power_high_w"),
    "efficiency": ("efficiency_low", "efficiency_high"),
}


@dataclass(frozen=True)
class Case:
    shape: str
    speeds: int = 3
    points: int = 11
    slip: str | None = None
    head_loss: float = 0.0
    run_out: int = 0
    coarse: bool = False


@dataclass(frozen=True)
class Trial:
    case: Case
    slipped_row: int | None
    points: pl.DataFrame
    rated: pl.DataFrame
    results: dict


def _readings(case: Case, seed: int) -> tuple[str, int | None]:
    readings = simulate(
        PUMPS[case.shape],
        seed,
        SPEEDS[: case.speeds],
        case.points,
        head_loss_at_lowest_speed=case.head_loss,
        run_out=case.run_out,
        coarse=case.coarse,
    )
    if not case.slip:
        return as_csv(readings), None
    random = np.random.default_rng([seed, 1])
    names, factors = SLIPS[case.slip]
    name = random.choice(names)
    row = int(random.choice(np.flatnonzero(readings[name])))  # a zero cannot slip
    readings[name][row] *= random.choice(factors)
    return as_csv(readings), row


def run_trials(
    cases: list[Case], trials: int, workers: int | None = None
) -> dict[Case, list[Trial]]:
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        (root / "raw").mkdir()
        (root / "raw" / "bench.yaml").write_text(FACTS)
        planned = {}
        for seed, case in enumerate(case for case in cases for _ in range(trials)):
            text, row = _readings(case, seed)
            (root / "raw" / f"{seed}.csv").write_text(text)
            planned[seed] = case, row
        run_stages(Workspace(root), ["ingest", "reduce", "validate", "fit"], workers)
        found: dict[Case, list[Trial]] = {case: [] for case in cases}
        for seed, (case, row) in planned.items():
            points, curves = (
                pl.read_csv(root / "processed" / kind / f"{seed}.csv", infer_schema_length=None)
                for kind in ("points", "curves")
            )
            results = json.loads((root / "processed" / "results" / f"{seed}.json").read_bytes())
            found[case].append(Trial(case, row, points, curves.filter(curve="rated"), results))
        return found


def coverage(trials: list[Trial], quantity: str) -> float:
    """The share of the rated curve's flows, shut-off aside, at which the band holds the truth."""
    inside = []
    for trial in trials:
        rated = trial.rated[1:].drop_nulls(list(_BANDS[quantity]))
        rated = rated.filter(pl.col("flow_m3_s") <= (trial.results["run_out_from_m3_s"] or np.inf))
        true = getattr(PUMPS[trial.case.shape], quantity)(
            rated["flow_m3_s"].to_numpy(), RATED_SPEED
        )
        low, high = (rated[name].to_numpy() for name in _BANDS[quantity])
        inside.append(np.mean((low <= true) & (true <= high)))
    return float(np.mean(inside))


def error_against_cubic(trials: list[Trial]) -> float:
    """The head curve's mean RMS error, over that of a cubic through the top speed's points."""
    errors = []
    for trial in trials:
        flow, top = trial.rated["flow_m3_s"].to_numpy(), trial.points[: trial.case.points]
        true = PUMPS[trial.case.shape].head(flow, RATED_SPEED)
        cubic = OLS(
            top["rated_head_m"].to_numpy(), np.vander(100 * top["rated_flow_m3_s"].to_numpy(), 4)
        ).fit()
        curves = trial.rated["head_m"].to_numpy(), cubic.predict(np.vander(100 * flow, 4))
        errors.append([np.sqrt(np.mean((curve - true) ** 2)) for curve in curves])
    ours, theirs = np.mean(errors, axis=0)
    return float(ours / theirs)


def slips_found(trials: list[Trial]) -> float:
    return float(np.mean([bool(trial.points["excluded"][trial.slipped_row]) for trial in trials]))


def sound_points_excluded(trials: list[Trial]) -> float:
    return float(
        np.mean(
            [
                bool(word)
                for trial in trials
                for row, word in enumerate(trial.points["excluded"])
                if row != trial.slipped_row
            ]
        )
    )


def run_out_found(trials: list[Trial]) -> float:
    return float(np.mean([bool(trial.results["run_out_from_m3_s"]) for trial in trials]))


def rises_found(trials: list[Trial]) -> float:
    return float(np.mean([bool(trial.results["unstable_ranges_m3_s"]) for trial in trials]))


def verdicts(trials: list[Trial], verdict: str) -> float:
    return float(np.mean([trial.results["affinity"]["verdict"] == verdict for trial in trials]))


Row = tuple[str, dict, Callable[[list[Trial]], str]]  # a label, its case, and its measure


def _rows() -> list[Row]:
    def covered(trials: list[Trial]) -> str:
        return ", ".join(f"{100 * coverage(trials, quantity):.1f}" for quantity in _BANDS)

    def percent(measure: Callable[..., float], *arguments: str) -> Callable[[list[Trial]], str]:
        return lambda trials: f"{100 * measure(trials, *arguments):.1f}"

    designs = [(3, 11), (1, 11), (2, 11), (5, 11), (3, 6), (3, 15), (1, 5), (1, 6), (1, 15)]
    harder = {
        "coarse gauges": {"speeds": 1, "coarse": True},
        "run-out": {"speeds": 1, "run_out": 2},
        "five points": {"speeds": 1, "points": 5},
    }
    both = [(3, "3 speeds"), (1, "1 speed")]
    return [
        *(
            (
                f"H, N, η inside the band, %: {speeds} × {points} points",
                {"speeds": speeds, "points": points},
                covered,
            )
            for speeds, points in designs
        ),
        *(
            (f"H, N, η inside the band, %: {words}", harder[words], covered)
            for words in list(harder)[:2]
        ),
        *(
            (
                f"head error over a cubic's: {words}",
                {"speeds": speeds},
                lambda trials: f"{error_against_cubic(trials):.2f}",
            )
            for speeds, words in both
        ),
        *(
            (f"found, %: {slip}, {words}", {"speeds": speeds, "slip": slip}, percent(slips_found))
            for speeds, words in both
            for slip in SLIPS
        ),
        *(
            (
                f"sound points excluded, %: {words}",
                {"speeds": speeds},
                percent(sound_points_excluded),
            )
            for speeds, words in both
        ),
        *(
            (f"sound points excluded, %: {words}", case, percent(sound_points_excluded))
            for words, case in harder.items()
        ),
        ("run-out found, %", harder["run-out"], percent(run_out_found)),
        ("run-out reported where there is none, %", {"speeds": 1}, percent(run_out_found)),
        ("an unstable range reported, %: 1 speed", {"speeds": 1}, percent(rises_found)),
        ("`holds` for a sound pump, %", {}, percent(verdicts, "holds")),
        ("`deviates` with 5 % of head lost, %", {"head_loss": 0.05}, percent(verdicts, "deviates")),
    ]


def main(trials: int) -> None:
    rows = _rows()
    cases = [Case(shape, **changes) for _, changes, _ in rows for shape in PUMPS]
    found = run_trials(list(dict.fromkeys(cases)), trials)
    print(f"| measure | {' | '.join(PUMPS)} |\n{'|---' * (len(PUMPS) + 1)}|")
    for label, changes, measure in rows:
        print(
            f"| {label} | {' | '.join(measure(found[Case(shape, **changes)]) for shape in PUMPS)} |"
        )


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 200)
