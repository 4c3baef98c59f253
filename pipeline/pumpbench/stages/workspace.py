"""A workspace's folders, and the settings and limits that a lab keeps in it."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from pumpbench.reading.checked import checked, mistake
from pumpbench.reading.formats.decoding import decode
from pumpbench.reading.formats.picture import picture_type
from pumpbench.reading.formats.yaml_file import Entry, KeyPath, read_entries
from pumpbench.records.findings import PumpbenchError, Refusal
from pumpbench.records.standards import Grade, Standards, grade_key
from pumpbench.schema.machines import MACHINES, PUMP
from pumpbench.schema.params import Settings
from pumpbench.wording.language import languages
from pumpbench.wording.phrases import phrase, sentences
from pumpbench.wording.sentences import Wording

PACKAGE = Path(__file__).parents[1]


def shipped(name: str) -> Path:
    """A workspace file as the product ships it: in the wheel, or else in the checkout."""
    packaged = PACKAGE / "workspace_files"
    return (packaged if packaged.is_dir() else PACKAGE.parents[1]) / name


@dataclass(frozen=True)
class Workspace:
    """It reads each of its settings once, so make a new one for each run."""

    root: Path
    being_written: frozenset[str] = frozenset()  # files in raw/ to leave for a later run
    settings_from: Path | None = None  # another workspace, whose settings and limits it borrows

    @classmethod
    def at(cls, folder: Path) -> "Workspace":
        if not (folder / "raw").is_dir():
            raise PumpbenchError(phrase("run.no-workspace", folder=str(folder.resolve())))
        return cls(folder.resolve())

    @property
    def raw(self) -> Path:
        return self.root / "raw"

    def _own(self, name: str) -> Path:
        return (self.settings_from or self.root) / name

    def _own_or_shipped(self, name: str) -> Path:
        return self._own(name) if self._own(name).exists() else shipped(name)

    def settings_files(self) -> dict[str, bytes]:
        """Those that are in force, under their names in a workspace."""
        names = "params.yaml", "expectations/grades.yaml", "expectations/standards.yaml"
        files = {name: self._own_or_shipped(name).read_bytes() for name in names}
        return files | {name: text.encode() for name, text in self.suites.items()}

    def in_force(self) -> dict[str, Any]:
        """Every setting and limit, with the shipped ones that those files leave out."""
        params = self.settings.model_dump(mode="json", by_alias=True)
        return {"params": params, **self.standards.model_dump(mode="json", exclude_none=True)}

    def _entries(self, name: str) -> list[Entry]:
        try:
            entries = read_entries(self._own_or_shipped(name), name)
        except Refusal as refusal:
            raise _outside_raw(refusal) from None
        return [entry for entry in entries if entry.value is not None]

    @cached_property
    def settings(self) -> Settings:
        entries = self._entries("params.yaml")
        for entry in entries:
            if entry.key == ("report", "language") and entry.value not in languages():
                cause = phrase("value.cannot-be", name="report.language", text=str(entry.value))
                raise mistake(entry, sentences(cause, phrase("expected.one-of", words=languages())))
        return checked(Settings, entries, 0)

    @property
    def wording(self) -> Wording:
        """As far as it can be read, since a mistake in the other settings must be worded too."""
        given = {}
        with suppress(PumpbenchError, OSError):
            given = {entry.key: entry.value for entry in self._entries("params.yaml")}
        language, is_us = given.get(("report", "language")), given.get(("report", "units")) == "us"
        return Wording(
            str(language) if language in languages() else "en", "us" if is_us else "metric"
        )

    def _over_shipped(self, name: str, fold: Callable[[str], str] = str) -> dict[KeyPath, Entry]:
        """The lab's own values, and the shipped ones for whatever it lacks."""
        entries = [*read_entries(shipped(name), name), *self._entries(name)]
        return {(fold(entry.key[0]), *entry.key[1:]): entry for entry in entries}

    @cached_property
    def standards(self) -> Standards:
        entries = self._over_shipped("expectations/standards.yaml").values()
        limits = self._over_shipped("expectations/grades.yaml", grade_key)
        grades = {}
        for key in dict.fromkeys(path[0] for path in limits):
            own = [entry for path, entry in limits.items() if path[0] == key]
            grade = checked(Grade, own, 1)
            if grade.lacking:
                raise mistake(own[-1], phrase("value.lacking", name=grade.lacking[0]))
            grades[key] = grade.replace(
                name=own[0].key[0] if grade.up_to_kw else own[0].key[0].upper()
            )
        return checked(Standards, list(entries), 0).replace(grades=grades)

    @cached_property
    def logo(self) -> bytes | None:
        settings = self.settings.report
        if not settings.logo:
            return None
        path = self._own(settings.logo)
        if not path.is_file() or not picture_type(content := path.read_bytes()):
            raise PumpbenchError(phrase("logo.missing", name=settings.logo))
        return content

    @cached_property
    def suites(self) -> dict[str, str]:
        """The text of each suite, under its file's name."""
        # A workspace may be older than these machines. One without a pump's suites has cut them.
        later = [
            name for row in MACHINES.values() for name in row.suites if name not in PUMP.suites
        ]
        paths = [shipped(f"expectations/{name}.json") for name in later]
        paths += sorted(self._own_or_shipped("expectations").glob("[!.]*.json"))
        try:
            return {
                (name := f"expectations/{path.name}"): decode(path.read_bytes(), name)[0]
                for path in paths
            }
        except Refusal as refusal:
            raise _outside_raw(refusal) from None

    def suites_with(self, shipped: tuple[str, ...]) -> dict[str, str]:
        """These of the shipped suites, and any that the lab has added."""
        others = {name for row in MACHINES.values() for name in row.suites} - set(shipped)
        return {name: text for name, text in self.suites.items() if Path(name).stem not in others}


def _outside_raw(refusal: Refusal) -> PumpbenchError:
    return PumpbenchError(refusal.finding.in_full(folder=""))
