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
from pumpbench.reporting.sections.service import factors_text, index_text
from pumpbench.reporting.tables import point_columns, remark_on_point
from pumpbench.wording.phrases import Phrase, phrase, role_name, sentences, spell_lines

_MOST_POINTS = 36  # that fit beside the rest of their page at a size that can be read
_MOST_DETAILS, _LONGEST_DETAIL = 8, 90  # of the lab's own `info`


def certificate(analysis: Analysis, report: Document) -> Certificate:
    """It shares the report's figure, which is most of what either costs."""
    display = display_of(analysis.test, report.wording)
    say, results = display.say, analysis.results
    figure = next(each for each in report.figures if each.name in ("characteristic", "cavitation"))
    caption = (
        say("certificate.curves", speed=analysis.test.rated.speed)
        if analysis.rated and figure.name not in [each.name for each in analysis.exhibits]
        else figure.caption
    )
    first = [
        Section(say("title.acceptance"), acceptance.outcome(analysis, display))
        if results.acceptance
        else None,
        Section(say("certificate.results"), [replace(figure, caption=caption)]),
    ]
    overleaf = [
        _points(analysis.test, display),
        _other_results(analysis, display),
        _instruments(analysis, display),
        Section(
            say("certificate.terms"),
            [
                Remarks(
                    [
                        Remark("plain", "", display.text(each))
                        for each in _disclosures(analysis, display)
                    ]
                )
            ],
        ),
    ]
    open_points = sum(finding.keeps_draft for finding in results.findings)
    return Certificate(
        title=report.title,
        lab=report.lab,
        logo=report.logo,
        identity=_details(analysis, display),
        tiles=[*summary.acceptance_tiles(analysis, display), summary.best_point(analysis, display)],
        sections=list(filter(None, first)),
        overleaf=list(filter(None, overleaf)),
        signatures=report.signatures,
        footer=report.footer,
        wording=report.wording,
        draft=say("certificate.draft", count=open_points) if open_points else "",
    )


def _details(analysis: Analysis, display: Display) -> list[tuple[str, str]]:
    test, results, say = analysis.test, analysis.results, display.say
    given = [
        (label, text if len(text) <= _LONGEST_DETAIL else f"{text[:_LONGEST_DETAIL]}…")
        for label, text in summary.identity(analysis, display)[: _MOST_DETAILS + 2]
    ]
    own = test.as_member(test.rated).points
    liquid, rated = typical_liquid(own), test.rated.liquid

    def described(liquid: Liquid, viscosity: float | None) -> str:
        amounts = {
            "density_kg_m3": liquid.density_kg_m3,
            "temperature_c": liquid.temperature_c,
            "viscosity_m2_s": viscosity,
        }
        words = [
            phrase("amount", **{name: each}) for name, each in amounts.items() if each is not None
        ]
        return say(
            "numbers",
            numbers=[phrase("certificate.water")] * (liquid.density_from in ("water", "assumed"))
            + words,
        )

    service = results.viscous.viscosity_m2_s if results.viscous else rated.given_viscosity
    rows = {
        "certificate.standard": results.acceptance
        and display.text(acceptance.standard_of(results.acceptance)),
        "figure.diameter": display.diameter.text(test.rated.impeller_diameter_m),
        "figure.stages": str(test.stages) * (test.stages > 1),
        "certificate.tested-at": results.speeds_rpm
        and say("numbers", numbers=map(display.rpm, results.speeds_rpm)),
        # A displacement pump is worked without a density, and must not be said to run on water.
        "certificate.test-liquid": not (
            test.facts.is_displacing and liquid.density_from in ("water", "assumed")
        )
        and described(liquid, liquid.given_viscosity),
        "certificate.rated-speed": test.rated.pace and display.text(test.rated.speed),
        "certificate.rated-liquid": (test.facts.rated_density or results.viscous)
        and described(rated, service),
    }
    return [*given, *((say(key), text) for key, text in rows.items() if text)]


def _points(test: PumpTest, display: Display) -> Section:
    count = len(test.points)
    rows = np.unique(
        np.linspace(0, count - 1, min(count, _MOST_POINTS)).round().astype(int)
    ).tolist()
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
        phrase("certificate.some-points", count=len(rows), total=count)
        if len(rows) < count
        else None,
    )
    table = table_of(columns, (remark,), display.text(caption))
    marked = [row for row, point in enumerate(points) if point.excluded]
    return Section(display.say("title.points"), [replace(table, marked_rows=marked)])


def _other_results(analysis: Analysis, display: Display) -> Section | None:
    results, rows = analysis.results, []
    found = [each for each in results.cavitation or [] if each.rated_npsh3_m]
    if found:
        places = [
            phrase("certificate.at", npsh_m=each.rated_npsh3_m, flow_m3_s=each.rated_flow_m3_s)
            for each in found
        ]
        rows.append((display.say("checked.npsh"), display.say("clauses", items=places)))
    for exhibit in analysis.exhibits[:1] if results.subject else ():
        rows += [(display.text(name), display.text(value)) for name, value in exhibit.figures]
    if results.mei is not None:
        rows.append((display.say("title.mei"), index_text(results.mei, display)))
    if results.viscous:
        rows.append((display.say("title.service"), factors_text(results.viscous, display)))
    return (
        Section(display.say("certificate.other"), [Pairs(rows, has_formulas=True)])
        if rows
        else None
    )


def _instruments(analysis: Analysis, display: Display) -> Section | None:
    test, say = analysis.test, display.say
    listed = test.facts.instruments
    accuracy = {
        each.key.removeprefix("accuracy."): each.text
        for table in test.tables
        for each in table.statements
        if each.key.startswith("accuracy.")
    }
    names = list(dict.fromkeys([*listed, *accuracy]))
    columns = {
        say("table.quantity"): [
            display.text(role_name(name)) if display.has(f"role.{name}") else name for name in names
        ],
        **{
            say(f"instrument.{part}"): [
                getattr(listed.get(name), part, None) or "" for name in names
            ]
            for part in ("name", "serial", "calibrated")
        },
        say("instrument.accuracy"): [
            f"±{accuracy[name].lstrip('±')}".replace("*", "·") if name in accuracy else ""
            for name in names
        ],
    }
    return (
        Section(say("certificate.instruments"), [table_of(columns, tuple(columns))])
        if names
        else None
    )


def _disclosures(analysis: Analysis, display: Display) -> Iterator[Phrase]:
    numbers: dict[str, list[int]] = {}
    for number, point in enumerate(analysis.test.points, start=1):
        kinds = [
            "by-lab" if point.by_lab else point.excluded,
            "run-out" * (point.regime == "run-out"),
            "kept" * point.kept,
            "repeated" * point.repeated,
        ]
        for kind in filter(None, kinds):
            numbers.setdefault(kind, []).append(number)
    for kind, own in numbers.items():
        yield phrase(f"disclosed.{kind}", count=len(own), points=spell_lines(own))
    for number, point in enumerate(analysis.test.points, start=1):
        if point.reason:
            yield phrase("disclosed.reason", point=number, reason=point.reason)
    result = analysis.results.acceptance
    if result and result.polynomials and numbers.keys() - {"by-lab", "kept"}:
        yield phrase("disclosed.polynomial")
    if not numbers:
        yield phrase("disclosed.none")
    told = (finding.for_customer for finding in analysis.results.findings)
    yield from {display.text(each): each for each in told if each}.values()
    yield phrase("certificate.scope")
