"""Opening what an earlier run has left in `processed/`, with no refit."""

import warnings
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from pydantic import ValidationError

from pumpbench.analysis.comparison import baseline_of
from pumpbench.duty.characteristic import Characteristic, characteristic_of
from pumpbench.exports.csv_files import read_curves
from pumpbench.reading.yaml_errors import closest
from pumpbench.records.comparison import Baseline
from pumpbench.records.curves import Curve
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.overview import Overview
from pumpbench.records.results import Analysis, Results
from pumpbench.schema.machines import PUMP, Traits
from pumpbench.stages.files import file_digest
from pumpbench.stages.folder import one_file
from pumpbench.stages.ingest import Ingest, digests_of
from pumpbench.stages.reduce import Reduce
from pumpbench.stages.report import Report
from pumpbench.stages.runner import finished
from pumpbench.stages.stage import read_ledger
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import Phrase, phrase

Made = TypeVar("Made")


class NoCurve(PumpbenchError):
    """The test gives no curve that a pump could be put to work on."""


def load(test: str, workspace: str | Path = ".") -> Characteristic:
    """The rated characteristic of a processed test. Warns if its files have changed since."""
    place = Workspace.at(Path(workspace))
    results = read_results(place, test)
    for message in staleness(place, results):
        warnings.warn(str(message), stacklevel=2)
    return read_characteristic(place, results, results.traits)


def processed_tests(workspace: Workspace) -> list[str]:
    folder = workspace.root / "processed" / "results"
    paths = (path.relative_to(folder) for path in folder.rglob("*.json"))
    return sorted(path.with_suffix("").as_posix() for path in paths)


def read_results(workspace: Workspace, test: str) -> Results:
    folder = workspace.root / "processed" / "results"
    try:
        return Results.model_validate_json((folder / f"{test}.json").read_bytes())
    except FileNotFoundError:
        known = processed_tests(workspace)
        close = closest(test, known) or closest(Path(test).stem, known)
        key = "stored.misspelt" if close else "stored.unknown"
        raise PumpbenchError(phrase(key, test=test, close=close)) from None
    except ValidationError:
        raise PumpbenchError(
            phrase("stored.damaged", file=f"processed/results/{test}.json")
        ) from None


def read_analysis(workspace: Workspace, test: str) -> Analysis | None:
    """What the test's report was made from. None until that is up to date with `raw/`."""
    stage = Report(workspace)
    entry = (read_ledger(workspace, "fit") or {}).get(test)
    if not (entry and finished(stage, entry.records)):
        return None
    analysis = stage.analysis(entry.records[test])
    return None if staleness(workspace, analysis.results) else analysis


def tests_in(workspace: Workspace, file: str) -> list[str] | None:
    """None until the file has been read and parted as it is now."""
    digests = digests_of(workspace.raw, one_file(workspace.raw, workspace.raw / file))
    if not finished(Ingest(workspace), {file: digests}):
        return None
    stage = Reduce(workspace)
    entries = finished(
        stage, {name: job for name, job in stage.jobs().items() if file in job.relatives}
    )
    if not entries:
        return None
    return [found.test for entry in entries for found in entry.overviews if file in found.files]


def _overviews(workspace: Workspace, stage: str) -> dict[str, Overview]:
    entries = (read_ledger(workspace, stage) or {}).values()
    return {overview.test: overview for entry in entries for overview in entry.overviews}


def latest_tests(workspace: Workspace) -> list[Overview]:
    """Those that have results, by when their readings were last saved."""
    saved: dict[str, float] = {}
    for test, overview in _overviews(workspace, "reduce").items():
        with suppress(OSError):
            times = [(workspace.raw / file).stat().st_mtime for file in overview.files]
            saved[test] = max(times, default=0)
    overviews = _overviews(workspace, "fit") | _overviews(workspace, "report")
    return sorted(overviews.values(), key=lambda overview: -saved.get(overview.test, 0))


def read_characteristic(
    workspace: Workspace, results: Results, like: Traits = PUMP
) -> Characteristic:
    """`like` is the machine that it must be."""
    return _from_curves(workspace, results, like, characteristic_of)


def read_baseline(workspace: Workspace, results: Results) -> Baseline:
    return _from_curves(
        workspace, results, results.traits, lambda results, curves: baseline_of(results, curves[0])
    )


def _from_curves(
    workspace: Workspace,
    results: Results,
    like: Traits,
    made: Callable[[Results, list[Curve]], Made],
) -> Made:
    """`made` gets them with the rated one first."""
    test, name = results.test, f"processed/curves/{results.test}.csv"
    if results.status == "refused":
        raise NoCurve(phrase("stored.refused", test=test))
    if results.traits is not like or not like.has_duty:
        raise NoCurve(
            phrase("stored.other-machine", test=test, machine=phrase(f"word.{results.machine}"))
        )
    try:
        curves = read_curves((workspace.root / name).read_text(encoding="utf-8"))
        if [curve.curve for curve in curves[:1]] != ["rated"]:
            raise FileNotFoundError
        return made(results, curves)
    except FileNotFoundError:
        raise NoCurve(phrase("stored.no-curve", test=test)) from None
    except (ValueError, KeyError):
        raise PumpbenchError(phrase("stored.damaged", file=name)) from None


def staleness(workspace: Workspace, results: Results) -> list[Phrase]:
    """A warning for each file that is no longer what the results were made from."""
    changed, facts_files = [], set[str]()
    for file in results.files:
        path = workspace.raw / file.name
        if path.is_file() and file_digest(path) == file.sha256:
            facts_files.update(one_file(workspace.raw, path).facts_files)
        else:
            changed.append(file.name)
    changed += sorted(facts_files - {file.name for file in results.files})
    return [phrase("stored.stale", name=name, test=results.test) for name in changed]


def cautions(workspace: Workspace, results: Results) -> list[Phrase]:
    """What must be said with any answer that rests on this test."""
    doubts = {
        "duty.doubtful": any(finding.rule_row.doubts_curves for finding in results.findings),
        "duty.on-water": results.viscous,
        "duty.electrical": results.power_basis == "electrical",
    }
    own = [phrase(key, test=results.test) for key, holds in doubts.items() if holds]
    return [*staleness(workspace, results), *own]
