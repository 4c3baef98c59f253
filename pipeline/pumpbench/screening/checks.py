"""Checks that need the readings but no curve. They report and exclude; they never correct."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from pumpbench.curves import robust
from pumpbench.grouping.speeds import distinct_flows
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.head import pressure_head
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.readings import Table
from pumpbench.reduction.overruling import keeping, left_out
from pumpbench.reduction.points import gauge_steps
from pumpbench.schema.record import grouped
from pumpbench.schema.roles import INLET_ROLES, SUCTION_ROLES, Trait, roles_with
from pumpbench.screening.causes import whole_table_causes
from pumpbench.screening.misreadings import MOST_SOUGHT, SLIPS
from pumpbench.wording.phrases import role_name, spell_lines

_FEWEST_POINTS = 5  # with fewer, no reading can be told from the trend of the rest
_STANDS_OUT = 4  # times the other points' fluctuation, which itself varies about twofold
_NOISY_BENCH = 3  # times the limit: up to it, what all points share is the gauges' own noise
_COARSE = 0.08  # of the top reading: half such a step is past the usual tolerances
_MOST_PAIRED = 200  # points for Theil–Sen, whose cost grows with their square
_SLIP_SCATTERS = 6  # robust deviations: a coarse gauge's rounding reaches four
_LEAST_SCATTER = 0.005  # of the reading: no suction gauge is read more finely
_LEAST_SLIP = 0.003  # of the head: a smaller one changes no result
_SHOWS_IN_THE_HEAD = 0.1  # of the top head: a slip so large cannot hide in the curve's bend
_LEAST_STUCK_RANGE = 0.15  # of the flows: over less, a sound gauge may well not move
_LEAST_STUCK_HEAD = 0.1  # of the top head: the flow cannot stay the same while it moves so far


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
    slipped = []
    for number, table in enumerate(test.tables):
        findings += _coarse_gauges(table)
        own = [each for each in points if each.table == number and each.purpose == "curve"]
        if not table.is_throttled:
            continue
        for alike in grouped(own, lambda each: each.setting.variant).values():
            for position, finding in _suction_slips(test, table, alike):
                slipped.append(alike[position].excluding("head"))
                findings.append(finding)
        for curve in grouped(own, lambda each: each.setting).values():
            findings += [*_stuck_gauges(table, curve), *_stuck_meter(table, curve)]
    return test.with_points([*points, *slipped]).with_findings(findings)


def _readings(table: Table, role: str, points: list[Point]) -> Array:
    return np.array([table.columns[role].values[point.row] for point in points], dtype=float)


def _duplicates(test: PumpTest) -> Iterator[tuple[int, Finding]]:
    first: dict[tuple[object, ...], Point] = {}
    for index, point in enumerate(test.points):
        times = test.tables[point.table].times
        results = point.pace, point.flow_m3_s, point.head_m, point.shaft_power_w, point.npsh_m
        key = *results, point.setting.variant, times[point.row] if times else None
        original = first.setdefault(key, point)
        if original is not point and not point.by_lab and not point.kept and not point.samples:
            yield (
                index,
                flag(
                    "duplicate-row"
                    if original.source == point.source
                    else "duplicate-row.elsewhere",
                    *point.place,
                    asking=keeping("ask.keep-repeat", test, point),
                    first_line=original.line,
                    file=original.source,
                ),
            )


def _coarse_gauges(table: Table) -> Iterator[Finding]:
    for role, step in gauge_steps(table).items():
        column = table.columns[role]
        readings = [abs(each) for each in column.values if each is not None]
        repeats = 2 * len(set(readings)) <= len(readings)
        if role not in INLET_ROLES and step > _COARSE * max(readings) * (1 if repeats else 3):
            yield flag(
                "resolution",
                table.source,
                role=role_name(role),
                step=column.unit.quote(step),
                share=step / max(readings),
            )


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
            (share > limit / 3)
            & (spread > _STANDS_OUT * np.median(spread))
            & (share > _STANDS_OUT * np.median(share))
        )
        if (
            limit < share.max() < _NOISY_BENCH * limit
            and not stands_out.any()
            and np.median(share) > limit / 2
        ):
            yield flag(
                "unsteady.throughout",
                logged[0].source,
                role=role_name(name),
                share=np.median(share),
            )
            continue
        for index in set(np.flatnonzero((share > limit) | stands_out).tolist()) - flagged:
            flagged.add(index)
            point = logged[index]
            yield flag(
                "unsteady",
                *point.place,
                role=role_name(name),
                share=share[index],
                lines=f"{point.line}–{point.last_line}",
            )


def _suction_slips(
    test: PumpTest, table: Table, points: list[Point]
) -> Iterator[tuple[int, Finding]]:
    """Suction follows one parabola at every speed, and so shows slips that head would hide."""
    role = next(
        (role for role in SUCTION_ROLES if role in table.columns and role in table.sources["head"]),
        None,
    )
    if not role or distinct_flows(flow := values(points, "flow_m3_s")) < _FEWEST_POINTS:
        return
    reading, square = _readings(table, role, points), flow**2
    step = max(1, len(flow) // _MOST_PAIRED)
    expected = robust.median_line(square[::step], reading[::step])(square)
    misses = reading - expected
    scatter = max(
        float(robust.scatter(misses)),
        _LEAST_SCATTER * np.median(np.abs(reading)),
    )
    unit, sought = table.columns[role].unit, 0
    for index, point in enumerate(points):
        miss = abs(reading[index] - expected[index])
        in_metres = (
            miss if unit.dimension == "length" else pressure_head(miss, point.liquid.density_kg_m3)
        )
        if (
            point.kept
            or point.by_lab
            or miss < _SLIP_SCATTERS * scatter
            or in_metres < _LEAST_SLIP * abs(point.head_m)
        ):
            continue
        factor, rule = min(SLIPS, key=lambda slip: abs(slip[0] * reading[index] - expected[index]))
        mends = abs(factor * reading[index] - expected[index]) < min(0.2 * miss, 4 * scatter)
        sought += mends
        if mends and sought <= MOST_SOUGHT and not _is_borne_out(point, points, in_metres):
            yield (
                index,
                flag(
                    f"{rule}.suction",
                    *point.place,
                    asking=left_out("head", test, point),
                    role=role_name(role),
                    reading=unit.quote(reading[index]),
                    expected=unit.quote(expected[index], 2),
                ),
            )


def _is_borne_out(point: Point, points: list[Point], miss: float) -> bool:
    """A suction that was truly moved takes the discharge along, so the head stays on its curve."""
    others = [each for each in points if each.setting == point.setting and each is not point]
    if len(others) < 2 or miss < _SHOWS_IN_THE_HEAD * max(each.head_m for each in others):
        return False
    others.sort(key=lambda each: each.flow_m3_s)
    expected = np.interp(
        point.flow_m3_s, values(others, "flow_m3_s"), values(others, "head_m"), np.nan, np.nan
    )
    return bool(abs(point.head_m - expected) < miss / 3)


def _stuck_gauges(table: Table, curve: list[Point]) -> Iterator[Finding]:
    curve = sorted(curve, key=lambda point: point.flow_m3_s)
    flow = values(curve, "flow_m3_s")
    for role in (
        role
        for role in roles_with(Trait.MAY_STICK)
        if role in table.columns and len(curve) >= _FEWEST_POINTS
    ):
        reading = _readings(table, role, curve)
        steps = np.abs(np.diff(reading))
        for value, group in groupby(range(len(curve)), key=reading.__getitem__):
            run = list(group)
            if (
                len(run) < 3
                or distinct_flows(flow[run]) < 3
                or np.ptp(flow[run]) < _LEAST_STUCK_RANGE * np.ptp(flow)
            ):
                continue
            is_suction, is_whole = role in SUCTION_ROLES, len(run) == len(curve)
            jump = max(steps[max(run[0] - 1, 0) : run[-1] + 1].tolist())
            # A coarse gauge repeats itself too, but then moves on by a single division.
            is_coarse = (
                not is_whole
                and jump < 2.5 * np.min(steps[steps > 0])
                and (len(run) < 4 or run[0] == 0 or jump < 1.5 * gauge_steps(table).get(role, 0))
            )
            if is_coarse and not (is_suction and value == 0):
                continue
            # Suction may well be held constant, and many vacuum gauges rest on a pin at zero.
            harmless = (is_suction and (is_whole or value == 0)) or (value == 0 and run[0] > 0)
            found = _stuck("stuck-gauge", table, role, value, [curve[index] for index in run])
            yield found.replace(severity="note") if harmless else found


def _stuck_meter(table: Table, curve: list[Point]) -> Iterator[Finding]:
    role = table.sources["flow"][-1]
    if role not in table.columns or len(curve) < _FEWEST_POINTS:
        return
    reading, head = _readings(table, role, curve), values(curve, "head_m")
    for value in np.unique(reading[reading > 0]):
        same = np.flatnonzero(reading == value)
        power = values([curve[each] for each in same[np.argsort(head[same])]], "shaft_power_w")
        if value == reading.max() and power[0] < power[-1]:
            continue  # a choked pump does hold its flow, and its power falls with its head
        if len(same) >= 3 and np.ptp(head[same]) > _LEAST_STUCK_HEAD * np.abs(head).max():
            yield _stuck("stuck-gauge.meter", table, role, value, [curve[index] for index in same])


def _stuck(key: str, table: Table, role: str, value: float, points: list[Point]) -> Finding:
    lines, reading = [point.line for point in points], table.columns[role].unit.quote(value)
    return flag(
        key,
        table.source,
        min(lines),
        role=role_name(role),
        reading=reading,
        lines=spell_lines(lines),
    )
