"""A pooled test's readings as points: as tested, dimensionless, and at rated speed and density."""

from collections.abc import Iterator

import numpy as np

from pumpbench.hydraulics import similarity
from pumpbench.hydraulics.constants import Array
from pumpbench.records.base import Finding, Refusal, known, note, warning
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.readings import Table, file_of
from pumpbench.records.settings import ReduceSettings
from pumpbench.reduction import speeds, uncertainty
from pumpbench.reduction.assumptions import assumptions, is_electrical, with_vacuum_sign
from pumpbench.reduction.measure import Measured, measure

_U95 = {
    "flow": "flow_u95_m3_s",
    "head": "head_u95_m",
    "power": "shaft_power_u95_w",
    "efficiency": "efficiency_u95",
}
_ABSURD = 1e15  # such as the 9.9E+37 that instruments send when over range


def reduce_test(test: PumpTest, settings: ReduceSettings) -> PumpTest:
    if test.refused:
        return test
    try:
        tables = [with_vacuum_sign(table) for table in test.tables]
        findings = [
            each for table in tables for each in (*assumptions(table), *uncertainty.gaps(table))
        ]
        points = [
            point for index, table in enumerate(tables) for point in _points(table, index, findings)
        ]
        if not points:
            raise Refusal(
                "no-readings",
                "No row gives a flow and a head. Check the readings.",
                tables[0].source,
            )
        test = test.replace(tables=tables, points=points, power_basis=_power_basis(tables))
    except Refusal as refusal:
        return test.with_findings([refusal.finding])
    test = _overruled(test.with_findings(findings))
    return _converted(_grouped(test, settings.speed_drift_percent / 100))


def _power_basis(tables: list[Table]) -> str:
    electrical = {is_electrical(table) for table in tables if "power" in table.sources}
    if len(electrical) > 1:
        table = next(filter(is_electrical, tables))
        message = (
            "This part of the test has electrical power and another has shaft power, and the two "
            f"cannot share a curve. Add `motor_efficiency` to {table.facts_file}."
        )
        raise Refusal("facts-disagree", message, table.source)
    return "electrical" if True in electrical else "shaft"


def _points(table: Table, index: int, findings: list[Finding]) -> Iterator[Point]:
    measured = measure(table)
    budget = uncertainty.contributions(table, measured) if table.facts.accuracy else {}
    fluctuations = _fluctuations(table, measured)
    for row, line in enumerate(table.lines):
        sizes = [measured.flow[row], measured.head[row]]
        sizes += np.nan_to_num([measured.power[row], measured.speed_rpm[row]]).tolist()
        if not all(abs(size) < _ABSURD for size in sizes):
            message = (
                "The readings give no finite flow, head or power, so the row is "
                "left out. Check them."
            )
            findings.append(warning("unreadable-row", message, table.source, line))
            continue
        point = Point(
            source=table.source,
            line=line,
            table=index,
            row=row,
            speed_rpm=known(measured.speed_rpm[row]),
            flow_m3_s=known(measured.flow[row]) or 0.0,
            head_m=known(measured.head[row]) or 0.0,
            shaft_power_w=known(measured.power[row]),
            efficiency=known(measured.efficiency[row]),
            npsh_m=known(measured.npsh[row]),
            density_kg_m3=known(measured.density[row]) or 0.0,
            temperature_c=known(measured.temperature[row]) if table.has("temperature") else None,
            suction_absolute_pa=known(
                measured.suction_pressure[row] + measured.barometric_pressure[row]
            ),
            vapour_pressure_pa=known(measured.vapour_pressure[row]) or 0.0,
            purpose="cavitation" if table.facts.kind == "cavitation" else "curve",
        )
        if budget:
            point = _with_uncertainty(point, budget)
        if table.stretches:
            point = point.replace(
                last_line=table.stretches[row].last_line,
                samples=table.stretches[row].samples,
                flow_fluctuation_m3_s=known(fluctuations[0][row]),
                head_fluctuation_m=known(fluctuations[1][row]),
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


def _fluctuations(table: Table, measured: Measured) -> Array:
    """The standard deviations of flow and head within each steady stretch."""
    squares = np.zeros((2, len(table.lines)))
    for role in table.columns if table.stretches else ():
        step = np.array([each.fluctuation[role] for each in table.stretches or []], dtype=float)

        def adjust(name: str, readings: Array, role: str = role, step: Array = step) -> Array:
            return readings + step if name == role else readings

        moved = measure(table, adjust)
        squares += np.nan_to_num([moved.flow - measured.flow, moved.head - measured.head]) ** 2
    return np.sqrt(squares)


def _overruled(test: PumpTest) -> PumpTest:
    """Apply the lab's `exclude` and `keep`, and put each on record."""
    points, findings = list(test.points), []
    orders = {
        (file_of(table.source), word, entry): table.facts_file
        for table in test.tables
        for word in ("exclude", "keep")
        for entry in getattr(table.facts, word)
    }
    for (file, word, entry), facts_file in orders.items():
        sheet, _, number = (part.strip() for part in entry.rpartition(":"))
        hits = [
            index
            for index, point in enumerate(points)
            if point.source == (f"{file}#{sheet}" if sheet else point.source)
            and file_of(point.source) == file
            and point.line <= int(number) <= (point.last_line or point.line)
        ]
        if not hits:
            message = (
                f"`{word}` names line {entry}, which holds no point. Check it in {facts_file}."
            )
            findings.append(warning("no-such-line", message, file))
        for index in hits:
            point = points[index]
            if word == "exclude":
                points[index] = point.replace(excluded="all", kept=False, by_lab=True)
                findings.append(
                    note(
                        "excluded-by-lab",
                        "The lab leaves this point out of the fits, by `exclude`.",
                        point.source,
                        point.line,
                    )
                )
            elif point.by_lab:
                message = (
                    "Both `keep` and `exclude` name this line; it is left out. "
                    f"Remove one in {facts_file}."
                )
                findings.append(warning("keep-and-exclude", message, point.source, point.line))
            else:
                points[index] = point.replace(kept=True)
                findings.append(
                    note(
                        "kept-by-lab",
                        "The lab keeps this point whatever the checks say, by `keep`.",
                        point.source,
                        point.line,
                    )
                )
    return test.replace(points=points).with_findings(findings)


def _grouped(test: PumpTest, drift: float) -> PumpTest:
    points = list(test.points)
    if all(point.speed_rpm is None for point in points):
        return test.with_findings([_no_speed(test)])
    findings = []
    for index, point in enumerate(points):
        if not (point.speed_rpm and point.speed_rpm > 0):
            points[index] = point.replace(excluded="all", kept=False)
            if point.speed_rpm is None:  # the suites report one that is impossible
                message = (
                    "The point has no speed, as the others have, so it is left out of the fits. "
                    "Enter its speed."
                )
                findings.append(warning("missing-speed", message, point.source, point.line))
    for is_cavitation in (False, True):
        chosen = [
            index
            for index, point in enumerate(points)
            if (point.purpose == "cavitation") == is_cavitation and (point.speed_rpm or 0) > 0
        ]
        if not chosen:
            continue
        speed, flow, head = (
            values([points[index] for index in chosen], name)
            for name in ("speed_rpm", "flow_m3_s", "head_m")
        )
        if is_cavitation:
            for group in speeds.speed_groups(speed, flow, drift):
                for index in np.array(chosen)[group]:
                    points[index] = points[index].replace(
                        nominal_speed_rpm=speeds.nominal_speed(speed[group])
                    )
        else:
            for index, (purpose, nominal) in zip(
                chosen, speeds.classify(speed, flow, head, drift), strict=True
            ):
                points[index] = points[index].replace(purpose=purpose, nominal_speed_rpm=nominal)
    return test.replace(points=points).with_findings(findings)


def _no_speed(test: PumpTest) -> Finding:
    table = test.tables[0]
    finding = warning if test.facts.rated_speed else note
    return finding(
        "no-speed",
        "There is no speed, so the curves are given as tested and cannot be converted to another "
        f"speed. Add a speed column, or a line like `speed: 1450 rpm` to {table.facts_file}.",
        file_of(table.source),
    )


def _converted(test: PumpTest) -> PumpTest:
    """Each point by its own speed and density."""
    facts, findings = test.facts, []
    tested = [
        max(
            (
                point.nominal_speed_rpm or 0
                for point in test.points
                if point.purpose == purpose and not point.by_lab
            ),
            default=0,
        )
        for purpose in ("curve", "sweep", "cavitation")
    ]
    highest = next(filter(None, tested), None)
    rated_speed = highest and (facts.rated_speed or highest)
    if highest and not facts.rated_speed:
        message = (
            f"The rated speed is taken as the highest tested, {highest:g} rpm. "
            "To change it, add `rated_speed`."
        )
        findings.append(note("default-rated-speed", message))
    if highest and not facts.impeller_diameter:
        message = "There are no dimensionless coefficients without `impeller_diameter`."
        findings.append(note("no-diameter", message))
    density = facts.rated_density or float(np.median(values(test.points, "density_kg_m3")))
    test = test.replace(rated_speed_rpm=rated_speed, rated_density_kg_m3=density)
    points = [_convert(point, test, density) for point in test.points]
    return test.replace(points=points).with_findings(findings)


def _convert(point: Point, test: PumpTest, rated_density: float) -> Point:
    speed, diameter = point.speed_rpm or 0.0, test.facts.impeller_diameter
    if (test.rated_speed_rpm and speed <= 0) or point.density_kg_m3 <= 0:
        return point.replace(excluded="all", kept=False)
    ratio = test.rated_speed_rpm / speed if test.rated_speed_rpm else 1.0
    power = np.nan if point.shaft_power_w is None else point.shaft_power_w
    derived = {
        "rated_flow_m3_s": point.flow_m3_s * ratio,
        "rated_head_m": point.head_m * ratio**2,
        "rated_shaft_power_w": power * ratio**3 * rated_density / point.density_kg_m3,
    }
    if diameter and speed > 0:
        derived |= {
            "flow_coefficient": similarity.flow_coefficient(point.flow_m3_s, speed, diameter),
            "head_coefficient": similarity.head_coefficient(
                point.head_m / test.stages, speed, diameter
            ),
            "power_coefficient": similarity.power_coefficient(
                power / test.stages, speed, diameter, point.density_kg_m3
            ),
        }
    return point.replace(**{name: known(value) for name, value in derived.items()})
