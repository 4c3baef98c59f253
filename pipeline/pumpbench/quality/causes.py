"""One simple cause for a whole test that looks wrong: swapped gauges, a sign, a unit."""

from collections.abc import Iterator

import numpy as np

from pumpbench.hydraulics.constants import GRAVITY
from pumpbench.hydraulics.similarity import YARDSTICK_RANGE, specific_speed, yardstick_efficiency
from pumpbench.records.base import Finding, Refusal, warning
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import Table
from pumpbench.records.roles import SUCTION_ROLES, spoken
from pumpbench.reduction.assumptions import correlation
from pumpbench.reduction.measure import Measured, measure, scaling

_FACTORS = {  # what a unit is usually wrong by, for each kind of reading
    "flow": (3.6, 10, 60, 1000, 3600),
    "head": (10, 100, 1000),
    "power": (10, 100, 1000),
    "speed": (10, 60),
}
_LOWEST_EFFICIENCY = 0.11  # a tenth of the best there can be, and a little more
_HIGHEST_EFFICIENCY = 0.94
_FASTEST_FLOW = 25.0  # m/s in a pipe
_HEAD_OVER_TIP_SPEED = (0.06, 1.2)  # gH/u² at the highest head, from axial pumps to radial ones


def whole_table_causes(table: Table, test: PumpTest) -> Iterator[Finding]:
    measured = measure(table)
    try:
        _check_meaning(table, measured)
    except Refusal as refusal:
        yield refusal.finding
        return
    if table.facts.kind == "performance":
        yield from _vacuum_sign(table, measured)
    if symptom := _symptom(measured, test):
        yield warning("unit", f"{symptom} {_unit_guess(table, test)}", table.source)


def _check_meaning(table: Table, measured: Measured) -> None:
    if np.mean(measured.head > 0) < 0.25:
        swapped = np.mean(measured.suction_pressure > measured.discharge_pressure) > 0.75
        rule, cause = (
            ("swapped-gauges", "The suction pressure is above the discharge pressure: are the two "
             "gauges swapped, or is one in another unit than its header says?")
            if swapped
            else ("no-head", "Is a sign or a unit wrong, or was the pump not running?")
        )  # fmt: skip
        message = (
            f"The head is zero or negative throughout. {cause} Correct the headers, or `columns` "
            f"in {table.facts_file}."
        )
        raise Refusal(rule, message, table.source, table.header_line)
    if len(table.lines) > 2 and np.mean(measured.flow < 0) > 0.6:
        message = (
            "The flow is negative throughout. Is the meter fitted backwards? Correct the signs."
        )
        raise Refusal("no-flow", message, table.source, table.header_line)


def _vacuum_sign(table: Table, measured: Measured) -> Iterator[Finding]:
    """Suction falls as the flow grows, so one that climbs has the wrong sign."""
    role = next((role for role in SUCTION_ROLES if role in table.columns), None)
    suction = measured.suction_pressure
    if not role or len(suction) < 4 or correlation(measured.flow, suction) < 0.85:
        return
    is_vacuum_sized = np.nanmax(np.abs(suction)) < 1e5
    matters = np.nanmax(suction) - np.nanmin(suction) > 0.002 * GRAVITY * np.nanmax(
        measured.density * measured.head
    )
    if is_vacuum_sized and matters and (role == "suction_vacuum" or np.nanmedian(suction) > 0):
        other = next(each for each in SUCTION_ROLES if each != role)
        yield warning(
            "vacuum-sign",
            "The suction pressure rises with the flow, though it should fall. "
            "Was the vacuum entered with the wrong sign? It is used as written. "
            f"If it is wrong, add `columns: {{{other}: {{position: "
            f"{table.columns[role].position}}}}}` to {table.facts_file}.",
            table.source,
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
    if len(usable) < 4:
        return None
    best = usable[np.argsort(measured.efficiency[usable])[-2]]
    if measured.flow[best] <= 0:
        return None
    speed = specific_speed(
        measured.speed_rpm[best], measured.flow[best], measured.head[best] / test.stages
    )
    return yardstick_efficiency(speed) if YARDSTICK_RANGE[0] < speed < YARDSTICK_RANGE[1] else None


def _symptom(measured: Measured, test: PumpTest) -> str | None:
    best, usual = _best_efficiency(measured), _usual_efficiency(measured, test)
    if best is not None and best > 1:
        return f"The efficiency comes to about {100 * best:,.0f} %, and nothing can pass 100 %."
    if best is not None and best < max(0.85 * _LOWEST_EFFICIENCY, 0.25 * (usual or 0)):
        beside = (
            f", where such a pump usually gives {100 * usual:.0f} %"
            if usual
            else ", which is very low"
        )
        return f"The efficiency comes to about {100 * best:.2g} %{beside}."
    if (
        np.count_nonzero((measured.efficiency > _HIGHEST_EFFICIENCY) & (measured.efficiency <= 1))
        >= 2
    ):
        return (
            f"The efficiency passes {100 * _HIGHEST_EFFICIENCY:.0f} %, which hardly any pump does."
        )
    velocity = np.nan_to_num(np.fmax(measured.suction_velocity, measured.discharge_velocity))
    if (fastest := np.quantile(velocity, 0.7)) > _FASTEST_FLOW:
        return f"The liquid would run through the pipes at {fastest:,.0f} m/s."
    running = measured.speed_rpm > 0
    if test.facts.impeller_diameter and running.any():
        tip_speed = np.pi * test.facts.impeller_diameter * measured.speed_rpm[running] / 60
        ratio = np.quantile(GRAVITY * measured.head[running] / test.stages / tip_speed**2, 0.7)
        if not _HEAD_OVER_TIP_SPEED[0] / 2 < ratio < _HEAD_OVER_TIP_SPEED[1]:
            size = "high" if ratio > 1 else "low"
            return (
                f"The head is too {size} for this impeller and speed (gH/u² = {ratio:.2g} a "
                "stage). Check `impeller_diameter` and `stages`."
            )
    return None


def _unit_guess(table: Table, test: PumpTest) -> str:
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
                best = _best_efficiency(trial)
                if (
                    _symptom(trial, test)
                    or not 0.2 < (best or 0.6) < 0.95
                    or np.median(trial.head) <= 0
                ):
                    continue
                usual = _usual_efficiency(trial, test)
                distance = abs(np.log((best or 0.6) / (usual or 0.6))) + (0 if usual else 0.3)
                names = " and ".join(
                    f"{spoken(role)} ({table.columns[role].unit.text})" for role in roles
                )
                guesses.append((distance, f"{names} {factor} times too {word}"))
    cure = (
        "Nothing is corrected. Check the units in the header, or set them under `columns` in "
        f"{table.facts_file}."
    )
    if not guesses:
        return f"Is a unit wrong? {cure}"
    likely = [text for _, text in sorted(guesses)[:4]]
    return f"A wrong unit would explain it: {', or '.join(likely)}. {cure}"
