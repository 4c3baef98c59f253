"""Pages that need nothing but themselves."""

import base64
import re
from functools import cache
from typing import Any

import jinja2

from pumpbench.reporting.document import Document, picture_type
from pumpbench.wording.sentences import Wording


def _data_address(content: bytes | str) -> str:
    data = content.encode() if isinstance(content, str) else content
    return f"data:{picture_type(data)};base64,{base64.b64encode(data).decode()}"


@cache
def _templates() -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader("pumpbench.reporting"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters["data_address"] = _data_address
    templates.filters["code_apart"] = re.compile("`([^`]+)`").split
    templates.filters["terms_apart"] = re.compile(r"([+−] [\d.,e+-]+·Q\S*)").split
    return templates


def render(template: str, wording: Wording, **values: Any) -> bytes:
    return (
        _templates()
        .get_template(template)
        .render(wording=wording, say=wording.say, **values)
        .encode()
    )


def report_page(document: Document, test: str, downloads: list[str]) -> bytes:
    index = "../" * (test.count("/") + 1) + "index.html"
    return render(
        "report.html", document.wording, document=document, index=index, downloads=downloads
    )
