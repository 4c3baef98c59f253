"""Each guaranteed quantity beside its limits, read off one curve as its standard says."""

from bisect import bisect_left
from dataclasses import dataclass

import numpy as np

from pumpbench.analysis.features import crossings, reaches_shut_off
from pumpbench.hydraulics.constants import Array
from pumpbench.records.acceptance import AcceptanceVerdict, Check
from pumpbench.records.curves import BANDS, Curve
from pumpbench.records.points import values
from pumpbench.records.results import CavitationSeries
from pumpbench.records.standards import Grade
from pumpbench.schema.facts import Guarantee
from pumpbench.schema.record import known
from pumpbench.wording.phrases import Phrase, phrase

_FIRE_REACH = 0.03  # of the top flow: a fire test's last point is at 150 % only before conversion
_SLACK = 1e-7  # so that a value exactly on a limit is inside it

_SAME_FLOW = 0.02  # NPSH3 hardly changes over it
_WIDE_GAP = 0.5  # of the guaranteed flow: between two series so far apart, a line is a guess


@dataclass(frozen=True)
class Case:
    guarantee: Guarantee
    curve: Curve | None
    obstacle: Phrase | None  # why there is no curve to judge
    lacks_speed: bool  # a speed is guaranteed, and the test has none
    electrical: bool
    cavitation: list[CavitationSeries]

    def checks(self, grade: Grade) -> list[Check]:
        promised = self.guarantee
        checks = self._heads(grade)
        powers: list[tuple[Check, str]] = []
        if promised.efficiency and grade.efficiency is not None:
            low = _limit(promised.efficiency, grade.efficiency)
            powers.append(
                (
                    Check(quantity="efficiency", guaranteed=promised.efficiency, low=low),
                    "efficiency",
                )
            )
        if promised.shaft_power and (grade.power is not None or grade.method == "fire"):
            high = _limit(promised.shaft_power, grade.power or 0)
            powers.append(
                (
                    Check(quantity="shaft_power", guaranteed=promised.shaft_power, high=high),
                    "shaft_power_w",
                )
            )
        checks += [self._power(*each, on_the_line=grade.method == "cross") for each in powers]
        if promised.npsh:
            checks.append(
                self._npsh(Check(quantity="npsh", guaranteed=promised.npsh, high=promised.npsh))
            )
        return checks

    def _heads(self, grade: Grade) -> list[Check]:
        flow, head, shut_off = self.guarantee.flow, self.guarantee.head, self.guarantee.shutoff_head
        if grade.overload and grade.least_head is not None:
            more, less = grade.overload
            return [
                self._head(between("head", head, flow, grade.least_head, None)),
                self._head(between("shutoff_head", head, 0, None, grade.shutoff_head[0])),
                self._head(
                    between("overload_head", head, flow * (1 + more / 100), less, None),
                    _FIRE_REACH,
                ),
            ]
        assert grade.head
        checks = [self._head(between("head", head, flow, *grade.head))]
        if grade.method == "cross" and grade.flow:
            checks.append(self._flow(between("flow", flow, None, *grade.flow)))
        if shut_off:
            widths = (
                grade.shutoff_head[bisect_left(grade.rated_heads_m, head) :]
                or grade.shutoff_head[-1:]
            )
            limits = (-widths[0], widths[0]) if widths else grade.head
            checks.append(self._head(between("shutoff_head", shut_off, 0, *limits)))
        return checks

    def _head(self, check: Check, reach: float = 0.0) -> Check:
        """`reach` is the share of its top flow by which the curve may be carried straight on."""
        curve, flow = self.curve, check.flow_m3_s or 0.0
        if not curve:
            return check.replace(remark=self.obstacle)
        flows, heads = (
            curve.column("flow_m3_s"),
            [curve.column(name) for name in ("head_m", *BANDS["head_m"])],
        )
        if _covers(curve, flow) or (not flow and reaches_shut_off(flows)):
            return judged(check, *(float(np.interp(flow, flows, each)) for each in heads))
        if flows[-1] < flow <= flows[-1] * (1 + reach):
            more = np.gradient(heads[0], flows)[-1] * (flow - flows[-1])
            return judged(check, *(float(each[-1] + more) for each in heads))
        if reach and flow > flows[-1] and not _inside(check, heads[0][-1]):
            return check.replace(passed=False, remark=phrase("check.fails-sooner"))
        return check.replace(
            remark=phrase("check.outside" if check.quantity == "head" else "check.not-reached")
        )

    def _flow(self, horizontal: Check) -> Check:
        flow, head = self.guarantee.flow, self.guarantee.head
        if not self.curve or not _covers(self.curve, flow):
            return horizontal.replace(remark=self.obstacle or phrase("check.outside"))
        flows = self.curve.column("flow_m3_s")
        heads = [self.curve.column(name) for name in ("head_m", *BANDS["head_m"])]

        def meeting(curve_head: Array) -> float | None:
            found = [at for at, _ in crossings(flows, curve_head - head)]
            return min(
                found, key=lambda at: (not _inside(horizontal, at), abs(at - flow)), default=None
            )

        at, *edges = map(meeting, heads)
        if at is not None:
            return judged(horizontal, at, *(np.inf if edge is None else edge for edge in edges))
        is_above = np.interp(flow, flows, heads[0]) > head
        if not _covers(self.curve, (horizontal.high if is_above else horizontal.low) or flow):
            return horizontal.replace(remark=phrase("check.range-ends"))
        marginal = any(edge is not None and _inside(horizontal, edge) for edge in edges)
        remark = phrase("check.head-not-met")
        return horizontal.replace(passed=False, marginal=marginal, remark=remark)

    def _power(self, check: Check, name: str, on_the_line: bool) -> Check:
        """At the guaranteed flow, or where the line from the origin through it meets the curve."""
        if not self.curve:
            return check.replace(remark=self.obstacle)
        if self.electrical:
            return check.replace(remark=phrase("check.electrical"))
        flow = self.curve.column("flow_m3_s")
        if not np.isfinite(self.curve.column(name)).any():
            return check.replace(remark=phrase("check.no-power"))
        at = origin_line_flow(self.curve, self.guarantee) if on_the_line else self.guarantee.flow
        found = [
            float(np.interp(at or np.nan, flow, self.curve.column(each)))
            for each in (name, *BANDS[name])
        ]
        if not np.isfinite(found[0]) or not _covers(self.curve, self.guarantee.flow):
            return check.replace(
                remark=phrase("check.line-outside" if on_the_line else "check.outside")
            )
        return judged(check, *found)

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
        return judged(check, value, min([value, *edges]), max([value, *edges]))


def origin_line_flow(curve: Curve, guarantee: Guarantee) -> float | None:
    flow = curve.column("flow_m3_s")
    found = crossings(flow, curve.column("head_m") - guarantee.head / guarantee.flow * flow)
    return min((at for at, _ in found), key=lambda at: abs(at - guarantee.flow), default=None)


def _covers(curve: Curve, flow: float) -> bool:
    return curve.flow_m3_s[0] * (1 - _SLACK) <= flow <= curve.flow_m3_s[-1] * (1 + _SLACK)


def _limit(guaranteed: float, percent: float) -> float | None:
    return known(guaranteed * (1 + percent / 100))


def between(
    quantity: str, guaranteed: float, flow: float | None, low: float | None, high: float | None
) -> Check:
    limits = {
        name: each if each is None else _limit(guaranteed, each)
        for name, each in (("low", low), ("high", high))
    }
    return Check.model_validate(
        limits | {"quantity": quantity, "guaranteed": guaranteed, "flow_m3_s": known(flow)}
    )


def _inside(check: Check, value: float) -> bool:
    return (check.low or -np.inf) * (1 - _SLACK) <= value <= (check.high or np.inf) * (1 + _SLACK)


def judged(check: Check, value: float, one_edge: float, other_edge: float) -> Check:
    """The band never widens a limit. It only tells whether the verdict is marginal."""
    low, high = min(value, one_edge, other_edge), max(value, one_edge, other_edge)
    marginal = any(limit is not None and low < limit < high for limit in (check.low, check.high))
    return check.replace(value=known(value), passed=_inside(check, value), marginal=marginal)


def verdict_of(checks: list[Check]) -> AcceptanceVerdict:
    """Where there is a tolerance cross, one of its two bars is enough."""
    bars = [each.passed for each in checks if each.quantity in ("head", "flow")]
    outcomes = [each.passed for each in checks if each.quantity not in ("head", "flow")]
    outcomes.append(True if True in bars else None if None in bars else False)
    if False in outcomes:
        return "rejected"
    return "not_evaluable" if None in outcomes else "accepted"


def is_marginal(checks: list[Check]) -> bool:
    """Whether the checks that could go either way could turn the verdict."""
    return any(
        verdict_of([each.replace(passed=outcome) if each.marginal else each for each in checks])
        != verdict_of(checks)
        for outcome in (True, False)
    )
