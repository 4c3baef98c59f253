"""`pumpbench selftest`: known answers, through the stages and the lab's own settings.

It is the validation of software and its configuration that [ISO17025] 7.11.2 asks for.
"""

import csv
import hashlib
import json
import platform
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from itertools import count
from pathlib import Path
from typing import Any

from pumpbench.records.overview import Overview
from pumpbench.records.selftest import Answer, OwnLimit, SelfTest, Value, WorkedCase
from pumpbench.reporting.pdf import as_pdf
from pumpbench.reporting.selftest import selftest_document
from pumpbench.schema.record import shipped_table
from pumpbench.stages.files import write_whole
from pumpbench.stages.pipeline import UP_TO_RESULTS, run_stages
from pumpbench.stages.runner import holding
from pumpbench.stages.stamps import versions
from pumpbench.stages.workspace import Workspace
from pumpbench.wording.phrases import PUBLIC, phrase

_FOLDER = "selftests"


def selftest(workspace: Workspace) -> SelfTest:
    with tempfile.TemporaryDirectory() as folder:
        trial = Workspace(Path(folder), settings_from=workspace.root)
        cases = list(_worked(trial))
        own_limits = list(_own_limits(trial, Workspace(trial.root)))
    files = workspace.settings_files()
    record = SelfTest(
        passed=all(answer.passed for case in cases for answer in case.answers),
        made_at=datetime.now().astimezone().isoformat(timespec="seconds"),
        system=platform.platform(),
        versions=versions(),
        settings={name: hashlib.sha256(content).hexdigest() for name, content in files.items()},
        own_limits=own_limits,
        cases=cases,
    )
    return _saved(workspace, record)


def _worked(trial: Workspace) -> Iterator[WorkedCase]:
    known = shipped_table("commands/known_answers.yaml")
    for name, case in known.items():
        write_whole(trial.raw / f"{name}.csv", case["readings"].encode())
        write_whole(trial.raw / f"{name}.yaml", case["facts"].encode())
    *_, fit = run_stages(trial, UP_TO_RESULTS, workers=1)
    overviews = {overview.test: overview for overview in fit.overviews}
    for name, case in known.items():
        outputs, overview = (
            _outputs(trial, name),
            overviews.get(name, Overview(test=name, status="ok")),
        )
        yield WorkedCase(
            case=name,
            about=phrase(f"known.{name}"),
            answers=[_held(path, wanted, outputs) for path, wanted in case["answers"].items()],
            refusal=overview.problem if overview.status == "refused" else None,
        )


def _outputs(trial: Workspace, test: str) -> dict[str, Any]:
    """As a lab's script would read them."""
    outputs, processed = {}, trial.root / "processed"
    with suppress(FileNotFoundError):  # its answers are then missed
        outputs = json.loads((processed / f"results/{test}.json").read_bytes())
        points = (processed / f"points/{test}.csv").read_text("utf-8").splitlines()
        outputs["points"] = list(csv.DictReader(points))
    return outputs


def _held(path: str, wanted: Any, outputs: Any) -> Answer:
    found = _at(path, outputs)
    if not isinstance(wanted, list):
        return Answer(name=path, expected=wanted, found=found, passed=found == wanted)
    (expected, within), number = wanted, float(found) if found not in (None, "") else None
    passed = number is not None and abs(number - expected) <= within
    return Answer(name=path, expected=expected, within=within, found=number, passed=passed)


def _at(path: str, outputs: Any) -> Value:
    with suppress(LookupError, TypeError):
        for part in path.split("."):
            outputs = outputs[int(part) if part.isdigit() else part]
        found: Value = outputs
        return found
    return None


def _own_limits(own: Workspace, shipped: Workspace) -> Iterator[OwnLimit]:
    ours, theirs = (dict(_flat(each.in_force())) for each in (shipped, own))
    for name in ours | theirs:
        if ours.get(name) != theirs.get(name) and not name.startswith("params.report."):
            yield OwnLimit(name=name, shipped=ours.get(name, ""), own=theirs.get(name, ""))


def _flat(tree: dict[str, Any], above: str = "") -> Iterator[tuple[str, str]]:
    for key, value in tree.items():
        if isinstance(value, dict):
            yield from _flat(value, f"{above}{key}.")
        else:
            yield above + key, json.dumps(value, ensure_ascii=False)


def _saved(workspace: Workspace, record: SelfTest) -> SelfTest:
    """No earlier record is ever replaced."""
    day = record.made_at.partition("T")[0]
    with holding(workspace, to_error=True):
        paths = (workspace.root / _FOLDER / f"{day}-{number}.json" for number in count(1))
        path = next(path for path in paths if not path.exists())
        record = record.replace(record=str(path.with_suffix(".pdf")))
        document = selftest_document(record, workspace.settings.report, workspace.logo)
        write_whole(Path(record.record), as_pdf(document))
        write_whole(path, record.model_dump_json(indent=2, context=PUBLIC).encode())
    return record
