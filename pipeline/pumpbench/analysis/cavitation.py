"""NPSH3 from series in which the suction is lowered at constant flow and speed."""

from collections.abc import Iterator

import numpy as np

from pumpbench.hydraulics import similarity
from pumpbench.hydraulics.constants import STANDARD_ATMOSPHERE, Array
from pumpbench.hydraulics.head import pressure_head
from pumpbench.quality.slips import left_out
from pumpbench.records.base import Finding, known, note, spell_lines, warning
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import CavitationSeries

HEAD_DROP = 0.03
_FEWEST_POINTS = 3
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
        message = "A cavitation test needs the suction pressure of each point. Add that column."
        return test.with_findings([warning("no-npsh", message, test.points[own[0]].source)]), []
    series, findings = [], []
    for group in _split(test.points, usable):
        points = [test.points[index] for index in group]
        if (
            len(group) < _FEWEST_POINTS
            or np.ptp(values(points, "npsh_m")) <= 0
            or min(point.flow_m3_s for point in points) <= 0
        ):
            message = (
                "There are too few points at this flow for a cavitation series (lines "
                f"{spell_lines(each.line for each in points)}), so they give no NPSH3. "
                "Hold the flow constant while the suction is lowered."
            )
            findings.append(warning("short-series", message, points[0].source, points[0].line))
        else:
            for index in _slips(test.points, group):
                point = test.points[index].excluding("head")
                message = (
                    f"The head of {point.head_m:.4g} m does not fit its series, in which head can "
                    "only fall with the NPSH. Is a pressure mistyped? "
                    f"{left_out('head', point, test.tables[point.table])}"
                )
                findings.append(warning("outlier", message, point.source, point.line))
                test = test.replace(points=[*test.points[:index], point, *test.points[index + 1 :]])
                group.remove(index)
            series.append(_series(test, group, findings))
    if test.stages > 1:
        message = (
            "Only the first stage cavitates, so NPSH3 is taken where the head has lost 3 % of "
            f"one stage's, of {test.stages}."
        )
        findings.append(note("first-stage", message))
    return test.with_findings(findings), series


def _split(points: list[Point], usable: list[int]) -> Iterator[list[int]]:
    """Series by speed and flow, each by falling NPSH."""
    for speed in sorted({points[index].nominal_speed_rpm or 0 for index in usable}):
        own = [index for index in usable if (points[index].nominal_speed_rpm or 0) == speed]
        own.sort(key=lambda index: -(points[index].rated_flow_m3_s or 0))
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
                yield sorted(series, key=lambda index: -(points[index].npsh_m or 0))


def _by_restarts(points: list[Point], group: list[int]) -> list[list[int]]:
    """Scatter can blur close flows into one, but each series starts again from a high NPSH."""
    npsh, flow = (
        values([points[index] for index in group], name) for name in ("npsh_m", "flow_m3_s")
    )
    parts = np.split(
        np.arange(len(group)), np.flatnonzero(np.abs(np.diff(npsh)) > 0.7 * np.ptp(npsh)) + 1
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
        conflicts[head > 1.5 * level] = len(head)
        conflicts[[points[index].kept for index in series]] = 0
        if not conflicts.any():
            return
        # Of two that conflict, drop an absurd one, or else the one that flatters the pump.
        yield series.pop(int(np.lexsort((head, np.abs(head / level - 1) > 0.5, conflicts))[-1]))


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
    first, speed = points[0], points[0].nominal_speed_rpm
    ratio = speed / values(points, "speed_rpm") if speed else np.ones(len(points))
    npsh, head = values(points, "npsh_m") * ratio**2, values(points, "head_m") * ratio**2
    drop = HEAD_DROP / test.stages
    level = _plateau(head, drop)
    plateau = float(np.median(level))
    flow = float(np.median((values(points, "flow_m3_s") * ratio)[: max(2, len(points) // 2)]))
    limit = plateau * (1 - drop)
    npsh3 = _crossing(npsh, head, limit)

    bracket = _wide_bracket(npsh, head, npsh3, drop * plateau)
    for rule, text in _doubts(npsh, head, level, drop * plateau, npsh3, bracket):
        message = f"The series at {flow * 3600:.4g} m³/h {text}"
        findings.append(warning(rule, message, first.source, first.line))

    to_rated = test.rated_speed_rpm / speed if speed and test.rated_speed_rpm else 1.0
    derived: dict[str, float] = {}
    diameter = test.facts.impeller_diameter
    if speed and diameter:
        derived["flow_coefficient"] = similarity.flow_coefficient(flow, speed, diameter)
    if npsh3 and npsh3 > 0 and plateau > 0:
        barometer = test.tables[first.table].facts.constants.get("barometric_pressure")
        available = pressure_head(
            (barometer.value if barometer else STANDARD_ATMOSPHERE) - first.vapour_pressure_pa,
            first.density_kg_m3,
        )
        derived |= {
            "rated_npsh3_m": npsh3 * to_rated**2,
            "thoma_number": npsh3 / (plateau / test.stages),
            "largest_suction_lift_m": available
            - npsh3 * to_rated**2
            - (test.facts.suction_losses or 0.0),
        }
        if speed:
            derived["suction_specific_speed"] = similarity.suction_specific_speed(
                speed, flow, npsh3
            )
        if speed and diameter:
            derived["npsh3_coefficient"] = similarity.head_coefficient(npsh3, speed, diameter)
    numbers = derived | {
        "flow_m3_s": flow,
        "npsh3_m": npsh3,
        "plateau_head_m": plateau,
        "head_limit_m": limit,
        "lowest_npsh_m": npsh.min(),
        "rated_flow_m3_s": flow * to_rated,
    }
    return CavitationSeries.model_validate(
        {"speed_rpm": speed, "points": group, "npsh3_between_m": bracket}
        | {name: known(value) for name, value in numbers.items()}
    )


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
) -> Iterator[tuple[str, str]]:
    """`level` holds the plateau's heads, and `loss` is the fall that defines NPSH3."""
    if len(level) > 2 and np.abs(np.diff(head[: max(3, len(head) // 2)], 2)).mean() > 0.6 * loss:
        yield (
            "noisy-series",
            "scatters by nearly as much as the fall that defines NPSH3, so NPSH3 is unsure. "
            "Measure the head more finely.",
        )
    if npsh3 is None:
        yield (
            "npsh3-not-reached",
            "never falls 3 % below its plateau, so NPSH3 is not reached: "
            f"it is below {npsh.min():.3g} m. Lower the suction further.",
        )
    elif head[0] - head[1] > loss / 2 or (np.all(np.diff(head) < 0) and npsh[0] < 1.5 * npsh3):
        yield (
            "no-plateau",
            "is falling already at its highest NPSH, so NPSH3 may be too low. "
            "Start from a higher suction pressure.",
        )
    elif np.any(head[npsh > npsh3] < np.median(level) - loss):
        yield (
            "head-dip",
            "dips 3 % and recovers before its final fall. NPSH3 is taken at the final fall; "
            "check the readings.",
        )
    if bracket:
        yield (
            "coarse-series",
            f"passes its 3 % fall in one step, so NPSH3 could lie anywhere from {bracket[0]:.3g} "
            f"to {bracket[1]:.3g} m. Take points between.",
        )


def _crossing(npsh: Array, head: Array, limit: float) -> float | None:
    """Where head falls through the limit for good. A chord would cut across the knee."""
    from scipy.interpolate import PchipInterpolator  # slow to import, and only this needs it

    rising, place = np.unique(npsh, return_inverse=True)
    mean = np.bincount(place, head) / np.bincount(place)
    if mean[0] > limit * (1 + 1e-9):
        return None
    roots = PchipInterpolator(rising, mean).solve(limit, extrapolate=False)
    return float(np.nanmin(roots)) if len(roots) else float(rising[0])
