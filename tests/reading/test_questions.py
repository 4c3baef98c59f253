"""A refusal asks everything at once, and truthful answers give the clean file's points."""

import re
import tempfile
from pathlib import Path

import numpy as np
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from lab import WATER, G, Lab, head, power

FLOW = np.linspace(0, 100, 6)
VACUUM = 0.1 + 2e-5 * FLOW**2  # bar
TRUE = {  # each role's name, unit and readings
    "speed": ("speed", "rpm", np.full(6, 2900.0)),
    "flow": ("flow", "L/s", FLOW / 3.6),
    "suction_vacuum": ("vacuum", "bar", VACUUM),
    "discharge_pressure": ("discharge pressure", "MPa", WATER * G * head(FLOW) / 1e6 - VACUUM / 10),
    "shaft_power": ("shaft power", "hp", power(FLOW) / 0.7456999),
}
SPOILS = {
    "none": "{name} [{unit}]",
    "no unit": "{name}",
    "odd unit": "{name} [div]",
    "odd name": "X{number} [{unit}]",
}


def answered(proposed, headers):
    """The block as a technician who knows the bench would complete it."""
    lines = []
    for line in proposed.splitlines()[1:]:
        role = re.match(r"(?:# columns: \{|  )(\w+):", line)
        if line.startswith("#") and (not role or role[1] not in TRUE):
            continue
        if role and role[1] in TRUE:
            line = line.removeprefix("# ").replace("unit: FILL-IN", f"unit: {TRUE[role[1]][1]}")
            line = line.replace(
                "position: FILL-IN", f"position: {list(headers).index(role[1]) + 1}"
            )
            line = line.replace("FILL-IN", f"'{headers[role[1]]}'")
        lines.append(line)
    return "\n".join(lines)


@settings(max_examples=60)
@given(
    st.permutations(list(TRUE)),
    st.lists(st.sampled_from(list(SPOILS)), min_size=5, max_size=5),
    st.booleans(),
)
def test_truthful_answers_give_the_clean_points_in_one_round(order, spoils, has_facts):
    headers = {
        role: SPOILS[spoil].format(name=TRUE[role][0], unit=TRUE[role][1], number=number + 10)
        for number, (role, spoil) in enumerate(zip(order, spoils, strict=True))
    }
    columns = {header: TRUE[role][2] for role, header in headers.items()}
    facts = "stages: 1\ncolumns: {ignore: [remark]}\n" * has_facts
    with tempfile.TemporaryDirectory() as folder:
        lab = Lab(Path(folder))
        proposed = lab.account(columns, facts)["proposed_facts"] or ""
        points = lab.read(columns, f"{facts}{answered(proposed, headers)}\n")
    assert points["flow_m3_s"] * 3600 == approx(FLOW)
    assert points["head_m"] == approx(head(FLOW))
    assert points["shaft_power_w"] == approx(1000 * power(FLOW))


def test_the_block_repeats_the_key_that_it_adds_to_and_guesses_nothing(lab):
    columns = {"FT1": FLOW, "head": head(FLOW), "brake force [N]": 50, "speed [rpm]": 2900}
    facts = "stages: 2\ncolumns: {flow: {column: FT1, unit: m3/h}}\n"
    proposed = lab.account(columns, facts)["proposed_facts"]
    assert yaml.safe_load(proposed) == {
        "columns": {
            "flow": {"column": "FT1", "unit": "m3/h"},
            "head": {"position": 2, "unit": "FILL-IN"},
        },
        "torque_arm": "FILL-IN",
    }
    assert "in place of FILL-IN" in lab.refusal(columns, proposed)


def test_a_run_and_its_report_show_the_block(lab):
    lab.add("pump.csv", {"flow": FLOW, "head": head(FLOW)})
    line = "head: {position: 2, unit: FILL-IN}"
    assert line in lab.run(until="report")
    assert line in lab.words()
    assert line in lab.pdf_words()
