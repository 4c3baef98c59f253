"""NPSH3 from series in which the suction is lowered at constant flow and speed (ISO 9906)."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from pumpbench.hydraulics import similarity
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.head import pressure_head
from pumpbench.records.findings import Finding, flag
from pumpbench.records.points import Point, PumpTest, converted, values
from pumpbench.records.results import CavitationSeries
from pumpbench.records.setting import by_speed
from pumpbench.reduction.overruling import left_out
from pumpbench.schema.record import known
from pumpbench.wording.phrases import spell_lines

HEAD_DROP = 0.03  # the definition of NPSH3
MARGIN_SHARE, LEAST_MARGIN = 0.3, 0.6  # of NPSH3, and m: the handbooks' usual rule
_FEWEST_POINTS = 3  # two on the plateau, and one past the fall
_RESTART = 0.7  # of the range of NPSH: no step within one series is so long
_ABSURD_HEAD = 0.5  # off the plateau, as a share of it: only a slipped decimal point gives this
_NOISY = 0.6  # the head's mean second difference over the fall: a scatter of a third of the fall
_SHORT_PLATEAU = 1.5  # times NPSH3: head begins to fall well above NPSH3
_SAME_FLOW = 0.03  # the widest gap between the flows of one series
_LARGEST_CLIMB = 0.05  # of the plateau; some pumps gain a little head before they lose it
_WIDEST_STEP = 0.3  # of NPSH3, between the points on each side of it
_CHOKED_FLOW = 0.25  # how far flow may sag once the head breaks down


def analyse_cavitation(test: PumpTest) -> tuple[PumpTest, list[CavitationSeries] | None]:
    """The test with its slips excluded and its findings added, and the series if it has any."""
    own = [index for index, point in enumerate(test.points) if point.purpose == "cavitation"]
    if not own:
        return test, None
    usable = [
        index
        for index in own
        if test.points[index].counts_for("head") and test.points[index].npsh_m is not None
    ]
    if not usable:
        return test.with_findings([flag("no-npsh", test.points[own[0]].source)]), []
    series, findings = [], []
    for group in _split(test.points, usable):
        points = [test.points[index] for index in group]
        if (
            len(group) < _FEWEST_POINTS
            or np.ptp(values(points, "npsh_m")) <= 0
            or min(point.flow_m3_s for point in points) <= 0
        ):
            lines = spell_lines(each.line for each in points)
            findings.append(flag("short-series", *points[0].place, lines=lines))
        else:
            for index in _slips(test.points, group):
                point = test.points[index]
                question = left_out("head", test, point)
                findings.append(
                    flag("outlier.series", *point.place, asking=question, head_m=point.head_m)
                )
                test = test.excluding(point, "head")
                group.remove(index)
            series.append(_series(test, group, findings))
    if test.stages > 1:
        findings.append(flag("first-stage", stages=test.stages))
    return test.with_findings(findings), series


def _split(points: list[Point], usable: list[int]) -> Iterator[list[int]]:
    """Series by speed and flow, each by falling NPSH."""
    for setting in by_speed(points[index].setting for index in usable):
        own = [index for index in usable if points[index].setting == setting]
        own = _descending(points, own, "rated_flow_m3_s")
        flow = values([points[index] for index in own], "rated_flow_m3_s")
        groups: list[list[int]] = []
        for part in np.split(
            np.array(own), np.flatnonzero(flow[1:] < flow[:-1] * (1 - _SAME_FLOW)) + 1
        ):
            members = part.tolist()
            if groups and _is_breakdown(
                [points[each] for each in members], [points[each] for each in groups[-1]]
            ):
                groups[-1] += members
            else:
                groups.append(members)
        for group in groups[::-1]:
            for series in _by_restarts(points, sorted(group)):
                yield _descending(points, series, "npsh_m")


def _descending(points: list[Point], chosen: list[int], name: str) -> list[int]:
    return sorted(chosen, key=lambda index: -getattr(points[index], name))


def _by_restarts(points: list[Point], group: list[int]) -> list[list[int]]:
    """Scatter can blur close flows into one, but each series starts again from a high NPSH."""
    npsh, flow = (
        values([points[index] for index in group], name) for name in ("npsh_m", "flow_m3_s")
    )
    parts = np.split(
        np.arange(len(group)), np.flatnonzero(np.abs(np.diff(npsh)) > _RESTART * np.ptp(npsh)) + 1
    )
    parts.sort(key=lambda part: float(np.median(flow[part])))
    levels = np.array([np.median(flow[part]) for part in parts])
    if min(map(len, parts)) <= _FEWEST_POINTS or np.any(np.diff(levels) < 0.02 * levels[1:]):
        return [group]
    return [[group[place] for place in part] for part in parts]


def _slips(points: list[Point], series: list[int]) -> Iterator[int]:
    """The fewest points without which the head never climbs by much as the NPSH falls."""
    series = list(series)
    while len(series) > _FEWEST_POINTS + 1:
        head = values([points[index] for index in series], "rated_head_m")
        level = np.median(head[: max(3, len(head) // 2)])
        climbs = np.triu(head - head[:, None] > _LARGEST_CLIMB * level)
        conflicts = climbs.sum(axis=0) + climbs.sum(axis=1)
        conflicts[head > (1 + _ABSURD_HEAD) * level] = len(head)
        conflicts[[points[index].kept for index in series]] = 0
        if not conflicts.any():
            return
        # Of two that conflict, drop an absurd one, or else the one that flatters the pump.
        is_absurd = np.abs(head / level - 1) > _ABSURD_HEAD
        ranks = list(zip(conflicts, is_absurd, head, strict=True))
        yield series.pop(ranks.index(max(ranks)))


def _is_breakdown(tail: list[Point], series: list[Point]) -> bool:
    """Whether these end the series, the pump being no longer able to hold its flow."""
    return bool(
        values(tail, "npsh_m").max() <= 1.1 * values(series, "npsh_m").min()
        and values(tail, "head_m").max() < np.median(values(series, "head_m"))
        and values(tail, "flow_m3_s").min()
        > (1 - _CHOKED_FLOW) * np.median(values(series, "flow_m3_s"))
    )


def _plateau(head: Array, drop: float) -> Array:
    """The heads at the highest NPSH: at most half of them, and none that has begun to fall."""
    upper = head[: max(2, len(head) // 2)]
    start = np.median(head[:3])
    scatter = np.median(np.abs(np.diff(head[:4])))
    level = upper[upper > start - max(drop * start / 10, 2 * scatter)]
    return level if len(level) else upper


def _series(test: PumpTest, group: list[int], findings: list[Finding]) -> CavitationSeries:
    points = [test.points[index] for index in group]
    first, setting = points[0], points[0].setting
    speed, diameter = setting.speed_rpm, setting.impeller_diameter_m
    flows, npsh, head = (
        converted(points, name, setting) for name in ("flow_m3_s", "npsh_m", "head_m")
    )
    drop = HEAD_DROP / test.stages
    level = _plateau(head, drop)
    plateau = float(np.median(level))
    flow = float(np.median(flows[: max(2, len(points) // 2)]))
    limit = plateau * (1 - drop)
    npsh3 = _crossing(npsh, head, limit)

    bracket = _wide_bracket(npsh, head, npsh3, drop * plateau)
    findings += [
        flag(key, *first.place, flow_m3_s=flow, **parts)
        for key, parts in _doubts(npsh, head, level, drop * plateau, npsh3, bracket)
    ]

    to_rated = setting.conversion_to(test.rated)
    derived: dict[str, float] = {}
    if speed and diameter:
        derived["flow_coefficient"] = similarity.flow_coefficient(flow, speed, diameter)
    vapour_pressure = first.liquid.vapour_pressure_pa
    if npsh3 and npsh3 > 0 and plateau > 0 and vapour_pressure is not None:
        barometer = float(np.median(values(points, "barometric_pressure_pa")))
        available = pressure_head(
            barometer - vapour_pressure,
            first.liquid.density_kg_m3,
        )
        needed = to_rated.head(npsh3)
        lift = available - needed - (test.facts.suction_losses or 0.0)
        derived |= {
            "rated_npsh3_m": needed,
            "thoma_number": npsh3 / (plateau / test.stages),
            "largest_suction_lift_m": lift,
            "usable_suction_lift_m": lift - _margin(test, needed),
        }
        if speed:
            at_an_eye = speed, flow / test.eyes, npsh3
            derived["suction_specific_speed"] = similarity.suction_specific_speed(*at_an_eye)
            derived["suction_specific_speed_us"] = similarity.us_specific_speed(*at_an_eye)
        if speed and diameter:
            derived["npsh3_coefficient"] = similarity.head_coefficient(npsh3, speed, diameter)
    numbers = derived | {
        "flow_m3_s": flow,
        "npsh3_m": npsh3,
        "plateau_head_m": plateau,
        "head_limit_m": limit,
        "lowest_npsh_m": npsh.min(),
        "rated_flow_m3_s": to_rated.flow(flow),
    }
    return CavitationSeries.model_validate(
        {"speed_rpm": speed, "points": group, "npsh3_between_m": bracket}
        | {name: known(value) for name, value in numbers.items()}
    )


def _margin(test: PumpTest, npsh3: float) -> float:
    given = test.facts.npsh_margin
    return max(MARGIN_SHARE * npsh3, LEAST_MARGIN) if given is None else given


def _wide_bracket(
    npsh: Array, head: Array, npsh3: float | None, loss: float
) -> tuple[float, float] | None:
    """The readings on each side of NPSH3, if they are too far apart to place it between them."""
    if npsh3 is None:
        return None
    below = int(np.argmax(npsh <= npsh3))
    above = max(below - 1, 0)
    is_wide = npsh[above] - npsh[below] > _WIDEST_STEP * npsh3
    is_cliff = head[above] - head[below] > 0.5 * head[above]
    is_on_a_point = (
        np.abs(npsh[[above, below]] - npsh3).min() < 0.02 * npsh3
        and head[above] - head[below] < 3 * loss
    )
    return (
        (float(npsh[below]), float(npsh[above]))
        if (is_wide or is_cliff) and not is_on_a_point
        else None
    )


def _doubts(
    npsh: Array,
    head: Array,
    level: Array,
    loss: float,
    npsh3: float | None,
    bracket: tuple[float, float] | None,
) -> Iterator[tuple[str, dict[str, Any]]]:
    """`level` holds the plateau's heads, and `loss` is the fall that defines NPSH3."""
    roughness = np.abs(np.diff(head[: max(3, len(head) // 2)], 2)).mean()
    if len(level) > 2 and roughness > _NOISY * loss:
        yield "noisy-series", {}
    if npsh3 is None:
        yield "npsh3-not-reached", {"npsh_m": npsh.min()}
    elif head[0] - head[1] > loss / 2 or (
        np.all(np.diff(head) < 0) and npsh[0] < _SHORT_PLATEAU * npsh3
    ):
        yield "no-plateau", {}
    elif np.any(head[npsh > npsh3] < np.median(level) - loss):
        yield "head-dip", {}
    if bracket:
        yield "coarse-series", {"low_m": bracket[0], "high_m": bracket[1]}


def _crossing(npsh: Array, head: Array, limit: float) -> float | None:
    """Where head falls through the limit for good. A chord would cut across the knee."""
    from scipy.interpolate import PchipInterpolator  # slow to import

    rising, place = np.unique(npsh, return_inverse=True)
    mean = np.bincount(place, head) / np.bincount(place)
    if mean[0] > limit * (1 + 1e-9):
        return None
    roots = PchipInterpolator(rising, mean).solve(limit, extrapolate=False)
    return float(np.nanmin(roots)) if len(roots) else float(rising[0])
