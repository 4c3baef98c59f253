"""Gathering the files of one test, and the facts that must hold for all of them."""

from collections.abc import Sequence
from typing import Any

from pumpbench.records.base import Finding, Refusal, note
from pumpbench.records.facts import Facts, Pump
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import BenchFile, Table

_OF_THE_WHOLE_TEST = (
    "impeller_diameter", "stages", "rated_speed", "rated_density", "suction_losses", "system",
    "guarantee",
)  # fmt: skip


def pool(test_id: str, files: Sequence[BenchFile]) -> PumpTest:
    tables = [table for file in files for table in file.tables if file.test_of(table) == test_id]
    test = PumpTest(
        id=test_id,
        files=list({each.name: each for file in files for each in file.files}.values()),
        tables=tables,
        findings=[finding for file in files for finding in file.findings],
    )
    try:
        return test.replace(facts=_shared_facts(tables)).with_findings(_pooling(test_id, files))
    except Refusal as refusal:
        return test.with_findings([refusal.finding])


def _pooling(test_id: str, files: Sequence[BenchFile]) -> list[Finding]:
    by_name = [
        file.name
        for file in files
        if not file.pooled and not any(table.facts.test for table in file.tables)
    ]
    if len(by_name) > 1:
        raise Refusal(
            "same-id",
            f"{' and '.join(by_name)} would both be the test “{test_id}”. Rename or remove one. If "
            f"they are parts of one test, add `test: {test_id}` to their facts file.",
            by_name[0],
        )
    if len(files) > 1:
        return [note("pooled", f"This test pools {', '.join(file.name for file in files)}.")]
    return []


def _shared_facts(tables: list[Table]) -> Facts:
    def agreed(name: str) -> Any:
        given = [
            (table, value) for table in tables if (value := _fact(table.facts, name)) is not None
        ]
        for table, value in given[1:]:
            if not _same(value, given[0][1]):
                message = (
                    f"`{name}` differs between {given[0][0].source} and {table.source}, which make "
                    "one test. Correct it, or give each its own `test`."
                )
                raise Refusal("facts-disagree", message, table.source)
        return given[0][1] if given else None

    return Facts(
        pump=Pump(model=agreed("pump.model"), serial=agreed("pump.serial")),
        info={
            key: "; ".join(
                dict.fromkeys(each.facts.info[key] for each in tables if key in each.facts.info)
            )
            for table in tables
            for key in table.facts.info
        },
        **{name: agreed(name) for name in _OF_THE_WHOLE_TEST},
    )


def _fact(facts: Facts, name: str) -> Any:
    group, _, part = name.partition(".")
    return getattr(getattr(facts, group), part) if part else getattr(facts, group)


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, float):
        return bool(abs(first - second) <= 1e-4 * abs(first))
    return bool(first == second)
