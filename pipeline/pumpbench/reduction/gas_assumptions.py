"""What had to be assumed for a fan's outlet, and for the gas at a machine's inlet."""

from collections.abc import Iterator

from pumpbench.hydraulics import water
from pumpbench.hydraulics.constants import STANDARD_ATMOSPHERE
from pumpbench.records.findings import (
    Finding,
    ask_for,
    note,
    warning,
)
from pumpbench.records.readings import Table
from pumpbench.reduction.gas_bench import (
    area_of,
    has_static_inlet,
    humidity_of,
    is_by_temperature,
    reads_total,
    thermometer,
)


def of_outlet(table: Table) -> Iterator[Finding]:
    """What a fan's velocity pressure needs."""
    source, facts = table.sources.get("head"), table.facts
    if facts.machine != "fan" or not source:
        return
    question = ask_for(
        "ask.give-one", table.facts_file, discharge_diameter="450 mm", discharge_area="0.16 m2"
    )
    has_inlet, has_outlet = (
        area_of(facts, side) or table.has(f"{side}_velocity") for side in ("suction", "discharge")
    )
    if reads_total(table):
        if not has_outlet and "static_pressure" not in table.columns:
            yield note("no-outlet.static", None, None, question)
    elif not has_outlet:
        yield warning("no-outlet", None, None, question)
    elif not has_inlet and has_static_inlet(table):
        question = ask_for(
            "ask.give-one", table.facts_file, suction_diameter="450 mm", suction_area="0.16 m2"
        )
        yield warning("no-outlet.inlet", None, None, question)


def of_gas(table: Table) -> Iterator[Finding]:
    if not table.has("barometric_pressure"):
        question = ask_for("ask.give", table.facts_file, barometric_pressure="101.3 kPa")
        yield note("default-barometer", None, None, question, pressure_pa=STANDARD_ATMOSPHERE)
    needs_temperature = is_by_temperature(table) or not table.has("density")
    if needs_temperature and not table.has(thermometer(table)):
        question = ask_for("ask.give", table.facts_file, suction_temperature="20 degC")
        finding = warning if is_by_temperature(table) else note
        yield finding("default-inlet", None, None, question, temperature_c=water.ROOM_TEMPERATURE)
    if not (table.has("density") or table.has("humidity") or table.facts.molar_mass):
        question = ask_for("ask.give", table.facts_file, humidity="50 %")
        yield note("default-humidity", None, None, question, share=humidity_of(table))
    if is_by_temperature(table) and not table.power_role:
        yield note("gas-power")
