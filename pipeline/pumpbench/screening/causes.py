"""One simple cause for a whole test that looks wrong: swapped gauges, a sign, a unit."""

from collections.abc import Iterator

import numpy as np

from pumpbench.curves.robust import correlation
from pumpbench.grouping.speeds import FEWEST_FLOWS, distinct_flows
from pumpbench.hydraulics.constants import GRAVITY, STANDARD_ATMOSPHERE
from pumpbench.hydraulics.similarity import YARDSTICK_RANGE, specific_speed, yardstick_efficiency
from pumpbench.records.findings import (
    Finding,
    Refusal,
    ask,
    choice,
    example,
    flag,
    suggest,
)
from pumpbench.records.points import PumpTest, values
from pumpbench.records.readings import Table
from pumpbench.records.setting import VISCOUS
from pumpbench.reduction.bench import Measured
from pumpbench.reduction.measure import measure, scaling
from pumpbench.schema.roles import SUCTION_ROLES
from pumpbench.screening.typed_results import disagreements
from pumpbench.wording.phrases import Phrase, phrase, role_name

_FACTORS = {  # what a unit is usually wrong by, for each kind of reading
    "flow": (3.6, 10, 60, 1000, 3600),
    "head": (10, 100, 1000),
    "power": (10, 100, 1000),
    "speed": (10, 60),
}
_LOWEST_EFFICIENCY = 0.094  # a tenth of the best there can be
_LEAST_OF_THE_USUAL = 0.25  # a worn or tiny pump still gives more of the yardstick than this
_ORDINARY_EFFICIENCY = (0.2, 0.95)  # what a mended unit must lead to, to be named
_TYPICAL_EFFICIENCY = 0.6
_FASTEST_FLOW = 25.0  # m/s in a pipe: five times what a bench is built for
_NEARLY_ALL = 0.75  # of the rows
_RISES_WITH_FLOW = 0.85  # a rank correlation that scatter on a level reading hardly ever makes
_LEAST_SUCTION_SWING = 0.002  # of the top head: a smaller one is harmless whatever its sign
_LEAST_POSSIBLE = 0.01  # efficiency, with any liquid and at any valve setting
_MOST_GUESSES = 4


def whole_table_causes(table: Table, test: PumpTest) -> Iterator[Finding]:
    measured = measure(table)
    try:
        _check_meaning(table, measured)
    except Refusal as refusal:
        yield refusal.finding
        return
    if not (table.is_cavitation or test.subject):
        yield from _vacuum_sign(table, measured)
    yield from disagreements(table, test)
    symptom = _symptom(measured, test)
    if symptom and (by_facts := _explained_by_facts(symptom, table, measured, test)):
        yield by_facts
    elif symptom:
        guesses = _unit_guesses(table, test)
        cause = (
            phrase("guess.explained", guesses=guesses) if guesses else phrase("guess.unexplained")
        )
        yield flag("unit", table.source, symptom=symptom, cause=cause, file=table.facts_file)


def _explained_by_facts(
    symptom: Phrase, table: Table, measured: Measured, test: PumpTest
) -> Finding | None:
    """What is known of the motor, the liquid and the valve comes before any doubt of a unit."""
    best, motor = _best_efficiency(measured), table.facts.constants.get("motor_efficiency")
    if best is None:
        return None
    if symptom.key in ("symptom.impossible", "symptom.high"):
        if not motor or table.power_role not in ("motor_power", "voltage"):
            return None
        overall = motor.value * float(np.nanmax(measured.efficiency))
        if overall > _ORDINARY_EFFICIENCY[1] * test.facts.traits.highest_efficiency:
            return None
        question = ask("ask.correct", table.facts_file, example(motor_efficiency="90 %"))
        return flag(
            "motor-efficiency",
            table.source,
            asking=question,
            symptom=symptom,
            given_share=motor.value,
            least_share=overall,
        )
    if symptom.key not in ("symptom.low", "symptom.below-usual") or best < _LEAST_POSSIBLE:
        return None
    if np.any(measured.viscosity > VISCOUS):
        return flag("low-efficiency.viscous", table.source, efficiency=best)
    is_throttled = (
        distinct_flows(
            values([each for each in test.points if each.purpose == "curve"], "rated_flow_m3_s")
        )
        >= FEWEST_FLOWS
    )
    return None if is_throttled else flag("low-efficiency.valve", table.source, efficiency=best)


def _check_meaning(table: Table, measured: Measured) -> None:
    place = table.source, table.header_line
    if np.mean(measured.head > 0) < 1 - _NEARLY_ALL:
        swapped = np.mean(measured.suction_pressure > measured.discharge_pressure) > _NEARLY_ALL
        raise Refusal(
            flag("swapped-gauges" if swapped else "no-head", *place, file=table.facts_file)
        )
    if len(table.lines) > 2 and np.mean(measured.flow < 0) > 0.6:
        raise Refusal(flag("no-flow", *place))


def _vacuum_sign(table: Table, measured: Measured) -> Iterator[Finding]:
    """Suction falls as the flow grows, so one that climbs has the wrong sign."""
    if lift := table.columns.get("suction_lift"):
        if correlation(measured.flow, np.array(lift.values, dtype=float)) < -_RISES_WITH_FLOW:
            answer = choice(columns={"suction_pressure": {"position": lift.position}})
            yield flag(
                "vacuum-sign.lift",
                table.source,
                asking=suggest("ask.if-wrong", table.facts_file, answer),
            )
        return
    role = next((role for role in SUCTION_ROLES if role in table.columns), None)
    suction = measured.suction_pressure
    if not role or len(suction) < 4 or correlation(measured.flow, suction) < _RISES_WITH_FLOW:
        return
    is_vacuum_sized = np.nanmax(np.abs(suction)) < STANDARD_ATMOSPHERE
    matters = np.nanmax(suction) - np.nanmin(suction) > _LEAST_SUCTION_SWING * GRAVITY * np.nanmax(
        measured.density * measured.head
    )
    if is_vacuum_sized and matters and (role == "suction_vacuum" or np.nanmedian(suction) > 0):
        other = next(each for each in SUCTION_ROLES if each != role)
        answer = choice(columns={other: {"position": table.columns[role].position}})
        yield flag(
            "vacuum-sign", table.source, asking=suggest("ask.if-wrong", table.facts_file, answer)
        )


def _best_efficiency(measured: Measured) -> float | None:
    """Close to the highest, but not set by one slip."""
    efficiency = measured.efficiency[np.isfinite(measured.efficiency) & (measured.flow > 0)]
    if len(efficiency) < 2:
        return None
    # A flow far too large can turn the head negative, through the velocity head.
    return float(np.quantile(np.abs(efficiency), 0.7, method="lower"))


def _usual_efficiency(measured: Measured, test: PumpTest) -> float | None:
    usable = np.flatnonzero(
        (measured.efficiency > 0) & (measured.head > 0) & (measured.speed_rpm > 0)
    )
    if len(usable) < 4 or test.subject:  # the yardstick is of rotodynamic pumps
        return None
    best = usable[np.argsort(measured.efficiency[usable])[-2]]
    if measured.flow[best] <= 0:
        return None
    speed = specific_speed(
        measured.speed_rpm[best], measured.flow[best] / test.eyes, measured.head[best] / test.stages
    )
    return yardstick_efficiency(speed) if YARDSTICK_RANGE[0] < speed < YARDSTICK_RANGE[1] else None


def _symptom(measured: Measured, test: PumpTest) -> Phrase | None:
    best, usual = _best_efficiency(measured), _usual_efficiency(measured, test)
    highest, by_tip = test.facts.traits.highest_efficiency, test.facts.traits.head_over_tip_speed
    if best is not None and best > 1:
        return phrase("symptom.impossible", efficiency=best)
    if best is not None and usual and best < max(_LOWEST_EFFICIENCY, _LEAST_OF_THE_USUAL * usual):
        return phrase("symptom.below-usual", efficiency=best, usual_efficiency=usual)
    if best is not None and best < _LOWEST_EFFICIENCY:
        return phrase("symptom.low", efficiency=best)
    if np.sum((measured.efficiency > highest) & (measured.efficiency <= 1)) >= 2:
        return phrase("symptom.high", efficiency=highest)
    velocity = np.nan_to_num(np.fmax(measured.suction_velocity, measured.discharge_velocity))
    if (fastest := np.quantile(velocity, 0.7)) > _FASTEST_FLOW:
        return phrase("symptom.fast", velocity_m_s=fastest)
    running = measured.speed_rpm > 0
    running &= measured.impeller_diameter > 0
    if running.any():
        tip_speed = (np.pi * measured.impeller_diameter * measured.speed_rpm / 60)[running]
        ratio = np.quantile(GRAVITY * measured.head[running] / test.stages / tip_speed**2, 0.7)
        if not by_tip[0] < ratio < by_tip[1]:
            return phrase(
                "symptom.head-high" if ratio > 1 else "symptom.head-low", ratio=round(ratio, 3)
            )
    return None


def _unit_guesses(table: Table, test: PumpTest) -> list[Phrase]:
    """Try the usual factors on each column, and name those that would make the pump ordinary."""
    groups = [(kind, roles[:1]) for kind, roles in table.sources.items()] + [("speed", ("speed",))]
    if len(table.sources["head"]) == 2:
        groups += [("head", table.sources["head"][1:]), ("head", table.sources["head"])]
    guesses = []
    for kind, roles in groups:
        if not all(role in table.columns for role in roles):
            continue
        for factor in _FACTORS[kind]:
            for scale, word in ((1 / factor, "large"), (factor, "small")):
                trial = measure(table, scaling(dict.fromkeys(roles, scale)))
                best = _best_efficiency(trial) or _TYPICAL_EFFICIENCY
                if (
                    _symptom(trial, test)
                    or not _ORDINARY_EFFICIENCY[0] < best < _ORDINARY_EFFICIENCY[1]
                    or np.median(trial.head) <= 0
                ):
                    continue
                usual = _usual_efficiency(trial, test)
                distance = abs(np.log(best / (usual or _TYPICAL_EFFICIENCY))) + (
                    0 if usual else 0.3
                )
                names = [
                    phrase("guess.of", role=role_name(role), unit=table.columns[role].unit.text)
                    for role in roles
                ]
                guesses.append((distance, phrase(f"guess.too-{word}", names=names, factor=factor)))
    return [guess for _, guess in sorted(guesses, key=lambda each: each[0])[:_MOST_GUESSES]]
