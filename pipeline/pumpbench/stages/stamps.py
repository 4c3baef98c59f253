"""A digest of all that a stage's jobs have in common: its code, its libraries and its settings.

DVC cannot see into an installed package. The ingest stage therefore always runs, and writes each
later stage's stamp to a file that the stage lists among its dependencies.
"""

import platform
import re
import sys
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from pumpbench.stages import StageName
from pumpbench.stages.files import digest
from pumpbench.stages.issued import standing
from pumpbench.stages.workspace import PACKAGE, Workspace

# Parsing the source properly would take longer than most stages do.
_IMPORT = re.compile(
    rb"(?m)^ *(?:from ([\w.]+) import (\w*)|import ([\w.]+)(?: as \w+)?(?:  #.*)?$)"
)
# Where the name is not the module's.
_DISTRIBUTIONS = {"dateutil": "python-dateutil", "sklearn": "scikit-learn", "yaml": "pyyaml"}


def stamp(workspace: Workspace, stage: str) -> str:
    settings = workspace.settings.model_dump(by_alias=True)[stage]
    return digest([code_stamp(stage), settings, _other_inputs(workspace, stage)])


def outer_stamp(workspace: Workspace, stage: str) -> str:
    """With what only some of its jobs depend on, apart from the stage before."""
    own = stamp(workspace, stage)
    return digest([own, standing(workspace.root)]) if stage == "fit" else own


def _other_inputs(workspace: Workspace, stage: str) -> object:
    match stage:
        case "reduce":  # which reads a doubtful file again
            return workspace.settings.ingest.model_dump()
        case "validate":
            return workspace.suites
        case "fit":
            return workspace.standards.model_dump(mode="json")
        case "report":
            return digest(workspace.logo or b"")
    return None


@cache
def code_stamp(stage: str) -> str:
    paths, libraries = code_of(stage)
    contents = sorted(map(_content_digest, paths))
    return digest([contents, [installed(name) for name in ("pumpbench", *sorted(libraries))]])


def code_of(stage: str) -> tuple[set[Path], set[str]]:
    """Our files and the libraries that the stage can reach by its imports, however late."""
    parts, libraries = {"stages/__init__", f"stages/{stage}"}, set()
    pending = list(parts)
    while pending:
        for name in _imports_of(pending.pop()):
            library, *inner = name.split(".")
            if library != "pumpbench":
                libraries.add(library)
                continue
            # A package counts whole, with its data. Only the stages' own modules are told apart.
            part = "/".join(inner[:2]) if inner[0] == "stages" else inner[0]
            if part not in parts:
                parts.add(part)
                pending.append(part)
    paths = {path for part in parts for path in _files_of(part)}
    return paths, libraries - sys.stdlib_module_names


@cache
def _files_of(part: str) -> list[Path]:
    found = [PACKAGE / f"{part}.py", *(PACKAGE / part).rglob("*.*")]
    return [path for path in found if "__pycache__" not in path.parts and path.is_file()]


@cache
def _imports_of(part: str) -> set[str]:
    source = b"".join(_content(path) for path in _files_of(part) if path.suffix == ".py")
    found = _IMPORT.findall(source)
    return {(whole or origin + b"." + name).decode() for origin, name, whole in found}


@cache
def _content(path: Path) -> bytes:
    return path.read_bytes().replace(b"\r", b"")  # git may have changed the line ends


@cache
def _content_digest(path: Path) -> str:
    return digest(_content(path))


def versions() -> dict[str, str]:
    """Of Python, and of all that the stages can reach."""
    libraries = sorted({library for stage in StageName for library in code_of(stage)[1]})
    found = {name: installed(name) for name in ("pumpbench", *libraries)}
    code = digest([code_stamp(stage) for stage in StageName])
    known = {_DISTRIBUTIONS.get(name, name): own for name, own in found.items() if own}
    return known | {"python": platform.python_version(), "code": code}


@cache
def installed(library: str) -> str | None:
    """Its version; None for an optional one that is absent."""
    try:
        return version(_DISTRIBUTIONS.get(library, library))
    except PackageNotFoundError:
        return None
