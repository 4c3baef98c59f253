"""The name of a source of readings: a file under `raw/`, with `#sheet` for a workbook."""

import re
from collections.abc import Container
from pathlib import PurePosixPath


def file_of(source: str) -> str:
    return re.sub(r"(?i)(\.(?:xls[xmb]?|ods|tdms))#.*", r"\1", source)


def sheet_of(source: str) -> str:
    return source.removeprefix(file_of(source)).removeprefix("#")


def names_a_line(entry: str, source: str, lines: Container[int]) -> bool:
    """An entry of `exclude` or `keep` is "14", or "sheet: 14" for one sheet alone."""
    sheet, _, number = (part.strip() for part in entry.rpartition(":"))
    return sheet in ("", sheet_of(source)) and int(number) in lines


def facts_file_of(source: str) -> str:
    """The name of the facts file that stands beside it.

    >>> facts_file_of("december/k50.xlsx#2900 rpm")
    'k50.yaml'
    """
    return f"{PurePosixPath(file_of(source)).stem}.yaml"
