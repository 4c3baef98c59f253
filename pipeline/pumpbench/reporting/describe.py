"""What a report says, and in which order."""

from importlib.metadata import version

from pumpbench.display import display_of
from pumpbench.machines import machine_of
from pumpbench.records.results import Analysis
from pumpbench.reporting.document import Document
from pumpbench.reporting.sections import acceptance, curves, record, service, summary, verdicts
from pumpbench.reporting.sections.exhibits import exhibits
from pumpbench.reporting.sections.worked_example import worked_example
from pumpbench.schema.params import ReportSettings
from pumpbench.wording.sentences import Wording

_SECTIONS = (
    summary.next_steps,
    curves.characteristic,
    exhibits,
    acceptance.acceptance,
    service.service,
    service.efficiency_index,
    curves.family,
    curves.as_tested,
    curves.dimensionless,
    curves.universal,
    verdicts.affinity,
    verdicts.system,
    verdicts.cavitation,
    curves.equations,
    record.points,
    record.uncertainty,
    summary.notes,
    worked_example,
    record.traceability,
)


def describe(analysis: Analysis, settings: ReportSettings, logo: bytes | None) -> Document:
    test = analysis.test
    display = display_of(test, Wording(settings.language, settings.units))
    left_out = machine_of(test).left_out
    return Document(
        title=test.facts.pump.model or test.id,
        lab=settings.lab_name or "",
        logo=logo,
        identity=summary.identity(analysis, display),
        tiles=summary.tiles(analysis, display),
        sections=[
            section
            for found in (
                each(analysis, display) for each in _SECTIONS if each.__name__ not in left_out
            )
            for section in (found if isinstance(found, list) else [found])
            if section
        ],
        signatures=[]
        if analysis.results.status == "refused"
        else [display.say(f"signature.{role}") for role in ("tested", "checked", "witnessed")],
        footer=display.say("page.footer", version=version("pumpbench")),
        wording=display,
    )
