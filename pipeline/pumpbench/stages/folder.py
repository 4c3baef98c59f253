"""What is in `raw/`: the files of readings, the facts for each, and what is left over."""

import re
from dataclasses import dataclass, field
from functools import reduce
from pathlib import Path, PurePosixPath

from pumpbench.wording.phrases import Phrase, phrase

READINGS = (".csv", ".tsv", ".txt", ".dat", ".lvm", ".tdms", ".xlsx", ".xlsm", ".xls", ".ods")
FACTS = re.compile(r"(?is)(.+)\.ya?ml(?:\.txt)?")  # Notepad adds .txt unasked
_NOT_A_TECHNICIANS = re.compile(
    r"(?is)[.~].*|.*(?:~|\.(?:tmp|part|crdownload|dvc|tdms_index))"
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
        stem = str(path.with_suffix("") if path.suffix.casefold() in READINGS else path)
        stem = stem.rstrip(". ")  # Windows cannot end a folder's name so
        return self.name if stem.casefold() == "index.html" else stem


@dataclass
class Listing:
    files: list[RawFile] = field(default_factory=list)
    mentions: list[Phrase] = field(default_factory=list)  # what is not read, and why


def is_ignored(name: str) -> bool:
    return bool(_NOT_A_TECHNICIANS.fullmatch(name))


def list_folder(raw: Path) -> Listing:
    listing = Listing()
    _Folder(raw).visit(listing)
    return listing


def one_file(raw: Path, path: Path) -> RawFile:
    """The file with its facts files, whatever its kind."""
    *folders, name = path.relative_to(raw).parts
    return reduce(_Folder.below, folders, _Folder(raw)).file(name)


class _Folder:
    """One folder of `raw/`, with the facts that it inherits and those that it holds."""

    def __init__(self, raw: Path, name: str = "", inherited: tuple[str, ...] = ()) -> None:
        self.raw, self.name = raw, PurePosixPath(name)
        self.paths = [
            path
            for path in sorted((raw / name).iterdir(), key=lambda path: path.name)
            if not is_ignored(path.name)
            and not getattr(path.lstat(), "st_file_attributes", 0) & _HIDDEN_OR_SYSTEM
        ]
        self.facts: dict[str, list[str]] = {}
        for path in self.paths:
            if (match := FACTS.fullmatch(path.name)) and _legible(path.name) == path.name:
                self.facts.setdefault(match[1].casefold(), []).append(str(self.name / path.name))
        self.for_all = (*inherited, *self.facts.get("bench", ()))

    def below(self, name: str) -> "_Folder":
        return _Folder(self.raw, str(self.name / name), self.for_all)

    def file(self, name: str) -> RawFile:
        path = self.name / name
        own = [file for key in (path.stem, name) for file in self.facts.get(key.casefold(), [])]
        return RawFile(str(path), tuple(dict.fromkeys([*self.for_all, *own])))

    def visit(self, listing: Listing) -> None:
        used = set(self.for_all)
        for path in self.paths:
            name = _legible(str(self.name / path.name))
            if _legible(path.name) != path.name:
                listing.mentions.append(phrase("mention.damaged-name", name=name))
            elif not path.exists():
                listing.mentions.append(phrase("mention.broken-link", name=name))
            elif path.is_dir():
                if path.resolve() != path.parent.resolve() / path.name:
                    listing.mentions.append(phrase("mention.link", name=name))
                try:
                    if not path.parent.resolve().is_relative_to(path.resolve()):  # a link may loop
                        self.below(path.name).visit(listing)
                except PermissionError as error:
                    listing.mentions.append(
                        phrase("mention.locked", name=name, detail=error.strerror)
                    )
            elif FACTS.fullmatch(path.name):
                continue
            elif path.is_file() and (path.suffix.casefold() in READINGS or _is_bare_log(path)):
                listing.files.append(file := self.file(path.name))
                used.update(file.facts_files)
            else:
                listing.mentions.append(phrase("mention.unknown-kind", name=name))
        listing.mentions += [
            phrase("mention.orphan", name=name)
            for names in self.facts.values()
            for name in names
            if name not in used
        ]


def _legible(name: str) -> str:
    return name.encode(errors="replace").decode()


def _is_bare_log(path: Path) -> bool:
    """Some loggers give their files no extension."""
    if path.suffix and not path.suffix[1].isdigit():  # a date may end the name
        return False
    try:
        with path.open("rb") as stream:
            lines = stream.read(1 << 14).replace(b"\0", b"").splitlines()
    except OSError:
        return True  # reading it will fail too, and say why
    numeric = [line for line in lines if len(re.findall(rb"\d+", line)) >= 2 and line.isascii()]
    return len(numeric) >= max(3, len(lines) / 3)
