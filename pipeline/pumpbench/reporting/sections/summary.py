"""The first screen: which pump, the verdicts, and what to do next."""

from pumpbench.analysis.sweep import sweep_of
from pumpbench.records.facts import BLANK
from pumpbench.records.findings import Finding
from pumpbench.records.phrases import phrase
from pumpbench.records.results import Analysis, Duty
from pumpbench.reporting.document import (
    TONES,
    Block,
    Listing,
    Paragraph,
    Remark,
    Remarks,
    Section,
    Tile,
)
from pumpbench.wording.display import Display

_LONGEST_TEXT = 300


def identity(analysis: Analysis, display: Display) -> list[tuple[str, str]]:
    def label(key: str) -> str:
        is_known = display.has(f"info.{key}")
        return (
            display.say(f"info.{key}")
            if is_known
            else display.say("capital", words=key.replace("_", " "))
        )

    facts = analysis.test.facts
    rows = [("test", analysis.test.id), ("serial", facts.pump.serial), *facts.info.items()]
    # A long text is given in full among the facts.
    return [
        (label(key), text if len(text) <= _LONGEST_TEXT else f"{text[:_LONGEST_TEXT]}…")
        for key, text in rows
        if text
    ]


def tiles(analysis: Analysis, display: Display) -> list[Tile]:
    def tile(name: str, verdict: str, detail: str) -> Tile:
        value = display.say("capital", words=phrase(f"verdict.{verdict}"))
        return Tile(display.say(f"tile.{name}"), value, detail, TONES[verdict])

    results = analysis.results
    if results.status == "refused":
        return [tile("quality", "refused", display.say("tile.refused"))]
    verdict = results.affinity.verdict
    reason = "sweep" if verdict == "not_tested" and sweep_of(analysis.test) else verdict
    found = [_quality(analysis, display), tile("affinity", verdict, display.say(f"tile.{reason}"))]
    if acceptance := results.acceptance:
        detail = display.say(
            "tile.marginal" if acceptance.marginal else "tile.grade", grade=acceptance.grade
        )
        found.append(tile("acceptance", acceptance.verdict, detail))
    return [*found, _best_point(analysis, display)]


def _quality(analysis: Analysis, display: Display) -> Tile:
    points, say = analysis.test.points, display.say
    excluded = sum(bool(point.excluded) for point in points)
    count = sum(finding.severity == "warning" for finding in analysis.results.findings)
    value = say("tile.warnings" if count else "tile.ok", count=count)
    detail = say("tile.points", count=len(points), excluded=excluded or phrase("none"))
    return Tile(say("tile.quality"), value, detail, TONES[analysis.results.status])


def _best_point(analysis: Analysis, display: Display) -> Tile:
    best, say = analysis.results.best_efficiency, display.say
    label = say("figure.best", whose=display.whose)
    if not best:
        reason = say("tile.no-power" if analysis.rated else "tile.no-curve")
        return Tile(label, say("tile.not-found"), reason, "plain")
    place = [display.of(name).text(getattr(best, name)) for name in Duty.model_fields]
    speed = analysis.test.rated.speed
    details = [say("best.place", place=phrase("numbers", numbers=place), speed=speed)]
    details += [] if best.bracketed else [say("best.not-bracketed")]
    return Tile(label, display.efficiency.text(best.efficiency), "; ".join(details), "plain")


def _remark(finding: Finding, display: Display) -> Remark:
    return Remark(
        TONES[finding.severity], display.text(finding.place()), display.text(finding.advised)
    )


def next_steps(analysis: Analysis, display: Display) -> Section:
    results = analysis.results
    remarks = [
        _remark(finding, display) for finding in results.findings if finding.severity != "note"
    ]
    if results.acceptance and results.acceptance.verdict == "rejected":
        remarks.insert(
            0, Remark("bad", "", display.say("next.rejected", grade=results.acceptance.grade))
        )
    blocks: list[Block] = [Remarks(remarks) if remarks else Paragraph(display.say("next.nothing"))]
    if results.status == "refused" and results.proposed_facts:
        blocks += [
            Paragraph(display.say("next.facts", blank=BLANK)),
            Listing(results.proposed_facts),
        ]
    return Section(display.say("title.next"), blocks)


def notes(analysis: Analysis, display: Display) -> Section | None:
    results = analysis.results
    remarks = [
        _remark(finding, display) for finding in results.findings if finding.severity == "note"
    ]
    if results.status == "refused" and not remarks:
        return None
    block = Remarks(remarks) if remarks else Paragraph(display.say("next.no-notes"))
    return Section(display.say("title.notes"), [block])
