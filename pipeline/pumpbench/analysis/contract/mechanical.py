"""Vibration and the bearings' temperature, which no law converts: they are judged as read."""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.contract.checks import judged
from pumpbench.reading.meanings import may_stand_for
from pumpbench.records.acceptance import Check
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import Analysis
from pumpbench.records.standards import Grade
from pumpbench.schema.facts import Guarantee
from pumpbench.schema.record import known, tidy
from pumpbench.schema.roles import MONITORED
from pumpbench.wording.phrases import phrase

_SHUT_OFF = 0.05  # of the top flow: no pump is meant to run there
_AT_THE_DUTY = 0.05  # of the guaranteed flow: a reading so near it stands for it


def mechanical_checks(
    analysis: Analysis, points: list[Point], guarantee: Guarantee, grade: Grade
) -> Iterator[Check]:
    """Those that are guaranteed, and those of the grade's own that were measured [API610]."""
    by_grade = {
        "vibration": grade.vibration and grade.vibration / 1000,
        "bearing_temperature": grade.bearing_temperature,
    }
    points = [point for point in points if point.setting == analysis.reference] or points
    for role, usual in by_grade.items():
        promised, column = getattr(guarantee, role), MONITORED[role].column
        if not (limit := promised or usual):
            continue
        check = Check.model_validate({"quantity": role, "guaranteed": limit, "high": limit})
        read = [point for point in points if point.extra.get(column) is not None]
        if read:
            if role == "vibration":
                check = _vibration(check, read, analysis, guarantee, grade)
            else:
                check = judged(check, float(values(read, column).max()))
            facts = analysis.test.tables[read[0].table].facts
            yield check.replace(
                uncertainty=known(check.value and facts.limit_of(role, check.value))
            )
        elif _is_unread(analysis.test, role):
            yield check.replace(remark=phrase("check.which-column", name=role))
        elif promised:
            yield check.replace(remark=phrase("check.not-measured"))


def _is_unread(test: PumpTest, role: str) -> bool:
    """Whether a file has such columns, which the lab has neither named nor ignored."""
    return any(
        use.use == "unused"
        and may_stand_for(use.header, role)
        and use.header not in table.facts.ignored
        for table in test.tables
        for use in table.uses
        if role not in table.columns
    )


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
    if not is_running.any():
        return check.replace(remark=phrase("check.not-measured"))
    worst = int(np.argmax(np.where(is_running, shaking / limits, -np.inf)))
    check = check.replace(high=tidy(limits[worst]), flow_m3_s=tidy(flow[worst]))
    return judged(check, float(shaking[worst]))
