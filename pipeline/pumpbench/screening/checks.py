"""The checks that need the readings but no curve, in order. None corrects or changes anything."""

from collections.abc import Callable
from functools import partial

from pumpbench.records.points import PumpTest
from pumpbench.records.readings import Table
from pumpbench.schema.params import ReduceSettings
from pumpbench.screening import causes, gauges, rows
from pumpbench.screening.marks import Found, applied

Check = Callable[[PumpTest], Found]


def checks(settings: ReduceSettings) -> list[Check]:
    return [
        _table_by_table(causes.whole_table_causes),
        partial(rows.unsteady, limit=settings.unsteady_above_percent / 100),
        rows.duplicates,
        _table_by_table(gauges.coarse, gauges.stuck),
    ]


def screen(test: PumpTest, settings: ReduceSettings) -> PumpTest:
    """Each check sees what those before it have marked. An error ends the list."""
    for check in checks(settings):
        if not test.refused:
            test = applied(test, check(test))
    return test


def _table_by_table(*of_a_table: Callable[[Table, PumpTest], Found]) -> Check:
    def check(test: PumpTest) -> Found:
        for table in test.tables:
            for table_check in of_a_table:
                yield from table_check(table, test)

    return check
