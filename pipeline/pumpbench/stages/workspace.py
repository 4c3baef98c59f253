"""A workspace's folders, and the settings and limits that a lab keeps in it."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from pumpbench.reading.decoding import decode
from pumpbench.reading.yaml_file import Entry, read_entries, suggestion
from pumpbench.records.base import PumpbenchError, Refusal
from pumpbench.records.results import Grade
from pumpbench.records.settings import Settings
from pumpbench.reporting.document import picture_type

PACKAGE = Path(__file__).parents[1]
Model = TypeVar("Model", bound=BaseModel)


def shipped(name: str) -> Path:
    """A workspace file as the product ships it: in the wheel, or else in the checkout."""
    packaged = PACKAGE / "workspace_files"
    return (packaged if packaged.is_dir() else PACKAGE.parents[1]) / name


@dataclass(frozen=True)
class Workspace:
    """It reads each of its settings once, so make a new one for each run."""

    root: Path
    being_written: frozenset[str] = frozenset()  # files in raw/ to leave for a later run

    @classmethod
    def at(cls, folder: Path) -> "Workspace":
        if not (folder / "raw").is_dir():
            raise PumpbenchError(
                f"{folder.resolve()} has no raw/ folder, so it is not a workspace. "
                "Go to the workspace, or make one with `pumpbench init DIR`."
            )
        return cls(folder.resolve())

    @property
    def raw(self) -> Path:
        return self.root / "raw"

    def _own_or_shipped(self, name: str) -> Path:
        return self.root / name if (self.root / name).exists() else shipped(name)

    def _entries(self, name: str) -> list[Entry]:
        try:
            entries = read_entries(self._own_or_shipped(name), name)
        except Refusal as refusal:
            raise _outside_raw(refusal) from None
        return [entry for entry in entries if entry.value is not None]

    @cached_property
    def settings(self) -> Settings:
        return _checked(Settings, self._entries("params.yaml"), 0)

    @cached_property
    def grades(self) -> dict[str, Grade]:
        entries = self._entries("expectations/grades.yaml")
        return {
            name.upper(): _checked(Grade, [each for each in entries if each.key[0] == name], 1)
            for name in dict.fromkeys(entry.key[0] for entry in entries)
        }

    @cached_property
    def logo(self) -> bytes | None:
        settings = self.settings.report
        if not settings.logo:
            return None
        path = self.root / settings.logo
        if not path.is_file() or not picture_type(content := path.read_bytes()):
            raise PumpbenchError(
                f"params.yaml: the logo, {settings.logo}, is not a PNG, JPEG or SVG file that can "
                "be found. Give its path from the workspace, or leave `logo` empty."
            )
        return content

    @cached_property
    def suites(self) -> dict[str, str]:
        """The text of each suite, under its file's name."""
        paths = sorted(self._own_or_shipped("expectations").glob("[!.]*.json"))
        try:
            return {
                (name := f"expectations/{path.name}"): decode(path.read_bytes(), name)[0]
                for path in paths
            }
        except Refusal as refusal:
            raise _outside_raw(refusal) from None


def _outside_raw(refusal: Refusal) -> PumpbenchError:
    return PumpbenchError(str(refusal).removeprefix("raw/"))


def _checked(model: type[Model], entries: list[Entry], depth: int) -> Model:
    """`depth` is how many of each entry's keys lead to the model."""
    document: dict[str, Any] = {}
    for entry in entries:
        *sections, name = entry.key[depth:] or entry.key
        branch = document
        for section in sections:
            branch = branch.setdefault(section, {})
        branch[name] = entry.value
    try:
        return model.model_validate(document)
    except ValidationError as error:
        problem = max(error.errors(), key=lambda each: each["type"] == "extra_forbidden")
    key = tuple(part for part in problem["loc"] if isinstance(part, str))
    entry = next((each for each in entries if each.key[depth:][: len(key)] == key), entries[0])
    if problem["type"] == "extra_forbidden":
        cause = f"`{key[-1]}` is not a known key. {suggestion(key[-1], _keys(model, key[:-1]))}"
    elif problem["type"] == "missing":
        cause = f"`{'.'.join(key)}` lacks a value. Add it."
    else:
        cause = (
            f"`{'.'.join(key)}` cannot be “{entry.value}”. {problem['msg'].replace('Input', 'It')}."
        )
    raise PumpbenchError(f"{entry.source}, line {entry.line}: {cause}")


def _keys(model: Any, sections: tuple[str, ...]) -> list[str]:
    fields = {field.alias or name: field for name, field in model.model_fields.items()}
    return _keys(fields[sections[0]].annotation, sections[1:]) if sections else list(fields)
