"""The two pages that the customer gets: what was tested, what was found, and on what terms."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from pumpbench.display import Display, display_of
from pumpbench.records.points import Point
from pumpbench.records.results import Analysis, Issued
from pumpbench.records.setting import Liquid
from pumpbench.reduction.liquid import typical_liquid
from pumpbench.reporting.charts.chart import INCH
from pumpbench.reporting.charts.curves import characteristic_chart
from pumpbench.reporting.charts.svg import as_svg
from pumpbench.reporting.charts.universal import universal_chart
from pumpbench.reporting.document import (
    Block,
    Certificate,
    Document,
    Figure,
    Pairs,
    Remark,
    Remarks,
    Section,
)
from pumpbench.reporting.point_names import listed, singled_out
from pumpbench.reporting.sections import acceptance, summary
from pumpbench.reporting.sections.exhibits import key_figures
from pumpbench.reporting.sections.instruments import instruments
from pumpbench.reporting.sections.service import factors_text, index_text
from pumpbench.reporting.tables import named_rows, point_columns, points_caption
from pumpbench.wording.phrases import Phrase, phrase, sentences

_MOST_POINTS = 36  # that fit beside the rest of their page at a size that can be read
_MOST_DETAILS, _LONGEST_DETAIL = 8, 90  # of the lab's own `info`
# For two figures on one page. The characteristic then does without its lowest strip.
_CURVES_HEIGHT, _UNIVERSAL_HEIGHT = 5.2 * INCH, 4.0 * INCH


def certificate(analysis: Analysis, report: Document, in_full: bool = False) -> Certificate:
    """`in_full` leaves out no point and no detail, whatever room that takes."""
    display = display_of(analysis.test, report.wording)
    say, results = display.say, analysis.results
    first = [Section(say("certificate.results"), _figures(analysis, report, display))]
    if results.acceptance:
        first.insert(0, Section(say("title.acceptance"), acceptance.outcome(analysis, display)))
    terms = [Remark("plain", "", display.text(term)) for term in _disclosures(analysis, display)]
    overleaf = [
        _points(analysis, len(analysis.test.points) if in_full else _MOST_POINTS, display),
        _other_results(analysis, display),
        instruments(analysis.test, display),
        Section(say("certificate.terms"), [Remarks(terms)]),
    ]
    open_points = sum(finding.keeps_draft for finding in results.findings)
    return Certificate(
        kind=say("page.certificate"),
        standing=display.text(_standing(results.issued)),
        title=report.title,
        lab=report.lab,
        logo=report.logo,
        identity=_details(analysis, display, in_full),
        tiles=[*summary.acceptance_tiles(analysis, display), summary.best_point(analysis, display)],
        sections=first,
        overleaf=list(filter(None, overleaf)),
        signatures=report.signatures,
        footer=report.footer,
        wording=report.wording,
        draft=say("certificate.draft", count=open_points) if open_points else "",
    )


def _standing(issued: Issued | None) -> Phrase:
    if not issued:
        return phrase("certificate.not-issued")
    key = "certificate.working-copy" if issued.current else "certificate.differs"
    return phrase(key, number=issued.number)


def _figures(analysis: Analysis, report: Document, display: Display) -> list[Block]:
    """A lone one is the report's own, since a figure is most of what either costs."""
    figure = next(own for own in report.figures if own.name in ("characteristic", "cavitation"))
    rated, universal = analysis.rated, analysis.universal
    if not rated or any(exhibit.name == figure.name for exhibit in analysis.exhibits):
        return [figure]
    caption = phrase("certificate.curves", speed=analysis.test.rated.speed)
    is_shown = any(own.name == "universal" for own in report.figures)
    if not (universal and is_shown) or universal.predicted:
        caption = sentences(caption, phrase("curves.residuals"))
        return [replace(figure, caption=display.text(caption))]
    curves = characteristic_chart(analysis, rated, display, has_residuals=False)
    speeds = replace(universal_chart(analysis, universal, display), height=_UNIVERSAL_HEIGHT)
    return [
        Figure(
            "characteristic", as_svg(replace(curves, height=_CURVES_HEIGHT)), display.text(caption)
        ),
        Figure("universal", as_svg(speeds), display.say("certificate.universal")),
    ]


def _details(analysis: Analysis, display: Display, in_full: bool) -> list[tuple[str, str]]:
    test, results, say = analysis.test, analysis.results, display.say
    given = summary.identity(analysis, display)
    if not in_full:
        given = summary.identity(analysis, display, _LONGEST_DETAIL)[: _MOST_DETAILS + 2]
    liquid = typical_liquid(test.as_member(test.rated).points)
    rated = test.rated.liquid
    rows = {}
    if results.acceptance:
        standard = acceptance.standard_of(results.acceptance, with_edition=True)
        rows["certificate.standard"] = display.text(standard)
    rows["figure.diameter"] = display.diameter.text(test.rated.impeller_diameter_m)
    if test.stages > 1:
        rows["figure.stages"] = str(test.stages)
    rows["certificate.tested-at"] = say("numbers", numbers=map(display.rpm, results.speeds_rpm))
    # A displacement pump is worked without a density, and must not be said to run on water.
    if not (test.facts.is_displacing and _is_water(liquid)):
        rows["certificate.test-liquid"] = _described(liquid, liquid.given_viscosity, display)
    if test.rated.pace:
        rows["certificate.rated-speed"] = display.text(test.rated.speed)
    if results.viscous:
        rows["certificate.rated-liquid"] = _described(
            rated, results.viscous.viscosity_m2_s, display
        )
    elif test.facts.rated_density:
        rows["certificate.rated-liquid"] = _described(rated, rated.given_viscosity, display)
    return given + [(say(key), text) for key, text in rows.items() if text]


def _is_water(liquid: Liquid) -> bool:
    return liquid.density_from in ("water", "assumed")


def _described(liquid: Liquid, viscosity: float | None, display: Display) -> str:
    words = [phrase("certificate.water")] if _is_water(liquid) else []
    words.append(phrase("amount", density_kg_m3=liquid.density_kg_m3))
    if liquid.temperature_c is not None:
        words.append(phrase("amount", temperature_c=liquid.temperature_c))
    if viscosity is not None:
        words.append(phrase("amount", viscosity_m2_s=viscosity))
    return display.say("numbers", numbers=words)


def _points(analysis: Analysis, most: int, display: Display) -> Section:
    """Of too many, an even choice, and those that the figure or the terms name."""
    test, named = analysis.test, singled_out(analysis)
    total = len(test.points)
    rows = [row for row, point in enumerate(test.points) if point.place in named or point.kept]
    rows = rows[: most // 2]
    others = np.setdiff1d(np.arange(total), rows)
    even = np.linspace(0, len(others) - 1, min(len(others), most - len(rows)))
    points = [test.points[row] for row in sorted([*rows, *others[even.round().astype(int)]])]
    shown, count = test.replace(points=points), len(points)
    caption = sentences(
        points_caption(test, with_rated=True),
        phrase("certificate.on-water") if test.facts.rated_viscosity else None,
        phrase("certificate.lines"),
        phrase("certificate.some-points", count=count, total=total) if count < total else None,
    )
    columns = point_columns(shown, display, with_rated=True)
    table = named_rows(shown, columns, named, caption, display)
    return Section(display.say("title.points"), [table])


def _other_results(analysis: Analysis, display: Display) -> Section | None:
    results, say, rows = analysis.results, display.say, []
    places = [
        phrase("certificate.at", npsh_m=series.rated_npsh3_m, flow_m3_s=series.rated_flow_m3_s)
        for series in results.cavitation or []
        if series.rated_npsh3_m
    ]
    if places:
        rows.append((say("checked.npsh"), say("clauses", items=places)))
    if results.subject and analysis.exhibits:
        rows += key_figures(analysis.exhibits[0], display)
    if results.mei is not None:
        rows.append((say("title.mei"), index_text(results.mei, display)))
    if results.viscous:
        rows.append((say("title.service"), factors_text(results.viscous, display)))
    return Section(say("certificate.other"), [Pairs(rows, has_formulas=True)]) if rows else None


def _disclosures(analysis: Analysis, display: Display) -> Iterator[Phrase]:
    by_kind: dict[str, list[Point]] = {}
    test, reasons = analysis.test, []
    for point in test.points:
        kinds = [
            "by-lab" if point.by_lab else point.excluded,
            "run-out" if point.regime == "run-out" else None,
            "kept" if point.kept else None,
            "repeated" if point.repeated else None,
        ]
        for kind in filter(None, kinds):
            by_kind.setdefault(kind, []).append(point)
        if point.reason:
            line = listed(test, [point])
            reasons.append(phrase("disclosed.reason", line=line, reason=point.reason))
    for kind, own in by_kind.items():
        yield phrase(f"disclosed.{kind}", count=len(own), lines=listed(test, own))
    yield from reasons
    result = analysis.results.acceptance
    if result and result.polynomials and by_kind.keys() - {"by-lab", "kept"}:
        yield phrase("disclosed.polynomial")
    if not by_kind:
        yield phrase("disclosed.none")
    # Departures stand beside the verdict, where there is one.
    findings = [own for own in analysis.results.findings if not (result and own.row.departs)]
    told = (finding.for_customer for finding in findings)
    yield from {display.text(said): said for said in filter(None, told)}.values()
    yield phrase("certificate.scope")
