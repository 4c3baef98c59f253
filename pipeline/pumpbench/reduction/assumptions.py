"""What had to be assumed or left out for a table, each as a finding."""

from collections.abc import Iterator

import numpy as np

from pumpbench.curves.robust import correlation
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
from pumpbench.reduction.gas_assumptions import of_gas, of_outlet
from pumpbench.reduction.liquid import liquid_origins
from pumpbench.reduction.liquid_bench import lacking_bores
from pumpbench.reduction.measure import measure
from pumpbench.schema.machines import ON_A_GAS
from pumpbench.schema.roles import SUCTION_ROLES
from pumpbench.wording.phrases import role_name

_THICKEST_WATER = 2e-6  # m²/s: at its freezing point water has 1.8 cSt
_CLEAR = 0.5  # a rank correlation that one or two slips among ten points cannot make or hide


def is_electrical(table: Table) -> bool:
    """Whether its power is the motor's input, for want of the motor's efficiency."""
    return table.power_role in ("motor_power", "voltage") and not table.has("motor_efficiency")


def with_vacuum_sign(table: Table) -> Table:
    """Labs write vacuum with either sign, and an inlet may also be above the atmosphere."""
    if "suction_vacuum" not in table.columns:
        return table
    vacuum = np.array(table.columns["suction_vacuum"].values, dtype=float)
    if np.sum(vacuum < 0) <= np.sum(vacuum > 0):
        return table
    if table.facts.traits.is_gas:  # a throttle at the inlet turns the evidence round
        return table.replace(vacuum_is_signed=True)
    evidence = _runs_like_a_vacuum(table)
    is_named = "suction_vacuum" in table.facts.columns
    return table.replace(vacuum_is_signed=evidence < (-_CLEAR if is_named else _CLEAR))


def _runs_like_a_vacuum(table: Table) -> float:
    """From 1, where the column grows as the suction falls, to −1, where it does the opposite."""
    vacuum = np.array(table.columns["suction_vacuum"].values, dtype=float)
    measured = measure(table)
    if not table.is_cavitation:
        return correlation(measured.flow, vacuum)
    # At one flow, lowering the suction lowers the discharge pressure, and in the end the head.
    has_gauge = np.isfinite(measured.discharge_pressure).any()
    follower = measured.discharge_pressure if has_gauge else measured.head
    agreement = np.nan_to_num(np.sign(np.diff(vacuum) * np.diff(follower)))
    return -float(agreement.mean()) if len(agreement) else 0.0


def assumptions(table: Table) -> Iterator[Finding]:
    """They need no rows, so a table that is refused gets these questions with its others."""
    of_a_gas = (_flow, _vacuum, _open_side, of_outlet, _power, of_gas)
    of_a_liquid = (_flow, _vacuum, _open_side, _head, _power, _liquid)
    for check in of_a_gas if table.facts.traits.is_gas else of_a_liquid:
        for finding in check(table):
            yield finding.replace(source=finding.source or file_of(table.source))


def _add(table: Table, **facts: object) -> Question:
    return ask("ask.add-like", table.facts_file, example(**facts))


def lacks_flow(table: Table) -> bool:
    """Whether the flow waits on a fact."""
    return refuses(_flow(table))


def _flow(table: Table) -> Iterator[Finding]:
    if table.facts.traits.is_gas and table.sources.get("flow") == ("meter_pressure",):
        yield flag("flow-meter.gas")
    if table.dimension("flow") == "standard_flow":
        if not table.facts.traits.is_gas:
            machines = (choice(machine=row.name) for row in ON_A_GAS)
            yield flag(
                "standard-flow",
                table.source,
                table.header_line,
                asking=suggest("ask.if-gas", table.facts_file, *machines),
            )
        elif table.facts.standard_temperature is None:
            usual = (choice(standard_temperature=f"{each} degC") for each in (0, 15, 20))
            yield flag(
                "standard-flow",
                table.source,
                table.header_line,
                asking=ask("ask.which", table.facts_file, *usual),
            )
    if table.sources.get("flow") == ("meter_pressure",) and not table.facts.flow_meter:
        meter = {"pipe": "50 mm", "throat": "25 mm", "discharge_coefficient": 0.97}
        question = _add(table, flow_meter=meter)
        yield flag("flow-meter", table.source, table.header_line, asking=question)
    if "fill_time" in table.columns:
        for line, time in zip(table.lines, table.columns["fill_time"].values, strict=True):
            if time == 0:
                yield flag("shut-off", table.source, line)


def _vacuum(table: Table) -> Iterator[Finding]:
    if not table.vacuum_is_signed:
        return
    column = table.columns["suction_vacuum"]
    if _runs_like_a_vacuum(table) < -_CLEAR:
        yield flag("vacuum-sign.signed", harmless=True, header=column.header)
        return
    signed, flooded = (
        choice(columns={role: {"position": column.position}}) for role in SUCTION_ROLES
    )
    question = ask(
        "ask.vacuum-sign", table.facts_file, signed, flooded, signed=signed, flooded=flooded
    )
    yield flag("vacuum-sign.signed", asking=question, header=column.header)


def _open_side(table: Table) -> Iterator[Finding]:
    source = table.sources.get("head", ())
    if source == ("discharge_pressure",):
        yield flag("open-side.inlet")
    elif len(source) == 1 and source[0] in SUCTION_ROLES:
        yield flag("open-side.outlet")


def _head(table: Table) -> Iterator[Finding]:
    facts, role = table.facts, table.sources.get("head", ("head",))[0]
    if role == "head" or facts.is_displacing:  # whose pressure dwarfs velocities and heights
        return
    if lacking := dict.fromkeys(lacking_bores(table), "100 mm"):
        question = ask_for("ask.give", table.facts_file, **lacking)
        if role == "suction_lift":
            yield flag("no-pipe-bores.well", asking=question)
        else:
            yield flag("no-pipe-bores", asking=question, harmless=len(lacking) == 2)
    if facts.tapping_distance:
        bores = {
            name: "100 mm"
            for name in ("suction_diameter", "discharge_diameter")
            if not getattr(facts, name)
        }
        if bores and role != "suction_lift":
            yield flag("tapping.no-bores", asking=ask_for("ask.give", table.facts_file, **bores))
        elif facts.pipe_roughness is None:
            yield flag(
                "tapping",
                asking=ask_for("ask.if-not", table.facts_file, pipe_roughness="0.05 mm"),
                roughness_diameter_m=USUAL_ROUGHNESS,
            )
    if table.is_cavitation and facts.suction_gauge_height is None and role in SUCTION_ROLES:
        yield flag(
            "npsh-plane",
            asking=ask_for("ask.if-not", table.facts_file, suction_gauge_height="0.3 m"),
        )
    if facts.gauge_height is None and role in SUCTION_ROLES and not table.has("gauge_height"):
        yield flag(
            "gauge-height", asking=ask_for("ask.if-not", table.facts_file, gauge_height="0.3 m")
        )
    elif facts.gauge_height and role == "differential_pressure":
        yield flag("gauge-height.differential")
    elif facts.gauge_height and role == "suction_lift":
        yield flag("gauge-height.well", height_m=facts.gauge_height)
    if any(map(table.has, SUCTION_ROLES)) and not table.has("barometric_pressure"):
        matters = table.is_cavitation or any(
            table.dimension(each) == "absolute_pressure" for each in table.sources["head"]
        )
        yield flag(
            "default-barometer" if matters else "default-barometer.npsh",
            asking=ask_for("ask.give", table.facts_file, barometric_pressure="101.3 kPa"),
            pressure_pa=STANDARD_ATMOSPHERE,
        )


def _power(table: Table) -> Iterator[Finding]:
    role = table.power_role
    if role == "brake_force" and not table.facts.torque_arm:
        yield flag("no-power.arm", asking=_add(table, torque_arm="0.4 m"))
    elif role == "voltage" and not table.has("power_factor") and table.facts.phases != "dc":
        phases = {} if table.facts.phases else {"phases": 3}
        alternating, direct = example(power_factor=0.87, **phases), choice(phases="dc")
        question = ask(
            "ask.current",
            table.facts_file,
            alternating,
            direct,
            alternating=alternating,
            direct=direct,
        )
        yield flag("no-power.power-factor", asking=question)
    else:
        if (
            role
            and table.lines
            and table.columns.keys().isdisjoint(set(table.sources["power"]) - {"speed"})
        ):
            yield flag("constant-power", role=role_name(role))
        if role == "voltage" and not table.facts.phases:
            question = ask("ask.add", table.facts_file, choice(phases=3), choice(phases=1))
            yield flag("default-phases", asking=question)
        if is_electrical(table):
            yield flag("electrical-power", asking=_add(table, motor_efficiency="90 %"))


def _other_liquid(table: Table) -> str | None:
    """The name that the lab gives its liquid, unless that is plain water."""
    for key, name in table.facts.info.items():
        if vocabulary.fact_named(key) == "info.liquid" and not vocabulary.is_water(name):
            return name
    return None


def _is_viscous(table: Table) -> bool:
    if not table.has("viscosity") or not table.lines:
        return False
    return bool(np.any(measure(table).viscosity > _THICKEST_WATER))


def _liquid(table: Table) -> Iterator[Finding]:
    origins, name = liquid_origins(table), _other_liquid(table)
    dimensions = {table.dimension(role) for roles in table.sources.values() for role in roles}
    if table.facts.is_displacing and dimensions.isdisjoint(("length", "mass", "mass_flow")):
        yield from [flag("default-density.harmless")] * (not table.has("density"))
    elif table.facts.is_displacing and not table.has("density"):  # it seldom runs on water
        yield flag(
            "liquid.displaced", asking=ask_for("ask.give", table.facts_file, density="870 kg/m3")
        )
    elif not table.has("density") and (name or _is_viscous(table)):
        key = "liquid" if name else "liquid.viscous"
        yield flag(
            key, asking=ask_for("ask.give", table.facts_file, density="870 kg/m3"), name=name
        )
    elif origins["density_from"] == "assumed":
        choices = example(temperature="20 degC"), example(density="998 kg/m3")
        yield flag(
            "default-density",
            asking=ask("ask.liquid", table.facts_file, *choices),
            temperature_c=water.ROOM_TEMPERATURE,
            density_kg_m3=water.density(np.array([water.ROOM_TEMPERATURE]))[0],
        )
    elif (
        table.has("density")
        and any(map(table.has, SUCTION_ROLES))
        and origins["vapour_pressure_from"] != "fact"
    ):
        question = ask_for("ask.other-liquid", table.facts_file, vapour_pressure="2.3 kPa")
        if table.has("temperature"):
            yield flag("default-vapour-pressure", asking=question)
        else:
            key = "default-vapour-pressure.assumed"
            yield flag(key, asking=question, temperature_c=water.ROOM_TEMPERATURE)
