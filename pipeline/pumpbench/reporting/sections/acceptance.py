"""The guarantee beside its limits and what was found."""

from collections.abc import Iterator
from functools import partial

from pumpbench.analysis.equations import DIGITS
from pumpbench.display import Display
from pumpbench.records.acceptance import Acceptance, Check
from pumpbench.records.points import RANDOM
from pumpbench.records.results import Analysis
from pumpbench.reporting.charts.svg import as_svg
from pumpbench.reporting.charts.verdicts import acceptance_chart
from pumpbench.reporting.document import (
    Block,
    Figure,
    Pairs,
    Paragraph,
    Remark,
    Remarks,
    Section,
    Table,
    table_of,
)
from pumpbench.reporting.tables import headers, polynomial_text
from pumpbench.schema.roles import MONITORED
from pumpbench.wording.phrases import Phrase, phrase, role_name, sentences

_OUTCOMES = {True: "within", False: "outside", None: "not-judged"}


def standard_of(result: Acceptance, with_edition: bool = False) -> Phrase:
    named = [_standard_of_duty(duty, with_edition) for duty in result.by_duty]
    return phrase("clauses", items=[own for at, own in enumerate(named) if own not in named[:at]])


def _standard_of_duty(result: Acceptance, with_edition: bool) -> Phrase:
    if not result.grade:
        return phrase("standard.as-written")
    standard: Phrase | str | None = result.standard
    if not standard:
        return phrase("standard.grade", grade=result.grade)
    if with_edition and result.edition:
        standard = phrase("standard.edition", standard=standard, edition=result.edition)
    key = "standard.graded" if result.method == "cross" else "standard.named"
    return phrase(key, standard=standard, grade=result.grade)


def acceptance(analysis: Analysis, display: Display) -> Section | None:
    if not (result := analysis.results.acceptance):
        return None
    blocks, first = outcome(analysis, display), result.by_duty[0]
    if result.method == "cross" and result.verdict != "not_evaluable" and not result.duties:
        grades = result.other_grades_met or [display.say("none")]
        blocks.append(Paragraph(display.say("acceptance.other-grades", grades=grades)))
    is_drawn = first.checks and not analysis.test.facts.is_displacing
    if is_drawn and (curve := analysis.judged or analysis.rated):
        chart = acceptance_chart(analysis, curve, first, analysis.test.facts.duties[0], display)
        caption = _of_duty(result, 1, phrase("acceptance.figure"))
        blocks.append(Figure("acceptance", as_svg(chart), display.text(caption)))
    for number, duty in enumerate(result.by_duty, 1):
        if duty.instruments:
            caption = _of_duty(result, number, phrase("instrument.caption"))
            blocks.append(_instruments(duty, caption, display))
    return Section(display.say("title.acceptance"), blocks)


def _of_duty(result: Acceptance, number: int, said: Phrase) -> Phrase:
    return phrase("of-duty", duty=str(number), said=said) if result.duties else said


def outcome(analysis: Analysis, display: Display) -> list[Block]:
    """What the report and the certificate both say."""
    result, viscous = analysis.results.acceptance, analysis.results.viscous
    assert result
    speed = analysis.test.rated.speed
    said = [phrase(f"acceptance.{result.word}", standard=standard_of(result), speed=speed)]
    if viscous:
        said.append(phrase("acceptance.in-service", viscosity_m2_s=viscous.viscosity_m2_s))
    if result.needs_reference and (earlier := analysis.test.baseline):
        named = phrase("list", items=filter(None, (earlier.test, earlier.identity.date)))
        said.append(phrase("acceptance.earlier", test=named))
    if result.marginal:
        said.append(phrase("acceptance.marginal"))
    if other := result.other_way:
        said.append(phrase(_other_way(result)[0], verdict=phrase(f"verdict.{other.verdict}")))
    blocks: list[Block] = [Paragraph(display.text(sentences(*said)))]
    if result.departures:
        blocks.append(Remarks(list(departures(analysis, display))))
    if result.checks:
        blocks.append(_checks(result, _caption(analysis, result), display))
        particulars = [
            (display.text(_of_duty(result, number, label)), text)
            for number, duty in enumerate(result.by_duty, 1)
            for label, text in _particulars(duty, display)
        ]
        if particulars:
            blocks.append(Pairs(particulars))
    return blocks


def _other_way(result: Acceptance) -> tuple[str, str]:
    """The key of its sentence, and its column's header."""
    if result.other_way and result.other_way.by_lab:
        return "acceptance.by-lab", "left-to-checks"
    if any(duty.polynomials for duty in result.by_duty):
        return "acceptance.without", "without-them"
    return "acceptance.with", "with-them"


def departures(analysis: Analysis, display: Display) -> Iterator[Remark]:
    agreed = analysis.test.facts.agreed or {}
    for rule, findings in analysis.results.departures.items():
        how = agreed.get(rule)
        said = [display.text(finding.for_customer) for finding in findings]
        said.append(display.say("acceptance.agreed" if how else "acceptance.not-agreed", how=how))
        label = display.say("acceptance.departure")
        yield Remark("plain" if how else "caution", label, " ".join(dict.fromkeys(said)))


def _checks(result: Acceptance, caption: Phrase, display: Display) -> Table:
    header = headers(display, "quantity guaranteed limits found outcome")
    rows = [_check(check, display) for check in result.checks]
    if result.other_way:
        header += headers(display, f"{_other_way(result)[1]} outcome")
        others = {(check.duty, check.quantity): check for check in result.other_way.checks}
        for row, check in zip(rows, result.checks, strict=True):
            other = others.get((check.duty, check.quantity))
            row += _check(other, display)[3:] if other else ["", ""]
    marked = []
    for number, (row, check) in enumerate(zip(rows, result.checks, strict=True)):
        duty = result.by_duty[check.duty - 1]
        if duty.method == "fire" and check.is_head and check.quantity != "head":
            row[1] = ""  # its limit is a share of the one rated head
        if duty.verdict == "rejected" and check.passed is False:
            marked.append(number)
        row[0] = display.text(_of_duty(result, check.duty, sentences(row[0])))
    return Table(header, rows, [0, 4, 6], marked, display.text(caption))


def _caption(analysis: Analysis, result: Acceptance) -> Phrase:
    duties = result.by_duty
    is_one_way = len({duty.method for duty in duties}) == 1
    said = [phrase(f"judged-by.{result.method}")] if is_one_way else []
    for number, duty in enumerate(duties, 1):
        own = [] if is_one_way else [phrase(f"judged-by.{duty.method}")]
        if limits := list(_limits(duty)):
            own.append(phrase("limit-of.all", limits=limits))
        said += [_of_duty(result, number, sentences(*own))] if own else []
    if any(check.uncertainty for check in result.checks):
        said += [phrase("judged-by.decision"), phrase("judged-by.uncertainty")]
    elif analysis.results.issued:
        said += [phrase("judged-by.decision"), phrase("judged-by.no-uncertainty")]
    if any(duty.grade for duty in duties):
        by = analysis.report.limits_checked_by
        said.append(phrase("judged-by.checked", by=by) if by else phrase("judged-by.recalled"))
    return sentences(*said)


def _limits(result: Acceptance) -> Iterator[Phrase]:
    for name, limit in result.limits_percent or ():
        role = role_name(name)
        if isinstance(limit, tuple):
            yield phrase("limit-of.span", role=role, low_percent=limit[0], high_percent=limit[1])
        elif limit is not None:
            yield phrase("limit-of.one", role=role, limit_percent=limit)


def _particulars(result: Acceptance, display: Display) -> Iterator[tuple[Phrase, str]]:
    flow = display.flow
    for polynomial in result.polynomials:
        scale, terms = display.of(polynomial.quantity), polynomial.coefficients
        shown = [scale(term * flow.size**power) for power, term in enumerate(terms)]
        yield phrase("acceptance.polynomial", unit=flow.unit), polynomial_text(shown, scale, DIGITS)
    if region := result.preferred_region_m3_s:
        yield phrase("acceptance.region"), flow.span(*region)
    if (rise := result.rise_to_shutoff_percent) is not None:
        yield phrase("acceptance.rise"), display.say("amount", rise_percent=rise)


def _check(check: Check, display: Display) -> list[str]:
    scale, more = display.of(check.column, [check.guaranteed]), 1  # or a near miss would look level
    if check.quantity in MONITORED:
        more = -1  # no curve smooths these readings
    text, limits = partial(scale.text, more_decimals=more), ""
    if check.low is not None and check.high is not None:
        limits = scale.span(check.low, check.high, more)
    elif check.low is not None:
        limits = display.say("at-least", amount=text(check.low))
    elif check.high is not None:
        limits = display.say("at-most", amount=text(check.high))
    found = text(check.value)
    if found and check.uncertainty:
        value, limit = scale.number(check.value, more), text(scale.zero + check.uncertainty)
        found = display.say("acceptance.within", value=value, uncertainty=limit)
    said = display.say(f"outcome.{_OUTCOMES[check.passed]}")
    said = display.say("outcome.marginal", outcome=said) if check.marginal else said
    name = "vibration-at" if check.flow_m3_s and not check.is_head else check.quantity
    return [
        display.say(f"checked.{name}", flow=display.flow.text(check.flow_m3_s)),
        text(check.guaranteed) if limits else "",
        limits,
        found,
        f"{said}. {display.text(check.remark)}" if check.remark else said,
    ]


def _instruments(result: Acceptance, caption: Phrase, display: Display) -> Table:
    """The overall figures stand beside the instruments' own only where they say more."""
    say, percent = display.say, partial(display.fixed, decimals=2)
    alone = {check.quantity: check for check in result.instruments}
    overall = {
        check.quantity: check
        for check in result.overall
        if check.passed is False or check.instrument == RANDOM
    }
    names, (quantity, outcome) = list(alone | overall), headers(display, "quantity outcome")
    columns = {quantity: [say("capital", words=role_name(name)) for name in names]}
    for checks, found, allowed in (
        (alone, say("instrument.uncertainty"), say("instrument.allowed")),
        (overall, say("instrument.overall"), say("instrument.overall-allowed")),
    ):
        own = [checks.get(name) for name in names]
        columns[found] = [percent(check.uncertainty_percent) if check else "" for check in own]
        columns[allowed] = [percent(check.limit_percent) if check else "" for check in own]
    worst = alone | overall | {name: check for name, check in alone.items() if not check.passed}
    columns[outcome] = [say(f"outcome.{_OUTCOMES[worst[name].passed]}") for name in names]
    return table_of(columns, (quantity, outcome), display.text(caption))
