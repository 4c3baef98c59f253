import numpy as np
import pytest
from pytest import approx

from lab import head, table, warnings
from pumpbench.reading import limits
from pumpbench.reading.columns import bulk

FLOWS = np.array([0.0, 20, 40, 55, 70, 85, 100])


def log(dwell, noise=0.003):
    """Each setting is held for `dwell` rows, and the valve then travels for a fifth of that."""
    random, travel = np.random.default_rng(1), dwell // 5
    rows = np.arange(len(FLOWS) * (dwell + travel) - travel)
    setting, within = np.divmod(rows, dwell + travel)
    flow = np.interp(
        setting + np.clip((within - dwell + 1) / (travel + 1), 0, 1), range(len(FLOWS)), FLOWS
    )
    return {
        "time [s]": rows / 10,
        "flow [m3/h]": flow + 100 * noise * random.standard_normal(len(rows)),
        "head [m]": head(flow) + 50 * noise * random.standard_normal(len(rows)),
    }


@pytest.fixture
def in_pieces(monkeypatch):
    """A long log is read in several pieces, and cannot fall back on being read as a short one."""
    monkeypatch.setattr(bulk, "_PIECE_BYTES", 300_000)
    monkeypatch.setattr(limits, "SEVERAL_TABLES_BYTES", 0)


def assert_true_means(points):
    assert points["flow_m3_s"] * 3600 == approx(FLOWS, abs=0.15)
    assert points["head_m"] == approx(head(FLOWS), abs=0.08)


def test_each_steady_stretch_is_one_point_with_its_lines(lab):
    assert warnings(lab.analyse(log(100))) == []
    assert_true_means(points := lab.points())
    first_lines = 2 + 120 * np.arange(len(FLOWS))
    assert all(points["line"] >= first_lines)
    assert all(points["last_line"] < first_lines + 100)
    assert all(points["samples"] > 70)
    assert points["head_fluctuation_m"] == approx([0.15] * len(FLOWS), rel=0.3)


@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode(),
        lambda text: (
            text.replace(",", ";").replace(".", ",").replace("\n", "\r\n").encode("utf-16")
        ),
        lambda text: text.replace(",", " \t  ").encode(),
        lambda text: text.replace(",", "    ").encode(),
        lambda text: text.replace("-0.", "−0.").encode(),
    ],
    ids=["plain", "utf-16 with decimal commas", "padded tabs", "spaces", "unicode minus"],
)
def test_a_long_log(lab, save, in_pieces):
    assert_true_means(lab.read(save(table(log(6000)))))


def test_a_long_log_keeps_its_line_numbers_past_blank_and_damaged_lines(lab, in_pieces):
    lines = table(log(6000)).encode().splitlines()
    lines[30_000:30_000] = [b"12.5,\xb0ERR,4", b"", b""]
    results = lab.analyse(b"\n".join(lines))
    assert warnings(results) == [("unreadable-row", 30_001)]
    assert_true_means(points := lab.points())
    assert 43_205 <= points["line"][-1] < 44_000


def test_an_unsteady_point_is_named(lab):
    readings = log(100)
    readings["head [m]"][360:460] += 2.5 * np.sin(np.arange(100) * 1.3)
    [(rule, line)] = warnings(lab.analyse(readings))
    assert rule == "unsteady"
    assert 342 <= line < 462


def test_snapshots_with_times_stay_points(lab):
    flow = np.repeat(FLOWS, 5) + np.tile(np.arange(5) / 100, len(FLOWS))
    points = lab.read(
        {"time [s]": np.arange(len(flow)) * 60, "flow [m3/h]": flow, "head [m]": head(flow)}
    )
    assert points["flow_m3_s"] == approx(flow / 3600)


@pytest.mark.parametrize("dwell", [300, 6000])
def test_spikes_are_left_out_of_the_means_and_counted(lab, dwell):
    readings = log(dwell)
    readings["flow [m3/h]"][50::173] = 9999
    readings["head [m]"][70::211] = 0
    assert_true_means(lab.read(readings))
    assert "wild samples of the flow" in lab.check(readings).error


def test_a_long_log_may_change_its_unit_or_start_at_rest(lab):
    lines = table(log(6000)).splitlines()
    later = table(
        {
            name.replace("m3/h", "L/s"): values / (3.6 if "flow" in name else 1)
            for name, values in log(6000).items()
        }
    ).splitlines()
    assert_true_means(lab.read("\n".join([*lines[:21_000], later[0], *later[21_000:]])))
    at_rest = "\n".join([lines[0], *["0,0,0"] * 15_000, *lines[1:]])
    assert_true_means(lab.read(at_rest.replace(",", ";").replace(".", ",")))
