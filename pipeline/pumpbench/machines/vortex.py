"""A vortex, or regenerative, pump. It is reduced and converted as a rotodynamic one is."""

from pumpbench.machines.machine import Machine
from pumpbench.records.points import PumpTest


def machine_for(test: PumpTest) -> Machine:
    return Machine()
