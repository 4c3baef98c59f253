"""How far one pump lies from another, or from its own earlier test, at equal speed and density."""

from collections.abc import Iterator, Sequence

import numpy as np

from pumpbench.hydraulics.constants import Array
from pumpbench.reading.dates import days_in
from pumpbench.records.comparison import Baseline, Difference, Interval
from pumpbench.records.curves import CURVE_COLUMNS, Curve
from pumpbench.records.findings import Finding, PumpbenchError, flag
from pumpbench.records.issue import Identity
from pumpbench.records.points import PARTS
from pumpbench.records.results import Analysis, Results
from pumpbench.records.setting import Setting
from pumpbench.schema.machines import MACHINES
from pumpbench.schema.record import tidy
from pumpbench.wording.phrases import phrase

_LEAST_SHARED = 0.15  # of the reference's range: a shorter overlap holds a point or two at most
_FLOWS = 101


def baseline_of(results: Results, rated: Curve) -> Baseline:
    return Baseline(
        test=results.test,
        machine=results.machine,
        power_basis=results.power_basis,
        curve=rated.replace(run_out_m3_s=results.run_out_from_m3_s).sound,
        is_draft=bool(results.draft),
        files=results.files,
    )


def converted_to(baseline: Baseline, machine: str, setting: Setting) -> Curve:
    """Its curve by the affinity laws. Raises PumpbenchError where they do not apply."""
    curve, own = baseline.curve, baseline.curve.setting
    if baseline.machine != machine or not MACHINES[machine].has_duty:
        raise PumpbenchError(phrase("compare.machines", test=baseline.test))
    if (own.speed_rpm is None, own.pace is None) != (not setting.speed_rpm, not setting.pace):
        raise PumpbenchError(phrase("compare.no-speed", test=baseline.test))
    columns = {name: curve.column(name, setting) for name in CURVE_COLUMNS}
    return curve.with_columns(**columns).replace(setting=setting, run_out_m3_s=None)


def shared_flows(own: Sequence[float], reference: Sequence[float]) -> Interval | None:
    """Of two rising series. None where there are too few to compare them."""
    low, high = max(own[0], reference[0]), min(own[-1], reference[-1])
    return (low, high) if high - low > _LEAST_SHARED * (reference[-1] - reference[0]) else None


def difference(reference: Baseline, other: Baseline) -> Difference:
    """At the reference's speed."""
    base = reference.curve
    curve = converted_to(other, reference.machine, base.setting)
    if not (shared := shared_flows(curve.flow_m3_s, base.flow_m3_s)):
        raise PumpbenchError(phrase("compare.no-overlap", test=other.test, other=reference.test))
    flow, found = np.linspace(*shared, _FLOWS), dict[str, object]()
    is_alike = other.power_basis == reference.power_basis
    for name, part in PARTS.items():
        if is_alike or part == "head":
            found |= _mean_departure(part, _along(flow, base, name), _along(flow, curve, name))
    speed, shared = base.setting.speed_rpm, (tidy(shared[0]), tidy(shared[1]))
    return Difference(test=other.test, speed_rpm=speed, flow_range_m3_s=shared).replace(**found)


def _along(flow: Array, curve: Curve, name: str) -> Array:
    return np.array([np.interp(flow, curve.flow_m3_s, row) for row in curve.banded(name)])


def _mean_departure(part: str, base: Array, other: Array) -> dict[str, object]:
    """A mean is no less sure than its curve's mean band. The two tests' add in squares [GUM]."""
    shared = np.isfinite(base[0] + other[0])
    if not shared.any() or base[0, shared].mean() <= 0:
        return {}
    (mean, low, high), (own, own_low, own_high) = (
        rows[:, shared].mean(axis=1) for rows in (base, other)
    )
    ratio = own / mean
    reach = 100 * np.hypot(own_high - own_low, ratio * (high - low)) / 2 / mean
    percent = 100 * (ratio - 1)
    value, *interval = (round(float(percent + sign * reach), 3) + 0.0 for sign in (0, -1, 1))
    return {f"{part}_percent": value, f"{part}_interval_percent": tuple(interval)}


def with_reference(analysis: Analysis) -> Analysis:
    """Held against the test that its facts name as its `reference`."""
    name, baseline = analysis.test.facts.reference, analysis.test.baseline
    if not (name and analysis.rated):
        return analysis
    try:
        if not baseline:
            raise PumpbenchError(phrase("compare.no-reference", test=name))
        own = baseline_of(analysis.results, analysis.rated)
        at_own_speed = converted_to(baseline, own.machine, own.curve.setting)
        found = difference(baseline.replace(curve=at_own_speed), own)
    except PumpbenchError as error:
        return analysis.with_findings([flag("reference", cause=error.args[0])])
    analysis = analysis.with_findings(_doubts(analysis, baseline))
    return analysis.with_results(reference=found.replace(test=baseline.test))


def _doubts(analysis: Analysis, baseline: Baseline) -> Iterator[Finding]:
    """Any test may be compared with, but limits come only from this pump's sound, earlier one."""
    acceptance, theirs, own = (
        analysis.results.acceptance,
        baseline.identity,
        Identity.of(analysis.test.facts),
    )
    is_judged = bool(acceptance and acceptance.needs_reference)
    if baseline.is_draft:
        yield flag("reference.draft", harmless=not is_judged, test=baseline.test)
    is_another = theirs.serial and own.serial and theirs.serial != own.serial
    then, now = days_in(theirs.date), days_in(own.date)
    if is_judged and (is_another or (then and now and then[0] > now[-1])):
        yield flag("reference.unfit", test=baseline.test)
