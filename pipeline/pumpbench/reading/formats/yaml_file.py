"""YAML as it comes from Notepad. Every value stays text, so serial 0417 keeps its zero."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import count
from pathlib import Path
from typing import Any

import yaml

from pumpbench.reading import limits
from pumpbench.reading.formats.decoding import LINE_END, decode
from pumpbench.records.findings import Refusal, flag
from pumpbench.wording.phrases import phrase

KeyPath = tuple[str, ...]
_NUMBER_SIGN = r"#(?:\S*\d|[A-Z]{1,2}\b| \d+ *$)"  # as in "Pump #3", and not in "#the old one"
# These may list pairs or mappings. Any other list holds plain values.
_DEEP_LISTS = {"columns", "guarantee", "instruments", "motor efficiency", "corrections"}
_PUNCTUATION = str.maketrans({"\u00a0": " ", "\u3000": " ", "\t": "    "})


@dataclass(frozen=True)
class Entry:
    """One value, and where it was written."""

    key: KeyPath
    value: Any
    source: str
    line: int | None
    cut_off: str = ""  # what follows it as a comment, but reads like a part of it

    @property
    def place(self) -> tuple[str, int | None]:
        return self.source, self.line

    @property
    def mappings(self) -> list[dict[str, Any]]:
        """Those of a list, such as several guarantees."""
        items = self.value if isinstance(self.value, list) else []
        return [item for item in items if isinstance(item, dict)]


Entries = dict[KeyPath, Entry]


def read_entries(path: Path, source: str) -> list[Entry]:
    if path.stat().st_size > limits.YAML_BYTES:
        raise Refusal(flag("limit.facts", source, kilobytes=limits.YAML_BYTES >> 10))
    return list(_file_entries(path.read_bytes(), source))


@lru_cache(maxsize=32)
def _file_entries(content: bytes, source: str) -> list[Entry]:
    """Remembered, since one bench.yaml may serve a thousand files."""
    return parse_entries(decode(content, source)[0], source)


def repaired(text: str) -> str:
    """With the spaces and colons that YAML insists on."""
    text = LINE_END.sub("\n", text).translate(_PUNCTUATION)
    return re.sub(r"(?m)^( *[^\W\d][\w -]*?) *(?::(?=\S)|：)", r"\1: ", text)


def parse_entries(text: str, source: str, first_line: int = 1) -> list[Entry]:
    """Each innermost value with the keys that lead to it."""
    text = repaired(text)
    try:
        _check_depth(text, source)
        root = yaml.compose(text, yaml.BaseLoader)
    except yaml.YAMLError as error:
        mark = getattr(error, "context_mark", None) or getattr(error, "problem_mark", None)
        line = mark.line + first_line if mark else None
        detail = getattr(error, "problem", None) or phrase("value.unreadable")
        raise Refusal(flag("facts.not-yaml", source, line, detail=detail)) from None
    if root is None:
        return []
    if not isinstance(root, yaml.MappingNode):
        raise Refusal(flag("facts.not-keyed", source, first_line))
    entries: list[Entry] = []
    _collect(root, (), source, first_line, entries)
    lines = dict(enumerate(text.split("\n"), first_line))
    return _once(
        [_with_cut_off(entry, lines.get(entry.line or 0, "")) for entry in entries if entry.key]
    )


def _with_cut_off(entry: Entry, line: str) -> Entry:
    if "#" not in line or isinstance(entry.value, list):
        return entry
    found = re.search(rf"(?::|\A) +{re.escape(entry.value or '')} *(?<= )({_NUMBER_SIGN}.*)", line)
    return replace(entry, cut_off=found[1].strip()) if found else entry


def _check_depth(text: str, source: str) -> None:
    depth = 0
    for event in yaml.parse(text, yaml.BaseLoader):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if depth > limits.YAML_DEPTH:
            raise _too_intricate(source)


def _too_intricate(source: str) -> Refusal:
    levels, values = limits.YAML_DEPTH, limits.YAML_VALUES
    return Refusal(flag("limit.intricate", source, levels=levels, values=values))


def _collect(node: yaml.Node, key: KeyPath, source: str, offset: int, entries: list[Entry]) -> None:
    if len(key) > limits.YAML_DEPTH or len(entries) > limits.YAML_VALUES:  # aliases can loop
        raise _too_intricate(source)
    line = node.start_mark.line + offset
    if isinstance(node, yaml.ScalarNode):
        is_empty = not node.style and node.value in ("", "~", "null")
        entries.append(Entry(key, None if is_empty else _whole(node.value), source, line))
    elif isinstance(node, yaml.SequenceNode):
        is_plain = all(isinstance(item, yaml.ScalarNode) for item in node.value)
        if not is_plain and _DEEP_LISTS.isdisjoint(
            re.sub("[_-]", " ", part.casefold()) for part in key
        ):
            raise Refusal(flag("facts.deep-list", source, line, name=".".join(key)))
        entries.append(Entry(key, _value(node, source, len(key), count()), source, line))
    else:
        for name, value in _pairs(node):
            _collect(value, (*key, _whole(name)), source, offset, entries)
        if not node.value:
            entries.append(Entry(key, None, source, line))


def _value(
    node: yaml.Node, source: str, depth: int, values: Iterator[int], is_pair: bool = False
) -> Any:
    """A list, or a part of one. `values` counts them."""
    if depth > limits.YAML_DEPTH or next(values) > limits.YAML_VALUES:
        raise _too_intricate(source)
    if isinstance(node, yaml.ScalarNode):
        return _whole(node.value)
    if isinstance(node, yaml.SequenceNode):
        items = _with_decimals(node.value) if is_pair else node.value
        return [_value(item, source, depth + 1, values, is_pair=True) for item in items]
    return {_whole(name): _value(part, source, depth + 1, values) for name, part in _pairs(node)}


def _with_decimals(items: list[yaml.Node]) -> list[yaml.Node]:
    """YAML cuts `[50 m3/h, 50,2 m3/h]` into three."""
    whole = items[:1]
    for item in items[1:]:
        last = whole[-1]
        is_cut = (
            item.start_mark.index == last.end_mark.index + 1
            and str(last.value).lstrip("-").isdigit()
        )
        if is_cut and str(item.value)[:1].isdigit():
            whole[-1] = yaml.ScalarNode(
                last.tag, f"{last.value},{item.value}", last.start_mark, item.end_mark
            )
        else:
            whole.append(item)
    return whole


def _once(entries: list[Entry]) -> list[Entry]:
    """A key may come again, as when advice is pasted below; but not with another value."""
    first: Entries = {}
    for entry in entries:
        key = tuple(name.casefold() for name in entry.key)
        if first.setdefault(key, entry).value != entry.value:
            if key != ("columns", "ignore") or not isinstance(entry.value, list):
                raise Refusal(flag("facts.twice", *entry.place, name=".".join(entry.key)))
            first[key] = entry
    return list(first.values())


def as_document(entries: Iterable[Entry]) -> dict[str, Any]:
    """The entries as nested mappings again."""
    document: dict[str, Any] = {}
    for entry in entries:
        branch = document
        for name in entry.key[:-1]:
            if not isinstance(branch.get(name), dict):
                branch[name] = {}
            branch = branch[name]
        branch[entry.key[-1]] = entry.value
    return document


def entries_of(document: Mapping[str, Any], above: KeyPath = ()) -> Iterator[Entry]:
    """Facts that stand in no file, as if they had been read from one."""
    for name, value in document.items():
        if isinstance(value, dict):
            yield from entries_of(value, (*above, name))
        else:
            yield Entry((*above, name), as_parsed(value), "", None)


def as_parsed(value: Any) -> Any:
    """As this reader would give it back."""
    if isinstance(value, dict):
        return {key: as_parsed(part) for key, part in value.items()}
    if isinstance(value, list):
        return list(map(as_parsed, value))
    return None if value is None else str(value)


def _whole(text: str) -> str:
    """JSON spells a rare letter as two escapes, which YAML leaves apart."""
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _pairs(mapping: yaml.Node) -> list[tuple[str, yaml.Node]]:
    """Within braces YAML cuts `0,5 %` at its comma, so put such values together again."""
    pairs: list[tuple[str, yaml.Node]] = []
    for name, value in mapping.value:
        text = name.value if isinstance(name, yaml.ScalarNode) else "?"
        before = pairs[-1][1] if pairs else None
        has_no_colon = value.value == "" and value.start_mark.index == name.end_mark.index
        if has_no_colon and isinstance(before, yaml.ScalarNode) and _continues(before.value, text):
            gap = "," if name.start_mark.index == before.end_mark.index + 1 else ", "
            whole = before.value + gap + text
            joined = yaml.ScalarNode(before.tag, whole, before.start_mark, name.end_mark)
            pairs[-1] = pairs[-1][0], joined
        else:
            pairs.append((text, value))
    return pairs


def _continues(before: str, text: str) -> bool:
    """A decimal comma, or a comma in a name; but not a fact that has lost its colon."""
    return (before[-1:].isdigit() and text[:1].isdigit()) or not re.search(r"\s\d", text)
