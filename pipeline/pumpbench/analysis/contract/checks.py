"""Each guaranteed quantity beside its limits, read off one curve as its standard says."""

from bisect import bisect_left
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from operator import attrgetter

import numpy as np

from pumpbench.analysis.comparison import converted_to
from pumpbench.analysis.features import crossings, reaches_shut_off
from pumpbench.hydraulics.constants import Array
from pumpbench.records.acceptance import Acceptance, AcceptanceVerdict, Check
from pumpbench.records.curves import Curve, Equation
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.points import PumpTest, values
from pumpbench.records.results import CavitationSeries
from pumpbench.records.setting import nearest
from pumpbench.records.standards import FIRE_METHODS, Grade
from pumpbench.schema.facts import Guarantee
from pumpbench.schema.record import known
from pumpbench.schema.roles import MONITORED
from pumpbench.wording.phrases import Phrase, phrase

_FIRE_REACH = 0.03  # of the top flow: a fire test's last point is at 150 % only before conversion
_ON_THE_LIMIT = 1e-7  # so that a value exactly on a limit is inside it
_UNSEEN = 3e-5  # of a limit: a fit may pass so far from a point on it, and no digit would show that
_SERIES_STANDS_FOR = 0.02  # of its flow, on each side: NPSH3 hardly changes over it
_SERIES_FAR_APART = (
    0.5  # of the guaranteed flow: between two series so far apart, a line is a guess
)


@dataclass(frozen=True)
class Case:
    test: PumpTest
    guarantee: Guarantee
    curve: Curve | None
    obstacle: Phrase | None  # why there is no curve to judge
    polynomials: list[Equation]  # of the curve, if the guarantee asks for them
    cavitation: list[CavitationSeries]
    mechanical: list[Check]  # which need no curve
    withheld: Phrase | None  # why what is read off the curve may not be judged

    def checks(self, grade: Grade) -> list[Check]:
        promised = self.guarantee
        most_power = (grade.power or 0) if grade.method in FIRE_METHODS else grade.power
        is_in_service = grade.method == "fire-in-service"
        wanted = self._against_reference(grade) if is_in_service else _head_limits(promised, grade)
        wanted += power_limits(promised, grade.efficiency, most_power)
        checks = [check if check.remark else self._on_curve(check, grade) for check in wanted]
        if self.withheld:
            checks = [
                own.replace(passed=None, marginal=False, remark=self.withheld) for own in checks
            ]
        if npsh := promised.npsh:
            checks.append(self._npsh(Check(quantity="npsh", guaranteed=npsh, high=npsh)))
        return [*checks, *self.mechanical]

    def _against_reference(self, grade: Grade) -> list[Check]:
        """A fire pump's three heads, each as a share of its own when it was new [NFPA25]."""
        assert grade.overload
        rated, (more, less) = self.guarantee.flow, grade.overload
        places = {
            "head": (rated, grade.least_head),
            "shutoff_head": (0.0, grade.least_head),
            "overload_head": (rated * (1 + more / 100), less),
        }
        test, original, checks = self.test, None, []
        with suppress(PumpbenchError):  # the finding on its reference says why
            if test.baseline:
                original = converted_to(test.baseline, test.facts.traits.name, test.rated)
        for quantity, (flow, least) in places.items():
            check = between(quantity, self.guarantee.head, None, None, flow)
            if head := original and _head(check, original).value:
                checks.append(between(quantity, head, least, None, flow))
            else:
                checks.append(_unjudged(check, "check.no-reference"))
        return checks

    def _on_curve(self, check: Check, grade: Grade) -> Check:
        if not self.curve:
            return check.replace(remark=self.obstacle)
        if check.flow_m3_s is not None:
            return _head(check, self.curve)
        if check.quantity == "flow":
            return _flow(check, self.curve, self.guarantee.head)
        return self._power(check, self.curve, on_the_line=grade.method == "cross")

    def _power(self, check: Check, curve: Curve, on_the_line: bool) -> Check:
        """At the guaranteed flow [API610], or on the line from the origin through it [ISO9906]."""
        if self.test.power_basis == "electrical":
            return _unjudged(check, "check.electrical")
        rows = curve.banded(check.column)
        if not np.isfinite(rows[0]).any():
            return _unjudged(check, "check.no-power")
        at = origin_line_flow(curve, self.guarantee) if on_the_line else self.guarantee.flow
        found = read_off(at or np.nan, curve.column("flow_m3_s"), rows)
        if not np.isfinite(found[0]) or not _covers(curve, self.guarantee.flow):
            return _unjudged(check, "check.line-outside" if on_the_line else "check.outside")
        return judged(check, *found)

    def _stated_npsh(self, check: Check) -> Check:
        """From a column of the required NPSH, as a catalogue has, by the square of the speed."""
        test, name = self.test, MONITORED["npsh_required"].column
        points = [
            point
            for point in test.as_member(test.rated).points
            if point.extra.get(name)
            and point.rated_flow_m3_s is not None
            and point.excluded != "all"
        ]
        if not points or lacks_speed(test):
            return _unjudged(check, "check.no-cavitation")
        pace = nearest((point.setting for point in points), test.rated.pace).pace
        points = [point for point in points if point.setting.pace == pace]
        points.sort(key=attrgetter("rated_flow_m3_s"))
        stated = [
            point.conversion_to(test.rated).head(point.extra[name] or 0.0) for point in points
        ]
        flows, flow = values(points, "rated_flow_m3_s"), self.guarantee.flow
        if not flows[0] * (1 - _ON_THE_LIMIT) <= flow <= flows[-1] * (1 + _ON_THE_LIMIT):
            return _unjudged(check, "check.outside")
        value = float(np.interp(flow, flows, stated))
        return judged(check, value).replace(remark=phrase("check.stated"))

    def _npsh(self, check: Check) -> Check:
        flow = self.guarantee.flow
        series = sorted(self.cavitation, key=lambda series: series.rated_flow_m3_s)
        if not series:
            return self._stated_npsh(check)
        flows, npsh3 = values(series, "rated_flow_m3_s"), values(series, "rated_npsh3_m")
        closest = int(np.abs(flows - flow).argmin())
        value = float(np.interp(flow, flows, npsh3, left=np.nan, right=np.nan))
        is_tested = abs(flows[closest] / flow - 1) <= _SERIES_STANDS_FOR
        if np.isnan(value) and is_tested:
            value = float(npsh3[closest])
        if np.isnan(value) or lacks_speed(self.test):
            return _unjudged(check, "check.no-npsh3")
        # What the readings leave open stands in for a band.
        after = int(np.searchsorted(flows, flow))
        used = [closest] if is_tested else [after - 1, after]
        edges = [value]
        for index in used:
            if found := series[index].npsh3_m:
                edges += [value * edge / found for edge in series[index].npsh3_between_m or ()]
        if np.ptp(flows[used]) > _SERIES_FAR_APART * flow:
            edges += npsh3[used].tolist()
        # Here alone, the measuring error must not hide a value above the guarantee [ISO9906].
        shares = values(series, "npsh3_u95_m") / values(series, "npsh3_m")
        if error := known(value * float(shares[used].max())):
            edges += [value - error, value + error]
        return judged(check, value, *edges).replace(uncertainty=error)


def _head_limits(promised: Guarantee, grade: Grade) -> list[Check]:
    """A fire pump's three heads [NFPA20]; or the head, and the cross's other bar [ISO9906]."""
    flow, head = promised.flow, promised.head
    if grade.overload and grade.least_head is not None:
        more, less = grade.overload
        return [
            between("head", head, grade.least_head, None, flow),
            between("shutoff_head", head, None, grade.shutoff_head[0], 0),
            between("overload_head", head, less, None, flow * (1 + more / 100)),
        ]
    assert grade.head
    checks = [between("head", head, *grade.head, flow)]
    if grade.method == "cross" and grade.flow:
        checks.append(between("flow", flow, *grade.flow))
    if promised.shutoff_head:
        limits = grade.head
        if widths := grade.shutoff_head:  # by the rated head [API610]
            width = widths[min(bisect_left(grade.rated_heads_m, head), len(widths) - 1)]
            limits = -width, width
        checks.append(between("shutoff_head", promised.shutoff_head, *limits, 0))
    return checks


def power_limits(promised: Guarantee, efficiency: float | None, power: float | None) -> list[Check]:
    """From their limits in per cent, which are None where the grade does not judge them."""
    checks = []
    if promised.efficiency and efficiency is not None:
        checks.append(between("efficiency", promised.efficiency, efficiency, None))
    if promised.shaft_power and power is not None:
        checks.append(between("shaft_power", promised.shaft_power, None, power))
    return checks


def _head(check: Check, curve: Curve) -> Check:
    flow, flows, heads = check.flow_m3_s or 0.0, curve.column("flow_m3_s"), curve.banded("head_m")
    if _covers(curve, flow) or (not flow and reaches_shut_off(flows)):
        return judged(check, *read_off(flow, flows, heads))
    if check.quantity == "overload_head" and flow > flows[-1]:
        if flow <= flows[-1] * (1 + _FIRE_REACH):  # the curve is carried straight on
            more = np.gradient(heads[0], flows)[-1] * (flow - flows[-1])
            return judged(check, *(heads[:, -1] + more).tolist())
        if not _inside(check, heads[0, -1]):
            return check.replace(passed=False, remark=phrase("check.fails-sooner"))
    return _unjudged(check, "check.outside" if check.quantity == "head" else "check.not-reached")


def _flow(bar: Check, curve: Curve, head: float) -> Check:
    """Where the curve meets the guaranteed head: the horizontal bar of the cross [ISO9906]."""
    flow, flows, heads = bar.guaranteed, curve.column("flow_m3_s"), curve.banded("head_m")
    if not _covers(curve, flow):
        return _unjudged(bar, "check.outside")

    def meeting(row: Array) -> float:
        found = [at for at, _ in crossings(flows, row - head)]
        return min(found, key=lambda at: (not _inside(bar, at), abs(at - flow)), default=np.inf)

    at, *edges = map(meeting, heads)
    if at < np.inf:
        return judged(bar, at, *edges)
    is_above = np.interp(flow, flows, heads[0]) > head
    if not _covers(curve, (bar.high if is_above else bar.low) or flow):
        return _unjudged(bar, "check.range-ends")
    marginal = any(edge < np.inf and _inside(bar, edge) for edge in edges)
    return bar.replace(passed=False, marginal=marginal, remark=phrase("check.head-not-met"))


def _unjudged(check: Check, why: str) -> Check:
    return check.replace(remark=phrase(why))


def lacks_speed(test: PumpTest) -> bool:
    """Whether a speed is guaranteed, and the test has none."""
    return bool(test.facts.rated_speed and not test.rated.speed_rpm)


def first_obstacle(obstacles: Mapping[str, object]) -> Phrase | None:
    """Of these sentences, the first whose condition holds."""
    return next((phrase(key) for key, holds in obstacles.items() if holds), None)


def read_off(at: float, along: Array, rows: Array) -> list[float]:
    """A value and the two edges of its band."""
    return [float(np.interp(at, along, row)) for row in rows]


def origin_line_flow(curve: Curve, guarantee: Guarantee) -> float | None:
    flow = curve.column("flow_m3_s")
    found = crossings(flow, curve.column("head_m") - guarantee.head / guarantee.flow * flow)
    return min((at for at, _ in found), key=lambda at: abs(at - guarantee.flow), default=None)


def _covers(curve: Curve, flow: float) -> bool:
    return (
        curve.flow_m3_s[0] * (1 - _ON_THE_LIMIT)
        <= flow
        <= curve.flow_m3_s[-1] * (1 + _ON_THE_LIMIT)
    )


def between(
    quantity: str, promised: float, low: float | None, high: float | None, flow: float | None = None
) -> Check:
    """Its limits are in per cent. Only a head has a flow, at which it is read."""
    fields = {"guaranteed": promised, "flow_m3_s": known(flow)}
    for name, percent in (("low", low), ("high", high)):
        fields[name] = None if percent is None else known(promised * (1 + percent / 100))
    return Check.model_validate({"quantity": quantity, **fields})


def _inside(check: Check, value: float) -> bool:
    return (check.low or -np.inf) * (1 - _UNSEEN) <= value <= (check.high or np.inf) * (1 + _UNSEEN)


def judged(check: Check, value: float, *edges: float) -> Check:
    """The band never widens a limit. It only tells whether the verdict is marginal."""
    low, high = min([value, *edges]), max([value, *edges])
    marginal = any(limit is not None and low < limit < high for limit in (check.low, check.high))
    return check.replace(value=known(value), passed=_inside(check, value), marginal=marginal)


def verdict_of(checks: list[Check]) -> AcceptanceVerdict:
    """Where there is a tolerance cross, one of its two bars is enough [ISO9906]."""
    bars = [check.passed for check in checks if check.quantity in ("head", "flow")]
    others = [check.passed for check in checks if check.quantity not in ("head", "flow")]
    if False in others or set(bars) <= {False}:
        return "rejected"
    return "accepted" if True in bars and None not in others else "not_evaluable"


def acceptance_of(grade: Grade, checks: list[Check]) -> Acceptance:
    """It is marginal if the checks that could go either way could turn the verdict."""
    verdict = verdict_of(checks)
    possible = {
        verdict_of([check.replace(passed=passed) if check.marginal else check for check in checks])
        for passed in (True, False)
    }
    return Acceptance(
        verdict=verdict,
        checks=checks,
        grade=grade.name,
        standard=grade.standard,
        edition=grade.edition,
        method=grade.method,
        marginal=possible != {verdict},
    )
