"""What `check` and `duty` print."""

from rich.cells import cell_len

from pumpbench.analysis.duty import Question
from pumpbench.hydraulics.constants import US_GALLON
from pumpbench.records.duty import DutyAnswer, Motor, Option
from pumpbench.records.points import PumpTest
from pumpbench.records.readings import BenchFile
from pumpbench.records.roles import spoken
from pumpbench.records.settings import ReportSettings
from pumpbench.reporting.display import Display, display_of, fixed, rpm, significant
from pumpbench.reporting.document import Table, table_of
from pumpbench.reporting.tables import duty_columns, operating_points_table, points_as_table


def _as_text(table: Table) -> str:
    """Never wrapped or cut to the terminal's width, which could hide a digit."""
    names, _, units = zip(*(header.partition("\n") for header in table.header), strict=True)
    rows = [names, *([units] if any(units) else []), *table.rows]
    widths = [max(map(cell_len, cells)) for cells in zip(*rows, strict=True)]

    def padded(position: int, cell: str) -> str:
        gap = " " * (widths[position] - cell_len(cell))
        return cell + gap if position in table.text_columns else gap + cell

    lines = ["  " + "  ".join(padded(*each) for each in enumerate(row)).rstrip() for row in rows]
    return "\n".join([*lines, *([f"  {table.caption}"] if table.caption else []), ""])


def how_it_is_read(file: BenchFile) -> str:
    parts = [f"File: {file.name}"]
    if file.encoding:
        parts += [f"Encoding: {file.encoding}", f"Separator: {file.separator}"]
    for table in file.tables:
        header = f"header on line {table.header_line}" if table.header_line else "no header"
        count = f"{len(table.lines)} {'steady stretches' if table.stretches else 'rows'}"
        parts.append(
            f"\n{table.source}: {header}, decimal {table.decimal_mark}, {count}, test "
            f"“{file.test_of(table)}”"
        )
        columns = sorted(table.columns.items(), key=lambda each: each[1].position)
        rows = [
            [str(column.position), column.header, role, column.unit.text]
            for role, column in columns
        ]
        parts.append(_as_text(Table(["Column", "Header", "Role", "Unit"], rows, [1, 2, 3])))
        parts.append(
            f"  Columns ignored: {', '.join(f'“{each}”' for each in table.ignored) or 'none'}\n"
        )
        rows = [
            [each.key, each.text, each.source + (f", line {each.line}" if each.line else "")]
            for each in table.statements
        ]
        parts.append(
            _as_text(Table(["Fact", "Value", "From"], rows, [0, 1, 2]))
            if rows
            else "  Facts: none\n"
        )
    return "\n".join(parts)


def points_as_text(test: PumpTest, settings: ReportSettings) -> str:
    return (
        f"Points of {test.id}\n"
        f"{_as_text(points_as_table(test, display_of(test, settings.units), with_rated=False))}"
    )


def duty_as_text(question: Question, found: DutyAnswer, display: Display) -> str:
    pump = question.changed
    state = [
        rpm(pump.speed_rpm),
        display.diameter.text(pump.diameter_m),
        f"{pump.stages} stage{'s' * (pump.stages > 1)}",
    ]
    parts = [
        f"Pump: {pump.test} at {', '.join(filter(None, state))}",
        *(f"In parallel with: {each.test}" for each in question.parallel),
        *(f"In series with: {each.test}" for each in question.series),
        f"System: {display.system(found.static_head_m, found.resistance_s2_m5)}\n",
    ]
    points = found.operating_points
    parts.append(
        f"Operating points\n{_as_text(operating_points_table(points, display))}"
        if points
        else "There is no operating point.\n"
    )
    for point in (point for point in points if point.pumps):
        shares = {
            "Pump": [share.test for share in point.pumps],
            **duty_columns(point.pumps, display),
            **display.efficiency.column(share.efficiency for share in point.pumps),
        }
        parts.append(
            f"Each pump's share of {display.flow.text(point.flow_m3_s)}\n"
            f"{_as_text(table_of(shares, ('Pump',)))}"
        )
    if found.options:
        parts.append(f"Options\n{_as_text(_options(found.options, display))}")
    if found.motor:
        parts.append(_motor(found.motor, display))
    return "\n".join([*parts, *(f"Warning: {text}" for text in found.warnings)])


def _options(options: list[Option], display: Display) -> Table:
    volume, unit = (1000 * US_GALLON, "kWh/1000 gal") if display.is_us else (1.0, "kWh/m³")
    columns = {
        "Method": [spoken(each.method) for each in options],
        **display.flow.column(each.flow_m3_s for each in options),
        **display.head.column(each.head_m for each in options),
        **display.power.column(each.shaft_power_w for each in options),
        **display.efficiency.column(each.efficiency for each in options),
        f"Energy\n{unit}": [
            significant(each.energy_kwh_m3 and each.energy_kwh_m3 * volume, 3) for each in options
        ],
        "Setting": [_setting(each, display) for each in options],
    }
    return table_of(columns, ("Method", "Setting"))


def _setting(option: Option, display: Display) -> str:
    match option.method:
        case "throttle":
            return f"the valve takes {display.head.text(option.valve_loss_m)}"
        case "bypass":
            return f"{display.flow.text(option.bypass_flow_m3_s)} returns"
        case "speed":
            direct = (
                f" (the laws applied directly: {rpm(option.naive_speed_rpm)})"
                if option.naive_speed_rpm
                else ""
            )
            return f"{rpm(option.speed_rpm)}{direct}"
        case "trim":
            share = f"{fixed(100 * (option.diameter_ratio or 0), 1)} % of the diameter"
            return (
                f"{display.diameter.text(option.diameter_m)}, {share}"
                if option.diameter_m
                else share
            )
        case "air":
            return f"{fixed(100 * (option.air_fraction or 0), 1)} % of air by volume (an estimate)"
    return f"remove {option.stages_removed}, keep {option.stages}"


def _motor(motor: Motor, display: Display) -> str:
    rating = f" The next usual IEC size is {motor.rating_w / 1000:g} kW." if motor.rating_w else ""
    return (
        f"Motor: at least {display.power.text(motor.required_power_w)}, which is "
        f"{motor.margin:.2f} times the {display.power.text(motor.largest_shaft_power_w)} that the "
        f"working range needs.{rating}"
    )
