"""The tables that both the report and the terminal show."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from pumpbench.display import Display, Scale
from pumpbench.records.findings import place_in
from pumpbench.records.points import Point, PumpTest
from pumpbench.records.results import Duty, MassCriteria, OperatingPoint
from pumpbench.records.sources import file_of
from pumpbench.reporting.document import Table, table_of
from pumpbench.schema.facts import Statement
from pumpbench.wording.phrases import phrase, sentences
from pumpbench.wording.sentences import Wording

_SAME_DENSITY = 5e-4  # too little to show in any rated value
_POWERS = ("", "·Q", "·Q²", "·Q³", "·Q⁴", "·Q⁵", "·Q⁶", "·Q⁷", "·Q⁸")


def headers(wording: Wording, names: str) -> list[str]:
    return [wording.say(f"table.{name}") for name in names.split()]


def statement_rows(
    statements: Iterable[Statement], wording: Wording, folder: str
) -> list[list[str]]:
    """A fact that is the same on several sheets stands once, for their file."""
    places: dict[tuple[str, str, str], dict[Statement, None]] = {}
    for each in statements:
        places.setdefault((each.key, each.text, file_of(each.source)), {})[each] = None
    return [
        [
            key,
            text,
            folder + file if others else wording.text(place_in(folder + first.source, first.line)),
        ]
        for (key, text, file), (first, *others) in places.items()
    ]


def polynomial_text(coefficients: Sequence[float], scale: Scale, digits: int) -> str:
    """The coefficients are of rising powers, in the units that are shown."""
    terms = [
        f"{'−' if each < 0 else '+'} {scale.wording.marked(f'{abs(each):.{digits}g}')}{power}"
        for each, power in zip(coefficients, _POWERS, strict=False)
        if each
    ]
    return f"{scale.symbol} [{scale.unit}] = {' '.join(terms).removeprefix('+ ') or '0'}"


def mass_criteria_text(criteria: MassCriteria, wording: Wording) -> str:
    named = {"K₁": criteria.k1, "K₂": criteria.k2}
    numbers = [f"{name} = {wording.significant(each, 3)}" for name, each in named.items() if each]
    return wording.say("numbers", numbers=numbers)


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


def point_columns(test: PumpTest, display: Display, with_rated: bool) -> dict[str, list[str]]:
    points = test.points
    columns = {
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
        **display.head.column(None if test.subject else point.head_m for point in points),
        **_extra_columns(test, display),
        **display.power.column(point.shaft_power_w for point in points),
        **display.efficiency.column(point.efficiency for point in points),
        **display.npsh.column(point.npsh_m for point in points),
    }
    is_converted = any(
        point.pace != test.rated.pace
        or abs(point.liquid.density_kg_m3 - test.rated.liquid.density_kg_m3)
        > _SAME_DENSITY * point.liquid.density_kg_m3
        for point in points
    )
    if with_rated and is_converted:
        for name in ("flow_m3_s", "head_m", "shaft_power_w"):
            scale = display.of(name)
            columns |= scale.column(
                (getattr(point, f"rated_{name}") for point in points),
                display.say("table.rated", symbol=scale.symbol),
            )
    return columns


def _extra_columns(test: PumpTest, display: Display) -> dict[str, list[str]]:
    columns: dict[str, list[str]] = {}
    for name in test.extra_columns:
        if name not in test.facts.traits.unprinted:
            cells = [point.extra.get(name) for point in test.points]
            columns |= display.of(name, cells).column(cells)
    return columns


def points_as_table(test: PumpTest, display: Display, with_rated: bool) -> Table:
    points, remark = test.points, display.say("table.remark")
    columns = places(test, display) | point_columns(test, display, with_rated)
    columns[display.say("table.samples")] = [str(point.samples or "") for point in points]
    columns[remark] = [remark_on_point(point, display) for point in points]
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


def remark_on_point(point: Point, display: Display) -> str:
    marks = [
        point.purpose if point.purpose not in ("curve", "quadrant") else None,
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
