"""Each test's report in every form, and the index of them all."""

import os
from collections.abc import Sequence

from pumpbench.records.findings import Finding
from pumpbench.records.overview import Overview, overview_of
from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis, refused
from pumpbench.reporting.document import REPORT_FILES
from pumpbench.stages.ingest import read_mentions
from pumpbench.stages.stage import Outcome, Stage, StoredRecord

# Each report's folder names its test in this file, which tells it from a copy that a lab has made.
# By its name it is the last to be offered for removal.
_MARK = ".test"


class Report(Stage[StoredRecord]):
    name = "report"
    public_folders = ("reports",)
    batch_size = 1
    workers_from = 4

    def jobs(self) -> dict[str, StoredRecord]:
        return self.handed_on("fit")

    def analyses(self, tests: Sequence[str]) -> dict[str, Analysis]:
        records = self.jobs()
        return {test: self.analysis(records[test]) for test in tests}

    def analysis(self, record: StoredRecord) -> Analysis:
        return self.load(Analysis, record).replace(report=self.settings.report)

    def work(self, jobs: Sequence[tuple[str, StoredRecord]]) -> list[Outcome]:
        return [self._rendered(self.analysis(record)) for _, record in jobs]

    def refuse(self, name: str, inputs: StoredRecord, cause: Finding) -> Outcome:
        from pumpbench.reporting.describe import describe
        from pumpbench.reporting.html import report_page

        # Only the page, since it may be another form that failed.
        analysis = refused(PumpTest(id=name, findings=[cause])).replace(report=self.settings.report)
        page = report_page(describe(analysis, None), name, [])
        return _in_its_folder(analysis, {"report.html": page})

    def _rendered(self, analysis: Analysis) -> Outcome:
        from pumpbench.reporting.bundle import report_files

        return _in_its_folder(analysis, report_files(analysis, self.workspace.logo))

    def finish(self, overviews: list[Overview]) -> dict[str, bytes]:
        from pumpbench.reporting.index import index_page

        page = index_page(overviews, read_mentions(self.workspace), self.settings.report)
        return {"reports/index.html": page}

    def owns(self, name: str) -> bool:
        """A lab may keep signed copies among the reports."""
        folder, _, file = name.rpartition("/")
        mark = self.workspace.root / folder / _MARK
        is_ours = mark.is_file() and b"reports/" + mark.read_bytes() == os.fsencode(folder)
        if file == _MARK:  # it must outlast a file that is held open
            return is_ours and not any(mark.with_name(ours).exists() for ours in REPORT_FILES)
        return name.startswith("processed/") or (is_ours and file in REPORT_FILES)


def _in_its_folder(analysis: Analysis, files: dict[str, bytes]) -> Outcome:
    test = analysis.test.id
    named = {
        f"reports/{test}/{name}": content
        for name, content in ({_MARK: test.encode()} | files).items()
    }
    return Outcome(named, [overview_of(analysis)])
