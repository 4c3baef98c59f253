"""The report as a PDF, set by Typst. The description goes in as data, never as markup."""

import json
import re
from dataclasses import asdict, replace
from functools import cache
from pathlib import Path

import matplotlib
import typst

from pumpbench.records.base import PumpbenchError
from pumpbench.reporting.document import Document

# DejaVu Sans, which comes with matplotlib, covers Latin, Greek, Cyrillic and the usual symbols.
_OTHER_SCRIPTS = re.compile("[\u0530-\u1cff\u2c00-\U0010ffff]")


@cache
def _compiler(with_system_fonts: bool) -> typst.Compiler:
    fonts = typst.Fonts(
        include_system_fonts=with_system_fonts,
        include_embedded_fonts=False,
        font_paths=[Path(matplotlib.get_data_path()) / "fonts" / "ttf"],
    )
    return typst.Compiler(Path(__file__).parent / "templates" / "report.typ", font_paths=fonts)


def report_pdf(document: Document) -> bytes:
    description = json.dumps(
        asdict(document) | {"logo": list(document.logo or b"")}, ensure_ascii=False
    )
    compiler = _compiler(bool(_OTHER_SCRIPTS.search(description)))
    try:
        pdf = compiler.compile(format="pdf", sys_inputs={"report": description})
    except typst.TypstError as error:
        if document.logo and report_pdf(replace(document, logo=None)):
            raise PumpbenchError(
                f"params.yaml: the logo cannot be drawn ({error}). Save it again as a PNG."
            ) from None
        raise
    assert isinstance(pdf, bytes)
    return pdf
