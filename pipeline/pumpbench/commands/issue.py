"""`pumpbench issue`: the only code that writes in `issued/`, and then only a new folder."""

import re
import shutil
from collections.abc import Iterator
from datetime import datetime
from pathlib import Path

from pumpbench import console
from pumpbench.analysis.amendments import changes
from pumpbench.analysis.certified import certified
from pumpbench.commands.evidence import evidence_of
from pumpbench.commands.stored import read_results
from pumpbench.reading.dates import days_in
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.issue import Identity, Issue, Manifest, Receipt
from pumpbench.records.results import Analysis, Issued
from pumpbench.reporting.describe import describe
from pumpbench.reporting.issued_certificate import issued_certificate
from pumpbench.reporting.pdf import as_pdf
from pumpbench.reporting.sections.summary import how_to_agree
from pumpbench.stages import StageName, issued
from pumpbench.stages.files import file_digest, names_in, write_whole
from pumpbench.stages.fit import Fit
from pumpbench.stages.pipeline import UP_TO_RESULTS, run_held
from pumpbench.stages.report import Report
from pumpbench.stages.runner import holding
from pumpbench.stages.stamps import versions
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import PUBLIC, Phrase, phrase

_PREFIX = re.compile(r"(\w[\w.-]{0,39})?")  # a number names a folder, on any system
_DIGITS = 4
_NO_LINE_ENDS_CHANGED = b"* -text\n"  # by git, which would change every hash


def issue(workspace: Workspace, test: str, by: str, reason: str | None = None) -> Receipt:
    by, reason = " ".join(by.split()), " ".join((reason or "").split()) or None
    with holding(workspace, to_error=True) as held:
        run_held(held, UP_TO_RESULTS)
        test = read_results(held, test).test  # which says what is meant, if it is misspelt
        analysis = Report(held).analyses([test])[test]
        lacking = [*_obstacles(analysis, held), *_of_request(analysis, by, reason)]
        if lacking := lacking + issued.damage(held.root):
            items = [phrase("issue.item", said=said) for said in lacking]
            raise PumpbenchError(phrase("issue.refused", test=test, lacking=items))
        new = _next_issue(held, analysis, by, reason)
        folder = _freeze(held, analysis, new)
        _register(held.root)
        remarks = list(_cautions(analysis))
        try:
            remarks += [fault for run in run_held(held, StageName) for fault in run.unwritten]
        except (PumpbenchError, OSError) as error:  # it is issued all the same, and must say so
            remarks.append(console.complaint(error))
    return Receipt(number=new.number, folder=str(folder), replaces=new.replaces, remarks=remarks)


def _obstacles(analysis: Analysis, workspace: Workspace) -> Iterator[Phrase]:
    """All that stands between a test and its certificate, each with its cure."""
    test, results, unagreed = analysis.test, analysis.results, analysis.unagreed
    for finding in results.findings:
        is_open_departure = finding.row.departs and finding.rule in unagreed
        if finding.severity == "error" or finding.keeps_draft or is_open_departure:
            yield finding.in_full()
    if not test.tables or results.status == "refused":
        return
    if advice := how_to_agree(analysis, workspace.wording):
        yield advice
    if not analysis.has_certificate:
        yield phrase("issue.no-curve")
    file, date = test.tables[0].facts_file, test.facts.info.get("date")
    if not test.facts.pump.model:
        yield phrase("issue.no-model", file=file)
    if not test.facts.pump.serial:
        yield phrase("issue.no-serial", file=file)
    if not days_in(date):
        yield phrase("issue.bad-date" if date else "issue.no-date", text=date, file=file)


def _of_request(analysis: Analysis, by: str, reason: str | None) -> Iterator[Phrase]:
    if not by:
        yield phrase("issue.nobody")
    if analysis.results.issued and not reason:
        yield phrase("issue.no-reason", number=analysis.results.issued.number)
    if not _PREFIX.fullmatch(prefix := analysis.report.number_prefix):
        yield phrase("issue.bad-prefix", text=prefix)


def _cautions(analysis: Analysis) -> Iterator[Phrase]:
    """A lab that is not accredited may do without these."""
    wanted = {
        "report.lab_name": analysis.report.lab_name,
        "report.lab_address": analysis.report.lab_address,
        "info.customer": analysis.test.facts.info.get("customer"),
    }
    for duty in analysis.results.acceptance.by_duty if analysis.results.acceptance else ():
        if duty.standard:
            wanted[f"editions: {{{duty.standard}: …}}"] = duty.edition
    if names := [f"`{name}`" for name, text in wanted.items() if not text]:
        yield phrase("issue.incomplete", names=names)
    if min(days_in(written := analysis.test.facts.info["date"])) > datetime.now().date():
        yield phrase("issue.future", text=written)


def _next_issue(workspace: Workspace, analysis: Analysis, by: str, reason: str | None) -> Issue:
    root, prefix = workspace.root, analysis.report.number_prefix
    # A reason says that it amends, even what we took for another pump's.
    earlier = Fit(workspace).jobs()[analysis.test.id].issue if reason else None
    taken = [*issued.folders(root), *(own.number for own in issued.issues(root))]
    counted = (re.fullmatch(rf"{re.escape(prefix)}([0-9]+)", own, re.IGNORECASE) for own in taken)
    count = 1 + max((int(own[1]) for own in counted if own), default=0)
    changed = []
    if earlier and (before := issued.certified_of(root, earlier.number)):
        changed = changes(before, certified(analysis)) or [phrase("changed.nothing")]
    return Issue(
        number=f"{prefix}{count:0{_DIGITS}}",
        test=analysis.test.id,
        issued_at=datetime.now().astimezone().isoformat(timespec="seconds"),
        replaces=earlier.number if earlier else None,
        identity=Identity.of(analysis.test.facts),
        by=by,
        reason=reason,
        changes=changed,
    )


def _freeze(workspace: Workspace, analysis: Analysis, new: Issue) -> Path:
    """It is put together beside `issued/`, and moved in by one renaming: whole, or not at all."""
    shelf = (workspace.root / issued.FOLDER).resolve()
    staging = shelf.with_name(f".{shelf.name}.partial")
    shutil.rmtree(staging, ignore_errors=True)  # what a killed issue has left
    try:
        _write_record(workspace, _as_issued(analysis, new), new, staging)
        shelf.mkdir(exist_ok=True)
        staging.rename(shelf / new.number)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
    return workspace.root / issued.FOLDER / new.number


def _as_issued(analysis: Analysis, new: Issue) -> Analysis:
    of_earlier_issues = ("changed-since-issue", "issued-for-another")
    findings = [own for own in analysis.results.findings if own.rule not in of_earlier_issues]
    standing = Issued(number=new.number, current=True)
    return analysis.with_results(issued=standing, findings=[]).with_findings(findings)


def _write_record(workspace: Workspace, analysis: Analysis, new: Issue, folder: Path) -> None:
    attached, is_partial = evidence_of(workspace, analysis, folder)
    report = describe(analysis, workspace.logo)
    documents = {
        "certificate.pdf": as_pdf(issued_certificate(analysis, report, new, attached, is_partial)),
        "report.pdf": as_pdf(report),
        ".gitattributes": _NO_LINE_ENDS_CHANGED,
    }
    for name, content in documents.items():
        write_whole(folder / name, content)
    files = {name: file_digest(folder / name) for name in names_in(folder)}
    manifest = Manifest(**dict(new), versions=versions(), files=files)
    text = manifest.model_dump_json(indent=2, context=PUBLIC)
    write_whole(folder / issued.MANIFEST, f"{text}\n".encode())


def _register(root: Path) -> None:
    """The new record, and any that a killed issue did not come to list."""
    path, lines = root / issued.REGISTER, []
    for own in issued.issues(root):
        if not own.manifest_sha256:
            digest = issued.digest_of(root, own.number, issued.MANIFEST)
            lines.append(own.replace(manifest_sha256=digest).model_dump_json().encode())
    before = path.read_bytes().splitlines() if path.exists() else []
    write_whole(path, b"\n".join([*before, *lines, b""]))
