"""The checks only look, and take their turns as they are listed."""

import numpy as np
import pytest

from benchmarks.simulator import FACTS, PUMPS, as_csv, simulate
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point
from pumpbench.schema.params import ReduceSettings
from pumpbench.screening import checks


@pytest.fixture
def faulty(lab, monkeypatch):
    """A test as screening receives it, with a fault for three of the checks."""
    readings = simulate(PUMPS["falling"], seed=3)
    readings["torque"] *= 1000
    readings["vacuum"][5:10] = readings["vacuum"][5]
    readings = {name: np.append(column, column[20]) for name, column in readings.items()}
    received = []
    monkeypatch.setattr(
        "pumpbench.machines.machine.screen", lambda test, settings: received.append(test) or test
    )
    lab.check(as_csv(readings), FACTS)
    return received[0].replace(findings=[])


def test_a_check_returns_what_it_found_and_changes_nothing(faulty):
    before = faulty.model_dump_json()
    found = [list(check(faulty)) for check in checks.checks(ReduceSettings())]
    assert faulty.model_dump_json() == before
    rules = [[item.rule for item in items if isinstance(item, Finding)] for items in found]
    assert rules == [["unit"], [], ["duplicate-row"], ["stuck-gauge"]]
    marks = [item for items in found for item in items if isinstance(item, Point)]
    assert [(point.line, point.repeated) for point in marks] == [(35, True)]


def test_screening_applies_what_they_found_in_their_order(faulty):
    screened = checks.screen(faulty, ReduceSettings())
    assert [found.rule for found in screened.findings] == ["unit", "duplicate-row", "stuck-gauge"]
    assert [point.line for point in screened.points if point.repeated] == [35]


def test_a_check_sees_the_marks_before_it_and_an_error_ends_the_list(faulty, monkeypatch):
    seen = []

    def first(test):
        yield test.points[0].excluding("power")

    def second(test):
        seen.append(test.points[0].excluded)
        yield flag("no-flow")

    monkeypatch.setattr(checks, "checks", lambda _: [first, second, second])
    assert checks.screen(faulty, ReduceSettings()).refused
    assert seen == ["power"]
