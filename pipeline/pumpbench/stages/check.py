"""`pumpbench check`: one file through the first two stages, with nothing written."""

from pathlib import Path

from pumpbench import console
from pumpbench.exports.tables import as_csv, points_table
from pumpbench.records.base import PumpbenchError, condense
from pumpbench.records.settings import Settings
from pumpbench.reporting.terminal import how_it_is_read, points_as_text
from pumpbench.stages.folder import one_file
from pumpbench.stages.ingest import digests_of, ingest
from pumpbench.stages.reduce import reduce
from pumpbench.stages.workspace import Workspace

_NOT_MEASURED = ("source", "line", "last_line", "excluded", "power_basis")


def check(path: Path, as_numbers: bool) -> bool:
    """Whether the file can be worked."""
    if not path.is_file():
        raise PumpbenchError(f"{path} is not a file. Give the path of a file of readings.")
    path = path.parent.resolve() / path.name
    raw = _raw_folder(path)
    settings = Workspace(raw.parent).settings if raw.name == "raw" else Settings()
    try:
        file = ingest(raw, digests_of(raw, one_file(raw, path)), settings.ingest)
        tests = [reduce(name, [file], settings.reduce) for name in file.tests]
    except OSError:
        raise
    except Exception as error:  # a run would refuse the file too
        raise PumpbenchError(
            f"Refused: {path.name} met an unexpected error ({error!r}). To report it, put the file "
            "in raw/, and send the log that `pumpbench run` names."
        ) from error
    is_refused = any(test.refused for test in tests)

    if not as_numbers:
        console.say(how_it_is_read(file))
    for test in (test for test in tests if not test.refused):
        if as_numbers:
            table = {
                name: each for name, each in points_table(test).items() if name not in _NOT_MEASURED
            }
            console.say(as_csv(table).rstrip("\n"))
        else:
            console.say(points_as_text(test, settings.report))
    for finding in condense(finding for test in tests for finding in test.findings):
        text = str(finding) if raw.name == "raw" else str(finding).removeprefix("raw/")
        word, colour = {"error": ("Refused", "red"), "warning": ("Warning", "yellow")}.get(
            finding.severity, ("Note", None)
        )
        console.say(f"{word}: {text}", colour, to_error=as_numbers)
    if not is_refused and not as_numbers:
        console.say(
            "The file can be read. A run also applies the lab's suites and looks for outliers."
        )
    return not is_refused


def _raw_folder(path: Path) -> Path:
    """The `raw/` that the file is in, a workspace's before any other; or else its own folder."""
    named = [folder for folder in path.parents if folder.name == "raw"]
    return max(
        named, key=lambda folder: (folder.parent / "params.yaml").exists(), default=path.parent
    )
