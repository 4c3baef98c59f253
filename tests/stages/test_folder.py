import sys

import pytest

from lab import parabola, table


def test_litter_is_skipped_and_the_unknown_is_mentioned_once(lab):
    for name in (
        "~$book.xlsx",
        ".~lock.a.csv#",
        ".hidden.csv",
        "Thumbs.db",
        "__MACOSX/._a.csv",
        "photo.jpg",
        "lost.yaml",
    ):
        lab.write(f"raw/{name}", "x")
    lab.add("12 марта/泵 1.v2.CSV", parabola())
    lab.add("LOG0001", table(parabola(), "\t"))
    said = lab.run()
    assert list(lab.files("processed/results")) == [
        "processed/results/12 марта/泵 1.v2.json",
        "processed/results/LOG0001.json",
    ]
    assert (said.count("photo.jpg"), said.count("lost.yaml")) == (1, 1)
    assert "2 ok" in said
    assert "book" not in said


def test_two_files_with_one_id_are_reported(lab):
    lab.add("pump.csv", parabola())
    lab.add("pump.txt", parabola())
    assert "pump.csv and pump.txt would both be the test “pump”" in lab.run()
    assert lab.results()["status"] == "refused"


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can hold such names")
def test_ids_that_windows_cannot_keep_are_refused(lab):
    for name in ("K50", "k50", "aux", "com1/pump", "auxiliary"):
        lab.add(f"{name}.csv", parabola())
    lab.add("named.csv", parabola(), "test: NUL.1")
    assert "1 ok, 0 with warnings, 5 refused" in lab.run()
    assert "“k50”" in lab.results("K50")["findings"][0]["message"]
    assert lab.results("aux")["findings"][0]["rule"] == "device-name"


@pytest.mark.skipif(sys.platform == "win32", reason="links need a privilege there")
def test_links_that_dvc_passes_over_or_stops_at_are_mentioned(lab):
    lab.write("elsewhere/pump.csv", table(parabola()))
    (lab.root / "raw/share").symlink_to(lab.root / "elsewhere")
    (lab.root / "raw/gone.csv").symlink_to(lab.root / "nothing")
    said = lab.run()
    assert lab.results("share/pump")["status"] == "ok"
    assert "raw/share is a link" in said
    assert "raw/gone.csv is a link to nothing" in said
