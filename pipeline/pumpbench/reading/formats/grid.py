"""A grid of cells, whichever format it came from."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from pumpbench.hydraulics.constants import Array
from pumpbench.reading import limits
from pumpbench.reading.numbers import Cell, as_text, is_number
from pumpbench.reading.units import split_amount
from pumpbench.records.findings import Refusal, flag


@dataclass(frozen=True)
class Row:
    line: int
    cells: list[Cell]
    text: str = ""  # the line as written, in a text file
    made_of: tuple[int, ...] = ()  # the file's lines, where they are not just `line`

    @property
    def lines(self) -> tuple[int, ...]:
        return self.made_of or (self.line,)

    @cached_property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell != ""]

    @cached_property
    def is_numeric(self) -> bool:
        """Whether it has two numbers, or is mostly numbers with their units."""
        numbers = sum(map(is_number, self.filled))
        if numbers >= 2:
            return True
        numbers += sum(bool(split_amount(cell)) for cell in self.filled)
        return numbers >= 2 and 2 * numbers > len(self.filled)

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""

    def text_at(self, index: int) -> str:
        return as_text(self.cell(index))


def lines_of(rows: Iterable[Row]) -> list[int]:
    return [line for row in rows for line in row.lines]


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: list[Row]
    hidden: bool = False
    arrays: tuple[Array, ...] = ()  # the whole columns, where the rows are only their start


class NotOneTable(Refusal):
    """A long file is not one log, laid out throughout as its start is."""

    def __init__(self, source: str, line: int | None) -> None:
        super().__init__(flag("limit.several-tables", source, line))


def too_wide(source: str) -> Refusal:
    return Refusal(flag("limit.columns", source, most=limits.COLUMNS))
