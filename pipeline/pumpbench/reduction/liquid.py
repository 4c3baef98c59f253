"""The liquid of each point and of each curve, and where its properties came from."""

from collections.abc import Sequence

import numpy as np

from pumpbench.curves.robust import typical
from pumpbench.hydraulics import water
from pumpbench.records.points import Point, values
from pumpbench.records.readings import Table
from pumpbench.records.setting import Liquid, Origin
from pumpbench.reduction.bench import Measured
from pumpbench.schema.record import known, tidy

_PROPERTIES = ("density_kg_m3", "vapour_pressure_pa", "viscosity_m2_s", "temperature_c")


def _origins(table: Table) -> dict[str, Origin | None]:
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
    origins = _origins(table)
    viscosity, temperature = measured.viscosity, measured.temperature
    if origins["viscosity_from"] in ("water", "assumed"):
        viscosity = water.viscosity(temperature)
    if not (table.has("temperature") or table.has("suction_temperature")):
        temperature = np.full(len(temperature), np.nan)
    return [
        Liquid(
            density_kg_m3=tidy(measured.density[row]),
            vapour_pressure_pa=known(measured.vapour_pressure[row]),
            viscosity_m2_s=known(viscosity[row]),
            temperature_c=known(temperature[row]),
            **origins,
        )
        for row in range(len(table.lines))
    ]


def typical_liquid(points: Sequence[Point]) -> Liquid:
    """The median of each property, since the liquid warms a little as a test goes on."""
    own = [point.liquid for point in points]
    medians = {}
    for name in _PROPERTIES:
        median = typical(values(own, name))
        medians[name] = None if np.isnan(median) else median
    return own[0].replace(**medians)
