"""All the files of one test's report."""

from pumpbench.exports.csv_files import as_csv
from pumpbench.exports.epanet import epanet_curves
from pumpbench.exports.workbook import workbook
from pumpbench.records.results import Analysis
from pumpbench.reporting.certificate import certificate
from pumpbench.reporting.describe import describe
from pumpbench.reporting.html import report_page
from pumpbench.reporting.pdf import as_pdf


def report_files(analysis: Analysis, logo: bytes | None) -> dict[str, bytes]:
    """By name. The page comes last, so that its links lead somewhere as soon as it is there."""
    document = describe(analysis, logo)
    wording = document.wording.about(None)  # the workbook's names and units are the same for all
    files = {"report.pdf": as_pdf(document)}
    if analysis.has_certificate:
        files["certificate.pdf"] = as_pdf(certificate(analysis, document))
    if analysis.test.points:
        files["results.xlsx"] = workbook(analysis, wording)
    if analysis.rated and not analysis.results.subject:
        curves = epanet_curves(analysis.rated, analysis.test, analysis.report.units)
        if curves:
            files["curves.inp"] = curves
    files |= {name: as_csv(table).encode() for name, table in analysis.tables.items()}
    page = report_page(document, analysis.test.id, list(files))
    files |= {f"{figure.name}.svg": figure.svg.encode() for figure in document.figures}
    return files | {"report.html": page}
