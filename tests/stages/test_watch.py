import os
import subprocess
import threading
import time
from types import SimpleNamespace

import pytest

from lab import PATIENCE_SECONDS, parabola, table
from pumpbench.commands import arrivals
from pumpbench.stages.pipeline import STAGES, run_stages
from pumpbench.stages.workspace import Workspace


def test_watch_outlives_everything_and_leaves_nothing_to_recompute(lab):
    process = subprocess.Popen(
        ["pumpbench", "watch", lab.root],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )

    def heard_until(words):
        guard = threading.Timer(PATIENCE_SECONDS, process.kill)
        guard.start()
        heard = ""
        try:
            while words not in heard:
                line = process.stdout.readline()
                assert line, heard
                heard += line
        finally:
            guard.cancel()
        return heard

    try:
        heard_until("Watching")
        readings = parabola()
        readings["shaft power [kW]"][8] *= 10
        text = table(readings)
        with (lab.root / "raw/k40.csv").open("w") as logger:
            logger.write(text[: text.index("2900,30")])
            logger.flush()
            # This lands later and is told of later, by its name, so k40 has been passed over.
            lab.add("wrong.csv", b"\0\1\2" * 50)
            assert "k40" not in heard_until("wrong is refused")
            logger.write(text[text.index("2900,30") :])
        heard_until("k40.csv, line 10")
        heard_until("report.html")

        obstacle = lab.write("reports/held/report.pdf/in the way", "").parent
        lab.add("held.csv", parabola())
        heard_until("could not be written")
        obstacle.rename(lab.root / "out of the way")  # in one step, since `watch` keeps trying
        (lab.root / "raw/held.csv").unlink()
        heard_until("held is gone")
        lab.write("params.yaml", "fit: {wrong: 1}")
        heard_until("is not a known key")
        (lab.root / "params.yaml").unlink()
        (lab.root / "raw/wrong.csv").unlink()
        heard_until("wrong is gone")
        (lab.root / "raw/k40.csv").rename(lab.root / "raw/k50.csv")
        heard_until("k50: warnings")
        assert sorted(path.name for path in (lab.root / "reports").iterdir()) == [
            "index.html",
            "k50",
        ]
        assert not any(run.worked for run in run_stages(Workspace(lab.root), list(STAGES)))
    finally:
        process.kill()
        process.communicate()


def written_soon(changes):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (written := changes.written()):
        assert time.monotonic() < deadline
    return {path.name for path in written}


def test_changes_are_found_after_the_folder_is_replaced_and_without_events(lab, monkeypatch):
    monkeypatch.setattr(arrivals, "LOOK_AROUND_SECONDS", 0.3)
    raw = lab.root / "raw"
    watched = arrivals.Arrivals(raw)
    raw.rename(lab.root / "old")
    lab.add("first.csv", parabola())
    while "first.csv" not in written_soon(watched):
        pass
    monkeypatch.setattr(arrivals.watchfiles, "watch", lambda *_, **__: iter([set()]))
    on_a_share = arrivals.Arrivals(raw)
    lab.write("raw/first.yaml", "stages: 2")
    assert written_soon(on_a_share) == {"first.yaml"}
    (raw / "first.csv").unlink()
    assert "first.csv" in written_soon(on_a_share)


@pytest.mark.skipif(os.name == "nt", reason="Windows is asked in another way")
def test_a_file_held_open_waits_where_the_system_gives_no_mode(lab, monkeypatch):
    path = lab.add("pump.csv", parabola())
    holder = SimpleNamespace(open_files=lambda: [SimpleNamespace(path=str(path))])
    monkeypatch.setattr(arrivals.psutil, "process_iter", lambda: [holder])
    assert arrivals._open_for_writing({path}) == {path}


def test_a_file_of_another_kind_arrives_only_once(lab, monkeypatch):
    monkeypatch.setattr(arrivals, "LOOK_AROUND_SECONDS", 0)  # at every tick
    watched = arrivals.Arrivals(lab.root / "raw")
    lab.write("photo.jpg", b"\xff\xd8").rename(lab.root / "raw/photo.jpg")  # as one event
    assert written_soon(watched) == {"photo.jpg"}
    lab.add("later.csv", parabola())
    assert written_soon(watched) == {"later.csv"}
    assert "photo.jpg" not in [path.name for path in watched.pending]
