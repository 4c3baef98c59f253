"""How the fit does on real factory tests, judged by the readings themselves.

    python -m benchmarks.factory [ARCHIVE.csv]

The archive is another lab's, and no part of the project. Its columns are the test, the speed in
rpm, the flow in m³/h, the head in m and the shaft power in kW.
"""

import json
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl
from scipy.interpolate import PchipInterpolator

from pumpbench.stages.pipeline import run_stages
from pumpbench.stages.workspace import Workspace

ARCHIVE = Path(__file__).parents[2] / "shared/samples/more/factory-archive.csv"
Worked = tuple[dict, pl.DataFrame, pl.DataFrame]  # results, points and curves


def worked(tests: dict[str, pl.DataFrame], workers: int | None) -> dict[str, Worked]:
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder)
        (root / "raw").mkdir()
        rows = pl.concat(each.with_columns(test=pl.lit(name)) for name, each in tests.items())
        rows.write_csv(root / "raw/all.csv")
        run_stages(Workspace(root), ["ingest", "reduce", "validate", "fit"], workers)

        def read(kind: str, name: str) -> pl.DataFrame:
            path = root / f"processed/{kind}/all/{name}.csv"
            return pl.read_csv(path, infer_schema_length=None) if path.exists() else pl.DataFrame()

        return {
            name: (
                json.loads((root / f"processed/results/all/{name}.json").read_bytes()),
                read("points", name),
                read("curves", name),
            )
            for name in tests
        }


def on_curve(curves: pl.DataFrame, name: str, flow: np.ndarray | float) -> np.ndarray:
    curve = curves.filter(curve="rated")
    return np.interp(flow, curve["flow_m3_s"], curve[name])


def whole_tests(tests: dict[str, pl.DataFrame], workers: int | None = None) -> dict[str, float]:
    """Shares of the tests."""
    rows = []
    for results, points, curve in worked(tests, workers).values():
        points = points.sort("rated_flow_m3_s")
        flow, head = (points[name].to_numpy() for name in ("rated_flow_m3_s", "rated_head_m"))
        miss = np.abs(on_curve(curve, "head_m", flow) - head)[flow < 0.9 * flow.max()]
        rules = {each["rule"] for each in results["findings"]}
        rows.append(
            {
                "blamed": bool(rules & {"outlier", "poor-fit", "decimal-place", "lost-minus"}),
                "missed": miss.max() > 0.02 * head.max(),
                "false rise": bool(results["unstable_ranges_m3_s"]) and all(np.diff(head) < 0),
                "run-out": "run-out" in rules,
                "run-out decides": any(
                    (found["rule"], found["severity"]) == ("run-out", "warning")
                    for found in results["findings"]
                ),
            }
        )
    return {name: float(np.mean([row[name] for row in rows])) for name in rows[0]}


def _without_one(tests: dict[str, pl.DataFrame]) -> Iterator[tuple[str, pl.DataFrame, tuple]]:
    for name, rows in tests.items():
        rows = rows.sort(rows.columns[2])
        for index in range(1, len(rows) - 1):
            yield f"{name}-{index}", pl.concat([rows[:index], rows[index + 1 :]]), rows.row(index)


def hidden_points(tests: dict[str, pl.DataFrame], workers: int | None = None) -> dict[str, float]:
    """Each inner point is hidden in turn. Errors are mean shares of the top head."""
    trials = {name: (rest, hidden) for name, rest, hidden in _without_one(tests)}
    rows = []
    for name, (results, points, curve) in worked(
        {name: each[0] for name, each in trials.items()}, workers
    ).items():
        _, speed, flow, head, _ = trials[name][1]
        points, curve = points.sort("rated_flow_m3_s"), curve.filter(curve="rated")
        ratio, points = (
            results["rated_speed_rpm"] / speed,
            points.unique("rated_flow_m3_s", maintain_order=True),
        )
        flow, head = flow / 3600 * ratio, head * ratio**2
        flows, heads = (points[each].to_numpy() for each in ("rated_flow_m3_s", "rated_head_m"))
        if flows[0] < flow < flows[-1]:
            ours, half_band = (
                on_curve(curve, "head_m", flow),
                curve["head_high_m"] - curve["head_m"],
            )
            # The band at a point is about as wide as that point's own noise.
            reach = np.hypot(np.interp(flow, curve["flow_m3_s"], half_band), half_band.min())
            errors = np.abs([ours - head, PchipInterpolator(flows, heads)(flow) - head])
            rows.append([*errors / heads.max(), errors[0] <= reach])
    return dict(zip(("ours", "monotone", "inside"), np.mean(rows, axis=0).tolist(), strict=True))


def load(path: Path = ARCHIVE) -> dict[str, pl.DataFrame]:
    return {
        name: rows for (name,), rows in pl.read_csv(path).partition_by("test", as_dict=True).items()
    }


def halves(archive: dict[str, pl.DataFrame]) -> dict[str, dict[str, pl.DataFrame]]:
    """The contest was tuned on every second test, from the first."""
    tests = list(archive.items())
    return {"tuning": dict(tests[::2]), "unseen": dict(tests[1::2])}


if __name__ == "__main__":
    for name, half in halves(load(*map(Path, sys.argv[1:]))).items():
        for label, share in (whole_tests(half) | hidden_points(half)).items():
            print(f"{name}, {label}: {100 * share:.2f} %")
