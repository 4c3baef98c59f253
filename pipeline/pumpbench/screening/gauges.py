"""What one instrument's column shows by itself: that it is coarse, misread or stuck."""

from itertools import groupby

import numpy as np

from pumpbench.curves import robust
from pumpbench.grouping.speeds import distinct_flows
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.head import pressure_head
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.readings import Table
from pumpbench.reduction.points import gauge_steps
from pumpbench.schema.record import grouped
from pumpbench.schema.roles import INLET_ROLES, SUCTION_ROLES, Trait, roles_with
from pumpbench.screening.marks import Found, Mark
from pumpbench.screening.misreadings import MENDS, MOST_SOUGHT
from pumpbench.screening.overruling import left_out
from pumpbench.wording.phrases import role_name, spell_lines

_FEWEST_POINTS = 5  # with fewer, no reading can be told from the trend of the rest
_COARSE = 0.08  # of the top reading: half such a step is past the usual tolerances
_MOST_PAIRED = 200  # points for Theil–Sen, whose cost grows with their square
_MISREAD_SCATTERS = 6  # robust deviations: a coarse gauge's rounding reaches four
_LEAST_SCATTER = 0.005  # of the reading: no suction gauge is read more finely
_LEAST_MISREADING = 0.003  # of the head: a smaller one changes no result
_SHOWS_IN_THE_HEAD = 0.1  # of the top head: a misreading so large cannot hide in the curve's bend
_LEAST_STUCK_RANGE = 0.15  # of the flows: over less, a sound gauge may well not move
_LEAST_STUCK_HEAD = 0.1  # of the top head: the flow cannot stay the same while it moves so far


def coarse(table: Table, test: PumpTest) -> Found:
    for role, step in gauge_steps(table).items():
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


def misread_suction(table: Table, test: PumpTest) -> Found:
    """Suction is p₀ − kQ² at every speed [TheilSen], and so shows what the head would hide."""
    for role in table.sources["head"]:
        if role in SUCTION_ROLES and role in table.columns:
            alike = grouped(_on_curves(table, test), lambda point: point.setting.variant)
            for points in alike.values():
                yield from _off_the_parabola(table, test, role, points)


def stuck(table: Table, test: PumpTest) -> Found:
    for curve in grouped(_on_curves(table, test), lambda point: point.setting).values():
        if len(curve) < _FEWEST_POINTS:
            continue
        for role in roles_with(Trait.MAY_STICK):
            if role in table.columns:
                yield from _stuck_gauge(table, role, curve)
        if (meter := table.sources["flow"][-1]) in table.columns:
            yield from _stuck_meter(table, meter, curve)


def _on_curves(table: Table, test: PumpTest) -> list[Point]:
    own = [point for point in test.points if test.tables[point.table] is table]
    return [point for point in own if point.purpose == "curve"] if table.is_throttled else []


def _readings(table: Table, role: str, points: list[Point]) -> Array:
    return np.array([table.columns[role].values[point.row] for point in points], dtype=float)


def _off_the_parabola(table: Table, test: PumpTest, role: str, points: list[Point]) -> Found:
    flow, readings = values(points, "flow_m3_s"), _readings(table, role, points)
    if distinct_flows(flow) < _FEWEST_POINTS:
        return
    step = max(1, len(flow) // _MOST_PAIRED)
    parabola = robust.median_line(flow[::step] ** 2, readings[::step])(flow**2)
    finest = _LEAST_SCATTER * np.median(np.abs(readings))
    scatter = max(float(robust.scatter(readings - parabola)), finest)
    unit = table.columns[role].unit
    sought = 0
    for point, reading, expected in zip(points, readings, parabola, strict=True):
        miss = metres = abs(reading - expected)
        if unit.dimension != "length":
            metres = pressure_head(miss, point.liquid.density_kg_m3)
        is_slight = metres < _LEAST_MISREADING * abs(point.head_m)
        if point.kept or point.by_lab or is_slight or miss < _MISREAD_SCATTERS * scatter:
            continue
        factor = min(MENDS, key=lambda factor: abs(factor * reading - expected))
        mends = abs(factor * reading - expected) < min(0.2 * miss, 4 * scatter)
        sought += mends
        if mends and sought <= MOST_SOUGHT and not _is_borne_out(point, points, metres):
            yield Mark(point, set_aside="head")
            yield flag(
                f"{MENDS[factor]}.suction",
                *point.place,
                asking=left_out("head", test, point),
                role=role_name(role),
                reading=unit.quote(reading),
                expected=unit.quote(expected, 2),
            )


def _is_borne_out(point: Point, points: list[Point], miss: float) -> bool:
    """A suction that was truly moved takes the discharge along, so the head stays on its curve."""
    others = [other for other in points if other.setting == point.setting and other is not point]
    others.sort(key=lambda other: other.flow_m3_s)
    flow, head = values(others, "flow_m3_s"), values(others, "head_m")
    if len(others) < 2 or miss < _SHOWS_IN_THE_HEAD * head.max():
        return False
    expected = np.interp(point.flow_m3_s, flow, head, np.nan, np.nan)
    return bool(abs(point.head_m - expected) < miss / 3)


def _stuck_gauge(table: Table, role: str, curve: list[Point]) -> Found:
    curve = sorted(curve, key=lambda point: point.flow_m3_s)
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
    power = values(curve, "shaft_power_w")
    for value in np.unique(reading[reading > 0]):
        same = np.flatnonzero(reading == value)
        by_head = same[np.argsort(head[same])]
        if value == reading.max() and power[by_head[0]] < power[by_head[-1]]:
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
