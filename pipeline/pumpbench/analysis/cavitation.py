"""NPSH3 from series in which the suction is lowered at constant flow and speed [ISO9906]."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from pumpbench.analysis.model import Range
from pumpbench.curves.robust import typical_step
from pumpbench.hydraulics import similarity
from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.hydraulics.head import pressure_head
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest, converted, values
from pumpbench.records.results import CavitationSeries
from pumpbench.records.setting import by_speed
from pumpbench.schema.record import grouped, known
from pumpbench.screening.overruling import left_out
from pumpbench.wording.phrases import spell_lines

HEAD_DROP = 0.03  # the definition of NPSH3
MARGIN_SHARE, LEAST_MARGIN = 0.3, 0.6  # of NPSH3, and m: the handbooks' usual rule
_FEWEST_POINTS = 3  # two on the plateau, and one past the fall
_NPSH_RESTARTS = 0.7  # of the range of NPSH: no step within one series is so long
_ABSURD_HEAD = 0.5  # off the plateau, as a share of it: only a misplaced decimal point gives this
_NOISY = 0.6  # the head's mean second difference over the fall: a scatter of a third of the fall
_SHORT_PLATEAU = 1.5  # times NPSH3: head begins to fall well above NPSH3
_WIDEST_FLOW_GAP = 0.03  # of the flow, between the points of one series
_LARGEST_CLIMB = 0.05  # of the plateau; some pumps gain a little head before they lose it
_WIDEST_STEP = 0.3  # of NPSH3, between the points on each side of it
_CHOKED_FLOW = 0.25  # how far flow may sag once the head breaks down


def analyse_cavitation(test: PumpTest) -> tuple[PumpTest, list[CavitationSeries] | None]:
    """The test with its misreadings excluded and its findings added, and any series."""
    own = [point for point in test.points if point.purpose == "cavitation"]
    if not own:
        return test, None
    usable = [point for point in own if point.counts_for("head") and point.npsh_m is not None]
    if not usable:
        return test.with_findings([flag("no-npsh", own[0].source)]), []
    numbers = {(point.table, point.row): number for number, point in enumerate(test.points)}
    series, findings = [], []
    for points in _split(usable, numbers):
        npsh, flow = values(points, "npsh_m"), values(points, "flow_m3_s")
        if len(points) < _FEWEST_POINTS or np.ptp(npsh) <= 0 or flow.min() <= 0:
            lines = spell_lines(point.line for point in points)
            findings.append(flag("short-series", *points[0].place, lines=lines))
            continue
        while (place := _misread(points)) is not None:
            point = points.pop(place)
            question = left_out("head", test, point)
            finding = flag("outlier.series", *point.place, asking=question, head_m=point.head_m)
            findings.append(finding)
            test = test.excluding(point, "head")
        rows = [numbers[point.table, point.row] for point in points]
        series.append(_with_uncertainty(_series(test, points, findings), rows, test))
    if test.stages > 1:
        findings.append(flag("first-stage", stages=test.stages))
    return test.with_findings(findings), series


def _with_uncertainty(
    series: CavitationSeries, rows: list[int], test: PumpTest
) -> CavitationSeries:
    """That of the reading nearest to NPSH3. An error in the head cancels in its share."""
    if series.npsh3_m is None:
        return series.replace(points=rows)
    npsh3 = series.npsh3_m
    knee = min(rows, key=lambda row: abs((test.points[row].npsh_m or 0) - npsh3))
    return series.replace(points=rows, knee=knee, npsh3_u95_m=test.points[knee].uncertainty("npsh"))


def _split(points: list[Point], numbers: dict[tuple[int, int], int]) -> Iterator[list[Point]]:
    """Series by speed and flow, each by falling NPSH. `numbers` gives the order of the files."""
    runs = grouped(points, lambda point: point.setting)
    for setting in by_speed(runs):
        run = _descending(runs[setting], "rated_flow_m3_s")
        flow = values(run, "rated_flow_m3_s")
        groups: list[list[Point]] = []
        for part in _cut(run, flow[1:] < flow[:-1] * (1 - _WIDEST_FLOW_GAP)):
            if groups and _is_breakdown(part, groups[-1]):
                groups[-1] += part
            else:
                groups.append(part)
        for group in reversed(groups):
            group.sort(key=lambda point: numbers[point.table, point.row])
            for series in _by_restarts(group):
                yield _descending(series, "npsh_m")


def _descending(points: list[Point], name: str) -> list[Point]:
    return sorted(points, key=lambda point: -getattr(point, name))


def _cut(points: list[Point], is_gap: Mask) -> list[list[Point]]:
    edges = [0, *(np.flatnonzero(is_gap) + 1), len(points)]
    return [points[start:end] for start, end in pairwise(edges)]


def _median(points: list[Point], name: str) -> float:
    return float(np.median(values(points, name)))


def _by_restarts(group: list[Point]) -> list[list[Point]]:
    """Scatter can blur close flows into one, but each series starts again from a high NPSH."""
    npsh = values(group, "npsh_m")
    parts = _cut(group, np.abs(np.diff(npsh)) > _NPSH_RESTARTS * np.ptp(npsh))
    parts.sort(key=lambda part: _median(part, "flow_m3_s"))
    levels = np.array([_median(part, "flow_m3_s") for part in parts])
    if min(map(len, parts)) <= _FEWEST_POINTS or np.any(np.diff(levels) < 0.02 * levels[1:]):
        return [group]
    return parts


def _misread(series: list[Point]) -> int | None:
    """The place of the point most to blame, if the head climbs by much as the NPSH falls."""
    if len(series) <= _FEWEST_POINTS + 1:
        return None
    head = values(series, "rated_head_m")
    level = np.median(head[: max(3, len(head) // 2)])
    climbs = np.triu(head - head[:, None] > _LARGEST_CLIMB * level)
    conflicts = climbs.sum(axis=0) + climbs.sum(axis=1)
    conflicts[head > (1 + _ABSURD_HEAD) * level] = len(head)
    conflicts[[point.kept for point in series]] = 0
    if not conflicts.any():
        return None
    # Of two that conflict, drop an absurd one, or else the one that flatters the pump.
    ranks = list(zip(conflicts, np.abs(head / level - 1) > _ABSURD_HEAD, head, strict=True))
    return ranks.index(max(ranks))


def _is_breakdown(tail: list[Point], series: list[Point]) -> bool:
    """Whether these end the series, the pump being no longer able to hold its flow."""
    return bool(
        values(tail, "npsh_m").max() <= 1.1 * values(series, "npsh_m").min()
        and values(tail, "head_m").max() < _median(series, "head_m")
        and values(tail, "flow_m3_s").min() > (1 - _CHOKED_FLOW) * _median(series, "flow_m3_s")
    )


def _plateau(head: Array, drop: float) -> Array:
    """The heads at the highest NPSH: at most half of them, and none that has begun to fall."""
    upper = head[: max(2, len(head) // 2)]
    start = np.median(head[:3])
    scatter = float(typical_step(head[:4]))
    level = upper[upper > start - max(drop * start / 10, 2 * scatter)]
    return level if len(level) else upper


def _series(test: PumpTest, points: list[Point], findings: list[Finding]) -> CavitationSeries:
    """NPSH3 is where the head has lost 3 % of one stage's plateau [ISO9906]."""
    first, setting = points[0], points[0].setting
    speed, diameter = setting.speed_rpm, setting.impeller_diameter_m
    npsh, head = converted(points, "npsh_m", setting), converted(points, "head_m", setting)
    flow = float(np.median(converted(points, "flow_m3_s", setting)[: max(2, len(points) // 2)]))
    drop = HEAD_DROP / test.stages
    level = _plateau(head, drop)
    plateau = float(np.median(level))
    limit, loss = plateau * (1 - drop), drop * plateau
    npsh3 = _crossing(npsh, head, limit)
    bracket = _wide_bracket(npsh, head, npsh3, loss)

    def doubt(case: str, **parts: Any) -> None:
        findings.append(flag(case, *first.place, flow_m3_s=flow, **parts))

    if len(level) > 2 and np.abs(np.diff(head[: max(3, len(head) // 2)], 2)).mean() > _NOISY * loss:
        doubt("noisy-series")
    if npsh3 is None:
        doubt("npsh3-not-reached", npsh_m=npsh.min())
    elif _starts_falling(npsh, head, npsh3, loss):
        doubt("no-plateau")
    elif np.any(head[npsh > npsh3] < plateau - loss):
        doubt("head-dip")
    if bracket:
        doubt("coarse-series", low_m=bracket[0], high_m=bracket[1])

    numbers = {
        "flow_m3_s": flow,
        "npsh3_m": npsh3,
        "plateau_head_m": plateau,
        "head_limit_m": limit,
        "lowest_npsh_m": npsh.min(),
        "rated_flow_m3_s": setting.conversion_to(test.rated).flow(flow),
    }
    if speed and diameter:
        numbers["flow_coefficient"] = similarity.flow_coefficient(flow, speed, diameter)
    if npsh3 and npsh3 > 0 and plateau > 0:
        numbers |= _suction(test, points, flow, npsh3, plateau)
    fields = {name: known(number) for name, number in numbers.items()}
    return CavitationSeries.model_validate(dict(fields, speed_rpm=speed, npsh3_between_m=bracket))


def _suction(
    test: PumpTest, points: list[Point], flow: float, npsh3: float, head: float
) -> dict[str, float]:
    """Thoma's σ = NPSH3/H, and the lift (p_baro − p_vapour)/ρg − NPSH3 − losses [textbook]."""
    setting, liquid, facts = points[0].setting, points[0].liquid, test.facts
    if liquid.vapour_pressure_pa is None:
        return {}
    pressure = _median(points, "barometric_pressure_pa") - liquid.vapour_pressure_pa
    needed = setting.conversion_to(test.rated).head(npsh3)
    lift = pressure_head(pressure, liquid.density_kg_m3) - needed - (facts.suction_losses or 0.0)
    usual_margin = max(MARGIN_SHARE * needed, LEAST_MARGIN)
    margin = usual_margin if facts.npsh_margin is None else facts.npsh_margin
    found = {
        "rated_npsh3_m": needed,
        "thoma_number": npsh3 / (head / test.stages),
        "largest_suction_lift_m": lift,
        "usable_suction_lift_m": lift - margin,
    }
    if speed := setting.speed_rpm:
        at_an_eye = speed, flow / test.eyes, npsh3
        found["suction_specific_speed"] = similarity.suction_specific_speed(*at_an_eye)
        found["suction_specific_speed_us"] = similarity.us_specific_speed(*at_an_eye)
        if diameter := setting.impeller_diameter_m:
            found["npsh3_coefficient"] = similarity.head_coefficient(npsh3, speed, diameter)
    return found


def _starts_falling(npsh: Array, head: Array, npsh3: float, loss: float) -> bool:
    """Whether the series began too low to show a plateau. `loss` is the fall that defines NPSH3."""
    always_falls = np.all(np.diff(head) < 0)
    return bool(head[0] - head[1] > loss / 2 or (always_falls and npsh[0] < _SHORT_PLATEAU * npsh3))


def _wide_bracket(npsh: Array, head: Array, npsh3: float | None, loss: float) -> Range | None:
    """The readings on each side of NPSH3, if they are too far apart to place it between them."""
    if npsh3 is None:
        return None
    below = int(np.argmax(npsh <= npsh3))
    above = max(below - 1, 0)
    fall = head[above] - head[below]
    if np.abs(npsh[[above, below]] - npsh3).min() < 0.02 * npsh3 and fall < 3 * loss:
        return None  # it lies on a point
    is_wide = npsh[above] - npsh[below] > _WIDEST_STEP * npsh3 or fall > 0.5 * head[above]
    return (float(npsh[below]), float(npsh[above])) if is_wide else None


def _crossing(npsh: Array, head: Array, limit: float) -> float | None:
    """Where head falls through the limit for good, on a cubic [PCHIP]: a chord cuts the knee."""
    from scipy.interpolate import PchipInterpolator  # slow to import

    rising, place = np.unique(npsh, return_inverse=True)
    mean = np.bincount(place, head) / np.bincount(place)
    if mean[0] > limit * (1 + 1e-9):
        return None
    roots = PchipInterpolator(rising, mean).solve(limit, extrapolate=False)
    return float(np.nanmin(roots)) if len(roots) else float(rising[0])
