"""What a quantity may be: its dimensions, how it is written, and its plausible range in SI."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Measure:
    dimensions: tuple[str, ...]
    example: str
    low: float = -math.inf
    high: float = math.inf
    is_head: bool = False  # it may be written as a pressure

    @property
    def usual_unit(self) -> str:
        return self.example.partition(" ")[2]
