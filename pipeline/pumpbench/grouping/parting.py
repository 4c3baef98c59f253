"""What the readings themselves show of a file: cavitation series, and more than one pump."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from pumpbench.grouping.comparing import ONE_PUMP, largest_gap, runs_of
from pumpbench.grouping.pairing import paired, set_apart
from pumpbench.grouping.speeds import (
    FEWEST_FLOWS,
    LEAST_SPEED_STEP,
    MOST_MOTOR_SLIP,
    distinct_flows,
)
from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.reading import vocabulary
from pumpbench.reading.ids import part_id
from pumpbench.reading.numbers import is_number
from pumpbench.records.findings import Finding, choice, flag, refuses, suggest
from pumpbench.records.readings import BenchFile, Table, Tag
from pumpbench.records.sources import sheet_of
from pumpbench.reduction.bench import Measured
from pumpbench.reduction.drive import with_drive_speeds
from pumpbench.reduction.measure import measure, with_vacuum_sign
from pumpbench.schema.record import grouped
from pumpbench.schema.roles import SUCTION_ROLES
from pumpbench.wording.phrases import spell_lines

_A_REPEAT = 2 * ONE_PUMP  # where nothing but the readings says that the pump may be another
# Of the range of flows: a step back so long starts the curve again, or a smaller machine's.
_FLOW_RESTARTS = 0.5, 0.2
_MOST_COMBINED = 4  # tags, of which each pair is tried
_HELD_FLOW = 0.04  # as near as a valve holds the flow while the suction is lowered
_CHOKED_FLOW = 0.25  # how far the flow may sag as the head breaks down
_FEWEST_IN_A_SERIES = 4
_OPEN_TANK = 10.0  # m of NPSH: a suction that stays above it was raised, to keep cavitation away
_LEAST_FALL = 0.25  # of the highest NPSH: repeats of one point differ far less


def sorted_out(file: BenchFile) -> BenchFile:
    heads, powers = set_apart(with_drive_speeds(file.tables))
    taken = {table.test.casefold() for table in heads}
    parts, tables = [], []
    for table in heads:
        for kind in _by_kind(table):
            parts += [part.replace(tags=[]) for part in _by_tags(kind, taken)]
    for test in file.replace(tables=parts).by_test().values():
        tables += _by_place(test.tables, taken)
    return paired(file.replace(tables=tables), powers)


def _flow_readings(table: Table) -> Array:
    """Whatever follows the flow. It is quicker to look at than the flow is to work out."""
    role = next((role for role in table.sources.get("flow", ())[::-1] if role in table.columns), "")
    readings = np.array(table.columns[role].values if role else [], dtype=float)
    return 1 / np.where(readings > 0, readings, np.inf) if role == "fill_time" else readings


def _pressures(table: Table) -> Array:
    """What is set, where a machine displaces."""
    gauge = table.columns.get(table.sources["head"][-1])
    return np.array(gauge.values if gauge else [], dtype=float)


def _by_kind(table: Table) -> list[Table]:
    has_suction = not table.columns.keys().isdisjoint((*SUCTION_ROLES, "npsh"))
    if table.facts.kind or not has_suction or len(table.lines) < _FEWEST_IN_A_SERIES:
        return [table]
    flow = _flow_readings(table)
    held = np.sum(np.abs(np.diff(flow)) < _HELD_FLOW * flow[1:])
    if len(flow) and held < _FEWEST_IN_A_SERIES - 1:
        return [table]
    as_series = table.replace(facts=table.facts.replace(kind="cavitation"))
    measured = measure(with_vacuum_sign(as_series))
    in_series = _in_series(measured)
    if not in_series.any():
        return [table]
    question = suggest("ask.if-wrong", table.facts_file, choice(kind="performance"))
    in_series |= distinct_flows(measured.flow[~in_series]) < FEWEST_FLOWS
    parts = table.divided(in_series.tolist())
    lines = spell_lines(parts[True].lines)
    found = flag("cavitation-series", table.source, asking=question, lines=lines)
    parts[True] = parts[True].replace(facts=as_series.facts).with_findings(found)
    return list(parts.values())


def _in_series(measured: Measured) -> Mask:
    """The rows along which the NPSH is moved a long way at one flow and speed."""
    flow, npsh, speed = measured.flow, measured.npsh, np.nan_to_num(measured.speed_rpm)
    found = np.zeros(len(flow), dtype=bool)
    start = 0

    def is_held(reading: Array, row: int) -> bool:
        return bool(abs(reading[row] - reading[start]) <= _HELD_FLOW * reading[start])

    def is_choking(row: int) -> bool:
        return bool(npsh[row] <= npsh[row - 1] and 1 - _CHOKED_FLOW < flow[row] / flow[start] < 1)

    while start < len(flow):
        end = start + 1
        while end < len(flow) and is_held(flow, end) and is_held(speed, end):
            end += 1
        is_long = end - start >= _FEWEST_IN_A_SERIES and flow[start] > 0
        if is_long and _is_lowered(npsh[start:end], measured.head[start:end]):
            while end < len(flow) and is_choking(end):
                end += 1
            found[start:end] = True
        start = end
    return found


def _is_lowered(npsh: Array, head: Array) -> bool:
    """Step by step, as one mistyped suction among repeats is not, and far enough to matter."""
    steps = np.diff(npsh)
    travel = min(float(np.ptp(npsh)), 2 * abs(float(np.median(steps))) * len(steps))
    has_fallen = head[npsh.argmin()] < (1 - ONE_PUMP) * np.median(head)
    return bool(travel > _LEAST_FALL * npsh.max() and (has_fallen or npsh.min() < _OPEN_TANK))


def _passes(table: Table) -> Iterator[Tag]:
    """Each time the flow, or a pressure that is set, starts again or turns back, as a tag."""
    flow = _pressures(table) if table.facts.is_displacing else _flow_readings(table)
    if len(flow) < 2 * FEWEST_FLOWS or table.facts.test or not np.ptp(flow):
        return
    flow = _without_a_lone_flow(flow)
    steps = np.diff(flow)
    back = -np.sign(np.median(steps)) * steps / np.ptp(flow)
    far, near = (np.flatnonzero(back > share) for share in _FLOW_RESTARTS)
    for cuts in (far, [flow.argmax()], [flow.argmin()], near):
        parts = np.split(flow, np.add(cuts, 1))
        if len(parts) > 1 and all(map(_is_a_pass, parts)):
            yield Tag(values=[str(number) for number, part in enumerate(parts, 1) for _ in part])
            return


def _without_a_lone_flow(flow: Array) -> Array:
    """One misread flow, amid others that go on in order, starts no new pass."""
    onward = np.sign(np.median(np.diff(flow))) * flow
    before, own, after, next_after = onward[:-3], onward[1:-2], onward[2:-1], onward[3:]
    is_lone = (before < after) & (after < next_after) & ((own < before) | (own > next_after))
    mended = flow.copy()
    mended[1:-2] = np.where(is_lone, (flow[:-3] + flow[2:-1]) / 2, flow[1:-2])
    return mended


def _is_a_pass(flow: Array) -> bool:
    return len(flow) >= FEWEST_FLOWS and bool(np.abs(np.diff(flow)).sum() < 1.2 * np.ptp(flow))


def _by_tags(table: Table, taken: set[str]) -> list[Table]:
    """Each part is looked at again, since several columns may sort the rows together."""
    if not table.has_curves or refuses(table.findings):
        return [table]
    tags = [tag for tag in table.tags if len(set(tag.values)) > 1]
    tags.sort(key=lambda tag: (len(set(tag.values)), all(map(is_number, tag.values))))
    pairs = [_together(*pair) for pair in combinations(tags[:_MOST_COMBINED], 2)]
    for tag in (*tags, *pairs, *_passes(table)):
        is_repeat = tag not in (*tags, *pairs) or vocabulary.mentions(tag.header, "replicate")
        parts = table.divided(tag.values)
        same_speed = MOST_MOTOR_SLIP if tag.position else LEAST_SPEED_STEP
        gap = largest_gap(map(runs_of, parts.values()), across_speeds=False, same_speed=same_speed)
        if gap <= (_A_REPEAT if is_repeat else ONE_PUMP):
            continue
        finding = _mixed(table, tag, list(parts.values()), gap)
        tests = []
        for value, part in parts.items():
            label = f"{tag.header} {value}" if tag.position and is_number(value) else value
            test = part_id(table.test, label, taken)
            tests += _by_tags(part.replace(test=test).with_findings(finding), taken)
        return tests
    return [table]


def _together(first: Tag, second: Tag) -> Tag:
    return Tag(values=list(map("{} {}".format, first.values, second.values)))


def _mixed(table: Table, tag: Tag, parts: list[Table], gap: float) -> Finding:
    if not tag.position:
        lines = [spell_lines(part.lines) for part in parts[:8]]
        return flag("mixed-curves.rows", table.source, share=gap, count=len(parts), lines=lines)
    answer = choice(columns={"test": {"position": tag.position}})
    return flag(
        "mixed-curves.column",
        table.source,
        table.header_line,
        asking=suggest("ask.if-right", table.facts_file, answer),
        header=tag.header,
        share=gap,
        count=len(parts),
    )


def _by_place(tables: list[Table], taken: set[str]) -> list[Table]:
    """One test's sheets, or else its blocks, each as a test if they cannot be one pump."""
    if len(tables) < 2 or tables[0].facts.test:
        return tables
    sheets = grouped(tables, lambda table: sheet_of(table.source))
    blocks = {str(number): [table] for number, table in enumerate(tables, 1)}
    case, parts = ("sheets", sheets) if len(sheets) > 1 else ("blocks", blocks)
    runs = ([run for table in part for run in runs_of(table)] for part in parts.values())
    gap = largest_gap(runs, across_speeds=True)
    found = []
    for label, part in parts.items():
        if gap > ONE_PUMP:
            test = part_id(tables[0].test, label, taken)
            finding = flag(f"mixed-curves.{case}", part[0].source, share=gap)
            part = [table.replace(test=test).with_findings(finding) for table in part]
        found += _by_place(part, taken)
    return found
