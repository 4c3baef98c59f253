"""Readings that no rotodynamic pump gives on a liquid, and the machine that they look like."""

import numpy as np

from pumpbench.curves.robust import correlation
from pumpbench.grouping.speeds import FEWEST_FLOWS, MOST_MOTOR_SLIP, distinct_flows, speed_groups
from pumpbench.hydraulics.constants import GRAVITY, Array
from pumpbench.hydraulics.similarity import specific_speed
from pumpbench.records.findings import ask, choice, flag, is_it, suggest
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import Table
from pumpbench.reduction.assumptions import ask_to_add, lacks_flow
from pumpbench.reduction.bench import Measured
from pumpbench.reduction.measure import measure, with_vacuum_sign
from pumpbench.schema.facts import LIGHTEST_LIQUID
from pumpbench.schema.gases import GASES
from pumpbench.schema.machines import MACHINES, PUMP, on_a_gas_at
from pumpbench.wording.phrases import Phrase, phrase

_MOST_SPECIFIC_SPEED = 3000  # twice the fastest axial pump's n_s
_FAINT, _MUCH_FLOW = 3e3, 0.02  # Pa and m³/s: no pump so large lifts water by only 0.3 m
_LEAST_EFFICIENCY = 0.1  # below it, a pressure in the wrong unit is the likelier cause
_MOST_EFFICIENCY = 2.5  # and likewise above: a compressor that is worked as a pump stays below it
_LONGEST_FINE_UNIT = 0.03  # m: fans are gauged in millimetres or inches of water, and pumps are not
_STEADY_FLOW = 0.25  # of the top flow: what a worn gear pump loses to leakage
_ROOTS_FLOW = 0.4  # and what a Roots blower loses
_LEAKY_FLOW, _VAST_LOAD = 0.5, 8  # over so wide a range of pressure, any impeller would lose more
_WIDEST_OPENING = 3  # the largest flow a revolution over the least, with a slow run's leakage
_WIDE_LOAD = 2.5  # the highest pressure over the lowest
_LEAST_LOAD = 2e5  # Pa: an axial pump's curve is steep too, but its head is far lower
_POWER_SWING = 1.5  # the largest power over the least: a cavitating pump's hardly moves
_FOLLOWS_CLOSELY = 0.9  # a rank correlation


def with_machine(test: PumpTest) -> PumpTest:
    """The test, with a warning if its readings look like another machine's."""
    if test.refused or any(lacks_flow(table) or not table.is_throttled for table in test.tables):
        return test
    if test.facts.machine:
        return _with_swept_volume_asked(test)
    for table in test.tables:
        measured = measure(with_vacuum_sign(table))
        if min(np.sum(measured.speed_rpm < 0), np.sum(measured.flow < 0)) >= FEWEST_FLOWS:
            question = suggest("ask.if-so", table.facts_file, choice(kind="four-quadrant"))
            return test.with_findings([flag("machine.signed", table.source, asking=question)])
        if found := _of_a_gas(table, measured):
            name, sign = found
            question = is_it(name, table.facts_file)
            finding = flag(f"machine.{name}", table.source, asking=question, sign=sign)
            return test.with_findings([finding])
        if _displaces(measured, _STEADY_FLOW, _LEAST_LOAD):
            return _as_displacing(test, table)
    return test


def _with_swept_volume_asked(test: PumpTest) -> PumpTest:
    table = test.tables[0]
    if test.facts.traits.displaces != "if-swept" or not _displaces(measure(table), _ROOTS_FLOW, 0):
        return test
    question = ask_to_add(table, displacement="2 L")
    return test.with_findings([flag("machine.piston", table.source, asking=question)])


def _as_displacing(test: PumpTest, evidence: Table) -> PumpTest:
    """Such readings need nothing more, so they are worked as that machine's while we ask."""
    name = next(row.name for row in MACHINES.values() if row.displaces == "always")
    yes, no = choice(machine=name), choice(machine=PUMP.name)
    question = ask("ask.confirm", evidence.facts_file, yes, no, yes=yes, no=no)
    tables = [table.replace(facts=table.facts.replace(machine=name)) for table in test.tables]
    test = test.replace(tables=tables, facts=test.facts.replace(machine=name))
    return test.with_findings([flag(f"machine.{name}", evidence.source, asking=question)])


def _of_a_gas(table: Table, measured: Measured) -> tuple[str, Phrase] | None:
    is_usable = (measured.flow > 0) & (measured.head > 0) & (measured.density > 0)
    if is_usable.sum() < FEWEST_FLOWS:
        return None
    columns = measured.flow, measured.head, measured.speed_rpm, measured.density
    flow, head, speed, density = np.median(np.array(columns)[:, is_usable], axis=1).tolist()
    efficiency = np.median(measured.efficiency[is_usable])
    pressure = GRAVITY * density * head
    machine = on_a_gas_at(pressure).name
    if density < LIGHTEST_LIQUID:
        return machine, phrase("sign.light", density_kg_m3=density)
    if table.facts.gas in GASES and not table.has("density"):
        return machine, phrase("sign.gas", name=table.facts.gas)
    if (meter := table.columns.get("flow")) and meter.unit.text.casefold().endswith("cfm"):
        return machine, phrase("sign.cfm")
    gauge = table.columns.get(table.sources["head"][-1])
    is_in_metres = (
        gauge and gauge.unit.dimension == "length" and gauge.unit.factor > _LONGEST_FINE_UNIT
    )
    if is_in_metres or efficiency < _LEAST_EFFICIENCY:
        return None
    is_fast = specific_speed(speed, flow, head) > _MOST_SPECIFIC_SPEED
    if (is_fast or (pressure < _FAINT and flow > _MUCH_FLOW)) and not efficiency > _MOST_EFFICIENCY:
        return machine, phrase("sign.slight", flow_m3_s=flow, head_m=head)
    return None


def _displaces(measured: Measured, flow_range: float, least_load: float) -> bool:
    """At each speed the flow hardly changes over a wide range of pressure, which power follows."""
    speed = measured.speed_rpm
    speed = speed if np.isfinite(speed).any() else np.ones(len(speed))
    rows = np.flatnonzero((speed > 0) & (measured.flow > 0) & (measured.head > 0))
    if len(rows) < FEWEST_FLOWS or np.mean(measured.efficiency[rows] > 1) > 0.5:
        return False
    opening = measured.flow[rows] / speed[rows]
    if opening.min() < opening.max() / _WIDEST_OPENING:
        return False
    pressure = GRAVITY * measured.density * measured.head
    votes = []
    for group in speed_groups(speed[rows], pressure[rows], MOST_MOTOR_SLIP):
        flow, load = measured.flow[rows[group]], pressure[rows[group]]
        if len(group) >= FEWEST_FLOWS:
            loses = _LEAKY_FLOW if load.max() > _VAST_LOAD * load.min() else flow_range
            is_steady = 0 < np.ptp(flow) < loses * flow.max()
            is_wide = load.max() > max(least_load, _WIDE_LOAD * load.min())
            votes.append(is_steady and is_wide and _follows(load, measured.power[rows[group]]))
    return bool(votes) and all(votes)


def _follows(load: Array, power: Array) -> bool:
    """Whether the power, if it was measured, rises with several loads."""
    if distinct_flows(load) < FEWEST_FLOWS:
        return False
    if np.isnan(power).all():
        return True
    swings = np.nanmax(power) > _POWER_SWING * np.nanmin(power)
    return bool(swings and correlation(load, power) > _FOLLOWS_CLOSELY)
