import pytest

from lab import message, parabola, stacked, table
from pumpbench.commands.saving import ChangedMeanwhile, Outside, facts_file, remember
from pumpbench.commands.sheet import enter_row, open_sheet, start_sheet
from pumpbench.commands.yaml_editing import edited
from pumpbench.records.findings import PumpbenchError
from pumpbench.stages.workspace import Workspace

SERIAL = {("pump", "serial"): "0417"}


@pytest.mark.parametrize(
    ("before", "changes", "after"),
    [
        ("# Only\n# comments\n", SERIAL, "# Only\n# comments\npump: {serial: 0417}\n"),
        ("Pump: K50\n", SERIAL, "pump: {model: K50, serial: 0417}\n"),
        ("stages:2\r\n", SERIAL, "stages: 2\r\npump: {serial: 0417}\r\n"),
        ("accuracy: {flow: 0,5 %}\n", {("eyes",): "2"}, "accuracy: {flow: '0,5 %'}\neyes: 2\n"),
        ("eyes: 2  # two\nstages: 3\n", {("eyes",): None}, "# two\nstages: 3\n"),
        ("pump:\n  serial: 1  # plate\n", SERIAL, "pump:\n  serial: 0417 # plate\n"),
        ("reasons: {5: 'gauge #2'}\neyes: 2\n", {("reasons",): None}, "eyes: 2\n"),
        ("density:\n", {("eyes",): "2"}, "density:\neyes: 2\n"),
    ],
)
def test_an_edit_keeps_the_rest_of_a_file(before, changes, after):
    assert edited(before, changes, "k50.yaml") == after


def test_a_save_is_refused_if_the_file_has_changed_or_leads_outside(lab, tmp_path):
    lab.add("pump.csv", parabola(), "stages: 1")
    seen = facts_file(Workspace(lab.root), "pump.csv")
    version = seen.version
    lab.write("raw/pump.yaml", "stages: 2")
    with pytest.raises(ChangedMeanwhile):
        seen.save(SERIAL, version)
    (lab.root / "raw/pump.yaml").unlink()
    (lab.root / "raw/pump.yaml").symlink_to(tmp_path / "elsewhere.yaml")
    with pytest.raises(Outside):
        seen.save(SERIAL, version)


def test_remembered_answers_serve_their_own_header_and_no_other(lab):
    lab.add("first.csv", "Q,H\n1,9\n2,8\n", "columns: {flow: {position: 1, unit: L/s}}")
    remember(Workspace(lab.root), "first.csv", ["Q", "H"], {("speed",): "1450 rpm"})
    lab.write("raw/second.yaml", "columns: {head: {position: 2, unit: m}}")
    second = lab.read("Q,H\n3,9\n4,8\n", name="second.csv")
    assert (second["flow_m3_s"][0], second["speed_rpm"][0]) == (0.003, 1450)
    other = lab.read(table({"head [m]": [9, 8], "Q [m3/s]": [3, 4]}), name="other.csv")
    assert other["flow_m3_s"][0] == 3


def test_a_sheet_takes_a_row_once_and_only_while_nobody_else_has_saved_it(lab):
    place = Workspace(lab.root)
    name = start_sheet(place, "k50", {"flow": "L/s", "head": "m"})
    for line, cells in ((3, ["0", "30,50"]), (3, ["0", "30,50"]), (3, ["1", "29"])):
        enter_row(place, name, line, cells, is_correction=False)
    assert open_sheet(place, name).rows == (("0", "30.50"), ("1", "29"))
    with pytest.raises(PumpbenchError, match="1,450"):
        enter_row(place, name, 5, ["1,450", "20"], is_correction=False)
    path = lab.root / "raw" / name
    assert not open_sheet(place, lab.write("raw/copy.csv", path.read_bytes()).name)
    path.write_text(path.read_text().replace("29", "28"))
    with pytest.raises(PumpbenchError, match="will not alter"):
        enter_row(place, name, 5, ["2", "20"], is_correction=False)


def test_a_struck_row_is_recorded_and_can_come_back(lab):
    place = Workspace(lab.root)
    name = start_sheet(place, "pump", {"flow": "L/s", "head": "m"})
    for flow in range(6):
        enter_row(place, name, 3 + flow, [str(flow), str(40 - flow**2)], is_correction=False)
    enter_row(place, name, 5, ["", ""], is_correction=True)
    lab.run()
    assert lab.points()["excluded"][2] == "all"
    assert "struck out" in message(lab.results(), "excluded-by-lab")
    enter_row(place, name, 5, ["2", "36"], is_correction=True)
    lab.run()
    assert not any(lab.points()["excluded"])


def test_a_line_of_one_test_is_not_missed_in_the_files_others(lab):
    both = stacked(parabola() | {"test": "a"}, parabola() | {"test": "b"})
    findings = lab.account(both, "exclude: [5, 99]")["findings"]
    assert [found["line"] for found in findings if found["rule"] == "excluded-by-lab"] == [5]
    [missing] = [found["message"] for found in findings if found["rule"] == "no-such-line"]
    assert "99" in missing
