"""Each test's points, held against the lab's suites."""

import math
from collections.abc import Sequence

from pumpbench.records.findings import Finding
from pumpbench.records.issue import Identity
from pumpbench.records.overview import overview_of_findings
from pumpbench.records.points import PumpTest
from pumpbench.schema.record import grouped
from pumpbench.stages.stage import Outcome, Stage, StoredRecord
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.sentences import stock_phrases


def validated(workspace: Workspace, tests: Sequence[PumpTest]) -> list[PumpTest]:
    from pumpbench.machines import machine_of
    from pumpbench.screening.suites import validate

    parameters, stock = workspace.settings.validation.model_dump(), stock_phrases("stock")
    alike = grouped(tests, lambda test: (test.facts.traits.suites, machine_of(test).unjudged))
    done = {}
    for (shipped, unjudged), own in alike.items():
        for test in validate(own, workspace.suites_with(shipped), parameters, stock, unjudged):
            done[test.id] = test
    return [done[test.id] for test in tests]


class Validate(Stage[StoredRecord]):
    name = "validate"
    batch_size = 100  # one validation costs the same for one test as for many
    workers_from = math.inf  # each would have to import the library

    def jobs(self) -> dict[str, StoredRecord]:
        return self.handed_on("reduce")

    def work(self, jobs: Sequence[tuple[str, StoredRecord]]) -> list[Outcome]:
        tests = [self.load(PumpTest, record) for _, record in jobs]
        return [self._stored(test) for test in validated(self.workspace, tests)]

    def refuse(self, name: str, inputs: StoredRecord, cause: Finding) -> Outcome:
        return self._stored(PumpTest(id=name, findings=[cause]))

    def _stored(self, test: PumpTest) -> Outcome:
        overview = overview_of_findings(test.id, test.findings)
        return self.outcome(
            test, overview.replace(reference=test.facts.reference, identity=Identity.of(test.facts))
        )
