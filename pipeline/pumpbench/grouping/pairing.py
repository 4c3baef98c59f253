"""Head and power that were measured at different flows, brought to the flows of the head."""

import numpy as np

from pumpbench.grouping.curves import variants
from pumpbench.grouping.speeds import MOST_MOTOR_SLIP
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.findings import Finding, flag
from pumpbench.records.readings import BenchFile, Column, Table, Unit
from pumpbench.reduction.assumptions import lacks_flow
from pumpbench.reduction.bench import Measured, is_electrical
from pumpbench.reduction.measure import measure
from pumpbench.schema.record import series
from pumpbench.wording.phrases import spell_lines

_SAME_DENSITY = 0.01  # as water's changes while it warms
_WATT = Unit(text="W", dimension="power", factor=1.0)


def set_apart(tables: list[Table]) -> tuple[list[Table], list[Table]]:
    """The tables of heads, and those whose rows have a power and no head."""
    heads, powers = [], []
    for table in tables:
        if not table.for_power:
            heads.append(table)
        elif table.for_power == table.lines:
            powers.append(table)
        else:
            parts = table.divided([line in table.for_power for line in table.lines])
            heads.append(parts[False].replace(findings=table.findings, for_power=[]))
            powers.append(parts[True].replace(findings=[]))
    return heads, powers


def paired(file: BenchFile, powers: list[Table]) -> BenchFile:
    """Each table of power with the one test that it can belong to, or else with a warning."""
    tables, findings = list(file.tables), list(file.findings)
    for other in powers:
        places = [at for at, own in enumerate(tables) if other.labels.items() <= own.labels.items()]
        filled = {}
        if len({tables[at].test for at in places}) == 1:
            filled = {at: table for at in places if (table := _with_power(tables[at], other))}
        tables = [filled.get(at, table) for at, table in enumerate(tables)]
        if not filled:
            findings.append(_told("power-apart.unused", other).replace(lines=other.lines))
    return file.replace(tables=tables, findings=findings)


def _told(case: str, powers: Table) -> Finding:
    return flag(case, powers.source, powers.lines[0], lines=spell_lines(powers.lines))


def _with_power(heads: Table, powers: Table) -> Table | None:
    if not heads.lines or lacks_flow(heads) or lacks_flow(powers):
        return None
    left_out = list(filter(powers.holds, powers.facts.exclude))
    wanted, given = measure(heads), measure(powers)
    for row in range(len(powers.lines)) if left_out else ():
        if any(map(powers.only(row).holds, left_out)):
            given.power[row] = np.nan
    power, lacking = wanted.power.copy(), np.flatnonzero(np.isnan(wanted.power))
    power[lacking] = [_power_at(wanted, row, given) for row in lacking.tolist()]
    if np.isnan(power[lacking]).all():
        return None
    role = "motor_power" if is_electrical(powers) else "shaft_power"
    column = Column(header="", position=0, unit=_WATT, values=series(power))
    kept = [found for found in heads.findings if found.case != "no-power"]
    return heads.replace(
        columns=heads.columns | {role: column},
        sources=heads.sources | {"power": (role,)},
        for_others=[*heads.for_others, *left_out],
        findings=[*kept, *powers.findings, _told("power-apart", powers)],
    )


def _power_at(wanted: Measured, row: int, given: Measured) -> float:
    """Between the readings at the same setting, by a monotone cubic [PCHIP]; never beyond them."""
    from scipy.interpolate import PchipInterpolator

    def with_row(name: str) -> Array:
        return np.append(getattr(given, name), getattr(wanted, name)[row])

    *settings, own = variants(*map(with_row, ("impeller_diameter", "blade_angle", "viscosity")))
    pace = np.where(np.isnan(with_row("speed_rpm")), with_row("frequency"), with_row("speed_rpm"))
    ratio = np.nan_to_num(pace[-1] / pace[:-1], nan=1.0)
    is_alike = (np.abs(ratio - 1) < MOST_MOTOR_SLIP) & np.isfinite(given.power)
    is_alike &= np.array([setting == own for setting in settings])
    is_alike &= np.abs(given.density / wanted.density[row] - 1) < _SAME_DENSITY
    to_row = Conversion(ratio[is_alike])
    flows, repeats = np.unique(to_row.flow(given.flow[is_alike]), return_inverse=True)
    if len(flows) < 2:
        return np.nan
    powers = np.bincount(repeats, to_row.power(given.power[is_alike])) / np.bincount(repeats)
    return float(PchipInterpolator(flows, powers, extrapolate=False)(wanted.flow[row]))
