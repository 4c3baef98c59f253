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
