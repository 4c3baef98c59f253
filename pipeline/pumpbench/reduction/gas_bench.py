"""Benches on a gas. The head is of the gas itself, so that the affinity laws hold for it."""

import numpy as np

from pumpbench.hydraulics import water
from pumpbench.hydraulics.constants import GRAVITY, STANDARD_ATMOSPHERE, ZERO_CELSIUS, Array
from pumpbench.hydraulics.gas import MOLAR_GAS_CONSTANT, STANDARD_HUMIDITY, Gas, relative_humidity
from pumpbench.hydraulics.head import pressure_head
from pumpbench.hydraulics.power import useful_power
from pumpbench.records.readings import Table
from pumpbench.reduction.bench import Adjustment, Bench, Measured
from pumpbench.schema.facts import Facts
from pumpbench.schema.gases import AIR, GASES, gases_of
from pumpbench.schema.roles import SUCTION_ROLES

_AMBIENT = 45.0  # °C: no room is warmer
_STANDARD_DAY = 15.0  # °C: that to which a compressor's map is usually corrected


def gas_of(facts: Facts) -> Gas:
    """The figures that are given; for the rest, those of the gas that is named or has that mass."""
    air, molar_mass, ratio = Gas(), facts.molar_mass, facts.heat_capacity_ratio
    name = facts.gas if facts.gas in GASES else next(iter(gases_of(molar_mass or 1)), AIR)
    if name != AIR:
        molar_mass = molar_mass or GASES[name].molar_mass
        ratio = ratio or GASES[name].heat_capacity_ratio
    constant = MOLAR_GAS_CONSTANT / molar_mass if molar_mass else air.constant
    return Gas(constant, ratio or air.heat_capacity_ratio)


def is_air(facts: Facts) -> bool:
    return not facts.molar_mass and (facts.gas == AIR or facts.gas not in GASES)


def area_of(facts: Facts, side: str) -> float | None:
    bore = getattr(facts, f"{side}_diameter")
    area: float | None = getattr(facts, f"{side}_area") or (bore and np.pi * bore**2 / 4)
    return area


def humidity_of(table: Table) -> float:
    """Where none is given: standard air's in a duct, which a hot gas is far too dry to have."""
    readings = [table.reading(thermometer(table), row) or 0 for row in range(len(table.lines))]
    is_ambient = max(readings, default=0) < _AMBIENT and is_air(table.facts)
    return STANDARD_HUMIDITY if table.facts.traits.bench == "duct" and is_ambient else 0.0


def thermometer(table: Table) -> str:
    return "suction_temperature" if table.has("suction_temperature") else "temperature"


def reads_total(table: Table) -> bool:
    """Whether the outlet is gauged with its velocity pressure."""
    role = table.sources["head"][-1]
    return role == "total_pressure" or (
        role == "discharge_pressure" and table.kind(role) == "total"
    )


def has_duct_size(table: Table, side: str) -> bool:
    """Or else what that size would give."""
    is_gauged = side == "discharge" and table.has("velocity_pressure")
    return is_gauged or bool(area_of(table.facts, side)) or table.has(f"{side}_velocity")


def has_static_inlet(table: Table) -> bool:
    role = table.sources["head"][0]
    return role == "differential_pressure" or (
        role in SUCTION_ROLES and table.kind(role) != "total"
    )


class GasBench(Bench):
    def __init__(self, table: Table, adjust: Adjustment) -> None:
        super().__init__(table, adjust)
        self.gas = gas_of(table.facts)
        self.temperature = self.condition(thermometer(table), water.ROOM_TEMPERATURE)
        humidity = self.condition("humidity", humidity_of(table))
        if table.has("wet_bulb") and not table.has("humidity"):
            wet = self.condition("wet_bulb", np.nan)
            humidity = relative_humidity(self.barometer, self.temperature, wet)
        # The room's air comes first, since a gauge may read in metres of it.
        self.density = self.gas.density(self.barometer, self.temperature, humidity)
        self.suction, self.discharge = self.gauges()
        self.inlet = self.barometer + self.suction
        if table.has("density"):
            self.density = self.condition("density", np.nan)
        else:
            at_inlet = self.gas.density(self.inlet, self.temperature, humidity)
            self.density = adjust("density", at_inlet)

    def flow(self) -> Array:
        """At the inlet: Q = Q₀·ρ₀/ρ from a standard flow [textbook]."""
        flow, standard = super().flow(), self.facts.standard_temperature
        if self.table.dimension("flow") != "standard_flow" or standard is None:
            return flow
        there = self.gas.density(np.array([STANDARD_ATMOSPHERE]), np.array([standard]))
        return flow * there / self.density


class DuctBench(GasBench):
    """p_total = p₂ + ρv₂²/2 − p₁ − ρv₁²/2, and p_static = p_total − ρv₂²/2 [ISO5801].

    The efficiency is K_p·Q·p/N [AMCA210].
    """

    def velocity_pressure(self, side: str, flow: Array) -> Array:
        if self.table.has(f"{side}_velocity"):
            return self.density * self.reading(f"{side}_velocity") ** 2 / 2
        if side == "discharge" and self.table.has("velocity_pressure"):
            return self.reading("velocity_pressure")
        return self.density * (flow / (area_of(self.facts, side) or np.nan)) ** 2 / 2

    def pressures(self, flow: Array) -> tuple[Array, Array]:
        """Total and static. Either is NaN where it would need the outlet's size."""
        role, outlet = self.table.sources["head"][0], self.velocity_pressure("discharge", flow)
        if role == "total_pressure":
            total = self.reading(role)
            is_read = "static_pressure" in self.table.columns
            return total, self.reading("static_pressure") if is_read else total - outlet
        if role == "static_pressure":
            static = self.reading(role)
            return static + outlet, static
        rise = self.discharge - self.suction
        if has_static_inlet(self.table):  # or else the gauge, or the still room, gives the total
            inlet = self.velocity_pressure("suction", flow)
            rise -= np.where(np.isnan(inlet), np.nan_to_num(outlet), inlet)
        return (rise, rise - outlet) if reads_total(self.table) else (rise + outlet, rise)

    def measure(self) -> Measured:
        flow = self.flow()
        total, static = self.pressures(flow)
        rise = np.where(np.isnan(total), static, total)
        power = self.power((static if self.table.kind("efficiency") == "static" else rise) * flow)
        factor = self.gas.compressibility(flow, rise, power, self.inlet)
        stated = {}
        if self.table.power_role == "efficiency":
            power = factor * power
            if self.table.kind("efficiency") == "static":
                stated["efficiency"] = self.reading("efficiency") * rise / static
        return self.measured(
            flow,
            pressure_head(rise, self.density),
            factor * rise * flow,
            power=power,
            temperature=self.temperature,
            suction_pressure=self.suction,
            **stated,
            extra={
                "total_pressure_pa": total,
                "static_pressure_pa": static,
                "static_efficiency": factor * static * flow / power,
            },
        )


class CompressionBench(GasBench):
    """gH = RT₁(ε^x − 1)/x with x = 1 − 1/γ; by thermometers, η = T₁(ε^x − 1)/ΔT [textbook]."""

    def __init__(self, table: Table, adjust: Adjustment) -> None:
        super().__init__(table, adjust)
        self.warmth = (self.temperature + ZERO_CELSIUS) / (reference_of(self.facts) + ZERO_CELSIUS)
        if table.kind("speed") == "corrected":
            self.speed = self.speed * np.sqrt(self.warmth)

    def flow(self) -> Array:
        """From a corrected one: a mass flow times δ/√θ, and a volume flow times √θ [textbook]."""
        flow = super().flow()
        if self.table.kind("flow") != "corrected":
            return flow
        if self.table.dimension("flow") == "volume_flow":
            return flow * np.sqrt(self.warmth)
        return flow * self.inlet / STANDARD_ATMOSPHERE / np.sqrt(self.warmth)

    def ratio(self, flow: Array) -> Array:
        role, specific = self.table.sources["head"][0], self.inlet / self.density
        if role == "pressure_ratio":
            return self.reading(role)
        if role != "head":
            return (self.barometer + self.discharge) / self.inlet
        if self.table.dimension(role) == "pressure":
            return 1 + self.reading(role) / self.inlet
        head = self.reading(role)
        if self.table.kind(role) != "polytropic":
            return self.gas.pressure_ratio(head, specific)
        # T₂/T₁ is ε^(x/η) on a polytropic path, whose head is η times the work that was done.
        efficiency = self.polytropic_efficiency(flow, head)
        return self.gas.pressure_ratio(head / efficiency, specific) ** efficiency

    def polytropic_efficiency(self, flow: Array, head: Array) -> Array:
        """That which goes with a polytropic head. If nothing tells it, the path is isentropic."""
        if is_by_temperature(self.table):
            warming = self.reading("discharge_temperature") - self.temperature
            return GRAVITY * head * self.gas.exponent / (self.gas.constant * warming)
        useful = useful_power(flow, head, self.density)
        return np.nan_to_num(useful / self.power(useful), nan=1.0)

    def useful_share(self, ratio: Array) -> Array | float:
        """The work that the column of efficiency counts as useful, over the isentropic work."""
        kind = self.table.kind("efficiency") or self.table.kind("head")
        if kind == "polytropic":
            stated = self.reading("efficiency")
            return stated / self.gas.isentropic_efficiency(ratio, stated)
        is_isothermal = kind == "isothermal" or (self.facts.cooled and not kind)
        return self.gas.isothermal_share(ratio) if is_isothermal else 1.0

    def measure(self) -> Measured:
        gas, flow, is_cooled = self.gas, self.flow(), bool(self.facts.cooled)
        ratio = self.ratio(flow)
        head = gas.isentropic_head(ratio, self.inlet / self.density)
        isentropic, share = useful_power(flow, head, self.density), gas.isothermal_share(ratio)
        useful = isentropic * (share if is_cooled else 1)
        power = self.power(isentropic * self.useful_share(ratio))
        efficiency, checks = isentropic / power, {}
        if is_by_temperature(self.table):
            warming = self.reading("discharge_temperature") - self.temperature
            efficiency = (self.temperature + ZERO_CELSIUS) * (ratio**gas.exponent - 1) / warming
            if self.table.power_role:
                checks["mechanical_efficiency"] = isentropic / efficiency / power
            else:
                power = isentropic / efficiency
        polytropic = gas.polytropic_efficiency(ratio, efficiency)
        return self.measured(
            flow,
            head,
            useful,
            power=power,
            efficiency=np.where(np.isnan(power), self.reading("efficiency"), useful / power),
            temperature=self.temperature,
            suction_pressure=self.suction,
            discharge_pressure=ratio * self.inlet - self.barometer,
            extra={
                "pressure_ratio": ratio,
                "isothermal_efficiency": isentropic * share / power,
                "isentropic_efficiency": efficiency,
                "polytropic_efficiency": polytropic * (np.nan if is_cooled else 1),
                **checks,
            },
        )


def reference_of(facts: Facts) -> float:
    given = facts.standard_temperature
    return _STANDARD_DAY if given is None else given


def is_by_temperature(table: Table) -> bool:
    """Whether the gas's warming tells the work that it took."""
    return "discharge_temperature" in table.columns and not table.facts.cooled
