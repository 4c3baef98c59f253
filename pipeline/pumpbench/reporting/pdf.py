"""A report, a certificate or a chart, set by Typst. Its text goes in as data, never as markup."""

import json
import re
import tempfile
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import matplotlib
import typst

from pumpbench.records.findings import PumpbenchError
from pumpbench.reporting.charts.chart import Chart
from pumpbench.reporting.charts.layout import PAPER
from pumpbench.reporting.charts.svg import as_svg
from pumpbench.reporting.document import Archive, Certificate, Document
from pumpbench.reporting.html import unbroken_pattern
from pumpbench.wording.phrases import phrase

# DejaVu Sans, which comes with matplotlib, covers Latin, Greek, Cyrillic and the usual symbols.
_OTHER_SCRIPTS = re.compile("[\u0530-\u1cff\u2c00-\U0010ffff]")
_TEMPLATES = Path(__file__).parent / "templates"
# `mimetypes` would ask the system, and Windows calls a CSV file a workbook.
_MEDIA_TYPES = {".csv": "text/csv", ".json": "application/json", ".yaml": "application/yaml"}
_PAGE_WORDS = ("draft", "number", "signatures", "sign-here", "logo", "end")


@cache
def _fonts(with_system_fonts: bool) -> typst.Fonts:
    return typst.Fonts(
        include_system_fonts=with_system_fonts,
        include_embedded_fonts=False,
        font_paths=[Path(matplotlib.get_data_path()) / "fonts" / "ttf"],
    )


@cache
def _compiler(template: str, with_system_fonts: bool) -> typst.Compiler:
    fonts = _fonts(with_system_fonts)
    return typst.Compiler(_TEMPLATES / f"{template}.typ", root=_TEMPLATES, font_paths=fonts)


def save_chart(chart: Chart, path: Path) -> None:
    """As the kind of picture that its ending names."""
    svg, kind = as_svg(chart), path.suffix.lower()
    picture: Any = svg.encode()
    if kind != ".svg":
        picture = _compiler("chart", bool(_OTHER_SCRIPTS.search(svg))).compile(
            format="png" if kind == ".png" else "pdf",
            ppi=159.99,  # at a round 160, Typst draws one row too many and then drops one
            sys_inputs={"svg": svg, "width": str(PAPER.width)},
        )
    path.write_bytes(picture)


def as_pdf(document: Document, shrinks: bool = False) -> bytes:
    archive = document.archive if isinstance(document, Certificate) else None
    parts = {
        "shrinks": shrinks,
        "logo": list(document.logo or b""),
        "language": document.wording.code,
        "unbroken": unbroken_pattern(document.wording),
        "archive": archive and [(name, _media_type(name)) for name in archive.attachments],
    }
    words = {key: document.wording.template(f"page.{key}") for key in _PAGE_WORDS}
    description = json.dumps(
        vars(document) | parts | {"wording": words}, ensure_ascii=False, default=vars
    )
    template = "certificate" if isinstance(document, Certificate) else "report"
    with_system_fonts = bool(_OTHER_SCRIPTS.search(description))
    try:
        if archive:
            return _archival(description, archive, with_system_fonts)
        compiler = _compiler(template, with_system_fonts)
        pdf = compiler.compile(format="pdf", sys_inputs={"report": description})
    except typst.TypstError as error:
        if "runs over" in str(error) and not shrinks:
            return as_pdf(document, shrinks=True)
        if document.logo and as_pdf(replace(document, logo=None), shrinks):
            raise PumpbenchError(phrase("logo.broken", detail=str(error))) from None
        if archive:
            raise PumpbenchError(phrase("issue.not-archival", said=str(error))) from None
        raise
    assert isinstance(pdf, bytes)
    return pdf


def _archival(description: str, archive: Archive, with_system_fonts: bool) -> bytes:
    """As PDF/A-3, which may carry other files. Typst refuses whatever would break that standard."""
    with tempfile.TemporaryDirectory() as folder:  # from memory it would take only text
        root = Path(folder)
        for template in _TEMPLATES.glob("*.typ"):
            (root / template.name).write_bytes(template.read_bytes())
        for number, content in enumerate(archive.attachments.values()):
            (root / f"attached-{number}").write_bytes(content)
        fonts = _fonts(with_system_fonts)
        pdf = typst.Compiler(root / "certificate.typ", root=root, font_paths=fonts).compile(
            format="pdf",
            sys_inputs={"report": description},
            pdf_standards="a-3b",
            timestamp=archive.made,
        )
    assert isinstance(pdf, bytes)
    return pdf


def _media_type(name: str) -> str:
    return _MEDIA_TYPES.get(Path(name).suffix.casefold(), "application/octet-stream")
