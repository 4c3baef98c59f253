"""From the spelling of a unit, or of a quantity, to SI."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from itertools import product
from typing import TYPE_CHECKING, Any

from pumpbench.hydraulics.head import pressure_head
from pumpbench.reading.numbers import MINUS_SIGNS, Cell, interpretations
from pumpbench.records.findings import BadValue
from pumpbench.records.readings import Unit
from pumpbench.schema.facts import ErrorTerm, Quantity
from pumpbench.schema.measures import Measure
from pumpbench.schema.record import shipped_table
from pumpbench.wording.phrases import phrase

if TYPE_CHECKING:
    import pint

_STORED_IN = {"speed": "rpm", "temperature": "degC", "angle": "degree"}  # all else is in SI
_OF_WATER = "*(1000*kg/m**3)*g_0"  # the conventional water column
_COMPOUNDS = (
    ("volume_flow", "volume", "/", "time"),
    ("mass_flow", "mass", "/", "time"),
    ("density", "mass", "/", "volume"),
    ("torque", "force", "*", "length"),
)
_QUANTITY = re.compile(
    rf"\s*([+\-{MINUS_SIGNS}]?(?:\d{{1,3}}(?:\s\d{{3}})+(?!\d)|\d+|(?=[.,]\d))(?:[.,]\d+)*"
    r"(?:[eE][+-]?\d+)?)\s*(.*)",
    re.DOTALL,
)
_SCALED = re.compile(r"(?:10\^|1e)([+-]?\d{1,2}) +(.+)")  # as in `unit: 10^-3 m3/s`
_TIMES = re.compile(r"[x×]? ?1(0{2,6}) +(\D.*)|(.*\D) [x×] ?1(0{2,6})")  # `100 rpm`, `rpm x 100`
_THOUSANDS = re.compile(
    r"(?i)(?:thousands?(?: of)?|tsd|tausend|tys|тыс(?:яч[аи]?)?)(?:\. *| +)(.+)"
)
# Only its case tells a megalitre from a millilitre, and nobody measures megalitres a minute.
_MEGALITRE = re.compile(r"^\s*M[Ll](?![A-Za-z])(?!\W*(?:per )?(?i:min|s))")
_PER = re.compile(r"\s+(?:per|por|par|pro|al|na|в)\s+")
_THE_READING = ("", "reading", "rdg")
LATIN_LOOKALIKES = str.maketrans("acekmhptbx", "асекмнртвх")
NO_UNIT = Unit(text="", dimension="ratio", factor=1.0)


def offered_units() -> dict[str, list[str]]:
    return dict(shipped_table("reading/units.yaml")["offered"])


def _simplified(spelling: str) -> str:
    text = unicodedata.normalize("NFKC", spelling.replace("º", "°").replace("˚", "°")).casefold()
    text = _PER.sub("/", re.sub(f"[{MINUS_SIGNS}]", "-", text)).replace("∕", "/").strip()
    if text == "-":
        return text
    text = re.sub(r"[\s.·⋅∙•*×]*(min|sec|hr|мин|[shdсч])\^?-1$", r"/\1", text)
    text = re.sub(r"[\s.·⋅∙•*×]*([mм])\^?-3$", r"/\g<1>3", text)
    text = re.sub(r"[\s.·⋅∙•*×^()\[\],-]", "", text)
    # Russian keyboards mix in Latin letters that look the same.
    return text.translate(LATIN_LOOKALIKES) if re.search("[а-я]", text) else text


@cache
def _spellings() -> dict[str, tuple[str, str]]:
    """Each simplified spelling, with its dimension and its pint expression."""
    data = dict(shipped_table("reading/units.yaml"))
    exact, marks = data.pop("exact"), data.pop("marks")
    del data["offered"]
    simple = {
        dimension: {_simplified(word): unit for unit, words in units.items() for word in words}
        for dimension, units in data.items()
    }
    table: dict[str, tuple[str, str]] = {}
    for dimension, first, operator, second in _COMPOUNDS:
        for (left, top), (right, bottom) in product(simple[first].items(), simple[second].items()):
            table[left + operator.strip("*") + right] = dimension, f"({top}){operator}({bottom})"
    for word, unit in simple["pressure"].items():
        table |= {word + mark: (kind, unit) for kind in marks for mark in marks[kind]}
    for word, unit in simple["water_column"].items():
        table[word + "abs"] = "absolute_pressure", unit + _OF_WATER
        table[word + "vac"] = "vacuum", unit + _OF_WATER
    for dimension, words in simple.items():
        table |= {word: (dimension, unit) for word, unit in words.items()}
    return table | {f"={word}": (dimension, unit) for word, (dimension, unit) in exact.items()}


@cache
def _registry() -> "pint.UnitRegistry[float]":
    import pint  # slow to start, so only when a unit is met

    return pint.UnitRegistry()


@cache
def _conversion(dimension: str, expression: str) -> tuple[float, float]:
    registry = _registry()
    if dimension == "temperature":
        zero, one = (registry.Quantity(value, expression).m_as("degC") for value in (0.0, 1.0))
        return round(one - zero, 12), zero
    quantity: pint.Quantity[float] = registry.Quantity(expression)
    stored = _STORED_IN.get(dimension)
    return float(quantity.m_as(stored) if stored else quantity.to_base_units().magnitude), 0.0


@lru_cache(maxsize=4096)
def _look_up(text: str) -> tuple[str, str] | None:
    table = _spellings()
    if (scaled := _SCALED.fullmatch(text.strip())) and (found := _look_up(scaled[2])):
        return None if found[0] == "temperature" else (found[0], f"1e{scaled[1]}*{found[1]}")
    if thousands := _THOUSANDS.fullmatch(text.strip()):
        return _look_up(f"10^3 {thousands[1]}")
    if times := _TIMES.fullmatch(text.strip()):
        return _look_up(f"10^{len(times[1] or times[4])} {times[2] or times[3]}")
    text = _MEGALITRE.sub("megalitre", text)
    spellings = (text, text.replace("_", "/"), text.replace("_", ""), text.replace(" ", "/"))
    keys = [f"={text.strip()}", *map(_simplified, spellings)]
    return next((table[key] for key in keys if key in table), None)


def is_same_unit(one: str, other: str) -> bool:
    return is_unit(one) and _look_up(one) == _look_up(other)


def is_unit(text: str) -> bool:
    return _look_up(text) is not None


@lru_cache(maxsize=4096)
def find_unit(text: str, dimensions: tuple[str, ...]) -> Unit | None:
    """The unit that `text` spells, if it measures one of `dimensions`.

    >>> find_unit("кгс/см²", ("pressure",)).factor
    98066.5
    """
    dimension, expression = _look_up(text) or ("", "")
    is_height = dimensions[:1] == ("length",)
    if dimension == "water_column" and is_height:
        dimension = "length"
    elif dimension == "water_column":
        dimension, expression = "pressure", expression + _OF_WATER
    if dimension not in dimensions:
        return None
    dimension = "pressure" if dimension == "vacuum" else dimension  # its role gives it its sign
    # Millimetres on a gauge are of mercury or of water: the file has to say which.
    if dimension == "length" and not is_height and expression not in ("m", "foot"):
        return None
    factor, offset = _conversion(dimension, expression)
    factor = float(f"{factor:.14g}")
    return Unit(text=text.strip(), dimension=dimension, factor=factor, offset=offset)


def find_multiple(text: str, dimensions: tuple[str, ...]) -> Unit | None:
    """As `find_unit`, but a factor may come first. No header may: "Head 210 mm" names a trim.

    >>> find_multiple("0.01 N*m", ("torque",)).factor
    0.01
    """
    if unit := find_unit(text, dimensions):
        return unit
    number, rest = split_quantity(text) or ("", "")
    factor, unit = min(interpretations(number).values(), default=0), find_unit(rest, dimensions)
    if not unit or factor <= 0 or unit.offset:
        return None
    return unit.replace(text=text.strip(), factor=factor * unit.factor)


def split_quantity(text: str) -> tuple[str, str] | None:
    """The number and what follows it."""
    match = _QUANTITY.fullmatch(text)
    return (match[1], match[2].strip()) if match else None


def split_amount(cell: Cell) -> tuple[str, str] | None:
    """The number and the unit of a cell that holds both, as `12.5 m3/h` does and `1/min` not."""
    parts = split_quantity(cell) if isinstance(cell, str) else None
    return parts if parts and is_unit(parts[1]) and not re.match("[/-]|1(?!/)", parts[1]) else None


def parse_quantity(
    text: object,
    measure: Measure,
    difference: bool = False,
    density: Callable[[], float] | None = None,
) -> Quantity:
    """A number with its unit, in SI. Raises BadValue with the cause and the cure.

    `density` is asked for only if a head is written as a pressure.

    >>> parse_quantity("0,3 m", Measure(("length",), "1 m")).value
    0.3
    """

    def bad(key: str, **parts: Any) -> BadValue:
        return BadValue(phrase(key, text=str(text), example=measure.example, **parts))

    parts = split_quantity(text) if isinstance(text, str) else None
    if not parts or not (numbers := interpretations(parts[0])):
        raise bad("value.no-number")
    unit = find_unit(parts[1], measure.dimensions)
    if not parts[1] and measure.dimensions == ("ratio",):
        unit = NO_UNIT
    if not unit and measure.is_head and density and (unit := find_unit(parts[1], ("pressure",))):
        unit = unit.replace(dimension="length", factor=pressure_head(unit.factor, density()))
    if unit is None:
        raise bad("value.wrong-unit", unit=parts[1]) if parts[1] else bad("value.no-unit")
    if "." in parts[0] and "point" in numbers:
        numbers = {"point": numbers["point"]}
    offset = 0 if difference else unit.offset
    candidates = {number * unit.factor + offset for number in numbers.values()}
    plausible = [value for value in candidates if measure.low <= value <= measure.high]
    if not plausible:
        raise bad("value.implausible")
    if len(plausible) > 1:
        raise bad("value.ambiguous", numbers=sorted(numbers.values()))
    return Quantity(value=plausible[0], dimension=unit.dimension)


def split_accuracy(text: object) -> Iterator[tuple[str | None, str | None]]:
    """Each term's share, and what that is a share of unless it is the reading.

    >>> list(split_accuracy("+/-0.5 % + 0.25% of 1 MPa + 1e+3 Pa"))
    [('0.5 %', None), ('0.25%', '1 MPa'), (None, '1e+3 Pa')]
    """
    for part in re.split(r"(?<!\d[eE])\+", re.sub(r"±|\+/?-", "", str(text))):
        share, percent, scale = part.partition("%")
        scale = re.sub(r"(?i)^\s*(of|от)\b", "", scale).strip()
        if not percent:
            yield None, part.strip()
        else:
            yield f"{share.lstrip()}%", None if scale.casefold() in _THE_READING else scale


def parse_accuracy(text: object, dimensions: tuple[str, ...]) -> list[ErrorTerm]:
    """An instrument's limit: `0.5 %`, `0.25 % of 1 MPa`, `1 rpm`, or a sum of these."""
    terms = []
    amount = Measure(dimensions, "0.5 %, 0.25 % of 1 MPa, 1 rpm", low=0)
    for share, scale in split_accuracy(text):
        ratio = parse_quantity(share, Measure(("ratio",), "0.5 %", 0, 1)).value if share else 1.0
        if scale is None:
            terms.append(ErrorTerm(amount=ratio, dimension=None))
        else:
            full = parse_quantity(scale, amount, difference=True)
            terms.append(ErrorTerm(amount=ratio * full.value, dimension=full.dimension))
    return terms
