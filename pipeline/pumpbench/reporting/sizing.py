"""What `select` and `scale` print."""

from pumpbench.display import Display, display_of_duties
from pumpbench.hydraulics.sizing import CASCADES_PAY_BELOW
from pumpbench.records.duty import Cascades, ScaleAnswer, Selection
from pumpbench.reporting.answers import with_warnings
from pumpbench.reporting.document import table_of
from pumpbench.reporting.tables import duty_columns, headers, mass_criteria_text
from pumpbench.reporting.terminal import table_as_text
from pumpbench.schema.record import grouped
from pumpbench.wording.phrases import Phrase, phrase
from pumpbench.wording.sentences import Wording

_MOST_LISTED = 15  # the JSON has them all


def selection_as_text(found: Selection, wording: Wording) -> str:
    if not (pumps := found.pumps[:_MOST_LISTED]):
        return wording.say("select.none", count=found.considered)
    display = Display(wording, powers=[each.shaft_power_w for each in pumps])
    test, method = display.say("index.test"), headers(display, "method")[0]
    columns = {
        test: [each.test for each in pumps],
        method: [
            display.say(f"select.by-{each.method}", share=each.diameter_ratio) for each in pumps
        ],
        **display.diameter.column(each.diameter_m for each in pumps),
        **display.speed.column(each.speed_rpm for each in pumps),
        **display.power.column(each.shaft_power_w for each in pumps),
        **display.efficiency.column(each.efficiency for each in pumps),
    }
    parts = [
        display.say("select.found", count=len(found.pumps), total=found.considered),
        table_as_text(table_of(columns, (test, method))),
    ]
    if more := len(found.pumps) - len(pumps):
        parts.append(display.say("select.more", count=more))
    said = [(display.text(own), each.test) for each in pumps for own in each.warnings]
    warnings = [
        phrase("placed", place=[test for _, test in alike], message=text)
        for text, alike in grouped(said, lambda each: each[0]).items()
    ]
    return with_warnings(parts, warnings, display)


def scaled_as_text(test: str, found: ScaleAnswer, wording: Wording) -> str:
    display = display_of_duties(found.curve, wording)
    say, pumps = display.say, list(filter(None, (found, found.at_motor_speed)))
    cases = [say("scale.at-best"), say("scale.at-motor", frequency_hz=found.mains_hz)]
    columns = {
        "": cases[: len(pumps)],
        say("scale.size"): [display.fixed(each.size_ratio, 3) for each in pumps],
        **display.diameter.column(each.diameter_m for each in pumps),
        **display.speed.column(each.speed_rpm for each in pumps),
        **display.power.column(each.shaft_power_w for each in pumps),
        **display.efficiency.column((each.model_efficiency for each in pumps), say("scale.model")),
        **display.efficiency.column(each.efficiency for each in pumps),
        **display.npsh.column((each.npsh3_m for each in pumps), "NPSH3"),
    }
    curve = duty_columns(found.curve, display)
    curve |= display.efficiency.column(each.efficiency for each in found.curve)
    parts = [
        say("scale.title", test=test),
        table_as_text(table_of(columns, ("",), say("scale.estimate"))),
        say("scale.curve", speed_rpm=found.speed_rpm),
        table_as_text(table_of(curve)),
    ]
    if criteria := found.mass_criteria:
        parts.append(say("scale.criteria", criteria=mass_criteria_text(criteria, display)))
    if mass := found.mass:
        low, high = mass.interval_kg
        parts.append(
            say("scale.mass", mass_kg=mass.mass_kg, low_kg=low, high_kg=high, count=len(mass.tests))
        )
    if found.cascades:
        parts.append(display.text(_cascades(found.cascades, display)))
    return with_warnings(parts, found.warnings, display)


def _cascades(found: Cascades, wording: Wording) -> Phrase:
    return phrase(
        "scale.cascades" if found.pay else "scale.one-stage",
        sigma=wording.significant(found.thoma_number, 2),
        limit=CASCADES_PAY_BELOW,
        mass_share=found.mass_ratio,
        speed_share=found.speed_ratio,
        head_share=found.first_head_share,
    )
