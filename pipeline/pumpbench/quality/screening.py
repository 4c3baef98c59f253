"""Checks that need the readings but no curve. They report and exclude; they never correct."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from pumpbench.hydraulics.constants import GRAVITY, Array
from pumpbench.quality.causes import whole_table_causes
from pumpbench.quality.slips import SLIPS, left_out
from pumpbench.records.base import Finding, note, spell_lines, warning
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.readings import Table
from pumpbench.records.roles import SUCTION_ROLES, spoken
from pumpbench.reduction.speeds import distinct_flows

_GAUGES = (*SUCTION_ROLES, "discharge_pressure", "differential_pressure", "torque", "brake_force")


def screen(test: PumpTest, unsteady_above: float) -> PumpTest:
    if test.refused:
        return test
    test = test.with_findings(
        [each for table in test.tables for each in whole_table_causes(table, test)]
    )
    if test.refused:
        return test
    points, findings = list(test.points), list(_unsteady(test.points, unsteady_above))
    for index, finding in _duplicates(test):
        points[index] = points[index].replace(repeated=not points[index].kept)
        findings.append(finding)
    for number, table in enumerate(test.tables):
        own = [
            index
            for index, point in enumerate(points)
            if point.table == number and point.purpose == "curve"
        ]
        for position, finding in _suction_slips(table, [points[index] for index in own]):
            points[own[position]] = points[own[position]].excluding("head")
            findings.append(finding)
        for speed in dict.fromkeys(points[index].nominal_speed_rpm for index in own):
            curve = [points[index] for index in own if points[index].nominal_speed_rpm == speed]
            findings += [*_stuck_gauges(table, curve), *_stuck_meter(table, curve)]
    return test.replace(points=points).with_findings(findings)


def _readings(table: Table, role: str, points: list[Point]) -> Array:
    return np.array([table.columns[role].values[point.row] for point in points], dtype=float)


def _duplicates(test: PumpTest) -> Iterator[tuple[int, Finding]]:
    first: dict[tuple[object, ...], Point] = {}
    for index, point in enumerate(test.points):
        key = point.speed_rpm, point.flow_m3_s, point.head_m, point.shaft_power_w, point.npsh_m
        original = first.setdefault(key, point)
        if original is not point and not point.by_lab and not point.kept and not point.samples:
            place = f"line {original.line}" + (
                f" of {original.source}" if original.source != point.source else ""
            )
            message = (
                f"The row is a duplicate of {place}, to the last digit, and counts once in the "
                "fits. Delete it, or if it is a true repeat add `keep: "
                f"[{point.line}]` to {test.tables[point.table].facts_file}."
            )
            yield index, warning("duplicate-row", message, point.source, point.line)


def _unsteady(points: list[Point], limit: float) -> Iterator[Finding]:
    logged = [point for point in points if point.samples]
    flagged: set[int] = set()
    for name, fluctuation, level in (
        ("flow", "flow_fluctuation_m3_s", "flow_m3_s"),
        ("head", "head_fluctuation_m", "head_m"),
    ) if logged else ():  # fmt: skip
        size, spread = np.abs(values(logged, level)), np.nan_to_num(values(logged, fluctuation))
        share = spread / np.maximum(size, max(size.max() / 2, 1e-12))
        stands_out = (
            (share > limit / 3) & (spread > 4 * np.median(spread)) & (share > 4 * np.median(share))
        )
        for index in set(np.flatnonzero((share > limit) | stands_out).tolist()) - flagged:
            flagged.add(index)
            point = logged[index]
            message = (
                f"The point is unsteady: its {name} fluctuates by {100 * share[index]:.1f} % over "
                f"lines {point.line}–{point.last_line}. Its mean is used. "
                "Look for air, surge or cavitation, and take it again."
            )
            yield warning("unsteady", message, point.source, point.line)


def _suction_slips(table: Table, points: list[Point]) -> Iterator[tuple[int, Finding]]:
    """Suction follows one parabola at every speed, and so shows slips that head would hide."""
    role = next(
        (role for role in SUCTION_ROLES if role in table.columns and role in table.sources["head"]),
        None,
    )
    if not role or distinct_flows(flow := values(points, "flow_m3_s")) < 5:
        return
    reading, square = _readings(table, role, points), flow**2
    step = max(1, len(flow) // 200)
    rise, run = (np.subtract.outer(each[::step], each[::step]) for each in (reading, square))
    slope = np.median(rise[run > 0] / run[run > 0])  # Theil–Sen
    expected = slope * square + np.median(reading - slope * square)
    scatter = max(1.48 * np.median(np.abs(reading - expected)), 0.005 * np.median(np.abs(reading)))
    unit = table.columns[role].unit
    for index, point in enumerate(points):
        miss = abs(reading[index] - expected[index])
        in_metres = miss if unit.dimension == "length" else miss / (point.density_kg_m3 * GRAVITY)
        if (
            point.kept
            or point.by_lab
            or miss < 6 * scatter
            or in_metres < 0.003 * abs(point.head_m)
        ):
            continue
        factor, rule, question = min(
            SLIPS, key=lambda slip: abs(slip[0] * reading[index] - expected[index])
        )
        if abs(factor * reading[index] - expected[index]) < min(0.2 * miss, 4 * scatter):
            message = (
                f"The {spoken(role)} is {unit.spell(reading[index])} where the other rows lead to "
                f"about {unit.spell(expected[index], 2)}: {question} "
                f"{left_out('head', point, table)}"
            )
            yield index, warning(rule, message, point.source, point.line)


def _stuck_gauges(table: Table, curve: list[Point]) -> Iterator[Finding]:
    curve = sorted(curve, key=lambda point: point.flow_m3_s)
    flow = values(curve, "flow_m3_s")
    for role in (role for role in _GAUGES if role in table.columns and len(curve) >= 5):
        reading = _readings(table, role, curve)
        steps = np.abs(np.diff(reading))
        for value, group in groupby(range(len(curve)), key=reading.__getitem__):
            run = list(group)
            if (
                len(run) < 3
                or distinct_flows(flow[run]) < 3
                or np.ptp(flow[run]) < 0.15 * np.ptp(flow)
            ):
                continue
            is_suction, is_whole = role in SUCTION_ROLES, len(run) == len(curve)
            jump = max(steps[max(run[0] - 1, 0) : run[-1] + 1].tolist())
            # A coarse gauge repeats itself too, but then moves on by a single division.
            is_coarse = (
                not is_whole
                and jump < 2.5 * np.min(steps[steps > 0])
                and (len(run) < 4 or run[0] == 0)
            )
            if is_coarse and not (is_suction and value == 0):
                continue
            lines = [curve[index].line for index in run]
            message = (
                f"The {spoken(role)} stays at {table.columns[role].unit.spell(value)} while the "
                f"flow changes (lines {spell_lines(lines)}): is the gauge stuck? "
                "The readings are used as written."
            )
            # Suction may well be held constant, and many vacuum gauges rest on a pin at zero.
            harmless = (is_suction and (is_whole or value == 0)) or (value == 0 and run[0] > 0)
            yield (note if harmless else warning)("stuck-gauge", message, table.source, min(lines))


def _stuck_meter(table: Table, curve: list[Point]) -> Iterator[Finding]:
    role = table.sources["flow"][-1]
    if role not in table.columns or len(curve) < 5:
        return
    reading, head = _readings(table, role, curve), values(curve, "head_m")
    for value in np.unique(reading[reading > 0]):
        same = np.flatnonzero(reading == value)
        if len(same) >= 3 and np.ptp(head[same]) > 0.1 * np.abs(head).max():
            lines = [curve[index].line for index in same]
            message = (
                f"The {spoken(role)} stays at {table.columns[role].unit.spell(value)} while the "
                f"head changes (lines {spell_lines(lines)}): is the meter stuck? "
                "The readings are used as written."
            )
            yield warning("stuck-gauge", message, table.source, min(lines))
