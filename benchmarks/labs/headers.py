"""One lab's language and units, and the columns that it makes of its readings."""

import math
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

from ruamel.yaml import YAML

from benchmarks.labs.runs import Test

WORDS = YAML(typ="safe").load(Path(__file__).with_name("words.yaml"))
# A quantity's role under `columns`, where that is not its own name.
ROLES = {
    "gas_flow": "flow",
    "mass_flow": "flow",
    "suction_absolute": "suction_pressure",
    "discharge_absolute": "discharge_pressure",
    "corrected_flow": "flow",
    "static_efficiency": "efficiency",
    "polytropic_efficiency": "efficiency",
    "rated_speed": "speed",
}
# No other symbol means the same in every lab.
_PLAIN_SYMBOLS = {"flow", "head", "speed", "shaft_power", "torque", "efficiency", "number"}
_MAY_LACK_A_UNIT = {
    "flow",
    "gas flow",
    "mass flow",
    "head",
    "pressure",
    "draught",
    "power",
    "speed",
}


@dataclass
class Column:
    quantity: str
    name: str
    unit: str = ""  # the true one, as a facts file would give it
    written_unit: str = ""
    size: float = 1
    decimals: int = 0

    def cell(self, value: float | str) -> float | str:
        if isinstance(value, str):
            return value
        return round(value / self.size + 32 * (self.unit == "degF"), self.decimals) + 0.0


class Lab:
    def __init__(self, random: Random) -> None:
        self.random = random
        self.language = random.choices(WORDS["languages"], [10, 2, 2, 2, 3, 1, 1, 1, 2])[0]
        self._index = WORDS["languages"].index(self.language)
        self.code_page = WORDS["code_pages"][self._index]
        self.is_american = self.language == "English" and random.random() < 0.35
        self._usual_units: dict[str, str] = {}

    def _one_of(self, alternatives: str) -> str:
        return self.random.choice(alternatives.split("|"))

    def text(self, key: str) -> str:
        return self._one_of(WORDS["texts"][key][self._index])

    def column(self, quantity: str, values: list[Any]) -> Column:
        family, *names = WORDS["quantities"][quantity]
        name = self._one_of(names[self._index])
        if isinstance(values[0], str) or quantity == "number":
            return Column(quantity, name)
        family = "absolute" if quantity.endswith("absolute") else family
        units, top = WORDS["units"][family], max(map(abs, values))
        own = [unit for unit in units if (len(units[unit]) == 2) == self.is_american] or list(units)
        handy = [unit for unit in own if 0.05 < top / units[unit][0] < 50_000] or own
        if self._usual_units.get(family) not in handy:
            self._usual_units[family] = self.random.choice(handy)
        unit = self._usual_units[family]
        size, *spellings = units[unit]
        written = self._one_of(spellings[-1 if self.language == "Russian" else 0])
        if quantity == "differential_pressure":
            written = written.removesuffix("g")
        decimals = max(0, 3 - math.floor(math.log10(top / size)))  # four digits at the top
        return Column(quantity, name, unit, written, size, 0 if family == "speed" else decimals)

    def columns(self, test: Test) -> list[Column]:
        """The table's columns. Whatever is left unsaid in them is added to the test's doubts."""
        rows = [row for run in test.runs for row in run]
        for row in rows:
            row["remark"] = self.text("steady")
        columns = [self.column(name, [row[name] for row in rows]) for name in test.quantities]
        by_quantity = {column.quantity: column for column in columns}
        if self.language == "Dutch":
            test.doubts.append("an unknown language")
        if self.language == "symbols" and by_quantity.keys() - _PLAIN_SYMBOLS:
            test.doubts.append("private symbols")

        if "rated_speed" in by_quantity and self.random.random() < 0.5:  # copied off the nameplate
            by_quantity["rated_speed"].name = self.column("speed", [test.bench.speed]).name

        thermometers = [by_quantity.get(name) for name in ("temperature", "bearing_temperature")]
        if all(thermometers) and self.random.random() < 0.6:
            name = by_quantity["temperature"].name
            for number, column in enumerate((one for one in columns if one in thermometers), 1):
                column.name = f"{name} {number}"
            test.doubts.append("numbered thermometers")

        if self.random.random() < 0.15:
            bare = [
                column
                for column in columns
                if WORDS["quantities"][column.quantity][0] in _MAY_LACK_A_UNIT
            ]
            for column in self.random.choice([bare, [self.random.choice(bare)]]):
                column.written_unit = ""
                test.doubts.append(f"no unit of {column.quantity}")
        elif by_quantity.keys() <= _PLAIN_SYMBOLS - {"number"} and self.random.random() < 0.15:
            for column in columns:
                column.name, column.written_unit = column.written_unit, ""
            test.doubts.append("units for headers")
        return columns
