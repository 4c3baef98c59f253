"""The first screen: which pump, the verdicts, and what to do next."""

from functools import partial

import numpy as np

from pumpbench.analysis.sweep import sweep_of
from pumpbench.display import Display
from pumpbench.machines import machine_of
from pumpbench.records.findings import Finding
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
from pumpbench.reporting.sections.acceptance import standard_of
from pumpbench.schema.facts import BLANK
from pumpbench.wording.phrases import phrase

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
    tile = partial(_verdict_tile, display=display)

    results = analysis.results
    if results.status == "refused":
        return [tile("quality", "refused", display.say("tile.refused"))]
    verdict = results.affinity.verdict
    reason = "sweep" if verdict == "not_tested" and sweep_of(analysis.test) else verdict
    found = {
        "quality": [_quality(analysis, display)],
        "affinity": [tile("affinity", verdict, display.say(f"tile.{reason}"))],
        "acceptance": acceptance_tiles(analysis, display),
        "best-point": [best_point(analysis, display)],
    }
    left_out = machine_of(analysis.test).left_out
    return [each for name, own in found.items() if name not in left_out for each in own]


def acceptance_tiles(analysis: Analysis, display: Display) -> list[Tile]:
    if not (result := analysis.results.acceptance):
        return []
    key = (
        "tile.two-verdicts"
        if result.other_way
        else "tile.marginal"
        if result.marginal
        else "tile.grade"
    )
    return [
        _verdict_tile(
            "acceptance", result.verdict, display.say(key, standard=standard_of(result)), display
        )
    ]


def _verdict_tile(name: str, verdict: str, detail: str, display: Display) -> Tile:
    value = display.say("capital", words=phrase(f"verdict.{verdict}"))
    return Tile(display.say(f"tile.{name}"), value, detail, TONES[verdict])


def _quality(analysis: Analysis, display: Display) -> Tile:
    points, say = analysis.test.points, display.say
    excluded = sum(bool(point.excluded) for point in points)
    count = sum(finding.severity == "warning" for finding in analysis.results.findings)
    value = say("tile.warnings" if count else "tile.ok", count=count)
    detail = say("tile.points", count=len(points), excluded=excluded or phrase("none")) * bool(
        points
    )
    return Tile(say("tile.quality"), value, detail, TONES[analysis.results.status])


def best_point(analysis: Analysis, display: Display) -> Tile:
    viscous = analysis.results.viscous
    best, say = (viscous or analysis.results).best_efficiency, display.say
    label = say("figure.best", whose=phrase("whose.service") if viscous else display.whose)
    if not best:
        reason = say("tile.no-power" if analysis.rated else "tile.no-curve")
        return Tile(label, say("tile.not-found"), reason, "plain")
    place = [display.of(name).text(getattr(best, name)) for name in Duty.model_fields]
    if (rated := analysis.rated) and "pressure_ratio" in rated.extra:  # which says more than a head
        nearest = np.abs(rated.column("head_m") - best.head_m).argmin()
        place[1] = say("gas.ratio", pressure_ratio=rated.column("pressure_ratio")[nearest])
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
            0,
            Remark(
                "bad", "", display.say("next.rejected", standard=standard_of(results.acceptance))
            ),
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
