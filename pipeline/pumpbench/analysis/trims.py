"""What a family of impellers shows: its trim exponent, the maker's chart, and a pump's field."""

from itertools import pairwise

import numpy as np

from pumpbench.analysis import features
from pumpbench.analysis.universal import efficiency_lines
from pumpbench.curves.regression import COVERAGE_FACTOR
from pumpbench.curves.similar_points import Columns, aligned, along, blend, parabolas
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.curves import Curve, EfficiencyLine
from pumpbench.records.results import Analysis, Family, Member
from pumpbench.records.standards import Standards
from pumpbench.schema.record import tidy

_USUAL_RANGE = (0.45, 0.8)  # of the top flow: the working range of a test that has no power
_PARABOLAS = 9
_BLENDS = 10  # between two members, for lines whose corners do not show


def with_family(analysis: Analysis, working_share: float, standards: Standards) -> Analysis:
    if not (rated := analysis.rated):
        return analysis
    results = analysis.results
    members = [rated, *(each for each in analysis.members if each.curve == "member")]
    trims, angles = (_varying(members, name) for name in ("impeller_diameter_m", "blade_angle_deg"))
    row = trims if len(trims) > 1 else angles
    edges = [each.sound.columns for each in (row[-1], row[0])]
    if len(row) == 1:
        cut = Conversion(1 - standards.usual_cut(results.specific_speed_ns))
        edges[1] = {name: cut.column(name, each) for name, each in edges[0].items()}
    field = _field(edges[0], edges[1], _working_range(row[-1], working_share))
    if len(members) == 1:
        return analysis.replace(field=field)
    exponent = _trim_exponent(trims, working_share) if len(trims) > 1 else None
    family = Family(
        trim_exponent=exponent and exponent[0],
        trim_exponent_interval=exponent and exponent[1],
        members=[
            Member(
                **each.setting.variant._asdict(),
                best_efficiency=features.best_efficiency(each.sound),
                working_range_m3_s=_working_range(each, working_share),
            )
            for each in sorted(
                members, key=lambda each: [part or 0 for part in each.setting.variant]
            )
        ],
    )
    return analysis.replace(
        results=results.replace(family=family), field=field, family_lines=_lines(row)
    )


def _varying(members: list[Curve], name: str) -> list[Curve]:
    """Those that differ from the first in this alone, by its rising value."""
    rated = members[0].setting.variant
    alike = [
        each
        for each in members[1:]
        if None not in (getattr(rated, name), getattr(each.setting, name))
        and each.setting.variant._replace(**{name: getattr(rated, name)}) == rated
    ]
    return sorted([members[0], *alike], key=lambda each: getattr(each.setting, name))


def _working_range(curve: Curve, share: float) -> tuple[float, float] | None:
    best = features.best_efficiency(curve.sound)
    return features.working_range(curve.sound, best, share) if best else None


def _through(curve: Columns, flows: tuple[float, float] | Array) -> Array:
    ends = np.interp(flows, curve["flow_m3_s"], parabolas(curve, curve))
    return np.linspace(ends[0], ends[1], _PARABOLAS)


def _field(
    full: Columns, deepest: Columns, working: tuple[float, float] | None
) -> list[tuple[float, float]]:
    """Round the two curves and the parabolas through the ends of the working range."""
    if not working:
        return []
    top, bottom = (along(each, full, _through(full, working)) for each in (full, deepest))
    met = np.flatnonzero(np.isfinite(bottom["head_m"]) & (top["head_m"] > 0))
    if len(met) < 2:
        return []
    walk = [(0.0, each) for each in met] + [(0.5, met[-1])]
    walk += [(1.0, each) for each in met[::-1]] + [(0.5, met[0])]
    corners = ((blend(top, bottom, weight), at) for weight, at in walk)
    return [
        (float(f"{each['flow_m3_s'][at]:.4g}"), float(f"{each['head_m'][at]:.4g}"))
        for each, at in corners
    ]


def _trim_exponent(trims: list[Curve], share: float) -> tuple[float, tuple[float, float]] | None:
    """k = ln(Q′/Q)/ln i, by least squares over the trims and the working range.

    Its interval holds the bands, and how much k itself varies, which no more points would lessen.
    """
    full = trims[-1].sound.columns
    working = _working_range(trims[-1], share) or np.array(_USUAL_RANGE) * full["flow_m3_s"][-1]
    met = [along(each.sound.columns, full, _through(full, working)) for each in trims]
    flow, head, high = (
        np.array([each[name] for each in met]) for name in ("flow_m3_s", "head_m", "head_high_m")
    )
    diameter = np.array([[each.setting.impeller_diameter_m] for each in trims], dtype=float)
    with np.errstate(all="ignore"):
        change = np.log(flow[:-1] / flow[-1])
        # A parabola's flow goes as the root of its head.
        doubt = (high / head - 1) / COVERAGE_FACTOR / 2
    is_met = np.isfinite(change + doubt[:-1] + doubt[-1])
    if not is_met.any():
        return None
    cut = np.broadcast_to(np.log(diameter[:-1] / diameter[-1]), change.shape)[is_met]
    exponent = cut @ change[is_met] / (cut @ cut)
    variance = (change[is_met] - exponent * cut) ** 2 + (doubt[:-1] ** 2 + doubt[-1] ** 2)[is_met]
    width = COVERAGE_FACTOR * np.sqrt(variance.sum() / (cut @ cut))
    return tidy(exponent), (tidy(exponent - width), tidy(exponent + width))


def _lines(row: list[Curve]) -> list[EfficiencyLine]:
    curves = aligned([each.sound.columns for each in row]) if len(row) > 1 else []
    blends = [
        blend(one, other, weight)
        for one, other in pairwise(curves)
        for weight in np.arange(_BLENDS) / _BLENDS
    ] + curves[-1:]
    grids = [np.array([each[name] for each in blends]) for name in ("flow_m3_s", "head_m")]
    efficiency = np.array([each["efficiency"] for each in blends])
    return efficiency_lines(grids[0], grids[1], efficiency) if np.any(efficiency > 0) else []
