"""What differs from one kind of machine, or of test, to another."""

from pumpbench.machines.coast_down import CoastDown
from pumpbench.machines.four_quadrants import FourQuadrants
from pumpbench.machines.machine import Machine
from pumpbench.records.points import PumpTest

__all__ = ["Machine", "machine_of"]


def machine_of(test: PumpTest) -> Machine:
    kinds = {each.facts.kind for each in test.tables}
    if "four-quadrant" in kinds:
        return FourQuadrants()
    return CoastDown() if "coast-down" in kinds else Machine()
