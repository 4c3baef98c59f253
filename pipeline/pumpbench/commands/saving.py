"""The only code that writes in `raw/`, at a user's wish: facts, and files of readings."""

import os
import shutil
import tempfile
import threading
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, count
from pathlib import Path, PurePosixPath
from typing import IO

from pumpbench.commands.yaml_editing import Changes, edited
from pumpbench.reading import limits
from pumpbench.reading.facts import build_facts, key_name, merge
from pumpbench.reading.formats.decoding import decode
from pumpbench.reading.formats.yaml_file import Entries, Entry, parse_entries, read_entries
from pumpbench.reading.ids import is_valid_id
from pumpbench.reading.remembered import HEADER, KEY, name_for, recalled
from pumpbench.records.findings import PumpbenchError, Refusal
from pumpbench.stages.files import digest, write_whole
from pumpbench.stages.folder import FACTS, READINGS, is_ignored, one_file
from pumpbench.stages.workspace import Workspace, shipped
from pumpbench.wording.phrases import Phrase, phrase, sentences

WRITING = threading.RLock()
# By the ending of its name; any other file may be a logger's text.
LARGEST_BYTES = {
    **dict.fromkeys((".xlsx", ".xlsm", ".xls", ".ods"), limits.WORKBOOK_BYTES),
    **dict.fromkeys((".yaml", ".yml"), limits.YAML_BYTES),
    "": limits.TEXT_BYTES,
}
_OF_ONE_TEST = ("exclude", "keep", "reasons", "guarantee", "pump", "test", "kind")


class Outside(PumpbenchError):
    """A name that leads out of its folder."""


class ChangedMeanwhile(PumpbenchError):
    """The file is no longer the one that the user saw."""


class TooLarge(PumpbenchError):
    """A file past the limit of its kind."""


def within(folder: Path, name: str) -> Path:
    if "\0" in name or not (folder / name).resolve().is_relative_to(folder.resolve()):
        raise Outside(phrase("edit.outside", name=name))
    return folder / name


@dataclass(frozen=True)
class LabFile:
    """A YAML file as it stood when first looked at. It need not exist yet."""

    folder: Path
    name: str
    inherited: tuple[str, ...] = ()  # the facts files that come before it
    start: bytes = b""  # what it begins as

    @cached_property
    def content(self) -> bytes:
        path = within(self.folder, self.name)
        return path.read_bytes() if path.exists() else self.start

    @property
    def version(self) -> str:
        return digest(self.content)

    @property
    def text(self) -> str:
        return decode(self.content, self.name)[0] if self.content else ""

    @property
    def entries(self) -> list[Entry]:
        return parse_entries(self.text, self.name)

    @property
    def farther(self) -> list[list[Entry]]:
        return [read_entries(self.folder / name, name) for name in self.inherited]

    @property
    def facts(self) -> Entries:
        """Its own and those that it inherits, whatever a file's header may add."""
        return merge(recalled([*self.farther, self.entries], None))

    @property
    def own_facts(self) -> Entries:
        return merge(recalled([self.entries], None))

    def save(self, changes: Changes, seen: str) -> None:
        """`seen` is the version that the user was looking at."""
        if not changes:
            return
        with WRITING:
            if replace(self).version != seen:
                raise ChangedMeanwhile(phrase("edit.changed", file=self.name))
            text = edited(self.text, changes, self.name)
            write_whole(within(self.folder, self.name).resolve(), text.encode())

    def save_facts(self, changes: Changes, seen: str) -> None:
        """Unless that would bring in a fact that cannot be used."""
        after = parse_entries(edited(self.text, changes, self.name), self.name)
        before = self._faults(self.entries)
        faults = [fault for fault in self._faults(after) if fault not in before]
        if faults:
            raise PumpbenchError(sentences(*faults))
        self.save(changes, seen)

    def _faults(self, entries: list[Entry]) -> list[Phrase]:
        try:
            build_facts(merge(recalled([*self.farther, entries], None)))
        except Refusal as refusal:
            return [finding.message for finding in refusal.findings]
        return []


def settings_file(workspace: Workspace) -> LabFile:
    return LabFile(workspace.root, "params.yaml", start=shipped("params.yaml").read_bytes())


def facts_file(workspace: Workspace, readings: str) -> LabFile:
    """The one that serves this file alone; for `bench.csv`, or no file, the folder's."""
    path = PurePosixPath(readings or "bench")
    found = one_file(workspace.raw, within(workspace.raw, str(path))).facts_files
    own_names = str(path).casefold(), str(path.with_suffix("")).casefold()
    nearest = FACTS.fullmatch(found[-1]) if found else None
    if nearest and nearest[1].casefold() in own_names:
        return LabFile(workspace.raw, found[-1], found[:-1])
    return LabFile(workspace.raw, str(path.with_suffix(".yaml")), found)


def remember(workspace: Workspace, readings: str, header: list[str], answers: Changes) -> None:
    """For other files with this header: these answers, and the columns as they are now named."""
    file = facts_file(workspace, readings)
    own = merge(recalled([*file.farther, file.entries], header))
    facts = {key: own[key].value for key in own if key[0] == "columns"}
    facts |= {key: answers[key] for key in answers if key[0] not in (*_OF_ONE_TEST, "columns")}
    bench = facts_file(workspace, str(PurePosixPath(readings).with_name("bench")))
    name = key_name(name_for(header, bench.entries) or _new_header_name(bench.entries))
    changes = {(KEY, name, HEADER): header, (KEY, name, "columns"): None}
    bench.save(changes | {(KEY, name, *key): facts[key] for key in facts}, bench.version)


def _new_header_name(entries: list[Entry]) -> str:
    taken = {key_name(entry.key[1]) for entry in entries if entry.key[0] == KEY and entry.key[1:]}
    return _first_free(map("header_{}".format, count(1)), taken)


def _first_free(names: Iterable[str], taken: set[str]) -> str:
    return next(name for name in names if name.casefold() not in taken)


def free_name(workspace: Workspace, wanted: str) -> str:
    """So that no file is replaced, and no test gets another's id or facts."""
    name = PurePosixPath(wanted)
    if name.name != wanted or not is_valid_id(wanted) or is_ignored(wanted):
        raise PumpbenchError(phrase("edit.name", name=wanted))
    is_facts = bool(FACTS.fullmatch(wanted))
    ending = name.suffix if is_facts or name.suffix.casefold() in READINGS else ""
    taken = set() if is_facts else {"bench"}
    for path in workspace.raw.iterdir():
        if bool(FACTS.fullmatch(path.name)) == is_facts:
            taken |= {path.stem.casefold(), path.name.casefold()}
    stem = wanted.removesuffix(ending)
    numbered = (f"{stem} ({number})" for number in count(2))
    return _first_free(chain([stem], numbered), taken) + ending


def take_in(workspace: Workspace, wanted: str, stream: IO[bytes], size: int) -> str:
    """Put a file into `raw/`, whole or not at all, and return the name that it got."""
    free_name(workspace, wanted)
    largest = LARGEST_BYTES.get(PurePosixPath(wanted).suffix.casefold(), LARGEST_BYTES[""])
    if size > largest:
        raise TooLarge(too_large(wanted, largest))
    with tempfile.TemporaryDirectory(prefix=".", dir=workspace.raw) as folder:
        partial = Path(folder, "upload")
        with partial.open("wb") as file:
            shutil.copyfileobj(stream, file)
            file.flush()
            os.fsync(file.fileno())
        if partial.stat().st_size != size:
            raise PumpbenchError(phrase("edit.cut-short", name=wanted))
        with WRITING:
            name = free_name(workspace, wanted)
            partial.rename(workspace.raw / name)
    return name


def too_large(name: str, largest: int) -> Phrase:
    return phrase("edit.too-large", name=name, megabytes=largest / 1024**2)
