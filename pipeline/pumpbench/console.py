"""Speaking to the person at the terminal. Text is never taken as markup."""

import errno
import re
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import TypeVar

import typer

from pumpbench.records.findings import PumpbenchError
from pumpbench.reporting.paths import shortest
from pumpbench.wording.phrases import Phrase, phrase, sentences
from pumpbench.wording.sentences import Wording

Item = TypeVar("Item")
DISK_FULL = (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", errno.ENOSPC))
_LONG_RUN = 20  # jobs: fewer are done before a bar could be read
_LOG_EVERY_SECONDS = 10.0
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
wording = Wording()  # the workspace's, once a command has found one


def speak_as(chosen: Wording) -> None:
    global wording
    wording = chosen


def say(said: Phrase | str, colour: str | None = None, to_error: bool = False) -> None:
    typer.secho(_CONTROL.sub("?", wording.text(said)), fg=colour, err=to_error)


def complaint(error: PumpbenchError | OSError) -> Phrase:
    if not isinstance(error, OSError):
        return sentences(*error.args)
    key = "file.missing" if isinstance(error, FileNotFoundError) else "file.unusable"
    return phrase(
        "file.disk-full" if error.errno in DISK_FULL else key,
        name=shortest(Path(error.filename)) if error.filename else phrase("file.some"),
        detail=error.strerror or str(error),
    )


def progress(items: Iterator[Item], total: int, label: Phrase) -> Iterator[Item]:
    """A bar on a terminal, and a line now and then in a log."""
    if total >= _LONG_RUN and sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import track

        yield from track(
            items, wording.text(label), total, console=Console(stderr=True), transient=True
        )
        return
    said = time.monotonic()
    for done, item in enumerate(items, start=1):
        yield item
        if time.monotonic() - said > _LOG_EVERY_SECONDS and done < total:
            say(phrase("run.progress", stage=label, done=done, total=total), to_error=True)
            said = time.monotonic()
