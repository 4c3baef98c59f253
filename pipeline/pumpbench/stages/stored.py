"""Opening what an earlier run has left in `processed/`, with no refit."""

import difflib
import warnings
from pathlib import Path

from pydantic import ValidationError

from pumpbench.analysis.characteristic import Characteristic, characteristic_of
from pumpbench.exports.tables import read_curves
from pumpbench.records.base import PumpbenchError
from pumpbench.records.results import Results
from pumpbench.stages.files import file_digest
from pumpbench.stages.folder import one_file
from pumpbench.stages.workspace import Workspace

_CURE = "Run `dvc repro` first."


def load(test: str, workspace: str | Path = ".") -> Characteristic:
    """The rated characteristic of a processed test. Warns if its files have changed since."""
    place = Workspace.at(Path(workspace))
    results = read_results(place, test)
    for message in staleness(place, results):
        warnings.warn(message, stacklevel=2)
    return read_characteristic(place, results)


def read_results(workspace: Workspace, test: str) -> Results:
    folder = workspace.root / "processed" / "results"
    try:
        return Results.model_validate_json((folder / f"{test}.json").read_bytes())
    except FileNotFoundError:
        known = [
            path.relative_to(folder).with_suffix("").as_posix() for path in folder.rglob("*.json")
        ]
        close = difflib.get_close_matches(test, sorted(known), n=1, cutoff=0.5)
        hint = (
            f"Did you mean “{close[0]}”? If it is new, run `dvc repro` first." if close else _CURE
        )
        raise PumpbenchError(f"There are no results for the test “{test}”. {hint}") from None
    except ValidationError:
        raise PumpbenchError(
            f"processed/results/{test}.json is damaged, or a later version's. {_CURE}"
        ) from None


def read_characteristic(workspace: Workspace, results: Results) -> Characteristic:
    test = results.test
    if results.status == "refused":
        raise PumpbenchError(f"{test} is refused, so it has no curves. {results.findings[0]}")
    try:
        curves = read_curves(
            (workspace.root / "processed" / "curves" / f"{test}.csv").read_text(encoding="utf-8")
        )
        return characteristic_of(results, curves)
    except FileNotFoundError:
        raise PumpbenchError(
            f"{test} has no pump curve. Its report says why; if it shows one, run `dvc repro`."
        ) from None
    except (ValueError, KeyError, IndexError):
        raise PumpbenchError(f"processed/curves/{test}.csv is damaged. {_CURE}") from None


def staleness(workspace: Workspace, results: Results) -> list[str]:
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
        f"raw/{name} has changed since {results.test} was processed, so this is out of date. "
        "Run `dvc repro`."
        for name in (*changed, *sorted(added))
    ]
