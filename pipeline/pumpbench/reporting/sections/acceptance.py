"""The guarantee beside its limits and what was found."""

from collections.abc import Iterator
from functools import partial

from pumpbench.analysis.equations import DIGITS
from pumpbench.display import Display
from pumpbench.records.acceptance import Acceptance, Check
from pumpbench.records.results import Analysis
from pumpbench.reporting.charts.svg import as_svg
from pumpbench.reporting.charts.verdicts import acceptance_chart
from pumpbench.reporting.document import Block, Figure, Pairs, Paragraph, Section, Table, table_of
from pumpbench.reporting.tables import headers, polynomial_text
from pumpbench.wording.phrases import Phrase, phrase, role_name, sentences

_OUTCOMES = {True: "within", False: "outside", None: "not-judged"}


def standard_of(result: Acceptance) -> Phrase:
    if not result.grade:
        return phrase("standard.as-written")
    if result.standard:
        return phrase(
            "standard.graded" if result.method == "cross" else "standard.named",
            standard=result.standard,
            grade=result.grade,
        )
    return phrase("standard.grade", grade=result.grade)


def acceptance(analysis: Analysis, display: Display) -> Section | None:
    result, guarantee = analysis.results.acceptance, analysis.test.facts.guarantee
    if not result or not guarantee:
        return None
    blocks = outcome(analysis, display)
    if result.method == "cross" and result.verdict != "not_evaluable":
        blocks.append(
            Paragraph(
                display.say(
                    "acceptance.other-grades", grades=result.other_grades_met or [phrase("none")]
                )
            )
        )
    is_drawn = result.checks and not analysis.test.facts.is_displacing
    if is_drawn and (curve := analysis.judged or analysis.rated):
        figure = as_svg(acceptance_chart(analysis, curve, result, guarantee, display))
        blocks.append(Figure("acceptance", figure, display.say("acceptance.figure")))
    if result.instruments:
        blocks.append(_instruments(result, display))
    return Section(display.say("title.acceptance"), blocks)


def outcome(analysis: Analysis, display: Display) -> list[Block]:
    """What the report and the certificate both say."""
    result, viscous = analysis.results.acceptance, analysis.results.viscous
    assert result
    is_with_all, other = bool(result.polynomials), result.other_way
    verdict = sentences(
        phrase(
            f"acceptance.{result.verdict}",
            standard=standard_of(result),
            speed=analysis.test.rated.speed,
        ),
        phrase("acceptance.in-service", viscosity_m2_s=viscous.viscosity_m2_s) if viscous else None,
        phrase("acceptance.marginal") if result.marginal else None,
        None
        if not other
        else phrase(
            "acceptance.without" if is_with_all else "acceptance.with",
            verdict=phrase(f"verdict.{other.verdict}"),
        ),
    )
    blocks: list[Block] = [Paragraph(display.text(verdict))]
    if not result.checks:
        return blocks
    header = headers(display, "quantity guaranteed limits found outcome")
    rows = [_check(each, display) for each in result.checks]
    for row in rows[1:3] if result.method == "fire" else ():
        row[1] = ""  # their limits are shares of the one rated head
    if other:
        header += headers(display, f"{'without-them' if is_with_all else 'with-them'} outcome")
        rows = [
            row + _check(each, display)[3:] for row, each in zip(rows, other.checks, strict=True)
        ]
    marked = [
        row
        for row, each in enumerate(result.checks)
        if each.passed is False and result.verdict == "rejected"
    ]
    blocks.append(Table(header, rows, [0, 4, 6], marked, display.text(_caption(result))))
    if particulars := list(_particulars(result, display)):
        blocks.append(Pairs(particulars))
    return blocks


def _caption(result: Acceptance) -> Phrase:
    limits = []
    for name, limit in result.limits_percent or ():
        if isinstance(limit, tuple):
            limits.append(
                phrase(
                    "limit-of.span",
                    role=role_name(name),
                    low_percent=limit[0],
                    high_percent=limit[1],
                )
            )
        elif limit is not None:
            limits.append(phrase("limit-of.one", role=role_name(name), limit_percent=limit))
    return sentences(
        phrase(f"judged-by.{result.method}"),
        phrase("limit-of.all", limits=limits) if limits else None,
        phrase("judged-by.recalled") if result.grade else None,
    )


def _particulars(result: Acceptance, display: Display) -> Iterator[tuple[str, str]]:
    for each in result.polynomials:
        scale = display.of(each.quantity)
        shown = [
            scale(term * display.flow.size**power) for power, term in enumerate(each.coefficients)
        ]
        yield (
            display.say("acceptance.polynomial", unit=display.flow.unit),
            polynomial_text(shown, scale, DIGITS),
        )
    if region := result.preferred_region_m3_s:
        yield display.say("acceptance.region"), display.flow.span(*region)
    if result.rise_to_shutoff_percent is not None:
        yield (
            display.say("acceptance.rise"),
            display.say("amount", rise_percent=result.rise_to_shutoff_percent),
        )


def _check(check: Check, display: Display) -> list[str]:
    scale = display.of(check.quantity.rpartition("_")[2])
    text = partial(scale.text, more_decimals=1)  # so that a near miss does not look level
    if check.low is not None and check.high is not None:
        limits = scale.span(check.low, check.high, 1)
    elif check.high is None:
        limits = display.say("at-least", amount=text(check.low))
    else:
        limits = display.say("at-most", amount=text(check.high))
    said = display.say(f"outcome.{_OUTCOMES[check.passed]}")
    said = display.say("outcome.marginal", outcome=said) if check.marginal else said
    return [
        display.say(f"checked.{check.quantity}", flow=display.flow.text(check.flow_m3_s)),
        text(check.guaranteed),
        limits,
        text(check.value),
        f"{said}. {display.text(check.remark)}" if check.remark else said,
    ]


def _instruments(result: Acceptance, display: Display) -> Table:
    say, checks = display.say, result.instruments
    quantity, outcome_header = headers(display, "quantity outcome")
    columns = {
        quantity: [say("capital", words=role_name(each.quantity)) for each in checks],
        say("instrument.uncertainty"): [
            display.fixed(each.uncertainty_percent, 2) for each in checks
        ],
        say("instrument.allowed"): [display.fixed(each.limit_percent, 2) for each in checks],
        outcome_header: [say(f"outcome.{_OUTCOMES[each.passed]}") for each in checks],
    }
    return table_of(columns, (quantity, outcome_header), say("instrument.caption"))
