"""What is kept of an issued certificate. These files are never rewritten: add, never rename."""

from typing import Self

from pydantic import ConfigDict

from pumpbench.records.acceptance import Check
from pumpbench.schema.facts import Facts
from pumpbench.schema.record import Record, Series
from pumpbench.wording.phrases import Text


class Lasting(Record):
    model_config = ConfigDict(extra="ignore")  # a later version may have issued it


class Identity(Lasting):
    """By which a test is known again after it has been renamed."""

    model: str | None = None
    serial: str | None = None
    date: str | None = None

    @property
    def parts(self) -> tuple[str | None, ...]:
        return self.model, self.serial, self.date

    @classmethod
    def of(cls, facts: Facts) -> Self:
        return cls(model=facts.pump.model, serial=facts.pump.serial, date=facts.info.get("date"))


class Numbered(Lasting):
    number: str
    test: str
    issued_at: str  # ISO 8601, with the offset from UTC
    replaces: str | None = None
    identity: Identity = Identity()


class Registered(Numbered):
    """A line of `issued.jsonl`."""

    manifest_sha256: str | None = None  # None for a folder that the register does not list


class Issue(Numbered):
    by: str
    reason: str | None = None
    changes: list[Text] = []  # since the one that it replaces


class Manifest(Issue):
    """`manifest.json`."""

    format: int = 1
    versions: dict[str, str]
    files: dict[str, str]  # the SHA-256 of each other file in the folder


class Certified(Lasting):
    """`certified.json`: what the certificate says, in the form that later results are held to."""

    details: dict[str, str] = {}  # the facts that it prints as they were written
    verdict: str | None = None
    other_verdict: str | None = None
    marginal: bool = False
    standard: str | None = None
    departures: dict[str, int] = {}  # how many findings each rule has
    checks: list[Check] = []
    figures: dict[str, float] = {}
    lines: list[int] = []
    excluded: list[str] = []
    points: dict[str, Series] = {}
    curve: dict[str, Series] = {}
    facts: dict[str, str] = {}  # the others, which only explain a change


class Receipt(Record):
    """What `issue --json` prints."""

    number: str
    folder: str
    replaces: str | None
    remarks: list[Text] = []


class Verified(Record):
    number: str
    test: str
    intact: bool
    current: bool
    replaced_by: str | None
    altered: list[str] = []
    missing: list[str] = []
    added: list[str] = []  # such as a signed scan, which is no fault
    remarks: list[Text] = []


class Verification(Record):
    """What `verify --json` prints."""

    intact: bool  # every record, and their register
    issued: list[Verified]
    remarks: list[Text] = []
