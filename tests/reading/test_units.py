import pytest
from pytest import approx

from pumpbench.reading.units import find_unit
from pumpbench.schema.record import shipped_table

# From NIST Special Publication 811, appendix B, in the order of units.yaml.
FACTORS = {
    "length": [1, 1e-3, 1e-2, 0.0254, 0.3048, 1000 / 9.80665, 1 / 9.80665],
    "area": [1, 1e-4, 1e-6, 6.4516e-4, 9.290304e-2],
    "volume": [1.638706e-5, 1, 1e-3, 1e-6, 1e3, 3.785412e-3, 4.54609e-3, 3785.412, 2.831685e-2,
               0.1589873],
    "mass": [1, 1e-3, 1e3, 0.4535924],
    "time": [1, 1e-3, 60, 3600, 86400],
    "force": [1, 10, 1e3, 9.80665, 4.448222],
    "volume_flow": [1e-3, 1.666667e-5, 2.777778e-7, 2.777778e-4, 1.666667e-2, 1, 6.309020e-5,
                    1.051503e-6, 7.576817e-5, 4.381264e-2, 1.157407e-2, 2.831685e-2, 4.719474e-4,
                    0.4719474, 1.840131e-6, 2.649788e-3, 4.416314e-5],
    "standard_flow": [2.777778e-4, 1.666667e-2, 1.666667e-5, 4.719474e-4],
    "pressure": [1, 10, 100, 1e3, 1e6, 1e5, 100, 6894.757, 101_325, 98_066.5, 9.80665, 133.3224,
                 1333.224, 3386.389],
    "water_column": [9806.65, 98.0665, 9.80665, 249.0889, 2989.067],
    "absolute_pressure": [98_066.5],
    "torque": [9.80665, 0.0980665, 1.355818, 0.1129848, 7.061552e-3],
    "power": [1, 1e3, 745.6999, 735.4988],
    "speed": [1, 1000, 60, 9.549297],
    "frequency": [1],
    "angle": [1],
    "velocity": [1, 0.3048],
    "vibration": [1e-3, 0.0254],
    "kinematic_viscosity": [1e-6, 1],
    "dynamic_viscosity": [1e-3, 1],
    "temperature": [1, 5 / 9, 1],
    "voltage": [1, 1e3],
    "current": [1, 1e-3],
    "resistance": [1, 3600**2, 0.3048 / 6.309020e-5**2],
    "drawdown": [1, 3600, 1000, 0.3048 / 6.309020e-5],
    "displacement": [1e-6, 1e-3, 1.638706e-5],
    "molar_mass": [1e-3],
    "ratio": [0.01, 1],
}  # fmt: skip


def test_every_listed_spelling_has_its_published_factor():
    for dimension, units in shipped_table("reading/units.yaml").items():
        if dimension in ("exact", "marks", "offered"):
            continue
        wanted = ("pressure" if dimension == "water_column" else dimension,)
        for spellings, factor in zip(units.values(), FACTORS[dimension], strict=True):
            for spelling in spellings:
                assert find_unit(spelling, wanted).factor == approx(factor, rel=2e-6), spelling


@pytest.mark.parametrize(
    ("spelling", "dimension", "factor"),
    [
        ("ML/Day", "volume_flow", 1000 / 86400),
        ("mL/min", "volume_flow", 1e-6 / 60),
        ("cubic metres per hour", "volume_flow", 1 / 3600),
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


def test_thousands_in_words_are_not_dropped(lab):
    points = lab.read("Подача, тыс. м3/ч;head [m]\n3.6;10\n7.2;8\n")
    assert points["flow_m3_s"] == approx([1, 2])
