"""What every machine's bench measures alike: flow, pressures and power."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from pumpbench.curves.robust import typical
from pumpbench.hydraulics.constants import GRAVITY, STANDARD_ATMOSPHERE, Array
from pumpbench.hydraulics.flow import meter_flow
from pumpbench.hydraulics.power import electrical_power, power_from_torque
from pumpbench.records.readings import Table
from pumpbench.reduction.corrections import corrected
from pumpbench.schema.lookup import Lookup
from pumpbench.schema.roles import SUCTION_ROLES

# Changes a named input on its way in. Uncertainty and diagnosis both ask "what if?" through it.
Adjustment = Callable[[str, Array], Array]
MOTOR_INPUTS = ("motor_power", "voltage")


def is_electrical(table: Table) -> bool:
    """Whether its power is the motor's input, for want of the motor's efficiency."""
    return table.power_role in MOTOR_INPUTS and not table.has("motor_efficiency")


def motor_curve(table: Table) -> Lookup | None:
    """The motor's efficiency by its input, where that gives the shaft's power."""
    is_needed = table.power_role in MOTOR_INPUTS and "motor_efficiency" not in table.columns
    return table.facts.motor_curve if is_needed else None


@dataclass(frozen=True)
class Measured:
    """One value for each row, in SI, with NaN where the readings do not give it."""

    speed_rpm: Array
    frequency: Array
    impeller_diameter: Array
    blade_angle: Array
    viscosity: Array  # kinematic, and only where it is given
    flow: Array
    head: Array
    torque: Array
    power: Array
    motor_efficiency: Array
    efficiency: Array
    npsh: Array
    density: Array
    temperature: Array
    vapour_pressure: Array
    suction_pressure: Array
    discharge_pressure: Array
    barometric_pressure: Array
    suction_velocity: Array
    discharge_velocity: Array
    velocity_head: Array  # what the head holds for the two velocities
    gauge_height: Array
    suction_friction: Array  # between each tapping and its flange
    discharge_friction: Array
    extra: dict[str, Array]  # a machine's own columns


class Bench(ABC):
    density: Array  # at the inlet

    def __init__(self, table: Table, adjust: Adjustment) -> None:
        self.table, self.facts, self.adjust = table, table.facts, adjust
        self.speed, self.frequency = self.reading("speed"), self.reading("frequency")
        if table.top_frequency_hz:
            self.speed = self.speed * self.frequency / table.top_frequency_hz
        self.barometer = self.condition("barometric_pressure", STANDARD_ATMOSPHERE)

    @abstractmethod
    def measure(self) -> Measured: ...

    def constant(self, name: str, value: float | None) -> Array:
        return self.adjust(name, np.full(len(self.table.lines), value, dtype=float))

    def reading(self, role: str, default: float = np.nan) -> Array:
        if self.table.has(role):
            return self.adjust(role, corrected(self.table, role))
        return self.constant(role, default)

    def column_or(self, role: str, fact: float | None) -> Array:
        return self.reading(role) if role in self.table.columns else self.constant(role, fact)

    def condition(self, role: str, default: float) -> Array:
        """A reading that hardly changes, so that the median can stand in for a missing one."""
        values = self.reading(role, default)
        known = np.isfinite(values)
        return np.where(known, values, typical(values[known]) if known.any() else default)

    def pressure(self, role: str) -> Array:
        """As a gauge pressure, from metres of the liquid or an absolute pressure if need be."""
        values = self.reading(role)
        match self.table.dimension(role):
            case "length":
                return values * self.density * GRAVITY
            case "absolute_pressure":
                return values - self.barometer
        return values

    def suction_pressure(self) -> Array:
        source = self.table.sources["head"]
        is_spare = "suction_vacuum" not in source and self.table.has("suction_pressure")
        if "suction_pressure" in source or is_spare:
            return self.pressure("suction_pressure")
        is_absolute = self.table.dimension("suction_vacuum") == "absolute_pressure"
        sign = 1 if is_absolute or self.table.vacuum_is_signed else -1
        return sign * self.pressure("suction_vacuum")

    def gauges(self) -> tuple[Array, Array]:
        """Suction and discharge, for a machine whose side without a gauge is open to the air."""
        source = self.table.sources["head"]
        has_inlet = any(map(self.table.has, SUCTION_ROLES))
        suction = self.suction_pressure() if has_inlet else np.zeros(len(self.speed))
        usual = np.nan_to_num(typical(suction))  # for a gap in a spare gauge
        suction = np.nan_to_num(suction, nan=usual)
        if source == ("differential_pressure",):
            return suction, suction + self.pressure(source[0])
        has_outlet = "discharge_pressure" in source
        return suction, self.pressure("discharge_pressure") if has_outlet else 0 * suction

    def flow(self) -> Array:
        """As read, or Q = V/t, or from a meter's pressure [ISO5167]."""
        role = self.table.sources["flow"][0]
        meter = self.facts.flow_meter
        if role == "meter_pressure" and meter:
            flow = meter_flow(self.pressure(role), self.density, meter.pipe, meter.throat, 1.0)
            flow = flow * self.constant("discharge_coefficient", meter.discharge_coefficient)
        elif role == "volume":
            time = self.reading("fill_time")
            written = self.table.columns.get("fill_time")
            is_shut = np.array(written.values, dtype=float) == 0 if written else False
            flow = np.where(is_shut, 0.0, self.reading("volume") / time)
        else:
            flow = self.reading(role)
        if self.table.dimension(role) in ("mass_flow", "mass"):
            flow = flow / self.density
        return flow if role == "flow" else self.adjust("flow", flow)

    def torque(self) -> Array:
        if self.table.power_role != "brake_force":
            return self.reading("torque")
        weight = GRAVITY if self.table.dimension("brake_force") == "mass" else 1.0
        arm = self.constant("torque_arm", self.facts.torque_arm)
        return self.adjust("torque", self.reading("brake_force") * weight * arm)

    def motor_input(self) -> Array:
        if self.table.power_role != "voltage":
            return self.reading("motor_power")
        is_direct = self.facts.phases == "dc"
        drawn = electrical_power(
            self.reading("voltage"),
            self.reading("current"),
            self.constant("", 1.0) if is_direct else self.reading("power_factor"),
            1 if is_direct else int(self.facts.phases or 3),
        )
        return self.adjust("motor_power", drawn)

    def motor_efficiency(self) -> Array:
        """1 where it is not known, so that the power stays electrical."""
        if curve := motor_curve(self.table):
            return self.adjust("motor_efficiency", curve.at(self.motor_input()))
        return self.reading("motor_efficiency", 1.0)

    def power(self, useful: Array) -> Array:
        """At the shaft: Mω, or the motor's input times its efficiency [ISO9906]."""
        match self.table.power_role:
            case "torque" | "brake_force":
                power = power_from_torque(self.torque(), self.speed)
            case "motor_power" | "voltage":
                power = self.motor_input() * self.motor_efficiency()
            case "efficiency":
                # At shut-off efficiency and useful power are both nought, so power is unknown.
                power = useful / self.reading("efficiency")
                power = np.where(np.isfinite(power) & (useful != 0), power, np.nan)
            case _:
                return self.reading("shaft_power")
        return self.adjust("shaft_power", power)

    def measured(self, flow: Array, head: Array, useful: Array, **own: Any) -> Measured:
        """`own` is whatever else this kind of bench knows."""
        power = own.pop("power") if "power" in own else self.power(useful)
        is_given = self.table.power_role == "efficiency"
        shared: dict[str, Any] = {
            "speed_rpm": self.speed,
            "frequency": self.frequency,
            "impeller_diameter": self.column_or("impeller_diameter", self.facts.impeller_diameter),
            "blade_angle": self.reading("blade_angle"),
            "flow": flow,
            "head": head,
            "torque": self.torque(),
            "power": power,
            "efficiency": self.reading("efficiency") if is_given else useful / power,
            "density": self.density,
            "barometric_pressure": self.barometer,
        }
        unknown = dict.fromkeys(Measured.__annotations__, np.full(len(flow), np.nan))
        if self.table.has("motor_efficiency"):
            shared["motor_efficiency"] = self.motor_efficiency()
        return Measured(**{**unknown, "extra": {}, **shared, **own})
