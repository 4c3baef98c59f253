"""The head of a pump on a liquid, from its gauges [ISO9906].

H = (p₂ − p₁)/ρg + (v₂² − v₁²)/2g + Δz + friction, and NPSH = (p₁ + p_b − p_v)/ρg + v₁²/2g + z₁.
"""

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
        if table.has("density"):
            self.density = self.condition("density", np.nan)
        else:
            self.density = adjust("density", water.density(self.temperature))

    def velocity(self, side: str, flow: Array) -> Array:
        if _is_total(self.table, side):  # its gauge reads the velocity head too
            return np.zeros(len(flow))
        if self.table.has(f"{side}_velocity"):
            return self.reading(f"{side}_velocity")
        bore = f"{side}_diameter"
        return pipe_velocity(flow, self.constant(bore, getattr(self.facts, bore)))

    def viscosity(self) -> Array:
        viscosity = self.condition("viscosity", np.nan)
        is_dynamic = self.table.dimension("viscosity") == "dynamic_viscosity"
        return viscosity / self.density if is_dynamic else viscosity

    def friction(self, side: str, velocity: Array) -> Array:
        """Between a tapping and its flange: λ(L/D)v²/2g [Colebrook]."""
        facts, role = self.facts, self.table.sources["head"][0]
        length, bore = facts.tapping_distance, getattr(facts, f"{side}_diameter")
        if not (length and bore) or role == "head" or (side, role) == ("suction", "suction_lift"):
            return np.zeros(len(velocity))
        is_given = self.table.has("viscosity")
        viscosity = self.viscosity() if is_given else water.viscosity(self.temperature)
        roughness = USUAL_ROUGHNESS if facts.pipe_roughness is None else facts.pipe_roughness
        pairs = zip(velocity, viscosity, strict=True)
        return np.array([friction_head(speed, bore, length, roughness, nu) for speed, nu in pairs])

    def kinetic(self, suction_velocity: Array, discharge_velocity: Array) -> Array:
        if self.table.has("velocity_head"):
            return self.reading("velocity_head")
        if self.table.sources["head"][0] == "suction_lift":  # reckoned from a surface at rest
            return np.nan_to_num(velocity_head(discharge_velocity))
        if lacking_bores(self.table):
            return np.zeros(len(self.speed))
        return velocity_head(discharge_velocity) - velocity_head(suction_velocity)

    def head(
        self, suction: Array, discharge: Array, kinetic: Array, height: Array, loss: Array
    ) -> Array:
        match role := self.table.sources["head"][0]:
            case "head" if self.table.dimension(role) == "pressure":
                return pressure_head(self.reading(role), self.density)
            case "head":
                return self.reading(role)
            case "suction_lift":
                rise = discharge + self.pressure(role)
            case "differential_pressure":
                rise = self.pressure(role)
            case _:
                rise = discharge - suction
        return self.adjust("head", total_head(rise, self.density, kinetic, height) + loss)

    def measure(self) -> Measured:
        is_open = self.table.sources["head"] == ("discharge_pressure",)
        suction = self.gauges()[0] if is_open else self.suction_pressure()
        flow, discharge = self.flow(), self.pressure("discharge_pressure")
        inlet, outlet = self.velocity("suction", flow), self.velocity("discharge", flow)
        kinetic = self.kinetic(inlet, outlet)
        height = self.column_or("gauge_height", self.facts.gauge_height or 0.0)
        losses = self.friction("suction", inlet), self.friction("discharge", outlet)
        head = self.head(suction, discharge, kinetic, height, losses[0] + losses[1])
        if self.facts.vapour_pressure is None:
            vapour = water.vapour_pressure(self.temperature)
        else:
            vapour = self.constant("vapour_pressure", self.facts.vapour_pressure)
        absolute = suction + self.barometer
        npsh = net_positive_suction_head(absolute, vapour, self.density, np.nan_to_num(inlet))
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
            suction_velocity=inlet,
            discharge_velocity=outlet,
            velocity_head=kinetic,
            gauge_height=height,
            suction_friction=losses[0],
            discharge_friction=losses[1],
        )


def _is_total(table: Table, side: str) -> bool:
    return "total" in (table.kind(f"{side}_pressure"), table.kind(f"{side}_vacuum"))


def lacking_bores(table: Table) -> list[str]:
    """The facts without which the velocity head is not known."""
    sides = ("discharge",) if "suction_lift" in table.sources["head"] else ("suction", "discharge")
    if table.has("velocity_head"):
        return []
    unknown = [
        side for side in sides if not (table.has(f"{side}_velocity") or _is_total(table, side))
    ]
    bores = [f"{side}_diameter" for side in unknown]
    return [bore for bore in bores if not getattr(table.facts, bore)]
