"""What a standard asks of the test itself, and of where the guarantee lies on the curve."""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.features import reaches_shut_off, rising_stretches
from pumpbench.records.acceptance import Acceptance
from pumpbench.records.curves import Curve
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import BestEfficiency
from pumpbench.records.standards import Grade, Span
from pumpbench.schema.facts import Guarantee
from pumpbench.schema.record import tidy
from pumpbench.wording.phrases import phrase

_FEWEST_POINTS, NEAR_FLOW = 5, 0.05  # what ISO 9906 asks of a test


def of_points(points: list[Point], guarantee: Guarantee, flow: float) -> Iterator[Finding]:
    """`flow` is the guaranteed one, on the liquid of the test."""
    offsets = (values(points, "rated_flow_m3_s") / flow - 1).round(7)
    share = offsets[
        [guarantee.polynomial is not None or not point.is_excluded_from("head") for point in points]
    ]
    if len(share) < _FEWEST_POINTS:
        yield flag("acceptance-points", count=len(share))
    sides = [
        phrase(f"side.{word}")
        for word, sign in (("below", -1), ("above", 1))
        if not np.any((sign * share >= 0) & (sign * share <= NEAR_FLOW))
    ]
    if sides:
        yield flag("acceptance-points.near", share=NEAR_FLOW, sides=sides)
    part = "efficiency" if guarantee.efficiency or guarantee.shaft_power else "head"
    for point, offset in zip(points, offsets, strict=True):
        if abs(offset) <= NEAR_FLOW and point.is_excluded_from(part):
            yield flag("acceptance-excluded", *point.place)


def of_run_out(points: list[Point], onset: float | None, flow: float) -> list[Finding]:
    """One low reading cannot be told from a breakdown, so no verdict may rest on it in silence."""
    own = [point for point in points if point.regime]
    if not (own and onset and flow > onset):
        return []
    return [flag("acceptance-run-out", *own[0].place, flow_m3_s=flow, onset_m3_s=onset)]


def of_speed(test: PumpTest, speed: float | None, allowed: Span, key: str) -> list[Finding]:
    rated, (low, high) = test.rated.speed_rpm, allowed
    if not (rated and speed) or low <= round(100 * speed / rated, 1) <= high:
        return []
    return [flag(key, share=round(speed / rated, 3), low_percent=low, high_percent=high)]


def with_regions(
    acceptance: Acceptance,
    grade: Grade,
    guarantee: Guarantee,
    curve: Curve,
    best: BestEfficiency | None,
) -> tuple[Acceptance, list[Finding]]:
    """API 610's advice on choosing a pump. It is reported, and decides no verdict."""
    findings = []
    if grade.preferred_region and best and best.bracketed:
        low, high = (tidy(best.flow_m3_s * each / 100) for each in grade.preferred_region)
        acceptance = acceptance.replace(preferred_region_m3_s=(low, high))
        share = guarantee.flow / best.flow_m3_s
        for case, span in (
            ("preferred-region", grade.preferred_region),
            ("preferred-region.rated", grade.rated_region),
        ):
            if span and not span[0] <= 100 * share <= span[1]:
                findings.append(flag(case, share=share, low_percent=span[0], high_percent=span[1]))
                break
    elif grade.preferred_region:
        findings.append(flag("preferred-region.unknown"))
    at_rated = acceptance.checks[0].value
    if grade.rise_to_shutoff is not None and at_rated and reaches_shut_off(curve.flow_m3_s):
        rise = 100 * (curve.head_m[0] / at_rated - 1)
        acceptance = acceptance.replace(rise_to_shutoff_percent=tidy(rise))
        if rise < grade.rise_to_shutoff:
            findings.append(
                flag("rise-to-shutoff", rise_percent=rise, least_percent=grade.rise_to_shutoff)
            )
        elif rising_stretches(curve):
            findings.append(flag("rise-to-shutoff.unsteady"))
    return acceptance, findings
