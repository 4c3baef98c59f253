import pytest
from pytest import approx

from pumpbench.reading.units import find_unit, load_data

_NOT_DIMENSIONS = ("exact", "absolute_marks", "gauge_marks")


def test_every_listed_spelling_converts():
    for dimension, units in load_data("units.yaml").items():
        for spellings in units.values() if dimension not in _NOT_DIMENSIONS else ():
            wanted = ("pressure" if dimension == "water_column" else dimension,)
            found = [find_unit(spelling, wanted) for spelling in spellings]
            assert len({unit.factor for unit in found}) == 1, spellings


@pytest.mark.parametrize(
    ("spelling", "dimension", "factor"),
    [
        ("m3s-1", "volume_flow", 1),
        ("imp gal/min", "volume_flow", 4.54609e-3 / 60),
        ("bpd", "volume_flow", 0.158987295 / 86400),
        ("t/h", "mass_flow", 1 / 3.6),
        ("мм рт. ст.", "pressure", 133.322387),
        ("inHg", "pressure", 3386.389),
        ("ft H2O", "pressure", 2989.067),
        ("mH2O abs", "absolute_pressure", 9806.65),
        ("psia", "absolute_pressure", 6894.757),
        ("lb-in", "torque", 0.112984829),
        ("л.с.", "power", 735.49875),
        ("mW", "power", 1e-3),
        ("MW", "power", 1e6),
        ("rad/s", "speed", 9.5492966),
        ("1/s", "speed", 60),
        ("lb/ft3", "density", 16.018463),
    ],
)
def test_published_factors(spelling, dimension, factor):
    assert find_unit(spelling, (dimension,)).factor == approx(factor)


def test_temperatures_have_offsets():
    assert find_unit("°F", ("temperature",)).written(100, 6) == 212
    assert find_unit("K", ("temperature",)).written(20, 6) == 293.15
