"""The complete characteristic: Suter's curves, runaway, and the pump as a turbine [textbook]."""

import math
from dataclasses import dataclass

import numpy as np

from pumpbench.analysis.features import crossings
from pumpbench.hydraulics.constants import Array
from pumpbench.hydraulics.power import power_from_torque
from pumpbench.hydraulics.quadrants import SUTER_ANGLES, state_at, suter_angle, suter_value
from pumpbench.hydraulics.similarity import Conversion
from pumpbench.records.exhibits import Exhibit, Panel, dots, line
from pumpbench.records.findings import ask, example, flag
from pumpbench.records.points import Point, values
from pumpbench.records.results import Analysis, Runaway, SuterReference, Turbine
from pumpbench.schema.record import series, tidy
from pumpbench.wording.phrases import phrase

_WIDEST_GAP = math.radians(30)  # across a wider one, a straight line would be an invention
_FINE = np.linspace(0, 2 * math.pi, 353)
_CHART_REACH = 2.2  # times the rated flow and speed, to which the chart's lines are drawn
_PARTS = {"head_m": "head", "torque_n_m": "power"}
_REGIMES = ("pump", "brake", "turbine")


@dataclass(frozen=True)
class _Curve:
    """One of Suter's two, at the measured angles."""

    angle: Array
    value: Array

    def __call__(self, at: Array) -> Array:
        """Straight between neighbouring points, and NaN across a wide gap."""
        is_known = np.isfinite(self.value)
        if not is_known.any():
            return np.full(len(at), np.nan)
        angle, place = np.unique(self.angle[is_known].round(6) % math.tau, return_inverse=True)
        value = np.bincount(place, self.value[is_known]) / np.bincount(place)
        around = np.concatenate([angle - math.tau, angle, angle + math.tau, angle + 2 * math.tau])
        after = np.searchsorted(around, at)
        gaps = around[after] - at, at - around[after - 1]
        is_near = (gaps[0] + gaps[1] <= _WIDEST_GAP) | (np.minimum(*gaps) < 1e-3)
        return np.where(is_near, np.interp(at, angle, value, period=math.tau), np.nan)


def with_complete_characteristic(analysis: Analysis) -> Analysis:
    test = analysis.test
    moving = [point for point in test.points if point.speed_rpm or point.flow_m3_s]
    points = [point for point in moving if point.excluded != "all"]
    if not (reference := _reference(analysis, points)):
        answer = example(guarantee={"flow": "100 m3/h", "head": "20 m", "shaft_power": "7 kW"})
        question = ask("ask.add-like", test.tables[0].facts_file, answer)
        return analysis.with_findings([flag("quadrants.no-reference", asking=question)])
    head = _curve(points, "head_m", reference.head_m, reference)
    torque = _curve(points, "torque_n_m", reference.torque_n_m, reference)
    table = {"x_rad": SUTER_ANGLES, "wh": head(SUTER_ANGLES), "wb": torque(SUTER_ANGLES)}
    if empty := int(np.isnan(table["wh"] + table["wb"]).sum()):
        gaps = flag("quadrants.gaps", count=empty, total=len(SUTER_ANGLES))
        analysis = analysis.with_findings([gaps])
    runaway, turbine = _runaway(head, torque, reference), _turbine(points, reference)
    analysis = analysis.with_results(suter_reference=reference, runaway=runaway, turbine=turbine)
    return analysis.replace(
        tables={"suter.csv": {name: series(column) for name, column in table.items()}},
        exhibits=[_circle(analysis, reference, head, torque), _suter(head, torque)],
    )


def _reference(analysis: Analysis, points: list[Point]) -> SuterReference | None:
    """The guaranteed point, or else the best one, with the torque that was measured there."""
    guarantee, best = next(iter(analysis.test.facts.duties), None), analysis.results.best_efficiency
    speed, flow, head = analysis.test.rated.speed_rpm, 0.0, 0.0
    if guarantee:
        flow, head = guarantee.flow, guarantee.head
    elif best:
        flow, head = best.flow_m3_s, best.head_m
    if not (speed and flow and head and points):
        return None
    found = SuterReference(speed_rpm=speed, flow_m3_s=flow, head_m=head, torque_n_m=1.0)
    [at_rated] = _curve(points, "torque_n_m", 1.0, found)(suter_angle(np.ones(1), np.ones(1)))
    torque = at_rated / suter_value(1.0, 1.0, 1.0)
    if not torque > 0 and guarantee and guarantee.shaft_power:
        torque = guarantee.shaft_power / power_from_torque(1.0, speed)
    power = tidy(power_from_torque(torque, speed))
    return found.replace(torque_n_m=tidy(torque), shaft_power_w=power) if torque > 0 else None


def _curve(points: list[Point], name: str, rated: float, reference: SuterReference) -> _Curve:
    flow = values(points, "flow_m3_s") / reference.flow_m3_s
    speed = values(points, "speed_rpm") / reference.speed_rpm
    is_out = [point.is_excluded_from(_PARTS[name]) for point in points]
    value = suter_value(values(points, name) / rated, flow, speed)
    return _Curve(suter_angle(flow, speed), np.where(is_out, np.nan, value))


def _runaway(head: _Curve, torque: _Curve, reference: SuterReference) -> Runaway | None:
    """Where M = 0 with flow and speed both reversed, at the reference head."""
    angles = np.unique([0, *torque.angle[torque.angle < math.pi / 2], math.pi / 2])
    free = crossings(angles, torque(angles)) if np.isfinite(torque(angles)).any() else []
    at = np.array([angle for angle, is_falling in free if not is_falling][-1:])
    flow, speed = state_at(at, head(at), 1.0)
    if not np.isfinite(speed).any():
        return None
    return Runaway(
        speed_rpm=tidy(speed[0] * reference.speed_rpm),
        flow_m3_s=tidy(flow[0] * reference.flow_m3_s),
        head_m=reference.head_m,
    )


def _turbine(points: list[Point], reference: SuterReference) -> Turbine | None:
    """Its best point by η = Mω/(ρgQH), carried to the reference head by n ∝ Q ∝ √H."""
    own = [point for point in points if point.regime == "turbine" and not point.excluded]
    backward = [point for point in own if point.flow_m3_s < 0]
    best = max(backward, key=lambda point: point.efficiency or 0, default=None)
    if not (best and best.efficiency and best.speed_rpm):
        return None
    conversion = Conversion.for_head(reference.head_m / best.head_m)
    return Turbine(
        speed_rpm=tidy(best.speed_rpm * conversion.speed_ratio),
        flow_m3_s=tidy(conversion.flow(best.flow_m3_s)),
        head_m=reference.head_m,
        efficiency=best.efficiency,
    )


def _circle(analysis: Analysis, reference: SuterReference, head: _Curve, torque: _Curve) -> Exhibit:
    """Knapp's circle diagram: where head and torque are at their rated size."""
    points, results, traces = analysis.test.points, analysis.results, []
    for look, (name, curve) in enumerate((("head", head), ("torque", torque))):
        for level, sign in ((1, "plus"), (-1, "minus")):
            flow, speed = state_at(_FINE, curve(_FINE), level)
            flow, speed = np.where(np.hypot(flow, speed) > _CHART_REACH, np.nan, [flow, speed])
            label = phrase(f"quadrant.{name}-{sign}")
            own = look + 2 * (level < 0)
            traces.append(line(own, label, flow * reference.flow_m3_s, speed * reference.speed_rpm))
    for look, regime in enumerate(_REGIMES, start=4):
        own_points = [point for point in points if point.regime == regime]
        x, y = values(own_points, "flow_m3_s"), values(own_points, "speed_rpm")
        excluded = [bool(point.excluded) for point in own_points]
        shown = dots(look, phrase(f"quadrant.{regime}"), x, y)
        traces.append(shown.replace(excluded=excluded, places=[own.place for own in own_points]))
    found = {"reference": reference, "runaway": results.runaway, "as-turbine": results.turbine}
    figures, unknown = [], phrase("quadrant.not-reached")
    for name, state in found.items():
        said = phrase(f"quadrant.{name}-is", **dict(state)) if state else unknown
        figures.append((phrase(f"quadrant.{name}"), said))
    return Exhibit(
        name="quadrants",
        title=phrase("quadrant.title"),
        across="flow_m3_s",
        panels=[Panel(quantity="speed_rpm", traces=traces)],
        caption=phrase("quadrant.caption"),
        figures=figures,
    )


def _suter(head: _Curve, torque: _Curve) -> Exhibit:
    traces = []
    for look, (name, curve) in enumerate((("wh", head), ("wb", torque))):
        traces.append(line(look, phrase(f"quadrant.{name}"), np.degrees(_FINE), curve(_FINE)))
        traces.append(dots(look, None, np.degrees(curve.angle), curve.value))
    return Exhibit(
        name="suter",
        title=phrase("quadrant.suter"),
        across="suter_angle_deg",
        panels=[Panel(quantity="suter_value", traces=traces)],
        caption=phrase("quadrant.suter-caption"),
    )
