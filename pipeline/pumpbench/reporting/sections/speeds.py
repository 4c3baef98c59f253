"""A change of speed: whether the pump obeys the affinity laws, and whether a duty does."""

import math
from collections.abc import Sequence
from functools import partial

from pumpbench.display import Display
from pumpbench.hydraulics.similarity import SPEED_EXPONENTS
from pumpbench.records.results import Analysis, SpeedDeviation, StaticHeadCase
from pumpbench.reporting.charts.static_head import static_head_chart
from pumpbench.reporting.charts.svg import as_svg
from pumpbench.reporting.charts.system import system_chart
from pumpbench.reporting.charts.verdicts import affinity_chart
from pumpbench.reporting.document import (
    Block,
    Figure,
    Pairs,
    Paragraph,
    Section,
    Table,
    columns_of,
    table_of,
)
from pumpbench.reporting.tables import operating_points_table
from pumpbench.wording.phrases import phrase, role_name, sentences


def affinity(analysis: Analysis, display: Display) -> Section | None:
    result, say = analysis.results.affinity, display.say
    if result.verdict == "not_tested":
        return None
    others, speed, verdict = result.others, display.speed.name, say("table.verdict")
    columns = {
        speed: [
            say("laws.of-sweep", speed=at.speed) if at.from_sweep else display.text(at.speed)
            for at in others
        ],
        f"{display.head.name}\n%": _deviations(others, "head", display),
        f"{display.power.name}\n%": _deviations(others, "power", display),
        say("laws.efficiency", whose=display.whose): _deviations(others, "efficiency", display),
        verdict: [say(f"verdict.{at.verdict}") for at in others],
    }
    power = result.power_tolerance_percent
    introduction = say(
        "laws.introduction",
        verdict=phrase(f"laws.{result.verdict}"),
        head_percent=result.head_tolerance_percent,
        power=phrase("laws.power-tolerance", power_percent=power) if power else None,
        speed=result.reference.speed,
    )
    table = table_of(columns, (speed, verdict), say("laws.caption"))
    blocks: list[Block] = [Paragraph(introduction), table]
    rows = []
    for name in ("head", "power"):
        if interval := getattr(result, f"{name}_exponent_interval"):
            found = _with_interval(getattr(result, f"{name}_exponent"), interval, display, 2)
            law = say("laws.law", found=found, law=SPEED_EXPONENTS[name])
            rows.append((say("laws.exponent", role=role_name(name)), law))
    if torque := result.friction_torque_n_m:
        found = say("amount", torque_n_m=torque)
        if interval := result.friction_torque_interval_n_m:  # which results of 0.3.0 lack
            low, high = interval
            found = say("laws.friction-is", torque_n_m=torque, low_n_m=low, high_n_m=high)
        rows.append((say("laws.friction"), found))
    if rows:
        blocks.append(Pairs(rows))
    if any(at.head_interval_percent for at in others):
        svg = as_svg(affinity_chart(analysis, display))
        blocks.append(Figure("affinity", svg, say("laws.figure")))
    return Section(say("tile.affinity"), blocks)


def _with_interval(
    value: float, interval: Sequence[float], display: Display, decimals: int, signed: bool = False
) -> str:
    shown = partial(display.fixed, decimals=decimals, signed=signed)
    span = display.say("span", low=shown(interval[0]), high=shown(interval[1]))
    return f"{shown(value)} ({span})"


def _deviations(speeds: Sequence[SpeedDeviation], name: str, display: Display) -> list[str]:
    cells = []
    for speed in speeds:
        value = getattr(speed, f"{name}_deviation_percent")
        interval = getattr(speed, f"{name}_interval_percent")
        cells.append(_with_interval(value, interval, display, 1, signed=True) if interval else "")
    return cells


def system(analysis: Analysis, display: Display) -> Section | None:
    if not (result := analysis.results.system):
        return None
    introduction = phrase(
        f"system.{result.source}",
        static_head=display.head.text(result.static_head_m),
        equation=display.system(result.static_head_m, result.resistance_s2_m5),
        span=result.static_head_interval_m and display.head.span(*result.static_head_interval_m),
    )
    is_faulty = analysis.results.affinity.verdict == "deviates"
    blame = phrase("system.faulty" if is_faulty else "system.blameless")
    said = sentences(introduction, phrase("system.caveat"), blame)
    blocks: list[Block] = [Paragraph(display.text(said))]
    if result.operating_points:
        blocks.append(operating_points_table(result.operating_points, display))
    blocks += [Paragraph(display.text(remark)) for remark in result.remarks]
    svg = as_svg(system_chart(analysis, result, display))
    blocks.append(Figure("system", svg, display.say("system.figure")))
    return Section(display.say("title.system"), blocks)


def static_head(analysis: Analysis, display: Display) -> Section | None:
    results, say = analysis.results, display.say
    if not (cases := results.static_head_caveat):
        return None
    middle = min(cases, key=lambda case: abs(case.static_share - 0.5))
    assert middle.naive
    said = sentences(
        phrase("static.others" if results.system else "system.caveat"),
        phrase(
            "static.stops" if middle.lowest_speed_rpm else "static.slows",
            speed_rpm=middle.speed_rpm,
            promised=display.flow.text(middle.naive.flow_m3_s),
            share=middle.static_share,
            flow=display.flow.text(middle.flow_m3_s),
            lowest=display.speed.text(middle.lowest_speed_rpm),
        ),
    )
    duty, best, point = middle.through, results.best_efficiency, "static.usual"
    if best and math.isclose(best.flow_m3_s, duty.flow_m3_s, rel_tol=1e-6):
        point = "static.best" if best.bracketed else "static.best-measured"
    caption = say(
        "static.figure",
        point=phrase(point),
        flow=display.flow.text(duty.flow_m3_s),
        head=display.head.text(duty.head_m),
    )
    figure = Figure("static-head", as_svg(static_head_chart(analysis, cases, display)), caption)
    blocks: list[Block] = [Paragraph(display.text(said)), _cases(cases, display), figure]
    return Section(say("title.static-head"), blocks)


def _cases(cases: list[StaticHeadCase], display: Display) -> Table:
    """Under what the laws promise, which is the duty with no static head."""
    say, speed = display.say, display.speed
    name = say("static.at", speed_rpm=cases[0].speed_rpm)
    shares = [
        say("legend.static-share" if case.static_share else "static.none", share=case.static_share)
        for case in cases
    ]
    lowest = [case.lowest_speed_rpm or None for case in cases]
    columns = {name: shares, **columns_of(cases, display, "flow_m3_s head_m shaft_power_w")}
    columns |= columns_of(cases, display, "efficiency") | speed.column(lowest, say("static.lowest"))
    return table_of(columns, (name,))
