"""What a check returns, and the one place where that changes a test."""

from collections.abc import Iterable

from pumpbench.records.findings import Finding
from pumpbench.records.points import Point, PumpTest

Found = Iterable[Finding | Point]  # a point takes the place of the one from its row


def applied(test: PumpTest, found: Found) -> PumpTest:
    results = list(found)
    points = [result for result in results if isinstance(result, Point)]
    findings = [result for result in results if isinstance(result, Finding)]
    return test.with_points(points).with_findings(findings)
