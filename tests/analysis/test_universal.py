import numpy as np
from pytest import approx

from lab import efficiency, parabola
from pumpbench.analysis.universal import universal_map
from pumpbench.exports.tables import read_curves


def chart(lab, readings):
    lab.analyse(readings)
    return universal_map(read_curves((lab.root / "processed/curves/pump.csv").read_text())[1:])


def test_under_exact_similarity_the_lines_are_parabolas_between_the_tested_speeds(lab):
    found = chart(lab, parabola([2900, 2300, 1700]))
    assert not found.predicted
    assert len(found.lines) >= 4
    for level, lines in found.lines.items():
        for line in lines:
            flow, head = 3600 * line[:, 0], line[:, 1]
            speed = 2900 * np.sqrt((head + 0.004 * flow**2) / 50)
            assert efficiency(flow, speed) == approx(np.full(len(flow), level), abs=1e-3)
            assert (speed.min(), speed.max()) == approx((1700, 2900), rel=1e-3)


def test_the_lines_close_where_efficiency_changes_with_speed(lab):
    readings = parabola([2900, 2300, 1700])
    readings["shaft power [kW]"] *= np.repeat([1.1, 1, 1.1], 11)
    lines = chart(lab, readings).lines
    [island] = lines[max(lines)]
    assert island[0] == approx(island[-1])


def test_one_speed_is_a_prediction(lab):
    assert chart(lab, parabola()).predicted
