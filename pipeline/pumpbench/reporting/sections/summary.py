"""The first screen: which pump, the verdicts, and what to do next."""

from pumpbench.records.base import Finding
from pumpbench.records.results import Analysis
from pumpbench.records.roles import spoken
from pumpbench.reporting.display import Display, rpm
from pumpbench.reporting.document import TONES, Paragraph, Remark, Remarks, Section, Tile

_LONGEST_TEXT = 300
_AFFINITY = {
    "holds": "The speeds agree within the tolerance",
    "deviates": "The speeds differ beyond the tolerance",
    "undecided": "The data cannot tell",
    "not_tested": "It needs curves at two speeds",
}


def identity(analysis: Analysis) -> list[tuple[str, str]]:
    facts = analysis.test.facts
    rows = [("Test", analysis.test.id), ("Serial number", facts.pump.serial or "")]
    rows += [(key[:1].upper() + spoken(key[1:]), text) for key, text in facts.info.items()]
    # A long text is given in full among the facts.
    return [
        (label, text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}…")
        for label, text in rows
        if text
    ]


def tiles(analysis: Analysis, display: Display) -> list[Tile]:
    results = analysis.results
    if results.status == "refused":
        return [
            Tile(
                "Data quality",
                "Refused",
                "No result is given until the cause below is mended",
                "bad",
            )
        ]
    verdict = results.affinity.verdict
    is_sweep = verdict == "not_tested" and any(
        point.purpose == "sweep" for point in analysis.test.points
    )
    reason = "A speed sweep traces the system, not the pump" if is_sweep else _AFFINITY[verdict]
    found = [
        _quality(analysis),
        Tile("Affinity laws", spoken(verdict).capitalize(), reason, TONES[verdict]),
    ]
    if acceptance := results.acceptance:
        detail = f"Grade {acceptance.grade}" + (
            ", by a narrow margin" if acceptance.marginal else ""
        )
        found.append(
            Tile(
                "Acceptance",
                spoken(acceptance.verdict).capitalize(),
                detail,
                TONES[acceptance.verdict],
            )
        )
    return [*found, _best_point(analysis, display)]


def _quality(analysis: Analysis) -> Tile:
    points = analysis.test.points
    excluded = sum(bool(point.excluded) for point in points)
    count = sum(finding.severity == "warning" for finding in analysis.results.findings)
    value = f"{count} warning{'s' * (count > 1)}" if count else "OK"
    detail = f"{len(points)} point{'s' * (len(points) > 1)}, {excluded or 'none'} excluded"
    return Tile("Data quality", value, detail, TONES[analysis.results.status])


def _best_point(analysis: Analysis, display: Display) -> Tile:
    best = analysis.results.best_efficiency
    if not best:
        return Tile(
            "Best efficiency",
            "Not found",
            "There is no power curve" if analysis.curves else "There is no pump curve",
            "plain",
        )
    place = (
        f"{display.flow.text(best.flow_m3_s)}, {display.head.text(best.head_m)}, "
        f"{display.power.text(best.shaft_power_w)}"
    )
    detail = f"{place} at {rpm(analysis.results.rated_speed_rpm)}" + (
        "; not bracketed" if not best.bracketed else ""
    )
    return Tile(
        f"Best efficiency{display.whose}", display.efficiency.text(best.efficiency), detail, "plain"
    )


def _remark(finding: Finding, display: Display) -> Remark:
    return Remark(TONES[finding.severity], finding.place, display.sentence(finding.message))


def next_steps(analysis: Analysis, display: Display) -> Section:
    results = analysis.results
    remarks = [
        _remark(finding, display) for finding in results.findings if finding.severity != "note"
    ]
    if results.acceptance and results.acceptance.verdict == "rejected":
        text = (
            f"The pump does not meet its guarantee at grade {results.acceptance.grade}. "
            "See Acceptance."
        )
        remarks.insert(0, Remark("bad", "", text))
    calm = Paragraph(
        "Nothing needs mending. What was assumed is listed under Notes and assumptions."
    )
    return Section("What to do next", [Remarks(remarks) if remarks else calm])


def notes(analysis: Analysis, display: Display) -> Section | None:
    results = analysis.results
    remarks = [
        _remark(finding, display) for finding in results.findings if finding.severity == "note"
    ]
    if results.status == "refused" and not remarks:
        return None
    return Section(
        "Notes and assumptions",
        [Remarks(remarks) if remarks else Paragraph("Nothing had to be assumed.")],
    )
