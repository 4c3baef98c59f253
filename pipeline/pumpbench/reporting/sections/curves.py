"""The fitted curves: as rated, as tested, dimensionless, universal, and as equations."""

import numpy as np

from pumpbench.analysis.equations import DIGITS, printable_polynomial
from pumpbench.analysis.features import column
from pumpbench.analysis.universal import universal_map
from pumpbench.records.results import Analysis, Curve, Equation
from pumpbench.reporting.display import Display, fixed, rpm, significant
from pumpbench.reporting.document import Figure, Pairs, Section, Table
from pumpbench.reporting.figures.curves import (
    characteristic_figure,
    dimensionless_figure,
    speeds_figure,
)
from pumpbench.reporting.figures.universal import universal_figure

_POWERS = ("", "·Q", "·Q²", "·Q³", "·Q⁴", "·Q⁵", "·Q⁶", "·Q⁷", "·Q⁸")
_BAND = "The shaded band holds the true curve with 95 % confidence, as far as the scatter tells."


def characteristic(analysis: Analysis, display: Display) -> Section | None:
    if not analysis.curves:
        return None
    results, rated = analysis.results, analysis.curves[0]
    caption = (
        f"Each point is converted by its own speed and density. {_BAND}"
        if rated.speed_rpm
        else f"As tested, since the speed is not known. {_BAND}"
    )
    if len(analysis.curves) > 2:
        caption += (
            f" The curve is that of the {rpm(results.affinity.reference_speed_rpm)} run; other "
            "speeds add to it only as far as they agree."
        )
    figure = Figure("characteristic", characteristic_figure(analysis, display), caption)
    return Section(
        f"Characteristic at {rpm(rated.speed_rpm)}",
        [figure, Pairs(_key_figures(analysis, display))],
    )


def _key_figures(analysis: Analysis, display: Display) -> list[tuple[str, str]]:
    results, rated = analysis.results, analysis.curves[0]
    rows = [
        ("Density of the liquid", display.density.text(rated.density_kg_m3)),
        ("Impeller diameter", display.diameter.text(results.impeller_diameter_m)),
        ("Stages", str(results.stages) * (results.stages > 1)),
        ("Measured range", display.flow.span(rated.flow_m3_s[0], rated.flow_m3_s[-1])),
    ]
    if (best := results.best_efficiency) and results.working_range_m3_s:
        low, high = (
            float(np.interp(best.flow_m3_s, rated.flow_m3_s, column(rated, edge)))
            for edge in ("efficiency_low", "efficiency_high")
        )
        band = f" (band {display.efficiency.span(low, high)})" if np.isfinite(low + high) else ""
        edge = (
            "" if best.bracketed else ". Not bracketed: the peak may lie beyond the measured range"
        )
        rows += [
            (
                f"Best efficiency{display.whose}",
                f"{display.efficiency.text(best.efficiency)}{band} at "
                f"{display.flow.text(best.flow_m3_s)}{edge}",
            ),
            (
                f"Head and {display.power.name.lower()} there",
                f"{display.head.text(best.head_m)}, {display.power.text(best.shaft_power_w)}",
            ),
            ("Working range", display.flow.span(*results.working_range_m3_s)),
        ]
    if results.specific_speed_ns:
        rows.append(
            (
                "Specific speed",
                f"ns = {results.specific_speed_ns:.0f}, as 3.65·n·√Q/H^0.75 in rpm, m³/s and m a "
                f"stage (nq = {results.specific_speed_ns / 3.65:.1f})",
            )
        )
    if results.steepness_percent is not None:
        rows.append(
            (
                "Steepness",
                f"{fixed(results.steepness_percent, 0)} % from the best point to shut-off (10 % "
                "is flat, 30 % steep)",
            )
        )
    rising = "; ".join(display.flow.span(*each) for each in results.unstable_ranges_m3_s)
    rows.append(
        (
            "Head rises with flow",
            f"{rising}, where there is a risk of surge" if rising else "Nowhere beyond the scatter",
        )
    )
    return [(label, text) for label, text in rows if text]


def as_tested(analysis: Analysis, display: Display) -> Section | None:
    if len(analysis.curves) > 2:
        caption = (
            "Each point is converted to its curve's speed, which takes out the "
            f"motor's slip. {_BAND}"
        )
        return Section(
            "Curves at each tested speed",
            [Figure("speeds", speeds_figure(analysis, display), caption)],
        )
    if not analysis.curves and any(point.purpose != "cavitation" for point in analysis.test.points):
        caption = "These points do not make a throttle curve, so none is fitted."
        return Section(
            "Points as measured", [Figure("speeds", speeds_figure(analysis, display), caption)]
        )
    return None


def dimensionless(analysis: Analysis, display: Display) -> Section | None:
    if not (
        analysis.curves
        and analysis.results.impeller_diameter_m
        and analysis.results.rated_speed_rpm
    ):
        return None
    caption = (
        "Here n is in revolutions per second, and H and N are for one stage. "
        "Under the affinity laws all speeds fall on one curve."
    )
    caption += " N is the motor's electrical power." if display.is_electrical else ""
    return Section(
        "Dimensionless characteristic",
        [Figure("dimensionless", dimensionless_figure(analysis), caption)],
    )


def universal(analysis: Analysis, display: Display) -> Section | None:
    if not (chart := universal_map(analysis.curves[1:])):
        return None
    caption = (
        "A prediction from one tested speed by the affinity laws, not a measurement. "
        "Real efficiency usually falls a little at lower speeds."
        if chart.predicted
        else (
            "Lines of equal efficiency are drawn only between tested speeds. "
            "Under exact similarity they are parabolas through the origin; they close where "
            "efficiency changes with speed."
        )
    )
    title = "Universal characteristic" + (" (a prediction)" if chart.predicted else "")
    return Section(
        title, [Figure("universal", universal_figure(analysis, chart, display), caption)]
    )


def equations(analysis: Analysis, display: Display) -> Section | None:
    curves = {(curve.curve, curve.speed_rpm): curve for curve in analysis.curves}
    # The curve tested at the rated speed would say the same again.
    repeat = "tested", analysis.results.rated_speed_rpm
    rows = [
        _equation(each, curves[each.curve, each.speed_rpm], display)
        for each in analysis.results.equations
        if (each.curve, each.speed_rpm) != repeat
    ]
    header = [
        "Curve",
        f"Polynomial in Q, {display.flow.unit}",
        f"Range of Q\n{display.flow.unit}",
        "Largest\ndeparture",
        "Mean\nerror",
    ]
    caption = (
        "The departure is of the polynomial as printed from the fitted curve. The mean relative "
        "error is of the fitted curve from its points. Use no polynomial outside its range."
    )
    return Section("Equations", [Table(header, rows, [0, 1], caption=caption)]) if rows else None


def _equation(equation: Equation, curve: Curve, display: Display) -> list[str]:
    scale, value = display.of(equation.quantity), column(curve, equation.quantity)
    inside = np.isfinite(value)
    coefficients, departure = printable_polynomial(
        display.flow(column(curve, "flow_m3_s")[inside]), scale(value[inside])
    )
    terms = [
        f"{'−' if each < 0 else '+'} {abs(each):.{DIGITS}g}{power}"
        for each, power in zip(coefficients, _POWERS, strict=False)
        if each
    ]
    error = fixed(equation.mean_relative_error_percent, 1)
    return [
        f"{'Rated, ' * (curve.curve == 'rated')}{rpm(curve.speed_rpm)}"
        if curve.speed_rpm
        else "As tested",
        f"{scale.symbol} [{scale.unit}] = {' '.join(terms).removeprefix('+ ') or '0'}",
        " to ".join(map(display.flow.number, equation.flow_range_m3_s)),
        f"{significant(round(departure, scale.decimals + 3), 2)} {scale.unit}",
        error and f"{error} %",
    ]
