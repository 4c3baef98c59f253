"""Gathering the files of one test, and the facts that must hold for all of them."""

from collections.abc import Sequence
from statistics import median
from typing import Any

from pumpbench.grouping.comparing import ONE_PUMP, largest_gap, runs_of
from pumpbench.reading.facts import is_device
from pumpbench.records.findings import (
    Finding,
    Refusal,
    choice,
    flag,
    suggest,
)
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import BenchFile, Table
from pumpbench.records.sources import facts_file_of
from pumpbench.schema.facts import FACTS, Facts, Pump, Quantity
from pumpbench.schema.machines import PUMP

_ANOTHER_PUMP = 0.1  # of the top head: past the widest tolerance of any grade
_SAME_WITHIN = 1e-4  # one quantity, written in two units


def pool(test_id: str, files: Sequence[BenchFile]) -> PumpTest:
    """`files` are as this test sees them."""
    tables = [table for file in files for table in file.tables]
    coasting = [each for each in tables if each.facts.kind == "coast-down"]
    test = PumpTest(
        id=test_id,
        files=list({each.name: each for file in files for each in file.files}.values()),
        tables=_with_barometer([each for each in tables if each not in coasting] or coasting),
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
    given = [
        each
        for table in tables
        if role in table.columns
        for each in table.columns[role].values
        if each
    ]
    given += [
        table.facts.constants[role].value for table in tables if role in table.facts.constants
    ]
    if not given:
        return tables
    barometer = {role: Quantity(value=median(given), dimension="pressure")}
    return [
        table
        if table.has(role)
        else table.replace(facts=table.facts.replace(constants=table.facts.constants | barometer))
        for table in tables
    ]


def _pooling(test_id: str, files: Sequence[BenchFile]) -> list[Finding]:
    if is_device(test_id):
        raise Refusal(flag("device-name", files[0].name, test=test_id))
    by_name = [
        file.name
        for file in files
        if not file.pooled and not any(table.facts.test for table in file.tables)
    ]
    if len(by_name) > 1:
        question = suggest("ask.pool", facts_file_of(by_name[0]), choice(test=test_id))
        raise Refusal(flag("same-id", by_name[0], asking=question, files=by_name, test=test_id))
    if len(files) > 1:
        return [flag("pooled", files=[file.name for file in files])]
    return []


def _mixing(tables: list[Table]) -> list[Finding]:
    """The lab has said that these are one test. Do the readings agree?"""
    if len(tables) < 2 or not any(table.facts.test for table in tables):
        return []
    gap = largest_gap(map(runs_of, tables), across_speeds=True)
    if gap <= ONE_PUMP:
        return []
    sources = list(dict.fromkeys(table.source for table in tables))
    if gap > _ANOTHER_PUMP:
        return [flag("mixed-curves.pooled", sources[0], sources=sources, share=gap)]
    return [flag("mixed-curves.repeats", sources[0], sources=sources, share=gap)]


def _shared_facts(tables: list[Table]) -> Facts:
    def agreed(name: str) -> Any:
        given = [
            (table, value) for table in tables if (value := _fact(table.facts, name)) is not None
        ]
        if name == "machine" and any(each != PUMP.name for _, each in given):
            given = [(table, table.facts.machine) for table in tables]  # each was read as its own
        for table, value in given[1:]:
            if not _same(value, given[0][1]):
                sources = given[0][0].source, table.source
                raise Refusal(flag("facts-disagree", table.source, name=name, sources=sources))
        return given[0][1] if given else None

    return Facts(
        pump=Pump(**{name: agreed(f"pump.{name}") for name in Pump.model_fields}),
        info={
            key: "; ".join(
                dict.fromkeys(each.facts.info[key] for each in tables if key in each.facts.info)
            )
            for table in tables
            for key in table.facts.info
        },
        instruments={
            name: each for table in tables for name, each in table.facts.instruments.items()
        },
        **{name: agreed(name) for name, row in FACTS.items() if row.whole_test},
    )


def _fact(facts: Facts, name: str) -> Any:
    group, _, part = name.partition(".")
    return getattr(getattr(facts, group), part) if part else getattr(facts, group)


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, float):
        return bool(abs(first - second) <= _SAME_WITHIN * abs(first))
    return bool(first == second)
