"""Blowers and compressors on an ideal gas: with an impeller, or sweeping a fixed volume."""

from pumpbench.machines.compressor.piston import PistonCompressor
from pumpbench.machines.compressor.turbo import Compressor
from pumpbench.machines.machine import Machine
from pumpbench.records.points import PumpTest


def machine_for(test: PumpTest) -> Machine:
    return PistonCompressor() if test.facts.is_displacing else Compressor()
