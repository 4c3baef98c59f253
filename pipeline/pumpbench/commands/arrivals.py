"""Which files in `raw/` have been written, by the system's events and by looking.

Events come at once, but a network share sends none, and nor does a folder that has been replaced.
"""

import os
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import psutil
import watchfiles

from pumpbench.stages.folder import is_ignored, list_folder

LOOK_AROUND_SECONDS = 2.0
_TICK_MILLISECONDS = 20
_QUIET_SECONDS = 0.2  # without a change, before a file counts as written
_LONGEST_WAIT_SECONDS = 10.0  # for a program that has stopped writing but keeps the file open
State = tuple[int, ...] | None


class Arrivals:
    def __init__(self, raw: Path) -> None:
        self.raw, self._ticks = raw, _events(raw)
        next(self._ticks)  # start listening first, so that nothing that lands meanwhile is missed
        self._seen = {path: _state(path) for path in self._survey()}
        self._looked = time.monotonic()
        self.pending: dict[Path, float] = {}  # when each file that is not taken up yet last changed

    def _survey(self) -> set[Path]:
        try:
            files = list_folder(self.raw).files
        except OSError:  # the run that this starts will say why
            return set()
        return {self.raw / name for file in files for name in (file.name, *file.facts_files)}

    def _look_at(self, paths: set[Path], now: float) -> None:
        for path in paths:
            state = _state(path)
            if state != self._seen.pop(path, None):
                self.pending[path] = now
            if state:
                self._seen[path] = state

    def _still_for(self, seconds: float, now: float) -> set[Path]:
        return {path for path, changed in self.pending.items() if now - changed > seconds}

    def written(self) -> set[Path]:
        """After one tick: the files that have changed, and are now still and closed."""
        heard, now = next(self._ticks), time.monotonic()
        self.pending |= dict.fromkeys(heard, now)
        self._look_at(set(self.pending), now)
        if now - self._looked > LOOK_AROUND_SECONDS:
            self._look_at(self._seen.keys() | self._survey(), now)
            self._looked = time.monotonic()
        still = self._still_for(_QUIET_SECONDS, now)
        written = still - _open_for_writing(still - self._still_for(_LONGEST_WAIT_SECONDS, now))
        for path in written:
            del self.pending[path]
        return written


def _state(path: Path) -> State:
    try:
        stat = path.stat()
    except OSError:
        return None
    return stat.st_ino, stat.st_size, stat.st_mtime_ns


def _events(raw: Path) -> Iterator[set[Path]]:
    """A set for each tick, without end. It listens afresh whenever the folder is another."""

    def folder() -> State:
        return (_state(raw) or ())[:1]

    def is_wanted(_: object, path: str) -> bool:
        return not any(map(is_ignored, Path(path).relative_to(raw).parts))

    while True:
        heard = folder()
        with suppress(OSError, RuntimeError):  # it is gone, or the system has no more listeners
            for changes in watchfiles.watch(
                raw,
                watch_filter=is_wanted,
                step=_TICK_MILLISECONDS // 2,
                debounce=4 * _TICK_MILLISECONDS,
                rust_timeout=_TICK_MILLISECONDS,
                yield_on_timeout=True,
                ignore_permission_denied=True,
            ):
                yield {Path(path) for _, path in changes}
                if folder() != heard:
                    break
        time.sleep(_QUIET_SECONDS)
        yield set()


def _open_for_writing(paths: set[Path]) -> set[Path]:
    if os.name == "nt":  # there the system tells only of a writer that keeps readers out
        return set(filter(_is_held, paths))
    found = set()
    for process in psutil.process_iter() if paths else ():
        with suppress(psutil.Error):
            for file in process.open_files():
                if getattr(file, "mode", "w") != "r":  # macOS gives none, so wait for any holder
                    found.add(Path(file.path))
    return found & paths


def _is_held(path: Path) -> bool:
    try:
        path.open("rb").close()
    except OSError as error:
        return isinstance(error, PermissionError) and path.is_file()
    return False
