"""What the test was run for: affinity, the system and cavitation."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from pumpbench.analysis.cavitation import LEAST_MARGIN, MARGIN_SHARE
from pumpbench.display import Display
from pumpbench.hydraulics.similarity import SPEED_EXPONENTS
from pumpbench.records.results import Analysis, SpeedDeviation
from pumpbench.reporting.charts.svg import as_svg
from pumpbench.reporting.charts.system import system_chart
from pumpbench.reporting.charts.verdicts import (
    affinity_chart,
    cavitation_chart,
)
from pumpbench.reporting.document import Block, Figure, Pairs, Paragraph, Section, table_of
from pumpbench.reporting.tables import operating_points_table
from pumpbench.wording.phrases import phrase, role_name, sentences


def affinity(analysis: Analysis, display: Display) -> Section | None:
    result, say = analysis.results.affinity, display.say
    if result.verdict == "not_tested":
        return None
    others = result.others
    speed, verdict = display.speed.name, say("table.verdict")
    columns = {
        speed: [
            say("laws.of-sweep", speed=each.speed) if each.from_sweep else display.text(each.speed)
            for each in others
        ],
        f"{display.head.name}\n%": _deviations(others, "head", display),
        f"{display.power.name}\n%": _deviations(others, "power", display),
        say("laws.efficiency", whose=display.whose): _deviations(others, "efficiency", display),
        verdict: [say(f"verdict.{each.verdict}") for each in others],
    }
    power = result.power_tolerance_percent
    introduction = say(
        "laws.introduction",
        verdict=phrase(f"laws.{result.verdict}"),
        head_percent=result.head_tolerance_percent,
        power=phrase("laws.power-tolerance", power_percent=power) if power else None,
        speed=result.reference.speed,
    )
    blocks: list[Block] = [
        Paragraph(introduction),
        table_of(columns, (speed, verdict), say("laws.caption")),
    ]
    if any(each.head_interval_percent for each in others):
        blocks.append(
            Figure("affinity", as_svg(affinity_chart(analysis, display)), say("laws.figure"))
        )
    exponents = [
        (
            say("laws.exponent", role=role_name(name)),
            say(
                "laws.law",
                found=_with_interval(value, interval, partial(display.fixed, decimals=2), display),
                law=SPEED_EXPONENTS[name],
            ),
        )
        for name, value, interval in (
            ("head", result.head_exponent, result.head_exponent_interval),
            ("power", result.power_exponent, result.power_exponent_interval),
        )
        if interval
    ]
    if torque := result.friction_torque_n_m:
        exponents.append((say("laws.friction"), say("amount", torque_n_m=torque)))
    return Section(say("tile.affinity"), [*blocks, *([Pairs(exponents)] if exponents else [])])


def _with_interval(
    value: float | None,
    interval: tuple[float, float] | None,
    shown: Callable[[float | None], str],
    display: Display,
) -> str:
    if not interval:
        return ""
    return (
        f"{shown(value)} ({display.say('span', low=shown(interval[0]), high=shown(interval[1]))})"
    )


def _deviations(speeds: Sequence[SpeedDeviation], name: str, display: Display) -> list[str]:
    return [
        _with_interval(
            getattr(each, f"{name}_deviation_percent"),
            getattr(each, f"{name}_interval_percent"),
            partial(display.fixed, decimals=1, signed=True),
            display,
        )
        for each in speeds
    ]


def system(analysis: Analysis, display: Display) -> Section | None:
    if not (result := analysis.results.system):
        return None
    introduction = phrase(
        f"system.{result.source}",
        static_head=display.head.text(result.static_head_m),
        equation=display.system(result.static_head_m, result.resistance_s2_m5),
        span=result.static_head_interval_m and display.head.span(*result.static_head_interval_m),
    )
    blocks: list[Block] = [
        Paragraph(
            display.text(
                sentences(
                    introduction,
                    phrase("system.caveat"),
                    phrase(
                        "system.faulty"
                        if analysis.results.affinity.verdict == "deviates"
                        else "system.blameless"
                    ),
                )
            )
        )
    ]
    if result.operating_points:
        blocks.append(operating_points_table(result.operating_points, display))
    blocks += [Paragraph(display.text(remark)) for remark in result.remarks]
    figure = Figure(
        "system", as_svg(system_chart(analysis, result, display)), display.say("system.figure")
    )
    return Section(display.say("title.system"), [*blocks, figure])


def cavitation(analysis: Analysis, display: Display) -> Section | None:
    if not (series := analysis.results.cavitation):
        return None
    npsh, say = display.npsh, display.say
    tested = {
        **display.speed.column(each.speed_rpm for each in series),
        **display.flow.column(each.flow_m3_s for each in series),
        **display.head.column((each.plateau_head_m for each in series), say("npsh.plateau")),
        f"NPSH3\n{npsh.unit}": [
            npsh.number(each.npsh3_m)
            or say("npsh.not-reached", number=npsh.number(each.lowest_npsh_m))
            for each in series
        ],
        "Q/(nD³)": [display.significant(each.flow_coefficient) for each in series],
        "g·NPSH3/(n²D²)": [display.significant(each.npsh3_coefficient) for each in series],
        say("npsh.thoma"): [display.significant(each.thoma_number, 3) for each in series],
        say(f"npsh.suction-speed-{display.units}"): [
            display.fixed(
                each.suction_specific_speed_us if display.is_us else each.suction_specific_speed, 0
            )
            for each in series
        ],
    }
    rated = {
        **display.flow.column(each.rated_flow_m3_s for each in series),
        **npsh.column((each.rated_npsh3_m for each in series), "NPSH3"),
        **npsh.column((each.largest_suction_lift_m for each in series), say("npsh.lift")),
        **npsh.column((each.usable_suction_lift_m for each in series), say("npsh.usable-lift")),
    }
    blocks: list[Block] = [
        Figure(
            "cavitation", as_svg(cavitation_chart(analysis, series, display)), say("npsh.figure")
        ),
        replace(
            table_of(tested, caption=say(f"npsh.definitions-{display.units}")), has_formulas=True
        ),
    ]
    if any(each.rated_npsh3_m for each in series):
        losses, margin = analysis.test.facts.suction_losses, analysis.test.facts.npsh_margin
        caption = say(
            "npsh.rated",
            speed=display.rpm(analysis.results.rated_speed_rpm),
            losses=phrase("npsh.losses" if losses else "npsh.no-losses", losses_m=losses),
            margin=phrase("npsh.usual-margin", share=MARGIN_SHARE, least_m=LEAST_MARGIN)
            if margin is None
            else phrase("amount", margin_m=margin),
        )
        blocks.append(table_of(rated, caption=caption))
    return Section(say("title.cavitation"), blocks)
