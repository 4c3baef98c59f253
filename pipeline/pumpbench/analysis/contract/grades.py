"""Which grade applies, and its limits for this pump."""

import math

from pumpbench.analysis.contract.duties import Judgement
from pumpbench.records.acceptance import Acceptance
from pumpbench.records.findings import flag
from pumpbench.records.standards import Grade, Standards

DEFAULT_GRADE = "2B"


def unknown_grade(name: str, standards: Standards) -> Judgement:
    names = [grade.name for grade in standards.grades.values()]
    acceptance = Acceptance(grade=name.upper(), verdict="not_evaluable", checks=[])
    return Judgement(acceptance, [flag("unknown-grade", name=name, known=names)])


def sized(grade: Grade, power_w: float | None) -> Grade:
    """With t = 10(1 − P/10) + 7 and P in kW: efficiency −t %, power +√(49 + t²) % [ISO9906].

    A small pump's limits are wider, since friction takes more of its power.

    >>> small = sized(Grade(power=7, efficiency=-7, up_to_kw=10, widening=10), 4000)
    >>> small.efficiency, small.power
    (-13.0, 14.76)
    """
    if not (grade.up_to_kw and power_w) or grade.efficiency is None or grade.power is None:
        return grade
    widened = grade.efficiency - grade.widening * max(1 - power_w / 1000 / grade.up_to_kw, 0)
    power = math.hypot(grade.power, widened)
    return grade.replace(efficiency=round(widened, 2), power=round(power, 2))


def default_grades(standards: Standards, power_w: float, application: str | None) -> list[str]:
    """Where none is agreed [ISO9906]: one grade, unless it turns on the application."""
    small = standards.grade(standards.small_pumps)
    if small and small.up_to_kw and power_w <= 1000 * small.up_to_kw:
        return [small.name]
    is_large = power_w > 1000 * standards.large_above_kw
    rows = standards.applications.items()
    return sorted({row[is_large] for name, row in rows if application in (None, name.casefold())})
