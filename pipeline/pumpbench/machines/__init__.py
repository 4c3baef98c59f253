"""What differs from one kind of machine, or of test, to another."""

from pumpbench.machines.coast_down import CoastDown
from pumpbench.machines.compressor import Compressor
from pumpbench.machines.displacement import DisplacementPump
from pumpbench.machines.fan import Fan
from pumpbench.machines.four_quadrants import FourQuadrants
from pumpbench.machines.machine import Machine
from pumpbench.machines.piston import PistonCompressor
from pumpbench.records.points import PumpTest

__all__ = ["SUITES", "Machine", "machine_of"]

_MACHINES: dict[str, type[Machine]] = {
    "rotodynamic": Machine,
    "displacement": DisplacementPump,
    "fan": Fan,
    "compressor": Compressor,
    "piston": PistonCompressor,
}
SUITES = {name for each in _MACHINES.values() for name in each.suites}


def machine_of(test: PumpTest) -> Machine:
    kinds, name = {each.facts.kind for each in test.tables}, test.facts.machine or "rotodynamic"
    if "coast-down" in kinds:
        return CoastDown()
    if name == "rotodynamic" and "four-quadrant" in kinds:
        return FourQuadrants()
    return _MACHINES["piston" if name == "compressor" and test.facts.is_displacing else name]()
