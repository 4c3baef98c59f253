"""The fitted curves: as rated, as tested, dimensionless, universal, and as equations."""

from collections.abc import Iterator

import numpy as np

from pumpbench.analysis.equations import DIGITS, printable_polynomial
from pumpbench.display import Display
from pumpbench.hydraulics.similarity import metric_specific_speed
from pumpbench.records.curves import Curve, Equation
from pumpbench.records.results import Analysis, BestEfficiency, Results
from pumpbench.reporting.charts import curves as charts
from pumpbench.reporting.charts.dimensionless import dimensionless_chart
from pumpbench.reporting.charts.svg import as_svg
from pumpbench.reporting.charts.universal import universal_chart
from pumpbench.reporting.document import (
    Block,
    Figure,
    Pairs,
    Paragraph,
    Section,
    Table,
    columns_of,
    table_of,
)
from pumpbench.reporting.tables import mass_criteria_text, polynomial_text
from pumpbench.wording.phrases import Phrase, phrase, sentences
from pumpbench.wording.quantities import shows_head_as_pressure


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
    figure = as_svg(charts.characteristic_chart(analysis, rated, display))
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
    for name, count in (("stages", results.stages), ("eyes", results.eyes)):
        if count > 1:
            yield name, str(count)
    yield "range", display.flow.span(rated.flow_m3_s[0], rated.flow_m3_s[-1])
    if (best := results.best_efficiency) and results.working_range_m3_s:
        yield "best", _best_efficiency(best, rated, display)
        if flows := best.flow_interval_m3_s:
            yield "best-flow", display.flow.span(*flows)
        there = display.head.text(best.head_m), display.power.text(best.shaft_power_w)
        yield "there", say("numbers", numbers=there)
        yield "working-range", display.flow.span(*results.working_range_m3_s)
    if speed := results.specific_speed_ns:
        ns, us = display.fixed(speed, 0), display.fixed(results.specific_speed_us, 0)
        nq = display.fixed(metric_specific_speed(speed), 1)
        yield "specific-speed", say(f"specific-speed.{display.units}", ns=ns, nq=nq, us=us)
    if steepness := display.fixed(results.steepness_percent, 0):
        yield "steepness", say("curves.steepness", number=steepness)
    if results.mass_criteria:
        yield "mass", mass_criteria_text(results.mass_criteria, display)
    spans = [display.flow.span(*flows) for flows in results.unstable_ranges_m3_s]
    yield "rising", say("curves.rising" if spans else "curves.not-rising", spans=spans)


def _best_efficiency(best: BestEfficiency, rated: Curve, display: Display) -> str:
    _, lower, upper = rated.banded("efficiency")
    low = float(np.interp(best.flow_m3_s, rated.flow_m3_s, lower))
    high = float(np.interp(best.flow_m3_s, rated.flow_m3_s, upper))
    band = display.say("best.band", span=display.efficiency.span(low, high))
    return display.say(
        "best.at" if best.bracketed else "best.at-the-end",
        value=display.efficiency.text(best.efficiency),
        band=band if np.isfinite(low + high) else None,
        flow=display.flow.text(best.flow_m3_s),
    )


def family(analysis: Analysis, display: Display) -> Section | None:
    if not analysis.members:
        return None
    say, found = display.say, analysis.results.family
    caption = sentences(
        phrase("curves.family", speed=analysis.test.rated.speed),
        phrase("curves.field") if analysis.family_lines and analysis.field else None,
    )
    svg = as_svg(charts.family_chart(analysis, display))
    blocks: list[Block] = [Figure("family", svg, display.text(caption))]
    if found and (interval := found.trim_exponent_interval):
        low, high = display.fixed(interval[0], 2), display.fixed(interval[1], 2)
        exponent = display.fixed(found.trim_exponent, 2)
        blocks.append(Paragraph(say("curves.trim-exponent", exponent=exponent, low=low, high=high)))
    if found and (members := [member for member in found.members[::-1] if member.best_efficiency]):
        best = list(filter(None, (member.best_efficiency for member in members)))
        columns = columns_of(members, display, " ".join(analysis.test.varying))
        columns |= columns_of(best, display, "flow_m3_s head_m shaft_power_w efficiency")
        remark = say("table.remark")
        columns[remark] = ["" if point.bracketed else say("best.not-bracketed") for point in best]
        blocks.append(table_of(columns, (remark,), say("curves.best-points")))
    return Section(say("title.family"), blocks)


def without_a_curve(analysis: Analysis, display: Display) -> Section | None:
    if analysis.rated or not any(point.is_pumping for point in analysis.test.points):
        return None
    return _speeds("title.measured", phrase("curves.none"), analysis, display)


def as_tested(analysis: Analysis, display: Display) -> Section | None:
    if len(analysis.tested) < 2:
        return None
    caption = sentences(phrase("curves.slip"), phrase("curves.band"))
    return _speeds("title.speeds", caption, analysis, display)


def _speeds(title: str, caption: Phrase, analysis: Analysis, display: Display) -> Section:
    figure = Figure("speeds", as_svg(charts.speeds_chart(analysis, display)), display.text(caption))
    return Section(display.say(title), [figure])


def dimensionless(analysis: Analysis, display: Display) -> Section | None:
    rated = analysis.rated
    if not (rated and rated.setting.impeller_diameter_m and rated.setting.speed_rpm):
        return None
    caption = sentences(
        phrase("curves.dimensionless"),
        phrase("curves.departures") if len(analysis.tested) > 1 else None,
        phrase("curves.electrical") if display.is_electrical else None,
    )
    svg = as_svg(dimensionless_chart(analysis, display))
    figure = Figure("dimensionless", svg, display.text(caption))
    return Section(display.say("title.dimensionless"), [figure])


def universal(analysis: Analysis, display: Display) -> Section | None:
    if not (chart := analysis.universal):
        return None
    name = "predicted" if chart.predicted else "universal"
    svg = as_svg(universal_chart(analysis, chart, display))
    as_rated = phrase("curves.rated-density") if shows_head_as_pressure(display.subject) else None
    caption = display.text(sentences(phrase(f"curves.{name}"), as_rated))
    return Section(display.say(f"title.{name}"), [Figure("universal", svg, caption)])


def equations(analysis: Analysis, display: Display) -> Section | None:
    if not analysis.rated:
        return None
    rated, every = analysis.rated.sound, analysis.results.equations
    rows = [_equation(equation, rated, display) for equation in every if equation.curve == "rated"]
    header = [
        display.say(f"equation.{name}", unit=display.flow.unit)
        for name in ("polynomial", "range", "departure", "error")
    ]
    table = Table(header, rows, [0], caption=display.say("equation.caption"))
    return Section(display.say("title.equations"), [table]) if rows else None


def _equation(equation: Equation, curve: Curve, display: Display) -> list[str]:
    scale, value = display.of(equation.quantity), curve.column(equation.quantity)
    inside = np.isfinite(value)
    flow = display.flow(curve.column("flow_m3_s")[inside])
    coefficients, departure = printable_polynomial(flow, scale(value[inside]))
    error = display.fixed(equation.mean_relative_error_percent, 1)
    low, high = map(display.flow.number, equation.flow_range_m3_s)
    return [
        polynomial_text(coefficients, scale, DIGITS),
        display.say("span", low=low, high=high),
        f"{display.significant(round(departure, scale.decimals + 3), 2)} {scale.unit}",
        f"{error} %" if error else "",
    ]
