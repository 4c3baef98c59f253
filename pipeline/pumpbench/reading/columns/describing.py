"""Columns that hold no readings, but say what the rows belong to: labels, facts and tags."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

import numpy as np

from pumpbench.reading import header_units, vocabulary
from pumpbench.reading.columns.mapping import MappedColumns
from pumpbench.reading.columns.sample import TableSample, ignoring
from pumpbench.reading.dates import days_in
from pumpbench.reading.formats.grid import Row
from pumpbench.reading.formats.yaml_file import Entries, Entry
from pumpbench.reading.instruments import DATE
from pumpbench.reading.layout.blocks import FEWEST_POINTS, Heading
from pumpbench.reading.layout.labels import LABEL_KEYS, label_role
from pumpbench.reading.layout.preamble import checked_entries
from pumpbench.reading.numbers import as_text, is_number, read_number
from pumpbench.records.readings import ColumnUse, Tag
from pumpbench.schema.facts import FACTS
from pumpbench.schema.roles import LABELS, Trait, roles_with

_COLUMN_FACTS = [name for name, row in FACTS.items() if row.in_a_column]
_CUSTOMER = ("info", "customer")
_FOLLOW_FLOW = roles_with(Trait.FOLLOWS_FLOW)
_OTHER_TEMPERATURE = 10.0  # K: an oil's viscosity changes by a third over it
_ONE_FLOW = 0.1  # of the top flow: rows that span less are repeats of one point


def label_columns(
    sample: TableSample, mapped: MappedColumns, displaces: bool
) -> dict[str, Heading]:
    """Those that name a test, a serial number or a model."""
    columns = {}
    for heading in reversed(sample.other_than(*mapped.headings)):
        if role := label_role(_name(heading)):
            columns[role] = heading
    flows = [heading for role in _FOLLOW_FLOW for heading in mapped.roles.get(role, [])]
    flows += [heading for heading in sample.block.headings if heading.meaning.role in _FOLLOW_FLOW]
    for role in LABELS:
        if role in mapped.roles:
            columns[role] = mapped.roles[role][0]
        elif role in columns and _counts_rows(
            columns[role], sample.rows, [] if displaces else flows
        ):
            del columns[role]
    return columns


def _name(heading: Heading) -> str:
    """Without a units row's "[label]" or "[-]"."""
    parts = [
        part for part in heading.parts if part[0] != "[" or header_units.unit_for("speed", part)
    ]
    return " ".join(parts)


def _texts(heading: Heading, rows: Sequence[Row]) -> list[str]:
    return _filled_down([row.text_at(heading.index) if row.is_numeric else "" for row in rows])


def _filled_down(texts: list[str]) -> list[str]:
    """A label that is written once holds below."""
    for index in range(1, len(texts)):
        texts[index] = texts[index] or texts[index - 1]
    return texts


def _counts_rows(heading: Heading, rows: list[Row], flows: list[Heading]) -> bool:
    """Whether the column numbers the points, so that no label has a curve of its own."""
    rows = [row for row in rows if row.is_numeric]
    texts = _texts(heading, rows)
    groups: dict[str, list[float]] = {}
    for text, row in zip(texts, rows, strict=True):
        flow = read_number(row.cell(flows[0].index), "point") if flows else None
        groups.setdefault(text, []).append(len(groups[text]) if flow is None else flow)
    if len(groups) < 2:
        return False
    numbers = np.array([read_number(text, "point") for text in texts], dtype=float)
    steps = np.count_nonzero(numbers[1:] == numbers[:-1] + 1)
    if len(groups) >= FEWEST_POINTS and 2 * steps > len(rows):
        return True
    spans = [(max(own) - min(own)) / (max(map(abs, own)) or 1) for own in groups.values()]
    return median(map(len, groups.values())) < 2 or median(spans) < _ONE_FLOW


def by_label(
    rows: list[Row], columns: dict[str, Heading], source: str
) -> Iterator[tuple[list[Entry], list[Row]]]:
    """The rows of each test, with the facts that its labels state."""
    groups: dict[tuple[str, ...], list[Row]] = {}
    labels = [_texts(heading, rows) for heading in columns.values()]
    for row, *texts in zip(rows, *labels, strict=True):
        groups.setdefault(tuple(texts), []).append(row)
    for key, own in groups.items():
        pairs, line = zip(columns, key, strict=True), own[0].line
        yield [Entry(LABEL_KEYS[role], text, source, line) for role, text in pairs if text], own


def fact_columns(sample: TableSample, taken: list[Heading], given: Entries) -> dict[Heading, Entry]:
    """The columns that are named as facts and hold one value, which is not `given` already."""
    found = {}
    for heading in sample.other_than(*taken):
        bare = _name(heading)
        name, unit = next(header_units.splits(heading.text), (bare, ""))
        key = vocabulary.fact_named(name) or vocabulary.fact_named(bare)
        key = key or vocabulary.fold(name).replace(" ", "_")
        if key not in (*_COLUMN_FACTS, "info.liquid"):
            continue
        texts = vocabulary.texts_in(dict.fromkeys(_texts(heading, sample.rows)))
        if not texts:
            continue
        place = sample.source, sample.rows[0].line
        entry = Entry((key,), f"{texts[0]} {unit.strip('-')}".strip(), *place)
        if key == "info.liquid":
            found[heading] = Entry(("info", "liquid"), "; ".join(texts), *place)
        elif len(texts) > 1 or not is_number(texts[0]) or not checked_entries([entry])[0]:
            question = sample.suggest("ask.if-unwanted", ignoring(heading))
            sample.flag("unused-column.fact", question, column=heading.label)
        elif entry.key not in given:
            found[heading] = entry
    return found


def detail_columns(sample: TableSample, given: Entries, is_one_of_many: bool) -> list[Entry]:
    """A test's own date or customer, where the file's would be printed or pick a calibration."""
    wanted = [key for key in (DATE, _CUSTOMER) if key in given and is_one_of_many]
    if DATE not in given and any(key[0] == "instruments" for key in given):
        wanted.append(DATE)
    found = []
    for heading in sample.block.headings if wanted else ():
        key = tuple((vocabulary.fact_named(_name(heading)) or "").split("."))
        if key not in wanted:
            continue
        texts = vocabulary.texts_in(filter(None, dict.fromkeys(_texts(heading, sample.rows))))
        if key == DATE:  # the last day of the test, without its time
            days = days_in(texts[-1]) if texts else ()
            texts = [str(days[0])] if len(days) == 1 else texts[-1:] if days else []
        if len(texts) == 1:
            found.append(Entry(key, texts[0], sample.source, sample.rows[0].line))
    return found


def unused_tops(sample: TableSample, uses: list[ColumnUse]) -> dict[int, float]:
    unused = (heading for heading in sample.block.headings if uses[heading.index].use == "unused")
    return {heading.index + 1: max(own) for heading in unused if (own := sample.values(heading))}


def _levelled(texts: list[str], gap: float) -> list[str]:
    """A thermometer drifts along a run. Each reading is given as the middle one of its run."""
    numbers = {text: read_number(text, "point") for text in dict.fromkeys(texts)}
    rising = sorted((number, text) for text, number in numbers.items() if number is not None)
    cuts = np.flatnonzero(np.diff([number for number, _ in rising]) > gap) + 1
    if not len(cuts):
        return texts
    levels: dict[str, str] = {}
    for start, end in pairwise([0, *cuts.tolist(), len(rising)]):
        levels |= {text: rising[(start + end) // 2][1] for _, text in rising[start:end]}
    return [levels.get(text, text) for text in texts]


def tags(rows: list[Row], lines: list[int], headings: list[Heading]) -> list[Tag]:
    """What may sort the rows into curves: each of these columns of few values, and the titles."""
    titles = _filled_down(["" if row.is_numeric else as_text(row.filled[0]) for row in rows])
    found = [Tag(values=titles)]
    for heading in headings:
        texts = _texts(heading, rows)
        if unit := heading.unit_for("temperature"):
            texts = _levelled(texts, _OTHER_TEMPERATURE / unit.factor)
        found.append(Tag(header=heading.text, position=heading.index + 1, values=texts))
    place = {row.line: index for index, row in enumerate(rows)}
    found = [tag.replace(values=[tag.values[place[line]] for line in lines]) for tag in found]
    return [tag for tag in found if 1 < len(set(tag.values)) <= len(lines) / FEWEST_POINTS]
