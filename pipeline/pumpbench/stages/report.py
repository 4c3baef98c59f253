"""Each test's report in every form, and the index of them all."""

from collections.abc import Sequence

from pumpbench.records.base import Finding
from pumpbench.records.overview import Overview, overview_of
from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis, refused
from pumpbench.reporting.document import FIGURE_NAMES
from pumpbench.stages.files import digest
from pumpbench.stages.ingest import read_mentions
from pumpbench.stages.stage import Outcome, Stage, StoredRecord
from pumpbench.stages.workspace import Workspace

_OUR_FILES = {
    "report.html",
    "report.pdf",
    "results.xlsx",
    "curves.inp",
    *(f"{name}.svg" for name in FIGURE_NAMES),
}


class Report(Stage[StoredRecord]):
    name = "report"
    public_folders = ("reports",)
    batch_size = 1
    workers_from = 4

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.logo = workspace.logo(self.settings.report)

    def shared_inputs(self) -> object:
        return [self.settings.report.model_dump(), digest(self.logo or b"")]

    def jobs(self) -> dict[str, StoredRecord]:
        return self.handed_on("fit")

    def work(self, jobs: Sequence[tuple[str, StoredRecord]]) -> list[Outcome]:
        return [self._rendered(self.load(Analysis, record)) for _, record in jobs]

    def refuse(self, name: str, inputs: StoredRecord, cause: Finding) -> Outcome:
        from pumpbench.reporting.describe import describe
        from pumpbench.reporting.html import report_page

        # Only the page, since it may be another form that failed.
        analysis = refused(PumpTest(id=name, findings=[cause]))
        page = report_page(describe(analysis, self.settings.report, None), name, [])
        return Outcome({f"reports/{name}/report.html": page}, [overview_of(analysis)])

    def _rendered(self, analysis: Analysis) -> Outcome:
        from pumpbench.reporting.bundle import report_files

        files = report_files(analysis, self.settings.report, self.logo)
        folder = f"reports/{analysis.test.id}"
        return Outcome(
            {f"{folder}/{name}": content for name, content in files.items()},
            [overview_of(analysis)],
        )

    def finish(self, overviews: list[Overview]) -> dict[str, bytes]:
        from pumpbench.reporting.index import index_page

        page = index_page(overviews, read_mentions(self.workspace), self.settings.report)
        return {"reports/index.html": page}

    def owns(self, name: str) -> bool:
        """A lab may keep a signed copy beside a report."""
        return name.startswith("processed/") or name.rpartition("/")[2] in _OUR_FILES
