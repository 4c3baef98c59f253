"""The record of a self-test, which `selftest --json` prints: add, never rename."""

from pumpbench.schema.record import Record
from pumpbench.wording.phrases import OptionalText, Text

Value = float | str | None


class Answer(Record):
    name: str  # its place in the results or the points
    expected: Value
    within: float = 0  # in its own SI unit
    found: Value = None
    passed: bool = False


class WorkedCase(Record):
    case: str
    about: Text
    answers: list[Answer]
    refusal: OptionalText = None


class OwnLimit(Record):
    """A setting or a limit that the lab has changed, added or removed."""

    name: str
    shipped: str
    own: str


class SelfTest(Record):
    passed: bool
    made_at: str
    system: str
    versions: dict[str, str]
    settings: dict[str, str]  # the SHA-256 of each file that was in force
    own_limits: list[OwnLimit]
    cases: list[WorkedCase]
    record: str = ""  # the PDF, beside which this lies as JSON

    @property
    def answers(self) -> list[Answer]:
        return [answer for case in self.cases for answer in case.answers]
