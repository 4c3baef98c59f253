"""`pumpbench check`: one file through the first two stages, with nothing written."""

from dataclasses import dataclass
from pathlib import Path

from pumpbench.exports.tables import as_csv, points_table
from pumpbench.records.findings import Finding, PumpbenchError, condense
from pumpbench.records.phrases import phrase
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import BenchFile
from pumpbench.records.settings import Settings
from pumpbench.stages.folder import one_file
from pumpbench.stages.ingest import digests_of, ingest
from pumpbench.stages.reduce import reduce
from pumpbench.stages.workspace import Workspace

_NOT_MEASURED = ("source", "line", "last_line", "excluded", "power_basis")


@dataclass(frozen=True)
class Checked:
    file: BenchFile
    tests: list[PumpTest]

    @property
    def is_refused(self) -> bool:
        return any(test.refused for test in self.tests)

    @property
    def findings(self) -> list[Finding]:
        return condense(finding for test in self.tests for finding in test.findings)


def workspace_of(path: Path) -> Workspace | None:
    raw = _raw_folder(path.parent.resolve() / path.name)
    return Workspace(raw.parent) if raw.name == "raw" else None


def check(path: Path) -> Checked:
    if not path.is_file():
        raise PumpbenchError(phrase("read.not-a-file", path=str(path)))
    path = path.parent.resolve() / path.name
    raw, workspace = _raw_folder(path), workspace_of(path)
    settings = workspace.settings if workspace else Settings()
    try:
        file = ingest(raw, digests_of(raw, one_file(raw, path)), settings.ingest)
        return Checked(file, [reduce(name, [file], settings.reduce) for name in file.tests])
    except OSError:
        raise
    except Exception as error:  # a run would refuse the file too
        raise PumpbenchError(phrase("read.unexpected", name=path.name, kind=repr(error))) from error


def numbers_of(test: PumpTest) -> str:
    """The points' numeric columns, as CSV."""
    table = {name: each for name, each in points_table(test).items() if name not in _NOT_MEASURED}
    return as_csv(table).rstrip("\n")


def _raw_folder(path: Path) -> Path:
    """The `raw/` that the file is in, a workspace's before any other; or else its own folder."""
    named = [folder for folder in path.parents if folder.name == "raw"]
    return max(
        named, key=lambda folder: (folder.parent / "params.yaml").exists(), default=path.parent
    )
