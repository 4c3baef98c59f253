"""Head and power that were measured at different flows, brought to the flows of the head."""

import numpy as np

from pumpbench.grouping.curves import variants
from pumpbench.grouping.speeds import MOST_MOTOR_SLIP
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.findings import flag, refuses
from pumpbench.records.readings import BenchFile, Column, Table, Unit
from pumpbench.reduction.assumptions import assumptions, lacks_flow
from pumpbench.reduction.bench import Measured, is_electrical
from pumpbench.reduction.measure import measure
from pumpbench.schema.record import series
from pumpbench.wording.phrases import spell_lines

_WATT = Unit(text="W", dimension="power", factor=1.0)


def paired(file: BenchFile) -> BenchFile:
    """With no row left that has a power and no head."""
    of_power = [table for table in file.tables if table.lines and table.for_power == table.lines]
    tables = []
    for table in file.tables:
        if table in of_power:
            continue
        if table.for_power:
            parts = table.divided([line in table.for_power for line in table.lines])
            table = _with_power(parts[False].replace(findings=table.findings), parts[True])
        for other in of_power:  # the reader takes one only beside a single table of heads
            table = _with_power(table, other).with_findings(*other.findings)
        tables.append(table)
    return file.replace(tables=tables)


def _with_power(heads: Table, powers: Table) -> Table:
    if refuses(heads.findings) or lacks_flow(heads) or lacks_flow(powers):
        return heads.with_findings(*filter(lambda found: refuses([found]), assumptions(powers)))
    wanted, given = measure(heads), measure(powers)
    power = wanted.power.copy()
    for row in np.flatnonzero(np.isnan(power)).tolist():
        power[row] = _power_at(wanted, row, given)
    role = "motor_power" if is_electrical(powers) else "shaft_power"
    column = Column(header="", position=0, unit=_WATT, values=series(power))
    case = "power-apart" if np.isfinite(power).any() else "power-apart.unused"
    said = flag(case, powers.source, powers.lines[0], lines=spell_lines(powers.lines))
    return heads.replace(
        columns=heads.columns | {role: column},
        sources=heads.sources | {"power": (role,)},
        for_power=[],
        findings=[*(found for found in heads.findings if found.case != "no-power"), said],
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
    to_row = Conversion(ratio[is_alike])
    flows, repeats = np.unique(to_row.flow(given.flow[is_alike]), return_inverse=True)
    if len(flows) < 2:
        return np.nan
    powers = np.bincount(repeats, to_row.power(given.power[is_alike])) / np.bincount(repeats)
    return float(PchipInterpolator(flows, powers, extrapolate=False)(wanted.flow[row]))
