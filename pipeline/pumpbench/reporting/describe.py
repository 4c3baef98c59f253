"""What a report says, and in which order."""

from collections.abc import Callable
from importlib.metadata import version

from pumpbench.display import Display, display_of
from pumpbench.machines import machine_of
from pumpbench.machines.machine import Part
from pumpbench.records.results import Analysis
from pumpbench.reporting.document import Document, Section
from pumpbench.reporting.sections import acceptance, curves, record, service, speeds, summary
from pumpbench.reporting.sections.cavitation import cavitation
from pumpbench.reporting.sections.comparison import reference
from pumpbench.reporting.sections.exhibits import exhibits
from pumpbench.reporting.sections.worked_example import worked_example
from pumpbench.wording.sentences import Wording

Maker = Callable[[Analysis, Display], Section | list[Section] | None]
# Each with the name under which a machine may leave it out.
_SECTIONS: list[tuple[Maker, Part | None]] = [
    (summary.next_steps, None),
    (curves.characteristic, "characteristic"),
    (exhibits, None),
    (acceptance.acceptance, None),
    (reference, None),
    (service.service, None),
    (service.efficiency_index, None),
    (curves.family, "family"),
    (curves.universal, "universal"),
    (curves.without_a_curve, "as-tested"),
    (speeds.affinity, "affinity"),
    (curves.dimensionless, "dimensionless"),
    (speeds.system, "system"),
    (speeds.static_head, "static-head"),
    (cavitation, None),
    (curves.as_tested, "as-tested"),
    (curves.equations, "equations"),
    (record.points, None),
    (record.uncertainty, None),
    (summary.notes, None),
    (worked_example, "worked-example"),
    (record.traceability, None),
]


def describe(analysis: Analysis, logo: bytes | None) -> Document:
    test, settings = analysis.test, analysis.report
    display = display_of(test, Wording(settings.language, settings.units))
    left_out, sections = machine_of(test).left_out, []
    for make, part in _SECTIONS:
        if part not in left_out and (found := make(analysis, display)):
            sections += found if isinstance(found, list) else [found]
    signers = () if analysis.results.status == "refused" else ("tested", "checked", "witnessed")
    identity = summary.identity(analysis, display)
    if (issued := analysis.results.issued) and issued.current:
        identity.append((display.say("issue.certificate"), issued.number))
    return Document(
        kind=display.say("page.kind"),
        title=test.facts.pump.model or test.id,
        lab=settings.lab_name or "",
        logo=logo,
        identity=identity,
        tiles=summary.tiles(analysis, display),
        sections=sections,
        signatures=[display.say(f"signature.{signer}") for signer in signers],
        footer=display.say("page.footer", version=version("pumpbench")),
        wording=display,
    )
