"""What `duty` prints."""

from pumpbench.duty.question import Question
from pumpbench.records.duty import DutyAnswer, Motor, Option
from pumpbench.records.phrases import phrase, sentences
from pumpbench.reporting.document import Table, table_of
from pumpbench.reporting.tables import duty_columns, headers, operating_points_table
from pumpbench.reporting.terminal import table_as_text
from pumpbench.wording.display import Display


def duty_as_text(question: Question, found: DutyAnswer, display: Display) -> str:
    pump, say, points = question.changed, display.say, found.operating_points
    state = [
        display.rpm(pump.speed_rpm),
        display.diameter.text(pump.diameter_m),
        say("answer.stages", count=pump.stages),
    ]
    parts = [
        say("answer.pump", test=pump.test, state=filter(None, state)),
        *(say("answer.parallel", test=each.test) for each in question.parallel),
        *(say("answer.series", test=each.test) for each in question.series),
        say("answer.system", equation=display.system(found.static_head_m, found.resistance_s2_m5)),
        f"\n{say('answer.points')}\n{table_as_text(operating_points_table(points, display))}"
        if points
        else f"\n{say('answer.no-point')}\n",
    ]
    for point in (point for point in points if point.pumps):
        shares = {
            say("index.pump"): [share.test for share in point.pumps],
            **duty_columns(point.pumps, display),
            **display.efficiency.column(share.efficiency for share in point.pumps),
        }
        parts.append(say("answer.shares", flow=display.flow.text(point.flow_m3_s)))
        parts.append(table_as_text(table_of(shares, (say("index.pump"),))))
    if found.options:
        parts += [say("answer.options"), table_as_text(_options(found.options, display))]
    if found.motor:
        parts.append(_motor(found.motor, display))
    return "\n".join([*parts, *(say("console.warning", text=each) for each in found.warnings)])


def _options(options: list[Option], display: Display) -> Table:
    method, setting = headers(display, "method setting")
    energy = display.energy
    columns = {
        method: [display.say(f"method.{each.method}") for each in options],
        **display.flow.column(each.flow_m3_s for each in options),
        **display.head.column(each.head_m for each in options),
        **display.power.column(each.shaft_power_w for each in options),
        **display.efficiency.column(each.efficiency for each in options),
        f"{energy.name}\n{energy.unit}": [
            display.significant(each.energy_kwh_m3 and energy(each.energy_kwh_m3), 3)
            for each in options
        ],
        setting: [_setting(each, display) for each in options],
    }
    return table_of(columns, (method, setting))


def _setting(option: Option, display: Display) -> str:
    key = f"setting.{option.method}"
    return display.say(
        f"{key}-in-full" if option.naive_speed_rpm or option.diameter_m else key,
        share=option.diameter_ratio or option.air_fraction,
        **option.model_dump(exclude={"operating_points"}),
    )


def _motor(motor: Motor, display: Display) -> str:
    need = phrase(
        "answer.motor",
        required=display.power.text(motor.required_power_w),
        margin=display.fixed(motor.margin, 2),
        largest=display.power.text(motor.largest_shaft_power_w),
    )
    series, rating = ("NEMA", motor.nema_rating_w) if display.is_us else ("IEC", motor.rating_w)
    size = phrase("answer.motor-size", series=series, rating_w=rating) if rating else None
    return display.text(sentences(need, size))
