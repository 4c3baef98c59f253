"""What the test was run for: acceptance, affinity, the system and cavitation."""

from collections.abc import Sequence

from pumpbench.records.results import Acceptance, Affinity, Analysis, Check, Grade, SpeedDeviation
from pumpbench.records.roles import spoken
from pumpbench.reporting.display import Display, fixed, rpm, significant
from pumpbench.reporting.document import Block, Figure, Pairs, Paragraph, Section, Table, table_of
from pumpbench.reporting.figures.system import system_figure
from pumpbench.reporting.figures.verdicts import (
    acceptance_figure,
    affinity_figure,
    cavitation_figure,
)
from pumpbench.reporting.tables import operating_points_table

_CHECKS = {
    "head": "Head at the guaranteed flow",
    "flow": "Flow at the guaranteed head",
    "efficiency": "Efficiency",
    "shaft_power": "Shaft power",
    "npsh": "NPSH3",
}
_CAVEAT = (
    "The affinity laws move a pump's curve to another speed, but not its operating point, unless "
    "the system has no static head. With static head the pump settles elsewhere on its curve. "
    "The gap between the two answers below is therefore the system's doing, and says nothing "
    "against the pump."
)


def acceptance(analysis: Analysis, display: Display) -> Section | None:
    result, guarantee = analysis.results.acceptance, analysis.test.facts.guarantee
    if not result or not guarantee:
        return None
    blocks: list[Block] = [Paragraph(_acceptance_verdict(result, analysis.results.rated_speed_rpm))]
    if result.checks and result.limits_percent:
        header = ["Quantity", "Guaranteed", "Limits", "Found", "Outcome"]
        caption = (
            "One bar of the cross is enough: the head or the flow. "
            "Efficiency and power are read where the line from the origin through the guarantee "
            f"meets the curve. Limits used: {_limits(result.limits_percent)}. "
            "They follow ISO 9906 as recalled in expectations/grades.yaml; check them against "
            "the lab's copy. This is no certification."
        )
        marked = [
            number
            for number, check in enumerate(result.checks)
            if check.passed is False and result.verdict == "rejected"
        ]
        blocks.append(
            Table(
                header, [_check(each, display) for each in result.checks], [0, 4], marked, caption
            )
        )
        if analysis.curves:
            blocks.append(
                Figure(
                    "acceptance",
                    acceptance_figure(analysis, result, guarantee, display),
                    "The tolerance cross on the rated curve, with the curve's 95 % band.",
                )
            )
    return Section("Acceptance", blocks)


def _acceptance_verdict(result: Acceptance, speed: float | None) -> str:
    verdict = {
        "accepted": "The pump meets its guarantee",
        "rejected": "The pump does not meet its guarantee",
        "not_evaluable": "The guarantee cannot be judged",
    }[result.verdict]
    text = f"{verdict} at grade {result.grade}, at {rpm(speed)}."
    text += (
        " The verdict is marginal: the 95 % band, or the step between NPSH "
        "readings, straddles a limit."
        if result.marginal
        else ""
    )
    if result.verdict != "not_evaluable":
        text += f" Other grades that it would meet: {', '.join(result.other_grades_met) or 'none'}."
    return text


def _limits(grade: Grade) -> str:
    def percent(*values: float) -> str:
        return (
            " to ".join(f"{value:+g}" if value else "0" for value in values).replace("-", "−")
            + " %"
        )

    return (
        f"flow {percent(*grade.flow)}, head {percent(*grade.head)}, power {percent(grade.power)}, "
        f"efficiency {percent(grade.efficiency)} of its value"
    )


def _check(check: Check, display: Display) -> list[str]:
    scale = display.of(check.quantity)

    def text(value: float | None) -> str:  # a digit more, so that a near miss does not look level
        return "" if value is None else f"{scale.number(value, 1)} {scale.unit}"

    if check.low is not None and check.high is not None:
        limits = f"{scale.number(check.low, 1)} to {text(check.high)}"
    else:
        limits = (
            f"at least {text(check.low)}" if check.high is None else f"at most {text(check.high)}"
        )
    outcome = {True: "Within", False: "Outside", None: "Not judged"}[check.passed] + (
        ", marginal" if check.marginal else ""
    )
    return [
        _CHECKS[check.quantity],
        text(check.guaranteed),
        limits,
        text(check.value),
        f"{outcome}. {check.remark}" if check.remark else outcome,
    ]


def affinity(analysis: Analysis, display: Display) -> Section | None:
    result = analysis.results.affinity
    if result.verdict == "not_tested":
        return None
    others = [each for each in result.speeds if each.speed_rpm != result.reference_speed_rpm]
    columns = {
        "Speed": [rpm(each.speed_rpm) for each in others],
        "Head\n%": _deviations(others, "head"),
        f"{display.power.name}\n%": _deviations(others, "power"),
        f"Efficiency{display.whose}\n%, relative": _deviations(others, "efficiency"),
        "Verdict": [spoken(each.verdict) for each in others],
    }
    blocks: list[Block] = [
        Paragraph(_affinity_verdict(result)),
        table_of(
            columns, ("Speed", "Verdict"), "Mean deviations, with their 95 % intervals in brackets."
        ),
    ]
    if any(each.head_interval_percent for each in others):
        blocks.append(
            Figure(
                "affinity",
                affinity_figure(analysis),
                "A speed deviates only where its whole interval lies outside the tolerance.",
            )
        )
    exponents = [
        (
            f"{name} goes as speed to the power",
            f"{value:.2f} ({interval[0]:.2f} to {interval[1]:.2f}); the law says {law}",
        )
        for name, value, interval, law in (
            ("Head", result.head_exponent, result.head_exponent_interval, 2),
            ("Power", result.power_exponent, result.power_exponent_interval, 3),
        )
        if value is not None and interval
    ]
    return Section("Affinity laws", [*blocks, *([Pairs(exponents)] if exponents else [])])


def _affinity_verdict(result: Affinity) -> str:
    verdict = {
        "holds": "The affinity laws hold",
        "deviates": "The speeds deviate from the affinity laws",
        "undecided": "The data cannot tell whether the affinity laws hold",
    }[result.verdict]
    power = (
        f" and {result.power_tolerance_percent:g} % in power"
        if result.power_tolerance_percent
        else ""
    )
    return (
        f"{verdict}, for a tolerance of {result.head_tolerance_percent:g} % in head{power}. "
        f"Each speed is compared with {rpm(result.reference_speed_rpm)} at equal Q/n, over the "
        "range that they share, so static head plays no part."
    )


def _deviations(speeds: Sequence[SpeedDeviation], name: str) -> list[str]:
    def cell(value: float | None, interval: tuple[float, float] | None) -> str:
        return (
            f"{fixed(value, 1, True)} ({fixed(interval[0], 1, True)} to "
            f"{fixed(interval[1], 1, True)})"
            if interval
            else ""
        )

    return [
        cell(getattr(each, f"{name}_deviation_percent"), getattr(each, f"{name}_interval_percent"))
        for each in speeds
    ]


def system(analysis: Analysis, display: Display) -> Section | None:
    if not (result := analysis.results.system):
        return None
    origin = "as given" if result.source == "given" else "fitted to the speed sweep"
    blocks: list[Block] = [
        Paragraph(
            f"The system, {origin}, has a static head of "
            f"{display.head.text(result.static_head_m)}: "
            f"{display.system(result.static_head_m, result.resistance_s2_m5)}. {_CAVEAT}"
        )
    ]
    if result.operating_points:
        blocks.append(operating_points_table(result.operating_points, display))
    blocks += map(Paragraph, result.remarks)
    caption = (
        "The pump runs where its curve meets the system. The laws applied directly follow the "
        "parabola of similar points instead."
    )
    return Section(
        "The pump in its system",
        [*blocks, Figure("system", system_figure(analysis, result, display), caption)],
    )


def cavitation(analysis: Analysis, display: Display) -> Section | None:
    if not (series := analysis.results.cavitation):
        return None
    npsh = display.npsh
    tested = {
        "Speed\nrpm": [fixed(each.speed_rpm, 0) for each in series],
        **display.flow.column(each.flow_m3_s for each in series),
        **display.head.column((each.plateau_head_m for each in series), "Plateau"),
        f"NPSH3\n{npsh.unit}": [
            npsh.number(each.npsh3_m) or f"not reached: below {npsh.number(each.lowest_npsh_m)}"
            for each in series
        ],
        "Q/(nD³)": [significant(each.flow_coefficient) for each in series],
        "g·NPSH3/(n²D²)": [significant(each.npsh3_coefficient) for each in series],
        "Thoma\nσ": [significant(each.thoma_number, 3) for each in series],
        "Suction specific\nspeed C": [fixed(each.suction_specific_speed, 0) for each in series],
    }
    rated = {
        **display.flow.column(each.rated_flow_m3_s for each in series),
        **npsh.column((each.rated_npsh3_m for each in series), "NPSH3"),
        **npsh.column((each.largest_suction_lift_m for each in series), "Largest suction lift"),
    }
    losses = analysis.test.facts.suction_losses
    lift = f"less {npsh.text(losses)} of suction losses" if losses else "before suction losses"
    blocks: list[Block] = [
        Figure(
            "cavitation",
            cavitation_figure(analysis, series, display),
            "NPSH3 is where the first stage's head has fallen 3 % below its plateau.",
        ),
        table_of(
            tested,
            caption=(
                "As tested. σ = NPSH3/H a stage; C = 5.62·n·√Q/NPSH3^0.75 in rpm, m³/s and m; "
                "elsewhere n is in revolutions per second."
            ),
        ),
    ]
    if any(each.rated_npsh3_m for each in series):
        caption = (
            f"At {rpm(analysis.results.rated_speed_rpm)}. The lift is for the test's liquid and "
            f"barometer, {lift}, and with no safety margin."
        )
        blocks.append(table_of(rated, caption=caption))
    return Section("Cavitation", blocks)
