"""What the test was run for: affinity, the system and cavitation."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from pumpbench.analysis.cavitation import LEAST_MARGIN, MARGIN_SHARE
from pumpbench.display import Display
from pumpbench.hydraulics.similarity import SPEED_EXPONENTS
from pumpbench.records.results import Analysis, SpeedDeviation
from pumpbench.reporting.charts.svg import as_svg
from pumpbench.reporting.charts.system import system_chart
from pumpbench.reporting.charts.verdicts import affinity_chart, cavitation_chart
from pumpbench.reporting.document import (
    Block,
    Figure,
    Pairs,
    Paragraph,
    Section,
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
    if any(at.head_interval_percent for at in others):
        svg = as_svg(affinity_chart(analysis, display))
        blocks.append(Figure("affinity", svg, say("laws.figure")))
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


def cavitation(analysis: Analysis, display: Display) -> Section | None:
    if not (series := analysis.results.cavitation):
        return None
    npsh, say = display.npsh, display.say

    def column(name: str) -> list[float | None]:
        return [getattr(one, name) for one in series]

    speeds = column("suction_specific_speed_us" if display.is_us else "suction_specific_speed")
    tested = {
        **columns_of(series, display, "speed_rpm flow_m3_s"),
        **display.head.column(column("plateau_head_m"), say("npsh.plateau")),
        f"NPSH3\n{npsh.unit}": [
            npsh.number(one.npsh3_m)
            or say("npsh.not-reached", number=npsh.number(one.lowest_npsh_m))
            for one in series
        ],
        "Q/(nD³)": list(map(display.significant, column("flow_coefficient"))),
        "g·NPSH3/(n²D²)": list(map(display.significant, column("npsh3_coefficient"))),
        say("npsh.thoma"): [display.significant(one.thoma_number, 3) for one in series],
        say(f"npsh.suction-speed-{display.units}"): [display.fixed(speed, 0) for speed in speeds],
    }
    table = table_of(tested, caption=say(f"npsh.definitions-{display.units}"))
    svg = as_svg(cavitation_chart(analysis, series, display))
    figure = Figure("cavitation", svg, say("npsh.figure"))
    blocks: list[Block] = [figure, replace(table, has_formulas=True)]
    if any(column("rated_npsh3_m")):
        rated = {
            **display.flow.column(column("rated_flow_m3_s")),
            **npsh.column(column("rated_npsh3_m"), "NPSH3"),
            **npsh.column(column("largest_suction_lift_m"), say("npsh.lift")),
            **npsh.column(column("usable_suction_lift_m"), say("npsh.usable-lift")),
        }
        losses, margin = analysis.test.facts.suction_losses, analysis.test.facts.npsh_margin
        usual = phrase("npsh.usual-margin", share=MARGIN_SHARE, least_m=LEAST_MARGIN)
        caption = say(
            "npsh.rated",
            speed=display.rpm(analysis.results.rated_speed_rpm),
            losses=phrase("npsh.losses" if losses else "npsh.no-losses", losses_m=losses),
            margin=usual if margin is None else phrase("amount", margin_m=margin),
        )
        blocks.append(table_of(rated, caption=caption))
    return Section(say("title.cavitation"), blocks)
