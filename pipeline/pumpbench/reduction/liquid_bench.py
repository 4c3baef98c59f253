"""The head of a pump on a liquid, from its gauges."""

import numpy as np

from pumpbench.hydraulics import water
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.head import (
    USUAL_ROUGHNESS,
    friction_head,
    net_positive_suction_head,
    pipe_velocity,
    pressure_head,
    total_head,
    velocity_head,
)
from pumpbench.hydraulics.power import useful_power
from pumpbench.records.readings import Table
from pumpbench.reduction.bench import Adjustment, Bench, Measured


class LiquidBench(Bench):
    def __init__(self, table: Table, adjust: Adjustment) -> None:
        super().__init__(table, adjust)
        self.temperature = self.condition("temperature", water.ROOM_TEMPERATURE)
        self.density = (
            self.condition("density", np.nan)
            if table.has("density")
            else adjust("density", water.density(self.temperature))
        )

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
        is_open = self.table.sources["head"] == ("discharge_pressure",)
        flow, suction = self.flow(), self.gauges()[0] if is_open else self.suction_pressure()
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
        vapour = (
            water.vapour_pressure(self.temperature)
            if self.facts.vapour_pressure is None
            else self.constant("vapour_pressure", self.facts.vapour_pressure)
        )
        npsh = net_positive_suction_head(
            suction + self.barometer, vapour, self.density, np.nan_to_num(suction_velocity)
        )
        npsh = npsh + (self.facts.suction_gauge_height or 0.0) - losses[0]
        return self.measured(
            flow,
            head,
            useful_power(flow, head, self.density),
            viscosity=self.viscosity(),
            npsh=self.reading("npsh") if "npsh" in self.table.columns else npsh,
            temperature=self.temperature,
            vapour_pressure=vapour,
            suction_pressure=suction,
            discharge_pressure=discharge,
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
