"""What had to be assumed or left out for a table, each as a finding."""

from collections.abc import Iterator

import numpy as np

from pumpbench.hydraulics import water
from pumpbench.hydraulics.constants import STANDARD_ATMOSPHERE
from pumpbench.hydraulics.head import USUAL_ROUGHNESS
from pumpbench.reading import vocabulary
from pumpbench.records.findings import (
    Finding,
    Question,
    ask,
    ask_for,
    choice,
    example,
    flag,
    refuses,
    suggest,
)
from pumpbench.records.readings import Table
from pumpbench.records.sources import file_of
from pumpbench.reduction import gas_bench
from pumpbench.reduction.bench import is_electrical
from pumpbench.reduction.liquid_bench import lacking_bores
from pumpbench.reduction.measure import CLEAR_TREND, measure, runs_like_a_vacuum
from pumpbench.schema.facts import BORES
from pumpbench.schema.gases import AIR, GASES, gases_of
from pumpbench.schema.machines import ON_A_GAS
from pumpbench.schema.roles import SUCTION_ROLES
from pumpbench.wording.phrases import Choice, role_name

_THICKEST_WATER = 2e-6  # m²/s: at its freezing point water has 1.8 cSt
_OTHER_GAS = 0.02  # humidity and rounding leave less


def assumptions(table: Table) -> Iterator[Finding]:
    """They need no rows, so a table that is refused gets these questions with its others."""
    of_a_gas = (_flow, _vacuum, _open_side, _ducts, _power, _gas, _which_gas)
    of_a_liquid = (_flow, _vacuum, _open_side, _head, _power, _liquid)
    for check in of_a_gas if table.facts.traits.is_gas else of_a_liquid:
        for finding in check(table):
            yield finding.replace(source=finding.source or file_of(table.source))


def lacks_flow(table: Table) -> bool:
    """Whether the flow waits on a fact."""
    return refuses(_flow(table))


def ask_to_add(table: Table, **facts: object) -> Question:
    return ask("ask.add-like", table.facts_file, example(**facts))


def _give(table: Table, **facts: str) -> Question:
    return ask_for("ask.give", table.facts_file, **facts)


def _if_not(table: Table, **facts: str) -> Question:
    return ask_for("ask.if-not", table.facts_file, **facts)


def _flow(table: Table) -> Iterator[Finding]:
    facts, file = table.facts, table.facts_file
    header = table.source, table.header_line
    by_meter = table.sources.get("flow") == ("meter_pressure",)
    if by_meter and facts.traits.is_gas:
        yield flag("flow-meter.gas")
    if table.dimension("flow") == "standard_flow":
        if not facts.traits.is_gas:
            machines = (choice(machine=row.name) for row in ON_A_GAS)
            yield flag("standard-flow", *header, asking=suggest("ask.if-gas", file, *machines))
        elif facts.standard_temperature is None:
            usual = (choice(standard_temperature=f"{degrees} degC") for degrees in (0, 15, 20))
            yield flag("standard-flow", *header, asking=ask("ask.which", file, *usual))
    if by_meter and not facts.flow_meter:
        meter = {"pipe": "50 mm", "throat": "25 mm", "discharge_coefficient": 0.97}
        yield flag("flow-meter", *header, asking=ask_to_add(table, flow_meter=meter))
    if "fill_time" in table.columns:
        for line, time in zip(table.lines, table.columns["fill_time"].values, strict=True):
            if time == 0:
                yield flag("shut-off", table.source, line)


def _vacuum(table: Table) -> Iterator[Finding]:
    if not table.vacuum_is_signed:
        return
    column = table.columns["suction_vacuum"]
    if runs_like_a_vacuum(table) < -CLEAR_TREND:
        yield flag("vacuum-sign.signed", harmless=True, header=column.header)
        return
    signed = choice(columns={"suction_pressure": {"position": column.position}})
    flooded = choice(columns={"suction_vacuum": {"position": column.position}})
    question = _either("ask.vacuum-sign", table, signed=signed, flooded=flooded)
    yield flag("vacuum-sign.signed", asking=question, header=column.header)


def _either(key: str, table: Table, **choices: Choice) -> Question:
    return ask(key, table.facts_file, *choices.values(), **choices)


def _open_side(table: Table) -> Iterator[Finding]:
    match table.sources.get("head"):
        case ("discharge_pressure",):
            yield flag("open-side.inlet")
        case (role,) if role in SUCTION_ROLES:
            yield flag("open-side.outlet")


def _head(table: Table) -> Iterator[Finding]:
    role = table.sources.get("head", ("head",))[0]
    if role == "head" or table.facts.is_displacing:  # whose pressure dwarfs velocities and heights
        return
    yield from _pipes(table, is_well=role == "suction_lift")
    yield from _heights(table, role)
    if any(map(table.has, SUCTION_ROLES)) and not table.has("barometric_pressure"):
        is_absolute = "absolute_pressure" in map(table.dimension, table.sources["head"])
        yield _barometer(table, matters=table.is_cavitation or is_absolute)


def _pipes(table: Table, is_well: bool) -> Iterator[Finding]:
    if lacking := lacking_bores(table):
        question = _give(table, **dict.fromkeys(lacking, "100 mm"))
        case = "no-pipe-bores.well" if is_well else "no-pipe-bores"
        yield flag(case, asking=question, harmless=len(lacking) == 2)
    if not table.facts.tapping_distance:
        return
    bores = {name: "100 mm" for name in BORES if not getattr(table.facts, name)}
    if bores and not is_well:
        yield flag("tapping.no-bores", asking=_give(table, **bores))
    elif table.facts.pipe_roughness is None:
        question = _if_not(table, pipe_roughness="0.05 mm")
        yield flag("tapping", asking=question, roughness_diameter_m=USUAL_ROUGHNESS)


def _heights(table: Table, role: str) -> Iterator[Finding]:
    height = table.facts.gauge_height
    if role in SUCTION_ROLES:
        if table.is_cavitation and table.facts.suction_gauge_height is None:
            yield flag("npsh-plane", asking=_if_not(table, suction_gauge_height="0.3 m"))
        if height is None and not table.has("gauge_height"):
            yield flag("gauge-height", asking=_if_not(table, gauge_height="0.3 m"))
    elif height and role == "differential_pressure":
        yield flag("gauge-height.differential")
    elif height and role == "suction_lift":
        yield flag("gauge-height.well", height_m=height)


def _barometer(table: Table, matters: bool = True) -> Finding:
    case = "default-barometer" if matters else "default-barometer.npsh"
    question = _give(table, barometric_pressure="101.3 kPa")
    return flag(case, asking=question, pressure_pa=STANDARD_ATMOSPHERE)


def _ducts(table: Table) -> Iterator[Finding]:
    """What the velocity pressures need."""
    if table.facts.traits.bench != "duct" or "head" not in table.sources:
        return

    def size_of(side: str) -> Question:
        sizes = {f"{side}_diameter": "450 mm", f"{side}_area": "0.16 m2"}
        return ask_for("ask.give-one", table.facts_file, **sizes)

    has_outlet = gas_bench.has_duct_size(table, "discharge")
    if gas_bench.reads_total(table):
        if not has_outlet and "static_pressure" not in table.columns:
            yield flag("no-outlet.static", asking=size_of("discharge"))
    elif not has_outlet:
        yield flag("no-outlet", asking=size_of("discharge"))
    elif gas_bench.has_static_inlet(table) and not gas_bench.has_duct_size(table, "suction"):
        yield flag("no-outlet.inlet", asking=size_of("suction"))


def _power(table: Table) -> Iterator[Finding]:
    role, phases = table.power_role, table.facts.phases
    if role == "brake_force" and not table.facts.torque_arm:
        yield flag("no-power.arm", asking=ask_to_add(table, torque_arm="0.4 m"))
    elif role == "voltage" and not table.has("power_factor") and phases != "dc":
        mains = example(power_factor=0.87) if phases else example(power_factor=0.87, phases=3)
        question = _either("ask.current", table, alternating=mains, direct=choice(phases="dc"))
        yield flag("no-power.power-factor", asking=question)
    elif role:
        if table.lines and table.columns.keys().isdisjoint(set(table.sources["power"]) - {"speed"}):
            yield flag("constant-power", role=role_name(role))
        if role == "voltage" and not phases:
            question = ask("ask.add", table.facts_file, choice(phases=3), choice(phases=1))
            yield flag("default-phases", asking=question)
        if is_electrical(table):
            yield flag("electrical-power", asking=ask_to_add(table, motor_efficiency="90 %"))


def _gas(table: Table) -> Iterator[Finding]:
    by_warming = gas_bench.is_by_temperature(table)
    if not table.has("barometric_pressure"):
        yield _barometer(table)
    if (by_warming or not table.has("density")) and not table.has(gas_bench.thermometer(table)):
        question = _give(table, suction_temperature="20 degC")
        yield flag(
            "default-inlet",
            asking=question,
            harmless=not by_warming,
            temperature_c=water.ROOM_TEMPERATURE,
        )
    if gas_bench.is_air(table.facts) and not any(
        map(table.has, ("density", "humidity", "wet_bulb"))
    ):
        question = _give(table, humidity="50 %")
        yield flag("default-humidity", asking=question, share=gas_bench.humidity_of(table))
    if table.kind("head") == "polytropic" and not (by_warming or table.power_role):
        yield flag("no-power.polytropic")
    if by_warming and not table.power_role:
        yield flag("gas-power")
    if corrected := [role for role in table.columns if table.kind(role) == "corrected"]:
        yield flag(
            "corrected",
            asking=_if_not(table, standard_temperature="15 degC"),
            roles=map(role_name, corrected),
            temperature_c=gas_bench.reference_of(table.facts),
            pressure_pa=STANDARD_ATMOSPHERE,
        )


def _which_gas(table: Table) -> Iterator[Finding]:
    """A fan hardly compresses its gas, so the density is all that it needs."""
    facts, is_compressed = table.facts, table.facts.traits.bench == "compression"
    molar_mass, ratio = facts.molar_mass, facts.heat_capacity_ratio
    alike = gases_of(molar_mass) if molar_mass else []
    if facts.gas in GASES:
        if molar_mass and abs(molar_mass / GASES[facts.gas].molar_mass - 1) > _OTHER_GAS:
            yield flag("which-gas.differs", name=facts.gas)
    elif not molar_mass:
        is_other = facts.gas or (
            ratio and abs(ratio / GASES[AIR].heat_capacity_ratio - 1) > _OTHER_GAS
        )
        if is_other and not (table.has("density") and (ratio or not is_compressed)):
            question = _give(table, molar_mass="18 g/mol", heat_capacity_ratio="1.3")
            yield flag("which-gas", asking=question)
    elif not ratio and is_compressed and AIR not in alike:
        choices = [*(choice(gas=name) for name in alike), example(heat_capacity_ratio=1.3)]
        question = ask("ask.add", table.facts_file, *choices)
        yield flag(
            "which-gas.ratio", asking=question, gamma=gas_bench.gas_of(facts).heat_capacity_ratio
        )


def _liquid(table: Table) -> Iterator[Finding]:
    if table.facts.is_displacing and not _needs_density(table):
        if not table.has("density"):
            yield flag("default-density.harmless")
    elif not table.has("density"):
        yield from _density(table)
    elif any(map(table.has, SUCTION_ROLES)) and table.facts.vapour_pressure is None:
        question = ask_for("ask.other-liquid", table.facts_file, vapour_pressure="2.3 kPa")
        if table.has("temperature"):
            yield flag("default-vapour-pressure", asking=question)
        else:
            case = "default-vapour-pressure.assumed"
            yield flag(case, asking=question, temperature_c=water.ROOM_TEMPERATURE)


def _density(table: Table) -> Iterator[Finding]:
    question = _give(table, density="870 kg/m3")
    names = vocabulary.fluids_named(table.facts.info)
    name = next((name for name in names if not vocabulary.is_water(name)), None)
    if table.facts.is_displacing and (name or not names):  # it seldom runs on water
        yield flag("liquid.displaced", asking=question)
    elif name or _is_viscous(table):
        yield flag("liquid" if name else "liquid.viscous", asking=question, name=name)
    elif not table.has("temperature"):
        choices = example(temperature="20 degC"), example(density="998 kg/m3")
        question = ask("ask.liquid", table.facts_file, *choices)
        density = water.density(np.array([water.ROOM_TEMPERATURE]))[0]
        yield flag(
            "default-density",
            asking=question,
            temperature_c=water.ROOM_TEMPERATURE,
            density_kg_m3=density,
        )


def _needs_density(table: Table) -> bool:
    """To have its flow as a volume, and its rise as a pressure."""
    dimensions = {table.dimension(role) for roles in table.sources.values() for role in roles}
    return not dimensions.isdisjoint(("length", "mass", "mass_flow"))


def _is_viscous(table: Table) -> bool:
    if not table.has("viscosity") or not table.lines:
        return False
    return bool(np.any(measure(table).viscosity > _THICKEST_WATER))
