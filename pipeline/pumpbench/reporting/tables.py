"""The tables that both the report and the terminal show."""

from collections.abc import Sequence
from dataclasses import replace

from pumpbench.records.points import Point, PumpTest
from pumpbench.records.results import Duty, OperatingPoint
from pumpbench.reporting.display import Display, Scale, fixed
from pumpbench.reporting.document import Table, table_of

_EXCLUSIONS = {"head": "head excluded", "power": "power excluded", "all": "excluded"}
_PURPOSES = {"sweep": "speed sweep", "stray": "not fitted", "cavitation": "cavitation"}


def source_numbers(test: PumpTest) -> dict[str, int]:
    return {
        source: number
        for number, source in enumerate(
            dict.fromkeys(table.source for table in test.tables), start=1
        )
    }


def places(test: PumpTest) -> dict[str, list[str]]:
    """The columns that lead from a row back to its line. Several sources go by number."""
    numbers = source_numbers(test)
    return {
        "Source": [str(numbers[point.source]) * (len(numbers) > 1) for point in test.points],
        "Line": [
            f"{point.line}–{point.last_line}" if point.last_line else str(point.line)
            for point in test.points
        ],
    }


def points_as_table(test: PumpTest, display: Display, with_rated: bool) -> Table:
    points = test.points
    columns = {
        **places(test),
        "n\nrpm": [fixed(point.speed_rpm, 0) for point in points],
        **display.flow.column(point.flow_m3_s for point in points),
        **display.head.column(point.head_m for point in points),
        **display.power.column(point.shaft_power_w for point in points),
        **display.efficiency.column(point.efficiency for point in points),
        **display.npsh.column(point.npsh_m for point in points),
    }
    is_converted = any(
        point.speed_rpm != test.rated_speed_rpm
        or abs(point.density_kg_m3 - (test.rated_density_kg_m3 or 0)) > 0.5
        for point in points
    )
    if with_rated and is_converted:
        for name in ("flow_m3_s", "head_m", "shaft_power_w"):
            scale = display.of(name)
            columns |= scale.column(
                (getattr(point, f"rated_{name}") for point in points), f"Rated {scale.symbol}"
            )
    columns["Samples"] = [str(point.samples or "") for point in points]
    columns["Remark"] = list(map(_remark, points))
    numbers = source_numbers(test)
    sources = " ".join(
        f"Source {number} is {source}." for source, number in numbers.items() if len(numbers) > 1
    )
    whose = (
        " Power is electrical, and efficiency is of pump and motor together."
        if display.is_electrical
        else ""
    )
    table = table_of(
        columns, ("Remark",), f"At the speed and density of the test.{whose} {sources}".strip()
    )
    return replace(table, marked_rows=[row for row, point in enumerate(points) if point.excluded])


def _remark(point: Point) -> str:
    words = [
        _PURPOSES.get(point.purpose),
        "excluded by the lab" if point.by_lab else _EXCLUSIONS.get(point.excluded),
        ("kept by the lab" if point.kept else ""),
        ("duplicate" if point.repeated else ""),
    ]
    return ", ".join(filter(None, words))


def operating_points_table(points: Sequence[OperatingPoint], display: Display) -> Table:
    columns = {
        "Speed\nrpm": [fixed(point.speed_rpm, 0) for point in points],
        **duty_columns(points, display),
        **display.efficiency.column(point.efficiency for point in points),
        "Stable": [{True: "yes", False: "NO", None: ""}[point.stable] for point in points],
    }
    if not any(
        point.naive and abs(point.naive.flow_m3_s / point.flow_m3_s - 1) > 1e-4 for point in points
    ):
        return table_of(columns, ("Stable",))
    last = {point.speed_rpm: point for point in points}  # the laws know only one point a speed
    for name in ("flow_m3_s", "head_m", "shaft_power_w"):
        scale = display.of(name)
        columns[f"Direct {scale.symbol}\n{scale.unit}"] = [
            _naive(point, name, scale) if point is last[point.speed_rpm] else "" for point in points
        ]
    return table_of(
        columns,
        ("Stable",),
        "“Direct” is what the affinity laws give when applied to the operating point directly, "
        "with its error.",
    )


def duty_columns(duties: Sequence[Duty], display: Display) -> dict[str, list[str]]:
    return {
        **display.flow.column(each.flow_m3_s for each in duties),
        **display.head.column(each.head_m for each in duties),
        **display.power.column(each.shaft_power_w for each in duties),
    }


def _naive(point: OperatingPoint, name: str, scale: Scale) -> str:
    true, naive = getattr(point, name), getattr(point.naive, name, None)
    error = round(100 * (naive / true - 1)) if true and naive else 0
    return scale.number(naive) + (f" ({fixed(error, 0, signed=True)} %)" if error else "")
