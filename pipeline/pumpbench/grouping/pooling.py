"""Gathering the files of one test, and the facts that must hold for all of them."""

from collections.abc import Sequence
from operator import attrgetter
from typing import Any

import numpy as np

from pumpbench.curves.robust import typical
from pumpbench.grouping.comparing import ONE_PUMP, largest_gap, runs_of
from pumpbench.reading.ids import is_device
from pumpbench.records.findings import Finding, Refusal, choice, flag, suggest
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import BenchFile, Table
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.facts import FACTS, Facts, Pump, Quantity
from pumpbench.schema.machines import PUMP
from pumpbench.schema.record import Record

_ANOTHER_PUMP = 0.1  # of the top head: past the widest tolerance of any grade
_SAME_FACT = 1e-4  # one quantity, written in two units


def pool(test_id: str, files: Sequence[BenchFile]) -> PumpTest:
    """`files` are as this test sees them."""
    tables = [table for file in files for table in file.tables]
    coasting = [table for table in tables if table.facts.kind == "coast-down"]
    test = PumpTest(
        id=test_id,
        files=list({source.name: source for file in files for source in file.files}.values()),
        tables=_with_barometer([table for table in tables if table not in coasting] or coasting),
        coast_downs=coasting,
        findings=[finding for file in files for finding in file.every_finding],
    )
    try:
        test = test.replace(facts=_shared_facts(tables)).with_findings(_pooling(test_id, files))
        return test if test.refused else test.with_findings(_mixing(tables))
    except Refusal as refusal:
        return test.with_findings(refusal.findings)


def _with_barometer(tables: list[Table]) -> list[Table]:
    """One test is of one day, so a barometer that any of its files gives holds for the rest."""
    role = "barometric_pressure"
    given: list[float] = []
    for table in tables:
        if role in table.columns:
            given += filter(None, table.columns[role].values)
        if role in table.facts.constants:
            given.append(table.facts.constants[role].value)
    if not given:
        return tables
    barometer = {role: Quantity(value=typical(np.array(given)), dimension="pressure")}

    def with_it(table: Table) -> Table:
        return table.replace(facts=table.facts.replace(constants=table.facts.constants | barometer))

    return [table if table.has(role) else with_it(table) for table in tables]


def _pooling(test_id: str, files: Sequence[BenchFile]) -> list[Finding]:
    if is_device(test_id):
        raise Refusal(flag("device-name", files[0].name, test=test_id))
    unpooled = [file for file in files if not file.pooled]
    by_name = [file.name for file in unpooled if not _name_their_test(file.tables)]
    if len(by_name) > 1:
        question = suggest("ask.pool", facts_file_of(by_name[0]), choice(test=test_id))
        raise Refusal(flag("same-id", by_name[0], asking=question, files=by_name, test=test_id))
    if len(files) > 1:
        return [flag("pooled", files=[file.name for file in files])]
    return []


def _name_their_test(tables: list[Table]) -> bool:
    return any(table.facts.test for table in tables)


def _mixing(tables: list[Table]) -> list[Finding]:
    """The lab has said that these are one test. Do the readings agree?"""
    if len(tables) < 2 or not _name_their_test(tables):
        return []
    gap = largest_gap(map(runs_of, tables), across_speeds=True)
    if gap <= ONE_PUMP:
        return []
    sources = list(dict.fromkeys(table.source for table in tables))
    case = "mixed-curves.pooled" if gap > _ANOTHER_PUMP else "mixed-curves.repeats"
    return [flag(case, sources[0], sources=sources, share=gap)]


def _shared_facts(tables: list[Table]) -> Facts:
    remarks: dict[str, list[str]] = {}
    instruments: dict[str, Any] = {}
    for table in tables:
        instruments |= table.facts.instruments
        for key, text in table.facts.info.items():
            remarks.setdefault(key, []).append(text)
    return Facts(
        pump=Pump(**{name: _agreed(tables, f"pump.{name}") for name in Pump.model_fields}),
        info={key: "; ".join(dict.fromkeys(texts)) for key, texts in remarks.items()},
        instruments=instruments,
        **{name: _agreed(tables, name) for name, row in FACTS.items() if row.whole_test},
    )


def _agreed(tables: list[Table], name: str) -> Any:
    stated = [(table.source, attrgetter(name)(table.facts)) for table in tables]
    given = [(source, value) for source, value in stated if value is not None]
    if name == "machine" and any(value != PUMP.name for _, value in given):
        given = stated  # each was read as its own
    for source, value in given[1:]:
        if not _same(value, given[0][1]):
            raise Refusal(flag("facts-disagree", source, name=name, sources=(given[0][0], source)))
    return given[0][1] if given else None


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, Record) and type(first) is type(second):
        return all(_same(value, getattr(second, name)) for name, value in first)
    if isinstance(first, list) and len(first) == len(second):
        return all(map(_same, first, second))
    if isinstance(first, float) and second is not None:
        return bool(abs(first - second) <= _SAME_FACT * abs(first))
    return bool(first == second)
