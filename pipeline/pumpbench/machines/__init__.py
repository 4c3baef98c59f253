"""What differs from one kind of machine, or of test, to another.

Each row of `schema/machines.py` has a module of its name here, which gives `machine_for(test)`.
"""

from importlib import import_module

from pumpbench.machines.coast_down import CoastDown
from pumpbench.machines.machine import Machine
from pumpbench.records.points import PumpTest


def machine_of(test: PumpTest) -> Machine:
    if any(table.facts.kind == "coast-down" for table in test.tables):
        return CoastDown()
    module = import_module(f"pumpbench.machines.{test.facts.traits.name}")
    machine: Machine = module.machine_for(test)
    return machine
