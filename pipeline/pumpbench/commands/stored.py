"""Opening what an earlier run has left in `processed/`, with no refit."""

import warnings
from contextlib import suppress
from pathlib import Path

from pydantic import ValidationError

from pumpbench.duty.characteristic import Characteristic, characteristic_of
from pumpbench.exports.csv_files import read_curves
from pumpbench.reading.yaml_errors import closest
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.overview import Overview
from pumpbench.records.results import Analysis, Results
from pumpbench.schema.machines import PUMP, Traits
from pumpbench.stages.files import file_digest
from pumpbench.stages.folder import one_file
from pumpbench.stages.ingest import Ingest, digests_of
from pumpbench.stages.report import Report
from pumpbench.stages.runner import finished
from pumpbench.stages.stage import read_ledger
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import Phrase, phrase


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
        close = closest(test, processed_tests(workspace))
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
    if not (entry and entry.record and finished(stage, test, entry.record)):
        return None
    analysis = stage.load(Analysis, entry.record)
    return None if staleness(workspace, analysis.results) else analysis


def tests_in(workspace: Workspace, file: str) -> list[str] | None:
    """None until the file has been read as it is now."""
    digests = digests_of(workspace.raw, one_file(workspace.raw, workspace.raw / file))
    entry = finished(Ingest(workspace), file, digests)
    return [each.test for each in entry.overviews] if entry else None


def latest_tests(workspace: Workspace) -> list[Overview]:
    """Those that have results, by when their readings were last saved."""
    saved: dict[str, float] = {}
    for file, entry in (read_ledger(workspace, "ingest") or {}).items():
        with suppress(OSError):
            when = (workspace.raw / file).stat().st_mtime
            saved |= {each.test: when for each in entry.overviews}
    entries = (read_ledger(workspace, "fit") or {}) | (read_ledger(workspace, "report") or {})
    overviews = [each for entry in entries.values() for each in entry.overviews]
    return sorted(overviews, key=lambda each: -saved.get(each.test, 0))


def read_characteristic(
    workspace: Workspace, results: Results, like: Traits = PUMP
) -> Characteristic:
    """`like` is the machine that it must be."""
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
        return characteristic_of(results, curves)
    except FileNotFoundError:
        raise NoCurve(phrase("stored.no-curve", test=test)) from None
    except (ValueError, KeyError):
        raise PumpbenchError(phrase("stored.damaged", file=name)) from None


def staleness(workspace: Workspace, results: Results) -> list[Phrase]:
    """A warning for each file that is no longer what the results were made from."""

    def has_changed(path: Path, sha256: str) -> bool:
        return not path.is_file() or file_digest(path) != sha256

    used = {each.name for each in results.files}
    changed = [
        each.name for each in results.files if has_changed(workspace.raw / each.name, each.sha256)
    ]
    added = {
        name
        for each in used.difference(changed)
        for name in one_file(workspace.raw, workspace.raw / each).facts_files
    } - used
    return [
        phrase("stored.stale", name=name, test=results.test) for name in (*changed, *sorted(added))
    ]


def cautions(workspace: Workspace, results: Results) -> list[Phrase]:
    """What must be said with any answer that rests on this test."""
    doubts = {
        "duty.doubtful": any(each.rule_row.doubts_curves for each in results.findings),
        "duty.on-water": results.viscous,
        "duty.electrical": results.power_basis == "electrical",
    }
    own = [phrase(key, test=results.test) for key, holds in doubts.items() if holds]
    return [*staleness(workspace, results), *own]
