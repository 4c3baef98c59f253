"""A tested pump's curves, for notebooks and scripts. These names are the whole public API.

pump = pumpbench.load("mine-pump")
pump.scaled(speed_rpm=960).operating_points(pumpbench.System.through(30, 61 / 3600, 71))
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from pumpbench.commands.stored import load
    from pumpbench.duty.characteristic import Characteristic, Performance
    from pumpbench.hydraulics.system import System
    from pumpbench.records.findings import PumpbenchError
    from pumpbench.records.results import OperatingPoint

__all__ = ["Characteristic", "OperatingPoint", "Performance", "PumpbenchError", "System", "load"]

_HOMES = {
    "Characteristic": "duty.characteristic",
    "OperatingPoint": "records.results",
    "Performance": "duty.characteristic",
    "PumpbenchError": "records.findings",
    "System": "hydraulics.system",
    "load": "commands.stored",
}


def __getattr__(name: str) -> Any:
    """Import on first use, since every stage is a new process that starts here."""
    if name not in _HOMES:
        raise AttributeError(f"module 'pumpbench' has no attribute {name!r}")
    return getattr(import_module(f"pumpbench.{_HOMES[name]}"), name)
