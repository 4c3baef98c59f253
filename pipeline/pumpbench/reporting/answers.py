"""What `duty` and `network` print."""

from pumpbench.display import Display
from pumpbench.duty.question import Question
from pumpbench.records.duty import DutyAnswer, Motor, Option
from pumpbench.records.network import NetworkAnswer
from pumpbench.reporting.document import Table, columns_of, table_of
from pumpbench.reporting.tables import headers, operating_points_table
from pumpbench.reporting.terminal import table_as_text
from pumpbench.wording.phrases import Phrase, phrase, sentences
from pumpbench.wording.sentences import Wording

DUTY = "flow_m3_s head_m shaft_power_w efficiency"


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
        *(say("answer.parallel", test=other.test) for other in question.parallel),
        *(say("answer.series", test=other.test) for other in question.series),
        say("answer.system", equation=display.system(found.static_head_m, found.resistance_s2_m5)),
    ]
    if points:
        table = table_as_text(operating_points_table(points, display))
        parts.append(f"\n{say('answer.points')}\n{table}")
    else:
        parts.append(f"\n{say('answer.no-point')}\n")
    for point in points:
        if point.pumps:
            names = {say("index.pump"): [share.test for share in point.pumps]}
            parts.append(say("answer.shares", flow=display.flow.text(point.flow_m3_s)))
            shares = table_of(names | columns_of(point.pumps, display, DUTY), tuple(names))
            parts.append(table_as_text(shares))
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
    said = dict.fromkeys(wording.say("console.warning", text=warning) for warning in warnings)
    return "\n".join([*parts, *said])


def network_as_text(found: NetworkAnswer, display: Display) -> str:
    say, pipes = display.say, found.pipes.values()
    pump, pipe, node = say("network.pump"), say("network.pipe"), say("network.node")
    losses = display.head.column((solved.loss_m for solved in pipes), say("network.loss"))
    parts = []
    for columns in (
        {pump: list(found.pumps)} | columns_of(found.pumps.values(), display, f"speed_rpm {DUTY}"),
        {pipe: list(found.pipes)} | columns_of(pipes, display, "flow_m3_s") | losses,
        {node: list(found.nodes)} | columns_of(found.nodes.values(), display, "head_m"),
    ):
        table = table_of(columns, (pump, pipe, node))
        if table.rows:
            parts.append(table_as_text(table))
    if any(solved.flow_m3_s < 0 for solved in pipes):
        parts.append(say("network.reversed"))
    return with_warnings(parts, found.warnings, display)


def _options(options: list[Option], display: Display) -> Table:
    method, setting = headers(display, "method setting")
    energy = display.energy
    columns = {
        method: [display.say(f"method.{option.method}") for option in options],
        **columns_of(options, display, DUTY),
        f"{energy.name}\n{energy.unit}": [
            display.significant(option.energy_kwh_m3 and energy(option.energy_kwh_m3), 3)
            for option in options
        ],
        setting: [_setting(option, display) for option in options],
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
