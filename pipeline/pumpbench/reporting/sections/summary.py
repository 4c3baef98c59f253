"""The first screen: which pump, the verdicts, and what to do next."""

import numpy as np

from pumpbench.analysis.sweep import sweep_of
from pumpbench.display import Display
from pumpbench.machines import machine_of
from pumpbench.records.candidates import answers
from pumpbench.records.findings import Finding, ask, example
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
from pumpbench.reporting.point_names import in_source, source_numbers
from pumpbench.reporting.sections.acceptance import standard_of
from pumpbench.schema.facts import BLANK
from pumpbench.wording.phrases import Phrase, phrase, spell_lines
from pumpbench.wording.sentences import Wording

# Any other detail is labelled as the lab wrote it.
_USUAL_DETAILS = (
    "test", "serial", "operator", "customer", "date", "liquid", "note", "order", "source",
    "test label", "data",
)  # fmt: skip


def identity(analysis: Analysis, display: Display, longest: int = 300) -> list[tuple[str, str]]:
    """A text that is cut short here is given in full among the facts."""
    facts, rows = analysis.test.facts, []
    details = [("test", analysis.test.id), ("serial", facts.pump.serial), *facts.info.items()]
    for name, text in details:
        words = phrase(f"info.{name}") if name in _USUAL_DETAILS else name.replace("_", " ")
        if text:
            shown = text if len(text) <= longest else f"{text[:longest]}…"
            rows.append((display.say("capital", words=words), shown))
    return rows


def tiles(analysis: Analysis, display: Display) -> list[Tile]:
    if analysis.results.status == "refused":
        return [_verdict_tile("quality", "refused", display.say("tile.refused"), display)]
    verdict = analysis.results.affinity.verdict
    reason = "sweep" if verdict == "not_tested" and sweep_of(analysis.test) else verdict
    found = {
        "quality": [_quality(analysis, display)],
        "affinity": [_verdict_tile("affinity", verdict, display.say(f"tile.{reason}"), display)],
        "acceptance": acceptance_tiles(analysis, display),
        "best-point": [best_point(analysis, display)],
    }
    left_out = machine_of(analysis.test).left_out
    return [tile for name, own in found.items() if name not in left_out for tile in own]


def acceptance_tiles(analysis: Analysis, display: Display) -> list[Tile]:
    if not (result := analysis.results.acceptance):
        return []
    caveats = {
        "tile.by-lab": result.other_way and result.other_way.by_lab,
        "tile.two-verdicts": result.other_way,
        "tile.unsettled": result.is_unsettled,
        "tile.marginal": result.marginal,
        "tile.agreed": result.departures and result.verdict != "not_evaluable",
    }
    key = next((key for key, holds in caveats.items() if holds), "tile.grade")
    detail = display.say(key, standard=standard_of(result))
    return [_verdict_tile("acceptance", result.word, detail, display)]


def _verdict_tile(name: str, verdict: str, detail: str, display: Display) -> Tile:
    value = display.say("capital", words=phrase(f"verdict.{verdict}"))
    return Tile(display.say(f"tile.{name}"), value, detail, TONES[verdict])


def _quality(analysis: Analysis, display: Display) -> Tile:
    points, say = analysis.test.points, display.say
    excluded = sum(bool(point.excluded) for point in points)
    count = sum(finding.severity == "warning" for finding in analysis.results.findings)
    value = say("tile.warnings" if count else "tile.ok", count=count)
    detail = say("tile.points", count=len(points), excluded=excluded or phrase("none"))
    return Tile(
        say("tile.quality"), value, detail if points else "", TONES[analysis.results.status]
    )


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
    detail = say("best.place", place=phrase("numbers", numbers=place), speed=speed)
    if not best.bracketed:
        detail += f"; {say('best.not-bracketed')}"
    return Tile(label, display.efficiency.text(best.efficiency), detail, "plain")


def _place(finding: Finding, analysis: Analysis, display: Display) -> str:
    """Among several sources, also by the short name that the tables and figures give it."""
    place, numbers = display.text(finding.place()), source_numbers(analysis.test)
    if not (finding.source in numbers and finding.line):
        return place
    lines = spell_lines(finding.lines or [finding.line])
    return f"{place} ({in_source(numbers, finding.source or '', lines)})"


def _remarks(analysis: Analysis, display: Display, *severities: str) -> list[Remark]:
    return [
        Remark(TONES[found.severity], _place(found, analysis, display), display.text(found.advised))
        for found in analysis.results.findings
        if found.severity in severities
    ]


def how_to_agree(analysis: Analysis, wording: Wording) -> Phrase | None:
    """To the departures that are not yet agreed."""
    if not (rules := analysis.unagreed):
        return None
    how = f"{BLANK} {wording.say('next.how-agreed')}"
    answer = example(agreed=dict.fromkeys(rules, how))
    return ask("next.agree", analysis.test.tables[0].facts_file, answer).advice


def next_steps(analysis: Analysis, display: Display) -> Section:
    results, remarks = analysis.results, _remarks(analysis, display, "error", "warning")
    if results.acceptance and results.acceptance.verdict == "rejected":
        text = display.say("next.rejected", standard=standard_of(results.acceptance))
        remarks.insert(0, Remark("bad", "", text))
    blocks: list[Block] = [Remarks(remarks) if remarks else Paragraph(display.say("next.nothing"))]
    if advice := how_to_agree(analysis, display):
        blocks.append(Paragraph(display.text(advice)))
    proposed = results.proposed_facts if results.status == "refused" else None
    for said, lines in answers(proposed, analysis.test.candidates):
        blocks.append(Paragraph(display.text(said)))
        if lines:
            blocks.append(Listing(lines))
    return Section(display.say("title.next"), blocks)


def notes(analysis: Analysis, display: Display) -> Section | None:
    remarks = _remarks(analysis, display, "note")
    if analysis.results.status == "refused" and not remarks:
        return None
    block = Remarks(remarks) if remarks else Paragraph(display.say("next.no-notes"))
    return Section(display.say("title.notes"), [block])
