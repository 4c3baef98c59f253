"""What a standard asks of the test itself, and of where the guarantee lies on the curve."""

from collections.abc import Iterator
from itertools import compress

import numpy as np

from pumpbench.analysis.features import reaches_shut_off, rising_stretches
from pumpbench.hydraulics.constants import Array
from pumpbench.records.curves import Curve
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import BestEfficiency
from pumpbench.records.standards import FIRE_METHODS, Grade, Span
from pumpbench.schema.facts import Guarantee
from pumpbench.schema.record import grouped, tidy
from pumpbench.wording.phrases import phrase

_FEWEST_POINTS, NEAR_FLOW = 5, 0.05  # what [ISO9906] asks of a test
_SAME_FLOW = 0.003  # of the guaranteed flow: less than any meter can tell apart


def empty_sides(flows: Array, guaranteed: float) -> dict[str, int]:
    """The sides of the guaranteed flow on which no point is near it, each with its sign."""
    offsets, sides = (flows / guaranteed - 1).round(7), {}
    for side, sign in (("below", -1), ("above", 1)):
        if not np.any((sign * offsets >= 0) & (sign * offsets <= NEAR_FLOW)):
            sides[side] = sign
    return sides


def near(points: list[Point], flow: float) -> list[Point]:
    offsets = (values(points, "rated_flow_m3_s") / flow - 1).round(7)
    return list(compress(points, np.abs(offsets) <= NEAR_FLOW))


def _settings(points: list[Point], flow: float) -> int:
    """How many different flows were set. Readings that repeat one count once."""
    sets = grouped(points, lambda point: (point.table, point.first_of_repeats or point.line))
    flows = sorted(float(values(own, "rated_flow_m3_s").mean()) for own in sets.values())
    return len(flows) - int(np.sum(np.diff(flows) < _SAME_FLOW * flow))


def of_points(points: list[Point], guarantee: Guarantee, flow: float) -> Iterator[Finding]:
    """`flow` is the guaranteed one, on the liquid of the test."""
    used = points
    if guarantee.polynomial is None:
        used = [point for point in points if not point.is_excluded_from("head")]
    if (count := _settings(used, flow)) < _FEWEST_POINTS:
        yield flag("acceptance-points", count=count)
    if sides := [
        phrase(f"side.{side}") for side in empty_sides(values(used, "rated_flow_m3_s"), flow)
    ]:
        yield flag("acceptance-points.near", share=NEAR_FLOW, sides=sides)
    part = "efficiency" if guarantee.efficiency or guarantee.shaft_power else "head"
    for point in near(points, flow):
        if point.is_excluded_from(part):
            yield flag("acceptance-excluded", *point.place)


def of_run_out(points: list[Point], onset: float | None, flow: float) -> list[Finding]:
    """One low reading cannot be told from a breakdown, so no verdict may rest on it in silence."""
    own = [point for point in points if point.regime]
    if not (own and onset and flow > onset):
        return []
    return [flag("acceptance-run-out", *own[0].place, flow_m3_s=flow, onset_m3_s=onset)]


def of_unjudged(grade: Grade, guarantee: Guarantee, curve: Curve | None) -> Iterator[Finding]:
    """What is guaranteed is reported, even by a grade that does not judge it."""
    if (promised := guarantee.efficiency) and grade.efficiency is None and curve:
        found = np.interp(guarantee.flow, curve.flow_m3_s, curve.column("efficiency"))
        if np.isfinite(found):
            yield flag(
                "efficiency-not-judged", guaranteed_efficiency=promised, found_efficiency=found
            )
        else:
            yield flag("not-judged", what=phrase("checked.efficiency"))
    if guarantee.shutoff_head and grade.method in FIRE_METHODS:
        yield flag("not-judged", what=phrase("checked.shutoff_head"))


def of_speed(test: PumpTest, speed: float | None, allowed: Span, key: str) -> list[Finding]:
    rated, (low, high) = test.rated.speed_rpm, allowed
    if not (rated and speed) or low <= round(100 * speed / rated, 1) <= high:
        return []
    return [flag(key, share=round(speed / rated, 3), low_percent=low, high_percent=high)]


def preferred_region(
    grade: Grade, flow: float, best: BestEfficiency | None, findings: list[Finding]
) -> Span | None:
    """Where the guaranteed flow should lie [API610]. It is reported, and decides no verdict."""
    if not (region := grade.preferred_region):
        return None
    if not (best and best.bracketed):
        findings.append(flag("preferred-region.unknown"))
        return None
    share = flow / best.flow_m3_s
    spans = {"preferred-region": region, "preferred-region.rated": grade.rated_region}
    for case, span in spans.items():
        if span and not span[0] <= 100 * share <= span[1]:
            findings.append(flag(case, share=share, low_percent=span[0], high_percent=span[1]))
            break
    return tidy(best.flow_m3_s * region[0] / 100), tidy(best.flow_m3_s * region[1] / 100)


def rise_to_shutoff(
    grade: Grade, curve: Curve, head: float | None, findings: list[Finding]
) -> float | None:
    """100·(H₀/H − 1), which pumps in parallel need [API610]. It decides no verdict either."""
    least = grade.rise_to_shutoff
    if least is None or not (head and reaches_shut_off(curve.flow_m3_s)):
        return None
    rise = 100 * (curve.head_m[0] / head - 1)
    if rise < least:
        findings.append(flag("rise-to-shutoff", rise_percent=rise, least_percent=least))
    elif rising_stretches(curve):
        findings.append(flag("rise-to-shutoff.unsteady"))
    return tidy(rise)
