"""Vibration and the bearings' temperature, which no law converts: they are judged as read."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from pumpbench.analysis.contract.checks import judged
from pumpbench.analysis.contract.unread_columns import of_unread, unread
from pumpbench.records.acceptance import Check
from pumpbench.records.findings import Finding
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import Analysis
from pumpbench.records.standards import Grade
from pumpbench.schema.facts import Guarantee
from pumpbench.schema.record import known, tidy
from pumpbench.schema.roles import MONITORED
from pumpbench.wording.phrases import phrase, spell_lines

_SHUT_OFF = 0.05  # of the top flow: no pump is meant to run there
_AT_THE_DUTY = 0.05  # of the guaranteed flow: a reading so near it stands for it


def mechanical_checks(
    analysis: Analysis, points: list[Point], guarantee: Guarantee, grade: Grade
) -> Iterator[Check]:
    """Those that are guaranteed, and those of the grade's own that were measured [API610]."""
    points = [point for point in points if point.setting == analysis.reference] or points
    for role, limit in _limits(guarantee, grade).items():
        check = Check.model_validate({"quantity": role, "guaranteed": limit, "high": limit})
        is_unread = any(any(unread(table, role, limit)) for table in analysis.test.tables)
        if read := [point for point in points if point.extra.get(check.column) is not None]:
            if role == "vibration":
                check = _vibration(check, read, analysis, guarantee, grade)
            else:
                check = judged(check, float(values(read, check.column).max()))
            facts = analysis.test.tables[read[0].table].facts
            check = check.replace(
                uncertainty=known(check.value and facts.limit_of(role, check.value))
            )
            if check.passed and len(read) < len(points):
                lines = spell_lines({own.line for own in points} - {own.line for own in read})
                check = check.replace(remark=phrase("check.gaps", lines=lines))
        elif is_unread or getattr(guarantee, role):
            check = check.replace(remark=phrase("check.not-measured"))
        else:
            continue
        if is_unread and check.passed is not False:
            check = check.replace(passed=None, remark=phrase("check.unread"))
        yield check


def of_unread_columns(test: PumpTest, guarantee: Guarantee, grade: Grade) -> Iterator[Finding]:
    for (role, limit), table in product(_limits(guarantee, grade).items(), test.tables):
        yield from of_unread(table, role, limit)


def _limits(guarantee: Guarantee, grade: Grade) -> dict[str, float]:
    limits = {
        "vibration": guarantee.vibration or (grade.vibration and grade.vibration / 1000),
        "bearing_temperature": guarantee.bearing_temperature or grade.bearing_temperature,
    }
    return {role: limit for role, limit in limits.items() if limit}


def _vibration(
    check: Check, read: list[Point], analysis: Analysis, guarantee: Guarantee, grade: Grade
) -> Check:
    """At the guaranteed flow; or, by a grade that has a preferred region, at the worst point."""
    read = sorted(read, key=lambda point: point.rated_flow_m3_s or 0)
    flow, shaking = values(read, "rated_flow_m3_s"), values(read, MONITORED["vibration"].column)
    if not grade.preferred_region:
        if not flow[0] * (1 - _AT_THE_DUTY) <= guarantee.flow <= flow[-1] * (1 + _AT_THE_DUTY):
            return check.replace(remark=phrase("check.outside"))
        return judged(check, float(np.interp(guarantee.flow, flow, shaking)))
    best = analysis.results.best_efficiency
    percent = 100 * flow / (best.flow_m3_s if best and best.bracketed else guarantee.flow)
    is_preferred = (percent >= grade.preferred_region[0]) & (percent <= grade.preferred_region[1])
    limits = check.guaranteed * np.where(is_preferred, 1, 1 + grade.vibration_outside / 100)
    is_running = flow > _SHUT_OFF * max(flow[-1], guarantee.flow)
    if not is_preferred.any() and np.all((shaking <= limits) | ~is_running):
        return check.replace(remark=phrase("check.not-preferred"))
    worst = int(np.argmax(np.where(is_running, shaking / limits, -np.inf)))
    check = check.replace(high=tidy(limits[worst]), flow_m3_s=tidy(flow[worst]))
    return judged(check, float(shaking[worst]))
