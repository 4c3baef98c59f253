"""All that is stated for one file, and which of it holds for one bench or one test in it.

benches: {rig-2: {suction_diameter: 100 mm}}
tests: {T017: {bench: rig-2, pump: {serial: "0417"}}}
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath
from typing import Self

from pumpbench.reading.facts import BENCHES, TESTS, is_scoped, key_name, merge
from pumpbench.reading.formats.yaml_file import Entries, Entry
from pumpbench.records.findings import Finding, Refusal, flag
from pumpbench.records.readings import Table
from pumpbench.records.sources import file_of, sheet_of
from pumpbench.schema.roles import LABELS
from pumpbench.wording.phrases import phrase, quoted

Layer = list[Entry]
_MOST_LISTED = 8  # of a file's tests, in a message


@dataclass(frozen=True)
class Layers:
    """The farthest first: its folders' facts, its bench's, its own, its text's and its test's."""

    file: str
    folders: list[Layer]
    own: list[Layer]
    benches: dict[str, list[Layer]]
    tests: dict[str, list[Layer]]
    stated: Entries = field(default_factory=dict)  # in the file of readings itself

    @classmethod
    def of(cls, file: str, folders: list[Layer], own: list[Layer]) -> Self:
        every = [*folders, *own]
        benches, tests = _under(BENCHES, every), _under(TESTS, every)
        return cls(file, list(map(_plain, folders)), list(map(_plain, own)), benches, tests)

    def with_stated(self, entries: Iterable[Entry]) -> Self:
        return replace(self, stated=merge([self.stated.values(), entries]))

    def for_test(self, table: Table) -> list[Layer]:
        return [layer for name in _names_of(table) for layer in self.tests.get(name, [])]

    def merged(self, of_the_test: Iterable[Layer] = ()) -> Entries:
        nearer = [*self.own, self.stated.values(), *of_the_test]
        entries = merge([*self.folders, *nearer])
        if not (named := entries.get(("bench",))):
            return entries
        if bench := self.benches.get(_folded(str(named.value))):
            return merge([*self.folders, *bench, *nearer])
        if file_of(named.source) == self.file:  # it may be only a title, as in "Bench: 2"
            return entries
        key = "value.unknown-bench" if self.benches else "value.no-benches"
        cause = phrase(key, name=str(named.value), known=list(self.benches))
        raise Refusal(flag("facts", *named.place, cause=cause))

    def of_bench(self, entries: Entries, source: str) -> Iterator[Finding]:
        """Where the lab describes benches, and none of them is in force."""
        named, known = entries.get(("bench",)), list(self.benches)
        if known and not named:
            labels = (_folded(str(own.value)) for key, own in entries.items() if key[0] == "info")
            is_meant = any(label in known for label in labels)  # but only as a text to be printed
            yield flag("no-bench", file_of(source), harmless=not is_meant, known=known)
        elif known and named and _folded(str(named.value)) not in known:
            yield flag("no-bench.unknown", *named.place, name=str(named.value), known=known)


def unknown_tests(own: Layer, tables: list[Table]) -> Iterator[Finding]:
    """Those that the file's own facts file describes, and the file does not hold."""
    known = {name for table in tables for name in _names_of(table)}
    labels = (label for table in tables for label in [*table.labels.values()][:1])
    sheets = filter(None, (sheet_of(table.source) for table in tables))
    shown = list(map(quoted, dict.fromkeys([*labels, *sheets])))[:_MOST_LISTED]
    described = {entry.key[1]: entry for entry in own[::-1] if _is_under(TESTS, entry)}
    for name, entry in described.items():
        if _folded(name) not in known and any(table.lines for table in tables):
            yield flag("no-such-test", *entry.place, name=name, known=shown or phrase("none"))


def _names_of(table: Table) -> list[str]:
    """What a test may be called by, the least telling first."""
    own = [table.labels[role] for role in reversed(LABELS) if role in table.labels]
    names = PurePosixPath(file_of(table.source)).stem, sheet_of(table.source), *own, " ".join(own)
    return list(dict.fromkeys(map(_folded, filter(None, names))))


def _folded(name: str) -> str:
    return re.sub(r"[\W_]+", "-", name.casefold()).strip("-")


def _is_under(group: str, entry: Entry) -> bool:
    return is_scoped(entry) and key_name(entry.key[0]) == group


def _plain(layer: Layer) -> Layer:
    return [entry for entry in layer if not is_scoped(entry)]


def _under(group: str, layers: list[Layer]) -> dict[str, list[Layer]]:
    found: dict[str, dict[int, Layer]] = {}
    for number, layer in enumerate(layers):
        for entry in layer:
            if _is_under(group, entry):
                own = found.setdefault(_folded(entry.key[1]), {}).setdefault(number, [])
                own.append(replace(entry, key=entry.key[2:]))
    return {name: list(own.values()) for name, own in found.items()}
