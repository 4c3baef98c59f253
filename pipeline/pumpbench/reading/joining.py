"""A guarantee or an instrument may be one mapping in one file, and a list of them in another."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from pumpbench.reading.formats.yaml_file import Entries, Entry, KeyPath
from pumpbench.schema.record import grouped

Parts = dict[str, Any]
_GUARANTEE = ("guarantee",)
_OF_A_CALIBRATION = ("due", "certificate", "accuracy", "correction")


def joined(farther: Entries, nearer: list[Entry]) -> list[Entry]:
    """The nearer entries, as they must be for nothing to be lost or lent when they are merged."""
    groups = grouped(nearer, _owner)
    return [
        entry
        for key, own in groups.items()
        for entry in (_joined(key, farther, own) if key else own)
    ]


def _owner(entry: Entry) -> KeyPath:
    depth = {"guarantee": 1, "instruments": 2}.get(entry.key[0], 0)
    return entry.key[:depth] if len(entry.key) >= depth else ()


def _joined(key: KeyPath, farther: Entries, own: list[Entry]) -> Iterator[Entry]:
    near, far = _parts(key, own), _parts(key, list(farther.values()))
    listed = farther[key].mappings if key in farther else []
    if key == _GUARANTEE and own[0].mappings and len(own) == 1:  # such as a folder's grade
        yield replace(
            own[0], value=[far | item if isinstance(item, dict) else item for item in own[0].value]
        )
    elif near and (same := [item | near for item in listed if _is_about(key, item, near)]):
        items = [{name: part for name, part in item.items() if part is not None} for item in same]
        yield replace(farther[key], value=items)
    else:
        if key != _GUARANTEE and near and not _is_about(key, far, near):
            gone = (name for name in _OF_A_CALIBRATION if name not in near)
            yield from (replace(own[0], key=(*key, name), value=None) for name in gone)
        yield from own


def _parts(key: KeyPath, entries: list[Entry]) -> Parts:
    return {entry.key[-1]: entry.value for entry in entries if entry.key[:-1] == key}


def _is_about(key: KeyPath, described: Parts, more: Parts) -> bool:
    """Whether `more` adds to that duty or that calibration, and is not another one."""
    if key == _GUARANTEE:
        return "flow" not in more
    shared = [name for name in ("serial", "name") if described.get(name) and more.get(name)][:1]
    shared += {"calibrated"} & described.keys() & more.keys()
    return all(described[name] == more[name] for name in shared)
