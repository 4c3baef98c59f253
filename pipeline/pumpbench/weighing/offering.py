"""One whole reading as the lab is offered it: what it would mean, and the facts that choose it."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import yaml

from pumpbench.reading.facts import key_name
from pumpbench.records.candidates import BestPoint, Candidate
from pumpbench.records.points import subject_of
from pumpbench.records.readings import BenchFile, Column, Table
from pumpbench.reduction.bench import Measured
from pumpbench.schema.record import known, tidy
from pumpbench.weighing.physics import best_row
from pumpbench.weighing.search import Answer
from pumpbench.wording.phrases import Phrase, phrase, quoted, role_name

_SIGNS = str.maketrans("3*", "³·")


def offered(file: BenchFile, answer: Answer, table: Table, measured: Measured) -> Candidate:
    if "columns" in answer:
        answer = answer | {"columns": _by_position(answer, table)}
    row = best_row(measured)
    flow, head = np.nan_to_num([measured.flow, measured.head], posinf=0, neginf=0)
    efficiency = known(measured.efficiency[row])
    best = BestPoint(flow_m3_s=tidy(flow[row]), head_m=tidy(head[row]), efficiency=efficiency)
    meaning = phrase(
        "candidate.best" if efficiency else "candidate.point",
        taken=_taken(answer, table, file),
        **best.model_dump(),
    )
    subject = subject_of(table.facts.machine, known(measured.density[row]))
    facts = _with_answer(file.written, answer)
    return Candidate(
        file=file.name,
        facts=_as_yaml(facts),
        lines=_as_yaml({key: facts[key] for key in answer}),
        answer=answer,
        meaning=meaning.replace(subject=subject),
        best_point=best,
        curve=list(zip(map(tidy, flow), map(tidy, head), strict=True)),
    )


def _with_answer(written: dict[str, Any], answer: Answer) -> dict[str, Any]:
    facts = {key_name(key): value for key, value in written.items()}
    columns = facts.get("columns") if "columns" in answer else None
    if isinstance(columns, dict):
        kept = {key_name(role): described for role, described in columns.items()}
        return facts | answer | {"columns": kept | answer["columns"]}
    return facts | answer


def _as_yaml(facts: dict[str, Any]) -> str:
    options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "width": 10_000}
    is_nested = any(isinstance(value, dict | list) for value in facts.values())
    return str(yaml.safe_dump(facts, default_flow_style=None if is_nested else False, **options))


def _taken(answer: Answer, table: Table, first: BenchFile) -> Iterator[Phrase | str]:
    """What tells it from the others, in a few words: a bare unit, if the column was known."""
    known_columns = {
        (use.position, use.role) for own in first.tables for use in own.uses if use.use == "read"
    }
    for key, value in answer.items():
        if key == "machine":
            yield phrase(f"word.{value}")
        elif key != "columns":
            yield phrase("candidate.fact", name=key, text=str(value))
    for role, described in answer.get("columns", {}).items():
        if role == "ignore":
            yield phrase("candidate.unused", header=quoted(described[-1]))
        elif column := table.columns.get(role):
            yield _column(role, described, column, (column.position, role) in known_columns)


def _by_position(answer: Answer, table: Table) -> dict[str, Any]:
    places = {role: column.position for role, column in table.columns.items()}
    described = answer.get("columns", {})
    return {role: described[role] for role in sorted(described, key=lambda own: places.get(own, 0))}


def _column(role: str, described: Any, column: Column, is_known: bool) -> Phrase | str:
    parts = described if isinstance(described, dict) else {}
    unit = parts.get("unit", "").translate(_SIGNS).replace("deg", "°")
    if "kind" in parts and not unit:
        return phrase("candidate.fact", name=role_name(role), text=phrase(f"word.{parts['kind']}"))
    if is_known and unit:
        return str(unit)
    header = (
        quoted(column.header) if column.header else phrase("column.bare", position=column.position)
    )
    key = "candidate.column-in" if unit else "candidate.column"
    return phrase(key, role=role_name(role), header=header, unit=unit)
