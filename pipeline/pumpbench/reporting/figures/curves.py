"""Head, power and efficiency on one flow axis, and the same in dimensionless form."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from pumpbench.analysis.features import column
from pumpbench.exports.tables import coefficients
from pumpbench.hydraulics.constants import Array, Mask
from pumpbench.records.points import Point, values
from pumpbench.records.results import BANDS, Analysis, Curve
from pumpbench.reporting.display import Display, rpm
from pumpbench.reporting.figures.style import (
    INK,
    PALE,
    SHADE,
    UNTESTED,
    Look,
    Sheet,
    draw_cross,
    draw_curve,
    draw_points,
    limits,
    look_number,
    looks_of,
    sheet,
)

_PARTS = {"head_m": "head", "shaft_power_w": "power", "efficiency": "efficiency"}
_POWERS_OF_SPEED = {"flow_m3_s": 1, "head_m": 2, "shaft_power_w": 3, "efficiency": 0}


@dataclass(frozen=True)
class _Group:
    """The points of one speed, or those of no curve."""

    speed: float | None
    look: Look
    points: list[Point]
    has_curve: bool

    def rated(self, name: str) -> Array:
        return values(self.points, name if name == "efficiency" else f"rated_{name}")

    def tested(self, name: str) -> Array:
        """Slip is taken out, so that the points and their curve are for one speed."""
        ratio = self.speed / values(self.points, "speed_rpm") if self.speed else 1.0
        return np.asarray(values(self.points, name) * ratio ** _POWERS_OF_SPEED[name])

    def excluded(self, name: str) -> Mask:
        return np.array([point.is_excluded_from(_PARTS[name]) for point in self.points], dtype=bool)


def _groups(analysis: Analysis) -> Iterator[_Group]:
    looks = looks_of(analysis)
    rest = [point for point in analysis.test.points if point.purpose != "cavitation"]
    for speed, look in looks.items():
        own = [
            point for point in rest if point.purpose == "curve" and point.nominal_speed_rpm == speed
        ]
        rest = [
            point for point in rest if point.purpose != "curve" or point.nominal_speed_rpm != speed
        ]
        yield _Group(speed, look, own, has_curve=True)
    if rest:
        yield _Group(None, UNTESTED if looks else look_number(0), rest, has_curve=False)


def _key(on: Sheet, group: _Group, has_line: bool) -> None:
    if group.has_curve:
        on.key_speed(group.speed, group.look, has_line)
    else:
        label = (
            "Speed sweep"
            if any(point.purpose == "sweep" for point in group.points)
            else "Not fitted"
        )
        on.key(label, color=group.look.colour, marker=group.look.marker, linestyle="")


def _quantities(analysis: Analysis) -> list[str]:
    has_power = any(point.shaft_power_w is not None for point in analysis.test.points)
    return list(BANDS) if has_power else ["head_m"]


def _stack(
    on: Sheet,
    analysis: Analysis,
    display: Display,
    curves: list[tuple[Curve, Look]],
    as_rated: bool,
) -> None:
    groups = list(_groups(analysis))

    def readings(group: _Group, name: str) -> Array:
        return group.rated(name) if as_rated else group.tested(name)

    def reach(name: str, part: str) -> tuple[float, float]:
        every = [readings(group, name) for group in groups]
        sound = [each[~group.excluded(part)] for each, group in zip(every, groups, strict=True)]
        shown = [
            *(sound if any(map(len, sound)) else every),
            *(column(curve, name) for curve, _ in curves),
        ]
        return limits(*map(display.of(name), shown), room=0.03 if name == "flow_m3_s" else 0.1)

    for group in groups:
        _key(on, group, has_line=not as_rated)
    for axes, name in zip(on.axes, _quantities(analysis), strict=True):
        axes.set(
            xlim=reach("flow_m3_s", "head_m"), ylim=reach(name, name), ylabel=display.of(name).label
        )
        for curve, look in curves:
            draw_curve(axes, curve, name, display, look)
        for group in groups:
            x, y = (
                display.flow(readings(group, "flow_m3_s")),
                display.of(name)(readings(group, name)),
            )
            draw_points(on, axes, x, y, group.excluded(name), group.look)
    on.axes[-1].set_xlabel(display.flow.label)


def _size(analysis: Analysis) -> tuple[float, tuple[float, ...]]:
    return (6.2, (1.45, 1, 1)) if len(_quantities(analysis)) > 1 else (3.6, (1,))


def characteristic_figure(analysis: Analysis, display: Display) -> str:
    results, rated = analysis.results, analysis.curves[0]
    colour = looks_of(analysis).get(results.affinity.reference_speed_rpm, look_number(0)).colour
    with sheet(*_size(analysis)) as on:
        on.key(f"Curve at {rpm(rated.speed_rpm)}", color=colour)
        _stack(on, analysis, display, [(rated, Look(colour, "", "-"))], as_rated=True)
        best = results.best_efficiency
        if best and results.working_range_m3_s:
            star: dict[str, Any] = {
                "marker": "*",
                "markersize": 12,
                "color": INK,
                "markerfacecolor": "#ffd23f",
                "markeredgewidth": 0.7,
                "linestyle": "",
            }
            on.key("Best point" if best.bracketed else "Best measured", **star)
            on.key("Working range", **SHADE)
            for axes, name in zip(on.axes, BANDS, strict=True):
                axes.axvspan(
                    *map(display.flow, results.working_range_m3_s),
                    color=PALE,
                    linewidth=0,
                    zorder=0,
                )
                axes.plot(
                    display.flow(best.flow_m3_s),
                    display.of(name)(getattr(best, name)),
                    zorder=6,
                    clip_on=False,
                    **star,
                )
        if results.acceptance and results.acceptance.checks:
            draw_cross(on, on.axes[0], results.acceptance, display)
        return on.svg()


def speeds_figure(analysis: Analysis, display: Display) -> str:
    looks = looks_of(analysis)
    with sheet(*_size(analysis)) as on:
        _stack(
            on,
            analysis,
            display,
            [(curve, looks[curve.speed_rpm]) for curve in analysis.curves[1:]],
            as_rated=False,
        )
        return on.svg()


def dimensionless_figure(analysis: Analysis) -> str:
    test = analysis.test
    looks, groups = looks_of(analysis), list(_groups(analysis))
    curves = [(coefficients(curve, test), looks[curve.speed_rpm]) for curve in analysis.curves[1:]]
    panels = [("head_m", "head_coefficient", "Head coefficient gH/(n²D²)")]
    if analysis.results.best_efficiency:
        panels.append(("shaft_power_w", "power_coefficient", "Power coefficient N/(ρn³D⁵)"))

    def reach(name: str, part: str) -> tuple[float, float]:
        sound = (values(group.points, name)[~group.excluded(part)] for group in groups)
        return limits(*sound, *(curve[name] for curve, _ in curves))

    with sheet(3.2, columns=len(panels)) as on:
        for group in groups:
            _key(on, group, has_line=True)
        for axes, (part, name, label) in zip(on.axes, panels, strict=True):
            axes.set(
                xlim=reach("flow_coefficient", "head_m"),
                ylim=reach(name, part),
                xlabel="Flow coefficient Q/(nD³)",
                ylabel=label,
            )
            for curve, look in curves:
                axes.plot(
                    curve["flow_coefficient"],
                    np.array(curve[name], dtype=float),
                    linewidth=1.1,
                    **look.line,
                )
            for group in groups:
                draw_points(
                    on,
                    axes,
                    values(group.points, "flow_coefficient"),
                    values(group.points, name),
                    group.excluded(part),
                    group.look,
                )
        return on.svg()
