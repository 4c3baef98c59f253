"""What one instrument's column shows by itself: that it is coarse or stuck."""

from itertools import groupby

import numpy as np

from pumpbench.grouping.speeds import distinct_flows
from pumpbench.hydraulics.constants import Array
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.readings import Table
from pumpbench.reduction.measure import carriers
from pumpbench.reduction.points import gauge_steps
from pumpbench.schema.record import grouped
from pumpbench.schema.roles import INLET_ROLES, SUCTION_ROLES, Trait, roles_with
from pumpbench.screening.marks import Found
from pumpbench.wording.phrases import role_name, spell_lines

_FEWEST_POINTS = 5  # with fewer, no reading can be told from the trend of the rest
_COARSE = 0.08  # of the top reading: half such a step is past the usual tolerances
_LEAST_STUCK_RANGE = 0.15  # of the flows: over less, a sound gauge may well not move
_LEAST_STUCK_HEAD = 0.1  # of the top head: the flow cannot stay the same while it moves so far


def coarse(table: Table, test: PumpTest) -> Found:
    for role, step in gauge_steps(table).items():
        if table.facts.is_displacing and role in table.sources["head"]:
            continue  # its pressures are set, at round values
        column = table.columns[role]
        readings = [abs(value) for value in column.values if value is not None]
        top = max(readings)
        repeats = 2 * len(set(readings)) <= len(readings)
        if role not in INLET_ROLES and step > _COARSE * top * (1 if repeats else 3):
            yield flag(
                "resolution",
                table.source,
                role=role_name(role),
                step=column.unit.quote(step),
                share=step / top,
            )


def stuck(table: Table, test: PumpTest) -> Found:
    for curve in grouped(_on_curves(table, test), lambda point: point.setting).values():
        if len(curve) < _FEWEST_POINTS:
            continue
        for role in roles_with(Trait.MAY_STICK):
            if role in table.columns:
                yield from _stuck_gauge(table, role, curve)
        if meter := carriers(table).get("flow"):
            yield from _stuck_meter(table, meter, curve)


def _on_curves(table: Table, test: PumpTest) -> list[Point]:
    own = [point for point in test.points if test.tables[point.table] is table]
    return [point for point in own if point.purpose == "curve"] if table.is_throttled else []


def _readings(table: Table, role: str, points: list[Point]) -> Array:
    return np.array([table.columns[role].values[point.row] for point in points], dtype=float)


def _stuck_gauge(table: Table, role: str, curve: list[Point]) -> Found:
    curve = [point for point in curve if table.reading(role, point.row) is not None]
    curve.sort(key=lambda point: point.flow_m3_s)
    flow, reading = values(curve, "flow_m3_s"), _readings(table, role, curve)
    steps = np.abs(np.diff(reading))
    for value, group in groupby(range(len(curve)), key=reading.__getitem__):
        run = list(group)
        if len(run) < 3 or distinct_flows(flow[run]) < 3:
            continue
        if np.ptp(flow[run]) < _LEAST_STUCK_RANGE * np.ptp(flow):
            continue
        is_suction, is_whole = role in SUCTION_ROLES, len(run) == len(curve)
        jump = max(steps[max(run[0] - 1, 0) : run[-1] + 1].tolist())
        # A coarse gauge repeats itself too, but then moves on by a single division.
        is_coarse = (
            not is_whole
            and jump < 2.5 * np.min(steps[steps > 0])
            and (len(run) < 4 or run[0] == 0 or jump < 1.5 * gauge_steps(table).get(role, 0))
        )
        # Suction may well be held constant, and many vacuum gauges rest on a pin at zero.
        may_be_held = is_suction and (is_whole or value == 0)
        if may_be_held or not is_coarse:
            found = _stuck("stuck-gauge", table, role, value, [curve[index] for index in run])
            harmless = may_be_held or (value == 0 and run[0] > 0)
            yield found.replace(severity="note") if harmless else found


def _stuck_meter(table: Table, role: str, curve: list[Point]) -> Found:
    reading, head = _readings(table, role, curve), values(curve, "head_m")
    flow, power = values(curve, "flow_m3_s"), values(curve, "shaft_power_w")
    for value in np.unique(reading[reading > 0]):
        same = np.flatnonzero(reading == value)
        if np.ptp(flow[same]) > _LEAST_STUCK_RANGE * np.ptp(flow):
            continue  # a volume or a time that was set, while the other was read
        by_head = same[np.argsort(head[same])]
        if flow[same].max() == flow.max() and power[by_head[0]] < power[by_head[-1]]:
            continue  # a choked pump does hold its flow, and its power falls with its head
        if len(same) >= 3 and np.ptp(head[same]) > _LEAST_STUCK_HEAD * np.abs(head).max():
            yield _stuck("stuck-gauge.meter", table, role, value, [curve[index] for index in same])


def _stuck(case: str, table: Table, role: str, value: float, points: list[Point]) -> Finding:
    lines = [point.line for point in points]
    reading = table.columns[role].unit.quote(value)
    return flag(
        case,
        table.source,
        min(lines),
        role=role_name(role),
        reading=reading,
        lines=spell_lines(lines),
    )
