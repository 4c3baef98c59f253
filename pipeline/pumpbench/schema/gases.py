"""The table of gases."""

from typing import NamedTuple

from pumpbench.schema.record import shipped_table

AIR = "air"
_SAME_MOLAR_MASS = 0.005  # as near as three digits give it


class NamedGas(NamedTuple):
    molar_mass: float  # kg/mol
    heat_capacity_ratio: float
    names: list[str]


GASES = {
    name: NamedGas(grams / 1000, ratio, names)
    for name, (grams, ratio, *names) in shipped_table("schema/gases.yaml").items()
}


def gases_of(molar_mass: float) -> list[str]:
    """Those that it could be, the nearest first.

    >>> gases_of(0.01604), gases_of(0.0440)
    (['methane'], ['carbon dioxide', 'propane'])
    """
    gaps = {name: abs(gas.molar_mass / molar_mass - 1) for name, gas in GASES.items()}
    return [name for name in sorted(gaps, key=gaps.__getitem__) if gaps[name] < _SAME_MOLAR_MASS]
