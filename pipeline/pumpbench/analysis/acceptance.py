"""The rated curve against a guarantee, by the tolerance grades of ISO 9906."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from pumpbench.analysis.features import crossings
from pumpbench.hydraulics.constants import Array
from pumpbench.records.base import known
from pumpbench.records.facts import Guarantee
from pumpbench.records.findings import Finding, ask, example, note, warning
from pumpbench.records.phrases import Phrase, phrase
from pumpbench.records.points import PumpTest, values
from pumpbench.records.results import (
    BANDS,
    Acceptance,
    AcceptanceVerdict,
    Analysis,
    CavitationSeries,
    Check,
    Curve,
    Grade,
)
from pumpbench.records.setting import Setting

DEFAULT_GRADE = "2B"
_SLACK = 1e-7  # so that a value exactly on a limit is inside it
_FEWEST_POINTS, _NEAR_FLOW, _SPEED_RANGE = 5, 0.05, (0.5, 1.2)  # what ISO 9906 asks of a test
_SAME_FLOW = 0.02  # NPSH3 hardly changes over it
_WIDE_GAP = 0.5  # of the guaranteed flow: between two series so far apart, a line is a guess


@dataclass(frozen=True)
class _Case:
    guarantee: Guarantee
    curve: Curve | None
    obstacle: Phrase | None  # why there is no curve to judge
    lacks_speed: bool  # a speed is guaranteed, and the test has none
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
            remark = self.obstacle or phrase("check.outside")
            return [vertical.replace(remark=remark), horizontal.replace(remark=remark)]
        flows = self.curve.column("flow_m3_s")
        heads = [self.curve.column(name) for name in ("head_m", *BANDS["head_m"])]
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
        is_above = np.interp(flow, flows, heads[0]) > head
        if not _covers(self.curve, flow * (1 + grade.flow[int(is_above)] / 100)):
            return [vertical, horizontal.replace(remark=phrase("check.range-ends"))]
        marginal = any(edge is not None and _inside(horizontal, edge) for edge in edges)
        remark = phrase("check.head-not-met")
        return [vertical, horizontal.replace(passed=False, marginal=marginal, remark=remark)]

    def _on_the_line(self, check: Check, name: str) -> Check:
        """Read where the line from the origin through the guarantee point meets the curve."""
        if not self.curve:
            return check.replace(remark=self.obstacle)
        if self.electrical:
            return check.replace(remark=phrase("check.electrical"))
        flow = self.curve.column("flow_m3_s")
        if not np.isfinite(self.curve.column(name)).any():
            return check.replace(remark=phrase("check.no-power"))
        at = origin_line_flow(self.curve, self.guarantee)
        found = [
            float(np.interp(at or np.nan, flow, self.curve.column(each)))
            for each in (name, *BANDS[name])
        ]
        if not np.isfinite(found[0]) or not _covers(self.curve, self.guarantee.flow):
            return check.replace(remark=phrase("check.line-outside"))
        return _judged(check, *found)

    def _npsh(self, check: Check) -> Check:
        flow = self.guarantee.flow
        series = sorted(self.cavitation, key=lambda each: each.rated_flow_m3_s)
        if not series:
            return check.replace(remark=phrase("check.no-cavitation"))
        flows, npsh3 = values(series, "rated_flow_m3_s"), values(series, "rated_npsh3_m")
        nearest = int(np.abs(flows - flow).argmin())
        value = float(np.interp(flow, flows, npsh3, left=np.nan, right=np.nan))
        is_tested = abs(flows[nearest] / flow - 1) <= _SAME_FLOW
        if np.isnan(value) and is_tested:
            value = float(npsh3[nearest])
        if np.isnan(value) or self.lacks_speed:
            return check.replace(remark=phrase("check.no-npsh3"))
        # What the readings leave open stands in for a band.
        after = int(np.searchsorted(flows, flow))
        used = [nearest] if is_tested else [after - 1, after]
        edges = [
            value * edge / found
            for index in used
            if (found := series[index].npsh3_m)
            for edge in series[index].npsh3_between_m or ()
        ]
        edges += npsh3[used].tolist() if np.ptp(flows[used]) > _WIDE_GAP * flow else []
        return _judged(check, value, min([value, *edges]), max([value, *edges]))


def origin_line_flow(curve: Curve, guarantee: Guarantee) -> float | None:
    flow = curve.column("flow_m3_s")
    found = crossings(flow, curve.column("head_m") - guarantee.head / guarantee.flow * flow)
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


def judged_curve(analysis: Analysis) -> Curve | None:
    """The rated curve as far as the speeds that the standard allows have measured it.

    A breakdown is left out unless the guarantee lies in it, so that its points change no verdict.
    """
    rated, guarantee = analysis.rated, analysis.test.facts.guarantee
    if not rated or not guarantee:
        return rated
    flows = [
        flow
        for each in analysis.tested
        if each.setting == analysis.reference
        or _SPEED_RANGE[0]
        <= rated.setting.conversion_to(each.setting).speed_ratio
        <= _SPEED_RANGE[1]
        for flow in each.column("flow_m3_s", rated.setting)[[0, -1]]
    ]
    curve = rated.sound if guarantee.flow <= rated.sound.flow_m3_s[-1] else rated
    return curve.within(min(flows), max(flows))


def judge(
    analysis: Analysis, grades: Mapping[str, Grade]
) -> tuple[Acceptance | None, list[Finding]]:
    test = analysis.test
    if not (guarantee := test.facts.guarantee):
        return None, []
    name = (guarantee.grade or DEFAULT_GRADE).upper()
    if name not in grades:
        unknown = warning("unknown-grade", name=guarantee.grade, known=grades)
        return Acceptance(grade=name, verdict="not_evaluable", checks=[]), [unknown]
    series = [
        each
        for each in analysis.results.cavitation or []
        if test.points[each.points[0]].setting.variant == test.rated.variant
    ]
    cavitation = _nearest_to_rated(series, test.rated.speed_rpm)
    lacks_speed = bool(test.facts.rated_speed and not test.rated.speed_rpm)
    obstacle = "check.no-speed" if lacks_speed else None if analysis.rated else "check.no-curve"
    case = _Case(
        guarantee,
        None if obstacle else judged_curve(analysis),
        phrase(obstacle) if obstacle else None,
        lacks_speed,
        test.power_basis == "electrical",
        cavitation,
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
        *_verdict_findings(acceptance, test, guarantee),
        *(
            _test_findings(test, guarantee, analysis.reference)
            if case.curve and analysis.reference
            else ()
        ),
        *(
            _speed_findings(test, cavitation[0].speed_rpm, "acceptance-speed.cavitation")
            if guarantee.npsh and cavitation
            else ()
        ),
    ]


def _nearest_to_rated(
    series: list[CavitationSeries], rated: float | None
) -> list[CavitationSeries]:
    """NPSH3 follows the square of the speed only roughly, so the nearest speed decides."""
    speeds = [each.speed_rpm for each in series if each.speed_rpm]
    if not speeds or not rated:
        return series
    speed = min(speeds, key=lambda each: abs(each - rated))
    return [each for each in series if each.speed_rpm == speed]


def _verdict_findings(
    acceptance: Acceptance, test: PumpTest, guarantee: Guarantee
) -> Iterator[Finding]:
    if not guarantee.grade:
        answer = example(guarantee={"grade": DEFAULT_GRADE})
        question = ask("ask.grade", test.tables[0].facts_file, answer)
        yield warning("default-grade", None, None, question, grade=DEFAULT_GRADE)
    if acceptance.verdict == "not_evaluable":
        remarks = [check.remark for check in acceptance.checks if check.passed is None]
        yield warning(
            "not-evaluable", reasons={each.key: each for each in remarks if each}.values()
        )
    if acceptance.marginal:
        yield warning("marginal")


def _test_findings(test: PumpTest, guarantee: Guarantee, reference: Setting) -> Iterator[Finding]:
    points = test.points_at(reference)
    offsets = values(points, "rated_flow_m3_s") / guarantee.flow - 1
    share = offsets[[point.counts_for("head") for point in points]]
    if len(share) < _FEWEST_POINTS:
        yield warning("acceptance-points", count=len(share))
    sides = [
        phrase(f"side.{word}")
        for word, sign in (("below", -1), ("above", 1))
        if not np.any((sign * share >= -_SLACK) & (sign * share <= _NEAR_FLOW + _SLACK))
    ]
    if sides:
        yield warning("acceptance-points.near", share=_NEAR_FLOW, sides=sides)
    part = "efficiency" if guarantee.efficiency or guarantee.shaft_power else "head"
    for point, offset in zip(points, offsets, strict=True):
        if abs(offset) <= _NEAR_FLOW and point.is_excluded_from(part) and not point.by_lab:
            yield warning("acceptance-excluded", *point.place)
    yield from _speed_findings(test, reference.speed_rpm, "acceptance-speed")
    if test.rated.speed_rpm and not test.facts.rated_speed:
        yield note("acceptance-speed.as-tested", speed_rpm=test.rated.speed_rpm)


def _speed_findings(test: PumpTest, speed: float | None, key: str) -> Iterator[Finding]:
    rated, (low, high) = test.rated.speed_rpm, _SPEED_RANGE
    if rated and speed and not low <= speed / rated <= high:
        yield warning(key, share=round(speed / rated, 2), low_share=low, high_share=high)
