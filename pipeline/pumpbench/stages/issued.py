"""Reading `issued/` and its register. Only `commands/issue.py` writes them."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from pydantic import ValidationError

from pumpbench.records.issue import Certified, Manifest, Registered
from pumpbench.stages.files import file_digest
from pumpbench.wording.phrases import Phrase, phrase

FOLDER, MANIFEST, CERTIFIED = "issued", "manifest.json", "certified.json"
# It lies outside the folder, so that a record that is removed is missed, and keeps its number.
REGISTER = "issued.jsonl"


class Latest(NamedTuple):
    """A test's last issue, as JSON values that change whenever a comparison with it could."""

    number: str
    test: str
    identity: tuple[str | None, ...]
    digests: list[str | None]


def is_a_record(folder: Path) -> bool:
    """It is laid out as a workspace, and so could be taken for one."""
    return folder.parent.name == FOLDER and (folder / MANIFEST).exists()


def listed(root: Path) -> list[Registered | None]:
    """Each line of the register. None stands for one that is damaged."""
    lines: list[Registered | None] = []
    path = root / REGISTER
    for line in filter(bytes.strip, path.read_bytes().splitlines()) if path.exists() else ():
        try:
            lines.append(Registered.model_validate_json(line))
        except ValidationError:
            lines.append(None)
    return lines


def damage(root: Path) -> list[Phrase]:
    """To the register, behind which a number that was given could hide."""
    lines = (line for line, issue in enumerate(listed(root), 1) if not issue)
    return [phrase("verify.register", file=REGISTER, line=line) for line in lines]


def folders(root: Path) -> list[str]:
    return sorted(path.name for path in (root / FOLDER).glob("[!.]*") if path.is_dir())


def issues(root: Path) -> list[Registered]:
    """The oldest first, and with any record that the register has lost."""
    found = {issue.number: issue for issue in listed(root) if issue}
    lost = []
    for number in folders(root):
        manifest = None if number in found else manifest_of(root, number)
        if manifest and manifest.number == number:  # or else it is someone's copy of one
            lost.append(Registered.model_validate(manifest.model_dump()))
    return [*found.values(), *sorted(lost, key=lambda issue: issue.issued_at)]


def standing(root: Path) -> list[Latest]:
    """Those that no other replaces, the oldest first."""
    every = issues(root)
    replaced = {issue.replaces for issue in every}
    return [
        Latest(
            issue.number,
            issue.test,
            issue.identity.parts,
            [digest_of(root, issue.number, name) for name in (MANIFEST, CERTIFIED)],
        )
        for issue in every
        if issue.number not in replaced
    ]


def latest_issues(root: Path, today: Mapping[str, tuple[str | None, ...]]) -> dict[str, Latest]:
    """By test. One that was renamed is known by its pump and date, which count above its name."""
    issues = standing(root)
    same = {issue.test: issue for issue in issues if today.get(issue.test) == issue.identity}
    free = {own: test for test, own in today.items() if test not in same}
    by_name, renamed = {}, {}
    for issue in issues:
        if today.get(issue.test) != issue.identity and issue.identity in free:
            renamed[free[issue.identity]] = issue
        else:
            by_name[issue.test] = issue
    return by_name | renamed | same


def digest_of(root: Path, number: str, name: str) -> str | None:
    """None for a file that is not there."""
    with suppress(FileNotFoundError, NotADirectoryError, IsADirectoryError):
        return file_digest(root / FOLDER / number / name)
    return None


def manifest_of(root: Path, number: str) -> Manifest | None:
    with suppress(OSError, ValidationError):
        return Manifest.model_validate_json((root / FOLDER / number / MANIFEST).read_bytes())
    return None


def certified_of(root: Path, number: str) -> Certified | None:
    """None unless it is as its manifest has it."""
    manifest = manifest_of(root, number)
    with suppress(OSError, ValidationError):
        if manifest and manifest.files.get(CERTIFIED) == digest_of(root, number, CERTIFIED):
            return Certified.model_validate_json((root / FOLDER / number / CERTIFIED).read_bytes())
    return None
