"""Digests of files, and replacing a file so that nobody ever sees half of it."""

import hashlib
import json
import os
import time
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

PARTIAL = ".partial"  # one name will do, since one writer at a time holds a folder
_SETTLED_SECONDS = 3  # some file systems keep time to two seconds


def digest(content: object) -> str:
    data = content if isinstance(content, bytes) else json.dumps(content).encode()
    return hashlib.sha256(data).hexdigest()[:24]


def file_digest(path: Path) -> str:
    """Remembered while the file stays as it is, so that `watch` does not read an archive again."""
    stat = path.stat()
    if time.time() - max(stat.st_mtime, stat.st_ctime) < _SETTLED_SECONDS:
        return _file_digest.__wrapped__(path, ())
    return _file_digest(path, (stat.st_size, stat.st_mtime_ns, stat.st_ctime_ns, stat.st_ino))


@lru_cache(maxsize=1 << 15)
def _file_digest(path: Path, _state: tuple[int, ...]) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def write_whole(path: Path, content: bytes) -> None:
    """A file that has this content already is left alone."""
    if path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content:
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(PARTIAL)
    try:
        partial.unlink(missing_ok=True)
        with partial.open("wb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())  # or a power cut could leave the name with no content
        partial.replace(path)
    except OSError:
        with suppress(OSError):
            partial.unlink()
        raise


def walk(root: Path, folder: str) -> Iterator[tuple[str, os.stat_result]]:
    """Each file under the folder, named from the root."""
    with suppress(FileNotFoundError), os.scandir(root / folder) as entries:
        for entry in entries:
            if entry.is_dir(follow_symlinks=False):
                yield from walk(root, f"{folder}/{entry.name}")
            else:
                yield f"{folder}/{entry.name}", entry.stat(follow_symlinks=False)


def names_in(folder: Path) -> list[str]:
    """Of each file under it, from the folder itself."""
    return sorted(name.partition("/")[2] for name, _ in walk(folder.parent, folder.name))


def remove(root: Path, folder: str, name: str) -> None:
    """Remove a file, and the folders under `folder` that this leaves empty."""
    path = root / name
    path.unlink(missing_ok=True)
    with suppress(OSError):
        while (path := path.parent) != root / folder:
            path.rmdir()
