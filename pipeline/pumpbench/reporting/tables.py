"""The tables that both the report and the terminal show."""

from collections.abc import Sequence
from dataclasses import replace

from pumpbench.records.facts import Statement
from pumpbench.records.findings import place_in
from pumpbench.records.phrases import phrase, sentences
from pumpbench.records.points import Point, PumpTest
from pumpbench.records.results import Duty, OperatingPoint
from pumpbench.reporting.document import Table, table_of
from pumpbench.wording.display import Display, Scale
from pumpbench.wording.sentences import Wording


def headers(wording: Wording, names: str) -> list[str]:
    return [wording.say(f"table.{name}") for name in names.split()]


def statement_row(statement: Statement, wording: Wording, folder: str) -> list[str]:
    place = place_in(folder + statement.source, statement.line)
    return [statement.key, statement.text, wording.text(place)]


def source_numbers(test: PumpTest) -> dict[str, int]:
    return {
        source: number
        for number, source in enumerate(
            dict.fromkeys(table.source for table in test.tables), start=1
        )
    }


def places(test: PumpTest, display: Display) -> dict[str, list[str]]:
    """The columns that lead from a row back to its line. Several sources go by number."""
    numbers = source_numbers(test)
    return {
        display.say("table.source"): [
            str(numbers[point.source]) * (len(numbers) > 1) for point in test.points
        ],
        display.say("table.line"): [
            f"{point.line}–{point.last_line}" if point.last_line else str(point.line)
            for point in test.points
        ],
    }


def points_as_table(test: PumpTest, display: Display, with_rated: bool) -> Table:
    points = test.points
    columns = {
        **places(test, display),
        **{
            header: cells
            for name in test.varying
            for header, cells in display.of(name)
            .column(getattr(point.setting.variant, name) for point in points)
            .items()
        },
        **display.speed.column(point.speed_rpm for point in points),
        **display.frequency.column(point.frequency_hz for point in points),
        **display.flow.column(point.flow_m3_s for point in points),
        **display.head.column(point.head_m for point in points),
        **display.power.column(point.shaft_power_w for point in points),
        **display.efficiency.column(point.efficiency for point in points),
        **display.npsh.column(point.npsh_m for point in points),
    }
    is_converted = any(
        point.pace != test.rated.pace
        or abs(point.liquid.density_kg_m3 - test.rated.liquid.density_kg_m3) > 0.5
        for point in points
    )
    if with_rated and is_converted:
        for name in ("flow_m3_s", "head_m", "shaft_power_w"):
            scale = display.of(name)
            columns |= scale.column(
                (getattr(point, f"rated_{name}") for point in points),
                display.say("table.rated", symbol=scale.symbol),
            )
    remark = display.say("table.remark")
    columns[display.say("table.samples")] = [str(point.samples or "") for point in points]
    columns[remark] = [_remark(point, display) for point in points]
    numbers = source_numbers(test)
    caption = sentences(
        phrase("table.as-tested"),
        phrase("table.electrical") if display.is_electrical else None,
        *(
            phrase("table.source-is", number=number, source=source)
            for source, number in numbers.items()
            if len(numbers) > 1
        ),
    )
    table = table_of(columns, (remark,), display.text(caption))
    return replace(table, marked_rows=[row for row, point in enumerate(points) if point.excluded])


def _remark(point: Point, display: Display) -> str:
    marks = [
        point.purpose if point.purpose != "curve" else None,
        point.regime,
        "by-lab" if point.by_lab else point.excluded,
        "kept" if point.kept else None,
        "repeated" if point.repeated else None,
    ]
    return ", ".join(display.say(f"mark.{mark}") for mark in marks if mark)


def operating_points_table(points: Sequence[OperatingPoint], display: Display) -> Table:
    stable = display.say("table.stable")
    words = {True: display.say("yes"), False: display.say("no").upper(), None: ""}
    columns = {
        **display.speed.column(point.speed_rpm for point in points),
        **duty_columns(points, display),
        **display.efficiency.column(point.efficiency for point in points),
        stable: [words[point.stable] for point in points],
    }
    if not any(
        point.naive and abs(point.naive.flow_m3_s / point.flow_m3_s - 1) > 1e-4 for point in points
    ):
        return table_of(columns, (stable,))
    last = {point.speed_rpm: point for point in points}  # the laws know only one point a speed
    for name in ("flow_m3_s", "head_m", "shaft_power_w"):
        scale = display.of(name)
        columns[f"{display.say('table.direct', symbol=scale.symbol)}\n{scale.unit}"] = [
            _naive(point, name, scale) if point is last[point.speed_rpm] else "" for point in points
        ]
    return table_of(columns, (stable,), display.say("table.direct-is"))


def duty_columns(duties: Sequence[Duty], display: Display) -> dict[str, list[str]]:
    return {
        **display.flow.column(each.flow_m3_s for each in duties),
        **display.head.column(each.head_m for each in duties),
        **display.power.column(each.shaft_power_w for each in duties),
    }


def _naive(point: OperatingPoint, name: str, scale: Scale) -> str:
    true, naive = getattr(point, name), getattr(point.naive, name, None)
    error = round(100 * (naive / true - 1)) if true and naive else 0
    return scale.number(naive) + (
        f" ({scale.wording.fixed(error, 0, signed=True)} %)" if error else ""
    )
