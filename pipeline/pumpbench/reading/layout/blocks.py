"""Where the tables of a sheet are: what stands above each, its header and its rows."""

import re
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain

from pumpbench.reading import header_units, meanings, vocabulary
from pumpbench.reading.formats.grid import Row
from pumpbench.reading.layout.preamble import row_entries
from pumpbench.reading.meanings import Meaning
from pumpbench.reading.numbers import as_text, is_number
from pumpbench.reading.units import is_unit, split_amount
from pumpbench.records.readings import Unit
from pumpbench.schema.roles import MONITORED, SOURCES, Trait, roles_with
from pumpbench.wording.phrases import Phrase, phrase

_HEADER_ROWS = 3
FEWEST_POINTS = 3  # of a curve
_MOST_WORDS_IN_A_GROUP = 3  # over several columns; more are a title, cut at its comma
_UNITS_WITHIN = 30  # rows above the header
_OF_SEVERAL_KINDS = roles_with(Trait.SEVERAL_KINDS)


@dataclass(frozen=True)
class Heading:
    """The header of one column."""

    index: int
    parts: tuple[str, ...]  # its own cells, from the top, with the unit in brackets
    meaning: Meaning
    group: str = ""  # the name that stands above it and its neighbours, in the first's column

    @cached_property
    def text(self) -> str:
        return " ".join(self.parts)

    @property
    def label(self) -> Phrase:
        key = "column.named" if self.parts else "column.bare"
        return phrase(key, header=self.text, position=self.index + 1)

    @property
    def has_unit(self) -> bool:
        """A lone letter, as N or H, is rather a symbol."""
        return any(header_units.splits(self.text)) and not (len(self.text) == 1 and self.meaning)

    def unit_for(self, role: str, given: str | None = None) -> Unit | None:
        return header_units.unit_for(role, self.text, given)

    def mentions(self, topic: str) -> bool:
        return vocabulary.mentions(self.text, topic)

    def qualifiers(self, role: str, with_plain: bool = False) -> tuple[str, ...]:
        """Its own, and those of its group that say that the readings were converted."""
        above = meanings.qualifiers(self.group, role)
        own = meanings.qualifiers(self.text, role, with_plain)
        return (*own, *(word for word in above if word == "corrected" and word not in own))

    def other_words(self, role: str) -> list[str]:
        """Those of its lowest name, since a title may have been stacked on that."""
        names = [part for part in self.parts if part[0] not in "[("]
        return meanings.other_words(names[-1], role) if names else []

    def closeness(self, name: str) -> int:
        """2 if `name` is this header, 1 if it is the header less its unit or one of its rows."""
        wanted = vocabulary.fold(name)
        if wanted == vocabulary.fold(self.text):
            return 2
        forms = [" ".join(self.parts[start:]) for start in range(len(self.parts))]
        forms += self.parts
        forms += [bare for form in forms for bare, _ in header_units.splits(form)]
        forms += [re.split(r"[\[(,]", form)[0] for form in forms]
        return int(wanted in map(vocabulary.fold, forms))


@dataclass
class Block:
    preamble: list[Row]
    header: list[Row]
    headings: list[Heading]
    rows: list[Row] = field(default_factory=list)

    @property
    def line(self) -> int | None:
        return self.header[0].line if self.header else None

    @property
    def roles(self) -> frozenset[str]:
        """Those that make it look like a table of readings."""
        return frozenset(heading.meaning.role for heading in self.headings) - {"", *MONITORED}

    @property
    def size(self) -> int:
        return sum(row.is_numeric for row in self.rows)

    def gives(self, need: str) -> bool:
        """Whether some column is of a role that goes into the flow, the head or the power."""
        return not self.roles.isdisjoint(set(chain(*SOURCES[need])) - {"speed"})

    @property
    def is_a_curve(self) -> bool:
        return self.size >= FEWEST_POINTS and self.gives("flow") and self.gives("head")

    def has_header(self, name: str) -> bool:
        return any(heading.closeness(name) for heading in self.headings)


def find_blocks(rows: list[Row], mapped: list[str]) -> list[Block]:
    """Every run of numeric rows under a header of its own. `mapped` are headers that facts name."""
    blocks: list[Block] = []
    pending: list[Row] = []  # the rows since the last reading
    for row in rows:
        if not holds_numbers(row):
            is_cut_short = blocks and not pending and all(map(is_number, row.filled))
            (blocks[-1].rows if is_cut_short else pending).append(row)
            continue
        block = _block(pending, row) if pending or not blocks else None
        if block and (not blocks or _is_header(block, blocks[-1], mapped)):
            blocks.append(block)
        else:
            blocks[-1].rows += pending
        blocks[-1].rows.append(row)
        pending = []
    if blocks:
        blocks[-1].rows += pending
    elif block := _block(pending, None):
        blocks.append(block)
    return blocks


def power_block(blocks: list[Block], main: Block) -> Block | None:
    """The table of the power, where that was measured apart from the one table of the head."""
    others = [block for block in blocks if block.gives("flow") and block is not main]
    if len(others) != 1 or main.gives("power") or not main.is_a_curve:
        return None
    other = others[0]
    is_of_power = other.size >= FEWEST_POINTS and other.gives("power") and not other.gives("head")
    titles = " ".join(as_text(cell) for row in other.preamble for cell in row.filled)
    return other if is_of_power and not vocabulary.mentions(titles, "tare") else None


def holds_numbers(row: Row) -> bool:
    return row.is_numeric and not _states_facts(row)


def _states_facts(row: Row) -> bool:
    """A row such as "Speed, 1450, Stages, 3" has numbers, but is no reading."""
    first = row.filled[0]
    if not isinstance(first, str) or not (first[0].isalpha() or first[0] == "#"):
        return False
    is_keyed = re.match(r"#|[^\W\d].*[:=]", first) is not None
    return (is_keyed or 2 * _count_words(row) >= len(row.filled)) and bool(row_entries(row, ""))


def _is_header(block: Block, current: Block, mapped: list[str]) -> bool:
    """Whether text amid the numbers starts a new table, or is only a label or a damaged row."""
    if not block.header:
        return False
    if [row.cells for row in block.header] == [row.cells for row in current.header]:
        return bool(block.preamble)  # alone, it is a page's header
    is_mapped = any(map(block.has_header, mapped))
    has_units = sum(heading.has_unit for heading in block.headings) >= 2
    if len(block.roles) >= 2 or is_mapped or (has_units and (block.roles or not current.roles)):
        return True
    return len(current.roles) < 2 and current.size < 3


def _block(above: list[Row], first: Row | None) -> Block:
    """Pick the header out of the rows that stand above the first reading."""
    wide = [index for index, row in enumerate(above) if _could_head(row)]
    if not wide:
        return Block(above, [], _headings([], len(first.cells) if first else 0))

    def ending_at(last: int) -> Block:
        start, highest = last, max(last + 1 - _HEADER_ROWS, 0)
        while start > highest and _stacks_on(above[start - 1], above[start]):
            start -= 1
        header = above[start : last + 1]
        width = max(len(row.cells) for row in header)
        remarks = [*above[:start], *above[last + 1 :]]
        headings = [_with_unit(bare, width, remarks, first) for bare in _headings(header, width)]
        return Block(above[:start], header, headings, above[last + 1 :])

    def merit(block: Block) -> tuple[int, int, int]:
        with_units = sum(bool(heading.meaning.unit) for heading in block.headings)
        return with_units, len(block.roles), sum(bool(heading.parts) for heading in block.headings)

    return max(map(ending_at, wide[:-7:-1]), key=merit)


def _with_unit(heading: Heading, width: int, remarks: list[Row], first: Row | None) -> Heading:
    """A header that has no unit takes one from its first cell, or from a remark."""
    if not heading.parts or heading.has_unit or heading.meaning.unit:
        return heading
    amount = split_amount(first.cell(heading.index)) if first else None
    unit = amount[1] if amount else _remarked_unit(heading, width, remarks)
    if not unit:
        return heading
    names = list(heading.parts)
    return replace(
        heading, parts=(*names, f"[{unit}]"), meaning=_meaning(names, names, f"[{unit}]")
    )


def _remarked_unit(heading: Heading, width: int, remarks: list[Row]) -> str | None:
    """From "# units: m3/h, m, kW", or from "flow in m3/h, pressures in bar"."""
    words = set(vocabulary.fold(heading.text).split())
    words |= {f"{word}s" for word in words}
    for row in remarks[-_UNITS_WITHIN:]:
        text = ",".join(map(as_text, row.cells)).lstrip("# ")
        name, _, rest = text.partition(":")
        text = rest if vocabulary.is_exactly(name, "units") else text
        pieces = list(map(str.strip, re.split("[,;|]", text)))
        listed = pieces if len(pieces) == width else list(filter(None, pieces))
        if len(listed) == width and 2 * sum(map(is_unit, listed)) > width:
            return listed[heading.index] if is_unit(listed[heading.index]) else None
        for piece in pieces:
            for name, unit in header_units.splits(piece.replace("=", " ").rstrip(".")):
                named = set(vocabulary.fold(name).split()) - {"all", "is", "are"}
                if named and named <= words:
                    return unit
    return None


def _count_words(row: Row) -> int:
    return sum(not is_number(cell) and not vocabulary.is_missing(cell) for cell in row.filled)


def _could_head(row: Row) -> bool:
    if len(row.filled) == 2 and split_amount(row.filled[1]):  # a fact, though of no known name
        return False
    words = _count_words(row)
    return words >= 2 or (words == 1 and _is_units_row(row))


def _stacks_on(upper: Row, lower: Row) -> bool:
    states_facts = any(map(is_number, upper.filled)) and row_entries(upper, "")
    if _is_units_row(lower) and _could_head(upper) and not states_facts:
        return True
    if upper.line < lower.line - 1 or not _could_head(upper) or any(map(is_number, upper.filled)):
        return False
    if any(re.search("[:=]|^#", as_text(cell)) for cell in upper.filled):
        return False
    is_prose = len(as_text(upper.filled[0]).split()) > _MOST_WORDS_IN_A_GROUP
    return len(upper.filled) > 2 or not (is_prose or row_entries(upper, ""))


def _is_units_row(row: Row) -> bool:
    cells = vocabulary.texts_in(as_text(cell).lstrip("# ") for cell in row.filled)
    # Single letters are as often symbols: Q, H, N, M.
    units = [cell for cell in cells if is_unit(cell) or re.fullmatch(r"[\[(].*[\])]", cell)]
    has_clear_unit = any(len(unit) > 1 and not unit.isdigit() for unit in units)
    return has_clear_unit and 2 * len(units) >= len(cells)


def _headings(header: list[Row], width: int) -> list[Heading]:
    units = next((row for row in reversed(header[1:]) if _is_units_row(row)), None)
    names = [row for row in header if row is not units]
    headings = []
    groups = [""] * len(names)  # a merged cell is stored in its first column alone
    for index in range(width):
        cells = [" ".join(row.text_at(index).split()) for row in names]
        if index == 0:
            cells = [cell.lstrip("# ") or cell for cell in cells]
        groups = [cell or group for cell, group in zip(cells, groups, strict=True)]
        unit = units.text_at(index).lstrip("# ") if units else ""
        unit = unit.rpartition(": ")[2] if index == 0 else unit  # as in "units: m3/h"
        unit = unit if not unit or unit[0] in "[(" else f"[{unit}]"
        if not unit and len(names) > 1:
            unit = _unit_of_group(names[-2], names[-1], index)
        own = [cell for cell in dict.fromkeys(cells) if cell]
        meaning = _meaning(own, [*groups[:-1], *cells[-1:]], unit) if own or unit else Meaning()
        group = " ".join(name for name in groups[:-1] if name not in own)
        headings.append(Heading(index, (*own, *filter(None, [unit])), meaning, group))
    return headings


def _unit_of_group(upper: Row, lower: Row, index: int) -> str:
    """The unit in "Pressure, kPa", where that stands over "inlet" and "outlet"."""
    first = next((at for at in range(index, -1, -1) if upper.cell(at) != ""), 0)
    names = list(map(lower.text_at, range(first, index + 1)))
    if not all(names) or any(any(header_units.splits(name)) for name in names):
        return ""
    units = (unit for name, unit in header_units.splits(upper.text_at(first)) if name)
    return next((f"[{unit}]" for unit in units), "")


def _meaning(own: list[str], with_groups: list[str], unit: str) -> Meaning:
    """The lowest name decides if it is clear; otherwise the names above it have their say."""

    def recognised(names: list[str]) -> Meaning:
        return meanings.recognise(" ".join([*names, unit]).strip())

    lowest = recognised(own[-1:])
    is_general = lowest.loose or lowest.symbol or lowest.role in _OF_SEVERAL_KINDS
    if lowest.unit and not (is_general and len(own) > 1):
        return lowest
    whole = recognised(own)
    if whole.unit:
        return whole
    if lowest.unit:
        return lowest if lowest.symbol else Meaning()
    grouped = recognised(with_groups)
    return grouped if grouped.unit else lowest or whole
