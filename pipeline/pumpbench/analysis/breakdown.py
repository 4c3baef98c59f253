"""The points at which the head has broken down, marked so that they bend no curve."""

from collections.abc import Iterator

import numpy as np

from pumpbench.curves.run_out import find_run_out
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.setting import by_speed
from pumpbench.schema.record import grouped
from pumpbench.wording.phrases import spell_lines

_BEFORE_THE_END = 0.95  # of a faster run's top Q/n


def with_run_out(test: PumpTest) -> PumpTest:
    points, reached = list(test.points), 0.0
    in_use = (
        index
        for index, each in enumerate(points)
        if each.purpose == "curve" and each.counts_for("head")
    )
    runs = grouped(in_use, lambda index: points[index].setting)
    for own in (runs[setting] for setting in by_speed(runs)[::-1]):
        flow, head = (
            values([points[each] for each in own], f"rated_{name}")
            for name in ("flow_m3_s", "head_m")
        )
        # A pump cavitates sooner the faster it runs, so not at a Q/n that a faster run has passed.
        found = find_run_out(flow, head) & (flow > _BEFORE_THE_END * reached)
        for index in np.array(own, dtype=int)[found]:
            points[index] = points[index].replace(regime="" if points[index].kept else "run-out")
        reached = max([reached, *flow[~found]]) if not found.any() else 0.0
    return test.replace(points=points)


def run_out_findings(points: list[Point]) -> Iterator[Finding]:
    if own := [point for point in points if point.regime == "run-out"]:
        first = max(own, key=lambda point: point.head_m)
        yield flag(
            "run-out",
            *first.place,
            flow_m3_s=first.flow_m3_s,
            count=len(own),
            lines=spell_lines(point.line for point in own),
        )
