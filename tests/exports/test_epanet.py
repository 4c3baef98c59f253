import re

import numpy as np
import pytest
from pytest import approx

from lab import CHECKOUT, efficiency, parabola
from pumpbench.exports.epanet import epanet_curves
from pumpbench.stages.report import Report
from pumpbench.stages.workspace import Workspace

toolkit = pytest.importorskip(
    "epanet.toolkit", reason="the EPANET engine has no wheel for this Python"
)

# The mine pump's system: 30 m of lift, and a valve that loses 41 m at 61 m³/h.
NETWORK = """
[JUNCTIONS]
outlet 0 0
top 0 0
[RESERVOIRS]
sump 0
surface {lift}
[PIPES]
spout top surface 0.01 {wide} 140
[VALVES]
friction outlet top {bore} TCV {loss}
[PUMPS]
pump sump outlet HEAD mine-pump-head
[ENERGY]
PUMP pump EFFIC mine-pump-efficiency
"""


@pytest.mark.parametrize(
    ("units", "metre", "millimetre", "cubic_metre_a_second"),
    [("metric", 1, 1, 3600), ("us", 1 / 0.3048, 1 / 25.4, 15850.32)],
)
def test_the_real_engine_finds_our_operating_point(
    lab, units, metre, millimetre, cubic_metre_a_second
):
    for suffix in ("csv", "yaml"):
        lab.write(f"raw/mine-pump.{suffix}", (CHECKOUT / f"raw/mine-pump.{suffix}").read_bytes())
    lab.write("params.yaml", f"report: {{units: {units}}}")
    lab.run(until="report")
    curves = (lab.root / "reports/mine-pump/curves.inp").read_text()
    assert "The droop from 0 to " in curves
    velocity = 61 / 3600 / (np.pi * 0.05**2)
    network = NETWORK.format(
        lift=30 * metre,
        wide=1000 * millimetre,
        bore=100 * millimetre,
        loss=41 * 2 * 9.80665 / velocity**2,
    )
    project = toolkit.createproject()
    toolkit.open(
        project, str(lab.write("net.inp", network + curves)), str(lab.root / "net.rpt"), ""
    )
    toolkit.openH(project)
    toolkit.initH(project, 0)
    toolkit.runH(project)
    pump = toolkit.getlinkindex(project, "pump")
    flow, loss, efficiency = (
        toolkit.getlinkvalue(project, pump, quantity)
        for quantity in (toolkit.FLOW, toolkit.HEADLOSS, toolkit.PUMP_EFFIC)
    )
    toolkit.close(project)
    ours = lab.results("mine-pump")["system"]["operating_points"][-1]
    assert (flow / cubic_metre_a_second, -loss / metre, efficiency) == approx(
        (ours["flow_m3_s"], ours["head_m"], ours["efficiency"]), rel=0.01
    )


def test_a_saddle_is_bridged_and_any_name_makes_a_valid_id(lab):
    readings = parabola(points=21)
    readings["head [m]"] -= 7 * np.exp(-(((readings["flow [m3/h]"] - 35) / 14) ** 2))
    name = "насос; [END] with a very long name indeed, number 12"
    lab.add(f"{name}.csv", readings)
    lab.run(until="report")
    text = (lab.root / "reports" / name / "curves.inp").read_text("utf-8")
    assert "is cut and bridged" in text
    rows = [line.split() for line in text.splitlines() if "-head " in line]
    assert all(len(row) == 3 and len(row[0]) <= 30 for row in rows)
    flow, head = np.array([row[1:] for row in rows], dtype=float).T
    assert all(np.diff(flow) > 0) & all(np.diff(head) < 0)


def exported(lab, **tests):
    """Each test's file, made without drawing its report."""
    for name, (readings, facts) in tests.items():
        lab.add(f"{name}.csv", readings, facts)
    lab.run()
    analyses = Report(Workspace(lab.root)).analyses(list(tests)).values()
    return [
        epanet_curves(analysis.rated, analysis.test, "metric").decode() for analysis in analyses
    ]


def test_the_engine_takes_the_curves_of_tests_with_like_names_together(lab):
    names = [
        "насос",
        "помпа",
        "north station, duty pump no 1",
        "south station, duty pump no 1",
        "a" * 20,
    ]
    texts = exported(lab, **dict.fromkeys(names, (parabola(), None)))
    curves = "".join(text[text.index("[CURVES]") : text.index("[END]")] for text in texts)
    ids = list(dict.fromkeys(re.findall(r"(?m)^(\S+) [\d.]+ ", curves)))
    project = toolkit.createproject()
    network = NETWORK.format(lift=10, wide=1000, bore=100, loss=1).replace(
        "mine-pump-head", ids[-2]
    )
    network = network.replace("mine-pump-efficiency", ids[-1])
    toolkit.open(
        project, str(lab.write("net.inp", network + curves)), str(lab.root / "net.rpt"), ""
    )
    assert [toolkit.getcurveindex(project, curve) for curve in ids] == list(range(1, 11))
    toolkit.close(project)


def test_efficiency_is_from_wire_to_water_and_a_late_start_is_told(lab):
    late = {name: values[3:] for name, values in parabola().items()}
    alone, with_motor = exported(lab, a=(late, None), b=(parabola(), "motor_efficiency: 90 %"))
    assert "motor's efficiency is not known" in alone
    assert "EPANET shuts the pump above 46.4 m" in alone
    assert "not known" not in with_motor
    assert "shuts" not in with_motor
    found = float(re.search(r"b-efficiency 50 (\S+)", with_motor)[1])
    assert found == approx(90 * efficiency(50), rel=1e-3)
