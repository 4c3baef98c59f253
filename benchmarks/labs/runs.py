"""What a lab does with a machine: which runs it takes, and what else it writes down."""

from dataclasses import dataclass, field
from random import Random
from typing import Any

from benchmarks.labs import machines
from benchmarks.labs.machines import Bench

# What may differ between the runs in one file.
_SERIES = {
    "rotodynamic": ["speed", "frequency", "serial", "impeller_diameter"],
    "displacement": ["speed", "serial", "stroke", "temperature"],
    "fan": ["speed", "serial"],
    "compressor": ["speed", "serial"],
}
# A reader may ask about any of these, in place of knowing what the extra word means.
_QUALIFIED = {
    "velocity_pressure", "static_efficiency", "polytropic_efficiency", "corrected_flow",
    "rated_speed", "rated_power", "flow_share",
}  # fmt: skip


@dataclass
class Test:
    bench: Bench
    runs: list[list[dict[str, Any]]]
    varied: str | None
    told_by: str  # how the runs are told apart: by a column, labels, sheets or nothing
    quantities: list[str]  # the table's columns
    doubts: list[str] = field(default_factory=list)  # each fair reason for a warning


def take_test(random: Random) -> Test:
    kinds = [machines.pump, machines.displacement_pump, machines.fan, machines.compressor]
    bench = random.choices(kinds, [5, 2, 2, 2])[0](random)
    varied = random.choice(_SERIES[bench.machine]) if random.random() < 0.4 else None
    told_by = "column"
    if varied in ("speed", "serial", "impeller_diameter"):
        ways = ["column", "column", "labels", "sheets", *["nothing"] * (varied == "serial")]
        told_by = random.choice(ways)
    test = Test(bench, _runs(random, bench, varied), varied, told_by, list(bench.measured))

    if varied and told_by == "column":
        test.quantities.insert(0, varied)
    if varied == "frequency":
        test.quantities.insert(0, "rated_speed")
    elif varied != "speed" and random.random() < 0.6:
        test.quantities.insert(random.choice([0, len(test.quantities)]), "speed")
    elif varied != "speed":
        bench.stated["speed"] = bench.speed
    _add_spare_columns(random, test)

    test.doubts += [name for name in test.quantities if name in _QUALIFIED]
    if varied in ("stroke", "temperature") or told_by == "nothing":
        test.doubts.append("runs that are not named as tests")
    if bench.machine != "rotodynamic" and random.random() < 0.1:
        test.doubts.append("machine not named")
    elif bench.machine != "rotodynamic":
        bench.facts["machine"] = bench.machine
    return test


def _runs(random: Random, bench: Bench, varied: str | None) -> list[list[dict[str, Any]]]:
    settings: list[dict[str, float]] = [{}]
    if varied in ("speed", "frequency"):
        settings += [{"speed": bench.speed * share} for share in (0.8, 0.6)[: random.randint(1, 2)]]
    elif varied == "temperature":
        settings.append({"temperature": 80})
    elif varied:
        settings.append({"size": random.choice([0.8, 0.85])})
    count, serial = random.randint(6, 12), random.randrange(1000, 9000)
    places = [index / (count - 1) for index in range(count)][:: random.choice([1, 1, -1])]
    runs = []
    for index, setting in enumerate(settings):
        rows = [bench.point(at, **{"speed": bench.speed, "size": 1} | setting) for at in places]
        # Speeds of one machine belong to one test. All else must be kept apart.
        curve = 0 if varied in ("speed", "frequency") else index
        labels = {"curve": curve, "serial": f"A{serial + 7 * index}"}
        runs.append([row | labels for row in rows])
    return runs


def _add_spare_columns(random: Random, test: Test) -> None:
    rows = [row for run in test.runs for row in run]
    flow = "flow" if "flow" in rows[0] else "gas_flow"
    top_flow, top_power = (max(row[name] for row in rows) for name in (flow, "shaft_power"))
    room, bearing = random.uniform(16, 28), random.uniform(55, 80)
    for number, row in enumerate(rows, 1):
        row["number"] = number
        row["noise"] = random.uniform(72, 76)
        row["room_temperature"] = room + random.uniform(-0.3, 0.3)
        row["bearing_temperature"] = bearing + random.uniform(-1, 1)
        row["flow_share"] = row[flow] / top_flow
        mains = 60 if test.bench.speed in (1150, 1750, 1800, 3500) else 50
        row["frequency"] = mains * row["speed"] / test.bench.speed
        row["rated_speed"] = test.bench.speed
        row["rated_power"] = float(f"{1.3 * top_power:.2g}")

    chances = {"noise": 0.1, "bearing_temperature": 0.12, "rated_power": 0.06, "flow_share": 0.06}
    if flow == "flow":  # beside a gas, the room's temperature could well be the inlet's
        chances["room_temperature"] = 0.12
    if {"torque", "shaft_power"} & set(test.quantities):
        chances["efficiency"] = 0.2  # the lab's own result
    for name, chance in chances.items():
        if random.random() < chance:
            test.quantities.insert(random.randint(0, len(test.quantities)), name)
    if random.random() < 0.3:
        test.quantities.insert(0, "number")
    if random.random() < 0.15:
        test.quantities.append("remark")
