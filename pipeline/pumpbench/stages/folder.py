"""What is in `raw/`: the files of readings, the facts for each, and what is left over."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

_READINGS = (".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xlsm", ".xls", ".ods")
_FACTS = re.compile(r"(?is)(.+)\.ya?ml(?:\.txt)?")  # Notepad adds .txt unasked
_NOT_A_TECHNICIANS = re.compile(
    r"(?is)[.~].*|.*(?:~|\.(?:tmp|part|crdownload|dvc))"
    r"|thumbs\.db|ehthumbs\.db|desktop\.ini|__macosx"
    r"|\$recycle\.bin|@eadir|system volume information"
)
_HIDDEN_OR_SYSTEM = 0x6  # Windows file attributes


@dataclass(frozen=True)
class RawFile:
    """Names are relative to `raw/`, with forward slashes."""

    name: str
    facts_files: tuple[str, ...]  # the farthest first

    @property
    def test(self) -> str:
        path = PurePosixPath(self.name)
        stem = str(path.with_suffix("") if path.suffix.casefold() in _READINGS else path)
        stem = stem.rstrip(". ")  # Windows cannot end a folder's name so
        return self.name if stem.casefold() == "index.html" else stem


@dataclass
class Listing:
    files: list[RawFile] = field(default_factory=list)
    mentions: list[str] = field(default_factory=list)  # what is not read, and why


def is_ignored(name: str) -> bool:
    return bool(_NOT_A_TECHNICIANS.fullmatch(name))


def list_folder(raw: Path) -> Listing:
    listing = Listing()
    _visit(raw, PurePosixPath(), (), listing)
    return listing


def one_file(raw: Path, path: Path) -> RawFile:
    """The file with its facts files, whatever its kind."""
    name = PurePosixPath(path.relative_to(raw).as_posix())
    facts = {folder: _facts_in(folder, _entries(raw / folder)) for folder in name.parents}
    inherited = [each for folder in name.parents[::-1] for each in facts[folder].get("bench", [])]
    return _with_own_facts(name, tuple(inherited), facts[name.parent])


def _entries(folder: Path) -> list[Path]:
    return [
        path
        for path in sorted(folder.iterdir(), key=lambda path: path.name)
        if not is_ignored(path.name)
        and not getattr(path.lstat(), "st_file_attributes", 0) & _HIDDEN_OR_SYSTEM
    ]


def _facts_in(folder: PurePosixPath, paths: list[Path]) -> dict[str, list[str]]:
    facts: dict[str, list[str]] = {}
    for path in paths:
        if match := _FACTS.fullmatch(path.name):
            facts.setdefault(match[1].casefold(), []).append(str(folder / path.name))
    return facts


def _with_own_facts(
    name: PurePosixPath, inherited: tuple[str, ...], facts: dict[str, list[str]]
) -> RawFile:
    own = [each for key in (name.stem, name.name) for each in facts.get(key.casefold(), [])]
    return RawFile(str(name), tuple(dict.fromkeys([*inherited, *own])))


def _visit(raw: Path, folder: PurePosixPath, inherited: tuple[str, ...], listing: Listing) -> None:
    paths = list(_nameable(_entries(raw / folder), folder, listing))
    facts = _facts_in(folder, paths)
    inherited += tuple(facts.get("bench", ()))
    used = set(inherited)
    for path in paths:
        name = folder / path.name
        if path.is_dir():
            if not (raw / folder).resolve().is_relative_to(path.resolve()):  # a link may loop
                try:
                    _visit(raw, name, inherited, listing)
                except PermissionError as error:
                    listing.mentions.append(
                        f"raw/{name} is not read in full ({error.strerror}). Check its permissions."
                    )
        elif _FACTS.fullmatch(path.name):
            continue
        elif path.is_file() and (path.suffix.casefold() in _READINGS or _is_bare_log(path)):
            listing.files.append(file := _with_own_facts(name, inherited, facts))
            used.update(file.facts_files)
        else:
            listing.mentions.append(
                f"raw/{name} is not read, being of no known kind. "
                "If it holds readings, save it as .csv or .xlsx."
            )
    listing.mentions += [
        f"raw/{name} is not used, since no file of readings has its name. "
        "Name it after one, or call it bench.yaml to serve the whole folder."
        for names in facts.values()
        for name in names
        if name not in used
    ]


def _nameable(paths: list[Path], folder: PurePosixPath, listing: Listing) -> Iterator[Path]:
    for path in paths:
        legible = path.name.encode(errors="replace").decode()
        if legible == path.name:
            yield path
        else:
            listing.mentions.append(
                f"raw/{folder / legible} is not read: its name is damaged. Rename it."
            )


def _is_bare_log(path: Path) -> bool:
    """Some loggers give their files no extension."""
    if path.suffix and not path.suffix[1].isdigit():  # a date may end the name
        return False
    with path.open("rb") as stream:
        lines = stream.read(1 << 14).replace(b"\0", b"").splitlines()
    numeric = [line for line in lines if len(re.findall(rb"\d+", line)) >= 2 and line.isascii()]
    return len(numeric) >= max(3, len(lines) / 3)
