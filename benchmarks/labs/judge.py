"""Whether a file gave the truth, or a question whose true answer gives it in one round."""

import json
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from benchmarks.labs.answers import as_yaml, replies
from benchmarks.labs.saving import LabFile, Place
from pumpbench.commands.check import check
from pumpbench.exports.csv_files import points_table
from pumpbench.records.findings import PumpbenchError

# The columns of the points that are held against the truth, and the quantity in each.
_FLOW_AND_HEAD = {
    "rotodynamic": {"flow_m3_s": "flow", "head_m": "head"},
    "displacement": {"flow_m3_s": "flow", "pressure_rise_pa": "differential_pressure"},
    "fan": {"flow_m3_s": "gas_flow", "total_pressure_pa": "total_pressure"},
    "compressor": {"flow_m3_s": "gas_flow", "pressure_ratio": "pressure_ratio"},
}
_POWER = {"shaft_power_w": "shaft_power", "efficiency": "efficiency"}
_GIVES_POWER = ("power", "torque", "efficiency", "discharge_temperature")


@dataclass(frozen=True)
class Verdict:
    kind: str
    detail: str = ""

    @property
    def is_failure(self) -> bool:
        return self.kind not in ("right", "asked")


@dataclass(frozen=True)
class _Reading:
    said: dict[str, Any]
    untruth: str | None
    ledger_fault: str | None


def save(file: LabFile, folder: Path, facts: str | None = None) -> Path:
    (path := folder / file.name).write_bytes(file.content)
    if facts is None and file.test.bench.facts:
        facts = as_yaml(file.test.bench.facts)
    if facts is None:
        path.with_suffix(".yaml").unlink(missing_ok=True)
    else:
        path.with_suffix(".yaml").write_text(facts, "utf-8")
    return path


def judge(file: LabFile, folder: Path) -> Verdict:
    try:
        verdict, readings = _verdict(file, folder)
    except PumpbenchError as error:
        return Verdict("unexpected error", str(error))
    faults = [reading.ledger_fault for reading in readings if reading.ledger_fault]
    return Verdict("broken ledger", faults[0]) if faults and not verdict.is_failure else verdict


def _verdict(file: LabFile, folder: Path) -> tuple[Verdict, list[_Reading]]:
    first = _read(file, save(file, folder))
    alarms = [found for found in first.said["findings"] if found["severity"] != "note"]
    rules = ", ".join(dict.fromkeys(found["rule"] for found in alarms))
    if "unexpected-error" in rules:
        return Verdict("unexpected error", rules), [first]
    if not alarms:
        return Verdict("wrong in silence" if first.untruth else "right", first.untruth or ""), [
            first
        ]
    if not file.test.doubts:
        return Verdict("false alarm", f"{rules}: {alarms[0]['message']}"), [first]
    for reply in replies(file, first.said):
        if not (second := _read(file, save(file, folder, reply))).untruth:
            return Verdict("asked"), [first, second]
    if first.untruth or first.said.get("candidates"):
        detail = first.untruth or "no candidate is true"
        return Verdict("no true answer offered", f"{rules}: {detail}"), [first]
    return Verdict("right"), [first]  # with a fair warning that needs no answer


def _read(file: LabFile, path: Path) -> _Reading:
    checked = check(path)
    said = json.loads(checked.as_json())
    if checked.is_refused:
        return _Reading(said, "refused", _ledger_fault(file, said, is_true=False))
    points = []
    for test in checked.tests:
        table = points_table(test)
        rows = zip(*table.values(), strict=True)
        points += [dict(zip(table, row, strict=True), test=test.id) for row in rows]
    untruth = _wrong_line(file, points, said) or _wrong_number(file, points) or _mixed(file, points)
    return _Reading(said, untruth, _ledger_fault(file, said, is_true=not untruth))


def _place(point: dict[str, Any]) -> Place:
    return point["source"], point["line"]


def _wrong_line(file: LabFile, points: list[dict[str, Any]], said: dict[str, Any]) -> str | None:
    counts = Counter(map(_place, points))
    named = {
        (found["source"], line)
        for found in said["findings"]
        for line in (found["line"], *found["lines"])
    }
    for place, count in counts.items():
        if count > 1 or place not in file.lines or not file.lines[place].reading:
            return f"line {place[1]} gave a point that was not measured"
    for place, line in file.lines.items():
        if line.damage and place not in named:
            return f"no finding names the damaged line {place[1]}"
        if line.reading and not line.damage and place not in counts:
            return f"line {place[1]} gave no point"
    return None


def _wrong_number(file: LabFile, points: list[dict[str, Any]]) -> str | None:
    bench = file.test.bench
    judged = _FLOW_AND_HEAD[bench.machine] | {"speed_rpm": "speed"}
    if any(name.endswith(_GIVES_POWER) for name in bench.measured):
        judged |= _POWER
    for name, quantity in judged.items():
        # Tables of a gas's heat capacity differ by a per cent or two. All else is rounding.
        share = 0.03 if name in _POWER and "gas" in bench.stated else 0.005
        if "numbered thermometers" in file.test.doubts:  # ways that agree within 1 % are not asked
            share = max(share, 0.01)
        top = max(row[quantity] for run in file.test.runs for row in run)
        for point in points:
            line = file.lines[_place(point)]
            found, true = point.get(name), (line.reading or {})[quantity]
            if found is None and line.damage:
                continue
            if found is None or not abs(found - true) <= share * true + 0.001 * top:
                return f"{name} on line {point['line']} is {found}, not {true:.5g}"
    return None


def _mixed(file: LabFile, points: list[dict[str, Any]]) -> str | None:
    pairs = set()
    for point in points:
        true = (file.lines[_place(point)].reading or {})["curve"]
        pairs.add((true, (point["test"], point.get("impeller_diameter_m"))))
    if len(pairs) > len({found for _, found in pairs}):
        return "different machines or settings are blended"
    if len(pairs) > len({true for true, _ in pairs}):
        return "one machine is split into several tests"
    return None


def _ledger_fault(file: LabFile, said: dict[str, Any], is_true: bool) -> str | None:
    rules = {found["rule"] for found in said["findings"]}
    fates: dict[Place, list[str]] = {place: [] for place in file.lines}
    for span in said.get("lines", []):
        if span["fate"] == "dropped" and span["rule"] not in rules:
            return f"line {span['first']} is dropped with no finding"
        for number in range(span["first"], span["last"] + 1):
            fates.get((span["source"], number), []).append(span["fate"])
    for place, line in file.lines.items():
        if len(fates[place]) != 1:
            return f"line {place[1]} is in {len(fates[place])} spans"
        if is_true and line.reading and not line.damage and fates[place] != ["point"]:
            return f"the reading on line {place[1]} is called {fates[place][0]}"
    return None
