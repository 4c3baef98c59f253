"""Columns that were not read, and may hold a vibration or a bearing's temperature."""

from collections.abc import Iterator

from pumpbench.reading.header_units import splits, unit_for
from pumpbench.reading.units import is_unit
from pumpbench.reading.vocabulary import fold, pattern_of
from pumpbench.records.findings import Finding, Question, ask, choice, flag
from pumpbench.records.readings import ColumnUse, Table
from pumpbench.wording.phrases import quoted, role_name


def unread(table: Table, role: str, limit: float) -> Iterator[ColumnUse]:
    """Those that may hold such a reading, and could then fail it."""
    ignored = [
        fold(own) if isinstance(own, str) else own["position"] for own in table.facts.ignored
    ]
    for use in table.uses:
        if use.position not in table.unused_tops or {use.position, fold(use.header)} & {*ignored}:
            continue
        is_named, unit = _says(use, role, "words"), unit_for(role, use.header)
        # Much else is in degrees, but nothing else in millimetres a second.
        is_likely = is_named or role in table.columns or role == "vibration"
        if not _says(use, role, "doubtful") and (_says(use, role, "unless") or not is_likely):
            continue
        if unit:
            if table.unused_tops[use.position] * unit.factor + unit.offset > limit:
                yield use
        elif is_named and not any(is_unit(text) for _, text in splits(use.header)):
            yield use


def of_unread(table: Table, role: str, limit: float) -> Iterator[Finding]:
    """The worst reading decides, so no column that may hold one can be passed over."""
    if uses := list(unread(table, role, limit)):
        columns, question = [quoted(use.header) for use in uses], _question(table, role, uses)
        yield flag(
            "unjudged-column", table.source, asking=question, role=role_name(role), columns=columns
        )


def _question(table: Table, role: str, uses: list[ColumnUse]) -> Question:
    """One such as a peak or a rise is not offered, since the limit is not for it."""
    alike = [use for use in uses if not _says(use, role, "unless")]
    unwanted = choice(columns={"ignore": [*table.facts.ignored, *_places(alike or uses)]})
    if not alike:
        return ask("ask.if-unwanted", table.facts_file, unwanted)
    read = [use for use in table.uses if (use.role, use.use) == (role, "read")]
    wanted = choice(columns={role: _places(read + alike)})
    return ask(
        "ask.use-or-ignore", table.facts_file, wanted, unwanted, use=wanted, unwanted=unwanted
    )


def _places(uses: list[ColumnUse]) -> list[dict[str, int]]:
    return [{"position": use.position} for use in uses]


def _says(use: ColumnUse, role: str, kind: str) -> bool:
    return bool(pattern_of(role, kind).search(fold(use.header)))
