"""The rated curve against a guarantee, by the tolerance grades of ISO 9906."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from pumpbench.analysis.features import column, crossings
from pumpbench.hydraulics.constants import Array
from pumpbench.records.base import Finding, known, note, warning
from pumpbench.records.facts import Guarantee
from pumpbench.records.points import Point, PumpTest, values
from pumpbench.records.results import (
    BANDS,
    Acceptance,
    AcceptanceVerdict,
    CavitationSeries,
    Check,
    Curve,
    Grade,
)

DEFAULT_GRADE = "2B"
_SLACK = 1e-7  # so that a value exactly on a limit is inside it
_NEAR_FLOW = 0.05
_SAME_FLOW = 0.02
_WIDE_GAP = 0.5  # of the guaranteed flow, between two cavitation series
_SPEED_RANGE = (0.5, 1.2)


@dataclass(frozen=True)
class _Case:
    guarantee: Guarantee
    curve: Curve | None
    obstacle: str  # why there is no curve to judge
    electrical: bool
    cavitation: list[CavitationSeries]

    def checks(self, grade: Grade) -> list[Check]:
        promised = self.guarantee
        checks = self._cross(grade)
        if promised.efficiency:
            check = Check(
                quantity="efficiency",
                guaranteed=promised.efficiency,
                low=_limit(promised.efficiency, grade.efficiency),
            )
            checks.append(self._on_the_line(check, "efficiency"))
        if promised.shaft_power:
            check = Check(
                quantity="shaft_power",
                guaranteed=promised.shaft_power,
                high=_limit(promised.shaft_power, grade.power),
            )
            checks.append(self._on_the_line(check, "shaft_power_w"))
        if promised.npsh:
            checks.append(
                self._npsh(Check(quantity="npsh", guaranteed=promised.npsh, high=promised.npsh))
            )
        return checks

    def _cross(self, grade: Grade) -> list[Check]:
        flow, head = self.guarantee.flow, self.guarantee.head
        vertical = Check(
            quantity="head",
            guaranteed=head,
            low=_limit(head, grade.head[0]),
            high=_limit(head, grade.head[1]),
        )
        horizontal = Check(
            quantity="flow",
            guaranteed=flow,
            low=_limit(flow, grade.flow[0]),
            high=_limit(flow, grade.flow[1]),
        )
        if not self.curve or not _covers(self.curve, flow):
            remark = self.obstacle or "The guaranteed flow is outside the measured range."
            return [vertical.replace(remark=remark), horizontal.replace(remark=remark)]
        flows = column(self.curve, "flow_m3_s")
        heads = [column(self.curve, name) for name in ("head_m", *BANDS["head_m"])]
        vertical = _judged(vertical, *(float(np.interp(flow, flows, each)) for each in heads))

        def meeting(curve_head: Array) -> float | None:
            found = [at for at, _ in crossings(flows, curve_head - head)]
            return min(
                found, key=lambda at: (not _inside(horizontal, at), abs(at - flow)), default=None
            )

        at, *edges = map(meeting, heads)
        if at is not None:
            return [
                vertical,
                _judged(horizontal, at, *(np.inf if edge is None else edge for edge in edges)),
            ]
        is_above = (vertical.value or 0) > head
        if not _covers(self.curve, (horizontal.high if is_above else horizontal.low) or flow):
            return [
                vertical,
                horizontal.replace(remark="The measured range ends within the flow limits."),
            ]
        marginal = any(edge is not None and _inside(horizontal, edge) for edge in edges)
        remark = "The curve does not pass through the guaranteed head."
        return [vertical, horizontal.replace(passed=False, marginal=marginal, remark=remark)]

    def _on_the_line(self, check: Check, name: str) -> Check:
        """Read where the line from the origin through the guarantee point meets the curve."""
        if not self.curve:
            return check.replace(remark=self.obstacle)
        if self.electrical:
            return check.replace(
                remark="Only the motor's electrical power is known, not the shaft's."
            )
        flow = column(self.curve, "flow_m3_s")
        if not np.isfinite(column(self.curve, name)).any():
            return check.replace(remark="There is no power curve.")
        at = origin_line_flow(self.curve, self.guarantee)
        found = [
            float(np.interp(at or np.nan, flow, column(self.curve, each)))
            for each in (name, *BANDS[name])
        ]
        if not np.isfinite(found[0]) or not _covers(self.curve, self.guarantee.flow):
            return check.replace(
                remark="The line through the guarantee meets the curve outside the measured range."
            )
        return _judged(check, *found)

    def _npsh(self, check: Check) -> Check:
        flow = self.guarantee.flow
        series = sorted(self.cavitation, key=lambda each: each.rated_flow_m3_s)
        if not series:
            return check.replace(remark="There is no cavitation test.")
        flows, npsh3 = values(series, "rated_flow_m3_s"), values(series, "rated_npsh3_m")
        nearest = int(np.abs(flows - flow).argmin())
        value = float(np.interp(flow, flows, npsh3, left=np.nan, right=np.nan))
        is_tested = abs(flows[nearest] / flow - 1) <= _SAME_FLOW
        if np.isnan(value) and is_tested:
            value = float(npsh3[nearest])
        if np.isnan(value) or self.obstacle.startswith("The test's speed"):
            return check.replace(
                remark="NPSH3 was not found at the guaranteed flow, or on both sides of it."
            )
        # What the readings leave open stands in for a band.
        after = int(np.searchsorted(flows, flow))
        used = [nearest] if is_tested else [after - 1, after]
        edges = [
            value * edge / (series[index].npsh3_m or 1)
            for index in used
            for edge in series[index].npsh3_between_m or ()
        ]
        edges += npsh3[used].tolist() if np.ptp(flows[used]) > _WIDE_GAP * flow else []
        return _judged(check, value, min([value, *edges]), max([value, *edges]))


def origin_line_flow(curve: Curve, guarantee: Guarantee) -> float | None:
    flow = column(curve, "flow_m3_s")
    found = crossings(flow, column(curve, "head_m") - guarantee.head / guarantee.flow * flow)
    return min((at for at, _ in found), key=lambda at: abs(at - guarantee.flow), default=None)


def _covers(curve: Curve, flow: float) -> bool:
    return curve.flow_m3_s[0] * (1 - _SLACK) <= flow <= curve.flow_m3_s[-1] * (1 + _SLACK)


def _limit(guaranteed: float, percent: float) -> float | None:
    return known(guaranteed * (1 + percent / 100))


def _inside(check: Check, value: float) -> bool:
    return (check.low or -np.inf) * (1 - _SLACK) <= value <= (check.high or np.inf) * (1 + _SLACK)


def _judged(check: Check, value: float, one_edge: float, other_edge: float) -> Check:
    """The band never widens a limit. It only tells whether the verdict is marginal."""
    low, high = min(value, one_edge, other_edge), max(value, one_edge, other_edge)
    marginal = any(limit is not None and low < limit < high for limit in (check.low, check.high))
    return check.replace(value=known(value), passed=_inside(check, value), marginal=marginal)


def _verdict(outcomes: list[bool | None]) -> AcceptanceVerdict:
    """The first two are the bars of the cross, of which one is enough."""
    bars = outcomes[:2]
    cross = True if True in bars else None if None in bars else False
    if False in (cross, *outcomes[2:]):
        return "rejected"
    return "not_evaluable" if None in (cross, *outcomes[2:]) else "accepted"


def judge(
    test: PumpTest,
    curve: Curve | None,
    cavitation: list[CavitationSeries],
    grades: Mapping[str, Grade],
) -> tuple[Acceptance | None, list[Finding]]:
    guarantee = test.facts.guarantee
    if not guarantee:
        return None, []
    name = (guarantee.grade or DEFAULT_GRADE).upper()
    if name not in grades:
        message = (
            f"The grade “{guarantee.grade}” is not one of {', '.join(grades)}. "
            "Correct it, or add it to expectations/grades.yaml."
        )
        return Acceptance(grade=name, verdict="not_evaluable", checks=[]), [
            warning("unknown-grade", message)
        ]
    cavitation = _nearest_to_rated(cavitation, test.rated_speed_rpm or 0)
    case = _Case(
        guarantee,
        curve,
        "" if curve else "There is no head curve.",
        test.power_basis == "electrical",
        cavitation,
    )
    if test.facts.rated_speed and not test.rated_speed_rpm:
        case = replace(
            case,
            curve=None,
            obstacle="The test's speed is not known, so it cannot be converted to the rated one.",
        )
    checks = case.checks(grades[name])
    verdict = _verdict([check.passed for check in checks])
    acceptance = Acceptance(
        grade=name,
        verdict=verdict,
        checks=checks,
        limits_percent=grades[name],
        marginal=any(
            _verdict([outcome if check.marginal else check.passed for check in checks]) != verdict
            for outcome in (True, False)
        ),
        other_grades_met=[
            other
            for other, grade in grades.items()
            if other != name
            and _verdict([check.passed for check in case.checks(grade)]) == "accepted"
        ],
    )
    return acceptance, [
        *_verdict_findings(acceptance, guarantee),
        *(_test_findings(test, guarantee) if case.curve else ()),
        *(
            _speed_findings(test, cavitation[0].speed_rpm, "cavitation test")
            if guarantee.npsh and cavitation
            else ()
        ),
    ]


def _nearest_to_rated(series: list[CavitationSeries], rated: float) -> list[CavitationSeries]:
    """NPSH3 follows the square of the speed only roughly, so the nearest speed decides."""
    speed = min(
        (each.speed_rpm or 0 for each in series), key=lambda each: abs(each - rated), default=0
    )
    return [each for each in series if (each.speed_rpm or 0) == speed]


def _verdict_findings(acceptance: Acceptance, guarantee: Guarantee) -> Iterator[Finding]:
    if not guarantee.grade:
        yield warning(
            "default-grade",
            f"The guarantee names no grade, so {DEFAULT_GRADE} is used. "
            f"Add the contract's, as `grade: {DEFAULT_GRADE}`.",
        )
    if acceptance.verdict == "not_evaluable":
        reasons = dict.fromkeys(check.remark for check in acceptance.checks if check.passed is None)
        yield warning(
            "not-evaluable",
            f"The guarantee cannot be judged. {' '.join(reasons)} Measure what is lacking.",
        )
    if acceptance.marginal:
        yield warning(
            "marginal",
            "The acceptance verdict is marginal: a limit lies within what the readings leave open. "
            "More points near the guarantee would firm it up.",
        )


def _test_findings(test: PumpTest, guarantee: Guarantee) -> Iterator[Finding]:
    points: list[Point] = [
        point for point in test.points if point.purpose == "curve" and point.counts_for("head")
    ]
    rated = test.rated_speed_rpm
    speed = min(
        {point.nominal_speed_rpm or 0 for point in points},
        key=lambda each: abs(each - (rated or 0)),
    )
    share = (
        values(
            [point for point in points if (point.nominal_speed_rpm or 0) == speed],
            "rated_flow_m3_s",
        )
        / guarantee.flow
        - 1
    )
    if len(share) < 5:
        yield warning(
            "acceptance-points",
            f"An acceptance test needs at least five points, and this has {len(share)}. Take more.",
        )
    sides = [
        word
        for word, sign in (("below", -1), ("above", 1))
        if not np.any((sign * share >= -_SLACK) & (sign * share <= _NEAR_FLOW + _SLACK))
    ]
    if sides:
        yield warning(
            "acceptance-points",
            f"No point lies within 5 % {' or '.join(sides)} the guaranteed flow, as an acceptance "
            "test should have. Take one there.",
        )
    for point in test.points:
        is_near = abs((point.rated_flow_m3_s or 0) / guarantee.flow - 1) <= _NEAR_FLOW
        counts = point.is_excluded_from(
            "efficiency" if guarantee.efficiency or guarantee.shaft_power else "head"
        )
        if is_near and counts and not point.by_lab and point.nominal_speed_rpm == (speed or None):
            message = (
                "This excluded point lies at the guaranteed flow, so the verdict may turn on it. "
                "Take it again before signing."
            )
            yield warning("acceptance-excluded", message, point.source, point.line)
    yield from _speed_findings(test, speed, "test")
    if rated and not test.facts.rated_speed:
        yield note(
            "acceptance-speed",
            f"The guarantee is judged at {rated:g} rpm, as tested. "
            "If the contract names a speed, add `rated_speed`.",
        )


def _speed_findings(test: PumpTest, speed: float | None, kind: str) -> Iterator[Finding]:
    rated = test.rated_speed_rpm
    if rated and speed and not _SPEED_RANGE[0] <= speed / rated <= _SPEED_RANGE[1]:
        yield warning(
            "acceptance-speed",
            f"The {kind} speed is {100 * speed / rated:.0f} % of the rated speed, outside 50 to "
            "120 %. Test nearer to it.",
        )
