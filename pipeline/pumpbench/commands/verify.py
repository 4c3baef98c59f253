"""`pumpbench verify`: whether each issued record is whole, and still what today's run gives."""

from collections.abc import Callable
from pathlib import Path

from pumpbench import console
from pumpbench.analysis.amendments import changes, is_another_pump
from pumpbench.analysis.certified import certified
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.issue import Certified, Registered, Verification, Verified
from pumpbench.stages import issued
from pumpbench.stages.files import names_in
from pumpbench.stages.fit import Fit
from pumpbench.stages.pipeline import UP_TO_RESULTS, run_held
from pumpbench.stages.report import Report
from pumpbench.stages.runner import holding
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import Phrase, phrase

Today = Callable[[Registered], Certified | None]


def verify(workspace: Workspace) -> Verification:
    with holding(workspace, to_error=True) as held:
        root, every = held.root, issued.issues(held.root)
        remarks = issued.damage(root)
        is_whole = not remarks
        today = _results_of_today(held, remarks) if every else lambda _: None
        later = {issue.replaces: issue.number for issue in every}
        found = [_verified(root, issue, later.get(issue.number), today) for issue in every]
        known = {issue.number for issue in every}
        for name in issued.folders(root):
            if name not in known:
                found += _stray(root, name, remarks)
    return Verification(
        intact=is_whole and all(own.intact for own in found), issued=found, remarks=remarks
    )


def _results_of_today(workspace: Workspace, remarks: list[Phrase]) -> Today:
    """The files can be checked even where the workspace cannot be run."""
    try:
        run_held(workspace, UP_TO_RESULTS)
    except PumpbenchError as error:
        remarks.append(phrase("verify.not-run", cause=console.complaint(error)))
        return lambda _: None
    stage = Report(workspace)
    records, jobs = stage.jobs(), Fit(workspace).jobs()
    renamed = {job.issue.number: test for test, job in jobs.items() if job.issue}

    def today(issue: Registered) -> Certified | None:
        record = records.get(renamed.get(issue.number, issue.test))
        return certified(stage.analysis(record)) if record else None

    return today


def _verified(root: Path, issue: Registered, replaced_by: str | None, today: Today) -> Verified:
    number, manifest = issue.number, issued.manifest_of(root, issue.number)
    wanted = dict(manifest.files) if manifest else {}
    own = issue.manifest_sha256 or issued.digest_of(root, number, issued.MANIFEST)
    wanted[issued.MANIFEST] = own if manifest and own else ""
    digests = {name: issued.digest_of(root, number, name) for name in wanted}
    missing = [name for name, digest in digests.items() if not digest]
    altered = [name for name, digest in digests.items() if digest and digest != wanted[name]]
    present = names_in(root / issued.FOLDER / number)
    then, now = issued.certified_of(root, number), today(issue)
    if then and now and is_another_pump(then, now):
        now = None
    differences = changes(then, now) if then and now else []
    remarks = [] if issue.manifest_sha256 else [phrase("verify.unlisted", file=issued.REGISTER)]
    if not now:
        remarks.append(phrase("verify.no-test"))
    elif differences:
        remarks.append(phrase("verify.differs", changes=differences))
    return Verified(
        number=number,
        test=issue.test,
        intact=not (missing or altered),
        current=bool(then and now and not differences),
        replaced_by=replaced_by,
        altered=altered,
        missing=missing,
        added=sorted(set(present) - wanted.keys()) if manifest else [],
        remarks=remarks,
    )


def _stray(root: Path, name: str, remarks: list[Phrase]) -> list[Verified]:
    """A folder that neither the register nor its own manifest vouches for."""
    folder = root / issued.FOLDER / name
    if issued.manifest_of(root, name) or not (folder / issued.CERTIFIED).exists():
        remarks.append(phrase("verify.stray", name=f"{issued.FOLDER}/{name}"))
        return []
    return [_verified(root, Registered(number=name, test="", issued_at=""), None, lambda _: None)]
