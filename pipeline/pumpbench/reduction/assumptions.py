"""What had to be assumed or left out for a table, each as a finding."""

from collections.abc import Iterator

import numpy as np

from pumpbench.hydraulics.constants import Array
from pumpbench.records.base import Finding, Refusal, note, warning
from pumpbench.records.readings import Table, file_of
from pumpbench.records.roles import SUCTION_ROLES
from pumpbench.reduction.measure import measure

_CLEAR = 0.5  # of a correlation


def is_electrical(table: Table) -> bool:
    """Whether its power is the motor's input, for want of the motor's efficiency."""
    role = table.sources.get("power", ("",))[0]
    return role in ("motor_power", "voltage") and not table.has("motor_efficiency")


def with_vacuum_sign(table: Table) -> Table:
    """Labs write vacuum with either sign, and an inlet may also be above the atmosphere."""
    if "suction_vacuum" not in table.columns:
        return table
    vacuum = np.array(table.columns["suction_vacuum"].values, dtype=float)
    if np.sum(vacuum < 0) <= np.sum(vacuum > 0):
        return table
    evidence = _runs_like_a_vacuum(table)
    is_named = "suction_vacuum" in table.facts.columns
    return table.replace(vacuum_is_signed=evidence < (-_CLEAR if is_named else _CLEAR))


def _runs_like_a_vacuum(table: Table) -> float:
    """From 1, where the column grows as the suction falls, to −1, where it does the opposite."""
    vacuum = np.array(table.columns["suction_vacuum"].values, dtype=float)
    measured = measure(table)
    if table.facts.kind == "performance":
        return correlation(measured.flow, vacuum)
    # At one flow, lowering the suction lowers the discharge pressure, and in the end the head.
    has_gauge = np.isfinite(measured.discharge_pressure).any()
    follower = measured.discharge_pressure if has_gauge else measured.head
    agreement = np.nan_to_num(np.sign(np.diff(vacuum) * np.diff(follower)))
    return -float(agreement.mean()) if len(agreement) else 0.0


def correlation(first: Array, second: Array) -> float:
    """Of ranks, so that one slip cannot decide it; 0 where either does not vary."""
    known = np.isfinite(first) & np.isfinite(second)
    ranks = [np.searchsorted(np.sort(each[known]), each[known]) for each in (first, second)]
    if known.sum() < 3 or not all(np.ptp(each) for each in ranks):
        return 0.0
    return float(np.corrcoef(ranks[0], ranks[1])[0, 1])


def assumptions(table: Table) -> Iterator[Finding]:
    """Raises a refusal where a fact is lacking without which there is no flow."""
    for check in (_flow, _head, _power, _liquid):
        for finding in check(table, f"to {table.facts_file}"):
            yield finding.replace(source=finding.source or file_of(table.source))


def _flow(table: Table, where: str) -> Iterator[Finding]:
    if table.sources["flow"] == ("meter_pressure",) and not table.facts.flow_meter:
        message = (
            "The flow comes from a meter's pressure drop, but the meter is not described. "
            "Add a line like `flow_meter: {pipe: 50 mm, throat: 25 mm, discharge_coefficient: "
            f"0.97}}` {where}."
        )
        raise Refusal("flow-meter", message, table.source, table.header_line)
    if "fill_time" in table.columns:
        for line, time in zip(table.lines, table.columns["fill_time"].values, strict=True):
            if time == 0:
                yield note("shut-off", "A fill time of 0 is taken as no flow.", table.source, line)


def _head(table: Table, where: str) -> Iterator[Finding]:
    facts, role = table.facts, table.sources["head"][0]
    if table.vacuum_is_signed:
        column = table.columns["suction_vacuum"]
        choice = f"{{position: {column.position}}}"
        is_clear = _runs_like_a_vacuum(table) < -_CLEAR
        doubt = (
            " The readings do not show whether that is right. If it is, add "
            f"`columns: {{suction_pressure: {choice}}}` {where}; if the inlet was above the "
            f"atmosphere, add `columns: {{suction_vacuum: {choice}}}`."
        )
        yield (note if is_clear else warning)(
            "vacuum-sign",
            f"“{column.header}” is negative, so it is read as a signed pressure: below zero is "
            f"below the atmosphere.{'' if is_clear else doubt}",
        )
    if role == "head":
        return
    lacking = [
        name for name in ("suction_diameter", "discharge_diameter") if not getattr(facts, name)
    ]
    if lacking:
        finding = note if len(lacking) == 2 else warning
        yield finding(
            "no-pipe-bores",
            "Without both pipe bores the velocity head is left out, which is right only if the two "
            f"pipes are alike. Add {' and '.join(f'`{name}`' for name in lacking)} {where}.",
        )
    if facts.gauge_height is None and role in SUCTION_ROLES:
        yield note(
            "gauge-height",
            f"The two gauges are taken to be level. If not, add `gauge_height` {where}.",
        )
    elif facts.gauge_height and role == "differential_pressure":
        yield note(
            "gauge-height",
            "`gauge_height` is added to the differential pressure. A cell with liquid-filled lines "
            "includes that height already: for such a cell, set it to 0 m.",
        )
    if any(map(table.has, SUCTION_ROLES)) and not table.has("barometric_pressure"):
        matters = facts.kind == "cavitation" or any(
            table.dimension(each) == "absolute_pressure" for each in table.sources["head"]
        )
        use = "" if matters else " It matters only for NPSH."
        yield note(
            "default-barometer",
            f"The barometric pressure is taken as 101.325 kPa.{use} Add "
            f"`barometric_pressure` {where}.",
        )


def _power(table: Table, where: str) -> Iterator[Finding]:
    role = table.sources.get("power", ("",))[0]
    if role == "brake_force" and not table.facts.torque_arm:
        yield warning(
            "no-power",
            "The brake force gives no power without its arm. Add a line like `torque_arm: "
            f"0.4 m` {where}.",
        )
    elif role == "voltage" and not table.has("power_factor"):
        yield warning(
            "no-power",
            "Voltage and current give no power without cos φ. Add a line like `power_factor: "
            f"0.87` {where}.",
        )
    else:
        if role == "voltage" and not table.facts.phases:
            yield warning(
                "default-phases",
                f"The motor is taken to have three phases. Add `phases: 3` or `phases: 1` {where}.",
            )
        if is_electrical(table):
            yield warning(
                "electrical-power",
                "There is no motor efficiency, so power is the motor's electrical input, and "
                "efficiency is that of pump and motor together. Add a line like "
                f"`motor_efficiency: 90 %` {where}.",
            )


def _liquid(table: Table, where: str) -> Iterator[Finding]:
    if not table.has("density") and not table.has("temperature"):
        yield note(
            "default-density",
            "The liquid is taken as water at 20 °C, of density 998.2 kg/m³. "
            f"Add `temperature` or `density` {where}.",
        )
    elif (
        table.has("density")
        and any(map(table.has, SUCTION_ROLES))
        and table.facts.vapour_pressure is None
    ):
        at = "the test's temperature" if table.has("temperature") else "20 °C"
        yield note(
            "default-vapour-pressure",
            f"NPSH uses the vapour pressure of water at {at}. For another liquid, add "
            f"`vapour_pressure` {where}.",
        )
