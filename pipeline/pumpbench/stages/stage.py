"""What a stage must say about itself for the runner to do the rest."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import ClassVar, Generic, TypeVar

from pydantic import ConfigDict, ValidationError

from pumpbench.records.findings import Finding, PumpbenchError, flag
from pumpbench.records.overview import Overview
from pumpbench.schema.record import Record
from pumpbench.stages.files import digest
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import phrase

Inputs = TypeVar("Inputs")
Stored = TypeVar("Stored", bound=Record)
StoredRecord = tuple[str, str]  # the name and digest of the file that the next stage reads


class Entry(Record):
    """One finished job."""

    model_config = ConfigDict(extra="ignore")  # an older version's still lists its tests

    key: str | None  # the digest of all that went in; None where the job must be tried again
    files: dict[str, tuple[int, str]]  # the size and digest of each that it wrote
    records: dict[str, StoredRecord] = {}  # for the next stage, by test
    overviews: list[Overview]


class Ledger(Record):
    entries: dict[str, Entry] = {}


def ledger_name(stage: str) -> str:
    return f"processed/{stage}/ledger.json"


def log_name(stage: str) -> str:
    return f"processed/{stage}/errors.log"


def read_ledger(workspace: Workspace, stage: str) -> dict[str, Entry] | None:
    """None where it is missing, damaged or another version's: the work is then done again."""
    try:
        return Ledger.model_validate_json(
            (workspace.root / ledger_name(stage)).read_bytes()
        ).entries
    except (FileNotFoundError, ValidationError):
        return None


@dataclass(frozen=True)
class Outcome:
    """What one job makes. Files are named from the workspace's root."""

    files: dict[str, bytes]
    overviews: list[Overview]
    records: dict[str, StoredRecord] = field(default_factory=dict)
    traceback: str = ""  # of an unexpected error: it is logged, and the job is tried again

    @classmethod
    def together(cls, outcomes: Sequence["Outcome"]) -> "Outcome":
        return cls(
            {name: content for part in outcomes for name, content in part.files.items()},
            [overview for part in outcomes for overview in part.overviews],
            {test: record for part in outcomes for test, record in part.records.items()},
        )


class Stage(ABC, Generic[Inputs]):
    """A job is a file or a test. A stage writes nothing itself, and may be sent to a worker."""

    name: ClassVar[str]
    public_folders: ClassVar[tuple[str, ...]] = ()
    batch_size: ClassVar[int] = 10
    workers_from: ClassVar[float]  # the fewest jobs that pay for starting workers

    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.settings = workspace.settings

    @abstractmethod
    def jobs(self) -> dict[str, Inputs]:
        """Each job's own inputs, as JSON values that change whenever its outcome could."""

    @abstractmethod
    def work(self, jobs: Sequence[tuple[str, Inputs]]) -> list[Outcome]: ...

    @abstractmethod
    def refuse(self, name: str, inputs: Inputs, cause: Finding) -> Outcome:
        """The outcome of a job that met an unexpected error."""

    def must_wait(self, inputs: Inputs) -> bool:
        """Whether to leave the job as it last was, for now."""
        return False

    def finish(self, overviews: list[Overview]) -> dict[str, bytes]:
        """The files that speak of all jobs together."""
        return {}

    def owns(self, name: str) -> bool:
        """Whether a file in the stage's folders may be removed when no job claims it."""
        return True

    def cause_of(self, error: Exception) -> Finding:
        """For the test that met it."""
        if isinstance(error, PumpbenchError):
            raise error  # about the workspace, such as a broken suite, and so about every test
        if isinstance(error, OSError) and error.strerror:
            cause = phrase("unexpected-error.file", detail=error.strerror)
        else:
            cause = phrase("unexpected-error.stage", stage=self.name, kind=type(error).__name__)
        return flag("unexpected-error", cause=cause, log=log_name(self.name))

    def earlier(self, stage: str) -> dict[str, Entry]:
        entries = read_ledger(self.workspace, stage)
        if entries is None or not all(entry.records for entry in entries.values()):
            raise PumpbenchError(phrase("run.earlier-stage", stage=stage))
        return entries

    def handed_on(self, stage: str) -> dict[str, StoredRecord]:
        """The record of each test, from an earlier stage."""
        entries = self.earlier(stage).values()
        return {test: record for entry in entries for test, record in entry.records.items()}

    def load(self, kind: type[Stored], record: StoredRecord) -> Stored:
        return kind.model_validate_json((self.workspace.root / record[0]).read_bytes())

    def outcome(self, record: Record, overview: Overview, file: str = "") -> Outcome:
        """One test's record, for the next stage. `file` tells the parts of a pooled test apart."""
        name = digest([file, overview.test])  # any id fits a file system so
        path = f"processed/{self.name}/records/{name}.json"
        content = record.model_dump_json(exclude_defaults=True).encode()
        return Outcome({path: content}, [overview], {overview.test: (path, digest(content))})
