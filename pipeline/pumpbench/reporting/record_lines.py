"""What `issue`, `verify` and `compare` print."""

from collections.abc import Iterator
from pathlib import Path

from pumpbench.records.comparison import Comparison
from pumpbench.records.issue import Receipt, Verification, Verified
from pumpbench.reporting.paths import shortest
from pumpbench.reporting.sections.comparison import difference_table
from pumpbench.reporting.terminal import Line, table_as_text
from pumpbench.wording.phrases import Phrase, phrase, sentences
from pumpbench.wording.sentences import Wording


def receipt_lines(receipt: Receipt, wording: Wording) -> Iterator[Line]:
    file = shortest(Path(receipt.folder, "certificate.pdf"))
    yield wording.say("issue.done", number=receipt.number, file=file), None
    if receipt.replaces:
        yield wording.say("issue.replaces", number=receipt.replaces), None
    yield from _cautions(receipt.remarks, wording)


def verification_lines(found: Verification, wording: Wording) -> Iterator[Line]:
    for record in found.issued:
        is_settled = record.current or record.replaced_by
        colour = "red" if not record.intact else None if is_settled else "yellow"
        yield f"{record.number}  {record.test}: {wording.text(_state(record))}", colour
    yield from _cautions(found.remarks, wording)
    damaged = sum(not record.intact for record in found.issued)
    yield wording.say("verify.counts", total=len(found.issued), damaged=damaged), None


def _state(record: Verified) -> Phrase:
    files = {"altered": record.altered, "missing": record.missing, "added": record.added}
    said = [phrase("verify.intact")] if record.intact else []
    said += [phrase(f"verify.{kind}", names=names) for kind, names in files.items() if names]
    if record.replaced_by:
        return sentences(*said, phrase("verify.replaced", number=record.replaced_by))
    return sentences(*said, phrase("verify.current") if record.current else None, *record.remarks)


def comparison_lines(found: Comparison, wording: Wording) -> Iterator[Line]:
    for other in found.tests:
        yield other.test, None
        yield table_as_text(difference_table(other, found.reference, wording)), None
    yield from _cautions(found.remarks, wording)


def _cautions(remarks: list[Phrase], wording: Wording) -> Iterator[Line]:
    return ((wording.text(remark), "yellow") for remark in remarks)
