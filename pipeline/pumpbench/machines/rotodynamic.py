"""A pump with an impeller, which is what `Machine` works as it stands."""

from pumpbench.machines.four_quadrants import FourQuadrants
from pumpbench.machines.machine import Machine
from pumpbench.records.points import PumpTest


def machine_for(test: PumpTest) -> Machine:
    is_signed = any(table.facts.kind == "four-quadrant" for table in test.tables)
    return FourQuadrants() if is_signed else Machine()
