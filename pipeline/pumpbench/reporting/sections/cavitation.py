"""The cavitation series, and the NPSH3 that each gives."""

from dataclasses import replace

from pumpbench.analysis.cavitation import LEAST_MARGIN, MARGIN_SHARE
from pumpbench.display import Display
from pumpbench.records.results import Analysis
from pumpbench.reporting.charts.svg import as_svg
from pumpbench.reporting.charts.verdicts import cavitation_chart
from pumpbench.reporting.document import Block, Figure, Section, columns_of, table_of
from pumpbench.wording.phrases import phrase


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
        **npsh.column(column("npsh3_u95_m"), "± (95 %)"),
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
