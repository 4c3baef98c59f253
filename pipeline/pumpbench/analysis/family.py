"""Several diameters, blade angles or viscosities in one test: their curves, chart and field."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from pumpbench.analysis import features
from pumpbench.analysis.fitting import fit_pump
from pumpbench.analysis.model import PumpModel, Range
from pumpbench.analysis.remarks import of_points, of_strays
from pumpbench.analysis.universal import efficiency_lines
from pumpbench.curves.regression import COVERAGE_FACTOR
from pumpbench.curves.similar_points import Columns, aligned, along, blend, parabolas
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.curves import Curve, EfficiencyLine
from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis, Family, Member
from pumpbench.records.standards import Standards
from pumpbench.schema.record import tidy
from pumpbench.wording.phrases import phrase

_USUAL_RANGE = (0.45, 0.8)  # of the top flow: the working range of a test that has no power
_PARABOLAS = 9
_BLENDS = 10  # between two members, for lines whose corners do not show


def fit_family(test: PumpTest) -> tuple[PumpTest, PumpModel | None, list[Curve]]:
    """The test with what is said of its fits, the rated variant's model, and the others' curves."""
    rated = test.as_member(test.rated)
    rated_model, curves = fit_pump(rated), []
    findings = list(of_strays(rated, rated_model))
    for member in test.members:
        own, tested = test.as_member(member), []
        if model := fit_pump(own):
            tested = model.tested_curves(own.points)
            curves += [model.rated_curve(own.points).replace(curve="member"), *tested]
        findings += of_strays(own, model)
        for finding in of_points(own, tested):
            message = phrase("placed", place=test.name_of(member), message=finding.message)
            findings.append(finding.replace(message=message))
    return test.with_findings(findings), rated_model, curves


def with_family(analysis: Analysis, working_share: float, standards: Standards) -> Analysis:
    if not (rated := analysis.rated):
        return analysis
    members = [rated, *(curve for curve in analysis.members if curve.curve == "member")]
    trims = _varying(members, "impeller_diameter_m")
    row = trims if len(trims) > 1 else _varying(members, "blade_angle_deg")
    full, deepest = row[-1].sound.columns, row[0].sound.columns
    if len(row) == 1:
        cut = Conversion(1 - standards.usual_cut(analysis.results.specific_speed_ns))
        deepest = {name: cut.column(name, column) for name, column in full.items()}
    analysis = analysis.replace(field=_field(full, deepest, _working_range(row[-1], working_share)))
    if len(members) == 1:
        return analysis
    members.sort(key=lambda curve: [part or 0 for part in curve.setting.variant])
    described = [
        Member(
            **curve.setting.variant._asdict(),
            best_efficiency=features.best_efficiency(curve.sound),
            working_range_m3_s=_working_range(curve, working_share),
        )
        for curve in members
    ]
    exponent, interval = _trim_exponent(trims, working_share) if len(trims) > 1 else (None, None)
    family = Family(trim_exponent=exponent, trim_exponent_interval=interval, members=described)
    return analysis.with_results(family=family).replace(family_lines=_lines(row))


def _varying(members: list[Curve], name: str) -> list[Curve]:
    """Those that differ from the first in this alone, by its rising value."""
    rated, row = members[0].setting.variant, members[:1]
    for curve in members[1:]:
        is_alike = curve.setting.variant._replace(**{name: getattr(rated, name)}) == rated
        if is_alike and None not in (getattr(rated, name), getattr(curve.setting, name)):
            row.append(curve)
    return sorted(row, key=lambda curve: getattr(curve.setting, name))


def _working_range(curve: Curve, share: float) -> Range | None:
    best = features.best_efficiency(curve.sound)
    return features.working_range(curve.sound, best, share) if best else None


def _through(curve: Columns, flows: Range | Array) -> Array:
    ends = np.interp(flows, curve["flow_m3_s"], parabolas(curve, curve))
    return np.linspace(ends[0], ends[1], _PARABOLAS)


def _field(full: Columns, deepest: Columns, working: Range | None) -> list[tuple[float, float]]:
    """Round the two curves and the parabolas through the ends of the working range [textbook]."""
    if not working:
        return []
    angles = _through(full, working)
    top, bottom = along(full, full, angles), along(deepest, full, angles)
    met = np.flatnonzero(np.isfinite(bottom["head_m"]) & (top["head_m"] > 0))
    if len(met) < 2:
        return []
    corners = []
    for weight, places in ((0.0, met), (0.5, met[-1:]), (1.0, met[::-1]), (0.5, met[:1])):
        curve = blend(top, bottom, weight)
        for flow, head in zip(curve["flow_m3_s"][places], curve["head_m"][places], strict=True):
            corners.append((float(f"{flow:.4g}"), float(f"{head:.4g}")))
    return corners


def _grid(curves: Sequence[Columns], name: str) -> Array:
    return np.array([curve[name] for curve in curves])


def _trim_exponent(trims: list[Curve], share: float) -> tuple[float | None, Range | None]:
    """k = ln(Q′/Q)/ln i [textbook], by least squares over the trims and the working range.

    Its interval holds the bands, and how much k itself varies, which no more points would lessen.
    """
    full = trims[-1].sound.columns
    working = _working_range(trims[-1], share) or np.array(_USUAL_RANGE) * full["flow_m3_s"][-1]
    met = [along(trim.sound.columns, full, _through(full, working)) for trim in trims]
    flow = _grid(met, "flow_m3_s")
    diameter = np.array([[trim.setting.impeller_diameter_m] for trim in trims], dtype=float)
    with np.errstate(all="ignore"):
        change = np.log(flow[:-1] / flow[-1])
        # A parabola's flow goes as the root of its head.
        doubt = (_grid(met, "head_high_m") / _grid(met, "head_m") - 1) / COVERAGE_FACTOR / 2
    is_met = np.isfinite(change + doubt[:-1] + doubt[-1])
    if not is_met.any():
        return None, None
    cut = np.broadcast_to(np.log(diameter[:-1] / diameter[-1]), change.shape)[is_met]
    exponent = cut @ change[is_met] / (cut @ cut)
    variance = (change[is_met] - exponent * cut) ** 2 + (doubt[:-1] ** 2 + doubt[-1] ** 2)[is_met]
    width = COVERAGE_FACTOR * np.sqrt(variance.sum() / (cut @ cut))
    return tidy(exponent), (tidy(exponent - width), tidy(exponent + width))


def _lines(row: list[Curve]) -> list[EfficiencyLine]:
    curves = aligned([curve.sound.columns for curve in row]) if len(row) > 1 else []
    blends = [
        blend(one, other, weight)
        for one, other in pairwise(curves)
        for weight in np.arange(_BLENDS) / _BLENDS
    ] + curves[-1:]
    efficiency = _grid(blends, "efficiency")
    if not np.any(efficiency > 0):
        return []
    return efficiency_lines(_grid(blends, "flow_m3_s"), _grid(blends, "head_m"), efficiency)
