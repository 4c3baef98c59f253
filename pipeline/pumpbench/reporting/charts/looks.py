"""A colour, a marker and a dash for each speed."""

from pumpbench.records.results import Analysis
from pumpbench.records.setting import Setting
from pumpbench.reporting.charts.chart import GREY, PALE, Style

# Colours safe for the colour-blind, with a marker and a dash each for print in grey.
_LOOKS = (
    Style("#004c8c", marker="o"),
    Style("#d55e00", marker="s", dash=(5, 1.5)),
    Style("#009e73", marker="D", dash=(1.2, 1.2)),
    Style("#aa4499", marker="P", dash=(6, 1.5, 1.2, 1.5)),
    Style("#b88a00", marker="X", dash=(3, 3)),
    Style("#3a9fd8", marker="h", dash=(9, 2)),
    Style("#6b3e26", marker="p", dash=(3, 1, 1, 1, 1, 1)),
)
UNTESTED = Style(GREY, marker="d", dash=(4, 2))
SHADE = Style(PALE, width=0, opacity=1, layer=0)
SCREEN_LOOKS = 6
FAINT = Style("#9aa3af", width=1)  # on a screen, behind the curves that matter


def look_number(number: int) -> Style:
    """Each time the colours come round, they take other markers."""
    rounds, place = divmod(number, len(_LOOKS))
    return _LOOKS[place].but(marker=_LOOKS[(place + rounds) % len(_LOOKS)].marker)


def screen_look(number: int) -> Style:
    """A bolder line, whose dashes are about as long as on paper."""
    look = _LOOKS[number % SCREEN_LOOKS]
    return Style(look.colour, width=2, dash=tuple(0.8 * part for part in look.dash))


def looks_of(analysis: Analysis) -> dict[Setting, Style]:
    """One look for each tested setting, from the highest speed down."""
    return {
        curve.setting: look_number(number) for number, curve in enumerate(analysis.tested[::-1])
    }


def rated_look(analysis: Analysis) -> Style:
    return looks_of(analysis)[analysis.reference] if analysis.reference else look_number(0)
