"""The certificate as it is issued, with all that [ISO17025] 7.8.2 and 7.8.8 ask for."""

import hashlib
from dataclasses import replace
from datetime import datetime

from pumpbench.records.issue import Issue
from pumpbench.records.results import Analysis
from pumpbench.reporting.certificate import certificate
from pumpbench.reporting.document import (
    Archive,
    Block,
    Certificate,
    Document,
    Paragraph,
    Remark,
    Section,
    Table,
)
from pumpbench.reporting.tables import headers
from pumpbench.wording.phrases import phrase, sentences
from pumpbench.wording.sentences import Wording


def issued_certificate(
    analysis: Analysis, report: Document, issue: Issue, attached: dict[str, bytes], is_partial: bool
) -> Certificate:
    """`is_partial` where it rests on a file that is not among those `attached`."""
    live, wording = certificate(analysis, report, in_full=True), report.wording
    made, say = datetime.fromisoformat(issue.issued_at), wording.say
    details = {
        "issue.date": made.date().isoformat(),
        "issue.by": issue.by,
        "issue.address": analysis.report.lab_address,
    }
    number = say("issue.number", number=issue.number)
    dates = {say("info.date"): say("issue.tested-on")}  # there are two now
    identity = [(dates.get(label, label), text) for label, text in live.identity]
    notices = []
    if issue.replaces or issue.reason:
        notices.append(Remark("caution", "", _amendment(issue, wording)))
    method = Paragraph(say("issue.method"))
    return replace(
        live,
        standing=number,
        notices=notices,
        identity=identity + [(say(key), text) for key, text in details.items() if text],
        overleaf=[
            *live.overleaf,
            Section(say("issue.evidence"), [method, *_evidence(attached, is_partial, wording)]),
        ],
        signatures=[*live.signatures, say("issue.signature", by=issue.by)],
        footer=f"{live.kind} {number} · {live.footer}",
        archive=Archive(made, attached),
    )


def _amendment(issue: Issue, wording: Wording) -> str:
    said = sentences(
        phrase("issue.replaces", number=issue.replaces) if issue.replaces else None,
        phrase("issue.reason", reason=issue.reason),
        phrase("issue.changes", changes=issue.changes) if issue.changes else None,
    )
    return wording.text(said)


def _evidence(attached: dict[str, bytes], is_partial: bool, wording: Wording) -> list[Block]:
    """The suites are many, and judge no guarantee, so only the manifest lists them."""
    rows = [
        [name, hashlib.sha256(content).hexdigest()]
        for name, content in attached.items()
        if not (name.startswith("expectations/") and name.endswith(".json"))
    ]
    caption = sentences(phrase("issue.attached"), phrase("issue.withheld") if is_partial else None)
    return [Table(headers(wording, "file digest"), rows, [0, 1], caption=wording.text(caption))]
