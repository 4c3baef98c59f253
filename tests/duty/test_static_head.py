"""The caveat's rows, against the closed forms for H = 50·s² + b·s·Q − 0.004·Q²."""

import numpy as np
from pytest import approx

from lab import efficiency, head, parabola, power

FINE = np.linspace(0, 100, 10_001)
BEST = FINE[efficiency(FINE).argmax()]


def test_each_system_has_its_duty_beside_what_the_laws_promise(lab):
    rows = lab.analyse(parabola())["static_head_caveat"]
    assert [(row["static_share"], row["speed_rpm"]) for row in rows] == [
        (share, 2320) for share in (0, 0.25, 0.5, 0.75)
    ]
    promised = 0.8 * BEST / 3600, 0.64 * head(BEST), 512 * power(BEST)
    for row in rows:
        static = row["static_share"] * head(BEST)
        flow = np.sqrt((32 - static) / (0.004 + (head(BEST) - static) / BEST**2))
        duty = flow / 3600, head(flow, 2320), 1000 * power(flow, 2320)
        assert (row["flow_m3_s"], row["head_m"], row["shaft_power_w"]) == approx(duty, rel=3e-3)
        assert tuple(row["naive"].values()) == approx(promised, rel=2e-3)
        assert row["lowest_speed_rpm"] == approx(2900 * np.sqrt(static / 50), rel=1e-3)


def test_a_drooping_curve_is_slowed_less_and_delivers_until_the_system_is_its_tangent(lab):
    flow = parabola()["flow [m3/h]"]
    results = lab.analyse(parabola() | {"head [m]": head(flow) + 0.3 * flow})
    best, row = results["best_efficiency"], results["static_head_caveat"][-1]
    assert (row["static_share"], row["speed_rpm"]) == (0.75, 2610)
    resistance = 0.25 * best["head_m"] / (3600 * best["flow_m3_s"]) ** 2
    highest = 50 + 0.3**2 / (4 * (0.004 + resistance))
    expected = 2900 * np.sqrt(0.75 * best["head_m"] / highest)
    assert row["lowest_speed_rpm"] == approx(expected, rel=1e-3)


def test_no_stopping_speed_is_claimed_short_of_shut_off(lab):
    rows = lab.analyse({name: own[3:] for name, own in parabola().items()})["static_head_caveat"]
    assert [row["lowest_speed_rpm"] for row in rows] == [None] * 4


def test_a_best_point_with_no_curve_below_it_gives_way_to_a_usual_duty(lab):
    rows = lab.analyse({name: own[6:] for name, own in parabola().items()})["static_head_caveat"]
    assert [row["through"]["flow_m3_s"] * 3600 for row in rows] == approx([80] * 4)


def test_it_needs_a_speed_but_no_power(lab):
    readings = parabola()
    del readings["shaft power [kW]"]
    rows = lab.analyse(readings)["static_head_caveat"]
    assert [row["naive"]["flow_m3_s"] * 3600 for row in rows] == approx([48] * 4)
    del readings["speed [rpm]"]
    assert lab.analyse(readings)["static_head_caveat"] == []


def test_a_stated_system_comes_first_and_the_caveat_is_said_once(lab):
    lab.add("pump.csv", parabola(), "system: {static_head: 15 m, flow: 50 m3/h, head: 30 m}")
    lab.run(until="report")
    words = lab.words()
    assert words.index("The pump in its system") < words.index("Static head and a change of speed")
    assert words.count("only in a system with no static head") == 1
