"""Speaking to the person at the terminal. Text is never taken as markup."""

import errno
import os
import re
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import TypeVar

import typer

Item = TypeVar("Item")
DISK_FULL = (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", errno.ENOSPC))
_LONG_RUN = 20  # jobs
_LOG_EVERY_SECONDS = 10.0
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def say(text: str, colour: str | None = None, to_error: bool = False) -> None:
    typer.secho(_CONTROL.sub("?", text), fg=colour, err=to_error)


def complaint(error: Exception) -> str:
    if not isinstance(error, OSError):
        return str(error)
    name = shortest(Path(error.filename)) if error.filename else "A file"
    cure = (
        "The disk is full: free some space"
        if error.errno in DISK_FULL
        else "Close it, or check its permissions"
    )
    return (
        f"{name} could not be used ({error.strerror or error}). {cure}, and run again. "
        "Nothing is lost."
    )


def shortest(path: Path) -> str:
    is_here = path.is_relative_to(Path.cwd())
    return os.fspath(path.relative_to(Path.cwd()) if is_here else path)


def progress(items: Iterator[Item], total: int, label: str) -> Iterator[Item]:
    """A bar on a terminal, and a line now and then in a log."""
    if total >= _LONG_RUN and sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import track

        yield from track(items, label, total, console=Console(stderr=True), transient=True)
        return
    said = time.monotonic()
    for done, item in enumerate(items, start=1):
        yield item
        if time.monotonic() - said > _LOG_EVERY_SECONDS and done < total:
            say(f"{label}: {done} of {total}", to_error=True)
            said = time.monotonic()
