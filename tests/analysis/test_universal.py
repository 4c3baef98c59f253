import numpy as np
import pytest
from pytest import approx

from lab import efficiency, parabola, stacked
from pumpbench.analysis.universal import universal_map
from pumpbench.exports.csv_files import read_curves

BEST = efficiency(np.linspace(0, 100, 10_001)).max()


def chart(lab, readings, facts=None):
    lab.analyse(readings, facts)
    rated, *tested = read_curves((lab.root / "processed/curves/pump.csv").read_text())
    return universal_map(tested, rated, 0.9)


def speeds_and_efficiencies(line):
    flow, head = (rows(line) * [3600, 1]).T
    speed = 2900 * np.sqrt((head + 0.004 * flow**2) / 50)
    return speed, efficiency(flow, speed)


def rows(line):
    return np.column_stack([line.flow_m3_s, line.head_m])


def test_under_exact_similarity_the_lines_are_parabolas_between_the_tested_speeds(lab):
    found = chart(lab, parabola([2900, 2300, 1700]))
    assert not found.predicted
    assert {round(100 * line.efficiency) for line in found.lines} == set(range(40, 70, 5))
    for line in found.lines:
        speed, there = speeds_and_efficiencies(line)
        assert there == approx(np.full(len(speed), line.efficiency), abs=1e-3)
        assert (speed.min(), speed.max()) == approx((1700, 2900), rel=1e-3)


def test_the_lines_close_where_efficiency_changes_with_speed(lab):
    readings = parabola([2900, 2300, 1700])
    readings["shaft power [kW]"] *= np.repeat([1.1, 1, 1.1], 11)
    lines = chart(lab, readings).lines
    [island] = [rows(line) for line in lines if line.efficiency == lines[-1].efficiency]
    assert island[0] == approx(island[-1])


@pytest.mark.parametrize("peaks", [(0.649, 0.652, 0.649), (0.645, 0.645, 0.58)])
def test_neither_scatter_nor_the_interpolation_closes_a_line(lab, peaks):
    readings = parabola([2900, 2300, 1700])
    scatter = 1 + 0.006 * np.tile([1, -1, -1, 1, 1, -1, 1, -1, -1, 1, -1], 3)
    readings["shaft power [kW]"] *= BEST / np.repeat(peaks, 11) * scatter
    for line in chart(lab, readings).lines:
        assert speeds_and_efficiencies(line)[0].max() == approx(2900, rel=2e-3)


def test_a_short_run_between_two_whole_ones_bends_no_line(lab):
    readings = stacked(parabola([2900]), parabola([2300], points=5, top=30), parabola([1700]))
    for line in chart(lab, readings).lines:
        there = speeds_and_efficiencies(line)[1]
        assert there == approx(np.full(len(there), line.efficiency), abs=2e-3)


def test_the_best_line_and_the_working_zone(lab):
    found = chart(lab, parabola([2900, 2300, 1700]))
    speed, there = speeds_and_efficiencies(found.best_line)
    assert there == approx(np.full(len(there), BEST), abs=2e-4)
    assert (speed.min(), speed.max()) == approx((1700, 2900), rel=1e-3)
    [zone] = found.zones
    speed, there = speeds_and_efficiencies(zone)
    edge = there[(speed > 1710) & (speed < 2890)]
    assert edge == approx(np.full(len(edge), 0.9 * BEST), abs=1e-3)
    assert there.min() == approx(0.9 * BEST, abs=1e-3)


def test_one_speed_is_a_prediction_that_reaches_the_rated_speed(lab):
    found = chart(lab, parabola([2320]), "rated_speed: 2900 rpm")
    assert found.predicted
    assert found.converted_paces == approx([1740, 2030, 2610, 2900])
    speed = speeds_and_efficiencies(found.best_line)[0]
    assert (speed.min(), speed.max()) == approx((1740, 2900), rel=1e-3)
