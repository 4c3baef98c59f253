"""Changing some values of a lab's YAML text, and nothing else in it."""

import io
import re
from collections.abc import Mapping
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver

from pumpbench.reading.facts import normalised
from pumpbench.reading.formats.yaml_file import Entry, KeyPath, as_document, parse_entries, repaired
from pumpbench.records.findings import PumpbenchError
from pumpbench.wording.phrases import phrase

Changes = Mapping[KeyPath, Any]  # None removes a key
UNSET = object()  # leaves a key empty, which cancels what a farther file says of it
_QUOTED_OR_COMMENT = re.compile(
    r"""(?m)(?<![^\s\[{,])(?:"(?:\\.|[^"\\\n])*"|'(?:''|[^'\n])*')|(?<!\S)(#.*\S)"""
)


class _OnlyText(VersionedResolver):
    """As in our own reader, so that serial 0417 keeps its zero."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        is_null = value in ("", "~", "null")
        return super().resolve(kind, value, implicit if is_null else (False, True))


def edited(text: str, changes: Changes, name: str) -> str:
    """
    >>> print(edited("pump: K50  # the old one\\n", {("stages",): "2"}, "k50.yaml"), end="")
    pump: K50  # the old one
    stages: 2
    """
    entries = parse_entries(text, name)
    wanted = as_document(_changed(entries, changes, name))
    yaml = YAML()
    yaml.Resolver, yaml.preserve_quotes, yaml.allow_duplicate_keys = _OnlyText, True, True
    yaml.width, yaml.default_flow_style = 10_000, False
    try:
        tree = yaml.load(repaired(text)) if entries else {}
    except YAMLError:
        tree = {}
    _bring_into_line(tree, wanted)
    yaml.dump(tree, stream := io.StringIO())
    body = stream.getvalue() if wanted else ""
    # A comment hangs on the key before it, and would go with that key.
    lost = [remark for remark in _QUOTED_OR_COMMENT.findall(repaired(text)) if remark not in body]
    start = "\n".join(lost) if entries else repaired(text).rstrip()
    result = f"{start}\n{body}" if start else body
    if as_document(parse_entries(result, name)) != wanted:
        raise PumpbenchError(phrase("edit.intricate", file=name))
    return result.replace("\n", "\r\n") if "\r\n" in text else result


def _changed(entries: list[Entry], changes: Changes, name: str) -> list[Entry]:
    touched, after = {key[0] for key in changes}, []
    for written in entries:
        plain = normalised(written)
        entry = plain if plain.key[0] in touched else written
        if not any(_overlaps(entry.key, key) for key in changes):
            after.append(entry)
    for key, value in changes.items():
        if value:
            after.append(Entry(key, None if value is UNSET else value, name, None))
    return after


def _overlaps(key: KeyPath, other: KeyPath) -> bool:
    """Whether either is the other, or lies within it."""
    return key[: len(other)] == other[: len(key)]


def _bring_into_line(tree: dict[str, Any], wanted: dict[str, Any]) -> None:
    for key in tree.keys() - wanted.keys():
        del tree[key]
    for key, value in wanted.items():
        if isinstance(value, dict) and isinstance(tree.get(key), dict):
            _bring_into_line(tree[key], value)
        elif key not in tree or tree[key] != value:
            tree[key] = _on_one_line(value)


def _on_one_line(value: Any) -> Any:
    """Plain lists, and the innermost mappings, as the manual writes them."""
    if isinstance(value, dict) and any(isinstance(inner, dict) for inner in value.values()):
        return {key: _on_one_line(inner) for key, inner in value.items()}
    if isinstance(value, list) and any(isinstance(inner, dict) for inner in value):
        return list(map(_on_one_line, value))
    if not isinstance(value, dict | list):
        return value
    node = CommentedMap(value) if isinstance(value, dict) else CommentedSeq(value)
    node.fa.set_flow_style()
    return node
