"""How often each printed 95 % interval holds the truth, on simulated tests.

    python -m benchmarks.intervals [TRIALS]

Readings scatter by 0.4 % of themselves and 0.15 % of full scale, as in the simulator. Each test
goes through the real stages, and is judged from the public outputs alone.
"""

import json
import sys
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl
from numpy.random import Generator
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from benchmarks.simulator import PUMPS, RATED_SPEED
from pumpbench.commands.sizing import scale
from pumpbench.stages.pipeline import run_stages
from pumpbench.stages.workspace import Workspace

PUMP = PUMPS["falling"]
Simulated = tuple[dict[str, np.ndarray], str]  # columns and facts


class Study(NamedTuple):
    simulate: Callable[[Generator], Simulated]
    interval: str  # its path in the results
    truth: float


def read(true: np.ndarray, random: Generator) -> np.ndarray:
    noise = random.standard_normal((2, len(true)))
    return (true + 0.004 * true * noise[0] + 0.0015 * true.max() * noise[1]) * (true != 0)


def pump_test(flow, speed, random: Generator, friction=0.0, trim=1.0) -> dict[str, np.ndarray]:
    """A trimmed impeller acts as a slower one."""
    torque = PUMP.power(flow, speed * trim) / (speed * np.pi / 30) + friction
    return {
        "speed [rpm]": speed,
        "flow [m3/s]": read(flow, random),
        "head [m]": read(PUMP.head(flow, speed * trim), random),
        "torque [N*m]": read(torque, random),
    }


def throttled(speed: np.ndarray, points: int = 9) -> np.ndarray:
    return (
        np.tile(np.linspace(0, PUMP.top_flow, points), len(speed) // points) * speed / RATED_SPEED
    )


def coast_down(random: Generator, friction: float, step: float, lead: float) -> Simulated:
    """0.5 kg·m², held back by 50 N·m at 1450 rpm, of which a share is constant friction."""

    def slowing(_, share):
        return -50 * (friction + (1 - friction) * share**2) / 0.5 / (1450 * np.pi / 30)

    time, trip = np.arange(0, lead + 3, step), lead * random.uniform(0.7, 1)
    coast = solve_ivp(slowing, (0, 4), [1.0], dense_output=True, rtol=1e-9).sol
    speed = 1450 * coast(np.maximum(time - trip, 0))[0] + random.normal(0, 3, len(time))
    torque = 50 * (1 + random.normal(0, 0.005))
    return {"time [s]": time, "speed [rpm]": speed}, f"kind: coast-down\ntorque: {torque:.2f} N*m"


def gears(random: Generator, speeds: list[float], bend: float = 0) -> Simulated:
    """20 cm³ a revolution, leaking 0.02 L/min for each bar and `bend` L/min more at the top."""
    speed, pressure = np.repeat(speeds, 8), np.tile(np.linspace(10, 200, 8), len(speeds))
    return {
        "speed [rpm]": speed,
        "outlet pressure [bar]": read(pressure, random),
        "flow [L/min]": read(0.02 * speed - 0.02 * pressure - bend * (pressure / 200) ** 4, random),
    }, "machine: displacement"


def trims(random: Generator) -> Simulated:
    """With an exponent of 1.3."""
    diameter = np.repeat([200.0, 185, 170], 9)
    speed, trim = np.full(27, RATED_SPEED), (diameter / 200) ** 1.3
    columns = pump_test(throttled(speed * trim), speed, random, trim=trim)
    return columns | {"impeller diameter [mm]": diameter}, ""


def sweep(random: Generator, static: float, exponent: float, friction: float = 0) -> Simulated:
    """Against pipes whose loss goes as this power of the flow."""

    def surplus(flow: float, speed: float) -> float:
        return PUMP.head(flow, speed) - static - (38 - static) * (flow / 0.018) ** exponent

    speed = np.linspace(1900 if static else 1200, 2900, 7)
    flow = np.array([brentq(surplus, 0, 0.03, args=(own,)) for own in speed])
    return pump_test(flow, speed, random, friction), ""


def two_speeds(random: Generator) -> Simulated:
    speed = np.repeat([RATED_SPEED, 1450], 9)
    return pump_test(throttled(speed), speed, random, friction=2), ""


_INERTIA, _STATIC = "inertia/interval_kg_m2", "system/static_head_interval_m"
_VOLUME, _LEAKAGE = "leakage/displacement_interval_m3", "leakage/coefficient_interval_m3_s_pa"
_FRICTION = "affinity/friction_torque_interval_n_m"
_ONE_SPEED, _THREE = partial(gears, speeds=[1500]), partial(gears, speeds=[500, 1000, 1500])
STUDIES = {
    "inertia": Study(partial(coast_down, friction=0, step=0.02, lead=1), _INERTIA, 0.5),
    "inertia, with a tenth of the torque friction, and 10 rows a second": Study(
        partial(coast_down, friction=0.1, step=0.1, lead=1), _INERTIA, 0.5
    ),
    "inertia, logged only from the trip": Study(
        partial(coast_down, friction=0.05, step=0.05, lead=0), _INERTIA, 0.5
    ),
    "displacement, one speed": Study(_ONE_SPEED, _VOLUME, 20e-6),
    "displacement, three speeds": Study(_THREE, _VOLUME, 20e-6),
    "displacement, where the leakage bends": Study(partial(_ONE_SPEED, bend=8), _VOLUME, 20e-6),
    "leakage, one speed": Study(_ONE_SPEED, _LEAKAGE, 0.02 / 6e9),
    "leakage, three speeds": Study(_THREE, _LEAKAGE, 0.02 / 6e9),
    "trim exponent": Study(trims, "family/trim_exponent_interval", 1.3),
    "static head, rough pipes": Study(partial(sweep, static=15, exponent=2), _STATIC, 15),
    "static head, smooth pipes": Study(partial(sweep, static=15, exponent=1.8), _STATIC, 15),
    "friction torque, between two speeds": Study(two_speeds, _FRICTION, 2),
    "friction torque, along a sweep": Study(
        partial(sweep, static=0, exponent=2, friction=2), _FRICTION, 2
    ),
}


def worked(root: Path, tests: list[Simulated], workers: int | None) -> list[dict]:
    (root / "raw").mkdir()
    for number, (columns, facts) in enumerate(tests):
        pl.DataFrame(columns).write_csv(root / f"raw/{number}.csv")
        (root / f"raw/{number}.yaml").write_text(facts)
    run_stages(Workspace(root), ["ingest", "reduce", "validate", "fit"], workers)
    paths = (root / f"processed/results/{number}.json" for number in range(len(tests)))
    return [json.loads(path.read_bytes()) for path in paths]


def intervals(study: Study, trials: int, workers: int | None = None) -> np.ndarray:
    """Those that were printed, as shares of the truth."""
    random, (part, name) = np.random.default_rng(0), study.interval.split("/")
    with tempfile.TemporaryDirectory() as folder:
        results = worked(Path(folder), [study.simulate(random) for _ in range(trials)], workers)
    printed = [found for own in results if (found := (own[part] or {}).get(name))]
    return np.reshape(printed, (-1, 2)) / study.truth


def mass_intervals(trials: int, workers: int | None = None) -> np.ndarray:
    """A fifth pump's, from four of its design whose masses scatter by 8 % about similarity."""
    random, tests = np.random.default_rng(0), []
    speed = np.full(9, RATED_SPEED)
    for trial in range(trials):
        for size in (1, 0.8, 1.2, 1.5):
            columns = pump_test(throttled(speed), speed, random)
            for name, exponent in {"flow [m3/s]": 3, "head [m]": 2, "torque [N*m]": 5}.items():
                columns[name] *= size**exponent
            mass = 60 * size**4 * random.lognormal(0, 0.08)
            facts = (
                f"impeller_diameter: {200 * size} mm\nmass: {mass} kg\npump: {{family: F{trial}}}"
            )
            tests.append((columns, facts))
    with tempfile.TemporaryDirectory() as folder:
        results, shares = worked(Path(folder), tests, workers), []
        for first in range(0, len(tests), 4):
            best = results[first]["best_efficiency"]
            duty = f"{best['flow_m3_s'] * 1.3**3} m3/s", f"{best['head_m'] * 1.3**2} m"
            mass = scale(Workspace(Path(folder)), str(first), *duty, None).mass
            shares.append(np.divide(mass.interval_kg, 60 * 1.3**4 * random.lognormal(0, 0.08)))
    return np.array(shares)


def coverage(shares: np.ndarray) -> float:
    return float(np.mean((shares[:, 0] <= 1) & (shares[:, 1] >= 1)))


if __name__ == "__main__":
    count = int(sys.argv[1]) if sys.argv[1:] else 400
    found = {label: intervals(study, count) for label, study in STUDIES.items()}
    print("| interval | printed | holds the truth, % | median half width, % |\n|---|---|---|---|")
    for label, shares in (found | {"mass, from four pumps": mass_intervals(count // 4)}).items():
        width = 50 * np.median(np.diff(shares))
        print(f"| {label} | {len(shares)} | {100 * coverage(shares):.1f} | {width:.1f} |")
