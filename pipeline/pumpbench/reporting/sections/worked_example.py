"""The formulas, with one of the test's own points worked through them."""

import math
from collections.abc import Iterator

from pumpbench.hydraulics.constants import GRAVITY
from pumpbench.records.points import Point, PumpTest
from pumpbench.records.results import Analysis
from pumpbench.reduction.measure import measure
from pumpbench.reporting.display import Display
from pumpbench.reporting.document import Paragraph, Section, Table

Step = tuple[str, str, str]  # the quantity, its formula, and the formula in numbers


def worked_example(analysis: Analysis, _: Display) -> Section | None:
    test = analysis.test
    if not test.points:
        return None
    point = max(
        test.points,
        key=lambda each: (not each.excluded, each.efficiency or 0, each.flow_m3_s * each.head_m),
    )
    table = test.tables[point.table]
    readings = ", ".join(
        column.unit.spell(value)
        for column in table.columns.values()
        if (value := column.values[point.row]) is not None
    )
    introduction = (
        f"Line {point.line} of raw/{point.source} reads {readings}. "
        f"In SI units, with g = {GRAVITY} m/s²:"
    )
    rows = [list(step) for step in _Working(test, point).steps()]
    return Section(
        "One point worked through",
        [Paragraph(introduction), Table(["Quantity", "Formula", "This point"], rows, [0, 1, 2])],
    )


def _number(value: float | None) -> str:
    """A number for a formula, to six digits, in brackets if it is negative."""
    text = f"{float(f'{value or 0.0:.6g}') + 0.0:.10g}"
    return f"(−{text[1:]})" if text.startswith("-") else text


class _Working:
    def __init__(self, test: PumpTest, point: Point) -> None:
        self.test, self.point = test, point
        self.table = test.tables[point.table].only(point.row)
        self.row = {name: float(each[0]) for name, each in vars(measure(self.table)).items()}
        self.weight = f"({_number(point.density_kg_m3)} × g)"

    def reading(self, role: str) -> float:
        if role in self.table.columns:
            return self.table.columns[role].values[0] or 0.0
        return self.table.facts.constants[role].value

    def steps(self) -> Iterator[Step]:
        point = self.point
        origin = (
            "as given"
            if self.table.has("density")
            else f"water at {self.row['temperature']:.1f} °C, by IAPWS-95"
        )
        yield "Density", origin, f"{_number(point.density_kg_m3)} kg/m³"
        yield self.flow()
        yield from self.head()
        if point.shaft_power_w is not None:
            yield from self.power()
        if point.npsh_m is not None:
            velocity = self.row["suction_velocity"]
            kinetic = f" + {_number(velocity)}²/(2g)" if math.isfinite(velocity) else ""
            pressures = (
                f"{_number(self.row['suction_pressure'])} + "
                f"{_number(self.row['barometric_pressure'])} − {_number(point.vapour_pressure_pa)}"
            )
            yield (
                "NPSH",
                "(ps + pbaro − pvapour)/(ρg) + ws²/(2g)",
                f"({pressures})/{self.weight}{kinetic} = {_number(point.npsh_m)} m",
            )
        yield from self.conversions()

    def flow(self) -> Step:
        role, meter = self.table.sources["flow"][0], self.table.facts.flow_meter
        result, density = f"{_number(self.point.flow_m3_s)} m³/s", _number(self.point.density_kg_m3)
        dimension = self.table.dimension(role)
        if role == "meter_pressure" and meter:
            drop = self.reading(role) * (
                self.point.density_kg_m3 * GRAVITY if dimension == "length" else 1
            )
            root = (
                f"√(2 × {_number(drop)}/({density} × (1 − {_number(meter.throat / meter.pipe)}⁴)))"
            )
            return (
                "Flow",
                "Q = C·A·√(2Δp/(ρ(1 − β⁴)))",
                f"{_number(meter.discharge_coefficient)} × "
                f"{_number(math.pi * meter.throat**2 / 4)} × {root} = {result}",
            )
        if role == "volume":
            formula, divisor = (
                ("Q = m/(tρ)", f"/{density}") if dimension == "mass" else ("Q = V/t", "")
            )
            return (
                "Flow",
                formula,
                f"{_number(self.reading(role))}/{_number(self.reading('fill_time'))}{divisor} = "
                f"{result}",
            )
        if dimension == "mass_flow":
            return "Flow", "Q = mass flow/ρ", f"{_number(self.reading(role))}/{density} = {result}"
        return "Flow", "Q, as read", result

    def head(self) -> Iterator[Step]:
        role, facts, row = self.table.sources["head"][0], self.table.facts, self.row
        result = f"{_number(self.point.head_m)} m"
        if role == "head":
            is_pressure = self.table.dimension(role) == "pressure"
            yield (
                ("Head", "H = p/(ρg)", f"{_number(self.reading(role))}/{self.weight} = {result}")
                if is_pressure
                else ("Head", "H, as read", result)
            )
            return
        if role == "differential_pressure":
            rise = _number(
                self.reading(role)
                * (
                    self.point.density_kg_m3 * GRAVITY
                    if self.table.dimension(role) == "length"
                    else 1
                )
            )
        else:
            rise = f"({_number(row['discharge_pressure'])} − {_number(row['suction_pressure'])})"
        kinetic = "0"
        if facts.suction_diameter and facts.discharge_diameter:
            suction, discharge = (
                _number(row["suction_velocity"]),
                _number(row["discharge_velocity"]),
            )
            yield (
                "Velocities",
                "w = 4Q/(πd²)",
                f"ws = {suction} m/s in {_number(facts.suction_diameter)} m; wd = {discharge} m/s "
                f"in {_number(facts.discharge_diameter)} m",
            )
            kinetic = f"({discharge}² − {suction}²)/(2g)"
        yield (
            "Head",
            "H = (pd − ps)/(ρg) + (wd² − ws²)/(2g) + z",
            f"{rise}/{self.weight} + {kinetic} + {_number(facts.gauge_height)} = {result}",
        )

    def power(self) -> Iterator[Step]:
        point, table = self.point, self.table
        role, result = table.sources["power"][0], f"{_number(point.shaft_power_w)} W"
        useful = (
            f"{_number(point.density_kg_m3)} × g × {_number(point.flow_m3_s)} × "
            f"{_number(point.head_m)}"
        )
        turning = f"π × {_number(point.speed_rpm)}/30"
        if role == "efficiency":
            yield "Shaft power", "N = ρgQH/η", f"{useful}/{_number(point.efficiency)} = {result}"
            return
        if role == "torque":
            formula, factors = "N = M·ω", [_number(self.reading(role)), turning]
        elif role == "brake_force":
            force = self.reading(role) * (GRAVITY if table.dimension(role) == "mass" else 1)
            formula, factors = (
                "N = F·l·ω",
                [_number(force), _number(table.facts.torque_arm), turning],
            )
        elif role == "voltage":
            root = [] if table.facts.phases == "1" else ["√3"]
            formula = "N = " + "·".join([*root, "U", "I", "cos φ"])
            factors = [
                *root,
                *(_number(self.reading(each)) for each in ("voltage", "current", "power_factor")),
            ]
        else:
            formula, factors = (
                "N = motor power" if role == "motor_power" else "N, as read",
                [_number(self.reading(role))],
            )
        if role in ("voltage", "motor_power") and table.has("motor_efficiency"):
            formula, factors = (
                f"{formula}·η of the motor",
                [*factors, _number(self.reading("motor_efficiency"))],
            )
        is_electrical = self.test.power_basis == "electrical"
        yield (
            "Electrical power" if is_electrical else "Shaft power",
            formula,
            f"{' × '.join(factors)} = {result}" if factors[1:] else result,
        )
        yield (
            f"Efficiency{', pump and motor together' * is_electrical}",
            "η = ρgQH/N",
            f"{useful}/{_number(point.shaft_power_w)} = {_number(point.efficiency)}",
        )

    def conversions(self) -> Iterator[Step]:
        point, test = self.point, self.test
        has_power = point.shaft_power_w is not None
        if point.speed_rpm and test.rated_speed_rpm and point.rated_head_m is not None:
            results = f"{_number(point.rated_flow_m3_s)} m³/s, {_number(point.rated_head_m)} m" + (
                f", {_number(point.rated_shaft_power_w)} W" if has_power else ""
            )
            ratios = (
                f"r = {_number(test.rated_speed_rpm)}/{_number(point.speed_rpm)}, ρ′ = "
                f"{_number(test.rated_density_kg_m3)}"
            )
            yield "As rated", "Q·r, H·r², N·r³·ρ′/ρ, with r = n′/n", f"{ratios}: {results}"
        if point.speed_rpm and point.flow_coefficient is not None:
            results = f"{_number(point.flow_coefficient)}, {_number(point.head_coefficient)}" + (
                f", {_number(point.power_coefficient)}" if has_power else ""
            )
            yield (
                "Dimensionless",
                "Q/(nD³), gH/(n²D²), N/(ρn³D⁵), for one stage",
                f"n = {_number(point.speed_rpm / 60)} rev/s, D = "
                f"{_number(test.facts.impeller_diameter)} m: {results}",
            )
