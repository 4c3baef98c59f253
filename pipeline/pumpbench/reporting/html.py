"""Pages that need nothing but themselves."""

import base64
import re
from functools import cache
from typing import Any

import jinja2
from markupsafe import Markup, escape

from pumpbench.reading.formats.picture import picture_type
from pumpbench.reporting.charts.svg import as_inline_svg, sample_as_svg
from pumpbench.reporting.document import Document
from pumpbench.wording.sentences import Wording, amount_pattern

_OWN = "pumpbench.reporting"


def _data_address(content: bytes | str) -> str:
    data = content.encode() if isinstance(content, str) else content
    return f"data:{picture_type(data)};base64,{base64.b64encode(data).decode()}"


def _set(text: str, unbroken: str, has_formulas: bool = False) -> Markup:
    html = re.sub(unbroken, r'<span class="unbroken">\g<0></span>', str(escape(text)))
    if has_formulas:
        html = re.sub(r"_([^\W_]+)", r"<sub>\1</sub>", html)
        html = re.sub(r"\^([\d.,]*\d)", r"<sup>\1</sup>", html)
    return Markup(html)


def unbroken_pattern(wording: Wording) -> str:
    """A term of a polynomial with its sign, or a number with its unit."""
    return rf"[+−] [\d.,e+-]+·Q\S*|{amount_pattern(wording)}"


@cache
def _templates(package: str) -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.ChoiceLoader(list(map(jinja2.PackageLoader, (package, _OWN)))),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters["data_address"] = _data_address
    templates.filters["code_apart"] = re.compile("`([^`]+)`").split
    templates.filters["set"] = _set
    templates.globals.update(draw=as_inline_svg, sample=sample_as_svg)
    return templates


def render(template: str, wording: Wording, package: str = _OWN, /, **values: Any) -> bytes:
    """Another package's templates may build on these."""
    page = _templates(package).get_template(template)
    return page.render(wording=wording, say=wording.say, **values).encode()


def report_page(document: Document, test: str, downloads: list[str]) -> bytes:
    index = "../" * (test.count("/") + 1) + "index.html"
    unbroken = unbroken_pattern(document.wording)
    parts = {"document": document, "index": index, "downloads": downloads, "unbroken": unbroken}
    return render("report.html", document.wording, **parts)
