"""A colour, a marker and a dash for each speed."""

from dataclasses import dataclass, replace
from typing import Any

from pumpbench.records.results import Analysis
from pumpbench.records.setting import Setting
from pumpbench.reporting.charts.axes import GREY


@dataclass(frozen=True)
class Look:
    """Colours safe for the colour-blind, with a marker and a dash each for print in grey."""

    colour: str
    marker: str
    dash: Any

    @property
    def line(self) -> dict[str, Any]:
        return {"color": self.colour, "linestyle": self.dash}


_LOOKS = (
    Look("#004c8c", "o", "-"),
    Look("#d55e00", "s", (0, (5, 1.5))),
    Look("#009e73", "D", (0, (1.2, 1.2))),
    Look("#aa4499", "P", (0, (6, 1.5, 1.2, 1.5))),
    Look("#b88a00", "X", (0, (3, 3))),
    Look("#3a9fd8", "h", (0, (9, 2))),
    Look("#6b3e26", "p", (0, (3, 1, 1, 1, 1, 1))),
)

UNTESTED = Look(GREY, "d", (0, (4, 2)))


def look_number(number: int) -> Look:
    """Each time the colours come round, they take other markers."""
    rounds, place = divmod(number, len(_LOOKS))
    return replace(_LOOKS[place], marker=_LOOKS[(place + rounds) % len(_LOOKS)].marker)


def looks_of(analysis: Analysis) -> dict[Setting, Look]:
    """One look for each tested setting, from the highest speed down."""
    return {
        curve.setting: look_number(number) for number, curve in enumerate(analysis.tested[::-1])
    }


def rated_look(analysis: Analysis) -> Look:
    return looks_of(analysis)[analysis.reference] if analysis.reference else look_number(0)
