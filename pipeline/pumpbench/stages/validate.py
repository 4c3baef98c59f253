"""Each test's points, held against the lab's suites."""

import math
from collections.abc import Sequence

from pumpbench.records.findings import Finding
from pumpbench.records.points import PumpTest
from pumpbench.stages.reduce import stored_test
from pumpbench.stages.stage import Outcome, Stage, StoredRecord
from pumpbench.wording.sentences import stock_phrases


class Validate(Stage[StoredRecord]):
    name = "validate"
    batch_size = 100  # one validation costs the same for one test as for many
    workers_from = math.inf  # each would have to import the library

    def jobs(self) -> dict[str, StoredRecord]:
        return self.handed_on("reduce")

    def work(self, jobs: Sequence[tuple[str, StoredRecord]]) -> list[Outcome]:
        from pumpbench.quality.suites import validate

        tests = [self.load(PumpTest, record) for _, record in jobs]
        judged = validate(
            tests,
            self.workspace.suites,
            self.settings.validation.model_dump(),
            stock_phrases("stock"),
        )
        return [stored_test(self, test) for test in judged]

    def refuse(self, name: str, inputs: StoredRecord, cause: Finding) -> Outcome:
        return stored_test(self, PumpTest(id=name, findings=[cause]))
