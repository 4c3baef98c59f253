"""Flow, head and power from a table's readings: the one place where that is worked out."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from pumpbench.hydraulics import water
from pumpbench.hydraulics.constants import GRAVITY, STANDARD_ATMOSPHERE, Array
from pumpbench.hydraulics.flow import meter_flow
from pumpbench.hydraulics.head import (
    USUAL_ROUGHNESS,
    friction_head,
    net_positive_suction_head,
    pipe_velocity,
    pressure_head,
    total_head,
    velocity_head,
)
from pumpbench.hydraulics.power import electrical_power, power_from_torque, useful_power
from pumpbench.records.readings import Table

# Changes a named input on its way in. Uncertainty and diagnosis both ask "what if?" through it.
Adjustment = Callable[[str, Array], Array]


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


def measure(table: Table, adjust: Adjustment = lambda _, values: values) -> Measured:
    with np.errstate(all="ignore"):  # impossible readings are for the quality checks to name
        return _Bench(table, adjust).measure()


class _Bench:
    def __init__(self, table: Table, adjust: Adjustment) -> None:
        self.table, self.facts, self.adjust = table, table.facts, adjust
        self.speed, self.frequency = self.reading("speed"), self.reading("frequency")
        if table.top_frequency_hz:
            self.speed = self.speed * self.frequency / table.top_frequency_hz
        self.temperature = self.condition("temperature", water.ROOM_TEMPERATURE)
        self.barometer = self.condition("barometric_pressure", STANDARD_ATMOSPHERE)
        self.density = (
            self.condition("density", np.nan)
            if table.has("density")
            else adjust("density", water.density(self.temperature))
        )

    def constant(self, name: str, value: float | None) -> Array:
        return self.adjust(name, np.full(len(self.table.lines), value, dtype=float))

    def reading(self, role: str, default: float = np.nan) -> Array:
        if role in self.table.columns:
            return self.adjust(role, np.array(self.table.columns[role].values, dtype=float))
        given = self.facts.constants.get(role)
        return self.constant(role, given.value if given else default)

    def column_or(self, role: str, fact: float | None) -> Array:
        return self.reading(role) if role in self.table.columns else self.constant(role, fact)

    def condition(self, role: str, default: float) -> Array:
        """A reading that hardly changes, so that the median can stand in for a missing one."""
        values = self.reading(role, default)
        known = np.isfinite(values)
        return np.where(known, values, np.median(values[known]) if known.any() else default)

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
        if "suction_pressure" in source or (
            "suction_vacuum" not in source and self.table.has("suction_pressure")
        ):
            return self.pressure("suction_pressure")
        is_absolute = self.table.dimension("suction_vacuum") == "absolute_pressure"
        sign = 1 if is_absolute or self.table.vacuum_is_signed else -1
        return sign * self.pressure("suction_vacuum")

    def flow(self) -> Array:
        role = self.table.sources["flow"][0]
        meter = self.facts.flow_meter
        if role == "meter_pressure" and meter:
            flow = meter_flow(self.pressure(role), self.density, meter.pipe, meter.throat, 1.0)
            flow = flow * self.constant("discharge_coefficient", meter.discharge_coefficient)
        elif role == "volume":
            time = self.reading("fill_time")
            written = self.table.columns.get("fill_time")
            is_shut = [each == 0 for each in written.values] if written else [False]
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

    def power(self, useful: Array) -> Array:
        match self.table.power_role:
            case "torque" | "brake_force":
                power = power_from_torque(self.torque(), self.speed)
            case "motor_power":
                power = self.reading("motor_power") * self.reading("motor_efficiency", 1.0)
            case "voltage":
                is_direct = self.facts.phases == "dc"
                drawn = electrical_power(
                    self.reading("voltage"),
                    self.reading("current"),
                    self.constant("", 1.0) if is_direct else self.reading("power_factor"),
                    1 if is_direct else int(self.facts.phases or 3),
                )
                power = self.adjust("motor_power", drawn) * self.reading("motor_efficiency", 1.0)
            case "efficiency":
                # At shut-off efficiency and useful power are both nought, so power is unknown.
                power = useful / self.reading("efficiency")
                power = np.where(np.isfinite(power) & (useful != 0), power, np.nan)
            case _:
                return self.reading("shaft_power")
        return self.adjust("shaft_power", power)

    def velocity(self, side: str, flow: Array) -> Array:
        if self.table.has(f"{side}_velocity"):
            return self.reading(f"{side}_velocity")
        bore = f"{side}_diameter"
        return pipe_velocity(flow, self.constant(bore, getattr(self.facts, bore)))

    def viscosity(self) -> Array:
        viscosity = self.condition("viscosity", np.nan)
        is_dynamic = self.table.dimension("viscosity") == "dynamic_viscosity"
        return viscosity / self.density if is_dynamic else viscosity

    def friction(self, side: str, velocity: Array) -> Array:
        facts, bore = self.facts, getattr(self.facts, f"{side}_diameter")
        role = self.table.sources["head"][0]
        if (
            not (facts.tapping_distance and bore)
            or role == "head"
            or (side, role) == ("suction", "suction_lift")
        ):
            return np.zeros(len(velocity))
        viscosity = (
            self.viscosity() if self.table.has("viscosity") else water.viscosity(self.temperature)
        )
        roughness = USUAL_ROUGHNESS if facts.pipe_roughness is None else facts.pipe_roughness
        pairs = zip(velocity, viscosity, strict=True)
        return np.array(
            [friction_head(each, bore, facts.tapping_distance, roughness, nu) for each, nu in pairs]
        )

    def measure(self) -> Measured:
        flow, suction = self.flow(), self.suction_pressure()
        discharge, role = self.pressure("discharge_pressure"), self.table.sources["head"][0]
        suction_velocity, discharge_velocity = (
            self.velocity(side, flow) for side in ("suction", "discharge")
        )
        if self.table.has("velocity_head"):
            kinetic = self.reading("velocity_head")
        elif role == "suction_lift":  # the head is reckoned from a surface at rest
            kinetic = np.nan_to_num(velocity_head(discharge_velocity))
        else:
            kinetic = velocity_head(discharge_velocity) - velocity_head(suction_velocity)
            kinetic = np.zeros(len(flow)) if lacking_bores(self.table) else kinetic
        height = self.column_or("gauge_height", self.facts.gauge_height or 0.0)
        losses = (
            self.friction("suction", suction_velocity),
            self.friction("discharge", discharge_velocity),
        )
        if role == "head":
            head = self.reading("head")
            if self.table.dimension("head") == "pressure":
                head = pressure_head(head, self.density)
        else:
            if role == "suction_lift":
                rise = discharge + self.pressure(role)
            else:
                rise = (
                    self.pressure(role) if role == "differential_pressure" else discharge - suction
                )
            head = self.adjust(
                "head", total_head(rise, self.density, kinetic, height) + sum(losses)
            )
        useful = useful_power(flow, head, self.density)
        power = self.power(useful)
        is_given = self.table.power_role == "efficiency"
        vapour = (
            water.vapour_pressure(self.temperature)
            if self.facts.vapour_pressure is None
            else self.constant("vapour_pressure", self.facts.vapour_pressure)
        )
        npsh = net_positive_suction_head(
            suction + self.barometer, vapour, self.density, np.nan_to_num(suction_velocity)
        )
        npsh = npsh + (self.facts.suction_gauge_height or 0.0) - losses[0]
        return Measured(
            speed_rpm=self.speed,
            frequency=self.frequency,
            impeller_diameter=self.column_or("impeller_diameter", self.facts.impeller_diameter),
            blade_angle=self.reading("blade_angle"),
            viscosity=self.viscosity(),
            flow=flow,
            head=head,
            torque=self.torque(),
            power=power,
            efficiency=self.reading("efficiency") if is_given else useful / power,
            npsh=self.reading("npsh") if "npsh" in self.table.columns else npsh,
            density=self.density,
            temperature=self.temperature,
            vapour_pressure=vapour,
            suction_pressure=suction,
            discharge_pressure=discharge,
            barometric_pressure=self.barometer,
            suction_velocity=suction_velocity,
            discharge_velocity=discharge_velocity,
            velocity_head=kinetic,
            gauge_height=height,
            suction_friction=losses[0],
            discharge_friction=losses[1],
        )


def lacking_bores(table: Table) -> list[str]:
    """The facts without which the velocity head is not known."""
    sides = ("discharge",) if "suction_lift" in table.sources["head"] else ("suction", "discharge")
    return [
        f"{side}_diameter"
        for side in sides
        if not (
            table.has("velocity_head")
            or table.has(f"{side}_velocity")
            or getattr(table.facts, f"{side}_diameter")
        )
    ]


def scaling(factors: dict[str, float]) -> Adjustment:
    return lambda name, values: values * factors.get(name, 1.0)


def shifting(role: str, change: Array | float) -> Adjustment:
    return lambda name, values: values + change if name == role else values
