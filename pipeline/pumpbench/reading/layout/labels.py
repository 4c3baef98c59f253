"""What the rows belong to: the columns and lines that name a test, a serial number or a model."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from pumpbench.reading import vocabulary
from pumpbench.reading.columns.mapping import Named
from pumpbench.reading.facts import part_id
from pumpbench.reading.formats.text import Row
from pumpbench.reading.formats.yaml_file import Entry, KeyPath
from pumpbench.reading.layout.blocks import Block, Heading
from pumpbench.reading.layout.preamble import TEST_LABEL, row_entries, speed_in_label
from pumpbench.reading.numbers import as_text, is_number, read_number
from pumpbench.records.readings import Table, Tag
from pumpbench.records.sources import file_of, sheet_of
from pumpbench.schema.facts import FACTS
from pumpbench.schema.roles import LABELS

LABEL_KEYS = {role: tuple(fact.split(".")) for role, fact in LABELS.items()} | {"test": TEST_LABEL}
_COLUMN_FACTS = [name for name, row in FACTS.items() if row.in_a_column] + ["info.liquid"]
_FEWEST_ROWS = 3  # of a curve
_ONE_FLOW = 0.1  # of the top flow: rows that span less are repeats of one point
_MOST_WORDS = 3


def label_columns(block: Block, named: Named) -> dict[str, Heading]:
    roles = {fact: role for role, fact in LABELS.items()}
    free = [each for each in block.headings if each not in named.headings]
    found = {
        role: each
        for each in free[::-1]
        if (role := roles.get(vocabulary.fact_named(_name(each)) or ""))
    }
    return found | {role: named.roles[role][0] for role in LABELS if role in named.roles}


def _name(heading: Heading) -> str:
    """Without a units row's "[label]" or "[-]"."""
    return " ".join(
        part for part in heading.parts if part[0] != "[" or vocabulary.unit_for("speed", part)
    )


def texts_of(heading: Heading, rows: Sequence[Row]) -> list[str]:
    """A label that is written once holds below."""
    return _filled_down(
        [as_text(row.cell(heading.index)) if row.is_numeric else "" for row in rows]
    )


def _filled_down(texts: list[str]) -> list[str]:
    for index in range(1, len(texts)):
        texts[index] = texts[index] or texts[index - 1]
    return texts


def counts_rows(heading: Heading, rows: list[Row], flow: Heading | None) -> bool:
    """Whether the column numbers the points, so that no label has a curve of its own."""
    rows = [row for row in rows if row.is_numeric]
    texts = texts_of(heading, rows)
    groups: dict[str, list[float]] = {}
    for text, row in zip(texts, rows, strict=True):
        value = read_number(row.cell(flow.index), "point") if flow else None
        groups.setdefault(text, []).append(len(groups[text]) if value is None else value)
    if len(groups) < 2:
        return False
    numbers = [read_number(text, "point") for text in texts]
    steps = sum(None not in pair and pair[1] == pair[0] + 1 for pair in pairwise(numbers))  # type: ignore[operator]
    if len(groups) >= _FEWEST_ROWS and 2 * steps > len(rows):
        return True
    return (
        median(map(len, groups.values())) < 2
        or median((max(each) - min(each)) / (max(map(abs, each)) or 1) for each in groups.values())
        < _ONE_FLOW
    )


def by_label(
    rows: list[Row], columns: dict[str, Heading], source: str
) -> Iterator[tuple[list[Entry], list[Row]]]:
    """The rows of each test, with the facts that its labels state."""
    groups: dict[tuple[str, ...], list[Row]] = {}
    labels = [texts_of(heading, rows) for heading in columns.values()]
    for row, *texts in zip(rows, *labels, strict=True):
        groups.setdefault(tuple(texts), []).append(row)
    for key, own in groups.items():
        line = own[0].line
        yield (
            [
                Entry(LABEL_KEYS[role], text, source, line)
                for role, text in zip(columns, key, strict=True)
                if text
            ],
            own,
        )


def column_facts(
    block: Block, rows: list[Row], taken: list[Heading], source: str
) -> Iterator[tuple[Heading, Entry | None]]:
    """Each column that is named as a fact, and that fact if the column holds one value."""
    for heading in (each for each in block.headings if each not in taken):
        name, unit = next(vocabulary.splits(heading.text), (_name(heading), ""))
        key = (
            vocabulary.fact_named(name)
            or vocabulary.fact_named(_name(heading))
            or vocabulary.fold(name).replace(" ", "_")
        )
        if key in _COLUMN_FACTS and (
            texts := [
                each
                for each in dict.fromkeys(texts_of(heading, rows))
                if not vocabulary.is_missing(each)
            ]
        ):
            text = (
                "; ".join(texts)
                if key == "info.liquid"
                else f"{texts[0]} {unit.strip('-')}".strip()
            )
            is_one = key == "info.liquid" or (len(texts) == 1 and is_number(texts[0]))
            yield (
                heading,
                Entry(tuple(key.split(".")), text, source, rows[0].line) if is_one else None,
            )


def labels_in(entries: dict[KeyPath, Entry], file: str) -> dict[str, str]:
    """Those that the file of readings itself gives."""
    stated = {role: entries.get(key) for role, key in LABEL_KEYS.items()}
    return {
        role: entry.value
        for role, entry in stated.items()
        if entry and file_of(entry.source) == file
    }


def titled(rows: list[Row], source: str) -> list[Entry]:
    """A line such as "Pump B" or "Tested with diesel", with no colon to make it a fact."""
    entries = [
        Entry(("info", "liquid"), text, source, row.line)
        for row in rows
        if len(row.filled) <= 2
        and vocabulary.mentions(
            text := ", ".join(map(as_text, row.filled)).lstrip("# "), "other_liquids"
        )
        and not row_entries(row, source)
    ]
    for row in (row for row in rows if len(row.filled) == 1):
        *name, label = as_text(row.filled[0]).strip("#-=*[] ").replace("_", " ").split() or [""]
        is_tag = any(map(str.isdigit, label)) or (len(label) <= 2 and label.isupper())
        role = next(
            (
                role
                for role, fact in LABELS.items()
                if fact == vocabulary.fact_named(" ".join(name))
            ),
            None,
        )
        if role and is_tag and len(name) < _MOST_WORDS and not speed_in_label(label):
            entries.append(Entry(LABEL_KEYS[role], label.lstrip("#"), source, row.line))
    return entries


def tags(rows: list[Row], lines: list[int], spare: list[Heading]) -> list[Tag]:
    """What may sort the rows into curves: each spare column of few values, and the titles."""
    titles = _filled_down(["" if row.is_numeric else as_text(row.filled[0]) for row in rows])
    found = [Tag(values=titles)]
    found += [
        Tag(header=each.text, position=each.index + 1, values=texts_of(each, rows))
        for each in spare
    ]
    place = {row.line: index for index, row in enumerate(rows)}
    found = [tag.replace(values=[tag.values[place[line]] for line in lines]) for tag in found]
    return [tag for tag in found if 1 < len(set(tag.values)) <= len(lines) / _FEWEST_ROWS]


def with_ids(tables: list[Table], base: str) -> list[Table]:
    """Each table with its test: `base` and the fewest labels that tell it from the others."""
    varying = [
        role for role in LABELS if len({each.labels.get(role) for each in tables} - {None}) > 1
    ]
    whole = len({tuple(each.labels.get(role) for role in varying) for each in tables})
    for role in varying:
        if len({each.labels.get(role) for each in tables}) == whole:
            varying = [role]
            break
    ids: dict[tuple[str, ...], str] = {}
    taken: set[str] = set()
    named = []
    for table in tables:
        test = table.facts.test or base
        if varying and (test == base or "test" in table.labels):
            label = tuple(table.labels[role] for role in varying[::-1] if role in table.labels)
            label = label or (sheet_of(table.source) or "-",)
            test = ids[label] = ids.get(label) or part_id(base, " ".join(label), taken)
        named.append(table.replace(test=test))
    return named
