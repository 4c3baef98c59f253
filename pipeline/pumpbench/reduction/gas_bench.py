"""Benches on a gas. The head is of the gas itself, so that the affinity laws hold for it."""

import numpy as np

from pumpbench.hydraulics import water
from pumpbench.hydraulics.constants import STANDARD_ATMOSPHERE, ZERO_CELSIUS, Array
from pumpbench.hydraulics.gas import MOLAR_GAS_CONSTANT, STANDARD_HUMIDITY, Gas
from pumpbench.hydraulics.head import pressure_head
from pumpbench.hydraulics.power import useful_power
from pumpbench.reading import vocabulary
from pumpbench.records.readings import Table
from pumpbench.reduction.bench import Adjustment, Bench, Measured
from pumpbench.schema.facts import Facts
from pumpbench.schema.roles import SUCTION_ROLES

_AMBIENT = 45.0  # °C: no room is warmer


def gas_of(facts: Facts) -> Gas:
    air = Gas()
    return Gas(
        MOLAR_GAS_CONSTANT / facts.molar_mass if facts.molar_mass else air.constant,
        facts.heat_capacity_ratio or air.heat_capacity_ratio,
    )


def area_of(facts: Facts, side: str) -> float | None:
    bore = getattr(facts, f"{side}_diameter")
    area: float | None = getattr(facts, f"{side}_area") or (bore and np.pi * bore**2 / 4)
    return area


def humidity_of(table: Table) -> float:
    """Where none is given: standard air's in a duct, which a hot gas is far too dry to have."""
    readings = [table.reading(thermometer(table), row) or 0 for row in range(len(table.lines))]
    is_ambient = max(readings, default=0) < _AMBIENT and not table.facts.molar_mass
    return STANDARD_HUMIDITY if table.facts.traits.bench == "duct" and is_ambient else 0.0


def thermometer(table: Table) -> str:
    return "suction_temperature" if table.has("suction_temperature") else "temperature"


def _is_total(table: Table, role: str) -> bool:
    return role in table.columns and vocabulary.mentions(table.columns[role].header, "total")


def reads_total(table: Table) -> bool:
    """Whether the outlet is gauged with its velocity pressure."""
    role = table.sources["head"][-1]
    return role == "total_pressure" or (role == "discharge_pressure" and _is_total(table, role))


def has_duct_size(table: Table, side: str) -> bool:
    return bool(area_of(table.facts, side)) or table.has(f"{side}_velocity")


def has_static_inlet(table: Table) -> bool:
    role = table.sources["head"][0]
    return role == "differential_pressure" or (role in SUCTION_ROLES and not _is_total(table, role))


class GasBench(Bench):
    def __init__(self, table: Table, adjust: Adjustment) -> None:
        super().__init__(table, adjust)
        self.gas = gas_of(table.facts)
        self.temperature = self.condition(thermometer(table), water.ROOM_TEMPERATURE)
        humidity = self.condition("humidity", humidity_of(table))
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
        power = self.power(rise * flow)
        factor = self.gas.compressibility(flow, rise, power, self.inlet)
        if self.table.power_role == "efficiency":
            power = factor * power
        return self.measured(
            flow,
            pressure_head(rise, self.density),
            factor * rise * flow,
            power=power,
            temperature=self.temperature,
            suction_pressure=self.suction,
            extra={
                "total_pressure_pa": total,
                "static_pressure_pa": static,
                "static_efficiency": factor * static * flow / power,
            },
        )


class CompressionBench(GasBench):
    """gH = RT₁(ε^x − 1)/x with x = 1 − 1/γ; by thermometers, η = T₁(ε^x − 1)/ΔT [textbook]."""

    def measure(self) -> Measured:
        gas, flow, is_cooled = self.gas, self.flow(), bool(self.facts.cooled)
        ratio = (self.barometer + self.discharge) / self.inlet
        if self.table.sources["head"] == ("pressure_ratio",):
            ratio = self.reading("pressure_ratio")
        head = gas.isentropic_head(ratio, self.inlet / self.density)
        isentropic, share = useful_power(flow, head, self.density), gas.isothermal_share(ratio)
        useful = isentropic * (share if is_cooled else 1)
        power = self.power(useful)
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


def is_by_temperature(table: Table) -> bool:
    """Whether the gas's warming tells the work that it took."""
    return "discharge_temperature" in table.columns and not table.facts.cooled
