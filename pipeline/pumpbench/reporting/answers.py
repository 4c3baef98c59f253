"""What `duty` and `network` print."""

from pumpbench.display import Display
from pumpbench.duty.question import Question
from pumpbench.records.duty import DutyAnswer, Motor, Option
from pumpbench.records.network import NetworkAnswer
from pumpbench.reporting.document import Table, table_of
from pumpbench.reporting.tables import duty_columns, headers, operating_points_table
from pumpbench.reporting.terminal import table_as_text
from pumpbench.wording.phrases import Phrase, phrase, sentences
from pumpbench.wording.sentences import Wording


def duty_as_text(question: Question, found: DutyAnswer, display: Display) -> str:
    pump, say, points = question.changed, display.say, found.operating_points
    state = [
        display.rpm(pump.speed_rpm),
        display.diameter.text(pump.diameter_m),
        "" if question.blade_angle_deg is None else display.angle.text(pump.blade_angle_deg),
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
    if found.start and found.start.valve:
        parts.append(say(f"answer.start-{found.start.valve}"))
    if found.start and found.start.flow_begins_rpm:
        parts.append(say("answer.flow-begins", speed_rpm=found.start.flow_begins_rpm))
    return with_warnings(parts, found.warnings, display)


def with_warnings(parts: list[str], warnings: list[Phrase], wording: Wording) -> str:
    said = dict.fromkeys(wording.say("console.warning", text=each) for each in warnings)
    return "\n".join([*parts, *said])


def network_as_text(found: NetworkAnswer, display: Display) -> str:
    pump, pipe, node = (display.say(f"network.{name}") for name in ("pump", "pipe", "node"))
    points, pipes = list(found.pumps.values()), found.pipes.values()
    tables = [
        {pump: list(found.pumps)}
        | display.speed.column(each.speed_rpm for each in points)
        | duty_columns(points, display)
        | display.efficiency.column(each.efficiency for each in points),
        {pipe: list(found.pipes)}
        | display.flow.column(each.flow_m3_s for each in pipes)
        | display.head.column((each.loss_m for each in pipes), display.say("network.loss")),
        {node: list(found.nodes)}
        | display.head.column(each.head_m for each in found.nodes.values()),
    ]
    filled = (table_of(each, (pump, pipe, node)) for each in tables)
    parts = [table_as_text(each) for each in filled if each.rows]
    parts += [display.say("network.reversed")] * any(each.flow_m3_s < 0 for each in pipes)
    return with_warnings(parts, found.warnings, display)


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
    is_whole = option.naive_speed_rpm or option.diameter_m or option.inlet_air_ratio
    return display.say(
        f"{key}-in-full" if is_whole else key,
        volumes=display.significant(option.inlet_air_ratio, 2),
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
