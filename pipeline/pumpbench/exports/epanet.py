"""The rated head and efficiency curves as an EPANET input file."""

import hashlib
import itertools
import re
import unicodedata
from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.features import reaches_shut_off
from pumpbench.analysis.remarks import at_speed
from pumpbench.hydraulics.constants import FOOT, US_GALLON, Array
from pumpbench.records.curves import Curve
from pumpbench.records.points import PumpTest
from pumpbench.schema.params import Units
from pumpbench.wording.phrases import Phrase, phrase
from pumpbench.wording.sentences import Wording

_LONGEST_ID = 30  # its manual says 31, at which the engine breaks
_DIGEST = 6  # hexadecimal digits: two of a hundred pumps share them once in 3,000 networks
_LONGEST_COMMENT_BYTES = 200
_FEWEST_POINTS = 4  # EPANET would refit three as a power law
_UNITS = {  # EPANET's keyword, then the name and size of its units of flow and head
    "metric": ("CMH", "m3/h", 1 / 3600, "m", 1.0),
    "us": ("GPM", "gpm", US_GALLON / 60, "ft", FOOT),
}


def epanet_curves(rated: Curve, test: PumpTest, units: Units) -> bytes | None:
    """None where the head does not fall far enough for EPANET to use it."""
    name, wording = _identifier(test.id), Wording("en", units)
    keyword, flow_unit, flow_size, head_unit, head_size = _UNITS[units]
    flow, head = (
        _rounded(rated.column("flow_m3_s") / flow_size),
        _rounded(rated.column("head_m") / head_size),
    )
    kept = _falling(head)
    if len(kept) < _FEWEST_POINTS:
        return None
    motor = _motor_efficiency(rated, test)
    overall = rated.column("efficiency") * (1 if motor is None else motor)
    at = at_speed(rated.setting) or phrase("epanet.as-tested")
    efficiencies = [
        f"{name}-efficiency {each:.7g} {100 * efficiency:.5g}"
        for each, efficiency in zip(flow, overall, strict=True)
        if np.isfinite(efficiency)
    ]
    whose = wording.say("epanet.efficiency" if motor is None else "epanet.overall", at=at)
    remarks = [*_cuts(flow, kept, flow_unit)]
    if not reaches_shut_off(flow):
        remarks.append(phrase("epanet.no-shut-off", head=f"{head[kept[0]]:.4g} {head_unit}"))
    remarks += [phrase("epanet.no-motor")] * bool(efficiencies and motor is None)
    lines = [
        "[TITLE]",
        wording.say("epanet.title"),
        "",
        "[OPTIONS]",
        f"Units {keyword}",
        "",
        "[CURVES]",
        _comment(wording.say("epanet.test", test=test.id)),
        _comment(wording.say("epanet.units", flow=flow_unit, head=head_unit)),
        *(_comment(wording.text(each)) for each in remarks),
        f";PUMP: {wording.say('epanet.head', at=at)}",
        *(f"{name}-head {flow[index]:.7g} {head[index]:.7g}" for index in kept),
        *([f";EFFICIENCY: {whose}", *efficiencies] if efficiencies else []),
        "",
        "[END]",
        "",
    ]
    return "\n".join(lines).encode()


def _motor_efficiency(rated: Curve, test: PumpTest) -> Array | None:
    """At each flow, since EPANET's efficiency is from wire to water. None where it is unknown."""
    if test.power_basis == "electrical":
        return np.ones(len(rated.flow_m3_s))  # it is in the curve already
    readings = []
    for point in test.as_member(test.rated).points:
        table = test.tables[point.table]
        efficiency = table.reading("motor_efficiency", point.row)
        if efficiency and point.rated_flow_m3_s is not None:
            readings.append((point.rated_flow_m3_s, efficiency))
    if not readings:
        return None
    flow, motor = np.transpose(sorted(readings))
    return np.interp(rated.column("flow_m3_s"), flow, motor)


def _rounded(values: Array) -> list[float]:
    return [float(f"{value:.7g}") for value in values]


def _falling(head: list[float]) -> list[int]:
    """The points that stand above all at larger flows: the branch on which a running pump stays."""
    kept: list[int] = []
    for index in reversed(range(len(head))):
        if head[index] >= 0 and (not kept or head[index] > head[kept[-1]]):
            kept.append(index)
    return kept[::-1]


def _cuts(flow: list[float], kept: list[int], unit: str) -> Iterator[Phrase]:
    """What has been left out, since EPANET needs a head that falls."""

    def between(key: str, first: int, last: int) -> Phrase:
        return phrase(key, low=f"{flow[first]:.4g}", high=f"{flow[last]:.4g}", unit=unit)

    if kept[0] > 0:
        yield between("epanet.droop", 0, kept[0])
    for before, after in itertools.pairwise(kept):
        if after > before + 1:
            yield between("epanet.dip", before, after)
    if kept[-1] < len(flow) - 1:
        yield between("epanet.negative", kept[-1], -1)
    yield between("epanet.range", 0, -1)


def _identifier(test: str) -> str:
    plain = unicodedata.normalize("NFKD", test).encode("ascii", "ignore").decode()
    word = re.sub(r"[^A-Za-z0-9]+", "-", plain).strip("-")
    room = _LONGEST_ID - len("-efficiency")
    if test.isascii() and 0 < len(word) <= room:
        return word
    # What had to be cut may be all that tells it from another test.
    ending = word[-(room - _DIGEST - 1) :].strip("-") or "pump"
    return f"{ending}-{hashlib.sha256(test.encode()).hexdigest()[:_DIGEST]}"


def _comment(text: str) -> str:
    line = "".join(each if each.isprintable() else " " for each in text)
    return "; " + line.encode()[:_LONGEST_COMMENT_BYTES].decode(errors="ignore")
