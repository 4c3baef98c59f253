"""The rated head and efficiency curves as an EPANET input file."""

import itertools
import re
import unicodedata

from pumpbench.analysis.features import column
from pumpbench.hydraulics.constants import FOOT, US_GALLON, Array
from pumpbench.records.results import Analysis, Curve

_LONGEST_ID = 31
_LONGEST_COMMENT_BYTES = 200
_FEWEST_POINTS = 4  # EPANET would refit three as a power law
_UNITS = {  # EPANET's keyword, then the name and size of its units of flow and head
    "metric": ("CMH", "m3/h", 1 / 3600, "m", 1.0),
    "us": ("GPM", "gpm", US_GALLON / 60, "ft", FOOT),
}


def epanet_curves(analysis: Analysis, units: str) -> bytes | None:
    """None where the head does not fall far enough for EPANET to use it."""
    rated, name = analysis.curves[0], _identifier(analysis.test.id)
    keyword, flow_unit, flow_size, head_unit, head_size = _UNITS[units]
    flow, head = (
        _rounded(column(rated, "flow_m3_s") / flow_size),
        _rounded(column(rated, "head_m") / head_size),
    )
    kept = _falling(head)
    if len(kept) < _FEWEST_POINTS:
        return None
    speed = f" at {rated.speed_rpm:g} rpm" if rated.speed_rpm else " as tested"
    lines = [
        "[TITLE]",
        "Pump curves from pumpbench",
        "",
        "[OPTIONS]",
        f"Units {keyword}",
        "",
        "[CURVES]",
        _comment(f"Test: {analysis.test.id}"),
        f"; Flow is in {flow_unit}, head in {head_unit} and efficiency in percent.",
        *_cuts(flow, head, kept, flow_unit),
        f";PUMP: head{speed}",
        *(f"{name}-head {flow[index]:.7g} {head[index]:.7g}" for index in kept),
        *_efficiency(rated, flow, name, speed, analysis.results.power_basis == "electrical"),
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


def _cuts(flow: list[float], head: list[float], kept: list[int], unit: str) -> list[str]:
    """What has been left out, since EPANET needs a head that falls."""
    notes = []
    if kept[0] > 0:
        notes.append(
            f"The droop from {flow[0]:.4g} to {flow[kept[0]]:.4g} {unit} is cut, since EPANET "
            "needs a falling head."
        )
        notes.append("EPANET extends the curve there, which the real pump does not follow.")
    notes += [
        f"The dip from {flow[before]:.4g} to {flow[after]:.4g} {unit} is cut and bridged; the "
        "real head is lower there."
        for before, after in itertools.pairwise(kept)
        if after > before + 1
    ]
    if kept[-1] < len(head) - 1:
        notes.append(f"Past {flow[kept[-1]]:.4g} {unit} the head is below zero, and is cut.")
    notes.append(
        f"The pump was measured from {flow[0]:.4g} to {flow[-1]:.4g} {unit}. "
        "Do not trust a result outside that."
    )
    return [f"; {note}" for note in notes]


def _efficiency(
    rated: Curve, flow: list[float], name: str, speed: str, is_electrical: bool
) -> list[str]:
    rows = [
        f"{name}-efficiency {at:.7g} {100 * efficiency:.5g}"
        for at, efficiency in zip(flow, rated.efficiency, strict=True)
        if efficiency is not None
    ]
    whose = " of pump and motor together" if is_electrical else ""
    return [f";EFFICIENCY: efficiency{whose}{speed}", *rows] if rows else []


def _identifier(test: str) -> str:
    plain = unicodedata.normalize("NFKD", test).encode("ascii", "ignore").decode()
    word = re.sub(r"[^A-Za-z0-9]+", "-", plain).strip("-")
    return word[-(_LONGEST_ID - len("-efficiency")) :].strip("-") or "pump"


def _comment(text: str) -> str:
    line = "".join(each if each.isprintable() else " " for each in text)
    return "; " + line.encode()[:_LONGEST_COMMENT_BYTES].decode(errors="ignore")
