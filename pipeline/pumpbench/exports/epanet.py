"""The rated head and efficiency curves as an EPANET input file."""

import itertools
import re
import unicodedata
from collections.abc import Iterator

from pumpbench.analysis.remarks import at_speed
from pumpbench.hydraulics.constants import FOOT, US_GALLON, Array
from pumpbench.records.phrases import Phrase, phrase
from pumpbench.records.results import Curve, Results
from pumpbench.records.settings import Units
from pumpbench.wording.sentences import Wording

_LONGEST_ID = 31
_LONGEST_COMMENT_BYTES = 200
_FEWEST_POINTS = 4  # EPANET would refit three as a power law
_UNITS = {  # EPANET's keyword, then the name and size of its units of flow and head
    "metric": ("CMH", "m3/h", 1 / 3600, "m", 1.0),
    "us": ("GPM", "gpm", US_GALLON / 60, "ft", FOOT),
}


def epanet_curves(rated: Curve, results: Results, units: Units) -> bytes | None:
    """None where the head does not fall far enough for EPANET to use it."""
    name, wording = _identifier(results.test), Wording("en", units)
    keyword, flow_unit, flow_size, head_unit, head_size = _UNITS[units]
    flow, head = (
        _rounded(rated.column("flow_m3_s") / flow_size),
        _rounded(rated.column("head_m") / head_size),
    )
    kept = _falling(head)
    if len(kept) < _FEWEST_POINTS:
        return None
    is_electrical = results.power_basis == "electrical"
    at = at_speed(rated.setting) or phrase("epanet.as-tested")
    efficiencies = [
        f"{name}-efficiency {each:.7g} {100 * efficiency:.5g}"
        for each, efficiency in zip(flow, rated.efficiency, strict=True)
        if efficiency is not None
    ]
    whose = wording.say("epanet.overall" if is_electrical else "epanet.efficiency", at=at)
    lines = [
        "[TITLE]",
        wording.say("epanet.title"),
        "",
        "[OPTIONS]",
        f"Units {keyword}",
        "",
        "[CURVES]",
        _comment(wording.say("epanet.test", test=results.test)),
        _comment(wording.say("epanet.units", flow=flow_unit, head=head_unit)),
        *(_comment(wording.text(each)) for each in _cuts(flow, kept, flow_unit)),
        f";PUMP: {wording.say('epanet.head', at=at)}",
        *(f"{name}-head {flow[index]:.7g} {head[index]:.7g}" for index in kept),
        *([f";EFFICIENCY: {whose}", *efficiencies] if efficiencies else []),
        "",
        "[END]",
        "",
    ]
    return "\n".join(lines).encode()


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
    return word[-(_LONGEST_ID - len("-efficiency")) :].strip("-") or "pump"


def _comment(text: str) -> str:
    line = "".join(each if each.isprintable() else " " for each in text)
    return "; " + line.encode()[:_LONGEST_COMMENT_BYTES].decode(errors="ignore")
