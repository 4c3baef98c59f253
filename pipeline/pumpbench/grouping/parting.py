"""What the readings themselves show of a file: cavitation series, and more than one pump."""

from collections.abc import Iterator

import numpy as np

from pumpbench.grouping.comparing import ONE_PUMP, SLIP, largest_gap, runs_of
from pumpbench.grouping.speeds import FEWEST_FLOWS, LEAST_SPEED_STEP, distinct_flows
from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.reading import vocabulary
from pumpbench.reading.facts import part_id
from pumpbench.reading.numbers import is_number
from pumpbench.records.findings import choice, flag, refuses, suggest
from pumpbench.records.readings import BenchFile, Table, Tag
from pumpbench.records.sources import sheet_of
from pumpbench.reduction.assumptions import with_vacuum_sign
from pumpbench.reduction.bench import Measured
from pumpbench.reduction.measure import measure
from pumpbench.reduction.overruling import with_orders_placed
from pumpbench.schema.record import grouped
from pumpbench.schema.roles import SUCTION_ROLES
from pumpbench.wording.phrases import spell_lines

_A_REPEAT = 2 * ONE_PUMP  # where nothing but the readings says that the pump may be another
_RESTART = 0.5  # of the range of flows: a step back so long starts the curve again
_LONE_FLOW = 1.25  # times the next largest: two passes to an open valve end nearer than that
_HELD_FLOW = 0.04  # as near as a valve holds the flow while the suction is lowered
_CHOKED_FLOW = 0.25  # how far the flow may sag as the head breaks down
_FEWEST_IN_A_SERIES = 4
_OPEN_TANK = 10.0  # m of NPSH: a suction that stays above it was raised, to keep cavitation away
_LEAST_FALL = 0.25  # of the highest NPSH: repeats of one point differ far less


def sorted_out(file: BenchFile) -> BenchFile:
    taken = {table.test.casefold() for table in file.tables}
    tables = [
        part.replace(tags=[])
        for table in file.tables
        for kind in _by_kind(table)
        for part in _by_tags(kind, taken)
    ]
    tests = file.replace(tables=tables).by_test().values()
    tables = [each for test in tests for each in _by_place(test.tables, taken)]
    return file.replace(tables=with_orders_placed(tables))


def _flow_readings(table: Table) -> Array:
    """Whatever follows the flow. It is quicker to look at than the flow is to work out."""
    role = next((role for role in table.sources.get("flow", ())[::-1] if role in table.columns), "")
    readings = np.array(table.columns[role].values if role else [], dtype=float)
    return 1 / np.where(readings > 0, readings, np.inf) if role == "fill_time" else readings


def _by_kind(table: Table) -> list[Table]:
    has_suction = not table.columns.keys().isdisjoint((*SUCTION_ROLES, "npsh"))
    if table.facts.kind or not has_suction or len(table.lines) < _FEWEST_IN_A_SERIES:
        return [table]
    flow = _flow_readings(table)
    if (
        len(flow)
        and np.sum(np.abs(np.diff(flow)) < _HELD_FLOW * flow[1:]) < _FEWEST_IN_A_SERIES - 1
    ):
        return [table]
    as_series = table.replace(facts=table.facts.replace(kind="cavitation"))
    measured = measure(with_vacuum_sign(as_series))
    in_series = _in_series(measured)
    if not in_series.any():
        return [table]
    question = suggest("ask.if-wrong", table.facts_file, choice(kind="performance"))
    in_series |= distinct_flows(measured.flow[~in_series]) < FEWEST_FLOWS
    return [
        part.replace(facts=as_series.facts).with_findings(
            flag("cavitation-series", table.source, asking=question, lines=spell_lines(part.lines))
        )
        if is_series
        else part
        for is_series, part in table.divided(in_series.tolist()).items()
    ]


def _in_series(measured: Measured) -> Mask:
    """The rows along which the NPSH is moved a long way at one flow and speed."""
    flow, npsh, speed = measured.flow, measured.npsh, np.nan_to_num(measured.speed_rpm)
    found, start = np.zeros(len(flow), dtype=bool), 0
    while start < len(flow):
        end = start + 1
        while end < len(flow) and all(
            abs(each[end] - each[start]) <= _HELD_FLOW * each[start] for each in (flow, speed)
        ):
            end += 1
        is_long = end - start >= _FEWEST_IN_A_SERIES and flow[start] > 0
        if is_long and _is_lowered(npsh[start:end], measured.head[start:end]):
            while (
                end < len(flow)
                and npsh[end] <= npsh[end - 1]
                and 1 - _CHOKED_FLOW < flow[end] / flow[start] < 1
            ):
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
    """Each time the flow starts again or turns back, as a tag."""
    flow = _flow_readings(table)
    if len(flow) < 2 * FEWEST_FLOWS or table.facts.test or not np.ptp(flow):
        return
    top = int(flow.argmax())
    if 0 < top < len(flow) - 1 and flow[top] > _LONE_FLOW * np.sort(flow)[-2]:
        before, after = flow[top - 1], flow[top + 1]
        if before < after < flow[top + 2 :].max(initial=0):  # a slip, amid flows that go on rising
            flow[top] = (before + after) / 2
    steps = np.diff(flow)
    restarts = -np.sign(np.median(steps)) * steps > _RESTART * np.ptp(flow)
    candidates = [np.flatnonzero(restarts), *np.array([[flow.argmax()], [flow.argmin()]])]
    for cuts in candidates:
        parts = np.split(flow, cuts + 1)
        if len(parts) > 1 and all(
            len(each) >= FEWEST_FLOWS and _is_one_way(each) for each in parts
        ):
            yield Tag(values=[str(number + 1) for number, each in enumerate(parts) for _ in each])
            return


def _is_one_way(flow: Array) -> bool:
    return bool(np.abs(np.diff(flow)).sum() < 1.2 * np.ptp(flow))


def _by_tags(table: Table, taken: set[str]) -> list[Table]:
    if not table.is_throttled or refuses(table.findings):
        return [table]
    tags = [
        (tag, _A_REPEAT if vocabulary.mentions(tag.header, "replicate") else ONE_PUMP)
        for tag in table.tags
    ]
    tags.sort(key=lambda each: (len(set(each[0].values)), all(map(is_number, each[0].values))))
    for tag, limit in (*tags, *((each, _A_REPEAT) for each in _passes(table))):
        parts = table.divided(tag.values)
        gap = largest_gap(
            map(runs_of, parts.values()),
            across_speeds=False,
            same_speed=SLIP if tag.position else LEAST_SPEED_STEP,
        )
        if gap <= limit:
            continue
        if tag.position:
            answer = choice(columns={"test": {"position": tag.position}})
            question = suggest("ask.if-right", table.facts_file, answer)
            finding = flag(
                "mixed-curves.column",
                table.source,
                table.header_line,
                asking=question,
                header=tag.header,
                share=gap,
                count=len(parts),
            )
        else:
            finding = flag(
                "mixed-curves.rows",
                table.source,
                share=gap,
                count=len(parts),
                lines=[spell_lines(each.lines) for each in parts.values()][:8],
            )
        labels = [
            f"{tag.header} {value}" if tag.position and is_number(value) else value
            for value in parts
        ]
        return [
            part.replace(test=part_id(table.test, label, taken)).with_findings(finding)
            for label, part in zip(labels, parts.values(), strict=True)
        ]
    return [table]


def _by_place(tables: list[Table], taken: set[str]) -> list[Table]:
    """One test's sheets, or else its blocks, each as a test if they cannot be one pump."""
    if len(tables) < 2 or tables[0].facts.test:
        return tables
    sheets = grouped(tables, lambda each: sheet_of(each.source))
    parts = (
        sheets
        if len(sheets) > 1
        else {str(number + 1): [each] for number, each in enumerate(tables)}
    )
    runs = ([run for table in part for run in runs_of(table)] for part in parts.values())
    if (gap := largest_gap(runs, across_speeds=True)) <= ONE_PUMP:
        return (
            tables
            if len(sheets) == 1
            else [each for part in sheets.values() for each in _by_place(part, taken)]
        )
    key = "mixed-curves.sheets" if len(sheets) > 1 else "mixed-curves.blocks"
    found = []
    for label, part in parts.items():
        test, finding = part_id(tables[0].test, label, taken), flag(key, part[0].source, share=gap)
        found += _by_place([each.replace(test=test).with_findings(finding) for each in part], taken)
    return found
