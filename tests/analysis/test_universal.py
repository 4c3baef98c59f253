import numpy as np
from pytest import approx

from lab import efficiency, parabola
from pumpbench.analysis.universal import universal_map
from pumpbench.exports.csv_files import read_curves


def chart(lab, readings):
    lab.analyse(readings)
    return universal_map(read_curves((lab.root / "processed/curves/pump.csv").read_text())[1:])


def rows(line):
    return np.column_stack([line.flow_m3_s, line.head_m])


def test_under_exact_similarity_the_lines_are_parabolas_between_the_tested_speeds(lab):
    found = chart(lab, parabola([2900, 2300, 1700]))
    assert not found.predicted
    assert len({line.efficiency for line in found.lines}) >= 4
    for line in found.lines:
        flow, head = (rows(line) * [3600, 1]).T
        speed = 2900 * np.sqrt((head + 0.004 * flow**2) / 50)
        assert efficiency(flow, speed) == approx(np.full(len(flow), line.efficiency), abs=1e-3)
        assert (speed.min(), speed.max()) == approx((1700, 2900), rel=1e-3)


def test_the_lines_close_where_efficiency_changes_with_speed(lab):
    readings = parabola([2900, 2300, 1700])
    readings["shaft power [kW]"] *= np.repeat([1.1, 1, 1.1], 11)
    lines = chart(lab, readings).lines
    [island] = [rows(line) for line in lines if line.efficiency == lines[-1].efficiency]
    assert island[0] == approx(island[-1])


def test_one_speed_is_a_prediction(lab):
    assert chart(lab, parabola()).predicted
