"""A file that could mean several things is read in each way, and the ways are weighed."""

import json
from unittest import mock

import numpy as np
import polars as pl
import pytest

from benchmarks import ranking
from lab import WATER, G, efficiency, head, parabola, power, table, warnings
from pumpbench.stages import reduce
from pumpbench.stages.pipeline import run_stages
from pumpbench.stages.workspace import Workspace

FLOW = np.linspace(0, 100, 6)
BARE = {"Flow": FLOW, "Head": head(FLOW), "Shaft power": power(FLOW)}
GAUGED = {
    "flow [m3/h]": FLOW,
    "suction pressure [kPa]": 0 * FLOW - 10,
    "discharge pressure [kPa]": WATER * G * head(FLOW) / 1000 - 10,
}


def test_a_missing_unit_is_never_assumed_and_the_truth_comes_first(lab):
    account = lab.account(BARE)
    assert {rule for rule, _ in warnings(account)} == {"unit-missing"}
    assert 1 < len(account["candidates"]) <= 5
    best = {"flow_m3_s": 60 / 3600, "head_m": head(60), "efficiency": efficiency(60)}
    assert account["candidates"][0]["best_point"] == pytest.approx(best, rel=1e-4)
    assert account["candidates"][0]["meaning"].startswith("m³/h, m, kW: best point 66 %")


def test_each_candidates_facts_are_whole_and_give_its_best_point(lab):
    for candidate in lab.account(BARE, "speed: 2900 rpm\n")["candidates"]:
        assert "FILL-IN" not in candidate["facts"]
        points = lab.read(BARE, candidate["facts"])
        assert points["speed_rpm"][0] == 2900
        row = np.nanargmax(points["efficiency"])
        found = {name: points[name][row] for name in candidate["best_point"]}
        assert found == pytest.approx(candidate["best_point"])
        assert found["efficiency"] < 1


def test_a_clean_file_is_read_once_and_offers_nothing(lab):
    with mock.patch.object(reduce, "ingest") as again:
        assert lab.account(parabola())["candidates"] == []
    again.assert_not_called()


def test_the_files_own_results_rank_its_units(lab):
    typed = {"Flow": FLOW, "head [ft]": head(FLOW), "shaft power [kW]": power(FLOW)}
    for size, unit in (3.6, "L/s"), (1, "m3/h"):
        own = {"efficiency [%]": 100 * efficiency(FLOW) * 0.3048 * size}
        assert f"unit: {unit}}}" in lab.account(typed | own)["candidates"][0]["facts"]


def test_the_labs_other_files_rank_its_units(lab):
    bare = {"Flow": FLOW, "head [m]": head(FLOW)}
    assert "unit: m3/h" in lab.account(bare)["candidates"][0]["facts"]
    for number in range(3):
        lab.add(f"old-{number}.csv", {"flow [gpm]": FLOW, "head [m]": head(FLOW)})
    lab.run(until="report")
    assert "unit: gpm" in lab.account(bare)["candidates"][0]["facts"]
    assert "1. gpm: a curve through" in lab.words()


def test_thermometers_that_matter_draw_a_question_and_the_likeliest_is_worked(lab):
    readings = GAUGED | {"temperature 1 [degC]": 20, "temperature 2 [degC]": 80}
    account = lab.account(readings)
    assert warnings(account) == [("thermometer", 1)]
    assert lab.read(readings)["head_m"] == pytest.approx(head(FLOW), rel=1e-4)
    heads = [own["best_point"]["head_m"] for own in account["candidates"]]
    assert heads[1] / heads[0] == pytest.approx(WATER / 971.79, rel=1e-3)  # IAPWS, at 80 °C


def test_ways_that_agree_within_a_per_cent_need_only_a_note(lab):
    account = lab.account(GAUGED | {"temperature 1 [degC]": 20, "temperature 2 [degC]": 30})
    assert (warnings(account), account["candidates"]) == ([], [])
    assert "The ways agree within 1 %" in json.dumps(account["findings"])


def test_whole_minutes_are_asked_about(lab):
    times = ["00:20:00", "00:15:00", "00:12:00", "00:10:00"]
    readings = {"volume [L]": [20, 45, 60, 70], "fill time [s]": times, "head [m]": [6, 5.6, 5, 4]}
    account = lab.account(readings)
    assert [rule for rule, _ in warnings(account)] == ["stopwatch"]
    flows = [lab.read(readings, own["facts"])["flow_m3_s"][0] for own in account["candidates"]]
    assert sorted(flows) == pytest.approx([0.02 / 1200, 0.02 / 20])


def test_a_pipes_losses_are_not_the_pumps_head(lab):
    losses = table({"flow [m3/h]": [*FLOW, 110], "head [m]": 1e-4 * np.append(FLOW, 110) ** 2})
    pump = table({"flow [m3/h]": FLOW, "head [m]": head(FLOW)})
    for text in (f"Pipe\n{losses}\nPump\n{table(GAUGED)}", f"{table(GAUGED)}\nPipe\n{losses}"):
        assert lab.read(text)["head_m"] == pytest.approx(head(FLOW), rel=1e-4)
    assert len(lab.read(f"{pump}\n{table(GAUGED)}", "header_line: 1")["head_m"]) == len(FLOW)


def test_a_bare_pressure_may_be_a_rise_or_an_outlet_gauge(lab):
    account = lab.account({"flow [m3/h]": FLOW, "pressure": WATER * G * head(FLOW) / 1e5})
    offered = json.dumps(account["findings"])
    assert all(role in offered for role in ("differential_pressure", "discharge_pressure"))
    heads = [own["best_point"]["head_m"] for own in account["candidates"]]
    assert pytest.approx(head(60), rel=1e-3) in heads


def test_a_speed_with_no_name_that_is_known_is_asked_about_in_the_same_round(lab):
    readings = {"Toerental": 2900, "flow [m3/h]": FLOW, "Opvoerhoogte [m]": head(FLOW)}
    points = lab.read(readings, lab.account(readings)["candidates"][0]["facts"])
    assert points["speed_rpm"][0] == 2900
    assert points["head_m"] == pytest.approx(head(FLOW))


def test_a_wide_file_is_read_a_bounded_number_of_times(lab):
    random = np.random.default_rng(0)
    wide = {f"ch{number}": random.uniform(1, 90, 12) for number in range(300)}
    with mock.patch.object(reduce, "ingest", wraps=reduce.ingest) as again:
        assert len(lab.account(wide)["candidates"]) <= 5
    assert 0 < again.call_count <= 8


def test_real_tests_with_their_units_changed_and_removed(samples):
    tests = pl.read_csv(samples / "more/factory-archive.csv").partition_by("test")[::40]
    assert max(ranking.ranks(tests, ranking.of_one_system)) <= 3


def test_ways_agree_only_if_they_do_on_every_row(lab):
    blocks = []
    for speed, other in (1000, 1), (1500, 1), (2000, 1), (2900, 1.2):
        heads = head(flow := FLOW * speed / 2900, speed)
        readings = {"flow [m3/h]": flow, "head A [m]": heads, "head B [m]": 1.005 * other * heads}
        blocks.append(f"n = {speed} rpm\n{table(readings)}")
    assert len(lab.account("\n".join(blocks))["candidates"]) == 2


def test_impossible_readings_never_give_way_to_another_table_unasked(lab):
    measured = parabola(points=6) | {"shaft power [kW]": power(FLOW) / 1.6}
    catalogue = {"flow [m3/h]": FLOW, "head [m]": 1.1 * head(FLOW)}
    account = lab.account(f"{table(measured)}\nCatalogue\n{table(catalogue)}")
    assert "other-table" in dict(warnings(account))
    assert "header_line: 1\n" in [own["facts"] for own in account["candidates"]]


def test_a_file_that_changes_between_two_stages_leaves_nothing_stale(lab):
    readings = {"flow [m3/h]": FLOW, "head A [m]": head(FLOW), "head B [m]": 1.005 * head(FLOW)}
    lab.add("pump.csv", readings)
    lab.run(until="ingest")
    lab.add("pump.csv", readings | {"flow [m3/h]": 2 * FLOW})
    run_stages(Workspace(lab.root), ["reduce"], 1)
    lab.analyse(readings)
    assert lab.points()["flow_m3_s"] == pytest.approx(FLOW / 3600)


def test_a_time_beside_a_volume_is_offered_as_the_fill_time(lab):
    readings = {"Volume (liter)": 50, "Waktu (s)": 180 / FLOW[1:], "head [m]": head(FLOW[1:])}
    points = lab.read(readings, lab.account(readings)["candidates"][0]["facts"])
    assert points["flow_m3_s"] == pytest.approx(FLOW[1:] / 3600)


def test_a_header_of_unknown_words_is_found_by_its_units_below_a_block_of_sizes(lab):
    titles = "".join(f"{name}1,100 mm,{name}2,80 mm\n" for name in "甲乙丙")
    text = titles + table({"吐出し量(m3/h)": FLOW, "全揚程(m)": head(FLOW)})
    assert lab.read(text, lab.account(text)["candidates"][0]["facts"])["head_m"] == pytest.approx(
        head(FLOW)
    )


def test_an_answer_holds_for_each_of_the_curves_side_by_side(lab):
    rows = [f"{flow},{head(flow)},,{flow},{0.8 * head(flow)}" for flow in FLOW]
    text = "\n".join(["Serial: A,,,Serial: B,", "Flow,head [m],,Flow,head [m]", *rows])
    points = lab.read(text, lab.account(text)["candidates"][0]["facts"])
    assert points["head_m"] == pytest.approx([*head(FLOW), *0.8 * head(FLOW)])
