"""All that a certificate was made from, laid out as a workspace so that it can be worked again."""

import json
import os
import shutil
from pathlib import Path

from pumpbench.analysis.certified import certified
from pumpbench.commands.stored import tests_in
from pumpbench.exports.csv_files import as_csv, readings_table
from pumpbench.reading.facts import TESTS, normalised
from pumpbench.reading.formats.yaml_file import read_entries
from pumpbench.records.findings import PumpbenchError
from pumpbench.records.readings import SourceFile
from pumpbench.records.results import Analysis
from pumpbench.records.sources import file_of
from pumpbench.stages.files import file_digest, write_whole
from pumpbench.stages.fit import public_files
from pumpbench.stages.folder import FACTS
from pumpbench.stages.issued import CERTIFIED
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import phrase

_NAMING = (("info", "customer"), ("info", "order"), ("pump", "serial"))
_MOST_ATTACHED_BYTES = 10 * 1024**2  # a certificate must still go by e-mail


def evidence_of(
    workspace: Workspace, analysis: Analysis, folder: Path
) -> tuple[dict[str, bytes], bool]:
    """Put it in the folder. Return what the PDF may carry, and whether that is only a part."""
    test, attached, is_partial = analysis.test, dict[str, bytes](), False
    acceptance, theirs = analysis.results.acceptance, test.baseline.files if test.baseline else []
    # A reference is another pump, perhaps another customer's, unless the verdict rests on it.
    is_judged = acceptance and acceptance.needs_reference
    tests = {test.id, test.baseline.test} if test.baseline and is_judged else {test.id}
    for source in {source.name: source for source in [*test.files, *theirs]}.values():
        copy = _copied(workspace, source, folder)
        if source not in test.files and not is_judged:
            continue
        is_large = copy.stat().st_size + sum(map(len, attached.values())) > _MOST_ATTACHED_BYTES
        if is_large or _may_tell_of_others(workspace, source.name, tests, analysis):
            is_partial = True
        else:
            attached[f"raw/{source.name}"] = copy.read_bytes()
    made = {"readings.csv": as_csv(readings_table(test)).encode()} if is_partial else {}
    made |= {str(name): content for name, content in public_files(analysis).items()}
    made[CERTIFIED] = certified(analysis).model_dump_json().encode()
    made["limits.json"] = json.dumps(workspace.in_force(), indent=1, ensure_ascii=False).encode()
    made |= workspace.settings_files() | _logo(workspace)
    for name, content in made.items():
        write_whole(folder / name, content)
    return attached | made, is_partial


def _copied(workspace: Workspace, source: SourceFile, folder: Path) -> Path:
    copy = folder / "raw" / source.name
    copy.parent.mkdir(parents=True, exist_ok=True)
    with (workspace.raw / source.name).open("rb") as original, copy.open("wb") as stream:
        shutil.copyfileobj(original, stream)
        stream.flush()
        os.fsync(stream.fileno())
    if file_digest(copy) != source.sha256:
        raise PumpbenchError(phrase("issue.changed-meanwhile", test=source.name))
    return copy


def _may_tell_of_others(
    workspace: Workspace, name: str, tests: set[str], analysis: Analysis
) -> bool:
    """Another customer's readings, or name, must not leave the lab in this one's certificate."""
    tables = analysis.test.tables
    if FACTS.fullmatch(name):
        in_force = {own.text for table in tables for own in table.statements if own.source == name}
        entries = [normalised(entry) for entry in read_entries(workspace.raw / name, name)]
        named = {str(own.value) for own in entries if own.key in _NAMING and own.value}
        is_overruled = named - in_force and any(file.name == name for file in analysis.test.files)
        return bool(is_overruled) or any(entry.key[0] == TESTS for entry in entries)
    own = [table.facts for table in tables if file_of(table.source) == name]
    skipped = [found.source for found in analysis.results.findings if found.rule == "sheet-skipped"]
    is_read_in_part = name in map(file_of, filter(None, skipped)) or any(
        facts.sheets or facts.header_line for facts in own
    )
    return is_read_in_part or bool(set(tests_in(workspace, name) or ()) - tests)


def _logo(workspace: Workspace) -> dict[str, bytes]:
    """Under the name that the settings give it, unless that leads out of the folder."""
    if not workspace.logo:
        return {}
    path = Path(workspace.settings.report.logo or "")
    is_inside = not path.anchor and ".." not in path.parts
    return {path.as_posix() if is_inside else path.name: workspace.logo}
