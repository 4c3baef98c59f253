"""Of an instrument's calibrations, the one that was in force on the day of the test."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from pumpbench.reading.dates import days_in
from pumpbench.reading.formats.yaml_file import Entries, Entry
from pumpbench.reading.joining import OF_THE_INSTRUMENT, is_one_instrument
from pumpbench.records.findings import Finding, Refusal, ask, example, flag
from pumpbench.wording.phrases import phrase

DATE = ("info", "date")
_FROM_ITS_CALIBRATION = ("accuracy", "correction")


def in_force(entries: Entries) -> Entries:
    """With each list of calibrations cut to one, whose accuracy then stands under `accuracy`."""
    days, chosen = _test_days(entries), {}
    for entry in entries.values():
        for own in _parts(entry, days) if _is_a_list(entry) else [entry]:
            chosen[own.key] = own
    found: Entries = {}
    for key, entry in chosen.items():
        if key[0] == "instruments" and key[-1] in _FROM_ITS_CALIBRATION and len(key) == 3:
            calibrated = chosen.get((*key[:2], "calibrated"))
            since = days_in(str(calibrated.value)) if calibrated else ()
            if days and since and since[0] > days[-1]:
                continue  # what was found later says nothing of that day
            if key[-1] == "accuracy":
                key = ("accuracy", key[1])
                entry = replace(entry, key=key)
        elif key in found and found[key].source == entry.source:
            continue  # within one file, an instrument's own accuracy wins
        found[key] = entry
    return found


def undated(entries: Entries, source: str, facts_file: str) -> Iterator[Finding]:
    """Where the test's date does not tell which calibration was in force."""
    days = _test_days(entries)
    for entry in filter(_is_a_list, entries.values()):
        if len({_number(entry, day) for day in days or (date.min, date.max)}) > 1:
            question = ask("ask.add-like", facts_file, example(info={"date": "2026-12-20"}))
            yield flag("calibration.which", source, asking=question, name=entry.key[1])


def _test_days(entries: Entries) -> tuple[date, ...]:
    return days_in(str(entries[DATE].value)) if DATE in entries else ()


def _is_a_list(entry: Entry) -> bool:
    return entry.key[0] == "instruments" and len(entry.key) == 2 and bool(entry.mappings)


def _parts(entry: Entry, days: tuple[date, ...]) -> list[Entry]:
    chosen = entry.mappings[number := _number(entry, max(days, default=date.max))]
    for earlier in reversed(entry.mappings[:number]):
        if not is_one_instrument(earlier, chosen):
            break
        chosen = {name: earlier[name] for name in OF_THE_INSTRUMENT if name in earlier} | chosen
    return [replace(entry, key=(*entry.key, name), value=value) for name, value in chosen.items()]


def _number(entry: Entry, day: date) -> int:
    """Of the last calibration by that day, or else of the first."""
    if len(entry.value) == 1:
        return 0
    dates = [days_in(str(one.get("calibrated"))) for one in entry.mappings]
    if len(set(dates)) < len(entry.value) or any(len(days) != 1 for days in dates):
        cause = phrase("value.of-key", name=".".join(entry.key), cause=phrase("value.calibrations"))
        raise Refusal(flag("facts", *entry.place, cause=cause))
    return dates.index(max((days for days in dates if days[0] <= day), default=min(dates)))
