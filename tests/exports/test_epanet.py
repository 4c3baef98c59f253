import numpy as np
import pytest
from pytest import approx

from lab import CHECKOUT, parabola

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
        toolkit.getlinkvalue(project, pump, each)
        for each in (toolkit.FLOW, toolkit.HEADLOSS, toolkit.PUMP_EFFIC)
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
    assert all(len(row) == 3 and len(row[0]) <= 31 for row in rows)
    flow, head = np.array([row[1:] for row in rows], dtype=float).T
    assert all(np.diff(flow) > 0) & all(np.diff(head) < 0)
