"""One test against another. `Comparison` is what `compare --json` prints: add, never rename."""

from pumpbench.records.curves import Curve
from pumpbench.records.issue import Identity
from pumpbench.records.readings import SourceFile
from pumpbench.schema.record import Record
from pumpbench.wording.phrases import Text

Interval = tuple[float, float]


class Baseline(Record):
    """As much of a test as it takes to compare it."""

    test: str
    machine: str
    power_basis: str
    curve: Curve  # the rated one, as far as it is fitted
    identity: Identity = Identity()
    is_draft: bool = False
    files: list[SourceFile] = []


class Difference(Record):
    """The mean over the shared flows, in per cent of the reference's, with its 95 % interval."""

    test: str  # in a test's results, the reference; else the one that is held against it
    speed_rpm: float | None
    flow_range_m3_s: Interval
    head_percent: float | None = None
    head_interval_percent: Interval | None = None
    power_percent: float | None = None
    power_interval_percent: Interval | None = None
    efficiency_percent: float | None = None
    efficiency_interval_percent: Interval | None = None


class Comparison(Record):
    reference: str
    tests: list[Difference]
    remarks: list[Text] = []
