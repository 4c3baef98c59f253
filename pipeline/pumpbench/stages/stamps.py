"""A digest of all that a stage's jobs have in common: its code, its libraries and its settings.

DVC cannot see into an installed package. The ingest stage therefore always runs, and writes each
later stage's stamp to a file that the stage lists among its dependencies.
"""

from functools import cache
from importlib.metadata import version

from pumpbench.stages.files import digest
from pumpbench.stages.workspace import PACKAGE, Workspace

_SHARED_CODE = "records schema hydraulics stages", "pumpbench numpy pydantic"
_CODE = {  # subpackages, then libraries
    "ingest": (
        "reading curves reduction grouping",
        "charset-normalizer chemicals pint polars python-calamine pyyaml xlrd",
    ),
    "reduce": ("reading reduction curves grouping screening machines", "chemicals fluids"),
    "validate": ("grouping screening reduction machines wording", "great-expectations pandas"),
    "fit": (
        "curves analysis duty machines grouping screening reduction wording exports",
        "babel chemicals contourpy scipy statsmodels",
    ),
    "report": (
        "curves analysis duty machines reduction wording exports reporting",
        "babel jinja2 matplotlib scikit-learn typst xlsxwriter",
    ),
}


def stamp(workspace: Workspace, stage: str) -> str:
    settings = workspace.settings.model_dump(by_alias=True)[stage]
    return digest([code_stamp(stage), settings, _lab_files(workspace, stage)])


def _lab_files(workspace: Workspace, stage: str) -> object:
    match stage:
        case "validate":
            return workspace.suites
        case "fit":
            return workspace.standards.model_dump(mode="json")
        case "report":
            return digest(workspace.logo or b"")
    return None


@cache
def code_stamp(stage: str) -> str:
    packages, libraries = (
        f"{shared} {own}".split() for shared, own in zip(_SHARED_CODE, _CODE[stage], strict=True)
    )
    return digest([*map(version, libraries), *map(_source_digest, packages)])


@cache
def _source_digest(package: str) -> str:
    paths = (path for path in (PACKAGE / package).rglob("*.*") if "__pycache__" not in path.parts)
    # Git may have changed the line ends.
    return digest(sorted(digest(path.read_bytes().replace(b"\r", b"")) for path in paths))
