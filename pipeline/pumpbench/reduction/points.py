"""A pooled test's readings as points: as tested, dimensionless, and at rated speed and density."""

from collections.abc import Iterator, Mapping

import numpy as np

from pumpbench.curves.resolution import resolution
from pumpbench.hydraulics import similarity
from pumpbench.hydraulics.constants import Array
from pumpbench.records.findings import Finding, Refusal, ask, example, flag
from pumpbench.records.points import Point, PumpTest
from pumpbench.records.readings import Table
from pumpbench.records.setting import Setting
from pumpbench.reduction import uncertainty
from pumpbench.reduction.assumptions import (
    assumptions,
    is_electrical,
    lacks_flow,
    with_vacuum_sign,
)
from pumpbench.reduction.bench import Measured
from pumpbench.reduction.liquid import liquids
from pumpbench.reduction.measure import measure, shifting
from pumpbench.reduction.overruling import overruled
from pumpbench.schema.record import known, tidy
from pumpbench.schema.roles import MONITORED

_U95 = {
    "flow": "flow_u95_m3_s",
    "head": "head_u95_m",
    "power": "shaft_power_u95_w",
    "efficiency": "efficiency_u95",
}
_SAME_FREQUENCY = 0.01  # the mains wanders by less
_ABSURD = 1e15  # such as the 9.9E+37 that instruments send when over range


def with_points(test: PumpTest) -> PumpTest:
    """Each row as a point, with the lab's overrulings; or the test refused."""
    if test.refused or any(map(lacks_flow, test.tables)):
        return test.with_findings(_other_questions(test))
    try:
        tables, findings = _with_drive_speeds([with_vacuum_sign(table) for table in test.tables])
        findings += [
            each for table in tables for each in (*assumptions(table), *uncertainty.gaps(table))
        ]
        points = [
            point for index, table in enumerate(tables) for point in _points(table, index, findings)
        ]
        if not points:
            raise Refusal(flag("no-readings.unusable", tables[0].source))
        test = test.replace(tables=tables, points=points, power_basis=_power_basis(tables))
    except Refusal as refusal:
        return test.with_findings(refusal.findings)
    return overruled(test.with_findings(findings))


def _other_questions(test: PumpTest) -> list[Finding]:
    """What the lab would be asked next. Facts that could not be read may hold the answers."""
    if any(finding.rule == "facts" for finding in test.findings):
        return []
    return [each for table in test.tables for each in assumptions(table) if each.severity != "note"]


def _with_drive_speeds(tables: list[Table]) -> tuple[list[Table], list[Finding]]:
    """One `speed` fact cannot hold at every frequency of a drive."""
    speeds = {
        None if "speed" in each.columns else each.facts.constants.get("speed") for each in tables
    }
    if len(speeds) > 1 or None in speeds or not all(each.has("frequency") for each in tables):
        return tables, []
    frequency = np.concatenate([measure(table).frequency for table in tables])
    top = float(np.nanmax(frequency))
    if np.nanmin(frequency) > (1 - _SAME_FREQUENCY) * top:
        return tables, []
    finding = flag("speed-by-frequency", tables[0].source, frequency_hz=top)
    return [table.replace(top_frequency_hz=top) for table in tables], [finding]


def _power_basis(tables: list[Table]) -> str:
    electrical = {is_electrical(table) for table in tables if "power" in table.sources}
    if len(electrical) > 1:
        table = next(filter(is_electrical, tables))
        question = ask("ask.add-like", table.facts_file, example(motor_efficiency="90 %"))
        raise Refusal(flag("facts-disagree.power", table.source, asking=question))
    return "electrical" if True in electrical else "shaft"


def _points(table: Table, index: int, findings: list[Finding]) -> Iterator[Point]:
    measured = measure(table)
    budget = uncertainty.contributions(table, measured) if table.facts.accuracy else {}
    stretches = table.stretches
    fluctuations = _effects(
        table,
        measured,
        {
            role: np.array([each.fluctuation[role] for each in stretches])
            for role in table.columns
            if stretches
        },
    )
    monitored = {
        output.column: table.columns[role].values
        for role, output in MONITORED.items()
        if role in table.columns
    }
    steps = _effects(table, measured, gauge_steps(table))
    for row, (line, liquid) in enumerate(zip(table.lines, liquids(table, measured), strict=True)):
        sizes = [measured.flow[row], measured.head[row]]
        sizes += np.nan_to_num([measured.power[row], measured.speed_rpm[row]]).tolist()
        if not all(abs(size) < _ABSURD for size in sizes):
            findings.append(flag("unreadable-row.absurd", table.source, line))
            continue
        point = Point(
            source=table.source,
            line=line,
            table=index,
            row=row,
            speed_rpm=known(measured.speed_rpm[row]),
            frequency_hz=None if table.has("speed") else known(measured.frequency[row]),
            flow_m3_s=tidy(measured.flow[row]),
            head_m=tidy(measured.head[row]),
            shaft_power_w=known(measured.power[row]),
            efficiency=known(measured.efficiency[row]),
            npsh_m=known(measured.npsh[row]),
            suction_absolute_pa=known(
                measured.suction_pressure[row] + measured.barometric_pressure[row]
            ),
            barometric_pressure_pa=tidy(measured.barometric_pressure[row]),
            head_step_m=tidy(steps["head"][row]),
            power_step_w=tidy(steps["power"][row]),
            liquid=liquid,
            setting=Setting(  # its own, until the points are grouped
                speed_rpm=None,
                liquid=liquid,
                impeller_diameter_m=known(measured.impeller_diameter[row]),
                blade_angle_deg=known(measured.blade_angle[row]),
            ),
            purpose="cavitation" if table.is_cavitation else "curve",
            extra={
                name: known(column[row]) for name, column in (measured.extra | monitored).items()
            },
        )
        if budget:
            point = _with_uncertainty(point, budget)
        if table.stretches:
            point = point.replace(
                last_line=table.stretches[row].last_line,
                samples=table.stretches[row].samples,
                flow_fluctuation_m3_s=known(fluctuations["flow"][row]),
                head_fluctuation_m=known(fluctuations["head"][row]),
            )
        yield point


def _with_uncertainty(point: Point, budget: dict[str, dict[str, Array]]) -> Point:
    own = {
        quantity: {
            name: share
            for name, each in parts.items()
            if (share := known(each[point.row])) is not None
        }
        for quantity, parts in budget.items()
    }
    totals = {
        _U95[quantity]: known(float(np.linalg.norm(list(parts.values())))) if parts else None
        for quantity, parts in own.items()
    }
    return point.replace(budget=own, **totals)


def gauge_steps(table: Table) -> dict[str, float]:
    """The resolution of each gauge of head and power. Flows and speeds are set at round values."""
    roles = {*table.sources["head"], *table.sources.get("power", ())} - {"speed", "voltage"}
    return {
        role: column.unit.factor
        * resolution(np.array(column.values, dtype=float) / column.unit.factor)
        for role, column in table.columns.items()
        if role in roles and len(set(column.values)) > 1 and not table.stretches
    }


def _effects(
    table: Table, measured: Measured, changes: Mapping[str, Array | float]
) -> dict[str, Array]:
    """Of a change in each of these readings, added in squares."""
    squares = {name: np.zeros(len(table.lines)) for name in ("flow", "head", "power")}
    for role, change in changes.items():
        moved = measure(table, shifting(role, change))
        for name, square in squares.items():
            with np.errstate(all="ignore"):
                square += (
                    np.nan_to_num(
                        getattr(moved, name) - getattr(measured, name), posinf=0, neginf=0
                    )
                    ** 2
                )
    return {name: np.sqrt(square) for name, square in squares.items()}


def as_rated(point: Point, rated: Setting, stages: int) -> Point:
    if (rated.pace and not point.is_running) or point.liquid.density_kg_m3 <= 0:
        return point.replace(excluded="all", kept=False)
    flow, head = point.flow_m3_s, point.head_m
    power = np.nan if point.shaft_power_w is None else point.shaft_power_w
    conversion = point.conversion_to(rated)
    derived = {
        "rated_flow_m3_s": conversion.flow(flow),
        "rated_head_m": conversion.head(head),
        "rated_shaft_power_w": conversion.power(power),
    }
    if point.speed_rpm and (diameter := point.setting.impeller_diameter_m):
        derived |= similarity.coefficients(
            flow,
            head / stages,
            power / stages,
            point.speed_rpm,
            diameter,
            point.liquid.density_kg_m3,
        )
    return point.replace(**{name: known(value) for name, value in derived.items()})
