"""What each stage's code is, so that an edit or an upgrade works its tests again.

DVC cannot see into an installed package. The ingest stage therefore always runs, and writes each
later stage's stamp to a file that the stage lists among its dependencies.
"""

from functools import cache
from importlib.metadata import version

from pumpbench.stages.files import digest
from pumpbench.stages.workspace import PACKAGE

_CODE = {  # the subpackages and libraries of each stage, in the pipeline's order
    "ingest": ("reading", "charset-normalizer numpy pint polars python-calamine"),
    "reduce": ("reduction quality", "chemicals numpy"),
    "validate": ("quality", "great-expectations pandas"),
    "fit": ("analysis quality reduction exports", "numpy scipy"),
    "report": ("analysis reduction exports reporting", "jinja2 matplotlib typst xlsxwriter"),
}
STAGE_NAMES = tuple(_CODE)


@cache
def code_stamp(stage: str) -> str:
    packages, libraries = _CODE[stage]
    versions = [version(library) for library in ("pumpbench", *libraries.split())]
    sources = map(_source_digest, ("records", "hydraulics", "stages", *packages.split()))
    return digest([*versions, *sources])


@cache
def _source_digest(package: str) -> str:
    paths = (PACKAGE / package).rglob("*.*")
    names = sorted(path.relative_to(PACKAGE).as_posix() for path in paths if path.suffix != ".pyc")
    # Git may have changed the line ends.
    return digest(
        [
            digest((PACKAGE / name).read_bytes().replace(b"\r", b""))
            for name in names
            if "__pycache__" not in name
        ]
    )
