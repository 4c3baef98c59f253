"""The liquid of each point and of each curve, and where its properties came from."""

from collections.abc import Sequence

import numpy as np

from pumpbench.hydraulics import water
from pumpbench.records.points import Point, values
from pumpbench.records.readings import Table
from pumpbench.records.setting import Liquid, Origin
from pumpbench.reduction.bench import Measured
from pumpbench.schema.record import known, tidy

_PROPERTIES = ("density_kg_m3", "vapour_pressure_pa", "viscosity_m2_s", "temperature_c")


def liquid_origins(table: Table) -> dict[str, Origin | None]:
    def given(role: str) -> Origin | None:
        return "column" if role in table.columns else "fact" if table.has(role) else None

    if table.facts.traits.is_gas:
        return {"density_from": given("density") or "gas", "viscosity_from": None}
    of_water: Origin = "water" if table.has("temperature") else "assumed"
    return {
        "density_from": given("density") or of_water,
        "vapour_pressure_from": of_water if table.facts.vapour_pressure is None else "fact",
        "viscosity_from": given("viscosity") or (None if table.has("density") else of_water),
    }


def liquids(table: Table, measured: Measured) -> list[Liquid]:
    """One for each row."""
    origins = liquid_origins(table)
    viscosity = (
        measured.viscosity if table.has("viscosity") else water.viscosity(measured.temperature)
    )
    return [
        Liquid.model_validate(
            origins
            | {
                "density_kg_m3": tidy(measured.density[row]),
                "vapour_pressure_pa": known(measured.vapour_pressure[row]),
                "viscosity_m2_s": known(viscosity[row]) if origins["viscosity_from"] else None,
                "temperature_c": known(measured.temperature[row])
                if table.has("temperature") or table.has("suction_temperature")
                else None,
            }
        )
        for row in range(len(table.lines))
    ]


def typical_liquid(points: Sequence[Point]) -> Liquid:
    """The median of each property, since the liquid warms a little as a test goes on."""
    medians = {}
    for name in _PROPERTIES:
        each = values([point.liquid for point in points], name)
        medians[name] = float(np.nanmedian(each)) if np.isfinite(each).any() else None
    return points[0].liquid.replace(**medians)
