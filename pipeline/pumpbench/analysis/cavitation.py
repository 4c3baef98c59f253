"""NPSH3 from series in which the suction is lowered at constant flow and speed."""

from collections.abc import Iterator

import numpy as np

from pumpbench.hydraulics import similarity
from pumpbench.hydraulics.constants import STANDARD_ATMOSPHERE, Array
from pumpbench.hydraulics.head import pressure_head
from pumpbench.records.base import Finding, known, note, spell_lines, warning
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import CavitationSeries

HEAD_DROP = 0.03
_FEWEST_POINTS = 3
_SAME_FLOW = 0.03  # the widest gap between the flows of one series
_CHOKED_FLOW = 0.25  # how far flow may sag once the head breaks down


def analyse_cavitation(test: PumpTest) -> tuple[list[CavitationSeries] | None, list[Finding]]:
    own = [index for index, point in enumerate(test.points) if point.purpose == "cavitation"]
    if not own:
        return None, []
    usable = [
        index
        for index in own
        if test.points[index].counts_for("head") and test.points[index].npsh_m is not None
    ]
    if not usable:
        message = "A cavitation test needs the suction pressure of each point. Add that column."
        return [], [warning("no-npsh", message, test.points[own[0]].source)]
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
            series.append(_series(test, group, findings))
    if test.stages > 1:
        message = (
            "Only the first stage cavitates, so NPSH3 is taken where the head has lost 3 % of "
            f"one stage's, of {test.stages}."
        )
        findings.append(note("first-stage", message))
    return series, findings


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
            yield sorted(group, key=lambda index: -(points[index].npsh_m or 0))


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

    def warn(rule: str, text: str) -> None:
        findings.append(
            warning(rule, f"The series at {flow * 3600:.4g} m³/h {text}", first.source, first.line)
        )

    if npsh3 is None:
        warn(
            "npsh3-not-reached",
            "never falls 3 % below its plateau, so NPSH3 is not reached: "
            f"it is below {npsh.min():.3g} m. Lower the suction further.",
        )
    elif head[0] - head[1] > plateau * drop / 2:
        warn(
            "no-plateau",
            "is falling already at its highest NPSH, so NPSH3 may be too low. "
            "Start from a higher suction pressure.",
        )
    elif np.any(head[npsh > npsh3] < limit):
        warn(
            "head-dip",
            "dips 3 % and recovers before its final fall. NPSH3 is taken at the final fall; "
            "check the readings.",
        )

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
        {"speed_rpm": speed, "points": group}
        | {name: known(value) for name, value in numbers.items()}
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
