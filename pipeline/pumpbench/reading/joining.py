"""A guarantee or an instrument may be one mapping in one file, and a list of them in another."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from pumpbench.reading.dates import days_in
from pumpbench.reading.formats.yaml_file import Entries, Entry, KeyPath
from pumpbench.schema.record import grouped

Parts = dict[str, Any]
OF_THE_INSTRUMENT = ("name", "serial", "accuracy")  # which a recalibration need not say again
_OF_A_CALIBRATION = ("due", "certificate", "correction")
_OF_THE_CONTRACT = ("grade", "polynomial")  # which hold for every duty


def joined(farther: Entries, nearer: list[Entry]) -> list[Entry]:
    """The nearer entries, as they must be for nothing to be lost or lent when they are merged."""
    found = []
    for key, own in grouped(nearer, _owner).items():
        far = _items(key, farther.values()) if key else []
        if not (far and (near := _items(key, own))):
            found += own
        elif key == ("guarantee",):
            found += _duties(own, far, near, is_listed=key in farther)
        else:
            found += _calibrations(key, own, far, near, farther.get(key))
    return found


def _owner(entry: Entry) -> KeyPath:
    depth = {"guarantee": 1, "instruments": 2}.get(entry.key[0], 0)
    return entry.key[:depth] if len(entry.key) >= depth else ()


def _items(key: KeyPath, entries: Iterable[Entry]) -> list[Parts]:
    """Those of a list, or the one mapping. None of what is malformed, which is refused later."""
    parts = {}
    for entry in entries:
        if entry.key == key:
            return entry.mappings if entry.mappings == entry.value else []
        if entry.key[:-1] == key:
            parts[entry.key[-1]] = entry.value
    return [parts] if parts else []


def _only(parts: Parts, names: Iterable[str]) -> Parts:
    return {name: parts[name] for name in names if name in parts}


def _listing(entry: Entry, key: KeyPath, items: list[Parts]) -> list[Entry]:
    kept = [{name: part for name, part in item.items() if part is not None} for item in items]
    return [replace(entry, key=key, value=kept)]


def _duties(own: list[Entry], far: list[Parts], near: list[Parts], is_listed: bool) -> list[Entry]:
    """A figure goes only with its own flow. One that names no flow is about the first duty."""
    if not (is_listed or own[0].mappings):
        return own
    if is_listed and not own[0].mappings and "flow" not in near[0]:
        terms = _only(near[0], _OF_THE_CONTRACT)
        return _listing(
            own[0], ("guarantee",), [far[0] | near[0], *(duty | terms for duty in far[1:])]
        )
    duties = []
    for duty in near:
        same = (other for other in far if other.get("flow") in (None, duty.get("flow")))
        duties.append(next(same, _only(far[0], _OF_THE_CONTRACT)) | duty)
    return _listing(own[0], ("guarantee",), duties)


def _calibrations(
    key: KeyPath, own: list[Entry], far: list[Parts], near: list[Parts], listed: Entry | None
) -> list[Entry]:
    """Nothing passes to another instrument, and no table of corrections to another calibration."""
    same = [item for item in far if is_one_instrument(item, near[0])]
    lasting = {name: part for item in same for name, part in _only(item, OF_THE_INSTRUMENT).items()}
    if own[0].mappings:
        return _listing(own[0], key, [lasting | near[0], *near[1:]])
    extended = [item | near[0] for item in same if _is_one_calibration(item, near[0])]
    if listed:
        return (
            _listing(listed, key, extended)
            if extended
            else _listing(own[0], key, [lasting | near[0]])
        )
    gone = [] if extended else [*_OF_A_CALIBRATION, *([] if same else ["accuracy"])]
    return [*(replace(own[0], key=(*key, name), value=None) for name in gone), *own]


def is_one_instrument(one: Parts, other: Parts) -> bool:
    telling = next((name for name in ("serial", "name") if one.get(name) and other.get(name)), "")
    return one.get(telling) == other.get(telling)


def _is_one_calibration(one: Parts, other: Parts) -> bool:
    dates = [str(own["calibrated"]) for own in (one, other) if own.get("calibrated")]
    return len({days_in(text) or text for text in dates}) < 2
