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
        key = "standard.graded" if result.method == "cross" else "standard.named"
        return phrase(key, standard=result.standard, grade=result.grade)
    return phrase("standard.grade", grade=result.grade)


def acceptance(analysis: Analysis, display: Display) -> Section | None:
    result, guarantee = analysis.results.acceptance, analysis.test.facts.guarantee
    if not result or not guarantee:
        return None
    blocks = outcome(analysis, display)
    if result.method == "cross" and result.verdict != "not_evaluable":
        grades = result.other_grades_met or [display.say("none")]
        blocks.append(Paragraph(display.say("acceptance.other-grades", grades=grades)))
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
    speed, other = analysis.test.rated.speed, result.other_way
    said = [phrase(f"acceptance.{result.verdict}", standard=standard_of(result), speed=speed)]
    if viscous:
        said.append(phrase("acceptance.in-service", viscosity_m2_s=viscous.viscosity_m2_s))
    if result.marginal:
        said.append(phrase("acceptance.marginal"))
    if other:
        key = "acceptance.without" if result.polynomials else "acceptance.with"
        said.append(phrase(key, verdict=phrase(f"verdict.{other.verdict}")))
    blocks: list[Block] = [Paragraph(display.text(sentences(*said)))]
    if result.checks:
        blocks.append(_checks(result, display))
        if particulars := list(_particulars(result, display)):
            blocks.append(Pairs(particulars))
    return blocks


def _checks(result: Acceptance, display: Display) -> Table:
    header = headers(display, "quantity guaranteed limits found outcome")
    rows = [_check(check, display) for check in result.checks]
    if result.method == "fire":  # its other limits are shares of the one rated head
        for row in rows[1:3]:
            row[1] = ""
    if result.other_way:
        header += headers(display, "without-them" if result.polynomials else "with-them")
        header += headers(display, "outcome")
        for row, check in zip(rows, result.other_way.checks, strict=True):
            row += _check(check, display)[3:]
    failed = [row for row, check in enumerate(result.checks) if check.passed is False]
    marked = failed if result.verdict == "rejected" else []
    return Table(header, rows, [0, 4, 6], marked, display.text(_caption(result)))


def _caption(result: Acceptance) -> Phrase:
    limits = []
    for name, limit in result.limits_percent or ():
        role = role_name(name)
        if isinstance(limit, tuple):
            low, high = limit
            limits.append(phrase("limit-of.span", role=role, low_percent=low, high_percent=high))
        elif limit is not None:
            limits.append(phrase("limit-of.one", role=role, limit_percent=limit))
    return sentences(
        phrase(f"judged-by.{result.method}"),
        phrase("limit-of.all", limits=limits) if limits else None,
        phrase("judged-by.recalled") if result.grade else None,
    )


def _particulars(result: Acceptance, display: Display) -> Iterator[tuple[str, str]]:
    say, flow = display.say, display.flow
    for polynomial in result.polynomials:
        scale, terms = display.of(polynomial.quantity), polynomial.coefficients
        shown = [scale(term * flow.size**power) for power, term in enumerate(terms)]
        yield say("acceptance.polynomial", unit=flow.unit), polynomial_text(shown, scale, DIGITS)
    if region := result.preferred_region_m3_s:
        yield say("acceptance.region"), flow.span(*region)
    if result.rise_to_shutoff_percent is not None:
        yield say("acceptance.rise"), say("amount", rise_percent=result.rise_to_shutoff_percent)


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
    say = display.say
    checks = result.instruments
    percent = partial(display.fixed, decimals=2)
    quantity, outcome_header = headers(display, "quantity outcome")
    columns = {
        quantity: [say("capital", words=role_name(check.quantity)) for check in checks],
        say("instrument.uncertainty"): [percent(check.uncertainty_percent) for check in checks],
        say("instrument.allowed"): [percent(check.limit_percent) for check in checks],
        outcome_header: [say(f"outcome.{_OUTCOMES[check.passed]}") for check in checks],
    }
    return table_of(columns, (quantity, outcome_header), say("instrument.caption"))
