"""What had to be assumed for a fan's outlet, and for the gas at a machine's inlet."""

from collections.abc import Iterator

from pumpbench.hydraulics import water
from pumpbench.hydraulics.constants import STANDARD_ATMOSPHERE
from pumpbench.records.findings import (
    Finding,
    ask_for,
    flag,
)
from pumpbench.records.readings import Table
from pumpbench.reduction.gas_bench import (
    has_duct_size,
    has_static_inlet,
    humidity_of,
    is_by_temperature,
    reads_total,
    thermometer,
)


def of_outlet(table: Table) -> Iterator[Finding]:
    """What a fan's velocity pressure needs."""
    if table.facts.traits.bench != "duct" or "head" not in table.sources:
        return
    question = ask_for(
        "ask.give-one", table.facts_file, discharge_diameter="450 mm", discharge_area="0.16 m2"
    )
    has_inlet, has_outlet = has_duct_size(table, "suction"), has_duct_size(table, "discharge")
    if reads_total(table):
        if not has_outlet and "static_pressure" not in table.columns:
            yield flag("no-outlet.static", asking=question)
    elif not has_outlet:
        yield flag("no-outlet", asking=question)
    elif not has_inlet and has_static_inlet(table):
        question = ask_for(
            "ask.give-one", table.facts_file, suction_diameter="450 mm", suction_area="0.16 m2"
        )
        yield flag("no-outlet.inlet", asking=question)


def of_gas(table: Table) -> Iterator[Finding]:
    if not table.has("barometric_pressure"):
        question = ask_for("ask.give", table.facts_file, barometric_pressure="101.3 kPa")
        yield flag("default-barometer", asking=question, pressure_pa=STANDARD_ATMOSPHERE)
    needs_temperature = is_by_temperature(table) or not table.has("density")
    if needs_temperature and not table.has(thermometer(table)):
        question = ask_for("ask.give", table.facts_file, suction_temperature="20 degC")
        yield flag(
            "default-inlet",
            asking=question,
            harmless=not is_by_temperature(table),
            temperature_c=water.ROOM_TEMPERATURE,
        )
    if not (table.has("density") or table.has("humidity") or table.facts.molar_mass):
        question = ask_for("ask.give", table.facts_file, humidity="50 %")
        yield flag("default-humidity", asking=question, share=humidity_of(table))
    if is_by_temperature(table) and not table.power_role:
        yield flag("gas-power")
