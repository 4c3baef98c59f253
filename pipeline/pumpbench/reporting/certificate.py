"""The two pages that the customer gets: what was tested, what was found, and on what terms."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from pumpbench.display import Display, display_of
from pumpbench.records.points import PumpTest
from pumpbench.records.results import Analysis
from pumpbench.records.setting import Liquid
from pumpbench.reduction.liquid import typical_liquid
from pumpbench.reporting.document import (
    Certificate,
    Document,
    Pairs,
    Remark,
    Remarks,
    Section,
    table_of,
)
from pumpbench.reporting.sections import acceptance, summary
from pumpbench.reporting.sections.exhibits import key_figures
from pumpbench.reporting.sections.record import statements_of
from pumpbench.reporting.sections.service import factors_text, index_text
from pumpbench.reporting.tables import point_columns, remark_on_point
from pumpbench.schema.facts import FACTS
from pumpbench.schema.roles import LABELS, ROLES, SOURCES
from pumpbench.wording.phrases import Phrase, phrase, role_name, sentences, spell_lines

_MOST_POINTS = 36  # that fit beside the rest of their page at a size that can be read
_MOST_DETAILS, _LONGEST_DETAIL = 8, 90  # of the lab's own `info`
# What an instrument may measure and we have a name for. Any other is as the lab wrote it.
_MEASURED = {*ROLES, *LABELS, *SOURCES, "discharge_coefficient"}
_MEASURED |= {name for name, fact in FACTS.items() if fact.has_accuracy}


def certificate(analysis: Analysis, report: Document) -> Certificate:
    """It shares the report's figure, which is most of what either costs."""
    display = display_of(analysis.test, report.wording)
    say, results = display.say, analysis.results
    figure = next(own for own in report.figures if own.name in ("characteristic", "cavitation"))
    if analysis.rated and all(exhibit.name != figure.name for exhibit in analysis.exhibits):
        figure = replace(figure, caption=say("certificate.curves", speed=analysis.test.rated.speed))
    first = [Section(say("certificate.results"), [figure])]
    if results.acceptance:
        first.insert(0, Section(say("title.acceptance"), acceptance.outcome(analysis, display)))
    terms = [Remark("plain", "", display.text(term)) for term in _disclosures(analysis, display)]
    overleaf = [
        _points(analysis.test, display),
        _other_results(analysis, display),
        _instruments(analysis.test, display),
        Section(say("certificate.terms"), [Remarks(terms)]),
    ]
    open_points = sum(finding.keeps_draft for finding in results.findings)
    return Certificate(
        title=report.title,
        lab=report.lab,
        logo=report.logo,
        identity=_details(analysis, display),
        tiles=[*summary.acceptance_tiles(analysis, display), summary.best_point(analysis, display)],
        sections=first,
        overleaf=list(filter(None, overleaf)),
        signatures=report.signatures,
        footer=report.footer,
        wording=report.wording,
        draft=say("certificate.draft", count=open_points) if open_points else "",
    )


def _details(analysis: Analysis, display: Display) -> list[tuple[str, str]]:
    test, results, say = analysis.test, analysis.results, display.say
    given = summary.identity(analysis, display, _LONGEST_DETAIL)[: _MOST_DETAILS + 2]
    liquid = typical_liquid(test.as_member(test.rated).points)
    rated = test.rated.liquid
    rows = {}
    if results.acceptance:
        rows["certificate.standard"] = display.text(acceptance.standard_of(results.acceptance))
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


def _points(test: PumpTest, display: Display) -> Section:
    total, count = len(test.points), min(len(test.points), _MOST_POINTS)
    rows = np.linspace(0, total - 1, count).round().astype(int).tolist()
    points, remark = [test.points[row] for row in rows], display.say("table.remark")
    columns = {
        display.say("certificate.point"): [str(row + 1) for row in rows],
        **point_columns(test.replace(points=points), display, with_rated=True),
        remark: [remark_on_point(point, display) for point in points],
    }
    caption = sentences(
        phrase("table.as-tested"),
        phrase("certificate.on-water") if test.facts.rated_viscosity else None,
        phrase("table.electrical") if display.is_electrical else None,
        phrase("certificate.some-points", count=count, total=total) if count < total else None,
    )
    table = table_of(columns, (remark,), display.text(caption))
    marked = [row for row, point in enumerate(points) if point.excluded]
    return Section(display.say("title.points"), [replace(table, marked_rows=marked)])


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


def _instruments(test: PumpTest, display: Display) -> Section | None:
    listed, say, accuracies = test.facts.instruments, display.say, {}
    for statement in statements_of(test):
        if statement.key.startswith("accuracy."):
            text = f"±{statement.text.lstrip('±')}".replace("*", "·")
            accuracies[statement.key.removeprefix("accuracy.")] = text
    if not (names := [*listed | accuracies]):
        return None
    quantities = [display.text(role_name(name)) if name in _MEASURED else name for name in names]
    columns = {say("table.quantity"): quantities}
    for part in ("name", "serial", "calibrated"):
        cells = [getattr(listed.get(name), part, None) or "" for name in names]
        columns[say(f"instrument.{part}")] = cells
    columns[say("instrument.accuracy")] = [accuracies.get(name, "") for name in names]
    return Section(say("certificate.instruments"), [table_of(columns, tuple(columns))])


def _disclosures(analysis: Analysis, display: Display) -> Iterator[Phrase]:
    numbers: dict[str, list[int]] = {}
    reasons = []
    for number, point in enumerate(analysis.test.points, start=1):
        kinds = [
            "by-lab" if point.by_lab else point.excluded,
            "run-out" if point.regime == "run-out" else None,
            "kept" if point.kept else None,
            "repeated" if point.repeated else None,
        ]
        for kind in filter(None, kinds):
            numbers.setdefault(kind, []).append(number)
        if point.reason:
            reasons.append(phrase("disclosed.reason", point=number, reason=point.reason))
    for kind, own in numbers.items():
        yield phrase(f"disclosed.{kind}", count=len(own), points=spell_lines(own))
    yield from reasons
    result = analysis.results.acceptance
    if result and result.polynomials and numbers.keys() - {"by-lab", "kept"}:
        yield phrase("disclosed.polynomial")
    if not numbers:
        yield phrase("disclosed.none")
    told = (finding.for_customer for finding in analysis.results.findings)
    yield from {display.text(said): said for said in filter(None, told)}.values()
    yield phrase("certificate.scope")
