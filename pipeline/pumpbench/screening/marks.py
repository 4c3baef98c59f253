"""What a check returns, and the one place where that changes a test."""

from collections.abc import Iterable
from typing import NamedTuple

from pumpbench.records.findings import Finding
from pumpbench.records.points import Point, PumpTest
from pumpbench.schema.record import Exclusion


class Mark(NamedTuple):
    point: Point
    set_aside: Exclusion = ""  # the part of it that the fits should do without
    is_repeat: bool = False


Found = Iterable[Finding | Mark]


def applied(test: PumpTest, found: Found) -> PumpTest:
    points, findings = [], []
    for result in found:
        if isinstance(result, Finding):
            findings.append(result)
        else:
            point = result.point.excluding(result.set_aside)
            points.append(point.replace(repeated=True) if result.is_repeat else point)
    return test.with_points(points).with_findings(findings)
