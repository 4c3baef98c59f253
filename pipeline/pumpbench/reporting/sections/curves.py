"""The fitted curves: as rated, as tested, dimensionless, universal, and as equations."""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.equations import DIGITS, printable_polynomial
from pumpbench.display import Display
from pumpbench.hydraulics.similarity import metric_specific_speed
from pumpbench.records.curves import BANDS, Curve, Equation
from pumpbench.records.results import Analysis, Results
from pumpbench.reporting.charts.curves import (
    characteristic_chart,
    dimensionless_chart,
    family_chart,
    speeds_chart,
)
from pumpbench.reporting.charts.svg import as_svg
from pumpbench.reporting.charts.universal import universal_chart
from pumpbench.reporting.document import Block, Figure, Pairs, Paragraph, Section, Table, table_of
from pumpbench.reporting.tables import duty_columns, mass_criteria_text, polynomial_text
from pumpbench.wording.phrases import phrase, sentences


def characteristic(analysis: Analysis, display: Display) -> Section | None:
    if not (rated := analysis.rated):
        return None
    speed, reference = rated.setting.speed, analysis.results.affinity.reference.speed
    caption = sentences(
        phrase("curves.converted" if rated.setting.pace else "curves.unconverted"),
        phrase("curves.band"),
        phrase("curves.residuals"),
        phrase("curves.reference", speed=reference) if len(analysis.tested) > 1 else None,
    )
    figure = as_svg(characteristic_chart(analysis, rated, display))
    rows = [
        (display.say(f"figure.{name}", whose=display.whose, power=display.power.name.lower()), text)
        for name, text in _key_figures(analysis.results, rated, display)
        if text
    ]
    return Section(
        display.say("title.characteristic", speed=speed),
        [Figure("characteristic", figure, display.text(caption)), Pairs(rows, has_formulas=True)],
    )


def _key_figures(results: Results, rated: Curve, display: Display) -> Iterator[tuple[str, str]]:
    say = display.say
    yield "density", display.density.text(rated.setting.liquid.density_kg_m3)
    yield "diameter", display.diameter.text(rated.setting.impeller_diameter_m)
    for name in ("blade_angle_deg", "viscosity_m2_s"):
        value = getattr(rated.setting.variant, name)
        yield name, "" if value is None else say("amount", **{name: value})
    yield "stages", str(results.stages) * (results.stages > 1)
    yield "eyes", str(results.eyes) * (results.eyes > 1)
    yield "range", display.flow.span(rated.flow_m3_s[0], rated.flow_m3_s[-1])
    if (best := results.best_efficiency) and results.working_range_m3_s:
        low, high = (
            float(np.interp(best.flow_m3_s, rated.flow_m3_s, rated.column(edge)))
            for edge in BANDS["efficiency"]
        )
        band = say("best.band", span=display.efficiency.span(low, high))
        yield (
            "best",
            say(
                "best.at" if best.bracketed else "best.at-the-end",
                value=display.efficiency.text(best.efficiency),
                band=band if np.isfinite(low + high) else None,
                flow=display.flow.text(best.flow_m3_s),
            ),
        )
        if flows := best.flow_interval_m3_s:
            yield "best-flow", display.flow.span(*flows)
        there = display.head.text(best.head_m), display.power.text(best.shaft_power_w)
        yield "there", say("numbers", numbers=there)
        yield "working-range", display.flow.span(*results.working_range_m3_s)
    if speed := results.specific_speed_ns:
        yield (
            "specific-speed",
            say(
                f"specific-speed.{display.units}",
                ns=display.fixed(speed, 0),
                nq=display.fixed(metric_specific_speed(speed), 1),
                us=display.fixed(results.specific_speed_us, 0),
            ),
        )
    if results.steepness_percent is not None:
        yield (
            "steepness",
            say("curves.steepness", number=display.fixed(results.steepness_percent, 0)),
        )
    if results.mass_criteria:
        yield "mass", mass_criteria_text(results.mass_criteria, display)
    spans = [display.flow.span(*each) for each in results.unstable_ranges_m3_s]
    yield "rising", say("curves.rising" if spans else "curves.not-rising", spans=spans)


def family(analysis: Analysis, display: Display) -> Section | None:
    if not analysis.members:
        return None
    say, found = display.say, analysis.results.family
    caption = sentences(
        phrase("curves.family", speed=analysis.test.rated.speed),
        phrase("curves.field") if analysis.family_lines and analysis.field else None,
    )
    blocks: list[Block] = [
        Figure("family", as_svg(family_chart(analysis, display)), display.text(caption))
    ]
    if found and (interval := found.trim_exponent_interval):
        exponent, low, high = (display.fixed(each, 2) for each in (found.trim_exponent, *interval))
        blocks.append(Paragraph(say("curves.trim-exponent", exponent=exponent, low=low, high=high)))
    if members := [each for each in (found.members[::-1] if found else []) if each.best_efficiency]:
        best = [each.best_efficiency for each in members if each.best_efficiency]
        columns: dict[str, list[str]] = {}
        for name in analysis.test.varying:
            columns |= display.of(name).column(getattr(each, name) for each in members)
        columns |= duty_columns(best, display)
        columns |= display.efficiency.column(each.efficiency for each in best)
        columns[say("table.remark")] = [
            "" if each.bracketed else say("best.not-bracketed") for each in best
        ]
        blocks.append(table_of(columns, (say("table.remark"),), say("curves.best-points")))
    return Section(say("title.family"), blocks)


def as_tested(analysis: Analysis, display: Display) -> Section | None:
    if len(analysis.tested) > 1:
        title, caption = "title.speeds", sentences(phrase("curves.slip"), phrase("curves.band"))
    elif not analysis.rated and any(point.is_pumping for point in analysis.test.points):
        title, caption = "title.measured", phrase("curves.none")
    else:
        return None
    figure = Figure("speeds", as_svg(speeds_chart(analysis, display)), display.text(caption))
    return Section(display.say(title), [figure])


def dimensionless(analysis: Analysis, display: Display) -> Section | None:
    rated = analysis.rated
    if not (rated and rated.setting.impeller_diameter_m and rated.setting.speed_rpm):
        return None
    caption = sentences(
        phrase("curves.dimensionless"),
        phrase("curves.electrical") if display.is_electrical else None,
    )
    figure = Figure(
        "dimensionless", as_svg(dimensionless_chart(analysis, display)), display.text(caption)
    )
    return Section(display.say("title.dimensionless"), [figure])


def universal(analysis: Analysis, display: Display) -> Section | None:
    if not (chart := analysis.universal):
        return None
    name = "predicted" if chart.predicted else "universal"
    figure = as_svg(universal_chart(analysis, chart, display))
    return Section(
        display.say(f"title.{name}"), [Figure("universal", figure, display.say(f"curves.{name}"))]
    )


def equations(analysis: Analysis, display: Display) -> Section | None:
    if not analysis.rated:
        return None
    rated = analysis.rated.sound
    rows = [
        _equation(each, rated, display)
        for each in analysis.results.equations
        if each.curve == "rated"
    ]
    header = [
        display.say(f"equation.{name}", unit=display.flow.unit)
        for name in ("polynomial", "range", "departure", "error")
    ]
    table = Table(header, rows, [0], caption=display.say("equation.caption"))
    return Section(display.say("title.equations"), [table]) if rows else None


def _equation(equation: Equation, curve: Curve, display: Display) -> list[str]:
    scale, value = display.of(equation.quantity), curve.column(equation.quantity)
    inside = np.isfinite(value)
    coefficients, departure = printable_polynomial(
        display.flow(curve.column("flow_m3_s")[inside]), scale(value[inside])
    )

    error = display.fixed(equation.mean_relative_error_percent, 1)
    low, high = map(display.flow.number, equation.flow_range_m3_s)
    return [
        polynomial_text(coefficients, scale, DIGITS),
        display.say("span", low=low, high=high),
        f"{display.significant(round(departure, scale.decimals + 3), 2)} {scale.unit}",
        error and f"{error} %",
    ]
