"""One simple cause for a whole test that looks wrong: swapped gauges, a sign, a fact, a unit."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np

from pumpbench.curves.robust import correlation, near_top, reading_near_top, typical
from pumpbench.grouping.speeds import FEWEST_FLOWS, distinct_flows
from pumpbench.hydraulics.constants import GRAVITY, STANDARD_ATMOSPHERE
from pumpbench.hydraulics.similarity import YARDSTICK_RANGE, specific_speed, yardstick_efficiency
from pumpbench.records.findings import Finding, ask, choice, example, flag, is_it, suggest
from pumpbench.records.points import PumpTest, values
from pumpbench.records.readings import Table
from pumpbench.records.setting import VISCOUS
from pumpbench.reduction.bench import MOTOR_INPUTS, Measured
from pumpbench.reduction.measure import CLEAR_TREND, measure, scaling
from pumpbench.schema.machines import MACHINES, PUMP
from pumpbench.schema.roles import SUCTION_ROLES
from pumpbench.screening.typed_results import disagreements
from pumpbench.weighing.units import in_other_units
from pumpbench.wording.phrases import Phrase, phrase, role_name, sentences

_LOWEST_EFFICIENCY = 0.094  # a tenth of the best there can be
_LEAST_OF_THE_USUAL = 0.25  # a worn or tiny pump still gives more of the yardstick than this
_ORDINARY_EFFICIENCY = (0.2, 0.95)  # what a mended unit must lead to, to be named
_TYPICAL_EFFICIENCY = 0.6
_AS_USUAL = 0.3  # in the logarithm: sound pumps differ so much from the usual efficiency
_FASTEST_FLOW = 25.0  # m/s in a pipe: five times what a bench is built for
_FASTEST_INLET = 10.0  # m/s: its velocity head alone takes half the atmosphere
_FAST_FLOW = 8.0  # m/s: past it, the bores themselves are in doubt
_NEARLY_ALL = 0.75  # of the rows
_RISES_WITH_FLOW = 0.85  # a rank correlation that scatter on a level reading hardly ever makes
_LEAST_SUCTION_SWING = 0.002  # of the top head: a smaller one is harmless whatever its sign
_LEAST_POSSIBLE = 0.01  # efficiency, with any liquid and at any valve setting
_BORES, _MUCH_WIDER = ("suction_diameter", "discharge_diameter"), 10
_MOST_GUESSES = 3


class _Symptom(NamedTuple):
    words: Phrase
    efficiency: Literal["too high", "too low"] | None = None  # if that is what looks wrong


def whole_table_causes(table: Table, test: PumpTest) -> Iterator[Finding]:
    measured = measure(table)
    place = table.source, table.header_line
    if np.mean(measured.head > 0) < 1 - _NEARLY_ALL:
        swapped = np.mean(measured.suction_pressure > measured.discharge_pressure) > _NEARLY_ALL
        case = "swapped-gauges" if swapped else "no-head"
        bores = _of_bores("no-head.bores", table, measured, test)
        yield bores or flag(case, *place, file=table.facts_file)
    elif len(table.lines) > 2 and np.mean(measured.flow < 0) > 0.6:
        yield flag("no-flow", *place)
    else:
        if not (table.is_cavitation or test.subject):
            yield from _vacuum_sign(table, measured)
        yield from disagreements(table, test)
        if symptom := _symptom(measured, test):
            yield _cause(symptom, table, measured, test)


def _cause(symptom: _Symptom, table: Table, measured: Measured, test: PumpTest) -> Finding:
    """What is known of the motor, the liquid and the valve comes before any doubt of a unit."""
    best, motor = _best_efficiency(measured), table.facts.constants.get("motor_efficiency")
    if symptom.efficiency == "too high" and best >= 0 and motor:
        overall = motor.value * float(np.nanmax(measured.efficiency))
        most = _ORDINARY_EFFICIENCY[1] * test.facts.traits.highest_efficiency
        if table.power_role in MOTOR_INPUTS and overall <= most:
            return flag(
                "motor-efficiency",
                table.source,
                asking=ask("ask.correct", table.facts_file, example(motor_efficiency="90 %")),
                symptom=symptom.words,
                given_share=motor.value,
                least_share=overall,
            )
    if symptom.efficiency == "too low" and best >= _LEAST_POSSIBLE:
        if np.any(measured.viscosity > VISCOUS):
            return flag("low-efficiency.viscous", table.source, efficiency=best)
        on_curves = [point for point in test.points if point.purpose == "curve"]
        if distinct_flows(values(on_curves, "rated_flow_m3_s")) < FEWEST_FLOWS:
            return flag("low-efficiency.valve", table.source, efficiency=best)
    if machine := _other_pump(measured, test):
        return flag(f"machine.{machine}", table.source, asking=is_it(machine, table.facts_file))
    guesses = _unit_guesses(table, measured, test)
    cause = phrase("guess.explained", guesses=guesses) if guesses else None
    if bores := _of_bores("implausible.bores", table, measured, test):
        is_known = best > 0  # with no efficiency to vouch for it, the flow may be what is wrong
        return bores if is_known else bores.replace(message=sentences(bores.message, cause))
    case = "unit" if cause else "implausible"
    return flag(case, table.source, symptom=symptom.words, cause=cause, file=table.facts_file)


def _other_pump(measured: Measured, test: PumpTest) -> str | None:
    """One that gives so much head at so low an efficiency, with its power greatest at shut-off."""
    ratio, best = _head_over_tip_speed(measured, test), _best_efficiency(measured)
    if test.facts.machine or correlation(measured.flow, measured.power) > -CLEAR_TREND:
        return None
    for row in MACHINES.values():
        is_impeller = row.displaces == "never" and not row.is_gas
        if is_impeller and PUMP.head_over_tip_speed[1] < ratio < row.head_over_tip_speed[1]:
            return row.name if _LOWEST_EFFICIENCY < best < row.highest_efficiency else None
    return None


def _of_bores(case: str, table: Table, measured: Measured, test: PumpTest) -> Finding | None:
    """Where all would be well in wider pipes, as when the bores given are another bench's."""
    if (fastest := _fastest(measured)) < _FAST_FLOW:
        return None
    wider = measure(table, scaling(_BORES, _MUCH_WIDER))
    is_mended = _oddness(wider, test) is not None
    return flag(case, table.source, velocity_m_s=fastest) if is_mended else None


def _vacuum_sign(table: Table, measured: Measured) -> Iterator[Finding]:
    """Suction falls as the flow grows, so one that climbs has the wrong sign."""

    def as_other(case: str, role: str, other: str) -> Finding:
        answer = choice(columns={other: {"position": table.columns[role].position}})
        return flag(case, table.source, asking=suggest("ask.if-wrong", table.facts_file, answer))

    if lift := table.columns.get("suction_lift"):
        if correlation(measured.flow, np.array(lift.values, dtype=float)) < -_RISES_WITH_FLOW:
            yield as_other("vacuum-sign.lift", "suction_lift", "suction_pressure")
        return
    role, other = SUCTION_ROLES if SUCTION_ROLES[0] in table.columns else SUCTION_ROLES[::-1]
    suction = measured.suction_pressure
    if role not in table.columns or len(suction) < 4:
        return
    if correlation(measured.flow, suction) < _RISES_WITH_FLOW:
        return
    is_vacuum_sized = np.nanmax(np.abs(suction)) < STANDARD_ATMOSPHERE
    least_swing = _LEAST_SUCTION_SWING * GRAVITY * np.nanmax(measured.density * measured.head)
    matters = np.nanmax(suction) - np.nanmin(suction) > least_swing
    if is_vacuum_sized and matters and (role == "suction_vacuum" or typical(suction) > 0):
        yield as_other("vacuum-sign", role, other)


def _best_efficiency(measured: Measured) -> float:
    """NaN where too few rows give one."""
    efficiency = measured.efficiency[np.isfinite(measured.efficiency) & (measured.flow > 0)]
    # A flow far too large can turn the head negative, through the velocity head.
    return reading_near_top(np.abs(efficiency), 0.7) if len(efficiency) >= 2 else np.nan


def _usual_efficiency(measured: Measured, test: PumpTest) -> float | None:
    """At the specific speed of the second best point [Elizarov]."""
    efficiency, flow, head = measured.efficiency, measured.flow, measured.head
    usable = np.flatnonzero((efficiency > 0) & (head > 0) & (measured.speed_rpm > 0))
    if len(usable) < 4 or test.subject:  # the yardstick is of rotodynamic pumps
        return None
    row = usable[np.argsort(efficiency[usable])[-2]]
    if flow[row] <= 0:
        return None
    speed = specific_speed(measured.speed_rpm[row], flow[row] / test.eyes, head[row] / test.stages)
    return yardstick_efficiency(speed) if YARDSTICK_RANGE[0] < speed < YARDSTICK_RANGE[1] else None


def _symptom(measured: Measured, test: PumpTest) -> _Symptom | None:
    best, usual = _best_efficiency(measured), _usual_efficiency(measured, test)
    highest, by_tip = test.facts.traits.highest_efficiency, test.facts.traits.head_over_tip_speed
    if best > 1:
        return _Symptom(phrase("symptom.impossible", efficiency=best), "too high")
    if usual and best < max(_LOWEST_EFFICIENCY, _LEAST_OF_THE_USUAL * usual):
        words = phrase("symptom.below-usual", efficiency=best, usual_efficiency=usual)
        return _Symptom(words, "too low")
    if best < _LOWEST_EFFICIENCY:
        return _Symptom(phrase("symptom.low", efficiency=best), "too low")
    if np.sum((measured.efficiency > highest) & (measured.efficiency <= 1)) >= 2:
        return _Symptom(phrase("symptom.high", efficiency=highest), "too high")
    at_the_inlet = near_top(np.nan_to_num(measured.suction_velocity), 0.7)
    if (fastest := _fastest(measured)) > _FASTEST_FLOW or at_the_inlet > _FASTEST_INLET:
        return _Symptom(phrase("symptom.fast", velocity_m_s=fastest))
    ratio = _head_over_tip_speed(measured, test)
    if ratio <= by_tip[0] or ratio >= by_tip[1]:
        key = "symptom.head-high" if ratio > 1 else "symptom.head-low"
        return _Symptom(phrase(key, ratio=round(ratio, 3)))
    return None


def _fastest(measured: Measured) -> float:
    velocity = np.fmax(measured.suction_velocity, measured.discharge_velocity)
    return near_top(np.nan_to_num(velocity), 0.7)


def _head_over_tip_speed(measured: Measured, test: PumpTest) -> float:
    """gH/u² for a stage; NaN without a speed or a diameter."""
    running = (measured.speed_rpm > 0) & (measured.impeller_diameter > 0)
    if not running.any():
        return np.nan
    tip_speed = (np.pi * measured.impeller_diameter * measured.speed_rpm / 60)[running]
    return near_top(GRAVITY * measured.head[running] / test.stages / tip_speed**2, 0.7)


def _unit_guesses(table: Table, measured: Measured, test: PumpTest) -> list[Phrase]:
    """Each unit that labs use is tried on each column, and named if it mends everything."""
    groups = [roles[:1] for roles in table.sources.values()] + [("speed",)]
    if len(table.sources["head"]) == 2:
        groups += [table.sources["head"][1:], table.sources["head"]]
    # A unit must not mend one symptom at the cost of an efficiency that was as it should be.
    most = _unusual_efficiency(measured, test) + _AS_USUAL
    guesses = []
    for roles in filter(set(table.columns).issuperset, groups):
        units = {role: table.columns[role].unit.text for role in roles}
        if len(set(units.values())) > 1:
            continue  # two gauges in two units are not both wrong alike
        names = [phrase("guess.of", role=role_name(role), unit=units[role]) for role in roles]
        for unit, other in in_other_units(table, roles):
            oddness = _oddness(measure(other), test)
            is_absolute = unit.dimension == "absolute_pressure"  # it would only echo its gauge twin
            if oddness is not None and oddness <= most and not is_absolute:
                guesses.append((oddness, phrase("guess.in", names=names, unit=unit.text)))
    guesses.sort(key=lambda guess: guess[0])
    return [words for _, words in guesses[:_MOST_GUESSES]]


def _oddness(trial: Measured, test: PumpTest) -> float | None:
    """None unless it is an ordinary pump."""
    best = _best_efficiency(trial)
    is_ordinary = not best > 0 or _ORDINARY_EFFICIENCY[0] < best < _ORDINARY_EFFICIENCY[1]
    if _symptom(trial, test) or not is_ordinary or not np.median(trial.head) > 0:
        return None
    return _unusual_efficiency(trial, test)


def _unusual_efficiency(measured: Measured, test: PumpTest) -> float:
    """The logarithm of how far it is from the usual, and a little more if that is not known."""
    best = _best_efficiency(measured)
    best = best if best > 0 else _TYPICAL_EFFICIENCY
    if usual := _usual_efficiency(measured, test):
        return float(abs(np.log(best / usual)))
    return float(abs(np.log(best / _TYPICAL_EFFICIENCY))) + _AS_USUAL
