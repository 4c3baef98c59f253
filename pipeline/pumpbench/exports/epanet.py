"""The rated head and efficiency curves as an EPANET input file."""

import hashlib
import itertools
import re
import unicodedata
from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.features import reaches_shut_off
from pumpbench.analysis.remarks import at_speed
from pumpbench.hydraulics.constants import Array
from pumpbench.records.curves import Curve
from pumpbench.records.points import PumpTest
from pumpbench.reduction.measure import measure
from pumpbench.schema.params import Units
from pumpbench.wording.phrases import Phrase, phrase
from pumpbench.wording.quantities import shown_unit
from pumpbench.wording.sentences import Wording

_LONGEST_ID = 30  # its manual says 31, at which the engine breaks
_DIGEST = 6  # hexadecimal digits: two of a hundred pumps share them once in 3,000 networks
_LONGEST_COMMENT_BYTES = 200
_FEWEST_POINTS = 4  # EPANET would refit three as a power law
_KEYWORDS = {"m3/h": "CMH", "gpm": "GPM"}  # by the unit of flow, which fixes that of head too


def epanet_curves(rated: Curve, test: PumpTest, units: Units) -> bytes | None:
    """None where the head does not fall far enough for EPANET to use it."""
    name, wording = _identifier(test.id), Wording("en", units)
    flow_unit, head_unit = shown_unit("flow", units), shown_unit("head", units)
    flow = _rounded(rated.column("flow_m3_s") / flow_unit.size)
    head = _rounded(rated.column("head_m") / head_unit.size)
    kept = _falling(head)
    if len(kept) < _FEWEST_POINTS:
        return None
    motor = _motor_efficiency(rated, test)
    overall = rated.column("efficiency") * (1 if motor is None else motor)
    with_efficiency = np.flatnonzero(np.isfinite(overall)).tolist()
    remarks = [
        phrase("epanet.test", test=test.id),
        phrase("epanet.units", flow=flow_unit.name, head=head_unit.name),
        *_cuts(flow, kept, flow_unit.name),
    ]
    if not reaches_shut_off(flow):
        remarks.append(phrase("epanet.no-shut-off", head=f"{head[kept[0]]:.4g} {head_unit.name}"))
    if with_efficiency and motor is None:
        remarks.append(phrase("epanet.no-motor"))
    at = at_speed(rated.setting) or phrase("epanet.as-tested")
    lines = ["[TITLE]", wording.say("epanet.title"), ""]
    lines += ["[OPTIONS]", f"Units {_KEYWORDS[flow_unit.name]}", ""]
    lines += ["[CURVES]", *(_comment(wording.text(remark)) for remark in remarks)]
    lines.append(f";PUMP: {wording.say('epanet.head', at=at)}")
    lines += [f"{name}-head {flow[row]:.7g} {head[row]:.7g}" for row in kept]
    if with_efficiency:
        whose = "epanet.efficiency" if motor is None else "epanet.overall"
        lines.append(f";EFFICIENCY: {wording.say(whose, at=at)}")
    for row in with_efficiency:
        lines.append(f"{name}-efficiency {flow[row]:.7g} {100 * overall[row]:.5g}")
    return "\n".join([*lines, "", "[END]", ""]).encode()


def _motor_efficiency(rated: Curve, test: PumpTest) -> Array | None:
    """At each flow, since EPANET's efficiency is from wire to water. None where it is unknown."""
    if test.power_basis == "electrical":
        return np.ones(len(rated.flow_m3_s))  # it is in the curve already
    if not any(table.has("motor_efficiency") for table in test.tables):
        return None
    readings, motors = [], [measure(table).motor_efficiency for table in test.tables]
    for point in test.as_member(test.rated).points:
        efficiency = motors[point.table][point.row]
        if efficiency > 0 and point.rated_flow_m3_s is not None:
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
    line = "".join(letter if letter.isprintable() else " " for letter in text)
    return "; " + line.encode()[:_LONGEST_COMMENT_BYTES].decode(errors="ignore")
