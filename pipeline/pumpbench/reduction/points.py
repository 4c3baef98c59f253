"""A pooled test's readings as points: as tested, dimensionless, and at rated speed and density."""

from collections.abc import Container, Iterator, Mapping
from itertools import chain
from typing import Any

import numpy as np

from pumpbench.curves.resolution import resolution
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import coefficients
from pumpbench.records.findings import Finding, flag, on_lines
from pumpbench.records.points import Point, PumpTest
from pumpbench.records.readings import Table
from pumpbench.records.setting import Setting
from pumpbench.reduction import uncertainty
from pumpbench.reduction.assumptions import ask_to_add, assumptions, lacks_flow
from pumpbench.reduction.bench import Measured, is_electrical, motor_curve
from pumpbench.reduction.corrections import corrected, of_corrections
from pumpbench.reduction.drive import of_drive, with_drive_speeds
from pumpbench.reduction.liquid import liquids
from pumpbench.reduction.measure import measure, shifting, with_vacuum_sign
from pumpbench.schema.record import known, tidy
from pumpbench.schema.roles import MONITORED

_READ_FOR_FLOW = ("meter_pressure", "fill_time")  # a flow itself, or a volume, may be set
_ABSURD = 1e15  # such as the 9.9E+37 that instruments send when over range


def with_points(test: PumpTest) -> PumpTest:
    """Each row as a point; or the test refused."""
    if test.refused or any(map(lacks_flow, test.tables)):
        return test.with_findings(_other_questions(test))
    tables = with_drive_speeds([with_vacuum_sign(table) for table in test.tables])
    findings = of_drive(tables)
    for table in tables:
        findings += [*assumptions(table), *of_corrections(table), *uncertainty.gaps(table)]
    points: list[Point] = []
    for index, table in enumerate(tables):
        points += _points(table, index, findings)
    if not points:
        return test.with_findings([flag("no-readings.unusable", tables[0].source)])
    electrical = list(filter(is_electrical, tables))
    if electrical and len(electrical) < sum("power" in table.sources for table in tables):
        question = ask_to_add(electrical[0], motor_efficiency="90 %")
        mixed = flag("facts-disagree.power", electrical[0].source, asking=question)
        return test.with_findings([mixed])
    basis = "electrical" if electrical else "shaft"
    return test.replace(tables=tables, points=points, power_basis=basis).with_findings(findings)


def _other_questions(test: PumpTest) -> list[Finding]:
    """What the lab would be asked next. Facts that could not be read may hold the answers."""
    if any(finding.rule == "facts" for finding in test.findings):
        return []
    findings = chain.from_iterable(map(assumptions, test.tables))
    return [finding for finding in findings if finding.severity != "note"]


def _points(table: Table, index: int, findings: list[Finding]) -> Iterator[Point]:
    measured = measure(table)
    budget = uncertainty.contributions(table, measured) if table.facts.accuracy else {}
    unclaimed = uncertainty.unclaimed(table) if budget else []
    fluctuations = _effects(table, measured, _logged(table, "fluctuation"))
    swings = _swings(table, measured)
    findings += _of_motor(table, measured)
    extra: dict[str, Any] = dict(measured.extra)
    for role, output in MONITORED.items():
        if role in table.columns:
            extra[output.column] = corrected(table, role)
    absolute = measured.suction_pressure + measured.barometric_pressure
    steps = _effects(table, measured, gauge_steps(table))
    flow_steps = _effects(table, measured, _resolutions(table, _READ_FOR_FLOW))["flow"]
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
            suction_absolute_pa=known(absolute[row]),
            barometric_pressure_pa=tidy(measured.barometric_pressure[row]),
            flow_step_m3_s=tidy(flow_steps[row]),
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
            extra={name: known(column[row]) for name, column in extra.items()},
        )
        if budget:
            point = point.with_budget(
                {
                    quantity: {name: column[row] for name, column in parts.items()}
                    for quantity, parts in budget.items()
                },
                unclaimed,
            )
        if table.stretches:
            point = point.replace(
                last_line=table.stretches[row].last_line,
                samples=table.stretches[row].samples,
                flow_fluctuation_m3_s=known(fluctuations["flow"][row]),
                head_fluctuation_m=known(fluctuations["head"][row]),
                swings={name: tidy(own[row]) for name, own in swings.items() if own[row] > 0},
            )
        yield point


def _logged(table: Table, name: str) -> dict[str, Array]:
    """This field of each stretch, by role."""
    stretches = [getattr(stretch, name) for stretch in table.stretches]
    roles = table.columns if stretches else ()
    return {role: np.array([stretch[role] for stretch in stretches]) for role in roles}


def _swings(table: Table, measured: Measured) -> dict[str, Array]:
    if not (amplitudes := _logged(table, "amplitude")):
        return {}
    effects = _effects(table, measured, amplitudes)
    effects["speed"] = amplitudes.get("speed", np.zeros(len(table.lines)))
    means = vars(measured) | {"speed": measured.speed_rpm}
    with np.errstate(all="ignore"):
        shares = {name: effect / np.abs(means[name]) for name, effect in effects.items()}
    return {name: np.nan_to_num(share, posinf=0) for name, share in shares.items()}


def _of_motor(table: Table, measured: Measured) -> Iterator[Finding]:
    if curve := motor_curve(table):
        drawn = measured.power / measured.motor_efficiency
        if lines := np.array(table.lines)[~curve.covers(drawn) & (drawn > 0)].tolist():
            low, *_, high = curve.given
            yield flag("motor-load", table.source, lines=on_lines(lines), low_w=low, high_w=high)


def gauge_steps(table: Table) -> dict[str, float]:
    """The resolution of each gauge of head and power. Flows and speeds are set at round values."""
    roles = {*table.sources["head"], *table.sources.get("power", ())} - {"speed", "voltage"}
    return _resolutions(table, roles)


def _resolutions(table: Table, roles: Container[str]) -> dict[str, float]:
    steps = {}
    for role, column in table.columns.items():
        if role in roles and len(set(column.values)) > 1 and not table.stretches:
            written = np.array(column.values, dtype=float) / column.unit.factor
            steps[role] = column.unit.factor * resolution(written)
    return steps


def _effects(
    table: Table, measured: Measured, changes: Mapping[str, Array | float]
) -> dict[str, Array]:
    """Of a change in each of these readings, added in squares [GUM]."""
    squares = {name: np.zeros(len(table.lines)) for name in ("flow", "head", "power")}
    for role, change in changes.items():
        moved = measure(table, shifting(role, change))
        for name, square in squares.items():
            with np.errstate(all="ignore"):
                effect = getattr(moved, name) - getattr(measured, name)
                square += np.nan_to_num(effect, posinf=0, neginf=0) ** 2
    return {name: np.sqrt(square) for name, square in squares.items()}


def as_rated(point: Point, rated: Setting, stages: int) -> Point:
    """Q ∝ n, H ∝ n² and N ∝ ρn³, from the point's own speed and density [ISO9906]."""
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
        speed, density = point.speed_rpm, point.liquid.density_kg_m3
        derived |= coefficients(flow, head / stages, power / stages, speed, diameter, density)
    return point.replace(**{name: known(value) for name, value in derived.items()})
