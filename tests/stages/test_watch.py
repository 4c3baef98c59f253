import os
import shutil
import subprocess
import threading
import time
from types import SimpleNamespace

import pytest

from lab import parabola, table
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
    guard = threading.Timer(180, process.kill)
    guard.start()

    def heard_until(words):
        heard = ""
        while words not in heard:
            heard += (line := process.stdout.readline())
            assert line, heard
        return heard

    try:
        heard_until("Watching")
        readings = parabola()
        readings["shaft power [kW]"][8] *= 10
        text = table(readings)
        with (lab.root / "raw/pump.csv").open("w") as slow:
            slow.write(text[: text.index("2900,30")])
            slow.flush()
            time.sleep(1.5)
            slow.write(text[text.index("2900,30") :])
        assert "line 10" in heard_until("report.html")

        lab.write("reports/held/report.pdf/in the way", "")
        lab.add("held.csv", parabola())
        heard_until("could not be written")
        with (lab.root / "raw/live.csv").open("w") as logger:
            print("flow [m3/h],head [m]", file=logger, flush=True)
            lab.add("bad.csv", b"\0\1\2" * 50)
            assert "live" not in heard_until("bad is refused")
        shutil.rmtree(lab.root / "reports/held")
        for name in ("live", "held"):
            (lab.root / f"raw/{name}.csv").unlink()
        lab.write("params.yaml", "fit: {wrong: 1}")
        heard_until("is not a known key")
        (lab.root / "params.yaml").unlink()
        (lab.root / "raw/bad.csv").unlink()
        heard_until("bad is gone")
        (lab.root / "raw/pump.csv").rename(lab.root / "raw/k50.csv")
        heard_until("k50: warnings")
        assert sorted(path.name for path in (lab.root / "reports").iterdir()) == [
            "index.html",
            "k50",
        ]
        assert not any(run.worked for run in run_stages(Workspace(lab.root), list(STAGES)))
    finally:
        guard.cancel()
        process.kill()
        process.communicate()


def written_soon(changes):
    deadline = time.monotonic() + 30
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
    monkeypatch.setattr(arrivals, "LOOK_AROUND_SECONDS", 0.3)
    watched = arrivals.Arrivals(lab.root / "raw")
    lab.write("raw/photo.jpg", b"\xff\xd8")
    assert written_soon(watched) == {"photo.jpg"}
    assert not any(watched.written() for _ in range(60))
