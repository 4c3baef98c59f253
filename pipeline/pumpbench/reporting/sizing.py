"""What `select` and `scale` print."""

from pumpbench.display import Display, display_of_duties
from pumpbench.hydraulics.sizing import CASCADES_PAY_BELOW
from pumpbench.records.duty import Cascades, ScaleAnswer, Selection
from pumpbench.reporting.answers import DUTY, with_warnings
from pumpbench.reporting.document import columns_of, table_of
from pumpbench.reporting.tables import mass_criteria_text
from pumpbench.reporting.terminal import table_as_text
from pumpbench.wording.phrases import Phrase, phrase
from pumpbench.wording.sentences import Wording

_MOST_LISTED = 15  # the JSON has them all


def selection_as_text(found: Selection, wording: Wording) -> str:
    if not (pumps := found.pumps[:_MOST_LISTED]):
        return wording.say("select.none", count=found.considered)
    display = Display(wording, powers=[pump.shaft_power_w for pump in pumps])
    say = display.say
    test = display.say("index.test")
    method = display.say("table.method")
    columns = {
        test: [pump.test for pump in pumps],
        method: [say(f"select.by-{pump.method}", share=pump.diameter_ratio) for pump in pumps],
        **display.diameter.column(pump.diameter_m for pump in pumps),
        **columns_of(pumps, display, "speed_rpm shaft_power_w efficiency"),
    }
    parts = [
        display.say("select.found", count=len(found.pumps), total=found.considered),
        table_as_text(table_of(columns, (test, method))),
    ]
    if more := len(found.pumps) - len(pumps):
        parts.append(display.say("select.more", count=more))
    warned: dict[str, list[str]] = {}
    for pump in pumps:
        for warning in pump.warnings:
            warned.setdefault(display.text(warning), []).append(pump.test)
    warnings = [phrase("placed", place=tests, message=text) for text, tests in warned.items()]
    return with_warnings(parts, warnings, display)


def scaled_as_text(test: str, found: ScaleAnswer, wording: Wording) -> str:
    display = display_of_duties(found.curve, wording)
    say, pumps = display.say, list(filter(None, (found, found.at_motor_speed)))
    cases = [say("scale.at-best"), say("scale.at-motor", frequency_hz=found.mains_hz)]
    columns = {
        "": cases[: len(pumps)],
        say("scale.size"): [display.fixed(pump.size_ratio, 3) for pump in pumps],
        **display.diameter.column(pump.diameter_m for pump in pumps),
        **columns_of(pumps, display, "speed_rpm shaft_power_w"),
        **display.efficiency.column((pump.model_efficiency for pump in pumps), say("scale.model")),
        **columns_of(pumps, display, "efficiency"),
        **display.npsh.column((pump.npsh3_m for pump in pumps), "NPSH3"),
    }
    parts = [
        say("scale.title", test=test),
        table_as_text(table_of(columns, ("",), say("scale.estimate"))),
        say("scale.curve", speed_rpm=found.speed_rpm),
        table_as_text(table_of(columns_of(found.curve, display, DUTY))),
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
