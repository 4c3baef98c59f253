"""Numbers for tables and axes: in the lab's units, to as many digits as suit the pump's size."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from pumpbench.records.points import Point, PowerBasis, PumpTest, values
from pumpbench.records.results import Duty
from pumpbench.schema.facts import LIGHTEST_LIQUID
from pumpbench.wording.quantities import kind_of, shown_unit
from pumpbench.wording.sentences import Wording

_MOST_DECIMALS = 9
# The scale of each quantity that every pump has, under its short name and its column's.
_USUAL = {
    "flow": "flow", "flow_m3_s": "flow", "head": "head", "head_m": "head", "power": "power",
    "shaft_power_w": "power", "efficiency": "efficiency", "npsh": "npsh", "npsh_m": "npsh",
    "speed_rpm": "speed", "impeller_diameter_m": "diameter", "blade_angle_deg": "angle",
    "viscosity_m2_s": "viscosity", "frequency_hz": "frequency",
}  # fmt: skip


@dataclass(frozen=True)
class Scale:
    """How one quantity is shown."""

    wording: Wording
    name: str
    symbol: str
    unit: str
    spelling: str  # of the unit, as an option or a fact takes it
    size: float  # of the unit, in SI
    decimals: int
    zero: float = 0.0  # of the unit, in SI

    def __call__(self, value: Any) -> Any:
        return (value - self.zero) / self.size

    def number(self, value: float | None, more_decimals: int = 0) -> str:
        return self.wording.fixed(
            None if value is None else self(value), self.decimals + more_decimals
        )

    def text(self, value: float | None, more_decimals: int = 0) -> str:
        number = self.number(value, more_decimals)
        return f"{number} {self.unit}" if number else ""

    def span(self, low: float | None, high: float | None, more_decimals: int = 0) -> str:
        start, end = self.number(low, more_decimals), self.text(high, more_decimals)
        return self.wording.say("span", low=start, high=end)

    def column(self, values: Iterable[float | None], name: str = "") -> dict[str, list[str]]:
        return {f"{name or self.symbol}\n{self.unit}": list(map(self.number, values))}

    @property
    def label(self) -> str:
        named = f"{self.name} {self.symbol}".strip()
        return f"{named}, {self.unit}" if self.unit else named

    @property
    def is_ratio(self) -> bool:
        """Of two pressures, so that nought is no place on its axis."""
        return self.spelling == "ratio"


class Display(Wording):
    """A wording with a scale for each quantity of one pump."""

    def __init__(
        self,
        wording: Wording,
        flows: Iterable[float | None] = (),
        heads: Iterable[float | None] = (),
        powers: Iterable[float | None] = (),
        basis: PowerBasis = "shaft",
    ) -> None:
        super().__init__(wording.code, wording.units, wording.subject)
        self.is_us, self.is_electrical = wording.units == "us", basis == "electrical"
        self.flow = self._sized("flow", "flow", flows)
        self.head = self._sized("head", "head", heads)
        self.power = self._sized(f"{basis}-power", "power", powers)
        self.efficiency = self._scale(f"{basis}-efficiency", "share", 1)
        self.npsh = self._scale("npsh", "npsh", 2)
        self.speed = self._scale("speed", "speed", 0)
        self.frequency = self._scale("frequency", "frequency", 1)
        self.angle = self._scale("angle", "angle", 1)
        self.viscosity = self._scale("viscosity", "viscosity", 1)
        decimals = 2 if self.is_us else 1
        self.diameter = self._scale("diameter", "diameter", decimals)
        if self.subject and self.subject.density_kg_m3 < LIGHTEST_LIQUID:
            decimals += 2
        self.density = self._scale("density", "density", decimals)
        self.energy = self._scale("energy", "energy", 3)
        # To follow an efficiency that is not the pump's alone.
        self.whose = self.say("whose.electrical") if self.is_electrical else ""

    def _scale(self, quantity: str, kind: str, decimals: int, top: float = math.inf) -> Scale:
        unit = shown_unit(kind, self.units, top, self.subject)
        name, symbol = self.template(f"quantity.{quantity}"), self.template(f"symbol.{quantity}")
        return Scale(self, name, symbol, self.sign(unit), unit.name, unit.size, decimals, unit.zero)

    def _sized(self, quantity: str, kind: str, values: Iterable[float | None]) -> Scale:
        """Three or four digits for the largest value, and as many decimals for the rest."""
        top = max((abs(value) for value in values if value and math.isfinite(value)), default=1.0)
        size = shown_unit(kind, self.units, top, self.subject).size
        decimals = 3 - math.floor(math.log10(3 * top / size))
        return self._scale(quantity, kind, min(max(decimals, 0), _MOST_DECIMALS), top)

    def of(self, quantity: str, values: Iterable[float | None] = ()) -> Scale:
        """By a column's name, such as `shaft_power_w`. A machine's own is sized by its `values`."""
        if usual := _USUAL.get(quantity.replace("_u95", "")):  # an uncertainty is in its scale
            scale: Scale = getattr(self, usual)
            return scale
        kind = kind_of(quantity) or "number"
        if kind == "share":
            return self._scale(quantity, kind, 1)
        return self._sized(quantity, kind, values)

    def rpm(self, speed: float | None) -> str:
        return self.say("speed.known", speed_rpm=speed) if speed else self.say("speed.as-tested")

    def system(self, static_head_m: float, resistance_s2_m5: float) -> str:
        """The system curve's equation, with its units."""
        return self.say(
            "system.equation",
            static_head=self.head.number(static_head_m),
            resistance=self.significant(self.head(resistance_s2_m5) * self.flow.size**2),
            units=[self.head.unit, self.flow.unit],
        )


def display_of(test: PumpTest, wording: Wording) -> Display:
    points = [point for point in test.points if not point.excluded] or test.points
    return display_of_duties(points, wording.about(test.subject), test.power_basis)


def display_of_duties(
    duties: Sequence[Point | Duty], wording: Wording, basis: PowerBasis = "shaft"
) -> Display:
    flows, heads = values(duties, "flow_m3_s"), values(duties, "head_m")
    return Display(wording, flows, heads, values(duties, "shaft_power_w"), basis)
