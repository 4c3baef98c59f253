"""Networks of pumps with H = 50 − 2000·Q², against closed forms and the EPANET engine."""

import math

import numpy as np
import pytest
from pytest import approx

from lab import command

FORK = """
nodes: {sump: {level: 0 m}, out: {}, fork: {}, low: {level: 20 m}, high: {level: 30 m}}
pumps: {p1: {test: k50, from: sump, to: out}}
pipes:
  main: {from: out, to: fork, resistance: 500 s2/m5}
  left: {from: fork, to: low, resistance: 3000 s2/m5}
  right: {from: fork, to: high, resistance: 2000 s2/m5}
"""


@pytest.fixture(scope="module")
def lab(shared_lab):
    flow = np.linspace(0, 0.14, 15)
    readings = {"speed [rpm]": 1450, "flow [m3/s]": flow, "head [m]": 50 - 2000 * flow**2}
    shared_lab.add("k50.csv", readings)
    shared_lab.run(until="report")
    return shared_lab


def solved(lab, text):
    found = lab.ask("network", lab.write("network.yaml", text))
    flows = {name: each["flow_m3_s"] for name, each in (found["pumps"] | found["pipes"]).items()}
    return flows, {name: each["head_m"] for name, each in found["nodes"].items()}, found["warnings"]


@pytest.mark.parametrize(
    ("level", "fork", "expected"),
    [(30, 31.274, [0.08655, 0.06130, 0.02524]), (45, 42.774, [0.05376, 0.08713, -0.03336])],
)
def test_a_fork_to_two_tanks(lab, level, fork, expected):
    flows, heads, warnings = solved(lab, FORK.replace("30 m", f"{level} m"))
    assert [flows[each] for each in ("p1", "left", "right")] == approx(expected, rel=1e-3)
    assert (heads["fork"], warnings) == (approx(fork, rel=1e-4), [])


def test_three_wells_in_line(lab):
    text = "nodes:\n  n4: {level: 30 m}\n"
    text += "".join(f"  w{at}: {{level: 0 m, drawdown: 100 s/m2}}\n  n{at}: {{}}\n" for at in "123")
    text += "pumps:\n" + "".join(
        f"  p{at}: {{test: k50, from: w{at}, to: n{at}}}\n" for at in "123"
    )
    text += "pipes:\n" + "".join(
        f"  s{at}: {{from: n{at}, to: n{at + 1}, resistance: 200 s2/m5}}\n" for at in (1, 2, 3)
    )
    flows, _, _ = solved(lab, text)
    assert [flows[f"p{at}"] for at in "123"] == approx([0.05369, 0.05551, 0.06260], rel=1e-3)


def test_series_pairs_in_parallel(lab):
    flows, _, _ = solved(
        lab,
        """
        nodes: {sump: {level: 0 m}, a: {}, b: {}, out: {}, top: {level: 60 m}}
        pumps:
          a1: {test: k50, from: sump, to: a}
          a2: {test: k50, from: a, to: out}
          b1: {test: k50, from: sump, to: b}
          b2: {test: k50, from: b, to: out}
        pipes: {main: {from: out, to: top, resistance: 1000 s2/m5}}
        """,
    )
    assert flows["main"] == approx(math.sqrt(40 / (1000 + 4000 / 4)), rel=1e-3)


def test_the_epanet_engine_agrees_on_real_pipes_with_a_demand(lab):
    toolkit = pytest.importorskip("epanet.toolkit", reason="it has no wheel for this Python")
    pipes = {
        "main": ("out", "fork", 400, 250, 3),
        "left": ("fork", "low", 900, 200, 0),
        "right": ("fork", "high", 300, 150, 5),
    }
    text = FORK.partition("pipes:")[0].replace("fork: {}", "fork: {demand: 90 m3/h}") + "pipes:\n"
    network = "[JUNCTIONS]\nout 0 0\nfork 0 90\n[RESERVOIRS]\nsump 0\nlow 20\nhigh 30\n"
    network += "[OPTIONS]\nHeadloss D-W\n[PUMPS]\np1 sump out HEAD k50-head\n[PIPES]\n"
    for name, (start, end, length, bore, fittings) in pipes.items():
        sizes = f"length: {length} m, bore: {bore} mm, roughness: 0.1 mm, fittings: {fittings}"
        text += f"  {name}: {{from: {start}, to: {end}, {sizes}}}\n"
        network += f"{name} {start} {end} {length} {bore} 0.1 {fittings}\n"
    project, curves = toolkit.createproject(), (lab.root / "reports/k50/curves.inp").read_text()
    toolkit.open(project, str(lab.write("a.inp", network + curves)), str(lab.root / "a.rpt"), "")
    toolkit.openH(project)
    toolkit.initH(project, 0)
    toolkit.runH(project)
    flows, _, _ = solved(lab, text)
    theirs = {
        name: toolkit.getlinkvalue(project, toolkit.getlinkindex(project, name), toolkit.FLOW)
        / 3600
        for name in flows
    }
    toolkit.close(project)
    assert flows == approx(theirs, abs=0.005 * flows["p1"])


def test_a_pump_that_cannot_open_its_check_valve_is_named(lab):
    flows, _, [warning] = solved(lab, FORK.replace("20 m", "60 m").replace("30 m", "70 m"))
    assert (flows["p1"], flows["left"]) == (0, approx(math.sqrt(10 / 5000)))
    assert warning.startswith("p1 can be shut out")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("sump: {level: 0 m}", "sump: {level: 80 m}", "p1 would run past its measured curve"),
        ("out: {},", "out: {}, island: {demand: 5 m3/h},", "joins island"),
        ("to: high", "to: hihg", "line 7: There is no node “hihg”. Did you mean “high”?"),
        ("test: k50", "test: k80", "p1: There are no results for the test “k80”"),
        ("500 s2/m5", "500", "line 5"),
    ],
)
def test_a_network_with_no_answer_names_the_cause(lab, old, new, words):
    assert words in lab.complaint("network", lab.write("wrong.yaml", FORK.replace(old, new)))


def test_each_pumps_duty_is_drawn(lab):
    file, plot = lab.write("network.yaml", FORK), lab.root / "network.svg"
    assert " 311.6 " in command("network", file, "--workspace", lab.root, "--plot", plot).out
    assert "p1: k50" in plot.read_text("utf-8")
