"""What a stage must say about itself for the runner to do the rest."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Generic, TypeVar

from pydantic import ValidationError

from pumpbench.records.findings import Finding, PumpbenchError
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

    key: str | None  # the digest of all that went in; None where the job must be tried again
    files: dict[str, tuple[int, str]]  # the size and digest of each that it wrote
    record: StoredRecord | None
    overviews: list[Overview]


class Ledger(Record):
    entries: dict[str, Entry] = {}


def ledger_name(stage: str) -> str:
    return f"processed/{stage}/ledger.json"


def log_name(stage: str) -> str:
    return f"processed/{stage}/errors.log"


def record_path(stage: str, name: str) -> str:
    return f"processed/{stage}/records/{digest(name)}.json"  # any name fits a file system so


def stored(record: Record) -> bytes:
    return record.model_dump_json(exclude_defaults=True).encode()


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
    record: StoredRecord | None = None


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

    def earlier(self, stage: str) -> dict[str, Entry]:
        entries = read_ledger(self.workspace, stage)
        if entries is None:
            raise PumpbenchError(phrase("run.earlier-stage", stage=stage))
        return entries

    def handed_on(self, stage: str) -> dict[str, StoredRecord]:
        """The record of each job of an earlier stage."""
        return {name: entry.record for name, entry in self.earlier(stage).items() if entry.record}

    def load(self, kind: type[Stored], record: StoredRecord) -> Stored:
        return kind.model_validate_json((self.workspace.root / record[0]).read_bytes())

    def outcome(
        self,
        name: str,
        record: Record,
        overviews: list[Overview],
        public: dict[str, bytes] | None = None,
    ) -> Outcome:
        path, content = record_path(self.name, name), stored(record)
        return Outcome({path: content, **(public or {})}, overviews, (path, digest(content)))
