"""Whether one tested pump can meet a duty, by a trim where the usual cut allows, or by speed."""

from typing import Literal

from pumpbench.duty.characteristic import Characteristic
from pumpbench.duty.question import is_trusted, speed_warnings
from pumpbench.duty.regulation import at_speed_for
from pumpbench.duty.trimming import Trimming
from pumpbench.records.duty import Candidate
from pumpbench.records.results import Results
from pumpbench.schema.record import known, tidy
from pumpbench.wording.phrases import Phrase, phrase

_AS_TESTED = 0.002  # of the diameter: no lathe is set for less


def candidate(
    trimming: Trimming, results: Results, flow: float, head: float, working_share: float
) -> Candidate | None:
    rated, (low, high) = trimming.rated, trimming.trusted
    share = trimming.share_for(rated, flow, head)
    warnings: list[Phrase] = []
    method: Literal["as-tested", "trim", "speed"]
    pump: Characteristic | None
    if share and abs(share - 1) < _AS_TESTED:
        method, pump, share = "as-tested", rated, 1.0
    elif share and low <= share <= high:
        method, pump, warnings = "trim", trimming.cut(rated, share), trimming.warnings(share)
    else:
        method, pump, share = "speed", at_speed_for(rated, flow, head), 1.0
        if not (pump and pump.speed_rpm and is_trusted(pump.speed_rpm, results)):
            return None
        warnings = speed_warnings(results, [pump.speed_rpm])
        if pump.speed_rpm > max(rated.speed_rpm or 0, *results.speeds_rpm):
            warnings.append(phrase("select.faster"))
    first, last = pump.flow_range_m3_s
    there, best = pump.at(min(max(flow, first), last)), results.best_efficiency
    if best and there.efficiency < working_share * best.efficiency:
        warnings.append(phrase("select.outside"))
    if results.acceptance and results.acceptance.verdict == "rejected":
        warnings.append(phrase("select.rejected"))
    return Candidate(
        test=rated.test,
        method=method,
        diameter_m=known(pump.diameter_m),
        diameter_ratio=tidy(share),
        speed_rpm=pump.speed_rpm,
        efficiency=known(there.efficiency),
        shaft_power_w=known(there.shaft_power_w),
        power_basis=results.power_basis,
        warnings=warnings,
    )
