"""Numbers as people read them: in the lab's units, to as many digits as suit the pump's size."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from pumpbench.hydraulics.constants import FOOT, HORSEPOWER, US_GALLON
from pumpbench.records.points import PowerBasis, PumpTest

_POUND_PER_CUBIC_FOOT = 0.45359237 / FOOT**3
_METRIC_QUANTITY = re.compile(
    r"`[^`]*`|“[^”]*”|(?<![\w.])([−-]?\d+(?:\.\d+)?) (m³/h|kW|m)(?![\w/³²])"
)
_IN_US_UNITS = {
    "m³/h": (60 / 3600 / US_GALLON, "gpm"),
    "kW": (1000 / HORSEPOWER, "hp"),
    "m": (1 / FOOT, "ft"),
}


def fixed(value: float | None, decimals: int, signed: bool = False) -> str:
    """Empty where the value is unknown.

    >>> fixed(-0.004, 2), fixed(-1.26, 1), fixed(None, 1)
    ('0.00', '−1.3', '')
    """
    if value is None or not math.isfinite(value):
        return ""
    rounded = round(value, decimals) + 0.0
    return f"{rounded:{'+' if signed and rounded else ''}.{decimals}f}".replace("-", "−")


def significant(value: float | None, digits: int = 4) -> str:
    """
    >>> significant(12345.6), significant(0.0123456)
    ('12346', '0.01235')
    """
    if not value or not math.isfinite(value):
        return fixed(value, 0)
    return fixed(value, min(max(digits - 1 - math.floor(math.log10(abs(value))), 0), 12))


def rpm(speed: float | None) -> str:
    return f"{round(speed, 0 if speed > 100 else 1):g} rpm" if speed else "the tested speed"


@dataclass(frozen=True)
class Scale:
    """How one quantity is shown."""

    name: str
    symbol: str
    unit: str
    size: float  # of the unit, in SI
    decimals: int

    def __call__(self, value: Any) -> Any:
        return value / self.size

    def number(self, value: float | None, more_decimals: int = 0) -> str:
        return "" if value is None else fixed(value / self.size, self.decimals + more_decimals)

    def text(self, value: float | None) -> str:
        return f"{number} {self.unit}" if (number := self.number(value)) else ""

    def span(self, low: float | None, high: float | None) -> str:
        return f"{self.number(low)} to {self.text(high)}"

    def column(self, values: Iterable[float | None], name: str = "") -> dict[str, list[str]]:
        return {f"{name or self.symbol}\n{self.unit}": [self.number(value) for value in values]}

    @property
    def label(self) -> str:
        return f"{self.name} {self.symbol}, {self.unit}"


@dataclass(frozen=True)
class Display:
    flow: Scale
    head: Scale
    power: Scale
    efficiency: Scale
    npsh: Scale
    diameter: Scale
    density: Scale
    is_us: bool
    is_electrical: bool

    @property
    def whose(self) -> str:
        """To follow an efficiency that is not the pump's alone."""
        return ", pump and motor together" if self.is_electrical else ""

    def of(self, quantity: str) -> Scale:
        """By a column's name, such as `shaft_power_w`."""
        scale: Scale = getattr(self, quantity.removeprefix("shaft_").partition("_")[0])
        return scale

    def system(self, static_head_m: float, resistance_s2_m5: float) -> str:
        """The system curve's equation, with its units."""
        resistance = significant(self.head(resistance_s2_m5) * self.flow.size**2)
        equation = f"H = {self.head.number(static_head_m)} + {resistance}·Q²"
        return f"{equation}, in {self.head.unit} and {self.flow.unit}"

    def sentence(self, text: str) -> str:
        """Findings are worded in metric units, so a US lab gets its own beside them."""

        def beside(match: re.Match[str]) -> str:
            if not match[1]:
                return match[0]
            factor, unit = _IN_US_UNITS[match[2]]
            return (
                f"{match[0]} ({significant(float(match[1].replace('−', '-')) * factor, 3)} {unit})"
            )

        return _METRIC_QUANTITY.sub(beside, text) if self.is_us else text


def _top(values: Iterable[float | None]) -> float:
    return max((abs(value) for value in values if value and math.isfinite(value)), default=1.0)


def _scale(name: str, symbol: str, top: float, *units: tuple[str, float]) -> Scale:
    """In the first unit that makes the largest value at least 1."""
    unit, size = next((each for each in units if top >= each[1]), units[-1])
    return Scale(
        name, symbol, unit, size, min(max(3 - math.floor(math.log10(3 * top / size)), 0), 9)
    )


def display_for(
    units: str,
    flows: Iterable[float | None],
    heads: Iterable[float | None],
    powers: Iterable[float | None],
    basis: PowerBasis = "shaft",
) -> Display:
    is_us, is_electrical = units == "us", basis == "electrical"
    flow = [("gpm", US_GALLON / 60)] if is_us else [("m³/h", 1 / 3600), ("L/h", 1e-3 / 3600)]
    power = [("hp", HORSEPOWER)] if is_us else [("kW", 1e3), ("W", 1.0)]
    length = ("ft", FOOT) if is_us else ("m", 1.0)
    return Display(
        flow=_scale("Flow", "Q", _top(flows), *flow),
        head=_scale("Head", "H", _top(heads), length),
        power=_scale(
            "Electrical power" if is_electrical else "Shaft power",
            "N el." if is_electrical else "N",
            _top(powers),
            *power,
        ),
        efficiency=Scale(
            "Pump and motor" if is_electrical else "Efficiency",
            "η overall" if is_electrical else "η",
            "%",
            0.01,
            1,
        ),
        npsh=Scale("Net positive suction head", "NPSH", *length, 2),
        diameter=Scale("Diameter", "D", *(("in", FOOT / 12, 2) if is_us else ("mm", 1e-3, 1))),
        density=Scale(
            "Density", "ρ", *(("lb/ft³", _POUND_PER_CUBIC_FOOT, 2) if is_us else ("kg/m³", 1.0, 1))
        ),
        is_us=is_us,
        is_electrical=is_electrical,
    )


def display_of(test: PumpTest, units: str) -> Display:
    points = [point for point in test.points if not point.excluded] or test.points
    return display_for(
        units,
        (point.flow_m3_s for point in points),
        (point.head_m for point in points),
        (point.shaft_power_w for point in points),
        test.power_basis,
    )
